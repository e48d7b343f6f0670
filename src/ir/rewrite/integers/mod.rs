//! For a program whose only numbers are floats: makes integers of those that index and count, where every result stays the same.
//!
//! A variable, a result, a class's field or an array in one is *whole* if it has a [range](ranges), or is only ever given a small
//! whole value plus or minus a little. To pass 2^53 in such steps would take days, so its float arithmetic is exact.

mod flows;
mod guards;
mod indices;
mod quotients;
mod ranges;

use std::collections::{HashMap, HashSet};

use super::fields::{self, FieldId};
use super::loans::exposed_to_calls;
use crate::ir::builtin::{POWER, WHOLE, WHOLE_MOD, WHOLE_POWER};
use crate::ir::{
    Expr, ExprKind, Op, Program, RoutineId, Stmt, StmtKind, Storage, Type, Value, VarId, visit_exprs, visit_stmts,
};

use flows::{Flows, holds_floats, with_integers};
use guards::Guards;
use quotients::Quotient;
use ranges::Range;

const LARGEST_LITERAL: f64 = 1e12;
const LARGEST_STEP: f64 = 16.0;
/// How far a whole holder with no range is taken to get.
const FARTHEST: Range = Range::within(1e14);
/// Formulas deeper than this are left as floats.
const MAX_DEPTH: usize = 6;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Holder {
    Var(VarId),
    Result(RoutineId),
    Field(FieldId),
}

fn holder(expr: &Expr) -> Option<Holder> {
    match expr.kind {
        ExprKind::Var(var) => Some(Holder::Var(var)),
        ExprKind::Call(routine, _) => Some(Holder::Result(routine)),
        ExprKind::Op(Op::Index | Op::Lend(_) | Op::TakeLast, ref operands) if holds_floats(&operands[0].ty) => {
            holder(&operands[0])
        }
        _ => fields::named_by(expr).map(Holder::Field),
    }
}

pub fn use_integers(program: &mut Program) {
    let exposed = exposed_to_calls(program);
    program.for_each_body(|body, _| {
        quotients::spell_out_remainders(body, &exposed);
        indices::mark_stores(body, &exposed);
    });
    let Flows { stores, copies, .. } = Flows::new(program);
    let ranges = ranges::find(&stores, &Guards::new(program, &exposed), MAX_DEPTH);
    let origins_of = |values: &Vec<&Expr>| values.iter().flat_map(|value| origins(value, MAX_DEPTH, &ranges)).collect();
    let mut sources: HashMap<Holder, Vec<Origin>> =
        stores.iter().map(|(&holder, values)| (holder, origins_of(values))).collect();
    for (source, taker) in copies {
        sources.entry(source).and_modify(|origins| origins.push(Some(Some(taker))));
    }
    let mut integers = Integers { holders: whole_holders(&sources), ranges };
    let (mut chosen, mut pending) = (HashSet::new(), integers.wanted(program));
    let mut compared = integers.compared(program);
    while let Some(holder) = pending.pop() {
        if chosen.insert(holder) {
            pending.extend(compared.remove(&holder).into_iter().flatten());
            pending.extend(sources.get(&holder).into_iter().flatten().flatten().flatten());
        }
    }
    integers.holders = chosen;
    integers.apply(program);
    program.for_each_body(|body, _| quotients::reuse_remainders(body, &exposed));
}

/// What a stored value starts from: a holder, or nothing but literals and lengths. `None` if it may not be whole.
type Origin = Option<Option<Holder>>;

