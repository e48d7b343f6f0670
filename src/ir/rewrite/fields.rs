//! Finds the fields of classes, and changes their types.

use std::collections::HashMap;
use std::rc::Rc;

use crate::ir::{CellId, Expr, ExprKind, Op, Program, Record, Type, visit_exprs_mut};

/// One field of all the cells of a kind.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FieldId(CellId, usize);

pub fn named_by(expr: &Expr) -> Option<FieldId> {
    let (Some(&Op::Field(position)), [content]) = (expr.op(), expr.operands()) else { return None };
    (content.op()? == &Op::Deref).then_some(FieldId(content.cell()?, position))
}

/// Whether `expr` makes an instance.
pub fn fills_any(expr: &Expr) -> bool {
    filled_fields(expr).is_some()
}

/// The fields of the instance that `expr` makes, if it does, each with its value.
pub fn filled_by(expr: &Expr) -> impl Iterator<Item = (FieldId, &Expr)> {
    filled_fields(expr).into_iter().flatten().zip(expr.operands().iter().flat_map(Expr::operands))
}

pub fn filled_by_mut(expr: &mut Expr) -> impl Iterator<Item = (FieldId, &mut Expr)> {
    filled_fields(expr).into_iter().flatten().zip(expr.operands_mut().iter_mut().flat_map(Expr::operands_mut))
}

fn filled_fields(expr: &Expr) -> Option<Vec<FieldId>> {
    let (Some(Op::New), [content]) = (expr.op(), expr.operands()) else { return None };
    let (Some(cell), Some(Op::Record(order))) = (expr.ty.cell(), content.op()) else { return None };
    Some(order.iter().map(|&position| FieldId(cell, position)).collect())
}

/// The caller sees to the expressions that read and store them.
pub fn retype(program: &mut Program, fields: impl Iterator<Item = FieldId>, new_type: impl Fn(&Type) -> Type) {
    let old_cells = program.cells.clone();
    for FieldId(cell, position) in fields {
        let Type::Record(old) = program.cell(cell) else { unreachable!("only a record has fields") };
        let mut new = Record { name: old.name.clone(), fields: old.fields.clone(), kind: old.kind };
        new.fields[position].ty = new_type(&old.fields[position].ty);
        program.cells[cell.0 as usize] = Type::Record(Rc::new(new));
    }
    if program.cells == old_cells {
        return;
    }
    let cells = program.cells.clone();
    let new_of: HashMap<&Type, &Type> = old_cells.iter().zip(&cells).collect();
    for alias in &mut program.aliases {
        alias.ty = new_of.get(&alias.ty).copied().unwrap_or(&alias.ty).clone();
    }
    let content_of = |pointer: &Type| cells[pointer.cell().expect("a pointer").0 as usize].clone();
    program.for_each_body(|body, _| {
        visit_exprs_mut(body, &mut |expr| match &mut expr.kind {
            ExprKind::Op(Op::Deref, pointer) => expr.ty = content_of(&pointer[0].ty),
            ExprKind::Op(Op::New, content) => content[0].ty = content_of(&expr.ty),
            _ => {}
        })
    });
}
