//! Errors about names, less those that a repair of the syntax may have caused.

use std::collections::HashSet;

use crate::diagnostics::catalogue::{errors, hints};
use crate::diagnostics::spelling::nearest;
use crate::diagnostics::{Diagnostic, Message, Phrase};
use crate::source::{Source, Span};
use crate::syntax::{Grammar, Node, Tree};

/// Looking for the nearest name reads every name, so it stops after this many unknown ones.
const MOST_SUGGESTIONS: usize = 200;

pub struct NameErrors<'t> {
    tree: &'t Tree,
    grammar: Grammar,
    /// The names, in lower case, whose declaration a repair may have lost or moved out of scope.
    doubtful: HashSet<String>,
    unknown_so_far: usize,
}

impl<'t> NameErrors<'t> {
    /// `declarations` are the kinds of node whose `name` is declared there.
    pub fn new(source: &Source, tree: &'t Tree, grammar: Grammar, declarations: &[&str]) -> NameErrors<'t> {
        let mut doubtful: HashSet<String> =
            tree.damaged().iter().flat_map(|line| words(source.slice(*line))).map(str::to_lowercase).collect();
        if tree.blocks_are_doubtful() {
            let declared = tree.nodes().filter(|node| declarations.contains(&node.kind()));
            doubtful.extend(declared.map(|node| node.field("name").text().to_lowercase()));
        }
        NameErrors { tree, grammar, doubtful, unknown_so_far: 0 }
    }

    /// What the author may have meant by an unknown `name`.
    pub fn suggest<'k>(&self, name: &str, known: impl Iterator<Item = &'k str>) -> Option<Phrase> {
        if self.unknown_so_far > MOST_SUGGESTIONS {
            return None;
        }
        let foreign = || (self.grammar.translate)(name).map(|ours| hints::written_as(ours, name));
        let keyword = || nearest(name, self.grammar.keywords.iter().copied()).map(hints::did_you_mean);
        nearest(name, known).map(hints::did_you_mean).or_else(foreign).or_else(keyword)
    }

    pub fn unknown(&mut self, name: Node, message: Message, help: Option<Phrase>) -> Option<Diagnostic> {
        self.unknown_so_far += 1;
        // After a repair, a name may be unknown because its declaration was lost, so it is reported once at most.
        let is_news = self.tree.damaged().is_empty() || self.doubtful.insert(name.text().to_lowercase());
        is_news.then(|| message.at(name.span()).with_help(help))
    }

    pub fn duplicate(&self, name: Node, earlier: Span) -> Option<Diagnostic> {
        let error = errors::duplicate(name.text()).at(name.span()).with_related(earlier, hints::declared_here());
        (!self.tree.is_damaged(earlier)).then_some(error)
    }
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_')
}
