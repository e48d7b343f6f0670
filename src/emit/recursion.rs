//! Finds the routines that compilers call endlessly recursive. In our languages that is a fault, not an error.

use crate::ir::{Expr, ExprKind, Op, RoutineId, Stmt, StmtKind};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Recurses,
    GoesOn,
    Returns,
}

/// Whether there may be no way out of a routine that does not call it again.
pub fn always_recurses(routine: RoutineId, body: &[Stmt]) -> bool {
    outcome(routine, body) == Outcome::Recurses
}

/// The best that can come of running `block`.
fn outcome(routine: RoutineId, block: &[Stmt]) -> Outcome {
    for stmt in block {
        if stmt
            .exprs()
            .into_iter()
            .take(if stmt.place().is_some() { 2 } else { 1 })
            .any(|expr| surely_calls(routine, expr))
        {
            return Outcome::Recurses;
        }
        let inner = || stmt.blocks().into_iter().map(|inner| outcome(routine, inner));
        let result = match &stmt.kind {
            StmtKind::Return(_) | StmtKind::Halt => Outcome::Returns,
            // Compilers do not count a way out that only fails.
            StmtKind::Fail(_) => Outcome::Recurses,
            StmtKind::Break(_) | StmtKind::Continue(_) => return Outcome::GoesOn,
            StmtKind::Count(count) if surely_calls(routine, &count.to) => Outcome::Recurses,
            StmtKind::Loop(repeat) if repeat.test.is_none() => outcome(routine, &repeat.body),
            StmtKind::Loop(_) | StmtKind::Count(_) => inner().fold(Outcome::GoesOn, Outcome::max),
            StmtKind::If(branches, _) => {
                let reached = branches.iter().take_while(|branch| !surely_calls(routine, &branch.condition)).count();
                inner().take(reached + usize::from(reached == branches.len())).max().unwrap_or(Outcome::Recurses)
            }
            _ => inner().max().unwrap_or(Outcome::GoesOn),
        };
        if result != Outcome::GoesOn {
            return result;
        }
    }
    Outcome::GoesOn
}

fn surely_calls(routine: RoutineId, expr: &Expr) -> bool {
    let evaluated = if matches!(expr.op(), Some(Op::And | Op::Or)) { &expr.operands()[..1] } else { expr.operands() };
    matches!(expr.kind, ExprKind::Call(callee, _) if callee == routine)
        || evaluated.iter().any(|operand| surely_calls(routine, operand))
}
