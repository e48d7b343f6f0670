//! Gives each loop a counter of its own, where one is declared outside and used by those loops alone.
//! Only then can `var i; for (i = 0; …)` become a `for` over a range.

use std::collections::HashSet;
use std::slice::from_mut;

use super::rewrite_stmts;
use crate::ir::{Block, ExprKind, Stmt, StmtKind, Storage, VarId, Vars, visit_exprs_mut};

pub fn localise(body: &mut Block, vars: &mut Vars) {
    let mut survey = Survey::default();
    survey.block(body);
    let is_counter = |var: &VarId| matches!(vars[*var].storage, Storage::Local) && vars[*var].ty.is_integer();
    let counters: HashSet<VarId> =
        survey.started.difference(&survey.used_elsewhere).copied().filter(is_counter).collect();
    if !counters.is_empty() {
        give_to_loops(body, &counters, vars);
        rewrite_stmts(body, &mut |stmt, out| {
            if preset(&stmt).is_none_or(|var| !counters.contains(&var)) {
                out.push(stmt);
            }
        });
    }
}

fn give_to_loops(block: &mut Block, counters: &HashSet<VarId>, vars: &mut Vars) {
    for stmt in block {
        if let Some(old) = started(stmt).filter(|var| counters.contains(var)) {
            let new = vars.add(vars[old].clone());
            visit_exprs_mut(from_mut(stmt), &mut |expr| {
                if expr.var() == Some(old) {
                    expr.kind = ExprKind::Var(new);
                }
            });
            let init = &mut stmt.blocks_mut().remove(0)[0];
            init.kind = StmtKind::Let(new, init.exprs().pop().cloned());
        }
        stmt.blocks_mut().into_iter().for_each(|inner| give_to_loops(inner, counters, vars));
    }
}

/// The variable that `stmt` starts by replacing, if it is a loop.
fn started(stmt: &Stmt) -> Option<VarId> {
    let StmtKind::Loop(repeat) = &stmt.kind else { return None };
    let [Stmt { kind: StmtKind::Assign(place, from), .. }] = &repeat.init[..] else { return None };
    place.var().filter(|&var| !from.mentions(var))
}

/// The variable that `stmt` gives a literal to.
fn preset(stmt: &Stmt) -> Option<VarId> {
    match &stmt.kind {
        StmtKind::Let(var, Some(value)) => value.literal().and(Some(*var)),
        StmtKind::Assign(place, value) => value.literal().and(place.var()),
        _ => None,
    }
}

#[derive(Default)]
struct Survey {
    started: HashSet<VarId>,
    used_elsewhere: HashSet<VarId>,
    /// The counters of the loops around the statement being looked at.
    running: Vec<VarId>,
}

impl Survey {
    fn block(&mut self, block: &[Stmt]) {
        for stmt in block.iter().filter(|stmt| preset(stmt).is_none()) {
            let counter = started(stmt);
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
            stmt.blocks().into_iter().for_each(|inner| self.block(inner));
            self.running.pop_if(|_| counter.is_some());
        }
    }
}
