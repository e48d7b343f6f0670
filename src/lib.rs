//! Compiles teaching languages to readable Rust or C. docs/architecture.md is the map of this crate.
//!
//! The stable interface is the command line; [`main`] is the only public item.

mod check;
mod cli;
mod diagnostics;
mod driver;
mod emit;
mod files;
#[cfg(fuzzing)]
pub mod fuzzing;
mod grading;
mod ide;
mod ir;
mod lang;
mod lsp;
mod report;
mod samples;
mod source;
mod symbols;
mod syntax;

pub use cli::main;
