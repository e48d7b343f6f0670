//! Puts its value in place of a local or a parameter that is only ever given one integer.

use std::collections::HashMap;

use crate::ir::analysis::constants::integer;
use crate::ir::rewrite::tuning::unchanged::changed_variables;
use crate::ir::{Expr, ExprKind, Program, StmtKind, Storage, Value, VarId, visit_exprs, visit_exprs_mut, visit_stmts};

/// Each takes a value through one more variable.
const ROUNDS: usize = 4;

pub fn propagate(program: &mut Program) {
    let changed = changed_variables(program);
    for _ in 0..ROUNDS {
        let (mut values, mut is_stirred) = (given_values(program), false);
        values.retain(|var, _| !changed.contains(var));
        program.for_each_body(|body, _| {
            visit_exprs_mut(body, &mut |expr| {
                if let Some(&Some(value)) = expr.var().and_then(|var| values.get(&var)) {
                    *expr = expr.with_value(Value::Int(value));
                    is_stirred = true;
                }
            })
        });
        if !is_stirred {
            return;
        }
    }
}

/// What each is declared or called with, if that is always the same.
fn given_values(program: &Program) -> HashMap<VarId, Option<i64>> {
    let (vars, mut values) = (&program.vars, HashMap::new());
    let mut give = |var: VarId, value: &Expr| {
        // A recursive routine may hand a parameter down as it is.
        if vars[var].ty.is_integer() && matches!(vars[var].storage, Storage::Local) && value.var() != Some(var) {
            let value = integer(value, vars);
            let so_far = values.entry(var).or_insert(value);
            *so_far = value.filter(|_| *so_far == value);
        }
    };
    for body in program.bodies() {
        visit_stmts(body, &mut |stmt| {
            if let StmtKind::Let(var, Some(value)) = &stmt.kind {
                give(*var, value);
            }
        });
        visit_exprs(body, &mut |expr| {
            if let ExprKind::Call(callee, arguments) = &expr.kind {
                program.routine(*callee).params.iter().zip(arguments).for_each(|(&param, value)| give(param, value));
            }
        });
    }
    values
}
