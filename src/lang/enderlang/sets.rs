//! Set literals. Their elements have tags only in a program whose sets mix types.

use super::conversions::to_float;
use super::lowering::{Lowering, Typed, Wanted};
use super::types::Ty;
use crate::check::nodes::{At, op_at};
use crate::ir::{Expr, Op, Type, Value};
use crate::syntax::Node;

impl<'t> Lowering<'_, 't> {
    /// A bare `{…}` that does not start with a field.
    pub fn braces(&mut self, node: Node<'t>, wanted: Wanted) -> Typed {
        match wanted {
            Wanted::Stored(Ty::Bundle(_) | Ty::Unknown) => self.bundle(node, wanted),
            Wanted::Stored(Ty::Struct(_)) if node.children().next().is_none() => self.structure_value(node, wanted),
            Wanted::Stored(Ty::Set) | Wanted::Operand => self.set(node),
            _ if node.children().any(|element| self.is_symbol(element)) => self.set(node),
            _ => self.bundle(node, Wanted::Nothing),
        }
    }

    pub fn is_symbol(&self, element: Node) -> bool {
        element.kind() == "identifier" && self.variables.get(element.text()).is_none()
    }

    pub fn set(&mut self, node: Node<'t>) -> Typed {
        let elements = node.children().map(|element| self.set_element(element)).collect();
        Typed::new(op_at(node, Op::Set, elements, self.ir_type(&Ty::Set)), Ty::Set)
    }

    fn set_element(&mut self, node: Node<'t>) -> Expr {
        let value = match self.is_symbol(node) {
            true => Typed::new(At::of(node).text(node.text()), Ty::Text),
            false => self.value(node, Wanted::Nothing),
        };
        let element = match &value.ty {
            ty if ty.is_undecided() => return value.expr,
            Ty::Int => value.expr,
            // The two zeros are one element, and adding zero picks the positive one.
            ty if ty.is_number() => match to_float(value) {
                number if matches!(number.literal(), Some(&Value::Float(known)) if known != 0.0) => number,
                number => At::of(node).binary(number, Op::Add, At::of(node).value(Value::Float(0.0))),
            },
            _ => value.expr.shown(),
        };
        self.memory.pass.set_elements.insert(element.ty.clone());
        if self.memory.set_element == Some(Type::Mixed) { element.wrapped(Op::Convert, Type::Mixed) } else { element }
    }
}
