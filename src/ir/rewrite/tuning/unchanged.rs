//! Takes a variable that never changes for the constant that it is. Compilers do that to a local number, but they cannot
//! see it of a global, nor of an array or a text.

use std::collections::{HashMap, HashSet};

use super::formulas::checked_index;
use crate::ir::analysis::constants::evaluate;
use crate::ir::builtin::{WITHIN_ARRAY, WITHIN_TEXT};
use crate::ir::rewrite::rewrite_stmts;
use crate::ir::{
    Expr, ExprKind, Op, Program, StmtKind, Storage, Type, Value, VarId, Vars, visit_exprs, visit_exprs_mut, visit_stmts,
};

/// A table is written out at each of its uses.
pub const LONGEST_TABLE: usize = 64;

/// For the numbers at the top of a body. Those with a known value then become constants, as declared ones do.
pub fn mark_read_only(program: &mut Program) {
    // After a fault, an epilogue may see a variable whose declaration has not run.
    if program.epilogue.is_some() {
        return;
    }
    let changed = changed_variables(program);
    program.for_each_body(|body, vars| {
        for stmt in body {
            if let StmtKind::Let(id, Some(_)) = stmt.kind {
                let var = &mut vars[id];
                var.is_read_only |=
                    var.ty.is_number() && !var.is_temporary && !var.is_left_out && !changed.contains(&id);
            }
        }
    });
}

/// Makes an index into a short constant array or text one into a literal array, which back ends keep in static memory.
pub fn use_tables(program: &mut Program) {
    let tables = tables(program);
    let table = |expr: &Expr| expr.var().and_then(|var| tables.get(&var)).cloned().or_else(|| letters(expr));
    program.for_each_body(|body, _| {
        visit_exprs_mut(body, &mut |expr| {
            let is_lookup = matches!(expr.op(), Some(Op::Index | Op::CharAt | Op::Length));
            if let Some(table) = expr.operands().first().filter(|_| is_lookup).and_then(table) {
                look_up(expr, table);
            }
        })
    });
    drop_spent(program, &tables);
}

/// Leaves unmade the tables and the global arrays that nothing looks at any more.
fn drop_spent(program: &mut Program, tables: &HashMap<VarId, Expr>) {
    let mut mentioned = HashSet::new();
    program.bodies().for_each(|body| visit_exprs(body, &mut |expr| mentioned.extend(expr.var())));
    for (id, var) in program.vars.iter_mut() {
        if let (Storage::Global(initial), Type::Array(_), false) = (&mut var.storage, &var.ty, mentioned.contains(&id))
        {
            *initial = Expr::default_of(&var.ty, initial.span, initial.line);
        }
    }
    program.for_each_body(|body, vars| {
        let is_spent =
            |var: VarId| tables.contains_key(&var) && !mentioned.contains(&var) && vars[var].constant().is_none();
        rewrite_stmts(body, &mut |stmt, out| {
            if !matches!(stmt.kind, StmtKind::Let(var, _) if is_spent(var)) {
                out.push(stmt);
            }
        })
    });
}

fn look_up(expr: &mut Expr, table: Expr) {
    let length = table.operands().len() as i64;
    let Some(mut index) = expr.operands_mut().get_mut(1).map(Expr::take) else {
        return *expr = expr.with_value(Value::Int(length));
    };
    if !index.is_proven() {
        let check = if expr.op() == Some(&Op::CharAt) { &WITHIN_TEXT } else { &WITHIN_ARRAY };
        index = checked_index(index, length, check, expr.line);
    }
    expr.kind = ExprKind::Op(Op::Index, vec![table, index]);
}

/// Each as an array of literals.
fn tables(program: &Program) -> HashMap<VarId, Expr> {
    let mut values = HashMap::<VarId, &Expr>::new();
    values.extend(program.vars.iter().filter_map(|(id, var)| Some((id, var.initial_value()?))));
    for body in program.bodies() {
        visit_stmts(body, &mut |stmt| {
            if let StmtKind::Let(var, Some(value)) = &stmt.kind {
                values.insert(*var, value);
            }
        });
    }
    let changed = changed_variables(program);
    values.retain(|var, _| !changed.contains(var));
    values.into_iter().filter_map(|(var, value)| Some((var, letters(value).or(items(value, &program.vars))?))).collect()
}

fn letters(text: &Expr) -> Option<Expr> {
    let Value::Text(all) = text.literal()? else { return None };
    table_of(Vec::from_iter(all.chars().take(LONGEST_TABLE + 1).map(|letter| text.with_value(Value::Char(letter)))))
}

fn items(array: &Expr, vars: &Vars) -> Option<Expr> {
    let is_simple = |ty: &Type| ty.is_number() || matches!(ty, Type::Bool | Type::Char);
    array.ty.element().filter(|ty| array.op() == Some(&Op::Array) && is_simple(ty))?;
    table_of(array.operands().iter().map(|item| Some(item.with_value(evaluate(item, vars)?))).collect::<Option<_>>()?)
}

fn table_of(items: Vec<Expr>) -> Option<Expr> {
    let first = items.first().filter(|_| items.len() <= LONGEST_TABLE)?.clone();
    Some(first.with(ExprKind::Op(Op::Array, items), Type::array_of(first.ty.clone())))
}

pub fn changed_variables(program: &Program) -> HashSet<VarId> {
    let mut changed = HashSet::new();
    for body in program.bodies() {
        visit_stmts(body, &mut |stmt| changed.extend(stmt.target()));
        visit_exprs(body, &mut |expr| changed.extend(expr.lent().and_then(Expr::root)));
    }
    changed
}