fn origins(value: &Expr, depth: usize, ranges: &HashMap<Holder, Range>) -> Vec<Origin> {
    let mut used = vec![Some(None)];
    let range = ranges::if_whole(value, MAX_DEPTH, &mut |holder| {
        used.push(Some(Some(holder)));
        ranges.get(&holder).copied()
    });
    let is_small = |step: &Expr| {
        let range = ranges::if_whole(step, MAX_DEPTH, &mut |holder| ranges.get(&holder).copied());
        depth > 0 && range.is_some_and(|range| range.size() <= LARGEST_STEP)
    };
    let of_both = |start, step| [origins(start, depth - 1, ranges), origins(step, 0, ranges)].concat();
    match (value.op(), value.operands()) {
        _ if range.is_some_and(|range| range.size() < FARTHEST.size()) => used,
        (Some(Op::Add | Op::Subtract), [start, step]) if is_small(step) => of_both(start, step),
        (Some(Op::Add), [step, start]) if is_small(step) => of_both(start, step),
        _ if matches!(value.kind, ExprKind::After(..)) => origins(&value.operands()[0], depth, ranges),
        _ => match no_larger_than(value).filter(|_| depth > 0) {
            Some(parts) => parts.into_iter().flat_map(|part| origins(part, depth - 1, ranges)).collect(),
            None => vec![holder(value).map(Some)],
        },
    }
}

/// The parts of a remainder, a quotient or a midpoint. If they are whole, so is it, and no larger than the largest.
fn no_larger_than(value: &Expr) -> Option<Vec<&Expr>> {
    if value.op() == Some(&Op::Remainder) {
        return Some([terms(&value.operands()[0], 2), vec![&value.operands()[1]]].concat());
    }
    let Quotient { dividend, divisor, .. } = Quotient::spelled_by(value)?;
    let is_midpoint = dividend.op() == Some(&Op::Add) && divisor.literal() == Some(&Value::Float(2.0));
    Some(if is_midpoint { dividend.operands().iter().collect() } else { vec![dividend, divisor] })
}

/// What `formula` adds, subtracts and multiplies, down to `depth`. If they are whole, so is it, though it may be rounded.
fn terms(formula: &Expr, depth: usize) -> Vec<&Expr> {
    match formula.op() {
        Some(Op::Add | Op::Subtract | Op::Multiply) if depth > 0 && Quotient::spelled_by(formula).is_none() => {
            formula.operands().iter().flat_map(|operand| terms(operand, depth - 1)).collect()
        }
        _ => vec![formula],
    }
}

fn is_literal(expr: &Expr, largest: f64) -> bool {
    matches!(expr.literal(), Some(Value::Float(number)) if number.fract() == 0.0 && number.abs() <= largest)
}

fn is_length(expr: &Expr) -> bool {
    expr.op() == Some(&Op::Convert) && expr.ty == Type::Float && expr.operands()[0].op() == Some(&Op::Length)
}

fn is_element(expr: &Expr) -> bool {
    expr.op() == Some(&Op::Index)
}

fn destination(stmt: &Stmt, routine: Option<RoutineId>) -> Option<Holder> {
    match &stmt.kind {
        StmtKind::Let(var, _) => Some(Holder::Var(*var)),
        StmtKind::Assign(place, _) | StmtKind::Modify(place, ..) => holder(place),
        StmtKind::Return(_) => routine.map(Holder::Result),
        _ => None,
    }
}

fn whole_holders(sources: &HashMap<Holder, Vec<Origin>>) -> HashSet<Holder> {
    let (mut spoiled, mut takers) = (Vec::new(), HashMap::<Holder, Vec<Holder>>::new());
    for (&holder, origin) in
        sources.iter().flat_map(|(holder, origins)| origins.iter().map(move |origin| (holder, origin)))
    {
        match origin {
            Some(Some(source)) if sources.contains_key(source) => takers.entry(*source).or_default().push(holder),
            Some(None) => {}
            _ => spoiled.push(holder),
        }
    }
    let mut whole: HashSet<Holder> = sources.keys().copied().collect();
    while let Some(holder) = spoiled.pop() {
        if whole.remove(&holder) {
            spoiled.extend(takers.remove(&holder).into_iter().flatten());
        }
    }
    whole
}

struct Integers {
    holders: HashSet<Holder>,
    ranges: HashMap<Holder, Range>,
}

