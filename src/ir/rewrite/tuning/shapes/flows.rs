//! Finds the shapes. Wherever a `Dynamic` can flow, alone or in arrays, both ends are put in one class.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use petgraph::unionfind::UnionFind;

use super::{Holder, Key, Shape, Shapes, entry, is_followed, key, nulls};
use crate::ir::analysis::contagion::Contagion;
use crate::ir::builtin::{AS_TEXT, DYNAMIC_EQUAL, DYNAMIC_ORDER, DYNAMIC_SUM};
use crate::ir::{Expr, ExprKind, Op, Program, RoutineId, Stmt, StmtKind, Type, visit_stmts};

type Class = usize;

pub struct Flows<'p> {
    program: &'p Program,
    classes: UnionFind<Class>,
    held: HashMap<Holder, Class>,
    /// What may be no table, or is used in some other way.
    spoiled: Vec<Holder>,
    tables: Vec<&'p Expr>,
    /// Each key that is used, and on what.
    keys: Vec<(&'p Expr, &'p Key)>,
    /// What is stored under a key. `None` is a change inside the entry.
    stores: Vec<(&'p Expr, &'p Key, Option<&'p Expr>)>,
    /// The entries that are read to be used as a `Dynamic`, whatever they hold.
    boxed_reads: HashMap<Holder, (&'p Expr, &'p Key)>,
    /// What each side of a comparison is compared with. Two texts need no box for that.
    compared_with: HashMap<Holder, &'p Expr>,
    /// What may be null, or hold one. Unlike a class, this spreads only the way that values go.
    nulls: Contagion<Holder>,
    tested_for_null: Vec<&'p Expr>,
    /// The tables that are changed where they could not be checked for null.
    unguarded: Vec<&'p Expr>,
}

impl<'p> Flows<'p> {
    pub fn through(program: &'p Program) -> Flows<'p> {
        let mut flows = Flows {
            program,
            classes: UnionFind::new_empty(),
            held: HashMap::new(),
            spoiled: Vec::new(),
            tables: Vec::new(),
            keys: Vec::new(),
            stores: Vec::new(),
            boxed_reads: HashMap::new(),
            compared_with: HashMap::new(),
            nulls: Contagion::default(),
            tested_for_null: Vec::new(),
            unguarded: Vec::new(),
        };
        for (routine, body) in program.routine_ids().map(Some).chain([None]).zip(program.bodies()) {
            visit_stmts(body, &mut |stmt| flows.statement(stmt, routine));
        }
        flows
    }

    fn class(&mut self, holder: Holder) -> Class {
        let class = *self.held.entry(holder).or_insert_with(|| self.classes.new_set());
        self.classes.find_mut(class)
    }

    fn flow(&mut self, from: Holder, to: Holder, ty: &Type) {
        if is_followed(ty) {
            let (this, that) = (self.class(from), self.class(to));
            self.classes.union(this, that);
            self.nulls.connect(from, to);
        }
    }

    fn give(&mut self, taker: Holder, value: &Expr) {
        self.flow(Holder::Expr(value), taker, &value.ty);
    }

    fn spoil<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>) {
        self.spoiled.extend(exprs.into_iter().filter(|it| is_followed(&it.ty)).map(|it| Holder::Expr(it)));
    }

    fn statement(&mut self, stmt: &'p Stmt, routine: Option<RoutineId>) {
        match (&stmt.kind, routine) {
            (StmtKind::Let(var, Some(value)), _) => self.give(Holder::Var(*var), value),
            (StmtKind::Return(Some(value)), Some(routine)) => self.give(Holder::Result(routine), value),
            (StmtKind::Assign(place, value), _) if let Some((table, key)) = entry(place) => {
                self.keys.push((table, key));
                self.stores.push((table, key, Some(value)));
                self.unguarded.extend((!nulls::can_guard_store(table, value)).then_some(table));
                self.spoil([value]);
                return [table, value].into_iter().for_each(|expr| self.expr(expr, routine));
            }
            (StmtKind::Assign(place, value) | StmtKind::Modify(place, _, value), _) => {
                self.give(Holder::Expr(place), value);
                place.root().into_iter().for_each(|root| self.nulls.connect(Holder::Expr(value), Holder::Var(root)));
            }
            (StmtKind::Eval(_), _) => {}
            _ => self.spoil(stmt.exprs()),
        }
        stmt.exprs().into_iter().for_each(|expr| self.expr(expr, routine));
    }

