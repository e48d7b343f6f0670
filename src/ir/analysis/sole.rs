//! Finds the arrays that never have a second name, for a target that shares a buffer until it is changed. A store into one
//! need not ask whether it is shared. A name that is never read again does not count.

use std::collections::HashSet;

use super::lengths::{Class, Lengths};
use super::routes::{Routes, only_carries, only_looks};
use crate::ir::{Expr, ExprKind, Op, Program};

pub struct Sole {
    lengths: Lengths,
    copied: HashSet<Class>,
}

impl Sole {
    /// Repeating a single row must give each repeat its own buffers.
    pub fn new(program: &Program) -> Sole {
        let lengths = Lengths::new(program);
        Sole { copied: copied_classes(program, &Routes::new(program, &lengths)), lengths }
    }

    /// Whether the array in a place is one, and so is every array on the way to it.
    pub fn has(&self, place: &Expr) -> bool {
        let is_sole = |class: &Class| !self.copied.contains(class);
        let mut way =
            std::iter::successors(Some(place), |part| part.operands().first().filter(|_| part.is_projection()));
        way.all(|part| self.lengths.classes(part).is_some_and(|classes| classes.first().is_none_or(is_sole)))
    }
}

/// The classes whose arrays may get a second name. Last uses must be marked.
pub fn copied_classes(program: &Program, routes: &Routes) -> HashSet<Class> {
    let (mut copied, mut seen) = (HashSet::new(), HashSet::new());
    routes.follow(program, &mut |stop| {
        let expr = stop.expr;
        if !stop.stays {
            copied.extend(stop.lost());
        }
        match &expr.kind {
            ExprKind::Var(_) | ExprKind::Op(Op::Index | Op::Field(_) | Op::Deref, _) if !stop.stays => {
                copied.extend(stop.classes);
                copied.extend(routes.in_fields(&expr.ty, &mut seen));
            }
            ExprKind::Op(op, operands) if !only_carries(op) && !only_looks(op) => {
                operands.iter().chain([expr]).for_each(|part| copied.extend(routes.in_fields(&part.ty, &mut seen)));
            }
            _ => {}
        }
    });
    copied
}
