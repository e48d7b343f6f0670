//! Where each array goes: from the [class](Lengths) that it is of, to the one that its surroundings want.

use std::collections::HashSet;

use smallvec::smallvec;

use super::lengths::{Class, Holder, Lengths, compares_bytes, is_single, rows};
use crate::ir::{
    Change, Expr, ExprKind, Op, Parts, Program, RoutineId, Stmt, StmtKind, Storage, Type, VarId, visit_stmts,
};

/// The classes that an array and its rows must be of, or `None` if any will do. Past their end, it is lost from sight.
pub type Wanted<'a> = Option<&'a [Class]>;

const UNFOLLOWED: Wanted = Some(&[]);

pub struct Routes<'a> {
    pub lengths: &'a Lengths,
    params: Vec<Vec<VarId>>,
}

/// An expression, where it stands.
pub struct Stop<'a> {
    pub expr: &'a Expr,
    pub routine: Option<RoutineId>,
    pub classes: &'a [Class],
    wanted: Wanted<'a>,
    /// Whether its value is only read or changed where it is, and not stored.
    pub stays: bool,
}

impl Stop<'_> {
    /// The classes on both sides, if an array comes from or goes to an operation that is not followed.
    pub fn lost(&self) -> impl Iterator<Item = &Class> {
        let differing = self.wanted.filter(|&wanted| wanted != self.classes);
        differing.into_iter().flat_map(|wanted| wanted.iter().chain(self.classes))
    }
}

impl<'a> Routes<'a> {
    pub fn new(program: &Program, lengths: &'a Lengths) -> Routes<'a> {
        Routes { lengths, params: program.parameter_lists() }
    }

    /// Calls `action` on every expression of the program.
    pub fn follow(&self, program: &'a Program, action: &mut impl FnMut(&Stop<'a>)) {
        for (id, var) in program.vars.iter() {
            if let Some(expr) = var.initial_value() {
                let wanted = self.held(Holder::Var(id));
                self.visit(program, Stop { expr, routine: None, classes: &[], wanted, stays: false }, action);
            }
        }
        for (routine, body) in program.routine_ids().map(Some).chain([None]).zip(program.bodies()) {
            visit_stmts(body, &mut |stmt| {
                for (position, (expr, wanted)) in
                    stmt.exprs().into_iter().zip(self.in_statement(stmt, routine)).enumerate()
                {
                    let stays = match stmt.kind {
                        StmtKind::Let(var, _) => program.vars[var].lender.is_some(),
                        StmtKind::Return(_) => false,
                        _ => position == 0,
                    };
                    self.visit(program, Stop { expr, routine, classes: &[], wanted, stays }, action);
                }
            });
        }
    }

    fn visit(&self, program: &Program, mut stop: Stop<'a>, action: &mut impl FnMut(&Stop<'a>)) {
        let (classes, operands) = self.in_expr(stop.expr, stop.wanted);
        stop.classes = classes;
        action(&stop);
        for (position, (expr, wanted)) in stop.expr.operands().iter().zip(operands).enumerate() {
            let stays = match &stop.expr.kind {
                ExprKind::Call(callee, _) => {
                    matches!(program.vars[self.params[callee.0 as usize][position]].storage, Storage::Borrowed)
                }
                ExprKind::Op(op, _) => only_looks(op) || matches!(op, Op::Index | Op::Field(_) | Op::Lend(_)),
                _ => false,
            };
            self.visit(program, Stop { expr, wanted, stays, ..stop }, action);
        }
    }

    /// For each of its expressions.
    pub fn in_statement(&self, stmt: &Stmt, routine: Option<RoutineId>) -> Parts<Wanted<'a>> {
        let of = |place: &Expr| self.lengths.classes(place).unwrap_or_default();
        let mut wanted = Parts::from_elem(None, stmt.exprs().len());
        let Some(last) = wanted.last_mut() else { return wanted };
        *last = match (&stmt.kind, routine) {
            (StmtKind::Let(var, _), _) => self.held(Holder::Var(*var)),
            (StmtKind::Return(_), Some(routine)) => self.held(Holder::Result(routine)),
            (StmtKind::Modify(_, Change::Reserve, _), _) => None,
            (StmtKind::Modify(place, Change::Push | Change::PushFront, _), _) => Some(rows(of(place))),
            (StmtKind::Assign(place, _) | StmtKind::Modify(place, ..), _) => Some(of(place)),
            _ => None,
        };
        wanted
    }

    /// The classes of `expr`, and what is wanted of each operand.
    pub fn in_expr(&self, expr: &Expr, wanted: Wanted<'a>) -> (&'a [Class], Parts<Wanted<'a>>) {
        let each = |wanted: Wanted<'a>| Parts::from_elem(wanted, expr.operands().len());
        let (own, wanted) = (self.lengths.classes(expr), wanted.unwrap_or_default());
        let operands = match &expr.kind {
            ExprKind::Call(callee, _) => {
                self.params[callee.0 as usize].iter().map(|&param| self.held(Holder::Var(param))).collect()
            }
            ExprKind::Op(Op::Record(order), _) => {
                order.iter().map(|&position| self.held(Holder::Field(expr.ty.clone(), position))).collect()
            }
            ExprKind::Op(Op::New, _) => each(expr.ty.cell().and_then(|cell| self.held(Holder::Cell(cell)))),
            ExprKind::Op(Op::Array, _) => return (wanted, each(Some(rows(wanted)))),
            ExprKind::Op(Op::Repeat, operands) if is_single(&operands[0]) => {
                return (wanted, smallvec![Some(wanted), None]);
            }
            ExprKind::Op(Op::Unfilled, _) => return (wanted, each(None)),
            ExprKind::Op(Op::Length, _) => each(None),
            ExprKind::Op(_, sides) if compares_bytes(expr) => {
                each(sides.iter().find_map(|side| self.lengths.classes(side)).or(UNFOLLOWED))
            }
            _ if own.is_some() => each(None),
            _ => each(UNFOLLOWED),
        };
        (own.unwrap_or_default(), operands)
    }

    /// The classes of the arrays in all the records that `ty` is or holds, but for the types that have been `seen`.
    pub fn in_fields(&self, ty: &Type, seen: &mut HashSet<Type>) -> Vec<Class> {
        if !ty.holds_array() || !seen.insert(ty.clone()) {
            return Vec::new();
        }
        let own =
            (0..ty.fields().len()).flat_map(|position| self.lengths.held_by(&Holder::Field(ty.clone(), position)));
        own.copied().chain(ty.parts().flat_map(|part| self.in_fields(part, seen))).collect()
    }

    fn held(&self, holder: Holder) -> Wanted<'a> {
        Some(self.lengths.held_by(&holder))
    }
}

/// Whether its result holds nothing of its operands.
pub fn only_looks(op: &Op) -> bool {
    matches!(op, Op::Length | Op::Show | Op::Compare(_) | Op::Contains | Op::Report(_))
}

/// Whether it only puts a value somewhere or finds it there, and neither copies nor looks at what is inside that.
pub fn only_carries(op: &Op) -> bool {
    use Op::{Array, Deref, Field, Index, Lend, Length, New, OnBehalf, Record, Take, TakeAt, TakeLast, Unfilled};
    matches!(op, Array | Unfilled | Record(_) | New | Index | Field(_) | Deref | Length)
        || matches!(op, TakeAt | TakeLast | Take | Lend(_) | OnBehalf)
}
