//! Rewrites a program to use the shapes that have been found.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::uses::{Use, boxes_array, name, tested_for_null};
use super::{Holder, Shape};
use crate::ir::builtin::{AS_BOOL, AS_NUMBER, AS_POSITION, AS_TEXT};
use crate::ir::rewrite::unboxing::{Boxes, strip_to};
use crate::ir::{Change, Expr, ExprKind, Op, Program, Stmt, StmtKind, Storage, Type, Value, visit_exprs_mut};

pub type Shapes = HashMap<Holder, Rc<Shape>>;

pub fn apply(program: &mut Program, shapes: &Shapes, conversions: &Boxes) {
    for (id, var) in program.vars.iter_mut() {
        let Some(shape) = shapes.get(&Holder::Var(id)) else { continue };
        var.ty = with_shape(&var.ty, shape);
        if let Storage::Global(initial) = &mut var.storage {
            *initial = Expr::default_of(&var.ty, initial.span, initial.line);
        }
    }
    for (id, routine) in program.routine_ids().zip(&mut program.routines) {
        if let Some(shape) = shapes.get(&Holder::Result(id)) {
            routine.result = with_shape(&routine.result, shape);
        }
    }
    program.for_each_body(|body, _| visit_exprs_mut(body, &mut |expr| rewrite(expr, shapes, conversions)));
    program.for_each_body(|body, _| {
        settle_stores(body);
        visit_exprs_mut(body, &mut |expr| {
            if let ExprKind::After(setup, _) = &mut expr.kind {
                settle_stores(setup);
            }
        });
    });
}

fn with_shape(ty: &Type, shape: &Shape) -> Type {
    if let Type::Array(element) = ty { Type::array_of(with_shape(element, shape)) } else { shape.ty.clone() }
}

/// Its operands have been rewritten.
fn rewrite(expr: &mut Expr, shapes: &Shapes, conversions: &Boxes) {
    let first = expr.operands().first();
    let first_shape = first.and_then(|first| shapes.get(&Holder::Expr(first)));
    match (expr.op(), first.map(|first| first.ty.clone())) {
        _ if let (Some(how), Some(shape)) = (Use::of(expr), first_shape) => *expr = look_into(expr, how, shape),
        (_, Some(tested)) if tested_for_null(expr).is_some() => expr.operands_mut()[1].ty = tested,
        (Some(Op::Lend(_)), Some(lent)) => expr.ty = lent,
        (Some(Op::TakeLast), Some(Type::Array(element))) if expr.ty == Type::Dynamic => {
            *expr = reboxed(Expr { ty: Type::clone(&element), ..expr.take() })
        }
        // The array that it converts has come to be what it gives.
        _ if conversions.conversion(expr).is_some_and(|(_, array)| array.ty == expr.ty) => {
            *expr = expr.operands_mut()[0].take()
        }
        (Some(Op::OnBehalf), _) if first.is_some_and(|call| call.op().is_some()) => {
            *expr = expr.operands_mut()[0].take()
        }
        _ if let Some(shape) = shapes.get(&Holder::Expr(expr)) => {
            if expr.op() == Some(&Op::Table) {
                *expr = packed(record(expr, shape), shape);
            } else if boxes_array(expr) {
                *expr = packed(unboxed(expr.operands_mut()[0].take(), &shape.content), shape);
            } else {
                expr.ty = with_shape(&expr.ty, shape);
            }
        }
        _ => {}
    }
}

fn look_into(expr: &mut Expr, how: Use, shape: &Shape) -> Expr {
    let (is_place, holder) = (expr.is_projection(), expr.operands_mut()[0].take());
    let operation = |expr: &Expr, op, operands, ty: &Type| expr.with(ExprKind::Op(op, operands), ty.clone());
    let mut content = holder;
    if shape.ty.is_box() {
        let member = expr.operands().get(1).and_then(name);
        let zero = expr.with(ExprKind::Literal(Value::Int(0)), Type::Int64);
        content = operation(expr, Op::Content(member), vec![content, zero], &shape.content);
    }
    let part = match how {
        Use::Items => content,
        Use::Entry(name) => {
            let position = shape.names.binary_search(&name).expect("a field for each key that is used");
            content.field(position)
        }
        Use::Item => {
            let operands = vec![content, position(expr)];
            operation(expr, Op::Index, operands, shape.content.element().expect("only an array has items"))
        }
        Use::Length => content.wrapped(Op::Length, Type::Int64).wrapped(Op::Convert, Type::Float),
    };
    if is_place || expr.ty != Type::Dynamic { part } else { reboxed(part) }
}

/// The index of an element of a `Dynamic`, as that of any array.
fn position(item: &mut Expr) -> Expr {
    let mut index = item.operands_mut()[1].take();
    if index.ty == Type::Dynamic {
        index = item.with(ExprKind::Op(Op::Builtin(&AS_POSITION), vec![index]), Type::Float);
    }
    item.with(index.into_index(), Type::Int64)
}

/// The record for the literal of a table.
fn record(table: &mut Expr, shape: &Shape) -> Expr {
    let fields = shape.content.fields();
    let written = |pair: &mut [Expr]| {
        let position = shape.names.binary_search(&name(&pair[0])?).ok()?;
        Some((position, unboxed(pair[1].take(), &fields[position].ty)))
    };
    let (mut order, mut values): (Vec<_>, Vec<_>) = table.operands_mut().chunks_mut(2).filter_map(written).unzip();
    let filled = HashSet::<usize>::from_iter(order.clone());
    for (position, field) in fields.iter().enumerate().filter(|(position, _)| !filled.contains(position)) {
        order.push(position);
        values.push(table.with(ExprKind::Default, field.ty.clone()));
    }
    table.with(ExprKind::Op(Op::Record(order.into()), values), shape.content.clone())
}

fn packed(content: Expr, shape: &Shape) -> Expr {
    if shape.ty.is_box() { content.wrapped(Op::Box, shape.ty.clone()) } else { content }
}

/// An entry, where a `Dynamic` was read. The box goes again if it is only made to be opened.
fn reboxed(entry: Expr) -> Expr {
    if entry.ty.fits_in_box() { entry.wrapped(Op::Convert, Type::Dynamic) } else { entry }
}

/// A `Dynamic` that is known to hold a `ty`, or an array of them, as that.
fn unboxed(mut value: Expr, ty: &Type) -> Expr {
    let function = match ty {
        _ if value.ty == *ty => return value,
        Type::Float => &AS_NUMBER,
        Type::Text => &AS_TEXT,
        Type::Bool => &AS_BOOL,
        Type::Array(element) if value.op() == Some(&Op::Array) => {
            value.operands_mut().iter_mut().for_each(|item| *item = unboxed(item.take(), element));
            return Expr { ty: ty.clone(), ..value };
        }
        _ => {
            strip_to(&mut value, ty);
            return value;
        }
    };
    value.wrapped(Op::Builtin(function), ty.clone())
}

/// Gives each store a value of its place's type.
fn settle_stores(block: &mut [Stmt]) {
    for stmt in block {
        match &mut stmt.kind {
            StmtKind::Assign(place, value) if value.ty == Type::Dynamic => *value = unboxed(value.take(), &place.ty),
            StmtKind::Modify(place, Change::Push, value) if let Some(element) = place.ty.element() => {
                *value = unboxed(value.take(), element)
            }
            _ => stmt.blocks_mut().into_iter().for_each(|inner| settle_stores(inner)),
        }
    }
}
