//! Lays a local matrix out in one array, whatever its size, if it is made by repeating a row and no row is used as a whole.

use std::collections::HashMap;

use super::formulas::{arithmetic, in_64_bits, length, proven};
use crate::ir::analysis::lengths::is_single;
use crate::ir::builtin::WITHIN_ARRAY;
use crate::ir::rewrite::rewrite_stmts;
use crate::ir::{
    Block, Expr, ExprKind, Op, Stmt, StmtKind, Storage, Type, VarId, Vars, visit_exprs, visit_exprs_mut, visit_stmts,
};

/// The variables that hold its sides.
struct Grid {
    height: Expr,
    width: Expr,
}

/// It moves no index, so proven ones stay so.
pub fn lay_out(body: &mut Block, vars: &mut Vars) {
    let other_uses = other_uses(body, vars);
    if !other_uses.values().any(|&uses| uses == 0) {
        return;
    }
    let mut grids = HashMap::new();
    rewrite_stmts(body, &mut |mut stmt, out| {
        if let StmtKind::Let(var, Some(value)) = &mut stmt.kind
            && other_uses.get(var) == Some(&0)
        {
            let row = vars.hold(value.operands_mut()[0].operands_mut()[0].take(), "row", out);
            let width = vars.hold(length(&row), "width", out);
            let height = vars.hold(in_64_bits(value.operands_mut()[1].take()), "height", out);
            (value.ty, vars[*var].ty, vars[*var].alias) = (row.ty.clone(), row.ty.clone(), None);
            value.kind = ExprKind::Op(Op::Repeat, vec![row, height.clone()]);
            grids.insert(*var, Grid { height, width });
        }
        out.push(stmt);
    });
    visit_exprs_mut(body, &mut |expr| {
        if let Some(grid) = looked_into(expr).and_then(|matrix| grids.get(&matrix)) {
            grid.look(expr);
        }
    });
}

/// For each local that is made as a grid could be, how often it is mentioned other than to be [looked into](looked_into).
fn other_uses(body: &[Stmt], vars: &Vars) -> HashMap<VarId, isize> {
    let mut uses = HashMap::new();
    visit_stmts(body, &mut |stmt| {
        if let StmtKind::Let(var, Some(value)) = &stmt.kind
            && matches!(vars[*var].storage, Storage::Local)
            && is_repeated_row(value)
        {
            // One that is declared in both versions of a loop is left alone.
            *uses.entry(*var).or_insert(-1) += 1;
        }
    });
    visit_exprs(body, &mut |expr| {
        for (var, change) in [(expr.var(), 1), (looked_into(expr), -1)] {
            var.and_then(|var| uses.get_mut(&var)).into_iter().for_each(|count| *count += change);
        }
    });
    uses
}

fn is_repeated_row(matrix: &Expr) -> bool {
    let (Some(Op::Repeat), [single, _], Type::Array(row)) = (matrix.op(), matrix.operands(), &matrix.ty) else {
        return false;
    };
    is_single(single) && matches!(&**row, Type::Array(element) if element.is_plain())
}

/// The `m` of `m[i][j]`, of `m`'s length, or of that of a row which is known to be there.
fn looked_into(expr: &Expr) -> Option<VarId> {
    let (op @ (Op::Index | Op::Length), [inner, ..]) = (expr.op()?, expr.operands()) else { return None };
    match (inner.op(), inner.operands()) {
        (Some(Op::Index), [matrix, row]) if *op == Op::Index || is_surely_in_range(row) => matrix.var(),
        _ => inner.var().filter(|_| *op == Op::Length),
    }
}

/// An index that [checks itself](super::formulas::checked_index) is proven too, but cannot be left out.
fn is_surely_in_range(index: &Expr) -> bool {
    index.is_proven() && !index.any(|part| matches!(part.op(), Some(Op::Builtin(_))))
}

impl Grid {
    fn look(&self, expr: &mut Expr) {
        let (line, ty) = (expr.line, expr.ty.clone());
        let within = |index: &mut Expr, side: &Expr| match index.take() {
            index if index.is_proven() => in_64_bits(index),
            index => Expr { line, ..arithmetic(in_64_bits(index), Op::Builtin(&WITHIN_ARRAY), side.clone()) },
        };
        match expr.operands_mut() {
            [row, column] => {
                let start =
                    arithmetic(within(&mut row.operands_mut()[1], &self.height), Op::Multiply, self.width.clone());
                *column = proven(Expr { line, ..arithmetic(start, Op::Add, within(column, &self.width)) });
                row.kind = row.operands_mut()[0].take().kind;
            }
            measured => {
                let side = if measured[0].var().is_some() { &self.height } else { &self.width };
                *expr = side.clone().wrapped(Op::Proven, ty);
            }
        }
    }
}
