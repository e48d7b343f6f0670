//! Statements, and ways to walk them.

use std::rc::Rc;

use smallvec::{SmallVec, smallvec};

use super::analysis::faults::fault_line;
use super::builtin::Builtin;
use super::{Expr, ExprKind, Note, Op, Trivia, Type, VarId, Vars};
use crate::source::{Line, Span};

/// Statements in a scope of their own.
pub type Block = Vec<Stmt>;

/// Names a loop or a scope, for the `Break` and `Continue` inside it. Unique within a routine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label(pub u32);

#[derive(Clone, Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub line: Line,
    /// Empty for a statement that the compiler added.
    pub span: Span,
    pub trivia: Trivia,
}

#[derive(Clone, Debug)]
pub enum StmtKind {
    /// Only holds comments.
    Nothing,
    /// With no value, the variable is assigned on every path before it is read.
    Let(VarId, Option<Expr>),
    /// Evaluates the place's indices, then the value; then checks the indices and stores.
    Assign(Expr, Expr),
    /// Changes a place where it is, in the same order. Evaluating the value does not disturb the place.
    Modify(Expr, Change, Expr),
    Eval(Expr),
    /// Runs the first branch whose condition holds, or else the block.
    If(Vec<Branch>, Block),
    Switch(Switch),
    Loop(Loop),
    Count(Count),
    /// `Break` leaves it if it has a label.
    Scope(Option<Label>, Block),
    Break(Label),
    Continue(Label),
    Return(Option<Expr>),
    /// Counts a call of a recursive routine until the end of the block. Too many are a fault.
    Descend,
    /// Ends the program successfully.
    Halt,
    /// A fault at this statement's line.
    Fail(Failure),
}

#[derive(Clone, Debug)]
pub enum Failure {
    /// The function of this name has reached its end.
    NoResult(Rc<str>),
    /// What has this name is needed, and was left out because of an error.
    LeftOut(Rc<str>),
}

