//! Types as they are written, and as they are named in messages.

use std::collections::HashSet;

use super::lexicon::{FILE_WORDS, TYPE_KEYWORDS};
use super::lowering::Lowering;
use crate::check::inference::{Constraint, MAX_TYPE_SIZE, Site, size};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Alias, AliasId, Field, Trivia, Type};
use crate::syntax::{MAX_DEPTH, Node};

/// A written type. `cofre`, `inventario` and a bare `shulker` leave their contents to be inferred.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Exact(Type, Option<AliasId>),
    AnyArray,
    AnySet,
    AnyRecord,
}

pub const UNKNOWN_SHAPE: Shape = Shape::Exact(Type::Unknown, None);

impl Shape {
    pub fn is_exact(&self) -> bool {
        matches!(self, Shape::Exact(..))
    }

    pub fn alias(&self) -> Option<AliasId> {
        match self {
            Shape::Exact(_, alias) => *alias,
            _ => None,
        }
    }

    /// Its type, with nothing known of the contents.
    pub fn vaguely(&self) -> Type {
        match self {
            Shape::Exact(ty, _) => ty.clone(),
            Shape::AnyArray => Type::array_of(Type::Unknown),
            Shape::AnySet => Type::set_of(Type::Unknown),
            Shape::AnyRecord => Type::Unknown,
        }
    }

    /// Whether `ty` is one of the types that an inexact shape stands for.
    pub fn covers(&self, ty: &Type) -> bool {
        matches!(
            (self, ty),
            (Shape::AnyArray, Type::Array(_)) | (Shape::AnySet, Type::Set(_)) | (Shape::AnyRecord, Type::Record(_))
        )
    }

    pub fn agrees_with(&self, other: &Shape) -> bool {
        match (self, other) {
            (Shape::Exact(Type::Unknown, _), _) | (_, Shape::Exact(Type::Unknown, _)) => true,
            (Shape::Exact(a, _), Shape::Exact(b, _)) => a == b,
            _ => self == other,
        }
    }
}

