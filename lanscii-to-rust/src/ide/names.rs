//! Where a name is declared and used.

use std::collections::{HashMap, HashSet};

use super::{Class, Document, say};
use crate::diagnostic::Message;
use crate::front::symbols::{Role, Symbol};
use crate::front::token::TokenKind;
use crate::source::{Source, Span};

/// A symbol in the outline of a file.
pub struct Entry<'a> {
    pub name: &'a str,
    pub ty: &'a str,
    pub class: Class,
    pub declaration: Span,
    pub extent: Span,
    /// A function's parameters and variables.
    pub children: Vec<Self>,
}

impl Document {
    /// The checker has not seen the instructions that did not parse. A name in one is taken for the
    /// latest symbol that is spelt so, or else for a new one.
    pub(super) fn guess_other_names(&mut self) {
        let mut known: HashMap<_, _> = (0..)
            .zip(&self.symbols.all)
            .flat_map(|(index, symbol)| symbol.places().map(move |span| (span, index)))
            .collect();
        let mut latest: HashMap<_, _> = self
            .symbols
            .all
            .iter()
            .enumerate()
            .rev()
            .map(|(index, symbol)| (&self.source[symbol.declaration], index))
            .collect();
        // For each open bracket, what the names inside it stood for before.
        let mut hidden: Vec<Vec<_>> = Vec::new();
        for (at, token) in self.lexed.tokens.iter().enumerate() {
            match token.kind {
                TokenKind::Fixed("{" | "[") => hidden.push(Vec::new()),
                TokenKind::Fixed("}" | "]") => {
                    latest.extend(hidden.pop().into_iter().flatten().rev())
                }
                _ => {}
            }
            if token.kind != TokenKind::Name {
                continue;
            }
            let name = &self.source[token.span];
            let symbol = match (known.remove(&token.span), latest.get(name)) {
                (Some(symbol), _) => symbol,
                _ if self.is_built_in(at) || self.is_soft_keyword(at) => continue,
                (_, Some(&symbol)) => {
                    self.symbols.all[symbol].mentions.push(token.span);
                    symbol
                }
                _ => {
                    let role = if self.is_before_parenthesis(at) {
                        Role::Function
                    } else {
                        Role::Variable
                    };
                    self.symbols.add(name, "?", role, token.span)
                }
            };
            if let (Some(earlier), Some(hidden)) = (latest.insert(name, symbol), hidden.last_mut())
            {
                hidden.push((name, earlier));
            }
        }
    }

    /// The symbol that is named at an offset, or just before it, and that name.
    pub(super) fn symbol_at(&self, offset: u32) -> Option<(&Symbol, Span)> {
        let name = self.lexed.tokens[self.name_at(offset)?].span;
        Some((
            self.symbols.all.iter().find(|symbol| symbol.places().any(|span| span == name))?,
            name,
        ))
    }

    pub fn definition(&self, offset: u32) -> Option<Span> {
        self.symbol_at(offset).map(|(symbol, _)| symbol.declaration)
    }

    /// In order, with the declaration.
    pub fn references(&self, offset: u32) -> Vec<Span> {
        let mut places =
            Vec::from_iter(self.symbol_at(offset).iter().flat_map(|(symbol, _)| symbol.places()));
        places.sort();
        places.dedup();
        places
    }

    pub fn outline(&self) -> Vec<Entry<'_>> {
        let (mut symbols, mut entries) =
            (Vec::from_iter(&self.symbols.all), Vec::<Entry<'_>>::new());
        symbols.sort_by_key(|symbol| symbol.declaration);
        let mut seen = HashSet::new();
        for &Symbol { ref name, ref ty, role, declaration, extent, .. } in symbols {
            let entry = Entry {
                name,
                ty,
                class: Class::of_role(role),
                declaration,
                extent,
                children: vec![],
            };
            match entries.last_mut() {
                _ if !seen.insert(declaration) => {}
                Some(function) if function.extent.end >= extent.end => {
                    function.children.push(entry)
                }
                _ => entries.push(entry),
            }
        }
        entries
    }

    /// The places to put a new name in, unless that would change what the program means.
    pub(crate) fn rename(&self, offset: u32, new_name: &str) -> Result<Vec<Span>, Message> {
        let places = self.references(offset);
        if places.is_empty() || !self.is_parsed {
            return Err(say::NOTHING_TO_RENAME);
        }
        if !self.language.front_end().lexicon.is_name(new_name) {
            return Err(say::not_a_name(&new_name));
        }
        let (mut text, mut copied) = (String::new(), 0);
        for span in &places {
            text.extend([&self.source[Span { start: copied, end: span.start }], new_name]);
            copied = span.end;
        }
        text += &self.source.text[copied as usize..];
        let renamed =
            Self::with_settings(Source::new("", text), self.language, self.locale, self.settings);
        if renamed.meaning() == self.meaning() {
            Ok(places)
        } else {
            Err(say::name_is_taken(&new_name))
        }
    }

    /// A name that captures another, or is captured, changes one of these counts.
    fn meaning(&self) -> (usize, Vec<usize>) {
        let errors = self.diagnostics.iter().filter(|each| each.is_error()).count();
        (errors, self.symbols.all.iter().map(|symbol| symbol.mentions.len()).collect())
    }
}
