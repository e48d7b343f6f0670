//! Builds expressions of the IR at nodes of the tree.

use crate::ir::{Expr, ExprKind, Op, Type, Value};
use crate::syntax::Node;

/// An expression at `node`, whose faults are on the line of its operator.
pub fn expr_at(node: Node, kind: ExprKind, ty: Type) -> Expr {
    Expr { kind, ty, span: node.span(), line: node.optional("operator").unwrap_or(node).line() }
}

pub fn op_at(node: Node, op: Op, operands: Vec<Expr>, ty: Type) -> Expr {
    expr_at(node, ExprKind::Op(op, operands), ty)
}

/// Stands for an expression that is wrong, or that this pass cannot tell the type of.
pub fn unknown(node: Node) -> Expr {
    expr_at(node, ExprKind::Wrong, Type::Unknown)
}

/// A literal, or the stand-in for a malformed one, which is reported elsewhere.
pub fn literal(node: Node, value: Option<Value>) -> Expr {
    value.map_or_else(|| unknown(node), |value| unknown(node).with_value(value))
}

/// All of `values` as they print, in one flat `Concat`.
pub fn concat(node: Node, values: Vec<Expr>) -> Expr {
    let mut pieces = Vec::new();
    for value in values {
        match value.kind {
            ExprKind::Op(Op::Concat, inner) if pieces.is_empty() => pieces = inner,
            ExprKind::Op(Op::Concat, inner) => pieces.extend(inner),
            _ => pieces.push(value.shown()),
        }
    }
    op_at(node, Op::Concat, pieces, Type::Text)
}