    /// The statements inside an expression are visited by themselves.
    fn expr(&mut self, expr: &'p Expr, routine: Option<RoutineId>) {
        let (this, operands) = (Holder::Expr(expr), expr.operands());
        operands.iter().for_each(|operand| self.expr(operand, routine));
        match (expr.op(), operands) {
            (Some(op), [text]) if [Op::Show, Op::Builtin(&AS_TEXT)].contains(op) => {
                self.boxed_reads.remove(&Holder::Expr(text));
            }
            (Some(Op::Builtin(it)), [left, right]) if [DYNAMIC_EQUAL, DYNAMIC_ORDER].contains(it) => {
                self.compared_with.extend([(Holder::Expr(left), right), (Holder::Expr(right), left)])
            }
            _ => {}
        }
        match &expr.kind {
            ExprKind::Var(var) | ExprKind::Move(var) => {
                self.flow(Holder::Var(*var), this, &expr.ty);
                // A routine may look at a global before its declaration has run, and find it null.
                if routine.is_some() && self.program.vars[*var].is_global() && expr.ty == Type::Dynamic {
                    self.nulls.infect([this]);
                }
            }
            _ if expr.ty == Type::Dynamic && expr.is_null() => self.nulls.infect([this]),
            _ if let Some(tested) = nulls::tested_by(expr) => self.tested_for_null.push(tested),
            ExprKind::Call(callee, _) => {
                self.flow(Holder::Result(*callee), this, &expr.ty);
                self.spoil(operands.iter().filter_map(Expr::lent));
                let params = &self.program.routine(*callee).params;
                params.iter().zip(operands).for_each(|(&param, argument)| self.give(Holder::Var(param), argument));
            }
            _ if let Some((table, key)) = entry(expr) => {
                self.keys.push((table, key));
                if expr.is_projection() {
                    self.stores.push((table, key, None));
                    self.unguarded.push(table);
                } else {
                    self.boxed_reads.insert(this, (table, key));
                }
                self.spoil([expr]);
            }
            ExprKind::Op(Op::Table, _) => {
                self.tables.push(expr);
                self.stores.extend(operands.chunks(2).filter_map(|pair| Some((expr, key(&pair[0])?, Some(&pair[1])))));
                self.spoil(operands);
            }
            ExprKind::Op(Op::Length, _) => {}
            ExprKind::After(..)
            | ExprKind::Op(Op::Array | Op::Index | Op::Join | Op::TakeLast | Op::Lend(_) | Op::OnBehalf, _) => {
                operands.iter().for_each(|operand| self.give(this, operand))
            }
            _ => self.spoil(operands.iter().chain([expr])),
        }
    }

