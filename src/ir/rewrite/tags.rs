//! Drops the tests of a record's tag whose outcome is known from the statements before.

use super::replace;
use crate::ir::analysis::effects::Summaries;
use crate::ir::builtin::EXPECT_ACTIVE;
use crate::ir::{Block, Comparison, Expr, Op, Stmt, StmtKind, Vars};

/// No more are kept, so that the work for each statement is bounded.
const MOST_FACTS: usize = 8;

/// A tag, and the literal that it is.
type Fact = (Expr, Expr);

pub fn drop_known_tests(body: &mut Block, vars: &Vars, summaries: &Summaries) {
    Tags { vars, summaries }.block(body, Vec::new());
}

struct Tags<'a> {
    vars: &'a Vars,
    summaries: &'a Summaries,
}

fn fact(tag: &Expr, number: &Expr) -> Option<Fact> {
    let is_tag = tag.op() == Some(&Op::Field(0)) && tag.operands()[0].ty.record_kind().has_tag();
    (is_tag && tag.is_repeatable() && number.literal().is_some()).then(|| (tag.clone(), number.clone()))
}

/// What follows from `condition`, if that is of this kind.
fn facts_in(condition: &Expr, test: Comparison) -> Vec<Fact> {
    match (condition.op(), condition.operands()) {
        (Some(Op::And), both) if test == Comparison::Equal => {
            both.iter().flat_map(|side| facts_in(side, test)).collect()
        }
        (Some(&Op::Compare(own)), [tag, number]) if own == test => Vec::from_iter(fact(tag, number)),
        _ => Vec::new(),
    }
}

/// What `stmt` makes sure of, if it does nothing where that is so already.
fn outcome(stmt: &Stmt) -> Option<Fact> {
    match &stmt.kind {
        StmtKind::Eval(call) if call.op() == Some(&Op::Builtin(&EXPECT_ACTIVE)) => {
            facts_in(&call.operands()[0], Comparison::Equal).pop()
        }
        StmtKind::Assign(tag, number) if tag.indices().iter().all(|index| index.operands().is_empty()) => {
            fact(tag, number)
        }
        StmtKind::If(branches, otherwise) if branches.len() == 1 && otherwise.is_empty() => {
            let tested = facts_in(&branches[0].condition, Comparison::NotEqual).pop()?;
            let set = outcome(branches[0].body.last()?)?;
            is_same(&tested, &set).then_some(tested)
        }
        _ => None,
    }
}

fn is_same(a: &Fact, b: &Fact) -> bool {
    a.0.same_as(&b.0) && a.1.same_as(&b.1)
}

impl Tags<'_> {
    fn block(&self, block: &mut Block, mut facts: Vec<Fact>) {
        for stmt in std::mem::take(block) {
            replace(stmt, block, |mut stmt, out| {
                let outcome = outcome(&stmt);
                if outcome.as_ref().is_some_and(|outcome| facts.iter().any(|fact| is_same(fact, outcome))) {
                    return;
                }
                let before = facts.clone();
                self.forget(&mut facts, &stmt);
                match &mut stmt.kind {
                    StmtKind::If(branches, otherwise)
                        if branches.iter().all(|branch| branch.condition.is_repeatable()) =>
                    {
                        for branch in branches {
                            self.block(
                                &mut branch.body,
                                [facts_in(&branch.condition, Comparison::Equal), before.clone()].concat(),
                            );
                        }
                        self.block(otherwise, before);
                    }
                    _ => stmt.blocks_mut().into_iter().for_each(|inner| self.block(inner, facts.clone())),
                }
                facts.splice(..0, outcome);
                facts.truncate(MOST_FACTS);
                out.push(stmt);
            });
        }
    }

    fn forget(&self, facts: &mut Vec<Fact>, stmt: &Stmt) {
        if !facts.is_empty() {
            let writes = self.summaries.of_block(std::slice::from_ref(stmt), self.vars).writes;
            facts.retain(|(tag, _)| !self.summaries.of_expr(tag, self.vars).reads.meets(&writes));
        }
    }
}
