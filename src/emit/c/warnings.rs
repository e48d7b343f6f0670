//! The warnings of gcc and clang that a valid source program can earn. Each is silenced only where it may fire.

use std::collections::HashSet;

use crate::emit::recursion::always_recurses;
use crate::ir::analysis::constants::evaluate;
use crate::ir::analysis::effects::Summaries;
use crate::ir::{Comparison, Expr, Op, Program, StmtKind, Type, Value, VarId, Vars, visit_exprs, visit_stmts};

/// The longest string that C11 promises to take.
const MAX_STRING_BYTES: usize = 4095;

/// The variables that are read, other than to update themselves.
pub fn read_variables(program: &Program) -> HashSet<VarId> {
    let mut read = HashSet::new();
    for body in program.bodies() {
        visit_stmts(body, &mut |stmt| {
            let is_blind =
                matches!(&stmt.kind, StmtKind::Assign(place, _) if place.ty.is_plain() && place.indices().is_empty());
            let updated = stmt.target().filter(|&var| is_blind && !program.vars[var].is_lent());
            // The labels of a switch may be written as their values.
            let exprs =
                stmt.exprs().into_iter().take(if matches!(stmt.kind, StmtKind::Switch(_)) { 1 } else { usize::MAX });
            exprs
                .for_each(|expr| expr.visit(&mut |inner| read.extend(inner.var().filter(|&var| Some(var) != updated))));
        });
    }
    read
}

pub fn to_silence(program: &Program, summaries: &Summaries) -> Vec<&'static str> {
    let (mut has_tautology, mut has_long_string) = (false, false);
    let mut inspect = |expr: &Expr| {
        has_tautology |= may_be_tautology(expr, &program.vars);
        let bytes = |piece: &Expr| if let Some(Value::Text(text)) = piece.literal() { text.len() } else { 0 };
        has_long_string |= bytes(expr) + expr.operands().iter().map(bytes).sum::<usize>() > MAX_STRING_BYTES;
    };
    program.bodies().for_each(|body| visit_exprs(body, &mut inspect));
    program.vars.iter().filter_map(|(_, var)| var.initial_value()).for_each(|value| value.visit(&mut inspect));
    let is_endless = |id| summaries.of(id).recursion.is_some() && always_recurses(id, &program.routine(id).body);

    let mut warnings = Vec::new();
    if has_tautology {
        warnings.extend(["tautological-compare", "bool-compare", "type-limits", "switch-bool"]);
    }
    if has_long_string {
        warnings.push("overlength-strings");
    }
    if program.routine_ids().any(is_endless) {
        warnings.push("infinite-recursion");
    }
    if !warnings.is_empty() {
        // Each compiler warns of the warnings that only the other one has.
        warnings.splice(..0, ["pragmas", "unknown-warning-option"]);
    }
    warnings
}

/// Whether a compiler may see that `expr` always comes out the same.
fn may_be_tautology(expr: &Expr, vars: &Vars) -> bool {
    match (expr.op(), expr.operands()) {
        (Some(Op::Compare(_) | Op::Xor), [left, right]) => {
            let is_narrow = |side: &Expr| side.op() == Some(&Op::Convert) && side.operands()[0].ty == Type::Bool;
            let is_huge =
                |side: &Expr| matches!(evaluate(side, vars), Some(Value::Int(whole)) if i32::try_from(whole).is_err());
            let is_constant = |side: &Expr| side.op() == Some(&Op::Convert) || evaluate(side, vars).is_some();
            let orders_truths =
                left.ty == Type::Bool && matches!(expr.op(), Some(Op::Compare(test)) if !test.is_equality());
            left.same_as(right)
                || orders_truths
                || [(left, right), (right, left)].iter().any(|(a, b)| is_narrow(a) || (is_huge(a) && is_constant(b)))
        }
        (Some(op @ (Op::And | Op::Or)), [left, right]) => match (bound(left, vars), bound(right, vars)) {
            (Some((subject, first, a)), Some((other, second, b))) if subject.same_as(other) => {
                let samples = [a - 1, a, a + 1, b - 1, b, b + 1];
                let both = |x: i128| [first.holds(x, a), second.holds(x, b)];
                let outcomes =
                    samples.map(|x| if *op == Op::And { both(x) == [true; 2] } else { both(x) != [false; 2] });
                outcomes.iter().all(|outcome| *outcome == outcomes[0])
            }
            _ => false,
        },
        _ => false,
    }
}

/// `subject < 10`, whichever way round it is written.
fn bound<'e>(test: &'e Expr, vars: &Vars) -> Option<(&'e Expr, Comparison, i128)> {
    let (Some(Op::Compare(comparison)), [left, right]) = (test.op(), test.operands()) else { return None };
    let number = |side: &Expr| match evaluate(side, vars)? {
        Value::Int(whole) => Some(i128::from(whole)),
        Value::Char(letter) => Some(letter as i128),
        _ => None,
    };
    number(right)
        .map(|limit| (left, *comparison, limit))
        .or_else(|| Some((right, comparison.mirrored(), number(left)?)))
}
