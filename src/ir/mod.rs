//! The typed, structured program that every front end produces and every back end reads.
//!
//! Nothing here knows which language a program was in. Operands are evaluated left to right, and
//! every value but a handle is copied when it is stored; [`rewrite`] finds where that can be done cheaply.

pub mod analysis;
pub mod builtin;
mod expr;
mod naming;
mod notation;
mod op;
pub mod rewrite;
mod stmt;
mod types;

use std::ops::{Index, IndexMut};

use crate::source::{Line, Span};
pub use expr::{Expr, ExprKind, Value};
pub use naming::Naming;
pub use notation::{FloatLayout, Notation};
pub use op::{Access, Comparison, Op, Scale, TemperatureOp};
pub use stmt::{
    Block, Branch, Case, Change, Count, Failure, Label, Loop, Parts, Stmt, StmtKind, Switch, declarations,
    expression_count, rename_declarations, visit_exprs, visit_exprs_mut, visit_stmts,
};
pub use types::{BoxId, CellId, Field, OpenId, Record, RecordKind, Type};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VarId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RoutineId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AliasId(pub u32);

#[derive(Debug)]
pub struct Program {
    pub title: Option<String>,
    /// The comments above the title.
    pub preamble: Trivia,
    pub notation: &'static Notation,
    /// Whether, against the rule, storing an array shares it. The first rewrite makes that explicit, and clears this.
    pub shares_arrays: bool,
    /// Whether all its numbers are floats, of which the whole ones print as integers do, with no sign on a zero.
    pub has_only_floats: bool,
    pub naming: Naming,
    pub aliases: Vec<Alias>,
    /// What each kind of cell holds.
    pub cells: Vec<Type>,
    /// The kinds of cell whose cycles are [collected](builtin::COLLECT_CYCLES). Only tuning lists any.
    pub collected: Vec<CellId>,
    /// What each kind of box holds.
    pub boxes: Vec<Type>,
    pub vars: Vars,
    /// Indexed by [`RoutineId`]. Until it is rewritten, one may use the variables of the body that it was declared in.
    pub routines: Vec<Routine>,
    /// Routines that take any element type and are never called, so that there is no code for them.
    pub uninstantiated: Vec<String>,
    pub main: Block,
    /// Runs when the program ends, however it ends.
    pub epilogue: Option<RoutineId>,
}

impl Program {
    /// An empty one, whose arrays are values.
    pub fn new(notation: &'static Notation) -> Program {
        Program {
            title: None,
            preamble: Trivia::default(),
            notation,
            shares_arrays: false,
            has_only_floats: false,
            naming: Naming::default(),
            aliases: Vec::new(),
            cells: Vec::new(),
            collected: Vec::new(),
            boxes: Vec::new(),
            vars: Vars::default(),
            routines: Vec::new(),
            uninstantiated: Vec::new(),
            main: Block::new(),
            epilogue: None,
        }
    }

    pub fn routine(&self, id: RoutineId) -> &Routine {
        &self.routines[id.0 as usize]
    }

    pub fn cell(&self, id: CellId) -> &Type {
        &self.cells[id.0 as usize]
    }

    pub fn routine_ids(&self) -> impl Iterator<Item = RoutineId> + use<> {
        (0..self.routines.len() as u32).map(RoutineId)
    }

    pub fn routines_in_source_order(&self) -> Vec<RoutineId> {
        let mut ids: Vec<RoutineId> = self.routine_ids().collect();
        ids.sort_by_key(|&id| self.routine(id).line);
        ids
    }

    /// Each routine's, for a rewrite that looks at calls while it changes the bodies.
    pub fn parameter_lists(&self) -> Vec<Vec<VarId>> {
        self.routines.iter().map(|routine| routine.params.clone()).collect()
    }

    /// How many places call each routine.
    pub fn call_counts(&self) -> Vec<usize> {
        let mut calls = vec![0; self.routines.len()];
        for body in self.bodies() {
            visit_exprs(body, &mut |expr| {
                if let ExprKind::Call(callee, _) = expr.kind {
                    calls[callee.0 as usize] += 1;
                }
            });
        }
        calls
    }

    pub fn bodies(&self) -> impl Iterator<Item = &Block> {
        self.routines.iter().map(|routine| &routine.body).chain([&self.main])
    }

    pub fn for_each_body(&mut self, mut action: impl FnMut(&mut Block, &mut Vars)) {
        for body in self.routines.iter_mut().map(|routine| &mut routine.body).chain([&mut self.main]) {
            action(body, &mut self.vars);
        }
    }

