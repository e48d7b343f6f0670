//! Builds expressions of the IR at nodes of the tree.

use crate::ir::builtin::Builtin;
use crate::ir::{Comparison, Expr, ExprKind, Op, Stmt, StmtKind, Type, Value};
use crate::source::{Line, Span};
use crate::syntax::Node;

/// A place in the source, to build expressions and statements at.
#[derive(Clone, Copy)]
pub struct At {
    span: Span,
    line: Line,
}

impl At {
    /// For the code of a [helper](super::helpers).
    pub const NOWHERE: At = At { span: Span { start: 0, end: 0 }, line: 0 };

    /// Faults there are on the line of its operator.
    pub fn of(node: Node) -> At {
        At { span: node.span(), line: node.optional("operator").unwrap_or(node).line() }
    }

    pub fn on_line(span: Span, line: Line) -> At {
        At { span, line }
    }

    pub fn like(expr: &Expr) -> At {
        At { span: expr.span, line: expr.line }
    }

    pub fn expr(self, kind: ExprKind, ty: Type) -> Expr {
        Expr { kind, ty, span: self.span, line: self.line }
    }

    pub fn op(self, op: Op, operands: impl Into<Vec<Expr>>, ty: Type) -> Expr {
        self.expr(ExprKind::Op(op, operands.into()), ty)
    }

    pub fn builtin(self, builtin: &'static Builtin, operands: impl Into<Vec<Expr>>, ty: Type) -> Expr {
        self.op(Op::Builtin(builtin), operands, ty)
    }

    pub fn value(self, value: Value) -> Expr {
        let ty = value.ty();
        self.expr(ExprKind::Literal(value), ty)
    }

    pub fn int32(self, whole: i64) -> Expr {
        self.expr(ExprKind::Literal(Value::Int(whole)), Type::Int32)
    }

    /// `expr`, as if all of it were written here.
    pub fn relocated(self, mut expr: Expr) -> Expr {
        expr.visit_mut(&mut |part| (part.span, part.line) = (self.span, self.line));
        expr
    }

    pub fn text(self, text: &str) -> Expr {
        self.value(Value::Text(text.into()))
    }

    pub fn default_of(self, ty: &Type) -> Expr {
        Expr::default_of(ty, self.span, self.line)
    }

    /// An operation whose result is of the type of its operands.
    pub fn binary(self, left: Expr, op: Op, right: Expr) -> Expr {
        let ty = left.ty.clone();
        self.op(op, [left, right], ty)
    }

    pub fn compare(self, left: Expr, test: Comparison, right: Expr) -> Expr {
        self.op(Op::Compare(test), [left, right], Type::Bool)
    }

    pub fn element(self, array: Expr, index: Expr) -> Expr {
        let ty = array.ty.element().cloned().unwrap_or(Type::Unknown);
        self.op(Op::Index, [array, index], ty)
    }

    /// With its fields in the order of their declaration.
    pub fn record(self, fields: impl Into<Vec<Expr>>, ty: Type) -> Expr {
        let fields = fields.into();
        self.op(Op::Record((0..fields.len()).collect()), fields, ty)
    }

    pub fn stmt(self, kind: StmtKind) -> Stmt {
        Stmt::new(self.line, kind)
    }

    pub fn assign(self, place: Expr, value: Expr) -> Stmt {
        self.stmt(StmtKind::Assign(place, value))
    }

    pub fn eval(self, value: Expr) -> Stmt {
        self.stmt(StmtKind::Eval(value))
    }

    pub fn returning(self, value: Expr) -> Stmt {
        self.stmt(StmtKind::Return(Some(value)))
    }
}

/// An expression at `node`, whose faults are on the line of its operator.
pub fn expr_at(node: Node, kind: ExprKind, ty: Type) -> Expr {
    At::of(node).expr(kind, ty)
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
