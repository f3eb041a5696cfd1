//! What a checker knows about the places where a program can fail, and the IR does not: how a
//! picture was typed, and how the language would give a variable its first value.

use std::collections::HashMap;

use lanscii_runtime::ErrorKind;

use super::mending::{Join, Part, mend};
use crate::diagnostic::{Diagnostic, Kind, say};
use crate::ir::CanvasOp;
use crate::passes::Sizes;
use crate::source::{Source, Span};

#[derive(Default)]
pub struct Advice {
    pub chains: Vec<Chain>,
    pub joins: HashMap<Span, Join>,
    /// Whether the program may call the functions that mend a join.
    pub has_functions: bool,
    /// For a read of a variable that a loop adds to, the assignment that would start it off.
    pub starts: HashMap<Span, String>,
}

/// Several joins on one level, as in `a ~ b & c`.
#[derive(Default)]
pub struct Chain {
    pub operands: Vec<Part>,
    pub joins: Vec<(Span, CanvasOp)>,
}

impl Advice {
    /// Adds to a fault, whether it was foreseen or met.
    pub fn explain(&self, mut fault: Diagnostic, sizes: &Sizes, source: &Source) -> Diagnostic {
        let at = fault.primary.span;
        match fault.kind {
            Kind::Foreseen(ErrorKind::Uninitialized) | Kind::RunTime(ErrorKind::Uninitialized) => {
                fault.help = self.starts.get(&at).map(|start| say::start_before_the_loop(&start));
                fault
            }
            Kind::Foreseen(ErrorKind::CanvasMismatch)
            | Kind::RunTime(ErrorKind::CanvasMismatch)
            | Kind::Unproved => {
                let has_it =
                    |chain: &&Chain| chain.joins.binary_search_by_key(&at, |join| join.0).is_ok();
                let chain = self.chains.iter().find(has_it);
                if let Some(chain) = chain {
                    fault = chain.explain(fault, sizes, source, self.has_functions);
                }
                match self.joins.get(&at).filter(|_| self.has_functions && fault.help.is_none()) {
                    Some(join) => match chain.filter(|chain| chain.is_short_and_even()) {
                        Some(chain) => mend(fault, &chain.operands, &chain.joins, source),
                        None => mend(fault, &join.operands, &[(at, join.op)], source),
                    },
                    None => fault,
                }
            }
            _ => fault,
        }
    }

    /// `failure` is the error of a trial that has failed at the join.
    pub fn unproved(
        &self,
        at: Span,
        failure: Option<Diagnostic>,
        sizes: &Sizes,
        source: &Source,
    ) -> Diagnostic {
        let error = Diagnostic::new(Kind::Unproved, at, self.joins[&at].doubt(sizes, source));
        let notes = failure
            .into_iter()
            .flat_map(|failure| [failure.message].into_iter().chain(failure.notes));
        Diagnostic { notes: notes.collect(), ..error.label(say::NOT_PROVED) }
    }
}

impl Chain {
    /// Whether one call can take its place.
    fn is_short_and_even(&self) -> bool {
        const MAX_OPERANDS: usize = 6;
        self.operands.len() <= MAX_OPERANDS
            && self.joins.iter().all(|join| join.1 == self.joins[0].1)
    }

    fn explain(
        &self,
        fault: Diagnostic,
        sizes: &Sizes,
        source: &Source,
        can_pad: bool,
    ) -> Diagnostic {
        let sizes: Vec<_> =
            self.operands.iter().map(|part| part.size.or(sizes.constant(part.root))).collect();
        match self.joins.iter().find(|join| join.1 != self.joins[0].1) {
            None => self.point_at_odd_ones(fault, &sizes),
            // Rows of unknown sizes would be no more proved.
            Some(_) if can_pad && fault.kind == Kind::Unproved && sizes.contains(&None) => fault,
            Some(other) => self.suggest_rows(
                fault,
                &sizes,
                [self.joins[0].0, other.0].map(|span| &source[span]),
            ),
        }
    }

    fn point_at_odd_ones(&self, mut fault: Diagnostic, sizes: &[Option<[usize; 2]>]) -> Diagnostic {
        const MAX_POINTED_AT: usize = 3;
        let is_stack = self.joins[0].1 == CanvasOp::Above;
        let edges: Vec<_> = sizes
            .iter()
            .map(|size| size.map(|size| size[usize::from(!is_stack)]).filter(|&edge| edge > 0))
            .collect();
        let mut counts = HashMap::new();
        edges.iter().flatten().for_each(|&edge| *counts.entry(edge).or_insert(0) += 1);
        let known = edges.iter().flatten().count();
        let Some((usual, count)) =
            counts.into_iter().find(|&(_, count)| 2 * count > known && count < known)
        else {
            return fault;
        };
        let odd = self
            .operands
            .iter()
            .zip(edges)
            .filter_map(|(part, edge)| Some((part, edge.filter(|&edge| edge != usual)?)));
        fault.related.clear();
        for (operand, edge) in odd.take(MAX_POINTED_AT) {
            fault = fault.related(
                operand.written,
                if is_stack {
                    say::odd_row(&edge, &count, &usual)
                } else {
                    say::odd_piece(&edge, &count, &usual)
                },
            );
        }
        fault
    }

    /// Unless the rows are known not to fit either.
    fn suggest_rows(
        &self,
        fault: Diagnostic,
        sizes: &[Option<[usize; 2]>],
        [one, other]: [&str; 2],
    ) -> Diagnostic {
        let (mut rows, mut first) = (Vec::new(), 0);
        for (index, _) in
            self.joins.iter().enumerate().filter(|(_, join)| join.1 == CanvasOp::Above)
        {
            rows.push(std::mem::replace(&mut first, index + 1)..=index);
        }
        rows.push(first..=self.joins.len());
        let width = |row: &std::ops::RangeInclusive<usize>| {
            sizes[row.clone()].iter().map(|size| Some((*size)?[0])).sum::<Option<usize>>()
        };
        let differ = |edges: Vec<usize>| {
            edges.iter().any(|&edge| edge > 0 && Some(&edge) != edges.iter().max())
        };
        let is_ragged = |row: &std::ops::RangeInclusive<usize>| {
            differ(sizes[row.clone()].iter().flatten().map(|size| size[1]).collect())
        };
        let only_first_row_is_long = rows[1..].iter().all(|row| row.start() == row.end());
        if only_first_row_is_long
            || rows.iter().any(is_ragged)
            || differ(rows.iter().filter_map(width).collect())
        {
            return fault;
        }
        let fault = fault.help(say::rows_in_parentheses(&one, &other));
        rows.into_iter().filter(|row| row.start() < row.end()).fold(fault, |fault, row| {
            let [first, last] = [row.start(), row.end()].map(|&index| self.operands[index].written);
            fault.edit(first.before(), "(").edit(last.after(), ")")
        })
    }
}
