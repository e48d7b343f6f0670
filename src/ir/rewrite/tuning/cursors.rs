//! Follows pointers without counting them, in a loop that changes no cell.
//!
//! Each pointer that the loop moves gets a borrowed twin, a *cursor*, which moves in its place. The pointers stay where they
//! were until the loop is over, so they keep alive all that the cursors can reach.

use std::collections::{BTreeMap, HashSet};

use crate::ir::analysis::effects::Summaries;
use crate::ir::analysis::flow::jumps_out;
use crate::ir::rewrite::rewrite_stmts;
use crate::ir::{
    Block, Expr, ExprKind, Op, Stmt, StmtKind, Storage, Var, VarId, Vars, declarations, visit_exprs, visit_exprs_mut,
    visit_stmts,
};

pub fn walk_without_counting(body: &mut Block, vars: &mut Vars, summaries: &Summaries) {
    rewrite_stmts(body, &mut |mut stmt, out| {
        if !stmt.is_loop() || stmt.has_inner_loop() {
            return out.push(stmt);
        }
        let mut all =
            if let StmtKind::Loop(repeat) = &mut stmt.kind { std::mem::take(&mut repeat.init) } else { vec![] };
        let Some(moved) = moved_pointers(&stmt, vars, summaries) else {
            if let StmtKind::Loop(repeat) = &mut stmt.kind {
                repeat.init = all;
            }
            return out.push(stmt);
        };
        let (line, mut inner) = (stmt.line, HashSet::new());
        declarations(std::slice::from_ref(&stmt), &mut |var| _ = inner.insert(var));
        let (mut cursors, mut copies, mut stores) = (BTreeMap::new(), Block::new(), Block::new());
        for (var, pointer) in moved {
            if inner.contains(&var) {
                vars[var].storage = Storage::Borrowed;
                vars[var].lender = Some(var);
                continue;
            }
            let name = &vars[var].name;
            let cursor = Var {
                storage: Storage::Borrowed,
                lender: Some(var),
                is_temporary: true,
                ..Var::new(name, pointer.ty.clone())
            };
            let cursor = vars.add(cursor);
            cursors.insert(var, cursor);
            all.push(Stmt::new(line, StmtKind::Let(cursor, Some(pointer.clone()))));
            // All are counted before any pointer lets go of what it held.
            let copy = vars.hold(pointer.with(ExprKind::Var(cursor), pointer.ty.clone()), "reached", &mut copies);
            stores.push(Stmt::new(line, StmtKind::Assign(pointer, copy)));
        }
        visit_exprs_mut(std::slice::from_mut(&mut stmt), &mut |expr| {
            if let Some(&cursor) = expr.var().and_then(|var| cursors.get(&var)) {
                expr.kind = ExprKind::Var(cursor);
            }
        });
        all.extend([stmt].into_iter().chain(copies).chain(stores));
        out.push(Stmt::new(line, StmtKind::Scope(None, all)));
    });
}

/// The pointer variables that `repeat` stores into, each with a read of it, if they can all be cursors.
fn moved_pointers(repeat: &Stmt, vars: &Vars, summaries: &Summaries) -> Option<BTreeMap<VarId, Expr>> {
    let repeat = std::slice::from_ref(repeat);
    let (mut moved, mut values) = (BTreeMap::new(), Vec::new());
    visit_stmts(repeat, &mut |stmt| {
        let (var, value) = match &stmt.kind {
            StmtKind::Let(var, Some(value)) => (Some(*var), value),
            StmtKind::Assign(place, value) => (place.var(), value),
            _ => return,
        };
        if let Some(var) = var.filter(|_| value.ty.cell().is_some()) {
            moved.insert(var, value.with(ExprKind::Var(var), value.ty.clone()));
            values.push(value);
        }
    });
    let mut is_lent = false;
    visit_exprs(repeat, &mut |expr| {
        is_lent |= expr.lent().and_then(Expr::root).is_some_and(|it| moved.contains_key(&it))
    });
    let is_possible = !moved.is_empty()
        && !is_lent
        && moved.keys().all(|&var| matches!(vars[var].storage, Storage::Local))
        && values.into_iter().all(|value| start_of(value).is_some_and(|start| moved.contains_key(&start)))
        && !jumps_out(repeat)
        && !summaries.of_block(repeat, vars).writes.has_cells();
    is_possible.then_some(moved)
}

/// The variable from which `place` is reached by following pointers.
fn start_of(place: &Expr) -> Option<VarId> {
    if place.is_projection() || place.op() == Some(&Op::Deref) { start_of(&place.operands()[0]) } else { place.var() }
}
