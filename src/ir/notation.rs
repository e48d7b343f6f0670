//! How a program's values print. The runtimes read it as constants.

use super::Field;

/// Each pair of texts opens and closes a collection.
#[derive(Debug)]
pub struct Notation {
    pub true_word: &'static str,
    pub false_word: &'static str,
    pub unknown_word: &'static str,
    pub null_word: &'static str,
    /// How a pointer that is not null prints, and a table too.
    pub pointer_word: &'static str,
    /// What faults call a `Dynamic` float, text, boolean, array, table and pointer.
    pub tag_words: [&'static str; 6],
    /// Between the elements of a collection.
    pub separator: &'static str,
    /// Between a field's name and its value.
    pub field_sign: &'static str,
    pub array: [&'static str; 2],
    pub set: [&'static str; 2],
    pub record: [&'static str; 2],
    pub file: [&'static str; 2],
    pub floats: FloatLayout,
    /// Whether texts and characters have quotes inside an array or a set.
    pub quotes_elements: bool,
    pub quotes_fields: bool,
    /// Whether a record prints after its name.
    pub names_records: bool,
}

/// Each has the fewest digits that read back as the same float.
#[derive(Clone, Copy, Debug)]
pub enum FloatLayout {
    /// `10000000.0`. To print a float that is not finite is a fault.
    Decimal,
    /// The same, but with `inf` and `NaN`.
    Unbounded,

    /// The same as `Decimal`, but a zero has no sign.
    UnsignedZero,
    /// `1.0E7` from there up, and below 0.001; `Infinity`, `NaN`.
    Scientific,
    /// `10000000`; `1e+21` from there up, and `1e-7` from there down; `Infinity`, `NaN`. A zero has no sign.
    Script,
}

impl FloatLayout {
    /// Its name in both runtimes.
    pub fn function(self) -> &'static str {
        match self {
            FloatLayout::Decimal => "decimal_layout",
            FloatLayout::UnsignedZero => "unsigned_zero_layout",
            FloatLayout::Unbounded => "unbounded_layout",
            FloatLayout::Scientific => "scientific_layout",
            FloatLayout::Script => "script_layout",
        }
    }
}

impl Notation {
    /// For a language to differ from, in what it has.
    pub const PLAIN: Notation = Notation {
        true_word: "true",
        false_word: "false",
        unknown_word: "unknown",
        null_word: "null",
        pointer_word: "pointer",
        tag_words: ["number", "text", "boolean", "array", "table", "pointer"],
        separator: ", ",
        field_sign: ": ",
        array: ["[", "]"],
        set: ["{", "}"],
        record: ["{", "}"],
        file: ["<", ">"],
        floats: FloatLayout::Decimal,
        quotes_elements: false,
        quotes_fields: false,
        names_records: false,
    };

    /// Under the names that the runtimes know them by, as `brackets` and `switches` too.
    pub fn words(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let tags = ["NUMBER_WORD", "TEXT_WORD", "BOOL_WORD", "ARRAY_WORD", "TABLE_WORD", "INSTANCE_WORD"];
        let words = [
            ("TRUE_WORD", self.true_word),
            ("FALSE_WORD", self.false_word),
            ("UNKNOWN_WORD", self.unknown_word),
            ("NULL_WORD", self.null_word),
            ("POINTER_WORD", self.pointer_word),
            ("SEPARATOR_WORD", self.separator),
        ];
        words.into_iter().chain(tags.into_iter().zip(self.tag_words))
    }

    pub fn brackets(&self) -> [(&'static str, [&'static str; 2]); 4] {
        [
            ("ARRAY_BRACKETS", self.array),
            ("SET_BRACKETS", self.set),
            ("RECORD_BRACKETS", self.record),
            ("FILE_BRACKETS", self.file),
        ]
    }

    pub fn switches(&self) -> [(&'static str, bool); 2] {
        [("QUOTE_ELEMENTS", self.quotes_elements), ("QUOTE_FIELDS", self.quotes_fields)]
    }

    pub fn field_label(&self, field: &Field) -> String {
        field.name.as_ref().map(|name| format!("{name}{}", self.field_sign)).unwrap_or_default()
    }

    /// What prints before the opening bracket of a record of this name.
    pub fn record_label(&self, name: Option<&str>) -> String {
        name.filter(|_| self.names_records).map(|name| format!("{name} ")).unwrap_or_default()
    }
}
