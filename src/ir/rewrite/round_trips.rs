//! Spares the copy in `x = f(x, …)`, where a value leaves its place only to come back changed. A loop that builds a
//! collection that way would be quadratic.
//!
//! A local variable only has to be mentioned once, for that to be its last use. Any other place is emptied with `Op::Take`.

use std::collections::HashSet;

use super::rewrite_stmts;
use crate::ir::analysis::effects::{Effects, Summaries, VarSet};
use crate::ir::{Block, Expr, ExprKind, Op, Program, StmtKind, Storage, VarId, Vars, visit_stmts};

/// The parameters that some call gives the old value of the place where its result goes.
pub fn parameters(program: &Program) -> HashSet<VarId> {
    let mut found = HashSet::new();
    for body in program.bodies() {
        visit_stmts(body, &mut |stmt| {
            let StmtKind::Assign(place, value) = &stmt.kind else { return };
            let mut part = value;
            for position in way_to(place, value).into_iter().flatten() {
                if let ExprKind::Call(callee, _) = part.kind {
                    found.insert(program.routine(callee).params[position]);
                }
                part = &part.operands()[position];
            }
        });
    }
    found
}

/// Runs once it is known which parameters are borrowed.
pub fn hand_on(program: &mut Program, summaries: &Summaries) {
    let params: Vec<Vec<VarId>> = program.routines.iter().map(|routine| routine.params.clone()).collect();
    // After a fault, an epilogue would find the place empty.
    let may_take = program.epilogue.is_none();
    program.for_each_body(|body, vars| {
        rewrite_stmts(body, &mut |mut stmt, out| {
            if let StmtKind::Assign(place, value) = &mut stmt.kind
                && let Some(way) = way_to(place, value).filter(|way| !way.is_empty())
            {
                let is_local = place.var().is_some_and(|var| matches!(vars[var].storage, Storage::Local));
                let mut trip = Trip { place, way: &way, params: &params, summaries, vars };
                let is_clear = (is_local || may_take) && trip.clear_the_way(value, out);
                if is_clear && !is_local {
                    let old = way.iter().fold(value, |part, &position| &mut part.operands_mut()[position]);
                    *old = old.take().lend().wrapped(Op::Take, place.ty.clone());
                }
            }
            out.push(stmt);
        })
    });
}

/// The operands to follow from `value` down to `place`, through operations that keep them.
fn way_to(place: &Expr, value: &Expr) -> Option<Vec<usize>> {
    if !value.ty.can_grow() || !place.ty.can_grow() {
        return None;
    }
    if value.same_as(place) {
        return Some(Vec::new());
    }
    let is_kept = |position: usize| match &value.kind {
        ExprKind::Op(Op::Concat | Op::Union | Op::OnBehalf, _) => position == 0,
        ExprKind::Op(op, _) => op.keeps_operand(position),
        kind => matches!(kind, ExprKind::Call(..)),
    };
    let mut kept = value.operands().iter().enumerate().filter(|&(position, _)| is_kept(position));
    kept.find_map(|(position, operand)| Some([vec![position], way_to(place, operand)?].concat()))
}

struct Trip<'a> {
    place: &'a Expr,
    way: &'a [usize],
    params: &'a [Vec<VarId>],
    summaries: &'a Summaries,
    vars: &'a mut Vars,
}

impl Trip<'_> {
    /// Whether nothing else looks at the place meanwhile. Other arguments that do are evaluated beforehand, in `setup`.
    fn clear_the_way(&mut self, value: &mut Expr, setup: &mut Block) -> bool {
        let (mut others, mut callees, mut part) = (Effects::default(), Effects::default(), &*value);
        for &position in self.way {
            if let ExprKind::Call(callee, _) = part.kind {
                if !matches!(self.vars[self.params[callee.0 as usize][position]].storage, Storage::Local) {
                    return false;
                }
                callees.extend(&self.summaries.of(callee).effects);
            }
            let beside = part.operands().iter().enumerate().filter(|&(at, _)| at != position);
            beside.for_each(|(_, other)| others.extend(&self.summaries.of_expr(other, self.vars)));
            part = &part.operands()[position];
        }
        let mut changed = VarSet::default();
        changed.insert_place(self.place, self.vars);
        let finding = self.summaries.of_expr(self.place, self.vars);
        if !self.place.is_place()
            || callees.reads.meets(&changed)
            || callees.writes.meets(&finding.reads)
            || finding.is_ordered_with(&others)
        {
            return false;
        }
        // In C, the value has no owner until it arrives, so nothing may run beside it that could free it.
        if !others.reads.meets(&changed) && others.writes.is_empty() {
            return true;
        }
        let can_hoist = self.way.len() == 1
            && matches!(value.kind, ExprKind::Call(..))
            && value.operands().iter().all(|operand| operand.lent().is_none());
        if let (true, ExprKind::Call(callee, arguments)) = (can_hoist, &mut value.kind) {
            for (position, (argument, &param)) in arguments.iter_mut().zip(&self.params[callee.0 as usize]).enumerate()
            {
                let is_steady = argument.literal().is_some()
                    || (argument.var().is_some() && others.writes.is_empty() && !argument.same_as(self.place));
                if position != self.way[0] && !is_steady {
                    let hint = self.vars[param].name.clone();
                    self.vars.spill(argument, &hint, setup);
                }
            }
        }
        can_hoist
    }
}
