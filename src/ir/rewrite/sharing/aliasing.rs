//! Finds the arrays that may have two names at once, so that a copy of one would not do.

use super::classes::{Class, Classes, Holder};
use super::parameters::Parameters;
use crate::ir::analysis::effects::{Effects, Summaries};
use crate::ir::{Expr, ExprKind, Op, Program, RoutineId, StmtKind, visit_exprs, visit_stmts};

pub fn find(program: &Program, parameters: &Parameters) -> Classes {
    let summaries = Summaries::new(program);
    let in_routines = summaries.of_all_routines();
    let mut search = Search { program, parameters, summaries, in_routines, classes: Classes::new() };

    for (routine, body) in program.routine_ids().map(Some).chain([None]).zip(program.bodies()) {
        visit_stmts(body, &mut |stmt| {
            let (class, value) = match (&stmt.kind, routine) {
                (StmtKind::Let(var, Some(value)), _) => (search.classes.held_in(Holder::Var(*var)), value),
                (StmtKind::Assign(place, value), _) => (search.classes.of(place), value),
                (StmtKind::Return(Some(value)), Some(routine)) => {
                    (search.classes.held_in(Holder::Result(routine)), value)
                }
                _ => return,
            };
            search.store(value, class);
        });
        visit_exprs(body, &mut |expr| search.operation(expr));
    }
    search.classes.settle();
    search.classes
}

struct Search<'a> {
    program: &'a Program,
    parameters: &'a Parameters,
    /// As if no array were shared. For the arrays that turn out not to be, that is the truth.
    summaries: Summaries,
    in_routines: Effects,
    classes: Classes,
}

impl Search<'_> {
    fn store(&mut self, value: &Expr, destination: Class) {
        self.flow(value, destination);
        if value.ty.holds_array() && self.parameters.is_named(value) {
            self.classes.share(value);
        }
    }

    fn flow(&mut self, value: &Expr, destination: Class) {
        if value.op() == Some(&Op::Array) {
            let inside = self.classes.element(destination);
            value.operands().iter().for_each(|element| self.store(element, inside));
        } else if value.ty.element().is_some() {
            let source = self.classes.of(value);
            self.classes.join(source, destination, &value.ty);
        }
    }

    fn operation(&mut self, expr: &Expr) {
        if !expr.operands().iter().any(|operand| operand.ty.holds_array()) {
            return;
        }
        match &expr.kind {
            ExprKind::Call(callee, arguments) => self.call(*callee, arguments),
            ExprKind::Op(Op::Record(order), values) => {
                for (value, &position) in values.iter().zip(order.iter()) {
                    let field = self.classes.held_in(Holder::Field(expr.ty.clone(), position));
                    self.store(value, field);
                }
            }
            ExprKind::Op(op @ (Op::Push | Op::TakeAt), operands) => {
                if unwrapped(&operands[0]).root().is_none() {
                    self.classes.share(&operands[0]);
                }
                if *op == Op::Push {
                    let array = self.classes.of(&operands[0]);
                    let inside = self.classes.element(array);
                    self.store(&operands[1], inside);
                }
            }
            _ => {}
        }
        self.held_operands(expr.operands());
    }

    /// An operand names its array until the operation is done, while those after it may change that.
    fn held_operands(&mut self, operands: &[Expr]) {
        let vars = &self.program.vars;
        let Some(last_effect) = operands.iter().rposition(|operand| !unwrapped(operand).is_repeatable()) else {
            return;
        };
        let mut later = Effects::default();
        for pair in operands[..=last_effect].windows(2).rev() {
            later.extend(&self.summaries.of_expr(&pair[1], vars));
            let (is_lent, place) = (pair[0].lent().is_some(), unwrapped(&pair[0]));
            let Some(root) = place.root().filter(|_| place.ty.holds_array()) else { continue };
            // A loan is made last. That shows only if the place may have been replaced, or may fault after some output.
            let is_seen = match is_lent {
                true if place.var().is_some() && !vars[root].is_global() => false,
                true => later.writes.contains(root) || (later.does_io && !place.indices().is_empty()),
                false => later.writes.contains(root),
            };
            if is_seen {
                self.classes.share(place);
            }
        }
    }

    fn call(&mut self, callee: RoutineId, arguments: &[Expr]) {
        for (position, (argument, &param)) in arguments.iter().zip(&self.program.routine(callee).params).enumerate() {
            let (is_lent, value) = (argument.lent().is_some(), unwrapped(argument));
            let class = self.classes.held_in(Holder::Var(param));
            self.flow(value, class);
            let Some(root) = value.root().filter(|_| value.ty.holds_array() && self.parameters.is_named(value)) else {
                continue;
            };

            let overlaps = |(at, other): (usize, &Expr)| {
                at != position
                    && other.ty.holds_array()
                    && unwrapped(other).root() == Some(root)
                    && (is_lent || other.lent().is_some())
            };
            // A routine gets the globals all together, and then none can be lent to it besides.
            let effects = &self.summaries.of(callee).effects;
            let is_reached_twice = self.program.vars[root].is_global()
                && self.in_routines.touches(root)
                && (effects.writes.has_globals() || (is_lent && effects.uses_globals()));
            if is_reached_twice || !self.parameters.can_stand_in(param) || arguments.iter().enumerate().any(overlaps) {
                self.classes.share(value);
            }
        }
    }
}

fn unwrapped(operand: &Expr) -> &Expr {
    operand.lent().unwrap_or(operand)
}
