//! Blocks, bindings and control flow.

use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;

use super::code::{placeholder, variable_type};
use super::comments::{Comments, marks};
use super::expression::{native_operator, shift};
use super::function::Writer;
use crate::ir::{Expr, ExprKind, IntOp, Iteration, Op, Stmt, Storage, Type, VarId, walk};
use crate::passes::Drawing;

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

    fn last_statement(&mut self, stmt: &Stmt, tail: Tail) -> TokenStream {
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
        if let Some(growth) = self.chosen_growth(stmt).or_else(|| self.extension(stmt)) {
            return growth;
        }
        if let Some((var, tile)) = self.chosen_tile(stmt) {
            let place = self.place(var);
            return quote!(#place = #tile;);
        }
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
            Stmt::Eval(expr) if expr.ty == Type::Unit => {
                let action = self.owned(expr);
                quote!(#action;)
            }
            Stmt::Eval(expr) => {
                let unused =
                    if expr.ty.is_picture() { self.picture(expr) } else { self.either(expr) };
                quote!(_ = #unused;)
            }
            Stmt::If(condition, then, otherwise) => {
                self.branch(condition, then, otherwise, Tail::Nothing)
            }
            Stmt::Loop(body) => match body.first().and_then(Stmt::as_loop_exit) {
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

    fn iteration(&mut self, over: Iteration, args: &[Expr], body: &[Stmt]) -> TokenStream {
        let (step, inclusive) = match over {
            Iteration::Range => (1, true),
            Iteration::Steps { step, inclusive } => (step, inclusive),
            _ => return self.elements(&args[0], over == Iteration::Descending, body),
        };
        let (first, last) = (self.owned(&args[0]), self.owned(&args[1]));
        let range = match step {
            ..=-1 => quote!((#last..=#first).rev()),
            1 if inclusive && needs_half_open_range(args, body, self.is_brief()) => {
                quote!(inclusive(#first, #last))
            }
            _ if inclusive => quote!(#first..=#last),
            _ => quote!(#first..#last),
        };
        let stride = Literal::u32_unsuffixed(step.unsigned_abs());
        match step {
            -1 | 1 => range,
            ..=-1 => quote!(#range.step_by(#stride)),
            _ => quote!((#range).step_by(#stride)),
        }
    }

    /// The loop goes over the set as it was, so it needs a copy if the body may change it.
    fn elements(&mut self, set: &Expr, descending: bool, body: &[Stmt]) -> TokenStream {
        let mut disturbed = false;
        walk(body, &mut |stmt| {
            disturbed |= stmt.changed().is_some_and(|var| set.reads(var));
            stmt.for_each_node(&mut |node| {
                let moves =
                    matches!(node.kind, ExprKind::Read { var, last: true } if set.reads(var));
                disturbed |= moves || matches!(node.op(), Some(Op::Call(_)));
            });
        });
        let set = if disturbed { self.owned(set) } else { self.receiver(set) };
        set.then(if descending { quote!(.iter().rev()) } else { quote!(.iter()) }).tokens
    }

    /// Whether a statement can be the right side of the variable's `let`.
    fn initialises(&self, stmt: &Stmt, var: VarId) -> bool {
        fn ends_by_assigning(stmt: &Stmt, var: VarId, ends: &mut usize) -> bool {
            match stmt {
                Stmt::Assign(assigned, _) => {
                    *ends += 1;
                    *assigned == var
                }
                Stmt::If(..) => stmt
                    .blocks()
                    .all(|b| b.last().is_some_and(|last| ends_by_assigning(last, var, ends))),
                _ => false,
            }
        }
        let (variable, mut ends, mut mentions) = (&self.variables[var], 0, 0);
        if variable.optional
            || variable.storage == Storage::Global
            || !ends_by_assigning(stmt, var, &mut ends)
        {
            return false;
        }
        walk(std::slice::from_ref(stmt), &mut |stmt| {
            stmt.for_each_mention(&mut |v| mentions += usize::from(v == var))
        });
        mentions == ends
    }

    fn binding(&mut self, var: VarId, initialiser: &Stmt, scope: &[Stmt]) -> TokenStream {
        let value = match self.chosen_tile(initialiser) {
            Some((_, tile)) => tile,
            None => self.last_statement(initialiser, Tail::Value(var)),
        };
        let (mutable, name) = (self.mutability(var), self.declare(var, scope));
        quote!(let #mutable #name = #value;)
    }

    fn declaration(&mut self, var: VarId, live: bool, scope: &[Stmt]) -> TokenStream {
        let variable = &self.variables[var];
        if variable.storage == Storage::Global {
            let place = variable.optional.then(|| self.place(var));
            return place.map(|place| quote!(#place = None;)).unwrap_or_default();
        }
        let (mutable, name) = (self.mutability(var), self.declare(var, scope));
        let (ty, placeholder) = (variable_type(variable), placeholder(variable.ty));
        match (variable.optional, live) {
            (true, _) => quote!(let #mutable #name: #ty = None;),
            (false, true) => quote!(let #mutable #name = #placeholder;),
            (false, false) => quote!(let #mutable #name: #ty;),
        }
    }

    fn assignment(&mut self, var: VarId, value: &Expr) -> TokenStream {
        let place = self.place(var);
        if let Some(change) = self.compound(var, value) {
            return quote!(#place #change;);
        }
        let variable = &self.variables[var];
        let is_one_call = self.drawing == Drawing::ByCalls
            && (variable.ty, variable.storage) == (Type::Canvas, Storage::Global)
            && !value.reads(var);
        let value = self.value_for(var, value);
        if variable.optional {
            quote!(#place = Some(#value);)
        } else if is_one_call {
            quote!(#place.assign(#value);)
        } else {
            quote!(#place = #value;)
        }
    }

    /// `+= operand` or the like, if the value has that form.
    fn compound(&mut self, var: VarId, value: &Expr) -> Option<TokenStream> {
        let (Op::Int(op, _), [left, right]) = (value.op()?, value.args()) else { return None };
        let operand = match (left.as_variable() == Some(var), right.as_variable() == Some(var)) {
            _ if self.variables[var].optional || value.acts() => return None,
            _ if self.target.embedded && self.is_native(value) => return None,
            (true, _) => right,
            (_, true) if matches!(op, IntOp::Add | IntOp::Mul) => left,
            _ => return None,
        };
        if !self.is_native(value) {
            return shift(value).map(|bits| quote!(>>= #bits));
        }
        let operator: TokenStream = format!("{}=", native_operator(op).0).parse().ok()?;
        let operand = self.owned(operand);
        Some(quote!(#operator #operand))
    }
}

/// `..=` reads best, but slows a tight loop down, and clippy dislikes it where it is plainly empty
/// or a bound changes.
fn needs_half_open_range(bounds: &[Expr], body: &[Stmt], is_brief: bool) -> bool {
    /// LLVM sees through a loop of this many turns, however it is written.
    const FEW: i64 = 256;
    let (mut is_tight, mut changes_a_bound) = (!is_brief, false);
    walk(body, &mut |stmt| {
        is_tight &= !stmt.is_loop();
        changes_a_bound |= stmt
            .changed()
            .is_some_and(|var| bounds.iter().any(|bound| bound.as_variable() == Some(var)));
        stmt.for_each_node(&mut |node| {
            is_tight &= !matches!(node.op(), Some(Op::Routine(routine)) if routine.uses_console())
        });
    });
    match bounds[0].as_int().zip(bounds[1].as_int()) {
        Some((first, last)) => first > last || is_tight && i64::from(last) - i64::from(first) > FEW,
        None => is_tight || changes_a_bound,
    }
}

fn starts_with_if(code: &TokenStream) -> bool {
    matches!(code.clone().into_iter().next(), Some(TokenTree::Ident(word)) if word == "if")
}
