//! Fire Link's types. They are equal if they are equivalent, so their lengths do not count.

use std::hash::{Hash, Hasher};
use std::rc::Rc;

use super::lowering::Lowering;
use crate::check::nodes::At;
use crate::ir::{AliasId, CellId, Expr, RecordKind, Type, Value};

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Ty {
    Small,
    Int,
    Float,
    Bool,
    Fate,
    SmallSign,
    Sign,
    /// With the most that its text may hold. That is no part of the value, so a place always knows it.
    Miracle(Length),
    /// With its exact length.
    Chest(Rc<Ty>, Length),
    Armor(Rc<Ty>),
    Record(Rc<Record>),
    /// With the number of its written [target](super::arrows::Cells), which has lengths of its own.
    Arrow(CellId, Ignored<usize>),
    Abyss,
    /// An alias, behind an arrow inside its own declaration.
    Pending(AliasId),
    /// What a spell gives.
    Nothing,
    Unknown,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Record {
    pub form: Form,
    pub members: Vec<(Rc<str>, Ty)>,
    /// The name of the alias, if that names itself.
    pub identity: Option<Rc<str>>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Form {
    Bezel,
    Link,
    UnnamedLink,
}

/// Takes no part in equivalence.
#[derive(Clone, Default)]
pub struct Ignored<T>(pub T);

impl<T> PartialEq for Ignored<T> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<T> Eq for Ignored<T> {}

impl<T> Hash for Ignored<T> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

/// An `Int32` that can be evaluated at any time, if there is one to say what the length is.
pub type Length = Ignored<Option<Rc<Expr>>>;

impl Length {
    pub fn of(length: Expr) -> Length {
        Ignored(Some(Rc::new(length)))
    }

    pub fn counted(count: usize) -> Length {
        Length::of(At::NOWHERE.int32(count as i64))
    }

    pub fn count(&self) -> Option<usize> {
        if let Value::Int(count) = self.0.as_ref()?.literal()? { (*count).try_into().ok() } else { None }
    }

    pub fn plus(&self, other: &Length) -> Length {
        let sum = self.count().zip(other.count()).map(|(a, b)| a + b).filter(|sum| i32::try_from(*sum).is_ok());
        sum.map(Length::counted).unwrap_or_default()
    }

    /// It, as if written at `at`. Only a type with an error lacks one where it is needed.
    pub fn expr(&self, at: At) -> Expr {
        self.0.as_deref().map_or_else(|| at.int32(0), |length| at.relocated(length.clone()))
    }

    fn is_same_as(&self, other: &Length) -> bool {
        self.0.as_ref().zip(other.0.as_ref()).is_some_and(|(mine, others)| mine.same_as(others))
    }
}

impl Record {
    pub fn position(&self, name: &str) -> Option<usize> {
        self.members.iter().position(|(member, _)| **member == *name)
    }

    /// Where a member is in the IR, in which a link starts with its tag.
    pub fn field(&self, position: usize) -> usize {
        position + usize::from(self.form != Form::Bezel)
    }
}

impl Ty {
    pub fn record(&self, form: Form) -> Option<&Rc<Record>> {
        if let Ty::Record(record) = self { Some(record).filter(|record| record.form == form) } else { None }
    }

    pub fn element(&self) -> Option<&Ty> {
        if let Ty::Chest(element, _) | Ty::Armor(element) = self { Some(element) } else { None }
    }

    /// The types directly inside this one, and not behind an arrow.
    pub fn parts(&self) -> impl Iterator<Item = &Ty> {
        let members = if let Ty::Record(record) = self { &record.members[..] } else { &[] };
        self.element().into_iter().chain(members.iter().map(|(_, ty)| ty))
    }

    pub fn contains(&self, test: &impl Fn(&Ty) -> bool) -> bool {
        test(self) || self.parts().any(|part| part.contains(test))
    }

    pub fn size(&self) -> usize {
        1 + self.parts().map(Ty::size).sum::<usize>()
    }

    /// The same, with `change` applied to each type directly inside it.
    pub fn map_parts(&self, mut change: impl FnMut(&Ty) -> Ty) -> Ty {
        match self {
            Ty::Chest(element, length) => Ty::Chest(Rc::new(change(element)), length.clone()),
            Ty::Armor(element) => Ty::Armor(Rc::new(change(element))),
            Ty::Record(record) => {
                let members = record.members.iter().map(|(name, ty)| (name.clone(), change(ty))).collect();
                Ty::Record(Rc::new(Record { members, form: record.form, identity: record.identity.clone() }))
            }
            other => other.clone(),
        }
    }

    /// The same with other lengths, outermost first. An armor's elements have none. `change` is told which are a miracle's.
    pub fn map_lengths(&self, change: &mut impl FnMut(&Length, bool) -> Length) -> Ty {
        match self {
            Ty::Miracle(length) => Ty::Miracle(change(length, true)),
            Ty::Chest(element, length) => {
                let length = change(length, false);
                Ty::Chest(Rc::new(element.map_lengths(change)), length)
            }
            Ty::Armor(_) => self.clone(),
            _ => self.map_parts(|part| part.map_lengths(change)),
        }
    }

    pub fn without_lengths(&self) -> Ty {
        self.map_lengths(&mut |_, _| Length::default())
    }

    /// Each with whether it is a miracle's.
    pub fn lengths(&self) -> Vec<(Length, bool)> {
        let mut lengths = Vec::new();
        self.map_lengths(&mut |length, is_miracle| {
            lengths.push((length.clone(), is_miracle));
            Length::default()
        });
        lengths
    }

    /// The lengths of its miracles.
    pub fn capacities(&self) -> Vec<Length> {
        self.lengths().into_iter().filter_map(|(length, is_miracle)| is_miracle.then_some(length)).collect()
    }

    /// The same, where all that is known of its lengths is what `capacity` gives for each miracle in turn.
    pub fn with_capacities(&self, mut capacity: impl FnMut() -> Expr) -> Ty {
        self.map_lengths(&mut |_, is_miracle| if is_miracle { Length::of(capacity()) } else { Length::default() })
    }

    /// Whether a value of this type has the lengths that a place of the equivalent `target` must keep.
    pub fn has_lengths_of(&self, target: &Ty) -> bool {
        self.lengths().iter().zip(&target.lengths()).all(|((mine, is_miracle), (wanted, _))| {
            mine.is_same_as(wanted) || (*is_miracle && mine.count().is_some_and(|most| Some(most) <= wanted.count()))
        })
    }

    /// What is true of the lengths of both this and the equivalent `other`.
    pub fn merged(&self, other: &Ty) -> Ty {
        let mut others = other.lengths().into_iter();
        self.map_lengths(&mut |mine, is_miracle| {
            let (others, _) = others.next().unwrap_or_default();
            match mine.count().zip(others.count()) {
                Some((a, b)) if is_miracle => Length::counted(a.max(b)),
                _ if mine.is_same_as(&others) => others,
                _ => Length::default(),
            }
        })
    }

    pub fn is_integer(&self) -> bool {
        matches!(self, Ty::Small | Ty::Int)
    }

    pub fn is_number(&self) -> bool {
        self.is_integer() || *self == Ty::Float
    }

    pub fn is_truth(&self) -> bool {
        matches!(self, Ty::Bool | Ty::Fate)
    }

    pub fn is_sign(&self) -> bool {
        matches!(self, Ty::SmallSign | Ty::Sign)
    }

    /// Whether it can be ordered, read and said in both dialects.
    pub fn is_simple(&self) -> bool {
        self.is_number() || self.is_truth() || self.is_sign() || matches!(self, Ty::Miracle(_))
    }

    /// Whether it is, or holds, what has already been reported as wrong.
    pub fn is_broken(&self) -> bool {
        self.contains(&|ty| *ty == Ty::Unknown)
    }

    pub fn ir(&self) -> Type {
        match self {
            Ty::Small | Ty::Int => Type::Int32,
            Ty::Float => Type::Float,
            Ty::Bool => Type::Bool,
            Ty::Fate => Type::Fate,
            Ty::SmallSign | Ty::Sign => Type::Char,
            Ty::Miracle(_) => Type::Text,
            Ty::Chest(element, _) => Type::array_of(element.ir()),
            Ty::Armor(element) if element.needs_key() => {
                Type::set_of(Type::named_record("Key", RecordKind::Wrapper, [("value", element.ir())]))
            }
            Ty::Armor(element) => Type::set_of(element.ir()),
            Ty::Record(record) => {
                let (kind, tag) = match record.form {
                    Form::Bezel => (RecordKind::Usual, None),
                    Form::Link => (RecordKind::Tagged, Some(("active", Type::Int32))),
                    Form::UnnamedLink => (RecordKind::Either, Some(("active", Type::Int32))),
                };
                let fields = tag.into_iter().chain(record.members.iter().map(|(name, ty)| (&**name, ty.ir())));
                Type::named_record(record.identity.as_deref().unwrap_or_default(), kind, fields)
            }
            Ty::Arrow(cell, _) => Type::Pointer(*cell),
            Ty::Nothing => Type::Nothing,
            Ty::Abyss | Ty::Pending(_) | Ty::Unknown => Type::Unknown,
        }
    }

    /// Whether an armor keeps it in a record, which is the only place where a float can be given a total order.
    pub fn needs_key(&self) -> bool {
        if let Ty::Chest(element, _) = self { element.needs_key() } else { *self == Ty::Float }
    }
}

/// Behind this many arrows, a description is cut short.
const MOST_ARROWS: usize = 3;

impl Lowering<'_> {
    /// What `bonfire` means in this program.
    pub fn bonfire(&self) -> Ty {
        if self.is_draft { Ty::Bool } else { Ty::Fate }
    }

    pub fn describe(&self, ty: &Ty) -> String {
        self.describe_behind(ty, 0)
    }

    fn describe_behind(&self, ty: &Ty, arrows: usize) -> String {
        let sized = |length: &Length, word: &str| {
            length.count().map_or_else(|| word.to_owned(), |count| format!("<{count}>-{word}"))
        };
        let inner = |ty: &Ty| self.describe_behind(ty, arrows);
        match ty {
            Ty::Small => "small humanity".into(),
            Ty::Int => "humanity".into(),
            Ty::Float => "hollow".into(),
            Ty::Bool if self.is_draft => "bonfire".into(),
            Ty::Fate if self.is_draft => "fate".into(),
            Ty::Bool | Ty::Fate => "bonfire".into(),
            Ty::SmallSign => "sign".into(),
            Ty::Sign => "big sign".into(),
            Ty::Miracle(length) => sized(length, "miracle"),
            Ty::Chest(element, length) => format!("{} of type {}", sized(length, "chest"), inner(element)),
            Ty::Armor(element) => format!("armor of type {}", inner(element)),
            Ty::Record(_) if let Some(alias) = self.aliased.iter().position(|aliased| aliased == ty) => {
                self.walk.aliases[alias].name.clone()
            }
            Ty::Record(record) => {
                let member = |(name, ty): &(Rc<str>, Ty)| match record.form {
                    Form::UnnamedLink => format!("type {}", inner(ty)),
                    _ => format!("{name} of type {}", inner(ty)),
                };
                let word = if record.form == Form::Bezel { "bezel" } else { "link" };
                format!("{word} {{ {} }}", Vec::from_iter(record.members.iter().map(member)).join(", "))
            }
            Ty::Arrow(_, target) if arrows < MOST_ARROWS => {
                format!("arrow to {}", self.describe_behind(self.cells.target(target.0), arrows + 1))
            }
            Ty::Abyss => "abyss".into(),
            Ty::Arrow(..) | Ty::Pending(_) | Ty::Nothing | Ty::Unknown => "…".into(),
        }
    }
}
