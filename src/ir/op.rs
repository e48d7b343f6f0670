//! The operations of the IR. Each back end implements every one, natively or in its runtime.

use std::rc::Rc;

use super::builtin::Builtin;
use super::{CellId, Type};

/// An operation's operands have exactly the types that it takes: front ends insert every conversion.
#[derive(Clone, Debug, PartialEq)]
pub enum Op {
    // Two integers or two floats.
    Add,
    Subtract,
    Multiply,
    /// Rounds toward negative infinity.
    FloorDivide,
    /// Has the sign of the divisor.
    FloorModulo,
    /// Two floats. As in every division, a zero divisor is a fault.
    Divide,
    /// Two integers; rounds toward zero.
    Quotient,
    /// Has the sign of the dividend.
    Remainder,
    /// An integer to a negative power is the exact result without its decimals.
    Power,
    /// A float to the nearest integer, halves upward.
    Round,
    /// A number or a temperature.
    Negate,
    /// Two values of one type.
    Compare(Comparison),

    Not,
    /// Skips its second operand when the first decides, as `Or` does.
    And,
    Or,
    Xor,

    /// To the expression's type, which together with the operand's picks the conversion: between numbers,
    /// from number to boolean or temperature and back, between integer and character, between array and
    /// set, from text to its characters, from boolean to `Fate`, to `Mixed` or `Dynamic`, and from `Dynamic` to a pointer.
    Convert,
    /// Reads text as a literal of the expression's type.
    Parse,
    /// Any value as it prints.
    Show,

    /// Any number of texts, joined.
    Concat,
    CharAt,
    /// Text, start, end.
    Slice,
    /// Text, length.
    Prefix,
    /// The first index of one text in another, or -1.
    Find,
    IsDigit,
    IsLetter,
    IsUpper,
    IsLower,

    /// Of a text, an array or a set.
    Length,
    /// An array of its operands.
    Array,
    Index,
    /// Array, count.
    Repeat,
    /// An array of a literal number of elements, each of which is stored before anything reads it.
    Unfilled,
    /// Array, length, element. The array, which must not be longer, with that element repeated up to the length.
    Fit,
    Join,
    /// Array, index. Removes an element and gives it. The array is lent or shared.
    TakeAt,

    /// Removes the last element of a lent array, and gives it.
    TakeLast,
    /// The first handle to a new array.
    Share,
    /// A value that shares nothing with its operand.
    Duplicate,
    /// Shared array, element.
    Push,
    /// Shared array, index, value, all repeatable. It stores into these fields of the element, one inside another.
    Store(Rc<[usize]>),
    /// The same, but it adds to the text that is there. What it adds reads no shared array, and cannot fault.
    AppendAt(Rc<[usize]>),

    /// A place, for the call or operation that this is an operand of to change.
    Lend(Access),
    /// The value of a lent place, which is not read again until it has been given another.
    Take,

    /// A set of its operands.
    Set,
    /// Set, element.
    With,
    Without,
    /// Also of an array.
    Contains,
    Union,
    Intersection,
    Difference,
    IsEmpty,

    /// A record of its operands, which stay in written order. This gives the field that each one fills.
    Record(Rc<[usize]>),
    Field(usize),

    /// A pointer to a new cell.
    New,
    /// What a pointer's cell holds. It is a place, and the pointer counts as its first index.
    Deref,
    /// A pointer itself, which must not be null, nor its cell freed.
    Checked,

