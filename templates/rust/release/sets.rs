/// What programs use of the standard set, in the form that is quickest for its items.
pub enum BTreeSet<T> {
    /// In order.
    Array(Vec<T>),
    Tree(std::collections::BTreeSet<T>, Box<TreeAids>),
    Bits(Bitmap),
}

/// A longer array becomes a tree when it is changed, since that would move too many items.
const LONGEST_SET_ARRAY: usize = 512;

impl<T: Item> BTreeSet<T> {
    pub fn new() -> Self {
        Self::Array(Vec::new())
    }

    fn of_sorted(items: Vec<T>) -> Self {
        Bitmap::of_sorted(&items).map_or(Self::Array(items), Self::Bits)
    }

    fn of_bitmap(bitmap: Bitmap) -> Self {
        if bitmap.is_sparse() {
            Self::of_sorted(bitmap.items())
        } else {
            Self::Bits(bitmap)
        }
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Array(items) => items.len(),
            Self::Tree(tree, _) => tree.len(),
            Self::Bits(bitmap) => bitmap.size,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn to_vec(&self) -> Vec<T> {
        self.in_order().into_owned()
    }

    fn in_order(&self) -> std::borrow::Cow<'_, [T]> {
        match self {
            Self::Array(items) => items.into(),
            Self::Tree(tree, _) => tree.iter().cloned().collect(),
            Self::Bits(bitmap) => bitmap.items().into(),
        }
    }

    #[inline]
    pub fn contains(&self, item: &T) -> bool {
        match self {
            Self::Array(items) => items.binary_search(item).is_ok(),
            Self::Tree(tree, aids) => text_in(item)
                .map_or_else(|| tree.contains(item), |text| aids.texts.contains(text)),
            Self::Bits(bitmap) => item.bit().is_some_and(|bit| bitmap.has(bit)),
        }
    }

    #[inline(always)]
    pub fn insert(&mut self, item: T) {
        let is_done = match (&mut *self, item.bit()) {
            (Self::Bits(bitmap), Some(bit)) => bitmap.set(bit),
            _ => false,
        };
        if !is_done {
            self.insert_slowly(item);
        }
    }

    /// The same, but it has no size until `count_gathered`.
    #[inline(always)]
    pub fn gather(&mut self, item: T) {
        if let (Self::Bits(bitmap), Some(bit)) = (&mut *self, item.bit()) {
            if let Some(word) = bitmap.words.get_mut(bitmap.index(bit >> 6)) {
                return *word |= 1 << (bit & 63);
            }
        }
        self.gather_slowly(item);
    }

    #[inline(never)]
    fn gather_slowly(&mut self, item: T) {
        count_gathered(self);
        self.insert_slowly(item);
    }

    fn insert_slowly(&mut self, item: T) {
        let stays_dense = |span, bit, size| is_dense(hull(span, span_between(bit, bit)), size);
        match (&mut *self, item.bit()) {
            (Self::Array(items), Some(bit))
                if items.is_empty() && stays_dense(0..1, bit, 1) =>
            {
                *self = Self::Bits(Bitmap::of_one::<T>(bit))
            }
            (Self::Array(items), bit) if items.len() < LONGEST_SET_ARRAY => {
                if let Err(position) = items.binary_search(&item) {
                    items.insert(position, item);
                    if bit.is_some() && items.len().is_power_of_two() {
                        self.reshape();
                    }
                }
            }
            (Self::Bits(bitmap), Some(bit)) if stays_dense(bitmap.span(), bit, bitmap.size) => {
                bitmap.reach(Bitmap::room_for::<T>(bit));
                bitmap.set(bit);
            }
            (Self::Bits(bitmap), _) if bitmap.size < LONGEST_SET_ARRAY => {
                *self = Self::Array(bitmap.items());
                self.insert(item);
            }
            (Self::Tree(tree, aids), bit) => {
                if text_in(&item).is_some_and(|text| !aids.texts.insert(text.clone())) {
                    return;
                }
                // Doubling pays for going through it.
                if tree.insert(item) && bit.is_some() && tree.len() >= 2 * aids.first_size {
                    aids.first_size = tree.len();
                    self.reshape();
                }
            }
            _ => {
                self.make_tree();
                self.insert_slowly(item);
            }
        }
    }

