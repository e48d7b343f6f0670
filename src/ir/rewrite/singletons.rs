//! Spares the sets of one element that some languages need in order to add an element, remove it, or look for it.

use crate::ir::{Block, Comparison, Expr, ExprKind, Op, Type, Value, visit_exprs_mut};

pub fn use_elements(body: &mut Block) {
    visit_exprs_mut(body, &mut |expr| {
        add_or_remove(expr);
        if let Some(test) = membership(expr) {
            *expr = test;
        }
    });
}

/// The `x` of `{x}`.
fn only_element(set: &Expr) -> Option<&Expr> {
    if let (Op::Set, [only]) = (set.op()?, set.operands()) { Some(only) } else { None }
}

/// Whether nothing can tell two equal elements of this type apart.
fn is_exact(ty: &Type) -> bool {
    ty.is_integer() || matches!(ty, Type::Char | Type::Text)
}

/// `s + {x}` and `{x} + s` are `s` with `x`, and `s - {x}` is `s` without it.
fn add_or_remove(expr: &mut Expr) {
    if let ExprKind::Op(Op::Union, operands) = &mut expr.kind
        && only_element(&operands[0]).is_some_and(|only| is_exact(&only.ty) && only.is_repeatable())
        && operands[1].var().is_some()
    {
        operands.swap(0, 1);
    }
    if let ExprKind::Op(op @ (Op::Union | Op::Difference), operands) = &mut expr.kind
        && only_element(&operands[1]).is_some()
    {
        *op = if *op == Op::Union { Op::With } else { Op::Without };
        operands[1] = operands[1].operands_mut()[0].take();
    }
}

/// `s * {x}`, `{x} * s` or `{x} - s`: a set that is `{x}` or empty, according to whether `x` is in `s`.
struct Probe<'e> {
    set: &'e Expr,
    element: &'e Expr,
    keeps_member: bool,
}

impl Probe<'_> {
    fn of(expr: &Expr) -> Option<Probe<'_>> {
        let (op @ (Op::Intersection | Op::Difference), [left, right]) = (expr.op()?, expr.operands()) else {
            return None;
        };
        let keeps_member = *op == Op::Intersection;
        if let Some(element) = only_element(right).filter(|_| keeps_member) {
            return Some(Probe { set: left, element, keeps_member });
        }
        let element = only_element(left)?;
        // The set will be evaluated first.
        let can_swap = expr.is_repeatable() && (right.operands().is_empty() || element.operands().is_empty());
        can_swap.then_some(Probe { set: right, element, keeps_member })
    }

    /// The size of `other`, if comparing with that is all it takes to compare with `other`.
    fn size_like(&self, other: &Expr) -> Option<i64> {
        match (other.op()?, other.operands()) {
            (Op::Set, []) => Some(0),
            (Op::Set, [only]) if is_exact(&only.ty) && only.same_as(self.element) => Some(1),
            _ => None,
        }
    }
}

/// A comparison of a [`Probe`] or of its size, as a search for the element.
fn membership(expr: &Expr) -> Option<Expr> {
    let (&Op::Compare(test), [left, right]) = (expr.op()?, expr.operands()) else { return None };
    search(left, test, right).or_else(|| search(right, test.mirrored(), left))
}

fn search(probed: &Expr, test: Comparison, other: &Expr) -> Option<Expr> {
    let (probe, size) = match (probed.op()?, other.literal()) {
        (Op::Length, Some(&Value::Int(size))) => (Probe::of(&probed.operands()[0])?, size),
        _ => {
            let probe = Probe::of(probed).filter(|_| test.is_equality())?;
            let size = probe.size_like(other)?;
            (probe, size)
        }
    };
    let holds_if_kept = test.holds(1, size);
    (holds_if_kept != test.holds(0, size)).then(|| {
        let found = probed.with(ExprKind::Op(Op::Contains, vec![probe.set.clone(), probe.element.clone()]), Type::Bool);
        if holds_if_kept == probe.keeps_member { found } else { found.negated() }
    })
}
