/// Text that is measured and indexed in characters, where a `String` counts bytes.
// needs: Default for Text, PartialEq for Text, Eq for Text, PartialOrd for Text, Ord for Text
#[allow(dead_code)]
#[derive(Clone)]
pub enum Text {
    /// One byte for each character, as long as all are in Latin-1.
    Latin(Bytes),
    Wide(Letters),
}

/// Like `format!`, but it makes a `Text`.
#[macro_export]
macro_rules! text {
    ($($format:tt)+) => { runtime::Text::formatted(format_args!($($format)+)) };
}

impl Text {
    // needs: AddAssign<&str> for Text
    #[inline]
    pub fn from(text: &str) -> Text {
        let mut all = Text::Latin(Bytes::with_capacity(text.len()));
        all += text;
        all
    }

    /// An empty text that can take a few characters before it has to move.
    pub fn roomy() -> Text {
        Text::Latin(Bytes::with_capacity(32))
    }

    // needs: Write for Text
    pub fn formatted(pieces: std::fmt::Arguments) -> Text {
        let mut text = Text::roomy();
        let _ = std::fmt::Write::write_fmt(&mut text, pieces);
        text
    }

    pub fn length(&self) -> i64 {
        match self {
            Text::Latin(bytes) => bytes.len() as i64,
            Text::Wide(letters) => letters.len() as i64,
        }
    }

    pub fn each(&self) -> impl DoubleEndedIterator<Item = char> + '_ {
        (0..self.length()).map(move |index| self.at(index))
    }

    #[inline]
    #[track_caller]
    pub fn at(&self, index: i64) -> char {
        let found = match self {
            Text::Latin(bytes) => bytes.get(index as usize).map(|&byte| byte as char),
            Text::Wide(letters) => letters.get(index as usize).copied(),
        };
        match found {
            Some(found) => found,
            None => outside_text(index, self.length()),
        }
    }

    /// Makes room for any character.
    fn widened(&mut self) -> &mut Vec<char> {
        if let Text::Latin(bytes) = self {
            *self = Text::Wide(bytes.iter().map(|&byte| byte as char).collect());
        }
        let Text::Wide(letters) = self else { unreachable!() };
        letters
    }

    #[track_caller]
    pub fn at_mut(&mut self, index: i64) -> &mut char {
        self.at(index);
        &mut self.widened()[index as usize]
    }

    #[inline]
    pub fn prepend_char(&mut self, first: char) {
        #[cold]
        fn prepend_widely(mut text: Text, first: char) -> Text {
            text.widened().insert(0, first);
            text
        }
        match self {
            Text::Latin(bytes) if first <= 'ÿ' => bytes.insert(0, first as u8),
            _ => *self = prepend_widely(std::mem::take(self), first),
        }
    }

    pub fn prepend(&mut self, front: &Text) {
        match (self, front) {
            (Text::Latin(bytes), Text::Latin(front)) => {
                let before = bytes.len();
                bytes.extend(front);
                bytes.copy_within(..before, front.len());
                bytes[..front.len()].copy_from_slice(front);
            }
            (text, _) => drop(text.widened().splice(..0, front.each())),
        }
    }

    /// From `start` up to, but not including, `end`.
    #[track_caller]
    pub fn slice(&self, start: i64, end: i64) -> Text {
        let length = self.length();
        if start < 0 || start > end || end > length {
            fault(format!("the range from {start} to {end} is not inside a text of {length}"));
        }
        match self {
            Text::Latin(bytes) => Text::Latin(bytes[start as usize..end as usize].into()),
            Text::Wide(letters) => Text::Wide(letters[start as usize..end as usize].into()),
        }
    }

    /// Where `wanted` first appears, or -1.
    pub fn index_of(&self, wanted: impl Display) -> i64 {
        self.index_of_text(&Text::formatted(format_args!("{wanted}")))
    }

    pub fn index_of_text(&self, wanted: &Text) -> i64 {
        if let (Text::Latin(bytes), Text::Latin(part), 1..) = (self, wanted, wanted.length()) {
            let is_it = |here: &[u8]| {
                here[0] == part[0] && here.iter().zip(&part[..]).all(|(a, b)| a == b)
            };
            return bytes.windows(part.len()).position(is_it).map_or(-1, |at| at as i64);
        }
        let is_at =
            |start: &i64| (0..wanted.length()).all(|i| self.at(start + i) == wanted.at(i));
        (0..self.length() - wanted.length() + 1).find(is_at).unwrap_or(-1)
    }

    pub fn index_of_char(&self, wanted: char) -> i64 {
        let found = match self {
            Text::Latin(_) if wanted > 'ÿ' => None,
            Text::Latin(bytes) => byte_position(bytes, wanted as u8),
            Text::Wide(letters) => letters.iter().position(|&letter| letter == wanted),
        };
        found.map_or(-1, |at| at as i64)
    }

    pub fn characters<C: std::iter::FromIterator<char>>(&self) -> C {
        self.each().collect()
    }
}

