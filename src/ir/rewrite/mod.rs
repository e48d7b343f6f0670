//! From the IR that a front end leaves to the IR that a back end prints.
//!
//! No rewrite changes what a program does. [`prepare`] runs those that every back end needs.

mod characters;
mod counters;
mod counting;
mod depth;
mod fields;
mod getters;
mod global_loans;
mod globals;
mod in_place;
mod integers;
mod loans;
mod member_loans;
mod methods;
mod ordering;
mod output;
mod ownership;
mod report;
mod results;
mod round_trips;
mod shared_appends;
mod sharing;
mod singletons;
pub mod steps;
mod switches;
mod tags;
mod tuning;
mod unboxing;
mod views;
mod watch;

use super::analysis::effects::Summaries;
use super::{Block, Program, Stmt, StmtKind};
pub use ownership::mark_last_uses;
pub use report::report_variables;
pub use tuning::prepare_tuned;
pub use watch::watch_variables;

/// What a target does by itself, and so needs no help with.
pub struct Abilities {
    /// It evaluates operands left to right.
    pub keeps_order: bool,
    /// It frees intermediate values, and in return forbids changing what is borrowed.
    pub has_ownership: bool,
    /// Its constants and its switches can be of more than numbers, characters and booleans.
    pub has_rich_constants: bool,
    /// Its compilers inline a function into itself.
    pub unrolls_recursion: bool,
}

pub fn prepare(program: &mut Program, abilities: &Abilities) -> Summaries {
    settle_types(program);
    let summaries = make_explicit(program, abilities);
    finish(program, &summaries, abilities);
    summaries
}

/// Gives boxes and floats a plainer type, where nothing can tell.
fn settle_types(program: &mut Program) {
    unboxing::unbox(program);
    if program.has_only_floats {
        integers::use_integers(program);
    }
}

/// Settles every temporary and parameter.
fn make_explicit(program: &mut Program, abilities: &Abilities) -> Summaries {
    loans::settle(program, abilities);
    member_loans::spare_copies(program, abilities);
    methods::make_direct(program);
    sharing::make_explicit(program);
    program.for_each_body(|body, _| in_place::drop_self_assignments(body));
    globals::place_variables(program, abilities);
    if abilities.has_ownership {
        getters::look_through(program);
    }
    characters::use_characters(program);
    let summaries = Summaries::new(program);
    program.for_each_body(|body, vars| {
        switches::simplify(body, vars, abilities);
        counters::localise(body, vars);
        counting::recognise(body, vars, &summaries);
        singletons::use_elements(body);
        in_place::modify_in_place(body, vars, &summaries);
        shared_appends::append_in_place(body, vars, &summaries);
    });
    let on_trip = round_trips::parameters(program, &summaries);
    results::reuse_variables(program, &on_trip, &summaries);
    ownership::borrow_parameters(program, on_trip);
    round_trips::hand_on(program, &summaries);
    if abilities.has_ownership {
        global_loans::move_out(program, &summaries);
    }
    ordering::fix_order(program, &summaries, abilities);
    // `x = x++` has just become one.
    program.for_each_body(|body, vars| {
        in_place::drop_self_assignments(body);
        tags::drop_known_tests(body, vars, &summaries);
        output::join_writes(body, vars);
    });
    summaries
}

fn finish(program: &mut Program, summaries: &Summaries, abilities: &Abilities) {
    views::borrow_locals(program, summaries, abilities);
    depth::count_calls(program, summaries);
}

/// Replaces each statement, the innermost first, with what `rewrite` pushes for it.
fn rewrite_stmts(block: &mut Block, rewrite: &mut impl FnMut(Stmt, &mut Block)) {
    for mut stmt in std::mem::take(block) {
        stmt.blocks_mut().into_iter().for_each(|inner| rewrite_stmts(inner, rewrite));
        replace(stmt, block, &mut *rewrite);
    }
}

/// Pushes what `rewrite` makes of `stmt`. The comments above it stay above all of that.
pub fn replace(mut stmt: Stmt, out: &mut Block, rewrite: impl FnOnce(Stmt, &mut Block)) {
    let (first, line) = (out.len(), stmt.line);
    let mut trivia = std::mem::take(&mut stmt.trivia);
    rewrite(stmt, out);
    if out.len() == first && trivia.has_comments() {
        out.push(Stmt::new(line, StmtKind::Nothing));
    }
    if let Some(last) = out[first..].last_mut() {
        last.trivia.beside = trivia.beside.take().or(last.trivia.beside.take());
        out[first].trivia.prepend(trivia);
    }
}
