impl<T: Clone> Shared<T> {
    // SAFETY: the array is not open, or the `RefCell` of every other build would refuse.
    #[track_caller]
    pub fn get_unguarded(&self, index: i32) -> T {
        let items = unsafe { &*self.0.as_ptr() };
        items[index as usize].clone()
    }

    // SAFETY: the same.
    #[track_caller]
    pub fn set_unguarded(&self, index: i32, item: T) {
        let items = unsafe { &mut *self.0.as_ptr() };
        items[index as usize] = item;
    }

    /// # Safety
    /// The index is in range, and the array does not change while the element is in use.
    pub unsafe fn proven(&self, index: usize) -> &T {
        unsafe { &*(*self.0.as_ptr()).as_ptr().add(index) }
    }

    /// # Safety
    /// The index is in range, and nothing else uses the array meanwhile.
    #[allow(clippy::mut_from_ref)]
    pub unsafe fn proven_mut(&self, index: usize) -> &mut T {
        unsafe { &mut *(*self.0.as_ptr()).as_mut_ptr().add(index) }
    }
}