#[inline]
#[track_caller]
pub fn put_char(letter: char, index: i64, text: &mut Text) {
    match text {
        Text::Latin(bytes) if letter <= 'ÿ' && (index as u64) < bytes.len() as u64 => {
            bytes[index as usize] = letter as u8
        }
        _ => *text.at_mut(index) = letter,
    }
}

/// `index`, for a text whose length is known.
#[inline(always)]
#[track_caller]
pub fn within_text(index: i64, length: i64) -> i64 {
    if index as u64 >= length as u64 {
        outside_text(index, length);
    }
    index
}

#[cold]
#[track_caller]
fn outside_text(index: i64, length: i64) -> ! {
    fault(format!("index {index} is outside a text of {length}"))
}

impl Default for Text {
    fn default() -> Text {
        Text::Latin(Bytes::new())
    }
}

// needs: Ord for Text
impl PartialEq for Text {
    fn eq(&self, other: &Text) -> bool {
        self.length() == other.length() && self.cmp(other).is_eq()
    }
}

impl Eq for Text {}

impl PartialOrd for Text {
    fn partial_cmp(&self, other: &Text) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Text {
    #[inline(always)]
    fn cmp(&self, other: &Text) -> std::cmp::Ordering {
        #[cold]
        fn letter_order(mine: &Text, other: &Text) -> std::cmp::Ordering {
            mine.each().cmp(other.each())
        }
        match (self, other) {
            (Text::Latin(mine), Text::Latin(others)) => byte_order(mine, others),
            _ => letter_order(self, other),
        }
    }
}

impl Display for Text {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Text::Latin(bytes) if bytes.is_ascii() => {
                out.write_str(std::str::from_utf8(bytes).unwrap_or_default())
            }
            Text::Latin(bytes) => {
                bytes.split_inclusive(|byte| !byte.is_ascii()).try_for_each(|run| {
                    let (ascii, last) = run.split_at(run.len() - 1);
                    out.write_str(std::str::from_utf8(ascii).unwrap_or_default())?;
                    std::fmt::Write::write_char(out, last[0] as char)
                })
            }
            Text::Wide(letters) => out.write_str(&letters.iter().collect::<String>()),
        }
    }
}

// needs: AddAssign<&str> for Text
impl std::fmt::Write for Text {
    fn write_str(&mut self, more: &str) -> std::fmt::Result {
        *self += more;
        Ok(())
    }
}

/// With room for `more`. A text that is added to once is usually added to again.
#[inline]
fn with_room(bytes: &mut Bytes, more: usize) -> &mut Bytes {
    if bytes.capacity() - bytes.len() < more {
        bytes.reserve(more.max(if bytes.is_empty() { 32 } else { 16 }));
    }
    bytes
}

