/// The letters of a text, with as much of a `Vec<u8>` as `Text` uses. Copies share one block until they are changed.
///
/// Only one of them has room past its end, and no other is longer than that one, so it can append without asking.
pub struct Bytes {
    start: std::ptr::NonNull<u8>,
    length: usize,
    /// Never below `length`. It is zero only if there is no block.
    room: usize,
}

/// It comes just before the letters.
struct BytesHead {
    owners: usize,
    capacity: usize,
}

// SAFETY: one thread runs the whole program. This only lets a constant text be a `static`.
unsafe impl Send for Bytes {}
unsafe impl Sync for Bytes {}

#[allow(dead_code)]
impl Bytes {
    /// A block has this much past its capacity, so that a short text is copied in one move, whatever its length.
    /// Its first so many bytes are always initialised, so that one is compared in one move too.
    const CHUNK: usize = 16;

    const fn new() -> Bytes {
        Bytes { start: std::ptr::NonNull::dangling(), length: 0, room: 0 }
    }

    fn layout(capacity: usize) -> std::alloc::Layout {
        let size = capacity.saturating_add(size_of::<BytesHead>() + Bytes::CHUNK);
        std::alloc::Layout::from_size_align(size, align_of::<BytesHead>())
            .expect("a text that fits in memory")
    }

    /// # Safety
    /// `block` is null, or a new allocation for `capacity`, which is not zero, and has `length` letters.
    #[inline]
    unsafe fn in_block(block: *mut u8, length: usize, capacity: usize) -> Bytes {
        let Some(head) = std::ptr::NonNull::new(block.cast::<BytesHead>()) else {
            std::alloc::handle_alloc_error(Bytes::layout(capacity))
        };
        head.write(BytesHead { owners: 1, capacity });
        Bytes { start: head.add(1).cast(), length, room: capacity }
    }

    #[inline]
    pub fn with_capacity(capacity: usize) -> Bytes {
        if capacity == 0 {
            return Bytes::new();
        }
        unsafe {
            let bytes =
                Bytes::in_block(std::alloc::alloc(Bytes::layout(capacity)), 0, capacity);
            bytes.start.write_bytes(0, Bytes::CHUNK);
            bytes
        }
    }

    /// Valid only if there is a block.
    fn head(&self) -> *mut BytesHead {
        self.start.as_ptr().cast::<BytesHead>().wrapping_sub(1)
    }

    fn is_shared(&self) -> bool {
        self.room != 0 && unsafe { (*self.head()).owners > 1 }
    }

    /// A short text is looked at in one move.
    #[inline(always)]
    pub fn is_ascii(&self) -> bool {
        if !(1..=Bytes::CHUNK).contains(&self.length) {
            return self[..].is_ascii();
        }
        // SAFETY: it has a block.
        let letters = u128::from_le_bytes(unsafe { self.start.cast().read() });
        (letters & u128::from_le_bytes([0x80; 16])).trailing_zeros() as usize / 8 >= self.length
    }

    pub fn capacity(&self) -> usize {
        self.room
    }

    #[inline(always)]
    pub fn reserve(&mut self, more: usize) {
        if self.room.wrapping_sub(self.length) < more {
            *self = std::mem::replace(self, Bytes::new()).with_own_room(more);
        }
    }

    /// By value, so that the caller's text can stay in registers.
    #[inline(never)]
    fn with_own_room(self, more: usize) -> Bytes {
        let (length, needed) = (self.length, self.length + more);
        if self.room == 0 {
            return Bytes::with_capacity(needed);
        }
        if self.is_shared() {
            let mut own = Bytes::with_capacity(needed);
            unsafe { own.add_chunks(&self) };
            return own;
        }
        let (head, mut own) = (self.head(), std::mem::ManuallyDrop::new(self));
        own.room = unsafe { (*head).capacity };
        if needed <= own.room {
            return std::mem::ManuallyDrop::into_inner(own);
        }
        let (old, capacity) = (Bytes::layout(own.room), needed.max(2 * own.room));
        unsafe {
            let block = std::alloc::realloc(head.cast(), old, Bytes::layout(capacity).size());
            Bytes::in_block(block, length, capacity)
        }
    }

    /// # Safety
    /// There is room for `more`.
    #[inline(always)]
    unsafe fn add_chunks(&mut self, more: &Bytes) {
        let (from, to) = (more.start.as_ptr(), self.start.as_ptr().add(self.length));
        if (1..=Bytes::CHUNK).contains(&more.length) {
            to.copy_from(from, Bytes::CHUNK);
        } else {
            to.copy_from_nonoverlapping(from, more.length);
        }
        self.length = self.length.wrapping_add(more.length);
    }

    #[inline(always)]
    pub fn extend(&mut self, more: &Bytes) {
        self.reserve(more.length);
        unsafe { self.add_chunks(more) }
    }

    #[inline(always)]
    pub fn extend_from_slice(&mut self, more: &[u8]) {
        self.reserve(more.len());
        unsafe {
            self.start
                .as_ptr()
                .add(self.length)
                .copy_from_nonoverlapping(more.as_ptr(), more.len())
        };
        self.length = self.length.wrapping_add(more.len());
    }

    #[inline(always)]
    pub fn push(&mut self, letter: u8) {
        self.extend_from_slice(&[letter]);
    }

