//! Finds the arrays that always have one length, known at compile time.
//!
//! Wherever an array can flow, both ends are put in one class. So are all the rows of a matrix, and one field of all the
//! records of a type. A class has a length if every array that is made for it has that one, and none grows or shrinks.

use std::collections::HashMap;

use petgraph::unionfind::UnionFind;

use super::constants::integer;
use crate::ir::builtin::{OVERWRITE, PADDED, REPLACE_ITEMS};
use crate::ir::{CellId, Change, Expr, ExprKind, Op, Program, RoutineId, Stmt, StmtKind, Type, VarId, visit_stmts};

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Holder {
    Var(VarId),
    Result(RoutineId),
    Field(Type, usize),
    Cell(CellId),
}

pub type Class = usize;

/// The class of an array, then that of its rows, and so on. It is empty for what is no array.
type Levels = Vec<Class>;

pub struct Lengths {
    held: HashMap<Holder, Levels>,
    agreed: HashMap<Class, Option<i64>>,
}

impl Lengths {
    /// The program must have had its types and its temporaries settled by the [rewrites](crate::ir::rewrite).
    pub fn new(program: &Program) -> Lengths {
        let mut flows = Flows { program, classes: UnionFind::new_empty(), held: HashMap::new(), seen: Vec::new() };
        for (id, var) in program.vars.iter() {
            var.initial_value().into_iter().for_each(|value| flows.store(Holder::Var(id), value));
        }
        for (routine, body) in program.routine_ids().map(Some).chain([None]).zip(program.bodies()) {
            visit_stmts(body, &mut |stmt| flows.statement(stmt, routine));
        }
        let (mut classes, mut agreed) = (flows.classes, HashMap::new());
        for (class, length) in flows.seen {
            let so_far = agreed.entry(classes.find_mut(class)).or_insert(length);
            *so_far = length.filter(|_| *so_far == length);
        }
        let mut held = flows.held;
        held.values_mut().flatten().for_each(|class| *class = classes.find_mut(*class));
        Lengths { held, agreed }
    }

    /// The length of the array in a place, if that is known and is not zero.
    pub fn of(&self, place: &Expr) -> Option<i64> {
        self.of_class(*self.classes(place)?.first()?)
    }

    pub fn of_class(&self, class: Class) -> Option<i64> {
        self.agreed.get(&class)?.filter(|&length| length > 0)
    }

    pub fn knows_any(&self) -> bool {
        self.agreed.keys().any(|&class| self.of_class(class).is_some())
    }

    pub fn holders(&self) -> impl Iterator<Item = (&Holder, &[Class])> {
        self.held.iter().map(|(holder, levels)| (holder, &levels[..]))
    }

    /// The class of what a holder has, then that of its rows, and so on.
    pub fn held_by(&self, holder: &Holder) -> &[Class] {
        self.held.get(holder).map_or(&[], Vec::as_slice)
    }

    /// The same for an expression that comes from a holder, rather than make a value.
    pub fn classes(&self, expr: &Expr) -> Option<&[Class]> {
        match (expr.op(), expr.operands()) {
            (Some(Op::Index | Op::TakeAt | Op::TakeLast), [array @ Expr { ty: Type::Array(_), .. }, ..]) => {
                self.classes(array).map(rows)
            }
            (Some(Op::Lend(_) | Op::Take | Op::OnBehalf), [same]) => self.classes(same),
            _ => holder(expr).map(|holder| self.held_by(&holder)),
        }
    }
}

fn holder(expr: &Expr) -> Option<Holder> {
    match &expr.kind {
        ExprKind::Call(routine, _) => Some(Holder::Result(*routine)),
        ExprKind::Op(Op::Field(position), record) => Some(Holder::Field(record[0].ty.clone(), *position)),
        ExprKind::Op(Op::Deref, pointer) => pointer[0].ty.cell().map(Holder::Cell),
        _ => expr.var().map(Holder::Var),
    }
}

struct Flows<'p> {
    program: &'p Program,
    classes: UnionFind<Class>,
    held: HashMap<Holder, Levels>,
    /// A length that an array of the class may have, where `None` is any.
    seen: Vec<(Class, Option<i64>)>,
}

