//! Copies a small routine that takes or gives an array for each of its few calls, so that their arrays do not mix.

use crate::ir::analysis::effects::Summaries;
use crate::ir::rewrite::tuning::copying::copy_routine;
use crate::ir::{ExprKind, Program, RoutineId, Type, expression_count, visit_exprs_mut};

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
        for (id, calls) in program.routine_ids().zip(program.call_counts()) {
            let cost = cost_of_copies(program, id, calls).filter(|&cost| cost <= budget);
            let cost = cost.filter(|_| summaries.of(id).recursion.is_none());
            budget -= cost.unwrap_or(0);
            let copies = (1..cost.map_or(0, |_| calls)).map(|_| copy_routine(program, id, summaries));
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

fn cost_of_copies(program: &Program, id: RoutineId, calls: usize) -> Option<usize> {
    let routine = program.routine(id);
    let mut types = routine.params.iter().map(|&param| &program.vars[param].ty).chain([&routine.result]);
    let is_candidate = routine.membership.is_none() && types.any(|ty| matches!(ty, Type::Array(_)));
    (is_candidate && (2..=MOST_CALLS).contains(&calls)).then_some(())?;
    let size = expression_count(&routine.body);
    (size <= LARGEST_ROUTINE).then_some(size * (calls - 1))
}
