//! The syntax tree, drawn for people.

use std::slice::from_ref;

use super::tree::{Body, Function, Start, Statement};
use crate::diagnostic::ToMessage;
use crate::front::shared::Unit;
use crate::front::shared::outline::Sketcher;
use crate::front::shared::tree::Expr;

pub fn draw(unit: &mut Unit<'_>, functions: &[Function], main: &Body, drawing: Option<&Body>) {
    let Some(outline) = &mut unit.tree else { return };
    let mut artist = Artist(Sketcher { outline, source: unit.source });
    artist.0.node(0, &"programa");
    functions.iter().for_each(|function| artist.function(1, function));
    artist.body(1, main);
    drawing.into_iter().for_each(|body| artist.section(1, &"dibujar", body));
}

struct Artist<'a>(Sketcher<'a>);

impl Artist<'_> {
    fn body(&mut self, depth: usize, body: &[Statement]) {
        body.iter().for_each(|statement| self.statement(depth, statement));
    }

    fn section(&mut self, depth: usize, label: &dyn ToMessage, body: &[Statement]) {
        self.0.node(depth, label);
        self.body(depth + 1, body);
    }

    fn function(&mut self, depth: usize, function: &Function) {
        let source = self.0.source;
        let typed = |ty: Option<_>, name| {
            ty.map_or(String::new(), |ty: super::tree::TypeName| format!("{} ", &source[ty.span]))
                + &source[name]
        };
        let params: Vec<_> = function.params.iter().map(|&(ty, name)| typed(ty, name)).collect();
        self.section(
            depth,
            &format!("función {}({})", typed(function.result, function.name), params.join(", ")),
            &function.body,
        );
    }

    fn statement(&mut self, depth: usize, statement: &Statement) {
        let (inner, source) = (depth + 1, self.0.source);
        match statement {
            Statement::Assign { name, value } => {
                self.0.node(depth, &"=");
                self.0.word(inner, *name);
                self.0.expression(inner, value);
            }
            Statement::SetCell { name, indices, value } => {
                self.0.node(depth, &"=");
                self.0.applied(inner, &format!("{}[ ]", &source[*name]), indices);
                self.0.expression(inner, value);
            }
            Statement::Change { name, step } => {
                self.0.word(depth, step.span);
                self.0.word(inner, *name);
            }
            Statement::Declare { ty, names } => {
                self.0.word(depth, ty.span);
                names.iter().for_each(|(name, start)| match start {
                    Start::Zero => self.0.word(inner, *name),
                    Start::Value(value) => {
                        self.0.applied(inner, &format!("{} =", &source[*name]), from_ref(value))
                    }
                    Start::Array(sizes) => {
                        self.0.applied(inner, &format!("{}[ ]", &source[*name]), sizes)
                    }
                });
            }
            Statement::Eval(call) => self.0.expression(depth, call),
            Statement::Write { keyword, value } => {
                self.0.applied(depth, &&source[*keyword], from_ref(value))
            }
            Statement::Return { keyword, value } => {
                self.0.applied(depth, &&source[*keyword], value.as_slice())
            }
            Statement::Break(keyword) => self.0.word(depth, *keyword),
            Statement::Function(function) => self.function(depth, function),
            Statement::If { arms, otherwise } => self.choice(depth, arms, otherwise),
            Statement::Loop { before, condition, after } if before.is_empty() => {
                self.0.applied(depth, &"mientras", condition.as_slice());
                self.section(inner, &":", after);
            }
            Statement::Loop { before, condition, .. } => {
                self.section(depth, &"hacer", before);
                self.0.applied(inner, &"mientras", condition.as_slice());
            }
            Statement::Repeat { count, body } => {
                self.0.applied(depth, &"repetir", from_ref(count));
                self.section(inner, &":", body);
            }
            Statement::Try(body, handler) => {
                self.section(depth, &"probar", body);
                self.section(inner, &"error", handler);
            }
            // The parser has put a `para` in the order in which it runs.
            Statement::Scope(parts) => {
                let [first @ .., Statement::Loop { condition, after, .. }] = &parts[..] else {
                    return;
                };
                let [Statement::Scope(body), step @ ..] = &after[..] else { return };
                self.section(depth, &"para", first);
                condition.iter().for_each(|condition| self.0.expression(inner, condition));
                self.body(inner, step);
                self.section(inner, &":", body);
            }
        }
    }

    /// The parser has made each `caso` a comparison with the variable.
    fn choice(&mut self, depth: usize, arms: &[(Expr, Body)], otherwise: &Body) {
        let mut last = "sino";
        for (index, (condition, body)) in arms.iter().enumerate() {
            let case = condition.steps.first().filter(|step| &self.0.source[step.span] == "caso");
            if case.is_some() && index == 0 {
                self.0.node(depth, &"selección");
                self.0.word(depth + 1, condition.atom_span);
                last = "predeterminado";
            }
            let (depth, label, test) = match case {
                Some(case) => (depth + 1, "caso", case.operand.as_slice()),
                None if index == 0 => (depth, "si", from_ref(condition)),
                None => (depth + 1, "sinosi", from_ref(condition)),
            };
            self.0.applied(depth, &label, test);
            self.section(depth + 1, &":", body);
        }
        if !otherwise.is_empty() {
            self.section(depth + 1, &last, otherwise);
        }
    }
}
