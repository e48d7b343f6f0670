pub use self::cycles::{collect_cycles, Links, Recount};

/// Frees the cells that only each other keep alive. To be found, they come from a pool for each kind.
#[allow(dead_code)]
mod cycles {
    use super::{Counted, Ref, ONE_NAME, ONE_POOL};
    use std::alloc::Layout;
    use std::cell::{Cell, RefCell};
    use std::ptr::{null_mut, NonNull};

    const POOLS: usize = ONE_NAME / ONE_POOL;
    const SLAB_BYTES: usize = 1 << 16;
    const FEWEST_NEW_CELLS: i64 = 1 << 14;

    /// The start of a cell of any kind. A spare one has a count of zero.
    #[repr(C)]
    pub struct Block {
        count: usize,
        next_spare: *mut Block,
    }

    struct Pool {
        stride: usize,
        /// The start of each, and how many of its bytes have been cut.
        slabs: Vec<(*mut u8, usize)>,
        follow: unsafe fn(*mut Block, &mut Recount),
        clear: unsafe fn(*mut Block),
    }

    thread_local! {
        static SPARE: [Cell<*mut Block>; POOLS] = const { [const { Cell::new(null_mut()) }; POOLS] };
        static ALL: RefCell<[Option<Pool>; POOLS]> = const { RefCell::new([const { None }; POOLS]) };
        /// Whether a pool has, since the last search.
        static HAS_GROWN: Cell<bool> = const { Cell::new(false) };
        /// How many more cells must be made to pay for the next.
        static OWED: Cell<i64> = const { Cell::new(FEWEST_NEW_CELLS) };
    }

    /// A value that holds pointers.
    pub trait Links {
        fn follow(this: &Self, recount: &mut Recount);
    }

    /// Adds a name to each cell that it is shown, or takes one away.
    pub struct Recount {
        change: isize,
        /// The cells that it gave their first name.
        revived: Vec<*mut Block>,
        /// How many cells and elements it has been through.
        work: usize,
    }

    impl<T> Links for Ref<T> {
        #[inline]
        fn follow(this: &Ref<T>, recount: &mut Recount) {
            let Some(cell) = this.0 else { return };
            let count = &this.cell().count;
            if count.get() % ONE_NAME >= ONE_POOL {
                if count.get() < ONE_NAME {
                    recount.revived.push(cell.as_ptr().cast());
                }
                count.set(count.get().wrapping_add_signed(recount.change));
            }
        }
    }

    impl<T: Links> Links for Vec<T> {
        fn follow(this: &Self, recount: &mut Recount) {
            recount.work += this.len();
            this.iter().for_each(|item| T::follow(item, recount));
        }
    }

    impl<T: Links, const N: usize> Links for [T; N] {
        fn follow(this: &Self, recount: &mut Recount) {
            this.iter().for_each(|item| T::follow(item, recount));
        }
    }

    // SAFETY, for all that follows: a pool holds cells of one type, each of which holds a pointer and
    // so is no smaller than a `Block`. The compiler collects only where none is open to be changed.
    impl<T: Links> Ref<T> {
        /// A new cell from that pool, whose number is not zero.
        #[inline]
        pub fn pooled(pool: usize, value: T) -> Ref<T> {
            OWED.set(OWED.get().wrapping_sub(1));
            let mut block = SPARE.with(|spare| spare[pool].get());
            if block.is_null() {
                block = cut::<T>(pool);
            } else {
                SPARE.with(|spare| spare[pool].set(unsafe { (*block).next_spare }));
            }
            let (cell, count) = (block.cast::<Counted<T>>(), ONE_NAME + pool * ONE_POOL);
            unsafe { cell.write(Counted { count: count.into(), value: value.into() }) };
            Ref(NonNull::new(cell))
        }
    }

