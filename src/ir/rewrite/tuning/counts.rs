//! Leaves unchecked the steps of a 64-bit variable that only ever moves a little from a small start. It would take years to
//! overflow. With no fault to keep, compilers can turn the tests around such steps into arithmetic or into a table.

use std::collections::HashSet;

use super::formulas::proven;
use crate::ir::analysis::contagion::Contagion;
use crate::ir::rewrite::counting::{SMALL_START, SMALL_STEP};
use crate::ir::rewrite::rewrite_stmts;
use crate::ir::{Expr, ExprKind, Op, Program, StmtKind, Type, Value, VarId, visit_exprs, visit_stmts};

pub fn step_unchecked(program: &mut Program) {
    let large = large_variables(program);
    program.for_each_body(|body, _| {
        rewrite_stmts(body, &mut |mut stmt, out| {
            if let StmtKind::Assign(count, sum) = &mut stmt.kind
                && count.var().is_some_and(|var| !large.contains(&var))
                && stepped(sum).is_some_and(|start| start.same_as(count))
            {
                *sum = proven(sum.take());
            }
            out.push(stmt);
        })
    });
}

/// The `x` of `x + 1` or `x - 1`.
fn stepped(sum: &Expr) -> Option<&Expr> {
    match (sum.op()?, sum.operands()) {
        (Op::Add | Op::Subtract, [start, step]) if sum.ty == Type::Int64 && is_within(step, SMALL_STEP) => Some(start),
        _ => None,
    }
}

fn is_within(number: &Expr, size: i64) -> bool {
    match (number.literal(), number.op(), number.operands()) {
        (Some(Value::Int(value)), ..) => (-size..=size).contains(value),
        // The step of a tally.
        (_, Some(Op::Proven), [inner]) => is_within(inner, size),
        (_, Some(Op::Multiply), [holds, step]) => {
            holds.op() == Some(&Op::Convert) && holds.operands()[0].ty == Type::Bool && is_within(step, size)
        }
        _ => false,
    }
}

/// The variables that may be given anything but a small number, or a step from a variable that is not one of these.
fn large_variables(program: &Program) -> HashSet<VarId> {
    let (mut large, mut stores) = (Contagion::default(), Vec::new());
    for (id, var) in program.vars.iter() {
        stores.extend(var.initial_value().map(|value| (id, value)));
    }
    for body in program.bodies() {
        visit_stmts(body, &mut |stmt| match &stmt.kind {
            StmtKind::Let(var, Some(value)) => stores.push((*var, value)),
            StmtKind::Assign(Expr { kind: ExprKind::Var(var), .. }, value) => stores.push((*var, value)),
            StmtKind::Count(count) if count.step.abs() <= SMALL_STEP => stores.push((count.var, &count.from)),
            StmtKind::Count(count) => large.infect([count.var]),
            _ => {}
        });
        visit_exprs(body, &mut |expr| {
            large.infect(expr.lent().and_then(Expr::var));
            if let ExprKind::Call(callee, arguments) = &expr.kind {
                stores.extend(program.routine(*callee).params.iter().copied().zip(arguments));
            }
        });
    }
    for (var, value) in stores.into_iter().filter(|(_, value)| value.ty == Type::Int64) {
        let start = stepped(value).unwrap_or(value);
        match start.var() {
            Some(source) => large.connect(source, var),
            None if is_within(start, SMALL_START) || start.op() == Some(&Op::Length) => {}
            None => large.infect([var]),
        }
    }
    large.spread()
}
