//! Types as EnderLang sees them: how they are written, named in messages, and held in the IR.

use std::rc::Rc;

use super::inference::Slot;
use super::lowering::Lowering;
use crate::check::inference::MAX_TYPE_SIZE;
use crate::diagnostics::catalogue::errors;
use crate::ir::{RecordKind, Type};
use crate::syntax::Node;

/// A structure, by the node that defines it.
pub type StructId = u32;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ty {
    Int,
    Float,
    Char,
    Text,
    Bool,
    Set,
    Path,
    Compass,
    Probability,
    Measure,
    Bundle(Rc<Ty>),
    Struct(StructId),
    /// What a procedure gives.
    Void,
    Open(Slot),
    /// Of something that is wrong, or that waits for an open type.
    Unknown,
}

/// Stands for a bundle's element type that was left out, until [`Ty::owned_by`] says whose it is.
pub const OMITTED: Ty = Ty::Open(Slot::MAX);

const NAMES: [(&str, Ty); 10] = [
    ("emerald", Ty::Int),
    ("gold_nugget", Ty::Float),
    ("book", Ty::Char),
    ("book_and_quill", Ty::Text),
    ("redstone_torch", Ty::Bool),
    ("banner_pattern", Ty::Set),
    ("map", Ty::Path),
    ("compass", Ty::Compass),
    ("spidereye", Ty::Probability),
    ("pumpkin", Ty::Measure),
];

impl Ty {
    pub fn bundle_of(element: Ty) -> Ty {
        Ty::Bundle(Rc::new(element))
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Ty::Int | Ty::Float | Ty::Probability | Ty::Measure)
    }

    pub fn is_undecided(&self) -> bool {
        matches!(self, Ty::Open(_) | Ty::Unknown)
    }

    /// Itself, or what it is bundles of.
    pub fn innermost(&self) -> &Ty {
        if let Ty::Bundle(element) = self { element.innermost() } else { self }
    }

    pub fn slot(&self) -> Option<Slot> {
        if let Ty::Open(slot) = self.innermost() { Some(*slot) } else { None }
    }

    /// This type for what `owner` declares, which has an open type of its own.
    pub fn owned_by(&self, owner: Node) -> Ty {
        match self {
            Ty::Bundle(element) => Ty::bundle_of(element.owned_by(owner)),
            _ if *self == OMITTED => Ty::Open(owner.id()),
            _ => self.clone(),
        }
    }

    pub fn depth(&self) -> usize {
        if let Ty::Bundle(element) = self { 1 + element.depth() } else { 0 }
    }
}

/// The sizes that a type is written with, the outermost first.
pub fn written_sizes(ty: Node) -> impl Iterator<Item = Node> {
    std::iter::successors(Some(ty), |ty| ty.optional("element")).filter_map(|ty| ty.optional("size"))
}

impl<'t> Lowering<'_, 't> {
    /// It defines any structure that is written out in it, and ignores the sizes.
    pub fn written_type(&mut self, node: Node<'t>) -> Ty {
        match node.kind() {
            "builtin_type" => {
                let name = node.field("name").kind();
                NAMES.into_iter().find(|(word, _)| *word == name).map_or(Ty::Text, |(_, ty)| ty)
            }
            "bundle_type" if written_sizes(node).nth(MAX_TYPE_SIZE).is_some() => {
                self.refuse(node, errors::type_too_large(MAX_TYPE_SIZE), None).ty
            }
            "bundle_type" => Ty::bundle_of(node.optional("element").map_or(OMITTED, |inner| self.written_type(inner))),
            "structure_definition" => self.structure_definition(node),
            _ => self.named_structure(node.field("name")),
        }
    }

    pub fn ir_type(&mut self, ty: &Ty) -> Type {
        match self.memory.resolve(ty) {
            Ty::Int => Type::Int64,
            Ty::Float | Ty::Probability => Type::Float,
            Ty::Char => Type::Char,
            Ty::Text | Ty::Path => Type::Text,
            Ty::Bool => Type::Bool,
            Ty::Set => Type::set_of(self.memory.set_element.clone().unwrap_or(Type::Text)),
            Ty::Compass => Type::named_record("Compass", RecordKind::Pair, [("x", Type::Float), ("y", Type::Float)]),
            Ty::Measure => {
                Type::named_record("Pumpkin", RecordKind::Spelled, [("value", Type::Float), ("spelling", Type::Text)])
            }
            bundle @ Ty::Bundle(_) => {
                (0..bundle.depth()).fold(self.ir_type(bundle.innermost()), |ty, _| Type::array_of(ty))
            }
            Ty::Struct(id) => self.record(id),
            Ty::Void => Type::Nothing,
            Ty::Open(_) | Ty::Unknown => Type::Unknown,
        }
    }

    /// As its author would write it.
    pub fn describe(&mut self, ty: &Ty) -> String {
        match self.memory.resolve(ty) {
            Ty::Bundle(element) if element.is_undecided() => "bundle[…]".to_owned(),
            Ty::Bundle(element) => format!("bundle[…] {}", self.describe(&element)),
            Ty::Struct(id) => {
                format!("structure {}", self.memory.structure(id).and_then(|it| it.name).unwrap_or("{…}"))
            }
            simple => NAMES.into_iter().find(|(_, ty)| *ty == simple).map_or("…", |(word, _)| word).to_owned(),
        }
    }
}