    #[inline(always)]
    pub fn insert(&mut self, index: usize, letter: u8) {
        assert!(index <= self.length);
        if self.room == 0 {
            std::mem::forget(std::mem::replace(self, Bytes::with_capacity(2 * Bytes::CHUNK)));
        } else if self.length == self.room || self.is_shared() {
            *self = std::mem::replace(self, Bytes::new()).with_own_room(2 * Bytes::CHUNK);
        }
        unsafe {
            if index == 0 && self.length < size_of::<u64>() {
                // As a whole word, which the next round can read without waiting.
                let word = self.start.cast();
                word.write(
                    (u64::from_le_bytes(word.read()) << 8 | u64::from(letter)).to_le_bytes(),
                );
            } else {
                let (place, after) = (self.start.add(index), self.length - index);
                if after <= Bytes::CHUNK {
                    place.add(1).copy_from(place, Bytes::CHUNK);
                } else {
                    place.add(1).copy_from(place, after);
                }
                place.write(letter);
            }
        }
        self.length += 1;
    }

    pub fn truncate(&mut self, length: usize) {
        if length == 0 {
            *self = Bytes::new();
        } else if length < self.length {
            (self.length, self.room) =
                (length, if self.is_shared() { length } else { self.room });
        }
    }
}

/// With no jump for each letter, which a sort could not predict.
#[allow(dead_code)]
#[inline]
fn byte_order(mine: &Bytes, others: &Bytes) -> std::cmp::Ordering {
    let common = mine.length.min(others.length);
    if common > 0 {
        // SAFETY: both have a block.
        let first = |bytes: &Bytes| u128::from_be_bytes(unsafe { bytes.start.cast().read() });
        let (a, b) = (first(mine), first(others));
        if ((a ^ b).leading_zeros() as usize / 8) < common.min(Bytes::CHUNK) {
            return a.cmp(&b);
        }
    }
    if common > Bytes::CHUNK {
        mine[..].cmp(others)
    } else {
        mine.length.cmp(&others.length)
    }
}

/// The C library looks at many letters at once.
#[allow(dead_code)]
#[inline]
fn byte_position(bytes: &Bytes, wanted: u8) -> Option<usize> {
    extern "C" {
        fn memchr(start: *const u8, wanted: std::ffi::c_int, length: usize) -> *const u8;
    }
    if bytes.is_empty() {
        return None;
    }
    let found = unsafe { memchr(bytes.as_ptr(), wanted.into(), bytes.len()) };
    (!found.is_null()).then(|| found as usize - bytes.as_ptr() as usize)
}

/// The block of a literal. It is one of its own owners, so it is never changed or freed.
pub struct Lasting<const N: usize>(std::cell::UnsafeCell<LastingBlock<N>>);

#[repr(C)]
struct LastingBlock<const N: usize>(BytesHead, [u8; N], [u8; Bytes::CHUNK]);

// SAFETY: as for `Bytes`.
unsafe impl<const N: usize> Sync for Lasting<N> {}

#[allow(dead_code)]
impl<const N: usize> Lasting<N> {
    pub const fn new(letters: &[u8; N]) -> Lasting<N> {
        let head = BytesHead { owners: 1, capacity: N };
        Lasting(std::cell::UnsafeCell::new(LastingBlock(head, *letters, [0; Bytes::CHUNK])))
    }

    #[inline(always)]
    pub fn letters(&'static self) -> Bytes {
        let start = std::ptr::NonNull::from(&self.0).cast::<BytesHead>();
        let own = Bytes { start: unsafe { start.add(1).cast() }, length: N, room: N };
        Bytes::clone(&std::mem::ManuallyDrop::new(own))
    }
}

impl From<&[u8]> for Bytes {
    #[inline]
    fn from(letters: &[u8]) -> Bytes {
        let mut bytes = Bytes::with_capacity(letters.len());
        bytes.extend_from_slice(letters);
        bytes
    }
}

impl Clone for Bytes {
    #[inline]
    fn clone(&self) -> Bytes {
        if self.length == 0 {
            return Bytes::new();
        }
        unsafe { (*self.head()).owners = (*self.head()).owners.wrapping_add(1) };
        Bytes { room: self.length, ..*self }
    }
}

impl Drop for Bytes {
    #[inline]
    fn drop(&mut self) {
        #[inline(never)]
        unsafe fn free(head: *mut BytesHead) {
            std::alloc::dealloc(head.cast(), Bytes::layout((*head).capacity));
        }
        if self.is_shared() {
            unsafe { (*self.head()).owners -= 1 }
        } else if self.room != 0 {
            unsafe { free(self.head()) }
        }
    }
}

impl std::ops::Deref for Bytes {
    type Target = [u8];

    #[inline(always)]
    fn deref(&self) -> &[u8] {
        unsafe { std::slice::from_raw_parts(self.start.as_ptr(), self.length) }
    }
}

impl std::ops::DerefMut for Bytes {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u8] {
        if self.is_shared() {
            *self = std::mem::replace(self, Bytes::new()).with_own_room(0);
        }
        unsafe { std::slice::from_raw_parts_mut(self.start.as_ptr(), self.length) }
    }
}

/// The letters of a wide text. In a box, they leave a `Text` no larger than its `Bytes`.
#[allow(clippy::box_collection)]
#[derive(Clone)]
pub struct Letters(Box<Vec<char>>);

impl FromIterator<char> for Letters {
    fn from_iter<I: IntoIterator<Item = char>>(letters: I) -> Letters {
        Letters(Box::new(letters.into_iter().collect()))
    }
}

impl From<&[char]> for Letters {
    fn from(letters: &[char]) -> Letters {
        Letters(Box::new(letters.to_vec()))
    }
}

impl std::ops::Deref for Letters {
    type Target = Vec<char>;

    fn deref(&self) -> &Vec<char> {
        &self.0
    }
}

impl std::ops::DerefMut for Letters {
    fn deref_mut(&mut self) -> &mut Vec<char> {
        &mut self.0
    }
}
