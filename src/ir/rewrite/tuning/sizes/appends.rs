//! Makes an array at its final length, where a loop of a known number of rounds appends one element to it in each, and
//! nothing else looks at it until then. Each append becomes a store.

use std::collections::HashMap;

use crate::ir::analysis::constants::integer;
use crate::ir::analysis::effects::{Effects, Summaries};
use crate::ir::analysis::faults::SAFE_REPEAT;
use crate::ir::analysis::flow::jumps_out;
use crate::ir::rewrite::rewrite_stmts;
use crate::ir::rewrite::tuning::formulas::number;
use crate::ir::{
    Block, Change, Count, Expr, ExprKind, Op, Program, Stmt, StmtKind, Storage, Value, VarId, Vars, visit_exprs,
    visit_stmts,
};

/// The arrays that are still empty, each with the position of its declaration, which a global lacks.
type Empty = HashMap<VarId, Option<usize>>;

pub fn make_whole(program: &mut Program, summaries: &Summaries) {
    let globals = program.vars.iter().filter(|(_, var)| var.is_global() && var.initial_value().is_some_and(is_empty));
    let globals = globals.map(|(id, _)| (id, None)).collect();
    in_block(&mut program.main, globals, &mut program.vars, summaries);
    for routine in &mut program.routines {
        in_block(&mut routine.body, Empty::new(), &mut program.vars, summaries);
    }
}

fn is_empty(array: &Expr) -> bool {
    array.op() == Some(&Op::Array) && array.operands().is_empty()
}

fn in_block(block: &mut Block, mut empty: Empty, vars: &mut Vars, summaries: &Summaries) {
    let mut by_calls = Effects::default();
    for position in 0..block.len() {
        let (earlier, stmt) = block[..=position].split_at_mut(position);
        stmt[0].blocks_mut().into_iter().for_each(|inner| in_block(inner, Empty::new(), vars, summaries));
        let mut mentioned = Vec::new();
        if !empty.is_empty() {
            visit_exprs(stmt, &mut |expr| match expr.kind {
                ExprKind::Call(callee, _) => by_calls.extend(&summaries.of(callee).effects),
                _ => mentioned.extend(expr.var().and_then(|var| empty.remove_entry(&var))),
            });
        }
        match &mut stmt[0].kind {
            StmtKind::Let(var, Some(value)) if is_empty(value) && matches!(vars[*var].storage, Storage::Local) => {
                empty.insert(*var, Some(position));
            }
            StmtKind::Count(count) if !mentioned.is_empty() => {
                let Some((first, rounds)) = extent(count, vars) else { continue };
                for (array, declaration) in mentioned {
                    if !by_calls.touches(array) && appends(&count.body, array) == Some(1) {
                        store_instead(count, array, first, vars);
                        let made = match (declaration, &mut vars[array].storage) {
                            (Some(position), _) => earlier[position].exprs_mut().remove(0),
                            (None, Storage::Global(initial)) => initial,
                            _ => unreachable!("an empty array is a local or a global"),
                        };
                        made.kind = ExprKind::Op(Op::Unfilled, vec![number(made, rounds)]);
                    }
                }
            }
            _ => {}
        }
    }
}

/// The counter's first value and the number of rounds, if each is sure to run to its end.
fn extent(count: &Count, vars: &Vars) -> Option<(i64, i64)> {
    let (first, end) = (integer(&count.from, vars)?, integer(&count.to, vars)?);
    let rounds = end.checked_sub(first)?.checked_add(count.includes_end.into())?;
    let mut is_cut_short = jumps_out(&count.body);
    visit_stmts(&count.body, &mut |stmt| is_cut_short |= matches!(stmt.kind, StmtKind::Return(_)));
    (count.step == 1 && !is_cut_short && (1..=SAFE_REPEAT).contains(&rounds)).then_some((first, rounds))
}

/// How many elements `block` appends to `array`, if that is the same on every path and is all that it does with it.
fn appends(block: &[Stmt], array: VarId) -> Option<usize> {
    let in_statement = |stmt: &Stmt| {
        let is_append = appended_to(stmt) == Some(array);
        stmt.exprs().into_iter().skip(is_append.into()).all(|expr| !expr.mentions(array)).then_some(())?;
        let inner: Vec<usize> = stmt.blocks().into_iter().map(|it| appends(it, array)).collect::<Option<_>>()?;
        let each = if matches!(stmt.kind, StmtKind::If(..) | StmtKind::Switch(_)) { inner[0] } else { 0 };
        inner.iter().all(|&count| count == each).then_some(each + usize::from(is_append))
    };
    block.iter().map(in_statement).sum()
}

fn appended_to(stmt: &Stmt) -> Option<VarId> {
    if let StmtKind::Modify(array, Change::Push, _) = &stmt.kind { array.var() } else { None }
}

fn store_instead(count: &mut Count, array: VarId, first: i64, vars: &Vars) {
    let counter = count.from.with(ExprKind::Var(count.var), count.from.ty.clone());
    rewrite_stmts(&mut count.body, &mut |mut stmt, out| {
        if appended_to(&stmt) == Some(array) {
            // It cannot fault, but must not seem to on another line.
            let mut index = Expr { line: stmt.fault_line(vars).unwrap_or(stmt.line), ..counter.clone() };
            if first != 0 {
                let operands = vec![index.clone(), index.with_value(Value::Int(first))];
                index.kind = ExprKind::Op(Op::Subtract, operands);
            }
            let array = stmt.exprs_mut()[0].take();
            let value = stmt.exprs_mut()[1].take();
            let element = index.with(ExprKind::Op(Op::Index, vec![array, index.clone()]), value.ty.clone());
            stmt.kind = StmtKind::Assign(element, value);
        }
        out.push(stmt);
    });
}
