//! Makes records of the tables that are only ever used as records.
//!
//! A `Dynamic` has a *shape* if all that can reach it are [null](nulls) or tables with the same keys, and all that is done with
//! them is to read and store the entries of those keys, and to compare them with null.

mod flows;
mod nulls;

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use crate::ir::builtin::{AS_BOOL, AS_NUMBER, AS_TEXT, ENTRY, ENTRY_SLOT};
use crate::ir::rewrite::{rewrite_stmts, unboxing};
use crate::ir::{
    Block, Expr, ExprKind, Field, Op, Program, RoutineId, StmtKind, Storage, Type, Value, VarId, Vars, visit_exprs_mut,
};
use flows::Flows;

type Key = Rc<str>;

struct Shape {
    /// The keys in the order of the fields, each with the one type that it holds, or else `Dynamic`.
    entries: Vec<(Key, Type)>,
    is_nullable: bool,
}

impl Shape {
    fn position(&self, key: &Key) -> Option<usize> {
        self.entries.iter().position(|(name, _)| name == key)
    }
}

struct Shapes {
    held: HashMap<Holder, Rc<Shape>>,
    may_be_null: HashSet<Holder>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Holder {
    Var(VarId),
    Result(RoutineId),
    /// By its address, which stays the same until the expression around it is rewritten.
    Expr(*const Expr),
}

pub fn use_records(program: &mut Program) {
    if !program.vars.iter().any(|(_, var)| is_followed(&var.ty)) {
        return;
    }
    let shapes = Flows::through(program).shapes();
    if shapes.held.is_empty() {
        return;
    }
    for (id, var) in program.vars.iter_mut() {
        let Some(shape) = shapes.held.get(&Holder::Var(id)) else { continue };
        var.ty = with_shape(&var.ty, shape);
        if let Storage::Global(initial) = &mut var.storage {
            *initial = Expr::default_of(&var.ty, initial.span, initial.line);
        }
    }
    for (id, routine) in program.routine_ids().zip(&mut program.routines) {
        shapes
            .held
            .get(&Holder::Result(id))
            .into_iter()
            .for_each(|shape| routine.result = with_shape(&routine.result, shape));
    }
    program.for_each_body(|body, vars| visit_exprs_mut(body, &mut |expr| rewrite(expr, &shapes, vars)));
    program.for_each_body(|body, vars| {
        settle_stores(body, vars);
        visit_exprs_mut(body, &mut |expr| {
            if let ExprKind::After(setup, _) = &mut expr.kind {
                settle_stores(setup, vars);
            }
        });
    });
    unboxing::simplify_all(program);
}

/// Whether it is a `Dynamic`, or arrays of them.
fn is_followed(ty: &Type) -> bool {
    if let Type::Array(element) = ty { is_followed(element) } else { *ty == Type::Dynamic }
}

fn with_shape(ty: &Type, shape: &Shape) -> Type {
    match ty {
        Type::Array(element) => Type::array_of(with_shape(element, shape)),
        _ => {
            // A key can be any text, so it is no good as a name.
            let field = |(position, (_, ty)): (usize, &(Key, Type))| Field {
                name: Some(format!("entry{position}").into()),
                ty: ty.clone(),
            };
            let flag = shape.is_nullable.then(nulls::flag);
            Type::record_of(shape.entries.iter().enumerate().map(field).chain(flag).collect())
        }
    }
}

fn key(expr: &Expr) -> Option<&Key> {
    if let Value::Text(key) = expr.literal()? { Some(key) } else { None }
}

/// The table and the key, if `expr` reads an entry with a literal key, or is its place.
fn entry(expr: &Expr) -> Option<(&Expr, &Key)> {
    let [table, name] = expr.operands() else { return None };
    [Op::Builtin(&ENTRY), Op::Part(&ENTRY_SLOT)].contains(expr.op()?).then_some((table, key(name)?))
}

/// Its operands have been rewritten.
fn rewrite(expr: &mut Expr, shapes: &Shapes, vars: &mut Vars) {
    let field = entry(expr).and_then(|(table, key)| shapes.held.get(&Holder::Expr(table))?.position(key));
    if let Some(position) = field {
        let may_be_null = shapes.may_be_null.contains(&Holder::Expr(&expr.operands()[0]));
        let guard = if may_be_null { nulls::guard(expr, vars) } else { Block::new() };
        let (is_read, field) = (!expr.is_projection(), expr.operands_mut()[0].take().field(position).after(guard));
        *expr = if is_read && field.ty != Type::Dynamic { field.wrapped(Op::Convert, Type::Dynamic) } else { field };
        return;
    }
    if nulls::tested_by(expr).is_some_and(|tested| shapes.held.contains_key(&Holder::Expr(tested))) {
        return nulls::test_flag(expr);
    }
    let Some(shape) = shapes.held.get(&Holder::Expr(expr)) else { return };
    expr.ty = with_shape(&expr.ty, shape);
    if expr.op() == Some(&Op::Table) {
        let filled = |pair: &mut [Expr]| {
            let position = shape.position(key(&pair[0])?)?;
            Some((position, unboxed(pair[1].take(), &shape.entries[position].1)))
        };
        let flag = shape.is_nullable.then(|| (shape.entries.len(), expr.with_value(Value::Bool(true))));
        let (order, values): (Vec<_>, _) = expr.operands_mut().chunks_mut(2).filter_map(filled).chain(flag).unzip();
        expr.kind = ExprKind::Op(Op::Record(order.into()), values);
    }
}

/// Gives each store a value of its field's type, and a place that is one.
fn settle_stores(block: &mut Block, vars: &mut Vars) {
    rewrite_stmts(block, &mut |mut stmt, out| {
        if let StmtKind::Assign(place, value) = &mut stmt.kind
            && value.ty == Type::Dynamic
        {
            *value = unboxed(value.take(), &place.ty);
            nulls::guard_after_value(place, value, vars);
        }
        out.push(stmt);
    });
}

/// The content of a `Dynamic` that is known to hold a `ty`.
fn unboxed(value: Expr, ty: &Type) -> Expr {
    let function = match ty {
        Type::Float => &AS_NUMBER,
        Type::Text => &AS_TEXT,
        Type::Bool => &AS_BOOL,
        _ => return value,
    };
    value.wrapped(Op::Builtin(function), ty.clone())
}
