//! Blocks and simple statements.

use super::lowering::{Lowering, key};
use crate::check::nodes::{concat, op_at};
use crate::check::trivia::attach;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Block, Op, Stmt, StmtKind, Type};
use crate::syntax::{MAX_STATEMENT_DEPTH, Node};

impl<'t> Lowering<'t> {
    pub fn block(&mut self, node: Node<'t>) -> Block {
        self.in_scope(|this| this.block_in_place(node))
    }

    /// Without a scope of its own.
    pub fn block_in_place(&mut self, node: Node<'t>) -> Block {
        let mut block = Block::new();
        node.children().for_each(|statement| self.statement(statement, &mut block));
        block.extend(self.comments.closing(&mut self.frame.comments, node.span().end));
        block
    }

    pub fn statement(&mut self, node: Node<'t>, out: &mut Block) {
        match node.kind() {
            "empty_statement" => return,
            "struct_declaration" => {
                let number = self.structs.partition_point(|declared| declared.node.id() < node.id());
                self.aliases[number].trivia = self.comments.around(&mut self.frame.comments, node.span());
                return;
            }
            _ => {}
        }
        let mut trivia = self.comments.above(&mut self.frame.comments, node.span().start);
        let first = out.len();
        self.frame.nesting += 1;
        if self.frame.nesting > MAX_STATEMENT_DEPTH {
            self.report(errors::nested_too_deep(MAX_STATEMENT_DEPTH).at(node.span()));
        } else {
            self.clause(node, out);
        }
        self.frame.nesting -= 1;
        self.comments.finish(&mut self.frame.comments, node.span().end, &mut trivia);
        attach(trivia, node, out, first);
    }

    /// Any statement, without its comments.
    pub fn clause(&mut self, node: Node<'t>, out: &mut Block) {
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
            "while_statement" | "for_statement" => self.in_scope(|this| this.loop_statement(node)),
            "do_statement" => self.do_statement(node),
            "match_statement" => self.match_statement(node),
            "break" | "continue" => self.jump(node),
            "return" => self.return_statement(node),
            _ => {
                let is_routine = node.kind() == "identifier" && self.routine_ids.contains_key(&key(node));
                let help = if is_routine {
                    Some(hints::call_needs_parentheses(node.text()))
                } else {
                    self.names.suggest(node.text(), std::iter::empty())
                };
                StmtKind::Eval(self.refuse(node, errors::not_a_statement(), help).expr)
            }
        };
        out.push(Stmt::new(node.line(), kind));
    }
}