    /// Nothing that is kept may call the others.
    pub fn retain_routines(&mut self, is_kept: &[bool]) {
        let mut count = 0;
        let new_ids = Vec::from_iter(is_kept.iter().map(|&is_kept| {
            count += u32::from(is_kept);
            RoutineId(count - u32::from(is_kept))
        }));
        let mut verdicts = is_kept.iter();
        self.routines.retain(|_| verdicts.next() == Some(&true));
        self.epilogue = self.epilogue.map(|id| new_ids[id.0 as usize]);
        self.for_each_body(|body, _| {
            visit_exprs_mut(body, &mut |expr| {
                if let ExprKind::Call(callee, _) = &mut expr.kind {
                    *callee = new_ids[callee.0 as usize];
                }
            })
        });
    }

    /// For a reader at the other end of a pipe, who would otherwise wait for a buffer to fill.
    pub fn show_output_at_once(&mut self) {
        self.main.insert(0, Stmt::running(0, &builtin::SHOW_AT_ONCE));
    }

    /// Whether it has a statement that writes to standard output.
    pub fn prints(&self) -> bool {
        let mut found = false;
        let prints = |expr: &Expr| {
            matches!(expr.op(), Some(Op::Print | Op::Write))
                || (expr.op() == Some(&Op::ReadLine) && !expr.operands().is_empty())
        };
        self.bodies().for_each(|body| visit_exprs(body, &mut |expr| found |= prints(expr)));
        found
    }
}

/// A second name for a type.
#[derive(Debug)]
pub struct Alias {
    pub name: String,
    pub ty: Type,
    pub trivia: Trivia,
}

#[derive(Clone, Debug)]
pub struct Routine {
    /// The instances of a routine that takes any element type share it.
    pub name: String,
    pub params: Vec<VarId>,
    /// [`Type::Nothing`] for a procedure.
    pub result: Type,
    pub result_alias: Option<AliasId>,
    pub body: Block,
    pub line: Line,
    pub trivia: Trivia,
    /// It was written by the compiler, and its faults are at the line of the [`Op::OnBehalf`] around each call.
    pub blames_caller: bool,
    /// It was written by the compiler, and only boxes or unboxes each element of an array.
    pub converts_elements: bool,
    pub membership: Option<Membership>,
    pub inlining: Inlining,
}

/// What the target's compiler is told to do with the calls of a routine. Only tuning tells it anything.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inlining {
    Free,
    Always,
    Never,
}

/// How a routine belongs to the record in a kind of cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Membership {
    Constructor(CellId),
    /// Its first parameter is a pointer that is not null.
    ByPointer(CellId),
    /// Its first parameter is the record itself, borrowed or lent.
    Direct(CellId),
}

impl Membership {
    pub fn cell(self) -> CellId {
        let (Membership::Constructor(cell) | Membership::ByPointer(cell) | Membership::Direct(cell)) = self;
        cell
    }
}

impl Routine {
    /// The parameter that a [direct](Membership::Direct) method is called on.
    pub fn receiver(&self) -> Option<VarId> {
        self.params.first().copied().filter(|_| matches!(self.membership, Some(Membership::Direct(_))))
    }

