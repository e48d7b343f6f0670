//! The comparison traits of a record, where deriving them would not do.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::Emitter;
use super::layout::Mark;
use crate::ir::{RecordKind, Trivia, Type};

/// Whether a record compares by all its fields, in order.
pub fn derives_comparisons(ty: &Type) -> bool {
    matches!(ty.record_kind(), RecordKind::Usual | RecordKind::Pair)
}

impl Emitter<'_> {
    /// Equality is left out of a record that has a tag in it, where it takes some lines, unless it is used.
    pub fn has_equality(&self, ty: &Type) -> bool {
        ty.has_equality()
            && (self.used.compared_records.contains(ty) || !ty.contains(&|part| part.record_kind().has_tag()))
    }

    pub fn need_equality(&mut self, ty: &Type) {
        if !matches!(ty, Type::Record(_)) || self.used.compared_records.insert(ty.clone()) {
            ty.parts().for_each(|part| self.need_equality(part));
        }
        if *ty == Type::Temperature {
            self.used.runtime.insert("PartialEq for Temperature");
        }
    }

    /// For the elements of a set.
    pub fn need_order(&mut self, ty: &Type) {
        self.need_equality(ty);
        if !matches!(ty, Type::Record(_)) || self.used.ordered_records.insert(ty.clone()) {
            ty.parts().for_each(|part| self.need_order(part));
        }
    }

    pub fn comparison_impls(&mut self, ty: &Type) -> TokenStream {
        let (name, is_ordered, mut impls) = (self.ty(ty), self.used.ordered_records.contains(ty), Vec::new());
        if !derives_comparisons(ty) && self.has_equality(ty) {
            let equal = self.compared_by(ty, |field| quote!(self.#field == other.#field));
            impls.push(quote!(impl PartialEq for #name { fn eq(&self, other: &#name) -> bool { #equal } }));
        }
        if !derives_comparisons(ty) && is_ordered {
            let order = self.compared_by(ty, |field| quote!(self.#field.partial_cmp(&other.#field)));
            impls.push(quote!(impl PartialOrd for #name { fn partial_cmp(&self, other: &#name) -> Option<std::cmp::Ordering> { #order } }));
        }
        // A set's floats are all finite, so any two are in some order.
        if is_ordered {
            impls.push(quote!(impl Eq for #name {}));
            impls.push(quote!(impl Ord for #name {
                fn cmp(&self, other: &#name) -> std::cmp::Ordering { self.partial_cmp(other).unwrap_or(std::cmp::Ordering::Equal) }
            }));
        }
        impls.into_iter().flat_map(|item| [self.marks.attribute(Mark::paragraph(&Trivia::default())), item]).collect()
    }

    /// `compare` of the field that counts.
    fn compared_by(&self, ty: &Type, compare: impl Fn(TokenStream) -> TokenStream) -> TokenStream {
        let (first, by_first) = (self.field(ty, 0), compare(self.field(ty, 0)));
        if !ty.record_kind().has_tag() {
            return by_first;
        }
        let arms = (1..ty.fields().len()).map(|position| {
            let (tag, by_member) = (Literal::usize_unsuffixed(position), compare(self.field(ty, position)));
            quote!((#tag, #tag) => #by_member,)
        });
        quote!(match (self.#first, other.#first) { #(#arms)* _ => #by_first, })
    }
}
