//! The syntax tree as front ends see it.
//!
//! It is tree-sitter's tree copied into flat vectors. That puts spans back in the user's text after
//! repairs, sets comments aside, and makes the several walks of type inference cheap.

use std::ops::Range;

use super::MAX_DEPTH;
use super::patch::Patched;
use crate::source::{Line, Source, Span};

pub struct Tree {
    /// A node's descendants come right after it.
    nodes: Vec<Entry>,
    /// The nodes that may stand anywhere: comments.
    extras: Vec<Entry>,
    kinds: Vec<String>,
    fields: Vec<String>,
    /// The text that was parsed, repairs included.
    text: String,
    damage: Damage,
}

/// What repairs did to a program.
#[derive(Default)]
pub struct Damage {
    /// The whole lines that were changed, in order.
    pub lines: Vec<Span>,
    /// Whether a block or the head of one was added or dropped.
    pub to_blocks: bool,
    /// Exactly what was changed.
    pub edits: Vec<Span>,
}

struct Entry {
    kind: u16,
    field: u16,
    is_named: bool,
    span: Span,
    line: Line,
    text: Range<u32>,
    /// The index after this node's last descendant.
    end: u32,
}

impl Tree {
    /// Fails with the place where the tree gets deeper than [`MAX_DEPTH`].
    pub(super) fn copy(
        parsed: &tree_sitter::Tree,
        text: Patched,
        damage: Damage,
        source: &Source,
    ) -> Result<Tree, Span> {
        let (mut nodes, mut extras) = (Vec::<Entry>::with_capacity(parsed.root_node().descendant_count()), Vec::new());
        let (mut ancestors, mut line) = (Vec::new(), 1);
        let mut cursor = parsed.walk();
        'walk: loop {
            let node = cursor.node();
            let bytes = node.byte_range();
            let span = Span::new(text.original(bytes.clone()));
            line = source.line_near(span.start, line);
            if ancestors.len() > MAX_DEPTH {
                return Err(span);
            }
            let entry = Entry {
                kind: node.kind_id(),
                field: cursor.field_id().map_or(0, |id| id.get()),
                is_named: node.is_named(),
                span,
                line,
                text: bytes.start as u32..bytes.end as u32,
                end: nodes.len() as u32 + 1,
            };
            if node.is_extra() { &mut extras } else { &mut nodes }.push(entry);
            if cursor.goto_first_child() {
                ancestors.push(nodes.len() - 1);
                continue;
            }
            while !cursor.goto_next_sibling() {
                let Some(parent) = ancestors.pop() else { break 'walk };
                cursor.goto_parent();
                nodes[parent].end = nodes.len() as u32;
            }
        }

        let language = parsed.language();
        let kinds = (0..language.node_kind_count() as u16).map(|id| language.node_kind_for_id(id));
        let fields = (0..=language.field_count() as u16).map(|id| language.field_name_for_id(id));
        let owned = |name: Option<&str>| name.unwrap_or_default().to_owned();
        let (kinds, fields) = (kinds.map(owned).collect(), fields.map(owned).collect());
        Ok(Tree { nodes, extras, kinds, fields, text: text.text, damage })
    }

    pub fn root(&self) -> Node<'_> {
        Node { tree: self, index: 0 }
    }

    /// Every node but the comments, in source order.
    pub fn nodes(&self) -> impl Iterator<Item = Node<'_>> {
        self.root().descendants()
    }

    /// The kind and place of each comment.
    pub fn extras(&self) -> impl Iterator<Item = (&str, Span)> {
        self.extras.iter().map(|entry| (self.kinds[entry.kind as usize].as_str(), entry.span))
    }

    /// The lines that were repaired. What the tree says there is a guess.
    pub fn damaged(&self) -> &[Span] {
        &self.damage.lines
    }

    /// Whether a repair changed something in `span` itself, and not just on its lines.
    pub fn is_edited(&self, span: Span) -> bool {
        self.is_damaged(span) && self.damage.edits.iter().any(|edit| edit.start <= span.end && span.start <= edit.end)
    }

    pub fn edits(&self) -> &[Span] {
        &self.damage.edits
    }

    /// Whether a repair may have put statements in another block than their author meant.
    pub fn blocks_are_doubtful(&self) -> bool {
        self.damage.to_blocks
    }

    pub fn is_damaged(&self, span: Span) -> bool {
        let after = self.damage.lines.partition_point(|damaged| damaged.end < span.start);
        self.damage.lines.get(after).is_some_and(|damaged| damaged.start <= span.end)
    }
}

#[derive(Clone, Copy)]
pub struct Node<'t> {
    tree: &'t Tree,
    index: u32,
}

impl<'t> Node<'t> {
    fn entry(self) -> &'t Entry {
        &self.tree.nodes[self.index as usize]
    }

    /// Unique in the tree, and growing in source order.
    pub fn id(self) -> u32 {
        self.index
    }

    /// The grammar's rule, or a token's canonical spelling.
    pub fn kind(self) -> &'t str {
        &self.tree.kinds[self.entry().kind as usize]
    }

    pub fn span(self) -> Span {
        self.entry().span
    }

    pub fn line(self) -> Line {
        self.entry().line
    }

    pub fn text(self) -> &'t str {
        let Range { start, end } = self.entry().text;
        &self.tree.text[start as usize..end as usize]
    }

    pub fn is_damaged(self) -> bool {
        self.tree.is_damaged(self.span())
    }

    /// Whether it is a rule of the grammar, and not a keyword or a sign.
    pub fn is_rule(self) -> bool {
        self.entry().is_named
    }

    /// The field that it is of its parent, or nothing.
    pub fn role(self) -> &'t str {
        &self.tree.fields[self.entry().field as usize]
    }

    /// This node and all inside it, in source order.
    pub fn descendants(self) -> impl Iterator<Item = Node<'t>> {
        (self.index..self.entry().end).map(move |index| Node { index, ..self })
    }

    /// All children, punctuation and keywords included.
    pub fn tokens(self) -> impl Iterator<Item = Node<'t>> {
        let within = move |index: u32| (index < self.entry().end).then_some(Node { index, ..self });
        std::iter::successors(within(self.index + 1), move |child| within(child.entry().end))
    }

    /// The children that are rules of the grammar.
    pub fn children(self) -> impl Iterator<Item = Node<'t>> {
        self.tokens().filter(|child| child.is_rule())
    }

    pub fn fields(self, name: &'static str) -> impl Iterator<Item = Node<'t>> {
        self.tokens().filter(move |child| child.role() == name)
    }

    pub fn optional(self, name: &'static str) -> Option<Node<'t>> {
        self.fields(name).next()
    }

    /// A field that the grammar requires.
    pub fn field(self, name: &'static str) -> Node<'t> {
        self.optional(name).unwrap_or_else(|| panic!("the grammar gives every {} a {name}", self.kind()))
    }

    pub fn starts_with(self, token: &str) -> bool {
        self.tokens().next().is_some_and(|first| first.kind() == token)
    }
}
