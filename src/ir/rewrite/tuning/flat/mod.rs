//! Gives the arrays of a [class with one length](Lengths) no buffer of their own. A matrix is then a single block, a record
//! holds its array, and a short local is on the stack.
//!
//! A flat array is copied where another would be shared or moved, and takes room in a stack frame, so [`room`] limits its size.

mod room;

use std::collections::HashMap;
use std::rc::Rc;

use super::formulas::checked_index;
use crate::ir::analysis::effects::Summaries;
use crate::ir::analysis::lengths::{Class, Holder, Lengths, rows};
use crate::ir::analysis::routes::{Routes, Wanted};
use crate::ir::builtin::WITHIN_ARRAY;
use crate::ir::rewrite::{Abilities, mark_last_uses};
use crate::ir::{CellId, Expr, Field, Op, Program, Record, RoutineId, Stmt, Storage, Type};
use room::Room;

pub fn flatten_arrays(program: &mut Program, summaries: &Summaries, abilities: &Abilities) {
    let lengths = Lengths::new(program);
    if !lengths.knows_any() {
        return;
    }
    mark_last_uses(program);
    let routes = Routes::new(program, &lengths);
    let mut flat =
        Flattener { room: Room::new(program, summaries, &routes, abilities), routes: &routes, records: HashMap::new() };
    let retyped = |flat: &mut Flattener, ty: &Type, holder: Holder| flat.ty(ty, lengths.held_by(&holder));

    for (cell, content) in (0..).map(CellId).zip(&mut program.cells) {
        *content = retyped(&mut flat, content, Holder::Cell(cell));
    }
    program.aliases.iter_mut().for_each(|alias| alias.ty = flat.ty(&alias.ty, &[]));
    let aliases = &program.aliases;
    for (id, var) in program.vars.iter_mut() {
        var.ty = retyped(&mut flat, &var.ty, Holder::Var(id));
        var.alias.take_if(|alias| aliases[alias.0 as usize].ty != var.ty);
        if let Storage::Global(value) | Storage::Constant(value, _) = &mut var.storage {
            flat.expr(value, Some(lengths.held_by(&Holder::Var(id))));
        }
    }
    for (id, routine) in (0..).map(RoutineId).zip(&mut program.routines) {
        routine.result = retyped(&mut flat, &routine.result, Holder::Result(id));
        routine.result_alias.take_if(|alias| aliases[alias.0 as usize].ty != routine.result);
        flat.block(&mut routine.body, Some(id));
    }
    flat.block(&mut program.main, None);
}

struct Flattener<'a> {
    routes: &'a Routes<'a>,
    room: Room,
    records: HashMap<Type, Type>,
}

impl<'a> Flattener<'a> {
    fn block(&mut self, block: &mut [Stmt], routine: Option<RoutineId>) {
        for stmt in block {
            let wanted = self.routes.in_statement(stmt, routine);
            stmt.exprs_mut().into_iter().zip(wanted).for_each(|(expr, wanted)| self.expr(expr, wanted));
            stmt.blocks_mut().into_iter().for_each(|inner| self.block(inner, routine));
        }
    }

    fn expr(&mut self, expr: &mut Expr, wanted: Wanted<'a>) {
        let (classes, operands) = self.routes.in_expr(expr, wanted);
        let ty = self.ty(&expr.ty, classes);
        expr.operands_mut().iter_mut().zip(operands).for_each(|(operand, wanted)| self.expr(operand, wanted));
        let (line, was_plain) = (expr.line, std::mem::replace(&mut expr.ty, ty).is_plain());
        match (expr.op(), expr.operands()) {
            (Some(Op::Index), [Expr { ty: Type::Flat(_, length), .. }, index]) if !index.is_proven() => {
                expr.operands_mut()[1] = checked_index(index.clone(), *length as i64, &WITHIN_ARRAY, line);
            }
            (Some(Op::Take), [lent]) if expr.ty.is_plain() && !was_plain => *expr = lent.operands()[0].clone(),
            _ => {}
        }
    }

    /// What `old` becomes, if its arrays are of these classes.
    fn ty(&mut self, old: &Type, classes: &[Class]) -> Type {
        match old {
            _ if !old.holds_array() => old.clone(),
            Type::Array(element) => {
                let element = Rc::new(self.ty(element, rows(classes)));
                let fitting = |&class: &Class| {
                    let length = usize::try_from(self.routes.lengths.of_class(class)?).ok()?;
                    self.room.fits(class, &element, length).then_some(length)
                };
                classes.first().and_then(fitting).map_or(Type::Array(element.clone()), |it| Type::Flat(element, it))
            }
            Type::Shared(element) => Type::Shared(Rc::new(self.ty(element, &[]))),
            Type::Set(element) => Type::set_of(self.ty(element, &[])),
            _ if let Some(known) = self.records.get(old) => known.clone(),
            _ => {
                let lengths = self.routes.lengths;
                let field = |(position, field): (usize, &Field)| Field {
                    name: field.name.clone(),
                    ty: self.ty(&field.ty, lengths.held_by(&Holder::Field(old.clone(), position))),
                };
                let fields = old.fields().iter().enumerate().map(field).collect();
                let record = Record { name: old.name().map(Rc::from), fields, kind: old.record_kind() };
                self.records.entry(old.clone()).or_insert(Type::Record(Rc::new(record))).clone()
            }
        }
    }
}