impl<'t> Lowering<'_, 't> {
    /// Top-level types are visible everywhere, so they are all worked out before anything else.
    pub fn declare_top_level_types(&mut self, items: impl Iterator<Item = Node<'t>>) {
        let declarations: Vec<Node> = items.filter(|item| item.kind() == "type_declaration").collect();
        for &declaration in &declarations {
            let name = declaration.field("name");
            let first = *self.top_level_types.entry(name.text()).or_insert(declaration);
            if first.id() != declaration.id() {
                self.report_duplicate(name, first.field("name").span());
            }
        }
        for declaration in declarations {
            self.declared_shape(declaration);
        }
    }

    /// What `name => type` means.
    pub fn declared_shape(&mut self, declaration: Node<'t>) -> Shape {
        let name = declaration.field("name");
        match self.shapes.get(&declaration.id()) {
            Some(Some(shape)) => return shape.clone(),
            Some(None) => self.report(errors::circular_type(name.text()).at(name.span())),
            None if self.depth > MAX_DEPTH => self.report(errors::nested_too_deep(MAX_DEPTH).at(name.span())),
            None => {
                if FILE_WORDS.contains(&name.text()) {
                    self.report(errors::operator_as_type(name.text()).at(name.span()));
                }
                self.shapes.insert(declaration.id(), None);
                let shape = match self.nested(|this| this.shape(declaration.field("type"))) {
                    _ if declaration.is_damaged() => UNKNOWN_SHAPE,
                    Shape::Exact(ty, _) => {
                        self.aliases.push(Alias {
                            name: name.text().into(),
                            ty: ty.clone(),
                            trivia: Trivia::default(),
                        });
                        Shape::Exact(ty, Some(AliasId(self.aliases.len() as u32 - 1)))
                    }
                    inexact => inexact,
                };
                self.shapes.insert(declaration.id(), Some(shape.clone()));
                return shape;
            }
        }
        UNKNOWN_SHAPE
    }

    pub fn type_named(&self, name: &str) -> Option<Node<'t>> {
        self.frame.types.get(name).or_else(|| self.top_level_types.get(name)).copied()
    }

    pub fn shape(&mut self, node: Node<'t>) -> Shape {
        let ty = match (node.kind(), node.text()) {
            ("record_type", _) => self.record_type(node),
            ("builtin_type", "cofre") => return Shape::AnyArray,
            ("builtin_type", "inventario") => return Shape::AnySet,
            ("builtin_type", "shulker") => return Shape::AnyRecord,
            ("builtin_type", "coord") => Type::Int64,
            ("builtin_type", "exactcoord") => Type::Float,
            ("builtin_type", "pluma") => Type::Char,
            ("builtin_type", "libro") => Type::Text,
            ("builtin_type", "lampara") => Type::Bool,
            ("builtin_type", "librero") => Type::File,
            ("builtin_type", _) => Type::Temperature,
            (_, name) => match self.type_named(name) {
                Some(declaration) => return self.declared_shape(declaration),
                None => {
                    let declared = self.frame.types.names().chain(self.top_level_types.keys().copied());
                    let help = self.names.suggest(name, declared.chain(TYPE_KEYWORDS));
                    self.report_unknown(node, errors::unknown_type(name), help);
                    Type::Unknown
                }
            },
        };
        Shape::Exact(ty, None)
    }

    fn record_type(&mut self, node: Node<'t>) -> Type {
        let mut fields = Vec::new();
        for (name, shape) in self.typed_names(node.optional("fields")) {
            // A field's contents are inferred once, whichever routine uses the type.
            let ty = self.instantiate(&shape, Site { instance: 0, node: name.id() });
            fields.push(Field { name: Some(name.text().into()), ty });
        }
        self.within_size(Type::record_of(fields), node)
    }

    /// Parameters or fields. A name without a type has that of the one before.
    pub fn typed_names(&mut self, list: Option<Node<'t>>) -> Vec<(Node<'t>, Shape)> {
        let mut shape = UNKNOWN_SHAPE;
        let mut typed = Vec::new();
        for entry in list.into_iter().flat_map(Node::children) {
            if let Some(ty) = entry.optional("type") {
                shape = self.shape(ty);
            }
            typed.push((entry.field("name"), shape.clone()));
        }
        self.check_distinct(typed.iter().map(|(name, _)| *name));
        typed
    }

    pub fn check_distinct(&mut self, names: impl Iterator<Item = Node<'t>> + Clone) -> bool {
        let mut seen = HashSet::new();
        let Some(repeat) = names.clone().find(|name| !seen.insert(name.text())) else { return true };
        let first = names.into_iter().find(|name| name.text() == repeat.text()).unwrap_or(repeat);
        self.report_duplicate(repeat, first.span());
        false
    }

    /// The type that `shape` has at `site`, as far as it is known.
    pub fn instantiate(&mut self, shape: &Shape, site: Site) -> Type {
        let inference = &mut self.memory.inference;
        match shape {
            Shape::Exact(ty, _) => inference.resolve(ty),
            Shape::AnyArray => Type::array_of(inference.at(site, Constraint::Any)),
            Shape::AnySet => Type::set_of(inference.at(site, Constraint::SetElement)),
            Shape::AnyRecord => inference.at(site, Constraint::Record),
        }
    }

    pub fn within_size(&mut self, ty: Type, node: Node) -> Type {
        if size(&ty) < MAX_TYPE_SIZE {
            return ty;
        }
        self.report(errors::type_too_large(MAX_TYPE_SIZE).at(node.span()).with_help(hints::use_an_array()));
        Type::Unknown
    }

    pub fn describe_shape(&self, shape: &Shape) -> String {
        if *shape == Shape::AnyRecord { "shulker".to_owned() } else { self.describe(&shape.vaguely()) }
    }

    /// A type as a CraftCode programmer would write it, with its contents in their literal's brackets.
    pub fn describe(&self, ty: &Type) -> String {
        let keyword = match ty {
            Type::Int64 => "coord",
            Type::Float => "exactcoord",
            Type::Bool => "lampara",
            Type::Char => "pluma",
            Type::Text => "libro",
            Type::Temperature => "temperatura",
            Type::File => "librero",

            Type::Array(element) if element.is_undecided() => "cofre",
            Type::Set(element) if element.is_undecided() => "inventario",
            Type::Array(element) => return format!("cofre [{}]", self.describe(element)),
            Type::Set(element) => return format!("inventario {{: {} :}}", self.describe(element)),
            Type::Record(record) => {
                if let Some(alias) = self.aliases.iter().find(|alias| alias.ty == *ty) {
                    return alias.name.clone();
                }
                let describe = |field: &Field| match &field.name {
                    Some(name) => format!("{} {name}", self.describe(&field.ty)),
                    None => self.describe(&field.ty),
                };
                let fields: Vec<String> = record.fields.iter().map(describe).collect();
                return format!("shulker {{* {} *}}", fields.join(", ")).replace("  ", " ");
            }
            Type::Nothing | Type::Open(_) | Type::Unknown => "…",
            _ => unreachable!("CraftCode has no {ty:?}"),
        };
        keyword.to_owned()
    }
}
