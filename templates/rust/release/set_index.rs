/// What a set keeps beside its tree.
#[derive(Clone)]
pub struct TreeAids {
    /// When it was last found too sparse for a bitmap.
    first_size: usize,
    /// Its items again, if they are texts, since a search of the tree compares a dozen of them.
    texts: std::collections::HashSet<Text, std::hash::BuildHasherDefault<KeyHasher>>,
}

// needs: PartialEq for Text, Eq for Text
impl std::hash::Hash for Text {
    fn hash<H: std::hash::Hasher>(&self, hasher: &mut H) {
        let of = |bytes: &[u8]| Fingerprint::of(bytes).hash(bytes);
        hasher.write_u64(match self {
            Text::Latin(bytes) => of(bytes),
            // It may equal one in Latin-1.
            text => of(&Vec::from_iter(text.each().map(|letter| letter as u8))),
        });
    }
}

#[inline(always)]
fn text_in<T: Item>(item: &T) -> Option<&Text> {
    (item as &dyn std::any::Any).downcast_ref()
}
