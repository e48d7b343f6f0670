//! Declaring functions and methods, and leaving them.

use super::calls::BUILT_INS;
use super::lowering::{Frame, Lowering, key};
use super::numbers::to_integer;
use super::stores::literal_form;
use super::types::{Member, Ty};
use crate::check::nodes::unknown;
use crate::check::walk::FrontEnd;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Block, Expr, Failure, Routine, RoutineId, Stmt, StmtKind, VarId};
use crate::syntax::Node;

#[derive(Clone)]
pub struct Signature<'t> {
    pub name: Node<'t>,
    pub params: Vec<Member<'t>>,
    pub result: Ty,
    /// It was repaired, or has a parameter twice, so calls are not held to it.
    pub is_doubtful: bool,
}

impl<'t> Lowering<'t> {
    pub fn declare_routine_or_global(&mut self, item: Node<'t>) {
        match item.children().next() {
            _ if item.kind() == "routine" => self.declare_routine(item),
            Some(inner) if matches!(inner.kind(), "declaration" | "list_declaration") => self.declare_global(inner),
            _ => {}
        }
    }

    fn declare_routine(&mut self, node: Node<'t>) {
        let name = node.field("name");
        if BUILT_INS.iter().any(|built_in| built_in.eq_ignore_ascii_case(&key(name))) {
            return self.walk.report(errors::built_in_name(name.text()).at(name.span()));
        }
        if let Some(first) = self.routine_ids.get(&key(name)) {
            return self.walk.report_duplicate(name, self.signatures[first.0 as usize].name);
        }
        let signature = self.signature(node);
        let result = self.ir_type(if signature.is_doubtful { &Ty::Unknown } else { &signature.result });
        self.routine_ids.insert(key(name), self.walk.add_routine(Routine::new(name.text(), result, node.line())));
        self.signatures.push(signature);
    }

    fn signature(&mut self, node: Node<'t>) -> Signature<'t> {
        let declared: Vec<(Node, Node)> = node.fields("parameter").map(|parameter| self.parameter(parameter)).collect();
        let count = declared.len();
        let params = self.members(declared);
        let closer = node.tokens().find(|token| token.kind() == ")").unwrap_or(node);
        let is_damaged = self.walk.tree.is_edited(node.span().through(closer.span()));
        let result = match node.optional("result") {
            _ if is_damaged => Ty::Unknown,
            Some(result) => self.written_type(result),
            None => Ty::Void,
        };
        Signature { name: node.field("name"), is_doubtful: is_damaged || params.len() < count, params, result }
    }

    /// Its name and its type. Of two names, the first is the type if it names a struct.
    fn parameter(&self, node: Node<'t>) -> (Node<'t>, Node<'t>) {
        let (name, ty) = (node.field("name"), node.field("type"));
        let is_struct = |word| self.struct_numbers.contains_key(&key(word));
        // With no struct among them, a capital is the best sign of which was meant for one.
        let is_reversed = ty.kind() == "type_name"
            && ty.id() < name.id()
            && !is_struct(ty)
            && (is_struct(name) || !ty.text().starts_with(char::is_uppercase));
        if is_reversed { (ty, name) } else { (name, ty) }
    }

    pub fn routine(&mut self, node: Node<'t>) {
        let name = node.field("name");
        let is_first = |id: &RoutineId| self.signatures[id.0 as usize].name.id() == name.id();
        let Some(id) = self.routine_ids.get(&key(name)).copied().filter(is_first) else {
            // It is refused, but may have errors of its own.
            let signature = self.signature(node);
            return drop(self.in_routine(node, |this| this.body(node, signature)));
        };
        let signature = self.signatures[id.0 as usize].clone();
        let (trivia, (params, body)) = self.in_routine(node, |this| this.body(node, signature));
        let routine = &mut self.walk.routines[id.0 as usize];
        (routine.params, routine.body, routine.trivia) = (params, body, trivia);
    }

    fn body(&mut self, node: Node<'t>, Signature { name, params, result, .. }: Signature<'t>) -> (Vec<VarId>, Block) {
        let frame = Frame { result: Some(result.clone()), sees_all_globals: true, ..Frame::default() };
        let top_level = std::mem::replace(&mut self.frame, frame);
        let declare = |param: Member<'t>| {
            let binding = self.bind(param.name, param.ty);
            self.frame.variables.declare(&param.key, binding.clone());
            binding.var
        };
        let params = params.into_iter().map(declare).collect();
        let block = node.field("body");
        let mut body = self.block_in_place(block);
        self.frame = top_level;

        let reaches_end = self.walk.prune(&mut body);
        if matches!(result, Ty::Void | Ty::Unknown) {
            return (params, body);
        }
        if !block.descendants().any(|inner| inner.kind() == "return") {
            if !node.is_damaged() && !self.walk.tree.blocks_are_doubtful() {
                self.walk.report(errors::never_returns(name.text(), self.describe(&result), "return").at(name.span()));
            }
        } else if reaches_end {
            body.push(Stmt::new(
                self.walk.source.line(block.span().end),
                StmtKind::Fail(Failure::NoResult(name.text().into())),
            ));
        }
        (params, body)
    }

    pub fn return_statement(&mut self, node: Node<'t>) -> StmtKind {
        let error = match (self.frame.result.clone(), node.optional("value")) {
            (Some(Ty::Void | Ty::Unknown), None) => return StmtKind::Return(None),
            (Some(Ty::Void), Some(_)) => errors::procedure_returns_value("void", "return")
                .at(node.span())
                .with_help(hints::give_a_result_type("void")),
            (Some(result), Some(value)) => return StmtKind::Return(Some(self.returned(value, &result))),
            (Some(result), None) => {
                self.walk.report(errors::function_returns_nothing("return", self.describe(&result)).at(node.span()));
                return StmtKind::Return(Some(unknown(node)));
            }
            (None, _) => errors::return_outside("return").at(node.span()),
        };
        self.walk.report_misplaced(error);
        node.fields("value").for_each(|value| drop(self.stored(value, &Ty::Unknown)));
        StmtKind::Nothing
    }

    /// An `int` function may return any `double`.
    fn returned(&mut self, node: Node<'t>, result: &Ty) -> Expr {
        if *result != Ty::Int || literal_form(node).is_some() {
            return self.stored(node, result);
        }
        let value = self.value(node);
        if value.ty == Ty::Double { to_integer(value.expr) } else { self.converted(value, result) }
    }
}
