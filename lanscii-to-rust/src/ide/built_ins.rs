//! The functions that a language comes with, as an editor describes them.

use super::{Document, say};
use crate::Language;
use crate::diagnostic::Message;
use crate::front::lanscii;

pub struct Signature {
    pub name: String,
    pub params: Vec<String>,
    /// A sentence that starts with the whole signature.
    pub description: String,
}

impl Signature {
    /// The index of the first form that has so many arguments and one more, or else of the last.
    pub fn fitting(forms: &[Self], argument: usize) -> usize {
        forms.iter().position(|form| form.params.len() > argument).unwrap_or(forms.len() - 1)
    }

    pub fn label(&self) -> String {
        format!("{}({})", self.name, self.params.join(", "))
    }
}

static DIBUJAR: &[(&str, &str, Message)] = &[
    ("escribir", "valor", say::PRINTS_A_LINE),
    ("leer", "", say::READS_A_LINE),
    ("sen", "dec radianes", say::GIVES_THE_SINE),
    ("cos", "dec radianes", say::GIVES_THE_COSINE),
    ("tan", "dec radianes", say::GIVES_THE_TANGENT),
    ("potencia", "dec base, dec exponente", say::GIVES_THE_POWER),
    ("raízcuadrada", "dec x", say::GIVES_THE_ROOT),
    ("raizcuadrada", "dec x", say::GIVES_THE_ROOT),
    ("longitud", "valor", say::GIVES_THE_LENGTH),
    ("azar", "", say::GIVES_ANY_NUMBER),
    ("azar", "ent n", say::GIVES_A_NUMBER_BELOW),
    ("azar", "ent m, ent n", say::GIVES_A_NUMBER_BETWEEN),
    ("convertir", "valor", say::CONVERTS_BY_PLACE),
    ("convertirEnt", "valor", say::CONVERTS_TO_ENT),
    ("convertirDec", "valor", say::CONVERTS_TO_DEC),
    ("convertirTex", "valor", say::CONVERTS_TO_TEX),
    ("convertirCar", "valor", say::CONVERTS_TO_CAR),
    ("convertirLog", "valor", say::CONVERTS_TO_LOG),
    ("esperar", "ent ms", say::WAITS),
    ("leertexto", "tex ruta", say::READS_A_FILE),
    ("escribirtexto", "tex texto, tex ruta", say::WRITES_A_FILE),
    ("sonido", "ent hercios, ent ms", say::SOUNDS_A_TONE),
    ("reproducir", "tex ruta", say::PLAYS_A_FILE),
    ("leerras", "tex ruta", say::READS_AN_IMAGE),
    ("dibujarras", "ras imagen, dec x, dec y, col color", say::DRAWS_AN_IMAGE),
];

impl Document {
    /// Several may have one name, the one with the fewest parameters first.
    pub(super) fn built_ins(&self) -> Vec<Signature> {
        let signature = |name: &str, params, description: Message| Signature {
            name: name.to_owned(),
            params,
            description: description.in_locale(self.locale),
        };
        match self.language {
            Language::Lanscii if !self.settings.is_strict => {
                Vec::from_iter(lanscii::functions::ALL.iter().map(|function| {
                    signature(
                        function.name,
                        function.spelt_params(lanscii::type_names),
                        function.description(lanscii::type_names),
                    )
                }))
            }
            Language::Dibujar => Vec::from_iter(DIBUJAR.iter().map(|(name, params, does)| {
                let each = params.split_terminator(", ").map(str::to_owned).collect();
                signature(name, each, say::function_does(name, params, does))
            })),
            _ => Vec::new(),
        }
    }

    /// Whether a name is called, and is a built-in function's.
    pub(super) fn is_built_in(&self, token: usize) -> bool {
        let name = &self.source[self.lexed.tokens[token].span];
        self.is_before_parenthesis(token)
            && match self.language {
                Language::Lanscii => {
                    lanscii::functions::ALL.iter().any(|function| function.name == name)
                }
                Language::Dibujar => crate::front::dibujar::BUILT_INS.contains(&name),
                _ => false,
            }
    }
}

#[cfg(test)]
#[test]
fn every_function_of_dibujar_is_described() {
    use std::collections::BTreeSet;

    let described: BTreeSet<_> = DIBUJAR.iter().map(|(name, ..)| name).collect();
    assert_eq!(described, crate::front::dibujar::BUILT_INS.iter().collect());
}
