//! For a compiler that never inlines a function into itself. A small recursive routine gets copies that call one another in
//! a ring, and those it does inline.

use crate::ir::analysis::effects::Summaries;
use crate::ir::rewrite::tuning::copying::copy_routine;
use crate::ir::{ExprKind, Inlining, Program, RoutineId, Stmt, expression_count, visit_exprs, visit_exprs_mut};

const COPIES: usize = 3;
const MOST_EXPRESSIONS: usize = 120;
const MOST_CALLS: usize = 3;

pub fn unroll(program: &mut Program, id: RoutineId, summaries: &mut Summaries) {
    let body = &program.routine(id).body;
    if expression_count(body) > MOST_EXPRESSIONS || !(1..=MOST_CALLS).contains(&calls_in(body, id)) {
        return;
    }
    // Each call would otherwise start by working out what dozens of inner loops share, though it reaches few of them.
    let multiplies_loops = body.iter().any(|stmt| stmt.is_loop() && calls_in(std::slice::from_ref(stmt), id) > 1);
    let copies = if multiplies_loops { 1 } else { COPIES };
    let ring = Vec::from_iter([id].into_iter().chain((0..copies).map(|_| copy_routine(program, id, summaries))));
    for (&member, &next) in ring.iter().zip(ring.iter().cycle().skip(1)) {
        let routine = &mut program.routines[member.0 as usize];
        routine.inlining = if member == id { Inlining::Never } else { Inlining::Always };
        visit_exprs_mut(&mut routine.body, &mut |expr| match &mut expr.kind {
            ExprKind::Call(callee, _) if *callee == id => *callee = next,
            _ => {}
        });
    }
}

fn calls_in(block: &[Stmt], id: RoutineId) -> usize {
    let mut calls = 0;
    visit_exprs(block, &mut |expr| {
        calls += usize::from(matches!(expr.kind, ExprKind::Call(callee, _) if callee == id))
    });
    calls
}
