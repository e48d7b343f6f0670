//! Which of a loop's indices can be checked before it starts.
//!
//! An index that has the counter at most once, under sums, products and divisions by a literal, only rises or only falls.
//! So if it is in range for the counter's first and last values, it always is.

use std::collections::HashSet;

use super::edges::neighbour_of;
use super::formulas::{Guard, arithmetic, is_arithmetic, length, proven, widened};
use crate::ir::analysis::changes::Changes;
use crate::ir::analysis::effects::Summaries;
use crate::ir::{Expr, ExprKind, Op, Stmt, StmtKind, Type, VarId, Vars, visit_exprs, visit_stmts};

const MAX_EXPRESSIONS: usize = 400;

/// A variable that holds the length of a matrix's shortest row, or -1.
pub struct Width {
    pub matrix: Expr,
    pub shortest: Expr,
}

pub struct Indices {
    counter: VarId,
    /// The counter as an `Int64`, in the quick version.
    pub position: Option<VarId>,
    /// Whether the quick version does without the first and the last round.
    pub leaves_out_ends: bool,
    changes: Changes,
    /// What the loop's conditions look at. In `if j > k { a[j - k] }`, a check beforehand would always fail.
    tested: HashSet<VarId>,
}

impl Indices {
    /// `body` is all that a round does but for moving the counter, which it must leave alone.
    pub fn new(counter: &Expr, body: &[Stmt], vars: &Vars, summaries: &Summaries) -> Option<Indices> {
        let mut tested = HashSet::new();
        visit_stmts(body, &mut |stmt| {
            if matches!(stmt.kind, StmtKind::If(..)) {
                stmt.exprs().into_iter().for_each(|condition| outside_indices(condition, &mut tested));
            }
        });
        let changes = Changes::in_block(body, vars, summaries);
        changes.spare(counter).then_some(Indices {
            counter: counter.var()?,
            position: None,
            leaves_out_ends: false,
            changes,
            tested,
        })
    }

    /// Whether a loop with this body is worth a second version.
    pub fn are_worth_it(&self, body: &[Stmt], summaries: &Summaries) -> bool {
        let (mut expressions, mut gains) = (0, false);
        visit_exprs(body, &mut |expr| {
            expressions += 1;
            gains = gains || self.limit(expr, &[]).is_some();
        });
        let is_slow_anyway = body.iter().filter_map(|stmt| stmt.exprs().pop()).any(|it| is_always_slow(it, summaries));
        gains && !is_slow_anyway && expressions <= MAX_EXPRESSIONS
    }

    /// Makes the index of `element` a proven one if it can, given a `guard` for the counter's two `ends`.
    pub fn prove(&self, element: &mut Expr, ends: &[Expr; 2], now: &Expr, widths: &[Width], guard: &mut Guard) {
        let Some(limit) = self.limit(element, widths) else { return };
        let index = &mut element.operands_mut()[1];
        ends.iter().for_each(|end| guard.within(&self.at(index, end), limit.clone()));
        *index = proven(if is_arithmetic(index) || self.moves(index) { self.at(index, now) } else { index.clone() });
    }

    /// Whether a formula stays the same.
    pub fn is_invariant(&self, formula: &Expr) -> bool {
        self.counters_in(formula) == Some(0)
    }

    /// What the index of `element` must be below, if that can be checked beforehand. Its array has been proven.
    fn limit(&self, element: &Expr, widths: &[Width]) -> Option<Expr> {
        let (Some(Op::Index | Op::CharAt | Op::Store(_)), [array, index, ..]) = (element.op(), element.operands())
        else {
            return None;
        };
        // Such an index is out of range only on the edge of a table.
        let is_neighbour = neighbour_of(index).is_some_and(|var| var != self.counter || self.leaves_out_ends);
        let is_guarded = is_arithmetic(index)
            && !is_neighbour
            && index.any(|part| part.var().is_some_and(|it| self.tested.contains(&it)));
        (!is_guarded && self.counters_in(index)? <= 1).then_some(())?;
        if self.is_steady(array) {
            return Some(length(array));
        }
        let [matrix, row] = array.operands() else { return None };
        let is_known = |width: &&Width| width.matrix.same_as(matrix) && row.is_proven();
        widths.iter().find(is_known).map(|width| width.shortest.clone())
    }

