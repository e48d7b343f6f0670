//! Gives types to the tables that are only ever used as records, and to the arrays that are only used as arrays.
//!
//! A `Dynamic` has a *shape* if all that can reach it are null and tables, whose entries are only read and stored by literal
//! keys; or else null and arrays. It may also be compared with null. Nothing can tell a missing entry from a null one, so a
//! record has a field for every key that is used.

mod classes;
mod fields;
mod flows;
mod retype;
mod uses;

use std::rc::Rc;

use crate::ir::rewrite::unboxing::{self, Boxes};
use crate::ir::{Expr, Program, RoutineId, Type, VarId};
use flows::Flows;

struct Shape {
    /// In the order of the fields. An array has none.
    names: Vec<Rc<str>>,
    /// A record or an array.
    content: Type,
    /// That, or a box of it.
    ty: Type,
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

pub fn use_shapes(program: &mut Program) {
    if !program.vars.iter().any(|(_, var)| is_followed(&var.ty)) {
        return;
    }
    let conversions = Boxes::new(program);
    let mut flows = Flows::through(program, &conversions);
    let shaped = classes::find_shaped(&mut flows);
    let (shapes, boxes) = fields::settle(&flows, &shaped);
    if !shapes.is_empty() {
        program.boxes = boxes;
        retype::apply(program, &shapes, &conversions);
        unboxing::simplify_all(program);
    }
}

/// Whether it is a `Dynamic`, or arrays of them.
fn is_followed(ty: &Type) -> bool {
    if let Type::Array(element) = ty { is_followed(element) } else { *ty == Type::Dynamic }
}
