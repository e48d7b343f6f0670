//! Adds the temporaries without which a target would evaluate a statement differently from the IR.
//!
//! Afterwards:
//! - no statement hides inside an expression;
//! - no operand is changed by a later one;
//! - for a target with ownership, nothing inside the globals is held by reference, as an operand or as a target, while a call
//!   changes any of them, and a target is not read while it is being found;
//! - for a target without ownership, what is only looked at has an owner, which will free it;
//! - no expression is so deep that a compiler would choke on it;
//! - all that can fault in one statement is on one source line, so a back end need only track statements.

use super::{Abilities, replace};
use crate::ir::analysis::effects::{Effects, Summaries};
use crate::ir::analysis::faults::{fault_line, may_fault};
use crate::ir::{Block, Branch, Change, Expr, ExprKind, Op, Program, Stmt, StmtKind, Storage, Type, Vars};
use crate::source::Line;

const MAX_HEIGHT: usize = 60;

pub fn fix_order(program: &mut Program, summaries: &Summaries, abilities: &Abilities) {
    let is_borrowed = |param: &_| matches!(program.vars[*param].storage, Storage::Borrowed);
    let borrows: Vec<Vec<bool>> =
        program.routines.iter().map(|routine| routine.params.iter().map(is_borrowed).collect()).collect();
    program.for_each_body(|body, vars| Ordering { vars, summaries, abilities, borrows: &borrows }.block(body));
}

struct Ordering<'a> {
    vars: &'a mut Vars,
    summaries: &'a Summaries,
    abilities: &'a Abilities,
    /// For each routine, which of its parameters it borrows.
    borrows: &'a [Vec<bool>],
}

