//! In a loop that stores `a[j]` and reads `a[j - 1]`, keeps in a variable what each round leaves for the next. Compilers do
//! not, in a loop that may fault, and each round then waits for the store of the one before.

use crate::ir::analysis::changes::Changes;
use crate::ir::analysis::effects::Summaries;
use crate::ir::rewrite::rewrite_stmts;
use crate::ir::{
    Block, Expr, ExprKind, Op, Stmt, StmtKind, Value, VarId, Vars, visit_exprs, visit_exprs_mut, visit_stmts,
};

/// The quick version of a counted loop, which runs at least once.
pub struct Rounds<'a> {
    /// Without the statements that declare the counter.
    pub body: &'a mut Block,
    /// The counter, as proven indices have it.
    pub position: VarId,
    pub first: &'a Expr,
    pub step: i64,
}

impl Rounds<'_> {
    /// Gives what must come before the loop.
    pub fn carry_neighbour(self, vars: &mut Vars, summaries: &Summaries) -> Block {
        let (mut setup, mut stores, mut skips_end) = (Block::new(), Vec::new(), false);
        visit_stmts(self.body, &mut |stmt| {
            skips_end |= matches!(stmt.kind, StmtKind::Continue(_));
            stores.extend(stored_element(stmt));
        });
        let with_neighbour = |stored: Expr| Some((self.neighbour(&stored, vars, summaries)?, stored));
        let Some((neighbour, stored)) = stores.into_iter().find_map(with_neighbour).filter(|_| !skips_end) else {
            return setup;
        };
        let mut start = neighbour.clone();
        start.visit_mut(&mut |part| {
            if part.var() == Some(self.position) {
                *part = self.first.clone();
            }
        });
        let carried = vars.hold(start, "carried", &mut setup);
        visit_exprs_mut(self.body, &mut |expr| {
            if expr.same_as(&neighbour) {
                *expr = carried.clone();
            }
        });
        // Not read back from the array, which a compiler may put off until the next round.
        let (line, mut round) = (stored.line, Block::new());
        let current = vars.hold(stored.clone(), "current", &mut round);
        rewrite_stmts(self.body, &mut |mut stmt, out| {
            if let Some(value) = value_stored_in(&stored, &mut stmt) {
                let value = std::mem::replace(value, current.clone());
                out.push(Stmt::new(stmt.line, StmtKind::Assign(current.clone(), value)));
            }
            out.push(stmt);
        });
        self.body.splice(..0, round);
        self.body.push(Stmt::new(line, StmtKind::Assign(carried, current)));
        setup
    }

    /// A read of the element that `stored` was in the round before, if nothing else changes that array.
    fn neighbour(&self, stored: &Expr, vars: &Vars, summaries: &Summaries) -> Option<Expr> {
        let ((start, shift), array) = (self.shifted(stored)?, &stored.operands()[0]);
        (stored.ty.is_number() && !array.mentions(self.position)).then_some(())?;
        let mut found = None;
        visit_exprs(self.body, &mut |read| {
            let is_behind = |(its_start, its_shift): (&Expr, i64)| {
                its_start.same_as(start) && shift.checked_sub(its_shift) == Some(self.step)
            };
            if self.shifted(read).is_some_and(is_behind) && read.operands()[0].same_as(array) {
                found = Some(read);
            }
        });
        let (found, mut others) = (found?, self.body.clone());
        rewrite_stmts(&mut others, &mut |mut stmt, out| {
            if let Some(value) = value_stored_in(stored, &mut stmt) {
                stmt.kind = StmtKind::Eval(value.take());
            }
            out.push(stmt);
        });
        Changes::in_block(&others, vars, summaries).spare(found).then(|| found.clone())
    }

    /// The proven index of an element, as a formula that moves with the counter and a literal added to that.
    fn shifted<'e>(&self, element: &'e Expr) -> Option<(&'e Expr, i64)> {
        let (Some(Op::Index), [_, index]) = (element.op(), element.operands()) else { return None };
        let index = index.operands().first().filter(|_| index.is_proven())?;
        let (start, shift) = match (index.op(), index.operands()) {
            (Some(op @ (Op::Add | Op::Subtract)), [start, by]) if let Some(&Value::Int(by)) = by.literal() => {
                (start, if *op == Op::Add { by } else { by.checked_neg()? })
            }
            _ => (index, 0),
        };
        let terms = if start.op() == Some(&Op::Add) { start.operands() } else { std::slice::from_ref(start) };
        terms.iter().any(|term| term.var() == Some(self.position)).then_some((start, shift))
    }
}

fn is_store(expr: &Expr) -> bool {
    matches!(expr.op(), Some(Op::Store(fields)) if fields.is_empty())
}

fn value_stored_in<'s>(element: &Expr, stmt: &'s mut Stmt) -> Option<&'s mut Expr> {
    stored_element(stmt).filter(|stored| stored.same_as(element))?;
    let last = stmt.exprs_mut().pop()?;
    if is_store(last) { last.operands_mut().last_mut() } else { Some(last) }
}

/// A read of what `stmt` stores into.
fn stored_element(stmt: &Stmt) -> Option<Expr> {
    match &stmt.kind {
        StmtKind::Assign(place, _) if place.op() == Some(&Op::Index) => Some(place.clone()),
        StmtKind::Eval(store) if is_store(store) => {
            let (place, value) = store.operands().split_at(2);
            Some(store.with(ExprKind::Op(Op::Index, place.to_vec()), value[0].ty.clone()))
        }
        _ => None,
    }
}
