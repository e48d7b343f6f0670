//! Gives each variable that was left without a value a flag, which an assignment sets and a read checks.

use std::collections::HashMap;

use super::fail;
use crate::ir::rewrite::replace;
use crate::ir::{Block, Expr, ExprKind, Op, Program, Stmt, StmtKind, Storage, Type, Value, Var, VarId};
use crate::source::{Line, Span};

struct Flag {
    read: Expr,
    /// For the fault.
    name: String,
    error_line: Line,
    is_global: bool,
}

struct Guards(HashMap<VarId, Flag>);

pub fn add(program: &mut Program, left_out: &HashMap<VarId, Line>) {
    let mut guards = Guards(HashMap::new());
    let mut in_order = Vec::from_iter(left_out);
    in_order.sort();
    let unset = Expr::default_of(&Type::Bool, Span::default(), 1);
    for (&var, &error_line) in in_order {
        let (name, is_global) = (program.vars[var].name.clone(), program.vars[var].is_global());
        let storage = if is_global { Storage::Global(unset.clone()) } else { Storage::Local };
        let flag = program.vars.add(Var { storage, ..Var::new(&format!("has_{name}"), Type::Bool) });
        if is_global {
            program.main.insert(0, Stmt::new(1, StmtKind::Let(flag, Some(unset.clone()))));
        }
        guards.0.insert(var, Flag { read: unset.with(ExprKind::Var(flag), Type::Bool), name, error_line, is_global });
    }
    program.for_each_body(|body, _| guards.block(body));
}

impl Guards {
    fn block(&self, block: &mut Block) {
        for stmt in std::mem::take(block) {
            replace(stmt, block, |stmt, out| self.statement(stmt, out));
        }
    }

    fn statement(&self, mut stmt: Stmt, out: &mut Block) {
        stmt.blocks_mut().into_iter().for_each(|inner| self.block(inner));
        let (given, has_value) = match &stmt.kind {
            StmtKind::Let(var, _) => (self.0.get(var), false),
            StmtKind::Assign(place, _) => (place.var().and_then(|var| self.0.get(&var)), true),
            _ => (None, false),
        };
        // How many of its expressions are sure to be evaluated, and at once.
        let certain = match stmt.kind {
            StmtKind::If(..) | StmtKind::Switch(_) => 1,
            StmtKind::Loop(_) => 0,
            _ => usize::MAX,
        };
        for (position, expr) in stmt.exprs_mut().into_iter().enumerate().skip(usize::from(given.is_some() && has_value))
        {
            if position < certain { self.check(expr, out) } else { self.check_within(expr) }
        }

        let line = stmt.line;
        out.push(stmt);
        if let Some(Flag { read, is_global, .. }) = given {
            let value = read.with_value(Value::Bool(has_value));
            let kind = match read.var() {
                Some(flag) if !has_value && !is_global => StmtKind::Let(flag, Some(value)),
                _ => StmtKind::Assign(read.clone(), value),
            };
            out.push(Stmt::new(line, kind));
        }
    }

    /// Adds to `before` the checks of what `expr` is sure to read.
    fn check(&self, expr: &mut Expr, before: &mut Block) {
        if let Some(flag) = expr.var().and_then(|var| self.0.get(&var)) {
            before.push(Stmt::when(flag.read.clone().negated(), vec![fail(&flag.name, flag.error_line)]));
        }
        match &mut expr.kind {
            ExprKind::Op(Op::And | Op::Or, operands) => {
                self.check(&mut operands[0], before);
                self.check_within(&mut operands[1]);
            }
            ExprKind::After(setup, value) => {
                self.block(setup);
                self.check(value, setup);
            }
            _ => expr.operands_mut().iter_mut().for_each(|operand| self.check(operand, before)),
        }
    }

    /// Makes the checks a part of `expr`.
    fn check_within(&self, expr: &mut Expr) {
        let mut checks = Block::new();
        self.check(expr, &mut checks);
        if !checks.is_empty() {
            expr.kind = ExprKind::After(checks, Box::new(expr.clone()));
        }
    }
}
