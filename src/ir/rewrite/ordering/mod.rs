//! Adds the temporaries without which a target would evaluate a statement differently from the IR.
//!
//! Afterwards:
//! - no statement hides inside an expression;
//! - no operand is changed by a later one;
//! - a place that is changed is not checked until all its indices have been evaluated;
//! - for a target with ownership, nothing inside the globals is held by reference, as an operand or as a target, while a call
//!   changes any of them, and a target is not read while it is being found;
//! - a place that is lent is not looked at by the other operands;
//! - for a target without ownership, what is only looked at has an owner, which will free it;
//! - for a target with ownership, no cell is opened in a way that clashes with one that is [still open](cells);
//! - no expression is so deep that a compiler would choke on it;
//! - all that can fault in one statement is on one source line, so a back end need only track statements.

mod cells;

use std::collections::HashSet;

use super::{Abilities, replace};
use crate::ir::analysis::effects::{Effects, Faults, Summaries};
use crate::ir::analysis::faults::{fault_line, may_fault, own_fault_line};
use crate::ir::{
    Block, Branch, Change, Expr, ExprKind, Op, Program, Routine, Stmt, StmtKind, Storage, Type, VarId, Vars,
};
use crate::source::Line;

const MAX_HEIGHT: usize = 60;

pub fn fix_order(program: &mut Program, summaries: &Summaries, abilities: &Abilities) {
    let params = program.parameter_lists();
    let receivers = program.routines.iter().filter_map(Routine::receiver).collect();
    let has_cells = !program.cells.is_empty();
    program.for_each_body(|body, vars| {
        Ordering { vars, summaries, abilities, params: &params, has_cells, receivers: &receivers }.block(body)
    });
}