impl std::ops::AddAssign<char> for Text {
    #[inline(always)]
    fn add_assign(&mut self, more: char) {
        // By value, so that the caller's text can stay in registers.
        #[inline(never)]
        fn add_slowly(mut text: Text, more: char) -> Text {
            match &mut text {
                Text::Latin(bytes) if more <= 'ÿ' => with_room(bytes, 1).push(more as u8),
                text => text.widened().push(more),
            }
            text
        }
        match self {
            Text::Latin(bytes) if more <= 'ÿ' && bytes.len() != bytes.capacity() => {
                bytes.push(more as u8)
            }
            _ => *self = add_slowly(std::mem::take(self), more),
        }
    }
}

// needs: AddAssign<char> for Text
impl std::ops::AddAssign<&str> for Text {
    #[inline]
    fn add_assign(&mut self, more: &str) {
        match self {
            Text::Latin(bytes) if more.is_ascii() => {
                with_room(bytes, more.len()).extend_from_slice(more.as_bytes())
            }
            _ => more.chars().for_each(|c| *self += c),
        }
    }
}

impl std::ops::AddAssign<&Text> for Text {
    #[inline]
    fn add_assign(&mut self, more: &Text) {
        #[cold]
        fn add_widely(mut text: Text, more: &Text) -> Text {
            text.widened().extend(more.each());
            text
        }
        match (self, more) {
            (Text::Latin(bytes), Text::Latin(more)) => {
                with_room(bytes, more.len()).extend(more)
            }
            (text, _) => *text = add_widely(std::mem::take(text), more),
        }
    }
}

// needs: AddAssign<char> for Text
impl std::ops::AddAssign<i64> for Text {
    fn add_assign(&mut self, number: i64) {
        numeral(number, &mut [0; 20]).iter().for_each(|&digit| *self += digit as char);
    }
}

/// Writes `number` at the end of `room`, and gives that part.
#[inline]
fn numeral(number: i64, room: &mut [u8; 20]) -> &[u8] {
    let (mut first, mut rest) = (room.len(), number.unsigned_abs());
    while rest > 0 || first == room.len() {
        first -= 1;
        room[first] = b'0' + (rest % 10) as u8;
        rest /= 10;
    }
    if number < 0 {
        first -= 1;
        room[first] = b'-';
    }
    &room[first..]
}

impl<More> std::ops::Add<More> for Text
where
    Text: std::ops::AddAssign<More>,
{
    type Output = Text;

    fn add(mut self, more: More) -> Text {
        self += more;
        self
    }
}

impl PartialEq<str> for Text {
    #[inline(always)]
    fn eq(&self, other: &str) -> bool {
        #[inline(never)]
        fn letter_by_letter(text: &Text, other: &str) -> bool {
            text.each().eq(other.chars())
        }
        match self {
            Text::Latin(bytes) if other.is_ascii() => bytes[..] == *other.as_bytes(),
            _ => letter_by_letter(self, other),
        }
    }
}

// needs: PartialEq<str> for Text
impl PartialEq<&str> for Text {
    #[inline(always)]
    fn eq(&self, other: &&str) -> bool {
        *self == **other
    }
}

impl PartialEq<char> for Text {
    fn eq(&self, letter: &char) -> bool {
        self.length() == 1 && self.at(0) == *letter
    }
}

// needs: PartialEq<char> for Text
impl PartialEq<Text> for char {
    fn eq(&self, text: &Text) -> bool {
        text == self
    }
}

/// The first `length` characters.
#[track_caller]
pub fn shortened(mut text: Text, length: i64) -> Text {
    match &mut text {
        Text::Latin(bytes) if length as u64 <= bytes.len() as u64 => {
            bytes.truncate(length as usize)
        }
        Text::Wide(letters) if length as u64 <= letters.len() as u64 => {
            letters.truncate(length as usize)
        }
        _ => return text.slice(0, length),
    }
    text
}

// needs: AddAssign<char> for Text
pub fn reversed(text: impl Display) -> Text {
    let mut backward = Text::roomy();
    text.to_string().chars().rev().for_each(|letter| backward += letter);
    backward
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
