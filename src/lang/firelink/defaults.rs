//! What a new variable holds, with or without an initial value.

use super::lowering::{Lowering, Typed};
use super::types::{Form, Ty};
use crate::check::nodes::At;
use crate::ir::builtin::{BLANKS, FITTING};
use crate::ir::{Block, Comparison, Expr, ExprKind, Op, Stmt, Type, Value};

impl Ty {
    /// The default of a type whose lengths are all known.
    pub fn default_value(&self, at: At) -> Expr {
        match self {
            Ty::Bool => at.value(Value::Bool(true)),
            Ty::SmallSign | Ty::Sign => at.value(Value::Char('\0')),
            Ty::Miracle(length) | Ty::Chest(_, length) if length.count() == Some(0) && self.has_fixed_lengths() => {
                at.default_of(&self.ir())
            }
            Ty::Miracle(length) => at.builtin(&BLANKS, [length.expr(at)], Type::Text),
            Ty::Chest(element, length) => {
                let one = at.op(Op::Array, [element.default_value(at)], self.ir());
                at.op(Op::Repeat, [one, length.expr(at).widened()], self.ir())
            }
            Ty::Record(record) => {
                let tag = (record.form != Form::Bezel).then(|| at.int32((record.form == Form::UnnamedLink).into()));
                let fields = Vec::from_iter(tag.into_iter().chain(self.parts().map(|ty| ty.default_value(at))));
                let is_usual =
                    |field: &Expr| matches!(field.kind, ExprKind::Default) || field.same_as(&at.default_of(&field.ty));
                if fields.iter().all(is_usual) { at.default_of(&self.ir()) } else { at.record(fields, self.ir()) }
            }
            _ => at.default_of(&self.ir()),
        }
    }

    /// Whether its lengths are known now, and none is negative.
    pub fn has_fixed_lengths(&self) -> bool {
        self.lengths().iter().all(|(length, _)| length.count().is_some())
    }
}

/// `value` as a new variable of type `ty` would hold it, if one operation can make it so.
pub fn fitted(value: &Typed, ty: &Ty) -> Option<Expr> {
    let (at, expr) = (At::like(&value.expr), value.expr.clone());
    match (ty, value.ty.element()) {
        _ if value.ty.has_lengths_of(ty) => Some(expr),
        // A bad length is a fault before the value is evaluated.
        _ if !ty.has_fixed_lengths() && !expr.is_repeatable() => None,
        (Ty::Miracle(length), _) => Some(at.builtin(&FITTING, [expr, length.expr(at)], Type::Text)),
        (Ty::Chest(element, length), Some(given)) if given.has_lengths_of(element) => {
            Some(at.op(Op::Fit, [expr, length.expr(at), element.default_value(at)], ty.ir()))
        }
        _ => None,
    }
}

/// For a bezel whose only lengths are those of miracles: the checks after which `given` fits `ty` as it is.
fn miracle_checks(given: &Expr, ty: &Ty) -> Option<Block> {
    let at = At::like(given);
    match ty {
        Ty::Miracle(length) => {
            let size = given.clone().wrapped(Op::Length, Type::Int32);
            let fault = at.eval(at.builtin(&FITTING, [given.clone(), length.expr(at)], Type::Text));
            Some(vec![Stmt::when(at.compare(size, Comparison::Greater, length.expr(at)), vec![fault])])
        }
        Ty::Record(record) if record.form == Form::Bezel => {
            let checks = ty.parts().enumerate().map(|(field, part)| miracle_checks(&given.clone().field(field), part));
            Some(checks.collect::<Option<Vec<Block>>>()?.concat())
        }
        Ty::Record(_) | Ty::Chest(..) => None,
        _ => ty.lengths().is_empty().then(Block::new),
    }
}

impl Lowering<'_> {
    /// `value` as a new variable of type `ty` would hold it.
    pub fn initialised(&mut self, value: Typed, ty: &Ty, name: &str) -> Expr {
        let is_at_hand = value.expr.is_place() && value.expr.is_repeatable() && ty.has_fixed_lengths();
        let checked = || Some(value.expr.clone().after(miracle_checks(&value.expr, ty)?));
        fitted(&value, ty).or_else(|| is_at_hand.then(checked)?).unwrap_or_else(|| {
            let mut setup = Block::new();
            let variable = self.walk.vars.hold(ty.default_value(At::like(&value.expr)), name, &mut setup);
            self.store(Typed::new(variable.clone(), ty.clone()), value, &mut setup);
            variable.after(setup)
        })
    }
}
