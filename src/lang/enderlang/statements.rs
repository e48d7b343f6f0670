//! Statements, apart from those with a module of their own.

use super::lowering::{Level, Lowering, Wanted};
use super::types::Ty;
use crate::check::nodes::{At, concat};
use crate::check::walk::{FrontEnd, Walk};
use crate::diagnostics::catalogue::errors;

use crate::ir::builtin::SET_STATUS;
use crate::ir::{Block, Expr, Op, Stmt, StmtKind, Type};
use crate::syntax::Node;

impl<'t> FrontEnd<'t> for Lowering<'_, 't> {
    fn walk(&mut self) -> &mut Walk<'t> {
        &mut self.walk
    }

    fn in_scope<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let level = std::mem::replace(&mut self.level, Level::Inner);
        self.variables.enter();
        self.structures.enter();
        self.routines.enter();
        let lowered = lower(self);
        self.variables.leave();
        self.structures.leave();
        self.routines.leave();
        self.level = level;
        lowered
    }

    fn condition(&mut self, node: Node<'t>) -> Expr {
        self.exactly(node, &Ty::Bool)
    }

    fn is_set_aside(&mut self, node: Node<'t>) -> bool {
        match node.kind() {
            "routine" => self.nested_routine(node),
            "structure_statement" => {
                let (definition, count) = (node.field("type"), self.walk.aliases.len());
                let trivia = self.walk.comments_around(definition);
                self.written_type(definition);
                if let Some(alias) = self.walk.aliases[count..].last_mut() {
                    alias.trivia = trivia;
                }
            }
            _ => return false,
        }
        true
    }

    fn clause(&mut self, node: Node<'t>, out: &mut Block) {
        let exits = &self.walk.exits;
        let kind = match node.kind() {
            "simple_statement" => return node.children().for_each(|inner| self.clause(inner, out)),
            "constant" => return self.constant(node, out),
            "declaration" => return self.declaration(node, out),
            "anvil" => return self.anvil(node),
            "assignment" => return self.assignment(node, out),
            "read" => return self.read(node, out),
            "expression_statement" => return self.expression_statement(node.field("value"), out),
            "with_statement" => return self.with_statement(node, out),
            "print" => {
                let value = node.optional("value").map(|value| self.value(value, Wanted::Nothing).expr);
                StmtKind::Eval(print(node, value))
            }
            "halt" => {
                node.fields("value").for_each(|value| self.last_value(value, out));
                StmtKind::Halt
            }
            "break" => {
                self.walk.jump(node, exits.innermost().map(StmtKind::Break), errors::break_outside("piston", "jukebox"))
            }
            "continue" => self.walk.jump(
                node,
                exits.innermost_loop().map(StmtKind::Continue),
                errors::continue_outside("slime_block"),
            ),
            "return" => self.return_statement(node),
            "if_statement" => self.if_statement(node),
            "while_statement" | "for_statement" => self.loop_statement(node),
            "until_statement" => self.do_statement(node, false),
            "switch_statement" => self.switch_statement(node),
            _ => StmtKind::Scope(None, self.block(node.optional("body").unwrap_or(node))),
        };
        out.push(Stmt::new(node.line(), kind));
    }
}

impl<'t> Lowering<'_, 't> {
    fn expression_statement(&mut self, node: Node<'t>, out: &mut Block) {
        if matches!(node.kind(), "prefix_step" | "postfix_step") {
            let (_, store) = self.step(node, out);
            return out.push(store);
        }
        let value = self.expression(node, Wanted::Nothing).expr;
        self.walk.discard(value, out);
    }

    /// What `end_portal` is given: a status, or something to print.
    fn last_value(&mut self, node: Node<'t>, out: &mut Block) {
        let (at, value) = (At::of(node), self.value(node, Wanted::Nothing));
        out.push(at.eval(match value.ty {
            Ty::Int => at.builtin(&SET_STATUS, [value.expr], Type::Nothing),
            _ => print(node, Some(value.expr)),
        }));
    }
}

fn print(node: Node, value: Option<Expr>) -> Expr {
    At::of(node).op(Op::Print, [concat(node, Vec::from_iter(value))], Type::Nothing)
}
