//! What rustc will say about each variable: whether it needs `mut`, and whether what it is given is ever read.

use std::collections::HashSet;

use crate::ir::analysis::backward::{Facts, Problem, solve};
use crate::ir::{Expr, ExprKind, Program, Routine, RoutineId, Stmt, StmtKind, VarId, Vars, visit_exprs};

pub struct Bindings {
    mutable: HashSet<VarId>,
    /// The lints that the source program earns, for each routine and last for `main`.
    lints: Vec<Vec<&'static str>>,
}

impl Bindings {
    /// This also drops each initial value that is a mere default and is never read: `let x: i64;`.
    pub fn new(program: &mut Program) -> Bindings {
        // rustc says nothing of `self`.
        let named = |routine: &Routine| routine.params[routine.receiver().iter().count()..].to_vec();
        let mut params = program.routines.iter().map(named).collect::<Vec<_>>().into_iter();
        let mut bindings = Bindings { mutable: HashSet::new(), lints: Vec::new() };
        program.for_each_body(|body, vars| {
            let params = params.next().unwrap_or_default();
            let mut assigned = Reassignments { mutable: &mut bindings.mutable };
            solve(body, &mut DeadDefaults { read: HashSet::new() });
            let at_start = solve(body, &mut assigned);
            bindings.mutable.extend(params.iter().filter(|&&param| at_start.contains(param)));
            visit_exprs(body, &mut |expr| bindings.mutable.extend(expr.lent().and_then(Expr::root)));
            // What changes is behind the reference.
            params.iter().filter(|&&param| vars[param].is_lent()).for_each(|param| _ = bindings.mutable.remove(param));

            let mut stores = DeadStores { vars, declared: params.clone(), read: HashSet::new(), unread: Vec::new() };
            let at_start = solve(body, &mut stores);
            stores.unread.extend(params.iter().filter(|&&param| !at_start.contains(param)));
            let has_unused = stores.declared.iter().any(|var| !stores.read.contains(var));
            let has_dead_store =
                stores.unread.iter().any(|var| stores.read.contains(var) || bindings.mutable.contains(var));
            let lints = [("unused_variables", has_unused), ("unused_assignments", has_dead_store)];
            bindings.lints.push(lints.into_iter().filter(|(_, is_earned)| *is_earned).map(|(lint, _)| lint).collect());
        });
        bindings
    }

    pub fn is_mutable(&self, var: VarId) -> bool {
        self.mutable.contains(&var)
    }

    pub fn lints(&self, routine: Option<RoutineId>) -> Vec<&'static str> {
        self.lints[routine.map_or(self.lints.len() - 1, |id| id.0 as usize)].clone()
    }
}

fn note_reads(expr: &Expr, except: Option<VarId>, facts: &mut Facts, read: &mut HashSet<VarId>) {
    expr.visit(&mut |inner| {
        if let Some(var) = inner.var().filter(|&var| Some(var) != except) {
            facts.insert(var);
            read.insert(var);
        }
    });
}

/// The facts are the variables that may yet be read.
struct DeadDefaults {
    read: HashSet<VarId>,
}

impl Problem for DeadDefaults {
    fn statement(&mut self, stmt: &mut Stmt, facts: &mut Facts) {
        let replaced = match &mut stmt.kind {
            StmtKind::Let(var, value) => {
                let is_trivial =
                    |value: &mut Expr| value.var().is_none() && value.operands().is_empty() && value.is_repeatable();
                if !facts.is_trial && !facts.contains(*var) && self.read.contains(var) {
                    value.take_if(is_trivial);
                }
                Some(*var)
            }
            StmtKind::Assign(Expr { kind: ExprKind::Var(var) | ExprKind::Move(var), .. }, _) => Some(*var),
            _ => None,
        };
        replaced.into_iter().for_each(|var| facts.remove(var));
        let is_assignment = replaced.is_some() && stmt.target().is_some();
        stmt.exprs_mut().into_iter().skip(usize::from(is_assignment)).for_each(|expr| self.condition(expr, facts));
    }

    fn condition(&mut self, expr: &mut Expr, facts: &mut Facts) {
        note_reads(expr, None, facts, &mut self.read);
    }
}

/// The facts are the variables that may yet be stored into.
struct Reassignments<'a> {
    mutable: &'a mut HashSet<VarId>,
}

impl Problem for Reassignments<'_> {
    fn statement(&mut self, stmt: &mut Stmt, facts: &mut Facts) {
        let (var, gives_value) = match (&stmt.kind, stmt.target()) {
            (StmtKind::Let(var, value), _) => (*var, value.is_some()),
            (_, Some(var)) => (var, true),
            _ => return,
        };
        if gives_value && facts.contains(var) {
            self.mutable.insert(var);
        }
        if stmt.target().is_some() { facts.insert(var) } else { facts.remove(var) }
    }

    fn condition(&mut self, _: &mut Expr, _: &mut Facts) {}
}

/// The facts are the variables that may yet be read, other than to update themselves, which is how rustc counts.
struct DeadStores<'a> {
    vars: &'a Vars,
    declared: Vec<VarId>,
    read: HashSet<VarId>,
    /// The variables with a store that nothing reads.
    unread: Vec<VarId>,
}

impl Problem for DeadStores<'_> {
    fn statement(&mut self, stmt: &mut Stmt, facts: &mut Facts) {
        let (var, value, is_whole) = match &stmt.kind {
            StmtKind::Let(var, _) if self.vars[*var].constant().is_some() => return,
            StmtKind::Let(var, value) => {
                self.declared.push(*var);
                (*var, value.as_ref(), true)
            }
            StmtKind::Assign(place, value) if place.indices().is_empty() => match place.root() {
                Some(root) if !self.vars[root].is_global() && !self.vars[root].is_lent() => {
                    (root, Some(value), place.var().is_some() && !value.mentions(root))
                }
                _ => return stmt.exprs_mut().into_iter().for_each(|expr| self.condition(expr, facts)),
            },
            _ => return stmt.exprs_mut().into_iter().for_each(|expr| self.condition(expr, facts)),
        };
        if value.is_some() && !facts.is_trial && !facts.contains(var) {
            self.unread.push(var);
        }
        if is_whole {
            facts.remove(var);
        }
        if let Some(value) = value {
            note_reads(value, Some(var), facts, &mut self.read);
        }
    }

    fn condition(&mut self, expr: &mut Expr, facts: &mut Facts) {
        note_reads(expr, None, facts, &mut self.read);
    }
}