impl Failure {
    /// Its function in both runtimes, and the text that that takes.
    pub fn call(&self) -> (&'static str, &str) {
        match self {
            Failure::NoResult(name) => ("no_result", name),
            Failure::LeftOut(name) => ("left_out", name),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// Adds text to a text.
    Append,
    /// The same, at its start.
    Prepend,
    /// Adds an element to an array.
    Push,
    PushFront,
    /// Makes room in an empty array for this many, an `Int64` that is positive and small.
    Reserve,
    /// Adds all the elements of another array or set.
    Extend,
    Insert,
    /// The same, into a set of integers or characters that has no second name. Until it is
    /// [counted](super::builtin::COUNT_GATHERED), it may only be added to in this way, and searched.
    Gather,
    Remove,
    /// Takes the elements of another set out of a set.
    RemoveAll,
}

impl Change {
    /// Whether the value itself becomes an element.
    pub fn keeps_value(self) -> bool {
        matches!(self, Change::Push | Change::PushFront | Change::Insert | Change::Gather)
    }
}

#[derive(Clone, Debug)]
pub struct Branch {
    pub condition: Expr,
    pub body: Block,
}

/// Runs the first case that has a label equal to the subject.
/// Back ends see only those whose labels are distinct constants.
#[derive(Clone, Debug)]
pub struct Switch {
    pub subject: Expr,
    pub cases: Vec<Case>,
    pub otherwise: Block,
}

#[derive(Clone, Debug)]
pub struct Case {
    pub labels: Vec<Expr>,
    pub body: Block,
}

/// `init`, then `body` and `step` as long as `test` holds. `Continue` goes to `step`.
#[derive(Clone, Debug)]
pub struct Loop {
    pub label: Label,
    pub init: Block,
    pub test: Option<Expr>,
    pub body: Block,
    pub step: Block,
}

/// A loop whose variable goes from `from` to `to`, and which the body cannot disturb.
#[derive(Clone, Debug)]
pub struct Count {
    pub label: Label,
    pub var: VarId,
    pub from: Expr,
    pub to: Expr,
    pub includes_end: bool,
    pub step: i64,
    /// Whether `to` may be the last integer, so that the step after it would overflow.
    pub may_overflow: bool,
    pub body: Block,
}

/// Every pass asks for these at every statement, so they seldom allocate.
pub type Parts<T> = SmallVec<[T; 4]>;

/// Lists a statement's parts, by shared or by mutable reference.
macro_rules! parts {
    ($exprs:ident, $blocks:ident $(, $mut:tt)?) => {
        /// The expressions directly in this statement, in the order they are written.
        pub fn $exprs(&$($mut)? self) -> Parts<&$($mut)? Expr> {
            match &$($mut)? self.kind {
                StmtKind::Let(_, value) | StmtKind::Return(value) => value.into_iter().collect(),
                StmtKind::Assign(place, value) | StmtKind::Modify(place, _, value) => smallvec![place, value],
                StmtKind::Eval(value) => smallvec![value],
                StmtKind::If(branches, _) => branches.into_iter().map(|Branch { condition, .. }| condition).collect(),
                StmtKind::Switch(Switch { subject, cases, .. }) => {
                    [subject].into_iter().chain(cases.into_iter().flat_map(|Case { labels, .. }| labels)).collect()
                }
                StmtKind::Loop(Loop { test, .. }) => test.into_iter().collect(),
                StmtKind::Count(Count { from, to, .. }) => smallvec![from, to],
                _ => Parts::new(),
            }
        }

        /// The blocks directly in this statement.
        pub fn $blocks(&$($mut)? self) -> Parts<&$($mut)? Block> {
            match &$($mut)? self.kind {
                StmtKind::If(branches, otherwise) => {
                    branches.into_iter().map(|Branch { body, .. }| body).chain([otherwise]).collect()
                }
                StmtKind::Switch(Switch { cases, otherwise, .. }) => {
                    cases.into_iter().map(|Case { body, .. }| body).chain([otherwise]).collect()
                }
                StmtKind::Loop(Loop { init, body, step, .. }) => smallvec![init, body, step],
                StmtKind::Count(Count { body, .. }) | StmtKind::Scope(_, body) => smallvec![body],
                _ => Parts::new(),
            }
        }
    };
}

impl Stmt {
    pub fn new(line: Line, kind: StmtKind) -> Stmt {
        Stmt { kind, line, span: Span::default(), trivia: Trivia::default() }
    }

    /// `if condition { body }`
    pub fn when(condition: Expr, body: Block) -> Stmt {
        Stmt::new(condition.line, StmtKind::If(vec![Branch { condition, body }], Vec::new()))
    }

    /// A call of a builtin that takes and gives nothing.
    pub fn running(line: Line, builtin: &'static Builtin) -> Stmt {
        let kind = ExprKind::Op(Op::Builtin(builtin), Vec::new());
        Stmt::new(line, StmtKind::Eval(Expr { kind, ty: Type::Nothing, span: Span::default(), line }))
    }

    /// Only finds `place`, so that any fault in that comes before what follows.
    pub fn look_for(place: &Expr) -> Stmt {
        Stmt::new(place.line, StmtKind::Eval(place.clone()))
    }

    /// Leaves the loop unless `condition` holds.
    pub fn break_unless(condition: Expr, label: Label) -> Stmt {
        let leave = Stmt::new(condition.line, StmtKind::Break(label));
        Stmt::when(condition.negated(), vec![leave])
    }

    parts!(exprs, blocks);
    parts!(exprs_mut, blocks_mut, mut);

    /// Its trivia. With no code for a comment to stand beside, that goes above.
    pub fn comments(&self) -> Trivia {
        let mut trivia = self.trivia.clone();
        let alone = trivia.beside.take_if(|_| self.is_nothing());
        trivia.above.extend(alone.map(Note::Comment));
        trivia
    }

    /// The source line of what can fault in it, leaving out its blocks and the conditions after its first.
    pub fn fault_line(&self, vars: &Vars) -> Option<Line> {
        let exprs = self.exprs().into_iter().take(if matches!(self.kind, StmtKind::If(..)) { 1 } else { usize::MAX });
        let can_fail = matches!(
            &self.kind,
            StmtKind::Fail(_) | StmtKind::Descend | StmtKind::Count(Count { may_overflow: true, .. })
        );
        fault_line(exprs, vars).or(can_fail.then_some(self.line))
    }

    pub fn is_nothing(&self) -> bool {
        matches!(self.kind, StmtKind::Nothing)
    }

    pub fn is_loop(&self) -> bool {
        matches!(self.kind, StmtKind::Loop(_) | StmtKind::Count(_))
    }

    pub fn has_inner_loop(&self) -> bool {
        self.blocks().into_iter().flatten().any(|inner| inner.is_loop() || inner.has_inner_loop())
    }

    /// What a jump inside it may name.
    pub fn label(&self) -> Option<Label> {
        match self.kind {
            StmtKind::Loop(Loop { label, .. }) | StmtKind::Count(Count { label, .. }) => Some(label),
            StmtKind::Scope(label, _) => label,
            _ => None,
        }
    }

    /// The variable that this statement itself stores into, declarations aside.
    pub fn target(&self) -> Option<VarId> {
        self.place()?.root()
    }

    /// The place that it stores into.
    pub fn place(&self) -> Option<&Expr> {
        match &self.kind {
            StmtKind::Assign(place, _) | StmtKind::Modify(place, ..) => Some(place),
            _ => None,
        }
    }
}

/// Calls `action` on each statement of `block` and on all inside them, outermost first.
pub fn visit_stmts<'a>(block: &'a [Stmt], action: &mut impl FnMut(&'a Stmt)) {
    fn within<'a>(expr: &'a Expr, action: &mut impl FnMut(&'a Stmt)) {
        if let ExprKind::After(setup, _) = &expr.kind {
            visit_stmts(setup, action);
        }
        expr.operands().iter().for_each(|operand| within(operand, action));
    }
    for stmt in block {
        action(stmt);
        stmt.exprs().into_iter().for_each(|expr| within(expr, action));
        stmt.blocks().into_iter().for_each(|inner| visit_stmts(inner, action));
    }
}

/// Calls `action` on each variable that is declared in `block`, at any depth.
pub fn declarations(block: &[Stmt], action: &mut impl FnMut(VarId)) {
    visit_stmts(block, &mut |stmt| match &stmt.kind {
        StmtKind::Let(var, _) => action(*var),
        StmtKind::Count(count) => action(count.var),
        _ => {}
    });
}

/// Lets `rename` change each variable that `block` and the blocks inside it declare.
pub fn rename_declarations(block: &mut [Stmt], rename: &mut impl FnMut(&mut VarId)) {
    for stmt in block {
        if let StmtKind::Let(var, _) | StmtKind::Count(Count { var, .. }) = &mut stmt.kind {
            rename(var);
        }
        stmt.blocks_mut().into_iter().for_each(|inner| rename_declarations(inner, rename));
    }
}

/// Calls `action` on every expression in `block`, at any depth.
pub fn visit_exprs<'a>(block: &'a [Stmt], action: &mut impl FnMut(&'a Expr)) {
    for stmt in block {
        stmt.exprs().into_iter().for_each(|expr| expr.visit(action));
        stmt.blocks().into_iter().for_each(|inner| visit_exprs(inner, action));
    }
}

/// How large `block` is.
pub fn expression_count(block: &[Stmt]) -> usize {
    let mut count = 0;
    visit_exprs(block, &mut |_| count += 1);
    count
}

/// Like [`visit_exprs`], but each expression comes after those inside it.
pub fn visit_exprs_mut(block: &mut [Stmt], action: &mut impl FnMut(&mut Expr)) {
    for stmt in block {
        stmt.exprs_mut().into_iter().for_each(|expr| expr.visit_mut(action));
        stmt.blocks_mut().into_iter().for_each(|inner| visit_exprs_mut(inner, action));
    }
}
