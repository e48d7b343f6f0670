//! Which statement each error belongs to.

use crate::ir::{Stmt, visit_stmts};
use crate::source::{Line, Source, Span};
use crate::syntax::Tree;

/// In source order.
pub struct Mistakes(Vec<Mistake>);

struct Mistake {
    span: Span,
    line: Line,
    /// Where the innermost block around it starts.
    block_start: Option<u32>,
}

impl Mistakes {
    /// The places of `errors`, and those where the syntax was repaired.
    pub fn new(source: &Source, tree: &Tree, errors: impl Iterator<Item = Span>) -> Mistakes {
        let mut spans: Vec<Span> = errors.chain(tree.edits().iter().copied()).collect();
        spans.sort();
        let mut blocks = tree.nodes().filter(|node| node.kind() == "block").map(|block| block.span()).peekable();
        let mut open: Vec<Span> = Vec::new();
        let place = |span: Span| {
            open.extend(std::iter::from_fn(|| blocks.next_if(|block| block.start < span.start)));
            while open.pop_if(|block| block.end <= span.start).is_some() {}
            Mistake { span, line: source.line(span.start), block_start: open.last().map(|block| block.start) }
        };
        Mistakes(spans.into_iter().map(place).collect())
    }

    /// The line of a mistake that is in `stmt`, and not in a block or a statement inside it.
    pub fn own_line(&self, stmt: &Stmt) -> Option<Line> {
        let from_start = &self.0[self.0.partition_point(|mistake| mistake.span.start < stmt.span.start)..];
        let is_own = |mistake: &&Mistake| {
            let mut is_deeper = mistake.block_start.is_some_and(|start| start >= stmt.span.start);
            for block in stmt.blocks().into_iter().filter(|_| !is_deeper).collect::<Vec<_>>() {
                visit_stmts(block, &mut |inner| is_deeper |= holds(inner.span, mistake.span));
            }
            !is_deeper && holds(stmt.span, mistake.span)
        };
        from_start.iter().take_while(|mistake| mistake.span.start <= stmt.span.end).find(is_own).map(|found| found.line)
    }

    /// The line of the last mistake up to `line`, or else of the first.
    pub fn nearest(&self, line: Line) -> Line {
        let after = self.0.partition_point(|mistake| mistake.line <= line);
        self.0.get(after.saturating_sub(1)).map_or(line, |mistake| mistake.line)
    }

    /// The line of the first mistake from `line` on.
    pub fn first_from(&self, line: Line) -> Line {
        self.0.get(self.0.partition_point(|mistake| mistake.line < line)).map_or(line, |mistake| mistake.line)
    }
}

/// What is missing at the end of a statement is its mistake too.
fn holds(statement: Span, mistake: Span) -> bool {
    let is_at_end = mistake.start == statement.end && mistake.end == statement.end;
    statement != Span::default() && (statement.range().contains(&(mistake.start as usize)) || is_at_end)
}
