pub use std::collections::BTreeSet;

/// `items`, `count` times over.
#[track_caller]
pub fn repeat<T: Clone>(items: &[T], count: i64) -> Vec<T> {
    if count < 0 {
        fault(format!("an array cannot be repeated {count} times"));
    }
    let length = items.len().saturating_mul(count as usize);
    let mut repeated = Vec::new();
    if repeated.try_reserve_exact(length).is_err() {
        fault(format!("there is no memory for an array repeated {count} times"));
    }
    repeated.extend(items.iter().cycle().take(length).cloned());
    repeated
}

pub fn joined<T: Clone>(mut items: Vec<T>, more: &[T]) -> Vec<T> {
    items.extend_from_slice(more);
    items
}

#[track_caller]
fn check_index<T>(items: &[T], index: usize) {
    if index >= items.len() {
        fault(format!("index {} is outside an array of {}", index as isize, items.len()));
    }
}

/// Removes an element, and gives it.
#[track_caller]
pub fn take_at<T>(items: &mut Vec<T>, index: usize) -> T {
    check_index(items, index);
    items.remove(index)
}

pub fn set_with<T: Ord>(mut set: BTreeSet<T>, item: T) -> BTreeSet<T> {
    set.insert(item);
    set
}

pub fn set_without<T: Ord>(mut set: BTreeSet<T>, item: &T) -> BTreeSet<T> {
    set.remove(item);
    set
}
