/// What a set can hold. Integers and characters have a bit in a bitmap.
pub trait Item: Ord + Clone + 'static {
    /// That of a negative number is beyond any bitmap.
    #[inline(always)]
    fn bit(&self) -> Option<u64> {
        let item: &dyn std::any::Any = self;
        let long = item.downcast_ref::<i64>().map(|&number| number as u64);
        let short = item.downcast_ref::<i32>().map(|&number| number as u64);
        long.or(short).or(item.downcast_ref::<char>().map(|&letter| letter as u64))
    }

    #[inline(always)]
    fn of_bit(bit: u64) -> Self {
        let forms: [&dyn std::any::Any; 3] =
            [&(bit as i64), &(bit as i32), &char::from_u32(bit as u32).unwrap_or_default()];
        let [long, short, letter] = forms.map(|form| form.downcast_ref::<Self>());
        long.or(short).or(letter).expect("an item with a bit").clone()
    }
}

impl<T: Ord + Clone + 'static> Item for T {}

/// Its size lies where the length of a `Vec` does, so that a set is measured without a look at its form.
#[derive(Clone, Default)]
#[repr(C)]
pub struct Bitmap {
    words: Box<[u64]>,
    size: usize,
}

impl Bitmap {
    /// Whether a bitmap would take no more memory than a tree.
    fn suits(last_bit: u64, size: usize) -> bool {
        last_bit / 128 < size as u64 + 4
    }

    /// Whether it has lost so many items that going through it would cost much more than they do.
    fn is_sparse(&self) -> bool {
        !Bitmap::suits(self.limit() / 4, self.size)
    }

    fn limit(&self) -> u64 {
        self.words.len() as u64 * 64
    }

    fn word(&self, position: u64) -> u64 {
        usize::try_from(position).ok().and_then(|it| self.words.get(it)).copied().unwrap_or(0)
    }

    fn has(&self, bit: u64) -> bool {
        self.word(bit / 64) >> (bit % 64) & 1 == 1
    }

    /// Integers that pass the first word get four at once, since they seldom stop at the second.
    fn last_to_make_room_for<T: Item>(bit: u64) -> u64 {
        let is_letter = std::any::TypeId::of::<T>() == std::any::TypeId::of::<char>();
        if bit < 64 || is_letter {
            bit
        } else {
            bit | 255
        }
    }

    #[cold]
    fn reach(&mut self, bit: u64) {
        let mut words = std::mem::take(&mut self.words).into_vec();
        // Growing by a part of its length pays for moving it.
        let count = (bit as usize / 64 + 1).max(words.len() + words.len() / 8);
        words.reserve_exact(count - words.len());
        words.resize(count, 0);
        self.words = words.into();
    }

    /// It must be below the limit.
    #[inline(always)]
    fn set(&mut self, bit: u64) {
        self.size += usize::from(!self.has(bit));
        self.words[bit as usize / 64] |= 1 << (bit % 64);
    }

    fn clear(&mut self, bit: u64) {
        if self.has(bit) {
            self.size -= 1;
            self.words[bit as usize / 64] ^= 1 << (bit % 64);
        }
    }

    fn add_all(&mut self, more: &Bitmap) {
        if more.limit() > self.limit() {
            self.reach(more.limit() - 1);
        }
        for (word, added) in self.words.iter_mut().zip(&more.words) {
            self.size += (added & !*word).count_ones() as usize;
            *word |= added;
        }
    }

    #[inline]
    fn common_size(&self, other: &Bitmap) -> usize {
        self.words.iter().zip(&other.words).map(|(a, b)| (a & b).count_ones() as usize).sum()
    }

    fn remove_all(&mut self, unwanted: &Bitmap) {
        self.size -= self.common_size(unwanted);
        self.words.iter_mut().zip(&unwanted.words).for_each(|(word, gone)| *word &= !gone);
    }

    fn items<T: Item>(&self) -> Vec<T> {
        let mut items = Vec::with_capacity(self.size);
        for (position, mut word) in (0..).zip(self.words.iter().copied()) {
            while word != 0 {
                items.push(T::of_bit(position * 64 + u64::from(word.trailing_zeros())));
                word &= word - 1;
            }
        }
        items
    }

    fn of_one<T: Item>(bit: u64) -> Bitmap {
        let word = |at| if at == bit / 64 { 1 << (bit % 64) } else { 0 };
        let count = Bitmap::last_to_make_room_for::<T>(bit) / 64 + 1;
        Bitmap { size: 1, words: (0..count).map(word).collect() }
    }

    /// That of items that are in order, if it suits them.
    fn of_sorted<T: Item>(items: &[T]) -> Option<Bitmap> {
        let (first, last) = (items.first()?.bit()?, items.last()?.bit()?);
        (first <= last && Bitmap::suits(last, items.len())).then(|| {
            let mut bitmap = Bitmap { size: 0, words: vec![0; last as usize / 64 + 1].into() };
            items.iter().filter_map(T::bit).for_each(|bit| bitmap.set(bit));
            bitmap
        })
    }

    /// What `combine` makes of the words of both, up to the bit `limit`.
    fn merged(&self, other: &Bitmap, limit: u64, combine: impl Fn(u64, u64) -> u64) -> Bitmap {
        let words: Box<[u64]> =
            Box::from_iter((0..limit / 64).map(|at| combine(self.word(at), other.word(at))));
        Bitmap { size: words.iter().map(|word| word.count_ones() as usize).sum(), words }
    }
}
