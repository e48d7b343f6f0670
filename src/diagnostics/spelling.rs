//! "Did you mean…?"

/// The word that `written` is most likely a slip for. Letter case is free; about a third of the rest may differ.
pub fn nearest<'a>(written: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let lowered = written.to_lowercase();
    let length = lowered.chars().count();
    let allowed = (length / 3).min(3);
    let mut best = None;
    for word in known {
        if word == written {
            return None;
        }
        if word.chars().count().abs_diff(length) <= allowed {
            let candidate = (strsim::osa_distance(&lowered, &word.to_lowercase()), word);
            if candidate.0 <= allowed && best.is_none_or(|best| candidate < best) {
                best = Some(candidate);
            }
        }
    }
    best.map(|(_, word)| word)
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn only_likely_slips_are_suggested() {
        let known = ["shulker", "cartel", "total", "x"];
        let suggest = |written| nearest(written, known.into_iter());
        assert_eq!(suggest("sulker"), Some("shulker"));
        assert_eq!(suggest("CARTEL"), Some("cartel"));
        assert_eq!(suggest("totla"), Some("total"));
        assert_eq!(suggest("y"), None);
        assert_eq!(suggest("total"), None);
    }
}
