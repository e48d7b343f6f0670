//! Makes an array a variable's own once, before a loop that stores into it, in place of asking at every store.

use std::collections::HashSet;

use super::Emitter;
use super::code::Code;
use crate::ir::analysis::effects::Effects;
use crate::ir::builtin::WITHIN_ARRAY;
use crate::ir::{Branch, Expr, ExprKind, Op, Stmt, Type, VarId, declarations, visit_exprs, visit_stmts};

/// Looking through a loop again for each one inside it is quadratic, so only this many levels are.
const MAX_DEPTH: usize = 6;

impl Emitter<'_> {
    pub fn with_unshared(&mut self, repeat: &Stmt, write: impl FnOnce(&mut Self)) {
        let known = self.function.unshared.len();
        let arrays = if self.function.exits.len() < MAX_DEPTH { self.arrays_to_unshare(repeat) } else { Vec::new() };
        for array in arrays {
            if self.is_unshared(&array) {
                continue;
            }
            let call = match (array.op(), array.operands()) {
                (Some(Op::Index), [rows, row]) => Code::call("unshare_row", [self.expr(rows), self.expr(row)]),
                _ => Code::call("unshare", [self.expr(&array).address()]),
            };
            self.out.line(&format!("{call};"));
            self.function.unshared.push(array);
        }
        write(self);
        self.function.unshared.truncate(known);
    }

    pub fn is_unshared(&self, array: &Expr) -> bool {
        if self.sole.as_ref().is_some_and(|sole| sole.has(array)) {
            return true;
        }
        if self.function.unshared.is_empty() {
            return false;
        }
        let plain = with_bare_indices(array);
        self.function.unshared.iter().any(|own| own.same_as(&plain))
    }

    /// The arrays that a loop stores into, and neither replaces nor gives another owner. A matrix comes before its rows.
    fn arrays_to_unshare(&self, repeat: &Stmt) -> Vec<Expr> {
        let (repeat, mut stores) = (std::slice::from_ref(repeat), Vec::new());
        visit_stmts(repeat, &mut |stmt| stores.extend(stmt.place()));
        visit_exprs(repeat, &mut |expr| stores.extend(expr.lent()));
        stores.retain(|place| place.root().is_some() && !place.indices().is_empty());
        if stores.is_empty() {
            return Vec::new();
        }
        let (mut unsteady, mut in_calls) = (HashSet::new(), Effects::default());
        declarations(repeat, &mut |var| _ = unsteady.insert(var));
        visit_stmts(repeat, &mut |stmt| {
            unsteady.extend(stmt.place().and_then(Expr::var));
            stmt.exprs().into_iter().for_each(|expr| used_whole(expr, &mut unsteady));
        });
        visit_exprs(repeat, &mut |expr| {
            unsteady.extend(expr.lent().and_then(Expr::var));
            if let ExprKind::Call(callee, _) = expr.kind {
                in_calls.extend(&self.summaries.of(callee).effects);
            }
        });
        let is_steady = |var: VarId| !unsteady.contains(&var) && !in_calls.touches(var);

        let mut arrays = Vec::new();
        for place in stores.into_iter().filter(|place| place.root().is_some_and(is_steady)) {
            let place = with_bare_indices(place);
            let mut indexings = Vec::from_iter(std::iter::successors(Some(&place), |part| part.operands().first()));
            indexings.retain(|part| part.is_projection() && !matches!(part.op(), Some(Op::Field(_))));
            let mut indexed = indexings.into_iter().rev().map(|part| &part.operands()[0]);
            let Some(outer) = indexed.next().filter(|array| matches!(array.ty, Type::Array(_))) else { continue };
            let is_steady_row = |row: &&Expr| match (&row.ty, row.op(), row.operands()) {
                (Type::Array(_), Some(Op::Index), [_, index]) => {
                    index.literal().is_some() || index.var().is_some_and(is_steady)
                }
                _ => false,
            };
            arrays.extend([outer].into_iter().chain(indexed.next().filter(is_steady_row)).cloned());
        }
        arrays
    }
}

/// A place without what says how its indices are checked, or widens them for that.
fn with_bare_indices(place: &Expr) -> Expr {
    let mut place = place.clone();
    place.visit_mut(&mut |part| {
        let is_widening =
            part.op() == Some(&Op::Convert) && part.ty == Type::Int64 && part.operands()[0].ty.is_integer();
        if part.is_proven() || is_widening || part.op() == Some(&Op::Builtin(&WITHIN_ARRAY)) {
            *part = part.operands_mut()[0].take();
        }
    });
    place
}

/// Whether the arms of an `if` are two versions of one loop. The test between them should see the arrays that they will.
pub fn is_one_loop(branches: &[Branch], otherwise: &[Stmt]) -> bool {
    matches!((&branches[0].body[..], otherwise), ([.., quick], [plain]) if quick.is_loop() && quick.label() == plain.label())
}

/// Adds the variables of which `expr` reads or replaces an array, other than for an element or the length.
fn used_whole(expr: &Expr, found: &mut HashSet<VarId>) {
    let place = if expr.op() == Some(&Op::Length) { &expr.operands()[0] } else { expr };
    let Some(root) = place.root() else { return expr.operands().iter().for_each(|operand| used_whole(operand, found)) };
    found.extend(expr.ty.holds_array().then_some(root));
    place.indices().into_iter().for_each(|index| used_whole(index, found));
}
