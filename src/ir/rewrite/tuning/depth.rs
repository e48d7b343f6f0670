//! Passes the depth of recursion as a parameter. A counter in memory must be put back after each call, which is slower than
//! the call and keeps it from being a jump.

use crate::ir::analysis::effects::Summaries;
use crate::ir::{Expr, ExprKind, Op, Program, Stmt, StmtKind, Type, Value, Var, Vars, builtin};
use crate::source::Span;

pub fn pass_along(program: &mut Program, summaries: &Summaries) {
    if !summaries.has_recursion() {
        return;
    }
    let takes_depth = Vec::from_iter(
        program.routine_ids().map(|id| summaries.of(id).leads_to_recursion && Some(id) != program.epilogue),
    );
    let none = Expr { kind: ExprKind::Literal(Value::Int(0)), ty: Type::Int32, span: Span::default(), line: 0 };
    for (routine, &takes) in program.routines.iter_mut().zip(&takes_depth) {
        let param = takes.then(|| program.vars.add(Var { is_temporary: true, ..Var::new("depth", Type::Int32) }));
        routine.params.extend(param);
        let depth = param.map_or(none.clone(), |param| none.with(ExprKind::Var(param), Type::Int32));
        pass_in(&mut routine.body, depth, &takes_depth, &mut program.vars);
    }
    pass_in(&mut program.main, none, &takes_depth, &mut program.vars);
}

fn pass_in(block: &mut [Stmt], mut depth: Expr, takes_depth: &[bool], vars: &mut Vars) {
    for stmt in block {
        if matches!(stmt.kind, StmtKind::Descend) {
            let deeper = Expr { line: stmt.line, ..depth }.wrapped(Op::Builtin(&builtin::DEEPER), Type::Int32);
            let mut declaration = Vec::new();
            depth = vars.hold(deeper, "depth", &mut declaration);
            *stmt = declaration.remove(0);
            continue;
        }
        for expr in stmt.exprs_mut() {
            expr.visit_mut(&mut |part| {
                if let ExprKind::Call(callee, arguments) = &mut part.kind {
                    arguments.extend(takes_depth[callee.0 as usize].then(|| depth.clone()));
                }
            });
        }
        stmt.blocks_mut().into_iter().for_each(|inner| pass_in(inner, depth.clone(), takes_depth, vars));
    }
}
