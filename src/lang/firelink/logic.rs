//! Truth values, with two states or three, and guards.

use super::conversions::widened;
use super::expressions::negated_number;
use super::lowering::{Lowering, Typed, unfold};
use super::places::unparenthesized;
use super::types::{Form, Ty};
use crate::check::nodes::At;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::analysis::faults::fault_line;
use crate::ir::builtin::{ACTIVITY, FATE_AND, FATE_EQUAL, FATE_NOT, FATE_OR};
use crate::ir::{Block, Comparison, Expr, ExprKind, Op, Stmt, Type, Value};
use crate::syntax::Node;

/// What a reserved or a predeclared word stands for.
pub fn truth_named(word: &str) -> Option<Option<bool>> {
    TRUTH_WORDS.iter().find(|(words, _)| words.contains(&word)).map(|(_, truth)| *truth)
}

pub const TRUTH_WORDS: [([&str; 3], Option<bool>); 3] = [
    (["lit", "true", "yes"], Some(true)),
    (["unlit", "false", "no"], Some(false)),
    (["undiscovered", "unknown", "pending"], None),
];

pub fn not(truth: Typed) -> Typed {
    let expr = if truth.ty == Ty::Bool {
        truth.expr.negated()
    } else {
        truth.expr.wrapped(Op::Builtin(&FATE_NOT), Type::Fate)
    };
    Typed::new(expr, truth.ty)
}

/// `eq` of two values that widen to `ty`.
pub fn equal(at: At, left: Typed, right: Typed, ty: &Ty) -> Typed {
    let (left, right) = (widened(left, ty), widened(right, ty));
    match ty {
        Ty::Abyss => Typed::new(at.value(Value::Bool(true)), Ty::Bool),
        Ty::Fate => Typed::new(at.builtin(&FATE_EQUAL, [left, right], Type::Fate), Ty::Fate),
        _ => Typed::new(at.compare(left, Comparison::Equal, right), Ty::Bool),
    }
}

/// Whether a fate is `truth`, as simply as it can be put.
fn is(mut fate: Expr, truth: bool) -> Expr {
    let at = At::like(&fate);
    match &mut fate.kind {
        ExprKind::Literal(Value::Fate(known)) => at.value(Value::Bool(*known == Some(truth))),
        ExprKind::After(setup, value) => is(value.take(), truth).after(std::mem::take(setup)),
        ExprKind::Op(Op::Builtin(builtin), operands) if **builtin == FATE_NOT => is(operands.remove(0), !truth),
        ExprKind::Op(Op::Builtin(builtin), operands) if truth && [&FATE_EQUAL, &ACTIVITY].contains(builtin) => {
            at.op(Op::Compare(Comparison::Equal), std::mem::take(operands), Type::Bool)
        }
        _ => at.compare(fate, Comparison::Equal, at.value(Value::Fate(Some(truth)))),
    }
}

/// Whether `unlit and` evaluates it.
fn is_plain(node: Node) -> bool {
    match node.kind() {
        "parenthesized" => is_plain(node.field("value")),
        "unary_expression" | "binary_expression" if negated_number(node).is_none() => {
            matches!(node.field("operator").kind(), "not" | "and" | "or" | "eq" | "neq")
                && Vec::from_iter(node.children()).into_iter().rev().all(is_plain)
        }
        kind => {
            matches!(kind, "unary_expression" | "identifier" | "integer" | "float" | "truth" | "character" | "null")
        }
    }
}

impl<'t> Lowering<'t> {
    pub fn truth(&self, node: Node, word: &str) -> Option<Typed> {
        Some(match truth_named(word)? {
            Some(truth) => Typed::new(self.at(node).value(Value::Bool(truth)), Ty::Bool),
            None => Typed::new(self.at(node).value(Value::Fate(None)), Ty::Fate),
        })
    }

    /// `and` and `or`.
    pub fn logic(&mut self, node: Node, left: Typed, right: Typed) -> Typed {
        let (at, is_and) = (self.at(node), node.field("operator").kind() == "and");
        if left.ty == Ty::Bool && right.ty == Ty::Bool {
            return Typed::new(at.binary(left.expr, if is_and { Op::And } else { Op::Or }, right.expr), Ty::Bool);
        }
        let (left, right) = (widened(left, &Ty::Fate), widened(right, &Ty::Fate));
        let is_harmless = || right.is_repeatable() && fault_line([&right], &self.walk.vars).is_none();
        if is_plain(node.field("right")) || (!is_and && is_harmless()) {
            return Typed::new(
                at.builtin(if is_and { &FATE_AND } else { &FATE_OR }, [left, right], Type::Fate),
                Ty::Fate,
            );
        }
        let mut setup = Block::new();
        let result = self.walk.vars.hold(left, "outcome", &mut setup);
        let (is_lit, value) = (
            is(result.clone(), true),
            if is_and { right } else { at.builtin(&FATE_OR, [result.clone(), right], Type::Fate) },
        );
        setup.push(Stmt::when(if is_and { is_lit } else { is_lit.negated() }, vec![at.assign(result.clone(), value)]));
        Typed::new(result.after(setup), Ty::Fate)
    }

    pub fn is_active(&mut self, node: Node<'t>) -> Typed {
        let (at, access) = (self.at(node), unparenthesized(node.field("operand")));
        let link = self.value(access.optional("record").unwrap_or(access));
        if link.ty != Ty::Unknown && (access.kind() != "field_expression" || link.ty.record(Form::Link).is_none()) {
            return self.refuse(
                node,
                errors::bad_operand("is_active", self.describe(&link.ty)),
                hints::form("is_active link~>member"),
            );
        }
        let Some(position) = (link.ty != Ty::Unknown).then(|| self.member_position(&link.ty, access)).flatten() else {
            return Typed::wrong(node);
        };
        let (mut link, mut setup) = (link.expr, Block::new());
        unfold(&mut link, &mut setup);
        let activity = at.builtin(&ACTIVITY, [link.field(0), at.int32(position as i64 + 1)], Type::Fate);
        Typed::new(activity.after(setup), Ty::Fate)
    }

    /// Whether a guard is `lit`.
    pub fn guard(&mut self, node: Node<'t>) -> Expr {
        self.line = node.line();
        let guard = self.is_lit(node);
        match &guard.ty {
            Ty::Bool | Ty::Unknown => guard.expr,
            other => {
                let help = other.is_number().then(hints::compare_with_neq);
                self.refuse(node, errors::mismatch("bonfire", self.describe(other)), help).expr
            }
        }
    }

    /// A boolean, if `node` is a truth value. Whether `and` and `or` give `lit` needs no third state.
    fn is_lit(&mut self, node: Node<'t>) -> Typed {
        let inner = unparenthesized(node);
        if inner.optional("operator").is_some_and(|operator| matches!(operator.kind(), "and" | "or")) {
            let [left, right] = ["left", "right"].map(|side| self.is_lit(inner.field(side)));
            return self.operation(inner, left, right);
        }
        let value = self.value(node);
        if value.ty == Ty::Fate { Typed::new(is(value.expr, true), Ty::Bool) } else { value }
    }
}
