//! What a loop may change, and so what keeps its value from one round to the next.

use std::collections::HashMap;

use super::effects::{Effects, Summaries};
use crate::ir::{Access, Count, Expr, ExprKind, Op, Stmt, StmtKind, Type, VarId, Vars, visit_exprs, visit_stmts};

#[derive(Default)]
pub struct Changes {
    /// For each variable, the fewest projections in a place that is stored into: 1 for `a[i] = …`.
    depths: HashMap<VarId, usize>,
    /// By calls, and in cells.
    elsewhere: Effects,
    /// Whether a shared array may change its length, or be replaced inside another.
    reshapes_shared: bool,
    stores_in_shared: bool,
}

impl Changes {
    pub fn in_block(body: &[Stmt], vars: &Vars, summaries: &Summaries) -> Changes {
        let mut changes = Changes::default();
        visit_stmts(body, &mut |stmt| match &stmt.kind {
            StmtKind::Assign(place, _) | StmtKind::Modify(place, ..) => changes.store(place, Access::Whole, vars),
            StmtKind::Let(var, _) | StmtKind::Count(Count { var, .. }) => _ = changes.depths.insert(*var, 0),
            _ => {}
        });
        visit_exprs(body, &mut |expr| match &expr.kind {
            ExprKind::Call(callee, _) => changes.elsewhere.extend(&summaries.of(*callee).effects),
            ExprKind::Op(Op::Lend(access), place) => changes.store(&place[0], *access, vars),
            ExprKind::Op(Op::Store(_), operands) if operands[2].ty.is_plain() => changes.stores_in_shared = true,
            _ => changes.reshapes_shared |= expr.changes_shared(),
        });
        changes.reshapes_shared |= changes.elsewhere.writes.has_shared;
        changes
    }

    fn store(&mut self, place: &Expr, access: Access, vars: &Vars) {
        if place.cell().is_some() {
            self.elsewhere.writes.insert_place(place, vars);
        }
        if let Some(root) = place.root() {
            let shallowest = self.depths.entry(root).or_insert(usize::MAX);
            *shallowest = (depth(place) + usize::from(access == Access::Elements)).min(*shallowest);
        }
    }

    pub fn stores_into(&self, var: VarId) -> bool {
        self.depths.contains_key(&var)
    }

    /// Whether a matrix that is reached by no index keeps its length, and those of its rows.
    pub fn spare_rows(&self, matrix: &Expr) -> bool {
        matrix.root().is_some_and(|root| self.spares_above(root, depth(matrix) + 1))
    }

    fn spares_above(&self, var: VarId, depth: usize) -> bool {
        !self.elsewhere.writes.contains(var) && self.depths.get(&var).is_none_or(|&stored| stored > depth)
    }

    /// Whether `expr` keeps its value. Storing into an array's elements spares its length.
    pub fn spare(&self, expr: &Expr) -> bool {
        if expr.operands().iter().any(|operand| operand.ty.contains(&Type::is_shared)) {
            let is_about_shape = expr.op() == Some(&Op::Length) || expr.ty.is_shared();
            if self.reshapes_shared || (self.stores_in_shared && !is_about_shape) {
                return false;
            }
        }
        if expr.cell().is_some_and(|cell| self.elsewhere.writes.contains_cell(cell)) {
            return false;
        }
        if let (Some(Op::Length), [measured]) = (expr.op(), expr.operands())
            && let Some(root) = measured.root()
        {
            return self.spares_above(root, depth(measured))
                && measured.indices().into_iter().all(|index| self.spare(index));
        }
        expr.var().is_none_or(|var| self.spares_above(var, usize::MAX))
            && expr.operands().iter().all(|operand| self.spare(operand))
    }
}

fn depth(place: &Expr) -> usize {
    if place.is_projection() { 1 + depth(&place.operands()[0]) } else { 0 }
}
