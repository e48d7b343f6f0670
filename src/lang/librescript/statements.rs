//! Statements, apart from `segun`.

use super::lowering::Lowering;
use crate::check::nodes::unknown;
use crate::check::walk::{FrontEnd, Walk};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Block, Expr, Stmt, StmtKind, Type};
use crate::syntax::Node;

impl<'t> FrontEnd<'t> for Lowering<'t> {
    fn walk(&mut self) -> &mut Walk<'t> {
        &mut self.walk
    }

    fn in_scope<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let is_top_level = std::mem::take(&mut self.is_top_level);
        self.variables.enter();
        self.functions.enter();
        let lowered = lower(self);
        self.variables.leave();
        self.functions.leave();
        self.is_top_level = is_top_level;
        lowered
    }

    fn condition(&mut self, node: Node<'t>) -> Expr {
        let condition = self.loose(node);
        if node.kind() == "assignment" && !matches!(condition.ty, Type::Bool | Type::Dynamic | Type::Unknown) {
            let error = errors::mismatch("booleano", self.describe(&condition.ty));
            return self.walk.refuse(node, error, hints::comparison_sign());
        }
        self.convert(condition, &Type::Bool)
    }

    fn is_set_aside(&mut self, node: Node<'t>) -> bool {
        match node.kind() {
            "function" => {
                let function = self.declare_function(node);
                self.walk.routines[function.id.0 as usize].trivia = self.walk.comments_outside(node);
                self.function_body(&function);
            }
            "class" => {
                if !self.is_top_level {
                    self.walk.report_misplaced(errors::not_at_top_level("clase").at(node.field("name").span()));
                }
                let number = self.classes.partition_point(|class| class.node.id() < node.id());
                self.walk.aliases[number].trivia = self.walk.comments_outside(node);
            }
            _ => return false,
        }
        true
    }

    fn clause(&mut self, node: Node<'t>, out: &mut Block) {
        let kind = match node.kind() {
            "simple_statement" => return node.children().for_each(|inner| self.clause(inner, out)),
            "expression_statement" | "initializer" | "step" => return self.expression_statement(node, out),
            "switch_statement" => return self.switch_statement(node, out),
            "declaration" => self.declaration(node),
            "print" => StmtKind::Eval(self.expression(node)),
            "break" => self.leave(node),
            "import" => {
                self.walk.report(errors::no_modules().at(node.span()));
                StmtKind::Eval(unknown(node))
            }
            "return_statement" => self.return_statement(node),
            "if_statement" => self.if_statement(node),
            "while_statement" | "for_statement" => self.loop_statement(node),
            "do_statement" => self.do_statement(node, true),
            _ => StmtKind::Scope(None, self.block(node)),
        };
        out.push(Stmt::new(node.line(), kind));
    }
}

impl<'t> Lowering<'t> {
    fn expression_statement(&mut self, statement: Node<'t>, out: &mut Block) {
        let (node, is_whole) = (statement.field("value"), statement.kind() == "expression_statement");
        let jump = match node.kind() {
            "identifier" if is_whole && node.text() == "detener" => self.leave(node),
            "identifier" if is_whole && node.text() == "continuar" => {
                let target = self.walk.exits.innermost_loop().map(StmtKind::Continue);
                self.walk.jump(node, target, errors::continue_outside("continuar"))
            }
            "assignment" | "prefix_step" | "postfix_step" => {
                return match self.implicit_declaration(node, statement.kind() == "initializer") {
                    Some(declaration) => out.push(declaration),
                    None => drop(self.change(node, false, out)),
                };
            }
            kind => {
                let value =
                    if matches!(kind, "call" | "method_call") { self.expression(node) } else { self.value(node) };
                return self.walk.discard(value, out);
            }
        };
        out.push(Stmt::new(node.line(), jump));
    }

    fn leave(&mut self, node: Node) -> StmtKind {
        self.walk.jump(
            node,
            self.walk.exits.innermost().map(StmtKind::Break),
            errors::break_outside(node.text(), "segun"),
        )
    }
}
