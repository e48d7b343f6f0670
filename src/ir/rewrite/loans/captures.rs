//! Gives a nested routine a parameter for each variable that it uses from the bodies around it.

use std::collections::{BTreeSet, HashMap, HashSet};

use crate::ir::{ExprKind, Program, Storage, Var, VarId, declarations, visit_exprs, visit_exprs_mut};

/// Gives the new parameters, each with the variable that it stands for.
/// They come last, and every call lends them.
pub fn make_parameters(program: &mut Program) -> HashMap<VarId, VarId> {
    let captured = find(program);
    let mut added = HashMap::new();
    if captured.iter().all(BTreeSet::is_empty) {
        return added;
    }
    let (routines, vars) = (program.routines.iter_mut(), &mut program.vars);
    let bodies =
        routines.map(|routine| (Some(&mut routine.params), &mut routine.body)).chain([(None, &mut program.main)]);
    for (number, (params, body)) in bodies.enumerate() {
        let mut own = HashMap::new();
        if let Some(params) = params {
            for &var in &captured[number] {
                let Var { name, ty, alias, .. } = vars[var].clone();
                let param = vars.add(Var { alias, storage: Storage::CopiedBack, ..Var::new(&name, ty) });
                own.insert(var, param);
                params.push(param);
            }
        }
        added.extend(own.iter().map(|(&outer, &param)| (param, outer)));
        let here = |var: VarId| ExprKind::Var(own.get(&var).copied().unwrap_or(var));
        visit_exprs_mut(body, &mut |expr| {
            let place = expr.with(ExprKind::Wrong, expr.ty.clone());
            match &mut expr.kind {
                ExprKind::Var(var) => expr.kind = here(*var),
                ExprKind::Call(callee, arguments) => arguments.extend(
                    captured[callee.0 as usize].iter().map(|&var| place.with(here(var), vars[var].ty.clone()).lend()),
                ),
                _ => {}
            }
        });
    }
    added
}

/// The variables that a call may reach without being given them: globals, and those that a nested routine uses.
pub fn exposed_to_calls(program: &Program) -> HashSet<VarId> {
    let globals = program.vars.iter().filter(|(_, var)| var.is_global()).map(|(id, _)| id);
    find(program).into_iter().flatten().chain(globals).collect()
}

/// For each routine, the outer variables that it uses, or that a routine which it calls does.
fn find(program: &Program) -> Vec<BTreeSet<VarId>> {
    let mut owners: HashMap<VarId, usize> = HashMap::new();
    let mut callers = vec![BTreeSet::new(); program.routines.len()];
    let mut pending: Vec<(usize, VarId)> = Vec::new();
    for (number, routine) in program.routines.iter().enumerate() {
        owners.extend(routine.params.iter().map(|&param| (param, number)));
        declarations(&routine.body, &mut |var| _ = owners.insert(var, number));
        visit_exprs(&routine.body, &mut |expr| match expr.kind {
            ExprKind::Var(var) if program.vars[var].initial_value().is_none() => pending.push((number, var)),
            ExprKind::Call(callee, _) => _ = callers[callee.0 as usize].insert(number),
            _ => {}
        });
    }
    let mut captured = vec![BTreeSet::new(); program.routines.len()];
    while let Some((user, var)) = pending.pop() {
        if owners.get(&var) != Some(&user) && captured[user].insert(var) {
            pending.extend(callers[user].iter().map(|&caller| (caller, var)));
        }
    }
    captured
}
