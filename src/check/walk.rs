//! What any front end keeps while it walks the tree, and the statements that all languages walk alike.

use std::collections::HashMap;

use super::exits::{Exit, Exits};
use super::names::NameErrors;
use super::nodes::unknown;
use super::trivia::{Comments, Cursor, attach};
use crate::diagnostics::catalogue::{errors, hints};
use crate::diagnostics::{Diagnostic, Message, Phrase};
use crate::ir::analysis::constants::evaluate;
use crate::ir::analysis::faults::fault_line;
use crate::ir::analysis::flow;
use crate::ir::{
    Alias, Block, Branch, Expr, ExprKind, Label, Loop, Naming, Notation, Program, Routine, RoutineId, Stmt, StmtKind,
    Trivia, Type, Value, Vars,
};
use crate::source::Source;
use crate::syntax::{Grammar, MAX_STATEMENT_DEPTH, Node, Tree};

pub struct Walk<'t> {
    pub source: &'t Source,
    pub tree: &'t Tree,
    pub names: NameErrors<'t>,
    pub vars: Vars,
    pub naming: Naming,
    pub aliases: Vec<Alias>,
    pub cells: Vec<Type>,
    pub routines: Vec<Routine>,
    pub exits: Exits,
    pub(super) helpers: HashMap<(String, Vec<Type>), RoutineId>,
    comments: Comments<'t>,
    cursor: Cursor,
    diagnostics: Vec<Diagnostic>,
    /// How many statements are being lowered, one inside another.
    nesting: usize,
}

impl<'t> Walk<'t> {
    /// `declarations` are the kinds of node whose `name` is declared there.
    pub fn new(source: &'t Source, tree: &'t Tree, grammar: Grammar, declarations: &[&str]) -> Walk<'t> {
        Walk {
            source,
            tree,
            names: NameErrors::new(source, tree, grammar, declarations),
            vars: Vars::default(),
            naming: Naming::default(),
            aliases: Vec::new(),
            cells: Vec::new(),
            routines: Vec::new(),
            exits: Exits::default(),
            helpers: HashMap::new(),
            comments: Comments::new(source, tree),
            cursor: Cursor::default(),
            diagnostics: Vec::new(),
            nesting: 0,
        }
    }

    /// The comments at the top of the file. To be asked for first.
    pub fn preamble(&mut self) -> Trivia {
        let first_item = self.tree.root().children().next().map_or(0, |item| item.span().start);
        self.comments.preamble(&mut self.cursor, first_item)
    }

    /// The comments above, within and beside a declaration that leaves no statement.
    pub fn comments_around(&mut self, node: Node) -> Trivia {
        self.comments.around(&mut self.cursor, node.span())
    }

    /// The comments above and beside a routine. Those within it are for its own statements.
    pub fn comments_outside(&mut self, node: Node) -> Trivia {
        self.comments.outside(&mut self.cursor, node.span())
    }

    pub fn finish(
        mut self,
        notation: &'static Notation,
        preamble: Trivia,
        mut main: Block,
    ) -> (Program, Vec<Diagnostic>) {
        main.extend(self.comments.closing(&mut self.cursor, self.source.text.len() as u32));
        self.prune(&mut main);
        let Walk { vars, naming, aliases, cells, routines, diagnostics, .. } = self;
        (Program { preamble, naming, aliases, cells, vars, routines, main, ..Program::new(notation) }, diagnostics)
    }

    pub fn add_routine(&mut self, routine: Routine) -> RoutineId {
        self.routines.push(routine);
        RoutineId(self.routines.len() as u32 - 1)
    }

    /// Drops the code that can never run, with a warning. Says whether the end of `body` can be reached.
    pub fn prune(&mut self, body: &mut Block) -> bool {
        let flow = flow::prune(body);
        self.diagnostics.extend(flow.unreachable.into_iter().map(|span| errors::unreachable().at(span)));
        flow.reaches_end
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    /// Reports `message` at `node`, and gives what stands for a wrong expression.
    pub fn refuse(&mut self, node: Node, message: Message, help: impl Into<Option<Phrase>>) -> Expr {
        self.report(message.at(node.span()).with_help(help));
        unknown(node)
    }

    /// Reports that a statement is in the wrong place, unless a repair may have put it there.
    pub fn report_misplaced(&mut self, diagnostic: Diagnostic) {
        if !self.tree.blocks_are_doubtful() {
            self.report(diagnostic);
        }
    }

    pub fn report_unknown(&mut self, name: Node, message: Message, help: Option<Phrase>) {
        self.diagnostics.extend(self.names.unknown(name, message, help));
    }

    pub fn report_duplicate(&mut self, name: Node, earlier: Node) {
        let (word, other) = (name.text(), earlier.text());
        let help = (word != other && word.eq_ignore_ascii_case(other)).then(|| hints::same_but_for_case(word, other));
        self.diagnostics.extend(self.names.duplicate(name, earlier.span()).map(|error| error.with_help(help)));
    }

    /// Evaluates `value` for its effects, unless it could have none.
    pub fn discard(&self, value: Expr, out: &mut Block) {
        if let ExprKind::After(mut setup, value) = value.kind {
            out.append(&mut setup);
            return self.discard(*value, out);
        }
        let is_wrong = value.any(|part| matches!(part.kind, ExprKind::Wrong));
        if is_wrong || !value.is_repeatable() || fault_line([&value], &self.vars).is_some() {
            out.push(Stmt::new(value.line, StmtKind::Eval(value)));
        }
    }

    /// A jump to `target`, or the error that there is none.
    pub fn jump(&mut self, node: Node, target: Option<StmtKind>, error: Message) -> StmtKind {
        target.unwrap_or_else(|| {
            self.report_misplaced(error.at(node.span()));
            StmtKind::Nothing
        })
    }
}

