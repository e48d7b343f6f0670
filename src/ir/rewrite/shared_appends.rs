//! What [`in_place`](super::in_place) does for a place, for a text in a shared array: `names[i] = names[i] + more`.

use super::rewrite_stmts;
use crate::ir::analysis::effects::Summaries;
use crate::ir::analysis::faults::fault_line;
use crate::ir::builtin::WITHIN_ARRAY;
use crate::ir::{Block, Expr, ExprKind, Op, Stmt, StmtKind, Type, Vars};

pub fn append_in_place(body: &mut Block, vars: &mut Vars, summaries: &Summaries) {
    rewrite_stmts(body, &mut |mut stmt, out| {
        let StmtKind::Eval(store) = &mut stmt.kind else { return out.push(stmt) };
        let (Some(Op::Store(fields)), [array, index, stored]) = (store.op(), store.operands()) else {
            return out.push(stmt);
        };
        let spilled = out.last().and_then(|before| temporary_for(stored, before, vars));
        let Some((read, mut more)) = split(spilled.unwrap_or(stored)) else { return out.push(stmt) };
        let (finding, adding) = (summaries.of_expr(read, vars), summaries.of_expr(&more, vars));
        let is_stored_in =
            |element: &&Expr| matches!(element.operands(), [a, i] if a.same_as(array) && i.same_as(index));
        let Some(element) =
            element_around(read, fields).filter(is_stored_in).filter(|_| !finding.conflicts_with(&adding)).cloned()
        else {
            return out.push(stmt);
        };

        let (fields, was_spilled) = (fields.clone(), spilled.is_some());
        out.last_mut().filter(|_| was_spilled).into_iter().for_each(|before| before.kind = StmtKind::Nothing);
        out.extend(finding.is_ordered_with(&adding).then(|| check(&element)));
        // Rust has the array open while it evaluates what is added.
        if adding.reads.has_shared || !more.is_repeatable() || fault_line([&more], vars).is_some() {
            vars.spill(&mut more, "more", out);
        }
        let operands = [element.operands(), &[more]].concat();
        *store = element.with(ExprKind::Op(Op::AppendAt(fields), operands), Type::Nothing);
        out.push(stmt);
    });
}

/// The value of `stored`, if that is a temporary which `before` declares.
fn temporary_for<'s>(stored: &Expr, before: &'s Stmt, vars: &Vars) -> Option<&'s Expr> {
    let StmtKind::Let(var, value) = &before.kind else { return None };
    value.as_ref().filter(|_| stored.var() == Some(*var) && vars[*var].is_temporary)
}

/// The first piece of a joined text, and the rest.
fn split(text: &Expr) -> Option<(&Expr, Expr)> {
    match (text.op()?, text.operands()) {
        (Op::Concat, [first, only]) => Some((first, only.clone())),
        (Op::Concat, [first, rest @ ..]) => {
            Some((first, text.with(ExprKind::Op(Op::Concat, rest.to_vec()), Type::Text)))
        }
        _ => None,
    }
}

/// The element that `part` is these fields of.
fn element_around<'e>(part: &'e Expr, fields: &[usize]) -> Option<&'e Expr> {
    match (part.op()?, fields) {
        (Op::Index, []) => Some(part),
        (Op::Field(position), [outer @ .., last]) if position == last => element_around(&part.operands()[0], outer),
        _ => None,
    }
}

/// Faults where reading `element` would, but copies nothing.
fn check(element: &Expr) -> Stmt {
    let [array, index] = element.operands() else { unreachable!("an index has two operands") };
    let operands = vec![index.clone().widened(), array.clone().wrapped(Op::Length, Type::Int64)];
    Stmt::look_for(&element.with(ExprKind::Op(Op::Builtin(&WITHIN_ARRAY), operands), Type::Int64))
}
