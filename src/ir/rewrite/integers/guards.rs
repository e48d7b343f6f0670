//! Finds the comparisons that hold where a float is stored, such as `i < n` at the step of a loop.

use std::collections::{HashMap, HashSet};

use super::indices::forget_changed;
use crate::ir::{Comparison, Expr, ExprKind, Op, Program, Stmt, StmtKind, Type, VarId};

/// Remembering more would make a long routine quadratic.
const MAX_KNOWN: usize = 8;

/// A variable has not changed since it was found to be on one side of `end`, or at it.
#[derive(Clone, Copy)]
pub struct Guard<'p> {
    pub var: VarId,
    pub side: Side,
    pub end: &'p Expr,
}

#[derive(Clone, Copy)]
pub enum Side {
    Below,
    Above,
    /// It is its square that is below.
    SquareBelow,
}

impl From<Guard<'_>> for VarId {
    fn from(guard: Guard) -> VarId {
        guard.var
    }
}

pub struct Guards<'p> {
    /// By the address of the stored value.
    found: HashMap<*const Expr, Vec<Guard<'p>>>,
    exposed: &'p HashSet<VarId>,
}

impl<'p> Guards<'p> {
    /// `exposed` are the variables that any call may change.
    pub fn new(program: &'p Program, exposed: &'p HashSet<VarId>) -> Guards<'p> {
        let mut guards = Guards { found: HashMap::new(), exposed };
        program.bodies().for_each(|body| guards.block(body, Vec::new()));
        guards
    }

    /// Those on the variables of a stored value.
    pub fn on(&self, value: &Expr) -> &[Guard<'p>] {
        self.found.get(&std::ptr::from_ref(value)).map_or(&[], Vec::as_slice)
    }

    fn block(&mut self, block: &'p [Stmt], mut known: Vec<Guard<'p>>) {
        for stmt in block {
            if stmt.is_loop() || stmt.exprs().into_iter().any(has_statements) {
                self.forget(stmt, &mut known);
            }
            match &stmt.kind {
                StmtKind::Let(_, Some(value)) | StmtKind::Assign(_, value) | StmtKind::Return(Some(value)) => {
                    self.note(value, &known)
                }
                StmtKind::If(branches, otherwise) => {
                    let mut all_failed = known.clone();
                    for branch in branches {
                        self.block(&branch.body, self.given(&branch.condition, true, all_failed.clone()));
                        all_failed = self.given(&branch.condition, false, all_failed);
                    }
                    self.block(otherwise, all_failed.clone());
                    if branches.iter().all(|branch| branch.body.last().is_some_and(jumps_away)) {
                        known = all_failed;
                    }
                }
                StmtKind::Loop(repeat) => {
                    self.block(&repeat.init, known.clone());
                    let mut inside = repeat.test.iter().fold(known.clone(), |it, test| self.given(test, true, it));
                    self.block(&repeat.body, inside.clone());
                    repeat.body.iter().for_each(|inner| self.forget(inner, &mut inside));
                    self.block(&repeat.step, inside);
                }
                _ => stmt.blocks().into_iter().for_each(|inner| self.block(inner, known.clone())),
            }
            self.forget(stmt, &mut known);
        }
    }

    fn forget(&self, stmt: &Stmt, known: &mut Vec<Guard>) {
        if !known.is_empty() {
            forget_changed(stmt, self.exposed, known);
        }
    }

    fn note(&mut self, value: &Expr, known: &[Guard<'p>]) {
        let is_relevant = |guard: &Guard| value.ty == Type::Float && value.mentions(guard.var);
        let relevant = Vec::from_iter(known.iter().copied().filter(is_relevant));
        if !relevant.is_empty() {
            self.found.insert(value, relevant);
        }
    }

    /// What is known once `test` has had this outcome.
    fn given(&self, test: &'p Expr, outcome: bool, mut known: Vec<Guard<'p>>) -> Vec<Guard<'p>> {
        if has_statements(test) {
            return Vec::new();
        }
        self.learn(test, outcome, &mut known);
        known.drain(..known.len().saturating_sub(MAX_KNOWN));
        known
    }

    fn learn(&self, test: &'p Expr, outcome: bool, known: &mut Vec<Guard<'p>>) {
        match (test.op(), test.operands(), outcome) {
            (Some(Op::And), parts, true) | (Some(Op::Or), parts, false) => {
                parts.iter().for_each(|part| self.learn(part, outcome, known))
            }
            (Some(&Op::Compare(comparison)), [left, right], _) if left.ty == Type::Float => {
                // A guard is only used where both sides are whole, so neither is a NaN.
                let holds = if outcome { comparison } else { comparison.opposite() };
                let guards = [guard(left, holds, right), guard(right, holds.mirrored(), left)];
                known.extend(guards.into_iter().flatten().filter(|guard| !self.exposed.contains(&guard.var)));
            }
            _ => {}
        }
    }
}

fn guard<'p>(tested: &Expr, comparison: Comparison, end: &'p Expr) -> Option<Guard<'p>> {
    let (var, side) = match (comparison, tested.op(), tested.operands()) {
        (Comparison::Less | Comparison::LessOrEqual, Some(Op::Multiply), [a, b]) if a.var() == b.var() => {
            (a.var()?, Side::SquareBelow)
        }
        (Comparison::Less | Comparison::LessOrEqual, ..) => (tested.var()?, Side::Below),
        (Comparison::Greater | Comparison::GreaterOrEqual, ..) => (tested.var()?, Side::Above),
        _ => return None,
    };
    Some(Guard { var, side, end })
}

fn has_statements(expr: &Expr) -> bool {
    expr.any(|part| matches!(part.kind, ExprKind::After(..)))
}

fn jumps_away(stmt: &Stmt) -> bool {
    matches!(stmt.kind, StmtKind::Return(_) | StmtKind::Break(_) | StmtKind::Continue(_))
}
