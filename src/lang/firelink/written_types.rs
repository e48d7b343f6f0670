//! From a type as it is written to a [`Ty`], with its lengths; and aliases.

use std::collections::HashMap;
use std::rc::Rc;

use super::lowering::{Item, Lowering};
use super::types::{Form, Length, Record, Ty};
use crate::check::inference::MAX_TYPE_SIZE;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::analysis::constants::evaluate;
use crate::ir::{Alias, AliasId, Block, Expr};
use crate::syntax::Node;

/// What becomes of the lengths in a type.
pub enum Lengths<'b> {
    /// They must be made of literals and arithmetic.
    Constant,
    /// Those that are constant are kept, and the rest are not looked at.
    WhereConstant,
    /// They are checked, and dropped.
    Checked,
    /// They are kept. If any has a call, all are evaluated in this block.
    Evaluated(&'b mut Block, bool),
}

const BUILT_IN: [&str; 5] = ["humanity", "hollow", "bonfire", "fate", "sign"];

fn is_constant(length: Node) -> bool {
    length.descendants().all(|node| {
        let is_composite = matches!(node.kind(), "binary_expression" | "unary_expression" | "parenthesized");
        is_composite || matches!(node.kind(), "integer" | "+" | "-" | "*" | "/" | "%" | "(" | ")")
    })
}

/// The name of an unnamed link's member in the generated code.
fn member_name(ty: &Ty) -> &'static str {
    match ty {
        Ty::Small => "small_humanity",
        Ty::Int => "humanity",
        Ty::Float => "hollow",
        Ty::Bool | Ty::Fate => "bonfire",
        Ty::SmallSign | Ty::Sign => "sign",
        Ty::Miracle(_) => "miracle",
        Ty::Chest(..) => "chest",
        Ty::Armor(_) => "armor",
        Ty::Arrow(..) => "arrow",
        _ => "record",
    }
}

impl<'t> Lowering<'t> {
    pub fn alias(&mut self, node: Node<'t>) {
        let (name, id) = (node.field("name"), AliasId(self.aliased.len() as u32));
        let trivia = self.walk.comments_around(node);
        self.walk.aliases.push(Alias { name: name.text().to_owned(), ty: Ty::Unknown.ir(), trivia });
        self.aliased.push(Ty::Pending(id));
        self.declare_item(name, Item::Alias(id));

        let mut ty = self.declared_type(node, &mut Lengths::Constant);
        if ty.contains(&|part| matches!(part, Ty::Pending(_))) {
            ty = self.refuse(name, errors::circular_type(name.text()), hints::behind_an_arrow(name.text())).ty;
        }
        if let Ty::Record(record) = &mut ty
            && self.cells.has_pending()
        {
            Rc::make_mut(record).identity = Some(name.text().into());
        }
        self.complete_cells(&ty);
        self.walk.aliases[id.0 as usize].ty = ty.ir();
        self.aliased[id.0 as usize] = ty;
    }

    /// The type of an alias, a variable or a parameter. What a repair has touched may be anything.
    pub fn declared_type(&mut self, node: Node<'t>, lengths: &mut Lengths) -> Ty {
        let written = node.field("type");
        let is_doubtful = self.walk.tree.is_edited(node.field("name").span().through(written.span()));
        if is_doubtful { Ty::Unknown } else { self.written_type(written, lengths) }
    }

    /// The same, with lengths that are worked out now.
    pub fn evaluated_type(&mut self, node: Node<'t>, setup: &mut Block) -> Ty {
        let has_call = self.has_call(node.field("type"));
        self.declared_type(node, &mut Lengths::Evaluated(setup, has_call))
    }

    /// The alias that `written` is.
    pub fn alias_named(&self, written: Node) -> Option<AliasId> {
        let (item, _) = self.items.get(written.text()).filter(|_| written.kind() == "type_name")?;
        if let Item::Alias(alias) = item { Some(*alias) } else { None }
    }

