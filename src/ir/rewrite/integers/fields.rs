//! The fields of classes, as holders of floats.

use std::rc::Rc;

use super::Holder;
use super::flows::with_integers;
use crate::ir::{CellId, Expr, ExprKind, Op, Program, Record, Type, visit_exprs_mut};

/// If `expr` makes an instance, the field that each operand of its record goes in.
pub fn filled_by(expr: &Expr) -> Option<Vec<Holder>> {
    let (Some(Op::New), [content]) = (expr.op(), expr.operands()) else { return None };
    let (Some(cell), Some(Op::Record(order))) = (expr.ty.cell(), content.op()) else { return None };
    Some(order.iter().map(|&position| Holder::Field(cell, position)).collect())
}

pub fn make_integer(program: &mut Program, cell: CellId, position: usize) {
    let Type::Record(old) = program.cell(cell) else { unreachable!("only a record has fields") };
    let mut fields = old.fields.clone();
    fields[position].ty = with_integers(&fields[position].ty);
    let new = Type::Record(Rc::new(Record { name: old.name.clone(), fields, kind: old.kind }));
    let old = std::mem::replace(&mut program.cells[cell.0 as usize], new.clone());
    program.aliases.iter_mut().filter(|alias| alias.ty == old).for_each(|alias| alias.ty = new.clone());
}

/// Gives the content of each cell the type that it has now.
pub fn retype_contents(program: &mut Program) {
    let cells = program.cells.clone();
    let content_of = |pointer: &Type| cells[pointer.cell().expect("a pointer").0 as usize].clone();
    program.for_each_body(|body, _| {
        visit_exprs_mut(body, &mut |expr| match &mut expr.kind {
            ExprKind::Op(Op::Deref, pointer) => expr.ty = content_of(&pointer[0].ty),
            ExprKind::Op(Op::New, content) => content[0].ty = content_of(&expr.ty),
            _ => {}
        })
    });
}
