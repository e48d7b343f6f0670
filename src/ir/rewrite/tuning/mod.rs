//! Rewrites that make a program faster and harder to read, for code that only a compiler will see.
//!
//! They keep all that [`prepare`] promises. Every fault stays, at its line.

mod bounds;
mod cursors;
mod depth;
mod filling;
mod formulas;
mod indices;
mod tallies;
mod values;

use super::{Abilities, prepare};
use crate::ir::Program;
use crate::ir::analysis::effects::Summaries;

pub fn prepare_tuned(program: &mut Program, abilities: &Abilities) -> Summaries {
    values::drop_cells(program);
    let summaries = prepare(program, abilities);
    tune(program, &summaries);
    summaries
}

fn tune(program: &mut Program, summaries: &Summaries) {
    let has_cells = !program.cells.is_empty();
    program.for_each_body(|body, vars| {
        if has_cells {
            cursors::walk_without_counting(body, vars, summaries);
        }
        filling::fill_at_once(body, vars);
        bounds::check_beforehand(body, vars, summaries);
        tallies::add_without_jumping(body, vars);
    });
    depth::pass_along(program, summaries);
}