impl Integers {
    /// Whether a float can be worked out in integers. If so, `used` has gained the holders that it reads.
    fn can_be(&self, expr: &Expr, depth: usize, used: &mut Vec<Holder>) -> bool {
        let mut known = |holder: Holder| {
            used.push(holder);
            self.holders.contains(&holder).then(|| self.ranges.get(&holder).copied().unwrap_or(FARTHEST))
        };
        ranges::of(expr, depth, &mut known).is_some()
    }

    /// The holders in indices, remainders, comparisons of elements and the tests of counted loops, and those that count.
    fn wanted(&self, program: &Program) -> Vec<Holder> {
        let mut wanted = Vec::new();
        let mut consider = |operands: &[Expr]| {
            let mut used = Vec::new();
            if operands.iter().all(|operand| self.can_be(operand, MAX_DEPTH, &mut used)) {
                wanted.append(&mut used);
            }
        };
        for body in program.bodies() {
            visit_exprs(body, &mut |expr| match expr.op() {
                Some(Op::Compare(_)) if expr.operands().iter().any(is_element) => consider(expr.operands()),
                Some(Op::Remainder) => consider(std::slice::from_ref(expr)),
                Some(Op::Builtin(builtin)) if **builtin == WHOLE => consider(expr.operands()),
                _ => {}
            });
            visit_stmts(body, &mut |stmt| match &stmt.kind {
                StmtKind::Loop(repeat) => {
                    repeat.test.iter().filter(|_| !repeat.init.is_empty()).for_each(|test| consider(test.operands()))
                }
                StmtKind::Assign(count, sum)
                    if sum.op() == Some(&Op::Add)
                        && sum.operands()[0].same_as(count)
                        && is_literal(&sum.operands()[1], 1.0) =>
                {
                    consider(sum.operands())
                }
                _ => {}
            });
        }
        wanted
    }

    /// For each holder, those that it could be compared with as an integer.
    fn compared(&self, program: &Program) -> HashMap<Holder, Vec<Holder>> {
        let mut compared: HashMap<Holder, Vec<Holder>> = HashMap::new();
        let mut consider = |expr: &Expr| {
            let mut used = Vec::new();
            let is_comparison = matches!(expr.op(), Some(Op::Compare(_)));
            if is_comparison && expr.operands().iter().all(|operand| self.can_be(operand, MAX_DEPTH, &mut used)) {
                used.iter().for_each(|&holder| compared.entry(holder).or_default().extend(&used));
            }
        };
        program.bodies().for_each(|body| visit_exprs(body, &mut consider));
        compared
    }

    fn apply(&self, program: &mut Program) {
        let mut whole_fields = Vec::new();
        for &holder in &self.holders {
            match holder {
                Holder::Result(routine) => {
                    let result = &mut program.routines[routine.0 as usize].result;
                    *result = with_integers(result);
                }
                Holder::Field(field) => whole_fields.push(field),
                Holder::Var(var) => {
                    let var = &mut program.vars[var];
                    var.ty = with_integers(&var.ty);
                    if let Storage::Global(initial) = &mut var.storage {
                        *initial = Expr::default_of(&var.ty, initial.span, initial.line);
                    }
                }
            }
        }
        let params = program.parameter_lists();
        let mut routines = program.routine_ids();
        program
            .for_each_body(|body, _| Retype { integers: self, params: &params, routine: routines.next() }.block(body));
        fields::retype(program, whole_fields.into_iter(), with_integers);
    }
}

struct Retype<'a> {
    integers: &'a Integers,
    params: &'a [Vec<VarId>],
    routine: Option<RoutineId>,
}

