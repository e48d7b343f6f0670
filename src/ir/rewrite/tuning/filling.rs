//! Allocates once for a loop that adds an element to an empty array in each round.

use super::formulas::{Guard, arithmetic, ends, length, number, proven};
use crate::ir::analysis::flow::jumps_out;
use crate::ir::rewrite::rewrite_stmts;
use crate::ir::{Block, Branch, Change, Comparison, Count, Expr, Op, Stmt, StmtKind, Vars, declarations};

/// A longer array spends little of its time growing, and its loop may end in a fault long before it needs the room.
const MOST_RESERVED: i64 = 1 << 16;
/// The same, where some rounds may add nothing and so waste their room.
const MOST_IN_DOUBT: i64 = 16;

/// Makes the array at its full length, if the element is always the same. Otherwise it gets room for all.
pub fn fill_at_once(body: &mut Block, vars: &mut Vars) {
    rewrite_stmts(body, &mut |mut stmt, out| {
        let StmtKind::Count(count) = &mut stmt.kind else { return out.push(stmt) };
        let Some((array, most)) = lengthened(count) else { return out.push(stmt) };
        let ([first, last], line) = (ends(count, vars, out), stmt.line);
        let rounds = arithmetic(arithmetic(last, Op::Subtract, first), Op::Add, number(&array, 1));
        let mut guard = Guard::around(count);
        guard.require(rounds.clone(), Comparison::Greater, number(&rounds, 0));
        guard.require(length(&array), Comparison::Equal, number(&rounds, 0));

        let Some(element) = filler(count) else {
            guard.require(rounds.clone(), Comparison::Less, number(&rounds, most));
            let reserve = Stmt::new(line, StmtKind::Modify(array, Change::Reserve, proven(rounds)));
            return out.extend([Stmt::when(guard.condition(), vec![reserve]), stmt]);
        };
        let single = element.wrapped(Op::Array, array.ty.clone());
        let repeated = Expr { ty: array.ty.clone(), ..arithmetic(single, Op::Repeat, rounds) };
        let body = vec![Stmt::new(line, StmtKind::Assign(array, repeated))];
        out.push(Stmt::new(line, StmtKind::If(vec![Branch { condition: guard.usual_condition(), body }], vec![stmt])));
    });
}

fn pushed_to(stmt: &Stmt) -> Option<&Expr> {
    let StmtKind::Modify(array, Change::Push, _) = &stmt.kind else { return None };
    is_at_hand(array).then_some(array)
}

/// Whether it is a variable or a field of one, and so can be looked at before the loop with no fault.
fn is_at_hand(place: &Expr) -> bool {
    place.var().is_some() || (matches!(place.op(), Some(Op::Field(_))) && is_at_hand(&place.operands()[0]))
}

/// An array from outside the loop that its rounds add to, and how many of them it is worth making room for.
fn lengthened(count: &Count) -> Option<(Expr, i64)> {
    let mut in_branches = count.body.iter().filter(|stmt| !stmt.is_loop()).flat_map(Stmt::blocks).flatten();
    let always = count.body.iter().find_map(pushed_to).map(|array| (array, MOST_RESERVED));
    let (array, most) = always.or_else(|| Some((in_branches.find_map(pushed_to)?, MOST_IN_DOUBT)))?;
    let (root, mut is_inside) = (array.root()?, false);
    declarations(&count.body, &mut |var| is_inside |= var == root);
    (count.step == 1 && !is_inside && !jumps_out(&count.body)).then(|| (array.clone(), most))
}

/// What the loop adds, if that never changes and it does nothing else.
fn filler(count: &Count) -> Option<Expr> {
    let [Stmt { kind: StmtKind::Modify(_, Change::Push, element), .. }] = &count.body[..] else { return None };
    let is_steady =
        element.literal().is_some() || (element.ty.is_plain() && element.var().is_some_and(|var| var != count.var));
    is_steady.then(|| element.clone())
}
