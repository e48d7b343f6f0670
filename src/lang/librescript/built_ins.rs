//! The built-in functions.

use super::lowering::Lowering;
use super::places::length;
use super::routines::bare_name;
use super::types::simple_type;
use crate::check::literals::inside_quotes;
use crate::check::nodes::{At, concat, unknown};
use crate::diagnostics::catalogue::{errors, hints, terms};
use crate::ir::{Comparison, Expr, Op, Type, Value, builtin};
use crate::syntax::Node;

/// Each with the fewest and the most arguments that it takes.
const BUILT_INS: [(&str, usize, usize); 9] = [
    ("imprimir", 0, usize::MAX),
    ("leer", 0, 1),
    ("entrada", 0, 1),
    ("aNum", 1, 1),
    ("aTxt", 1, 1),
    ("aBool", 1, 1),
    ("convertir_a", 2, 2),
    ("convertir", 2, 2),
    ("longitud", 1, 1),
];

impl<'t> Lowering<'t> {
    pub fn built_in(&mut self, node: Node<'t>) -> Expr {
        let (at, name, arguments) = (At::of(node), bare_name(node), Vec::from_iter(node.fields("argument")));
        let Some((_, least, most)) = BUILT_INS.into_iter().find(|(word, ..)| *word == name) else {
            let is_method =
                self.frame.class.is_some_and(|cell| self.classes[cell.0 as usize].members.contains_key(name));
            let help = match self.class_ids.get(name) {
                _ if is_method => Some(hints::member_of_this(format!("este.{name}(…)"))),
                Some(_) => Some(hints::form(format!("nuevo {name}(…)"))),
                None => self.walk.names.suggest(name, self.functions.names().chain(BUILT_INS.map(|(word, ..)| word))),
            };
            self.walk.report_unknown(node.field("name"), errors::unknown_routine(name), help);
            return self.check_arguments(node);
        };
        if !self.has_arguments(node, least, most) {
            return self.check_arguments(node);
        }
        let (to, argument) = match name {
            "imprimir" => {
                let pieces = arguments.iter().flat_map(|&argument| [at.text(" "), self.value(argument)]);
                return at.op(Op::Print, [concat(node, pieces.skip(1).collect())], Type::Nothing);
            }
            "leer" | "entrada" => {
                let prompt = Vec::from_iter(arguments.first().map(|&prompt| self.converted(prompt, &Type::Text)));
                return at.op(Op::ReadLine, prompt, Type::Text);
            }
            "longitud" => return self.length_of(node, arguments[0]),
            "aNum" => (Type::Float, arguments[0]),
            "aTxt" => (Type::Text, arguments[0]),
            "aBool" => (Type::Bool, arguments[0]),
            _ => (self.target_type(arguments[0]), arguments[1]),
        };
        let value = self.value(argument);
        Expr { span: node.span(), ..self.cast(at, value, &to) }
    }

    fn length_of(&mut self, call: Node, argument: Node<'t>) -> Expr {
        match self.value(argument) {
            value if matches!(value.ty, Type::Array(_) | Type::Text) => length(At::of(call), value),
            value if value.ty == Type::Dynamic => At::of(call).builtin(&builtin::DYNAMIC_LENGTH, [value], Type::Float),
            value if value.ty == Type::Unknown => value,
            value => self.walk.refuse(call, errors::bad_operand("longitud", self.describe(&value.ty)), None),
        }
    }

    /// The first argument of `convertir_a`.
    fn target_type(&mut self, node: Node) -> Type {
        let spelling = if node.kind() == "string" { inside_quotes(node.text()) } else { node.text() };
        simple_type(spelling).filter(|ty| matches!(ty, Type::Float | Type::Text | Type::Bool)).unwrap_or_else(|| {
            self.walk.refuse(node, errors::unknown_type(spelling), hints::form("convertir_a(numero, \"12\")")).ty
        })
    }

    /// `aNum`, `aTxt` or `aBool`.
    pub fn cast(&mut self, at: At, value: Expr, to: &Type) -> Expr {
        let function = match (&value.ty, to) {
            (Type::Unknown, _) | (_, Type::Unknown) => return self.convert(value, &Type::Unknown),
            (from, _) if from == to => return value,
            (_, Type::Text) => return value.shown(),
            (Type::Bool, _) => return at.op(Op::Convert, [value], Type::Float),
            (Type::Float, _) => return at.compare(value, Comparison::NotEqual, at.value(Value::Float(0.0))),
            (Type::Text, Type::Float) => return at.builtin(&builtin::NUMBER_OF, [value], Type::Float),
            (Type::Text, _) => return at.builtin(&builtin::TRUTH_OF, [value], Type::Bool),
            (_, Type::Float) => &builtin::TO_NUMBER,
            _ => &builtin::TO_BOOL,
        };
        at.builtin(function, [self.convert(value, &Type::Dynamic)], to.clone())
    }

    /// `Mate.potencia` and `Mate.raiz`.
    pub fn maths(&mut self, node: Node<'t>) -> Expr {
        let (at, name) = (At::of(node), bare_name(node));
        let (function, least) = match name {
            "potencia" => (&builtin::POWER, 2),
            "raiz" => (&builtin::ROOT, 1),
            _ => {
                let help = hints::the_methods("Mate", terms::both(terms::quoted("potencia"), terms::quoted("raiz")));
                self.walk.refuse(node.field("name"), errors::unknown_method("Mate", name), help);
                return self.check_arguments(node);
            }
        };
        let mut operands =
            Vec::from_iter(node.fields("argument").map(|argument| self.converted(argument, &Type::Float)));
        if !self.has_arguments(node, least, 2) {
            return unknown(node);
        }
        operands.resize(2, at.value(Value::Float(2.0)));
        at.builtin(function, operands, Type::Float)
    }
}
