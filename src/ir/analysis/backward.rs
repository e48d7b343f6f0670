//! Walks a body against its flow, carrying a set of variables: "those that may yet be read", for one.
//!
//! A [`Problem`] says what each step adds to and removes from the set. As long as that does not
//! depend on the set itself, one trial run of a loop's body gives the set at its head, so there is no
//! search for a fixed point.

use std::collections::HashMap;

use fixedbitset::FixedBitSet;

use crate::ir::{Expr, Label, Stmt, StmtKind, VarId};

/// The set at the point that the walk has reached.
#[derive(Default)]
pub struct Facts {
    set: FixedBitSet,
    /// Variables are numbered as they are met, so that a set's size is that of its routine.
    numbers: HashMap<VarId, usize>,
    /// In a trial run the set is incomplete, and nothing may be concluded from it.
    pub is_trial: bool,
}

impl Facts {
    pub fn contains(&self, var: VarId) -> bool {
        self.numbers.get(&var).is_some_and(|&number| self.set.contains(number))
    }

    pub fn insert(&mut self, var: VarId) {
        let next = self.numbers.len();
        self.set.grow_and_insert(*self.numbers.entry(var).or_insert(next));
    }

    pub fn remove(&mut self, var: VarId) {
        if self.contains(var) {
            self.set.remove(self.numbers[&var]);
        }
    }
}

pub trait Problem {
    /// A statement that has no blocks. `facts` holds what is true after it, and is left with what is true before.
    fn statement(&mut self, stmt: &mut Stmt, facts: &mut Facts);

    /// An expression that steers a compound statement.
    fn condition(&mut self, expr: &mut Expr, facts: &mut Facts);
}

/// Solves `problem` for a whole body, and gives the facts at its start.
pub fn solve(body: &mut [Stmt], problem: &mut impl Problem) -> Facts {
    let mut walk = Walk { problem, facts: Facts::default(), breaks: HashMap::new(), continues: HashMap::new() };
    walk.block(body);
    walk.facts
}

struct Walk<'p, P> {
    problem: &'p mut P,
    facts: Facts,
    breaks: HashMap<Label, FixedBitSet>,
    continues: HashMap<Label, FixedBitSet>,
}

impl<P: Problem> Walk<'_, P> {
    fn block(&mut self, block: &mut [Stmt]) {
        block.iter_mut().rev().for_each(|stmt| self.statement(stmt));
    }

    fn statement(&mut self, stmt: &mut Stmt) {
        match &mut stmt.kind {
            StmtKind::Break(label) => self.facts.set.clone_from(&self.breaks[label]),
            StmtKind::Continue(label) => self.facts.set.clone_from(&self.continues[label]),
            StmtKind::Return(_) | StmtKind::Halt | StmtKind::Fail(_) => {
                self.facts.set.clear();
                self.problem.statement(stmt, &mut self.facts);
            }
            StmtKind::Scope(label, body) => {
                self.breaks.extend(label.map(|label| (label, self.facts.set.clone())));
                self.block(body);
                label.map(|label| self.breaks.remove(&label));
            }
            StmtKind::If(branches, otherwise) => {
                let after = self.facts.set.clone();
                self.block(otherwise);
                for branch in branches.iter_mut().rev() {
                    self.alternative(&mut branch.body, &after);
                    self.problem.condition(&mut branch.condition, &mut self.facts);
                }
            }
            StmtKind::Switch(switch) => {
                let after = self.facts.set.clone();
                self.block(&mut switch.otherwise);
                for case in switch.cases.iter_mut().rev() {
                    self.alternative(&mut case.body, &after);
                    case.labels.iter_mut().rev().for_each(|label| self.problem.condition(label, &mut self.facts));
                }
                self.problem.condition(&mut switch.subject, &mut self.facts);
            }
            StmtKind::Loop(repeat) => {
                self.repeat(repeat.label, |walk, after| {
                    walk.block(&mut repeat.step);
                    walk.continues.insert(repeat.label, walk.facts.set.clone());
                    walk.block(&mut repeat.body);
                    if let Some(test) = &mut repeat.test {
                        walk.facts.set.union_with(after);
                        walk.problem.condition(test, &mut walk.facts);
                    }
                });
                self.block(&mut repeat.init);
            }
            StmtKind::Count(count) => {
                self.repeat(count.label, |walk, after| {
                    walk.continues.insert(count.label, walk.facts.set.clone());
                    walk.block(&mut count.body);
                    walk.facts.remove(count.var);
                    walk.facts.set.union_with(after);
                });
                self.problem.condition(&mut count.to, &mut self.facts);
                self.problem.condition(&mut count.from, &mut self.facts);
            }
            _ => self.problem.statement(stmt, &mut self.facts),
        }
    }

    /// Adds to the facts those before `block`, which is another way to get to `after`.
    fn alternative(&mut self, block: &mut [Stmt], after: &FixedBitSet) {
        let others = std::mem::replace(&mut self.facts.set, after.clone());
        self.block(block);
        self.facts.set.union_with(&others);
    }

    /// `round` takes the facts at a loop's head to those one round earlier.
    fn repeat(&mut self, label: Label, mut round: impl FnMut(&mut Self, &FixedBitSet)) {
        let after = std::mem::take(&mut self.facts.set);
        self.breaks.insert(label, after.clone());
        let is_trial = std::mem::replace(&mut self.facts.is_trial, true);
        round(self, &after);
        self.facts.is_trial = is_trial;
        if !is_trial {
            round(self, &after);
        }
        self.breaks.remove(&label);
        self.continues.remove(&label);
    }
}
