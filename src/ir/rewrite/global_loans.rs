//! For a target with ownership, where a routine that changes any global holds them all: a global that is passed for it
//! to read is moved out for the call, and back, rather than copied.

use crate::ir::analysis::effects::Summaries;
use crate::ir::{Block, Expr, ExprKind, Program, Stmt, StmtKind, Storage, Type, VarId, Vars, visit_exprs_mut};

use super::rewrite_stmts;

pub fn move_out(program: &mut Program, summaries: &Summaries) {
    // After a fault, an epilogue would find the global empty.
    if program.epilogue.is_some() || !summaries.of_all_routines().writes.has_globals() {
        return;
    }
    let params = program.parameter_lists();
    program.for_each_body(|body, vars| {
        visit_exprs_mut(body, &mut |expr| {
            if expr.ty != Type::Nothing
                && let Some((mut setup, mut stores)) = surround(expr, &params, summaries, vars)
            {
                vars.spill(expr, "value", &mut setup);
                setup.append(&mut stores);
                *expr = expr.take().after(setup);
            }
        });
        rewrite_stmts(body, &mut |mut stmt, out| {
            let around = match &mut stmt.kind {
                StmtKind::Eval(call) => surround(call, &params, summaries, vars),
                _ => None,
            };
            let (setup, stores) = around.unwrap_or_default();
            out.extend(setup.into_iter().chain([stmt]).chain(stores));
        });
    });
}

/// Makes `call` borrow locals in place of globals, and gives the statements that must come before it and after it.
fn surround(call: &mut Expr, params: &[Vec<VarId>], summaries: &Summaries, vars: &mut Vars) -> Option<(Block, Block)> {
    let ExprKind::Call(callee, arguments) = &mut call.kind else { return None };
    let (params, effects) = (&params[callee.0 as usize], &summaries.of(*callee).effects);
    effects.writes.has_globals().then_some(())?;
    let is_movable = |(argument, &param): (&Expr, &VarId)| {
        let root = argument.root().filter(|&root| vars[root].is_global() && !effects.touches(root))?;
        (matches!(vars[param].storage, Storage::Borrowed) && argument.ty.can_grow()).then_some(root)
    };
    let mut moved: Vec<VarId> = arguments.iter().zip(params).filter_map(is_movable).collect();
    moved.sort();
    moved.dedup();
    // With no call among them, the arguments can read the locals as well as they would the globals.
    let is_simple = |argument: &Expr| argument.is_repeatable() && argument.lent().is_none();
    (!moved.is_empty() && arguments.iter().all(is_simple)).then_some(())?;

    let (mut setup, mut stores) = (Block::new(), Block::new());
    for global in moved {
        let place = arguments[0].with(ExprKind::Var(global), vars[global].ty.clone());
        let hint = vars[global].name.clone();
        let local = vars.hold(place.clone().moved_out(), &hint, &mut setup);
        for argument in arguments.iter_mut() {
            argument.visit_mut(&mut |part| {
                if part.var() == Some(global) {
                    part.kind = local.kind.clone();
                }
            });
        }
        stores.push(Stmt::new(place.line, StmtKind::Assign(place, local)));
    }
    Some((setup, stores))
}
