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
}
