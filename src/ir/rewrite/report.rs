//! `--vars`, as an epilogue that prints the top-level variables. They become globals so that it sees them.

use crate::ir::{Expr, ExprKind, Op, Program, Routine, RoutineId, Stmt, StmtKind, Storage, Type, VarId};
use crate::source::{Line, Span};

pub fn report_variables(program: &mut Program) {
    let mut listed: Vec<VarId> =
        program.vars.iter().filter(|(_, var)| var.top_level.is_some()).map(|(id, _)| id).collect();
    listed.sort_by_key(|&id| program.vars[id].top_level);
    if listed.is_empty() {
        return;
    }
    let report = |id: VarId| {
        let var = &mut program.vars[id];
        let default = Expr::default_of(&var.ty, Span::default(), 0);
        let read = default.with(ExprKind::Var(id), var.ty.clone());
        if !var.is_global() {
            var.storage = Storage::Global(default);
        }
        Stmt::new(0, StmtKind::Eval(read.wrapped(Op::Report(var.name.as_str().into()), Type::Nothing)))
    };
    let body = listed.into_iter().map(report).collect();
    program.epilogue = Some(RoutineId(program.routines.len() as u32));
    program.routines.push(Routine { body, ..Routine::new("report_variables", Type::Nothing, Line::MAX) });
}
