//! Makes every parameter that is [copied back](Storage::CopiedBack) a plain one or a loan.
//!
//! One that is never changed is plain. Any other is lent: its argument itself where nothing can tell,
//! and [a copy](copies) elsewhere. The variables that a nested routine [captures] are such parameters too.

mod captures;
mod copies;

use std::collections::HashSet;

use super::Abilities;
use super::globals::localise_untouched;
use crate::ir::analysis::contagion::Contagion;
use crate::ir::{Access, ExprKind, Op, Program, Storage, Type, VarId, visit_exprs, visit_exprs_mut, visit_stmts};

pub fn settle(program: &mut Program, abilities: &Abilities) {
    let captures = captures::make_parameters(program);
    if !program.vars.iter().any(|(_, var)| matches!(var.storage, Storage::CopiedBack)) {
        return;
    }
    let uses = Uses::new(program);
    for (id, var) in program.vars.iter_mut().filter(|(_, var)| matches!(var.storage, Storage::CopiedBack)) {
        var.storage = match var.ty {
            _ if !uses.changed.contains(&id) || !uses.given_a_place.contains(&id) => Storage::Local,
            Type::Array(_) if !uses.replaced.contains(&id) => Storage::Lent(Access::Elements),
            _ => Storage::Lent(Access::Whole),
        };
    }
    let params: Vec<Vec<VarId>> = program.routines.iter().map(|routine| routine.params.clone()).collect();
    program.for_each_body(|body, vars| {
        visit_exprs_mut(body, &mut |expr| {
            let ExprKind::Call(callee, arguments) = &mut expr.kind else { return };
            for (argument, &param) in arguments.iter_mut().zip(&params[callee.0 as usize]) {
                match (&mut argument.kind, &vars[param].storage) {
                    (ExprKind::Op(Op::Lend(access), _), Storage::Lent(wanted)) => *access = *wanted,
                    (ExprKind::Op(Op::Lend(_), place), _) => *argument = place.remove(0),
                    _ => {}
                }
            }
        })
    });
    // A local is easier to lend than a global.
    localise_untouched(program, |var| !var.is_read_only);
    copies::add(program, &params, &captures, abilities);
}

/// What is done to each variable, also by the routines that it is lent to.
struct Uses {
    changed: HashSet<VarId>,
    /// Changed as a whole, and not just inside.
    replaced: HashSet<VarId>,
    given_a_place: HashSet<VarId>,
}

impl Uses {
    fn new(program: &Program) -> Uses {
        let (mut changed, mut replaced, mut given_a_place) =
            (Contagion::default(), Contagion::default(), HashSet::new());
        for body in program.bodies() {
            visit_stmts(body, &mut |stmt| {
                changed.infect(stmt.target());
                replaced.infect(stmt.target().and_then(|_| stmt.exprs()[0].var()));
            });
            visit_exprs(body, &mut |expr| {
                for (position, operand) in expr.operands().iter().enumerate() {
                    let Some(place) = operand.lent() else { continue };
                    let ExprKind::Call(callee, _) = expr.kind else {
                        changed.infect(place.root());
                        replaced.infect(place.var());
                        continue;
                    };
                    let param = program.routine(callee).params[position];
                    given_a_place.insert(param);
                    place.root().into_iter().for_each(|root| changed.connect(param, root));
                    place.var().into_iter().for_each(|whole| replaced.connect(param, whole));
                }
            });
        }
        Uses { changed: changed.spread(), replaced: replaced.spread(), given_a_place }
    }
}
