//! An epilogue that reports the last value of any variable, locals included.
//!
//! A variable becomes a global where that changes nothing. One of a recursive routine, or a parameter that stands for its
//! argument, gets a global *shadow* instead, which is given a copy after each change.

use std::collections::{HashMap, HashSet};

use super::rewrite_stmts;
use crate::ir::analysis::effects::Summaries;
use crate::ir::{
    Block, Comparison, Expr, ExprKind, Op, Program, Routine, RoutineId, Stmt, StmtKind, Storage, Type, Value, Var,
    VarId, Vars, declarations,
};
use crate::source::{Line, Span};

struct Watch {
    /// The global that has its value: itself, or its shadow.
    value: VarId,
    /// Says which of the variables with its label was declared last, and so whether any was.
    latest: VarId,
    number: i64,
}

/// Each label stands for the variables that one declaration makes. Those that are never declared are not reported.
pub fn watch_variables(program: &mut Program, watched: &[(String, Vec<VarId>)]) {
    let (shadowed, mut watches, mut epilogue) = (needing_shadows(program), HashMap::new(), Block::new());
    let vars = &mut program.vars;
    for (label, group) in watched {
        let latest = add_global(vars, "latest", Type::Int64);
        for (number, &var) in (1..).zip(group) {
            // What was left out because of an error may have no type.
            if vars[var].ty.contains(&Type::is_undecided) || vars[var].ty == Type::Nothing {
                continue;
            }
            let value = if shadowed.contains(&var) { add_global(vars, "last", vars[var].ty.clone()) } else { var };
            let report = read(vars, value).wrapped(Op::Report(label.as_str().into()), Type::Nothing);
            let (found, wanted) = (read(vars, latest), read(vars, latest).with_value(Value::Int(number)));
            let is_latest =
                found.with(ExprKind::Op(Op::Compare(Comparison::Equal), vec![found.clone(), wanted]), Type::Bool);
            epilogue.push(Stmt::when(is_latest, vec![Stmt::new(0, StmtKind::Eval(report))]));
            watches.insert(var, Watch { value, latest, number });
        }
    }
    for routine in &mut program.routines {
        let arrivals = routine.params.iter_mut().filter(|param| watches.contains_key(param)).map(|param| {
            let var = *param;
            if watches[&var].value == var {
                *param = vars.add(Var { is_temporary: true, ..vars[var].clone() });
            }
            Stmt::new(routine.line, StmtKind::Let(var, (*param != var).then(|| read(vars, *param))))
        });
        routine.body.splice(..0, Vec::from_iter(arrivals));
    }
    let params: HashSet<VarId> = program.routines.iter().flat_map(|routine| routine.params.clone()).collect();
    program
        .for_each_body(|body, vars| rewrite_stmts(body, &mut |stmt, out| follow(stmt, &watches, &params, vars, out)));
    for (&var, _) in watches.iter().filter(|&(&var, watch)| watch.value == var) {
        let var = &mut program.vars[var];
        var.is_read_only = false;
        if !var.is_global() {
            var.storage = Storage::Global(Expr::default_of(&var.ty, Span::default(), 0));
        }
    }
    program.epilogue = Some(RoutineId(program.routines.len() as u32));
    program.routines.push(Routine { body: epilogue, ..Routine::new("report_values", Type::Nothing, Line::MAX) });
}

fn needing_shadows(program: &Program) -> HashSet<VarId> {
    let (summaries, mut found) = (Summaries::new(program), HashSet::new());
    for (id, routine) in program.routine_ids().zip(&program.routines) {
        let is_recursive = summaries.of(id).recursion.is_some();
        found.extend(
            routine
                .params
                .iter()
                .filter(|&&param| is_recursive || !matches!(program.vars[param].storage, Storage::Local)),
        );
        if is_recursive {
            declarations(&routine.body, &mut |var| _ = found.insert(var));
        }
    }
    found
}

/// Pushes a statement, and what keeps the watches up to date after it.
fn follow(mut stmt: Stmt, watches: &HashMap<VarId, Watch>, params: &HashSet<VarId>, vars: &Vars, out: &mut Block) {
    let (line, mut changed) = (stmt.line, Vec::from_iter(stmt.target()));
    let assign = |var: VarId, value: Expr| Stmt::new(line, StmtKind::Assign(read(vars, var), value));
    let mut arrival = None;
    if let StmtKind::Let(var, value) = &mut stmt.kind
        && let Some(watch) = watches.get(var)
    {
        changed.push(*var);
        arrival = Some(assign(watch.latest, read(vars, watch.latest).with_value(Value::Int(watch.number))));
        match value.take() {
            Some(value) if watch.value == *var => stmt.kind = assign(*var, value).kind,
            None if watch.value == *var || params.contains(var) => stmt.kind = StmtKind::Nothing,
            None => (changed, arrival) = (Vec::new(), None),
            kept => *value = kept,
        }
    }
    if !matches!(stmt.kind, StmtKind::Return(_)) {
        stmt.exprs().into_iter().for_each(|expr| expr.visit(&mut |part| changed.extend(changes_in(part))));
    }
    changed.sort();
    changed.dedup();
    let shadow = |var: VarId| {
        let watch = watches.get(&var).filter(|watch| watch.value != var)?;
        Some(assign(watch.value, read(vars, var)))
    };
    // The variable of a loop's head is gone after the loop.
    let is_simple = !matches!(stmt.kind, StmtKind::Loop(_));
    out.push(stmt);
    out.extend(changed.into_iter().filter(|_| is_simple).filter_map(shadow).chain(arrival));
}

/// The variables that evaluating the top of `expr` may change.
fn changes_in(expr: &Expr) -> Vec<VarId> {
    let mut changed = Vec::from_iter(expr.lent().and_then(Expr::root));
    if let ExprKind::After(setup, _) = &expr.kind {
        changed.extend(setup.iter().filter_map(Stmt::target));
    }
    changed
}

fn add_global(vars: &mut Vars, hint: &str, ty: Type) -> VarId {
    let storage = Storage::Global(Expr::default_of(&ty, Span::default(), 0));
    vars.add(Var { storage, is_temporary: true, ..Var::new(hint, ty) })
}

fn read(vars: &Vars, var: VarId) -> Expr {
    Expr { kind: ExprKind::Var(var), ty: vars[var].ty.clone(), span: Span::default(), line: 0 }
}
