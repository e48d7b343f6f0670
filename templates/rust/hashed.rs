type Hashed = std::collections::HashMap<Key, Dynamic, std::hash::BuildHasherDefault<KeyHasher>>;

fn hashed_slot(hashed: &mut Hashed, key: impl Into<Key>) -> &mut Dynamic {
    hashed.entry(key.into()).or_default()
}
