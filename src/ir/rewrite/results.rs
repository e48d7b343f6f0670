//! Lets a function build its result out of a parameter that is on a [round trip](super::round_trips), even if the `return`
//! mentions that more than once: `return a + [length(a)]`, `return Stack { s.items + [x], s.size + 1 }`.

use std::collections::HashSet;

use super::rewrite_stmts;
use super::round_trips::keeps;
use crate::ir::analysis::effects::Summaries;
use crate::ir::{Block, Expr, ExprKind, Op, Program, StmtKind, Storage, VarId, Vars};

pub fn reuse_parameters(program: &mut Program, on_trip: &HashSet<VarId>, summaries: &Summaries) {
    let vars = &mut program.vars;
    for routine in &mut program.routines {
        let is_own = |param: &&VarId| on_trip.contains(param) && matches!(vars[**param].storage, Storage::Local);
        for param in Vec::from_iter(routine.params.iter().filter(is_own).copied()) {
            rewrite_stmts(&mut routine.body, &mut |mut stmt, out| {
                if let StmtKind::Return(Some(value)) = &mut stmt.kind
                    && summaries.of_expr(value, vars).writes.is_empty()
                {
                    grow_last(value, param, vars, out);
                    take_fields(value, param);
                }
                out.push(stmt);
            });
        }
    }
}

/// In `param + more`, works out `more` beforehand if that looks at `param`.
fn grow_last(value: &mut Expr, param: VarId, vars: &mut Vars, setup: &mut Block) {
    let ExprKind::Op(Op::Join | Op::Concat | Op::With | Op::Without | Op::Union, operands) = &mut value.kind else {
        return;
    };
    let Some(last) = operands.iter().rposition(|operand| operand.mentions(param)) else { return };
    if operands[0].var() != Some(param) {
        return;
    }
    for more in operands[1..=last].iter_mut().filter(|more| more.literal().is_none()) {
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
