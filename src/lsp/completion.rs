//! What can be typed at a place: names, keywords, and operators by their names.

use std::collections::HashSet;

use lsp_types::{self as lsp, CompletionItemKind};

use super::document::Document;
use crate::source::Span;
use crate::symbols::SymbolKind;

impl Document {
    pub fn completions(&self, position: lsp::Position) -> Vec<lsp::CompletionItem> {
        let (source, end) = (&self.study.source, self.offset(position));
        let line = source.slice(Span { start: source.line_span(source.line(end)).start, end });
        let has_sigils = self.study.symbols.all.iter().any(|symbol| source.slice(symbol.name).starts_with('$'));
        let before = line.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_' || (c == '$' && has_sigils));
        let typed = self.range(Span { start: end - (line.len() - before.len()) as u32, end });
        let item = |label: &str, text: &str, kind, detail: String| lsp::CompletionItem {
            label: label.to_owned(),
            kind: Some(kind),
            detail: Some(detail),
            text_edit: Some(lsp::TextEdit::new(typed, text.to_owned()).into()),
            ..Default::default()
        };

        let wants_member = [".", "@", "~>", ".#"].iter().any(|sign| before.ends_with(sign));
        let mut seen = HashSet::new();
        // The later of two with one name hides the earlier.
        let visible = self.study.symbols.all.iter().rev().filter(|symbol| {
            let is_in_scope = (symbol.scope.start..=symbol.scope.end).contains(&end) && symbol.name.end != end;
            symbol.is_member == wants_member && (wants_member || is_in_scope) && seen.insert(source.slice(symbol.name))
        });
        let mut items = Vec::from_iter(visible.map(|symbol| {
            let kind = match symbol.kind {
                SymbolKind::Function | SymbolKind::Procedure | SymbolKind::Method => CompletionItemKind::FUNCTION,
                SymbolKind::Struct | SymbolKind::Class | SymbolKind::Alias => CompletionItemKind::STRUCT,
                SymbolKind::Field => CompletionItemKind::FIELD,
                SymbolKind::Constant => CompletionItemKind::CONSTANT,
                _ => CompletionItemKind::VARIABLE,
            };
            item(source.slice(symbol.name), source.slice(symbol.name), kind, self.summary(symbol))
        }));
        // A sign that may start a name has only just been typed, so it is too early for a word.
        let is_after_sign = line.ends_with(['$', '>']);
        for entry in self.study.language.glossary().iter().filter(|_| !wants_member && !is_after_sign) {
            let (meaning, sign) = ((entry.meaning)().text(self.locale).to_owned(), entry.spellings[0]);
            let words = entry.spellings.iter().filter(|word| word.starts_with(|c: char| c.is_ascii_alphabetic()));
            items.extend(words.map(|word| item(word, word, CompletionItemKind::KEYWORD, meaning.clone())));
            items.extend(entry.names.iter().map(|name| lsp::CompletionItem {
                filter_text: Some(name.to_string()),
                ..item(name, sign, CompletionItemKind::OPERATOR, format!("{sign}  {meaning}"))
            }));
        }
        items.retain(|item| !is_after_sign || wants_member || item.label.starts_with('$'));
        items
    }
}
