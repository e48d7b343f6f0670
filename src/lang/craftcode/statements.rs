//! Blocks and simple statements.

use super::declarations::Placement;
use super::lowering::Lowering;
use crate::check::nodes::{concat, op_at};
use crate::check::trivia::attach;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Block, Expr, Op, Stmt, StmtKind, Type, Value};
use crate::syntax::{MAX_STATEMENT_DEPTH, Node};

impl<'t> Lowering<'_, 't> {
    /// One statement or `puerta … muro`, in a scope of its own.
    pub fn body(&mut self, node: Node<'t>) -> Block {
        self.in_scope(|this| this.body_in_place(node))
    }

    pub fn body_in_place(&mut self, node: Node<'t>) -> Block {
        let mut block = Block::new();
        if node.kind() != "block" {
            self.statement(node, &mut block);
            return block;
        }
        node.children().for_each(|statement| self.statement(statement, &mut block));
        block.extend(self.input.comments.closing(&mut self.frame.comments, node.span().end));
        block
    }

    pub fn statement(&mut self, node: Node<'t>, out: &mut Block) {
        self.placed_statement(node, Placement::default(), out);
    }

    pub fn placed_statement(&mut self, node: Node<'t>, placement: Placement, out: &mut Block) {
        if node.kind() == "empty_statement" {
            return;
        }
        let mut trivia = self.input.comments.above(&mut self.frame.comments, node.span().start);
        let first = out.len();
        self.frame.nesting += 1;
        if self.frame.nesting > MAX_STATEMENT_DEPTH {
            self.report(errors::nested_too_deep(MAX_STATEMENT_DEPTH).at(node.span()));
        } else {
            self.nested(|this| this.clause(node, placement, out));
        }
        self.frame.nesting -= 1;
        self.input.comments.finish(&mut self.frame.comments, node.span().end, &mut trivia);

        match self.shapes.get(&node.id()).and_then(|shape| shape.as_ref()?.alias()) {
            Some(alias) if out.len() == first => self.aliases[alias.0 as usize].trivia = trivia,
            _ => attach(trivia, node, out, first),
        }
    }

    /// Any statement, without its comments.
    pub fn clause(&mut self, node: Node<'t>, placement: Placement, out: &mut Block) {
        let kind = match node.kind() {
            "declaration" => return self.declaration(node, placement, out),
            "type_declaration" => return self.type_declaration(node, placement, out),
            "assignment" => return self.assignment(node, placement, out),
            "expression_statement" => return self.expression_statement(node, out),
            "with_statement" => return self.with_statement(node, out),
            "print_statement" => StmtKind::Eval(self.print_statement(node)),
            "file_statement" => StmtKind::Eval(self.file_statement(node)),
            "block" => StmtKind::Scope(None, self.body(node)),
            "if_statement" => self.if_statement(node),
            "while_statement" | "for_statement" => self.in_scope(|this| this.loop_statement(node)),
            "repeat_statement" => self.repeat_statement(node),
            "switch_statement" => self.switch_statement(node),
            "break_statement" | "continue_statement" => self.jump_statement(node),
            "return_statement" => self.return_statement(node),
            "halt_statement" => StmtKind::Halt,
            other => unreachable!("{other} is not a statement"),
        };
        out.push(Stmt::new(node.line(), kind));
    }

    fn expression_statement(&mut self, statement: Node<'t>, out: &mut Block) {
        let Some(node) = statement.children().next() else { return };
        match node.kind() {
            "step_expression" => drop(self.step(node, out)),
            "call" | "input" | "conversion" | "size_of" | "unary_expression" => {
                let value = self.expression(node);
                out.push(Stmt::new(node.line(), StmtKind::Eval(value)));
            }
            _ => {
                let help = match node.kind() {
                    "identifier" if self.declared_routines.contains_key(node.text()) => {
                        Some(hints::call_needs_parentheses(node.text()))
                    }
                    "identifier" => self.names.suggest(node.text(), std::iter::empty()),
                    _ => None,
                };
                self.report(errors::not_a_statement().at(node.span()).with_help(help));
            }
        }
    }

    fn print_statement(&mut self, node: Node<'t>) -> Expr {
        let mut pieces = Vec::new();
        for argument in node.field("arguments").children() {
            let value = self.value(argument);
            if !pieces.is_empty() {
                pieces.push(value.with_value(Value::Text(" ".into())));
            }
            pieces.push(value);
        }
        op_at(node, Op::Print, vec![concat(node, pieces)], Type::Nothing)
    }

    fn file_statement(&mut self, node: Node<'t>) -> Expr {
        let mut operands: Vec<Expr> = node.fields("file").map(|file| self.value_of(file, &Type::File)).collect();
        let op = match node.field("operator").kind() {
            "ƒo" => Op::OpenFile,
            "ƒc" => Op::CloseFile,
            "ƒn" => Op::CreateFile,
            "ƒe" => Op::WriteFile,
            _ => Op::RebindFile,
        };
        if let Some(value) = node.optional("value") {
            let value = self.value(value);
            operands.push(match (&op, &value.ty) {
                (Op::WriteFile, _) => value.shown(),
                (Op::CreateFile, _) | (_, Type::Text | Type::Char | Type::Open(_)) => self.coerce(value, &Type::Text),
                _ => self.coerce(value, &Type::File),
            });
        }
        op_at(node, op, operands, Type::Nothing)
    }
}
