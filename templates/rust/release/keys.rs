/// A key that is copied only if the table lacks it.
pub struct LentKey<'a>(pub std::borrow::Cow<'a, str>);

impl AsRef<str> for LentKey<'_> {
    fn as_ref(&self) -> &str {
        &self.0
    }
}

impl From<LentKey<'_>> for Key {
    fn from(key: LentKey) -> Key {
        key.0.into_owned().into()
    }
}
