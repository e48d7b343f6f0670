thread_local! {
    /// What is left of the line being read, with its line break.
    static UNREAD: Cell<std::collections::VecDeque<char>> = const { Cell::new(std::collections::VecDeque::new()) };
}

/// Skips blanks, and takes up to `most` characters before the next. A line that has only blanks left is done with.
#[track_caller]
fn next_piece(most: usize) -> Text {
    let mut unread = UNREAD.take();
    while unread.front().is_none_or(char::is_ascii_whitespace) {
        if unread.pop_front().is_none() {
            unread = read_line("").characters();
            unread.push_back('\n');
        }
    }
    let count = unread.iter().take(most).take_while(|c| !c.is_ascii_whitespace()).count();
    let piece = Text::Wide(unread.drain(..count).collect());
    if !unread.iter().all(char::is_ascii_whitespace) {
        UNREAD.set(unread);
    }
    piece
}

#[track_caller]
pub fn next_word() -> Text {
    next_piece(usize::MAX)
}

#[track_caller]
pub fn next_character() -> char {
    next_piece(1).at(0)
}

#[track_caller]
pub fn rest_of_line() -> Text {
    let mut unread = UNREAD.take();
    if unread.pop_back().is_some() {
        Text::Wide(unread.into_iter().collect())
    } else {
        read_line("")
    }
}
