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
    /// Whether its text is a table's key, which Rust takes as a literal or a `String`.
    pub takes_key: bool,
    /// Its result for a constant text, or nothing if that faults.
    pub fold: Option<fn(&str) -> Option<Value>>,
}

impl PartialEq for Builtin {
    fn eq(&self, other: &Builtin) -> bool {
        self.name == other.name
    }
}

const fn pure(name: &'static str) -> Builtin {
    Builtin { name, can_fault: false, does_io: false, kept: None, takes_key: false, fold: None }
}

const fn checked(name: &'static str) -> Builtin {
    Builtin { can_fault: true, ..pure(name) }
}

const fn keyed(name: &'static str) -> Builtin {
    Builtin { takes_key: true, ..checked(name) }
}

const fn io(name: &'static str) -> Builtin {
    Builtin { does_io: true, ..checked(name) }
}

/// Chooses the status that the program will end with, unless it faults: the low 8 bits of an `Int64`.
pub const SET_STATUS: Builtin = Builtin { can_fault: false, ..io("set_status") };

/// From now on, output is not held back, as on a terminal. It goes before any.
pub const SHOW_AT_ONCE: Builtin = Builtin { can_fault: false, ..io("show_at_once") };

/// Now and then, frees the cells that only each other keep alive. Nothing but a variable may hold a pointer meanwhile.
pub const COLLECT_CYCLES: Builtin = pure("collect_cycles");

/// An `Int32` count of the recursive calls under way, plus one. Too many are a fault.
pub const DEEPER: Builtin = checked("deeper");

/// An `Int64` index, which must be within the length that follows it.
pub const WITHIN_ARRAY: Builtin = checked("within_array");
pub const WITHIN_TEXT: Builtin = checked("within_text");

/// Its operand, a condition that nearly always holds.
pub const USUALLY: Builtin = pure("usually");

/// Does nothing, but a compiler cannot do it without jumping to the branch that it is in.
pub const KEEP_JUMP: Builtin = pure("keep_jump");

/// Its operand, a boolean. A compiler cannot follow the jumps that gave it into what uses it.
pub const SETTLED: Builtin = pure("settled");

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
/// The remainder of a whole float by an `Int64`, as an `Int64`.
pub const WHOLE_MOD: Builtin = checked("whole_mod");
/// Of two `Int64`. The exponent is from 0 to 63, and the result is known to fit.
pub const WHOLE_POWER: Builtin = pure("whole_power");
/// A result that is not a number, and zero to a negative power, are faults.
pub const POWER: Builtin = checked("real_power");
/// A number, and which root of it.
pub const ROOT: Builtin = checked("real_root");

/// An `Int64` as an `Int32`.
pub const NARROWED: Builtin = checked("narrowed");
/// Its `Int32` operand, which must fit in 16 bits.
pub const SMALL: Builtin = checked("small_integer");
/// Always a fault: a loop would never end.
pub const ZERO_STEP: Builtin = checked("zero_step");

// Three-valued logic

pub const FATE_NOT: Builtin = pure("fate_not");
/// Unknown if either is.
pub const FATE_AND: Builtin = pure("fate_and");
pub const FATE_OR: Builtin = pure("fate_or");
/// Unknown if just one is.
pub const FATE_EQUAL: Builtin = pure("fate_equal");
/// Whether a tag is this one, both `Int32`; unknown if it is 0.
pub const ACTIVITY: Builtin = pure("activity");

// Characters and texts

pub const LATIN_UPPER: Builtin = pure("latin_upper");
pub const LATIN_LOWER: Builtin = pure("latin_lower");
pub const IS_LATIN_LETTER: Builtin = pure("is_latin_letter");
pub const REVERSED: Builtin = pure("reversed");
/// As [`Prefix`](super::Op::Prefix), but it cuts the text where it is.
pub const SHORTENED: Builtin = Builtin { kept: Some(0), ..checked("shortened") };
/// Empties a lent text, which keeps its room.
pub const CLEAR_TEXT: Builtin = pure("clear_text");
/// A character, an index, and the lent text that is to have it there.
pub const PUT_CHAR: Builtin = checked("put_char");
/// Without the ASCII blanks around it.
pub const TRIMMED: Builtin = pure("trimmed");

