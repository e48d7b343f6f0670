//! Views of a program for people: its highlighted text, its tables, its tree, and a page that has them all.

pub mod graph;
pub mod highlight;
mod markup;
pub mod page;
pub mod picture;
pub mod tables;
pub mod values;
