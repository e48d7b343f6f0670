//! Which statements can be reached, and whether a body can run off its end.

use std::collections::HashSet;

use crate::ir::{Block, Label, Stmt, StmtKind, visit_stmts};
use crate::source::Span;

#[derive(Default)]
pub struct Flow {
    pub reaches_end: bool,
    /// The first statement of each stretch that can never run.
    pub unreachable: Vec<Span>,
    broken: HashSet<Label>,
    continued: HashSet<Label>,
}

/// Removes from `body` what can never run, since compilers warn of it. Conditions are not evaluated.
pub fn prune(body: &mut Block) -> Flow {
    let mut flow = Flow::default();
    flow.reaches_end = flow.block(body);
    flow
}

/// Whether the end of a pruned `block` can be reached.
pub fn reaches_end(block: &[Stmt]) -> bool {
    let Some(last) = block.iter().rfind(|stmt| !stmt.is_nothing()) else { return true };
    match &last.kind {
        StmtKind::Return(_) | StmtKind::Halt | StmtKind::Fail(_) | StmtKind::Break(_) | StmtKind::Continue(_) => false,
        StmtKind::If(..) | StmtKind::Switch(_) | StmtKind::Scope(None, _) => {
            last.blocks().into_iter().any(|arm| reaches_end(arm))
        }
        StmtKind::Loop(repeat) => {
            repeat.test.is_some() || breaks(&repeat.body, repeat.label) || breaks(&repeat.step, repeat.label)
        }
        _ => true,
    }
}

/// Whether anything in `block` leaves `label`.
pub fn breaks(block: &[Stmt], label: Label) -> bool {
    let mut found = false;
    visit_stmts(block, &mut |stmt| found |= matches!(stmt.kind, StmtKind::Break(target) if target == label));
    found
}

/// Whether a `Break` or a `Continue` in `block` goes to a label outside it.
pub fn jumps_out(block: &[Stmt]) -> bool {
    let (mut inner_labels, mut found) = (HashSet::new(), false);
    visit_stmts(block, &mut |stmt| match stmt.kind {
        StmtKind::Break(label) | StmtKind::Continue(label) => found |= !inner_labels.contains(&label),
        _ => inner_labels.extend(stmt.label()),
    });
    found
}

impl Flow {
    fn block(&mut self, block: &mut Block) -> bool {
        let Some(last) = block.iter_mut().position(|stmt| !self.completes(stmt)) else { return true };
        let dead = block.split_off(last + 1);
        self.unreachable.extend(dead.iter().find(|stmt| !stmt.is_nothing()).map(|stmt| stmt.span));
        block.extend(dead.into_iter().filter(Stmt::is_nothing));
        false
    }

    fn completes(&mut self, stmt: &mut Stmt) -> bool {
        match &mut stmt.kind {
            StmtKind::Return(_) | StmtKind::Halt | StmtKind::Fail(_) => false,
            StmtKind::Break(label) => {
                self.broken.insert(*label);
                false
            }
            StmtKind::Continue(label) => {
                self.continued.insert(*label);
                false
            }
            StmtKind::Scope(label, body) => self.block(body) || label.is_some_and(|label| self.broken.contains(&label)),
            StmtKind::Loop(repeat) => {
                if self.block(&mut repeat.body) || self.continued.contains(&repeat.label) {
                    self.block(&mut repeat.step);
                } else {
                    repeat.step.clear();
                }
                repeat.test.is_some() || self.broken.contains(&repeat.label)
            }
            StmtKind::If(..) | StmtKind::Switch(_) => {
                let outcomes: Vec<bool> = stmt.blocks_mut().into_iter().map(|arm| self.block(arm)).collect();
                outcomes.contains(&true)
            }
            _ => true,
        }
    }
}
