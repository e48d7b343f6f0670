/// An array that has several names. A clone is one more name for it.
#[allow(dead_code)]
#[derive(Clone)]
pub struct Shared<T>(std::rc::Rc<RefCell<Vec<T>>>);

impl<T> Default for Shared<T> {
    fn default() -> Shared<T> {
        Shared(Default::default())
    }
}

impl<T: Clone> Shared<T> {
    pub fn new(items: Vec<T>) -> Shared<T> {
        Shared(std::rc::Rc::new(RefCell::new(items)))
    }

    #[allow(clippy::len_without_is_empty)]
    pub fn len(&self) -> usize {
        self.0.borrow().len()
    }

    #[track_caller]
    pub fn get(&self, index: i32) -> T {
        self.0.borrow()[index as usize].clone()
    }

    /// A part of an element.
    #[track_caller]
    pub fn read<Part>(&self, index: i32, part: impl Fn(&T) -> Part) -> Part {
        part(&self.0.borrow()[index as usize])
    }

    #[track_caller]
    pub fn set(&self, index: i32, item: T) {
        self.0.borrow_mut()[index as usize] = item;
    }

    /// An element, to change a part of.
    #[track_caller]
    pub fn at_mut(&self, index: i32) -> std::cell::RefMut<'_, T> {
        let items = self.0.borrow_mut();
        check_index(&items, index as usize);
        std::cell::RefMut::map(items, |items| &mut items[index as usize])
    }

    pub fn push(&self, item: T) {
        self.0.borrow_mut().push(item);
    }

    #[track_caller]
    pub fn take_at(&self, index: i32) -> T {
        take_at(&mut self.0.borrow_mut(), index as usize)
    }

    pub fn contains(&self, item: &T) -> bool
    where
        T: PartialEq,
    {
        self.0.borrow().contains(item)
    }

    /// Another array, with the same elements.
    // needs: Shared::new
    pub fn duplicate(&self) -> Shared<T> {
        Shared::new(self.0.borrow().clone())
    }

    // needs: Shared::new
    pub fn duplicate_with(&self, copy: impl Fn(&T) -> T) -> Shared<T> {
        Shared::new(self.0.borrow().iter().map(copy).collect())
    }
}