    #[inline]
    pub fn remove(&mut self, item: &T) {
        if matches!(self, Self::Array(items) if items.len() >= LONGEST_SET_ARRAY) {
            self.make_tree();
        }
        match self {
            Self::Array(items) => drop(items.binary_search(item).map(|at| items.remove(at))),
            Self::Tree(tree, aids) => {
                if text_in(item).is_none_or(|text| aids.texts.remove(text)) {
                    tree.remove(item);
                }
            }
            Self::Bits(bitmap) => {
                item.bit().into_iter().for_each(|bit| bitmap.clear(bit));
                if bitmap.is_sparse() {
                    *self = Self::of_sorted(bitmap.items());
                }
            }
        }
    }

    fn make_tree(&mut self) {
        let tree = std::collections::BTreeSet::from_iter(std::mem::take(self));
        let texts = tree.iter().filter_map(text_in).cloned().collect();
        let aids = TreeAids { first_size: tree.len(), texts };
        *self = Self::Tree(tree, Box::new(aids));
    }

    /// Makes it a bitmap, if that suits it now.
    fn reshape(&mut self) {
        let ends = match &*self {
            Self::Array(items) => items.first().zip(items.last()),
            Self::Tree(tree, _) => tree.first().zip(tree.last()),
            Self::Bits(_) => None,
        };
        if ends.and_then(|(least, most)| Bitmap::span_for(least, most, self.len())).is_some() {
            if let Some(bitmap) = Bitmap::of_sorted(&self.in_order()) {
                *self = Self::Bits(bitmap);
            }
        }
    }
}

pub fn count_gathered<T>(set: &mut BTreeSet<T>) {
    if let BTreeSet::Bits(bitmap) = set {
        bitmap.size = bitmap.common_size(bitmap);
    }
}

impl<T: Item> IntoIterator for BTreeSet<T> {
    type Item = T;
    type IntoIter = std::vec::IntoIter<T>;

    fn into_iter(self) -> Self::IntoIter {
        match self {
            Self::Array(items) => items.into_iter(),
            Self::Tree(tree, _) => Vec::from_iter(tree).into_iter(),
            Self::Bits(bitmap) => bitmap.items().into_iter(),
        }
    }
}

impl<T: Item> FromIterator<T> for BTreeSet<T> {
    fn from_iter<Items: IntoIterator<Item = T>>(items: Items) -> Self {
        let mut items = Vec::from_iter(items);
        items.sort();
        items.dedup();
        Self::of_sorted(items)
    }
}

impl<T: Item, const COUNT: usize> From<[T; COUNT]> for BTreeSet<T> {
    fn from(items: [T; COUNT]) -> Self {
        Self::from_iter(items)
    }
}

/// A call would hand its result over in pieces, which the caller's wider reads then wait for.
impl<T: Item> Clone for BTreeSet<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        match self {
            Self::Array(items) => Self::Array(items.clone()),
            Self::Tree(tree, aids) => Self::Tree(tree.clone(), aids.clone()),
            Self::Bits(bitmap) => Self::Bits(bitmap.clone()),
        }
    }
}

impl<T: Item> Default for BTreeSet<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Item> PartialEq for BTreeSet<T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len()
            && match (self, other) {
                (Self::Bits(mine), Self::Bits(others)) => mine.is_within(others),
                _ => self.cmp(other).is_eq(),
            }
    }
}

impl<T: Item> Eq for BTreeSet<T> {}

impl<T: Item> PartialOrd for BTreeSet<T> {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl<T: Item> Ord for BTreeSet<T> {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.in_order().cmp(&other.in_order())
    }
}

impl<T: Item + Show> Show for BTreeSet<T> {
    fn literal(&self, _: bool) -> Option<String> {
        list(SET_BRACKETS, self.in_order().iter().map(|item| item.literal(QUOTE_ELEMENTS)))
    }
}
