//! Makes a constant collection once, as a global, where it is only ever looked into. As written, `{'a', 'e'}` or a routine's
//! list of names is built each time that it is reached.

use std::collections::HashMap;

use super::unchanged::{LONGEST_TABLE, changed_variables};
use crate::ir::analysis::constants::evaluate;
use crate::ir::rewrite::rewrite_stmts;
use crate::ir::{Block, Expr, Op, Program, StmtKind, Storage, Type, VarId, Vars, visit_exprs, visit_exprs_mut};

pub fn make_constants_once(program: &mut Program) {
    // It may run before the declarations have.
    if program.epilogue.is_some() {
        return;
    }
    let (other_uses, changed, mut hoisted) = (other_uses(program), changed_variables(program), Block::new());
    program.for_each_body(|body, vars| {
        rewrite_stmts(body, &mut |stmt, out| match &stmt.kind {
            StmtKind::Let(var, Some(value))
                if matches!(vars[*var].storage, Storage::Local)
                    && other_uses.get(var) == Some(&0)
                    && !changed.contains(var)
                    && is_worth_it(value, vars) =>
            {
                hoisted.push(stmt)
            }
            _ => out.push(stmt),
        });
        visit_exprs_mut(body, &mut |expr| {
            if is_a_look(expr) && is_worth_it(&expr.operands()[0], vars) {
                vars.spill(&mut expr.operands_mut()[0], "constant", &mut hoisted);
            }
        });
    });
    for stmt in &hoisted {
        if let StmtKind::Let(var, Some(value)) = &stmt.kind {
            program.vars[*var].storage = Storage::Global(Expr::default_of(&value.ty, value.span, value.line));
        }
    }
    program.main.splice(..0, hoisted);
}

/// For each variable that is mentioned, how often that is not for a [look](is_a_look).
fn other_uses(program: &Program) -> HashMap<VarId, isize> {
    let mut uses = HashMap::new();
    for body in program.bodies() {
        visit_exprs(body, &mut |expr| {
            let is_innermost = is_a_look(expr) && !is_a_look(&expr.operands()[0]);
            let looked_into = expr.operands().first().filter(|_| is_innermost).and_then(Expr::root);
            looked_into.into_iter().for_each(|var| *uses.entry(var).or_default() -= 1);
            expr.var().into_iter().for_each(|var| *uses.entry(var).or_default() += 1);
        });
    }
    uses
}

/// Whether it reads something out of its first operand that is no second name for any part of that.
fn is_a_look(expr: &Expr) -> bool {
    matches!(expr.op(), Some(Op::Length | Op::Contains | Op::Index | Op::Field(_))) && !expr.ty.holds_array()
}

/// A short array of numbers is left to become a table, or flat.
fn is_worth_it(value: &Expr, vars: &Vars) -> bool {
    fn size(value: &Expr, vars: &Vars) -> Option<usize> {
        match value.op() {
            Some(Op::Array | Op::Set | Op::Record(_)) => value.operands().iter().map(|part| size(part, vars)).sum(),
            _ => evaluate(value, vars).map(|_| 1),
        }
    }
    let allocates = || value.ty.contains(&|ty| matches!(ty, Type::Text | Type::Set(_)));
    matches!(value.op(), Some(Op::Array | Op::Set))
        && size(value, vars).is_some_and(|size| size > LONGEST_TABLE || (size > 0 && allocates()))
}
