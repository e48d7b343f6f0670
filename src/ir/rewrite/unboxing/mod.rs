//! Where a `Dynamic` result, or each element of a parameter, always holds one type, gives it that type, and boxes a value
//! only where a `Dynamic` is needed. Boxing an array converts each element, which would make a loop of calls quadratic.

mod parameters;
mod results;

use std::collections::HashMap;

use super::rewrite_stmts;
use crate::ir::analysis::contagion::Contagion;
use crate::ir::builtin::{
    AS_ARRAY, AS_BOOL, AS_NUMBER, AS_POSITION, AS_TEXT, DYNAMIC_EQUAL, DYNAMIC_ORDER, DYNAMIC_SUM, LENGTHS,
};
use crate::ir::{Comparison, Expr, ExprKind, Op, Program, RoutineId, StmtKind, Type, visit_exprs, visit_exprs_mut};
use results::Results;

const FLOAT: Option<Type> = Some(Type::Float);

/// What a `Dynamic` is known to hold.
#[derive(Clone, PartialEq)]
struct Content {
    ty: Type,
    /// For an array: the routine that boxes its elements.
    conversion: Option<RoutineId>,
}

pub fn unbox(program: &mut Program) {
    if program.routines.iter().all(|routine| routine.result != Type::Dynamic && !routine.converts_elements) {
        return;
    }
    let boxes = Boxes::new(program);
    parameters::retype(&boxes, program);
    let results = results::find(&boxes, program);
    let mut routines = program.routine_ids();
    program.for_each_body(|body, _| {
        visit_exprs_mut(body, &mut |expr| boxes.simplify(expr, &results));
        let result = routines.next().and_then(|id| results.get(&id)?.as_ref());
        rewrite_stmts(body, &mut |mut stmt, out| {
            match &mut stmt.kind {
                StmtKind::Return(Some(value)) if let Some(result) = result => strip_to(value, &result.ty),
                StmtKind::Eval(value) => boxes.open(value),
                _ => {}
            }
            out.push(stmt);
        });
    });
    for (id, content) in results {
        content.into_iter().for_each(|content| program.routines[id.0 as usize].result = content.ty);
    }
    drop_unused_conversions(program);
}

/// Works on the contents of the boxes that are made only to be opened.
pub fn simplify_all(program: &mut Program) {
    let (boxes, results) = (Boxes::new(program), Results::new());
    program.for_each_body(|body, _| visit_exprs_mut(body, &mut |expr| boxes.simplify(expr, &results)));
}

pub struct Boxes {
    /// Each with whether its calls are [`Op::OnBehalf`].
    conversions: HashMap<RoutineId, bool>,
}

impl Boxes {
    pub fn new(program: &Program) -> Boxes {
        let conversions = program.routine_ids().filter(|&id| program.routine(id).converts_elements);
        Boxes { conversions: conversions.map(|id| (id, program.routine(id).blames_caller)).collect() }
    }

    /// What `expr` puts in a box, if that is what it does.
    fn content(&self, expr: &Expr) -> Option<Content> {
        let (Type::Dynamic, Some(Op::Convert), [inner]) = (&expr.ty, expr.op(), expr.operands()) else { return None };
        Some(match self.conversion(inner) {
            Some((id, array)) => Content { ty: array.ty.clone(), conversion: Some(id) },
            None => Content { ty: inner.ty.clone(), conversion: None },
        })
    }

