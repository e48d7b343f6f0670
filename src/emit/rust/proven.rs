//! Indices and formulas that have been [checked beforehand](Op::Proven). No file that people read has any.

use quote::quote;

use super::code::Code;
use super::{Emitter, ident};
use crate::ir::{Expr, Op};

impl Emitter<'_> {
    pub fn proven(&mut self, formula: &Expr) -> Code {
        let function = ident(match formula.op() {
            Some(Op::Add) => "wrapping_add",
            Some(Op::Subtract) => "wrapping_sub",
            Some(Op::Multiply) => "wrapping_mul",
            _ => return self.receiver(formula),
        });
        let operands = Vec::from_iter(formula.operands().iter().map(|operand| self.proven(operand)));
        Code::call(quote!(i64::#function), operands)
    }

    pub fn proven_char(&mut self, text: &Expr, index: &Expr) -> Code {
        let position = self.position(index);
        let letter = self.runtime_method(text, ".proven_char", vec![position]);
        Code::atom(quote!((unsafe { #letter })))
    }

    /// An element of `array`. If its index needs no check, it is found by the method `unchecked`.
    pub fn element(&mut self, array: Code, index: &Expr, unchecked: &str) -> Code {
        let position = self.position(index);
        if !index.is_proven() {
            return array.projected(quote!([#position]));
        }
        let element = array.method(unchecked, [position]);
        Code::behind(Code::atom(quote!((unsafe { #element }))), true)
    }
}
