//! The program's own names, changed only as much as Rust and its lints require.

use std::collections::{BTreeSet, HashMap, HashSet};

use proc_macro2::Ident;

use super::code::ident;
use super::imports::is_imported;
use crate::ir::{FunctionId, Program, Summaries, VarId};

/// Keywords of any edition, names that generated code uses, and those that clippy forbids.
const RESERVED: &str = "abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for gen if impl in let loop macro match mod move mut override priv \
    pub ref return self static struct super trait true try type typeof unsafe unsized use virtual \
    where while yield \
    console depth globals main program run run_deep \
    baz foo quux";

pub struct Names {
    embedded: bool,
    variables: HashMap<VarId, Ident>,
    functions: HashMap<FunctionId, Ident>,
    taken: HashSet<String>,
    /// The names in scope, innermost last, each with the stem that it was made from.
    scope: Vec<(String, String)>,
    /// How many names in scope share each stem.
    stems: HashMap<String, usize>,
}

impl Names {
    pub fn new(program: &Program, summaries: &Summaries, embedded: bool) -> Self {
        let (variables, functions, taken, scope, stems) = Default::default();
        let mut names = Self { embedded, variables, functions, taken, scope, stems };
        let fields: BTreeSet<_> = summaries.globals(FunctionId::MAIN);
        fields.into_iter().for_each(|var| _ = names.declare(var, &program.variables[var].name));
        names.close_scope(0);

        for (id, function) in (0..).map(FunctionId).zip(&program.functions).skip(1) {
            if summaries[id].reachable {
                let name = names.fresh(&function.name);
                names.functions.insert(id, name);
            }
        }
        names
    }

    pub fn has(&self, var: VarId) -> bool {
        self.variables.contains_key(&var)
    }

    pub fn variable(&self, var: VarId) -> &Ident {
        &self.variables[&var]
    }

    pub fn function(&self, function: FunctionId) -> &Ident {
        &self.functions[&function]
    }

    pub fn declare(&mut self, var: VarId, name: &str) -> Ident {
        let name = self.fresh(name);
        self.variables.insert(var, name.clone());
        name
    }

    pub fn open_scope(&self) -> usize {
        self.scope.len()
    }

    pub fn close_scope(&mut self, opened: usize) {
        for (name, stem) in self.scope.drain(opened..) {
            self.taken.remove(&name);
            self.stems.entry(stem).and_modify(|count| *count -= 1);
        }
    }

    pub fn fresh(&mut self, wanted: &str) -> Ident {
        let mut stem = snake_case(wanted);
        // No hygiene keeps a pattern from matching a user's constant of the same name.
        if self.embedded {
            stem.insert_str(0, "lanscii_");
        }
        let count = self.stems.entry(stem.clone()).or_default();
        *count += 1;
        let candidate = |number| match number {
            1 if RESERVED.split(' ').any(|word| word == stem) || is_imported(&stem) => {
                format!("{stem}_")
            }
            1 => stem.clone(),
            _ => format!("{stem}_{number}"),
        };
        let mut candidates = (*count..).map(candidate);
        let name =
            candidates.find(|name| self.taken.insert(name.clone())).expect("there is no last");
        let result = ident(&name);
        self.scope.push((name, stem));
        result
    }
}

fn snake_case(name: &str) -> String {
    let mut snake = String::new();
    let mut after_lowercase = false;
    for character in name.chars() {
        if character == '_' || (character.is_uppercase() && after_lowercase) {
            snake.extend((!snake.is_empty() && !snake.ends_with('_')).then_some('_'));
        }
        after_lowercase = character.is_lowercase();
        for lower in character.to_lowercase().filter(|&c| c != '_') {
            match lower {
                '0'..='9' | 'a'..='z' | 'à'..='ö' | 'ø'..='ÿ' => snake.push(lower),
                // Other scripts set off rustc's lints about confusable names.
                _ => snake += &format!("u{:04x}", u32::from(lower)),
            }
        }
    }
    match snake.trim_end_matches('_') {
        "" => "blank".to_owned(),
        digits if digits.starts_with(|c: char| c.is_ascii_digit()) => format!("n{digits}"),
        name => name.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn names_become_snake_case() {
        let names = ["posX", "TrUe", "_", "__a__b_", "_1", "AñoBisiesto", "π", "HTML2"];
        let wanted = ["pos_x", "tr_ue", "blank", "a_b", "n1", "año_bisiesto", "u03c0", "html2"];
        assert_eq!(names.map(super::snake_case), wanted);
    }
}
