//! Names the variables of one body. Those of one name share it, unless one would hide another that is still used.

use std::collections::{HashMap, HashSet};

use super::namespace::{Case, Namespace};
use crate::ir::{Expr, Parts, Program, Stmt, StmtKind, VarId, declarations};

pub fn name_locals(
    program: &Program,
    params: &[VarId],
    body: &[Stmt],
    outer: &Namespace,
    names: &mut HashMap<VarId, String>,
) {
    let space = Namespace::new(outer.rules, Some(outer));
    Locals { program, space, names, visible: HashMap::new(), scopes: Vec::new() }.name(params, body);
}

struct Locals<'a> {
    program: &'a Program,
    space: Namespace<'a>,
    names: &'a mut HashMap<VarId, String>,
    /// For each source name, the variables in scope that share it, with the depth of each.
    visible: HashMap<&'a str, Vec<(VarId, usize)>>,
    /// The source names declared in each open scope.
    scopes: Vec<Vec<&'a str>>,
}

impl<'a> Locals<'a> {
    fn name(mut self, params: &[VarId], body: &[Stmt]) {
        let vars = &self.program.vars;
        let (mut all, mut seen) = (params.to_vec(), HashSet::new());
        declarations(body, &mut |var| all.extend(seen.insert(var).then_some(var)));
        let (unique, shared): (Vec<VarId>, Vec<VarId>) =
            all.into_iter().partition(|&var| vars[var].is_temporary || vars[var].constant().is_some());

        let mut seen = HashSet::new();
        let written: Vec<&str> =
            shared.iter().map(|&var| vars[var].name.as_str()).filter(|name| seen.insert(*name)).collect();
        let claimed: HashMap<&str, String> =
            written.iter().copied().zip(self.space.claim_all(written.iter().copied(), Case::Snake)).collect();
        self.names.extend(shared.iter().map(|&var| (var, claimed[vars[var].name.as_str()].clone())));
        unique.into_iter().for_each(|var| self.rename(var));

        self.scope(|this| {
            let mut seen = HashSet::new();
            for &param in params {
                if seen.insert(&vars[param].name) { this.declare(param) } else { this.rename(param) }
            }
            this.block(body);
        });
    }

    fn rename(&mut self, var: VarId) {
        let case = if self.program.vars[var].constant().is_some() { Case::Shouting } else { Case::Snake };
        self.names.insert(var, self.space.claim(&self.program.vars[var].name, case));
    }

    fn declare(&mut self, var: VarId) {
        let declared = &self.program.vars[var];
        if declared.is_temporary || declared.constant().is_some() {
            return;
        }
        let sharing = self.visible.entry(&declared.name).or_default();
        // A variable that owns memory is named again, to free it, at every jump out of its scope.
        let is_in_the_way =
            |&(other, depth): &(VarId, usize)| depth == self.scopes.len() || !self.program.vars[other].ty.is_plain();
        if !self.space.rules.can_redeclare && sharing.last().is_some_and(is_in_the_way) {
            self.rename(var);
        } else {
            sharing.push((var, self.scopes.len()));
            self.scopes.last_mut().into_iter().for_each(|scope| scope.push(&declared.name));
        }
    }

    fn expr(&mut self, expr: &Expr) {
        expr.visit(&mut |inner| {
            let Some(var) = inner.var() else { return };
            let Some(sharing) = self.visible.get_mut(self.program.vars[var].name.as_str()) else { return };
            let Some(position) = sharing.iter().rposition(|&(other, _)| other == var) else { return };
            sharing.split_off(position + 1).into_iter().for_each(|(hiding, _)| self.rename(hiding));
        });
    }

    /// Runs `walk` in a scope of its own.
    fn scope(&mut self, walk: impl FnOnce(&mut Self)) {
        self.scopes.push(Vec::new());
        walk(self);
        let depth = self.scopes.len();
        for name in self.scopes.pop().unwrap_or_default() {
            self.visible.entry(name).or_default().pop_if(|(_, declared_at)| *declared_at == depth);
        }
    }

    fn block(&mut self, block: &[Stmt]) {
        block.iter().for_each(|stmt| self.statement(stmt));
    }

    /// Declares `var` with a value made of `exprs`, which in some targets already see it.
    fn initialise(&mut self, var: VarId, exprs: Parts<&Expr>) {
        let can_redeclare = self.space.rules.can_redeclare;
        if !can_redeclare {
            self.declare(var);
        }
        exprs.into_iter().for_each(|expr| self.expr(expr));
        if can_redeclare {
            self.declare(var);
        }
    }

    fn statement(&mut self, stmt: &Stmt) {
        match &stmt.kind {
            StmtKind::Let(var, _) => self.initialise(*var, stmt.exprs()),
            StmtKind::Count(count) => self.scope(|this| {
                this.initialise(count.var, stmt.exprs());
                this.scope(|this| this.block(&count.body));
            }),
            StmtKind::Loop(repeat) => self.scope(|this| {
                this.block(&repeat.init);
                repeat.test.iter().for_each(|test| this.expr(test));
                this.scope(|this| this.block(&repeat.body));
                this.scope(|this| this.block(&repeat.step));
            }),
            _ => {
                stmt.exprs().into_iter().for_each(|expr| self.expr(expr));
                stmt.blocks().into_iter().for_each(|block| self.scope(|this| this.block(block)));
            }
        }
    }
}
