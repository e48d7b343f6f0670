//! Lets a value be built out of the variable that it replaces, even if it mentions that more than once:
//! `s = Stack { s.items + [x], s.size + 1 }`. A `return` replaces a parameter that is on a [round trip](super::round_trips),
//! or that it hands to the same routine: `return a + [length(a)]`, `return f(a + [last(a) + 1])`.

use std::collections::HashSet;

use super::rewrite_stmts;
use super::round_trips::keeps;
use crate::ir::analysis::effects::{Effects, Summaries};
use crate::ir::{Block, Expr, ExprKind, Op, Program, StmtKind, Storage, VarId, Vars};

pub fn reuse_variables(program: &mut Program, on_trip: &HashSet<VarId>, summaries: &Summaries) {
    let ids = program.routine_ids();
    let vars = &mut program.vars;
    for (id, routine) in ids.zip(&mut program.routines) {
        let is_own = |param: VarId| matches!(vars[param].storage, Storage::Local) && vars[param].ty.can_grow();
        for (position, param) in Vec::from_iter(routine.params.iter().copied().enumerate().filter(|it| is_own(it.1))) {
            rewrite_stmts(&mut routine.body, &mut |mut stmt, out| {
                if let StmtKind::Return(Some(value)) = &mut stmt.kind {
                    if let ExprKind::Call(callee, arguments) = &mut value.kind
                        && *callee == id
                        && arguments.iter().all(|argument| changes_nothing(argument, vars, summaries))
                    {
                        grow_argument_last(arguments, position, param, vars, out);
                    } else if on_trip.contains(&param) && changes_nothing(value, vars, summaries) {
                        grow_last(value, param, vars, out);
                        take_fields(value, param);
                    }
                }
                out.push(stmt);
            });
        }
    }
    // After a fault, an epilogue would find a field empty.
    if program.epilogue.is_none() {
        program.for_each_body(|body, vars| rebuild_records(body, vars, summaries));
    }
}

fn changes_nothing(value: &Expr, vars: &Vars, summaries: &Summaries) -> bool {
    summaries.of_expr(value, vars).writes.is_empty()
}

fn rebuild_records(block: &mut Block, vars: &Vars, summaries: &Summaries) {
    for stmt in block {
        stmt.blocks_mut().into_iter().for_each(|inner| rebuild_records(inner, vars, summaries));
        if let StmtKind::Assign(place, value) = &mut stmt.kind
            && let (Some(var), Some(Op::Record(_))) = (place.var(), value.op())
            && changes_nothing(value, vars, summaries)
            && !(vars[var].is_global() && summaries.calls(value, Effects::uses_globals))
        {
            take_fields(value, var);
        }
    }
}

/// Whether `value` is `param + more`, or the like.
fn grows(value: &Expr, param: VarId) -> bool {
    matches!(value.op(), Some(Op::Join | Op::Concat | Op::With | Op::Without | Op::Union))
        && value.operands()[0].var() == Some(param)
}

/// In `param + more`, works out `more` beforehand if that looks at `param`.
fn grow_last(value: &mut Expr, param: VarId, vars: &mut Vars, setup: &mut Block) {
    if grows(value, param) {
        let last = value.operands().iter().rposition(|operand| operand.mentions(param)).unwrap_or(0);
        work_out(&mut value.operands_mut()[1..=last], vars, setup);
    }
}

/// The same for the argument at `position`, and for the other arguments.
fn grow_argument_last(arguments: &mut [Expr], position: usize, param: VarId, vars: &mut Vars, setup: &mut Block) {
    let mut mentions = 0;
    arguments.iter().for_each(|it| it.visit(&mut |part| mentions += usize::from(part.var() == Some(param))));
    // Copying it for another parameter would cost as much.
    let is_kept_too = arguments.iter().any(|argument| argument.var() == Some(param));
    if !grows(&arguments[position], param) || mentions == 1 || is_kept_too {
        return;
    }
    for (at, argument) in arguments.iter_mut().enumerate() {
        if at == position {
            work_out(&mut argument.operands_mut()[1..], vars, setup);
        } else if argument.var().is_none() && argument.literal().is_none() {
            vars.spill(argument, "value", setup);
        }
    }
}

fn work_out(pieces: &mut [Expr], vars: &mut Vars, setup: &mut Block) {
    for more in pieces.iter_mut().filter(|more| more.literal().is_none()) {
        let is_wrapped = matches!((more.op(), more.operands()), (Some(Op::Array), [_]));
        vars.spill(if is_wrapped { &mut more.operands_mut()[0] } else { more }, "more", setup);
    }
}

/// Takes each field of `param` that `value` keeps, and mentions nowhere else.
fn take_fields(value: &mut Expr, param: VarId) {
    fn places(expr: &Expr, param: VarId, found: &mut Vec<Expr>) {
        if expr.root() == Some(param) {
            found.push(expr.clone());
            expr.indices().into_iter().for_each(|index| places(index, param, found));
        } else {
            expr.operands().iter().for_each(|operand| places(operand, param, found));
        }
    }
    fn take(expr: &mut Expr, param: VarId, all: &[Expr]) {
        if expr.root() == Some(param) {
            let is_field = expr.var().is_none() && expr.indices().is_empty() && expr.ty.can_grow();
            if is_field && all.iter().filter(|other| other.may_overlap(expr)).count() == 1 {
                *expr = expr.take().moved_out();
            }
        } else if expr.op().is_some() {
            for position in Vec::from_iter((0..expr.operands().len()).filter(|&position| keeps(expr, position))) {
                take(&mut expr.operands_mut()[position], param, all);
            }
        }
    }
    if matches!(value.op(), Some(Op::Record(_))) && !value.any(|part| matches!(part.kind, ExprKind::After(..))) {
        let mut all = Vec::new();
        places(value, param, &mut all);
        take(value, param, &all);
    }
}
