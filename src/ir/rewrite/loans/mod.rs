//! Makes every parameter that is [copied back](Storage::CopiedBack) a plain one or a loan.
//!
//! One that is never changed is plain. Any other is lent: its argument itself where nothing can tell,
//! and [a copy](copies) elsewhere. The variables that a nested routine [captures] are such parameters too.
//! So are [those that are their argument](references), once no two can overlap. Neither kind is ever copied.

mod captures;
mod copies;
mod references;

use std::collections::{HashMap, HashSet};

use super::Abilities;
use super::globals::localise_untouched;
use crate::ir::analysis::contagion::Contagion;
use crate::ir::{
    Access, Expr, ExprKind, Op, Program, Stmt, StmtKind, Storage, Type, VarId, visit_exprs, visit_exprs_mut,
    visit_stmts,
};
pub use captures::exposed_to_calls;

pub fn settle(program: &mut Program, abilities: &Abilities) {
    let captures = captures::make_parameters(program);
    let mut exact = references::separate(program);
    exact.extend(captures.keys());
    if !program.vars.iter().any(|(_, var)| matches!(var.storage, Storage::CopiedBack)) {
        return;
    }
    let params = program.parameter_lists();
    program.for_each_body(|body, _| drop_overwritten_loans(body, &exact, &params));
    let (changed, given_a_place) = (changed(program, &captures, Expr::root), given_a_place(program));
    for (id, var) in program.vars.iter_mut().filter(|(_, var)| matches!(var.storage, Storage::CopiedBack)) {
        let is_lent = changed.contains(&id) && given_a_place.contains(&id);
        var.storage = if is_lent { Storage::Lent(Access::Whole) } else { Storage::Local };
    }
    match_arguments(program, &params);
    // A local is easier to lend than a global.
    localise_untouched(program, |var| !var.is_read_only);
    copies::add(program, &params, &exact, abilities);

    let replaced = self::changed(program, &HashMap::new(), Expr::var);
    for (id, var) in program.vars.iter_mut() {
        if var.is_lent() && matches!(var.ty, Type::Array(_)) && !replaced.contains(&id) {
            var.storage = Storage::Lent(Access::Elements);
        }
    }
    match_arguments(program, &params);
}

/// In `x = f(x)`, nothing sees what is copied back. Passed by value, `x` can be moved there and back.
fn drop_overwritten_loans(block: &mut [Stmt], exact: &HashSet<VarId>, params: &[Vec<VarId>]) {
    for stmt in block {
        stmt.blocks_mut().into_iter().for_each(|inner| drop_overwritten_loans(inner, exact, params));
        let StmtKind::Assign(place, Expr { kind: ExprKind::Call(callee, arguments), .. }) = &mut stmt.kind else {
            continue;
        };
        for (argument, param) in arguments.iter_mut().zip(&params[callee.0 as usize]) {
            let is_overwritten = argument.lent().is_some_and(|lent| lent.same_as(place)) && place.indices().is_empty();
            if is_overwritten && place.ty.can_grow() && !exact.contains(param) {
                *argument = argument.operands_mut()[0].take();
            }
        }
    }
}

/// Makes each argument that is lent agree with its parameter.
fn match_arguments(program: &mut Program, params: &[Vec<VarId>]) {
    program.for_each_body(|body, vars| {
        visit_exprs_mut(body, &mut |expr| {
            let ExprKind::Call(callee, arguments) = &mut expr.kind else { return };
            for (argument, &param) in arguments.iter_mut().zip(&params[callee.0 as usize]) {
                match (&mut argument.kind, &vars[param].storage) {
                    (ExprKind::Op(Op::Lend(access), _), Storage::Lent(wanted)) => *access = *wanted,
                    (ExprKind::Op(Op::Lend(_), place), _) => *argument = place.remove(0),
                    _ => {}
                }
            }
        })
    });
}

/// Calls `action` on each place that is lent, with the parameter that it is for, if any.
fn visit_loans(program: &Program, mut action: impl FnMut(&Expr, Option<VarId>)) {
    for body in program.bodies() {
        visit_exprs(body, &mut |expr| {
            for (position, place) in expr.operands().iter().enumerate().filter_map(|(at, it)| Some((at, it.lent()?))) {
                match expr.kind {
                    ExprKind::Call(callee, _) => action(place, Some(program.routine(callee).params[position])),
                    // A copy is lent just as it is made.
                    ExprKind::After(..) => {}
                    _ => action(place, None),
                }
            }
        });
    }
}

fn given_a_place(program: &Program) -> HashSet<VarId> {
    let mut params = HashSet::new();
    visit_loans(program, |_, param| params.extend(param));
    params
}

/// The variables that `affected` finds in a place that is changed, also by a routine that it is lent to.
/// A nested routine changes what it captures even if it is never called.
fn changed(
    program: &Program,
    captures: &HashMap<VarId, VarId>,
    affected: fn(&Expr) -> Option<VarId>,
) -> HashSet<VarId> {
    let mut changed = Contagion::default();
    captures.iter().for_each(|(&param, &outer)| changed.connect(param, outer));
    program.bodies().for_each(|body| visit_stmts(body, &mut |stmt| changed.infect(stmt.place().and_then(affected))));
    visit_loans(program, |place, param| match (param, affected(place)) {
        (Some(param), Some(var)) => changed.connect(param, var),
        (None, var) => changed.infect(var),
        _ => {}
    });
    changed.spread()
}
