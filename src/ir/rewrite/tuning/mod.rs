//! Rewrites that make a program faster and harder to read, for code that only a compiler will see.
//!
//! They keep all that [`prepare`] promises. Every fault stays, at its line.

mod bounds;
mod counts;
mod cursors;
mod depth;
mod filling;
mod formulas;
mod indices;
mod lengths;
mod pairs;
mod shapes;
mod takes;
mod tallies;
mod unchanged;
mod values;

use super::{Abilities, prepare, switches};
use crate::ir::Program;
use crate::ir::analysis::effects::Summaries;
use crate::ir::analysis::lengths::Lengths;

pub fn prepare_tuned(program: &mut Program, abilities: &Abilities) -> Summaries {
    shapes::use_records(program);
    values::drop_cells(program);
    unchanged::mark_read_only(program);
    program.for_each_body(switches::compare_texts_in_turn);
    let summaries = prepare(program, abilities);
    tune(program, &summaries, abilities);
    summaries
}

fn tune(program: &mut Program, summaries: &Summaries, abilities: &Abilities) {
    let (has_cells, known) = (!program.cells.is_empty(), Lengths::new(program));
    let has_epilogue = program.epilogue.is_some();
    program.for_each_body(|body, vars| {
        if !has_epilogue {
            pairs::lend_in_place(body, vars, summaries, abilities);
            takes::take_before_overwriting(body, vars);
        }
        if has_cells {
            cursors::walk_without_counting(body, vars, summaries);
        }
        filling::fill_at_once(body, vars);
        lengths::spell_out(body, vars, &known);
        bounds::check_beforehand(body, vars, summaries);
        // Now in the checks before each loop.
        lengths::spell_out(body, vars, &known);
        lengths::check_against(body, &known);
        tallies::add_without_jumping(body, vars);
    });
    counts::step_unchecked(program);
    unchanged::use_tables(program);
    depth::pass_along(program, summaries);
}
