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
}
