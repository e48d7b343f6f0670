/// Small blocks are cut from slabs, and wait in a list for each size once they are freed. That is quicker than malloc.
mod allocator {
    use std::alloc::{GlobalAlloc, Layout, System};
    use std::cell::Cell;
    use std::ptr::null_mut;

    const WORD: usize = 8;
    const POOLED_BYTES: usize = 256;
    const SLAB: Layout = Layout::new::<[u64; 8192]>();

    thread_local! {
        /// By size in words. A spare block starts with a pointer to the next.
        static SPARE: [Cell<*mut u8>; POOLED_BYTES / WORD + 1] =
            const { [const { Cell::new(null_mut()) }; POOLED_BYTES / WORD + 1] };
        /// What is left of the latest slab, and its size.
        static ROOM: Cell<(*mut u8, usize)> = const { Cell::new((null_mut(), 0)) };
    }

    struct Pool;

    #[global_allocator]
    static POOL: Pool = Pool;

    fn pooled_words(layout: Layout) -> Option<usize> {
        (layout.size() <= POOLED_BYTES && layout.align() <= WORD)
            .then(|| layout.size().div_ceil(WORD))
    }

    /// glibc gives memory back to the system sooner than is good for a loop that makes a table and
    /// drops it, unless it has seen a larger block freed.
    #[cold]
    fn keep_freed_memory() {
        drop(std::hint::black_box(Vec::<u8>::with_capacity(4 << 20)));
    }

    // SAFETY: slabs are never freed, so any thread may keep a block. A block is whole, aligned
    // words, at least one, since no layout here is empty. It is in a list only between its
    // `dealloc` and its next `alloc`.
    unsafe impl GlobalAlloc for Pool {
        #[inline]
        unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
            let Some(words) = pooled_words(layout) else { return System.alloc(layout) };
            let block = SPARE.with(|spare| spare[words].get());
            if !block.is_null() {
                SPARE.with(|spare| spare[words].set(block.cast::<*mut u8>().read()));
                return block;
            }
            let (mut start, mut room) = ROOM.get();
            if start.is_null() {
                keep_freed_memory();
            }
            if room < words * WORD {
                (start, room) = (System.alloc(SLAB), SLAB.size());
            }
            if !start.is_null() {
                ROOM.set((start.add(words * WORD), room - words * WORD));
            }
            start
        }

        #[inline]
        unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
            let Some(words) = pooled_words(layout) else {
                return System.dealloc(block, layout);
            };
            SPARE.with(|spare| block.cast::<*mut u8>().write(spare[words].replace(block)));
        }

        unsafe fn realloc(&self, old: *mut u8, layout: Layout, size: usize) -> *mut u8 {
            let wanted = Layout::from_size_align_unchecked(size, layout.align());
            if pooled_words(layout).is_none() && pooled_words(wanted).is_none() {
                return System.realloc(old, layout, size);
            }
            let block = self.alloc(wanted);
            if !block.is_null() {
                block.copy_from_nonoverlapping(old, size.min(layout.size()));
                self.dealloc(old, layout);
            }
            block
        }
    }
}
