//! Follows each `Dynamic`. Wherever one can flow, alone, in arrays or as an entry, both ends are put in one class.

use std::collections::HashMap;

use petgraph::unionfind::UnionFind;

use super::{Holder, Key, entry, is_followed, key, nulls};
use crate::ir::analysis::contagion::Contagion;
use crate::ir::builtin::{AS_TEXT, DYNAMIC_EQUAL, DYNAMIC_ORDER};
use crate::ir::{Expr, ExprKind, Op, Program, RoutineId, Stmt, StmtKind, Type, visit_stmts};

pub type Class = usize;

/// One use of a literal key.
#[derive(Clone, Copy)]
pub struct Access<'p> {
    pub table: &'p Expr,
    pub key: &'p Key,
    /// What is stored there, or else the entry itself.
    pub value: &'p Expr,
    pub kind: AccessKind,
}

impl Access<'_> {
    pub fn is_in_literal(&self) -> bool {
        self.kind == AccessKind::Store && self.table.op() == Some(&Op::Table)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum AccessKind {
    Read,
    Store,
    /// Of something inside the entry.
    Change,
}

#[derive(Default)]
pub struct Flows<'p> {
    classes: UnionFind<Class>,
    pub held: HashMap<Holder, Class>,
    /// What may be no table, or is used in some other way.
    pub spoiled: Vec<Holder>,
    pub tables: Vec<&'p Expr>,
    pub accesses: Vec<Access<'p>>,
    /// The values that need no box if they are texts: always, or if what they are compared with is one too.
    pub opened: HashMap<Holder, Option<&'p Expr>>,
    /// What may be null, or hold one. Unlike a class, this spreads only the way that values go.
    pub nulls: Contagion<Holder>,
    pub tested_for_null: Vec<Holder>,
    /// The tables that are changed where they could not be checked for null.
    pub unguarded: Vec<Holder>,
}

impl<'p> Flows<'p> {
    pub fn through(program: &'p Program) -> Flows<'p> {
        let mut flows = Flows::default();
        for (routine, body) in program.routine_ids().map(Some).chain([None]).zip(program.bodies()) {
            visit_stmts(body, &mut |stmt| flows.statement(stmt, routine, program));
        }
        flows
    }

    pub fn class(&mut self, holder: Holder) -> Class {
        let class = *self.held.entry(holder).or_insert_with(|| self.classes.new_set());
        self.classes.find_mut(class)
    }

    /// The same, but it adds no class for a holder that has none.
    pub fn known_class(&self, holder: Holder) -> Option<Class> {
        Some(self.classes.find(*self.held.get(&holder)?))
    }

    /// Gives whether they were in two classes.
    pub fn join(&mut self, this: Holder, that: Holder) -> bool {
        let (this, that) = (self.class(this), self.class(that));
        self.classes.union(this, that)
    }

    fn flow(&mut self, from: Holder, to: Holder, ty: &Type) {
        if is_followed(ty) {
            self.join(from, to);
            self.nulls.connect(from, to);
        }
    }

    fn give(&mut self, taker: Holder, value: &Expr) {
        self.flow(Holder::Expr(value), taker, &value.ty);
    }

    fn spoil<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>) {
        self.spoiled.extend(exprs.into_iter().filter(|it| is_followed(&it.ty)).map(|it| Holder::Expr(it)));
    }

    fn statement(&mut self, stmt: &'p Stmt, routine: Option<RoutineId>, program: &Program) {
        match (&stmt.kind, routine) {
            (StmtKind::Let(var, Some(value)), _) => self.give(Holder::Var(*var), value),
            (StmtKind::Return(Some(value)), Some(routine)) => self.give(Holder::Result(routine), value),
            (StmtKind::Assign(place, value), _) if let Some((table, key)) = entry(place) => {
                self.accesses.push(Access { table, key, value, kind: AccessKind::Store });
                self.unguarded.extend((!nulls::can_guard_store(table, value)).then_some(Holder::Expr(table)));
                return [table, value].into_iter().for_each(|expr| self.expr(expr, routine, program));
            }
            (StmtKind::Assign(place, value) | StmtKind::Modify(place, _, value), _) => {
                self.give(Holder::Expr(place), value);
                place.root().into_iter().for_each(|root| self.nulls.connect(Holder::Expr(value), Holder::Var(root)));
            }
            (StmtKind::Eval(_), _) => {}
            _ => self.spoil(stmt.exprs()),
        }
        stmt.exprs().into_iter().for_each(|expr| self.expr(expr, routine, program));
    }

    /// The statements inside an expression are visited by themselves.
    fn expr(&mut self, expr: &'p Expr, routine: Option<RoutineId>, program: &Program) {
        let (this, operands) = (Holder::Expr(expr), expr.operands());
        operands.iter().for_each(|operand| self.expr(operand, routine, program));
        match (expr.op(), operands) {
            (Some(op), [text]) if [Op::Show, Op::Builtin(&AS_TEXT)].contains(op) => {
                self.opened.insert(Holder::Expr(text), None);
            }
            (Some(Op::Builtin(it)), [left, right]) if [DYNAMIC_EQUAL, DYNAMIC_ORDER].contains(it) => {
                self.opened.extend([(Holder::Expr(left), Some(right)), (Holder::Expr(right), Some(left))])
            }
            _ => {}
        }
        match &expr.kind {
            ExprKind::Var(var) | ExprKind::Move(var) => {
                self.flow(Holder::Var(*var), this, &expr.ty);
                // A routine may look at a global before its declaration has run, and find it null.
                if routine.is_some() && program.vars[*var].is_global() && expr.ty == Type::Dynamic {
                    self.nulls.infect([this]);
                }
            }
            _ if expr.ty == Type::Dynamic && expr.is_null() => self.nulls.infect([this]),
            _ if let Some(tested) = nulls::tested_by(expr) => self.tested_for_null.push(Holder::Expr(tested)),
            ExprKind::Call(callee, _) => {
                self.flow(Holder::Result(*callee), this, &expr.ty);
                self.spoil(operands.iter().filter_map(Expr::lent));
                let params = &program.routine(*callee).params;
                params.iter().zip(operands).for_each(|(&param, argument)| self.give(Holder::Var(param), argument));
            }
            _ if let Some((table, key)) = entry(expr) => {
                let kind = if expr.is_projection() { AccessKind::Change } else { AccessKind::Read };
                self.accesses.push(Access { table, key, value: expr, kind });
                self.unguarded.extend(expr.is_projection().then_some(Holder::Expr(table)));
            }
            ExprKind::Op(Op::Table, _) => {
                self.tables.push(expr);
                let entries = operands.chunks(2).filter_map(|pair| Some((key(&pair[0])?, &pair[1])));
                self.accesses.extend(entries.map(|(key, value)| Access {
                    table: expr,
                    key,
                    value,
                    kind: AccessKind::Store,
                }));
            }
            ExprKind::Op(Op::Length, _) => {}
            ExprKind::After(..)
            | ExprKind::Op(Op::Array | Op::Index | Op::Join | Op::TakeLast | Op::Lend(_) | Op::OnBehalf, _) => {
                operands.iter().for_each(|operand| self.give(this, operand))
            }
            _ => self.spoil(operands.iter().chain([expr])),
        }
    }
}
