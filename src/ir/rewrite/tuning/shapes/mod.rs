//! Makes records of the tables that are only ever used as records.
//!
//! A `Dynamic` has a *shape* if all that can reach it are tables and [null](nulls), and all that is done with them is to read
//! and store entries by literal keys, and to compare them with null. Nothing can tell a missing entry from a null one, so the
//! record has a field for every key that is used.

mod classes;
mod fields;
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
    /// In the order of the fields.
    keys: Vec<Key>,
    record: Type,
}

impl Shape {
    /// The entries must be in the order of their keys.
    fn new(entries: Vec<(Key, Type)>, is_nullable: bool) -> Shape {
        let (keys, types): (Vec<_>, Vec<_>) = entries.into_iter().unzip();
        // A key can be any text, so it is no good as a name.
        let field = |(position, ty)| Field { name: Some(format!("entry{position}").into()), ty };
        let fields = types.into_iter().enumerate().map(field).chain(is_nullable.then(nulls::flag));
        Shape { keys, record: Type::record_of(fields.collect()) }
    }

    fn position(&self, key: &Key) -> Option<usize> {
        self.keys.binary_search(key).ok()
    }

    /// The record for a table that has `keys_and_values`.
    fn literal(&self, table: &Expr, keys_and_values: &mut [Expr]) -> ExprKind {
        let fields = self.record.fields();
        let written = |pair: &mut [Expr]| {
            let position = self.position(key(&pair[0])?)?;
            Some((position, unboxed(pair[1].take(), &fields[position].ty)))
        };
        let (mut order, mut values): (Vec<_>, Vec<_>) = keys_and_values.chunks_mut(2).filter_map(written).unzip();
        let filled = HashSet::<usize>::from_iter(order.clone());
        for (position, field) in fields.iter().enumerate().filter(|(position, _)| !filled.contains(position)) {
            let is_flag = position == self.keys.len();
            order.push(position);
            values.push(if is_flag {
                table.with_value(Value::Bool(true))
            } else {
                table.with(ExprKind::Default, field.ty.clone())
            });
        }
        ExprKind::Op(Op::Record(order.into()), values)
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
    /// The entries of one key in all the tables of a class, by the first access to them.
    Slot(usize),
    /// By its address, which stays the same until the expression around it is rewritten.
    Expr(*const Expr),
}

pub fn use_records(program: &mut Program) {
    if !program.vars.iter().any(|(_, var)| is_followed(&var.ty)) {
        return;
    }
    let mut flows = Flows::through(program);
    let records = classes::find_records(&mut flows);
    let shapes = fields::settle(&flows, records);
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
    if let Type::Array(element) = ty { Type::array_of(with_shape(element, shape)) } else { shape.record.clone() }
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
        *expr = if is_read && !matches!(field.ty, Type::Dynamic | Type::Record(_)) {
            field.wrapped(Op::Convert, Type::Dynamic)
        } else {
            field
        };
        return;
    }
    if nulls::tested_by(expr).is_some_and(|tested| shapes.held.contains_key(&Holder::Expr(tested))) {
        return nulls::test_flag(expr);
    }
    let Some(shape) = shapes.held.get(&Holder::Expr(expr)) else { return };
    expr.ty = with_shape(&expr.ty, shape);
    if let ExprKind::Op(Op::Table, keys_and_values) = &mut expr.kind {
        let mut keys_and_values = std::mem::take(keys_and_values);
        expr.kind = shape.literal(expr, &mut keys_and_values);
    }
}

/// Gives each store a value of its field's type, and a place that is one.
fn settle_stores(block: &mut Block, vars: &mut Vars) {
    rewrite_stmts(block, &mut |mut stmt, out| {
        if let StmtKind::Assign(place, value) = &mut stmt.kind {
            if value.ty == Type::Dynamic {
                *value = unboxed(value.take(), &place.ty);
            }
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
