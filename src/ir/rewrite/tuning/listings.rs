//! Lists a set once for all the rounds of a loop that leaves it alone, as when an inner loop goes through it.

use super::formulas::{comparison, length, number};
use crate::ir::analysis::changes::Changes;
use crate::ir::analysis::effects::Summaries;
use crate::ir::rewrite::rewrite_stmts;
use crate::ir::{Block, Comparison, Expr, ExprKind, Op, Stmt, StmtKind, Storage, Type, VarId, Vars, visit_stmts};

pub fn list_once(block: &mut Block, vars: &Vars, summaries: &Summaries) {
    for mut stmt in std::mem::take(block) {
        let mut has_listing = false;
        visit_stmts(std::slice::from_ref(&stmt), &mut |inner| has_listing |= listing(inner, vars).is_some());
        if has_listing {
            if stmt.is_loop() {
                declare_before(&mut stmt, block, vars, summaries);
            }
            stmt.blocks_mut().into_iter().for_each(|inner| list_once(inner, vars, summaries));
        }
        block.push(stmt);
    }
}

/// The list is still made where it was, in the first round to get there. So it costs nothing more, and faults alike.
fn declare_before(repeat: &mut Stmt, setup: &mut Block, vars: &Vars, summaries: &Summaries) {
    let whole = std::slice::from_ref(&*repeat);
    let (changes, written) = (Changes::in_block(whole, vars, summaries), summaries.of_block(whole, vars).writes);
    for block in repeat.blocks_mut() {
        rewrite_stmts(block, &mut |stmt, out| match listing(&stmt, vars) {
            Some((var, value)) if changes.spare(value) && !written.contains(var) => {
                let empty = Expr::default_of(&value.ty, value.span, value.line);
                setup.push(Stmt::new(stmt.line, StmtKind::Let(var, Some(empty))));
                let list = value.with(ExprKind::Var(var), value.ty.clone());
                let is_missing = comparison(length(&list), Comparison::Equal, number(&list, 0));
                out.push(Stmt::when(is_missing, vec![Stmt::new(stmt.line, StmtKind::Assign(list, value.clone()))]));
            }
            _ => out.push(stmt),
        });
    }
}

/// The local that `stmt` declares and its value, if that is the array of a set's items.
fn listing<'a>(stmt: &'a Stmt, vars: &Vars) -> Option<(VarId, &'a Expr)> {
    let StmtKind::Let(var, Some(value)) = &stmt.kind else { return None };
    let (Some(Op::Convert), [set], Type::Array(_)) = (value.op(), value.operands(), &value.ty) else { return None };
    let is_listing = matches!(set.ty, Type::Set(_)) && set.is_place() && set.is_repeatable();
    (is_listing && matches!(vars[*var].storage, Storage::Local)).then_some((*var, value))
}
