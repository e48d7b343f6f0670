//! What evaluating something may read, write and do, the routines that it calls included.

use std::collections::BTreeSet;

use fixedbitset::FixedBitSet;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::Dfs;

use super::faults::may_fault;
use crate::ir::{
    CellId, Expr, ExprKind, Op, Program, Routine, RoutineId, Stmt, StmtKind, Type, VarId, Vars, builtin, visit_exprs,
};
use crate::source::Line;

#[derive(Clone, Debug, Default)]
pub struct VarSet {
    /// These are merged at every call, so they are bits.
    globals: FixedBitSet,
    locals: BTreeSet<VarId>,
    /// The contents of shared arrays, all counted as one variable.
    pub has_shared: bool,
    /// The same for each kind of cell.
    cells: FixedBitSet,
}

impl VarSet {
    /// What a store into `place` changes.
    pub fn of_place(place: &Expr, vars: &Vars) -> VarSet {
        let mut set = VarSet::default();
        set.insert_place(place, vars);
        set
    }

    fn insert(&mut self, var: VarId, vars: &Vars) {
        if vars[var].is_global() {
            self.globals.grow_and_insert(var.0 as usize);
        } else {
            self.locals.insert(var);
        }
    }

    /// The variable or the kind of cell that `place` is in.
    pub fn insert_place(&mut self, place: &Expr, vars: &Vars) {
        place.root().into_iter().for_each(|root| self.insert(root, vars));
        self.cells.extend(place.cell().map(|cell| cell.0 as usize));
    }

    pub fn contains_cell(&self, cell: CellId) -> bool {
        self.cells.contains(cell.0 as usize)
    }

    pub fn extend(&mut self, other: &VarSet) {
        self.globals.union_with(&other.globals);
        self.locals.extend(&other.locals);
        self.has_shared |= other.has_shared;
        self.cells.union_with(&other.cells);
    }

    /// Without the variables that fail `test`.
    pub fn only(mut self, test: impl Fn(VarId) -> bool) -> VarSet {
        self.locals.retain(|&var| test(var));
        self.globals = self.globals.ones().filter(|&var| test(VarId(var as u32))).collect();
        self
    }

    pub fn contains(&self, var: VarId) -> bool {
        self.globals.contains(var.0 as usize) || self.locals.contains(&var)
    }

    pub fn meets(&self, other: &VarSet) -> bool {
        !self.globals.is_disjoint(&other.globals)
            || !self.locals.is_disjoint(&other.locals)
            || (self.has_shared && other.has_shared)
            || !self.cells.is_disjoint(&other.cells)
    }

    pub fn is_empty(&self) -> bool {
        !self.has_globals() && self.locals.is_empty() && !self.has_shared && !self.has_cells()
    }

    pub fn has_cells(&self) -> bool {
        !self.cells.is_clear()
    }

