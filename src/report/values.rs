//! Running a program for its symbol table: the last value of each variable, and the fault if there is one.

use std::collections::HashMap;

use super::markup::shortened;
use crate::ir::{Program, rewrite};
use crate::lang::Study;
use crate::source::Line;

/// Goes before each symbol's number, on the program's standard error.
const MARKER: &str = "\u{1e}symbol ";
const LONGEST_VALUE: usize = 2000;

#[derive(Default)]
pub struct Outcome {
    /// By symbol.
    pub values: HashMap<usize, String>,
    pub fault: Option<Fault>,
    /// What it wrote on standard error, but for the values.
    pub complaint: String,
}

pub struct Fault {
    pub line: Line,
    pub message: String,
}

/// Makes `program`, which is that of `study`, report its values when it ends.
pub fn watch(program: &mut Program, study: &Study) {
    let variables = study.symbols.all.iter().enumerate().filter(|(_, symbol)| !symbol.vars.is_empty());
    let watched = Vec::from_iter(variables.map(|(number, symbol)| (format!("{MARKER}{number}"), symbol.vars.clone())));
    rewrite::watch_variables(program, &watched);
}

impl Outcome {
    /// From the standard error of the program in `file_name`.
    pub fn read(said: &[u8], file_name: &str) -> Outcome {
        let said = String::from_utf8_lossy(said);
        let mut parts = said
            .split(MARKER)
            .map(|part| part.strip_suffix('\n').map_or(part, |it| it.strip_suffix('\r').unwrap_or(it)));
        let complaint = parts.next().unwrap_or_default().to_owned();
        let fault = complaint.strip_prefix(file_name).and_then(|rest| rest.strip_prefix(':')?.split_once(": "));
        let fault =
            fault.and_then(|(line, message)| Some(Fault { line: line.parse().ok()?, message: message.to_owned() }));
        let entries = parts.filter_map(|entry| entry.split_once(" = "));
        let values = entries
            .filter_map(|(number, value)| Some((number.parse().ok()?, shortened(value, LONGEST_VALUE))))
            .collect();
        Outcome { values, fault, complaint }
    }
}
