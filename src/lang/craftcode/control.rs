//! Choices, loops and jumps.

use std::collections::HashMap;

use super::declarations::{Binding, Placement};
use super::lowering::Lowering;
use crate::check::exits::Exit;
use crate::check::nodes::unknown;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::analysis::constants::evaluate;
use crate::ir::{Block, Branch, Case, Expr, Label, Loop, Op, Stmt, StmtKind, Switch, Type, Value};
use crate::syntax::Node;

impl<'t> Lowering<'_, 't> {
    fn condition(&mut self, node: Node<'t>) -> Expr {
        self.value_of(node, &Type::Bool)
    }

    /// The test of a loop, unless it always holds: then only a jump leaves the loop.
    fn loop_test(&mut self, node: Option<Node<'t>>) -> Option<Expr> {
        let test = self.condition(node?);
        (evaluate(&test, &self.vars) != Some(Value::Bool(true))).then_some(test)
    }

    fn with_exit<T>(&mut self, exit: Exit, lower: impl FnOnce(&mut Self) -> T) -> (Label, T) {
        let lowered = (self.frame.exits.enter(exit), lower(self));
        self.frame.exits.leave();
        lowered
    }

    fn warn_if_empty(&mut self, body: Node) {
        if body.kind() == "empty_statement" {
            self.report(errors::empty_body().at(body.span()));
        }
    }

    pub fn if_statement(&mut self, mut node: Node<'t>) -> StmtKind {
        let mut branches = Vec::new();
        loop {
            let condition = self.condition(node.field("condition"));
            if node.optional("alternative").is_none() {
                self.warn_if_empty(node.field("consequence"));
            }
            branches.push(Branch { condition, body: self.body(node.field("consequence")) });
            match node.optional("alternative") {
                Some(next) if next.kind() == "if_statement" => node = next,
                last => return StmtKind::If(branches, last.map(|last| self.body(last)).unwrap_or_default()),
            }
        }
    }

    /// `nether` and `repetidor`.
    pub fn loop_statement(&mut self, node: Node<'t>) -> StmtKind {
        let (mut init, mut step) = (Block::new(), Block::new());
        node.fields("initializer").for_each(|clause| self.clause(clause, Placement::default(), &mut init));
        let test = self.loop_test(node.optional("condition"));
        self.warn_if_empty(node.field("body"));
        self.in_scope(|this| {
            node.fields("step").for_each(|clause| this.clause(clause, Placement::default(), &mut step))
        });
        let (label, body) = self.with_exit(Exit::Loop, |this| this.body(node.field("body")));
        StmtKind::Loop(Loop { label, init, test, body, step })
    }

    pub fn repeat_statement(&mut self, node: Node<'t>) -> StmtKind {
        let (label, body) = self.with_exit(Exit::Loop, |this| this.body(node.field("body")));
        let step = self.loop_test(node.optional("condition")).map(|test| Stmt::break_unless(test, label));
        StmtKind::Loop(Loop { label, init: Block::new(), test: None, body, step: step.into_iter().collect() })
    }

    pub fn switch_statement(&mut self, node: Node<'t>) -> StmtKind {
        let subject = self.value(node.field("subject"));
        let (label, (mut cases, otherwise)) = self.with_exit(Exit::Choice, |this| {
            let (mut cases, mut otherwise) = (Vec::new(), Block::new());
            for arm in node.children().filter(|child| matches!(child.kind(), "case" | "default_case")) {
                let labels: Vec<Expr> = arm.fields("value").map(|value| this.value(value)).collect();
                let body = arm.optional("body").map(|body| this.body(body)).unwrap_or_default();
                if labels.is_empty() { otherwise = body } else { cases.push(Case { labels, body }) }
            }
            (cases, otherwise)
        });

        let mut ty = self.common_type([&subject].into_iter().chain(cases.iter().flat_map(|case| &case.labels)));
        if !ty.has_equality() {
            ty = self.refuse(node.field("subject"), errors::bad_operand("gancho", self.describe(&ty))).ty;
        }
        let subject = self.coerce(subject, &ty);
        let mut seen = HashMap::new();
        for label in cases.iter_mut().flat_map(|case| &mut case.labels) {
            *label = self.coerce(label.take(), &ty);
            // `Value` holds floats, so it cannot be a key itself.
            if let Some(first) = label.literal().and_then(|value| seen.insert(format!("{value:?}"), label.span)) {
                let error = errors::repeated_case(self.input.source.slice(label.span));
                self.report(error.at(label.span).with_related(first, hints::first_here()));
            }
        }
        StmtKind::Scope(
            Some(label),
            vec![Stmt::new(node.line(), StmtKind::Switch(Switch { subject, cases, otherwise }))],
        )
    }

    /// `yunque`. It leaves no trace in the IR: each field's name becomes the place that it stands for.
    pub fn with_statement(&mut self, node: Node<'t>, out: &mut Block) {
        let subject = node.field("record");
        let mut record = self.value(subject);
        if !matches!(record.ty, Type::Record(_)) && !record.ty.is_undecided() {
            record = self.refuse(subject, errors::mismatch("shulker", self.describe(&record.ty)));
        }
        if record.root().is_some() {
            if !record.indices().iter().all(|index| self.is_spared_by(index, node.field("body"))) {
                self.vars.spill_indices(&mut record, out);
            }
        } else {
            self.vars.spill(&mut record, "record", out);
        }

        let reported = self.diagnostics.len();
        out.extend(self.in_scope(|this| {
            for (position, field) in record.ty.fields().iter().enumerate() {
                let Some(name) = &field.name else { break };
                let place = record.clone().wrapped(Op::Field(position), field.ty.clone());
                this.frame.variables.declare(name, Binding::Place(place));
            }
            this.body(node.field("body"))
        }));
        if record.ty.is_undecided() {
            // Any unknown name in the body may be one of its fields.
            let unknown_name = errors::unknown_name("").code;
            let found = self.diagnostics.split_off(reported);
            self.diagnostics.extend(found.into_iter().filter(|error| error.message.code != unknown_name));
        }
    }

    /// Whether `index` is a variable that `body` plainly cannot change, so that it needs no copy.
    fn is_spared_by(&self, index: &Expr, body: Node) -> bool {
        let Some(name) = index.var().map(|var| self.vars[var].name.as_str()) else { return false };
        let may_change = |node: Node| match node.kind() {
            "call" => self.globals.contains_key(name),
            _ => node.optional("target").is_some_and(|target| {
                target.descendants().find(|part| part.kind() == "identifier").is_some_and(|root| root.text() == name)
            }),
        };
        !body.descendants().any(may_change)
    }

    /// `bedrock` and `slime`.
    pub fn jump_statement(&mut self, node: Node) -> StmtKind {
        let is_break = node.kind() == "break_statement";
        match if is_break { self.frame.exits.innermost() } else { self.frame.exits.innermost_loop() } {
            Some(label) if is_break => return StmtKind::Break(label),
            Some(label) => return StmtKind::Continue(label),
            None if self.input.tree.blocks_are_doubtful() => {}
            None if is_break => self.report(errors::break_outside("bedrock", "gancho").at(node.span())),
            None => self.report(errors::continue_outside("slime").at(node.span())),
        }
        StmtKind::Nothing
    }

    pub fn return_statement(&mut self, node: Node<'t>) -> StmtKind {
        let value = node.optional("value").map(|value| self.value(value));
        let error = match (self.frame.result.clone(), value) {
            (Some(Type::Nothing | Type::Unknown), None) => return StmtKind::Return(None),
            (Some(Type::Nothing), Some(_)) => {
                let error = errors::procedure_returns_value("redstone", "crafteo").at(node.span());
                self.report(error.with_help(hints::declare_as_function("encantar")));
                return StmtKind::Nothing;
            }
            (Some(result), Some(value)) => return StmtKind::Return(Some(self.coerce(value, &result))),
            (Some(result), None) => errors::function_returns_nothing("crafteo", self.describe(&result)).at(node.span()),
            (None, _) => {
                if !self.input.tree.blocks_are_doubtful() {
                    self.report(
                        errors::return_outside("crafteo").at(node.span()).with_help(hints::end_with("barrera")),
                    );
                }
                return StmtKind::Nothing;
            }
        };
        self.report(error);
        StmtKind::Return(Some(unknown(node)))
    }
}
