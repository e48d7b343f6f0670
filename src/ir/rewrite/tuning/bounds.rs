//! Checks the [indices](super::indices) of an innermost loop once, before it starts.
//!
//! If they are all in range, the loop runs in a version where they are [`Op::Proven`]. Otherwise it runs as it was written,
//! and faults where it would have.

use std::collections::HashMap;

use super::carrying::Rounds;
use super::edges;
use super::formulas::{Guard, arithmetic, comparison, ends, is_arithmetic, length, number, proven, widened};
use super::indices::{Indices, Width};
use crate::ir::analysis::changes::Changes;
use crate::ir::analysis::constants::integer;
use crate::ir::analysis::effects::Summaries;
use crate::ir::rewrite::counting::bound;
use crate::ir::{
    Block, Branch, Comparison, Count, Expr, ExprKind, Loop, Op, Stmt, StmtKind, Type, Var, VarId, Vars,
    visit_exprs_mut, visit_stmts,
};

/// For fewer rounds, the checks beforehand cost more than they save.
const FEWEST_ROUNDS: i64 = 4;

pub fn check_beforehand(body: &mut Block, vars: &mut Vars, summaries: &Summaries) {
    Search { vars, summaries }.block(body, None);
}

struct Search<'a> {
    vars: &'a mut Vars,
    summaries: &'a Summaries,
}

/// The loop around the one being looked at.
struct Outer {
    changes: Changes,
    /// Goes before it.
    setup: Block,
}

/// The version of a loop that runs if `guard` holds.
struct Quick {
    guard: Guard,
    /// Goes between the two.
    start: Block,
    repeat: StmtKind,
    /// Goes after it.
    end: Option<Stmt>,
}

