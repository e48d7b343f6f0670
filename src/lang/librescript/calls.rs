//! Calls of functions, methods and constructors.

use super::classes::MemberKind;
use super::dynamic::{either, is_instance};
use super::lowering::Lowering;
use super::places::{Place, length};
use super::routines::{Signature, bare_name};
use crate::check::nodes::{At, unknown};
use crate::diagnostics::catalogue::{errors, hints, terms};
use crate::ir::{Block, CellId, Change, Comparison, Expr, ExprKind, Op, Stmt, StmtKind, Type, builtin};
use crate::syntax::Node;

impl<'t> Lowering<'t> {
    pub fn call(&mut self, node: Node<'t>) -> Expr {
        match self.functions.get(bare_name(node)).cloned() {
            Some(function) => self.routine_call(node, &function, None),
            None => self.built_in(node),
        }
    }

    fn routine_call(&mut self, node: Node<'t>, routine: &Signature, receiver: Option<Expr>) -> Expr {
        if routine.is_doubtful || !self.has_arguments(node, routine.params.len(), routine.params.len()) {
            return self.check_arguments(node);
        }
        let arguments =
            node.fields("argument").zip(&routine.params).map(|(argument, (_, ty))| self.stored(argument, ty));
        At::of(node)
            .expr(ExprKind::Call(routine.id, receiver.into_iter().chain(arguments).collect()), routine.result.clone())
    }

    /// Reports a wrong number of arguments, and says whether it is right.
    pub fn has_arguments(&mut self, call: Node, least: usize, most: usize) -> bool {
        let count = call.fields("argument").count();
        let error = match count {
            _ if (least..=most).contains(&count) => return true,
            _ if least == most => errors::argument_count(bare_name(call), least, count),
            _ if count < least => errors::argument_count(bare_name(call), terms::at_least(least), count),
            _ => errors::argument_count(bare_name(call), terms::at_most(most), count),
        };
        self.walk.report(error.at(call.span()));
        false
    }

    /// Looks for errors in the arguments of a call that is wrong as a whole.
    pub fn check_arguments(&mut self, call: Node<'t>) -> Expr {
        call.fields("argument").for_each(|argument| drop(self.loose(argument)));
        unknown(call)
    }

    pub fn new_instance(&mut self, node: Node<'t>) -> Expr {
        let name = node.field("name");
        let Some(&cell) = self.class_ids.get(name.text()) else {
            let help = self.walk.names.suggest(name.text(), self.class_ids.names());
            self.walk.report_unknown(name, errors::unknown_type(name.text()), help);
            return self.check_arguments(node);
        };
        let class = &self.classes[cell.0 as usize];
        let call = match (class.constructor.clone(), class.maker) {
            (Some(constructor), _) => self.routine_call(node, &constructor, None),
            (None, maker) if self.has_arguments(node, 0, 0) => {
                At::of(node).expr(ExprKind::Call(maker, Vec::new()), Type::Nothing)
            }
            _ => self.check_arguments(node),
        };
        Expr { ty: Type::Pointer(cell), ..call }
    }

    pub fn method_call(&mut self, node: Node<'t>) -> Expr {
        let (object, name) = (node.field("object"), bare_name(node));
        if object.text() == "Mate" && !self.is_visible(object) {
            return self.maths(node);
        }
        let place = self.place(object);
        let is_built_in = matches!(name, "longitud" | "agregar" | "eliminarUltimo");
        match *place.ty() {
            Type::Pointer(cell) => {
                let receiver = self.read(place);
                return self.instance_method(node, cell, receiver);
            }
            Type::Dynamic if !place.base.is_null() => return self.dynamic_method(node, place, is_built_in),
            Type::Array(_) if is_built_in => return self.array_method(node, place),
            Type::Text | Type::Char if name == "longitud" => return self.array_method(node, place),
            Type::Unknown => {}
            _ => {
                let (value, methods) = (self.read(place), ["longitud", "agregar", "eliminarUltimo"]);
                let listed =
                    terms::all_of(methods.map(terms::quoted).into()).map(|all| hints::the_methods("arreglo", all));
                let help =
                    self.walk.names.suggest(name, methods.into_iter().filter(|method| *method != name)).or(listed);
                self.walk.refuse(node.field("name"), errors::unknown_method(self.describe_value(&value), name), help);
            }
        }
        self.check_arguments(node)
    }

