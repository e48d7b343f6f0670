/// What a set can hold. Integers and characters have a bit in a bitmap.
pub trait Item: Ord + Clone + 'static {
    #[inline(always)]
    fn bit(&self) -> Option<i64> {
        let item: &dyn std::any::Any = self;
        let long = item.downcast_ref::<i64>().copied();
        let short = item.downcast_ref::<i32>().map(|&number| number as i64);
        long.or(short).or(item.downcast_ref::<char>().map(|&letter| letter as i64))
    }

    #[inline(always)]
    fn of_bit(bit: i64) -> Self {
        let forms: [&dyn std::any::Any; 3] =
            [&bit, &(bit as i32), &char::from_u32(bit as u32).unwrap_or_default()];
        let [long, short, letter] = forms.map(|form| form.downcast_ref::<Self>());
        long.or(short).or(letter).expect("an item with a bit").clone()
    }
}

impl<T: Ord + Clone + 'static> Item for T {}

/// Some of the words of the line of all numbers.
type WordSpan = std::ops::Range<i64>;

/// One that starts near zero starts there, so that small sets line up.
fn span_between(least: i64, most: i64) -> WordSpan {
    (if (0..512).contains(&least) { 0 } else { least >> 6 })..(most >> 6) + 1
}

fn hull(a: WordSpan, b: WordSpan) -> WordSpan {
    a.start.min(b.start)..a.end.max(b.end)
}

/// Whether a bitmap would take no more memory than a tree.
fn is_dense(span: WordSpan, size: usize) -> bool {
    (span.end - span.start - 1) / 2 < size as i64 + 4
}

/// Its size lies where the length of a `Vec` does, so that a set is measured without a look at its form.
#[derive(Default)]
#[repr(C)]
pub struct Bitmap {
    words: Box<[u64]>,
    size: usize,
    /// Where its span starts.
    first: i64,
}

impl Clone for Bitmap {
    #[inline(always)]
    fn clone(&self) -> Bitmap {
        let words =
            if let [word] = *self.words { Box::new([word]) } else { self.words.clone() };
        Bitmap { words, ..*self }
    }
}

impl Bitmap {
    fn span(&self) -> WordSpan {
        self.first..self.first + self.words.len() as i64
    }

    /// Whether it has lost so many items that going through it would cost much more than they do.
    fn is_sparse(&self) -> bool {
        !is_dense(0..self.words.len() as i64 / 4, self.size)
    }

    /// Whether there is no more between the two than in them.
    fn is_near(&self, other: &Bitmap) -> bool {
        let span = hull(self.span(), other.span());
        span.end - span.start <= 2 * (self.words.len() + other.words.len()) as i64 + 8
    }

    /// Where the word at this position is, or some index that is out of range.
    #[inline(always)]
    fn index(&self, position: i64) -> usize {
        usize::try_from(position.wrapping_sub(self.first) as u64).unwrap_or(usize::MAX)
    }

    #[inline(always)]
    fn word(&self, position: i64) -> u64 {
        self.words.get(self.index(position)).copied().unwrap_or(0)
    }

    #[inline(always)]
    fn has(&self, bit: i64) -> bool {
        self.word(bit >> 6) >> (bit & 63) & 1 == 1
    }

    /// Gives whether it has room for it.
    #[inline(always)]
    fn set(&mut self, bit: i64) -> bool {
        let Some(word) = self.words.get_mut(self.index(bit >> 6)) else { return false };
        let old = std::mem::replace(word, *word | 1 << (bit & 63));
        self.size = self.size.wrapping_add(usize::from(old < *word));
        true
    }

    fn clear(&mut self, bit: i64) {
        if let Some(word) = self.words.get_mut(self.index(bit >> 6)) {
            let old = std::mem::replace(word, *word & !(1 << (bit & 63)));
            self.size = self.size.wrapping_sub(usize::from(*word < old));
        }
    }

    /// Integers that pass the first word get four at once, since they seldom stop at the second.
    fn room_for<T: Item>(bit: i64) -> WordSpan {
        let is_letter = std::any::TypeId::of::<T>() == std::any::TypeId::of::<char>();
        span_between(bit, if bit < 64 || is_letter { bit } else { bit | 255 })
    }

