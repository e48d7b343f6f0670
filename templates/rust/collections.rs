#[track_caller]
fn expect_length(count: i64) {
    if count < 0 {
        fault(format!("{count} is negative, so it cannot be a length or a count"));
    }
}

/// `items`, `count` times over.
#[track_caller]
pub fn repeat<T: Clone>(items: &[T], count: i64) -> Vec<T> {
    expect_length(count);
    let length = items.len().saturating_mul(count as usize);
    // Only a large request is likely to be refused, and checking for that is slow.
    let mut repeated = Vec::with_capacity(if length <= 1024 { length } else { 0 });
    if repeated.try_reserve_exact(length).is_err() {
        fault(format!("there is no memory for {count} elements"));
    }
    match items {
        [item] => repeated.resize(length, item.clone()),
        [] => {}
        _ => (0..count).for_each(|_| repeated.extend_from_slice(items)),
    }
    repeated
}

/// Each row is a small request, and the system would grant them all and then kill the program.
#[track_caller]
fn expect_memory(bytes_each: usize, count: i64) {
    let (bytes, mut probe) =
        (bytes_each.saturating_mul(count.max(0) as usize), Vec::<u8>::new());
    if bytes > 1 << 30 && std::hint::black_box(&mut probe).try_reserve_exact(bytes).is_err() {
        fault(format!("there is no memory for {count} elements"));
    }
    std::hint::black_box(probe);
}

fn bytes_in<T>(rows: &[Vec<T>]) -> usize {
    rows.iter().map(|row| std::mem::size_of_val(&row[..])).sum()
}

#[track_caller]
pub fn repeat_rows<T: Clone>(rows: &[Vec<T>], count: i64) -> Vec<Vec<T>> {
    expect_memory(bytes_in(rows), count);
    repeat(rows, count)
}

#[track_caller]
pub fn repeat_tables<T: Clone>(tables: &[Vec<Vec<T>>], count: i64) -> Vec<Vec<Vec<T>>> {
    expect_memory(tables.iter().map(|table| bytes_in(table)).sum(), count);
    repeat(tables, count)
}

#[inline]
pub fn filled<T: Clone, const LENGTH: usize>(item: T) -> [T; LENGTH] {
    std::array::from_fn(|_| item.clone())
}

pub fn joined<T: Clone>(mut items: Vec<T>, more: &[T]) -> Vec<T> {
    items.extend_from_slice(more);
    items
}

/// `items`, and then what `blank` has past their end.
#[track_caller]
pub fn padded<T: Clone>(mut items: Vec<T>, blank: &[T]) -> Vec<T> {
    match blank.get(items.len()..) {
        Some(rest) => items.extend_from_slice(rest),
        None => {
            fault(format!("{} elements do not fit in an array of {}", items.len(), blank.len()))
        }
    }
    items
}

/// An array keeps its length, unless it is empty.
#[track_caller]
pub fn replace_items<T>(array: &mut Vec<T>, items: Vec<T>) {
    if !array.is_empty() && array.len() != items.len() {
        fault(format!("an array of {} cannot be given one of {}", array.len(), items.len()));
    }
    *array = items;
}

#[inline(always)]
pub fn usually(holds: bool) -> bool {
    #[cold]
    fn seldom() {}
    if !holds {
        seldom();
    }
    holds
}

/// LLVM needs no help to add a truth value without a jump.
#[inline(always)]
pub fn settled(holds: bool) -> bool {
    holds
}

/// In a branch, this keeps the compiler from taking both ways and choosing the result.
#[inline(always)]
pub fn keep_jump() {
    std::hint::black_box(());
}

/// `index`, for an array whose length is known.
#[inline(always)]
#[track_caller]
pub fn within_array(index: i64, length: i64) -> i64 {
    if index as u64 >= length as u64 {
        outside_array(index, length);
    }
    index
}

#[cold]
#[track_caller]
fn outside_array(index: i64, length: i64) -> ! {
    fault(format!("index {index} is outside an array of {length}"))
}

#[track_caller]
fn check_index<T>(items: &[T], index: usize) {
    within_array(index as isize as i64, items.len() as i64);
}

/// Removes an element, and gives it.
#[track_caller]
pub fn take_at<T>(items: &mut Vec<T>, index: usize) -> T {
    check_index(items, index);
    items.remove(index)
}

#[track_caller]
pub fn take_last<T>(items: &mut Vec<T>) -> T {
    match items.pop() {
        Some(last) => last,
        None => fault("an empty array has no last element".to_string()),
    }
}
