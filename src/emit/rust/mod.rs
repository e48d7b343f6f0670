//! The Rust back end.
//!
//! The program is built as tokens and laid out by prettyplease. Comments, blank lines and source
//! lines travel through that as [marks](layout). The [runtime] follows as text, cut to what is used.

mod bindings;
mod code;
mod comparison_traits;
mod comparisons;
mod expressions;
mod items;
mod layout;
mod lints;
mod loops;
mod operations;
mod pointers;
mod proven;
mod records;
mod runtime;
mod shared;
mod statements;
mod typing;

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::LazyLock;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::library::Library;
use super::listing::one_line;
use super::names::{Names, Rules};
use super::{Generated, Options, Purpose};
use crate::ir::analysis::effects::Summaries;
use crate::ir::rewrite::{self, Abilities, steps};
use crate::ir::{Access, AliasId, Membership, Program, Type, VarId, visit_exprs};
use bindings::Bindings;
use layout::{MARKER, Marks};
use typing::Counters;

pub fn emit(mut program: Program, options: &Options) -> Generated {
    let prepare = if options.purpose == Purpose::Release { rewrite::prepare_tuned } else { rewrite::prepare };
    let summaries = prepare(&mut program, &ABILITIES);
    program.for_each_body(|body, _| steps::inline_steps(body, |_| true));
    rewrite::mark_last_uses(&mut program);
    let bindings = Bindings::new(&mut program);
    let names = Names::new(&program, &RULES);

    let class = |id| match program.routine(id).membership? {
        Membership::Constructor(cell) => Some((program.cell(cell).clone(), summaries.of(id).is_reachable)),
        _ => None,
    };
    let mut emitter = Emitter {
        program: &program,
        summaries: &summaries,
        names: &names,
        taken: names.all().collect(),
        mentioned: mentioned_variables(&program),
        classes: program.routine_ids().filter_map(class).collect(),
        bindings,
        counters: Counters::new(&program),
        library: runtime::library(program.notation, options.purpose),
        marks: Marks::default(),
        used: Used::default(),
        exits: Vec::new(),
        in_main: false,
        is_release: options.purpose == Purpose::Release,
    };
    let items = emitter.items();

    let header = [
        one_line(&format!("//! {}", options.headline(&program))),
        "//! Build: rustc -O -C overflow-checks prog.rs".into(),
    ];
    runtime::complete(emitter.marks.listing(header, items), &emitter.used.runtime, &emitter.library, &program, options)
}

struct Emitter<'a> {
    program: &'a Program,
    summaries: &'a Summaries,
    names: &'a Names,
    /// The program's own names, which hide the runtime's.
    taken: HashSet<&'a str>,
    mentioned: HashSet<VarId>,
    /// The records that have a constructor, and whether the program can get to it.
    classes: HashMap<Type, bool>,
    bindings: Bindings,
    counters: Counters,
    library: Library,
    marks: Marks,
    used: Used,
    /// The loops and labelled blocks around the statement being written.
    exits: Vec<loops::Exit>,
    in_main: bool,
    is_release: bool,
}

/// What the code written so far refers to.
#[derive(Default)]
struct Used {
    runtime: BTreeSet<&'static str>,
    /// Whether something of the runtime is named without its module.
    runtime_imports: bool,
    aliases: HashSet<AliasId>,
    built_records: HashSet<Type>,
    shown_records: HashSet<Type>,
    defaulted_records: HashSet<Type>,
    duplicated_records: HashSet<Type>,
    ordered_records: HashSet<Type>,
    compared_records: HashSet<Type>,
    read_fields: HashSet<(Type, usize)>,
}

