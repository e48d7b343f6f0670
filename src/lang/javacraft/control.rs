//! `match`, and jumps.

use super::lowering::Lowering;
use super::numbers::align;
use super::types::Ty;
use crate::check::exits::Exit;
use crate::check::walk::FrontEnd;
use crate::diagnostics::catalogue::errors;
use crate::ir::{Block, Case, Expr, Stmt, StmtKind, Switch};
use crate::syntax::Node;

impl<'t> Lowering<'t> {
    pub fn match_statement(&mut self, node: Node<'t>) -> StmtKind {
        let mut subject = self.value(node.field("subject"));
        let (mut cases, mut otherwise) = (Vec::new(), Block::new());
        let label = self.walk.exits.enter(Exit::Choice);
        for arm in node.children().filter(|child| matches!(child.kind(), "arm" | "default_arm")) {
            let value = arm.optional("value").map(|value| self.arm_value(value, &subject.ty));
            let body = self.block(arm.field("body"));
            match value {
                Some(value) => cases.push(Case { labels: vec![value], body }),
                None => otherwise = body,
            }
        }
        self.walk.exits.leave();

        let labels = cases.iter_mut().flat_map(|case| &mut case.labels);
        align(&mut Vec::from_iter([&mut subject.expr].into_iter().chain(labels)));
        let switch = Switch { subject: subject.expr, cases, otherwise };
        StmtKind::Scope(Some(label), vec![Stmt::new(node.line(), StmtKind::Switch(switch))])
    }

    fn arm_value(&mut self, node: Node<'t>, subject: &Ty) -> Expr {
        let value = self.value(node);
        if !subject.is_comparable_with(&value.ty) && *subject != Ty::Unknown && value.ty != Ty::Unknown {
            self.walk.report(
                errors::bad_operands("match", self.describe(subject), self.describe(&value.ty)).at(node.span()),
            );
        }
        value.expr
    }

    /// A `break` leaves a `match` only if there is no loop around it.
    pub fn jump(&mut self, node: Node) -> StmtKind {
        let exits = &self.walk.exits;
        let (target, error) = match node.kind() {
            "break" => (
                exits.innermost_loop().or(exits.innermost()).map(StmtKind::Break),
                errors::break_outside("break", "match"),
            ),
            _ => (exits.innermost_loop().map(StmtKind::Continue), errors::continue_outside("continue")),
        };
        self.walk.jump(node, target, error)
    }
}
