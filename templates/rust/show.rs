/// How the source language prints a value.
pub trait Show {
    /// The value as it stands inside a collection, or nothing if it holds a number that is not finite.
    fn literal(&self) -> Option<String>;
}

impl<T: Show + ?Sized> Show for &T {
    fn literal(&self) -> Option<String> {
        T::literal(self)
    }
}

// needs: Show for &T
#[track_caller]
pub fn show(value: impl Show) -> String {
    match value.literal() {
        Some(shown) => shown,
        None => not_finite(),
    }
}

/// One line of the list of variables.
// needs: Show for &T
pub fn report(name: &str, value: impl Show) {
    let _ = flush();
    eprintln!("{name} = {}", value.literal().unwrap_or("(infinite or undefined)".to_string()));
}

fn list(brackets: [&str; 2], items: impl Iterator<Item = Option<String>>) -> Option<String> {
    let [open, close] = brackets;
    let items = items.collect::<Option<Vec<String>>>()?;
    Some(format!(
        "{}{}{close}",
        if items.is_empty() { open.trim_end() } else { open },
        items.join(", ")
    ))
}

/// A record, from each field's label and value.
pub fn record_literal(fields: &[(&str, &dyn Show)]) -> Option<String> {
    list(
        RECORD_BRACKETS,
        fields.iter().map(|(label, value)| Some(format!("{label}{}", value.literal()?))),
    )
}

impl Show for i64 {
    fn literal(&self) -> Option<String> {
        Some(self.to_string())
    }
}

impl Show for f64 {
    fn literal(&self) -> Option<String> {
        self.is_finite()
            .then(|| format!("{self}{}", if self.fract() == 0.0 { ".0" } else { "" }))
    }
}

impl Show for bool {
    fn literal(&self) -> Option<String> {
        Some(if *self { TRUE_WORD } else { FALSE_WORD }.to_string())
    }
}

impl Show for char {
    fn literal(&self) -> Option<String> {
        Some(format!("'{self}'"))
    }
}

// needs: Display for Text
impl Show for Text {
    fn literal(&self) -> Option<String> {
        Some(format!("\"{self}\""))
    }
}

impl<T: Show> Show for [T] {
    fn literal(&self) -> Option<String> {
        list(ARRAY_BRACKETS, self.iter().map(T::literal))
    }
}

// needs: Show for [T]
impl<T: Show> Show for Vec<T> {
    fn literal(&self) -> Option<String> {
        self[..].literal()
    }
}

impl<T: Show> Show for BTreeSet<T> {
    fn literal(&self) -> Option<String> {
        list(SET_BRACKETS, self.iter().map(T::literal))
    }
}

impl Show for Temperature {
    fn literal(&self) -> Option<String> {
        // Adding zero turns -0 into 0.
        self.degrees
            .is_finite()
            .then(|| format!("{}{}", self.degrees + 0.0, self.scale.letter()))
    }
}

impl Show for File {
    fn literal(&self) -> Option<String> {
        let state = self.0.borrow();
        Some(format!(
            "{}\"{}\", '{}'{}",
            FILE_BRACKETS[0], state.path, state.mode, FILE_BRACKETS[1]
        ))
    }
}
