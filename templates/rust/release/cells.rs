/// The `Ref` of ../cells.rs with a smaller header, and no record of who has a cell open.
pub struct Ref<T: 'static>(Option<std::ptr::NonNull<Counted<T>>>);

#[repr(C)]
struct Counted<T> {
    /// `ONE_NAME` for each `Ref`, plus `FREED` if it has been, plus `ONE_POOL` times the number of
    /// the pool in cycles.rs that it is from, if any.
    count: Cell<usize>,
    value: std::cell::UnsafeCell<T>,
}

const FREED: usize = 1;
const ONE_POOL: usize = 2;
const ONE_NAME: usize = 128;

// SAFETY: a cell is a leaked `Box`, or a block of a pool, until its last `Ref` is dropped. The
// compiler adds temporaries so that no cell is opened while it is open to be changed, which the
// `RefCell` of every other build would refuse.
#[allow(clippy::mut_from_ref, clippy::should_implement_trait)]
impl<T> Ref<T> {
    pub fn new(value: T) -> Ref<T> {
        let cell = Counted { count: Cell::new(ONE_NAME), value: value.into() };
        Ref(Some(Box::leak(Box::new(cell)).into()))
    }

    pub fn null() -> Ref<T> {
        Ref(None)
    }

    pub fn is_null(&self) -> bool {
        self.0.is_none()
    }

    fn address(&self) -> Option<usize> {
        self.0.map(|cell| cell.as_ptr() as usize)
    }

    #[inline(always)]
    #[track_caller]
    fn cell(&self) -> &Counted<T> {
        match self.0 {
            Some(cell) => unsafe { cell.as_ref() },
            None => no_content(),
        }
    }

    #[inline(always)]
    #[track_caller]
    pub fn checked(&self) -> &Ref<T> {
        if self.cell().count.get() & FREED != 0 {
            freed();
        }
        self
    }

    #[inline(always)]
    #[track_caller]
    pub fn get(&self) -> &T {
        self.checked().borrow()
    }

    #[inline(always)]
    #[track_caller]
    pub fn get_mut(&self) -> &mut T {
        self.checked().borrow_mut()
    }

    #[inline(always)]
    #[track_caller]
    pub fn borrow(&self) -> &T {
        unsafe { &*self.cell().value.get() }
    }

    #[inline(always)]
    #[track_caller]
    pub fn borrow_mut(&self) -> &mut T {
        unsafe { &mut *self.cell().value.get() }
    }
}

#[track_caller]
pub fn recover<T>(pointer: &mut Ref<T>) {
    let count = &pointer.checked().cell().count;
    count.set(count.get() | FREED);
    *pointer = Ref(None);
}

impl<T> Clone for Ref<T> {
    fn clone(&self) -> Ref<T> {
        if !self.is_null() {
            let count = &self.cell().count;
            count.set(count.get().wrapping_add(ONE_NAME));
        }
        Ref(self.0)
    }
}

impl<T> Default for Ref<T> {
    fn default() -> Ref<T> {
        Ref(None)
    }
}

impl<T> PartialEq for Ref<T> {
    fn eq(&self, other: &Ref<T>) -> bool {
        self.0 == other.0
    }
}

impl<T> Drop for Ref<T> {
    #[inline]
    fn drop(&mut self) {
        let Some(cell) = self.0 else { return };
        let left = self.cell().count.get().wrapping_sub(ONE_NAME);
        self.cell().count.set(left);
        if left < ONE_NAME {
            let unnamed = Unnamed(cell.as_ptr());
            if std::mem::needs_drop::<T>() {
                release(unnamed);
            }
        }
    }
}

/// A cell whose last `Ref` is gone.
struct Unnamed<T>(*mut Counted<T>);

impl<T> Drop for Unnamed<T> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: nothing else reaches the cell. Only one that holds a `Ref` can be from a pool.
        unsafe {
            if std::mem::needs_drop::<T>() && (*self.0).count.get() >= ONE_POOL {
                (*self.0).value.get().drop_in_place();
                cycles::give_back(self.0.cast());
            } else {
                drop(Box::from_raw(self.0));
            }
        }
    }
}
