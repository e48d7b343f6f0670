//! Choices, loops and jumps.

use super::lowering::Lowering;
use super::numbers::align;
use super::types::Ty;
use crate::check::exits::Exit;
use crate::diagnostics::catalogue::errors;
use crate::ir::analysis::constants::evaluate;
use crate::ir::{Block, Branch, Case, Expr, Label, Loop, Stmt, StmtKind, Switch, Value};
use crate::syntax::Node;

impl<'t> Lowering<'t> {
    fn condition(&mut self, statement: Node<'t>) -> Expr {
        let condition = self.value(statement.field("condition"));
        self.converted(condition, &Ty::Bool)
    }

    /// The test of a loop, unless it always holds: then only a jump leaves the loop.
    fn loop_test(&mut self, statement: Node<'t>) -> Option<Expr> {
        let test = self.condition(statement);
        (evaluate(&test, &self.vars) != Some(Value::Bool(true))).then_some(test)
    }

    fn loop_body(&mut self, statement: Node<'t>) -> (Label, Block) {
        let lowered = (self.frame.exits.enter(Exit::Loop), self.block(statement.field("body")));
        self.frame.exits.leave();
        lowered
    }

    pub fn if_statement(&mut self, mut node: Node<'t>) -> StmtKind {
        let mut branches = Vec::new();
        loop {
            branches.push(Branch { condition: self.condition(node), body: self.block(node.field("consequence")) });
            match node.optional("alternative") {
                Some(next) if next.kind() == "if_statement" => node = next,
                last => return StmtKind::If(branches, last.map(|last| self.block(last)).unwrap_or_default()),
            }
        }
    }

    /// `while` and `for`.
    pub fn loop_statement(&mut self, node: Node<'t>) -> StmtKind {
        let (mut init, mut step) = (Block::new(), Block::new());
        node.fields("initializer").for_each(|clause| self.clause(clause, &mut init));
        let test = self.loop_test(node);
        node.fields("step").for_each(|clause| self.clause(clause, &mut step));
        let (label, body) = self.loop_body(node);
        StmtKind::Loop(Loop { label, init, test, body, step })
    }

    pub fn do_statement(&mut self, node: Node<'t>) -> StmtKind {
        let (label, body) = self.loop_body(node);
        let step = self.loop_test(node).map(|test| Stmt::break_unless(test, label));
        StmtKind::Loop(Loop { label, init: Block::new(), test: None, body, step: step.into_iter().collect() })
    }

    pub fn match_statement(&mut self, node: Node<'t>) -> StmtKind {
        let mut subject = self.value(node.field("subject"));
        let (mut cases, mut otherwise) = (Vec::new(), Block::new());
        let label = self.frame.exits.enter(Exit::Choice);
        for arm in node.children().filter(|child| matches!(child.kind(), "arm" | "default_arm")) {
            let value = arm.optional("value").map(|value| self.arm_value(value, &subject.ty));
            let body = self.block(arm.field("body"));
            match value {
                Some(value) => cases.push(Case { labels: vec![value], body }),
                None => otherwise = body,
            }
        }
        self.frame.exits.leave();

        let labels = cases.iter_mut().flat_map(|case| &mut case.labels);
        align(&mut Vec::from_iter([&mut subject.expr].into_iter().chain(labels)));
        let switch = Switch { subject: subject.expr, cases, otherwise };
        StmtKind::Scope(Some(label), vec![Stmt::new(node.line(), StmtKind::Switch(switch))])
    }

    fn arm_value(&mut self, node: Node<'t>, subject: &Ty) -> Expr {
        let value = self.value(node);
        if !subject.is_comparable_with(&value.ty) && *subject != Ty::Unknown && value.ty != Ty::Unknown {
            self.report(
                errors::bad_operands("match", self.describe(subject), self.describe(&value.ty)).at(node.span()),
            );
        }
        value.expr
    }

    /// A `break` leaves a `match` only if there is no loop around it.
    pub fn jump(&mut self, node: Node) -> StmtKind {
        let exits = &self.frame.exits;
        let error = match (node.kind(), exits.innermost_loop(), exits.innermost()) {
            ("break", Some(label), _) | ("break", _, Some(label)) => return StmtKind::Break(label),
            (_, Some(label), _) => return StmtKind::Continue(label),
            ("break", ..) => errors::break_outside("break", "match"),
            _ => errors::continue_outside("continue"),
        };
        if !self.tree.blocks_are_doubtful() {
            self.report(error.at(node.span()));
        }
        StmtKind::Nothing
    }
}
