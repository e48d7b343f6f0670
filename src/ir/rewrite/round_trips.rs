//! Spares the copy in `x = f(x, …)`, where a value leaves its place only to come back changed. A loop that builds a
//! collection that way would be quadratic. It may come back a few statements later: `t = f(x); x = t`.
//!
//! A local variable only has to be mentioned once, for that to be its last use. Any other place is emptied with `Op::Take`.

use std::collections::HashSet;

use super::replace;
use crate::ir::analysis::effects::{Effects, Summaries, VarSet};
use crate::ir::{Block, Expr, ExprKind, Op, Program, Stmt, StmtKind, Storage, VarId, Vars, visit_stmts};

/// How many statements later a value may come back.
const MAX_DELAY: usize = 4;

/// The parameters that some call gives the old value of the place where its result goes.
pub fn parameters(program: &Program, summaries: &Summaries) -> HashSet<VarId> {
    fn search(block: &[Stmt], program: &Program, summaries: &Summaries, found: &mut HashSet<VarId>) {
        for (position, stmt) in block.iter().enumerate() {
            stmt.blocks().into_iter().for_each(|inner| search(inner, program, summaries, found));
            let Some((_, way)) = trip(stmt, &block[position + 1..], summaries, &program.vars) else { continue };
            let mut part = stmt.exprs().pop().expect("a trip starts with a value");
            for position in way {
                if let ExprKind::Call(callee, _) = part.kind {
                    found.insert(program.routine(callee).params[position]);
                }
                part = &part.operands()[position];
            }
        }
    }
    let mut found = HashSet::new();
    program.bodies().for_each(|body| search(body, program, summaries, &mut found));
    found
}

/// Runs once it is known which parameters are borrowed.
pub fn hand_on(program: &mut Program, summaries: &Summaries) {
    let params = program.parameter_lists();
    let receivers = program.routines.iter().filter_map(|routine| routine.receiver()).collect();
    // After a fault, an epilogue would find the place empty.
    let may_take = program.epilogue.is_none();
    program.for_each_body(|body, vars| {
        Trips { params: &params, receivers: &receivers, summaries, vars, may_take }.block(body);
    });
}

/// The place that the value of `stmt` is made from and goes back to, and the [way](way_to) to it.
fn trip<'s>(stmt: &'s Stmt, rest: &'s [Stmt], summaries: &Summaries, vars: &Vars) -> Option<(&'s Expr, Vec<usize>)> {
    let (holder, value) = match &stmt.kind {
        StmtKind::Assign(place, value) => match way_to(place, value) {
            Some(way) => return (!way.is_empty()).then_some((place, way)),
            None => (place.var()?, value),
        },
        StmtKind::Let(var, Some(value)) => (*var, value),
        _ => return None,
    };
    let is_simple = |stmt: &&Stmt| {
        matches!(stmt.kind, StmtKind::Let(..) | StmtKind::Assign(..) | StmtKind::Modify(..) | StmtKind::Eval(_))
    };
    let mut near = rest.iter().take(MAX_DELAY).take_while(is_simple).enumerate().filter(|_| value.ty.can_grow());
    let (delay, place, way) = near.find_map(|(delay, later)| match &later.kind {
        StmtKind::Assign(place, back) if back.var() == Some(holder) => Some((delay, place, way_to(place, value)?)),
        _ => None,
    })?;
    let (meanwhile, finding) = (summaries.of_block(&rest[..delay], vars), summaries.of_expr(place, vars));
    let changed = VarSet::of_place(place, vars);
    let mut jumps = false;
    visit_stmts(&rest[..delay], &mut |stmt| jumps |= !is_simple(&stmt));
    let is_unseen = !meanwhile.reads.meets(&changed) && !meanwhile.writes.meets(&finding.reads) && !jumps;
    (is_unseen && !place.mentions(holder) && !vars[holder].is_global()).then_some((place, way))
}

/// The operands to follow from `value` down to `place`, through operations that keep them.
fn way_to(place: &Expr, value: &Expr) -> Option<Vec<usize>> {
    if !value.ty.can_grow() || !place.ty.can_grow() {
        return None;
    }
    if value.same_as(place) {
        return Some(Vec::new());
    }
    let mut kept = value.operands().iter().enumerate().filter(|&(position, _)| keeps(value, position));
    kept.find_map(|(position, operand)| Some([vec![position], way_to(place, operand)?].concat()))
}

/// Whether the result of `value` may be made of the operand at `position`, with no copy.
pub fn keeps(value: &Expr, position: usize) -> bool {
    match &value.kind {
        ExprKind::Op(Op::Concat | Op::Union | Op::OnBehalf, _) => position == 0,
        ExprKind::Op(op, _) => op.keeps_operand(position),
        kind => matches!(kind, ExprKind::Call(..)),
    }
}

