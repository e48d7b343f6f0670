//! Operations on shared arrays. No borrow of one outlasts the method that takes it, so none can meet another.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::code::{Code, Form};
use super::typing::Context;
use crate::ir::{Expr, Op, Type};

pub fn is_operation(expr: &Expr) -> bool {
    match (expr.op(), expr.operands()) {
        (Some(Op::Share | Op::Duplicate), _) => true,
        (Some(Op::Field(_)), _) => element_of_shared(expr).is_some(),
        (Some(Op::Index | Op::Contains | Op::Push | Op::TakeAt | Op::Store(_) | Op::AppendAt(_)), [array, ..]) => {
            array.ty.is_shared()
        }
        _ => false,
    }
}

/// The element of a shared array that `part` is, or is a field of; and the fields on the way from there.
fn element_of_shared(part: &Expr) -> Option<(&Expr, Vec<usize>)> {
    match (part.op()?, part.operands()) {
        (Op::Field(position), [record]) => {
            element_of_shared(record).map(|(element, fields)| (element, [fields, vec![*position]].concat()))
        }
        (Op::Index, [array, index]) => (array.ty.is_shared() && !index.is_proven()).then_some((part, Vec::new())),
        _ => None,
    }
}

impl Emitter<'_> {
    pub fn shared_operation(&mut self, expr: &Expr, op: &Op, operands: &[Expr]) -> Code {
        let (method, arguments) = match (op, operands) {
            (Op::Share, [array]) => {
                self.used.runtime.insert("Shared::new");
                let shared = self.runtime("Shared");
                return Code::call(quote!(#shared::new), [self.value(array)]);
            }
            (Op::Duplicate, [original]) => {
                let code = self.receiver(original);
                return self.duplicate(code, &original.ty);
            }
            (Op::Field(_), _) => return self.shared_field(expr),
            (Op::Index, [array, index]) if index.is_proven() => {
                return self.proven_element(array, index, "Shared::proven");
            }
            (Op::Store(fields), [array, index, value]) if index.is_proven() => {
                let element = self.proven_element(array, index, "Shared::proven_mut");
                let (path, value) = (self.path(array, fields), self.value(value));
                return Code::atom(quote!((#element) #path = #value));
            }
            (Op::Store(fields), [array, index, value]) if !fields.is_empty() => {
                let index = self.value(index);
                let element = self.shared_method(array, "Shared::at_mut", vec![index]);
                let (path, value) = (self.path(array, fields), self.value(value));
                return Code::atom(quote!(#element #path = #value));
            }
            (Op::AppendAt(fields), [array, index, more]) => {
                let index = self.value(index);
                let element = self.shared_method(array, "Shared::at_mut", vec![index]);
                let (whole, path, more) =
                    (fields.is_empty().then(|| quote!(*)), self.path(array, fields), self.appended(more));
                return Code::atom(quote!(#whole #element #path += #more));
            }
            (Op::Contains, [_, wanted]) => ("Shared::contains", vec![self.borrowed(wanted, Context::Typed)]),
            (_, [_, rest @ ..]) => {
                let method = match op {
                    Op::Index if self.is_release => "Shared::get_unguarded",
                    Op::Index => "Shared::get",
                    Op::Push => "Shared::push",
                    Op::TakeAt => "Shared::take_at",
                    _ if self.is_release => "Shared::set_unguarded",
                    _ => "Shared::set",
                };
                (method, self.elements(rest, Context::Typed))
            }
            _ => unreachable!("{op:?} takes an operand"),
        };
        self.shared_method(&operands[0], method, arguments)
    }

    fn shared_method(&mut self, array: &Expr, method: &'static str, arguments: Vec<Code>) -> Code {
        self.used.runtime.insert(method);
        self.receiver(array).method(method.trim_start_matches("Shared::"), arguments)
    }

    /// A place. The loop that it is in changes shared arrays only by storing plain values, each in a statement of its own.
    fn proven_element(&mut self, array: &Expr, index: &Expr, method: &'static str) -> Code {
        self.used.runtime.insert(method);
        let array = self.receiver(array);
        self.element(array, index, method.trim_start_matches("Shared::"))
    }

    /// Copies out a field, and not the whole element that it is in.
    fn shared_field(&mut self, field: &Expr) -> Code {
        let clone = if field.ty.is_plain() { quote!() } else { quote!(.clone()) };
        self.read_in_place(field, clone).expect("`is_operation` found it")
    }

    /// With no copy of the text, if that is in a shared array.
    pub fn shared_text_length(&mut self, text: &Expr) -> Option<Code> {
        self.used.runtime.insert(".length");
        self.read_in_place(text, quote!(.length()))
    }

    /// `part`, followed by `call`, if it is an element of a shared array or a field of one.
    fn read_in_place(&mut self, part: &Expr, call: TokenStream) -> Option<Code> {
        let (element, fields) = element_of_shared(part)?;
        let [array, index] = element.operands() else { unreachable!("an index has two operands") };
        let (index, path) = (self.value(index), self.path(array, &fields));
        Some(self.shared_method(array, "Shared::read", vec![index, Code::atom(quote!(|it| it #path #call))]))
    }

    /// `.a.b`, for these fields of an element of `array`.
    fn path(&self, array: &Expr, fields: &[usize]) -> TokenStream {
        let mut record = array.ty.element().unwrap_or(&array.ty);
        let step = |&position: &usize| {
            let name = self.field(record, position);
            record = &record.fields()[position].ty;
            quote!(.#name)
        };
        fields.iter().map(step).collect()
    }

    /// A copy of `original`, a place or a reference, that shares nothing with it.
    pub fn duplicate(&mut self, original: Code, ty: &Type) -> Code {
        if !ty.contains(&Type::is_shared) {
            return if ty.is_plain() && original.form == Form::Place { original } else { original.method("clone", []) };
        }
        let Some(element) = ty.element() else {
            self.used.duplicated_records.insert(ty.clone());
            return original.method("duplicate", []);
        };
        if !element.contains(&Type::is_shared) {
            self.used.runtime.insert("Shared::duplicate");
            return original.method("duplicate", []);
        }
        let each = self.duplicate(Code::atom(quote!(it)).with_form(Form::Reference), element);
        let each = Code::atom(quote!(|it| #each));
        if ty.is_shared() {
            self.used.runtime.insert("Shared::duplicate_with");
            return original.method("duplicate_with", [each]);
        }
        original.method("iter", []).method("map", [each]).projected(quote!(.collect::<Vec<_>>())).with_form(Form::Owned)
    }
}
