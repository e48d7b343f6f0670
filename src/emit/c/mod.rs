//! The C back end.
//!
//! A file has three parts: the declarations of the runtime that it uses, the program, and that runtime.
//! runtime-c/runtime.h tells how memory is managed; [`ownership`] writes the program's share of that.

mod code;
mod comparisons;
mod crowding;
mod early_drops;
mod expressions;
mod flat;
mod items;
mod loops;
mod ownership;
mod proven;
mod runtime;
mod statements;
mod texts;
mod types;
mod unsharing;
mod warnings;
mod writer;

use std::collections::HashSet;

use super::names::{Names, Rules};
use super::{Generated, Options, Purpose};
use crate::ir::analysis::effects::Summaries;
use crate::ir::analysis::sole::Sole;
use crate::ir::rewrite::{self, Abilities, steps};
use crate::ir::{Program, Type, VarId};
use writer::Writer;

const ABILITIES: Abilities =
    Abilities { keeps_order: false, has_ownership: false, has_rich_constants: false, unrolls_recursion: true };

const RULES: Rules = Rules {
    is_reserved: runtime::is_reserved,
    is_reserved_for_routines: runtime::is_library_function,
    spell,
    can_redeclare: false,
    globals_are_fields: true,
    has_methods: false,
};

pub fn emit(mut program: Program, options: &Options) -> Generated {
    let prepare = if options.purpose == Purpose::Release { rewrite::prepare_tuned } else { rewrite::prepare };
    let summaries = prepare(&mut program, &ABILITIES);
    program.for_each_body(|body, vars| steps::inline_steps(body, |repeat| loops::form(repeat, vars).is_none()));
    rewrite::mark_last_uses(&mut program);
    let names = Names::new(&program, &RULES);

    let mut emitter = Emitter {
        program: &program,
        summaries: &summaries,
        names: &names,
        read: warnings::read_variables(&program),
        out: Writer::new(options.purpose),
        described: HashSet::new(),
        function: ownership::Function::default(),
        may_move: false,
        sole: (options.purpose == Purpose::Release).then(|| Sole::new(&program)),
        is_release: options.purpose == Purpose::Release,
    };
    let listing = emitter.items();
    runtime::complete(listing, &emitter.descriptions(), &program, options)
}

struct Emitter<'a> {
    program: &'a Program,
    summaries: &'a Summaries,
    names: &'a Names,
    /// The variables whose value is used.
    read: HashSet<VarId>,
    out: Writer,
    /// The types that the code names to a macro of the runtime, which then needs their `type_of_…`.
    described: HashSet<Type>,
    function: ownership::Function,
    /// Whether the statement being written may still `move` a variable.
    may_move: bool,
    /// In a release.
    sole: Option<Sole>,
    is_release: bool,
}

/// Every compiler that we know of takes the letters of Latin-1 in a name.
fn spell(letter: char) -> String {
    let is_latin = ('À'..='ÿ').contains(&letter) && letter.is_alphabetic();
    if letter.is_ascii() || is_latin { letter.to_string() } else { format!("u{:x}", letter as u32) }
}
