//! The program's own names, changed only as much as Rust and its lints require.

use std::collections::{BTreeSet, HashMap};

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

#[derive(Default)]
pub struct Names {
    embedded: bool,
    draws: bool,
    /// Whether a function has been written as a view. A canvas has methods of the same names.
    pub has_views: bool,
    variables: HashMap<VarId, Ident>,
    functions: HashMap<FunctionId, Ident>,
    /// What each name in scope stands for, innermost last.
    holders: HashMap<String, Vec<Holder>>,
    /// The names in scope, innermost last.
    scope: Vec<String>,
    /// The highest number that each stem has had, so that thousands of parts are quick to name.
    numbered: HashMap<String, usize>,
    /// rustc warns of two names that differ only in lookalike letters, if either has an accent.
    lookalikes: HashMap<String, String>,
}

#[derive(Clone, Copy)]
enum Holder {
    Variable(VarId),
    Function,
    /// A name of the back end's own, which is used at once.
    Passing,
}

impl Names {
    pub fn new(program: &Program, summaries: &Summaries, embedded: bool) -> Self {
        let mut names = Self { embedded, draws: program.draws(), ..Self::default() };
        let fields: BTreeSet<_> = summaries.globals(FunctionId::MAIN);
        fields
            .into_iter()
            .for_each(|var| _ = names.declare(var, &program.variables[var].name, |_| true));
        names.close_scope(0);

        for (id, function) in (0..).map(FunctionId).zip(&program.functions).skip(1) {
            if summaries[id].reachable {
                let name = names.add(&function.name, Holder::Function, &|_| true);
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

    /// It hides another variable of the same name, unless that `is_needed` in its scope.
    pub fn declare(&mut self, var: VarId, name: &str, is_needed: impl Fn(VarId) -> bool) -> Ident {
        let name = self.add(name, Holder::Variable(var), &is_needed);
        self.variables.insert(var, name.clone());
        name
    }

    pub fn open_scope(&self) -> usize {
        self.scope.len()
    }

    pub fn close_scope(&mut self, opened: usize) {
        for name in self.scope.drain(opened..) {
            self.holders.get_mut(&name).and_then(Vec::pop);
        }
    }

    pub fn fresh(&mut self, wanted: &str) -> Ident {
        self.add(wanted, Holder::Passing, &|_| true)
    }

    fn add(&mut self, wanted: &str, holder: Holder, is_needed: &dyn Fn(VarId) -> bool) -> Ident {
        const LOW_NUMBERS: usize = 9;
        let mut stem = snake_case(wanted);
        // No hygiene keeps a pattern from matching a user's constant of the same name.
        if self.embedded {
            stem.insert_str(0, "lanscii_");
        }
        let is_reserved = RESERVED.split(' ').any(|word| word == stem)
            || is_imported(&stem, self.draws || matches!(holder, Holder::Function));
        let candidate = |number| match number {
            1 if is_reserved => format!("{stem}_"),
            1 => stem.clone(),
            _ => format!("{stem}_{number}"),
        };
        let look = |name: &str| name.replace('1', "l").replace('m', "rn");
        let is_free = |(_, name): &(usize, String)| {
            let is_distinct = name.is_ascii()
                || self.lookalikes.get(&look(name)).is_none_or(|other| other == name);
            is_distinct
                && match self.holders.get(name).and_then(|holders| holders.last()) {
                    None | Some(Holder::Passing) => true,
                    Some(&Holder::Variable(var)) => !is_needed(var),
                    Some(Holder::Function) => false,
                }
        };
        let highest = self.numbered.entry(stem.clone()).or_insert(LOW_NUMBERS);
        let mut candidates =
            (1..=LOW_NUMBERS).chain(*highest + 1..).map(|number| (number, candidate(number)));
        let (number, name) = candidates.find(is_free).expect("there is no last");
        *highest = number.max(*highest);
        self.lookalikes.extend((!name.is_ascii()).then(|| (look(&name), name.clone())));
        self.holders.entry(name.clone()).or_default().push(holder);
        let result = ident(&name);
        self.scope.push(name);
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
                '0'..='9' | 'a'..='z' | 'à'..='å' | 'ç'..='ï' | 'ñ'..='ö' | 'ø'..='ý' | 'ÿ' => {
                    snake.push(lower)
                }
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