    pub fn shapes(mut self) -> Shapes {
        let may_be_null = std::mem::take(&mut self.nulls).spread();
        let unguarded = self.unguarded.iter().map(|&table| Holder::Expr(table));
        self.spoiled.extend(unguarded.filter(|table| may_be_null.contains(table)));
        let mut spoiled =
            HashSet::<Class>::from_iter(std::mem::take(&mut self.spoiled).into_iter().map(|it| self.class(it)));
        let mut shapes = HashMap::<Class, Shape>::new();
        for table in std::mem::take(&mut self.tables) {
            let (class, count) = (self.class(Holder::Expr(table)), table.operands().len() / 2);
            let keys = Vec::from_iter(table.operands().iter().step_by(2).filter_map(key));
            let entries = keys.iter().map(|&key| (key.clone(), Type::Unknown)).collect();
            let shape = &shapes.entry(class).or_insert(Shape { entries, is_nullable: false }).entries;
            let has_each_once = HashSet::<&&Key>::from_iter(&keys).len() == count && count > 0;
            if !has_each_once || shape.len() != count || !shape.iter().all(|(key, _)| keys.contains(&key)) {
                spoiled.insert(class);
            }
        }
        for (table, key) in std::mem::take(&mut self.keys) {
            let class = self.class(Holder::Expr(table));
            spoiled.extend(shapes.get(&class).is_some_and(|shape| shape.position(key).is_none()).then_some(class));
        }
        shapes.retain(|class, _| !spoiled.contains(class));
        let tested = std::mem::take(&mut self.tested_for_null).into_iter().map(|it| Holder::Expr(it));
        for holder in may_be_null.iter().copied().chain(tested) {
            shapes.entry(self.class(holder)).and_modify(|shape| shape.is_nullable = true);
        }
        self.settle_types(&mut shapes);
        let shapes = HashMap::<Class, Rc<Shape>>::from_iter(shapes.into_iter().map(|(class, it)| (class, it.into())));
        let shape_of = |(holder, class)| Some((holder, shapes.get(&self.classes.find(class))?.clone()));
        Shapes { held: self.held.clone().into_iter().filter_map(shape_of).collect(), may_be_null }
    }

    /// A field goes from `Unknown` to the type of a value, and from there to `Dynamic`.
    fn settle_types(&mut self, shapes: &mut HashMap<Class, Shape>) {
        let stores = std::mem::take(&mut self.stores);
        let boxed_reads = std::mem::take(&mut self.boxed_reads);
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            let mut boxed = HashSet::new();
            for (read, &(table, key)) in &boxed_reads {
                let other_side = self.compared_with.get(read).copied().map(|other| self.content(other, shapes));
                if !matches!(other_side, Some(Type::Text | Type::Unknown)) {
                    boxed.insert((self.class(Holder::Expr(table)), key));
                }
            }
            for &(table, key, value) in &stores {
                let class = self.class(Holder::Expr(table));
                let given = match value.map_or(Type::Dynamic, |value| self.content(value, shapes)) {
                    // In Rust, boxing it at each read would copy it.
                    Type::Text if boxed.contains(&(class, key)) => Type::Dynamic,
                    given => given,
                };
                let Some(shape) = shapes.get_mut(&class) else { continue };
                for (_, ty) in shape.entries.iter_mut().filter(|(name, ty)| name == key && given != *ty) {
                    let joined = either(ty, &given);
                    has_changed |= std::mem::replace(ty, joined) != *ty;
                }
            }
        }
        let entries = shapes.values_mut().flat_map(|shape| &mut shape.entries);
        entries.filter(|(_, ty)| *ty == Type::Unknown).for_each(|(_, ty)| *ty = Type::Dynamic);
    }

    /// What a `Dynamic` holds, as far as is known yet.
    fn content(&mut self, value: &Expr, shapes: &HashMap<Class, Shape>) -> Type {
        match (value.op(), value.operands()) {
            (Some(Op::Convert), [inner]) if matches!(inner.ty, Type::Float | Type::Text | Type::Bool) => {
                inner.ty.clone()
            }
            (Some(Op::Builtin(builtin)), [left, right]) if **builtin == DYNAMIC_SUM => {
                let both = either(&self.content(left, shapes), &self.content(right, shapes));
                if both == Type::Bool { Type::Dynamic } else { both }
            }
            _ if let Some((table, key)) = entry(value) => {
                let shape = shapes.get(&self.class(Holder::Expr(table)));
                shape.and_then(|shape| Some(shape.entries[shape.position(key)?].1.clone())).unwrap_or(Type::Dynamic)
            }
            _ => Type::Dynamic,
        }
    }
}

fn either(this: &Type, that: &Type) -> Type {
    match (this, that) {
        (Type::Unknown, only) | (only, Type::Unknown) => only.clone(),
        _ if this == that => this.clone(),
        _ => Type::Dynamic,
    }
}
