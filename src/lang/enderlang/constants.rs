//! What must be known before the program runs: constants, the sizes of fields, and the labels of a `jukebox`.

use super::lowering::Lowering;
use super::wrappers::UNRESERVED;
use crate::diagnostics::catalogue::errors;
use crate::ir::analysis::constants::{evaluate_with, sure_fault};
use crate::ir::{Expr, ExprKind, Op, Value};
use crate::syntax::Node;

impl Lowering<'_, '_> {
    pub fn known_value(&self, expr: &Expr) -> Option<Value> {
        evaluate_with(expr, &|var| self.constants.get(&var)?.literal().cloned())
    }

    /// `expr` worked out as far as it can be. It is written at `node`, and must be a constant.
    pub fn constant_value(&mut self, node: Node, expr: &Expr) -> Expr {
        let is_call = |part: Node| match part.kind() {
            "call" => !UNRESERVED.contains(&part.field("name").text()),
            kind => matches!(kind, "method_call" | "file_call"),
        };
        let vars = &self.walk.vars;
        if node.descendants().any(is_call)
            || expr.any(|part| part.var().is_some_and(|var| !vars[var].is_read_only && !vars[var].is_temporary))
        {
            return self.walk.refuse(node, errors::not_constant(), None);
        }
        let (mut value, mut failing) = (expr.clone(), None);
        value.visit_mut(&mut |part| match self.picked(part) {
            Some(Some(picked)) => *part = Expr { span: part.span, ..picked.clone() },
            Some(None) => failing = failing.or(Some(part.span)),
            None => {}
        });
        let in_conversion =
            self.failing_conversions.iter().copied().rfind(|span| node.span().range().contains(&(span.start as usize)));
        let in_arithmetic =
            sure_fault(&value, &|var| self.constants.get(&var)?.literal().cloned()).map(|part| part.span);
        match failing.or(in_conversion).or(in_arithmetic) {
            Some(span) => self.walk.report(errors::constant_fails().at(span)),
            None => value = self.known_value(&value).map_or(value.clone(), |known| value.with_value(known)),
        }
        value
    }

    /// If `part` is an element or a field of a literal: which, or `None` if it is out of range.
    fn picked<'e>(&'e self, part: &'e Expr) -> Option<Option<&'e Expr>> {
        let whole = part.operands().first()?;
        let whole = whole.var().and_then(|var| self.constants.get(&var)).unwrap_or(whole);
        match (part.op()?, &whole.kind) {
            (Op::Field(position), ExprKind::Op(Op::Record(order), values)) => {
                Some(values.get(order.iter().position(|at| at == position)?))
            }
            (Op::Index, ExprKind::Op(Op::Array, items)) => match self.known_value(&part.operands()[1])? {
                Value::Int(index) => Some(usize::try_from(index).ok().and_then(|index| items.get(index))),
                _ => None,
            },
            _ => None,
        }
    }
}
