pub use std::collections::BTreeSet;
