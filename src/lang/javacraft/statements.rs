//! Statements, apart from `match` and jumps.

use super::lowering::{Lowering, key};
use super::types::Ty;
use crate::check::nodes::{concat, op_at};
use crate::check::walk::{FrontEnd, Walk};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Block, Expr, Op, Stmt, StmtKind, Type};
use crate::syntax::Node;

impl<'t> FrontEnd<'t> for Lowering<'t> {
    fn walk(&mut self) -> &mut Walk<'t> {
        &mut self.walk
    }

    fn in_scope<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        self.frame.variables.enter();
        let lowered = lower(self);
        self.frame.variables.leave();
        lowered
    }

    fn condition(&mut self, node: Node<'t>) -> Expr {
        let condition = self.value(node);
        self.converted(condition, &Ty::Bool)
    }

    fn is_set_aside(&mut self, node: Node<'t>) -> bool {
        let is_struct = node.kind() == "struct_declaration";
        if is_struct {
            let number = self.structs.partition_point(|declared| declared.node.id() < node.id());
            self.walk.aliases[number].trivia = self.walk.comments_around(node);
        }
        is_struct
    }

    fn clause(&mut self, node: Node<'t>, out: &mut Block) {
        let kind = match node.kind() {
            "simple_statement" | "expression_statement" | "start" => {
                return node.children().for_each(|inner| self.clause(inner, out));
            }
            "declaration" | "list_declaration" => self.declaration(node),
            "assignment" => self.assignment(node),
            "step_expression" => return self.step(node, out),
            "call" | "method_call" => StmtKind::Eval(self.expression(node).expr),
            "print" => {
                let text = concat(node, vec![self.value(node.field("value")).expr]);
                StmtKind::Eval(op_at(node, Op::Print, vec![text], Type::Nothing))
            }
            "if_statement" => self.if_statement(node),
            "while_statement" | "for_statement" => self.loop_statement(node),
            "do_statement" => self.do_statement(node, true),
            "match_statement" => self.match_statement(node),
            "break" | "continue" => self.jump(node),
            "return" => self.return_statement(node),
            _ => {
                let is_routine = node.kind() == "identifier" && self.routine_ids.contains_key(&key(node));
                let help = if is_routine {
                    Some(hints::call_needs_parentheses(node.text()))
                } else {
                    self.walk.names.suggest(node.text(), std::iter::empty())
                };
                StmtKind::Eval(self.refuse(node, errors::not_a_statement(), help).expr)
            }
        };
        out.push(Stmt::new(node.line(), kind));
    }
}