    /// The matrices of which `body` looks at another row in each round.
    pub fn crossed_matrices(&self, body: &[Stmt]) -> Vec<Expr> {
        let mut found: Vec<Expr> = Vec::new();
        visit_exprs(body, &mut |element| {
            if let (Some(Op::Index), [row, column]) = (element.op(), element.operands())
                && let (Some(_), [matrix, index]) = (self.limit(row, &[]), row.operands())
                && matches!((&matrix.ty, &row.ty), (Type::Array(_), Type::Array(_)))
                && index.mentions(self.counter)
                && self.counters_in(column).is_some()
                && matrix.indices().is_empty()
                && !found.iter().any(|known| known.same_as(matrix))
            {
                found.push(matrix.clone());
            }
        });
        found
    }

    /// Whether `array` is the same place, with the same length, in every round, and is known to be there.
    fn is_steady(&self, array: &Expr) -> bool {
        let is_fixed = |index: &Expr| index.is_proven() && !index.any(|part| self.moves(part));
        let is_there = match (&array.ty, array.op(), array.operands()) {
            (Type::Shared(_), Some(Op::Index), [rows, index]) if rows.ty.is_shared() => {
                is_fixed(index) && self.is_steady(rows)
            }
            (Type::Array(_) | Type::Shared(_) | Type::Text, ..) => {
                array.root().is_some() && array.indices().into_iter().all(is_fixed)
            }
            _ => false,
        };
        is_there && self.changes.spare(&length(array))
    }

    /// Whether it is the counter, in either version.
    fn moves(&self, expr: &Expr) -> bool {
        expr.var().is_some_and(|var| var == self.counter || Some(var) == self.position)
    }

    /// How often a formula has the counter, if all else in it stays the same and cannot fault.
    fn counters_in(&self, formula: &Expr) -> Option<usize> {
        let place = match (formula.op(), formula.operands()) {
            _ if formula.literal().is_some() => return Some(0),
            _ if self.moves(formula) => return Some(1),
            (_, [left, right]) if is_arithmetic(formula) => {
                return Some(self.counters_in(left)? + self.counters_in(right)?);
            }
            (Some(Op::Length), [measured]) => measured,
            _ => formula,
        };
        let is_direct = place.root().is_some() && place.indices().is_empty();
        (is_direct && self.changes.spare(formula)).then_some(0)
    }

    /// `formula` as an `Int64`, with `value` for the counter.
    fn at(&self, formula: &Expr, value: &Expr) -> Expr {
        match (formula.op(), formula.operands()) {
            _ if self.moves(formula) => value.clone(),
            (Some(op), [left, right]) if is_arithmetic(formula) => {
                arithmetic(self.at(left, value), op.clone(), self.at(right, value))
            }
            _ => widened(formula),
        }
    }
}

fn is_always_slow(expr: &Expr, summaries: &Summaries) -> bool {
    let evaluated = if matches!(expr.op(), Some(Op::And | Op::Or)) { &expr.operands()[..1] } else { expr.operands() };
    expr.op().is_some_and(Op::does_io)
        || matches!(expr.kind, ExprKind::Call(callee, _) if summaries.of(callee).leads_to_recursion)
        || evaluated.iter().any(|operand| is_always_slow(operand, summaries))
}

fn outside_indices(expr: &Expr, found: &mut HashSet<VarId>) {
    found.extend(expr.var());
    let computes_number = matches!(expr.kind, ExprKind::Call(..)) && expr.ty.is_number();
    if !computes_number && !matches!(expr.op(), Some(Op::Index | Op::CharAt)) {
        expr.operands().iter().for_each(|operand| outside_indices(operand, found));
    }
}
