//! How large the arrays of each class may be and still be flat.

use std::collections::{HashMap, HashSet};

use crate::ir::analysis::effects::Summaries;
use crate::ir::analysis::lengths::{Class, Holder};
use crate::ir::analysis::routes::{Routes, only_carries};
use crate::ir::analysis::sole::copied_classes;
use crate::ir::rewrite::Abilities;
use crate::ir::{Op, Program, Routine, Storage, Type, Vars, declarations};

/// The bytes of a row that is only ever in its matrix. It is on the stack just while that is made.
const ROW: usize = 8192;
/// The bytes of an array that a variable, a result, a field or a cell holds.
const HELD: usize = 256;
/// For all the variables of a recursive routine. The deepest recursion allowed must still fit the stack.
const RECURSIVE_FRAME: usize = 1024;

/// The most bytes for each class that has less than a [`ROW`].
#[derive(Default)]
pub struct Room(HashMap<Class, usize>);

impl Room {
    pub fn new(program: &Program, summaries: &Summaries, routes: &Routes, abilities: &Abilities) -> Room {
        let (mut room, mut seen) = (Room::default(), HashSet::new());
        for (holder, classes) in routes.lengths.holders() {
            match if let Holder::Var(var) = holder { &program.vars[*var].storage } else { &Storage::Local } {
                Storage::Borrowed | Storage::Lent(_) => {}
                Storage::Constant(..) if classes.len() > 1 => room.limit(classes, 0),
                _ => room.limit(classes.first(), HELD),
            }
        }
        for id in program.routine_ids().filter(|&id| summaries.of(id).recursion.is_some()) {
            room.share_frame(program.routine(id), &program.vars, routes);
        }
        // The copy of a matrix would share its rows, and a store into it then copies just one.
        if !abilities.has_ownership {
            room.limit(&copied_classes(program, routes), HELD);
        }
        let has_recursion = summaries.has_recursion();
        routes.follow(program, &mut |stop| {
            room.limit(stop.lost(), 0);
            let (expr, mut examined) = (stop.expr, Vec::new());
            match (expr.op(), expr.operands()) {
                // Any routine may be inlined into a recursive one.
                (Some(Op::Array | Op::Unfilled), _) if has_recursion && stop.routine.is_some() => {
                    room.limit(stop.classes.first(), HELD)
                }
                (Some(Op::Convert), [boxed]) if let Some(cell) = boxed.ty.cell() => examined.push(program.cell(cell)),
                (Some(Op::Repeat | Op::Fit | Op::Join), _) => {}
                (Some(op), operands) if !only_carries(op) => {
                    examined.extend(operands.iter().chain([expr]).map(|it| &it.ty))
                }
                _ => {}
            }
            // A set compares what it holds.
            examined.extend(matches!(expr.ty, Type::Set(_)).then_some(&expr.ty));
            examined.into_iter().for_each(|ty| room.limit(&routes.in_fields(ty, &mut seen), 0));
        });
        room
    }

    pub fn fits(&self, class: Class, element: &Type, length: usize) -> bool {
        let most = match element {
            Type::Pointer(_) => HELD,
            _ if element.is_plain() => ROW,
            _ => 0,
        };
        bytes(element).saturating_mul(length) <= most.min(*self.0.get(&class).unwrap_or(&ROW))
    }

    fn share_frame(&mut self, routine: &Routine, vars: &Vars, routes: &Routes) {
        let mut locals = routine.params.clone();
        declarations(&routine.body, &mut |var| locals.push(var));
        let mut in_frame = Vec::new();
        for var in locals.into_iter().filter(|&var| !vars[var].is_lent()) {
            if !vars[var].ty.fields().is_empty() {
                in_frame.extend(routes.in_fields(&vars[var].ty, &mut HashSet::new()));
            } else if matches!(vars[var].storage, Storage::Local) {
                in_frame.extend(routes.lengths.held_by(&Holder::Var(var)).first());
            }
        }
        self.limit(&in_frame, RECURSIVE_FRAME / in_frame.len().max(1));
    }

    fn limit<'c>(&mut self, classes: impl IntoIterator<Item = &'c Class>, bytes: usize) {
        for &class in classes {
            self.0.entry(class).and_modify(|most| *most = bytes.min(*most)).or_insert(bytes);
        }
    }
}

/// Padding aside.
fn bytes(ty: &Type) -> usize {
    match ty {
        Type::Bool | Type::Fate => 1,
        Type::Int32 | Type::Char => 4,
        Type::Temperature => 16,
        Type::Flat(element, length) => bytes(element) * length,
        Type::Record(_) => ty.parts().map(bytes).fold(0, usize::saturating_add).max(1),
        _ => 8,
    }
}
