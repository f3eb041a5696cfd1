//! Tells apart the unrelated uses of a canvas variable.
//!
//! A web is some assignments together with all the reads that may see them. Each web of a
//! variable could be a variable of its own.

use crate::ir::{Block, ExprKind, Stmt, Storage, Type, VarId, VarMap, Variables, walk_mut};

/// Renames each web in a function to a new variable, and returns those with their originals.
/// Declarations still name the originals.
pub fn separate(body: &mut Block, variables: &mut Variables) -> Vec<(VarId, VarId)> {
    let nothing = VarMap::new(variables.len(), None);
    let mut webs = Webs {
        variables,
        origins: vec![],
        parents: vec![],
        exits: nothing.clone(),
        nothing,
        rehearsing: false,
    };
    webs.block(body, webs.nothing.clone());
    let roots: Vec<_> = (0..webs.parents.len()).map(|mention| webs.root(mention)).collect();
    let (origins, first) = (webs.origins, variables.len());

    let (mut renamed, mut created) = (vec![None; roots.len()], Vec::new());
    walk_mut(body, &mut |stmt| {
        stmt.for_each_mention_mut(&mut |var| {
            let Some(mention) = (var.0 as usize).checked_sub(first) else { return };
            let origin = origins[mention];
            *var = *renamed[roots[mention]].get_or_insert_with(|| {
                let web = variables.add(variables[origin].name.clone(), Type::Canvas);
                created.push((web, origin));
                web
            });
        });
    });
    created
}

/// For each variable, one of the later reads that its value here may reach.
type Reached = VarMap<Option<usize>>;

/// The walk is backward. It numbers each mention, as if it were a variable past the real ones.
struct Webs<'a> {
    variables: &'a Variables,
    origins: Vec<VarId>,
    /// A union-find forest of the mentions.
    parents: Vec<usize>,
    exits: Reached,
    nothing: Reached,
    rehearsing: bool,
}

impl Webs<'_> {
    fn block(&mut self, block: &mut Block, after: Reached) -> Reached {
        block.iter_mut().rev().fold(after, |after, stmt| self.statement(stmt, after))
    }

    fn statement(&mut self, stmt: &mut Stmt, mut reached: Reached) -> Reached {
        match stmt {
            Stmt::Declare { var, .. } => reached.set(*var, None),
            Stmt::Assign(var, _) => self.mention(var, &mut reached, false),
            Stmt::If(_, then, otherwise) => {
                let other = self.block(otherwise, reached.clone());
                reached = self.block(then, reached);
                self.merge(&mut reached, &other);
            }
            Stmt::Loop(body, _) | Stmt::For { body, .. } => {
                let outer = std::mem::replace(&mut self.exits, reached.clone());
                let rehearsing = std::mem::replace(&mut self.rehearsing, true);
                let next_turn = self.block(body, reached.clone());
                self.merge(&mut reached, &next_turn);
                self.rehearsing = rehearsing;
                if !rehearsing {
                    self.block(body, reached.clone());
                }
                self.exits = outer;
            }
            Stmt::Break => reached = self.exits.clone(),
            Stmt::Return(_) => reached = self.nothing.clone(),
            Stmt::Try(..) => unreachable!("functions that catch errors are left as they are"),
            Stmt::Eval(_) => {}
        }
        for expr in stmt.exprs_mut() {
            expr.walk_mut(&mut |node| {
                if let ExprKind::Read { var, .. } = &mut node.kind {
                    self.mention(var, &mut reached, true);
                }
            });
        }
        reached
    }

    fn mention(&mut self, var: &mut VarId, reached: &mut Reached, is_read: bool) {
        let first = self.variables.len();
        if let Some(variable) = self.variables.0.get(var.0 as usize) {
            if (variable.ty, variable.storage, variable.optional)
                != (Type::Canvas, Storage::Local, false)
            {
                return;
            }
            self.origins.push(std::mem::replace(var, VarId((first + self.parents.len()) as u32)));
            self.parents.push(self.parents.len());
        }
        let mention = var.0 as usize - first;
        let origin = self.origins[mention];
        reached.get(origin).into_iter().for_each(|later| _ = self.unite(mention, later));
        reached.set(origin, is_read.then_some(mention));
    }

    fn merge(&mut self, reached: &mut Reached, other: &Reached) {
        reached.merge(other, |a, b| a.iter().chain(b).copied().reduce(|a, b| self.unite(a, b)));
    }

    fn unite(&mut self, a: usize, b: usize) -> usize {
        let (a, b) = (self.root(a), self.root(b));
        self.parents[a] = b;
        b
    }

    fn root(&mut self, mut mention: usize) -> usize {
        while self.parents[mention] != mention {
            self.parents[mention] = self.parents[self.parents[mention]];
            mention = self.parents[mention];
        }
        mention
    }
}
