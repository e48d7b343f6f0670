//! Tests of the `craft2rs` binary, as a user runs it. They are one crate, so that there is one link.

mod c_runtime;
mod command_line;
mod diagnostics;
mod differential;
mod driver;
mod enderlang;
mod firelink;
mod generated_code;
mod grading;
mod growth;
mod ide;
mod javacraft;
mod keep_going;
mod language_server;
mod librescript;
mod limits;
mod manual;
mod programs;
mod random;
mod reports;
mod support;
mod tuning;
mod user_text;
