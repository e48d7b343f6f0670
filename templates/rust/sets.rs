pub use std::collections::BTreeSet;

pub fn set_with<T: Ord>(mut set: BTreeSet<T>, item: T) -> BTreeSet<T> {
    set.insert(item);
    set
}

pub fn set_without<T: Ord>(mut set: BTreeSet<T>, item: &T) -> BTreeSet<T> {
    set.remove(item);
    set
}

pub fn remove_all<T: Ord>(set: &mut BTreeSet<T>, unwanted: &BTreeSet<T>) {
    for item in unwanted.iter() {
        set.remove(item);
    }
}

pub fn set_union<T: Ord + Clone>(mut set: BTreeSet<T>, more: &BTreeSet<T>) -> BTreeSet<T> {
    set.extend(more.iter().cloned());
    set
}

impl<T: Show> Show for BTreeSet<T> {
    fn literal(&self, _: bool) -> Option<String> {
        list(SET_BRACKETS, self.iter().map(|item| item.literal(QUOTE_ELEMENTS)))
    }
}