    pub fn written_type(&mut self, node: Node<'t>, lengths: &mut Lengths) -> Ty {
        let ty = match node.kind() {
            "builtin_type" => match node.tokens().next().map_or("", Node::kind) {
                "small humanity" => Ty::Small,
                "hollow" => Ty::Float,
                "bonfire" => self.bonfire(),
                "sign" | "small sign" => Ty::SmallSign,
                "big sign" => Ty::Sign,
                _ => Ty::Int,
            },
            "type_name" => self.named_type(node),
            "arrow_type" => self.arrow_type(node),
            "armor_type" => {
                let mut checked = Lengths::Checked;
                let lengths = if matches!(lengths, Lengths::Evaluated(..)) { &mut checked } else { lengths };
                let element = self.written_type(node.field("element"), lengths);
                self.armor_of(&element, node.field("element"))
            }
            "miracle_type" => Ty::Miracle(self.length(node.field("length"), lengths)),
            "chest_type" => {
                let length = self.length(node.field("length"), lengths);
                Ty::Chest(Rc::new(self.written_type(node.field("element"), lengths)), length)
            }
            _ => self.record_type(node, lengths),
        };
        if ty.is_broken() { Ty::Unknown } else { self.within_limit(ty, node) }
    }

    pub fn within_limit(&mut self, ty: Ty, node: Node) -> Ty {
        if ty.size() < MAX_TYPE_SIZE { ty } else { self.refuse(node, errors::type_too_large(MAX_TYPE_SIZE), None).ty }
    }

    pub fn armor_of(&mut self, element: &Ty, node: Node) -> Ty {
        if element.contains(&|part| matches!(part, Ty::Arrow(..) | Ty::Pending(_))) {
            return self.refuse(node, errors::unordered_element(self.describe(element)), None).ty;
        }
        Ty::Armor(Rc::new(element.without_lengths()))
    }

    fn named_type(&mut self, node: Node) -> Ty {
        let name = node.text();
        if let Some(alias) = self.alias_named(node) {
            return self.aliased[alias.0 as usize].clone();
        }
        if name == "fate" && !self.is_declared(name) {
            return Ty::Fate;
        }
        let known = self.walk.aliases.iter().map(|alias| alias.name.as_str()).chain(BUILT_IN);
        let help = self.walk.names.suggest(name, known);
        self.walk.report_unknown(node, errors::unknown_type(name), help);
        Ty::Unknown
    }

    fn record_type(&mut self, node: Node<'t>, lengths: &mut Lengths) -> Ty {
        let form = match node.kind() {
            "unnamed_link_type" => Form::UnnamedLink,
            _ if node.starts_with("link") => Form::Link,
            _ => Form::Bezel,
        };
        let (mut members, mut seen) = (Vec::new(), HashMap::new());
        for member in node.children() {
            let (naming, name, ty) = if form == Form::UnnamedLink {
                let ty = self.written_type(member, lengths);
                (member, member_name(&ty), ty)
            } else {
                (member.field("name"), member.field("name").text(), self.written_type(member.field("type"), lengths))
            };
            let first: Node = *seen.entry((name, (form == Form::UnnamedLink).then(|| ty.clone()))).or_insert(naming);
            if first.id() == naming.id() {
                members.push((name.into(), ty));
            } else if ty != Ty::Unknown {
                self.walk.report_duplicate(naming, first);
            }
        }
        Ty::Record(Rc::new(Record { form, members, identity: None }))
    }

    fn length(&mut self, node: Node<'t>, lengths: &mut Lengths) -> Length {
        if matches!(lengths, Lengths::WhereConstant) && !is_constant(node) {
            return Length::default();
        }
        let mut length: Expr = match lengths {
            Lengths::Constant if !is_constant(node) => self.refuse(node, errors::length_not_constant(), None).expr,
            _ => self.stored(node, &Ty::Int).expr,
        };
        if let Some(value) = evaluate(&length, &self.walk.vars) {
            length = length.with_value(value);
        }
        match lengths {
            Lengths::Checked => return Length::default(),
            Lengths::Evaluated(setup, has_call) if *has_call || !length.is_repeatable() => {
                self.hold(&mut length, "length", setup)
            }
            _ => {}
        }
        Length::of(length)
    }
}
