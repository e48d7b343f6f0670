/// Null, or a value that its holders share until one of them changes it.
#[derive(Clone)]
pub struct Boxed<T: 'static>(Option<std::rc::Rc<T>>);

#[allow(dead_code)]
impl<T: Clone> Boxed<T> {
    #[inline]
    pub fn new(content: T) -> Boxed<T> {
        Boxed(Some(content.into()))
    }

    pub fn is_null(&self) -> bool {
        self.0.is_none()
    }

    /// If it is null, it lacks that member, or else is no array.
    #[inline(always)]
    #[track_caller]
    pub fn content(&self, member: Option<&str>) -> &T {
        let Some(content) = &self.0 else { null_box(member) };
        content
    }

    #[inline(always)]
    #[track_caller]
    pub fn content_mut(&mut self, member: Option<&str>) -> &mut T {
        let Some(content) = &mut self.0 else { null_box(member) };
        std::rc::Rc::make_mut(content)
    }
}

#[cold]
#[track_caller]
fn null_box(member: Option<&str>) -> ! {
    match member {
        Some(member) => lacks_member(&Dynamic::Null, member),
        None => wrong_tag(ARRAY_WORD, &Dynamic::Null),
    }
}

impl<T> Default for Boxed<T> {
    fn default() -> Boxed<T> {
        Boxed(None)
    }
}

impl<T> Drop for Boxed<T> {
    #[inline]
    fn drop(&mut self) {
        if let Some(last) = self.0.take_if(|content| std::rc::Rc::strong_count(content) == 1) {
            release(last);
        }
    }
}
