//! `anvil`: which conversions happen by themselves, and how.

use super::conversions::is_possible;
use super::lowering::Lowering;
use super::types::{OMITTED, Ty};
use crate::diagnostics::catalogue::errors;
use crate::syntax::Node;

#[derive(Clone, PartialEq)]
pub struct Anvil {
    from: Ty,
    to: Ty,
    pub mode: Mode,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Truncate,
    Round,
    /// What would fault gives the default.
    Safe,
}

const SPANISH_NAMES: [(&str, Ty); 7] = [
    ("entero", Ty::Int),
    ("número", Ty::Int),
    ("numero", Ty::Int),
    ("flotante", Ty::Float),
    ("texto", Ty::Text),
    ("caracter", Ty::Char),
    ("booleano", Ty::Bool),
];

fn is_simple(ty: Node) -> bool {
    ty.kind() == "builtin_type" || SPANISH_NAMES.iter().any(|(name, _)| *name == ty.text())
}

impl<'t> Lowering<'_, 't> {
    /// They hold before their place too. One that names a structure has to wait for the next pass.
    pub fn collect_anvils(&mut self) {
        for node in self.walk.tree.nodes().filter(|node| node.kind() == "anvil" && node.children().next().is_some()) {
            if is_simple(node.field("from")) && is_simple(node.field("to")) {
                let anvil = self.written_anvil(node);
                self.memory.anvils.extend(is_possible(&anvil.from, &anvil.to).then_some((node.id(), anvil)));
            }
        }
    }

    pub fn anvil(&mut self, node: Node<'t>) {
        let anvil = self.written_anvil(node);
        if is_possible(&anvil.from, &anvil.to) {
            self.memory.pass.is_stale |= self.memory.anvils.insert(node.id(), anvil.clone()) != Some(anvil);
        } else if anvil.from != Ty::Unknown && anvil.to != Ty::Unknown {
            let error = errors::no_conversion(
                self.describe(&anvil.from.owned_by(node)),
                self.describe(&anvil.to.owned_by(node)),
            );
            self.walk.report(error.at(node.span()));
        }
    }

    fn written_anvil(&mut self, node: Node<'t>) -> Anvil {
        let mode = match node.optional("mode").map(Node::kind) {
            Some("round") => Mode::Round,
            Some("safe") => Mode::Safe,
            _ => Mode::Truncate,
        };
        Anvil { from: self.anvil_type(node.field("from")), to: self.anvil_type(node.field("to")), mode }
    }

    fn anvil_type(&mut self, node: Node<'t>) -> Ty {
        if node.kind() != "type_name" {
            return self.written_type(node);
        }
        SPANISH_NAMES.into_iter().find(|(name, _)| *name == node.text()).map(|(_, ty)| ty).unwrap_or_else(|| {
            let help = self.walk.names.suggest(node.text(), SPANISH_NAMES.iter().map(|(name, _)| *name));
            self.refuse(node, errors::unknown_type(node.text()), help).ty
        })
    }

    /// The first one for a pair. Toward another number, a `spidereye` or a `pumpkin` is also a `gold_nugget`.
    pub fn anvil_for(&self, from: &Ty, to: &Ty) -> Option<&Anvil> {
        let find = |from: &Ty| self.memory.anvils.values().find(|anvil| covers(&anvil.from, from) && anvil.to == *to);
        find(from)
            .or_else(|| find(&Ty::Float).filter(|_| matches!(from, Ty::Probability | Ty::Measure) && to.is_number()))
    }

    /// What `smithing_table` converts to when its result is not stored.
    pub fn usual_target(&self, from: &Ty) -> Ty {
        match self.memory.anvils.values().find(|anvil| covers(&anvil.from, from)) {
            Some(anvil) if anvil.to == anvil.from => from.clone(),
            Some(anvil) => anvil.to.clone(),
            None if *from == Ty::Int => Ty::Float,
            None if from.is_number() || *from == Ty::Char => Ty::Int,
            None => from.clone(),
        }
    }
}

/// A bundle that is written without an element type stands for any.
pub fn covers(written: &Ty, ty: &Ty) -> bool {
    match (written, ty) {
        (Ty::Bundle(written), Ty::Bundle(element)) => covers(written, element),
        _ => written == ty || *written == OMITTED,
    }
}
