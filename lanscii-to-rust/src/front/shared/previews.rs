//! The canvases that are known without running the program, for an editor to show.

use std::collections::HashMap;

use lanscii_runtime::Canvas;

use crate::source::Span;

pub struct Previews {
    /// The variables that only one instruction assigns, by their declarations.
    variables: HashMap<Span, Option<Canvas>>,
    /// The offset that the editor asks about.
    cursor: u32,
    /// The largest constant expression around it.
    pub expression: Option<(Span, Canvas)>,
    /// For each name that is assigned to, the place of its value's last operation.
    values: HashMap<Span, Span>,
}

impl Previews {
    /// A larger value is not followed through variables, where it could double at every step.
    const MAX_CELLS: usize = 20_000;

    /// It takes the declarations of the variables that an earlier check found to be assigned once.
    pub fn new(constant: impl Iterator<Item = Span>, cursor: u32) -> Self {
        Self {
            variables: constant.map(|declaration| (declaration, None)).collect(),
            cursor,
            expression: None,
            values: HashMap::new(),
        }
    }

    /// Each is noted after those inside it.
    pub fn note_expression(&mut self, span: Span, canvas: &Canvas) {
        if (span.start..span.end).contains(&self.cursor) {
            self.expression = Some((span, canvas.clone()));
        }
    }

    pub fn note_value(&mut self, name: Span, value: Span) {
        self.values.insert(name, value);
    }

    /// Where the size is noted that a variable has at one of its mentions.
    pub fn value_at(&self, name: Span) -> Span {
        self.values.get(&name).copied().unwrap_or(name)
    }

    pub fn note_assignment(&mut self, declaration: Span, canvas: &Canvas) {
        let small = canvas.width() * canvas.height() <= Self::MAX_CELLS;
        self.variables
            .entry(declaration)
            .and_modify(|value| *value = small.then(|| canvas.clone()));
    }

    /// An input is shown with its default.
    pub fn note_default(&mut self, declaration: Span, canvas: &Canvas) {
        self.variables.insert(declaration, None);
        self.note_assignment(declaration, canvas);
    }

    pub fn of_variable(&self, declaration: Span) -> Option<&Canvas> {
        self.variables.get(&declaration)?.as_ref()
    }
}
