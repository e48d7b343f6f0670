//! Gives each loop a variable of its own, where one is declared outside and used by those loops alone.
//! Only then can `var i; for (i = 0; …)` become a `for` over a range.

use std::collections::HashSet;
use std::slice::{from_mut, from_ref};

use super::rewrite_stmts;
use crate::ir::analysis::faults::fault_line;
use crate::ir::{
    Block, Expr, ExprKind, Stmt, StmtKind, Storage, Value, VarId, Vars, visit_exprs, visit_exprs_mut, visit_stmts,
};

/// How many statements before a loop are searched for the one that starts its counter.
const LOOK_BACK: usize = 20;

pub fn localise(body: &mut Block, vars: &mut Vars) {
    let mut may_adopt = false;
    visit_stmts(body, &mut |stmt| may_adopt |= unstarted(stmt).is_some());
    let counters = if may_adopt {
        let mut trial = body.clone();
        adopt_starts(&mut trial, &|_| true);
        let counters = counters(&trial, vars);
        adopt_starts(body, &|var| counters.contains(&var));
        counters
    } else {
        counters(body, vars)
    };
    if !counters.is_empty() {
        give_to_loops(body, &counters, vars);
        rewrite_stmts(body, &mut |stmt, out| {
            if preset(&stmt, vars).is_none_or(|var| !counters.contains(&var)) {
                out.push(stmt);
            }
        });
    }
}

fn counters(body: &[Stmt], vars: &Vars) -> HashSet<VarId> {
    let mut survey = Survey::default();
    survey.block(body, vars);
    let is_local = |var: &VarId| matches!(vars[*var].storage, Storage::Local);
    survey.started.difference(&survey.used_elsewhere).copied().filter(is_local).collect()
}

/// The variable that `stmt` steps, if it is a loop that takes it as it finds it.
fn unstarted(stmt: &Stmt) -> Option<&Expr> {
    let StmtKind::Loop(repeat) = &stmt.kind else { return None };
    let ([], [step]) = (&repeat.init[..], &repeat.step[..]) else { return None };
    step.place().filter(|place| place.var().is_some() && place.ty.is_integer())
}

/// Makes such loops start with the value that their counter was last given.
fn adopt_starts(block: &mut Block, is_wanted: &impl Fn(VarId) -> bool) {
    for position in 0..block.len() {
        let (earlier, [stmt, ..]) = block.split_at_mut(position) else { break };
        stmt.blocks_mut().into_iter().for_each(|inner| adopt_starts(inner, is_wanted));
        let Some((counter, var)) = unstarted(stmt).and_then(|counter| Some((counter.clone(), counter.var()?))) else {
            continue;
        };
        let mut recent = earlier.iter_mut().rev().take(LOOK_BACK).enumerate();
        let Some((distance, setter)) = recent.find(|(_, earlier)| concerns(earlier, var)) else { continue };
        let (StmtKind::Let(_, Some(value)) | StmtKind::Assign(Expr { kind: ExprKind::Var(_), .. }, value)) =
            &setter.kind
        else {
            continue;
        };
        let is_set =
            setter.target() == Some(var) || matches!(setter.kind, StmtKind::Let(declared, _) if declared == var);
        if is_wanted(var) && is_set && !value.mentions(var) && (distance == 0 || value.literal().is_some()) {
            let (line, zero) = (setter.line, counter.with_value(Value::Int(0)));
            let first = setter.exprs_mut().pop().map(|value| std::mem::replace(value, zero));
            stmt.blocks_mut()[0].extend(first.map(|value| Stmt::new(line, StmtKind::Assign(counter, value))));
        }
    }
}

fn concerns(stmt: &Stmt, var: VarId) -> bool {
    let mut found = matches!(stmt.kind, StmtKind::Let(declared, _) if declared == var);
    visit_exprs(from_ref(stmt), &mut |expr| found |= expr.var() == Some(var));
    found
}

fn give_to_loops(block: &mut Block, counters: &HashSet<VarId>, vars: &mut Vars) {
    for stmt in block {
        if let Some((old, position)) = started(stmt).filter(|(var, _)| counters.contains(var)) {
            let new = vars.add(vars[old].clone());
            visit_exprs_mut(from_mut(stmt), &mut |expr| {
                if expr.var() == Some(old) {
                    expr.kind = ExprKind::Var(new);
                }
            });
            let start = &mut stmt.blocks_mut().remove(0)[position];
            let first = start.exprs().pop().cloned();
            start.kind = StmtKind::Let(new, first);
        }
        stmt.blocks_mut().into_iter().for_each(|inner| give_to_loops(inner, counters, vars));
    }
}

/// The variable that a loop starts by replacing, once or in every round; and where in its first block it does so.
fn started(stmt: &Stmt) -> Option<(VarId, usize)> {
    let (block, position) = match &stmt.kind {
        StmtKind::Loop(repeat) if repeat.init.len() == 1 => (&repeat.init, 0),
        StmtKind::Count(count) => (&count.body, usize::from(matches!(count.body.first()?.kind, StmtKind::Let(..)))),
        _ => return None,
    };
    let StmtKind::Assign(place, from) = &block.get(position)?.kind else { return None };
    let is_count = matches!(stmt.kind, StmtKind::Count(_));
    let mut before = block[..position].iter().chain(is_count.then_some(stmt)).flat_map(Stmt::exprs).chain([from]);
    let var =
        place.var().filter(|&var| (is_count || place.ty.is_integer()) && !before.any(|expr| expr.mentions(var)))?;
    Some((var, position))
}

/// The variable that `stmt` gives a value to, if working that out has no effect and reads nothing.
fn preset(stmt: &Stmt, vars: &Vars) -> Option<VarId> {
    let (var, value) = match &stmt.kind {
        StmtKind::Let(var, Some(value)) => (*var, value),
        StmtKind::Assign(place, value) => (place.var()?, value),
        _ => return None,
    };
    (!value.any(|part| part.var().is_some()) && value.is_repeatable() && fault_line([value], vars).is_none())
        .then_some(var)
}

#[derive(Default)]
struct Survey {
    started: HashSet<VarId>,
    used_elsewhere: HashSet<VarId>,
    /// The variables of the loops around the statement being looked at.
    running: Vec<VarId>,
}

impl Survey {
    fn block(&mut self, block: &[Stmt], vars: &Vars) {
        for stmt in block.iter().filter(|stmt| preset(stmt, vars).is_none()) {
            let counter = started(stmt).map(|(var, _)| var);
            self.used_elsewhere.extend(counter.filter(|var| self.running.contains(var)));
            self.started.extend(counter);
            self.running.extend(counter);
            if let StmtKind::Let(var, _) = stmt.kind {
                self.used_elsewhere.insert(var);
            }
            for expr in stmt.exprs() {
                expr.visit(&mut |inner| {
                    self.used_elsewhere.extend(inner.var().filter(|var| !self.running.contains(var)))
                });
            }
            stmt.blocks().into_iter().for_each(|inner| self.block(inner, vars));
            self.running.pop_if(|_| counter.is_some());
        }
    }
}
