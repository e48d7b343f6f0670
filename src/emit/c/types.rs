//! Types: their names, their defaults, and the structs and descriptions of records.

use super::Emitter;
use super::code::{Code, list, string};
use super::runtime::Described;
use crate::ir::{AliasId, Expr, RecordKind, Trivia, Type};
use crate::source::Span;

/// They are tried one after another.
const MOST_FREED_APART: usize = 8;

impl Emitter<'_> {
    pub fn ty(&self, ty: &Type) -> &str {
        match ty {
            Type::Nothing => "void",
            Type::Int64 => "int64_t",
            Type::Int32 => "int32_t",
            Type::Float => "double",
            Type::Bool => "bool",
            Type::Fate => "Fate",
            Type::Char => "Char",
            Type::Text => "Text",
            Type::Temperature => "Temperature",
            Type::File => "File",
            Type::Mixed => "Mixed",
            Type::Pointer(_) => "Ref",
            Type::Dynamic | Type::Boxed(_) => "Dynamic",
            Type::Array(_) => "Array",
            Type::Shared(_) => "Shared",
            Type::Set(_) => "Set",
            Type::Record(_) | Type::Flat(..) => &self.names.record(ty).name,
            Type::Open(_) | Type::Unknown => unreachable!("no value has the type {ty:?}"),
        }
    }

    /// A type, under the name that the author used for it.
    pub fn written_type(&self, ty: &Type, alias: Option<AliasId>) -> &str {
        alias.map_or_else(|| self.ty(ty), |alias| self.names.alias(alias))
    }

    /// A type as the first argument of a macro that goes on to use its `type_of_…`.
    pub fn described(&mut self, ty: &Type) -> Code {
        if self.described.insert(ty.clone()) {
            for (_, part) in self.described_parts(ty) {
                self.described(part);
            }
        }
        Code::atom(self.ty(ty))
    }

    /// The members of a struct that the runtime is told of. It only ever counts the pointers in a flat array.
    fn described_parts<'t>(&self, ty: &'t Type) -> Vec<(String, &'t Type)> {
        match ty {
            Type::Flat(..) if ty.is_plain() => Vec::new(),
            Type::Flat(element, length) => Vec::from_iter((0..*length).map(|at| (format!("items[{at}]"), &**element))),
            _ => Vec::from_iter((0..).zip(ty.fields()).map(|(at, field)| (self.field_name(ty, at), &field.ty))),
        }
    }

    pub fn descriptions(&self) -> Described {
        let name = |ty: &Type| format!("type_of_{}", self.ty(ty));
        let builtins = self.described.iter().filter(|ty| !is_struct(ty));
        let holders = self.names.records_in_order.iter().filter(|ty| !ty.is_plain() && self.described.contains(ty));
        let limit = if self.is_release { MOST_FREED_APART } else { 0 };
        Described { builtins: builtins.map(name).collect(), freed_apart: holders.take(limit).map(name).collect() }
    }

    pub fn field_name(&self, record: &Type, position: usize) -> String {
        self.names.record(record).fields.get(position).cloned().unwrap_or_else(|| format!("item{position}"))
    }

    pub fn record_literal(&mut self, ty: &Type, order: &[usize], values: &[Expr]) -> Code {
        let has_names = !self.names.record(ty).fields.is_empty();
        let mut fields = Vec::new();
        for (&position, value) in order.iter().zip(values) {
            let designator = if has_names { format!(".{} = ", self.field_name(ty, position)) } else { String::new() };
            fields.push(format!("{designator}{}", self.expr(value)));
        }
        Code::compound(self.ty(ty), if fields.is_empty() { vec!["0".to_owned()] } else { fields })
    }

    /// The default of what has no literal.
    pub fn default_value(&mut self, ty: &Type) -> Code {
        if ty.is_nullable() {
            return Code::atom("NULL");
        }
        if *ty == Type::File {
            return Code::atom("file_named(NULL, 'L')");
        }
        if is_zero_by_default(ty) {
            return Code::compound(self.ty(ty), [self.first_member(ty).map_or("0".into(), |it| format!("{it} = 0"))]);
        }
        let defaults: Vec<Expr> = ty.parts().map(|part| Expr::default_of(part, Span::default(), 0)).collect();
        self.record_literal(ty, &Vec::from_iter(0..defaults.len()), &defaults)
    }

    /// The way to the first number of a record that starts with another. Inside an initialiser, gcc warns of `{0}` for that.
    fn first_member(&self, ty: &Type) -> Option<String> {
        let (mut way, mut inner) = (String::new(), ty);
        while let Some(first) = inner.fields().first() {
            way += &format!(".{}", self.field_name(inner, 0));
            inner = &first.ty;
        }
        let starts_with_record = matches!(ty.fields().first()?.ty, Type::Record(_));
        (starts_with_record && !matches!(inner, Type::Record(_) | Type::Flat(..))).then_some(way)
    }

    /// The struct of a record or a flat array. It is written after the code that uses it, which decides whether it is described.
    pub fn record_item(&mut self, ty: &Type, trivia: &Trivia) {
        let name = self.ty(ty).to_owned();
        self.out.listing.blank();
        self.out.trivia(trivia);
        self.out.open("typedef struct");
        for (position, field) in ty.fields().iter().enumerate() {
            self.out.line(&format!("{} {};", self.ty(&field.ty), self.field_name(ty, position)));
        }
        if let Type::Flat(element, length) = ty {
            self.out.line(&format!("{} items[{length}];", self.ty(element)));
        } else if ty.fields().is_empty() {
            self.out.line("char nothing; /* C has no empty struct */");
        }
        self.out.close(&format!(" {name};"));
        if self.described.contains(ty) {
            self.description(ty, &name);
        }
    }

    fn description(&mut self, ty: &Type, name: &str) {
        self.out.listing.blank();
        let (kind, parts, notation) = (ty.record_kind(), self.described_parts(ty), self.program.notation);
        let table = if parts.is_empty() { "NULL".to_owned() } else { format!("fields_of_{name}") };
        if !parts.is_empty() {
            self.out.open(&format!("static const struct Field {table}[] ="));
            for (position, (member, part)) in parts.iter().enumerate() {
                let label = match (kind.bare_fields(), ty.fields().get(position)) {
                    (None, Some(field)) => string(&notation.field_label(field)),
                    (Some(shown), _) if shown.contains(&position) => string(""),
                    _ => "NULL".to_owned(),
                };
                let offset = format!("offsetof({name}, {member})");
                self.out.line(&format!("{{{}}},", list([label, offset, format!("&type_of_{}", self.ty(part))])));
            }
            self.out.close(";");
        }
        let (title, count) = (string(&notation.record_label(ty.name())), parts.len());
        let special = |compare, write| format!("SPECIAL_RECORD_TYPE({name}, {compare}, {write}, {count}, {table})");
        let description = match kind {
            _ if ty.is_flat() => special("compare_bytes", "NULL"),
            RecordKind::Usual => format!("RECORD_TYPE({name}, {title}, {count}, {table})"),
            RecordKind::Pair => special("compare_records", "show_bare_record"),
            RecordKind::Spelled | RecordKind::Wrapper => special("compare_first_fields", "show_bare_record"),
            RecordKind::Tagged => special("compare_unions", "show_active_field"),
            RecordKind::Either => special("compare_unions", "show_active_value"),
        };
        self.out.line(&format!("static const Type type_of_{name} = {description};"));
    }
}

/// Whether the program declares a struct for it.
pub fn is_struct(ty: &Type) -> bool {
    matches!(ty, Type::Record(_) | Type::Flat(..))
}

pub fn is_zero_by_default(ty: &Type) -> bool {
    !matches!(ty, Type::Char | Type::File | Type::Shared(_) | Type::Temperature)
        && ty.fields().iter().all(|field| is_zero_by_default(&field.ty))
}
