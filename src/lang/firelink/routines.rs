//! Declaring invocations and spells, and leaving them.
//!
//! The caller gives each `val` argument its parameter's lengths. A miracle's is no part of its value, so where the routine
//! cannot tell it, it follows the argument as one more.

use std::rc::Rc;

use super::lowering::{Item, Lowering, Typed};
use super::types::{Length, Ty};
use super::written_types::Lengths;
use crate::check::walk::FrontEnd;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{ExprKind, Failure, Routine, RoutineId, Stmt, StmtKind, Storage, Type, Var, VarId};
use crate::syntax::Node;

pub struct Signature<'t> {
    pub id: RoutineId,
    pub node: Node<'t>,
    pub params: Vec<Parameter<'t>>,
    pub result: Ty,
    /// It was repaired, so calls are not held to it.
    pub is_doubtful: bool,
}

pub struct Parameter<'t> {
    pub node: Node<'t>,
    pub is_ref: bool,
    /// With the lengths that are the same in every call.
    pub ty: Ty,
}

impl<'t> Lowering<'t> {
    pub fn declare_routine(&mut self, node: Node<'t>) -> Rc<Signature<'t>> {
        let (name, mut head) = (node.field("name"), node.span());
        head.end = node.field("body").span().start.saturating_sub(1).max(head.start);
        let is_doubtful = self.walk.tree.is_edited(head);
        let mut type_at =
            |written| if is_doubtful { Ty::Unknown } else { self.written_type(written, &mut Lengths::WhereConstant) };
        let result = node.optional("result").map_or(Ty::Nothing, &mut type_at).without_lengths();
        let parameter = |node: Node<'t>| {
            let (ty, is_ref) = (type_at(node.field("type")), node.starts_with("ref"));
            Parameter { node, is_ref, ty: if is_ref { ty.without_lengths() } else { ty } }
        };
        let params = node.fields("parameter").map(parameter).collect();
        let result_alias = node.optional("result").and_then(|written| self.alias_named(written));
        let id = self.walk.add_routine(Routine { result_alias, ..Routine::new(name.text(), result.ir(), node.line()) });
        let signature = Rc::new(Signature { id, node, params, result, is_doubtful });
        self.declare_item(name, Item::Routine(signature.clone()));
        signature
    }

    pub fn routine_body(&mut self, signature: &Signature<'t>) {
        let node = signature.node;
        self.result = Some(signature.result.clone());
        let (trivia, (params, mut body)) = self.in_routine(node, |this| {
            let params = signature.params.iter().flat_map(|param| this.parameter(param)).collect();
            if let Some(result) = node.optional("result").filter(|_| signature.result != Ty::Unknown) {
                this.written_type(result, &mut Lengths::Checked);
            }
            (params, this.block_in_place(node.field("body")))
        });
        self.result = None;
        if self.walk.prune(&mut body) && signature.result != Ty::Nothing {
            let failure = Failure::NoResult(node.field("name").text().into());
            body.push(Stmt::new(node.field("end").line(), StmtKind::Fail(failure)));
        }
        let routine = &mut self.walk.routines[signature.id.0 as usize];
        (routine.trivia, routine.params, routine.body) = (trivia, params, body);
    }

    /// Its variable, and one for each length of a miracle that only the caller knows.
    fn parameter(&mut self, param: &Parameter<'t>) -> Vec<VarId> {
        let (name, written) = (param.node.field("name").text(), param.node.field("type"));
        if param.ty != Ty::Unknown {
            self.written_type(written, &mut Lengths::Checked);
        }
        let storage = if param.is_ref { Storage::Aliased } else { Storage::Local };
        let var = Var { storage, alias: self.alias_named(written), ..Var::new(name, param.ty.ir()) };
        let mut vars = vec![self.walk.vars.add(var)];
        let ty = param.ty.map_lengths(&mut |length, is_miracle| {
            if !is_miracle || length.0.is_some() {
                return length.clone();
            }
            let capacity =
                self.walk.vars.add(Var { is_temporary: true, ..Var::new(&format!("{name}_capacity"), Type::Int32) });
            vars.push(capacity);
            Length::of(self.at(written).expr(ExprKind::Var(capacity), Type::Int32))
        });
        self.bind(param.node, vars[0], ty);
        vars
    }

    pub fn return_statement(&mut self, node: Node<'t>) -> StmtKind {
        let (error, help) = match (self.result.clone(), node.optional("value")) {
            (None, None) => return StmtKind::Halt,
            (Some(Ty::Nothing | Ty::Unknown), None) => return StmtKind::Return(None),
            (None, Some(_)) => (errors::return_outside("go back with"), hints::end_with("go back")),
            (Some(Ty::Nothing), Some(_)) => {
                (errors::procedure_returns_value("spell", "go back"), hints::declare_as_function("invocation"))
            }
            (Some(result), Some(value)) => return StmtKind::Return(Some(self.stored(value, &result).expr)),
            (Some(result), None) => {
                let error = errors::function_returns_nothing("go back", self.describe(&result));
                self.walk.report_misplaced(error.at(node.span()).with_help(hints::form("go back with …")));
                return StmtKind::Eval(Typed::wrong(node).expr);
            }
        };
        self.walk.report_misplaced(error.at(node.span()).with_help(help));
        node.fields("value").for_each(|value| drop(self.operand(value)));
        StmtKind::Nothing
    }
}
