//! Copies of routines, with variables of their own.

use std::collections::HashMap;

use crate::ir::analysis::effects::Summaries;
use crate::ir::{
    Expr, ExprKind, Program, RoutineId, Storage, VarId, declarations, rename_declarations, visit_exprs_mut,
};

/// The copy becomes the last routine. Its temporaries must have been settled.
pub fn copy_routine(program: &mut Program, id: RoutineId, summaries: &mut Summaries) -> RoutineId {
    let (mut routine, vars) = (program.routine(id).clone(), &mut program.vars);
    let mut locals = routine.params.clone();
    declarations(&routine.body, &mut |var| locals.push(var));
    let renamed: HashMap<_, _> = locals.iter().map(|&var| (var, vars.add(vars[var].clone()))).collect();
    let mut rename = |var: &mut VarId| *var = *renamed.get(var).unwrap_or(var);
    routine.params.iter_mut().for_each(rename);
    rename_declarations(&mut routine.body, &mut rename);
    let mut rename_use = |expr: &mut Expr| {
        if let ExprKind::Var(var) | ExprKind::Move(var) = &mut expr.kind {
            rename(var);
        }
    };
    visit_exprs_mut(&mut routine.body, &mut rename_use);
    for local in locals {
        let copy = &mut vars[renamed[&local]];
        copy.lender.iter_mut().for_each(rename);
        if let Storage::Constant(value, _) = &mut copy.storage {
            value.visit_mut(&mut rename_use);
        }
    }
    program.routines.push(routine);
    summaries.add_copy_of(id);
    RoutineId(program.routines.len() as u32 - 1)
}
