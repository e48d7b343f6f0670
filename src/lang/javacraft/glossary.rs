//! What each word of the language means, for editors.

use crate::diagnostics::catalogue::meanings;
use crate::lang::glossary::{Entry, words};

pub const GLOSSARY: &[Entry] = &[
    words(&["var"], meanings::variable),
    words(&["const"], meanings::constant),
    words(&["void"], meanings::procedure),
    words(&["start_with"], meanings::start_with),
    words(&["return"], meanings::give_back),
    words(&["if"], meanings::when),
    words(&["else"], meanings::otherwise),
    words(&["match"], meanings::choose),
    words(&["_"], meanings::default_case),
    words(&["while"], meanings::repeat_while),
    words(&["for"], meanings::count),
    words(&["do"], meanings::repeat),
    words(&["break"], meanings::leave),
    words(&["continue"], meanings::next_round),
    words(&["println"], meanings::print),
    words(&["int"], meanings::integer),
    words(&["double"], meanings::float),
    words(&["bool"], meanings::truth),
    words(&["char"], meanings::character),
    words(&["string"], meanings::text),
    words(&["List"], meanings::list),
    words(&["struct"], meanings::record),
    words(&["new"], meanings::new),
    words(&["true"], meanings::yes),
    words(&["false"], meanings::no),
    words(&["round"], meanings::round),
    words(&["length"], meanings::length),
    words(&["toString"], meanings::convert),
];
