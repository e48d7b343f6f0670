//! In an innermost loop, makes `if test { count += step }` add zero or `step`, with no jump.
//!
//! Compilers do that to an unchecked sum, but never to one that may fault, and a jump that data decides is often mispredicted.

use std::collections::HashMap;

use super::formulas::{arithmetic, widened};
use crate::ir::builtin::SETTLED;
use crate::ir::rewrite::rewrite_stmts;
use crate::ir::{Block, Branch, Expr, ExprKind, Op, Stmt, StmtKind, Type, VarId, Vars, visit_exprs, visit_stmts};

pub fn add_without_jumping(body: &mut Block, vars: &mut Vars) {
    rewrite_stmts(body, &mut |mut stmt, out| {
        if stmt.is_loop() && !stmt.has_inner_loop() {
            // If the loop looks at a count, a jump lets it go on before the test is known.
            let looks = other_mentions(std::slice::from_ref(&stmt));
            for block in stmt.blocks_mut() {
                rewrite_stmts(block, &mut |stmt, out| flatten(stmt, &looks, vars, out));
            }
        }
        out.push(stmt);
    });
}

fn flatten(mut stmt: Stmt, looks: &HashMap<VarId, isize>, vars: &mut Vars, out: &mut Block) {
    let is_tally = |body: &Block| matches!(&body[..], [only] if counted(only).is_some_and(|count| looks[&count] == 0));
    let Branch { condition, mut body } = match &mut stmt.kind {
        StmtKind::If(branches, rest) if branches.len() == 1 && rest.is_empty() && is_tally(&branches[0].body) => {
            branches.remove(0)
        }
        _ => return out.push(stmt),
    };
    let condition =
        if is_ranking(&condition) { condition.wrapped(Op::Builtin(&SETTLED), Type::Bool) } else { condition };
    let holds = vars.hold(condition, "holds", out);
    if let StmtKind::Assign(_, sum) = &mut body[0].kind {
        let step = &mut sum.operands_mut()[1];
        let times = step.with(holds.kind, Type::Bool).wrapped(Op::Convert, Type::Int64);
        *step = arithmetic(times, Op::Multiply, widened(step)).wrapped(Op::Proven, step.ty.clone());
    }
    out.append(&mut body);
}

/// Whether it asks a routine about two values of one type, as a sort does. gcc would jump on each of its answers.
fn is_ranking(test: &Expr) -> bool {
    match (&test.kind, test.operands()) {
        (ExprKind::Call(..), [one, other]) => one.ty == other.ty,
        (ExprKind::Op(Op::Not | Op::Compare(_), _), [answer, ..]) => is_ranking(answer),
        _ => false,
    }
}

/// The integer variable that `stmt` adds a literal or a variable to, or takes one from.
fn counted(stmt: &Stmt) -> Option<VarId> {
    let StmtKind::Assign(count, sum) = &stmt.kind else { return None };
    let (Some(Op::Add | Op::Subtract), [old, step]) = (sum.op(), sum.operands()) else { return None };
    let is_at_hand = |value: &Expr| value.literal().is_some() || value.var().is_some();
    count.var().filter(|_| count.ty.is_integer() && old.same_as(count) && is_at_hand(step))
}

/// How often each variable is mentioned, other than to be [`counted`].
fn other_mentions(block: &[Stmt]) -> HashMap<VarId, isize> {
    let mut mentions = HashMap::new();
    visit_exprs(block, &mut |expr| expr.var().into_iter().for_each(|var| *mentions.entry(var).or_default() += 1));
    visit_stmts(block, &mut |stmt| counted(stmt).into_iter().for_each(|var| *mentions.entry(var).or_default() -= 2));
    mentions
}
