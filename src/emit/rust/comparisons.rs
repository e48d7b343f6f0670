//! Comparisons, with both sides in forms that Rust's operators take.

use quote::quote;

use super::Emitter;
use super::code::{Code, Form, Precedence};
use super::typing::{Context, is_bare_integer, is_small};
use crate::ir::analysis::faults::is_positive;
use crate::ir::{Comparison, Expr, Op, Type, Value};

impl Emitter<'_> {
    pub fn comparison(&mut self, test: Comparison, left: &Expr, right: &Expr) -> Code {
        self.need_equality(&left.ty);
        if left.ty == Type::Temperature && !test.is_equality() {
            self.used.runtime.insert("PartialOrd for Temperature");
        }
        let (left, right) = match (left.op(), left.operands()) {
            // Whether a remainder is zero does not depend on its sign.
            (Some(Op::FloorModulo), [number, divisor])
                if test.is_equality()
                    && right.literal() == Some(&Value::Int(0))
                    && is_positive(divisor, &self.program.vars) =>
            {
                (self.receiver(number).binary(quote!(%), Precedence::Product, self.value(divisor)), self.value(right))
            }
            _ if left.ty == Type::Int64 && is_bare_integer(left) && is_bare_integer(right) => {
                let is_harmless = is_small(right, &self.program.vars);
                (if is_harmless { self.compared(left) } else { self.receiver(left) }, self.value(right))
            }
            _ if left.ty.is_integer() => (self.value(left), self.value(right)),
            _ if test.is_equality() && is_computed_letter(left) != is_computed_letter(right) => {
                (self.letter_or_text(left), self.letter_or_text(right))
            }
            _ => self.alike(test, left, right),
        };
        left.binary(test.sign().parse().unwrap_or_default(), Precedence::Comparison, right)
    }

    /// One side of an equality between a text and a character, which is not made a text for that.
    fn letter_or_text(&mut self, text: &Expr) -> Code {
        if is_computed_letter(text) {
            self.used.runtime.extend(["PartialEq<char> for Text", "PartialEq<Text> for char"]);
            return self.value(&text.operands()[0]);
        }
        let code = self.receiver(text);
        if code.form == Form::Reference { code.prefixed(quote!(*)) } else { code }
    }

    /// Two values in forms that Rust can compare.
    fn alike(&mut self, test: Comparison, left: &Expr, right: &Expr) -> (Code, Code) {
        let (mut first, mut second) = (self.expr(left, Context::Untyped), self.expr(right, Context::Untyped));
        match (first.form, second.form) {
            (Form::Str, Form::Str) => return (first, second),
            (form, Form::Str) if test.is_equality() => {
                self.used.runtime.insert(if form == Form::Reference {
                    "PartialEq<str> for Text"
                } else {
                    "PartialEq<&str> for Text"
                });
                return (first, second);
            }
            (Form::Str, _) => first = self.value(left),
            (_, Form::Str) => second = self.value(right),
            _ => {}
        }
        match (first.form == Form::Reference, second.form == Form::Reference) {
            (true, false) => (first.prefixed(quote!(*)), second),
            (false, true) => (first, second.prefixed(quote!(*))),
            _ => (first, second),
        }
    }
}

fn is_computed_letter(text: &Expr) -> bool {
    text.literal().is_none() && text.shown_char().is_some()
}
