//! The rustc lints that a valid source program can earn. Each is allowed only where it may fire.

use std::collections::HashMap;

use proc_macro2::TokenStream;
use quote::quote;

use super::ident;
use crate::emit::names::Names;
use crate::ir::analysis::constants::evaluate;
use crate::ir::{Expr, Op, Program, StmtKind, Type, Value, VarId, Vars, visit_exprs, visit_stmts};

pub fn allow(lints: &[&str]) -> Option<TokenStream> {
    let names = lints.iter().map(|lint| ident(lint));
    (!lints.is_empty()).then(|| quote!(#[allow(#(#names),*)]))
}

/// The attribute at the top of the file.
pub fn for_program(program: &Program, names: &Names) -> Option<TokenStream> {
    let mut lints = Vec::new();
    if may_overflow_for_certain(program) {
        lints.push("arithmetic_overflow");
    }
    let is_limit = |operand: &Expr| {
        let (least, most) = operand.ty.range().into_inner();
        matches!(operand.literal(), Some(&Value::Int(whole)) if whole == least || whole == most)
    };
    let mut compares_with_limit = false;
    for body in program.bodies() {
        visit_exprs(body, &mut |expr| {
            compares_with_limit |= matches!(expr.op(), Some(Op::Compare(_))) && expr.operands().iter().any(is_limit);
        });
    }
    if compares_with_limit {
        lints.push("unused_comparisons");
    }
    let is_usual = |letter: char| letter.is_ascii() || "áéíóúüñçàèìòùâêôãõÁÉÍÓÚÜÑÇÀÈÌÒÙÂÊÔÃÕ".contains(letter);
    if !names.all().flat_map(str::chars).all(is_usual) {
        lints.extend(["confusable_idents", "mixed_script_confusables", "uncommon_codepoints", "nonstandard_style"]);
    }
    let lints: Vec<_> = lints.into_iter().map(ident).collect();
    (!lints.is_empty()).then(|| quote!(#![allow(#(#lints),*)]))
}

/// rustc refuses an overflow that it can foresee, where the source program must fault when it gets there.
/// This follows, for each variable, the largest magnitude that rustc could know it to have.
fn may_overflow_for_certain(program: &Program) -> bool {
    let mut magnitudes = Magnitudes { vars: &program.vars, known: HashMap::new(), overflows: false };
    for body in program.bodies() {
        visit_stmts(body, &mut |stmt| {
            let last = stmt.exprs().into_iter().map(|expr| magnitudes.of(expr)).last().flatten();
            let var = if let StmtKind::Let(var, _) = stmt.kind { Some(var) } else { stmt.target() };
            if let (Some(var), Some(magnitude)) = (var, last) {
                let known = magnitudes.known.entry(var).or_default();
                *known = magnitude.max(*known);
            }
        });
    }
    magnitudes.overflows
}

struct Magnitudes<'a> {
    vars: &'a Vars,
    known: HashMap<VarId, u64>,
    overflows: bool,
}

impl Magnitudes<'_> {
    fn of(&mut self, expr: &Expr) -> Option<u64> {
        let operands: Vec<Option<u64>> = expr.operands().iter().map(|operand| self.of(operand)).collect();
        let magnitude = match (expr.op(), &operands[..]) {
            (Some(Op::Add | Op::Subtract), &[a, b]) => a?.saturating_add(b?),
            (Some(Op::Multiply), &[a, b]) => a?.saturating_mul(b?),
            (Some(Op::Negate), &[a]) => a?,
            (Some(Op::Quotient | Op::Remainder), &[a, _]) => a?,
            (Some(Op::Convert), &[a]) if expr.operands()[0].ty == Type::Char => a?,
            (Some(Op::Convert), _) if expr.operands()[0].ty == Type::Bool => 1,
            (Some(Op::Record(_) | Op::Field(_)), _) => return operands.into_iter().flatten().max(),
            (None, []) => {
                let constant =
                    expr.var().and_then(|var| self.vars[var].constant()).filter(|value| value.op().is_some());
                let variable = || expr.var().and_then(|var| self.known.get(&var).copied());
                let value = evaluate(expr, self.vars).and_then(|value| match value {
                    Value::Int(whole) => Some(whole.unsigned_abs()),
                    Value::Char(letter) => Some(letter.into()),
                    _ => None,
                });
                return value.or_else(variable).or_else(|| self.of(constant?));
            }
            _ => return None,
        };
        self.overflows |= expr.ty.is_integer() && magnitude > expr.ty.range().end().unsigned_abs();
        Some(magnitude)
    }
}
