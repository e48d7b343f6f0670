//! The file's items, in the order that they are read: constants, types, globals, routines, `main`.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::Code;
use super::layout::{BATCH, Mark};
use super::typing::Context;
use super::{Emitter, ident, lints, runtime};
use crate::emit::preamble;
use crate::emit::recursion::always_recurses;
use crate::ir::analysis::effects::Effects;
use crate::ir::{AliasId, Inlining, Membership, RoutineId, Storage, Trivia, Type, VarId};

impl Emitter<'_> {
    pub fn items(&mut self) -> TokenStream {
        let program = self.program;
        let owner = |id: &RoutineId| program.routine(*id).membership.map(Membership::cell);
        let mut routines = TokenStream::new();
        for group in program.routines_in_source_order().chunk_by(|a, b| owner(a) == owner(b)) {
            let mut items = TokenStream::new();
            for batch in group.chunks(BATCH) {
                let code = batch.iter().map(|&id| self.routine(id)).collect();
                let is_free = owner(&batch[0]).is_none();
                items.extend(if is_free && batch.len() == BATCH { self.marks.finish(code, 0) } else { code });
            }
            routines.extend(match owner(&group[0]) {
                Some(cell) => {
                    let (mark, record) =
                        (self.marks.attribute(Mark::paragraph(&Trivia::default())), self.ty(program.cell(cell)));
                    quote!(#mark impl #record { #items })
                }
                None => items,
            });
        }
        let (main, globals) = self.main();
        let constants = self.constants();
        let types = self.types();

        let preamble = self.marks.attribute(Mark::item(&preamble(program)));
        let import = self.used.runtime_imports.then(|| {
            quote!(
                use runtime::*;
            )
        });
        let allow = lints::for_program(program, self.names);
        quote!(#allow #preamble #import #constants #types #globals #routines #main)
    }

    /// Marks for items that stand together, set off from what is before them.
    fn grouped(&mut self, position: usize, trivia: &Trivia) -> TokenStream {
        self.marks.attribute(if position == 0 { Mark::paragraph(trivia) } else { Mark::item(trivia) })
    }

    fn constants(&mut self) -> TokenStream {
        let mut tokens = TokenStream::new();
        for (position, id) in self.names.shared_constants.iter().copied().enumerate() {
            tokens.extend([self.grouped(position, &self.program.vars[id].trivia), self.constant_item(id)]);
        }
        tokens
    }

    pub fn constant_item(&mut self, id: VarId) -> TokenStream {
        let (var, name) = (&self.program.vars[id], ident(self.names.var(id)));
        let value = var.constant().expect("only constants are items");
        let (ty, value) = match var.ty {
            Type::Text => (quote!(&str), self.expr(value, Context::Typed)),
            Type::Array(_) => (self.borrowed_type(&var.ty, None), self.borrowed(value, Context::Typed)),
            _ => (self.written_type(&var.ty, var.alias), self.value(value)),
        };
        let allow = allow_dead_code(!self.mentioned.contains(&id));
        quote!(#allow const #name: #ty = #value;)
    }

    fn types(&mut self) -> TokenStream {
        let (program, names) = (self.program, self.names);

        let mut items = Vec::new();
        // A struct decides what those inside it need.
        for ty in names.records_in_order.iter().rev().filter(|ty| !ty.is_flat()) {
            let trivia = names.record(ty).alias.map(|alias| program.aliases[alias.0 as usize].trivia.clone());
            items.push(self.record_item(ty, &trivia.unwrap_or_default()));
        }
        let structs: TokenStream = items.into_iter().rev().collect();

        let aliases = (0..).map(AliasId).zip(&program.aliases);
        let mut tokens = TokenStream::new();
        for (position, (id, alias)) in aliases.filter(|(id, alias)| !names.is_record_name(*id, &alias.ty)).enumerate() {
            let (mark, name, ty) = (self.grouped(position, &alias.trivia), ident(names.alias(id)), self.ty(&alias.ty));
            let allow = allow_dead_code(!self.used.aliases.contains(&id));
            tokens.extend(quote!(#mark #allow type #name = #ty;));
        }
        quote!(#tokens #structs)
    }

    fn routine(&mut self, id: RoutineId) -> TokenStream {
        let (program, routine, summary) = (self.program, self.program.routine(id), self.summaries.of(id));
        let receiver =
            routine.receiver().map(|var| if program.vars[var].is_lent() { quote!(&mut self) } else { quote!(&self) });
        let mut params = Vec::from_iter(receiver);
        if summary.effects.uses_globals() {
            params.push(if summary.effects.writes.has_globals() {
                quote!(g: &mut Globals)
            } else {
                quote!(g: &Globals)
            });
        }
        for &param in routine.params.iter().filter(|&&param| Some(param) != routine.receiver()) {
            let var = &program.vars[param];
            let ty = match var.storage {
                Storage::Borrowed => self.borrowed_type(&var.ty, var.alias),
                Storage::Lent(access) => self.lent_type(&var.ty, var.alias, access),
                _ => self.written_type(&var.ty, var.alias),
            };
            let pattern = self.binding(param);
            params.push(quote!(#pattern: #ty));
        }
        let result =
            (routine.result != Type::Nothing).then(|| self.written_type(&routine.result, routine.result_alias));
        let result = result.into_iter();

        let body = self.body(&routine.body, 1 + usize::from(routine.membership.is_some()));
        let mut allowed = self.bindings.lints(Some(id));
        allowed.extend((!summary.is_reachable).then_some("dead_code"));
        allowed.extend(
            (summary.recursion.is_some() && always_recurses(id, &routine.body)).then_some("unconditional_recursion"),
        );
        let allow = lints::allow(&allowed);
        let mark = self.marks.attribute(Mark { origin: routine.line, ..Mark::paragraph(&routine.trivia) });
        let name = ident(self.names.routine(id));
        let hint = match routine.inlining {
            Inlining::Free => None,
            Inlining::Always => Some(quote!(#[inline(always)])),
            Inlining::Never => Some(quote!(#[inline(never)])),
        };
        let tracking = routine.blames_caller.then(|| quote!(#[track_caller]));
        quote!(#mark #allow #hint #tracking fn #name(#(#params),*) #(-> #result)* { #body })
    }

    /// `main`, and the struct of the globals that it makes.
    fn main(&mut self) -> (TokenStream, TokenStream) {
        let program = self.program;
        self.in_main = true;
        let body = self.body(&program.main, 1 + usize::from(self.summaries.has_recursion()));
        let mut effects = self.summaries.of_block(&program.main, &program.vars);
        let holder = if effects.uses_globals() { Some(quote!(g)) } else { program.epilogue.map(|_| quote!(_globals)) };
        effects.extend(&self.summaries.of_all_routines());
        let (globals, initial) = self.globals(&effects, holder.is_some());

        let needs_start = self.marks.have_faults() || runtime::needs_start(&self.used.runtime, &self.library);
        let start = needs_start.then(|| self.runtime("start")).into_iter();
        let holder = holder.zip(initial).map(|(holder, initial)| quote!(let #holder = &mut #initial;));
        let blank = self.marks.statement(Mark::paragraph(&Trivia::default()));
        let mut body = quote!(#(let _runtime = #start();)* #holder #blank #body);
        if self.summaries.has_recursion() {
            let with_deep_stack = self.runtime("with_deep_stack");
            body = quote!(#with_deep_stack(|| { #body }););
        }
        let (mark, allow) =
            (self.marks.attribute(Mark::paragraph(&Trivia::default())), lints::allow(&self.bindings.lints(None)));
        (quote!(#mark #allow fn main() { #body }), globals)
    }

    /// The struct, and its first value if `is_made`.
    fn globals(&mut self, effects: &Effects, is_made: bool) -> (TokenStream, Option<TokenStream>) {
        let (mut fields, mut values, mut all_are_read) = (Vec::new(), Vec::<(_, Code)>::new(), true);
        for (id, var) in self.program.vars.iter() {
            let Storage::Global(initial) = &var.storage else { continue };
            let (mark, name) = (self.marks.attribute(Mark::item(&var.trivia)), ident(self.names.var(id)));
            let ty = self.written_type(&var.ty, var.alias);
            fields.push(quote!(#mark #name: #ty));
            values.extend(is_made.then(|| (name, self.value(initial))));
            all_are_read &= effects.reads.contains(id);
        }
        if fields.is_empty() && self.program.epilogue.is_none() {
            return (TokenStream::new(), None);
        }
        let (mark, allow) =
            (self.marks.attribute(Mark::paragraph(&Trivia::default())), allow_dead_code(!is_made || !all_are_read));
        let epilogue = self.program.epilogue.map(|epilogue| {
            let (mark, name) =
                (self.marks.attribute(Mark::paragraph(&Trivia::default())), ident(self.names.routine(epilogue)));
            let globals = self.summaries.of(epilogue).effects.uses_globals().then(|| quote!(self));
            quote!(#mark impl Drop for Globals { fn drop(&mut self) { #name(#globals); } })
        });
        let (names, values): (Vec<_>, Vec<_>) = values.into_iter().unzip();
        (quote!(#mark #allow struct Globals { #(#fields),* } #epilogue), Some(quote!(Globals { #(#names: #values),* })))
    }
}

fn allow_dead_code(is_needed: bool) -> Option<TokenStream> {
    is_needed.then(|| quote!(#[allow(dead_code)]))
}