impl Search<'_> {
    fn block(&mut self, block: &mut Block, mut outer: Option<&mut Outer>) {
        for mut stmt in std::mem::take(block) {
            let has_inner_loop = stmt.is_loop() && stmt.has_inner_loop();
            let quick = match &mut stmt.kind {
                _ if has_inner_loop => {
                    let changes = Changes::in_block(std::slice::from_ref(&stmt), self.vars, self.summaries);
                    let mut this = Outer { changes, setup: Block::new() };
                    stmt.blocks_mut().into_iter().for_each(|inner| self.block(inner, Some(&mut this)));
                    block.append(&mut this.setup);
                    None
                }
                StmtKind::Count(count) => self.quick_count(count, outer.as_deref_mut(), block),
                StmtKind::Loop(repeat) => self.quick_loop(repeat, block),
                _ => {
                    stmt.blocks_mut().into_iter().for_each(|inner| self.block(inner, outer.as_deref_mut()));
                    None
                }
            };
            if let Some(Quick { guard, mut start, repeat, end }) = quick {
                start.extend([Stmt::new(stmt.line, repeat)].into_iter().chain(end));
                let condition = self.measuring_texts_once(guard.usual_condition(), block);
                stmt = Stmt::new(stmt.line, StmtKind::If(vec![Branch { condition, body: start }], vec![stmt]));
            }
            block.push(stmt);
        }
    }

    /// The length of a text depends on its form, and compilers would ask for that each time.
    fn measuring_texts_once(&mut self, mut condition: Expr, setup: &mut Block) -> Expr {
        let mut lengths = HashMap::new();
        condition.visit_mut(&mut |part| {
            if let (Some(Op::Length), [text]) = (part.op(), part.operands())
                && let Some(var) = text.var().filter(|_| text.ty == Type::Text)
            {
                *part = lengths.entry(var).or_insert_with(|| self.vars.hold(part.clone(), "length", setup)).clone();
            }
        });
        condition
    }

    /// It counts its rounds from zero, which is the form that compilers do best with.
    fn quick_count(&mut self, count: &mut Count, outer: Option<&mut Outer>, setup: &mut Block) -> Option<Quick> {
        let known = integer(&count.from, self.vars).zip(integer(&count.to, self.vars));
        known.is_none_or(|(from, to)| from.abs_diff(to) >= FEWEST_ROUNDS.unsigned_abs()).then_some(())?;
        let counter = count.from.with(ExprKind::Var(count.var), count.from.ty.clone());
        let mut indices = Indices::new(&counter, &count.body, self.vars, self.summaries)?;
        indices.leaves_out_ends = edges::are_special(count, self.vars);
        indices.are_worth_it(&count.body, self.summaries).then_some(())?;
        let mut ends = ends(count, self.vars, setup);
        let (first_round, end) = indices.leaves_out_ends.then(|| edges::split_off(count, &mut ends).into()).unzip();
        let (mut guard, stride) = (Guard::around(count), number(&counter, count.step.abs()));
        let span = require_rounds(&ends, count.step > 0, &stride, &mut guard);

        // A row's length may be far in memory from its element, so going down a column must not look at each.
        let mut widths = Vec::new();
        if let Some(outer) = outer.filter(|_| count.step.abs() == 1 && !leaves_early(count)) {
            for matrix in indices.crossed_matrices(&count.body).into_iter().filter(|it| outer.changes.spare_rows(it)) {
                let width = Width { matrix, shortest: self.vars.hold(number(&span, -1), "width", &mut outer.setup) };
                setup.push(Stmt::when(guard.usual_condition(), vec![self.measure(&width, &span, count)]));
                widths.push(width);
            }
        }

        let mut body = Block::new();
        let round = self.vars.add(Var { is_temporary: true, ..Var::new("round", Type::Int64) });
        let moved = arithmetic(span.with(ExprKind::Var(round), Type::Int64), Op::Multiply, number(&span, count.step));
        let position = self.vars.hold(proven(arithmetic(ends[0].clone(), Op::Add, moved)), "position", &mut body);
        indices.position = position.var();
        body.push(Stmt::new(
            span.line,
            StmtKind::Let(count.var, Some(position.clone().wrapped(Op::Proven, counter.ty))),
        ));
        let mut rest = count.body.clone();
        visit_exprs_mut(&mut rest, &mut |expr| indices.prove(expr, &ends, &position, &widths, &mut guard));
        let rounds = Rounds { body: &mut rest, position: position.var()?, first: &ends[0], step: count.step };
        let start = first_round.into_iter().chain(rounds.carry_neighbour(self.vars, self.summaries)).collect();
        body.append(&mut rest);

        let from = proven(number(&span, 0));
        let to = arithmetic(arithmetic(span, Op::Quotient, stride), Op::Add, number(&from, 1));
        let quick =
            Count { label: count.label, var: round, from, to, includes_end: false, step: 1, may_overflow: false, body };
        Some(Quick { guard, start, repeat: StmtKind::Count(quick), end })
    }

    /// For `while j >= 0 && … { …; j -= gap }`.
    fn quick_loop(&mut self, repeat: &mut Loop, setup: &mut Block) -> Option<Quick> {
        let mut round = Vec::from_iter(repeat.body.iter().chain(&repeat.step).filter(|it| !it.is_nothing()).cloned());
        let StmtKind::Assign(counter, next) = round.pop()?.kind else { return None };
        let (Some(op @ (Op::Add | Op::Subtract)), [old, stride]) = (next.op(), next.operands()) else { return None };
        let mut test = repeat.test.clone().filter(|_| counter.ty.is_integer() && old.same_as(&counter))?;
        (!follows_a_match(&test)).then_some(())?;
        let (relation, to) = &shifted_bound(first_part(&mut test), counter.var()?)?;
        let is_shifted = bound(first_part(&mut test), counter.var()?).is_none();
        let inward = match (relation, op) {
            (Comparison::LessOrEqual, Op::Add) | (Comparison::GreaterOrEqual, Op::Subtract) => 0,
            (Comparison::Less, Op::Add) => -1,
            (Comparison::Greater, Op::Subtract) => 1,
            _ => return None,
        };
        round.push(Stmt::new(test.line, StmtKind::Eval(test)));
        let indices = Indices::new(&counter, &round, self.vars, self.summaries)?;
        (indices.is_invariant(to) && indices.is_invariant(stride) && indices.are_worth_it(&round, self.summaries))
            .then_some(())?;

        let (now, stride) = (widened(&counter), widened(stride));
        let ends = [now.clone(), arithmetic(widened(to), Op::Add, number(to, inward))];
        let mut guard = Guard::default();
        [&now, &arithmetic(ends[1].clone(), op.clone(), stride.clone())].into_iter().for_each(|it| guard.small(it));
        guard.require(stride.clone(), Comparison::Greater, number(&now, 0));
        require_rounds(&ends, *op == Op::Add, &stride, &mut guard);

        let next = arithmetic(now.clone(), op.clone(), stride).wrapped(Op::Proven, counter.ty);
        setup.append(&mut repeat.init);
        let mut quick = repeat.clone();
        // Compilers leave a checked formula in the loop, even if it stays the same.
        if let Some(test) = quick.test.as_mut().filter(|_| is_arithmetic(to) && !is_shifted) {
            *first_part(test) = comparison(now.clone(), *relation, proven(widened(to)));
        }
        let last = quick.body.iter_mut().chain(&mut quick.step).rfind(|stmt| !stmt.is_nothing());
        last.and_then(|stmt| stmt.exprs_mut().pop()).into_iter().for_each(|value| *value = next.clone());
        let mut quick = [Stmt::new(now.line, StmtKind::Loop(quick))];
        visit_exprs_mut(&mut quick, &mut |expr| indices.prove(expr, &ends, &now, &[], &mut guard));
        let [quick] = quick;
        Some(Quick { guard, start: Block::new(), repeat: quick.kind, end: None })
    }

    /// Finds the length of the shortest row, if that is not known yet and costs about as much as the loop does.
    fn measure(&mut self, Width { matrix, shortest }: &Width, span: &Expr, count: &Count) -> Stmt {
        let (line, var) = (span.line, self.vars.add(Var { is_temporary: true, ..Var::new("row", Type::Int64) }));
        let row = ExprKind::Op(Op::Index, vec![matrix.clone(), proven(span.with(ExprKind::Var(var), Type::Int64))]);
        let row = length(&span.with(row, matrix.ty.element().unwrap_or(&matrix.ty).clone()));
        let set = |value: Expr| Stmt::new(line, StmtKind::Assign(shortest.clone(), value));
        let each_row = Count {
            label: count.label,
            var,
            from: number(span, 0),
            to: length(matrix),
            includes_end: false,
            step: 1,
            may_overflow: false,
            body: vec![Stmt::when(comparison(row.clone(), Comparison::Less, shortest.clone()), vec![set(row)])],
        };
        let mut is_due = Guard::default();
        is_due.require(shortest.clone(), Comparison::Less, number(span, 0));
        is_due.require(
            length(matrix),
            Comparison::LessOrEqual,
            arithmetic(span.clone(), Op::Multiply, number(span, 2)),
        );
        Stmt::when(is_due.condition(), vec![set(number(span, i64::MAX)), Stmt::new(line, StmtKind::Count(each_row))])
    }
}