/// Its operand, which must be in ASCII.
pub const ASCII: Builtin = checked("only_ascii");
/// A text's code points, as `Int32`.
pub const CODES: Builtin = pure("codes_of");

// Texts with a limit, which is an `Int32`

pub const BLANKS: Builtin = checked("blanks");
/// The text, which must be within the limit.
pub const FITTING: Builtin = Builtin { kept: Some(0), ..checked("fitting") };
/// As much of the text as is within the limit.
pub const CUT: Builtin = Builtin { kept: Some(0), ..pure("cut_to") };

// Input in pieces. Blanks are skipped before a word or a character, and after one if they end the line.

pub const NEXT_WORD: Builtin = io("next_word");
pub const NEXT_CHARACTER: Builtin = io("next_character");
pub const REST_OF_LINE: Builtin = io("rest_of_line");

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

/// Stores the elements of an array in the first ones of a lent array.
pub const OVERWRITE: Builtin = checked("overwrite");
/// A fault unless this many elements fit in that many, both `Int32`.
pub const EXPECT_ROOM: Builtin = checked("expect_room");
/// A fault unless the index is within the length, both `Int32`.
pub const EXPECT_INDEX: Builtin = checked("expect_index");

// The size of what two sets would make, as an `Int64`

pub const UNION_SIZE: Builtin = pure("union_size");
pub const INTERSECTION_SIZE: Builtin = pure("intersection_size");
pub const DIFFERENCE_SIZE: Builtin = pure("difference_size");
/// Whether their intersection has any item.
pub const SETS_MEET: Builtin = pure("sets_meet");

/// Makes a lent set whole again, after its items have been [gathered](super::Change::Gather).
pub const COUNT_GATHERED: Builtin = pure("count_gathered");

// Tags and cells

/// A fault, about the member of this name, unless the condition holds.
pub const EXPECT_ACTIVE: Builtin = checked("expect_active");
/// Frees the cell of a lent pointer, which is left null.
pub const RECOVER: Builtin = checked("recover");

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
/// The float that [`ENTRY_OR_ITEM`] finds in its second operand, if its first is an array.
pub const AS_POSITION: Builtin = checked("as_position");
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
pub const LENGTH_OR_ENTRY: Builtin = keyed("length_or_entry");
/// [`AS_NUMBER`] of that, with no box for a length.
pub const LENGTH_OR_NUMBER: Builtin = keyed("length_or_number");
/// All that measure a `Dynamic`.
pub const LENGTHS: [Builtin; 3] = [DYNAMIC_LENGTH, LENGTH_OR_ENTRY, LENGTH_OR_NUMBER];
/// Always a fault: it has no member of this name.
pub const NO_MEMBER: Builtin = checked("no_member");
/// By a text, a float, or a `Dynamic` that holds either. A missing entry is null.
pub const ENTRY: Builtin = keyed("entry_of");
pub const ITEM: Builtin = checked("dynamic_item");
pub const ENTRY_OR_ITEM: Builtin = checked("entry_or_item");
/// The same three as [parts](super::Op::Part), and the array itself. A missing entry is added.
pub const ENTRY_SLOT: Builtin = keyed("entry_slot");
pub const ITEM_SLOT: Builtin = checked("item_slot");
pub const ENTRY_OR_ITEM_SLOT: Builtin = checked("entry_or_item_slot");
pub const ARRAY_SLOT: Builtin = checked("array_slot");
/// The text itself, which anything else first becomes as it prints.
pub const TEXT_SLOT: Builtin = pure("text_slot");
