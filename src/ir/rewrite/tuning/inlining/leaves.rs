//! A small routine with no loop is always inlined. Its checks make it look larger than it is, and compilers give up on it.

use crate::ir::{
    ExprKind, Inlining, Program, Routine, Storage, Type, Vars, declarations, expression_count, visit_exprs,
};

/// In expressions, with those of the routines that it calls.
const LARGEST: usize = 100;
const MOST_CALLS: usize = 8;
/// One that calls only what an earlier round has found is a leaf too.
const ROUNDS: usize = 3;

/// `calls` has how often each routine was called before any was copied. Those copies are not leaves.
pub fn inline_small_ones(program: &mut Program, calls: &[usize]) {
    let mut sizes = vec![None; program.routines.len()];
    for _ in 0..ROUNDS {
        for (id, routine) in
            program.routines[..calls.len()].iter_mut().enumerate().filter(|&(id, _)| calls[id] <= MOST_CALLS)
        {
            let mut size = Some(expression_count(&routine.body));
            visit_exprs(&routine.body, &mut |expr| {
                if let ExprKind::Call(callee, _) = expr.kind {
                    size = size.zip(sizes[callee.0 as usize]).map(|(own, more): (usize, usize)| own + more);
                }
            });
            sizes[id] = size.filter(|&size| size <= LARGEST && is_simple(routine, &program.vars));
            if sizes[id].is_some() {
                routine.inlining = Inlining::Always;
            }
        }
    }
}

/// A flat array of its own could make the frame of a recursive caller too large.
fn is_simple(routine: &Routine, vars: &Vars) -> bool {
    let mut locals = routine.params.clone();
    declarations(&routine.body, &mut |var| locals.push(var));
    let owned = locals.iter().map(|&var| &vars[var]).filter(|var| matches!(var.storage, Storage::Local));
    !owned.map(|var| &var.ty).chain([&routine.result]).any(|ty| ty.contains(&Type::is_flat))
        && !routine.body.iter().any(|stmt| stmt.is_loop() || stmt.has_inner_loop())
}
