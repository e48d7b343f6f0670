//! Which fields of classes some code may read or change. [Effects](super::effects) count all the fields of a class as one.

use std::collections::{HashMap, HashSet};

use super::contagion::Contagion;
use crate::ir::{CellId, Expr, ExprKind, Op, Program, RoutineId, Stmt, StmtKind, visit_exprs, visit_stmts};

/// One field, in every instance of its class.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Member {
    pub cell: CellId,
    pub position: usize,
}

impl Member {
    /// The member that `place` is, and the pointer to its instance.
    pub fn at(place: &Expr) -> Option<(Member, &Expr)> {
        let (Some(&Op::Field(position)), [record]) = (place.op(), place.operands()) else { return None };
        let pointer = record.operands().first().filter(|_| record.op() == Some(&Op::Deref))?;
        Some((Member { cell: pointer.ty.cell()?, position }, pointer))
    }

    /// The member that `place` is, or is a part of.
    pub fn around(place: &Expr) -> Option<Member> {
        let inner = || Member::around(place.operands().first().filter(|_| place.is_projection())?);
        Member::at(place).map(|(member, _)| member).or_else(inner)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Use {
    Any(Member),
    Change(Member),
}

pub struct Members {
    /// From each routine to those that call it.
    callers: Contagion<RoutineId>,
    direct: HashMap<Use, Vec<RoutineId>>,
    /// Worked out only for the uses that are asked about, which are few.
    through_calls: HashMap<Use, HashSet<RoutineId>>,
}

impl Members {
    pub fn new(program: &Program) -> Members {
        let (mut callers, mut direct) = (Contagion::default(), HashMap::<Use, Vec<RoutineId>>::new());
        for (id, routine) in program.routine_ids().zip(&program.routines) {
            let called = survey(&routine.body, &mut |usage| direct.entry(usage).or_default().push(id));
            called.into_iter().for_each(|callee| callers.connect(callee, id));
        }
        Members { callers, direct, through_calls: HashMap::new() }
    }

    /// Whether evaluating `expr` may make that use, itself or through a call.
    pub fn is_in(&mut self, usage: Use, expr: &Expr) -> bool {
        let mut found = false;
        let evaluation = Stmt::new(expr.line, StmtKind::Eval(expr.clone()));
        let called = survey(&[evaluation], &mut |other| found |= other == usage);
        let users = self
            .through_calls
            .entry(usage)
            .or_insert_with(|| self.callers.reached_from(self.direct.get(&usage).into_iter().flatten().copied()));
        found || called.iter().any(|callee| users.contains(callee))
    }
}

/// Reports the uses that `block` makes itself, and gives the routines that it calls.
fn survey(block: &[Stmt], report: &mut impl FnMut(Use)) -> Vec<RoutineId> {
    let mut called = Vec::new();
    visit_stmts(block, &mut |stmt| {
        stmt.place().and_then(Member::around).map(Use::Change).into_iter().for_each(&mut *report)
    });
    visit_exprs(block, &mut |expr| {
        if let ExprKind::Call(callee, _) = expr.kind {
            called.push(callee);
        }
        Member::at(expr).into_iter().for_each(|(member, _)| report(Use::Any(member)));
        expr.lent().and_then(Member::around).map(Use::Change).into_iter().for_each(&mut *report);
    });
    called
}
