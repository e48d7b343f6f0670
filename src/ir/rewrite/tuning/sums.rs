//! Makes the call in `return a + f(…)`, inside `f`, the last thing that `f` does, so that a compiler can turn it into a jump.
//!
//! The call is handed what is still to be added, and the last of a chain adds that. While no term is negative and their sum
//! fits, that one addition overflows just if one of those that it replaces would have. Any other term is added as written.

use super::formulas::{Guard, arithmetic, in_64_bits, number, proven};
use crate::ir::rewrite::rewrite_stmts;
use crate::ir::{
    Block, Comparison, Expr, ExprKind, Op, Program, RoutineId, Stmt, StmtKind, Storage, Type, Value, Var, Vars,
    visit_exprs, visit_exprs_mut, visit_stmts,
};

pub fn hand_down(program: &mut Program) {
    let sums = Vec::from_iter(program.routine_ids().map(|id| only_sum(program, id)));
    if sums.iter().all(Option::is_none) {
        return;
    }
    program.for_each_body(|body, _| {
        visit_exprs_mut(body, &mut |expr| {
            if let ExprKind::Call(callee, arguments) = &mut expr.kind {
                arguments.extend(sums[callee.0 as usize].as_ref().map(|sum| sum.with_value(Value::Int(0))));
            }
        })
    });
    for (id, sum) in program.routine_ids().zip(sums) {
        let Some(sum) = sum else { continue };
        let (routine, vars) = (&mut program.routines[id.0 as usize], &mut program.vars);
        let param = vars.add(Var { is_temporary: true, ..Var::new("pending", sum.ty.clone()) });
        routine.params.push(param);
        let chain = Chain { routine: id, pending: sum.with(ExprKind::Var(param), sum.ty.clone()) };
        rewrite_stmts(&mut routine.body, &mut |stmt, out| match stmt.kind {
            StmtKind::Return(Some(result)) => chain.give(result, vars, out),
            _ => out.push(stmt),
        });
    }
}

/// The sum that a routine returns with a call of itself, if there is only one: a fault must be at its line.
fn only_sum(program: &Program, id: RoutineId) -> Option<Expr> {
    let mut sums = Vec::new();
    visit_stmts(&program.routine(id).body, &mut |stmt| {
        if let StmtKind::Return(Some(result)) = &stmt.kind {
            sums.extend(side_of_call(result, id, &program.vars).map(|_| result));
        }
    });
    if let [sum] = sums[..] { (!repeats_calls(program, id)).then(|| sum.clone()) } else { None }
}

/// Whether it calls itself several times, and only ever steps its arguments by literals, as in `f(n - 1) + f(n - 2)`. Two
/// such steps in either order lead to the same call, and a compiler that notices that gains far more.
pub fn repeats_calls(program: &Program, id: RoutineId) -> bool {
    let is_step = |argument: &Expr| match (argument.op(), argument.operands()) {
        (Some(Op::Add | Op::Subtract), [start, step]) => start.var().is_some() && step.literal().is_some(),
        _ => argument.var().is_some(),
    };
    let mut only_steps = Vec::new();
    visit_exprs(&program.routine(id).body, &mut |expr| {
        only_steps.extend(calls(expr, id).then(|| expr.operands().iter().all(is_step)));
    });
    only_steps.len() > 1 && !only_steps.contains(&false)
}

/// Which operand of an integer sum calls `routine`, if the other can be evaluated first.
fn side_of_call(sum: &Expr, routine: RoutineId, vars: &Vars) -> Option<usize> {
    let (Some(Op::Add), [left, right], true) = (sum.op(), sum.operands(), sum.ty.is_integer()) else { return None };
    let is_out_of_reach = |var| matches!(vars[var].storage, Storage::Local) && !left.any(|part| part.lent().is_some());
    let is_at_hand = right.literal().is_some() || right.var().is_some_and(is_out_of_reach);
    if calls(right, routine) { Some(1) } else { (calls(left, routine) && is_at_hand).then_some(0) }
}

fn calls(expr: &Expr, routine: RoutineId) -> bool {
    matches!(expr.kind, ExprKind::Call(callee, _) if callee == routine)
}

struct Chain {
    routine: RoutineId,
    /// The new parameter, at the line of the sum.
    pending: Expr,
}

impl Chain {
    fn give(&self, mut result: Expr, vars: &mut Vars, out: &mut Block) {
        if calls(&result, self.routine) {
            return out.push(hand_on(result, self.pending.clone()));
        }
        if let Some(side) = side_of_call(&result, self.routine, vars) {
            vars.spill(&mut result.operands_mut()[1 - side], "term", out);
            let (pending, term) = (in_64_bits(self.pending.clone()), in_64_bits(result.operands()[1 - side].clone()));
            let most = number(&term, if result.ty == Type::Int32 { i32::MAX.into() } else { i64::MAX });
            let mut fits = Guard::default();
            fits.require(term.clone(), Comparison::GreaterOrEqual, number(&term, 0));
            fits.require(
                term.clone(),
                Comparison::LessOrEqual,
                proven(arithmetic(most, Op::Subtract, pending.clone())),
            );
            let more = arithmetic(pending, Op::Add, term).wrapped(Op::Proven, result.ty.clone());
            out.push(Stmt::when(fits.usual_condition(), vec![hand_on(result.operands()[side].clone(), more)]));
        }
        vars.spill(&mut result, "last", out);
        let total =
            self.pending.with(ExprKind::Op(Op::Add, vec![self.pending.clone(), result]), self.pending.ty.clone());
        out.push(Stmt::new(total.line, StmtKind::Return(Some(total))));
    }
}

fn hand_on(mut call: Expr, pending: Expr) -> Stmt {
    call.operands_mut().last_mut().into_iter().for_each(|zero| *zero = pending.clone());
    Stmt::new(call.line, StmtKind::Return(Some(call)))
}
