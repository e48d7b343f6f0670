//! Records as structs, and the traits that values need in order to print and compare.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

use super::code::{Code, Form};
use super::comparison_traits::derives_comparisons;
use super::layout::Mark;
use super::{Emitter, ident};
use crate::ir::{Expr, RecordKind, Trivia, Type};
use crate::source::Span;

impl Emitter<'_> {
    /// A field's name, or its number in a record without names.
    pub fn field(&self, record: &Type, position: usize) -> TokenStream {
        match self.names.record(record).fields.get(position) {
            Some(name) => ident(name).into_token_stream(),
            None => Literal::usize_unsuffixed(position).into_token_stream(),
        }
    }

    pub fn record_literal(&mut self, ty: &Type, order: &[usize], values: &[Expr]) -> Code {
        self.used.built_records.insert(ty.clone());
        let name = self.ty(ty);
        let values: Vec<Code> = values.iter().map(|value| self.value(value)).collect();
        if self.names.record(ty).fields.is_empty() {
            return Code::call(name, values);
        }
        let fields = order.iter().zip(values).map(|(&position, value)| {
            let field = self.field(ty, position);
            let is_same_name = value.to_token_stream().into_iter().nth(1).is_none()
                && value.to_token_stream().to_string() == field.to_string();
            if is_same_name { field } else { quote!(#field: #value) }
        });
        Code::atom(quote!(#name { #(#fields),* }))
    }

    pub fn need_show(&mut self, ty: &Type) {
        let piece = match ty {
            Type::Int64 => "Show for i64",
            Type::Int32 => "Show for i32",
            Type::Shared(_) => "Show for Shared<T>",
            Type::Float => "Show for f64",
            Type::Bool => "Show for bool",
            Type::Fate => "Show for Fate",
            Type::Char => "Show for char",
            Type::Text => "Show for Text",
            Type::Temperature => "Show for Temperature",
            Type::File => "Show for File",
            Type::Mixed => "Show for Mixed",
            Type::Dynamic => "Show for Dynamic",
            Type::Pointer(_) => "Show for Ref<T>",
            Type::Array(_) => "Show for Vec<T>",
            Type::Set(_) => "Show for BTreeSet<T>",
            _ if self.used.shown_records.insert(ty.clone()) => "Show",
            _ => return,
        };
        self.used.runtime.insert(piece);
        let is_shown =
            |(position, _): &(usize, _)| ty.record_kind().bare_fields().is_none_or(|it| it.contains(position));
        ty.parts().enumerate().filter(is_shown).for_each(|(_, part)| self.need_show(part));
    }

    /// A record's struct. It is written after the code that uses it, which decides what it needs.
    pub fn record_item(&mut self, ty: &Type, trivia: &Trivia) -> TokenStream {
        // Rust's default character is NUL, and ours a blank. A long array has none.
        let has_default = self.used.defaulted_records.contains(ty);
        let derives_default = has_default && !ty.parts().any(|part| *part == Type::Char || part.is_flat());
        self.used.defaulted_records.extend(ty.parts().filter(|_| has_default).cloned());
        let is_derived = derives_comparisons(ty);
        let traits = [
            ("Clone", true),
            ("Copy", ty.is_plain()),
            ("Default", derives_default),
            ("PartialEq", self.has_equality(ty) && is_derived),
            ("PartialOrd", self.used.ordered_records.contains(ty) && is_derived),
        ];
        let traits = traits.into_iter().filter(|(_, is_derived)| *is_derived).map(|(name, _)| ident(name));
        if self.has_equality(ty) {
            self.need_equality(ty);
        }
        self.used.runtime.extend(ty.parts().filter(|_| has_default).filter_map(default_piece));

        let is_used = self.used.built_records.contains(ty)
            && !ty.record_kind().compares_first_field_only()
            && (self.has_equality(ty) || self.used.shown_records.contains(ty));
        // The record of a class is only ever reached through pointers.
        let is_class = self.classes.contains_key(ty);
        let is_read = |position| self.used.read_fields.contains(&(ty.clone(), position));
        let is_used = if is_class { self.classes[ty] && (0..ty.fields().len()).all(is_read) } else { is_used };
        let derive = (!is_class).then(|| quote!(#[derive(#(#traits),*)]));
        let allow = (!is_used).then(|| quote!(#[allow(dead_code)]));
        let (name, mark) = (self.ty(ty), self.marks.attribute(Mark::paragraph(trivia)));
        let types: Vec<TokenStream> = ty.parts().map(|part| self.ty(part)).collect();
        let fields = self.names.record(ty).fields.iter().map(|field| ident(field));
        let body = if fields.len() == 0 { quote!((#(#types),*);) } else { quote!({ #(#fields: #types),* }) };
        let default = (has_default && !derives_default).then(|| self.default_impl(ty));
        let show = self.used.shown_records.contains(ty).then(|| self.show_impl(ty));
        let duplicate = self.used.duplicated_records.contains(ty).then(|| self.duplicate_impl(ty));
        let (equality, links) = (self.comparison_impls(ty), self.links_impl(ty));
        quote!(#mark #allow #derive struct #name #body #default #equality #duplicate #show #links)
    }

    fn duplicate_impl(&mut self, ty: &Type) -> TokenStream {
        let (name, mark) = (self.ty(ty), self.marks.attribute(Mark::paragraph(&Trivia::default())));
        let copy = |(position, part): (usize, &Type)| {
            let field = self.field(ty, position);
            let copy = self.duplicate(Code::atom(quote!(self.#field)).with_form(Form::Place), part);
            quote!(#field: #copy)
        };
        let fields = ty.parts().enumerate().map(copy);
        quote!(#mark impl #name { fn duplicate(&self) -> #name { #name { #(#fields),* } } })
    }

    fn default_impl(&mut self, ty: &Type) -> TokenStream {
        let defaults: Vec<Expr> = ty.parts().map(|part| Expr::default_of(part, Span::default(), 0)).collect();
        let value = self.record_literal(ty, &Vec::from_iter(0..defaults.len()), &defaults);
        let (name, mark) = (self.ty(ty), self.marks.attribute(Mark::paragraph(&Trivia::default())));
        quote!(#mark impl Default for #name { fn default() -> #name { #value } })
    }

    fn show_impl(&mut self, ty: &Type) -> TokenStream {
        let (name, mark) = (self.ty(ty), self.marks.attribute(Mark::paragraph(&Trivia::default())));
        let (show, text) = (self.runtime("Show"), self.record_text(ty));
        quote!(#mark impl #show for #name { fn literal(&self, _: bool) -> Option<String> { #text } })
    }

    fn record_text(&mut self, ty: &Type) -> TokenStream {
        match ty
            .record_kind()
            .bare_fields()
            .map(|bare| Vec::from_iter(bare.iter().map(|&at| self.field(ty, at))))
            .as_deref()
        {
            Some([only]) => return quote!(self.#only.literal(false)),
            Some([first, second]) => {
                return quote!(Some(self.#first.literal(false)? + "," + &self.#second.literal(false)?));
            }
            _ => {}
        }
        let (kind, notation) = (ty.record_kind(), self.program.notation);
        let record_literal = (kind != RecordKind::Either).then(|| self.runtime("record_literal"));
        let title = Code::string(&notation.record_label(ty.name()));
        let labelled = |position: usize| {
            let (label, field) =
                (Code::string(&notation.field_label(&ty.fields()[position])), self.field(ty, position));
            quote!((#label, &self.#field))
        };
        if !kind.has_tag() {
            let fields = (0..ty.fields().len()).map(labelled);
            return quote!(#record_literal(#title, &[#(#fields),*]));
        }
        let arms = (1..ty.fields().len()).map(|position| {
            let (tag, field, labelled) =
                (Literal::usize_unsuffixed(position), self.field(ty, position), labelled(position));
            if kind == RecordKind::Either {
                quote!(#tag => self.#field.literal(false),)
            } else {
                quote!(#tag => #record_literal(#title, &[#labelled]),)
            }
        });
        let (tag, none) = (
            self.field(ty, 0),
            if kind == RecordKind::Either { quote!(Some(String::new())) } else { quote!(#record_literal(#title, &[])) },
        );
        quote!(match self.#tag { #(#arms)* _ => #none, })
    }
}

/// The piece of the runtime that gives `ty` its default, where that does not come with the type.
pub fn default_piece(ty: &Type) -> Option<&'static str> {
    match ty {
        Type::File => Some("Default for File"),
        Type::Shared(_) => Some("Default for Shared<T>"),
        _ => None,
    }
}
