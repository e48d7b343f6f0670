//! A program in none of the five languages, which each can spell.

use std::rc::Rc;

/// Every array is made with this many elements, and none shrinks.
pub const ELEMENTS: usize = 3;

#[derive(Clone, PartialEq)]
pub enum Type {
    Int,
    Float,
    Bool,
    Text,
    /// Of integers.
    Set,
    Array(Rc<Type>),
    Record(Rc<Record>),
}

#[derive(PartialEq)]
pub struct Record {
    pub name: String,
    pub fields: Vec<(&'static str, Type)>,
}

impl Type {
    pub fn is_aggregate(&self) -> bool {
        matches!(self, Type::Array(_) | Type::Record(_))
    }
}

#[derive(Clone)]
pub struct Var {
    pub id: usize,
    pub name: &'static str,
    pub ty: Type,
    /// A parameter that stands for its argument, or is copied back to it.
    pub is_shared: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Op {
    Add,
    Subtract,
    Multiply,
    Quotient,
    Remainder,
    Divide,
    Negate,
    Less,
    AtLeast,
    Equal,
    Unequal,
    And,
    Or,
    Not,
    ToFloat,
    ToInt,
    Concat,
    /// A text and an integer.
    ConcatShown,
    /// The character at an index, as a text.
    Letter,
    Length,
    /// An array with one more element.
    Join,
    Set,
    Union,
    Intersection,
    Difference,
}

#[derive(Clone)]
pub enum Expr {
    Int(i64),
    Float(f64),
    Bool(bool),
    Text(&'static str),
    /// An array or a record.
    Build(Type, Vec<Expr>),
    Var(Var),
    Index(Box<Expr>, Box<Expr>),
    Field(Box<Expr>, Rc<Record>, usize),
    Op(Op, Vec<Expr>),
    /// Gives the new value.
    Increment(Box<Expr>),
    Call(usize, Vec<Expr>),
}

impl Expr {
    /// The variable that this is a part of.
    pub fn root(&self) -> Option<&Var> {
        match self {
            Expr::Var(var) => Some(var),
            Expr::Index(whole, _) | Expr::Field(whole, ..) => whole.root(),
            _ => None,
        }
    }
}

/// It starts on the line after a comment with its number.
pub struct Stmt(pub usize, pub Action);

pub enum Action {
    Let(Var, Expr),
    Assign(Expr, Expr),
    AddTo(Expr, Expr),
    Push(Expr, Expr),
    Call(Expr),
    Print(Expr),
    If(Expr, Vec<Stmt>, Vec<Stmt>),
    /// The arms are for 0, for 1, and for the rest.
    Switch(Expr, [Vec<Stmt>; 3]),
    /// Counts from 0, and evaluates its bound before each round.
    Loop(Var, Expr, Vec<Stmt>),
    Break,
    Continue,
    Return(Option<Expr>),
}

pub struct Routine {
    pub name: &'static str,
    pub params: Vec<Var>,
    pub result: Option<Type>,
    /// Its first parameter is `este`.
    pub is_method: bool,
    pub body: Vec<Stmt>,
}

#[derive(Default)]
pub struct Program {
    pub types: Vec<Type>,
    pub globals: Vec<Stmt>,
    pub routines: Vec<Routine>,
    pub main: Vec<Stmt>,
    /// The variables that some statement changes, by their ids.
    pub written: Vec<usize>,
}
