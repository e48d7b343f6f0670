//! Spares copies: a variable's last use takes its value, and a parameter that is only read is borrowed.

use std::collections::{HashMap, HashSet};

use crate::ir::analysis::backward::{Facts, Problem, solve};
use crate::ir::analysis::contagion::Contagion;
use crate::ir::{Expr, ExprKind, Op, Program, Stmt, StmtKind, Storage, Type, VarId, Vars, visit_exprs, visit_stmts};

/// Runs last, since any rewrite that adds or moves a read would undo it.
pub fn mark_last_uses(program: &mut Program) {
    program.for_each_body(|body, vars| drop(solve(body, &mut LastUses { vars })));
}

/// `on_trip` are [those](super::round_trips::parameters) whose argument comes back as the result.
pub fn borrow_parameters(program: &mut Program, on_trip: HashSet<VarId>) {
    mark_last_uses(program);
    let owned = owned_variables(program, on_trip);
    for param in program.routines.iter().flat_map(|routine| &routine.params) {
        let var = &mut program.vars[*param];
        if !var.ty.is_plain() && !var.is_lent() && !owned.contains(param) {
            var.storage = Storage::Borrowed;
        }
    }
}

/// The facts are the variables that may yet be read.
struct LastUses<'a> {
    vars: &'a Vars,
}

impl LastUses<'_> {
    fn read(&self, exprs: &mut [&mut Expr], facts: &mut Facts) {
        let mut mentions: HashMap<VarId, usize> = HashMap::new();
        for expr in exprs.iter() {
            expr.visit(&mut |inner| {
                if let Some(var) = inner.var().filter(|_| !inner.ty.is_plain()) {
                    *mentions.entry(var).or_default() += 1;
                    self.vars[var].lender.into_iter().for_each(|lender| *mentions.entry(lender).or_default() += 1);
                }
            });
        }
        // With two mentions in a statement, one may still be borrowing when the other moves.
        let is_last = |var: VarId| {
            mentions.get(&var) == Some(&1) && !facts.contains(var) && matches!(self.vars[var].storage, Storage::Local)
        };
        if !facts.is_trial && !mentions.is_empty() {
            exprs.iter_mut().for_each(|expr| mark_moves(expr, &is_last));
        }
        mentions.into_keys().for_each(|var| facts.insert(var));
    }
}

fn mark_moves(expr: &mut Expr, is_last: &impl Fn(VarId) -> bool) {
    match expr.kind {
        ExprKind::Var(var) | ExprKind::Move(var) => {
            expr.kind = if is_last(var) { ExprKind::Move(var) } else { ExprKind::Var(var) };
        }
        _ => expr.operands_mut().iter_mut().for_each(|operand| mark_moves(operand, is_last)),
    }
}

impl Problem for LastUses<'_> {
    fn statement(&mut self, stmt: &mut Stmt, facts: &mut Facts) {
        match &mut stmt.kind {
            StmtKind::Let(var, _) => facts.remove(*var),
            StmtKind::Assign(Expr { kind: ExprKind::Var(var) | ExprKind::Move(var), .. }, value) => {
                facts.remove(*var);
                return self.read(&mut [value], facts);
            }
            _ => stmt.target().into_iter().for_each(|partly_changed| facts.insert(partly_changed)),
        }
        self.read(&mut stmt.exprs_mut(), facts);
    }

    fn condition(&mut self, expr: &mut Expr, facts: &mut Facts) {
        self.read(&mut [expr], facts);
    }
}

/// The variables that are changed or handed on. Returning one or adding to it counts only on a round trip:
/// otherwise, owning the parameter would make every caller that keeps its argument copy it.
fn owned_variables(program: &Program, sent: HashSet<VarId>) -> HashSet<VarId> {
    let moved = |expr: &Expr| if let ExprKind::Move(var) = expr.kind { Some(var) } else { None };
    let mut owned = Contagion::default();
    let (mut on_trip, mut passed_on) = (Contagion::default(), HashSet::new());
    on_trip.infect(sent);
    for routine in &program.routines {
        visit_stmts(&routine.body, &mut |stmt| {
            owned.infect(stmt.target());
            if let StmtKind::Return(Some(value)) = &stmt.kind {
                passed_on.extend(moved(value));
            }
            match &stmt.kind {
                StmtKind::Let(_, Some(value)) | StmtKind::Assign(_, value) => owned.infect(moved(value)),
                StmtKind::Modify(_, change, value) if change.keeps_value() => owned.infect(moved(value)),
                _ => {}
            }
        });
        visit_exprs(&routine.body, &mut |expr| {
            owned.infect(expr.lent().and_then(Expr::root));
            if let ExprKind::Call(callee, arguments) = &expr.kind {
                // `f(s + more)` inside `f`
                let is_grown = |(argument, param): (&Expr, &VarId)| {
                    (argument.op() == Some(&Op::Concat) && argument.operands().first().and_then(moved) == Some(*param))
                        .then_some(*param)
                };
                on_trip.infect(arguments.iter().zip(&program.routine(*callee).params).filter_map(is_grown));
            }
            for (position, var) in
                expr.operands().iter().enumerate().filter_map(|(at, operand)| Some((at, moved(operand)?)))
            {
                match &expr.kind {
                    ExprKind::Call(callee, _) => {
                        let param = program.routine(*callee).params[position];
                        owned.connect(param, var);
                        on_trip.connect(var, param);
                    }
                    ExprKind::Op(Op::Concat | Op::Union, _) if position == 0 => _ = passed_on.insert(var),
                    ExprKind::Op(op, _)
                        if op.keeps_operand(position) || (*op == Op::Convert && expr.ty == Type::Dynamic) =>
                    {
                        owned.infect([var])
                    }
                    _ => {}
                }
            }
        });
    }
    owned.infect(on_trip.spread().intersection(&passed_on).copied());
    owned.spread()
}
