//! Copies a small routine that takes or gives an array for each of its few calls, so that their arrays do not mix.

use std::collections::HashMap;

use crate::ir::analysis::effects::Summaries;
use crate::ir::{
    Expr, ExprKind, Program, Routine, RoutineId, Storage, Type, declarations, rename_declarations, visit_exprs,
    visit_exprs_mut,
};

const MOST_CALLS: usize = 4;
/// In expressions: of one routine, and of all the copies together, which the target's compiler must get through.
const LARGEST_ROUTINE: usize = 200;
const BUDGET: usize = 2000;
/// What the copies of one round call is copied in the next.
const ROUNDS: usize = 2;

pub fn give_each_call_its_own(program: &mut Program, summaries: &mut Summaries) {
    let mut budget = BUDGET;
    for _ in 0..ROUNDS {
        let (originals, mut spare) = (program.routines.len(), Vec::new());
        for (id, calls) in program.routine_ids().zip(count_calls(program)) {
            let cost = cost_of_copies(program, id, calls).filter(|&cost| cost <= budget);
            let cost = cost.filter(|_| summaries.of(id).recursion.is_none());
            budget -= cost.unwrap_or(0);
            let copies = (1..cost.map_or(0, |_| calls)).map(|_| copy(program, id, summaries));
            spare.push(Vec::from_iter(copies));
        }
        for body in program.routines[..originals].iter_mut().map(|it| &mut it.body).chain([&mut program.main]) {
            visit_exprs_mut(body, &mut |expr| {
                if let ExprKind::Call(callee, _) = &mut expr.kind {
                    *callee = spare[callee.0 as usize].pop().unwrap_or(*callee);
                }
            });
        }
    }
}

fn count_calls(program: &Program) -> Vec<usize> {
    let mut calls = vec![0; program.routines.len()];
    for body in program.bodies() {
        visit_exprs(body, &mut |expr| {
            if let ExprKind::Call(callee, _) = expr.kind {
                calls[callee.0 as usize] += 1;
            }
        });
    }
    calls
}

fn cost_of_copies(program: &Program, id: RoutineId, calls: usize) -> Option<usize> {
    let routine = program.routine(id);
    let mut types = routine.params.iter().map(|&param| &program.vars[param].ty).chain([&routine.result]);
    let is_candidate = routine.membership.is_none() && types.any(|ty| matches!(ty, Type::Array(_)));
    (is_candidate && (2..=MOST_CALLS).contains(&calls)).then_some(())?;
    let mut size = 0;
    visit_exprs(&routine.body, &mut |_| size += 1);
    (size <= LARGEST_ROUTINE).then_some(size * (calls - 1))
}

fn copy(program: &mut Program, id: RoutineId, summaries: &mut Summaries) -> RoutineId {
    let (mut routine, vars): (Routine, _) = (program.routine(id).clone(), &mut program.vars);
    let mut locals = routine.params.clone();
    declarations(&routine.body, &mut |var| locals.push(var));
    let renamed: HashMap<_, _> = locals.iter().map(|&var| (var, vars.add(vars[var].clone()))).collect();
    let mut rename = |expr: &mut Expr| {
        if let ExprKind::Var(var) | ExprKind::Move(var) = &mut expr.kind {
            *var = *renamed.get(var).unwrap_or(var);
        }
    };
    for local in &locals {
        if let Storage::Constant(value, _) = &mut vars[renamed[local]].storage {
            value.visit_mut(&mut rename);
        }
    }
    visit_exprs_mut(&mut routine.body, &mut rename);
    rename_declarations(&mut routine.body, &mut |var| *var = renamed[var]);
    routine.params.iter_mut().for_each(|param| *param = renamed[param]);
    program.routines.push(routine);
    summaries.add_copy_of(id);
    RoutineId(program.routines.len() as u32 - 1)
}
