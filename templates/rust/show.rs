/// How the source language prints a value.
pub trait Show {
    /// The value's text, or nothing if it holds a float that the language cannot print.
    fn literal(&self, with_quotes: bool) -> Option<String>;
}

impl<T: Show + ?Sized> Show for &T {
    fn literal(&self, with_quotes: bool) -> Option<String> {
        T::literal(self, with_quotes)
    }
}

// needs: Show for &T
#[track_caller]
pub fn show(value: impl Show) -> String {
    match value.literal(false) {
        Some(shown) => shown,
        None => not_finite(),
    }
}

/// One line of the list of variables.
// needs: Show for &T
pub fn report(name: &str, value: impl Show) {
    let _ = flush();
    eprintln!(
        "{name} = {}",
        value.literal(QUOTE_ELEMENTS).unwrap_or("(infinite or undefined)".to_string())
    );
}

fn list(brackets: [&str; 2], items: impl Iterator<Item = Option<String>>) -> Option<String> {
    let [open, close] = brackets;
    let items = items.collect::<Option<Vec<String>>>()?;
    Some(format!(
        "{}{}{close}",
        if items.is_empty() { open.trim_end() } else { open },
        items.join(SEPARATOR_WORD)
    ))
}

/// A record, from each field's label and value.
pub fn record_literal(title: &str, fields: &[(&str, &dyn Show)]) -> Option<String> {
    let texts = fields
        .iter()
        .map(|(label, value)| Some(label.to_string() + &value.literal(QUOTE_FIELDS)?));
    Some(title.to_string() + &list(RECORD_BRACKETS, texts)?)
}

impl Show for i64 {
    fn literal(&self, _: bool) -> Option<String> {
        Some(self.to_string())
    }
}

impl Show for i32 {
    fn literal(&self, _: bool) -> Option<String> {
        Some(self.to_string())
    }
}

impl Show for f64 {
    fn literal(&self, _: bool) -> Option<String> {
        FLOAT_LAYOUT(*self)
    }
}

fn decimal_layout(number: f64) -> Option<String> {
    let point = if number.fract() == 0.0 { ".0" } else { "" };
    number.is_finite().then(|| format!("{number}{point}"))
}

fn unsigned_zero_layout(number: f64) -> Option<String> {
    // Adding zero turns -0 into 0.
    decimal_layout(number + 0.0)
}

fn unbounded_layout(number: f64) -> Option<String> {
    decimal_layout(number).or_else(|| Some(number.to_string()))
}

fn scientific_layout(number: f64) -> Option<String> {
    if number == 0.0 || (0.001..1e7).contains(&number.abs()) {
        return decimal_layout(number);
    }
    let text = format!("{number:E}").replace("inf", "Infinity");
    Some(if text.contains('.') { text } else { text.replace('E', ".0E") })
}

fn script_layout(number: f64) -> Option<String> {
    if let Some(integer) = exact_integer(number) {
        return Some(integer.to_string());
    }
    if (1e-6..1e21).contains(&number.abs()) {
        return Some(number.to_string());
    }
    Some(format!("{number:e}").replace('e', "e+").replace("+-", "-").replace("inf", "Infinity"))
}

impl Show for bool {
    fn literal(&self, _: bool) -> Option<String> {
        Some(if *self { TRUE_WORD } else { FALSE_WORD }.to_string())
    }
}

impl Show for char {
    fn literal(&self, with_quotes: bool) -> Option<String> {
        Some(if with_quotes { format!("'{self}'") } else { self.to_string() })
    }
}

// needs: Display for Text
impl Show for Text {
    fn literal(&self, with_quotes: bool) -> Option<String> {
        Some(if with_quotes { format!("\"{self}\"") } else { self.to_string() })
    }
}

impl<T: Show> Show for [T] {
    fn literal(&self, _: bool) -> Option<String> {
        list(ARRAY_BRACKETS, self.iter().map(|item| item.literal(QUOTE_ELEMENTS)))
    }
}

// needs: Show for [T]
impl<T: Show> Show for Vec<T> {
    fn literal(&self, _: bool) -> Option<String> {
        self[..].literal(false)
    }
}

// needs: Show for [T]
impl<T: Show> Show for Shared<T> {
    fn literal(&self, _: bool) -> Option<String> {
        self.0.borrow()[..].literal(false)
    }
}

impl Show for Temperature {
    fn literal(&self, _: bool) -> Option<String> {
        // Adding zero turns -0 into 0.
        self.degrees
            .is_finite()
            .then(|| format!("{}{}", self.degrees + 0.0, self.scale.letter()))
    }
}

impl Show for File {
    fn literal(&self, _: bool) -> Option<String> {
        let state = self.0.borrow();
        Some(format!(
            "{}\"{}\", '{}'{}",
            FILE_BRACKETS[0], state.path, state.mode, FILE_BRACKETS[1]
        ))
    }
}