impl Retype<'_> {
    fn block(&self, block: &mut [Stmt]) {
        for stmt in block {
            let is_integer =
                destination(stmt, self.routine).is_some_and(|holder| self.integers.holders.contains(&holder));
            // A result that is dropped needs no conversion.
            let is_integer = is_integer
                || matches!(&stmt.kind, StmtKind::Eval(value) if self.should_be(std::slice::from_ref(value)));
            stmt.exprs_mut()
                .into_iter()
                .for_each(|expr| if is_integer { self.integer(expr) } else { self.other(expr) });
            stmt.blocks_mut().into_iter().for_each(|inner| self.block(inner));
        }
    }

    /// Whether it is better off in integers.
    fn should_be(&self, exprs: &[Expr]) -> bool {
        let can_be = |expr: &Expr| expr.ty == Type::Float && self.integers.can_be(expr, MAX_DEPTH, &mut Vec::new());
        exprs.iter().all(can_be) && exprs.iter().any(|expr| expr.any(|part| holder(part).is_some() || is_length(part)))
    }

    fn integer(&self, expr: &mut Expr) {
        if let Some(quotient) = Quotient::spelled_by(expr) {
            *expr = quotient.in_one_step();
        }
        match &mut expr.kind {
            ExprKind::Literal(Value::Float(number)) => expr.kind = ExprKind::Literal(Value::Int(*number as i64)),
            ExprKind::Op(Op::Convert, integer) => {
                *expr = integer.remove(0);
                self.other(expr);
            }
            ExprKind::Call(..) | ExprKind::Op(Op::Index | Op::Field(_) | Op::Lend(_) | Op::TakeLast, _) => {
                self.inside(expr)
            }
            ExprKind::Op(op @ Op::Builtin(_), sides) if *op == Op::Builtin(&POWER) => {
                *op = Op::Builtin(&WHOLE_POWER);
                sides.iter_mut().for_each(|side| self.integer(side));
            }
            ExprKind::Op(op @ Op::Remainder, sides) if !self.integers.can_be(&sides[0], MAX_DEPTH, &mut Vec::new()) => {
                *op = Op::Builtin(&WHOLE_MOD);
                self.other(&mut sides[0]);
                self.integer(&mut sides[1]);
            }
            kind => {
                if let ExprKind::After(setup, _) = kind {
                    self.block(setup);
                }
                expr.operands_mut().iter_mut().for_each(|operand| self.integer(operand));
            }
        }
        expr.ty = with_integers(&expr.ty);
    }

    /// Keeps the type of `expr`, unless it is an array that has come to hold integers.
    fn other(&self, expr: &mut Expr) {
        if holds_floats(&expr.ty) && holder(expr).is_some_and(|holder| self.integers.holders.contains(&holder)) {
            return self.integer(expr);
        }
        if let Some(float) = indices::marked(expr) {
            *expr = float.clone();
        }
        if self.should_be(std::slice::from_ref(expr)) {
            self.integer(expr);
            *expr = expr.take().wrapped(Op::Convert, Type::Float);
            return;
        }
        let is_index = expr.op() == Some(&Op::Builtin(&WHOLE));
        if is_index && self.integers.can_be(&expr.operands()[0], MAX_DEPTH, &mut Vec::new()) {
            *expr = expr.operands_mut()[0].take();
            return self.integer(expr);
        }
        if matches!(expr.op(), Some(Op::Compare(_) | Op::Show)) && self.should_be(expr.operands()) {
            return expr.operands_mut().iter_mut().for_each(|operand| self.integer(operand));
        }
        self.inside(expr);
    }

    fn inside(&self, expr: &mut Expr) {
        let store = |(taker, value): (Holder, &mut Expr)| {
            if self.integers.holders.contains(&taker) { self.integer(value) } else { self.other(value) }
        };
        if fields::fills_any(expr) {
            return fields::filled_by_mut(expr).map(|(field, value)| (Holder::Field(field), value)).for_each(store);
        }
        match &mut expr.kind {
            ExprKind::Call(callee, arguments) => {
                self.params[callee.0 as usize].iter().copied().map(Holder::Var).zip(arguments).for_each(store)
            }
            kind => {
                if let ExprKind::After(setup, _) = kind {
                    self.block(setup);
                }
                expr.operands_mut().iter_mut().for_each(|operand| self.other(operand));
            }
        }
    }
}
