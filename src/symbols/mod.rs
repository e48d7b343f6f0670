//! Everything that a program declares, and each place that names it: for the symbol table and for editors.
//!
//! A front end knows which variable a name is, and records that as it checks. The rest is read off the tree, by [`outline`].

mod outline;

use std::collections::HashMap;

use crate::ir::{Program, Type, VarId};
use crate::source::{Source, Span};
use crate::syntax::{Grammar, Tree};
use outline::Outline;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolKind {
    Variable,
    Constant,
    Parameter,
    Vector,
    List,
    Function,
    Procedure,
    Method,
    Struct,
    Class,
    Alias,
    Field,
}

pub struct Symbol {
    pub name: Span,
    pub kind: SymbolKind,
    /// In the language's words. That of a routine is its result's.
    pub ty: String,
    /// The declaration; of a routine, without the body.
    pub head: Span,
    pub whole: Span,
    /// Where it can be named.
    pub scope: Span,
    /// The routine or the type that it is declared in.
    pub owner: Option<usize>,
    /// It is named after a dot. All the members with one name count as one, since a record may be matched by its fields' names.
    pub is_member: bool,
    pub vars: Vec<VarId>,
}

#[derive(Default)]
pub struct Symbols {
    /// In source order.
    pub all: Vec<Symbol>,
    /// Each name in the source that stands for a symbol, declarations included, in order.
    pub mentions: Vec<(Span, usize)>,
    /// For each member, the first one with its name.
    namesakes: HashMap<usize, usize>,
}

impl Symbols {
    pub fn new(source: &Source, tree: &Tree, grammar: &Grammar, program: &Program) -> Symbols {
        let mut declared: HashMap<Span, (Vec<VarId>, Vec<&str>)> = HashMap::new();
        for (name, var, ty) in &program.naming.declarations {
            let (vars, types) = declared.entry(*name).or_default();
            vars.push(*var);
            types.extend(
                (!types.contains(&ty.as_str()) && program.vars[*var].ty != Type::Unknown).then_some(ty.as_str()),
            );
        }
        let is_variable = |name| declared.contains_key(&name);
        let mut outline = Outline::new(source, tree, grammar.ignores_case, &is_variable);
        let mut of_var = HashMap::new();
        for (number, symbol) in outline.symbols.iter_mut().enumerate() {
            let Some((vars, types)) = declared.get(&symbol.name) else { continue };
            let var = &program.vars[vars[0]];
            symbol.ty = types.join(" | ");
            symbol.kind = match symbol.kind {
                SymbolKind::Parameter | SymbolKind::Constant => symbol.kind,
                _ if var.is_read_only => SymbolKind::Constant,
                _ if symbol.ty.starts_with("List<") => SymbolKind::List,
                _ if matches!(var.ty, Type::Array(_)) => SymbolKind::Vector,
                _ => SymbolKind::Variable,
            };
            if var.is_global() {
                symbol.scope = Span::new(0..source.text.len());
            }
            of_var.extend(vars.iter().map(|&var| (var, number)));
            symbol.vars.clone_from(vars);
        }
        let mut mentions =
            Vec::from_iter(outline.symbols.iter().enumerate().map(|(number, symbol)| (symbol.name, number)));
        mentions.extend(program.naming.uses.iter().filter_map(|(name, var)| Some((*name, *of_var.get(var)?))));
        mentions.extend(program.naming.bare_fields.iter().filter_map(|&name| Some((name, outline.member(name)?))));
        mentions.extend(outline.resolve_uses());
        mentions.retain(|(name, _)| name.start < name.end);
        mentions.sort_by_key(|(name, _)| name.start);
        mentions.dedup_by_key(|(name, _)| name.start);
        let members = outline.symbols.iter().enumerate().filter(|(_, symbol)| symbol.is_member);
        let namesakes = members.filter_map(|(number, symbol)| Some((number, outline.member(symbol.name)?))).collect();
        Symbols { all: outline.symbols, mentions, namesakes }
    }

    /// The mention that `offset` is in, or at the end of.
    pub fn at(&self, offset: u32) -> Option<(Span, usize)> {
        let after = self.mentions.partition_point(|(name, _)| name.start <= offset);
        self.mentions[..after].last().copied().filter(|(name, _)| offset <= name.end)
    }

    /// The same for all the symbols that count as one.
    pub fn identity(&self, symbol: usize) -> usize {
        self.namesakes.get(&symbol).copied().unwrap_or(symbol)
    }

    pub fn mentions_of(&self, symbol: usize) -> impl Iterator<Item = (Span, usize)> {
        self.mentions.iter().copied().filter(move |&(_, other)| self.identity(other) == self.identity(symbol))
    }
}

/// A piece of source on one line.
pub fn on_one_line(text: &str) -> String {
    Vec::from_iter(text.split_whitespace()).join(" ")
}