    fn instance_method(&mut self, node: Node<'t>, cell: CellId, receiver: Expr) -> Expr {
        match self.member(cell, node) {
            Some(MemberKind::Method(method)) => {
                let is_sure = matches!(node.field("object").kind(), "this" | "new");
                let receiver =
                    if is_sure { receiver } else { At::of(node).op(Op::Checked, [receiver], Type::Pointer(cell)) };
                return self.routine_call(node, &method, Some(receiver));
            }
            Some(_) => drop(self.walk.refuse(
                node.field("name"),
                errors::unknown_method(self.describe(&receiver.ty), bare_name(node)),
                None,
            )),
            None => {}
        }
        self.check_arguments(node)
    }

    /// `longitud`, `agregar` or `eliminarUltimo`, on an array or on an `Objeto` that should hold one.
    fn array_method(&mut self, node: Node<'t>, mut place: Place) -> Expr {
        let (at, name, mut setup) = (At::of(node), bare_name(node), Block::new());
        let count = usize::from(name == "agregar");
        if !self.has_arguments(node, count, count) {
            return self.check_arguments(node);
        }
        if name == "longitud" {
            return length(at, self.read(place));
        }
        self.check_changeable(node.field("object"), &mut place, true, &mut setup);
        let Some(element) = place.ty().element().cloned() else { return self.check_arguments(node) };
        let result = match node.optional("argument").map(|argument| self.converted(argument, &element)) {
            Some(added) => {
                setup.push(at.stmt(StmtKind::Modify(place.base, Change::Push, added)));
                at.default_of(&Type::Nothing)
            }
            None => at.op(Op::TakeLast, [place.base.lend()], element),
        };
        result.after(setup)
    }

    fn dynamic_method(&mut self, node: Node<'t>, mut place: Place, is_built_in: bool) -> Expr {
        let (at, name, mut setup) = (At::of(node), bare_name(node), Block::new());
        let mut arguments =
            Vec::from_iter(node.fields("argument").map(|argument| self.converted(argument, &Type::Dynamic)));
        if !is_built_in || arguments.len() != usize::from(name == "agregar") {
            let mut object = self.read(place);
            if !arguments.iter().all(Expr::is_repeatable) {
                // The receiver is checked before the arguments run.
                self.walk.vars.spill(&mut object, "object", &mut setup);
                let is_null = at.compare(object.clone(), Comparison::Equal, at.default_of(&Type::Dynamic));
                let fault = at.builtin(&builtin::NO_MEMBER, [object.clone(), at.text(name)], Type::Nothing);
                setup.push(Stmt::when(is_null, vec![at.eval(fault)]));
            }
            return self.dispatch(at, name, object, arguments).after(setup);
        }

        let may_be_method = self.has_public_method(name);
        if name != "longitud" || !place.base.is_place() {
            self.check_changeable(node.field("object"), &mut place, true, &mut setup);
        }
        if may_be_method || self.needs_classes(&place) {
            self.hold_parts(place.parts(), &mut setup);
            arguments.iter_mut().for_each(|argument| self.walk.vars.spill(argument, "value", &mut setup));
        }
        let (mut on_array, mut result) = (Block::new(), at.default_of(&Type::Dynamic));
        if name == "longitud" {
            result = at
                .builtin(&builtin::DYNAMIC_LENGTH, [self.read(place.clone())], Type::Float)
                .wrapped(Op::Convert, Type::Dynamic);
        } else {
            self.change_inside(place.clone(), &mut on_array, |this, found, out| {
                let array = at.op(Op::Part(&builtin::ARRAY_SLOT), [found.slot], Type::array_of(Type::Dynamic));
                match arguments.first() {
                    Some(added) => out.push(at.stmt(StmtKind::Modify(array, Change::Push, added.clone()))),
                    None => {
                        result = this.walk.vars.hold(at.op(Op::TakeLast, [array.lend()], Type::Dynamic), "last", out)
                    }
                }
            });
        }
        if may_be_method {
            let held = self.walk.vars.hold(at.default_of(&Type::Dynamic), "result", &mut setup);
            on_array.extend((!result.is_null()).then(|| at.assign(held.clone(), result)));
            result = held;
            let object = self.read(place);
            let on_instance = at.assign(result.clone(), self.dispatch(at, name, object.clone(), arguments));
            on_array = vec![either(is_instance(at, object), vec![on_instance], on_array)];
        }
        result.after([setup, on_array].concat())
    }
}