/// A front end, as the shared statements need it. They expect the fields `condition`, `consequence`,
/// `alternative`, `initializer`, `step` and `body`.
pub trait FrontEnd<'t>: Sized {
    fn walk(&mut self) -> &mut Walk<'t>;

    fn in_scope<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T;

    /// Any statement, without its comments.
    fn clause(&mut self, node: Node<'t>, out: &mut Block);

    fn condition(&mut self, node: Node<'t>) -> Expr;

    /// Whether a statement leaves no code where it stands, and sees to its own comments.
    fn is_set_aside(&mut self, node: Node<'t>) -> bool;

    fn statement(&mut self, node: Node<'t>, out: &mut Block) {
        let walk = self.walk();
        if walk.nesting == MAX_STATEMENT_DEPTH {
            return walk.report(errors::nested_too_deep(MAX_STATEMENT_DEPTH).at(node.span()));
        }
        walk.nesting += 1;
        if node.kind() != "empty_statement" && !self.is_set_aside(node) {
            let (walk, first) = (self.walk(), out.len());
            let mut trivia = walk.comments.above(&mut walk.cursor, node.span().start);
            self.clause(node, out);
            let walk = self.walk();
            walk.comments.finish(&mut walk.cursor, node.span().end, &mut trivia);
            attach(trivia, node, out, first);
        }
        self.walk().nesting -= 1;
    }

    /// A block, or a single statement, in a scope of its own.
    fn block(&mut self, node: Node<'t>) -> Block {
        self.in_scope(|this| this.block_in_place(node))
    }

    fn block_in_place(&mut self, node: Node<'t>) -> Block {
        let mut block = Block::new();
        if node.kind() != "block" {
            self.statement(node, &mut block);
            return block;
        }
        node.children().for_each(|statement| self.statement(statement, &mut block));
        let walk = self.walk();
        block.extend(walk.comments.closing(&mut walk.cursor, node.span().end));
        block
    }

    /// Runs `lower` for the routine at `node`, at its place in the source. Gives the routine's comments too.
    fn in_routine<T>(&mut self, node: Node<'t>, lower: impl FnOnce(&mut Self) -> T) -> (Trivia, T) {
        (self.walk().comments_outside(node), self.apart(node, lower))
    }

    /// Runs `lower` for what is at `node`, at any time, in a scope of its own and apart from any loop.
    fn apart<T>(&mut self, node: Node<'t>, lower: impl FnOnce(&mut Self) -> T) -> T {
        let walk = self.walk();
        let outer = (std::mem::replace(&mut walk.cursor, Cursor(node.span().start)), std::mem::take(&mut walk.exits));
        let lowered = self.in_scope(lower);
        let walk = self.walk();
        (walk.cursor, walk.exits) = outer;
        lowered
    }

    fn with_exit<T>(&mut self, exit: Exit, lower: impl FnOnce(&mut Self) -> T) -> (Label, T) {
        let lowered = (self.walk().exits.enter(exit), lower(self));
        self.walk().exits.leave();
        lowered
    }

    fn if_statement(&mut self, mut node: Node<'t>) -> StmtKind {
        let mut branches = Vec::new();
        loop {
            let condition = self.condition(node.field("condition"));
            branches.push(Branch { condition, body: self.block(node.field("consequence")) });
            match node.optional("alternative") {
                Some(next) if next.kind() == "if_statement" => node = next,
                last => return StmtKind::If(branches, last.map(|last| self.block(last)).unwrap_or_default()),
            }
        }
    }

    /// `while` and `for`.
    fn loop_statement(&mut self, node: Node<'t>) -> StmtKind {
        self.in_scope(|this| {
            let (mut init, mut step) = (Block::new(), Block::new());
            node.fields("initializer").for_each(|clause| this.clause(clause, &mut init));
            let test = node.optional("condition").map(|test| this.condition(test));
            node.fields("step").for_each(|clause| this.clause(clause, &mut step));
            let (label, body) = this.with_exit(Exit::Loop, |this| this.block(node.field("body")));
            let test = test.filter(|test| !always_holds(test, &this.walk().vars));
            StmtKind::Loop(Loop { label, init, test, body, step })
        })
    }

    /// A loop with its test at the end, which goes on while the condition is `goes_on`.
    fn do_statement(&mut self, node: Node<'t>, goes_on: bool) -> StmtKind {
        let (label, body) = self.with_exit(Exit::Loop, |this| this.block(node.field("body")));
        let condition = self.condition(node.field("condition"));
        let test = if goes_on { condition } else { condition.negated() };
        let step = (!always_holds(&test, &self.walk().vars)).then(|| Stmt::break_unless(test, label));
        StmtKind::Loop(Loop { label, init: Block::new(), test: None, body, step: step.into_iter().collect() })
    }
}

/// Only a jump leaves a loop whose test does.
fn always_holds(test: &Expr, vars: &Vars) -> bool {
    evaluate(test, vars) == Some(Value::Bool(true))
}
