//! Structures: their definitions, their literals and their fields.

use std::collections::HashMap;
use std::rc::Rc;

use super::lowering::{Form, Lowering, Typed, Wanted};
use super::types::{StructId, Ty, written_sizes};
use crate::check::inference::{MAX_TYPE_SIZE, size};
use crate::check::nodes::{At, op_at};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Alias, Expr, Op, RecordKind, Trivia, Type, Value};
use crate::syntax::Node;

#[derive(Clone)]
pub struct Structure<'t> {
    pub name: Option<&'t str>,
    pub fields: Rc<[Member<'t>]>,
}

pub struct Member<'t> {
    pub name: Node<'t>,
    pub ty: Ty,
    pub sizes: Vec<i64>,
}

impl Structure<'_> {
    pub fn is_like(&self, other: &Structure) -> bool {
        let is_same = |(a, b): (&Member, &Member)| a.name.text() == b.name.text() && a.ty == b.ty && a.sizes == b.sizes;
        self.fields.len() == other.fields.len() && self.fields.iter().zip(other.fields.iter()).all(is_same)
    }

    fn position(&self, name: Node) -> Option<usize> {
        self.fields.iter().position(|field| field.name.text() == name.text())
    }
}

impl Member<'_> {
    pub fn sizes_at(&self, at: At) -> Vec<Expr> {
        self.sizes.iter().map(|&size| at.value(Value::Int(size))).collect()
    }
}

