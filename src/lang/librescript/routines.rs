//! Declaring functions and methods, and leaving them.

use std::rc::Rc;

use super::lowering::{Frame, Lowering};
use crate::check::nodes::unknown;
use crate::check::walk::FrontEnd;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Block, Failure, Routine, RoutineId, Stmt, StmtKind, Type, VarId};
use crate::syntax::Node;

pub struct Signature<'t> {
    pub id: RoutineId,
    pub node: Node<'t>,
    pub params: Vec<(Node<'t>, Type)>,
    pub result: Type,
    /// It was repaired, so calls are not held to it.
    pub is_doubtful: bool,
}

pub fn bare_name<'t>(node: Node<'t>) -> &'t str {
    node.field("name").text().trim_start_matches('$')
}

/// Whether a `devolver` with a value belongs to this routine, and not to one inside it.
fn returns_value(node: Node) -> bool {
    match node.kind() {
        "function" | "class" | "simple_statement" => false,
        "return_statement" => node.optional("value").is_some(),
        _ => node.children().any(returns_value),
    }
}

impl<'t> Lowering<'t> {
    pub fn signature(&mut self, node: Node<'t>) -> Signature<'t> {
        let (body, mut head) = (node.field("body"), node.span());
        head.end = body.span().start.saturating_sub(1).max(head.start);
        let is_doubtful = self.walk.tree.is_edited(head);
        let result = match node.optional("result") {
            _ if is_doubtful => Type::Unknown,
            Some(result) => self.written_type(result),
            None if returns_value(body) => Type::Dynamic,
            None => Type::Nothing,
        };
        let parameter = |parameter: Node<'t>| {
            (
                parameter.field("name"),
                if is_doubtful { Type::Unknown } else { self.value_type(parameter.field("type")) },
            )
        };
        let params = node.fields("parameter").map(parameter).collect();
        let id = self.walk.add_routine(Routine::new(bare_name(node), result.clone(), node.line()));
        Signature { id, node, params, result, is_doubtful }
    }

    pub fn declare_function(&mut self, node: Node<'t>) -> Rc<Signature<'t>> {
        let (signature, name) = (Rc::new(self.signature(node)), bare_name(node));
        match self.functions.get_here(name) {
            _ if matches!(name, "imprimir" | "entrada") => {
                self.walk.report(errors::built_in_name(name).at(node.field("name").span()))
            }
            Some(earlier) => self.walk.report_duplicate(node.field("name"), earlier.node.field("name")),
            None => self.functions.declare(name, signature.clone()),
        }
        signature
    }

    pub fn function_body(&mut self, signature: &Signature<'t>) {
        let frame = Frame { result: Some(signature.result.clone()), is_constructor: false, ..self.frame.clone() };
        let (params, mut body) = self.body(signature, frame);
        let (node, block) = (signature.node, signature.node.field("body"));
        let reaches_end = self.walk.prune(&mut body);
        if !matches!(signature.result, Type::Nothing | Type::Unknown) {
            if !returns_value(block) {
                let error = errors::never_returns(bare_name(node), self.describe(&signature.result), "devolver");
                self.walk.report_misplaced(error.at(node.field("name").span()));
            } else if reaches_end {
                let failure = Failure::NoResult(bare_name(node).into());
                body.push(Stmt::new(self.walk.source.line(block.span().end), StmtKind::Fail(failure)));
            }
        }
        let routine = &mut self.walk.routines[signature.id.0 as usize];
        routine.params.extend(params);
        routine.body = body;
    }

    pub fn body(&mut self, signature: &Signature<'t>, frame: Frame) -> (Vec<VarId>, Block) {
        let outer = std::mem::replace(&mut self.frame, frame);
        let lowered = self.apart(signature.node, |this| {
            let params = signature.params.iter().map(|(name, ty)| this.bind(*name, ty.clone())).collect();
            (params, this.block_in_place(signature.node.field("body")))
        });
        self.frame = outer;
        lowered
    }

    pub fn return_statement(&mut self, node: Node<'t>) -> StmtKind {
        let (error, help) = match (self.frame.result.clone(), node.optional("value")) {
            (Some(Type::Nothing | Type::Unknown), None) => {
                return StmtKind::Return(self.frame.this.clone().filter(|_| self.frame.is_constructor));
            }
            (Some(Type::Nothing), Some(_)) if self.frame.is_constructor => {
                (errors::procedure_returns_value("constructor", "devolver"), None)
            }
            (Some(Type::Nothing), Some(_)) => {
                (errors::procedure_returns_value("vacio", "devolver"), Some(hints::give_a_result_type("vacio")))
            }
            (Some(result), Some(value)) => return StmtKind::Return(Some(self.stored(value, &result))),
            (Some(result), None) => {
                self.walk.report(errors::function_returns_nothing("devolver", self.describe(&result)).at(node.span()));
                return StmtKind::Return(Some(unknown(node)));
            }
            (None, _) => (errors::return_outside("devolver"), None),
        };
        self.walk.report_misplaced(error.at(node.span()).with_help(help));
        node.fields("value").for_each(|value| drop(self.loose(value)));
        StmtKind::Nothing
    }
}