    /// A `Dynamic` table, from keys and values in turn. The keys are literals.
    Table,
    /// Whether a `Dynamic` holds a pointer to this kind of cell.
    Holds(CellId),
    /// A place inside a `Dynamic` place, only ever to be changed. The function gets that, lent, and any index.
    Part(&'static Builtin),

    /// A new [box](Type::Boxed).
    Box,
    /// What a box holds. It is a place like an element, and has the index 0. If the box is null, the fault is that of
    /// a `Dynamic` which lacks this member, or else of one that is no array.
    Content(Option<Rc<str>>),

    Temperature(TemperatureOp),

    /// Writes a text and a line break.
    Print,
    /// The same, with no line break.
    Write,
    /// Reads a line, after writing the prompt if there is one.
    ReadLine,
    /// Writes `name = value` on standard error, the value as it prints inside a collection.
    Report(Rc<str>),

    /// Path, mode.
    NameFile,
    OpenFile,
    CloseFile,
    ReadFile,
    /// File, text.
    WriteFile,
    /// Path.
    CreateFile,
    /// File, and the file or path that it is to name.
    RebindFile,

    Builtin(&'static Builtin),
    /// Its operand, which is a call of a routine that [blames its caller](super::Routine::blames_caller).
    OnBehalf,
    /// An integer formula that is known not to overflow, and to fit this expression's width. As an index, it is in range.
    Proven,
}

/// How much of a lent place may change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    /// It is an array, and keeps its length.
    Elements,
    Whole,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Comparison {
    pub fn is_equality(self) -> bool {
        matches!(self, Comparison::Equal | Comparison::NotEqual)
    }

    /// What holds exactly when this does not. With a NaN, that is true of equality alone.
    pub fn opposite(self) -> Comparison {
        match self {
            Comparison::Equal => Comparison::NotEqual,
            Comparison::NotEqual => Comparison::Equal,
            Comparison::Less => Comparison::GreaterOrEqual,
            Comparison::LessOrEqual => Comparison::Greater,
            Comparison::Greater => Comparison::LessOrEqual,
            Comparison::GreaterOrEqual => Comparison::Less,
        }
    }

    /// The same test with its operands swapped.
    pub fn mirrored(self) -> Comparison {
        match self {
            Comparison::Less => Comparison::Greater,
            Comparison::LessOrEqual => Comparison::GreaterOrEqual,
            Comparison::Greater => Comparison::Less,
            Comparison::GreaterOrEqual => Comparison::LessOrEqual,
            equality => equality,
        }
    }

    /// As Rust and C both write it.
    pub fn sign(self) -> &'static str {
        match self {
            Comparison::Equal => "==",
            Comparison::NotEqual => "!=",
            Comparison::Less => "<",
            Comparison::LessOrEqual => "<=",
            Comparison::Greater => ">",
            Comparison::GreaterOrEqual => ">=",
        }
    }

    pub fn from_sign(sign: &str) -> Option<Comparison> {
        use Comparison::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
        [Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual].into_iter().find(|test| test.sign() == sign)
    }

    pub fn holds<T: PartialOrd>(self, left: T, right: T) -> bool {
        match self {
            Comparison::Equal => left == right,
            Comparison::NotEqual => left != right,
            Comparison::Less => left < right,
            Comparison::LessOrEqual => left <= right,
            Comparison::Greater => left > right,
            Comparison::GreaterOrEqual => left >= right,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scale {
    Celsius,
    Fahrenheit,
    Kelvin,
}

impl Scale {
    pub fn letter(self) -> char {
        match self {
            Scale::Celsius => 'C',
            Scale::Fahrenheit => 'F',
            Scale::Kelvin => 'K',
        }
    }
}

/// Each names the scales that its temperatures must be in; another is a fault.
/// With two scales, the first operand is converted to the second scale.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TemperatureOp {
    Convert(Scale, Scale),
    Sum(Scale, Scale),
    Difference(Scale, Scale),
    Distance(Scale, Scale),
    Same(Scale, Scale),
    Mean(Scale),
    /// From, to, fraction. With no scale, that of the first operand.
    Interpolate(Option<Scale>),
    /// Temperature, humidity, wind.
    FeelsLike(Scale),
}

impl TemperatureOp {
    /// Its name in both runtimes, and the scales that follow the operands there.
    pub fn function(self) -> (&'static str, Vec<Scale>) {
        match self {
            TemperatureOp::Convert(from, to) => ("convert_scale", vec![from, to]),
            TemperatureOp::Sum(from, to) => ("temperature_sum", vec![from, to]),
            TemperatureOp::Difference(from, to) => ("temperature_difference", vec![from, to]),
            TemperatureOp::Distance(from, to) => ("temperature_distance", vec![from, to]),
            TemperatureOp::Same(from, to) => ("same_temperature", vec![from, to]),
            TemperatureOp::Mean(scale) => ("mean_temperature", vec![scale]),
            TemperatureOp::Interpolate(None) => ("interpolate", Vec::new()),
            TemperatureOp::Interpolate(Some(scale)) => ("interpolate_in", vec![scale]),
            TemperatureOp::FeelsLike(scale) => ("feels_like", vec![scale]),
        }
    }
}

impl Op {
    /// The name in both runtimes of a division, a power, a rounding or a `Parse` that gives a `result`.
    pub fn function(&self, result: &Type) -> &'static str {
        match (self, result) {
            (Op::Divide, _) => "divide",
            (Op::Quotient, Type::Int32) => "div32",
            (Op::Quotient, _) => "div64",
            (Op::Remainder, Type::Int64) => "mod64",
            (Op::Remainder, Type::Int32) => "mod32",
            (Op::Remainder, _) => "float_mod",
            (Op::Power, Type::Int32) => "pow32",
            (Op::Power, _) => "float_pow",
            (Op::Round, _) => "round32",
            (Op::FloorDivide, Type::Int64) => "floor_div",
            (Op::FloorDivide, _) => "float_floor_div",
            (Op::FloorModulo, Type::Int64) => "floor_mod",
            (Op::FloorModulo, _) => "float_floor_mod",
            (Op::Parse, Type::Int64) => "parse_integer",
            (Op::Parse, Type::Float) => "parse_float",
            (Op::Parse, Type::Bool) => "parse_bool",
            (Op::Parse, Type::Char) => "parse_char",
            (Op::Parse, _) => "parse_temperature",
            _ => unreachable!("each back end has its own way to write {self:?}"),
        }
    }

    /// Whether it changes or depends on the world outside the program's variables.
    pub fn does_io(&self) -> bool {
        matches!(
            self,
            Op::Print
                | Op::Write
                | Op::ReadLine
                | Op::Report(_)
                | Op::Builtin(Builtin { does_io: true, .. })
                | Op::OpenFile
                | Op::CloseFile
                | Op::ReadFile
                | Op::WriteFile
                | Op::CreateFile
                | Op::RebindFile
        )
    }

    /// Whether doing it twice differs from doing it once.
    pub fn has_effect(&self) -> bool {
        self.does_io() || matches!(self, Op::TakeAt | Op::Push | Op::Store(_) | Op::AppendAt(_) | Op::Lend(_) | Op::New)
    }

    /// Whether its result is or holds operand `index`, so that a variable there is copied or moved, not just read.
    pub fn keeps_operand(&self, index: usize) -> bool {
        match self {
            Op::Array | Op::Set | Op::Record(_) | Op::With | Op::New | Op::Table | Op::Box => true,
            Op::Join | Op::Without => index == 0,
            Op::Push => index == 1,
            Op::Store(_) => index == 2,
            Op::Builtin(builtin) => builtin.kept == Some(index),
            _ => false,
        }
    }
}
