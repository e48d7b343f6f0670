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