struct Ordering<'a> {
    vars: &'a mut Vars,
    summaries: &'a Summaries,
    abilities: &'a Abilities,
    /// Each routine's.
    params: &'a [Vec<VarId>],
    has_cells: bool,
    receivers: &'a HashSet<VarId>,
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
    /// Whether it is the record that a method is called on, which must not be copied.
    is_receiver: bool,
    /// The parameter that it is the argument of.
    param: Option<VarId>,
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
                let has_body = !stmt.blocks().is_empty();
                let mut operands: Vec<Operand> =
                    stmt.exprs_mut().into_iter().map(|expr| self.operand(expr, line)).collect();
                operands
                    .iter_mut()
                    .for_each(|operand| operand.must_spill = has_body && self.leaves_open(operand.expr).is_some());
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
        let (summaries, is_direct, target) = (self.summaries, place.indices().is_empty(), place.clone());
        let mut operands = self.indices(place, line);
        let mut value = self.operand(value, line);
        if let (Some(change), Some(root)) = (change, target.root()) {
            let is_computed_first = is_direct && change.keeps_value() && value.expr.lent_variables().is_empty();
            value.must_spill = self.calls_into(value.expr, root) || (value.expr.mentions(root) && !is_computed_first);
        }
        // Rust finds what a method is called on before it evaluates the argument.
        value.must_spill |= change.is_some()
            && !is_direct
            && !value.expr.is_repeatable()
            && summaries.of_expr(&target, self.vars).is_ordered_with(&summaries.of_expr(value.expr, self.vars));
        self.close_before_store(&target, change.is_some(), &mut operands, &mut value);
        // The element may be found first, and a call could move it or come to share it.
        value.must_spill |= !self.abilities.keeps_order && !is_direct && !value.expr.is_repeatable();
        // A value that may hold what it is stored in must own that first, or it would come to hold itself.
        value.must_spill |= !self.abilities.has_ownership
            && !is_direct
            && value.expr.ty.contains(&Type::is_box)
            && value.expr.any(|part| {
                !part.ty.is_plain() && part.is_place() && part.root() == target.root() && part.cell() == target.cell()
            });
        // A temporary that outlived the statement would share the buffer that is about to change.
        let holds_buffer = |stmt: &Stmt| matches!(&stmt.kind, StmtKind::Let(_, Some(held)) if held.ty.can_grow());
        value.must_spill |= !self.abilities.has_ownership
            && change.is_some()
            && value.expr.ty.is_plain()
            && value.setup.iter().any(holds_buffer);
        // Targets evaluate the value before the indices, or in no set order.
        let overtaking = if is_direct { Effects::default() } else { summaries.of_expr(value.expr, self.vars) };
        let mut last = Block::new();
        self.sequence(vec![value], None, &mut last);
        let mut moved = summaries.of_block(&last, self.vars);
        moved.extend(&overtaking);
        self.sequence(operands, Some(moved), out);
        out.append(&mut last);
    }

    /// The indices of a place that is to be changed.
    fn indices<'e>(&mut self, place: &'e mut Expr, line: Option<Line>) -> Vec<Operand<'e>> {
        let (root, cell) = (place.root(), place.cell());
        let checks = Effects { faults: line.map_or(Faults::Never, Faults::At), ..Effects::default() };
        let index = |(position, index): (usize, &'e mut Expr)| {
            let operand = self.operand(index.unchecked_index(), line);
            // Targets check each index before they evaluate the next.
            let is_too_late = position > 0
                && !operand.expr.is_repeatable()
                && self.summaries.of_expr(operand.expr, self.vars).is_ordered_with(&checks);
            let must_spill = is_too_late
                || root.is_some_and(|root| operand.expr.mentions(root) || self.calls_into(operand.expr, root))
                || cell.is_some_and(|cell| self.is_in_the_way_of(cell, operand.expr));
            Operand { must_spill, is_index: true, ..operand }
        };
        place.indices_mut().into_iter().enumerate().map(index).collect()
    }

    /// Whether `expr` calls a routine that is given `var` along with the other globals.
    fn calls_into(&self, expr: &Expr, var: VarId) -> bool {
        self.vars[var].is_global() && self.summaries.calls(expr, Effects::uses_globals)
    }

    /// Orders all that is inside `expr`, whose faults are to be on `line`.
    fn operand<'e>(&mut self, expr: &'e mut Expr, line: Option<Line>) -> Operand<'e> {
        let own_line = own_fault_line(expr, self.vars);
        let mut setup = Block::new();
        let mut height = 1 + match &mut expr.kind {
            ExprKind::After(before, value) => {
                self.block(before);
                setup.append(before);
                let height = self.inside(value, line, &mut setup);
                *expr = value.take();
                height
            }
            ExprKind::Op(Op::Lend(_), place) => {
                let indices = self.indices(&mut place[0], line);
                self.sequence(indices, None, &mut setup);
                0
            }
            ExprKind::Op(Op::And | Op::Or, _) => self.short_circuit(expr, line, &mut setup),
            _ => self.operation(expr, own_line.or(line), &mut setup),
        };
        let is_own_value = !matches!(expr.op(), Some(Op::Lend(_) | Op::Deref));
        if (own_line.is_some() && own_line != line && is_own_value)
            || (height > MAX_HEIGHT && !expr.is_place() && expr.ty != Type::Nothing)
        {
            self.vars.spill(expr, "value", &mut setup);
            height = 1;
        }
        Operand {
            expr,
            setup,
            height,
            must_spill: false,
            is_held: false,
            is_index: false,
            is_receiver: false,
            param: None,
        }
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
        let opens_shared = expr.changes_shared()
            || (matches!(op, Some(Op::Index | Op::Contains)) && expr.operands()[0].ty.is_shared());
        let looks_at_first = is_projection || opens_shared || matches!(op, Some(Op::Length | Op::IsEmpty | Op::Deref));
        let opening = cells::opening(expr);
        let compares_pointers = matches!(op, Some(Op::Compare(_))) && expr.operands()[0].ty.is_nullable();

        let mut operands = Vec::new();
        for (position, expr) in expr.operands_mut().iter_mut().enumerate() {
            // It is better to keep a value than its text.
            let is_shown = op == Some(Op::Concat)
                && expr.op() == Some(&Op::Show)
                && !may_fault(expr, self.vars)
                && expr.operands()[0].ty.has_equality();
            let mut operand = self.operand(if is_shown { &mut expr.operands_mut()[0] } else { expr }, line);
            let (root, ty) = (operand.expr.root(), &operand.expr.ty);
            operand.is_index = matches!(op, Some(Op::Index | Op::TakeAt)) && position == 1;
            operand.param = callee.map(|callee| self.params[callee.0 as usize][position]);
            operand.is_receiver = operand.param.is_some_and(|param| self.receivers.contains(&param));
            if self.abilities.has_ownership {
                let is_by_reference = match &op {
                    Some(Op::Concat) => true,
                    Some(Op::Compare(_)) => matches!(ty, Type::Record(_) | Type::Temperature),
                    _ => is_projection && position == 0,
                };
                operand.is_held =
                    (root.is_some() && (is_by_reference || !ty.is_plain())) || operand.expr.op() == Some(&Op::Fit);
                operand.must_spill = holds_globals && self.changes_globals(operand.expr);
                holds_globals |= operand.is_held && root.is_some_and(|root| self.vars[root].is_global());
            } else if (looks_at_first && position == 0)
                || compares_pointers
                || operand.param.is_some_and(|param| matches!(self.vars[param].storage, Storage::Borrowed))
            {
                operand.must_spill = !ty.is_plain() && !self.outlasts(operand.expr, in_callee);
            } else {
                // The array may be opened first, and a call could move its elements.
                operand.must_spill = opens_shared && !operand.expr.is_repeatable();
            }
            operands.push(operand);
        }
        self.keep_off_lent(&mut operands);
        self.close_in_time(&mut operands, in_callee.or(opening.as_ref()));
        let height = operands.iter().map(|operand| operand.height).max().unwrap_or(0);
        self.sequence(operands, None, setup);
        height
    }

    /// Whether `expr` has an owner for as long as a call with these effects takes.
    fn outlasts(&self, expr: &Expr, call: Option<&Effects>) -> bool {
        match expr.root() {
            Some(root) => call.is_none_or(|call| !call.writes.contains(root)),
            None if matches!(expr.op(), Some(Op::Index | Op::Field(_) | Op::Deref | Op::Checked)) => {
                call.is_none_or(|call| !call.writes.meets(&self.summaries.of_expr(expr, self.vars).reads))
            }
            None => is_everlasting(expr),
        }
    }

    /// Marks the operands that must be done with before a place is lent beside them.
    fn keep_off_lent(&self, operands: &mut [Operand]) {
        for lender in 0..operands.len() {
            let Some(lent) = operands[lender].expr.lent().cloned() else { continue };
            let Some(root) = lent.root() else { continue };
            for (position, other) in operands.iter_mut().enumerate().filter(|(position, _)| *position != lender) {
                if other.expr.root() == Some(root) && other.expr.indices().is_empty() && !other.expr.may_overlap(&lent)
                {
                    continue;
                }
                let is_too_late = position > lender && (self.abilities.has_ownership || !other.expr.is_repeatable());
                other.must_spill |= (is_too_late || !other.expr.ty.is_plain())
                    && (other.expr.mentions(root) || self.calls_into(other.expr, root));
            }
        }
    }

    fn changes_globals(&self, expr: &Expr) -> bool {
        self.summaries.calls(expr, |effects| effects.writes.has_globals())
            || expr.lent_variables().into_iter().any(|var| self.vars[var].is_global())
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
                    self.spill(operand);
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

    /// Evaluates an operand in its setup. Of a receiver or a place that is lent, that can only be done to the indices.
    fn spill(&mut self, operand: &mut Operand) {
        if operand.expr.lent().is_some() {
            return self.vars.spill_indices(&mut operand.expr.operands_mut()[0], &mut operand.setup);
        }
        if operand.is_receiver {
            return self.vars.spill_indices(operand.expr, &mut operand.setup);
        }
        let hint = match (operand.expr.var(), operand.param) {
            (Some(var), _) => format!("old_{}", self.vars[var].name),
            (_, Some(param)) => self.vars[param].name.clone(),
            _ if let Some(field) = field_name(operand.expr) => field.to_owned(),
            _ if operand.is_index && operand.expr.ty.cell().is_some() => "target".to_owned(),
            _ if operand.is_index => "index".to_owned(),
            _ => "value".to_owned(),
        };
        self.vars.spill(operand.expr, &hint, &mut operand.setup);
    }
}

/// Whether `expr` needs no freeing: a literal text, null, or an empty collection.
fn is_everlasting(expr: &Expr) -> bool {
    expr.literal().is_some()
        || expr.is_null()
        || (matches!(expr.op(), Some(Op::Array | Op::Set)) && expr.operands().is_empty())
}

fn field_name(expr: &Expr) -> Option<&str> {
    let Op::Field(position) = expr.op()? else { return None };
    expr.operands()[0].ty.fields()[*position].name.as_deref()
}
