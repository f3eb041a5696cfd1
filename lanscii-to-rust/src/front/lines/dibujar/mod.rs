//! Dibujar: Spanish keywords, arrays, sprites and sound.

mod builtins;
mod conversions;
mod grammar;
mod habits;
mod program;
mod rules;
mod state;
mod variables;
mod words;

use crate::front::lines::respelt;
use crate::front::shared::token::Lexed;
use crate::front::shared::{FrontEnd, Unit, parser};
use crate::ir::Program;

#[cfg(feature = "__ide")]
pub use builtins::NAMES as BUILT_INS;

pub static FRONT_END: FrontEnd = FrontEnd::new(&words::LEXICON, analyse);

fn analyse(unit: &mut Unit<'_>, lexed: &Lexed) -> Option<Program> {
    let headers = [
        "si",
        "sinosi",
        "sino",
        "selección",
        "caso",
        "predeterminado",
        "mientras",
        "hacer",
        "repetir",
        "para",
        "probar",
        "error",
        "función",
        "dibujar",
    ];
    let lexed = respelt(unit, lexed, &headers, |_| false);
    let lexed = &habits::with_function_keywords(unit, lexed);
    let tree = parser::parse(unit, lexed, &grammar::GRAMMAR, grammar::program);
    super::habits::explain(unit, lexed, words::LEXICON.language, habits::habit);
    Some(program::check(unit, &tree?))
}
