impl<T: Item> BTreeSet<T> {
    pub fn extend(&mut self, more: Self) {
        if std::mem::needs_drop::<T>() {
            more.into_iter().for_each(|item| self.insert(item));
        } else {
            self.add_all(&more);
        }
    }

    pub fn add_all(&mut self, more: &Self) {
        let is_better_singly = more.len() <= 8 || std::mem::needs_drop::<T>();
        match (&mut *self, more) {
            (Self::Bits(all), Self::Bits(more)) if all.is_near(more) => {
                all.add_all(more);
                if all.is_sparse() {
                    *self = Self::of_sorted(all.items());
                }
            }
            (all, _) if is_better_singly || all.takes_singly(more) => {
                more.in_order().iter().for_each(|item| all.insert(item.clone()))
            }
            (all, _) => *all = &*all | more,
        }
    }

    /// Whether it is quicker to search it for each item of `other` than to go through both.
    fn takes_singly(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Bits(_), Self::Array(_) | Self::Tree(..)) => other.len() / 32 <= self.len(),
            _ => self.len() / 32 > other.len(),
        }
    }

    /// The items that are in `other`, or else those that are not.
    fn sifted_by(&self, other: &Self, is_wanted_there: bool) -> Self {
        let mine = self.in_order();
        let mut items = Vec::with_capacity(mine.len());
        if other.takes_singly(self) {
            let is_wanted = |item: &&T| other.contains(item) == is_wanted_there;
            items.extend(mine.iter().filter(is_wanted).cloned());
            return Self::of_sorted(items);
        }
        let (theirs, mut next) = (other.in_order(), 0);
        for item in mine.iter() {
            while theirs.get(next).is_some_and(|smaller| smaller < item) {
                next += 1;
            }
            if theirs.get(next).is_some_and(|twin| twin <= item) == is_wanted_there {
                items.push(item.clone());
            }
        }
        Self::of_sorted(items)
    }
}

impl<T: Item> std::ops::BitOr for &BTreeSet<T> {
    type Output = BTreeSet<T>;

    fn bitor(self, other: Self) -> BTreeSet<T> {
        match (self, other) {
            (BTreeSet::Bits(a), BTreeSet::Bits(b)) if a.is_near(b) => {
                return BTreeSet::of_bitmap(a.merged(b, hull(a.span(), b.span()), |a, b| a | b))
            }
            (all, none) | (none, all) if none.is_empty() => return all.clone(),
            _ => {}
        }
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
        BTreeSet::of_sorted(items)
    }
}

impl<T: Item> std::ops::BitAnd for &BTreeSet<T> {
    type Output = BTreeSet<T>;

    fn bitand(self, other: Self) -> BTreeSet<T> {
        match (self, other) {
            (BTreeSet::Bits(a), BTreeSet::Bits(b)) => {
                let shorter = if a.words.len() < b.words.len() { a } else { b };
                BTreeSet::of_bitmap(a.merged(b, shorter.span(), |a, b| a & b))
            }
            _ if self.takes_singly(other) => other.sifted_by(self, true),
            _ => self.sifted_by(other, true),
        }
    }
}

impl<T: Item> std::ops::Sub for &BTreeSet<T> {
    type Output = BTreeSet<T>;

    fn sub(self, other: Self) -> BTreeSet<T> {
        match (self, other) {
            (BTreeSet::Bits(a), BTreeSet::Bits(b)) => {
                BTreeSet::of_bitmap(a.merged(b, a.span(), |a, b| a & !b))
            }
            (BTreeSet::Bits(_), _) if self.takes_singly(other) => {
                let mut rest = self.clone();
                remove_all(&mut rest, other);
                rest
            }
            _ => self.sifted_by(other, false),
        }
    }
}

pub fn set_with<T: Item>(mut set: BTreeSet<T>, item: T) -> BTreeSet<T> {
    set.insert(item);
    set
}

pub fn set_without<T: Item>(mut set: BTreeSet<T>, item: &T) -> BTreeSet<T> {
    set.remove(item);
    set
}

pub fn remove_all<T: Item>(set: &mut BTreeSet<T>, unwanted: &BTreeSet<T>) {
    if let (BTreeSet::Bits(rest), BTreeSet::Bits(unwanted)) = (&mut *set, unwanted) {
        rest.remove_all(unwanted);
        *set = BTreeSet::of_bitmap(std::mem::take(rest));
    } else {
        unwanted.in_order().iter().for_each(|item| set.remove(item));
    }
}

#[inline(always)]
pub fn intersection_size<T: Item>(left: &BTreeSet<T>, right: &BTreeSet<T>) -> i64 {
    match (left, right) {
        (BTreeSet::Bits(a), BTreeSet::Bits(b)) => a.common_size(b) as i64,
        _ => (left & right).len() as i64,
    }
}

#[inline(always)]
pub fn sets_meet<T: Item>(left: &BTreeSet<T>, right: &BTreeSet<T>) -> bool {
    match (left, right) {
        (BTreeSet::Bits(a), BTreeSet::Bits(b)) if a.first == b.first => {
            a.words.iter().zip(&b.words).fold(0, |common, (a, b)| common | a & b) != 0
        }
        _ => intersection_size(left, right) > 0,
    }
}

pub fn union_size<T: Item>(left: &BTreeSet<T>, right: &BTreeSet<T>) -> i64 {
    (left.len() + right.len()) as i64 - intersection_size(left, right)
}

pub fn difference_size<T: Item>(left: &BTreeSet<T>, right: &BTreeSet<T>) -> i64 {
    left.len() as i64 - intersection_size(left, right)
}

pub fn set_union<T: Item>(mut set: BTreeSet<T>, more: &BTreeSet<T>) -> BTreeSet<T> {
    set.add_all(more);
    set
}
