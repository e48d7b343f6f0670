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
        let label = self.unused();
        self.open.push((label, exit));
        label
    }

    /// A label that no other statement has.
    pub fn unused(&mut self) -> Label {
        self.made += 1;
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
