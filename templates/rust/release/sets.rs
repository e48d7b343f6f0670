/// What programs use of the standard set. A small one is a sorted array, which is quicker.
#[derive(Clone)]
pub enum BTreeSet<T> {
    Array(Vec<T>),
    Tree(std::collections::BTreeSet<T>),
}

/// A longer array becomes a tree when it is changed, since that would move too many items.
const LONGEST_SET_ARRAY: usize = 512;

impl<T> BTreeSet<T> {
    pub fn new() -> Self {
        Self::Array(Vec::new())
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Array(items) => items.len(),
            Self::Tree(tree) => tree.len(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        let (items, tree) = match self {
            Self::Array(items) => (&items[..], None),
            Self::Tree(tree) => (&[][..], Some(tree)),
        };
        items.iter().chain(tree.into_iter().flatten())
    }
}

impl<T: Ord> BTreeSet<T> {
    #[inline]
    pub fn contains(&self, item: &T) -> bool {
        match self {
            Self::Array(items) => items.binary_search(item).is_ok(),
            Self::Tree(tree) => tree.contains(item),
        }
    }

    #[inline]
    pub fn insert(&mut self, item: T) {
        match self {
            Self::Array(items) if items.len() < LONGEST_SET_ARRAY => {
                if let Err(position) = items.binary_search(&item) {
                    items.insert(position, item);
                }
            }
            _ => _ = self.as_tree().insert(item),
        }
    }

    #[inline]
    pub fn remove(&mut self, item: &T) {
        match self {
            Self::Array(items) if items.len() < LONGEST_SET_ARRAY => {
                if let Ok(position) = items.binary_search(item) {
                    items.remove(position);
                }
            }
            _ => _ = self.as_tree().remove(item),
        }
    }

    fn as_tree(&mut self) -> &mut std::collections::BTreeSet<T> {
        if let Self::Array(items) = self {
            *self = Self::Tree(std::mem::take(items).into_iter().collect());
        }
        let Self::Tree(tree) = self else { unreachable!() };
        tree
    }
}

impl<T: Ord + Clone> BTreeSet<T> {
    /// `more` is in order.
    pub fn extend(&mut self, more: impl IntoIterator<Item = T>) {
        let more = Self::Array(more.into_iter().collect());
        if self.dwarfs(&more) || std::mem::needs_drop::<T>() {
            more.into_iter().for_each(|item| self.insert(item));
        } else {
            *self = &*self | &more;
        }
    }

    /// Whether it is quicker to search it for each item of `other` than to go through both.
    fn dwarfs(&self, other: &Self) -> bool {
        self.len() / 32 > other.len()
    }

    pub fn to_vec(&self) -> Vec<T> {
        self.in_order().into_owned()
    }

    fn in_order(&self) -> std::borrow::Cow<'_, [T]> {
        match self {
            Self::Array(items) => items.into(),
            Self::Tree(tree) => tree.iter().cloned().collect(),
        }
    }

    fn sifted(&self, is_kept: impl Fn(&T) -> bool) -> Self {
        Self::Array(self.iter().filter(|item| is_kept(item)).cloned().collect())
    }

    /// The items that are in `other`, or else those that are not.
    fn sifted_by(&self, other: &Self, is_wanted_there: bool) -> Self {
        let (mine, theirs, mut next) = (self.in_order(), other.in_order(), 0);
        let mut items = Vec::with_capacity(mine.len());
        for item in mine.iter() {
            while theirs.get(next).is_some_and(|smaller| smaller < item) {
                next += 1;
            }
            if theirs.get(next).is_some_and(|twin| twin <= item) == is_wanted_there {
                items.push(item.clone());
            }
        }
        Self::Array(items)
    }
}

impl<T: Ord + Clone> std::ops::BitOr for &BTreeSet<T> {
    type Output = BTreeSet<T>;

    fn bitor(self, other: Self) -> BTreeSet<T> {
        let (left, right, mut next) = (self.in_order(), other.in_order(), 0);
        let mut items = Vec::with_capacity(left.len() + right.len());
        for item in right.iter() {
            let smaller = left[next..].iter().take_while(|mine| *mine < item).count();
            items.extend_from_slice(&left[next..next + smaller]);
            next += smaller;
            let twin = left.get(next).filter(|mine| *mine <= item);
            items.push(twin.unwrap_or(item).clone());
            next += usize::from(twin.is_some());
        }
        items.extend_from_slice(&left[next..]);
        BTreeSet::Array(items)
    }
}

impl<T: Ord + Clone> std::ops::BitAnd for &BTreeSet<T> {
    type Output = BTreeSet<T>;

    fn bitand(self, other: Self) -> BTreeSet<T> {
        match (self.dwarfs(other), other.dwarfs(self)) {
            (true, _) => other.sifted(|item| self.contains(item)),
            (_, true) => self.sifted(|item| other.contains(item)),
            _ => self.sifted_by(other, true),
        }
    }
}

impl<T: Ord + Clone> std::ops::Sub for &BTreeSet<T> {
    type Output = BTreeSet<T>;

    fn sub(self, other: Self) -> BTreeSet<T> {
        if other.dwarfs(self) {
            self.sifted(|item| !other.contains(item))
        } else {
            self.sifted_by(other, false)
        }
    }
}

impl<T> IntoIterator for BTreeSet<T> {
    type Item = T;
    type IntoIter = std::vec::IntoIter<T>;

    fn into_iter(self) -> Self::IntoIter {
        match self {
            Self::Array(items) => items.into_iter(),
            Self::Tree(tree) => Vec::from_iter(tree).into_iter(),
        }
    }
}

impl<T: Ord> FromIterator<T> for BTreeSet<T> {
    fn from_iter<Items: IntoIterator<Item = T>>(items: Items) -> Self {
        let mut items = Vec::from_iter(items);
        items.sort();
        items.dedup();
        Self::Array(items)
    }
}

impl<T: Ord, const COUNT: usize> From<[T; COUNT]> for BTreeSet<T> {
    fn from(items: [T; COUNT]) -> Self {
        Self::from_iter(items)
    }
}

impl<T> Default for BTreeSet<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: PartialEq> PartialEq for BTreeSet<T> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().eq(other.iter())
    }
}

impl<T: Eq> Eq for BTreeSet<T> {}

impl<T: PartialOrd> PartialOrd for BTreeSet<T> {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        self.iter().partial_cmp(other.iter())
    }
}

impl<T: Ord> Ord for BTreeSet<T> {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.iter().cmp(other.iter())
    }
}
