//! An epilogue that reports the last value of any variable, locals included.
//!
//! A variable becomes a global where that changes nothing. One of a recursive routine, one that is lent, and a parameter
//! that stands for its argument get a global *shadow* instead, which is brought up to date after each change.

use std::collections::{HashMap, HashSet};

use super::rewrite_stmts;
use crate::ir::analysis::effects::Summaries;
use crate::ir::{
    Block, Comparison, Expr, ExprKind, Op, Program, Routine, RoutineId, Stmt, StmtKind, Storage, Type, Value, Var,
    VarId, Vars, declarations, visit_stmts,
};
use crate::source::{Line, Span};

struct Watch {
    /// The global that has its value: itself, or its shadow.
    value: VarId,
    /// Says which of the variables with its label was declared last, and so whether any was.
    latest: VarId,
    number: i64,
    shadow: Option<Shadow>,
}

#[derive(Clone, Copy, PartialEq)]
enum Shadow {
    /// It always has the variable's shape, so after a store into a part only that part is copied.
    InStep,
    /// It may have missed a change, or hold the value of another call.
    Loose,
}

/// Each label stands for the variables that one declaration makes. Those that are never declared are not reported.
pub fn watch_variables(program: &mut Program, watched: &[(String, Vec<VarId>)]) {
    let (shadows, mut watches, mut epilogue) = (needing_shadows(program), HashMap::new(), Block::new());
    let vars = &mut program.vars;
    for (label, group) in watched {
        let latest = add_global(vars, "latest", Type::Int64);
        for (number, &var) in (1..).zip(group) {
            // What was left out because of an error may have no type.
            if vars[var].ty.contains(&Type::is_undecided) || vars[var].ty == Type::Nothing {
                continue;
            }
            let shadow = shadows.get(&var).copied();
            let value = if shadow.is_some() { add_global(vars, "last", vars[var].ty.clone()) } else { var };
            let report = read(vars, value).wrapped(Op::Report(label.as_str().into()), Type::Nothing);
            let (found, wanted) = (read(vars, latest), read(vars, latest).with_value(Value::Int(number)));
            let is_latest =
                found.with(ExprKind::Op(Op::Compare(Comparison::Equal), vec![found.clone(), wanted]), Type::Bool);
            epilogue.push(Stmt::when(is_latest, vec![Stmt::new(0, StmtKind::Eval(report))]));
            watches.insert(var, Watch { value, latest, number, shadow });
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

fn needing_shadows(program: &Program) -> HashMap<VarId, Shadow> {
    let (summaries, mut in_step, mut loose) = (Summaries::new(program), Vec::new(), Vec::new());
    for (id, routine) in program.routine_ids().zip(&program.routines) {
        in_step.extend(routine.params.iter().filter(|&&param| !matches!(program.vars[param].storage, Storage::Local)));
        if summaries.of(id).recursion.is_some() {
            loose.extend(&routine.params);
            declarations(&routine.body, &mut |var| loose.push(var));
        }
    }
    for body in program.bodies() {
        visit_stmts(body, &mut |stmt| {
            let lent = stmt.exprs().into_iter().flat_map(Expr::lent_variables);
            // What a condition changes is copied only after the whole statement.
            if stmt.blocks().is_empty() { in_step.extend(lent) } else { loose.extend(lent) }
        });
    }
    let all =
        in_step.into_iter().map(|var| (var, Shadow::InStep)).chain(loose.into_iter().map(|var| (var, Shadow::Loose)));
    all.filter(|&(var, _)| program.vars[var].initial_value().is_none()).collect()
}

/// Pushes a statement, and what keeps the watches up to date after it.
fn follow(mut stmt: Stmt, watches: &HashMap<VarId, Watch>, params: &HashSet<VarId>, vars: &Vars, out: &mut Block) {
    let (line, mut changed) = (stmt.line, Vec::from_iter(stmt.target()));
    let assign = |var: VarId, value: Expr| Stmt::new(line, StmtKind::Assign(read(vars, var), value));
    let announce = |watch: &Watch| assign(watch.latest, read(vars, watch.latest).with_value(Value::Int(watch.number)));
    let given_at_last = stmt.place().and_then(Expr::var).filter(|&var| vars[var].is_left_out);
    let mut arrival = given_at_last.and_then(|var| watches.get(&var)).map(announce);
    if let StmtKind::Let(var, value) = &mut stmt.kind
        && let Some(watch) = watches.get(var)
    {
        changed.push(*var);
        arrival = (!vars[*var].is_left_out).then(|| announce(watch));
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
    let is_plain_store =
        matches!(&stmt.kind, StmtKind::Assign(place, value) if place.is_repeatable() && value.is_repeatable());
    let part = stmt.place().filter(|_| is_plain_store).cloned();
    let shadow = |var: VarId| {
        let watch = watches.get(&var)?;
        let is_steady = |part: &&Expr| !part.indices().iter().any(|index| index.mentions(var));
        let in_step = watch.shadow? == Shadow::InStep;
        let from = part.as_ref().filter(|_| in_step).filter(is_steady).cloned().unwrap_or_else(|| read(vars, var));
        let mut to = from.clone();
        to.visit_mut(&mut |expr| {
            if expr.var() == Some(var) {
                expr.kind = ExprKind::Var(watch.value);
            }
        });
        Some(Stmt::new(line, StmtKind::Assign(to, from)))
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
