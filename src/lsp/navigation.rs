//! What is asked about a name: its type, its declaration, its uses, a new name; and the outline.

use lsp_types as lsp;

use super::document::Document;
use crate::diagnostics::catalogue::notices;
use crate::report::tables::kind_label;
use crate::source::Span;
use crate::symbols::{Symbol, SymbolKind, Symbols, on_one_line};

impl Document {
    fn symbol_at(&self, position: lsp::Position) -> Option<(Span, usize)> {
        self.study.symbols.at(self.offset(position))
    }

    /// A variable's or a field's name and type; anything else as it is declared.
    pub fn summary(&self, symbol: &Symbol) -> String {
        let source = &self.study.source;
        match symbol.kind {
            _ if symbol.vars.is_empty() && symbol.kind != SymbolKind::Field && symbol.kind != SymbolKind::Class => {
                on_one_line(source.slice(symbol.head))
            }
            _ if symbol.ty.is_empty() => source.slice(symbol.name).to_owned(),
            _ => format!("{}: {}", source.slice(symbol.name), symbol.ty),
        }
    }

    pub fn hover(&self, position: lsp::Position) -> Option<lsp::Hover> {
        let (offset, symbols) = (self.offset(position), &self.study.symbols);
        let (span, value) = match self.symbol_at(position).filter(|(name, _)| offset < name.end) {
            Some((name, symbol)) => {
                let namesakes = symbols
                    .mentions_of(symbol)
                    .filter(|&(name, other)| symbols.all[other].name == name)
                    .map(|(_, other)| &symbols.all[other]);
                let describe = |symbol: &Symbol| {
                    format!("({}) {}", kind_label(symbol.kind).text(self.locale).to_lowercase(), self.summary(symbol))
                };
                (name, Vec::from_iter(namesakes.map(describe)).join("\n"))
            }
            None => self.keyword_at(offset)?,
        };
        // As plain text, since it quotes the program.
        let contents = lsp::HoverContents::Markup(lsp::MarkupContent { kind: lsp::MarkupKind::PlainText, value });
        Some(lsp::Hover { contents, range: Some(self.range(span)) })
    }

    fn keyword_at(&self, offset: u32) -> Option<(Span, String)> {
        let mut around =
            self.study.tree.as_ref()?.nodes().filter(|node| node.span().range().contains(&(offset as usize)));
        let token = around.find(|node| node.tokens().next().is_none())?;
        let written = on_one_line(token.text());
        let word = if token.kind() == "wrapped_operator" { written.split('(').next()?.trim() } else { &written };
        // A token's kind is its usual spelling.
        let usual = (!token.is_rule()).then(|| token.kind());
        let meaning = [word].into_iter().chain(usual).find_map(|word| self.study.language.meaning_of(word))?;
        (token.kind() != "string_content").then(|| (token.span(), format!("{word}: {}", meaning.text(self.locale))))
    }

    pub fn definition(&self, position: lsp::Position) -> Option<lsp::GotoDefinitionResponse> {
        let symbols = &self.study.symbols;
        let declarations =
            symbols.mentions_of(self.symbol_at(position)?.1).filter(|&(name, it)| symbols.all[it].name == name);
        Some(Vec::from_iter(declarations.map(|(name, _)| self.location(name))).into())
    }

    pub fn references(&self, position: lsp::Position, with_declaration: bool) -> Option<Vec<lsp::Location>> {
        let symbols = &self.study.symbols;
        let mentions = symbols.mentions_of(self.symbol_at(position)?.1);
        Some(
            mentions
                .filter(|&(name, it)| with_declaration || symbols.all[it].name != name)
                .map(|(name, _)| self.location(name))
                .collect(),
        )
    }

    /// A name without the `$` or `$$` before it.
    fn word(&self, name: Span) -> Span {
        Span { start: name.end - self.study.source.slice(name).trim_start_matches('$').len() as u32, ..name }
    }

    pub fn prepare_rename(&self, position: lsp::Position) -> Option<lsp::PrepareRenameResponse> {
        Some(lsp::PrepareRenameResponse::Range(self.range(self.word(self.symbol_at(position)?.0))))
    }

    /// It is tried out, and refused if any name would then stand for something else.
    pub fn rename(&self, position: lsp::Position, new_name: &str) -> Result<Option<lsp::WorkspaceEdit>, String> {
        let Some((_, symbol)) = self.symbol_at(position) else { return Ok(None) };
        let word = new_name.trim().trim_start_matches('$');
        let changes =
            Vec::from_iter(self.study.symbols.mentions_of(symbol).map(|(name, _)| (self.word(name), word.to_owned())));
        let after = self.after(&changes);
        let bindings = |symbols: &Symbols| Vec::from_iter(symbols.mentions.iter().map(|&(_, it)| symbols.identity(it)));
        let is_one_word = !word.contains(|c: char| c.is_whitespace() || (c.is_ascii_punctuation() && c != '_'));
        if !is_one_word
            || after.error_count() > self.study.error_count()
            || bindings(&after.symbols) != bindings(&self.study.symbols)
        {
            return Err(notices::cannot_rename(new_name).text(self.locale).to_owned());
        }
        Ok(Some(self.edit(&changes)))
    }

    pub fn outline(&self) -> Vec<lsp::DocumentSymbol> {
        let all = &self.study.symbols.all;
        // Those inside each symbol, and last those inside none. An owner comes before what it owns.
        let mut inside: Vec<Vec<lsp::DocumentSymbol>> = vec![Vec::new(); all.len() + 1];
        for (number, symbol) in all.iter().enumerate().rev() {
            #[expect(deprecated, reason = "the struct has no default")]
            let entry = lsp::DocumentSymbol {
                name: self.study.source.slice(symbol.name).to_owned(),
                detail: Some(symbol.ty.clone()),
                kind: match symbol.kind {
                    SymbolKind::Variable | SymbolKind::Parameter => lsp::SymbolKind::VARIABLE,
                    SymbolKind::Constant => lsp::SymbolKind::CONSTANT,
                    SymbolKind::Vector | SymbolKind::List => lsp::SymbolKind::ARRAY,
                    SymbolKind::Function | SymbolKind::Procedure => lsp::SymbolKind::FUNCTION,
                    SymbolKind::Method => lsp::SymbolKind::METHOD,
                    SymbolKind::Struct | SymbolKind::Alias => lsp::SymbolKind::STRUCT,
                    SymbolKind::Class => lsp::SymbolKind::CLASS,
                    SymbolKind::Field => lsp::SymbolKind::FIELD,
                },
                tags: None,
                deprecated: None,
                range: self.range(symbol.whole),
                selection_range: self.range(symbol.name),
                children: Some(std::mem::take(&mut inside[number]).into_iter().rev().collect()),
            };
            inside[symbol.owner.unwrap_or(all.len())].push(entry);
        }
        inside.pop().into_iter().flatten().rev().collect()
    }
}
