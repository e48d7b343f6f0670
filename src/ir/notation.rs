//! How a program's values print. The runtimes read it as constants.

/// Each pair of texts opens and closes a collection.
#[derive(Debug)]
pub struct Notation {
    pub true_word: &'static str,
    pub false_word: &'static str,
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

    /// `1.0E7` from there up, and below 0.001; `Infinity`, `NaN`.
    Scientific,
}

impl FloatLayout {
    /// Its name in both runtimes.
    pub fn function(self) -> &'static str {
        match self {
            FloatLayout::Decimal => "decimal_layout",
            FloatLayout::Unbounded => "unbounded_layout",
            FloatLayout::Scientific => "scientific_layout",
        }
    }
}

impl Notation {
    /// Under the names that the runtimes know them by, as `brackets` and `switches` too.
    pub fn words(&self) -> [(&'static str, &'static str); 2] {
        [("TRUE_WORD", self.true_word), ("FALSE_WORD", self.false_word)]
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

    /// What prints before the opening bracket of a record of this name.
    pub fn record_label(&self, name: Option<&str>) -> String {
        name.filter(|_| self.names_records).map(|name| format!("{name} ")).unwrap_or_default()
    }
}
