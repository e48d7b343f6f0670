//! rustc never inlines a function into itself, as C compilers do. In code that no one will read, a small recursive routine
//! gets copies that call one another in a ring, and those it does inline.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Emitter, ident};
use crate::ir::{ExprKind, RoutineId, visit_exprs};

const COPIES: usize = 3;
const MAX_EXPRESSIONS: usize = 120;
const MAX_CALLS: usize = 3;

impl Emitter<'_> {
    pub fn routine_and_copies(&mut self, id: RoutineId) -> TokenStream {
        let (routine, name) = (self.program.routine(id), self.names.routine(id));
        let (mut expressions, mut calls) = (0, 0);
        visit_exprs(&routine.body, &mut |expr| {
            expressions += 1;
            calls += usize::from(matches!(expr.kind, ExprKind::Call(callee, _) if callee == id));
        });
        let copies = Vec::from_iter((1..=COPIES).map(|copy| format!("{name}_copy_{copy}")));
        let is_worth_it = expressions <= MAX_EXPRESSIONS && (1..=MAX_CALLS).contains(&calls);
        if !self.is_release
            || !is_worth_it
            || routine.blames_caller
            || copies.iter().any(|copy| self.taken.contains(copy.as_str()))
        {
            return self.routine(id, ident(name), None);
        }
        let ring = Vec::from_iter([name].into_iter().chain(copies.iter().map(String::as_str)).map(ident));
        let mut items = TokenStream::new();
        for (position, name) in ring.iter().enumerate() {
            self.next_copy = Some((id, ring[(position + 1) % ring.len()].clone()));
            let hint = if position == 0 { quote!(#[inline(never)]) } else { quote!(#[inline(always)]) };
            items.extend(self.routine(id, name.clone(), Some(hint)));
        }
        self.next_copy = None;
        items
    }
}
