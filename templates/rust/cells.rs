/// Null, or a name for a value that may have others. A clone is one more name for it.
// needs: Clone for Ref<T>, Default for Ref<T>, PartialEq for Ref<T>, Drop for Ref<T>
pub struct Ref<T: 'static>(Option<std::rc::Rc<(RefCell<T>, IsFreed)>>);

type IsFreed = Cell<bool>;

impl<T> Ref<T> {
    pub fn new(value: T) -> Ref<T> {
        Ref(Some(std::rc::Rc::new((RefCell::new(value), Cell::new(false)))))
    }

    pub fn null() -> Ref<T> {
        Ref(None)
    }

    pub fn is_null(&self) -> bool {
        self.0.is_none()
    }

    fn address(&self) -> Option<usize> {
        self.0.as_ref().map(|cell| cell.0.as_ptr() as usize)
    }

    #[track_caller]
    fn cell(&self) -> &RefCell<T> {
        match &self.0 {
            Some(cell) => &cell.0,
            None => no_content(),
        }
    }

    // needs: Ref::cell
    #[track_caller]
    pub fn checked(&self) -> &Ref<T> {
        self.cell();
        if self.0.as_ref().is_some_and(|cell| cell.1.get()) {
            freed();
        }
        self
    }

    /// As `borrow`, unless the cell has been freed.
    // needs: Ref::checked, Ref::borrow
    #[track_caller]
    pub fn get(&self) -> std::cell::Ref<'_, T> {
        self.checked().borrow()
    }

    // needs: Ref::checked, Ref::borrow_mut
    #[track_caller]
    pub fn get_mut(&self) -> std::cell::RefMut<'_, T> {
        self.checked().borrow_mut()
    }

    // needs: Ref::cell
    #[allow(clippy::should_implement_trait)]
    #[track_caller]
    pub fn borrow(&self) -> std::cell::Ref<'_, T> {
        self.cell().borrow()
    }

    // needs: Ref::cell
    #[track_caller]
    pub fn borrow_mut(&self) -> std::cell::RefMut<'_, T> {
        self.cell().borrow_mut()
    }
}

/// Marks a cell as freed. Its memory goes with the last pointer to it.
// needs: Ref::checked
#[track_caller]
pub fn recover<T>(pointer: &mut Ref<T>) {
    pointer.checked().0.iter().for_each(|cell| cell.1.set(true));
    *pointer = Ref(None);
}

impl<T> Clone for Ref<T> {
    fn clone(&self) -> Ref<T> {
        Ref(self.0.clone())
    }
}

impl<T> Default for Ref<T> {
    fn default() -> Ref<T> {
        Ref(None)
    }
}

impl<T> PartialEq for Ref<T> {
    fn eq(&self, other: &Ref<T>) -> bool {
        self.0.as_ref().map(std::rc::Rc::as_ptr) == other.0.as_ref().map(std::rc::Rc::as_ptr)
    }
}

impl<T> Drop for Ref<T> {
    #[inline]
    fn drop(&mut self) {
        if let Some(last) = self.0.take_if(|cell| std::rc::Rc::strong_count(cell) == 1) {
            release(last);
        }
    }
}
