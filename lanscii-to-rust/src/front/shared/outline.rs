//! A tree for people to read, one node to a line.

use super::tree::{Atom, Expr};
use crate::diagnostic::{Locale, Message, ToMessage};
use crate::source::{Source, Span};

/// A deeper node has its depth written, or a long chain would take quadratic space.
const MAX_DRAWN_DEPTH: usize = 60;

#[derive(Default)]
pub struct Outline {
    /// Parents before their children, each with its depth.
    nodes: Vec<(usize, Message)>,
}

impl Outline {
    pub fn add(&mut self, depth: usize, label: &dyn ToMessage) {
        self.nodes.push((depth, label.to_message()));
    }

    pub fn draw(&self, locale: Locale) -> String {
        // From the last line up, so that it is known at which depths a sibling is still to come.
        let (mut lines, mut continues) = (Vec::new(), Vec::new());
        for (depth, label) in self.nodes.iter().rev() {
            continues.resize(depth + 1, false);
            let guide = |level: usize| match (level == *depth, continues[level]) {
                (true, true) => "├─ ",
                (true, false) => "└─ ",
                (false, true) => "│  ",
                (false, false) => "   ",
            };
            let guides: String = (1..=MAX_DRAWN_DEPTH.min(*depth)).map(guide).collect();
            let deeper =
                if *depth > MAX_DRAWN_DEPTH { format!("({depth}) ") } else { String::new() };
            lines.push(format!(
                "{guides}{deeper}{}\n",
                label.in_locale(locale).replace('\n', "\\n")
            ));
            continues[*depth] = true;
        }
        lines.into_iter().rev().collect()
    }
}

/// Adds the nodes of a syntax tree, in the source's own words.
pub struct Sketcher<'a> {
    pub outline: &'a mut Outline,
    pub source: &'a Source,
}

impl Sketcher<'_> {
    pub fn node(&mut self, depth: usize, label: &dyn ToMessage) {
        self.outline.add(depth, label);
    }

    pub fn word(&mut self, depth: usize, span: Span) {
        self.outline.add(depth, &&self.source[span]);
    }

    pub fn applied(&mut self, depth: usize, label: &dyn ToMessage, operands: &[Expr]) {
        self.node(depth, label);
        operands.iter().for_each(|operand| self.expression(depth + 1, operand));
    }

    /// The last operator of a chain is its root.
    pub fn expression(&mut self, depth: usize, expr: &Expr) {
        let inmost = depth + expr.steps.len();
        (depth..)
            .zip(expr.steps.iter().rev())
            .for_each(|(depth, step)| self.word(depth, step.span));
        match &expr.atom {
            Atom::Group(inner) => self.expression(inmost, inner),
            Atom::Set(elements) => self.applied(inmost, &"{ }", elements),
            Atom::Call(name, args) => {
                self.applied(inmost, &format!("{}( )", &self.source[*name]), args)
            }
            Atom::Index(name, indices) => {
                self.applied(inmost, &format!("{}[ ]", &self.source[*name]), indices)
            }
            _ => self.word(inmost, expr.atom_span),
        }
        for (index, step) in expr.steps.iter().enumerate() {
            step.operand.iter().for_each(|right| self.expression(inmost - index, right));
        }
    }
}
