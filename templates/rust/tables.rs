/// Most tables are records with a few keys, which are quicker to go through than to hash.
// needs: Default for Entries
#[allow(dead_code)]
#[derive(Clone)]
pub enum Entries {
    Few(Vec<(Key, Dynamic)>),
    Many(Box<Hashed>),
}

impl Default for Entries {
    fn default() -> Entries {
        Entries::Few(Vec::new())
    }
}

const FEW_KEYS: usize = 8;

#[inline(always)]
fn find_entry<'a>(entries: &'a Entries, key: &str) -> Option<&'a Dynamic> {
    match entries {
        Entries::Few(pairs) => pairs.iter().find(|pair| pair.0 == key).map(|pair| &pair.1),
        Entries::Many(hashed) => hashed.get(key),
    }
}

/// It is null if it is new.
#[inline(always)]
fn find_or_add_entry(entries: &mut Entries, key: impl AsRef<str> + Into<Key>) -> &mut Dynamic {
    if matches!(entries, Entries::Few(pairs) if pairs.len() >= FEW_KEYS) {
        hash_entries(entries);
    }
    match entries {
        Entries::Few(pairs) => {
            let position =
                pairs.iter().position(|pair| pair.0 == key.as_ref()).unwrap_or_else(|| {
                    pairs.push((key.into(), Dynamic::Null));
                    pairs.len() - 1
                });
            &mut pairs[position].1
        }
        Entries::Many(hashed) => hashed_slot(hashed, key),
    }
}

#[cold]
fn hash_entries(entries: &mut Entries) {
    if let Entries::Few(pairs) = entries {
        *entries = Entries::Many(Box::new(pairs.drain(..).collect()));
    }
}

type Key = std::borrow::Cow<'static, str>;

/// A hash that is quick on short keys, and that the compiler works out for a literal one.
// needs: Hasher for KeyHasher
#[derive(Default)]
pub struct KeyHasher(u64);

impl std::hash::Hasher for KeyHasher {
    fn write(&mut self, bytes: &[u8]) {
        for piece in bytes.chunks(8) {
            // The last byte fills the word, so that a short key takes no loop.
            let word =
                u64::from_le_bytes(std::array::from_fn(|at| piece[at.min(piece.len() - 1)]));
            self.0 = (self.0.rotate_left(32) ^ word).wrapping_mul(0x517c_c1b7_2722_0a95);
        }
    }

    fn finish(&self) -> u64 {
        self.0.rotate_left(26)
    }
}
