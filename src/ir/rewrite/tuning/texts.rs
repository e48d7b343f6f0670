//! Spares the texts that the readable way makes only to drop them.

use std::collections::HashSet;

use crate::ir::analysis::constants::integer;
use crate::ir::analysis::effects::{Summaries, VarSet};
use crate::ir::builtin::{BLANKS, CLEAR_TEXT, PUT_CHAR};
use crate::ir::rewrite::rewrite_stmts;
use crate::ir::{
    Block, Change, Expr, ExprKind, Op, Stmt, StmtKind, Storage, Type, Value, Vars, visit_exprs, visit_exprs_mut,
    visit_stmts,
};

const MOST_BLANKS: i64 = 100;

/// Adds each piece by itself, rather than join them first. The program must have no epilogue, which would see the first
/// ones after a fault.
pub fn append_singly(body: &mut Block, vars: &Vars, summaries: &Summaries) {
    rewrite_stmts(body, &mut |stmt, out| {
        let StmtKind::Modify(text, Change::Append, more) = &stmt.kind else { return out.push(stmt) };
        let is_unseen = || !summaries.of_expr(more, vars).reads.meets(&VarSet::of_place(text, vars));
        if more.op() == Some(&Op::Concat) && text.root().is_some() && text.indices().is_empty() && is_unseen() {
            let append = |piece: &Expr| StmtKind::Modify(text.clone(), Change::Append, piece.clone());
            out.extend(more.operands().iter().map(|piece| Stmt::new(stmt.line, append(piece))));
        } else {
            out.push(stmt);
        }
    });
}

/// A few blanks are a literal, which is made only once.
pub fn spell_out_blanks(body: &mut Block, vars: &Vars) {
    visit_exprs_mut(body, &mut |expr| {
        if expr.op() == Some(&Op::Builtin(&BLANKS))
            && let Some(count @ 0..=MOST_BLANKS) = integer(&expr.operands()[0], vars)
        {
            *expr = expr.with_value(Value::Text(" ".repeat(count as usize).into()));
        }
    });
}

/// Stores a character without first making room for any other, which would take four bytes for each.
pub fn store_narrowly(body: &mut Block) {
    rewrite_stmts(body, &mut |mut stmt, out| {
        if let StmtKind::Assign(place, letter) = &mut stmt.kind
            && let ExprKind::Op(Op::CharAt, operands) = &mut place.kind
        {
            let operands = vec![letter.take(), operands[1].take(), operands[0].take().lend()];
            stmt.kind = StmtKind::Eval(place.with(ExprKind::Op(Op::Builtin(&PUT_CHAR), operands), Type::Nothing));
        }
        out.push(stmt);
    });
}

/// In `word = ""`, keeps the room of a local that is otherwise only added to, as when a line is split into words.
pub fn keep_room(body: &mut Block, vars: &Vars) {
    let is_empty = |value: &Expr| matches!(value.literal(), Some(Value::Text(text)) if text.is_empty());
    // One that is stored elsewhere, or may be given a long text, is better off handed on with no copy.
    let (mut small, mut handed_on) = (HashSet::new(), HashSet::new());
    visit_stmts(body, &mut |stmt| match &stmt.kind {
        StmtKind::Let(var, Some(value)) if value.literal().is_some() => _ = small.insert(*var),
        StmtKind::Let(_, Some(value)) => handed_on.extend(value.var()),
        StmtKind::Assign(text, value) if value.literal().is_none() => {
            handed_on.extend([text, value].map(Expr::var).into_iter().flatten())
        }
        StmtKind::Modify(_, change, value) if change.keeps_value() => handed_on.extend(value.var()),
        _ => {}
    });
    visit_exprs(body, &mut |expr| {
        let is_kept = |position| expr.op().is_some_and(|op| op.keeps_operand(position) || matches!(op, Op::Lend(_)));
        handed_on.extend(
            (0..).zip(expr.operands()).filter(|&(position, _)| is_kept(position)).filter_map(|(_, it)| it.var()),
        );
    });
    rewrite_stmts(body, &mut |mut stmt, out| {
        if let StmtKind::Assign(text, value) = &mut stmt.kind
            && is_empty(value)
            && text.var().is_some_and(|var| {
                small.contains(&var) && matches!(vars[var].storage, Storage::Local) && !handed_on.contains(&var)
            })
        {
            stmt.kind = StmtKind::Eval(text.take().lend().wrapped(Op::Builtin(&CLEAR_TEXT), Type::Nothing));
        }
        out.push(stmt);
    });
}
