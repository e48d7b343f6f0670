//! Follows each `Dynamic`. Wherever one can flow, alone, in arrays or as an entry, both ends are put in one class.

use std::collections::HashMap;

use petgraph::unionfind::UnionFind;

use super::uses::{Key, Use, boxes_array, name, tested_for_null};
use super::{Holder, is_followed};
use crate::ir::analysis::contagion::Contagion;
use crate::ir::builtin::{AS_TEXT, DYNAMIC_EQUAL, DYNAMIC_ORDER};
use crate::ir::rewrite::unboxing::Boxes;
use crate::ir::{Expr, ExprKind, Op, Program, RoutineId, Stmt, StmtKind, Type, visit_stmts};
use crate::source::Line;

pub type Class = usize;

#[derive(Default)]
pub struct Classes {
    sets: UnionFind<Class>,
    held: HashMap<Holder, Class>,
}

impl Classes {
    pub fn of(&mut self, holder: Holder) -> Class {
        let class = *self.held.entry(holder).or_insert_with(|| self.sets.new_set());
        self.sets.find_mut(class)
    }

    /// The same, but it adds no class for a holder that has none.
    pub fn known(&self, holder: Holder) -> Option<Class> {
        Some(self.sets.find(*self.held.get(&holder)?))
    }

    pub fn holders(&self) -> impl Iterator<Item = (Holder, Class)> {
        self.held.iter().map(|(&holder, &class)| (holder, self.sets.find(class)))
    }

    /// Gives whether they were in two classes.
    pub fn join(&mut self, this: Holder, that: Holder) -> bool {
        let (this, that) = (self.of(this), self.of(that));
        self.sets.union(this, that)
    }
}

/// One use of a key.
pub struct Access<'p> {
    pub whole: &'p Expr,
    pub key: Key,
    /// What is stored there, or else the entry itself. Of an array, it may be all the elements.
    pub value: &'p Expr,
    pub kind: AccessKind,
}

impl Access<'_> {
    pub fn is_in_table_literal(&self) -> bool {
        self.kind == AccessKind::Store && self.whole.op() == Some(&Op::Table)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum AccessKind {
    Read,
    Store,
    /// Of something inside the entry.
    Change,
    /// Of an array. No element goes anywhere.
    Measure,
}

pub struct Flows<'p> {
    program: &'p Program,
    pub conversions: &'p Boxes,
    pub classes: Classes,
    /// What may be neither a table nor an array, or is used in some other way.
    pub spoiled: Vec<Holder>,
    /// Where tables are made, and arrays boxed.
    pub literals: Vec<&'p Expr>,
    pub accesses: Vec<Access<'p>>,
    /// The values that need no box if they are texts: always, or if what they are compared with is one too.
    pub opened: HashMap<Holder, Option<&'p Expr>>,
    /// The arrays that are at once converted to another type.
    pub converted: HashMap<Holder, &'p Type>,
    /// What may be null, or hold one. Unlike a class, this spreads only the way that values go.
    pub nulls: Contagion<Holder>,
    pub tested_for_null: Vec<Holder>,
}

