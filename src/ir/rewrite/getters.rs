//! For a target that copies what a function returns: in `list.items()[i]`, looks straight at what the getter would copy.

use crate::ir::{Expr, ExprKind, Op, Program, Routine, Stmt, StmtKind, Vars, visit_exprs_mut};

pub fn look_through(program: &mut Program) {
    let places = Vec::from_iter(program.routines.iter().map(|routine| returned_place(routine, &program.vars).cloned()));
    if places.iter().all(Option::is_none) {
        return;
    }
    program.for_each_body(|body, _| {
        visit_exprs_mut(body, &mut |expr| {
            if let ExprKind::Op(Op::Index | Op::CharAt | Op::Length, operands) = &mut expr.kind
                && let Expr { kind: ExprKind::Call(callee, receiver), span, line, .. } = &operands[0]
                && let Some(mut place) = places[callee.0 as usize].clone()
            {
                place.visit_mut(&mut |part| match receiver.first() {
                    Some(record) if part.var().is_some() => *part = record.clone(),
                    _ => (part.span, part.line) = (*span, *line),
                });
                operands[0] = place;
            }
        })
    });
}

/// The global or the field of its own record that `routine` returns, if that is all that it does.
fn returned_place<'r>(routine: &'r Routine, vars: &Vars) -> Option<&'r Expr> {
    let [Stmt { kind: StmtKind::Return(Some(place)), .. }] = &routine.body[..] else { return None };
    let root = place.root().filter(|_| place.ty.can_grow() && place.indices().is_empty())?;
    let is_getter = match routine.receiver() {
        Some(receiver) => routine.params.len() == 1 && root == receiver && !vars[root].is_lent(),
        None => routine.params.is_empty() && vars[root].is_global(),
    };
    is_getter.then_some(place)
}
