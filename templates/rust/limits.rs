#[track_caller]
pub fn narrowed(number: i64) -> i32 {
    if number != number as i32 as i64 {
        fault(format!("{number} is too large for an integer"));
    }
    number as i32
}

#[track_caller]
pub fn small_integer(number: i32) -> i32 {
    if number != number as i16 as i32 {
        fault(format!(
            "{number} does not fit in a small integer, which goes from -32768 to 32767"
        ));
    }
    number
}

#[track_caller]
pub fn only_ascii(c: char) -> char {
    if !c.is_ascii() {
        fault(format!("'{c}' does not fit in a small character, whose codes go up to 127"));
    }
    c
}

#[track_caller]
pub fn zero_step() {
    fault("with a step of zero, this loop would never end".to_string());
}

#[track_caller]
pub fn expect_active(is_active: bool, member: impl Display) {
    if !is_active {
        fault(format!("the member `{member}` is not the active one"));
    }
}

#[track_caller]
pub fn blanks(count: i32) -> Text {
    Text::Latin(repeat(b" ", count.into())[..].into())
}

#[inline]
#[track_caller]
pub fn fitting(text: Text, limit: i32) -> Text {
    if text.length() > limit.into() {
        expect_length(limit.into());
        fault(format!("a text of {} does not fit in a length of {limit}", text.length()));
    }
    text
}

pub fn cut_to(text: Text, limit: i32) -> Text {
    if (0..text.length()).contains(&limit.into()) {
        text.slice(0, limit.into())
    } else {
        text
    }
}

#[track_caller]
pub fn expect_room(count: i32, room: i32) {
    if count > room {
        expect_length(room.into());
        fault(format!("{count} elements do not fit in an array of {room}"));
    }
}

#[track_caller]
pub fn expect_index(index: i32, length: i32) {
    if !(0..length).contains(&index) {
        fault(format!("index {index} is outside an array of {length}"));
    }
}

/// `items`, with `filler` up to `length`. They are copied only if they are too few.
#[track_caller]
pub fn fit<T: Clone>(items: &[T], length: i32, filler: T) -> std::borrow::Cow<'_, [T]> {
    expect_room(items.len() as i32, length);
    match length - items.len() as i32 {
        0 => items.into(),
        missing => joined(items.to_vec(), &repeat(&[filler], missing.into())).into(),
    }
}

/// What is past the end of `items` stays as it is.
#[track_caller]
pub fn overwrite<T: Clone>(array: &mut [T], items: &[T]) {
    expect_room(items.len() as i32, array.len() as i32);
    array[..items.len()].clone_from_slice(items);
}