    /// The routine and the array, if `expr` converts the elements of one.
    pub fn conversion<'e>(&self, expr: &'e Expr) -> Option<(RoutineId, &'e Expr)> {
        match &expr.kind {
            ExprKind::Op(Op::OnBehalf, call) => self.conversion(&call[0]),
            ExprKind::Call(id, array) if self.conversions.contains_key(id) => Some((*id, &array[0])),
            _ => None,
        }
    }

    /// Leaves just the [content](Self::content) of `expr`, if it has any.
    fn open(&self, expr: &mut Expr) {
        if let Some(content) = self.content(expr) {
            strip_to(expr, &content.ty);
        }
    }

    fn simplify(&self, expr: &mut Expr, results: &Results) {
        let held = |position: usize| Some(self.content(expr.operands().get(position)?)?.ty);
        match &expr.kind {
            ExprKind::Call(callee, _) if let Some(Some(content)) = results.get(callee) => self.rebox(expr, content),
            ExprKind::Op(Op::Show, _) if held(0).is_some_and(|ty| ty.cell().is_none()) => {
                self.open(&mut expr.operands_mut()[0]);
                *expr = expr.operands_mut()[0].take().shown();
            }
            ExprKind::Op(Op::Builtin(it), _) if **it == DYNAMIC_SUM && [held(0), held(1)] == [FLOAT, FLOAT] => {
                self.operate_on_contents(expr, Op::Add, Type::Float);
                *expr = expr.take().wrapped(Op::Convert, Type::Dynamic);
            }
            ExprKind::Op(Op::Builtin(it), _)
                if **it == DYNAMIC_EQUAL && held(0) == held(1) && matches!(held(0), Some(Type::Float | Type::Text)) =>
            {
                self.operate_on_contents(expr, Op::Compare(Comparison::Equal), Type::Bool);
            }
            ExprKind::Op(Op::Builtin(it), _) if LENGTHS.contains(it) && held(0) == Some(Type::Text) => {
                self.open(&mut expr.operands_mut()[0]);
                let length =
                    expr.operands_mut()[0].take().wrapped(Op::Length, Type::Int64).wrapped(Op::Convert, Type::Float);
                *expr = if expr.ty == Type::Dynamic { length.wrapped(Op::Convert, Type::Dynamic) } else { length };
            }
            &ExprKind::Op(Op::Compare(test), ref operands) if self.orders_alike(&operands[0]) => {
                *expr = expr.operands_mut()[0].take();
                self.operate_on_contents(expr, Op::Compare(test), Type::Bool);
            }
            _ if self.undoes_boxing(expr) => {
                let ty = expr.ty.clone();
                while expr.ty == ty {
                    *expr = expr.operands_mut()[0].take();
                }
                strip_to(expr, &ty);
            }
            _ => {}
        }
    }

    /// Whether `expr` orders two floats or two texts.
    fn orders_alike(&self, expr: &Expr) -> bool {
        let all_hold = |ty| expr.operands().iter().all(|it| self.content(it).is_some_and(|content| content.ty == ty));
        expr.op() == Some(&Op::Builtin(&DYNAMIC_ORDER)) && [Type::Float, Type::Text].into_iter().any(all_hold)
    }

    fn rebox(&self, call: &mut Expr, content: &Content) {
        let (mut value, boxes) = (Expr { ty: content.ty.clone(), ..call.take() }, Type::array_of(Type::Dynamic));
        if let Some(id) = content.conversion {
            value = call.with(ExprKind::Call(id, vec![value]), boxes.clone());
            if self.conversions[&id] {
                value = value.wrapped(Op::OnBehalf, boxes);
            }
        }
        *call = value.wrapped(Op::Convert, Type::Dynamic);
    }

    fn operate_on_contents(&self, expr: &mut Expr, op: Op, ty: Type) {
        expr.operands_mut().iter_mut().for_each(|operand| self.open(operand));
        let operands = expr.operands_mut().iter_mut().map(Expr::take).collect();
        *expr = expr.with(ExprKind::Op(op, operands), ty);
    }

    /// Whether `expr` takes out of a box, or out of boxed elements, just what was put there.
    fn undoes_boxing(&self, expr: &Expr) -> bool {
        match (&expr.kind, expr.operands()) {
            (ExprKind::Op(Op::Builtin(it), _), [_])
                if ![AS_NUMBER, AS_POSITION, AS_TEXT, AS_BOOL, AS_ARRAY].contains(it) =>
            {
                false
            }
            (ExprKind::Op(Op::Builtin(_) | Op::Convert, _), [boxed]) => {
                self.content(boxed).is_some() && boxed.operands()[0].ty == expr.ty
            }
            _ => self.conversion(expr).is_some_and(|(id, boxes)| {
                let is_whole_call = self.conversions[&id] == expr.op().is_some();
                let was_given = |(_, array): (_, &Expr)| array.ty == expr.ty;
                is_whole_call
                    && boxes.ty.element() == Some(&Type::Dynamic)
                    && self.conversion(boxes).is_some_and(was_given)
            }),
        }
    }
}

/// Removes the boxing and the conversions around a value of type `ty`.
pub fn strip_to(expr: &mut Expr, ty: &Type) {
    while expr.ty != *ty {
        *expr = expr.operands_mut()[0].take();
    }
}

fn drop_unused_conversions(program: &mut Program) {
    let mut needed = Contagion::default();
    needed.infect(program.routine_ids().filter(|&id| !program.routine(id).converts_elements));
    for (caller, body) in program.routine_ids().map(Some).chain([None]).zip(program.bodies()) {
        visit_exprs(body, &mut |expr| match (&expr.kind, caller) {
            (&ExprKind::Call(callee, _), Some(caller)) => needed.connect(caller, callee),
            (&ExprKind::Call(callee, _), None) => needed.infect([callee]),
            _ => {}
        });
    }
    let needed = needed.spread();
    program.retain_routines(&Vec::from_iter(program.routine_ids().map(|id| needed.contains(&id))));
}
