//! Functions and procedures: their headers, bodies and calls.

use std::rc::Rc;

use super::anvils::covers;
use super::built_ins::unreserved;
use super::lowering::{Form, Lowering, Typed, Wanted};
use super::types::Ty;
use crate::check::nodes::{expr_at, unknown};
use crate::check::walk::FrontEnd;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Expr, ExprKind, Failure, Routine, RoutineId, Stmt, StmtKind, Storage};
use crate::syntax::Node;

pub struct Signature<'t> {
    id: RoutineId,
    name: Node<'t>,
    params: Vec<Parameter<'t>>,
    result: Ty,
    /// It was repaired, so calls are not held to it.
    is_doubtful: bool,
}

struct Parameter<'t> {
    name: Node<'t>,
    ty: Ty,
    /// What the routine changes in it is stored back into its argument.
    is_shared: bool,
}

impl<'t> Lowering<'_, 't> {
    pub fn signature(&mut self, header: Node<'t>) -> Rc<Signature<'t>> {
        let (name, is_doubtful) = (header.field("name"), self.walk.tree.is_edited(header.span()));
        let result = match header.optional("result") {
            _ if is_doubtful => Ty::Unknown,
            Some(result) => self.written_type(result).owned_by(result),
            None => Ty::Void,
        };
        let parameter = |node: Node<'t>| {
            let ty = if is_doubtful { Ty::Unknown } else { self.written_type(node.field("type")).owned_by(node) };
            let is_hooked = result == Ty::Void && node.starts_with("tripwire_hook");
            Parameter {
                name: node.field("name"),
                is_shared: is_hooked || matches!(ty, Ty::Bundle(_) | Ty::Struct(_)),
                ty,
            }
        };
        let params = header.fields("parameter").map(parameter).collect();
        let routine = Routine::new(name.text(), self.ir_type(&result), header.line());
        Rc::new(Signature { id: self.walk.add_routine(routine), name, params, result, is_doubtful })
    }

    pub fn declare_routine(&mut self, signature: &Rc<Signature<'t>>) {
        let name = signature.name;
        match self.routines.get_here(name.text()) {
            _ if unreserved().any(|word| word == name.text()) => {
                self.walk.report(errors::built_in_name(name.text()).at(name.span()))
            }
            Some(earlier) => self.walk.report_duplicate(name, earlier.name),
            None => self.routines.declare(name.text(), signature.clone()),
        }
    }

    pub fn nested_routine(&mut self, node: Node<'t>) {
        let signature = self.signature(node.field("header"));
        self.declare_routine(&signature);
        self.routine_body(node, &signature);
    }

    pub fn routine_body(&mut self, node: Node<'t>, signature: &Signature<'t>) {
        let outer = self.result.replace(signature.result.clone());
        let (trivia, (params, mut body)) = self.in_routine(node, |this| {
            let declare = |param: &Parameter<'t>| {
                let var = this.bind(param.name, param.ty.clone());
                this.walk.vars[var].storage = if param.is_shared { Storage::CopiedBack } else { Storage::Local };
                var
            };
            (signature.params.iter().map(declare).collect(), this.block_in_place(node.field("body")))
        });
        self.result = outer;
        if self.walk.prune(&mut body) && signature.result != Ty::Void {
            body.push(Stmt::new(node.line(), StmtKind::Fail(Failure::NoResult(signature.name.text().into()))));
        }
        let routine = &mut self.walk.routines[signature.id.0 as usize];
        (routine.params, routine.body, routine.trivia) = (params, body, trivia);
    }

    pub fn prototype(&mut self, header: Node<'t>) {
        let name = header.field("name");
        let Some(routine) = self.routines.get(name.text()).cloned() else {
            if !self.walk.tree.blocks_are_doubtful() {
                self.walk.report_unknown(name, errors::never_defined(name.text()), None);
            }
            return;
        };
        let mut agrees = |written: Option<Node<'t>>, defined: &Ty| {
            let (written, defined) =
                (written.map_or(Ty::Void, |ty| self.written_type(ty)), self.memory.resolve(defined));
            covers(&written, &defined) || *written.innermost() == Ty::Unknown || defined.innermost().is_undecided()
        };
        let mut pairs = header.fields("parameter").zip(&routine.params);
        let is_alike = agrees(header.optional("result"), &routine.result)
            && header.fields("parameter").count() == routine.params.len()
            && pairs.all(|(written, defined)| agrees(written.optional("type"), &defined.ty));
        if !is_alike && !routine.is_doubtful && !header.is_damaged() {
            let error = errors::unlike_prototype(name.text()).at(routine.name.span());
            self.walk.report(error.with_related(name.span(), hints::declared_here()));
        }
    }

    pub fn call(&mut self, node: Node<'t>, wanted: Wanted) -> Typed {
        let name = node.field("name");
        if name.kind() != "identifier" || unreserved().any(|word| word == name.text()) {
            return self.built_in(node, wanted);
        }
        let Some(signature) = self.routines.get(name.text()).cloned() else {
            let help = self
                .walk
                .names
                .suggest(name.text(), self.routines.names().chain(unreserved().map(|name| name as &str)));
            self.walk.report_unknown(name, errors::unknown_routine(name.text()), help);
            return self.check_arguments(node);
        };
        if signature.is_doubtful {
            return self.check_arguments(node);
        }
        let Some(arguments) = self.arguments(node, signature.params.len()) else { return Typed::wrong(node) };
        let arguments =
            arguments.into_iter().zip(&signature.params).map(|(node, param)| self.argument(node, param)).collect();
        let result = self.memory.resolve(&signature.result);
        Typed::new(expr_at(node, ExprKind::Call(signature.id, arguments), self.ir_type(&result)), result)
    }

    fn argument(&mut self, node: Node<'t>, param: &Parameter) -> Expr {
        let value = self.destined(node, &param.ty);
        let is_place =
            value.form == Form::Place && value.expr.root().is_some_and(|root| !self.walk.vars[root].is_read_only);
        let is_lent = param.is_shared && is_place && value.ty == self.memory.resolve(&param.ty);
        if is_lent { value.expr.lend() } else { self.store(value, &param.ty) }
    }

    pub fn return_statement(&mut self, node: Node<'t>) -> StmtKind {
        let (error, help) = match (self.result.clone(), node.optional("value")) {
            (Some(Ty::Void | Ty::Unknown), None) => return StmtKind::Return(None),
            (Some(Ty::Void), Some(_)) => (
                errors::procedure_returns_value("grindstone", "totem_undying"),
                hints::declare_as_function("enchantment_table"),
            ),
            (Some(result), Some(value)) => return StmtKind::Return(Some(self.stored(value, &result))),
            (Some(result), None) => {
                let error = errors::function_returns_nothing("totem_undying", self.describe(&result));
                self.walk.report(error.at(node.span()));
                return StmtKind::Return(Some(unknown(node)));
            }
            (None, _) => (errors::return_outside("totem_undying"), hints::end_with("end_portal")),
        };
        self.walk.report_misplaced(error.at(node.span()).with_help(help));
        node.fields("value").for_each(|value| drop(self.stored(value, &Ty::Unknown)));
        StmtKind::Nothing
    }
}
