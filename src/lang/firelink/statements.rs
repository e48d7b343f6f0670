//! Statements, apart from the counted loops, input and memory.

use super::conversions::widened;
use super::lowering::{Lowering, Typed};
use super::operators::wider;
use super::types::{Form, Ty};
use crate::check::nodes::concat;
use crate::check::walk::{FrontEnd, Walk};
use crate::diagnostics::catalogue::{errors, hints, terms};
use crate::ir::{Block, Branch, Case, Expr, Op, Stmt, StmtKind, Switch, Type};
use crate::syntax::Node;

impl<'t> FrontEnd<'t> for Lowering<'t> {
    fn walk(&mut self) -> &mut Walk<'t> {
        &mut self.walk
    }

    fn in_scope<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let is_main_block = std::mem::take(&mut self.is_main_block);
        self.variables.enter();
        let lowered = lower(self);
        self.variables.leave();
        self.is_main_block = is_main_block;
        lowered
    }

    fn condition(&mut self, node: Node<'t>) -> Expr {
        self.guard(node)
    }

    fn is_set_aside(&mut self, _: Node<'t>) -> bool {
        false
    }

    fn clause(&mut self, node: Node<'t>, out: &mut Block) {
        self.line = node.line();
        let kind = match node.kind() {
            "declaration" => return self.declaration(node, out),
            "statements" => return self.loop_body(node, out),
            "read_statement" => return self.read_statement(node, out),
            "memory_statement" => return self.memory_statement(node, out),
            "for_statement" => return self.for_statement(node, out),
            "each_statement" => return self.each_statement(node, out),
            "assignment" => {
                let (path, written) = (self.writable(node.field("target")), node.field("value"));
                let value = self.stored(written, &path.ty);
                return self.assign(path, value, self.has_call(written), out);
            }
            "call_statement" => {
                let call = self.call(node.field("call"));
                return self.walk.discard(call.expr, out);
            }
            "print_statement" => StmtKind::Eval(self.print_statement(node)),
            "return_statement" => self.return_statement(node),
            "while_statement" => self.loop_statement(node),
            "switch_statement" => self.switch_statement(node),
            "if_statement" => self.trust_statement(node),
            _ => StmtKind::Scope(None, self.block(node)),
        };
        out.push(Stmt::new(node.line(), kind));
    }
}

impl<'t> Lowering<'t> {
    /// A body that is one block needs no second pair of braces.
    fn loop_body(&mut self, node: Node<'t>, out: &mut Block) {
        match Vec::from_iter(node.children())[..] {
            [block] if block.kind() == "block" => out.append(&mut self.block(block)),
            _ => node.children().for_each(|statement| self.statement(statement, out)),
        }
    }

    fn trust_statement(&mut self, node: Node<'t>) -> StmtKind {
        let branch =
            |arm: Node<'t>| Branch { condition: self.guard(arm.field("value")), body: self.block(arm.field("body")) };
        let (mut branches, mut otherwise) = (Vec::from_iter(node.fields("arm").map(branch)), self.alternative(node));
        if let [Stmt { kind: StmtKind::If(more, last), trivia, .. }] = &mut otherwise[..]
            && !trivia.has_comments()
        {
            branches.append(more);
            otherwise = std::mem::take(last);
        }
        StmtKind::If(branches, otherwise)
    }

    fn alternative(&mut self, node: Node<'t>) -> Block {
        node.optional("alternative").map(|block| self.block(block)).unwrap_or_default()
    }

    fn print_statement(&mut self, node: Node<'t>) -> Expr {
        fn prints(ty: &Ty) -> bool {
            ty.is_simple() || (ty.record(Form::UnnamedLink).is_some() && ty.parts().all(prints))
        }
        let (at, value) = (self.at(node), self.value(node.field("value")));
        let value = match &value.ty {
            Ty::Unknown => return value.expr,
            Ty::Abyss if self.is_draft => at.text("abyss"),
            ty if self.is_draft || prints(ty) => value.expr,
            ty => {
                let error = errors::wrong_kind(
                    node.tokens().next().map_or("", Node::kind),
                    terms::a_single_value(),
                    self.describe(ty),
                );
                return self.refuse(node.field("value"), error, ty.element().map(|_| hints::one_by_one())).expr;
            }
        };
        at.op(Op::Write, [concat(node, vec![value])], Type::Nothing)
    }

    fn switch_statement(&mut self, node: Node<'t>) -> StmtKind {
        let mut subject = self.value(node.field("subject"));
        if !subject.ty.is_simple() {
            subject = self.bad_operand(node.field("subject"), "enter dungeon with", &subject.ty);
        }
        let (mut ty, mut arms) = (subject.ty.clone(), Vec::new());
        for arm in node.fields("arm") {
            let written = arm.field("value");
            self.line = written.line();
            let mut label = self.value(written);
            match wider(&ty, &label.ty) {
                Some(wider) => ty = wider.clone(),
                None if ty == Ty::Unknown || label.ty == Ty::Unknown => label = Typed::wrong(written),
                None => {
                    label = self.refuse(
                        written,
                        errors::mismatch(self.describe(&subject.ty), self.describe(&label.ty)),
                        None,
                    )
                }
            }
            arms.push((label, self.block(arm.field("body"))));
        }
        let cases = arms.into_iter().map(|(label, body)| Case { labels: vec![widened(label, &ty)], body }).collect();
        StmtKind::Switch(Switch { subject: widened(subject, &ty), cases, otherwise: self.alternative(node) })
    }
}
