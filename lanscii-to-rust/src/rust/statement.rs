//! Blocks and control flow.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use super::comments::{Comments, marks};
use super::function::Writer;
use crate::ir::{Expr, Stmt, Type, VarId};

/// What the end of a block is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Tail {
    Nothing,
    /// It gives the function's result.
    Function,
    /// It gives the value that its last statement assigns to this variable.
    Value(VarId),
}

impl Writer<'_> {
    pub fn block(&mut self, block: &[Stmt], tail: Tail) -> TokenStream {
        let scope = self.names.open_scope();
        let tokens = self.statements(block, tail);
        self.names.close_scope(scope);
        tokens
    }

    pub fn statements(&mut self, block: &[Stmt], tail: Tail) -> TokenStream {
        let (mut tokens, mut rest) = (TokenStream::new(), block);
        while let [stmt, following @ ..] = rest {
            rest = following;
            let (declared, stmt) = match (stmt, following) {
                (&Stmt::Declare { var, live: false }, [next, following @ ..])
                    if self.initialises(next, var) =>
                {
                    rest = following;
                    (Some(var), next)
                }
                _ => (None, stmt),
            };
            tokens.extend(self.comments.before(stmt));
            let code = match (declared, stmt) {
                (Some(var), _) => self.binding(var, stmt, rest),
                (_, &Stmt::Declare { var, live }) => self.declaration(var, live, rest),
                _ if rest.is_empty() => self.last_statement(stmt, tail),
                _ => self.statement(stmt),
            };
            tokens.extend([self.comments.left_inside(stmt), code]);
        }
        if tail == Tail::Function && self.is_main() && self.attempts == 0 {
            let last = marks(self.comments.take(Some(Comments::END)));
            // Nothing may follow what gives the result.
            tokens = if block.last().is_some_and(Stmt::diverges) {
                quote!(#last #tokens)
            } else {
                quote!(#tokens #last)
            };
        }
        if tail == Tail::Function && self.fails && !block.last().is_some_and(Stmt::diverges) {
            tokens.extend(quote!(Ok(())));
        }
        tokens
    }

    pub fn last_statement(&mut self, stmt: &Stmt, tail: Tail) -> TokenStream {
        match (stmt, tail) {
            // Only the closure of an attempt ends so.
            (Stmt::Break, Tail::Function) => quote!(Ok(Exit::Break)),
            #[cfg(feature = "dibujar")]
            (Stmt::Try(body, handler), Tail::Function) if stmt.diverges() => {
                self.attempt(body, handler, tail)
            }
            (Stmt::Return(value), Tail::Function) => self.result(value.as_ref()),
            (Stmt::If(condition, then, otherwise), Tail::Function)
                if stmt.diverges() || !self.fails =>
            {
                self.branch(condition, then, otherwise, tail)
            }
            (Stmt::If(condition, then, otherwise), Tail::Value(_)) => {
                self.branch(condition, then, otherwise, tail)
            }
            (Stmt::Assign(var, value), Tail::Value(_)) => self.value_for(*var, value).tokens,
            _ => self.statement(stmt),
        }
    }

    fn statement(&mut self, stmt: &Stmt) -> TokenStream {
        let is_loop = usize::from(stmt.is_loop());
        self.loops += is_loop;
        let tokens = self.plain_statement(stmt);
        self.loops -= is_loop;
        tokens
    }

    fn plain_statement(&mut self, stmt: &Stmt) -> TokenStream {
        match stmt {
            Stmt::Declare { .. } => unreachable!("`statements` has it"),
            Stmt::Assign(var, value) => self.assignment(*var, value),
            Stmt::Eval(expr) if let Some(growth) = self.chosen_growth(expr) => growth,
            Stmt::For { is_batched: true, .. } => self.extension(stmt),
            Stmt::Eval(expr) if expr.ty == Type::Unit => {
                let action = self.owned(expr);
                quote!(#action;)
            }
            Stmt::Eval(expr) => {
                let unused = if expr.ty.is_picture() && !expr.may_be_too_large() {
                    self.picture(expr)
                } else {
                    self.either(expr)
                };
                quote!(_ = #unused;)
            }
            Stmt::If(condition, then, otherwise) => {
                self.branch(condition, then, otherwise, Tail::Nothing)
            }
            Stmt::Loop(body, _) => match body.first().and_then(Stmt::as_loop_exit) {
                Some(exit) => {
                    let condition = self.owned(&exit.clone().negated());
                    let body = self.block(&body[1..], Tail::Nothing);
                    quote!(while #condition { #body })
                }
                None => {
                    let body = self.block(body, Tail::Nothing);
                    quote!(loop { #body })
                }
            },
            Stmt::For { counter, over, args, body, .. } => {
                let (values, scope) = (self.iteration(*over, args, body), self.names.open_scope());
                let counter = self.counter(*counter, body);
                let body = self.block(body, Tail::Nothing);
                self.names.close_scope(scope);
                quote!(for #counter in #values { #body })
            }
            Stmt::Break => {
                let leave = self.leave_loop();
                quote!(#leave;)
            }
            Stmt::Return(value) => {
                let result = self.result(value.as_ref());
                quote!(return #result;)
            }
            #[cfg(feature = "dibujar")]
            Stmt::Try(body, handler) => self.attempt(body, handler, Tail::Nothing),
            #[cfg(not(feature = "dibujar"))]
            Stmt::Try(..) => unreachable!("no language of this build catches errors"),
        }
    }

    pub fn counter(&mut self, counter: Option<VarId>, body: &[Stmt]) -> TokenStream {
        let name = counter.map(|var| self.declare(var, body));
        name.map_or(quote!(_), |name| quote!(#name))
    }

    fn branch(
        &mut self,
        condition: &Expr,
        then: &[Stmt],
        otherwise: &[Stmt],
        tail: Tail,
    ) -> TokenStream {
        let condition = self.owned(condition);
        let (first, second) = (self.block(then, tail), self.block(otherwise, tail));
        match otherwise {
            [] => quote!(if #condition { #first }),
            [Stmt::If(..)] if starts_with_if(&second) => {
                quote!(if #condition { #first } else #second)
            }
            _ => quote!(if #condition { #first } else { #second }),
        }
    }
}

fn starts_with_if(code: &TokenStream) -> bool {
    matches!(code.clone().into_iter().next(), Some(TokenTree::Ident(word)) if word == "if")
}
