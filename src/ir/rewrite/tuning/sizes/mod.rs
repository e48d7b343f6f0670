//! Brings to light more of the arrays that have [one length](Lengths): those whose size comes through a parameter, those
//! that share a routine with arrays of another size, and those that a loop builds.

mod appends;
mod copies;
mod integers;

use super::lengths::spell_out;
use crate::ir::Program;
use crate::ir::analysis::effects::Summaries;
use crate::ir::analysis::lengths::Lengths;

/// One length may give another, as in `zeros(length(a))`. Longer chains are not followed.
const ROUNDS: usize = 3;

/// Every length that it gives has been [spelled out](spell_out).
pub fn settle(program: &mut Program, summaries: &mut Summaries) -> Lengths {
    copies::give_each_call_its_own(program, summaries);
    integers::propagate(program);
    let mut rounds_left = ROUNDS;
    loop {
        // An epilogue would see an array that a fault has left half made.
        if program.epilogue.is_none() {
            appends::make_whole(program, summaries);
        }
        let known = Lengths::new(program);
        let mut has_changed = false;
        program.for_each_body(|body, vars| has_changed |= spell_out(body, vars, &known));
        rounds_left -= 1;
        if rounds_left == 0 || !has_changed {
            return known;
        }
        integers::propagate(program);
    }
}
