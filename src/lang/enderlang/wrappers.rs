//! The wrappers. Each checks or converts what it holds, and leaves no trace of its own.

use super::conversions::to_float;
use super::lowering::{Form, Lowering, Typed, Wanted};
use super::operators::{arithmetic, sign_of};
use super::types::Ty;
use crate::check::nodes::concat;
use crate::diagnostics::catalogue::{errors, terms};
use crate::ir::Expr;
use crate::syntax::Node;

/// The wrappers that are ordinary names except before a parenthesis.
pub const UNRESERVED: [&str; 3] = ["sword", "fishing_rod", "redstone_dust"];

/// What a wrapper holds.
#[derive(Clone, Copy)]
pub enum Content<'t> {
    /// The `e` of `W(e)`.
    Whole(Node<'t>),
    /// The operation of `a W(op b)`.
    Infix(Node<'t>),
}

/// Arithmetic on numbers that may yet be done in integers or in floats.
enum Pending<'t> {
    Done(Typed),
    Unary(Node<'t>, Box<Pending<'t>>),
    Binary(Node<'t>, Box<[Pending<'t>; 2]>),
}

impl Pending<'_> {
    fn is_number(&self) -> bool {
        if let Pending::Done(value) = self { value.ty.is_number() } else { true }
    }
}

impl<'t> Lowering<'_, 't> {
    pub fn wrapper(&mut self, node: Node<'t>, name: &str, content: Content<'t>, wanted: Wanted) -> Typed {
        let (swords, cauldrons) = (self.swords, self.cauldrons);
        self.swords += usize::from(name == "sword");
        self.cauldrons += usize::from(name == "cauldron");
        let value = match (name, content) {
            ("dispenser", Content::Whole(inner)) => return self.conversion(node, inner, wanted),
            ("fishing_rod", _) => self.joined(node, content),
            ("splash_potion" | "cauldron", _) => {
                let pending = self.pending(content);
                self.finish(pending, true)
            }
            ("campfire" | "firework_star", _) => self.content(content, Wanted::Stored(&Ty::Set)),
            ("hopper" | "comparator" | "observer" | "book_shelf" | "minecart" | "armor_stand", _) => {
                self.content(content, wanted)
            }
            _ => self.content(content, Wanted::Nothing),
        };
        (self.swords, self.cauldrons) = (swords, cauldrons);
        let value = Typed { expr: Expr { span: node.span(), ..value.expr }, ..value };

        let needed = match (name, &value.ty) {
            (_, ty) if ty.is_undecided() => None,
            ("sword" | "cauldron", ty) if !ty.is_number() => Some(terms::a_number()),
            ("minecart", ty) if !matches!(ty, Ty::Bundle(_)) => Some(terms::quoted("bundle")),
            ("armor_stand", ty) if !matches!(ty, Ty::Struct(_)) => Some(terms::quoted("structure")),
            _ => None,
        };
        if let Some(needed) = needed {
            let error = errors::wrong_kind(name, needed, self.describe(&value.ty));
            return self.refuse(node, error, None);
        }
        match name {
            "hopper" | "comparator" | "observer" => value,
            "diamond" | "sword" => self.explicit(node, value, &Ty::Int),
            "splash_potion" | "cauldron" => self.explicit(node, value, &Ty::Float),
            "name_tag" => self.explicit(node, value, &Ty::Char),
            "sign" => self.explicit(node, value, &Ty::Text),
            "book_item" => self.explicit(node, value, &Ty::Path),
            "redstone_dust" => Typed::new(self.require(value, &Ty::Bool), Ty::Bool),
            "campfire" | "firework_star" => Typed::new(self.require(value, &Ty::Set), Ty::Set),
            _ => Typed { form: Form::Other, ..value },
        }
    }

    /// A cast, `smithing_table` or `dispenser` of `inner`.
    pub fn conversion(&mut self, node: Node<'t>, inner: Node<'t>, wanted: Wanted) -> Typed {
        let written = node.optional("type").map(|ty| self.written_type(ty).owned_by(node));
        let value = match &written {
            Some(ty @ (Ty::Set | Ty::Bundle(_) | Ty::Struct(_))) => self.destined(inner, ty),
            _ => self.value(inner, Wanted::Nothing),
        };
        let target = match (written, wanted) {
            (Some(written), _) => written,
            (_, Wanted::Stored(destination)) => destination.clone(),
            _ if value.ty.is_undecided() => Ty::Unknown,
            _ => self.usual_target(&value.ty),
        };
        self.explicit(node, value, &target)
    }

    fn content(&mut self, content: Content<'t>, wanted: Wanted) -> Typed {
        match content {
            Content::Whole(node) => self.value(node, wanted),
            Content::Infix(node) => self.binary_expression(node),
        }
    }

    /// Each `+` of the top chain joins texts, whatever its operands are.
    fn joined(&mut self, node: Node, content: Content<'t>) -> Typed {
        let pieces = match content {
            Content::Infix(sum) if sign_of(sum) == "+" => vec![sum.field("left"), sum.field("right")],
            Content::Infix(other) => return Typed::new(self.binary_expression(other).expr.shown(), Ty::Text),
            Content::Whole(mut chain) => {
                let mut pieces = Vec::new();
                while chain.kind() == "binary_expression" && sign_of(chain) == "+" {
                    pieces.push(chain.field("right"));
                    chain = chain.field("left");
                }
                pieces.into_iter().chain([chain]).rev().collect()
            }
        };
        let wanted = if pieces.len() > 1 { Wanted::Operand } else { Wanted::Nothing };
        Typed::new(concat(node, pieces.into_iter().map(|piece| self.value(piece, wanted).expr).collect()), Ty::Text)
    }

    fn pending(&mut self, content: Content<'t>) -> Pending<'t> {
        let (Content::Whole(node) | Content::Infix(node)) = content;
        let is_binary = node.kind() == "binary_expression" || matches!(content, Content::Infix(_));
        match node.kind() {
            "parenthesized" => self.pending(Content::Whole(node.field("value"))),
            "unary_expression" if sign_of(node) != "!" => match self.pending(Content::Whole(node.field("operand"))) {
                operand if operand.is_number() => Pending::Unary(node, Box::new(operand)),
                operand => Pending::Done(self.finish(Pending::Unary(node, Box::new(operand)), false)),
            },
            _ if is_binary && arithmetic(sign_of(node), true).is_some() => {
                let sides = Box::new(["left", "right"].map(|side| self.pending(Content::Whole(node.field(side)))));
                let are_numbers = sides.iter().all(Pending::is_number);
                let operation = Pending::Binary(node, sides);
                if are_numbers { operation } else { Pending::Done(self.finish(operation, false)) }
            }
            _ => Pending::Done(self.content(content, Wanted::Operand)),
        }
    }

    fn finish(&mut self, pending: Pending<'t>, in_floats: bool) -> Typed {
        let mut operand = |pending| match self.finish(pending, in_floats) {
            number if in_floats => Typed::new(to_float(number), Ty::Float),
            other => other,
        };
        match pending {
            Pending::Done(value) => value,
            Pending::Unary(node, inner) => {
                let inner = operand(*inner);
                self.unary(node, inner)
            }
            Pending::Binary(node, sides) => {
                let [left, right] = sides.map(operand);
                self.binary(node, left, right)
            }
        }
    }
}
