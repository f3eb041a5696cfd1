//! prettyplease's layout, with the touches that a person would add.
//!
//! These work on lines. That is safe because a program's text is always inside a quoted literal
//! with its line breaks escaped, so it never starts a line.

use super::canvas::ROW_BREAK;

const ITEM_STARTS: &[&str] = &["fn ", "pub ", "struct ", "impl", "#[", "///", "mod "];

pub fn pretty(file: &syn::File) -> String {
    let printed = prettyplease::unparse(file);
    let (mut lines, mut text) = (printed.lines().peekable(), String::with_capacity(printed.len()));
    let (mut after_item, mut continues) = (false, true);
    while let Some(line) = lines.next() {
        let code = line.trim_start();
        if code.strip_suffix(',') == Some(ROW_BREAK) {
            continue;
        }
        // A position belongs with the operation that it is for.
        if continues || code.starts_with(".at(") {
            text += code;
        } else {
            text += if after_item && ITEM_STARTS.iter().any(|start| code.starts_with(start)) {
                "\n\n"
            } else {
                "\n"
            };
            text += line;
        }
        after_item = code.ends_with(['}', ';']);

        continues = code.ends_with("Canvas::literal(")
            && lines.next_if(|next| next.trim_start() == "&[").is_some();
        if continues {
            text += "&[";
            for row in lines.by_ref().map(|row| row.strip_prefix("    ").unwrap_or(row)) {
                match row.trim_start().strip_suffix(',') {
                    Some(ROW_BREAK) => {}
                    Some("]") => {
                        text.extend(["\n", row.trim_end_matches(',')]);
                        break;
                    }
                    _ => text.extend(["\n", row]),
                }
            }
        }
    }
    text + "\n"
}
