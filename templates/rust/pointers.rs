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

#[cold]
#[track_caller]
fn no_content() -> ! {
    fault(format!("this is `{NULL_WORD}`, so there is nothing in it to use"))
}

#[cold]
#[track_caller]
fn freed() -> ! {
    fault("this points at a cell that has been freed".to_string())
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

thread_local! {
    /// How many values are being dropped, one inside another.
    static RELEASING: Cell<usize> = const { Cell::new(0) };
}

thread_local! {
    static POSTPONED: RefCell<Vec<Box<dyn std::any::Any>>> = const { RefCell::new(Vec::new()) };
}

/// Drops a value, but leaves what is deep inside for later, so that a long chain does not overflow the stack.
#[inline(never)]
fn release<T: 'static>(value: T) {
    let depth = RELEASING.get();
    if depth == 100 {
        return POSTPONED.with_borrow_mut(|postponed| postponed.push(Box::new(value)));
    }
    RELEASING.set(depth + 1);
    drop(value);
    while depth == 0 && POSTPONED.with_borrow_mut(Vec::pop).is_some() {}
    RELEASING.set(depth);
}

impl<T> Show for Ref<T> {
    fn literal(&self, _: bool) -> Option<String> {
        Some(if self.0.is_some() { POINTER_WORD } else { NULL_WORD }.to_string())
    }
}
