impl Text {
    /// # Safety
    /// The index is in range.
    #[inline(always)]
    pub unsafe fn proven_char(&self, index: usize) -> char {
        match self {
            Text::Latin(bytes) => unsafe { *bytes.get_unchecked(index) as char },
            Text::Wide(letters) => unsafe { *letters.get_unchecked(index) },
        }
    }

    /// For what takes an `impl Display`. Making a `String` of this skips `format_args!`.
    #[inline(always)]
    pub fn in_utf8(&self) -> std::borrow::Cow<'_, str> {
        #[inline(never)]
        fn encoded(text: &Text) -> String {
            let mut utf8 = String::with_capacity(2 * text.length() as usize);
            text.each().for_each(|letter| utf8.push(letter));
            utf8
        }
        match self {
            Text::Latin(bytes) if bytes.is_ascii() => {
                unsafe { std::str::from_utf8_unchecked(bytes) }.into()
            }
            text => encoded(text).into(),
        }
    }
}

/// Adds a literal in Latin-1, which is then a few moves.
// needs: AddAssign<char> for Text
impl<const N: usize> std::ops::AddAssign<&[u8; N]> for Text {
    #[inline(always)]
    fn add_assign(&mut self, more: &[u8; N]) {
        // By value, so that the caller's text can stay in registers.
        #[inline(never)]
        fn add_slowly(mut text: Text, more: &[u8]) -> Text {
            match &mut text {
                Text::Latin(bytes) => with_room(bytes, more.len()).extend_from_slice(more),
                text => more.iter().for_each(|&letter| *text += letter as char),
            }
            text
        }
        match self {
            Text::Latin(bytes) if bytes.capacity().wrapping_sub(bytes.len()) >= N => {
                bytes.extend_from_slice(more)
            }
            _ => *self = add_slowly(std::mem::take(self), more),
        }
    }
}

#[inline]
pub fn clear_text(text: &mut Text) {
    match text {
        Text::Latin(bytes) if !bytes.is_shared() => bytes.length = 0,
        _ => *text = Text::default(),
    }
}
