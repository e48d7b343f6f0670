/// An element of a set that mixes types. They sort in this order.
// needs: Eq for Mixed, Ord for Mixed, PartialOrd for Mixed, PartialEq for Mixed
#[allow(dead_code)]
#[derive(Clone)]
pub enum Mixed {
    Integer(i64),
    Float(f64),
    Text(Text),
}

impl Ord for Mixed {
    fn cmp(&self, other: &Mixed) -> std::cmp::Ordering {
        match (self, other) {
            (Mixed::Integer(a), Mixed::Integer(b)) => a.cmp(b),
            (Mixed::Float(a), Mixed::Float(b)) => {
                a.partial_cmp(b).unwrap_or(a.is_nan().cmp(&b.is_nan()))
            }
            (Mixed::Text(a), Mixed::Text(b)) => a.cmp(b),
            (Mixed::Integer(_), _) | (_, Mixed::Text(_)) => std::cmp::Ordering::Less,
            _ => std::cmp::Ordering::Greater,
        }
    }
}

impl PartialOrd for Mixed {
    fn partial_cmp(&self, other: &Mixed) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Mixed {
    fn eq(&self, other: &Mixed) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Mixed {}

// needs: Show for i64, Show for f64, Show for Text
impl Show for Mixed {
    fn literal(&self, with_quotes: bool) -> Option<String> {
        match self {
            Mixed::Integer(whole) => whole.literal(with_quotes),
            Mixed::Float(number) => number.literal(with_quotes),
            Mixed::Text(text) => text.literal(with_quotes),
        }
    }
}
