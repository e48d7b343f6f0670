//! The state of the walk over the tree, and its top level.

use std::collections::HashMap;

use super::NOTATION;
use super::routines::Signature;
use super::types::{Struct, Ty};
use super::variables::Binding;
use crate::check::exits::Exits;
use crate::check::names::NameErrors;
use crate::check::nodes::unknown;
use crate::check::scopes::Scopes;
use crate::check::trivia::{Comments, Cursor};
use crate::diagnostics::catalogue::{errors, hints};
use crate::diagnostics::{Diagnostic, Message, Phrase};
use crate::ir::analysis::flow;
use crate::ir::{Alias, Block, Expr, Program, Routine, RoutineId, Vars};
use crate::source::Source;
use crate::syntax::{Node, Tree};

pub struct Lowering<'t> {
    pub source: &'t Source,
    pub tree: &'t Tree,
    pub comments: Comments<'t>,
    pub names: NameErrors<'t>,
    diagnostics: Vec<Diagnostic>,

    pub vars: Vars,
    /// One for each of `structs`.
    pub aliases: Vec<Alias>,
    /// One for each of `signatures`, and then the `searches`.
    pub routines: Vec<Routine>,

    pub structs: Vec<Struct<'t>>,
    pub signatures: Vec<Signature<'t>>,
    /// These three are by [`key`].
    pub struct_numbers: HashMap<String, usize>,
    pub routine_ids: HashMap<String, RoutineId>,
    pub globals: HashMap<String, Binding<'t>>,
    /// The routines written for `find`, by the types of its receiver and its argument.
    pub searches: HashMap<(Ty, Ty), RoutineId>,

    pub frame: Frame<'t>,
}

/// The state that belongs to one body: the top level's or a routine's.
#[derive(Default)]
pub struct Frame<'t> {
    /// The routine's result. The top level has none.
    pub result: Option<Ty>,
    /// Whether a global can be used before its declaration.
    pub sees_all_globals: bool,
    pub variables: Scopes<Binding<'t>>,
    pub exits: Exits,
    /// How many statements are being lowered, one inside another.
    pub nesting: usize,
    pub comments: Cursor,
}

/// An expression, and what the IR does not tell of it.
pub struct Typed {
    pub expr: Expr,
    pub ty: Ty,
    /// It is an `int` or a `char`, or arithmetic on nothing else, so that it can be stored in an `int`.
    pub is_formula: bool,
}

impl Typed {
    pub fn new(expr: Expr, ty: Ty) -> Typed {
        Typed { expr, is_formula: matches!(ty, Ty::Int | Ty::Char), ty }
    }

    pub fn wrong(node: Node) -> Typed {
        Typed::new(unknown(node), Ty::Unknown)
    }
}

/// What tells one name from another. A letter outside ASCII is an error, and then does not count.
pub fn key(name: Node) -> String {
    name.text().chars().filter(char::is_ascii).map(|letter| letter.to_ascii_lowercase()).collect()
}

impl<'t> Lowering<'t> {
    pub fn new(source: &'t Source, tree: &'t Tree) -> Lowering<'t> {
        let declarations = ["declaration", "list_declaration", "parameter", "field_declaration"];
        Lowering {
            source,
            tree,
            comments: Comments::new(source, tree),
            names: NameErrors::new(source, tree, super::grammar(), &declarations),
            diagnostics: Vec::new(),
            vars: Vars::default(),
            aliases: Vec::new(),
            routines: Vec::new(),
            structs: Vec::new(),
            signatures: Vec::new(),
            struct_numbers: HashMap::new(),
            routine_ids: HashMap::new(),
            globals: HashMap::new(),
            searches: HashMap::new(),
            frame: Frame::default(),
        }
    }

    pub fn program(mut self) -> (Program, Vec<Diagnostic>) {
        let root = self.tree.root();
        self.declare_structs();
        root.children().for_each(|item| self.declare_routine_or_global(item));

        let first_item = root.children().next().map_or(0, |item| item.span().start);
        let preamble = self.comments.preamble(&mut self.frame.comments, first_item);
        let (mut main, mut start, mut first_start) = (Block::new(), Block::new(), None);
        for item in root.children() {
            match item.kind() {
                "routine" => self.routine(item),
                "start" => {
                    let mut call = Block::new();
                    self.frame.sees_all_globals = true;
                    self.statement(item, &mut call);
                    self.frame.sees_all_globals = false;
                    match first_start {
                        None => (start, first_start) = (call, Some(item.span())),
                        Some(first) => {
                            self.report(errors::second_start().at(item.span()).with_related(first, hints::first_here()))
                        }
                    }
                }
                _ => self.statement(item, &mut main),
            }
        }
        main.append(&mut start);
        main.extend(self.comments.closing(&mut self.frame.comments, self.source.text.len() as u32));
        self.prune(&mut main);

        let program = Program {
            title: None,
            preamble,
            notation: &NOTATION,
            shares_arrays: true,
            aliases: self.aliases,
            vars: self.vars,
            routines: self.routines,
            uninstantiated: Vec::new(),
            main,
            epilogue: None,
        };
        (program, self.diagnostics)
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
    pub fn refuse(&mut self, node: Node, message: Message, help: impl Into<Option<Phrase>>) -> Typed {
        self.report(message.at(node.span()).with_help(help));
        Typed::wrong(node)
    }

    pub fn report_unknown(&mut self, name: Node, message: Message, help: Option<Phrase>) {
        self.diagnostics.extend(self.names.unknown(name, message, help));
    }

    pub fn report_duplicate(&mut self, name: Node, earlier: Node) {
        self.diagnostics.extend(self.names.duplicate(name, earlier.span()));
    }

    pub fn in_scope<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        self.frame.variables.enter();
        let lowered = lower(self);
        self.frame.variables.leave();
        lowered
    }
}
