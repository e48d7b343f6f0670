//! Fills a new set of integers or characters without counting its items, and counts them once, when that is next needed.

use std::collections::{HashMap, HashSet};

use super::set_steps::has_bits;
use crate::ir::builtin::COUNT_GATHERED;
use crate::ir::{Block, Change, Expr, ExprKind, Op, Stmt, StmtKind, Storage, Type, VarId, Vars};
use crate::ir::{visit_exprs, visit_stmts};

/// The program must have no epilogue, which may look at a set at any time.
pub fn gather_uncounted(block: &mut Block, vars: &Vars) {
    // Only those declared in this block, since a jump past the count then leaves their scope too.
    let (mut open, mut gathered) = (HashSet::new(), HashSet::new());
    for mut stmt in std::mem::take(block) {
        if !open.is_empty() {
            for set in other_uses(&stmt, &open) {
                let var = set.var().expect("a variable");
                if open.remove(&var) && gathered.remove(&var) {
                    let count = set.clone().lend().wrapped(Op::Builtin(&COUNT_GATHERED), Type::Nothing);
                    block.push(Stmt::new(stmt.line, StmtKind::Eval(count)));
                }
            }
            gather(&mut stmt, &open, &mut gathered);
        }
        open.extend(new_set(&stmt, vars));
        // What a loop's first block declares lasts beyond it.
        let first = usize::from(matches!(stmt.kind, StmtKind::Loop(_)));
        stmt.blocks_mut().into_iter().skip(first).for_each(|inner| gather_uncounted(inner, vars));
        block.push(stmt);
    }
}

fn new_set(stmt: &Stmt, vars: &Vars) -> Option<VarId> {
    let StmtKind::Let(var, Some(Expr { kind: ExprKind::Op(Op::Set, items), ty, .. })) = &stmt.kind else { return None };
    (items.is_empty() && has_bits(ty) && matches!(vars[*var].storage, Storage::Local)).then_some(*var)
}

/// The mentions of those `sets` that `stmt` does more with than add an item or look for one.
fn other_uses<'a>(stmt: &'a Stmt, sets: &HashSet<VarId>) -> Vec<&'a Expr> {
    let (mut mentions, mut others) = (Vec::new(), HashMap::<Option<VarId>, isize>::new());
    visit_stmts(std::slice::from_ref(stmt), &mut |stmt| {
        if let StmtKind::Modify(set, Change::Insert, _) = &stmt.kind {
            *others.entry(set.var()).or_default() -= 1;
        }
    });
    visit_exprs(std::slice::from_ref(stmt), &mut |expr| {
        if expr.op() == Some(&Op::Contains) {
            *others.entry(expr.operands()[0].var()).or_default() -= 1;
        } else if expr.var().is_some_and(|var| sets.contains(&var)) {
            *others.entry(expr.var()).or_default() += 1;
            mentions.push(expr);
        }
    });
    mentions.retain(|set| others[&set.var()] > 0);
    mentions
}

fn gather(stmt: &mut Stmt, sets: &HashSet<VarId>, gathered: &mut HashSet<VarId>) {
    if let StmtKind::Modify(set, change @ Change::Insert, _) = &mut stmt.kind
        && let Some(var) = set.var().filter(|var| sets.contains(var))
    {
        *change = Change::Gather;
        gathered.insert(var);
    }
    stmt.blocks_mut().into_iter().flatten().for_each(|inner| gather(inner, sets, gathered));
}
