/// A truth value that may be unknown.
#[allow(dead_code)]
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fate {
    False,
    #[default]
    Unknown,
    True,
}

pub fn fate(truth: bool) -> Fate {
    if truth {
        Fate::True
    } else {
        Fate::False
    }
}

pub fn fate_not(a: Fate) -> Fate {
    [Fate::True, Fate::Unknown, Fate::False][a as usize]
}

/// Unknown if either is.
pub fn fate_and(a: Fate, b: Fate) -> Fate {
    if a == Fate::Unknown || b == Fate::Unknown {
        Fate::Unknown
    } else {
        a.min(b)
    }
}

pub fn fate_or(a: Fate, b: Fate) -> Fate {
    a.max(b)
}

/// Unknown if just one is.
pub fn fate_equal(a: Fate, b: Fate) -> Fate {
    if (a == Fate::Unknown) != (b == Fate::Unknown) {
        Fate::Unknown
    } else {
        fate(a == b)
    }
}

/// Whether `member` is the active one; unknown if none is.
pub fn activity(active: i32, member: i32) -> Fate {
    if active == 0 {
        Fate::Unknown
    } else {
        fate(active == member)
    }
}

impl Show for Fate {
    fn literal(&self, _: bool) -> Option<String> {
        Some([FALSE_WORD, UNKNOWN_WORD, TRUE_WORD][*self as usize].to_string())
    }
}
