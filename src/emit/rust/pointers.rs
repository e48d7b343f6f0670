//! Pointers to cells, dynamic values and boxes.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::code::{Code, Form};
use super::layout::Mark;
use super::typing::Context;
use crate::ir::builtin::{Builtin, ENTRY};
use crate::ir::{Comparison, Expr, Op, Storage, Trivia, Type, Vars};

pub fn is_operation(expr: &Expr) -> bool {
    match (expr.op(), expr.operands()) {
        (Some(Op::New | Op::Deref | Op::Checked | Op::Table | Op::Holds(_) | Op::Box | Op::Content(_)), _) => true,
        (Some(Op::Convert), _) => expr.ty.is_nullable(),
        (Some(Op::Compare(_)), [_, right]) => right.is_null(),
        _ => false,
    }
}

/// Whether `value` opens a cell through a local. As a block's last expression, it would outlast that.
pub fn borrows_local(value: &Expr, vars: &Vars) -> bool {
    let is_local = |part: &Expr| part.var().is_some_and(|var| matches!(vars[var].storage, Storage::Local));
    value.any(|part| part.op() == Some(&Op::Deref) && part.any(is_local))
}

/// What a box holds, by a `method` that gives a reference to it.
pub fn content(holder: Code, method: &str, member: Option<&str>) -> Code {
    let member = member.map_or(Code::atom(quote!(None)), |member| Code::call(quote!(Some), [Code::string(member)]));
    Code::behind(holder.method(method, [member]), true)
}

impl Emitter<'_> {
    pub fn pointer_operation(&mut self, expr: &Expr, op: &Op, operands: &[Expr]) -> Code {
        match (op, operands) {
            (Op::Table, _) => {
                let entry = |pair: &[Expr]| {
                    let (key, value) = (self.expr(&pair[0], Context::Typed), self.value(&pair[1]));
                    quote!((#key, #value))
                };
                let entries = Vec::from_iter(operands.chunks(2).map(entry));
                Code::call(self.runtime("table"), [Code::atom(quote!([#(#entries),*]))])
            }
            (Op::New, [content]) => {
                self.used.runtime.insert("Ref::new");
                let pointer = self.runtime("Ref");
                match self.program.collected.iter().position(|&kind| Some(kind) == expr.ty.cell()) {
                    Some(at) => {
                        Code::call(quote!(#pointer::pooled), [Code::number(&(at + 1).to_string()), self.value(content)])
                    }
                    None => Code::call(quote!(#pointer::new), [self.value(content)]),
                }
            }
            (Op::Box, [content]) => {
                let boxed = self.runtime("Boxed");
                Code::call(quote!(#boxed::new), [self.value(content)])
            }
            (Op::Content(member), [holder, _]) => content(self.receiver(holder), "content", member.as_deref()),
            (Op::Deref, [pointer]) => self.opened(pointer, ["Ref::borrow", "Ref::get"]),
            (Op::Checked, [pointer]) => self.pointer_method(pointer, "Ref::checked").with_form(Form::Reference),
            (Op::Compare(test), [value, _]) => {
                let is_null = match value.ty {
                    Type::Boxed(_) => self.receiver(value).method("is_null", []),
                    Type::Dynamic => self.pointer_method(value, ".is_null"),
                    _ => self.pointer_method(value, "Ref::is_null"),
                };
                if *test == Comparison::Equal { is_null } else { is_null.prefixed(quote!(!)) }
            }
            (Op::Convert, [value]) if expr.ty == Type::Dynamic => self.tagged(value),
            (_, [value]) => {
                // Nothing can change what is borrowed, so the pointer in it need not be counted.
                let is_borrowed =
                    value.var().is_some_and(|var| matches!(self.program.vars[var].storage, Storage::Borrowed));
                let (function, cell, form) = match op {
                    Op::Holds(cell) => ("holds", Some(*cell), Form::Owned),
                    _ if self.is_release && is_borrowed => ("instance_in", expr.ty.cell(), Form::Reference),
                    _ => ("as_instance", expr.ty.cell(), Form::Owned),
                };
                let (function, class) = (self.runtime(function), cell.map(|cell| self.ty(self.program.cell(cell))));
                Code::call(quote!(#function::<#class>), [self.borrowed(value, Context::Typed)]).with_form(form)
            }
            _ => unreachable!("{op:?} does not take {} operands", operands.len()),
        }
    }

    /// A reference to the entry that `read` would copy, if it reads one.
    pub fn entry_in_place(&mut self, read: &Expr) -> Option<Code> {
        const IN_PLACE: Builtin = Builtin { name: "entry_in", ..ENTRY };
        let is_entry = read.op() == Some(&Op::Builtin(&ENTRY));
        is_entry.then(|| self.builtin(&IN_PLACE, read.operands()).with_form(Form::Reference))
    }

    /// Shows the collector of cycles the pointers in a record, if it may meet one.
    pub fn links_impl(&mut self, record: &Type) -> Option<TokenStream> {
        let is_in = |&kind| self.program.cell(kind).contains(&|part| part == record);
        if !record.holds_pointer() || !self.program.collected.iter().any(is_in) {
            return None;
        }
        let (name, links, recount) = (self.ty(record), self.runtime("Links"), self.runtime("Recount"));
        let mark = self.marks.attribute(Mark::paragraph(&Trivia::default()));
        let holders = record.parts().enumerate().filter(|(_, part)| part.holds_pointer());
        let fields = holders.map(|(position, _)| self.field(record, position));
        Some(quote!(#mark impl #links for #name {
            fn follow(this: &Self, recount: &mut #recount) { #(#links::follow(&this.#fields, recount);)* }
        }))
    }

    /// The content of a cell, by the second method if that must not have been freed.
    pub fn opened(&mut self, pointer: &Expr, [any, alive]: [&'static str; 2]) -> Code {
        let (pointer, method) =
            if pointer.op() == Some(&Op::Checked) { (&pointer.operands()[0], alive) } else { (pointer, any) };
        Code::behind(self.pointer_method(pointer, method), false)
    }

    /// `method` is as the runtime's library names it.
    fn pointer_method(&mut self, pointer: &Expr, method: &'static str) -> Code {
        self.used.runtime.insert(method);
        let receiver = self.entry_in_place(pointer).unwrap_or_else(|| self.receiver(pointer));
        receiver.method(method.rsplit([':', '.']).next().unwrap_or(method), [])
    }

    fn tagged(&mut self, value: &Expr) -> Code {
        let (tag, piece) = match value.ty {
            Type::Float => (quote!(Number), None),
            Type::Text => (quote!(text), Some(".text")),
            Type::Bool => (quote!(Bool), None),
            Type::Array(_) => (quote!(array), Some(".array")),
            _ => (quote!(instance), Some(".instance")),
        };
        self.used.runtime.extend(piece);
        let dynamic = self.runtime("Dynamic");
        Code::call(quote!(#dynamic::#tag), [self.value(value)])
    }

    pub fn null(&mut self, ty: &Type, context: Context) -> Code {
        if let Type::Boxed(_) = ty {
            let boxed = self.ty(ty);
            return Code::atom(quote!(<#boxed>::default()));
        }
        let Some(cell) = ty.cell() else {
            let dynamic = self.runtime("Dynamic");
            return Code::atom(quote!(#dynamic::Null));
        };
        self.used.runtime.insert("Ref::null");
        let (pointer, content) =
            (self.runtime("Ref"), (context == Context::Untyped).then(|| self.ty(self.program.cell(cell))).into_iter());
        Code::atom(quote!(#pointer #(::<#content>)* ::null()))
    }
}
