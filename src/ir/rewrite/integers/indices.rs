//! A float that has just served as an index is whole and small, wherever it came from.
//!
//! That ends the cycle in `child = 2 * i + 1; … heap[child] …; i = child`, where no range would otherwise hold.

use std::collections::HashSet;

use crate::ir::builtin::WHOLE;
use crate::ir::{Block, Expr, ExprKind, Op, Stmt, StmtKind, Type, VarId, visit_stmts};

/// Remembering more would make a long routine quadratic.
const MAX_KNOWN: usize = 8;

/// Turns each such value that is stored in a variable into an integer and back, which [`marked`] recognises.
pub fn mark_stores(body: &mut Block, exposed: &HashSet<VarId>) {
    mark(body, Vec::new(), exposed);
}

/// The float that `expr` is a mark around.
pub fn marked(expr: &Expr) -> Option<&Expr> {
    expr.operands().first().filter(|_| expr.op() == Some(&Op::Convert) && expr.ty == Type::Float).and_then(made_whole)
}

fn made_whole(index: &Expr) -> Option<&Expr> {
    index.operands().first().filter(|_| index.op() == Some(&Op::Builtin(&WHOLE)))
}

fn mark(block: &mut Block, mut known: Vec<VarId>, exposed: &HashSet<VarId>) {
    for stmt in block {
        if !known.is_empty() {
            forget_changed(stmt, exposed, &mut known);
        }
        match &mut stmt.kind {
            StmtKind::Let(_, Some(value)) => mark_value(value, &known),
            StmtKind::Assign(place, value) if place.var().is_some() => mark_value(value, &known),
            _ => {}
        }
        if let StmtKind::If(branches, otherwise) = &mut stmt.kind {
            for branch in branches {
                let mut inside = known.clone();
                learn(&branch.condition, true, &mut inside);
                mark(&mut branch.body, inside, exposed);
            }
            mark(otherwise, known.clone(), exposed);
        } else {
            stmt.blocks_mut().into_iter().for_each(|inner| mark(inner, known.clone(), exposed));
        }
        let surely_evaluated = if stmt.blocks().is_empty() { 2 } else { usize::from(!stmt.is_loop()) };
        let before = known.len();
        stmt.exprs().into_iter().take(surely_evaluated).for_each(|expr| learn(expr, false, &mut known));
        if known.len() > before {
            forget_changed(stmt, exposed, &mut known);
            known.drain(..known.len().saturating_sub(MAX_KNOWN));
        }
    }
}

fn mark_value(value: &mut Expr, known: &[VarId]) {
    if value.var().is_some_and(|var| known.contains(&var)) {
        *value = value.take().wrapped(Op::Builtin(&WHOLE), Type::Int64).wrapped(Op::Convert, Type::Float);
    }
}

/// `exposed` are those that any call may change.
pub fn forget_changed<T: Copy + Into<VarId>>(stmt: &Stmt, exposed: &HashSet<VarId>, known: &mut Vec<T>) {
    visit_stmts(std::slice::from_ref(stmt), &mut |inner| {
        let has_call = || inner.exprs().iter().any(|expr| expr.any(|part| matches!(part.kind, ExprKind::Call(..))));
        let is_changed = |var: VarId| inner.target() == Some(var) || (exposed.contains(&var) && has_call());
        known.retain(|&fact| !is_changed(fact.into()));
    });
}

/// Adds the variables that are sure to have been indices once `expr` has a value, which may be known to be true.
fn learn(expr: &Expr, is_true: bool, known: &mut Vec<VarId>) {
    // What `i++` or a call does in the middle of an expression is not followed.
    if expr.is_repeatable() {
        learn_from_operands(expr, is_true, known);
    }
}

fn learn_from_operands(expr: &Expr, is_true: bool, known: &mut Vec<VarId>) {
    if let (Some(Op::Index), [_, index]) = (expr.op(), expr.operands()) {
        known.extend(made_whole(index).and_then(Expr::var));
    }
    let all_are_true = is_true && expr.op() == Some(&Op::And);
    let evaluated = if matches!(expr.op(), Some(Op::And | Op::Or)) && !all_are_true { 1 } else { usize::MAX };
    expr.operands().iter().take(evaluated).for_each(|operand| learn_from_operands(operand, all_are_true, known));
}
