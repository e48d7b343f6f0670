//! Types. They are compared by structure; names for them are [`Alias`](super::Alias)es.

use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// What a procedure gives.
    Nothing,
    /// 64 bits; overflow is a fault.
    Int,
    /// 64 bits.
    Float,
    Bool,
    /// One code point.
    Char,
    /// Code points, indexed from 0.
    Text,
    Temperature,
    /// A handle: its copies are one file.
    File,
    Array(Rc<Type>),
    /// Sorted.
    Set(Rc<Type>),
    Record(Rc<Record>),
    /// Still being inferred. It never leaves a front end.
    Open(OpenId),
    /// The type of something already reported as wrong. It fits everywhere, so one mistake gives one error.
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct OpenId(pub u32);

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Record {
    pub fields: Vec<Field>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Field {
    /// All of a record's fields have names, or none has.
    pub name: Option<Rc<str>>,
    pub ty: Type,
}

impl Record {
    pub fn has_names(&self) -> bool {
        self.fields.first().is_some_and(|field| field.name.is_some())
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        self.fields.iter().position(|field| field.name.as_deref() == Some(name))
    }
}

impl Type {
    pub fn array_of(element: Type) -> Type {
        Type::Array(Rc::new(element))
    }

    pub fn set_of(element: Type) -> Type {
        Type::Set(Rc::new(element))
    }

    pub fn record_of(fields: Vec<Field>) -> Type {
        Type::Record(Rc::new(Record { fields }))
    }

    pub fn element(&self) -> Option<&Type> {
        match self {
            Type::Array(element) | Type::Set(element) => Some(element),
            _ => None,
        }
    }

    pub fn fields(&self) -> &[Field] {
        match self {
            Type::Record(record) => &record.fields,
            _ => &[],
        }
    }

    /// The types directly inside this one.
    pub fn parts(&self) -> impl Iterator<Item = &Type> {
        self.element().into_iter().chain(self.fields().iter().map(|field| &field.ty))
    }

    /// Whether this type, or one anywhere inside it, passes `test`.
    pub fn contains(&self, test: &impl Fn(&Type) -> bool) -> bool {
        test(self) || self.parts().any(|part| part.contains(test))
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Type::Int | Type::Float)
    }

    /// Whether nothing can be said of it, for now or for good.
    pub fn is_undecided(&self) -> bool {
        matches!(self, Type::Open(_) | Type::Unknown)
    }

    /// Whether a value owns no memory, so that copying its bytes copies it.
    pub fn is_plain(&self) -> bool {
        !self.contains(&|ty| matches!(ty, Type::Text | Type::File | Type::Array(_) | Type::Set(_)))
    }

    pub fn has_equality(&self) -> bool {
        !self.contains(&|ty| *ty == Type::File)
    }
}
