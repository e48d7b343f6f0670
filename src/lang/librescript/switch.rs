//! `segun`. Most have no arm that falls into the next, and are a plain choice.

use super::lowering::Lowering;
use crate::check::exits::Exit;
use crate::check::nodes::{At, unknown};
use crate::check::walk::FrontEnd;
use crate::diagnostics::catalogue::errors;
use crate::ir::analysis::flow::reaches_end;
use crate::ir::{Block, Branch, Case, Comparison, Expr, Op, Stmt, StmtKind, Switch, Type, Value};
use crate::syntax::Node;

/// Labels that share a body. `pordefecto` is the one with none.
struct Arm {
    /// Each with its test against the subject.
    labels: Vec<(Expr, Expr)>,
    body: Block,
}

impl<'t> Lowering<'t> {
    pub fn switch_statement(&mut self, node: Node<'t>, out: &mut Block) {
        let (at, mut subject) = (At::of(node), self.value(node.field("subject")));
        if subject.ty.element().is_some() || subject.ty.cell().is_some() {
            subject =
                self.walk.refuse(node.field("subject"), errors::bad_operand("segun", self.describe(&subject.ty)), None);
        }
        let mut held = Block::new();
        let read = self.walk.vars.hold(subject.clone(), "subject", &mut held);
        let (label, mut arms) = self.with_exit(Exit::Choice, |this| this.arms(node, &read));

        let falls_through = arms.iter().rev().skip(1).any(|arm| reaches_end(&arm.body));
        let (mut body, mut rest) = (Block::new(), Block::new());
        if falls_through {
            // The choice only finds the first arm to run.
            let number = |number: usize| at.value(Value::Int(number as i64));
            let first = self.walk.vars.hold(number(arms.len()), "first_arm", &mut body);
            for (position, arm) in arms.iter_mut().enumerate() {
                let own = std::mem::replace(&mut arm.body, vec![at.assign(first.clone(), number(position))]);
                rest.push(Stmt::when(at.compare(first.clone(), Comparison::LessOrEqual, number(position)), own));
            }
        }
        let otherwise = arms.pop_if(|last| last.labels.is_empty()).map(|last| last.body).unwrap_or_default();
        let is_native =
            |(label, test): &(Expr, Expr)| label.ty == subject.ty && label.ty != Type::Dynamic && test.ty == Type::Bool;
        let choice = if arms.iter().flat_map(|arm| &arm.labels).all(is_native) {
            let case =
                |arm: Arm| Case { labels: arm.labels.into_iter().map(|(label, _)| label).collect(), body: arm.body };
            StmtKind::Switch(Switch { subject, cases: arms.into_iter().map(case).collect(), otherwise })
        } else {
            body.append(&mut held);
            let branch = |arm: Arm| {
                let condition = arm.labels.into_iter().map(|(_, test)| test).reduce(|a, b| at.binary(a, Op::Or, b))?;
                Some(Branch { condition, body: arm.body })
            };
            StmtKind::If(arms.into_iter().filter_map(branch).collect(), otherwise)
        };
        body.extend([at.stmt(choice)].into_iter().chain(rest));
        out.push(at.stmt(StmtKind::Scope(Some(label), body)));
    }

    fn arms(&mut self, node: Node<'t>, subject: &Expr) -> Vec<Arm> {
        let mut arms: Vec<Arm> = Vec::new();
        for arm in node.fields("arm") {
            let label = arm.optional("value").map(|value| self.label(value, subject));
            let mut body = self.in_scope(|this| {
                let mut body = Block::new();
                arm.fields("statement").for_each(|statement| this.statement(statement, &mut body));
                body
            });
            // The arm is a scope already.
            if let Some(Stmt { kind: StmtKind::Scope(None, inner), trivia, .. }) = body.first_mut()
                && !trivia.has_comments()
            {
                let inner = std::mem::take(inner);
                body.splice(..1, inner);
            }
            self.walk.prune(&mut body);
            match arms.last_mut().filter(|last| last.body.is_empty() && label.is_some()) {
                Some(last) => (last.labels, last.body) = (last.labels.drain(..).chain(label).collect(), body),
                None => arms.push(Arm { labels: Vec::from_iter(label), body }),
            }
        }
        arms
    }

    fn label(&mut self, node: Node<'t>, subject: &Expr) -> (Expr, Expr) {
        let label = self.value(node);
        if label.ty == Type::Unknown || subject.ty == Type::Unknown {
            return (label, unknown(node));
        }
        let error = errors::bad_operands("segun", self.describe(&subject.ty), self.describe(&label.ty));
        let test = self.equality(At::of(node), subject.clone(), label.clone());
        (label, test.unwrap_or_else(|| self.walk.refuse(node, error, None)))
    }
}
