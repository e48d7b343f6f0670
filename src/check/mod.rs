//! What front ends share.

pub mod exits;
pub mod helpers;
pub mod inference;
pub mod literals;
pub mod names;
pub mod nodes;
pub mod salvage;
pub mod scopes;
pub mod trivia;
pub mod walk;
