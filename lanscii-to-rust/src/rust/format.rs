//! Formatted writes.

use quote::quote;

use super::code::{Code, MACRO_STAND_INS, ident};
use super::function::Writer;
use crate::ir::{Expr, Storage};

impl Writer<'_> {
    pub fn formatted(&mut self, print: &Expr) -> Code {
        let (mut template, mut args) = (String::new(), Vec::new());
        for part in print.args() {
            let is_plain = |&var: &_| {
                !self.variables[var].optional && self.variables[var].storage != Storage::Global
            };
            match (part.as_constant(), part.as_variable().filter(is_plain)) {
                (Some(value), _) => {
                    template += &value.to_string().replace('{', "{{").replace('}', "}}")
                }
                (_, Some(var)) => template += &format!("{{{}}}", self.names.variable(var)),
                _ => {
                    template += "{}";
                    args.push(if part.as_variable().is_some() {
                        self.receiver(part)
                    } else {
                        self.either(part)
                    });
                }
            }
        }
        let [write, writeln] = MACRO_STAND_INS.map(|(stand_in, name)| {
            let (stand_in, name) = (ident(stand_in), ident(name));
            if self.target.embedded { quote!(::std::#name!) } else { quote!(#stand_in) }
        });
        let call = match template.strip_suffix('\n') {
            Some("") => quote!(#writeln(console)),
            Some(line) => quote!(#writeln(console, #line #(, #args)*)),
            None => quote!(#write(console, #template #(, #args)*)),
        };
        self.checked(Code::tight(call), print.span)
    }
}
