//! Types. They are compared by structure; names for them are [`Alias`](super::Alias)es.

use std::ops::RangeInclusive;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// What a procedure gives.
    Nothing,
    /// Overflow is a fault, as it is for `Int32`.
    Int64,
    Int32,
    /// 64 bits.
    Float,
    Bool,
    /// False, unknown or true, in that order.
    Fate,
    /// One code point.
    Char,
    /// Code points, indexed from 0.
    Text,
    Temperature,
    /// An integer, a float or a text, with a tag that says which. They sort in that order.
    Mixed,

    /// A handle: its copies are one file.
    File,
    Array(Rc<Type>),
    /// An array of this length that lies inside whatever holds it. Only tuning makes one, as its last step.
    Flat(Rc<Type>, usize),
    /// A handle to an array: its copies are one array. It is indexed by `Int32`, and any array inside it is shared too.
    Shared(Rc<Type>),
    /// Sorted.
    Set(Rc<Type>),
    Record(Rc<Record>),
    /// Null, or a handle to a cell: its copies are one cell, which lives as long as any of them.
    Pointer(CellId),
    /// Null, or a value with a tag: a float, a text, a boolean, an array of these, a table of them by text, or a pointer.
    Dynamic,
    /// Null, or a value that is kept elsewhere, and copied only when one of its holders changes it. Only tuning makes one.
    Boxed(BoxId),
    /// Still being inferred. It never leaves a front end.
    Open(OpenId),
    /// The type of something already reported as wrong. It fits everywhere, so one mistake gives one error.
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct OpenId(pub u32);

/// A kind of cell. [`Program::cells`](super::Program::cells) has what it holds, so that it can hold pointers to its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CellId(pub u32);

/// A kind of box. [`Program::boxes`](super::Program::boxes) has what it holds, so that it can hold boxes of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BoxId(pub u32);

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Record {
    /// A record that has one is unlike any record of another name.
    pub name: Option<Rc<str>>,
    pub fields: Vec<Field>,
    pub kind: RecordKind,
}

/// How a record prints and compares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum RecordKind {
    /// By all its fields, in the program's notation.
    Usual,
    /// It prints as its two values with a comma between.
    Pair,
    /// It compares as its first field, and prints as its second.
    Spelled,
    /// It compares and prints as its first field.
    Wrapper,
    /// Its first field, an `Int32`, is the position of the only other that counts, or 0. It prints as a record of that one.
    Tagged,
    /// The same, but it prints as that field alone.
    Either,
}

impl RecordKind {
    /// The fields that print, if they do so without names or brackets.
    pub fn bare_fields(self) -> Option<&'static [usize]> {
        match self {
            RecordKind::Usual | RecordKind::Tagged | RecordKind::Either => None,
            RecordKind::Wrapper => Some(&[0]),
            RecordKind::Pair => Some(&[0, 1]),
            RecordKind::Spelled => Some(&[1]),
        }
    }

    pub fn compares_first_field_only(self) -> bool {
        matches!(self, RecordKind::Spelled | RecordKind::Wrapper)
    }

    pub fn has_tag(self) -> bool {
        matches!(self, RecordKind::Tagged | RecordKind::Either)
    }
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
        Type::Record(Rc::new(Record { name: None, fields, kind: RecordKind::Usual }))
    }

    /// An empty `name` is none.
    pub fn named_record<'a>(name: &str, kind: RecordKind, fields: impl IntoIterator<Item = (&'a str, Type)>) -> Type {
        let fields = fields.into_iter().map(|(name, ty)| Field { name: Some(name.into()), ty }).collect();
        Type::Record(Rc::new(Record { name: (!name.is_empty()).then(|| name.into()), fields, kind }))
    }

    pub fn record_kind(&self) -> RecordKind {
        if let Type::Record(record) = self { record.kind } else { RecordKind::Usual }
    }

    pub fn element(&self) -> Option<&Type> {
        match self {
            Type::Array(element) | Type::Flat(element, _) | Type::Shared(element) | Type::Set(element) => Some(element),
            _ => None,
        }
    }

    /// Of a record that has one.
    pub fn name(&self) -> Option<&str> {
        if let Type::Record(record) = self { record.name.as_deref() } else { None }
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

    pub fn is_integer(&self) -> bool {
        matches!(self, Type::Int64 | Type::Int32)
    }

    pub fn is_number(&self) -> bool {
        self.is_integer() || *self == Type::Float
    }

    /// The values of an integer type.
    pub fn range(&self) -> RangeInclusive<i64> {
        if *self == Type::Int32 { i32::MIN.into()..=i32::MAX.into() } else { i64::MIN..=i64::MAX }
    }

    pub fn is_nullable(&self) -> bool {
        self.is_box() || self.cell().is_some()
    }

    /// Whether it holds a value whose type is not among its [parts](Self::parts).
    pub fn is_box(&self) -> bool {
        matches!(self, Type::Dynamic | Type::Boxed(_))
    }

    /// Whether a `Dynamic` holds it as it is, with a tag that tells its type.
    pub fn fits_in_box(&self) -> bool {
        matches!(self, Type::Float | Type::Text | Type::Bool)
    }

    pub fn cell(&self) -> Option<CellId> {
        if let Type::Pointer(cell) = self { Some(*cell) } else { None }
    }

    pub fn is_shared(&self) -> bool {
        matches!(self, Type::Shared(_))
    }

    pub fn is_flat(&self) -> bool {
        matches!(self, Type::Flat(..))
    }

    /// Whether it is or holds an array that is a value.
    pub fn holds_array(&self) -> bool {
        self.contains(&|ty| matches!(ty, Type::Array(_)))
    }

    pub fn holds_pointer(&self) -> bool {
        self.contains(&|ty| matches!(ty, Type::Pointer(_)))
    }

    /// Whether nothing can be said of it, for now or for good.
    pub fn is_undecided(&self) -> bool {
        matches!(self, Type::Open(_) | Type::Unknown)
    }

    /// Whether a value owns no memory, so that copying its bytes copies it.
    pub fn is_plain(&self) -> bool {
        !self.contains(&|ty| {
            matches!(ty, Type::Text | Type::Mixed | Type::File | Type::Array(_) | Type::Shared(_) | Type::Set(_))
                || ty.is_nullable()
        })
    }

    /// Whether it is or holds a value that takes longer to copy the larger it is.
    pub fn can_grow(&self) -> bool {
        self.contains(&|ty| matches!(ty, Type::Text | Type::Array(_) | Type::Set(_)) || ty.is_box())
    }

    pub fn has_equality(&self) -> bool {
        !self.contains(&|ty| matches!(ty, Type::File | Type::Shared(_)) || ty.is_box())
    }
}
