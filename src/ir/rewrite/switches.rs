//! Leaves only the switches that a target's own can express; the rest become `if` chains.

use std::collections::HashSet;

use super::{Abilities, rewrite_stmts};
use crate::ir::analysis::constants::evaluate;
use crate::ir::analysis::flow::breaks;
use crate::ir::{Block, Branch, Comparison, Expr, ExprKind, Label, Op, Stmt, StmtKind, Switch, Type, Vars};

pub fn simplify(body: &mut Block, vars: &mut Vars, abilities: &Abilities) {
    rewrite_stmts(body, &mut |mut stmt, out| match stmt.kind {
        StmtKind::Switch(ref mut switch) if has_distinct_constants(switch, vars, abilities) => {
            for label in switch.cases.iter_mut().flat_map(|case| &mut case.labels).filter(|label| label.var().is_none())
            {
                if let Some(value) = evaluate(label, vars) {
                    *label = label.with_value(value);
                }
            }
            out.push(stmt);
        }
        StmtKind::Switch(switch) => {
            let kind = if_chain(switch, vars, out);
            out.push(Stmt { kind, ..stmt });
        }
        StmtKind::Scope(Some(label), ref mut inner) => {
            drop_final_breaks(inner, label);
            if breaks(inner, label) { out.push(stmt) } else { out.append(inner) }
        }
        _ => out.push(stmt),
    });
}

/// Rust's `match` takes a `str`, which a text has to be converted to.
pub fn compare_texts_in_turn(body: &mut Block, vars: &mut Vars) {
    rewrite_stmts(body, &mut |stmt, out| match stmt.kind {
        StmtKind::Switch(switch) if switch.subject.ty == Type::Text => {
            let kind = if_chain(switch, vars, out);
            out.push(Stmt { kind, ..stmt });
        }
        _ => out.push(stmt),
    });
}

fn has_distinct_constants(switch: &Switch, vars: &Vars, abilities: &Abilities) -> bool {
    let mut seen = HashSet::new();
    let mut labels = switch.cases.iter().flat_map(|case| &case.labels);
    (matches!(switch.subject.ty, Type::Int64 | Type::Int32 | Type::Char)
        || (switch.subject.ty == Type::Text && abilities.has_rich_constants))
        && !switch.cases.is_empty()
        && labels.all(|label| evaluate(label, vars).is_some_and(|value| seen.insert(format!("{value:?}"))))
}

fn if_chain(switch: Switch, vars: &mut Vars, setup: &mut Block) -> StmtKind {
    let Switch { mut subject, cases, otherwise } = switch;
    if subject.var().is_none() || !cases.iter().flat_map(|case| &case.labels).all(Expr::is_repeatable) {
        vars.spill(&mut subject, "subject", setup);
    }
    let test = |op: Op, left: Expr, right: Expr| right.with(ExprKind::Op(op, vec![left, right.clone()]), Type::Bool);
    let branches: Vec<Branch> = cases
        .into_iter()
        .filter_map(|case| {
            let tests =
                case.labels.into_iter().map(|label| test(Op::Compare(Comparison::Equal), subject.clone(), label));
            Some(Branch { condition: tests.reduce(|left, right| test(Op::Or, left, right))?, body: case.body })
        })
        .collect();
    if branches.is_empty() { StmtKind::Scope(None, otherwise) } else { StmtKind::If(branches, otherwise) }
}

/// Removes each `Break` that only does what reaching the end of `block` would.
fn drop_final_breaks(block: &mut Block, label: Label) {
    let Some(last) = block.iter_mut().rfind(|stmt| !stmt.is_nothing()) else { return };
    match last.kind {
        StmtKind::Break(target) if target == label => last.kind = StmtKind::Nothing,
        StmtKind::If(..) | StmtKind::Switch(_) | StmtKind::Scope(..) => {
            last.blocks_mut().into_iter().for_each(|arm| drop_final_breaks(arm, label));
        }
        _ => {}
    }
}
