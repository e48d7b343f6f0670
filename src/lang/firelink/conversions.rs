//! The conversions that a store makes, and the literals that take their type from it.

use super::aggregates::Operand;
use super::lowering::{Lowering, Typed};
use super::places::Member;
use super::types::{Form, Length, Record, Ty};
use crate::check::nodes::At;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::analysis::constants::{evaluate, integer};
use crate::ir::builtin::{ASCII, SMALL};
use crate::ir::{Block, Expr, ExprKind, Op, Value};
use crate::syntax::Node;

/// How far `from` is from `to`, if it widens to that.
pub fn distance(from: &Ty, to: &Ty) -> Option<u8> {
    match (from, to) {
        _ if from == to => Some(0),
        (Ty::Small, Ty::Float) => Some(2),
        (Ty::Small, Ty::Int) | (Ty::Int, Ty::Float) | (Ty::Bool, Ty::Fate) | (Ty::Abyss, Ty::Arrow(..)) => Some(1),
        _ => (from.is_sign() && to.is_sign()).then_some(1),
    }
}

/// The member of an unnamed link that a value of type `ty` activates.
fn nearest_member(link: &Record, ty: &Ty) -> Option<usize> {
    let distances =
        link.members.iter().enumerate().filter_map(|(position, (_, member))| Some((distance(ty, member)?, position)));
    distances.min().map(|(_, position)| position)
}

fn member_of_type(link: &Ty, ty: &Ty) -> Option<usize> {
    link.record(Form::UnnamedLink)?.members.iter().position(|(_, member)| member == ty)
}

pub fn converts(from: &Ty, to: &Ty) -> bool {
    distance(from, to).is_some()
        || member_of_type(from, to).is_some()
        || to.record(Form::UnnamedLink).is_some_and(|link| nearest_member(link, from).is_some())
        || from.is_broken()
        || to.is_broken()
}

/// `value` in a type that it widens to.
pub fn widened(value: Typed, to: &Ty) -> Expr {
    match (value.expr.literal(), to) {
        (Some(&Value::Int(whole)), Ty::Float) => value.expr.with_value(Value::Float(whole as f64)),
        (Some(&Value::Bool(truth)), Ty::Fate) => value.expr.with_value(Value::Fate(Some(truth))),
        (_, Ty::Float | Ty::Fate) if value.ty != *to => value.expr.wrapped(Op::Convert, to.ir()),
        _ if value.ty == Ty::Abyss => value.expr.with(ExprKind::Default, to.ir()),
        _ => value.expr,
    }
}

impl<'t> Lowering<'t> {
    /// The expression at `node`, converted for a store into `ty`. Its lengths are still its own.
    pub fn stored(&mut self, node: Node<'t>, ty: &Ty) -> Typed {
        let operand = self.operand(node);
        self.coerce(operand, ty)
    }

    pub fn coerce(&mut self, operand: Operand<'t>, to: &Ty) -> Typed {
        match operand {
            Operand::Typed(node, value) => self.convert(node, value, to),
            literal if *to == Ty::Unknown => Typed::wrong(literal.node()),
            literal => {
                match to.record(Form::UnnamedLink).and_then(|_| to.parts().enumerate().find(|(_, ty)| literal.fits(ty)))
                {
                    Some((position, ty)) if !matches!(literal, Operand::Huge(..)) => {
                        let member = self.coerce(literal, ty);
                        link_of(to, position, member)
                    }
                    _ => self.literal_of(literal, to),
                }
            }
        }
    }

    pub fn convert(&mut self, node: Node, value: Typed, to: &Ty) -> Typed {
        let at = At::like(&value.expr);
        let check = match to {
            _ if value.ty == Ty::Unknown || *to == Ty::Unknown => return value.spoiled(),
            Ty::Small if value.is_unchecked => integer(&value.expr, &self.walk.vars)
                .is_none_or(|whole| i16::try_from(whole).is_err())
                .then_some(&SMALL),
            Ty::SmallSign if value.ty == Ty::Sign => {
                (!matches!(evaluate(&value.expr, &self.walk.vars), Some(Value::Char('\0'..='\x7f')))).then_some(&ASCII)
            }
            _ => None,
        };
        if distance(&value.ty, to).is_some() {
            let ty = if value.ty == *to { value.ty.clone() } else { to.clone() };
            let expr = widened(value, to);
            return Typed::new(if let Some(check) = check { at.builtin(check, [expr], to.ir()) } else { expr }, ty);
        }
        if let Some(position) = member_of_type(&value.ty, to) {
            return self.member_of(value, position);
        }
        if let Some(link) = to.record(Form::UnnamedLink)
            && let Some(position) = nearest_member(link, &value.ty)
        {
            let member = self.convert(node, value, &link.members[position].1);
            return link_of(to, position, member);
        }
        let help = match (&value.ty, to) {
            (Ty::Int, Ty::Small) | (Ty::Float, Ty::Small | Ty::Int) => Some(hints::never_narrowed()),
            (ty, Ty::Miracle(_)) if ty.is_sign() => Some(hints::miracle_quotes()),
            _ => None,
        };
        self.refuse(node, errors::mismatch(self.describe(to), self.describe(&value.ty)), help)
    }

    /// The member of an unnamed link, which must be the active one.
    fn member_of(&mut self, mut link: Typed, position: usize) -> Typed {
        let (at, mut setup) = (At::like(&link.expr), Block::new());
        if !link.expr.is_repeatable() {
            self.hold(&mut link.expr, "link", &mut setup);
        }
        let ty = link.ty.parts().nth(position).cloned().unwrap_or(Ty::Unknown);
        let (name, member) = (at.text(&self.describe(&ty)), Typed::new(link.expr.clone().field(position + 1), ty));
        let (tag, number) = (link.expr.field(0), at.int32(position as i64 + 1));
        setup.push(Member { tag, number, name, member: member.clone(), is_last_step: true }.expectation());
        Typed::new(member.expr.after(setup), member.ty)
    }
}

/// A link of type `ty` with one active member. The others are as small as they can be.
pub fn link_of(ty: &Ty, position: usize, member: Typed) -> Typed {
    if member.ty == Ty::Unknown {
        return member;
    }
    let (at, mut positions) = (At::like(&member.expr), 0..);
    let ty = ty.map_parts(|other| match positions.next() == Some(position) {
        true => member.ty.clone(),
        false => other.map_lengths(&mut |_, _| Length::counted(0)),
    });
    let mut fields =
        Vec::from_iter([at.int32(position as i64 + 1)].into_iter().chain(ty.parts().map(|ty| ty.default_value(at))));
    fields[position + 1] = member.expr;
    Typed::new(at.record(fields, ty.ir()), ty)
}
