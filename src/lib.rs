//! Compiles teaching languages to readable Rust or C. docs/architecture.md is the map of this crate.
//!
//! The stable interface is the command line; [`main`] is the only public item.

mod check;
mod cli;
mod diagnostics;
mod driver;
mod emit;
mod ir;
mod lang;
mod source;
mod syntax;

pub use cli::main;
