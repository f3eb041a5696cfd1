//! The syntax tree, drawn for people.

use super::Dialect;
use super::tree::{Instruction, Item, Program};
use crate::diagnostic::ToMessage;
use crate::front::shared::Unit;
use crate::front::shared::outline::Sketcher;

pub fn draw(unit: &mut Unit<'_>, program: &Program, dialect: Dialect) {
    let Some(outline) = &mut unit.tree else { return };
    let mut artist = Artist { pen: Sketcher { outline, source: unit.source }, dialect };
    for input in &program.inputs {
        let label = format!("use {}{}", (dialect.type_names)(input.ty).0, &unit.source[input.name]);
        artist.pen.applied(0, &label, std::slice::from_ref(&input.default));
    }
    artist.instruction(0, &program.body);
}

struct Artist<'a> {
    pen: Sketcher<'a>,
    dialect: Dialect,
}

impl Artist<'_> {
    fn section(&mut self, depth: usize, label: &dyn ToMessage, body: &[Instruction]) {
        if !body.is_empty() {
            self.pen.node(depth, label);
            body.iter().for_each(|instruction| self.instruction(depth + 1, instruction));
        }
    }

    fn instruction(&mut self, depth: usize, instruction: &Instruction) {
        let (terms, inner) = (self.dialect.terms, depth + 1);
        match instruction {
            Instruction::Assign { name, value } => {
                self.pen.node(depth, &self.dialect.start.0);
                self.pen.word(inner, *name);
                self.pen.expression(inner, value);
            }
            Instruction::Read { keyword, name } => {
                self.pen.word(depth, *keyword);
                self.pen.word(inner, *name);
            }
            Instruction::Write { keyword, value } => {
                self.pen.word(depth, *keyword);
                self.pen.expression(inner, value);
            }
            Instruction::Block(block) => {
                self.pen.node(depth, &terms.block);
                for declaration in &block.declarations {
                    self.pen.node(inner, &(self.dialect.type_names)(declaration.ty).0);
                    declaration.names.iter().for_each(|&name| self.pen.word(inner + 1, name));
                }
                block.body.iter().for_each(|instruction| self.instruction(inner, instruction));
            }
            Instruction::If { arms, otherwise } => {
                let [choice, then, other] = terms.choice;
                for (depth, (condition, body)) in (depth..).step_by(2).zip(arms) {
                    self.pen.applied(depth, &choice, std::slice::from_ref(condition));
                    self.section(depth + 1, &then, body);
                    if depth + 3 < inner + 2 * arms.len() {
                        self.pen.node(depth + 1, &other);
                    }
                }
                self.section(depth + 2 * arms.len() - 1, &other, otherwise);
            }
            Instruction::Loop { before, condition, after } => {
                self.pen.node(depth, &terms.repetition);
                self.section(inner, &"repeat", before);
                self.pen.expression(inner, condition);
                self.section(inner, &terms.body, after);
            }
            Instruction::Count { counter, bounds, body } => {
                self.pen.node(depth, &terms.count[0]);
                counter.iter().for_each(|&counter| self.pen.word(inner, counter));
                self.pen.applied(inner, &terms.count[1], &bounds[..]);
                self.section(inner, &terms.body, body);
            }
            Instruction::Each { counter, descending, set, body } => {
                self.pen.node(depth, &terms.count[0]);
                self.pen.word(inner, *counter);
                self.pen.applied(
                    inner,
                    &if *descending { "max" } else { "min" },
                    std::slice::from_ref(set),
                );
                self.section(inner, &terms.body, body);
            }
            Instruction::Print { keyword, items, .. } => {
                self.pen.word(depth, *keyword);
                items.iter().for_each(|item| match item {
                    Item::Text(text) => self.pen.node(inner, &format!("{text:?}")),
                    Item::Value(value) => self.pen.expression(inner, value),
                });
            }
        }
    }
}
