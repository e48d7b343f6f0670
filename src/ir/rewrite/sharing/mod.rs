//! For a program in which storing an array shares it: makes the sharing explicit where it can happen, and only there.
//!
//! Arrays that can flow into each other form a [class](classes). A class stays an array of values unless one
//! of its arrays may get [a second name](aliasing); then it becomes [`Type::Shared`](crate::ir::Type::Shared).
//! A [parameter](parameters) is no second name when it can be a borrow or a loan of its argument.
//!
//! The program comes with plain arrays, each literal of which is stored somewhere. It appends with `Op::Push`,
//! and its `Op::TakeAt` lends nothing yet.

mod aliasing;
mod classes;
mod parameters;
mod retype;

use super::globals::localise_untouched;
use super::mark_last_uses;
use crate::ir::Program;
use parameters::Parameters;

pub fn make_explicit(program: &mut Program) {
    if !std::mem::take(&mut program.shares_arrays) {
        return;
    }
    // Only a local has a last use, after which it is no longer a name for its array.
    localise_untouched(program, |var| var.ty.holds_array() && !var.is_read_only);
    mark_last_uses(program);
    let parameters = Parameters::new(program);
    // The search for second names starts from the hope that there are none.
    parameters.lend_all(program);
    let classes = aliasing::find(program, &parameters);
    retype::apply(program, classes, &parameters);
}
