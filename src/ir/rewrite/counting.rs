//! Finds the loops that just count, so that they can be written as `for` over a range.

use std::collections::HashMap;

use super::rewrite_stmts;
use crate::ir::analysis::constants::integer;
use crate::ir::analysis::effects::{Effects, Summaries};
use crate::ir::analysis::faults::is_positive;
use crate::ir::{
    Access, Block, Comparison, Count, Expr, ExprKind, Loop, Op, StmtKind, Type, VarId, Vars, visit_exprs, visit_stmts,
};

/// In 64 bits, counting from within this distance of zero, in steps of at most `SMALL_STEP`, takes years to overflow.
const SMALL_START: i64 = 1 << 60;
const SMALL_STEP: i64 = 100;

pub fn recognise(body: &mut Block, vars: &Vars, summaries: &Summaries) {
    rewrite_stmts(body, &mut |mut stmt, out| {
        if let StmtKind::Loop(repeat) = &mut stmt.kind
            && let Some(count) = as_count(repeat, vars, summaries)
        {
            stmt.kind = StmtKind::Count(count);
        }
        out.push(stmt);
    });
}

fn as_count(repeat: &mut Loop, vars: &Vars, summaries: &Summaries) -> Option<Count> {
    let ([init], [step]) = (&repeat.init[..], &repeat.step[..]) else { return None };
    let StmtKind::Let(var, Some(from)) = &init.kind else { return None };
    let step = step_size(&step.kind, *var, vars)?;
    let (test, to) = bound(repeat.test.as_ref()?, *var)?;
    let includes_end = match (test, step > 0) {
        (Comparison::Less, true) | (Comparison::Greater, false) => false,
        (Comparison::LessOrEqual, true) | (Comparison::GreaterOrEqual, false) => true,
        _ => return None,
    };
    let changes = Changes::in_block(&repeat.body, vars, summaries);
    if changes.depths.contains_key(var) || !to.is_repeatable() || to.mentions(*var) || !changes.spare(to) {
        return None;
    }

    // A range just ends, where the step past the last integer must fault.
    let fits = |number: Option<i64>| number.is_some_and(|number| from.ty.range().contains(&number));
    let has_room = integer(to, vars).is_some_and(|to| fits(to.checked_add(step)) && fits(to.checked_sub(step)));
    let starts_small =
        from.ty == Type::Int64 && integer(from, vars).is_some_and(|from| (-SMALL_START..SMALL_START).contains(&from));
    let is_safe = has_room
        || (step == 1 && (!includes_end || is_below_maximum(to, vars)))
        || ((1..=SMALL_STEP).contains(&step) && (starts_small || to.op() == Some(&Op::Length)));
    (is_safe || step == 1).then_some(())?;
    let (var, from, to) = (*var, from.clone(), to.clone());
    let body = std::mem::take(&mut repeat.body);
    Some(Count { label: repeat.label, var, from, to, includes_end, step, may_overflow: !is_safe, body })
}

/// The `k` of `var = var + k`.
fn step_size(step: &StmtKind, var: VarId, vars: &Vars) -> Option<i64> {
    let StmtKind::Assign(place, value) = step else { return None };
    let [old, amount] = value.operands() else { return None };
    let amount = integer(amount, vars).filter(|amount| (1..=i64::from(i32::MAX)).contains(amount))?;
    let is_counter = place.var() == Some(var) && old.var() == Some(var) && place.ty.is_integer();
    match value.op()? {
        Op::Add if is_counter => Some(amount),
        Op::Subtract if is_counter => Some(-amount),
        _ => None,
    }
}

/// `var < bound`, whichever way round it is written.
fn bound(test: &Expr, var: VarId) -> Option<(Comparison, &Expr)> {
    match (test.op()?, test.operands()) {
        (Op::Compare(test), [left, right]) if left.var() == Some(var) => Some((*test, right)),
        (Op::Compare(test), [left, right]) if right.var() == Some(var) => Some((test.mirrored(), left)),
        _ => None,
    }
}

fn is_below_maximum(expr: &Expr, vars: &Vars) -> bool {
    match expr.op() {
        Some(Op::Subtract) => is_positive(&expr.operands()[1], vars),
        Some(Op::FloorDivide | Op::Quotient) => integer(&expr.operands()[1], vars).is_some_and(|divisor| divisor > 1),
        op => op == Some(&Op::Length),
    }
}

/// What a loop's body may change.
#[derive(Default)]
struct Changes {
    /// For each variable, the fewest projections in a place that is stored into: 1 for `a[i] = …`.
    depths: HashMap<VarId, usize>,
    /// By calls, and in cells.
    elsewhere: Effects,
    /// Whether a shared array may change its length, or be replaced inside another.
    reshapes_shared: bool,
    stores_in_shared: bool,
}

impl Changes {
    fn in_block(body: &Block, vars: &Vars, summaries: &Summaries) -> Changes {
        let mut changes = Changes::default();
        visit_stmts(body, &mut |stmt| {
            if let StmtKind::Assign(place, _) | StmtKind::Modify(place, ..) = &stmt.kind {
                changes.store(place, Access::Whole, vars);
            }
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

    /// Whether `expr` keeps its value. Storing into an array's elements spares its length.
    fn spare(&self, expr: &Expr) -> bool {
        let spares_above = |var: VarId, depth: usize| {
            !self.elsewhere.writes.contains(var) && self.depths.get(&var).is_none_or(|&stored| stored > depth)
        };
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
            return spares_above(root, depth(measured))
                && measured.indices().into_iter().all(|index| self.spare(index));
        }
        expr.var().is_none_or(|var| spares_above(var, usize::MAX))
            && expr.operands().iter().all(|operand| self.spare(operand))
    }
}

fn depth(place: &Expr) -> usize {
    if place.is_projection() { 1 + depth(&place.operands()[0]) } else { 0 }
}
