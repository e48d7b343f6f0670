//! Which language a program is in, when its file's name does not say.

use super::Language;
use crate::source::Source;
use crate::syntax;

/// Enough of a program to tell, in bytes.
const SAMPLE: usize = 8000;

impl Language {
    /// The one language whose words `source` uses and whose grammar it mostly follows. A beginner's
    /// program may well have errors, and deserves to hear of them.
    pub fn detect(source: &Source) -> Option<Language> {
        let text = &source.text[..source.text.floor_char_boundary(SAMPLE)];
        let sample = Source::new(String::new(), text.to_owned());
        let mut fitting = Language::ALL.into_iter().filter(|language| language.fits(&sample));
        fitting.next().filter(|_| fitting.next().is_none())
    }

    fn fits(self, sample: &Source) -> bool {
        let grammar = self.grammar();
        let (Some(tree), errors) = syntax::parse(sample, &grammar) else { return false };
        let is_telling = |kind: &str| grammar.keywords.contains(&kind) || grammar.telling_symbols.contains(&kind);
        let telling =
            tree.nodes().filter(|node| is_telling(node.kind()) && sample.slice(node.span()) == node.text()).count();
        let is_empty = errors.is_empty() && tree.root().children().next().is_none();
        is_empty || (telling > 0 && telling >= errors.len())
    }
}