    pub fn has_globals(&self) -> bool {
        !self.globals.is_clear()
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Faults {
    #[default]
    Never,
    At(Line),
    OnSeveralLines,
}

impl Faults {
    fn or(self, other: Faults) -> Faults {
        match (self, other) {
            (Faults::Never, only) | (only, Faults::Never) => only,
            _ if self == other => self,
            _ => Faults::OnSeveralLines,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Effects {
    pub reads: VarSet,
    pub writes: VarSet,
    /// Input, output, or ending the program.
    pub does_io: bool,
    pub faults: Faults,
}

impl Effects {
    pub fn reading(cell: CellId) -> Effects {
        let mut effects = Effects::default();
        effects.reads.cells.grow_and_insert(cell.0 as usize);
        effects
    }

    pub fn extend(&mut self, other: &Effects) {
        self.reads.extend(&other.reads);
        self.writes.extend(&other.writes);
        self.does_io |= other.does_io;
        self.faults = self.faults.or(other.faults);
    }

    pub fn touches(&self, var: VarId) -> bool {
        self.reads.contains(var) || self.writes.contains(var)
    }

    pub fn touches_cell(&self, cell: CellId) -> bool {
        self.reads.contains_cell(cell) || self.writes.contains_cell(cell)
    }

    pub fn uses_globals(&self) -> bool {
        self.reads.has_globals() || self.writes.has_globals()
    }

    /// Whether doing `other` first could change what the program prints, or where it faults.
    pub fn is_ordered_with(&self, other: &Effects) -> bool {
        let is_seen = |effects: &Effects| effects.does_io || effects.faults != Faults::Never;
        let both_seen = is_seen(self) && is_seen(other);
        self.conflicts_with(other)
            || (both_seen && (self.does_io || other.does_io || self.faults.or(other.faults) == Faults::OnSeveralLines))
    }

    /// Whether either changes what the other uses.
    pub fn conflicts_with(&self, other: &Effects) -> bool {
        self.reads.meets(&other.writes) || self.writes.meets(&other.reads) || self.writes.meets(&other.writes)
    }
}

#[derive(Clone, Default)]
pub struct Summary {
    /// On globals, shared arrays and cells only.
    pub effects: Effects,
    /// If the routine can be entered again before it returns: the line of a call that does so.
    pub recursion: Option<Line>,
    /// Whether it is recursive, or may call a routine that is.
    pub leads_to_recursion: bool,
    pub is_reachable: bool,
}

/// What each routine does.
pub struct Summaries(Vec<Summary>);

impl Summaries {
    pub fn new(program: &Program) -> Summaries {
        Summaries::assuming(program, |_| Effects::default())
    }

    /// As if each routine also did what `more` says.
    pub fn assuming(program: &Program, more: impl Fn(&Routine) -> Effects) -> Summaries {
        // The main program is the last node. An edge is a call, with its line.
        let mut calls = DiGraph::<(), Line>::new();
        let nodes: Vec<NodeIndex> = program.bodies().map(|_| calls.add_node(())).collect();
        for (&caller, body) in nodes.iter().zip(program.bodies()) {
            visit_exprs(body, &mut |expr| {
                if let ExprKind::Call(callee, _) = expr.kind {
                    calls.add_edge(caller, nodes[callee.0 as usize], expr.line);
                }
            });
        }
        let main = nodes[program.routines.len()];
        calls.extend_with_edges(program.epilogue.map(|epilogue| (main, nodes[epilogue.0 as usize], 0)));

        let calls_users = |routine: &Routine| {
            let mut found = false;
            visit_exprs(&routine.body, &mut |expr| {
                found |= matches!(expr.kind, ExprKind::Call(callee, _) if !program.routine(callee).blames_caller);
            });
            found
        };
        let mut summaries = Summaries(vec![Summary::default(); nodes.len()]);
        let mut component_of = vec![0; nodes.len()];
        // Callees come before their callers, and the routines of a cycle share their effects.
        for (number, component) in kosaraju_scc(&calls).into_iter().enumerate() {
            let mut shared = Effects::default();
            for node in component.iter().filter(|&&node| node != main) {
                let routine = &program.routines[node.index()];
                shared.extend(&summaries.of_block(&routine.body, &program.vars));
                shared.extend(&more(routine));
            }
            shared.reads.locals.clear();
            shared.writes.locals.clear();
            for node in component {
                summaries.0[node.index()].effects = shared.clone();
                if program
                    .routines
                    .get(node.index())
                    .is_some_and(|routine| routine.blames_caller && !calls_users(routine))
                {
                    summaries.0[node.index()].effects.faults = Faults::Never;
                }
                component_of[node.index()] = number;
            }
        }
        for call in calls.raw_edges() {
            let callee = &program.routines[call.target().index()];
            // What the compiler wrote has no lines, and is never in a cycle by itself.
            if component_of[call.source().index()] == component_of[call.target().index()] && !callee.blames_caller {
                let line = if call.weight == 0 { callee.line } else { call.weight };
                summaries.0[call.target().index()].recursion.get_or_insert(line);
            }
        }
        if summaries.has_recursion() {
            // Any call may lead to one, and so run out of stack.
            let mut callers = Dfs::empty(&calls);
            callers.stack.extend(nodes.iter().filter(|node| summaries.0[node.index()].recursion.is_some()));
            while let Some(node) = callers.next(petgraph::visit::Reversed(&calls)) {
                summaries.0[node.index()].effects.faults = Faults::OnSeveralLines;
                summaries.0[node.index()].leads_to_recursion = true;
            }
        }
        let mut reachable = Dfs::new(&calls, main);
        while let Some(node) = reachable.next(&calls) {
            summaries.0[node.index()].is_reachable = true;
        }
        summaries
    }

    pub fn of(&self, routine: RoutineId) -> &Summary {
        &self.0[routine.0 as usize]
    }

    /// For a copy that has just become the last routine.
    pub fn add_copy_of(&mut self, routine: RoutineId) {
        self.0.insert(self.0.len() - 1, self.of(routine).clone());
    }

    pub fn of_all_routines(&self) -> Effects {
        let mut all = Effects::default();
        self.0.iter().for_each(|summary| all.extend(&summary.effects));
        all
    }

    pub fn has_recursion(&self) -> bool {
        self.0.iter().any(|summary| summary.recursion.is_some())
    }

    /// Whether `expr` calls a routine whose effects pass `test`.
    pub fn calls(&self, expr: &Expr, test: impl Fn(&Effects) -> bool) -> bool {
        expr.any(|inner| matches!(inner.kind, ExprKind::Call(callee, _) if test(&self.of(callee).effects)))
    }

    pub fn of_expr(&self, expr: &Expr, vars: &Vars) -> Effects {
        let mut effects = Effects::default();
        self.add_expr(expr, vars, &mut effects);
        effects
    }

    pub fn of_block(&self, block: &[Stmt], vars: &Vars) -> Effects {
        let mut effects = Effects::default();
        self.add_block(block, vars, &mut effects);
        effects
    }

    fn add_expr(&self, expr: &Expr, vars: &Vars, effects: &mut Effects) {
        match &expr.kind {
            ExprKind::Var(var) | ExprKind::Move(var) => effects.reads.insert(*var, vars),
            ExprKind::Call(callee, _) => effects.extend(&self.of(*callee).effects),
            ExprKind::After(setup, _) => self.add_block(setup, vars, effects),
            // What a file prints as can be changed through any copy of it.
            ExprKind::Op(Op::Show, operands) => effects.does_io |= operands[0].ty.contains(&|ty| *ty == Type::File),
            ExprKind::Op(Op::Deref, _) => effects.reads.insert_place(expr, vars),
            ExprKind::Op(Op::Builtin(builtin), pointer) if **builtin == builtin::RECOVER => {
                effects.writes.cells.extend(pointer[0].ty.cell().map(|cell| cell.0 as usize));
            }
            ExprKind::Op(op, _) => effects.does_io |= op.does_io(),
            ExprKind::Literal(_) | ExprKind::Default | ExprKind::Wrong => {}
        }
        let looks_inside = match expr.op() {
            Some(Op::Show | Op::Duplicate | Op::Report(_)) => expr.operands()[0].ty.contains(&Type::is_shared),
            Some(Op::Index | Op::Length | Op::Contains) => expr.operands()[0].ty.is_shared(),
            _ => false,
        };
        effects.reads.has_shared |= looks_inside;
        effects.writes.has_shared |= expr.changes_shared();
        expr.operands().iter().filter_map(Expr::lent).for_each(|place| effects.writes.insert_place(place, vars));
        if may_fault(expr, vars) {
            effects.faults = effects.faults.or(Faults::At(expr.line));
        }
        expr.operands().iter().for_each(|operand| self.add_expr(operand, vars, effects));
    }

    fn add_block(&self, block: &[Stmt], vars: &Vars, effects: &mut Effects) {
        for stmt in block {
            effects.does_io |= matches!(stmt.kind, StmtKind::Halt);
            if matches!(stmt.kind, StmtKind::Fail(_)) {
                effects.faults = effects.faults.or(Faults::At(stmt.line));
            }
            stmt.place().into_iter().for_each(|place| effects.writes.insert_place(place, vars));
            // Replacing a variable or a field of one does not read it.
            let is_blind = matches!(&stmt.kind, StmtKind::Assign(place, _) if place.indices().is_empty());
            stmt.exprs().into_iter().skip(usize::from(is_blind)).for_each(|expr| self.add_expr(expr, vars, effects));
            stmt.blocks().into_iter().for_each(|inner| self.add_block(inner, vars, effects));
        }
    }
}
