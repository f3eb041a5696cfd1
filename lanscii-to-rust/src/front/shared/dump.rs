//! A syntax tree as text for people.

use crate::source::{Source, Span};

/// The tree's `Debug` form as an outline, with each span replaced by its text.
pub fn dump(tree: &impl std::fmt::Debug, source: &Source) -> String {
    let mut outline = String::new();
    for line in format!("{tree:#?}").lines() {
        let item = line.trim_start().trim_end_matches([',', '{', '[', '(', ' ', ':']);
        let (field, value) = item.rsplit_once(": ").unwrap_or(("", item));
        if matches!(value, "}" | "]" | ")" | "[]" | "None") || field == "span" {
            continue;
        }
        let span = value
            .split_once("..")
            .and_then(|(start, end)| Some(Span::new(start.parse().ok()?..end.parse().ok()?)));
        let shown = span.map_or(value.to_owned(), |span| {
            crate::diagnostic::quoted(&source[span].replace('\n', " "))
        });
        let indent = " ".repeat((line.len() - line.trim_start().len()) / 2);
        outline += &format!("{indent}{field}{}{shown}\n", if field.is_empty() { "" } else { ": " });
    }
    outline
}
