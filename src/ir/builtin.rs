//! The operations that are just a function of one name in both runtimes. The back ends need no code for each.

use super::Value;

/// In Rust, it takes texts as `impl Display`, other values that own memory by reference, and the rest as they are.
#[derive(Debug)]
pub struct Builtin {
    pub name: &'static str,
    pub can_fault: bool,
    pub does_io: bool,
    /// The operand that it takes to keep, rather than to look at.
    pub kept: Option<usize>,
    /// Its result for a constant text, or nothing if that faults.
    pub fold: Option<fn(&str) -> Option<Value>>,
}

impl PartialEq for Builtin {
    fn eq(&self, other: &Builtin) -> bool {
        self.name == other.name
    }
}

const fn pure(name: &'static str) -> Builtin {
    Builtin { name, can_fault: false, does_io: false, kept: None, fold: None }
}

const fn checked(name: &'static str) -> Builtin {
    Builtin { can_fault: true, ..pure(name) }
}

const fn io(name: &'static str) -> Builtin {
    Builtin { does_io: true, ..checked(name) }
}

/// Chooses the status that the program will end with, unless it faults: the low 8 bits of an `Int64`.
pub const SET_STATUS: Builtin = Builtin { can_fault: false, ..io("set_status") };

// Numbers

/// The nearest whole float, halves away from zero.
pub const ROUNDED: Builtin = pure("rounded");
pub const SQUARE_ROOT: Builtin = pure("square_root");
/// Its operand, which must be from 0 to 1.
pub const PROBABILITY: Builtin = checked("probability");
/// Of all the integers from one operand to the other.
pub const RANGE_SUM: Builtin = checked("range_sum");

/// A float that is to be an index, as an `Int64`.
pub const WHOLE: Builtin = checked("whole");
/// A result that is not a number, and zero to a negative power, are faults.
pub const POWER: Builtin = checked("real_power");
/// A number, and which root of it.
pub const ROOT: Builtin = checked("real_root");

// Characters and texts

pub const LATIN_UPPER: Builtin = pure("latin_upper");
pub const LATIN_LOWER: Builtin = pure("latin_lower");
pub const IS_LATIN_LETTER: Builtin = pure("is_latin_letter");
pub const REVERSED: Builtin = pure("reversed");
/// Without the ASCII blanks around it.
pub const TRIMMED: Builtin = pure("trimmed");

// Numerals: a sign and digits, perhaps with blanks around. A decimal may have a point anywhere among them.

pub const IS_INTEGER_TEXT: Builtin = pure("is_integer_text");
pub const INTEGER_OF: Builtin =
    Builtin { fold: Some(|text| text.trim_ascii().parse().ok().map(Value::Int)), ..checked("integer_of") };
pub const IS_DECIMAL_TEXT: Builtin = pure("is_decimal_text");
pub const DECIMAL_OF: Builtin = Builtin { fold: Some(decimal_of), ..checked("decimal_of") };
/// A decimal in its usual spelling, with all the decimals that it has: `+07.50` gives `7.50`.
pub const TIDY_DECIMAL: Builtin = pure("tidy_decimal");

/// A decimal that may have an exponent too.
pub const NUMBER_OF: Builtin = Builtin { fold: Some(number_of), ..checked("number_of") };
/// Either word of the notation, `true`, `false`, `1` or `0` in any case; or nothing, which is false.
pub const TRUTH_OF: Builtin = checked("truth_of");
/// Always a fault: the first text should look like the second.
pub const UNREADABLE: Builtin = checked("unreadable");

fn number_of(text: &str) -> Option<Value> {
    let has_word = text.contains(|c: char| c.is_alphabetic() && !c.eq_ignore_ascii_case(&'e'));
    text.trim_ascii().parse().ok().filter(|number: &f64| number.is_finite() && !has_word).map(Value::Float)
}

fn decimal_of(text: &str) -> Option<Value> {
    let number = text.trim_ascii().parse().ok().filter(|number: &f64| number.is_finite())?;
    (!text.contains(char::is_alphabetic)).then_some(Value::Float(number))
}

// Arrays of fixed length

/// The first array, and then what the second has past its end. The first must not be the longer.
pub const PADDED: Builtin = Builtin { kept: Some(0), ..checked("padded") };
/// Replaces a lent array that is empty, or as long as the other.
pub const REPLACE_ITEMS: Builtin = Builtin { kept: Some(1), ..checked("replace_items") };

// Whole files, by their path

pub const READ_PATH: Builtin = io("read_path");
pub const WRITE_PATH: Builtin = io("write_path");
/// In characters, or 0 if the file is missing.
pub const PATH_LENGTH: Builtin = io("path_length");

// Dynamic values. Each is a fault if the tag does not suit it.

pub const AS_NUMBER: Builtin = checked("as_number");
pub const AS_TEXT: Builtin = checked("as_text");
pub const AS_BOOL: Builtin = checked("as_bool");
pub const AS_ARRAY: Builtin = checked("as_array");
pub const IS_INSTANCE: Builtin = pure("is_instance");
/// Converts a float, a boolean or a text.
pub const TO_NUMBER: Builtin = checked("to_number");
/// Converts anything.
pub const TO_BOOL: Builtin = checked("to_bool");
/// Adds two floats, or joins a text with anything.
pub const DYNAMIC_SUM: Builtin = checked("dynamic_sum");
/// A float that compares with zero as two floats or two texts do with each other.
pub const DYNAMIC_ORDER: Builtin = checked("dynamic_order");
pub const DYNAMIC_EQUAL: Builtin = checked("dynamic_equal");
/// Of an array or a text, as a float.
pub const DYNAMIC_LENGTH: Builtin = checked("dynamic_length");
/// The same as a `Dynamic`; of a table, the entry that the second operand names.
pub const LENGTH_OR_ENTRY: Builtin = checked("length_or_entry");
/// Always a fault: it has no member of this name.
pub const NO_MEMBER: Builtin = checked("no_member");
/// By a text, a float, or a `Dynamic` that holds either. A missing entry is null.
pub const ENTRY: Builtin = checked("entry_of");
pub const ITEM: Builtin = checked("dynamic_item");
pub const ENTRY_OR_ITEM: Builtin = checked("entry_or_item");
/// The same three as [parts](super::Op::Part), and the array itself. A missing entry is added.
pub const ENTRY_SLOT: Builtin = checked("entry_slot");
pub const ITEM_SLOT: Builtin = checked("item_slot");
pub const ENTRY_OR_ITEM_SLOT: Builtin = checked("entry_or_item_slot");
pub const ARRAY_SLOT: Builtin = checked("array_slot");