/// An operand, with the statements that must run before what is left of it.
struct Operand<'e> {
    expr: &'e mut Expr,
    setup: Block,
    height: usize,
    must_spill: bool,
    /// Whether the target refers to it until the operation is done, rather than take its value at once.
    is_held: bool,
    is_index: bool,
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
            operands.push(Operand { must_spill, is_index: true, ..operand });
        }
        let mut value = self.operand(value, line);
        if let Some(change) = change {
            let is_computed_first = is_direct && matches!(change, Change::Push | Change::Insert);
            value.must_spill = calls_into_root(value.expr) || (value.expr.mentions(root) && !is_computed_first);
        }
        // The element may be found first, and a call could move it or come to share it.
        value.must_spill |= !self.abilities.keeps_order && !is_direct && !value.expr.is_repeatable();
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
        let mut height = 1 + match &mut expr.kind {
            ExprKind::After(before, value) => {
                self.block(before);
                setup.append(before);
                let height = self.inside(value, line, &mut setup);
                *expr = value.take();
                height
            }
            ExprKind::Op(Op::And | Op::Or, _) => self.short_circuit(expr, line, &mut setup),
            _ => self.operation(expr, own_line.or(line), &mut setup),
        };
        if (own_line.is_some() && own_line != line)
            || (height > MAX_HEIGHT && expr.root().is_none() && expr.ty != Type::Nothing)
        {
            self.vars.spill(expr, "value", &mut setup);
            height = 1;
        }
        Operand { expr, setup, height, must_spill: false, is_held: false, is_index: false }
    }

    /// Orders `expr` as the only operand of something, and gives its height.
    fn inside(&mut self, expr: &mut Expr, line: Option<Line>, setup: &mut Block) -> usize {
        let mut operand = self.operand(expr, line);
        setup.append(&mut operand.setup);
        operand.height
    }

    fn short_circuit(&mut self, expr: &mut Expr, line: Option<Line>, setup: &mut Block) -> usize {
        let is_and = expr.op() == Some(&Op::And);
        let [left, right] = expr.operands_mut() else { return 0 };
        let mut guarded = Block::new();
        let height = self.inside(left, line, setup).max(self.inside(right, line, &mut guarded));
        if guarded.is_empty() {
            return height;
        }
        self.vars.spill(left, "holds", setup);
        guarded.push(Stmt::new(right.line, StmtKind::Assign(left.clone(), right.take())));
        setup.push(Stmt::when(if is_and { left.clone() } else { left.clone().negated() }, guarded));
        *expr = left.take();
        0
    }

    fn operation(&mut self, expr: &mut Expr, line: Option<Line>, setup: &mut Block) -> usize {
        let callee = if let ExprKind::Call(callee, _) = expr.kind { Some(callee) } else { None };
        let in_callee = callee.map(|callee| &self.summaries.of(callee).effects);
        let mut holds_globals = in_callee.is_some_and(Effects::uses_globals);
        let (op, is_projection) = (expr.op().cloned(), expr.is_projection());
        let looks_at_first = is_projection || matches!(op, Some(Op::Length | Op::CharAt | Op::IsEmpty));

        let mut operands = Vec::new();
        for (position, expr) in expr.operands_mut().iter_mut().enumerate() {
            // It is better to keep a value than its text.
            let is_shown = op == Some(Op::Concat)
                && expr.op() == Some(&Op::Show)
                && !may_fault(expr, self.vars)
                && expr.operands()[0].ty.has_equality();
            let mut operand = self.operand(if is_shown { &mut expr.operands_mut()[0] } else { expr }, line);
            let (root, ty) = (operand.expr.root(), &operand.expr.ty);
            operand.is_index = op == Some(Op::Index) && position == 1;
            if self.abilities.has_ownership {
                let is_by_reference = match &op {
                    Some(Op::Concat) => true,
                    Some(Op::Compare(_)) => matches!(ty, Type::Record(_) | Type::Temperature),
                    _ => is_projection && position == 0,
                };
                operand.is_held = root.is_some() && (is_by_reference || !ty.is_plain());
                operand.must_spill = holds_globals && self.changes_globals(operand.expr);
                holds_globals |= operand.is_held && root.is_some_and(|root| self.vars[root].is_global());
            } else if (looks_at_first && position == 0)
                || callee.is_some_and(|callee| self.borrows[callee.0 as usize][position])
            {
                let is_replaced = |root| in_callee.is_some_and(|effects| effects.writes.contains(root));
                operand.must_spill = !ty.is_plain() && root.map_or(!is_everlasting(operand.expr), is_replaced);
            }
            operands.push(operand);
        }
        let height = operands.iter().map(|operand| operand.height).max().unwrap_or(0);
        self.sequence(operands, None, setup);
        height
    }

    fn changes_globals(&self, expr: &Expr) -> bool {
        self.summaries.calls(expr, |effects| effects.writes.has_globals())
    }

    /// Emits the operands' statements in order, and spills each operand that may not be overtaken.
    /// `moved` is what will run before the operands that are left in place, though it comes after them.
    fn sequence(&mut self, mut operands: Vec<Operand>, moved: Option<Effects>, out: &mut Block) {
        let keeps_order = self.abilities.keeps_order;
        // Most statements have nothing out of order, and need no effects worked out.
        let is_unruly =
            |operand: &Operand| operand.must_spill || !operand.setup.is_empty() || !operand.expr.is_repeatable();
        let is_calm = match &operands[..] {
            [only] => !only.must_spill,
            all => !all.iter().any(is_unruly),
        };
        if moved.is_some() || !is_calm {
            let (mut moved, mut later) = (moved.unwrap_or_default(), Effects::default());
            for (position, operand) in operands.iter_mut().enumerate().rev() {
                let effects = self.summaries.of_expr(operand.expr, self.vars);
                let is_disturbed = match keeps_order {
                    true => operand.is_held && effects.reads.meets(&later.writes),
                    false => effects.is_ordered_with(&later),
                };
                if operand.must_spill || is_disturbed || effects.is_ordered_with(&moved) {
                    let hint = self.hint(operand);
                    self.vars.spill(operand.expr, &hint, &mut operand.setup);
                } else {
                    later.extend(&effects);
                }
                if position > 0 {
                    moved.extend(&self.summaries.of_block(&operand.setup, self.vars));
                }
            }
        }
        out.extend(operands.into_iter().flat_map(|operand| operand.setup));
    }

    fn hint(&self, operand: &Operand) -> String {
        match operand.expr.var() {
            Some(var) => format!("old_{}", self.vars[var].name),
            None if operand.is_index => "index".to_owned(),
            None => "value".to_owned(),
        }
    }
}

/// Whether `expr` needs no freeing: a literal text, or an empty collection.
fn is_everlasting(expr: &Expr) -> bool {
    expr.literal().is_some() || (matches!(expr.op(), Some(Op::Array | Op::Set)) && expr.operands().is_empty())
}
