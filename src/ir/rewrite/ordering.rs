//! Adds the temporaries without which a target would evaluate a statement differently from the IR.
//!
//! Afterwards:
//! - no statement hides inside an expression;
//! - no operand is changed by a later one;
//! - nothing inside the globals is held by reference, as an operand or as a target, while a call
//!   changes any of them, and a target is not read while it is being found;
//! - all that can fault in one statement is on one source line, so a back end need only track statements.

use super::replace;
use crate::ir::analysis::effects::{Effects, Summaries};
use crate::ir::analysis::faults::{fault_line, may_fault};
use crate::ir::{Block, Branch, Change, Expr, ExprKind, Op, Stmt, StmtKind, Type, Vars};
use crate::source::Line;

pub fn fix_order(body: &mut Block, vars: &mut Vars, summaries: &Summaries) {
    Ordering { vars, summaries }.block(body);
}

struct Ordering<'a> {
    vars: &'a mut Vars,
    summaries: &'a Summaries,
}

/// An operand, with the statements that must run before what is left of it.
struct Operand<'e> {
    expr: &'e mut Expr,
    setup: Block,
    must_spill: bool,
    hint: &'static str,
}

impl Ordering<'_> {
    fn block(&mut self, block: &mut Block) {
        for stmt in std::mem::take(block) {
            replace(stmt, block, |stmt, out| self.statement(stmt, out));
        }
    }

    fn statement(&mut self, mut stmt: Stmt, out: &mut Block) {
        stmt.blocks_mut().into_iter().for_each(|inner| self.block(inner));
        let line = fault_line(stmt.exprs(), self.vars);
        match &mut stmt.kind {
            StmtKind::Assign(place, value) => self.store(place, None, value, line, out),
            StmtKind::Modify(place, change, value) => self.store(place, Some(*change), value, line, out),
            StmtKind::If(branches, otherwise) => self.branches(branches, otherwise, out),
            StmtKind::Loop(repeat) => {
                let mut setup = repeat.test.as_mut().map(|test| self.whole(test)).unwrap_or_default();
                if let Some(test) = repeat.test.take_if(|_| !setup.is_empty()) {
                    setup.push(Stmt::break_unless(test, repeat.label));
                    repeat.body.splice(..0, setup);
                }
            }
            _ => {
                let operands = stmt.exprs_mut().into_iter().map(|expr| self.operand(expr, line)).collect();
                self.sequence(operands, None, out);
            }
        }
        out.push(stmt);
    }

    fn whole(&mut self, expr: &mut Expr) -> Block {
        let line = fault_line([&*expr], self.vars);
        self.operand(expr, line).setup
    }

    /// A later condition that needs statements of its own goes into the `else` of those before it.
    fn branches(&mut self, branches: &mut Vec<Branch>, otherwise: &mut Block, out: &mut Block) {
        for position in (0..branches.len()).rev() {
            let mut setup = self.whole(&mut branches[position].condition);
            if position == 0 {
                out.append(&mut setup);
            } else if !setup.is_empty() {
                let line = branches[position].condition.line;
                setup.push(Stmt::new(line, StmtKind::If(branches.split_off(position), std::mem::take(otherwise))));
                *otherwise = setup;
            }
        }
    }

    fn store(
        &mut self,
        place: &mut Expr,
        change: Option<Change>,
        value: &mut Expr,
        line: Option<Line>,
        out: &mut Block,
    ) {
        let Some(root) = place.root() else { return };
        let (summaries, is_global) = (self.summaries, self.vars[root].is_global());
        let calls_into_root = |expr: &Expr| is_global && summaries.calls(expr, Effects::uses_globals);
        let is_direct = place.indices().is_empty();

        let mut operands = Vec::new();
        for index in place.indices_mut() {
            let operand = self.operand(index, line);
            let must_spill = operand.expr.mentions(root) || calls_into_root(operand.expr);
            operands.push(Operand { must_spill, hint: "index", ..operand });
        }
        let mut value = self.operand(value, line);
        if let Some(change) = change {
            let is_computed_first = is_direct && matches!(change, Change::Push | Change::Insert);
            value.must_spill = calls_into_root(value.expr) || (value.expr.mentions(root) && !is_computed_first);
        }
        // Targets evaluate the value before the indices, or in no set order.
        let overtaking = if is_direct { Effects::default() } else { summaries.of_expr(value.expr, self.vars) };
        let mut last = Block::new();
        self.sequence(vec![value], None, &mut last);
        let mut moved = summaries.of_block(&last, self.vars);
        moved.extend(&overtaking);
        self.sequence(operands, Some(moved), out);
        out.append(&mut last);
    }

    /// Orders all that is inside `expr`, whose faults are to be on `line`.
    fn operand<'e>(&mut self, expr: &'e mut Expr, line: Option<Line>) -> Operand<'e> {
        let own_line = may_fault(expr, self.vars).then_some(expr.line);
        let mut setup = Block::new();
        match &mut expr.kind {
            ExprKind::After(before, value) => {
                self.block(before);
                setup.append(before);
                setup.append(&mut self.operand(value, line).setup);
                *expr = value.take();
            }
            ExprKind::Op(Op::And | Op::Or, _) => self.short_circuit(expr, line, &mut setup),
            _ => self.operation(expr, own_line.or(line), &mut setup),
        }
        if own_line.is_some() && own_line != line {
            self.vars.spill(expr, "value", &mut setup);
        }
        Operand { expr, setup, must_spill: false, hint: "value" }
    }

    fn short_circuit(&mut self, expr: &mut Expr, line: Option<Line>, setup: &mut Block) {
        let is_and = expr.op() == Some(&Op::And);
        let [left, right] = expr.operands_mut() else { return };
        setup.append(&mut self.operand(left, line).setup);
        let mut guarded = self.operand(right, line).setup;
        if guarded.is_empty() {
            return;
        }
        self.vars.spill(left, "holds", setup);
        guarded.push(Stmt::new(right.line, StmtKind::Assign(left.clone(), right.take())));
        setup.push(Stmt::when(if is_and { left.clone() } else { left.clone().negated() }, guarded));
        *expr = left.take();
    }

    fn operation(&mut self, expr: &mut Expr, line: Option<Line>, setup: &mut Block) {
        let is_format = expr.op() == Some(&Op::Concat);
        let mut holds_globals =
            matches!(expr.kind, ExprKind::Call(callee, _) if self.summaries.of(callee).effects.uses_globals());
        let is_projection = expr.is_projection();

        let mut operands = Vec::new();
        for (position, expr) in expr.operands_mut().iter_mut().enumerate() {
            // A number is formatted straight from where it is, so it is the number that may need keeping.
            let is_bare =
                is_format && expr.op() == Some(&Op::Show) && matches!(expr.operands()[0].ty, Type::Int | Type::Char);
            let mut operand = self.operand(if is_bare { &mut expr.operands_mut()[0] } else { expr }, line);
            operand.must_spill = holds_globals && self.changes_globals(operand.expr);
            let is_held = is_format || (is_projection && position == 0) || !operand.expr.ty.is_plain();
            holds_globals |= is_held && operand.expr.root().is_some_and(|root| self.vars[root].is_global());
            operands.push(operand);
        }
        self.sequence(operands, None, setup);
    }

    fn changes_globals(&self, expr: &Expr) -> bool {
        self.summaries.calls(expr, |effects| effects.writes.has_globals())
    }

    /// Emits the operands' statements in order, and spills each operand that may not be overtaken.
    /// `moved` is what will run before the operands that are left in place, though it comes after them.
    fn sequence(&mut self, mut operands: Vec<Operand>, moved: Option<Effects>, out: &mut Block) {
        let mut later = Effects::default();
        // Most statements have nothing out of order, and need no effects worked out.
        let mut is_disturbed = moved.is_some();
        let mut moved = moved.unwrap_or_default();
        for (position, operand) in operands.iter_mut().enumerate().rev() {
            if is_disturbed || operand.must_spill || (position > 0 && self.changes_globals(operand.expr)) {
                let effects = self.summaries.of_expr(operand.expr, self.vars);
                if operand.must_spill || effects.is_ordered_with(&moved) || effects.reads.meets(&later.writes) {
                    self.vars.spill(operand.expr, operand.hint, &mut operand.setup);
                } else {
                    later.extend(&effects);
                }
                is_disturbed = true;
            }
            if position > 0 && !operand.setup.is_empty() {
                moved.extend(&self.summaries.of_block(&operand.setup, self.vars));
                is_disturbed = true;
            }
        }
        out.extend(operands.into_iter().flat_map(|operand| operand.setup));
    }
}
