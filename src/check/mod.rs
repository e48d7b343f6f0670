//! What front ends share.

pub mod exits;
pub mod inference;
pub mod literals;
pub mod names;
pub mod nodes;
pub mod salvage;
pub mod scopes;
pub mod trivia;