impl<'t> Lowering<'_, 't> {
    pub fn named_structure(&mut self, name: Node) -> Ty {
        if let Some(&(id, _)) = self.structures.get(name.text()) {
            return Ty::Struct(id);
        }
        let help = self.walk.names.suggest(name.text(), self.structures.names());
        self.walk.report_unknown(name, errors::unknown_type(name.text()), help);
        Ty::Unknown
    }

    pub fn structure_definition(&mut self, node: Node<'t>) -> Ty {
        if node.descendants().filter(|inner| inner.kind() == "structure_definition").nth(MAX_TYPE_SIZE).is_some() {
            return self.refuse(node.field("name"), errors::type_too_large(MAX_TYPE_SIZE), None).ty;
        }
        let mut fields = Vec::new();
        for declaration in node.children().filter(|child| child.kind() == "field_declaration") {
            let written = declaration.field("type");
            let ty = if declaration.is_damaged() { Ty::Unknown } else { self.written_type(written) };
            let sizes: Vec<i64> = written_sizes(written).map(|size| self.constant_size(size)).collect();
            let member = |name| Member { name, ty: ty.owned_by(name), sizes: sizes.clone() };
            fields.extend(declaration.fields("name").map(member));
        }
        self.define(node, Some(node.field("name")), fields)
    }

    /// Of two fields with one name, the first stands.
    fn define(&mut self, node: Node<'t>, name: Option<Node<'t>>, mut fields: Vec<Member<'t>>) -> Ty {
        let mut seen = HashMap::new();
        fields.retain(|field| {
            let first = *seen.entry(field.name.text()).or_insert(field.name);
            if first.id() != field.name.id() {
                self.walk.report_duplicate(field.name, first);
            }
            first.id() == field.name.id()
        });
        let id = node.id();
        self.memory.define(id, Structure { name: name.map(Node::text), fields: fields.into() });
        self.records.remove(&id);
        let ty = self.record(id);
        if ty == Type::Unknown {
            self.walk.report(errors::type_too_large(MAX_TYPE_SIZE).at(name.unwrap_or(node).span()));
        }
        let Some(name) = name else { return Ty::Struct(id) };
        match self.structures.get_here(name.text()) {
            Some(&(_, earlier)) => self.walk.report_duplicate(name, earlier),
            None => self.structures.declare(name.text(), (id, name)),
        }
        if !self.walk.aliases.iter().any(|alias| alias.name == name.text() && alias.ty == ty) {
            self.walk.aliases.push(Alias { name: name.text().to_owned(), ty, trivia: Trivia::default() });
        }
        Ty::Struct(id)
    }

    /// A structure in the IR. It is unknown if it is too large.
    pub fn record(&mut self, id: StructId) -> Type {
        if let Some(known) = self.records.get(&id) {
            return known.clone();
        }
        let Some(structure) = self.memory.structure(id) else { return Type::Unknown };
        self.records.insert(id, Type::Unknown);
        let fields = Vec::from_iter(structure.fields.iter().map(|field| (field.name.text(), self.ir_type(&field.ty))));
        let ty = Type::named_record(structure.name.unwrap_or_default(), RecordKind::Usual, fields);
        if size(&ty) < MAX_TYPE_SIZE {
            self.records.insert(id, ty);
        }
        self.records[&id].clone()
    }

    /// `structure S v = {…}`, where there is no `S` yet: `ty` is defined by the literal.
    pub fn defining_literal(&mut self, ty: Node<'t>, literal: Node<'t>) -> Typed {
        let (members, values) = self.members_of(literal);
        let ty = self.define(ty, Some(ty.field("name")), members);
        Typed::new(At::of(literal).record(values, self.ir_type(&ty)), ty)
    }

    fn members_of(&mut self, literal: Node<'t>) -> (Vec<Member<'t>>, Vec<Expr>) {
        let member = |entry: Node<'t>| {
            let value = self.value(entry.field("value"), Wanted::Nothing);
            (Member { name: entry.field("name"), ty: value.ty, sizes: Vec::new() }, value.expr)
        };
        literal.children().map(member).unzip()
    }

    pub fn structure_value(&mut self, node: Node<'t>, wanted: Wanted) -> Typed {
        let id = match wanted {
            Wanted::Stored(Ty::Struct(id)) => Some(*id),
            Wanted::Stored(Ty::Unknown) => return self.check_parts(node),
            _ => self.structure_with_fields_of(node),
        };
        let Some(id) = id else { return self.unnamed_value(node) };
        let Some(structure) = self.memory.structure(id) else { return self.check_parts(node) };
        let (at, mut given) = (At::of(node), vec![None::<Node>; structure.fields.len()]);
        let (mut order, mut values) = (Vec::new(), Vec::new());
        for entry in node.children() {
            let (name, value) = (entry.field("name"), entry.field("value"));
            let Some(position) = self.field_position(id, name) else {
                self.stored(value, &Ty::Unknown);
                continue;
            };
            if let Some(first) = given[position].replace(name) {
                let error = errors::given_twice(name.text()).at(name.span());
                self.walk.report(error.with_related(first.span(), hints::first_here()));
            }
            let field = &structure.fields[position];
            let value = self.stored(value, &field.ty);
            order.push(position);
            values.push(self.fitted(value, &field.ty, &field.sizes_at(at), false));
        }
        for (position, field) in structure.fields.iter().enumerate().filter(|(at, _)| given[*at].is_none()) {
            order.push(position);
            values.push(self.default_value(at, &field.ty, &field.sizes_at(at)));
        }
        Typed::new(op_at(node, Op::Record(order.into()), values, self.record(id)), Ty::Struct(id))
    }

    /// The latest visible structure that has just the fields of `literal`.
    fn structure_with_fields_of(&mut self, literal: Node) -> Option<StructId> {
        let fits = |id: &StructId| {
            self.memory.structure(*id).is_some_and(|structure| {
                structure.fields.len() == literal.children().count()
                    && literal.children().all(|entry| structure.position(entry.field("name")).is_some())
            })
        };
        self.structures.meanings().map(|(id, _)| *id).filter(fits).max()
    }

    fn unnamed_value(&mut self, node: Node<'t>) -> Typed {
        let (members, values) = self.members_of(node);
        let Ty::Struct(new) = self.define(node, None, members) else { return Typed::wrong(node) };
        // Two such literals with the same fields would be of no use together if their types differed.
        let structure = self.memory.structure(new);
        let is_same =
            |id: &StructId| self.memory.structure(*id).zip(structure.clone()).is_some_and(|(a, b)| a.is_like(&b));
        let id = self.unnamed.iter().copied().find(is_same).unwrap_or(new);
        self.unnamed.extend((id == new).then_some(id));
        Typed::new(At::of(node).record(values, self.record(id)), Ty::Struct(id))
    }

    fn field_position(&mut self, id: StructId, name: Node) -> Option<usize> {
        let structure = self.memory.structure(id)?;
        let position = structure.position(name);
        if position.is_none() {
            let help = self.walk.names.suggest(name.text(), structure.fields.iter().map(|field| field.name.text()));
            let error = errors::unknown_field(self.describe(&Ty::Struct(id)), name.text());
            self.walk.report_unknown(name, error, help);
        }
        position
    }

    pub fn field_expression(&mut self, node: Node<'t>) -> Typed {
        let (record, name) = (self.value(node.field("record"), Wanted::Nothing), node.field("field"));
        let Ty::Struct(id) = record.ty else {
            if record.ty.is_undecided() {
                return Typed::wrong(node);
            }
            let error = errors::no_fields(self.describe(&record.ty));
            return self.refuse(
                name,
                error,
                matches!(name.text(), "length" | "size").then(|| hints::form("experience_bar(x)")),
            );
        };
        let (Some(position), Some(structure)) = (self.field_position(id, name), self.memory.structure(id)) else {
            return Typed::wrong(node);
        };
        let ty = self.memory.resolve(&structure.fields[position].ty);
        let form = if record.form == Form::Place { Form::Place } else { Form::Other };
        Typed { expr: op_at(node, Op::Field(position), vec![record.expr], self.ir_type(&ty)), ty, form }
    }
}
