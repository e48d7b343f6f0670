//! The loops and choices around the statement being lowered, which a jump may leave.

use crate::ir::Label;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Exit {
    Loop,
    Choice,
}

#[derive(Default)]
pub struct Exits {
    open: Vec<(Label, Exit)>,
    made: u32,
}

impl Exits {
    pub fn enter(&mut self, exit: Exit) -> Label {
        self.made += 1;
        self.open.push((Label(self.made), exit));
        Label(self.made)
    }

    pub fn leave(&mut self) {
        self.open.pop();
    }

    pub fn innermost(&self) -> Option<Label> {
        self.open.last().map(|(label, _)| *label)
    }

    pub fn innermost_loop(&self) -> Option<Label> {
        self.open.iter().rfind(|(_, exit)| *exit == Exit::Loop).map(|(label, _)| *label)
    }
}
