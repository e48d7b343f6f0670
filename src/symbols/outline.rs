//! The declarations in a tree, and the uses of routines, types and members. The five grammars name these nodes alike.

use std::collections::HashMap;

use super::{Symbol, SymbolKind, on_one_line};
use crate::source::{Source, Span};
use crate::syntax::{Node, Tree};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Namespace {
    Routines,
    Types,
    Members,
    /// Those of the routine with this symbol.
    Parameters(usize),
}

pub struct Outline<'t> {
    source: &'t Source,
    ignores_case: bool,
    is_variable: &'t dyn Fn(Span) -> bool,
    pub symbols: Vec<Symbol>,
    by_name: HashMap<(Namespace, String), Vec<usize>>,
    uses: Vec<(Namespace, Span)>,
    /// A routine's name in a call, and that of an argument.
    named_arguments: Vec<(Span, Span)>,
}

/// What is around a node.
#[derive(Clone, Copy)]
struct Context {
    scope: Span,
    owner: Option<usize>,
    in_record: bool,
    in_prototypes: bool,
}

impl<'t> Outline<'t> {
    /// A variable's kind and type are left for the caller to fill in.
    pub fn new(
        source: &'t Source,
        tree: &Tree,
        ignores_case: bool,
        is_variable: &'t dyn Fn(Span) -> bool,
    ) -> Outline<'t> {
        let (symbols, by_name, uses, named_arguments) = Default::default();
        let mut outline = Outline { source, ignores_case, is_variable, symbols, by_name, uses, named_arguments };
        let scope = Span::new(0..source.text.len());
        outline.visit(tree.root(), Context { scope, owner: None, in_record: false, in_prototypes: false });
        outline
    }

    fn key(&self, namespace: Namespace, name: Span) -> (Namespace, String) {
        let word = self.source.slice(name).trim_start_matches('$');
        (namespace, if self.ignores_case { word.to_lowercase() } else { word.to_owned() })
    }

    fn visit(&mut self, node: Node, around: Context) {
        let mut inside = around;
        if let Some((name, kind)) = declared_by(node, around) {
            inside.owner = self.declare(name, kind, node, around).or(around.owner);
        }
        match node.kind() {
            "block" | "for_statement" | "routine" | "function" | "method" => {
                (inside.scope, inside.in_record) = (node.span(), false)
            }
            "record_type" => inside.in_record = true,
            "prototypes" => inside.in_prototypes = true,
            "call" => {
                let labels =
                    node.fields("argument").filter(|it| it.kind() == "argument").filter_map(|it| it.optional("name"));
                self.named_arguments.extend(labels.map(|label| (node.field("name").span(), label.span())));
            }
            _ => {}
        }
        for child in node.children() {
            match child.kind() {
                "identifier" | "variable" | "constant" | "type_name" if child.children().next().is_none() => {
                    self.name(child, node, inside)
                }
                _ => self.visit(child, inside),
            }
        }
    }

    fn name(&mut self, name: Node, parent: Node, context: Context) {
        if self.symbols.last().is_some_and(|last| last.name == name.span()) {
            return;
        }
        let is_variable = (self.is_variable)(name.span());
        let declared = match (parent.kind(), name.role()) {
            ("parameter" | "typed_name", _) if is_variable => Some(SymbolKind::Parameter),
            _ if is_variable && parent.starts_with("const") => Some(SymbolKind::Constant),
            _ if is_variable => Some(SymbolKind::Variable),
            ("field_declaration" | "field", "name") => Some(SymbolKind::Field),
            ("typed_name", "name") if context.in_record => Some(SymbolKind::Field),
            _ => None,
        };
        if let Some(kind) = declared {
            self.declare(name, kind, parent, context);
            return;
        }
        let namespace = match (parent.kind(), name.role()) {
            ("call" | "routine", "name") => Namespace::Routines,
            ("header", "name") if context.in_prototypes => Namespace::Routines,
            ("field_expression", "field" | "name")
            | ("field_value" | "member_expression" | "method_call", "name")
            | ("entry", "key") => Namespace::Members,
            ("structure_type" | "new" | "parameter", "name") | ("with_statement" | "size_of", "subject") => {
                Namespace::Types
            }
            _ if name.kind() == "type_name" => Namespace::Types,
            _ => return,
        };
        self.uses.push((namespace, name.span()));
    }

    fn declare(&mut self, name: Node, kind: SymbolKind, node: Node, context: Context) -> Option<usize> {
        // A repair made it up.
        (self.source.slice(name.span()) == name.text()).then_some(())?;
        let is_member = kind == SymbolKind::Field || node.kind() == "method";
        let namespace = match kind {
            _ if is_member => Some(Namespace::Members),
            SymbolKind::Function | SymbolKind::Procedure | SymbolKind::Method => Some(Namespace::Routines),
            SymbolKind::Struct | SymbolKind::Class | SymbolKind::Alias => Some(Namespace::Types),
            SymbolKind::Parameter => context.owner.map(Namespace::Parameters),
            _ => None,
        };
        if let Some(namespace) = namespace {
            self.by_name.entry(self.key(namespace, name.span())).or_default().push(self.symbols.len());
        }
        let header = node.optional("header").unwrap_or(node);
        let written = header
            .optional("result")
            .or(header.optional("type"))
            .or(header.tokens().find(|word| word.kind() == "void"));
        let whole = node.span();
        let head = Span { end: node.optional("body").map_or(whole.end, |body| body.span().start), ..whole };
        let is_variable = matches!(namespace, None | Some(Namespace::Parameters(_)));
        let scope = Span { start: if is_variable { name.span().end } else { context.scope.start }, ..context.scope };
        let ty = written.map(|ty| on_one_line(ty.text())).unwrap_or_default();
        self.symbols.push(Symbol {
            name: name.span(),
            kind,
            ty,
            head,
            whole,
            scope,
            owner: context.owner,
            is_member,
            vars: Vec::new(),
        });
        Some(self.symbols.len() - 1)
    }

    /// The innermost declaration around `name`, or else the first anywhere.
    fn find(&self, namespace: Namespace, name: Span) -> Option<usize> {
        let declared = self.by_name.get(&self.key(namespace, name))?;
        let scope = |number: &&usize| self.symbols[**number].scope;
        let around = declared.iter().filter(|it| scope(it).start <= name.start && name.end <= scope(it).end);
        around.min_by_key(|it| scope(it).range().len()).or(declared.first()).copied()
    }

    pub fn member(&self, name: Span) -> Option<usize> {
        self.by_name.get(&self.key(Namespace::Members, name))?.first().copied()
    }

    pub fn resolve_uses(&self) -> impl Iterator<Item = (Span, usize)> {
        let parameter = |&(routine, label): &(Span, Span)| {
            Some((Namespace::Parameters(self.find(Namespace::Routines, routine)?), label))
        };
        let uses = self.uses.iter().copied().chain(self.named_arguments.iter().filter_map(parameter));
        uses.filter_map(|(namespace, name)| {
            Some((name, if namespace == Namespace::Members { self.member(name) } else { self.find(namespace, name) }?))
        })
    }
}

/// The routine or the type that `node` declares.
fn declared_by<'t>(node: Node<'t>, context: Context) -> Option<(Node<'t>, SymbolKind)> {
    let header = node.optional("header").unwrap_or(node);
    let kind = match node.kind() {
        "routine" if node.optional("body").is_none() || context.in_prototypes => return None,
        "routine" if header.optional("result").is_some() => SymbolKind::Function,
        "routine" if node.starts_with("void") => SymbolKind::Method,
        "routine" => SymbolKind::Procedure,
        "function" => SymbolKind::Function,
        "method" => SymbolKind::Method,
        "struct_declaration" | "structure_definition" => SymbolKind::Struct,
        "class" => SymbolKind::Class,
        "type_declaration" | "alias" => SymbolKind::Alias,
        _ => return None,
    };
    Some((header.optional("name")?, kind))
}