    /// With no parameters and no body yet.
    pub fn new(name: &str, result: Type, line: Line) -> Routine {
        Routine {
            name: name.to_owned(),
            params: Vec::new(),
            result,
            result_alias: None,
            body: Block::new(),
            line,
            trivia: Trivia::default(),
            blames_caller: false,
            converts_elements: false,
            membership: None,
            inlining: Inlining::Free,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Var {
    pub name: String,
    pub ty: Type,
    /// The name under which its type was written.
    pub alias: Option<AliasId>,
    pub storage: Storage,
    /// If it is [borrowed](Storage::Borrowed) and no parameter: the variable that owns its value meanwhile.
    pub lender: Option<VarId>,
    /// Declared as a constant. Its value may still be known only at run time.
    pub is_read_only: bool,
    /// Where it is declared, if that is the top level or the main block: `--vars` lists these.
    pub top_level: Option<Span>,
    /// Made by the compiler, so `name` is only a hint.
    pub is_temporary: bool,
    /// An error took its initial value away. Its declaration stores a default, which is never read.
    pub is_left_out: bool,
    /// The comments of a declaration that left its place in the code.
    pub trivia: Trivia,
}

#[derive(Clone, Debug)]
pub enum Storage {
    Local,
    /// A parameter or a local that is only read, so that what it is given needs no copy.
    Borrowed,
    /// A parameter that is its argument's place. Nothing else reaches that place during the call.
    Lent(Access),
    /// A parameter that, if the routine changes it, is stored back into each argument that is an [`Op::Lend`].
    /// Back ends never see one.
    CopiedBack,
    /// A parameter that is its argument's place, whatever else reaches that. Each argument is an [`Op::Lend`].
    /// Back ends never see one.
    Aliased,
    /// Lives as long as the program, and starts with this constant value.
    Global(Expr),
    /// Known at compile time: how it is written, and its value if that is a single one.
    Constant(Expr, Option<Value>),
}

impl Var {
    pub fn new(name: &str, ty: Type) -> Var {
        Var {
            name: name.to_owned(),
            ty,
            alias: None,
            storage: Storage::Local,
            lender: None,
            is_read_only: false,
            top_level: None,
            is_temporary: false,
            is_left_out: false,
            trivia: Trivia::default(),
        }
    }

    pub fn is_lent(&self) -> bool {
        matches!(self.storage, Storage::Lent(_))
    }

    pub fn is_global(&self) -> bool {
        matches!(self.storage, Storage::Global(_))
    }

    /// The value of a constant, or the one that a global starts with.
    pub fn initial_value(&self) -> Option<&Expr> {
        match &self.storage {
            Storage::Global(value) | Storage::Constant(value, _) => Some(value),
            _ => None,
        }
    }

    pub fn constant(&self) -> Option<&Expr> {
        match &self.storage {
            Storage::Constant(value, _) => Some(value),
            _ => None,
        }
    }
}

#[derive(Debug, Default)]
pub struct Vars(Vec<Var>);

impl Vars {
    pub fn add(&mut self, var: Var) -> VarId {
        self.0.push(var);
        VarId(self.0.len() as u32 - 1)
    }

    pub fn iter(&self) -> impl Iterator<Item = (VarId, &Var)> {
        (0..).map(VarId).zip(&self.0)
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = (VarId, &mut Var)> {
        (0..).map(VarId).zip(&mut self.0)
    }

    /// Moves `expr` into a new temporary, declared at the end of `setup`, and leaves a read of it.
    pub fn spill(&mut self, expr: &mut Expr, hint: &str, setup: &mut Block) {
        let var = self.add(Var { is_temporary: true, ..Var::new(hint, expr.ty.clone()) });
        let read = expr.with(ExprKind::Var(var), expr.ty.clone());
        let value = std::mem::replace(expr, read);
        setup.push(Stmt::new(value.line, StmtKind::Let(var, Some(value))));
    }

    /// A read of `value`, which is put in a new temporary.
    pub fn hold(&mut self, mut value: Expr, hint: &str, setup: &mut Block) -> Expr {
        self.spill(&mut value, hint, setup);
        value
    }

    /// Evaluates the indices of `place` into temporaries.
    pub fn spill_indices(&mut self, place: &mut Expr, setup: &mut Block) {
        self.spill_each_index(place.indices_mut(), setup);
    }

    /// Their checks stay with their place.
    pub fn spill_each_index(&mut self, indices: Vec<&mut Expr>, setup: &mut Block) {
        for index in indices.into_iter().map(Expr::unchecked_index).filter(|index| index.literal().is_none()) {
            self.spill(index, if index.ty.cell().is_some() { "target" } else { "index" }, setup);
        }
    }

    /// Makes `place` name the same thing before and after a store into it, with no effect repeated.
    pub fn make_reusable(&mut self, place: &mut Expr, setup: &mut Block) {
        let Some(root) = place.root() else { return };
        if place.indices().iter().any(|index| !index.is_repeatable() || index.mentions(root)) {
            self.spill_indices(place, setup);
        }
    }
}

impl Index<VarId> for Vars {
    type Output = Var;

    fn index(&self, id: VarId) -> &Var {
        &self.0[id.0 as usize]
    }
}

impl IndexMut<VarId> for Vars {
    fn index_mut(&mut self, id: VarId) -> &mut Var {
        &mut self.0[id.0 as usize]
    }
}

/// The comments and blank lines around a statement or declaration.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Trivia {
    pub above: Vec<Note>,
    /// A comment at the end of its line.
    pub beside: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Note {
    Blank,
    /// One line of a comment, without its markers.
    Comment(String),
}

impl Trivia {
    pub fn has_comments(&self) -> bool {
        self.beside.is_some() || self.above.iter().any(|note| *note != Note::Blank)
    }

    /// Puts all of `earlier` above what is here.
    pub fn prepend(&mut self, earlier: Trivia) {
        let mut above = earlier.above;
        if self.beside.is_none() {
            self.beside = earlier.beside;
        } else {
            above.extend(earlier.beside.map(Note::Comment));
        }
        above.append(&mut self.above);
        self.above = above;
    }
}