impl Flows<'_> {
    fn statement(&mut self, stmt: &Stmt, routine: Option<RoutineId>) {
        match (&stmt.kind, routine) {
            (StmtKind::Let(var, Some(value)), _) => self.store(Holder::Var(*var), value),
            (StmtKind::Return(Some(value)), Some(routine)) => self.store(Holder::Result(routine), value),
            (StmtKind::Assign(place, value), _) => {
                let (place, value) = (self.expr(place), self.expr(value));
                self.join(&place, &value);
            }
            (StmtKind::Modify(place, change, value), _) => {
                let (place, value) = (self.expr(place), self.expr(value));
                self.vary(place.first());
                self.join(rows(&place), if *change == Change::Extend { rows(&value) } else { &value });
            }
            _ => stmt.exprs().into_iter().for_each(|expr| drop(self.expr(expr))),
        }
    }

    fn store(&mut self, holder: Holder, value: &Expr) {
        let levels = self.expr(value);
        self.hold(holder, &levels);
    }

    fn hold(&mut self, holder: Holder, levels: &[Class]) {
        if !levels.is_empty() {
            let known = self.held.entry(holder).or_insert_with(|| levels.to_vec()).clone();
            self.join(&known, levels);
        }
    }

    fn join(&mut self, these: &[Class], those: &[Class]) {
        these.iter().zip(those).for_each(|(&this, &that)| _ = self.classes.union(this, that));
    }

    fn vary<'c>(&mut self, classes: impl IntoIterator<Item = &'c Class>) {
        self.seen.extend(classes.into_iter().map(|&class| (class, None)));
    }

    fn new_levels(&mut self, mut ty: &Type) -> Levels {
        let mut levels = Levels::new();
        while let Type::Array(element) = ty {
            levels.push(self.classes.new_set());
            ty = element;
        }
        levels
    }

    /// For a field that nothing has been stored in.
    fn vary_field(&mut self, record: &Type, position: usize) {
        let ty = &record.fields()[position].ty;
        let levels = self.new_levels(ty);
        self.vary(&levels);
        self.hold(Holder::Field(record.clone(), position), &levels);
        (0..ty.fields().len()).for_each(|inner| self.vary_field(ty, inner));
    }

    fn expr(&mut self, expr: &Expr) -> Levels {
        let operands = Vec::from_iter(expr.operands().iter().map(|operand| self.expr(operand)));
        let result = self.new_levels(&expr.ty);
        if let ExprKind::Call(callee, _) = expr.kind {
            for (&param, argument) in self.program.routine(callee).params.iter().zip(&operands) {
                self.hold(Holder::Var(param), argument);
            }
        }
        match (holder(expr), expr.op()) {
            (Some(holder), _) => self.hold(holder, &result),
            (None, Some(op)) => self.operation(expr, op, &operands, &result),
            (None, None) => {
                self.vary(&result);
                (0..expr.ty.fields().len()).for_each(|position| self.vary_field(&expr.ty, position));
            }
        }
        result
    }

    fn operation(&mut self, expr: &Expr, op: &Op, operands: &[Levels], result: &[Class]) {
        let constant = |position: usize| integer(&expr.operands()[position], &self.program.vars);
        let made = |length: Option<i64>| result.first().map(|&class| (class, length));
        match (op, operands) {
            (Op::Lend(_) | Op::Take | Op::Duplicate | Op::OnBehalf, [same]) => self.join(result, same),
            (Op::Index, [array, _]) if !array.is_empty() => self.join(result, rows(array)),
            (Op::TakeAt | Op::TakeLast, [array, ..]) if !array.is_empty() => {
                self.vary(array.first());
                self.join(result, rows(array));
            }
            (Op::Array, elements) => {
                self.seen.extend(made(Some(elements.len() as i64)));
                elements.iter().for_each(|element| self.join(rows(result), element));
            }
            (Op::Repeat, [array, _]) => {
                self.seen.extend(made(constant(1).filter(|_| is_single(&expr.operands()[0]))));
                self.join(rows(result), rows(array));
            }
            (Op::Unfilled, _) => self.seen.extend(made(constant(0))),
            (Op::Fit, [array, _, filler]) => {
                self.seen.extend(made(constant(1)));
                [rows(array), filler].into_iter().for_each(|element| self.join(rows(result), element));
            }
            (Op::Compare(_), [left, right]) if compares_bytes(expr) => self.join(left, right),
            (Op::Join, arrays) => {
                self.vary(result.first());
                arrays.iter().for_each(|array| self.join(rows(result), rows(array)));
            }
            (Op::Record(order), values) => {
                for position in 0..expr.ty.fields().len() {
                    match order.iter().position(|&filled| filled == position) {
                        Some(written) => self.hold(Holder::Field(expr.ty.clone(), position), &values[written]),
                        None => self.vary_field(&expr.ty, position),
                    }
                }
            }
            (Op::New, [content]) if let Some(cell) = expr.ty.cell() => self.hold(Holder::Cell(cell), content),
            (Op::Builtin(builtin), [items, blank]) if **builtin == PADDED => {
                self.join(result, blank);
                self.join(rows(result), rows(items));
            }
            (Op::Builtin(builtin), [place, items]) if **builtin == REPLACE_ITEMS => self.join(place, items),
            (Op::Builtin(builtin), [place, items]) if **builtin == OVERWRITE => self.join(rows(place), rows(items)),
            _ => {
                let lent = expr.operands().iter().zip(operands).filter(|(operand, _)| operand.lent().is_some());
                self.vary(lent.flat_map(|(_, levels)| levels).chain(result));
            }
        }
    }
}

/// Whether it is a literal of one element, so that repeating it gives the count as the length.
pub fn is_single(array: &Expr) -> bool {
    array.op() == Some(&Op::Array) && array.operands().len() == 1
}

/// Whether it compares two arrays whose elements are equal just if their bytes are.
pub fn compares_bytes(expr: &Expr) -> bool {
    let is_other = |ty: &Type| !ty.is_integer() && !matches!(ty, Type::Array(_) | Type::Bool | Type::Char);
    matches!((expr.op(), expr.operands()), (Some(Op::Compare(_)), [left, _]) if left.ty.holds_array() && !left.ty.contains(&is_other))
}

pub fn rows(levels: &[Class]) -> &[Class] {
    levels.get(1..).unwrap_or_default()
}
