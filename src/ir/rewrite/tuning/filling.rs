//! Makes an array at its full length, where a loop would add the same element to an empty one again and again.

use super::formulas::{Guard, arithmetic, ends, length, number};
use crate::ir::rewrite::rewrite_stmts;
use crate::ir::{Block, Branch, Change, Comparison, Count, Expr, Op, Stmt, StmtKind, Vars};

pub fn fill_at_once(body: &mut Block, vars: &mut Vars) {
    rewrite_stmts(body, &mut |mut stmt, out| {
        let StmtKind::Count(count) = &mut stmt.kind else { return out.push(stmt) };
        let Some((array, element)) = filled(count) else { return out.push(stmt) };
        let ([first, last], line) = (ends(count, vars, out), stmt.line);
        let rounds = arithmetic(arithmetic(last, Op::Subtract, first), Op::Add, number(&element, 1));
        let mut guard = Guard::around(count);
        guard.require(rounds.clone(), Comparison::Greater, number(&rounds, 0));
        guard.require(length(&array), Comparison::Equal, number(&rounds, 0));

        let single = element.wrapped(Op::Array, array.ty.clone());
        let repeated = Expr { ty: array.ty.clone(), ..arithmetic(single, Op::Repeat, rounds) };
        let body = vec![Stmt::new(line, StmtKind::Assign(array, repeated))];
        out.push(Stmt::new(line, StmtKind::If(vec![Branch { condition: guard.usual_condition(), body }], vec![stmt])));
    });
}

/// The array, and the element.
fn filled(count: &Count) -> Option<(Expr, Expr)> {
    let [Stmt { kind: StmtKind::Modify(array, Change::Push, element), .. }] = &count.body[..] else { return None };
    let is_steady =
        element.literal().is_some() || (element.ty.is_plain() && element.var().is_some_and(|var| var != count.var));
    let is_simple = count.step == 1 && array.root().is_some() && array.indices().is_empty();
    (is_steady && is_simple).then(|| (array.clone(), element.clone()))
}
