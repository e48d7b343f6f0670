//! Keeps the jump in `if a[i] < a[best] { best = i }`. Without one, each round waits for the loads of the round before.

use crate::ir::builtin::{KEEP_JUMP, USUALLY};
use crate::ir::{Block, ExprKind, Op, Stmt, StmtKind, Type, VarId};

pub fn expect_few_improvements(block: &mut Block) {
    for stmt in block {
        if let StmtKind::Count(count) = &mut stmt.kind {
            count.body.iter_mut().for_each(|inner| mark_as_rare(inner, count.var));
        }
        stmt.blocks_mut().into_iter().for_each(expect_few_improvements);
    }
}

fn mark_as_rare(stmt: &mut Stmt, counter: VarId) {
    let StmtKind::If(branches, otherwise) = &mut stmt.kind else { return };
    let ([only], []) = (&mut branches[..], &otherwise[..]) else { return };
    let [Stmt { kind: StmtKind::Assign(best, candidate), .. }] = &only.body[..] else { return };
    let is_index = |var| only.condition.any(|part| part.op() == Some(&Op::Index) && part.operands()[1].mentions(var));
    if candidate.var() == Some(counter) && best.var().is_some_and(is_index) {
        let is_no_better = only.condition.take().negated();
        only.condition = is_no_better.wrapped(Op::Builtin(&USUALLY), Type::Bool).negated();
        let barrier = only.condition.with(ExprKind::Op(Op::Builtin(&KEEP_JUMP), Vec::new()), Type::Nothing);
        only.body.push(Stmt::new(stmt.line, StmtKind::Eval(barrier)));
    }
}
