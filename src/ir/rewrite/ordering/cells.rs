//! The temporaries that cells need.
//!
//! On a target with ownership, a cell that an expression opens stays open until the end of the statement, and so does the
//! borrow of its pointer. To open it again to change it would be a panic, and any two cells of one kind may be the same.
//! Putting the expression in a temporary closes it.

use super::{Operand, Ordering};
use crate::ir::analysis::effects::Effects;
use crate::ir::{CellId, Expr, Op};

/// What following a pointer does once that has been evaluated, if `expr` does so.
pub(super) fn opening(expr: &Expr) -> Option<Effects> {
    (expr.op() == Some(&Op::Deref)).then(|| expr.operands()[0].ty.cell().map(Effects::reading))?
}

impl Ordering<'_> {
    fn has_guards(&self) -> bool {
        self.has_cells && self.abilities.has_ownership
    }

    /// What `expr` leaves open: for reading, with the variables that led there, or for changing.
    pub(super) fn leaves_open(&self, expr: &Expr) -> Option<Effects> {
        let mut open = None;
        if self.has_guards() {
            self.add_open(expr, &mut open);
        }
        open
    }

    fn add_open(&self, expr: &Expr, open: &mut Option<Effects>) {
        match (expr.op(), expr.lent()) {
            // These close what their operands open.
            (Some(Op::And | Op::Or), _) => return,
            (Some(Op::Deref), _) => {
                open.get_or_insert_default().reads.extend(&self.summaries.of_expr(expr, self.vars).reads)
            }
            (_, Some(place)) if place.cell().is_some() => {
                open.get_or_insert_default().writes.insert_place(place, self.vars)
            }
            _ => {}
        }
        expr.operands().iter().for_each(|operand| self.add_open(operand, open));
    }

    /// Whether `index` must be done with before a place in a `cell` is opened to be changed.
    pub(super) fn is_in_the_way_of(&self, cell: CellId, index: &Expr) -> bool {
        if self.abilities.has_ownership {
            // A pointer is followed before its cell is opened, and the other indices after.
            let seen = if index.ty.cell().is_some() {
                self.leaves_open(index)
            } else {
                Some(self.summaries.of_expr(index, self.vars))
            };
            return seen.is_some_and(|seen| seen.touches_cell(cell));
        }
        !index.is_repeatable() || (index.ty.cell().is_some() && !index.is_place())
    }

    /// Marks the operands that leave open what a later one, or the operation that they are for, needs.
    pub(super) fn close_in_time(&mut self, operands: &mut [Operand], operation: Option<&Effects>) {
        if !self.has_cells {
            return;
        }
        let mut later = operation.cloned().unwrap_or_default();
        let lent = operands.iter().filter_map(|operand| operand.expr.lent());
        lent.filter(|place| place.root().is_some()).for_each(|place| later.writes.insert_place(place, self.vars));
        for lender in 0..operands.len() {
            let Some(cell) = operands[lender].expr.lent().and_then(Expr::cell) else { continue };
            // The call could free a cell that only this pointer holds.
            let pointer = self.summaries.of_expr(operands[lender].expr.operands()[0].indices()[0], self.vars);
            operands[lender].must_spill |= pointer.reads.meets(&later.writes);
            for (_, other) in operands.iter_mut().enumerate().filter(|(position, _)| *position != lender) {
                let is_unsafe =
                    self.abilities.has_ownership || !other.expr.ty.is_plain() || !other.expr.is_repeatable();
                other.must_spill |= is_unsafe && self.summaries.of_expr(other.expr, self.vars).touches_cell(cell);
            }
        }
        if !self.has_guards() {
            return;
        }
        for operand in operands.iter_mut().rev() {
            if let Some(open) = self.leaves_open(operand.expr) {
                operand.must_spill |= open.writes.meets(&later.reads)
                    || open.reads.meets(&later.writes)
                    || (open.reads.has_globals() && later.writes.has_globals());
            }
            if !operand.must_spill {
                later.extend(&self.summaries.of_expr(operand.expr, self.vars));
            }
        }
    }

    /// Marks what must be closed before `target` is changed, in place or by an assignment.
    pub(super) fn close_before_store(
        &mut self,
        target: &Expr,
        is_in_place: bool,
        indices: &mut [Operand],
        value: &mut Operand,
    ) {
        let mut store = Effects::default();
        store.writes.insert_place(target, self.vars);
        if let Some(cell) = target.cell().filter(|_| is_in_place) {
            // The target is found first.
            let effects = self.summaries.of_expr(value.expr, self.vars);
            value.must_spill |= effects.touches_cell(cell) || (self.has_guards() && !effects.writes.is_empty());
        }
        let Some(open) = self.leaves_open(value.expr) else { return };
        let finding = self.summaries.of_expr(target, self.vars);
        let is_clash = |open: &Effects| open.reads.meets(&store.writes) || open.writes.meets(&finding.reads);
        indices
            .iter_mut()
            .for_each(|index| index.must_spill |= open.reads.has_globals() && self.changes_globals(index.expr));
        if !is_clash(&open) {
            return;
        }
        // `x += more` does not open `x` to read it.
        let is_update = matches!(value.expr.op(), Some(Op::Add | Op::Subtract | Op::Multiply));
        if let [old, more] = value.expr.operands_mut()
            && is_update
            && old.same_as(target)
            && value.setup.is_empty()
            && indices.iter().all(|index| !index.must_spill && index.setup.is_empty())
            && !self.summaries.of_expr(old, self.vars).is_ordered_with(&self.summaries.of_expr(more, self.vars))
        {
            if self.leaves_open(more).is_some_and(|open| is_clash(&open)) {
                self.vars.spill(more, "amount", &mut value.setup);
            }
        } else {
            value.must_spill = true;
        }
    }
}
