//! Semantic tokens: the highlighting, with each name coloured by what it stands for.

use std::collections::BTreeMap;

use lsp_types::{self as lsp, SemanticTokenModifier, SemanticTokenType};

use super::document::Document;
use crate::report::highlight::styled;
use crate::symbols::SymbolKind;

/// The protocol's names, which are also the classes of the highlighter.
const TYPES: [&str; 10] =
    ["variable", "keyword", "type", "function", "string", "number", "comment", "operator", "property", "parameter"];

pub fn legend() -> lsp::SemanticTokensLegend {
    lsp::SemanticTokensLegend {
        token_types: TYPES.map(SemanticTokenType::new).into(),
        token_modifiers: vec![SemanticTokenModifier::READONLY],
    }
}

impl Document {
    pub fn semantic_tokens(&self) -> lsp::SemanticTokens {
        let symbols = &self.study.symbols;
        let mut classes = BTreeMap::from_iter(styled(&self.study).into_iter().map(|(span, style)| (span, style.class)));
        classes.extend(symbols.mentions.iter().map(|&(name, symbol)| {
            let class = match symbols.all[symbol].kind {
                SymbolKind::Variable | SymbolKind::Vector | SymbolKind::List => "variable",
                SymbolKind::Constant => "constant",
                SymbolKind::Parameter => "parameter",
                SymbolKind::Function | SymbolKind::Procedure | SymbolKind::Method => "function",
                SymbolKind::Struct | SymbolKind::Class | SymbolKind::Alias => "type",
                SymbolKind::Field => "property",
            };
            (name, class)
        }));
        let (mut data, mut last, mut done) = (Vec::new(), lsp::Position::default(), 0);
        // On a line with an error, the highlighter and the checker may not agree on where a token is.
        for (span, class) in classes {
            let lsp::Range { start, end } = self.range(span);
            if span.start < done || start == end {
                continue;
            }
            data.push(lsp::SemanticToken {
                delta_line: start.line - last.line,
                delta_start: start.character - if start.line == last.line { last.character } else { 0 },
                length: end.character - start.character,
                token_type: TYPES.iter().position(|name| *name == class).unwrap_or_default() as u32,
                token_modifiers_bitset: u32::from(class == "constant"),
            });
            (last, done) = (start, span.end);
        }
        lsp::SemanticTokens { result_id: None, data }
    }
}
