//! Catching errors. The block becomes a closure, so that `?` leaves only that.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::function::Writer;
use super::statement::Tail;
use crate::ir::Stmt;

/// rustc refuses a generic function that is instantiated inside itself 128 times. Past this
/// depth, the block is run before `attempt` is called.
const MAX_NESTED_ATTEMPTS: usize = 32;

impl Writer<'_> {
    pub fn attempt(&mut self, body: &[Stmt], handler: &[Stmt], tail: Tail) -> TokenStream {
        let (breaks, returns) = (body.iter().any(Stmt::breaks), body.iter().any(Stmt::returns));
        let ends = !body.last().is_some_and(Stmt::diverges);
        let outer = self.attempted_at.replace(self.loops);
        self.attempts += 1;
        let mut block = self.block(body, if ends { Tail::Nothing } else { Tail::Function });
        (self.attempted_at, self.attempts) = (outer, self.attempts - 1);

        let jumps = breaks || returns;
        block.extend(match (ends, jumps, returns) {
            (false, ..) => quote!(),
            (true, false, _) => quote!(Ok(())),
            (true, true, false) => quote!(Ok(Exit::<()>::End)),
            (true, true, true) => quote!(Ok(Exit::End)),
        });
        // Where nothing in the closure says what it gives, that must be written.
        let result = (!ends && !returns)
            .then(|| if breaks { quote!(-> Result<Exit<()>>) } else { quote!(-> Result<()>) });
        let attempt = match self.attempts {
            ..MAX_NESTED_ATTEMPTS => quote!(attempt(|| #result { #block })?),
            _ => {
                let result = result.unwrap_or(quote!(-> Result<_>));
                let finished = self.names.fresh("finished");
                quote!(attempt({ let #finished = (|| #result { #block })(); || #finished })?)
            }
        };
        if ends && !jumps && handler.is_empty() {
            return quote!(#attempt;);
        }

        let outcome = self.names.fresh("outcome");
        let mut arms = Vec::new();
        if returns {
            let value = self.gives_value().then(|| self.names.fresh("value").into_token_stream());
            let (pattern, result) = (value.clone().unwrap_or(quote!(())), self.wrapped(value));
            arms.push((
                quote!(Some(Exit::Return(#pattern))),
                if tail == Tail::Function { result } else { quote!(return #result) },
            ));
        }
        if breaks {
            arms.push((
                quote!(Some(Exit::Break)),
                if tail == Tail::Function { quote!(Ok(Exit::Break)) } else { self.leave_loop() },
            ));
        }
        let handler = self.block(handler, tail);
        let reaction = match &arms[..] {
            [] if ends => quote!(if #outcome.is_none() { #handler }),
            [] => return quote!(#attempt; #handler),
            [(pattern, action)] if handler.is_empty() => {
                quote!(if let #pattern = #outcome { #action; })
            }
            [(pattern, action)] if !ends => {
                quote!(if let #pattern = #outcome { #action } else { #handler })
            }
            _ => {
                let arms = arms.iter().map(|(pattern, action)| quote!(#pattern => #action,));
                let rest = if ends && !handler.is_empty() {
                    quote!(Some(_) => {} None)
                } else {
                    quote!(_)
                };
                quote!(match #outcome { #(#arms)* #rest => { #handler } })
            }
        };
        quote!(let #outcome = #attempt; #reaction)
    }
}
