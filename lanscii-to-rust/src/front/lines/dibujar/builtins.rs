//! The built-in functions.

use super::state::{Checker, Dibujar, Place};
use crate::diagnostic::{Diagnostic, Kind, Message, quoted, say};
use crate::front::lines::Rules;
use crate::front::shared::builder::Operand;
use crate::front::shared::near::nearest;
use crate::front::shared::tree::Expr;
use crate::ir::Type::{Bool, Char, Decimal, Int, Text, Texture, Unit};
use crate::ir::{Routine, Type};
use crate::routines::{array, decimal, library, print, text};
use crate::source::Span;

pub const NAMES: &[&str] = &[
    "sen",
    "cos",
    "tan",
    "potencia",
    "raízcuadrada",
    "raizcuadrada",
    "esperar",
    "leer",
    "escribir",
    "reproducir",
    "sonido",
    "leerras",
    "leertexto",
    "escribirtexto",
    "dibujarras",
    "longitud",
    "azar",
    "convertir",
    "convertirEnt",
    "convertirDec",
    "convertirTex",
    "convertirCar",
    "convertirLog",
];

/// Those whose arguments have fixed types.
fn plain(name: &str, draws: bool) -> Option<(&'static Routine, &'static [Type], Type)> {
    Some(match name {
        "sen" => (&decimal::SINE, &[Decimal], Decimal),
        "cos" => (&decimal::COSINE, &[Decimal], Decimal),
        "tan" => (&decimal::TANGENT, &[Decimal], Decimal),
        "potencia" => (&decimal::POWER, &[Decimal, Decimal], Decimal),
        "raízcuadrada" | "raizcuadrada" => (&decimal::SQUARE_ROOT, &[Decimal], Decimal),
        "esperar" => (&library::WAIT, &[Int], Unit),
        "leer" => (&text::READ_LINE, &[], Text),
        "sonido" => (&library::TONE, &[Int, Int], Unit),
        // Music must not hold up the frames.
        "reproducir" => {
            (if draws { &library::START_PLAYING } else { &library::PLAY }, &[Text], Unit)
        }
        "leerras" => (&library::READ_TEXTURE, &[Text], Texture),
        "leertexto" => (&library::READ_TEXT, &[Text], Text),
        "escribirtexto" => (&library::WRITE_TEXT, &[Text, Text], Unit),
        _ => return None,
    })
}