impl<'p> Flows<'p> {
    pub fn through(program: &'p Program, conversions: &'p Boxes) -> Flows<'p> {
        let mut flows = Flows {
            program,
            conversions,
            classes: Classes::default(),
            spoiled: Vec::new(),
            literals: Vec::new(),
            accesses: Vec::new(),
            opened: HashMap::new(),
            converted: HashMap::new(),
            nulls: Contagion::default(),
            tested_for_null: Vec::new(),
        };
        for (routine, body) in program.routine_ids().map(Some).chain([None]).zip(program.bodies()) {
            visit_stmts(body, &mut |stmt| flows.statement(stmt, routine));
        }
        flows
    }

    fn flow(&mut self, from: Holder, to: Holder, ty: &Type) {
        if is_followed(ty) {
            self.classes.join(from, to);
            self.nulls.connect(from, to);
        }
    }

    fn give(&mut self, taker: Holder, value: &Expr) {
        self.flow(Holder::Expr(value), taker, &value.ty);
    }

    fn spoil<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>) {
        self.spoiled.extend(exprs.into_iter().filter(|it| is_followed(&it.ty)).map(|it| Holder::Expr(it)));
    }

    /// `part` looks into its first operand.
    fn access(&mut self, part: &'p Expr, how: Use, value: &'p Expr, kind: AccessKind) {
        let (whole, index) = part.operands().split_first().expect("something to look into");
        self.spoil(index);
        self.accesses.push(Access { whole, key: how.key(), value, kind });
    }

    fn statement(&mut self, stmt: &'p Stmt, routine: Option<RoutineId>) {
        match (&stmt.kind, routine) {
            (StmtKind::Let(var, Some(value)), _) => self.give(Holder::Var(*var), value),
            (StmtKind::Return(Some(value)), Some(routine)) => self.give(Holder::Result(routine), value),
            (StmtKind::Assign(place, value) | StmtKind::Modify(place, _, value), _) => {
                if let Some(how) = Use::of(place) {
                    self.access(place, how, value, AccessKind::Store);
                    return place.operands().iter().chain([value]).for_each(|expr| self.expr(expr, routine));
                }
                self.give(Holder::Expr(place), value);
                place.root().into_iter().for_each(|root| self.nulls.connect(Holder::Expr(value), Holder::Var(root)));
            }
            (StmtKind::Eval(_), _) => {}
            _ => self.spoil(stmt.exprs()),
        }
        stmt.exprs().into_iter().for_each(|expr| self.expr(expr, routine));
    }

    /// Notes what is at once taken out of its box.
    fn openings(&mut self, expr: &'p Expr) {
        match (expr.op(), expr.operands()) {
            (Some(op), [text, ..])
                if [Op::Show, Op::Builtin(&AS_TEXT)].contains(op) || matches!(Use::of(expr), Some(Use::Length)) =>
            {
                self.opened.insert(Holder::Expr(text), None);
            }
            (Some(Op::Builtin(it)), [left, right]) if [DYNAMIC_EQUAL, DYNAMIC_ORDER].contains(it) => {
                self.opened.extend([(Holder::Expr(left), Some(right)), (Holder::Expr(right), Some(left))])
            }
            _ => self.converted.extend(self.conversions.conversion(expr).map(|(_, it)| (Holder::Expr(it), &expr.ty))),
        }
    }

    /// The statements inside an expression are visited by themselves.
    fn expr(&mut self, expr: &'p Expr, routine: Option<RoutineId>) {
        let (this, operands, program) = (Holder::Expr(expr), expr.operands(), self.program);
        operands.iter().for_each(|operand| self.expr(operand, routine));
        self.openings(expr);
        match &expr.kind {
            ExprKind::Var(var) | ExprKind::Move(var) => {
                self.flow(Holder::Var(*var), this, &expr.ty);
                // A routine may look at a global before its declaration has run, and find it null.
                if routine.is_some() && program.vars[*var].is_global() && expr.ty == Type::Dynamic {
                    self.nulls.infect([this]);
                }
            }
            _ if expr.ty == Type::Dynamic && expr.is_null() => self.nulls.infect([this]),
            _ if let Some(tested) = tested_for_null(expr) => self.tested_for_null.push(Holder::Expr(tested)),
            ExprKind::Call(callee, _) => {
                self.flow(Holder::Result(*callee), this, &expr.ty);
                self.spoil(operands.iter().filter_map(Expr::lent));
                let params = &program.routine(*callee).params;
                params.iter().zip(operands).for_each(|(&param, argument)| self.give(Holder::Var(param), argument));
            }
            _ if let Some(how) = Use::of(expr) => {
                let kind = match how {
                    Use::Length => AccessKind::Measure,
                    Use::Entry(_) | Use::Item if expr.is_projection() => AccessKind::Change,
                    _ => AccessKind::Read,
                };
                // A box is found to be null before an index is evaluated, and a `Dynamic` after.
                let is_too_soon =
                    kind == AccessKind::Read && !operands[1..].iter().all(|it| can_be_overtaken(it, expr.line));
                self.spoil(is_too_soon.then_some(&operands[0]));
                self.spoil((kind == AccessKind::Measure).then_some(expr));
                self.access(expr, how, expr, kind);
            }
            _ if boxes_array(expr) => {
                self.literals.push(expr);
                self.accesses.push(Access {
                    whole: expr,
                    key: Key::Items,
                    value: &operands[0],
                    kind: AccessKind::Store,
                });
            }
            ExprKind::Op(Op::Table, _) => {
                self.literals.push(expr);
                let entries = operands.chunks(2).filter_map(|pair| Some((Key::Name(name(&pair[0])?), &pair[1])));
                self.accesses.extend(entries.map(|(key, value)| Access {
                    whole: expr,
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

/// Whether nothing could tell if a fault on `line` came before it or after.
fn can_be_overtaken(expr: &Expr, line: Line) -> bool {
    expr.is_repeatable() && !expr.any(|part| part.op().is_some() && part.line != line)
}
