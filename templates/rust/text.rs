/// Text that is measured and indexed in characters, where a `String` counts bytes.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Text(Vec<char>);

/// Like `format!`, but it makes a `Text`.
#[macro_export]
macro_rules! text {
    ($($format:tt)+) => { runtime::Text::formatted(format_args!($($format)+)) };
}

impl Text {
    pub fn from(text: &str) -> Text {
        Text(text.chars().collect())
    }

    // needs: AddAssign<T> for Text
    pub fn formatted(pieces: std::fmt::Arguments) -> Text {
        let mut text = Text(Vec::with_capacity(16));
        text += pieces;
        text
    }

    pub fn each(&self) -> std::iter::Copied<std::slice::Iter<'_, char>> {
        self.0.iter().copied()
    }

    pub fn length(&self) -> i64 {
        self.0.len() as i64
    }

    #[track_caller]
    pub fn at(&self, index: i64) -> char {
        match self.0.get(index as usize) {
            Some(&found) => found,
            None => fault(format!("index {index} is outside a text of {}", self.0.len())),
        }
    }

    #[track_caller]
    pub fn at_mut(&mut self, index: i64) -> &mut char {
        self.at(index);
        &mut self.0[index as usize]
    }

    /// From `start` up to, but not including, `end`.
    #[track_caller]
    pub fn slice(&self, start: i64, end: i64) -> Text {
        match self.0.get(start as usize..end as usize) {
            Some(found) => Text(found.to_vec()),
            None => fault(format!(
                "the range from {start} to {end} is not inside a text of {}",
                self.0.len()
            )),
        }
    }

    /// Where `wanted` first appears, or -1.
    pub fn index_of(&self, wanted: impl Display) -> i64 {
        let wanted: Vec<char> = wanted.to_string().chars().collect();
        (0..=self.0.len())
            .find(|&start| self.0[start..].starts_with(&wanted))
            .map_or(-1, |start| start as i64)
    }

    pub fn characters<C: std::iter::FromIterator<char>>(&self) -> C {
        self.0.iter().copied().collect()
    }
}

impl Display for Text {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.0.iter().try_for_each(|&c| std::fmt::Write::write_char(out, c))
    }
}

impl std::fmt::Write for Text {
    fn write_str(&mut self, more: &str) -> std::fmt::Result {
        self.0.extend(more.chars());
        Ok(())
    }
}

// needs: Write for Text
impl<T: Display> std::ops::AddAssign<T> for Text {
    fn add_assign(&mut self, more: T) {
        let _ = std::fmt::Write::write_fmt(self, format_args!("{more}"));
    }
}

impl PartialEq<str> for Text {
    fn eq(&self, other: &str) -> bool {
        self.0.iter().copied().eq(other.chars())
    }
}

impl PartialEq<&str> for Text {
    fn eq(&self, other: &&str) -> bool {
        self.0.iter().copied().eq(other.chars())
    }
}

pub fn reversed(text: impl Display) -> Text {
    Text(text.to_string().chars().rev().collect())
}

pub fn codes_of(text: impl Display) -> Vec<i32> {
    text.to_string().chars().map(|c| c as i32).collect()
}

pub fn trimmed(text: impl Display) -> Text {
    Text::from(text.to_string().trim_ascii())
}

/// The source language knows only the letters of Latin-1.
pub fn is_latin_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || (matches!(c, 'À'..='ÿ') && c != '×' && c != '÷')
}

pub fn latin_upper(c: char) -> char {
    match c {
        'a'..='z' | 'à'..='ö' | 'ø'..='þ' => (c as u8 - 32) as char,
        _ => c,
    }
}

pub fn latin_lower(c: char) -> char {
    match c {
        'A'..='Z' | 'À'..='Ö' | 'Ø'..='Þ' => (c as u8 + 32) as char,
        _ => c,
    }
}
