//! Spares the copy in `row = m[i]`: a local that is only read, while its source stays as it is, borrows from that.

use std::collections::HashSet;

use super::Abilities;
use crate::ir::analysis::effects::Summaries;
use crate::ir::{Expr, ExprKind, Op, Program, Stmt, StmtKind, Storage, Var, VarId, Vars, visit_exprs, visit_stmts};

/// Looking further for a variable's last use would make a long routine quadratic.
const MAX_STATEMENTS: usize = 40;

pub fn borrow_locals(program: &mut Program, summaries: &Summaries, abilities: &Abilities) {
    borrow(program, summaries, abilities, &|views, _, value, rest| {
        views.lender(value).filter(|_| value.ty.can_grow()).or_else(|| views.pointer_to(value, rest))
    });
}

/// The same for pointers, which only spares counting them. What lends or borrows already is left as it is.
pub fn borrow_pointers(program: &mut Program, summaries: &Summaries, abilities: &Abilities) {
    let is_involved = |(id, var): (VarId, &Var)| var.lender.map(|lender| [id, lender]);
    let involved = HashSet::<VarId>::from_iter(program.vars.iter().filter_map(is_involved).flatten());
    borrow(program, summaries, abilities, &|views, var, value, _| {
        let is_free = value.ty.cell().is_some() && !involved.contains(&var) && !involved.contains(&value.root()?);
        views.lender(value).filter(|_| is_free)
    });
}

/// Finds what a local could borrow its value from, given the statements after it.
type Finder<'a> = &'a dyn Fn(&Views, VarId, &Expr, &[Stmt]) -> Option<VarId>;

fn borrow(program: &mut Program, summaries: &Summaries, abilities: &Abilities, find: Finder) {
    let mut mentions = vec![0; program.vars.iter().count()];
    for body in program.bodies() {
        visit_exprs(body, &mut |expr| expr.var().into_iter().for_each(|var| mentions[var.0 as usize] += 1));
    }
    program.for_each_body(|body, vars| Views { vars, summaries, abilities, mentions: &mentions }.block(body, find));
}

struct Views<'a> {
    vars: &'a mut Vars,
    summaries: &'a Summaries,
    abilities: &'a Abilities,
    /// For each variable, in the whole program.
    mentions: &'a [usize],
}

impl Views<'_> {
    fn block(&mut self, block: &[Stmt], find: Finder) {
        for (position, stmt) in block.iter().enumerate() {
            if let StmtKind::Let(var, Some(value)) = &stmt.kind
                && matches!(self.vars[*var].storage, Storage::Local)
                && let Some(lender) = find(self, *var, value, &block[position + 1..])
                && self.uses(*var, &block[position + 1..]).is_some_and(|uses| self.leave_alone(uses, *var, lender))
            {
                self.vars[*var].storage = Storage::Borrowed;
                self.vars[*var].lender = Some(lender);
            }
            stmt.blocks().into_iter().for_each(|inner| self.block(inner, find));
        }
    }

    /// The variable that owns `value`, if that would otherwise be copied.
    fn lender(&self, value: &Expr) -> Option<VarId> {
        // In C it gives a buffer that may be new, and so needs an owner.
        if value.op() == Some(&Op::Fit) && self.abilities.has_ownership {
            return self.lender(&value.operands()[0]);
        }
        let root = value.root().filter(|&root| self.vars[root].constant().is_none())?;
        let is_copied = match value.kind {
            ExprKind::Move(_) => !matches!(self.vars[root].storage, Storage::Local),
            _ => matches!(value.op(), None | Some(Op::Index | Op::Field(_) | Op::Content(_))),
        };
        is_copied.then(|| self.vars[root].lender.unwrap_or(root))
    }

    /// The pointer to the cell that `value` is in, if that can stay open for the `rest` of the block, as Rust will keep it.
    fn pointer_to(&self, value: &Expr, rest: &[Stmt]) -> Option<VarId> {
        let is_costly = self.abilities.has_ownership && value.ty.can_grow() && rest.len() <= MAX_STATEMENTS;
        let cell = value.cell().filter(|_| is_costly && matches!(value.op(), Some(Op::Index | Op::Field(_))))?;
        let pointer = value.indices()[0].var()?;
        let mut other_uses = 0;
        visit_exprs(rest, &mut |expr| {
            other_uses += i32::from(expr.var() == Some(pointer));
            other_uses -= i32::from(expr.op() == Some(&Op::Deref) && expr.operands()[0].var() == Some(pointer));
        });
        let writes = self.summaries.of_block(rest, self.vars).writes;
        let is_disturbed = writes.contains_cell(cell) || (self.vars[pointer].is_global() && writes.has_globals());
        (!is_disturbed && other_uses == 0 && self.vars[pointer].lender.is_none()).then_some(pointer)
    }

    /// The statements of `rest` up to the last that mentions `var`, if they have all its mentions.
    fn uses<'s>(&self, var: VarId, rest: &'s [Stmt]) -> Option<&'s [Stmt]> {
        let mut left = Some(self.mentions[var.0 as usize]).filter(|&all| all > 0)?;
        let last = rest.iter().take(MAX_STATEMENTS).position(|stmt| {
            visit_exprs(std::slice::from_ref(stmt), &mut |expr| left -= usize::from(expr.var() == Some(var)));
            left == 0
        });
        Some(&rest[..=last?])
    }

    fn leave_alone(&self, uses: &[Stmt], var: VarId, lender: VarId) -> bool {
        let mut holds_all_globals = false;
        if self.abilities.has_ownership && self.vars[lender].is_global() {
            let changes_globals = |expr| self.summaries.calls(expr, |effects| effects.writes.has_globals());
            visit_stmts(uses, &mut |stmt| holds_all_globals |= stmt.exprs().into_iter().any(changes_globals));
        }
        let writes = self.summaries.of_block(uses, self.vars).writes;
        !holds_all_globals && !writes.contains(var) && !writes.contains(lender)
    }
}