    #[cold]
    fn reach(&mut self, more: WordSpan) {
        // Growing by a part of its length pays for moving it, or counting it.
        let (old, least) = (self.span(), self.words.len() / 8);
        let [below, above] = [old.start - more.start, more.end - old.end].map(|count| {
            if count > 0 {
                (count as usize).max(least)
            } else {
                0
            }
        });
        let mut words = std::mem::take(&mut self.words).into_vec();
        words.reserve_exact(below + above);
        words.resize(words.len() + below + above, 0);
        words.rotate_right(below);
        (self.words, self.first) = (words.into(), old.start - below as i64);
    }

    fn add_all(&mut self, more: &Bitmap) {
        if hull(self.span(), more.span()) != self.span() {
            self.reach(more.span());
        }
        let start = self.index(more.first);
        for (word, added) in self.words[start..].iter_mut().zip(&more.words) {
            self.size += (added & !*word).count_ones() as usize;
            *word |= added;
        }
    }

    /// How many of its words come before those of `other`.
    #[inline(always)]
    fn lead_over(&self, other: &Bitmap) -> usize {
        other.first.wrapping_sub(self.first).clamp(0, self.words.len() as i64) as usize
    }

    #[inline(always)]
    fn common_size(&self, other: &Bitmap) -> usize {
        match (&*self.words, &*other.words) {
            ([a], [b, ..]) | ([a, ..], [b]) if self.first == other.first => {
                (a & b).count_ones() as usize
            }
            _ => self.common_size_of_any(other),
        }
    }

    fn common_size_of_any(&self, other: &Bitmap) -> usize {
        let (mine, theirs) =
            (&self.words[self.lead_over(other)..], &other.words[other.lead_over(self)..]);
        mine.iter().zip(theirs).map(|(a, b)| (a & b).count_ones() as usize).sum()
    }

    #[inline]
    fn is_within(&self, other: &Bitmap) -> bool {
        self.span().zip(&self.words).all(|(position, word)| word & !other.word(position) == 0)
    }

    fn remove_all(&mut self, unwanted: &Bitmap) {
        self.size -= self.common_size(unwanted);
        let (start, gone) =
            (self.lead_over(unwanted), &unwanted.words[unwanted.lead_over(self)..]);
        self.words[start..].iter_mut().zip(gone).for_each(|(word, gone)| *word &= !gone);
    }

    fn items<T: Item>(&self) -> Vec<T> {
        let mut items = Vec::with_capacity(self.size);
        for (position, mut word) in self.span().zip(self.words.iter().copied()) {
            while word != 0 {
                items.push(T::of_bit(position << 6 | i64::from(word.trailing_zeros())));
                word &= word - 1;
            }
        }
        items
    }

    fn of_one<T: Item>(bit: i64) -> Bitmap {
        let word = |at| if at == bit >> 6 { 1 << (bit & 63) } else { 0 };
        let span = Bitmap::room_for::<T>(bit);
        Bitmap { size: 1, first: span.start, words: span.map(word).collect() }
    }

    /// The span for `size` items from `least` to `most`, if a bitmap suits them.
    fn span_for<T: Item>(least: &T, most: &T, size: usize) -> Option<WordSpan> {
        let span = span_between(least.bit()?, most.bit()?);
        // A few numbers far from zero are seldom followed by their neighbours.
        is_dense(if size < 8 { hull(span.clone(), 0..1) } else { span.clone() }, size)
            .then_some(span)
    }

    /// That of items that are in order, if it suits them.
    fn of_sorted<T: Item>(items: &[T]) -> Option<Bitmap> {
        let span = Bitmap::span_for(items.first()?, items.last()?, items.len())?;
        let mut bitmap =
            Bitmap { size: 0, first: span.start, words: vec![0; span.count()].into() };
        items.iter().filter_map(T::bit).for_each(|bit| _ = bitmap.set(bit));
        Some(bitmap)
    }

    /// What `combine` makes of the words of both, over `span`.
    fn merged(
        &self,
        other: &Bitmap,
        span: WordSpan,
        combine: impl Fn(u64, u64) -> u64,
    ) -> Bitmap {
        let first = span.start;
        let words: Box<[u64]> = span.map(|at| combine(self.word(at), other.word(at))).collect();
        Bitmap { size: words.iter().map(|word| word.count_ones() as usize).sum(), first, words }
    }
}
