//! The syntax tree in its user's terms: a node for each declaration, statement and expression.

use super::markup::shortened;
use crate::diagnostics::Locale;
use crate::diagnostics::catalogue::labels::{self, CONSTRUCTS, ROLES};
use crate::diagnostics::render::printable;
use crate::lang::Study;
use crate::source::{Line, Source};
use crate::symbols::on_one_line;
use crate::syntax::Node;

const LONGEST_LABEL: usize = 60;

/// Nodes that only hold others.
const TRANSPARENT: &[&str] = &[
    "simple_statement",
    "expression_statement",
    "structure_statement",
    "call_statement",
    "empty_statement",
    "parenthesized",
    "arguments",
    "typed_names",
    "initializer",
    "step",
    "interpolation",
];

/// The root is first, and each node comes before those inside it.
pub struct Graph(pub Vec<Vertex>);

#[derive(serde::Serialize)]
pub struct Vertex {
    pub id: usize,
    pub label: String,
    /// What it is to its parent, where that needs saying.
    pub role: Option<&'static str>,
    pub line: Line,
    pub column: usize,
    /// Whether it is what a repair made of a line with an error.
    pub repaired: bool,
    pub children: Vec<usize>,
}

fn look_up(table: &[(&str, labels::Label)], kind: &str) -> Option<labels::Label> {
    table.iter().find(|(kinds, _)| kinds.split(' ').any(|it| it == kind)).map(|(_, label)| *label)
}

impl Graph {
    pub fn new(study: &Study, locale: Locale) -> Option<Graph> {
        let tree = study.tree.as_ref()?;
        let mut builder = Builder { source: &study.source, locale, vertices: Vec::new(), last_place: (0, 1, 1) };
        builder.add(tree.root(), None, "");
        Some(Graph(builder.vertices))
    }

    pub fn as_json(&self) -> String {
        serde_json::json!({ "root": 0, "nodes": self.0 }).to_string() + "\n"
    }

    pub fn as_dot(&self) -> String {
        // Graphviz reads entities inside a string too.
        let quoted =
            |text: &str| format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;"));
        let mut dot = String::from("digraph ast {\n    ordering=out;\n    node [shape=box, style=rounded];\n");
        for vertex in &self.0 {
            let colour = if vertex.repaired { ", color=red" } else { "" };
            dot += &format!("    n{} [label={}{colour}];\n", vertex.id, quoted(&vertex.label));
            for &child in &vertex.children {
                let role = self.0[child].role.map(|role| format!(" [label={}]", quoted(role)));
                dot += &format!("    n{} -> n{child}{};\n", vertex.id, role.unwrap_or_default());
            }
        }
        dot + "}\n"
    }
}

struct Builder<'s> {
    source: &'s Source,
    locale: Locale,
    vertices: Vec<Vertex>,
    /// The latest offset, with its line and column. Counting from there keeps a long line linear.
    last_place: (u32, Line, usize),
}

impl Builder<'_> {
    fn add(&mut self, node: Node, parent: Option<usize>, role: &str) {
        let is_bare_argument = node.kind() == "argument" && node.optional("name").is_none();
        if TRANSPARENT.contains(&node.kind()) || is_bare_argument || node.role() == "header" {
            let is_shown = |child: &Node| node.role() != "header" || child.role() != "name";
            return node
                .children()
                .filter(is_shown)
                .for_each(|child| self.add(child, parent, if role == "header" { child.role() } else { role }));
        }
        let (id, construct) = (self.vertices.len(), construct(node));
        let detail = construct.and_then(|_| detail(node));
        let words = match (construct, detail) {
            (Some(construct), Some(detail)) => format!("{} {}", construct.text(self.locale), self.spelling(detail)),
            (Some(construct), None) => construct.text(self.locale).to_owned(),
            (None, _) => self.spelling(node),
        };
        let (label, role) = (printable(&words), look_up(ROLES, role).map(|role| role.text(self.locale)));
        let (line, column) = self.locate(node.span().start);
        let repaired = node.is_damaged() && self.source.line(node.span().end) == line;
        self.vertices.push(Vertex { id, label, role, line, column, repaired, children: Vec::new() });
        parent.into_iter().for_each(|parent| self.vertices[parent].children.push(id));
        let is_shown = |child: &Node| construct.is_some() && detail.is_none_or(|detail| detail.id() != child.id());
        node.children().filter(is_shown).for_each(|child| self.add(child, Some(id), child.role()));
    }

    fn spelling(&self, node: Node) -> String {
        let text = shortened(self.source.slice(node.span()), LONGEST_LABEL);
        match node.kind() {
            // A repair made it up.
            _ if text.is_empty() => "?".to_owned(),
            "string" | "character" | "string_content" => text,
            _ => on_one_line(&text),
        }
    }

    fn locate(&mut self, offset: u32) -> (Line, usize) {
        let ((last, last_line, last_column), line) = (self.last_place, self.source.line(offset));
        let is_ahead = line == last_line && offset >= last;
        let column = if is_ahead {
            last_column + self.source.text[last as usize..offset as usize].chars().count()
        } else {
            self.source.column(offset)
        };
        self.last_place = (offset, line, column);
        (line, column)
    }
}

/// What has none is shown as it is written: a name, a literal or a type.
fn construct(node: Node) -> Option<labels::Label> {
    match node.kind() {
        "string" if node.children().all(|part| part.kind() != "interpolation") => None,
        "constant" if node.children().next().is_none() => None,
        "declaration" if node.starts_with("const") || node.starts_with("obsidiana") => Some(labels::CONSTANT),
        kind => look_up(CONSTRUCTS, kind),
    }
}

/// The name or the operator that goes in the label.
fn detail(node: Node) -> Option<Node> {
    let only_name = |node: Node<'_>| node.fields("name").count() == 1;
    let named = node.optional("header").unwrap_or(node);
    match node.kind() {
        "index_expression" | "slice_expression" | "print" => None,
        "memory_statement" => node.tokens().next(),
        _ if only_name(named) => named.optional("name"),
        "field_expression" => node.optional("field"),
        _ => node.optional("operator").or(node.optional("key")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lang::Language;

    #[test]
    fn every_kind_of_node_has_a_label_or_is_shown_as_written() {
        let as_written = "identifier variable integer float number temperature boolean truth character null this type_name type \
                          section end comment string_content wrapped_operator malformed_number";
        for language in Language::ALL {
            let grammar = language.grammar().language;
            let ids = (0..grammar.node_kind_count() as u16)
                .filter(|&id| grammar.node_kind_is_named(id) && grammar.node_kind_is_visible(id));
            for kind in ids.filter_map(|id| grammar.node_kind_for_id(id)) {
                let is_literal = as_written.split(' ').any(|it| it == kind)
                    || kind.ends_with("_type")
                    || kind.starts_with("unclosed_");
                assert!(is_literal || TRANSPARENT.contains(&kind) || look_up(CONSTRUCTS, kind).is_some(), "{kind}");
            }
        }
    }
}
