//! Decides where each variable lives.
//!
//! A constant whose value is known becomes a [`Storage::Constant`], and a global that no routine
//! touches a local of the main program. A global that stays one starts with its initial value
//! rather than its default, if nothing can tell the difference.

use super::Abilities;
use crate::ir::analysis::constants::{evaluate, is_constant};
use crate::ir::analysis::effects::{Effects, Summaries};
use crate::ir::analysis::faults::may_fault;
use crate::ir::{Expr, ExprKind, Op, Program, Stmt, StmtKind, Storage, Type, Var, VarId, Vars};

pub fn place_variables(program: &mut Program, abilities: &Abilities) {
    let summaries = Summaries::new(program);
    let in_routines = summaries.of_all_routines();
    let (vars, has_epilogue) = (&mut program.vars, program.epilogue.is_some());

    let mut so_far = Effects::default();
    for mut stmt in std::mem::take(&mut program.main) {
        so_far.extend(&summaries.of_block(std::slice::from_ref(&stmt), vars));
        let StmtKind::Let(var, Some(value)) = &stmt.kind else {
            program.main.push(stmt);
            continue;
        };
        let (var, is_global) = (*var, vars[*var].is_global());
        let is_unseen = !so_far.touches(var);
        let mut is_hoisted = is_unseen && make_constant(var, value, vars, abilities) && is_global;
        if vars[var].is_global() && in_routines.touches(var) {
            // An epilogue may look at it at any time.
            is_hoisted = is_unseen && !has_epilogue && is_closed(value, vars);
            if is_hoisted {
                vars[var].storage = Storage::Global(folded(value, vars));
            } else {
                stmt.kind = StmtKind::Assign(value.with(ExprKind::Var(var), value.ty.clone()), value.clone());
            }
        }
        if is_hoisted {
            vars[var].trivia = std::mem::take(&mut stmt.trivia);
        } else {
            program.main.push(stmt);
        }
    }

    localise(&mut program.vars, &in_routines, |_| true);
    program.for_each_body(|body, vars| make_local_constants(body, vars, abilities));
}

/// Makes the globals that no routine touches locals of the main program.
pub fn localise_untouched(program: &mut Program, is_wanted: impl Fn(&Var) -> bool) {
    let in_routines = Summaries::new(program).of_all_routines();
    localise(&mut program.vars, &in_routines, is_wanted);
}

fn localise(vars: &mut Vars, in_routines: &Effects, is_wanted: impl Fn(&Var) -> bool) {
    for (id, var) in vars.iter_mut() {
        if var.is_global() && !in_routines.touches(id) && is_wanted(var) {
            var.storage = Storage::Local;
        }
    }
}

fn make_local_constants(block: &[Stmt], vars: &mut Vars, abilities: &Abilities) {
    for stmt in block {
        if let StmtKind::Let(var, Some(value)) = &stmt.kind {
            make_constant(*var, value, vars, abilities);
        }
        stmt.blocks().into_iter().for_each(|inner| make_local_constants(inner, vars, abilities));
    }
}

fn make_constant(var: VarId, value: &Expr, vars: &mut Vars, abilities: &Abilities) -> bool {
    let is_simple = value.ty.is_number() || matches!(value.ty, Type::Bool | Type::Char);
    let is_constant = vars[var].is_read_only && (is_simple || abilities.has_rich_constants) && is_constant(value, vars);
    if is_constant {
        vars[var].storage = Storage::Constant(folded(value, vars), evaluate(value, vars));
    }
    is_constant
}

/// `value` with only what any target can compute in a constant. Plain arithmetic is kept as it was written.
fn folded(value: &Expr, vars: &Vars) -> Expr {
    let is_arithmetic = |expr: &Expr| match expr.op() {
        Some(Op::Divide | Op::Convert) => !may_fault(expr, vars),

        Some(op) => matches!(op, Op::Add | Op::Subtract | Op::Multiply | Op::Negate),
        None => expr.ty != Type::Text,
    };
    match evaluate(value, vars) {
        Some(known) if value.any(|expr| !is_arithmetic(expr)) => value.with_value(known),
        Some(_) => value.clone(),
        None => {
            let mut aggregate = value.clone();
            aggregate.operands_mut().iter_mut().for_each(|part| *part = folded(part, vars));
            aggregate
        }
    }
}

/// Whether `value` is built of constants alone, and cannot fault.
fn is_closed(value: &Expr, vars: &Vars) -> bool {
    match value.op() {
        Some(Op::Array | Op::Share | Op::Set | Op::Record(_) | Op::Repeat | Op::NameFile) => {
            !may_fault(value, vars) && value.operands().iter().all(|part| is_closed(part, vars))
        }
        _ => matches!(value.kind, ExprKind::Default) || evaluate(value, vars).is_some(),
    }
}