struct Trips<'a> {
    params: &'a [Vec<VarId>],
    receivers: &'a HashSet<VarId>,
    summaries: &'a Summaries,
    vars: &'a mut Vars,
    may_take: bool,
}

impl Trips<'_> {
    fn block(&mut self, block: &mut Block) {
        let mut rest = std::mem::take(block).into_iter();
        while let Some(mut stmt) = rest.next() {
            stmt.blocks_mut().into_iter().for_each(|inner| self.block(inner));
            let found = trip(&stmt, rest.as_slice(), self.summaries, self.vars);
            let Some((place, way)) = found.map(|(place, way)| (place.clone(), way)) else {
                block.push(stmt);
                continue;
            };
            replace(stmt, block, |mut stmt, out| {
                let value = stmt.exprs_mut().pop().expect("a trip starts with a value");
                let is_local = place.var().is_some_and(|var| matches!(self.vars[var].storage, Storage::Local));
                if is_local {
                    self.clear_the_way(&place, &way, value, out);
                } else if self.may_take && self.clear_the_way(&place, &way, value, out) {
                    let old = way.iter().fold(value, |part, &position| &mut part.operands_mut()[position]);
                    *old = old.take().moved_out();
                }
                out.push(stmt);
            });
        }
    }

    /// Whether nothing else looks at the place meanwhile. Other arguments that do are evaluated beforehand, in `setup`.
    fn clear_the_way(&mut self, place: &Expr, way: &[usize], value: &mut Expr, setup: &mut Block) -> bool {
        let changed = VarSet::of_place(place, self.vars);
        let (mut others, mut callees, mut part) = (Effects::default(), Effects::default(), &*value);
        for &position in way {
            if let ExprKind::Call(callee, arguments) = &part.kind {
                let params = &self.params[callee.0 as usize];
                if !matches!(self.vars[params[position]].storage, Storage::Local) {
                    return false;
                }
                callees.extend(&self.summaries.of(*callee).effects);
                // A method looks at its record while it runs.
                if self.receivers.contains(&params[0]) {
                    callees.extend(&self.summaries.of_expr(&arguments[0], self.vars));
                }
            }
            let beside = part.operands().iter().enumerate().filter(|&(at, _)| at != position);
            beside.for_each(|(_, other)| others.extend(&self.summaries.of_expr(other, self.vars)));
            part = &part.operands()[position];
        }
        let finding = self.summaries.of_expr(place, self.vars);
        if !place.is_place()
            || callees.reads.meets(&changed)
            || callees.writes.meets(&finding.reads)
            || finding.conflicts_with(&others)
        {
            return false;
        }
        // In C, the value has no owner until it arrives, so nothing may run beside it that could free it.
        if !others.reads.meets(&changed) && others.writes.is_empty() {
            return true;
        }
        let is_steady = |operand: &Expr| {
            operand.literal().is_some()
                || (others.writes.is_empty() && operand.var().is_some_and(|var| Some(var) != place.root()))
        };
        let can_hoist = match &value.kind {
            // A record that a method is called on cannot be copied.
            ExprKind::Call(callee, arguments) => {
                !self.receivers.contains(&self.params[callee.0 as usize][0]) || is_steady(&arguments[0])
            }
            _ => true,
        };
        // What is hoisted overtakes the operations further down the way, so nothing may be able to tell.
        let below = way.iter().scan(&*value, |part, &position| {
            *part = &part.operands()[position];
            Some(*part)
        });
        let is_unseen = |part: &Expr| match &part.kind {
            ExprKind::Call(callee, _) => {
                let is_method = self.receivers.contains(&self.params[callee.0 as usize][0]);
                !is_method && !self.summaries.of(*callee).effects.is_ordered_with(&others)
            }
            _ => matches!(part.op(), Some(Op::Concat | Op::Join)),
        };
        if !can_hoist || !below.take(way.len() - 1).all(is_unseen) || value.any(|part| part.lent().is_some()) {
            return false;
        }
        self.hoist_beside(value, way, &is_steady, finding.is_ordered_with(&others), setup);
        true
    }

    /// With `checks_place`, the place at the end of the way is still found in its turn.
    fn hoist_beside(
        &mut self,
        value: &mut Expr,
        way: &[usize],
        is_steady: &impl Fn(&Expr) -> bool,
        checks_place: bool,
        setup: &mut Block,
    ) {
        let Some((&kept, further)) = way.split_first() else {
            return setup.extend(checks_place.then(|| Stmt::look_for(value)));
        };
        let callee = if let ExprKind::Call(callee, _) = value.kind { Some(callee.0 as usize) } else { None };
        for (position, operand) in value.operands_mut().iter_mut().enumerate() {
            if position == kept {
                self.hoist_beside(operand, further, is_steady, checks_place, setup);
            } else if !is_steady(operand) {
                let hint = callee.map_or("value", |callee| &self.vars[self.params[callee][position]].name).to_owned();
                self.vars.spill(operand, &hint, setup);
            }
        }
    }
}
