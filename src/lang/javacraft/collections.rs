//! Indexing vectors and lists, and their methods.

use super::lowering::{Lowering, Typed, key};
use super::numbers::{align, is_whole, to_float, to_integer};
use super::types::Ty;
use crate::check::helpers::{self, Helper};
use crate::check::nodes::{At, op_at};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Comparison, Expr, Op, Stmt, Type, Value};
use crate::syntax::Node;

impl<'t> Lowering<'t> {
    pub fn index_expression(&mut self, node: Node<'t>) -> Typed {
        let (collection, index) = (self.value(node.field("collection")), self.index(node.field("index")));
        match collection.ty.element() {
            Some(ty) => Typed::new(op_at(node, Op::Index, vec![collection.expr, index], self.ir_type(ty)), ty.clone()),
            None if collection.ty == Ty::Unknown => Typed::wrong(node),
            None => self.refuse(node, errors::not_indexable(self.describe(&collection.ty)), None),
        }
    }

    /// Unlike a variable, it takes no `bool`.
    fn index(&mut self, node: Node<'t>) -> Expr {
        let index = self.value(node);
        if index.ty == Ty::Bool {
            return self.refuse(node, errors::mismatch("int", "bool"), None).expr;
        }
        self.converted(index, &Ty::Int)
    }

    pub fn method_call(&mut self, node: Node<'t>) -> Typed {
        let (receiver, name, argument) =
            (self.value(node.field("receiver")), node.field("operator"), node.field("value"));
        let (op, argument, result) = match (key(name).as_str(), &receiver.ty) {
            ("append", Ty::List(element)) => (Op::Push, self.stored(argument, element), Ty::Void),
            ("remove", Ty::List(element)) => (Op::TakeAt, self.index(argument), Ty::clone(element)),
            ("find", Ty::List(_) | Ty::Vector(_)) => return self.find(node, receiver),
            (_, ty) => {
                self.stored(argument, &Ty::Unknown);
                if *ty != Ty::Unknown {
                    let help = self.walk.names.suggest(name.text(), ["append", "remove", "find"].into_iter());
                    let error = errors::unknown_method(self.describe(ty), name.text());
                    self.refuse(name, error, help.unwrap_or_else(hints::methods));
                }
                return Typed::wrong(node);
            }
        };
        self.check_changeable(&receiver.expr);
        Typed::new(op_at(node, op, vec![receiver.expr, argument], self.ir_type(&result)), result)
    }

    fn find(&mut self, node: Node<'t>, collection: Typed) -> Typed {
        let wanted = self.value(node.field("value"));
        let cell = match &collection.ty {
            Ty::Vector(row) => row.element().unwrap_or(row),
            list => list.element().unwrap_or(list),
        };
        if wanted.ty == Ty::Unknown {
            return Typed::wrong(node);
        }
        if !cell.is_comparable_with(&wanted.ty) {
            let error = errors::bad_operands("find", self.describe(&collection.ty), self.describe(&wanted.ty));
            return self.refuse(node.field("operator"), error, None);
        }
        let wanted = match cell {
            Ty::Double => Typed::new(to_float(wanted.expr), Ty::Double),
            Ty::Int if is_whole(&wanted.expr) => Typed::new(to_integer(wanted.expr), Ty::Int),
            _ => wanted,
        };
        Typed::new(self.search(At::of(node), collection.expr, wanted.expr), Ty::Bool)
    }

    /// Whether `wanted` is equal to `within`, or to something in it.
    fn search(&mut self, at: At, mut within: Expr, mut wanted: Expr) -> Expr {
        match within.ty.element() {
            None => {
                align(&mut [&mut within, &mut wanted]);
                at.compare(within, Comparison::Equal, wanted)
            }
            Some(element) if *element == wanted.ty => at.op(Op::Contains, [within, wanted], Type::Bool),
            // The rows of a matrix, or elements that must be converted.
            Some(_) => {
                let comment = "Whether any element is equal to `wanted`, or holds it.";
                let helper = Helper { name: "find", comment, params: &["items", "wanted"], result: Type::Bool };
                helpers::call(self, at, helper, vec![within, wanted], |this, params| {
                    let at = At::NOWHERE;
                    let answer = |truth| at.returning(at.value(Value::Bool(truth)));
                    let each = helpers::each_position(this, &params[0], Type::Int32, |this, index| {
                        let is_found = this.search(at, at.element(params[0].clone(), index), params[1].clone());
                        vec![Stmt::when(is_found, vec![answer(true)])]
                    });
                    vec![each, answer(false)]
                })
            }
        }
    }
}
