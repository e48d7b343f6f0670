//! Puts `Descend` in each recursive routine, as late as it can be, so that a base case costs nothing.

use crate::ir::analysis::effects::Summaries;
use crate::ir::{Block, Expr, ExprKind, Program, RoutineId, Stmt, StmtKind, visit_exprs};
use crate::source::Line;

pub fn count_calls(program: &mut Program, summaries: &Summaries) {
    // A cycle may go through what the compiler wrote.
    let may_lead_back = |id: RoutineId| summaries.of(id).recursion.is_some() || program.routine(id).blames_caller;
    let leads_back = Vec::from_iter(program.routine_ids().map(may_lead_back));
    let recurses = |expr: &Expr| matches!(expr.kind, ExprKind::Call(callee, _) if leads_back[callee.0 as usize]);
    for id in program.routine_ids() {
        if let Some(line) = summaries.of(id).recursion {
            guard(&mut program.routines[id.0 as usize].body, line, &recurses);
        }
    }
}

fn guard(block: &mut Block, line: Line, recurses: &impl Fn(&Expr) -> bool) {
    let has_call = |stmt: &Stmt| {
        let mut found = false;
        visit_exprs(std::slice::from_ref(stmt), &mut |expr| found |= recurses(expr));
        found
    };
    let Some(first) = block.iter().position(has_call) else { return };
    let is_only_choice = matches!(block[first].kind, StmtKind::If(..) | StmtKind::Switch(_))
        && !block[first].exprs().into_iter().any(|condition| condition.any(recurses))
        && !block[first + 1..].iter().any(has_call);
    if is_only_choice {
        block[first].blocks_mut().into_iter().for_each(|arm| guard(arm, line, recurses));
    } else {
        block.insert(first, Stmt::new(line, StmtKind::Descend));
    }
}
