//! Keeps the instances of a small class as plain records, with no cell, if nothing could tell.
//!
//! Nothing can if no instance is ever changed, compared, printed or boxed, and no pointer to one is ever null.

use std::collections::HashSet;
use std::rc::Rc;

use crate::ir::{
    CellId, Expr, ExprKind, Field, Op, Program, Record, Storage, Type, visit_exprs, visit_exprs_mut, visit_stmts,
};

/// A larger record costs more to copy than a pointer does to count.
const MAX_FIELDS: usize = 6;

pub fn drop_cells(program: &mut Program) {
    let classes = value_classes(program);
    if classes.is_empty() {
        return;
    }
    let records = Records { classes, cells: program.cells.clone() };
    program.cells.iter_mut().for_each(|content| records.retype(content));
    program.aliases.iter_mut().for_each(|alias| records.retype(&mut alias.ty));
    for (_, var) in program.vars.iter_mut() {
        records.retype(&mut var.ty);
        if let Storage::Global(value) | Storage::Constant(value, _) = &mut var.storage {
            value.visit_mut(&mut |part| records.rewrite(part));
        }
    }
    for routine in &mut program.routines {
        records.retype(&mut routine.result);
        routine.membership.take_if(|membership| records.classes.contains(&membership.cell()));
    }
    program.for_each_body(|body, _| visit_exprs_mut(body, &mut |expr| records.rewrite(expr)));
}

fn value_classes(program: &Program) -> HashSet<CellId> {
    let is_small = |content: &Type| content.is_plain() && (1..=MAX_FIELDS).contains(&content.fields().len());
    let classes = program.routines.iter().filter_map(|routine| Some(routine.membership?.cell()));
    let mut classes = HashSet::from_iter(classes.filter(|&cell| is_small(program.cell(cell))));
    for (position, body) in program.bodies().enumerate() {
        if classes.is_empty() {
            break;
        }
        let is_routine = position < program.routines.len();
        visit_stmts(body, &mut |stmt| _ = stmt.place().and_then(Expr::cell).map(|cell| classes.remove(&cell)));
        visit_exprs(body, &mut |expr| {
            expr.lent().and_then(Expr::cell).map(|cell| classes.remove(&cell));
            let can_tell = match &expr.kind {
                // A routine may look at a global before its declaration has run.
                ExprKind::Var(var) => is_routine && program.vars[*var].is_global() && expr.ty.cell().is_some(),
                ExprKind::Op(op, _) => !ignores_identity(op),
                kind => matches!(kind, ExprKind::Default),
            };
            if let Some(Op::Holds(cell)) = expr.op() {
                classes.remove(cell);
            }
            if can_tell {
                expr.operands().iter().chain([expr]).for_each(|part| remove_pointed_at(&part.ty, &mut classes));
            }
        });
    }
    classes
}

/// Whether it does the same with a record as with a pointer to one.
fn ignores_identity(op: &Op) -> bool {
    use Op::{Array, Checked, Deref, Field, Index, Join, Lend, Length, New, OnBehalf, Record, TakeAt, TakeLast};
    matches!(
        op,
        New | Deref
            | Checked
            | Record(_)
            | Field(_)
            | Array
            | Index
            | Length
            | Join
            | TakeAt
            | TakeLast
            | Lend(_)
            | OnBehalf
    )
}

fn remove_pointed_at(ty: &Type, classes: &mut HashSet<CellId>) {
    ty.cell().map(|cell| classes.remove(&cell));
    ty.parts().for_each(|part| remove_pointed_at(part, classes));
}

struct Records {
    classes: HashSet<CellId>,
    cells: Vec<Type>,
}

impl Records {
    fn is_dropped(&self, ty: &Type) -> bool {
        ty.cell().is_some_and(|cell| self.classes.contains(&cell))
    }

    fn retype(&self, ty: &mut Type) {
        if ty.contains(&|part| self.is_dropped(part)) {
            *ty = self.without_cells(ty);
        }
    }

    fn without_cells(&self, ty: &Type) -> Type {
        match ty {
            Type::Pointer(cell) if self.is_dropped(ty) => self.cells[cell.0 as usize].clone(),
            Type::Array(element) => Type::array_of(self.without_cells(element)),
            Type::Record(record) => {
                let field = |old: &Field| Field { name: old.name.clone(), ty: self.without_cells(&old.ty) };
                let fields = record.fields.iter().map(field).collect();
                Type::Record(Rc::new(Record { name: record.name.clone(), fields, kind: record.kind }))
            }
            _ => ty.clone(),
        }
    }

    /// Its operands have been rewritten.
    fn rewrite(&self, expr: &mut Expr) {
        self.retype(&mut expr.ty);
        let involves_no_pointer = |operand: &Expr| operand.ty.cell().is_none() && expr.ty.cell().is_none();
        if matches!(expr.op(), Some(Op::New | Op::Deref | Op::Checked)) && involves_no_pointer(&expr.operands()[0]) {
            *expr = expr.operands_mut()[0].take();
        }
    }
}
