//! Has the loops that make linked cells free those that only each other keep alive, which counting never does.
//!
//! The runtimes tell what is held from outside by the counts alone. So they may look only where every pointer is counted,
//! and no cell is open to be changed: between the statements of a routine whose callers are in the middle of nothing.

use std::collections::HashSet;

use crate::ir::analysis::contagion::Contagion;
use crate::ir::builtin::COLLECT_CYCLES;
use crate::ir::rewrite::rewrite_stmts;
use crate::ir::{
    CellId, Count, Expr, ExprKind, Loop, Op, Program, RoutineId, Stmt, StmtKind, Type, visit_exprs, visit_stmts,
};

/// Rust's runtime has a pool for each.
const MOST_KINDS: usize = 63;

/// A routine, or the main program.
type Body = Option<RoutineId>;

pub fn collect_in_loops(program: &mut Program) {
    let kinds = kinds_that_may_cycle(program);
    if kinds.is_empty() {
        return;
    }
    let is_new = |expr: &Expr| expr.op() == Some(&Op::New) && expr.ty.cell().is_some_and(|kind| kinds.contains(&kind));
    let (mut makers, mut unsettled) = (Contagion::<Body>::default(), Contagion::<Body>::default());
    let names = Vec::from_iter(program.routine_ids().map(Some).chain([None]));
    for (&name, body) in names.iter().zip(program.bodies()) {
        visit_exprs(body, &mut |expr| {
            makers.infect(is_new(expr).then_some(name));
            if let ExprKind::Call(callee, _) = expr.kind {
                makers.connect(Some(callee), name);
                unsettled.connect(name, Some(callee));
            }
        });
        visit_stmts(body, &mut |stmt| unsettled_calls(stmt, &kinds, &mut |callee| unsettled.infect([Some(callee)])));
    }
    let (makers, unsettled) = (makers.spread(), unsettled.spread());

    let makes =
        |expr: &Expr| is_new(expr) || matches!(expr.kind, ExprKind::Call(callee, _) if makers.contains(&Some(callee)));
    let (mut names, mut is_collected) = (names.into_iter(), false);
    program.for_each_body(|body, _| {
        if names.next().is_some_and(|name| unsettled.contains(&name)) {
            return;
        }
        rewrite_stmts(body, &mut |mut stmt, out| {
            if let StmtKind::Loop(Loop { body, .. }) | StmtKind::Count(Count { body, .. }) = &mut stmt.kind {
                let mut makes_cells = false;
                visit_exprs(body, &mut |expr| makes_cells |= makes(expr));
                body.splice(..0, makes_cells.then(|| Stmt::running(stmt.line, &COLLECT_CYCLES)));
                is_collected |= makes_cells;
            }
            out.push(stmt);
        });
    });
    if is_collected {
        program.collected = kinds;
    }
}

/// A cycle leads back to its own kind, and is closed by storing a pointer in a cell that is already there.
fn kinds_that_may_cycle(program: &Program) -> Vec<CellId> {
    fn targets(ty: &Type) -> Vec<CellId> {
        ty.cell().into_iter().chain(ty.parts().flat_map(targets)).collect()
    }
    let all = || (0..program.cells.len() as u32).map(CellId);
    let mut links = Contagion::default();
    all().for_each(|kind| targets(program.cell(kind)).into_iter().for_each(|target| links.connect(kind, target)));
    let reached = |kind| links.reached_from(targets(program.cell(kind)));

    let mut relinked = HashSet::new();
    let mut store = |place: &Expr| relinked.extend(place.cell().filter(|_| place.ty.holds_pointer()));
    for body in program.bodies() {
        visit_stmts(body, &mut |stmt| stmt.place().into_iter().for_each(&mut store));
        visit_exprs(body, &mut |expr| expr.lent().into_iter().for_each(&mut store));
    }
    let is_in_cycle =
        |kind| reached(kind).into_iter().any(|other| relinked.contains(&other) && reached(other).contains(&kind));
    all().filter(|&kind| is_in_cycle(kind)).take(MOST_KINDS).collect()
}

/// Finds the routines that `stmt` itself calls while it has a value in hand, or a cell of one of these kinds open.
fn unsettled_calls(stmt: &Stmt, kinds: &[CellId], found: &mut impl FnMut(RoutineId)) {
    fn within(expr: &Expr, is_busy: bool, kinds: &[CellId], found: &mut impl FnMut(RoutineId)) {
        let is_open = |argument: &Expr| argument.lent().and_then(Expr::cell).is_some_and(|kind| kinds.contains(&kind));
        if let ExprKind::Call(callee, arguments) = &expr.kind
            && (is_busy || arguments.iter().any(is_open))
        {
            found(*callee);
        }
        // C may evaluate them in any order.
        let in_hand = expr.operands().iter().filter(|operand| may_be_in_hand(operand)).count();
        for operand in expr.operands() {
            within(operand, is_busy || in_hand > usize::from(may_be_in_hand(operand)), kinds, found);
        }
    }
    let is_finding_place = stmt.place().is_some_and(|place| place.indices().into_iter().any(may_be_in_hand));
    for (position, expr) in stmt.exprs().into_iter().enumerate() {
        let is_place = position == 0 && stmt.place().is_some();
        within(expr, is_place || is_finding_place, kinds, found);
    }
}

/// Whether it handles any value that is counted, but for a text that is spelled out of plain ones.
fn may_be_in_hand(expr: &Expr) -> bool {
    expr.any(|part| {
        !part.ty.is_plain() && part.literal().is_none() && !matches!(part.op(), Some(Op::Show | Op::Concat))
    })
}
