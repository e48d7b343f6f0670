//! [Flat](Type::Flat) arrays. Each is a struct around a C array, so that it can be copied and returned.

use super::Emitter;
use super::code::{Code, list};
use crate::ir::{Comparison, Expr, Op, Type};

impl Emitter<'_> {
    /// `expr`, if it makes a flat array or looks into one.
    pub fn flat_operation(&mut self, expr: &Expr) -> Option<Code> {
        Some(match (expr.op()?, expr.operands()) {
            (Op::Array, elements) if expr.ty.is_flat() => {
                let items = format!("{{{}}}", list(self.all(elements)));
                Code::compound(self.ty(&expr.ty), [items])
            }
            (Op::Repeat, [single, _]) if expr.ty.is_flat() => {
                let element = &single.operands()[0];
                let types = [&expr.ty, &element.ty].map(|ty| Code::atom(self.ty(ty)));
                Code::call("filled", types.into_iter().chain([self.expr(element)]))
            }
            (Op::Unfilled, _) if expr.ty.is_flat() => Code::compound(self.ty(&expr.ty), ["0"]),
            (Op::Index, [array, index]) if array.ty.is_flat() => self.expr(array).item(self.expr(index)),
            (Op::Compare(test), sides @ [left, _]) if left.ty.is_flat() => {
                let sides = Vec::from_iter(sides.iter().map(|side| self.borrowed(side)));
                let size = Code::call("sizeof", [Code::atom(self.ty(&left.ty))]);
                let are_same = Code::call("same_bytes", sides.into_iter().chain([size]));
                if *test == Comparison::Equal { are_same } else { are_same.prefixed("!") }
            }
            // Finding the array may fault.
            (Op::Length, [array @ Expr { ty: Type::Flat(_, length), .. }]) => {
                Code::atom(format!("({}, (int64_t){length})", self.expr(array).prefixed("(void)")))
            }
            _ => return None,
        })
    }

    /// A value for a borrowed variable.
    pub fn borrowed(&mut self, value: &Expr) -> Code {
        let code = self.expr(value);
        match (is_borrowed_by_address(&value.ty), value.is_place()) {
            (true, true) => code.address(),
            (true, false) => Code::compound(&format!("{}[1]", self.ty(&value.ty)), [code]),
            (false, _) => code,
        }
    }
}

/// Whether copying its bytes would copy the elements of an array.
pub fn is_borrowed_by_address(ty: &Type) -> bool {
    ty.is_flat() || ty.fields().iter().any(|field| is_borrowed_by_address(&field.ty))
}