impl Emitter<'_> {
    /// Refers to an item of the runtime.
    fn runtime(&mut self, name: &'static str) -> TokenStream {
        self.used.runtime.insert(name);
        let item = ident(name);
        if self.taken.contains(name) {
            return quote!(runtime::#item);
        }
        self.used.runtime_imports = true;
        quote!(#item)
    }

    fn ty(&mut self, ty: &Type) -> TokenStream {
        let element = ty.element().map(|element| self.ty(element));
        if let Type::Set(element) = ty {
            self.need_order(element);
        }
        match ty {
            Type::Int64 => quote!(i64),
            Type::Int32 => quote!(i32),
            Type::Float => quote!(f64),
            Type::Bool => quote!(bool),
            Type::Fate => self.runtime("Fate"),
            Type::Char => quote!(char),
            Type::Text => self.runtime("Text"),
            Type::Temperature => self.runtime("Temperature"),
            Type::File => self.runtime("File"),
            Type::Mixed => self.runtime("Mixed"),
            Type::Dynamic => self.runtime("Dynamic"),
            Type::Pointer(cell) => {
                let (pointer, content) = (self.runtime("Ref"), self.ty(self.program.cell(*cell)));
                quote!(#pointer<#content>)
            }
            Type::Boxed(kind) => {
                let (boxed, content) = (self.runtime("Boxed"), self.ty(&self.program.boxes[kind.0 as usize]));
                quote!(#boxed<#content>)
            }
            Type::Array(_) => quote!(Vec<#element>),
            Type::Flat(_, length) => quote!([#element; #length]),
            Type::Shared(_) | Type::Set(_) => {
                let collection = self.runtime(if ty.is_shared() { "Shared" } else { "BTreeSet" });
                quote!(#collection<#element>)
            }
            Type::Record(_) => {
                let name = ident(&self.names.record(ty).name);
                quote!(#name)
            }
            Type::Nothing | Type::Open(_) | Type::Unknown => unreachable!("no value has the type {ty:?}"),
        }
    }

    /// A type, under the name that the author used for it.
    fn written_type(&mut self, ty: &Type, alias: Option<AliasId>) -> TokenStream {
        let Some(alias) = alias else { return self.ty(ty) };
        self.used.aliases.insert(alias);
        let name = ident(self.names.alias(alias));
        quote!(#name)
    }

    /// The type of a read-only view of a value.
    fn borrowed_type(&mut self, ty: &Type, alias: Option<AliasId>) -> TokenStream {
        let Type::Array(element) = ty else {
            let owned = self.written_type(ty, alias);
            return quote!(&#owned);
        };
        let element = self.ty(element);
        quote!(&[#element])
    }

    fn lent_type(&mut self, ty: &Type, alias: Option<AliasId>, access: Access) -> TokenStream {
        let (Type::Array(element), Access::Elements) = (ty, access) else {
            let whole = self.written_type(ty, alias);
            return quote!(&mut #whole);
        };
        let element = self.ty(element);
        quote!(&mut [#element])
    }
}

fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

fn mentioned_variables(program: &Program) -> HashSet<VarId> {
    let mut mentioned = HashSet::new();
    program.bodies().for_each(|body| visit_exprs(body, &mut |expr| mentioned.extend(expr.var())));
    for value in program.vars.iter().filter_map(|(_, var)| var.initial_value()) {
        value.visit(&mut |expr| mentioned.extend(expr.var()));
    }
    mentioned
}

const ABILITIES: Abilities =
    Abilities { keeps_order: true, has_ownership: true, has_rich_constants: true, unrolls_recursion: false };

const RULES: Rules = Rules {
    is_reserved,
    is_reserved_for_routines,
    spell,
    can_redeclare: true,
    globals_are_fields: true,
    has_methods: true,
};

/// A trait of the prelude could take a method's call.
fn is_reserved_for_routines(name: &str) -> bool {
    "clone clone_from clone_into to_owned to_string into try_into drop eq ne literal"
        .split(' ')
        .any(|word| word == name)
}

fn is_reserved(name: &str) -> bool {
    // The keywords of every edition; then what the generated code names, or a pattern would match.
    const WORDS: &str = "abstract as async await become box break const continue crate do dyn else enum extern false \
        final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self Self static \
        struct super trait true try type typeof unsafe unsized use virtual where while yield \
        main g Globals Text Fate Mixed Dynamic Ref File Temperature Scale Shared Show Vec String Option Some None Ok Err Default Drop PartialEq PartialOrd Eq Ord std";
    static RESERVED: LazyLock<HashSet<&str>> = LazyLock::new(|| WORDS.split(' ').collect());
    RESERVED.contains(name)
}

fn spell(letter: char) -> String {
    let is_allowed = unicode_ident::is_xid_start(letter) || letter.is_ascii();
    if is_allowed && letter != MARKER { letter.to_string() } else { format!("u{:x}", letter as u32) }
}
