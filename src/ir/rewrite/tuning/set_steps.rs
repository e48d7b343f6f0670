//! Changes a set of integers or characters an item at a time, where that spares making another.

use crate::ir::rewrite::rewrite_stmts;
use crate::ir::{Block, Change, ExprKind, Op, Stmt, StmtKind, Storage, Type, Vars};

/// A longer literal is quicker to add whole.
const MOST_SINGLY: usize = 8;

/// Adds or removes the items of `{a, b}` one by one, rather than make that set. `t = s + a - b` changes `t` where it is.
pub fn change_singly(body: &mut Block, vars: &mut Vars) {
    rewrite_stmts(body, &mut |mut stmt, out| match &mut stmt.kind {
        StmtKind::Modify(set, change @ (Change::Extend | Change::RemoveAll), literal)
            if literal.op() == Some(&Op::Set)
                && has_bits(&literal.ty)
                && (1..=MOST_SINGLY).contains(&literal.operands().len())
                && set.root().is_some()
                && set.is_repeatable()
                && literal.is_repeatable() =>
        {
            let change = if *change == Change::Extend { Change::Insert } else { Change::Remove };
            let items =
                Vec::from_iter(literal.operands_mut().iter_mut().map(|item| vars.hold(item.take(), "item", out)));
            vars.make_reusable(set, out);
            out.extend(items.into_iter().map(|item| Stmt::new(stmt.line, StmtKind::Modify(set.clone(), change, item))));
        }
        StmtKind::Let(var, Some(value)) if has_bits(&value.ty) && matches!(vars[*var].storage, Storage::Local) => {
            let (set, mut changes) = (value.with(ExprKind::Var(*var), value.ty.clone()), Vec::new());
            while let ExprKind::Op(op @ (Op::With | Op::Without), operands) = &mut value.kind {
                let change = if *op == Op::With { Change::Insert } else { Change::Remove };
                changes.push(Stmt::new(stmt.line, StmtKind::Modify(set.clone(), change, operands[1].take())));
                *value = operands[0].take();
            }
            out.push(stmt);
            out.extend(changes.into_iter().rev());
        }
        _ => out.push(stmt),
    });
}

/// Whether it is a set that may be a bitmap.
pub fn has_bits(ty: &Type) -> bool {
    matches!(ty, Type::Set(item) if item.is_integer() || **item == Type::Char)
}
