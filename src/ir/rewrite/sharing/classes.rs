//! Sorts a program's arrays into classes: two are in one if a value can flow from one to the other.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use petgraph::unionfind::UnionFind;

use crate::ir::{Expr, ExprKind, Field, Op, Record, RoutineId, Type, VarId};

/// Where a value can be kept.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Holder {
    Var(VarId),
    Result(RoutineId),
    /// That field in every record of this type.
    Field(Type, usize),
    /// In any array of this class.
    Element(Class),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Class(usize);

pub struct Classes {
    sets: UnionFind<usize>,
    by_holder: HashMap<Holder, Class>,
    /// The values that have been found to have a second name.
    aliased: Vec<(Class, Type)>,
    shared: HashSet<usize>,
    /// Each record type, as it is to be.
    records: HashMap<Type, Type>,
}

impl Classes {
    pub fn new() -> Classes {
        let sets = UnionFind::new_empty();
        Classes {
            sets,
            by_holder: HashMap::new(),
            aliased: Vec::new(),
            shared: HashSet::new(),
            records: HashMap::new(),
        }
    }

    pub fn held_in(&mut self, holder: Holder) -> Class {
        *self.by_holder.entry(holder).or_insert_with(|| Class(self.sets.new_set()))
    }

    pub fn element(&mut self, array: Class) -> Class {
        self.held_in(Holder::Element(array))
    }

    /// It says nothing unless `value` is an array.
    pub fn of(&mut self, value: &Expr) -> Class {
        let holder = match &value.kind {
            ExprKind::Var(var) | ExprKind::Move(var) => Holder::Var(*var),
            ExprKind::Call(routine, _) => Holder::Result(*routine),
            ExprKind::Op(Op::Field(position), record) => Holder::Field(record[0].ty.clone(), *position),
            ExprKind::Op(Op::Index | Op::TakeAt, operands) => Holder::Element(self.of(&operands[0])),
            ExprKind::Op(Op::Duplicate | Op::Lend(_), _) | ExprKind::After(..) => return self.of(&value.operands()[0]),
            _ => return Class(self.sets.new_set()),
        };
        self.held_in(holder)
    }

    /// Makes two classes of arrays of type `ty` one, and so those of their rows.
    pub fn join(&mut self, a: Class, b: Class, ty: &Type) {
        if let Type::Array(element) = ty {
            self.sets.union(a.0, b.0);
            let (a, b) = (self.element(a), self.element(b));
            self.join(a, b, element);
        }
    }

    /// Notes that all the arrays in `value` may have a second name.
    pub fn share(&mut self, value: &Expr) {
        let class = self.of(value);
        self.aliased.push((class, value.ty.clone()));
    }

    /// To be called once, when all is joined.
    pub fn settle(&mut self) {
        let mut seen = HashSet::new();
        while let Some((class, ty)) = self.aliased.pop() {
            match &ty {
                Type::Array(element) if self.shared.insert(self.sets.find_mut(class.0)) => {
                    let inside = self.element(class);
                    self.aliased.push((inside, (**element).clone()));
                }
                Type::Record(record) if seen.insert(ty.clone()) => {
                    for (position, field) in record.fields.iter().enumerate() {
                        let inside = self.held_in(Holder::Field(ty.clone(), position));
                        self.aliased.push((inside, field.ty.clone()));
                    }
                }
                _ => {}
            }
        }
    }

    /// What `ty` is to be in `holder`.
    pub fn settled_type(&mut self, holder: Holder, ty: &Type) -> Type {
        let Type::Array(element) = ty else { return self.settled_record(ty) };
        let class = self.held_in(holder);
        let element = Rc::new(self.settled_type(Holder::Element(class), element));
        if self.shared.contains(&self.sets.find_mut(class.0)) { Type::Shared(element) } else { Type::Array(element) }
    }

    /// Any type but a record stays as it is.
    pub fn settled_record(&mut self, ty: &Type) -> Type {
        let Type::Record(record) = ty else { return ty.clone() };
        if !self.records.contains_key(ty) {
            let settle = |(position, field): (usize, &Field)| Field {
                name: field.name.clone(),
                ty: self.settled_type(Holder::Field(ty.clone(), position), &field.ty),
            };
            let fields = record.fields.iter().enumerate().map(settle).collect();
            self.records.insert(
                ty.clone(),
                Type::Record(Rc::new(Record { name: record.name.clone(), fields, kind: record.kind })),
            );
        }
        self.records[ty].clone()
    }
}
