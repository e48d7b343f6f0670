//! The state of one walk over the tree, and the little that lasts from one walk to the next.

use std::collections::{HashMap, HashSet};

use super::declarations::{Binding, Global};
use super::routines::Declared;
use super::types::Shape;
use crate::check::exits::Exits;
use crate::check::inference::{Inference, Site};
use crate::check::names::NameErrors;
use crate::check::nodes::unknown;
use crate::check::scopes::Scopes;
use crate::check::trivia::{Comments, Cursor};
use crate::diagnostics::{Diagnostic, Message, Phrase};
use crate::ir::{Alias, Expr, Naming, Routine, Type, VarId, Vars};
use crate::source::{Source, Span};
use crate::syntax::{Node, Tree};

pub struct Input<'t> {
    pub source: &'t Source,
    pub tree: &'t Tree,
    pub comments: Comments<'t>,
}

/// A routine's node, its parameters' types, and its result's if the caller decides that too.
pub type InstanceKey = (u32, Vec<Type>, Option<Type>);

#[derive(Default)]
pub struct Memory {
    pub inference: Inference,
    /// Numbers that tell instances of a routine apart, the same in every pass. The main program is 0.
    pub instances: HashMap<InstanceKey, u32>,
    /// Instances whose body leaves their result's element type to each caller.
    pub free_results: HashSet<InstanceKey>,
    /// For each `x => shulker` whose variable is used: its fields, and the first node to assign each.
    pub grown_fields: HashMap<u32, Vec<(String, u32)>>,
    /// A record gained a field in this pass, so all that was inferred from it is void.
    pub record_grew: bool,
}

impl Memory {
    /// Whether the pass that just ended was the last.
    pub fn finish_pass(&mut self, had_errors: bool) -> bool {
        if self.record_grew {
            *self = Memory { grown_fields: std::mem::take(&mut self.grown_fields), ..Memory::default() };
            return false;
        }
        self.inference.finish_pass(had_errors)
    }
}

pub struct Lowering<'a, 't> {
    pub input: &'a Input<'t>,
    pub memory: &'a mut Memory,
    pub diagnostics: Vec<Diagnostic>,
    pub names: NameErrors<'t>,

    pub vars: Vars,
    pub naming: Naming,
    pub aliases: Vec<Alias>,
    pub routines: Vec<Routine>,

    /// What routines see: the first global of each name.
    pub globals: HashMap<&'t str, Global<'t>>,
    pub declared_routines: HashMap<&'t str, Declared<'t>>,
    pub top_level_types: HashMap<&'t str, Node<'t>>,
    /// The meaning of each type declaration, or `None` while it is being worked out.
    pub shapes: HashMap<u32, Option<Shape>>,
    /// The variables of `x => shulker`, each with its declaration and the instance that it is in.
    pub growing: HashMap<VarId, Site>,

    pub frame: Frame<'t>,
    /// How many expressions, statements and types are being lowered, one inside another.
    pub depth: usize,
}

/// The state that belongs to one body: the main program's or a routine's.
#[derive(Default)]
pub struct Frame<'t> {
    pub instance: u32,
    /// The routine's result. The main program has none.
    pub result: Option<Type>,
    /// The call that this instance is for, to explain its errors.
    pub origin: Option<(Span, Phrase)>,
    pub variables: Scopes<Binding>,
    pub types: Scopes<Node<'t>>,
    pub exits: Exits,
    /// How many statements are being lowered, one inside another.
    pub nesting: usize,
    pub comments: Cursor,
}

impl<'a, 't> Lowering<'a, 't> {
    pub fn new(input: &'a Input<'t>, memory: &'a mut Memory) -> Lowering<'a, 't> {
        Lowering {
            input,
            memory,
            diagnostics: Vec::new(),
            names: NameErrors::new(
                input.source,
                input.tree,
                super::grammar(),
                &["declarator", "typed_name", "field_value"],
            ),
            vars: Vars::default(),
            naming: Naming::default(),
            aliases: Vec::new(),
            routines: Vec::new(),
            globals: HashMap::new(),
            declared_routines: HashMap::new(),
            top_level_types: HashMap::new(),
            shapes: HashMap::new(),
            growing: HashMap::new(),
            frame: Frame::default(),
            depth: 0,
        }
    }

    pub fn report(&mut self, mut diagnostic: Diagnostic) {
        if diagnostic.related.is_none() && diagnostic.is_error() {
            diagnostic.related = self.frame.origin.clone();
        }
        self.diagnostics.push(diagnostic);
    }

    /// Reports `message` at `node`, and gives the expression that stands for a wrong one.
    pub fn refuse(&mut self, node: Node, message: Message) -> Expr {
        self.report(message.at(node.span()));
        unknown(node)
    }

    pub fn site(&self, node: Node) -> Site {
        Site { instance: self.frame.instance, node: node.id() }
    }

    pub fn resolve(&mut self, ty: &Type) -> Type {
        self.memory.inference.resolve(ty)
    }

    pub fn in_scope<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        self.frame.variables.enter();
        self.frame.types.enter();
        let lowered = lower(self);
        self.frame.variables.leave();
        self.frame.types.leave();
        lowered
    }

    pub fn nested<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        self.depth += 1;
        let lowered = lower(self);
        self.depth -= 1;
        lowered
    }
}
