//! What front ends share: scopes, type inference, and the comments around statements.

pub mod inference;
pub mod scopes;
pub mod trivia;
