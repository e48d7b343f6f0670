//! Rewrites that make a program faster and harder to read, for code that only a compiler will see.
//!
//! They keep all that [`prepare`](super::prepare) promises. Every fault stays, at its line.

mod bounds;
mod carrying;
mod copying;
mod counts;
mod cursors;
mod cycles;
mod depth;
mod edges;
mod filling;
mod flat;
mod formulas;
mod gathering;
mod grids;
mod hoisting;
mod indices;
mod inlining;
mod lengths;
mod listings;
mod magnitudes;
mod pairs;
mod searches;
mod set_sizes;
mod set_steps;
mod shapes;
mod sizes;
mod sums;
mod takes;
mod tallies;
mod texts;
mod unchanged;
mod values;

use super::{Abilities, characters, finish, make_explicit, settle_types, switches, unboxing, views};
use crate::ir::Program;
use crate::ir::analysis::effects::Summaries;
use crate::ir::analysis::lengths::Lengths;

pub fn prepare_tuned(program: &mut Program, abilities: &Abilities) -> Summaries {
    // What needs no box at all must not be given a better one.
    unboxing::unbox(program);
    shapes::use_shapes(program);
    settle_types(program);
    characters::use_in_fields(program);
    values::drop_cells(program);
    hoisting::make_constants_once(program);
    unchanged::mark_read_only(program);
    program.for_each_body(switches::compare_texts_in_turn);
    program.for_each_body(|body, _| set_sizes::count_without_making(body));
    let mut summaries = make_explicit(program, abilities);
    // What no longer has to be fitted to a length can then be borrowed.
    let known = sizes::settle(program, &mut summaries);
    finish(program, &summaries, abilities);
    tune(program, &mut summaries, &known, abilities);
    summaries
}

fn tune(program: &mut Program, summaries: &mut Summaries, known: &Lengths, abilities: &Abilities) {
    let (has_cells, has_epilogue) = (!program.cells.is_empty(), program.epilogue.is_some());
    program.for_each_body(|body, vars| {
        if !has_epilogue {
            pairs::lend_in_place(body, vars, summaries, abilities);
            texts::append_singly(body, vars, summaries);
            takes::take_before_overwriting(body, vars);
            set_steps::change_singly(body, vars);
            gathering::gather_uncounted(body, vars);
        }
        if has_cells {
            cursors::walk_without_counting(body, vars, summaries);
        }
    });
    if has_cells {
        views::borrow_pointers(program, summaries, abilities);
    }
    program.for_each_body(|body, vars| {
        listings::list_once(body, vars, summaries);
        filling::fill_at_once(body, vars);
        searches::expect_few_improvements(body);
        lengths::assign_whole(body, known);
        bounds::check_beforehand(body, vars, summaries);
        // Now in the checks before each loop.
        lengths::spell_out(body, vars, known);
        lengths::check_against(body, known);
        tallies::add_without_jumping(body, vars);
        magnitudes::negate_without_jumping(body);
        texts::store_narrowly(body);
        texts::spell_out_blanks(body, vars);
        texts::keep_room(body, vars);
    });
    counts::step_unchecked(program);
    unchanged::use_tables(program);
    depth::pass_along(program, summaries);
    sums::hand_down(program);
    flat::flatten_arrays(program, summaries, abilities);
    program.for_each_body(grids::lay_out);
    inlining::spare_calls(program, summaries, abilities);
    cycles::collect_in_loops(program);
}