/// Whether a loop goes on only while two elements are equal, as in a search, so that its first round is usually its last.
fn follows_a_match(test: &Expr) -> bool {
    let is_element = |side: &Expr| matches!(side.op(), Some(Op::Index | Op::CharAt));
    match test.op() {
        Some(Op::And) => test.operands().iter().any(follows_a_match),
        Some(Op::Compare(Comparison::Equal)) => test.operands().iter().all(is_element),
        _ => false,
    }
}

/// The `a` of `a && b && c`.
fn first_part(test: &mut Expr) -> &mut Expr {
    if test.op() == Some(&Op::And) { first_part(&mut test.operands_mut()[0]) } else { test }
}

/// The [`bound`] of `var`, also from `var + gap < end` or `var - gap > end`.
fn shifted_bound(test: &Expr, var: VarId) -> Option<(Comparison, Expr)> {
    if let Some((comparison, end)) = bound(test, var) {
        return Some((comparison, end.clone()));
    }
    let (Op::Compare(comparison), [shifted, end]) = (test.op()?, test.operands()) else { return None };
    let (back, gap) = match (shifted.op()?, shifted.operands()) {
        (Op::Add, [counter, gap]) if counter.var() == Some(var) => (Op::Subtract, gap),
        (Op::Subtract, [counter, gap]) if counter.var() == Some(var) => (Op::Add, gap),
        _ => return None,
    };
    Some((*comparison, arithmetic(widened(end), back, widened(gap))))
}

/// Adds that there are enough rounds, and gives how far apart the ends are.
fn require_rounds([first, last]: &[Expr; 2], goes_up: bool, stride: &Expr, guard: &mut Guard) -> Expr {
    let (low, high) = if goes_up { (first, last) } else { (last, first) };
    let span = arithmetic(high.clone(), Op::Subtract, low.clone());
    let least = arithmetic(stride.clone(), Op::Multiply, number(stride, FEWEST_ROUNDS - 1));
    guard.require(span.clone(), Comparison::GreaterOrEqual, least);
    span
}

fn leaves_early(count: &Count) -> bool {
    let mut found = false;
    visit_stmts(&count.body, &mut |stmt| found |= matches!(stmt.kind, StmtKind::Break(_) | StmtKind::Return(_)));
    found
}
