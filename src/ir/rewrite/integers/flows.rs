//! Follows floats, and arrays of them, from holder to holder. The holder of an array stands for all the numbers in it.

use std::collections::{HashMap, HashSet};

use super::{Holder, destination, holder};
use crate::ir::rewrite::fields;
use crate::ir::{Expr, ExprKind, Op, Program, RoutineId, Stmt, StmtKind, Type, visit_exprs, visit_stmts};

#[derive(Default)]
pub struct Flows<'p> {
    /// All that is stored in each.
    pub stores: HashMap<Holder, Vec<&'p Expr>>,
    /// A holder of an array, and one that it is copied to. They must keep one type.
    pub copies: Vec<(Holder, Holder)>,
    /// Those whose array goes where it cannot be followed. They end up with no `stores`, like any holder that is unknown.
    lost: HashSet<Holder>,
}

/// Whether it is an array of floats, or of such arrays.
pub fn holds_floats(ty: &Type) -> bool {
    matches!(ty, Type::Array(element) if **element == Type::Float || holds_floats(element))
}

/// The same type with integers for its floats.
pub fn with_integers(ty: &Type) -> Type {
    if let Type::Array(element) = ty { Type::array_of(with_integers(element)) } else { Type::Int64 }
}

impl<'p> Flows<'p> {
    pub fn new(program: &'p Program) -> Flows<'p> {
        let mut flows = Flows::default();
        for (routine, body) in program.routine_ids().map(Some).chain([None]).zip(program.bodies()) {
            flows.add_body(program, routine, body);
        }
        flows.stores.retain(|holder, _| !flows.lost.contains(holder));
        flows
    }

    fn add_body(&mut self, program: &Program, routine: Option<RoutineId>, body: &'p [Stmt]) {
        visit_stmts(body, &mut |stmt| {
            let Some(value) = stmt.exprs().pop() else { return };
            match destination(stmt, routine) {
                Some(taker) => self.store(taker, value),
                // It is only being looked for.
                None if matches!(stmt.kind, StmtKind::Eval(_)) && holder(value).is_some() => {}
                None => self.lose(value),
            }
        });
        visit_exprs(body, &mut |expr| match &expr.kind {
            ExprKind::Call(callee, arguments) => {
                let pairs = program.routine(*callee).params.iter().zip(arguments);
                pairs.for_each(|(&param, value)| self.store(Holder::Var(param), value));
                arguments.iter().filter_map(Expr::lent).for_each(|place| self.lose(place));
            }
            _ if fields::fills_any(expr) => {
                fields::filled_by(expr).for_each(|(field, value)| self.store(Holder::Field(field), value))
            }
            // That of a class has just been followed, and one that was a table has no name.
            ExprKind::Op(Op::Record(_), _) if expr.ty.name().is_some() => {}
            // Whatever takes the literal takes its rows.
            ExprKind::Op(Op::Array, _) => {}
            ExprKind::Op(Op::Index | Op::Length | Op::Show | Op::Lend(_) | Op::TakeLast, operands)
                if holder(&operands[0]).is_some() => {}
            _ => expr.operands().iter().for_each(|operand| self.lose(operand)),
        });
    }

    fn store(&mut self, taker: Holder, value: &'p Expr) {
        if value.ty != Type::Float && !holds_floats(&value.ty) {
            return;
        }
        let stored = self.stores.entry(taker).or_default();
        if value.op() == Some(&Op::Array) {
            return value.operands().iter().for_each(|item| self.store(taker, item));
        }
        stored.push(value);
        self.copies.extend(holder(value).filter(|_| value.ty != Type::Float).map(|source| (source, taker)));
    }

    fn lose(&mut self, value: &'p Expr) {
        if !holds_floats(&value.ty) {
            return;
        }
        match holder(value) {
            Some(source) => _ = self.lost.insert(source),
            None if value.op() == Some(&Op::Array) => value.operands().iter().for_each(|row| self.lose(row)),
            None => {}
        }
    }
}
