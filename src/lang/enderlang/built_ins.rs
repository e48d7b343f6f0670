//! The built-in functions and methods.

use super::lowering::{Lowering, Typed, Wanted};
use super::types::Ty;
use super::wrappers::{Content, UNRESERVED};
use crate::check::helpers::{self, Helper};
use crate::check::nodes::At;
use crate::diagnostics::catalogue::{errors, hints, terms};
use crate::ir::{Block, Expr, Op, Type, Value, builtin};
use crate::syntax::Node;

const METHODS: [&str; 7] = ["toUpper", "toUpperCase", "toLower", "toLowerCase", "isLetter", "isDigit", "toCode"];

/// The built-ins whose names are not reserved.
pub fn unreserved() -> impl Iterator<Item = &'static str> {
    UNRESERVED.into_iter().chain(["Coords", "Rollercoaster", "Inventory"])
}

impl<'t> Lowering<'_, 't> {
    pub fn built_in(&mut self, node: Node<'t>, wanted: Wanted) -> Typed {
        let (at, name) = (At::of(node), node.field("name").text());
        let count = if matches!(name, "inventory" | "Inventory" | "coords" | "Coords") { 2 } else { 1 };
        let Some(arguments) = self.arguments(node, count) else { return Typed::wrong(node) };
        let mut stored = |ty: Ty| Vec::from_iter(arguments.iter().map(|&argument| self.stored(argument, &ty)));
        match name {
            "inventory" | "Inventory" => {
                Typed::new(at.builtin(&builtin::RANGE_SUM, stored(Ty::Int), Type::Int64), Ty::Int)
            }
            "rollercoaster" | "Rollercoaster" => {
                Typed::new(at.builtin(&builtin::REVERSED, stored(Ty::Text), Type::Text), Ty::Text)
            }
            "coords" | "Coords" => {
                let mut points = stored(Ty::Compass);
                Typed::new(self.distance(at, points.remove(0), points.remove(0)), Ty::Float)
            }
            "experience_bar" => Typed::new(self.size(node, arguments[0]), Ty::Int),
            wrapper => self.wrapper(node, wrapper, Content::Whole(arguments[0]), wanted),
        }
    }

    /// The arguments of a call, unless there are not `count` of them.
    pub fn arguments(&mut self, call: Node<'t>, count: usize) -> Option<Vec<Node<'t>>> {
        let arguments = Vec::from_iter(call.fields("argument"));
        if arguments.len() != count {
            self.walk.report(errors::argument_count(call.field("name").text(), count, arguments.len()).at(call.span()));
            self.check_arguments(call);
        }
        (arguments.len() == count).then_some(arguments)
    }

    /// Looks for errors in the arguments of a call that is wrong as a whole.
    pub fn check_arguments(&mut self, call: Node<'t>) -> Typed {
        call.fields("argument").for_each(|argument| drop(self.stored(argument, &Ty::Unknown)));
        Typed::wrong(call)
    }

    fn size(&mut self, call: Node, argument: Node<'t>) -> Expr {
        let (at, value) = (At::of(call), self.value(argument, Wanted::Nothing));
        let measured = match &value.ty {
            Ty::Text | Ty::Bundle(_) | Ty::Set | Ty::Open(_) | Ty::Unknown => value.expr,
            Ty::Path => return at.builtin(&builtin::PATH_LENGTH, [value.expr], Type::Int64),
            Ty::Struct(id) => {
                let (count, mut setup) = (self.memory.structure(*id).map_or(0, |it| it.fields.len()), Block::new());
                self.walk.discard(value.expr, &mut setup);
                return at.value(Value::Int(count as i64)).after(setup);
            }
            ty if *ty == Ty::Char || self.anvil_for(ty, &Ty::Text).is_some() => value.expr.shown(),
            ty => {
                let error = errors::bad_operand("experience_bar", self.describe(ty));
                return self.refuse(call, error, None).expr;
            }
        };
        at.op(Op::Length, [measured], Type::Int64)
    }

    pub fn distance(&mut self, at: At, from: Expr, to: Expr) -> Expr {
        let helper =
            Helper { name: "distance", comment: "In a straight line.", params: &["from", "to"], result: Type::Float };
        helpers::call(self, at, helper, vec![from, to], |this, points| {
            let (at, mut body) = (At::NOWHERE, Block::new());
            let [x, y] = [(0, "dx"), (1, "dy")].map(|(axis, name)| {
                let difference = at.binary(points[0].clone().field(axis), Op::Subtract, points[1].clone().field(axis));
                let side = this.walk.vars.hold(difference, name, &mut body);
                at.binary(side.clone(), Op::Multiply, side)
            });
            body.push(at.returning(at.builtin(&builtin::SQUARE_ROOT, [at.binary(x, Op::Add, y)], Type::Float)));
            body
        })
    }

    pub fn method_call(&mut self, node: Node<'t>) -> Typed {
        let (receiver, name) = (self.value(node.field("receiver"), Wanted::Nothing), node.field("name"));
        let is_right = METHODS.contains(&name.text()) && receiver.ty == Ty::Char;
        if !is_right && (!receiver.ty.is_undecided() || !METHODS.contains(&name.text())) {
            let listed = terms::all_of(METHODS.map(terms::quoted).into()).map(|all| hints::the_methods("book", all));
            let help = self
                .walk
                .names
                .suggest(name.text(), METHODS.into_iter())
                .filter(|_| receiver.ty == Ty::Char)
                .or(listed);
            let error = errors::unknown_method(self.describe(&receiver.ty), name.text());
            return self.refuse(name, error, help);
        }
        let (op, ty) = match name.text() {
            "toUpper" | "toUpperCase" => (Op::Builtin(&builtin::LATIN_UPPER), Ty::Char),
            "toLower" | "toLowerCase" => (Op::Builtin(&builtin::LATIN_LOWER), Ty::Char),
            "isLetter" => (Op::Builtin(&builtin::IS_LATIN_LETTER), Ty::Bool),
            "isDigit" => (Op::IsDigit, Ty::Bool),
            _ => (Op::Convert, Ty::Int),
        };
        Typed::new(At::of(node).op(op, [receiver.expr], self.ir_type(&ty)), ty)
    }

    pub fn file_call(&mut self, node: Node<'t>) -> Typed {
        let (at, name) = (At::of(node), node.field("name"));
        if !matches!(name.text(), "read" | "write") {
            let help = hints::the_methods("barrel", terms::both(terms::quoted("read"), terms::quoted("write")));
            self.refuse(name, errors::unknown_method("barrel", name.text()), help);
            return self.check_arguments(node);
        }
        let Some(arguments) = self.arguments(node, 1 + usize::from(name.text() == "write")) else {
            return Typed::wrong(node);
        };
        let path = self.stored(arguments[0], &Ty::Path);
        match arguments.get(1).map(|&content| self.value(content, Wanted::Nothing).expr.shown()) {
            Some(content) => Typed::new(at.builtin(&builtin::WRITE_PATH, [path, content], Type::Nothing), Ty::Void),
            None => Typed::new(at.builtin(&builtin::READ_PATH, [path], Type::Text), Ty::Text),
        }
    }
}
