//! Lays a local matrix out in one array, whatever its size, if it is made by repeating a row and no row is used as a whole.

use std::collections::HashMap;

use super::formulas::{Guard, arithmetic, checked_against, in_64_bits, length, number, proven};
use crate::ir::analysis::lengths::is_single;
use crate::ir::builtin::WITHIN_ARRAY;
use crate::ir::rewrite::rewrite_stmts;
use crate::ir::{
    Block, Branch, Expr, ExprKind, Op, Stmt, StmtKind, Storage, Type, VarId, Vars, visit_exprs, visit_exprs_mut,
    visit_stmts,
};

const LONGEST_SMALL_SIDE: i64 = 1024;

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
        match &mut stmt.kind {
            StmtKind::Let(var, Some(rows)) if other_uses.get(var) == Some(&0) => {
                grids.insert(*var, declare(*var, rows.take(), vars, out));
            }
            _ => return out.push(stmt),
        }
        out.push(Stmt { kind: StmtKind::Nothing, ..stmt });
    });
    visit_exprs_mut(body, &mut |expr| {
        if let Some(grid) = looked_into(expr).and_then(|matrix| grids.get(&matrix)) {
            grid.look(expr);
        }
    });
}

/// Declares `var` to have the elements of all the `rows`.
fn declare(var: VarId, mut rows: Expr, vars: &mut Vars, out: &mut Block) -> Grid {
    let (mut row, height) = (rows.operands_mut()[0].operands_mut()[0].take(), rows.operands_mut()[1].take());
    (vars[var].ty, vars[var].alias) = (row.ty.clone(), None);
    let (line, ty) = (rows.line, row.ty.clone());
    let repeated = |items: &Expr, count: &Expr| {
        rows.with(ExprKind::Op(Op::Repeat, vec![items.clone(), count.clone()]), ty.clone())
    };
    if !(row.op() == Some(&Op::Repeat) && is_single(&row.operands()[0])) {
        let row = vars.hold(row, "row", out);
        let width = vars.hold(length(&row), "width", out);
        let height = vars.hold(in_64_bits(height), "height", out);
        out.push(Stmt::new(line, StmtKind::Let(var, Some(repeated(&row, &height)))));
        return Grid { height, width };
    }

    // A small grid is made with no row. Any other makes one, which may fault, before its height is looked at.
    vars.spill(&mut row.operands_mut()[0].operands_mut()[0], "filler", out);
    let width = vars.hold(in_64_bits(row.operands_mut()[1].take()), "width", out);
    row.operands_mut()[1] = width.clone();
    let mut is_small = Guard::default();
    is_small.within(&width, number(&width, LONGEST_SMALL_SIDE));
    out.push(Stmt::when(is_small.condition().negated(), vec![Stmt::new(row.line, StmtKind::Eval(row.clone()))]));
    let height = vars.hold(in_64_bits(height), "height", out);
    is_small.within(&height, number(&height, LONGEST_SMALL_SIDE));
    let size = proven(arithmetic(width.clone(), Op::Multiply, height.clone()));
    let [small, any] = [repeated(&row.operands()[0], &size), repeated(&row, &height)]
        .map(|all| vec![Stmt::new(line, StmtKind::Assign(all.with(ExprKind::Var(var), ty.clone()), all))]);
    let small = Branch { condition: is_small.condition(), body: small };
    out.extend(
        [StmtKind::Let(var, Some(Expr::default_of(&ty, row.span, line))), StmtKind::If(vec![small], any)]
            .map(|kind| Stmt::new(line, kind)),
    );
    Grid { height, width }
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
    is_single(single) && matches!(&**row, Type::Array(element) if !element.holds_array())
}

/// The `m` of `m[i][j]`, of `m`'s length, or of that of a row which is known to be there.
fn looked_into(expr: &Expr) -> Option<VarId> {
    let (op @ (Op::Index | Op::Length), [inner, ..]) = (expr.op()?, expr.operands()) else { return None };
    match (inner.op(), inner.operands()) {
        // An element that has been laid out looks like a row, but for its type.
        _ if !matches!(inner.ty, Type::Array(_)) => None,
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
            index => checked_against(index, side.clone(), &WITHIN_ARRAY, line),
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
