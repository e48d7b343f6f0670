//! Where rustc must be told that an integer is an `i64`. Left to itself it picks `i32`.

use std::collections::HashSet;

use crate::ir::analysis::constants::integer;
use crate::ir::{Count, Expr, Op, Program, StmtKind, Type, VarId, Vars, visit_stmts};

/// Whether the code around an expression settles its type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Context {
    Typed,
    Untyped,
}

/// The variables of `for` loops whose type is not known to be settled.
pub struct Counters(HashSet<VarId>);

/// What one use of a counter says about its type.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Use {
    /// It makes it an `i64`.
    Settles,
    /// It does the same whichever the type.
    Indifferent,
    /// It is right only for an `i64`.
    Depends,
    /// It calls a method, for which the type must be known already.
    Demands,
}

impl Counters {
    pub fn new(program: &Program) -> Counters {
        let mut counters = HashSet::new();
        for body in program.bodies() {
            visit_stmts(body, &mut |stmt| {
                if let StmtKind::Count(count) = &stmt.kind
                    && count.from.ty == Type::Int64
                {
                    counters.insert(count.var);
                }
            });
        }
        Counters(counters)
    }

    /// Whether `expr` is an integer of no settled type.
    fn is_loose(&self, expr: &Expr) -> bool {
        is_made_of(expr, &|leaf| leaf.literal().is_some() || leaf.var().is_some_and(|var| self.0.contains(&var)))
    }

    /// Whether the range of `count` needs a suffix. Loops are asked about from the outermost in.
    pub fn needs_suffix(&mut self, count: &Count, vars: &Vars) -> bool {
        let bounds = [&count.from, &count.to];
        let is_typed = !bounds.iter().all(|bound| self.is_loose(bound));
        let needs_suffix = !is_typed && {
            let uses = self.uses(count);
            let are_small = bounds.iter().all(|bound| bound.var().is_some() || is_small(bound, vars));
            uses.contains(&Use::Demands)
                || (!uses.contains(&Use::Settles) && (uses.contains(&Use::Depends) || !are_small))
        };
        if is_typed || needs_suffix {
            self.0.remove(&count.var);
        }
        needs_suffix
    }

    fn uses(&self, count: &Count) -> HashSet<Use> {
        let mut uses = HashSet::new();
        visit_stmts(&count.body, &mut |stmt| {
            let how = match stmt.kind {
                StmtKind::Let(..) | StmtKind::Assign(..) | StmtKind::Return(_) => Use::Settles,
                _ => Use::Depends,
            };
            stmt.exprs().into_iter().for_each(|expr| self.collect(expr, count.var, how, &mut uses));
        });
        uses
    }

    fn collect(&self, expr: &Expr, var: VarId, how: Use, uses: &mut HashSet<Use>) {
        if expr.var() == Some(var) {
            uses.insert(how);
        }
        let operands = expr.operands();
        let has_typed_operand = || operands.iter().any(|operand| !self.is_loose(operand));
        let how = match expr.op() {
            Some(op) if (is_operator(op) || matches!(op, Op::Compare(_))) && has_typed_operand() => Use::Settles,
            Some(op) if is_operator(op) && how == Use::Indifferent => Use::Depends,
            Some(op) if is_operator(op) => how,
            Some(Op::FloorDivide | Op::FloorModulo) => Use::Demands,
            Some(Op::Show | Op::Index) => Use::Indifferent,
            None | Some(Op::CharAt | Op::Slice | Op::Prefix) => Use::Settles,
            _ => Use::Depends,
        };
        operands.iter().for_each(|operand| self.collect(operand, var, how, uses));
    }
}

/// Whether `expr` is integer arithmetic on literals alone.
pub fn is_bare_integer(expr: &Expr) -> bool {
    is_made_of(expr, &|leaf| leaf.literal().is_some())
}

/// Whether `expr` and every step of it would come out the same as an `i32`.
pub fn is_small(expr: &Expr, vars: &Vars) -> bool {
    // Each step is evaluated anew, so a long chain is not worth it.
    let mut steps = 0;
    expr.visit(&mut |_| steps += 1);
    steps < 50 && !expr.any(|step| integer(step, vars).is_none_or(|value| i32::try_from(value).is_err()))
}

fn is_made_of(expr: &Expr, is_leaf: &impl Fn(&Expr) -> bool) -> bool {
    let is_native = expr.op().is_some_and(is_operator);
    expr.ty == Type::Int64
        && if is_native {
            expr.operands().iter().rev().all(|operand| is_made_of(operand, is_leaf))
        } else {
            is_leaf(expr)
        }
}

/// Whether it may be written as an operator, which takes integers of any type.
fn is_operator(op: &Op) -> bool {
    matches!(op, Op::Add | Op::Subtract | Op::Multiply | Op::Negate | Op::Quotient | Op::Remainder)
}
