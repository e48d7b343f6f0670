//! Finds the locals to drop before their scope ends.
//!
//! A local may share its buffer with the place that its value came from. While it lives, a change to that place copies the
//! buffer, and a loop that reads a collection and then appends to it would be quadratic.

use std::collections::{BTreeMap, HashMap};

use crate::ir::analysis::effects::{Summaries, VarSet};
use crate::ir::{Op, Stmt, StmtKind, Storage, Type, VarId, Vars, visit_exprs};

/// By the position in `block` of the statement that uses them last.
pub fn early_drops(block: &[Stmt], summaries: &Summaries, vars: &Vars) -> BTreeMap<usize, Vec<VarId>> {
    let mut sources = HashMap::<VarId, VarSet>::from_iter(block.iter().filter_map(|it| sharer(it, summaries, vars)));
    let (mut drops, mut changed_later) = (BTreeMap::<usize, Vec<VarId>>::new(), VarSet::default());
    for (position, stmt) in block.iter().enumerate().rev() {
        if sources.is_empty() {
            break;
        }
        let mut note_use = |var: VarId| {
            if sources.remove(&var).is_some_and(|source| source.meets(&changed_later)) {
                drops.entry(position).or_default().push(var);
            }
        };
        let alone = std::slice::from_ref(stmt);
        visit_exprs(alone, &mut |expr| {
            expr.var().into_iter().for_each(|var| note_use(vars[var].lender.unwrap_or(var)));
        });
        if let StmtKind::Let(var, _) = stmt.kind {
            note_use(var);
        }
        changed_later.extend(&summaries.of_block(alone, vars).writes);
    }
    drops
}

/// The local that `stmt` declares, and what it may share a buffer with.
fn sharer(stmt: &Stmt, summaries: &Summaries, vars: &Vars) -> Option<(VarId, VarSet)> {
    let StmtKind::Let(var, Some(value)) = &stmt.kind else { return None };
    let is_owner = matches!(vars[*var].storage, Storage::Local) && value.ty.can_grow();
    // Dropping a file closes it.
    let may_go_early = !value.ty.contains(&|ty| *ty == Type::File);
    let is_alone = matches!(value.op(), Some(Op::Take | Op::Show | Op::Concat));
    (is_owner && may_go_early && !is_alone).then_some(())?;
    let source = summaries.of_expr(value, vars).reads.only(|var| vars[var].ty.can_grow());
    (!source.is_empty()).then_some((*var, source))
}