    #[inline(never)]
    fn cut<T: Links>(pool: usize) -> *mut Block {
        let stride = size_of::<Counted<T>>();
        HAS_GROWN.set(true);
        ALL.with_borrow_mut(|pools| {
            let Pool { slabs, .. } = pools[pool].get_or_insert_with(|| Pool {
                stride,
                slabs: Vec::new(),
                follow: |block, recount| unsafe { T::follow(&*content::<T>(block), recount) },
                clear: |block| unsafe { content::<T>(block).drop_in_place() },
            });
            if slabs.last().is_none_or(|&(_, used)| used + stride > SLAB_BYTES) {
                let layout = Layout::array::<Counted<T>>(SLAB_BYTES.div_ceil(stride)).unwrap();
                let start = unsafe { std::alloc::alloc(layout) };
                if start.is_null() {
                    std::alloc::handle_alloc_error(layout);
                }
                slabs.push((start, 0));
            }
            let (start, used) = slabs.last_mut().unwrap();
            *used += stride;
            start.wrapping_add(*used - stride).cast()
        })
    }

    unsafe fn content<T>(block: *mut Block) -> *mut T {
        (*block.cast::<Counted<T>>()).value.get()
    }

    unsafe fn pool_of(block: *mut Block) -> usize {
        (*block).count % ONE_NAME / ONE_POOL
    }

    /// # Safety
    /// It is from a pool, and its value has been dropped.
    #[inline]
    pub unsafe fn give_back(block: *mut Block) {
        let next_spare = SPARE.with(|spare| spare[pool_of(block)].replace(block));
        block.write(Block { count: 0, next_spare });
    }

    #[inline]
    pub fn collect_cycles() {
        if OWED.get() < 0 && HAS_GROWN.get() {
            let cost = ALL.with_borrow(|pools| unsafe { free_unreachable(pools) });
            OWED.set(FEWEST_NEW_CELLS + cost as i64);
            HAS_GROWN.set(false);
        }
    }

    /// Takes away every name that is in a cell. What still has one is held from outside, and gives
    /// back the names of all that it reaches. The rest is freed. It gives the number of new cells
    /// that will pay for the next search.
    #[cold]
    #[inline(never)]
    unsafe fn free_unreachable(pools: &[Option<Pool>]) -> usize {
        let pool = |block| pools[pool_of(block)].as_ref().unwrap();
        let follow = |block, recount: &mut Recount| {
            recount.work += 1;
            (pool(block).follow)(block, recount)
        };
        let blocks = || {
            pools.iter().flatten().flat_map(|Pool { slabs, stride, .. }| {
                slabs.iter().flat_map(move |&(start, used)| {
                    (0..used / stride).map(move |at| start.add(at * stride).cast::<Block>())
                })
            })
        };
        let cells = || blocks().filter(|&block| (*block).count != 0);
        let is_named = |&block: &*mut Block| (*block).count >= ONE_NAME;

        let mut taking = Recount { change: -(ONE_NAME as isize), revived: Vec::new(), work: 0 };
        cells().for_each(|block| follow(block, &mut taking));
        let mut giving = Recount { change: ONE_NAME as isize, revived: Vec::new(), work: 0 };
        cells().filter(is_named).for_each(|block| giving.revived.push(block));
        while let Some(block) = giving.revived.pop() {
            follow(block, &mut giving);
        }
        // The work on what it does not free.
        let wasted = giving.work + blocks().filter(|&block| (*block).count == 0).count();
        if giving.work == taking.work {
            // Most programs never drop a cycle, and should seldom be searched.
            return 8 * wasted;
        }

        // With its names back, and one more, none is freed while the others are cleared.
        let mut lost = Vec::new();
        cells().filter(|block| !is_named(block)).for_each(|block| {
            (*block).count += ONE_NAME;
            lost.push(block);
        });
        lost.iter().for_each(|&block| follow(block, &mut giving));
        lost.iter().for_each(|&block| (pool(block).clear)(block));
        lost.iter().rev().for_each(|&block| give_back(block));
        wasted / 2
    }
}