impl Checker<'_, '_, '_> {
    /// An `Err` is for the caller to report, with the arguments still unchecked.
    pub fn builtin(
        &mut self,
        name: &str,
        span: Span,
        args: &[Expr],
        wanted: Option<Type>,
    ) -> Result<Operand, Box<Diagnostic>> {
        let plain = plain(name, self.rules.draws);
        let takes = match (name, plain) {
            (_, Some((_, params, _))) => (params.len(), params.len()),
            ("azar", _) => (0, 2),
            ("dibujarras", _) => (4, 4),
            _ if NAMES.contains(&name) => (1, 1),
            _ => return Err(self.unknown_function(name, span).into()),
        };
        if !(takes.0..=takes.1).contains(&args.len()) {
            return Err(self.wrong_count(span, takes, args.len()).into());
        }
        let gives_nothing = plain.is_some_and(|(.., result)| result == Unit)
            || matches!(name, "escribir" | "dibujarras");
        if gives_nothing && wanted != Some(Unit) {
            return Err(self.no_value(span).into());
        }
        if name == "leerras" {
            self.needs_drawing(span);
        }

        let purpose = say::an_argument_of(&name);
        Ok(match (name, plain) {
            ("leer", _) if self.rules.draws => {
                self.silenced(span, Operand::constant(String::new(), span))
            }
            (_, Some((routine, params, result))) => {
                let args = args
                    .iter()
                    .zip(params)
                    .map(|(arg, &ty)| self.value(arg, ty, purpose.clone()))
                    .collect();
                self.routine(routine, args, result, span)
            }
            ("escribir", _) => self.escribir(span, &args[0]),
            ("dibujarras", _) => self.dibujarras(span, args, purpose.clone()),
            ("longitud", _) => self.longitud(span, &args[0]),
            ("azar", _) => {
                let mut bounds: Vec<_> =
                    args.iter().map(|arg| self.value(arg, Int, purpose.clone())).collect();
                let defaults = [&[1, i32::MAX][..], &[0], &[]][args.len()];
                bounds.splice(..0, defaults.iter().map(|&bound| Operand::constant(bound, span)));
                self.routine(&library::RANDOM, bounds, Int, span)
            }
            _ => {
                let named =
                    [("Ent", Int), ("Dec", Decimal), ("Tex", Text), ("Car", Char), ("Log", Bool)];
                let to =
                    named.into_iter().find(|(suffix, _)| name.ends_with(suffix)).map(|(_, ty)| ty);
                let to = to.or(wanted.filter(|&ty| ty != Unit)).ok_or_else(|| {
                    Diagnostic::new(Kind::TypeMismatch, span, say::CONVERT_TO_WHAT)
                        .help(say::NAME_THE_TYPE)
                })?;
                let value = self.expression(&args[0], None);
                self.convert_explicitly(value, to, span)
            }
        })
    }

    fn escribir(&mut self, span: Span, arg: &Expr) -> Operand {
        let value = self.expression(arg, Some(Text));
        if !matches!(value.ty(), Int | Decimal | Char | Text | Bool | Type::Error) {
            let message = say::cannot_be_written(&Dibujar::TYPE_NAMES(value.ty()).1);
            return self.fail(Diagnostic::new(Kind::TypeMismatch, value.span, message));
        }
        if self.rules.draws {
            return self.silenced(span, value.operand);
        }
        let value = self.displayable(value);
        self.routine(&print::PRINT_LINE, vec![value], Unit, span)
    }

    /// With a `dibujar` block there is no console, and `instead` is all that remains of its use.
    fn silenced(&mut self, span: Span, instead: Operand) -> Operand {
        let message = say::silenced(&self.unit.text(span));
        self.unit.report(Diagnostic::new(Kind::NoEffect, span, message));
        instead
    }

    fn dibujarras(&mut self, span: Span, args: &[Expr], purpose: Message) -> Operand {
        if !matches!(self.rules.place, Place::Drawing) {
            self.unit.report(Diagnostic::new(Kind::Misplaced, span, say::ONLY_WHILE_DRAWING));
        }
        let mut checked = vec![self.value(&args[0], Texture, purpose.clone())];
        for coordinate in &args[1..3] {
            let value = self.expression(coordinate, Some(Decimal));
            checked.push(match value.ty() {
                Decimal => self.routine(&decimal::PIXEL, vec![value.operand], Int, span),
                Int | Char => self.converted(value, Int, purpose.clone(), None),
                _ => self.converted(value, Decimal, purpose.clone(), None),
            });
        }
        checked.push(self.value(&args[3], Type::Color, purpose));
        self.routine(&library::DRAW_TEXTURE, checked, Unit, span)
    }

    fn longitud(&mut self, span: Span, arg: &Expr) -> Operand {
        let value = self.expression(arg, Some(Text));
        let (routine, value) = match value.ty() {
            Type::Array(_) => (&array::CELL_COUNT, value.operand),
            Text | Type::Error => (&library::LENGTH, value.operand),
            other => {
                let message = say::longitud_takes(&Dibujar::TYPE_NAMES(other).1);
                return self.fail(Diagnostic::new(Kind::TypeMismatch, value.span, message));
            }
        };
        self.routine(routine, vec![value], Int, span)
    }

    fn unknown_function(&self, name: &str, span: Span) -> Diagnostic {
        let error = Diagnostic::new(Kind::Undeclared, span, say::no_such_function(&quoted(name)));
        let own = self.functions.iter().skip(1).map(|function| function.name.as_str());
        match nearest(name, NAMES.iter().copied().chain(own)) {
            Some(near) => error.suggest(span, near),
            None => error,
        }
    }
}
