/// The entries of a large table, in a power of two of slots. Unlike a `HashMap`, it compares a
/// short key with no call, and owns a key only once it is new.
#[derive(Clone)]
pub struct Hashed {
    slots: Vec<Option<(Fingerprint, Key, Dynamic)>>,
    count: usize,
}

#[allow(dead_code)]
impl Hashed {
    /// Of the slot that has this key, or else of the free one for it.
    #[inline(always)]
    fn position(&self, print: Fingerprint, key: &str) -> usize {
        let mut at = print.hash(key.as_bytes()) as usize;
        loop {
            at &= self.slots.len() - 1;
            match &self.slots[at] {
                Some(entry) if entry.0 != print || (!print.is_exact() && entry.1 != key) => {
                    at += 1
                }
                _ => return at,
            }
        }
    }

    #[inline]
    fn get(&self, key: &str) -> Option<&Dynamic> {
        let at = self.position(Fingerprint::of(key.as_bytes()), key);
        self.slots[at].as_ref().map(|entry| &entry.2)
    }

    #[cold]
    fn grow(&mut self) {
        let larger = vec![None; 2 * self.slots.len()];
        for entry in std::mem::replace(&mut self.slots, larger).into_iter().flatten() {
            let at = self.position(entry.0, &entry.1);
            self.slots[at] = Some(entry);
        }
    }
}

impl FromIterator<(Key, Dynamic)> for Hashed {
    fn from_iter<I: IntoIterator<Item = (Key, Dynamic)>>(pairs: I) -> Hashed {
        let mut hashed = Hashed { slots: vec![None; 16], count: 0 };
        pairs.into_iter().for_each(|(key, value)| *hashed_slot(&mut hashed, key) = value);
        hashed
    }
}

#[inline]
fn hashed_slot(hashed: &mut Hashed, key: impl AsRef<str> + Into<Key>) -> &mut Dynamic {
    if 4 * hashed.count >= 3 * hashed.slots.len() {
        hashed.grow();
    }
    let print = Fingerprint::of(key.as_ref().as_bytes());
    let at = hashed.position(print, key.as_ref());
    let add = || {
        hashed.count += 1;
        (print, key.into(), Dynamic::Null)
    };
    &mut hashed.slots[at].get_or_insert_with(add).2
}
