//! Arranges routines so that the target's compiler inlines what is worth it, and tells it which those are.

mod entrances;
mod leaves;
mod rings;

use super::sums::repeats_calls;
use crate::ir::Program;
use crate::ir::analysis::effects::Summaries;
use crate::ir::rewrite::Abilities;

pub fn spare_calls(program: &mut Program, summaries: &mut Summaries, abilities: &Abilities) {
    let calls = program.call_counts();
    for id in program.routine_ids() {
        if summaries.of(id).recursion.is_none() || program.routine(id).blames_caller {
            continue;
        }
        if !abilities.unrolls_recursion {
            rings::unroll(program, id, summaries);
        }
        // Such a compiler merges the calls that repeat, but only those that a function makes of itself.
        let has_no_effect = summaries.of(id).effects.writes.is_empty() && !summaries.of(id).effects.does_io;
        if !(abilities.unrolls_recursion && has_no_effect && repeats_calls(program, id)) {
            entrances::split(program, id, summaries);
        }
    }
    leaves::inline_small_ones(program, &calls);
}
