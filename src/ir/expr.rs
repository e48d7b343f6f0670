//! Expressions.

use std::rc::Rc;

use super::builtin::{AS_POSITION, WHOLE};
use super::{Access, Block, CellId, Op, RoutineId, Scale, Type, VarId};
use crate::source::{Line, Span};

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Type,
    pub span: Span,
    /// The line of its operator, which is the line of its fault.
    pub line: Line,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Literal(Value),
    /// What a variable of the type holds before anything is stored in it.
    Default,
    Var(VarId),
    /// The last read of a variable's value, which may take it instead of copying it.
    Move(VarId),
    Call(RoutineId, Vec<Expr>),
    Op(Op, Vec<Expr>),
    /// Runs statements, then gives a value: `x++`. Back ends never see one.
    After(Block, Box<Expr>),
    /// Stands for an expression that has an error. Back ends never see one.
    Wrong,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// Of either width.
    Int(i64),
    Float(f64),
    Bool(bool),
    Fate(Option<bool>),
    Char(char),
    Text(Rc<str>),
    Temperature(f64, Scale),
}

impl Value {
    pub fn ty(&self) -> Type {
        match self {
            Value::Int(_) => Type::Int64,
            Value::Float(_) => Type::Float,
            Value::Bool(_) => Type::Bool,
            Value::Fate(_) => Type::Fate,
            Value::Char(_) => Type::Char,
            Value::Text(_) => Type::Text,
            Value::Temperature(..) => Type::Temperature,
        }
    }

    /// The default of the types whose default is a literal.
    pub fn default_of(ty: &Type) -> Option<Value> {
        Some(match ty {
            Type::Int64 | Type::Int32 => Value::Int(0),
            Type::Float => Value::Float(0.0),
            Type::Bool => Value::Bool(false),
            Type::Fate => Value::Fate(None),
            Type::Char => Value::Char(' '),
            Type::Text => Value::Text("".into()),
            Type::Temperature => Value::Temperature(0.0, Scale::Celsius),
            _ => return None,
        })
    }
}

impl Expr {
    /// Another expression at the same place in the source.
    pub fn with(&self, kind: ExprKind, ty: Type) -> Expr {
        Expr { kind, ty, span: self.span, line: self.line }
    }

    /// A literal at the same place. An integer keeps this expression's width.
    pub fn with_value(&self, value: Value) -> Expr {
        let ty = if matches!(value, Value::Int(_)) && self.ty.is_integer() { self.ty.clone() } else { value.ty() };
        self.with(ExprKind::Literal(value), ty)
    }

    /// The default of `ty`, spelled as a literal or an empty collection where it is one.
    pub fn default_of(ty: &Type, span: Span, line: Line) -> Expr {
        let kind = match (Value::default_of(ty), ty) {
            (Some(value), _) => ExprKind::Literal(value),
            (_, Type::Array(_)) => ExprKind::Op(Op::Array, Vec::new()),
            (_, Type::Set(_)) => ExprKind::Op(Op::Set, Vec::new()),
            _ => ExprKind::Default,
        };
        Expr { kind, ty: ty.clone(), span, line }
    }

    /// This expression as the only operand of `op`.
    pub fn wrapped(self, op: Op, ty: Type) -> Expr {
        Expr { ty, span: self.span, line: self.line, kind: ExprKind::Op(op, vec![self]) }
    }

    /// An `Int32` as an `Int64`.
    pub fn widened(self) -> Expr {
        if self.literal().is_some() { Expr { ty: Type::Int64, ..self } } else { self.wrapped(Op::Convert, Type::Int64) }
    }

    /// The opposite of a condition, as simply as it can be put.
    pub fn negated(mut self) -> Expr {
        match &mut self.kind {
            ExprKind::Literal(Value::Bool(truth)) => *truth = !*truth,
            ExprKind::Op(Op::Not, operands) => return operands.remove(0),
            ExprKind::Op(Op::Compare(comparison), operands)
                if comparison.is_equality() || !matches!(operands[0].ty, Type::Float | Type::Temperature) =>
            {
                *comparison = comparison.opposite();
            }
            _ => return self.wrapped(Op::Not, Type::Bool),
        }
        self
    }

    /// Moves the expression out, for a caller that is about to put another in its place.
    pub fn take(&mut self) -> Expr {
        let hole = self.with(ExprKind::Wrong, Type::Unknown);
        std::mem::replace(self, hole)
    }

    pub fn op(&self) -> Option<&Op> {
        match &self.kind {
            ExprKind::Op(op, _) => Some(op),
            _ => None,
        }
    }

    pub fn var(&self) -> Option<VarId> {
        match self.kind {
            ExprKind::Var(var) | ExprKind::Move(var) => Some(var),
            _ => None,
        }
    }

    pub fn literal(&self) -> Option<&Value> {
        match &self.kind {
            ExprKind::Literal(value) => Some(value),
            _ => None,
        }
    }

    pub fn operands(&self) -> &[Expr] {
        match &self.kind {
            ExprKind::Call(_, operands) | ExprKind::Op(_, operands) => operands,
            ExprKind::After(_, value) => std::slice::from_ref(value),
            _ => &[],
        }
    }

    pub fn operands_mut(&mut self) -> &mut [Expr] {
        match &mut self.kind {
            ExprKind::Call(_, operands) | ExprKind::Op(_, operands) => operands,
            ExprKind::After(_, value) => std::slice::from_mut(value),
            _ => &mut [],
        }
    }

    /// It as it prints.
    pub fn shown(self) -> Expr {
        match self.literal() {
            Some(Value::Int(whole)) => self.with_value(Value::Text(whole.to_string().into())),
            Some(Value::Char(letter)) => self.with_value(Value::Text(letter.to_string().into())),
            _ if self.ty == Type::Text => self,
            _ => self.wrapped(Op::Show, Type::Text),
        }
    }

    /// Whether this takes a value out of a variable or a place, rather than copy it.
    pub fn is_handed_on(&self) -> bool {
        matches!(self.kind, ExprKind::Move(_) | ExprKind::Op(Op::Take, _))
    }

    /// The character that this text is made of, if it is sure to be just one.
    pub fn shown_char(&self) -> Option<Expr> {
        match (&self.kind, self.operands()) {
            (ExprKind::Literal(Value::Text(text)), _) => {
                text.parse().ok().map(|letter| self.with_value(Value::Char(letter)))
            }
            (ExprKind::Op(Op::Show, _), [letter]) if letter.ty == Type::Char => Some(letter.clone()),
            _ => None,
        }
    }

    /// Whether this picks an element, a character or a field out of its first operand. A shared array's are not in its handle.
    pub fn is_projection(&self) -> bool {
        matches!(self.op(), Some(Op::Index | Op::CharAt | Op::Field(_) | Op::Part(_) | Op::Content(_) | Op::Checked))
            && !self.operands()[0].ty.is_shared()
    }

    /// The place that this lends.
    pub fn lent(&self) -> Option<&Expr> {
        matches!(self.op(), Some(Op::Lend(_))).then(|| &self.operands()[0])
    }

    /// This place, for a call or an operation to change.
    pub fn lend(self) -> Expr {
        let ty = self.ty.clone();
        self.wrapped(Op::Lend(Access::Whole), ty)
    }

    /// The value of this place, which is left empty.
    pub fn moved_out(self) -> Expr {
        let ty = self.ty.clone();
        self.lend().wrapped(Op::Take, ty)
    }

    /// A field of this record.
    pub fn field(self, position: usize) -> Expr {
        let ty = self.ty.fields().get(position).map_or(Type::Unknown, |field| field.ty.clone());
        self.wrapped(Op::Field(position), ty)
    }

    /// This value, once `setup` has run.
    pub fn after(self, setup: Block) -> Expr {
        if setup.is_empty() {
            return self;
        }
        Expr { ty: self.ty.clone(), span: self.span, line: self.line, kind: ExprKind::After(setup, Box::new(self)) }
    }

    /// The variables that are lent anywhere inside this, whole or in part.
    pub fn lent_variables(&self) -> Vec<VarId> {
        let mut roots = Vec::new();
        self.visit(&mut |expr| roots.extend(expr.lent().and_then(Expr::root)));
        roots
    }

    /// Whether this operation changes a shared array.
    pub fn changes_shared(&self) -> bool {
        matches!(self.op(), Some(Op::Store(_) | Op::AppendAt(_) | Op::Push | Op::TakeAt))
            && self.operands()[0].ty.is_shared()
    }

    /// The variable that this is, or is a part of. An expression that has one is a *place*.
    pub fn root(&self) -> Option<VarId> {
        if self.is_projection() { self.operands()[0].root() } else { self.var() }
    }

    /// The kind of cell that this is the content of, or a part of that. Such an expression is a place too.
    pub fn cell(&self) -> Option<CellId> {
        match self.op()? {
            Op::Deref => self.operands()[0].ty.cell(),
            _ => self.operands().first().filter(|_| self.is_projection())?.cell(),
        }
    }

    pub fn is_place(&self) -> bool {
        self.root().is_some() || self.cell().is_some()
    }

    pub fn is_proven(&self) -> bool {
        self.op() == Some(&Op::Proven)
    }

    pub fn is_null(&self) -> bool {
        matches!(self.kind, ExprKind::Default) && self.ty.is_nullable()
    }

    /// Whether two places are in one variable, and not in different fields of it. Elements count as overlapping,
    /// since Rust cannot lend two of one array.
    pub fn may_overlap(&self, other: &Expr) -> bool {
        let (mine, others) = (self.leading_fields(), other.leading_fields());
        self.root() == other.root() && mine.iter().zip(&others).all(|(a, b)| a == b)
    }

    /// The fields along a place, up to its first index.
    fn leading_fields(&self) -> Vec<usize> {
        let (mut fields, mut part) = (Vec::new(), self);
        while part.is_projection() {
            if let Some(&Op::Field(position)) = part.op() {
                fields.insert(0, position)
            } else {
                fields.clear()
            }
            part = &part.operands()[0];
        }
        fields
    }

    /// The indices along a place, from its root outward.
    pub fn indices(&self) -> Vec<&Expr> {
        if self.op() == Some(&Op::Deref) {
            return self.operands().iter().collect();
        }
        let Some((base, index)) = self.operands().split_first().filter(|_| self.is_projection()) else {
            return Vec::new();
        };
        let mut indices = base.indices();
        indices.extend(index);
        indices
    }

    pub fn indices_mut(&mut self) -> Vec<&mut Expr> {
        if self.op() == Some(&Op::Deref) {
            return self.operands_mut().iter_mut().collect();
        }
        let is_projection = self.is_projection();
        let Some((base, index)) = self.operands_mut().split_first_mut().filter(|_| is_projection) else {
            return Vec::new();
        };
        let mut indices = base.indices_mut();
        indices.extend(index);
        indices
    }

    /// This float as an `Int64` index, which is a fault unless it is whole.
    pub fn into_index(self) -> ExprKind {
        match self.literal() {
            Some(&Value::Float(number)) if f64::from(number as u32) == number => {
                ExprKind::Literal(Value::Int(number as i64))
            }
            _ => ExprKind::Op(Op::Builtin(&WHOLE), vec![self]),
        }
    }

    /// This index, without the checks that it is a whole number. They are among those of its place.
    pub fn unchecked_index(&mut self) -> &mut Expr {
        let is_check = matches!(self.op(), Some(Op::Builtin(it)) if [WHOLE, AS_POSITION].contains(it));
        if is_check { self.operands_mut()[0].unchecked_index() } else { self }
    }

    /// Calls `action` on this expression and then on all inside it.
    pub fn visit<'a>(&'a self, action: &mut impl FnMut(&'a Expr)) {
        action(self);
        if let ExprKind::After(setup, _) = &self.kind {
            super::visit_exprs(setup, action);
        }
        self.operands().iter().for_each(|operand| operand.visit(action));
    }

    /// Calls `action` on all inside this expression, and then on it.
    pub fn visit_mut(&mut self, action: &mut impl FnMut(&mut Expr)) {
        if let ExprKind::After(setup, _) = &mut self.kind {
            super::visit_exprs_mut(setup, action);
        }
        self.operands_mut().iter_mut().for_each(|operand| operand.visit_mut(action));
        action(self);
    }

    pub fn any(&self, test: impl Fn(&Expr) -> bool) -> bool {
        let mut found = false;
        self.visit(&mut |expr| found = found || test(expr));
        found
    }

    pub fn mentions(&self, var: VarId) -> bool {
        self.any(|expr| expr.var() == Some(var))
    }

    /// Whether evaluating it twice is the same as evaluating it once.
    pub fn is_repeatable(&self) -> bool {
        !self.any(|expr| {
            matches!(expr.kind, ExprKind::Call(..) | ExprKind::After(..)) || expr.op().is_some_and(Op::has_effect)
        })
    }

    /// Whether both are the same repeatable expression.
    pub fn same_as(&self, other: &Expr) -> bool {
        self.spelled_as(other) && self.is_repeatable()
    }

    /// Whether both do the same to the same variables, which may give two results.
    pub fn spelled_as(&self, other: &Expr) -> bool {
        let are_alike = |left: &[Expr], right: &[Expr]| {
            left.len() == right.len() && left.iter().zip(right).all(|(a, b)| a.spelled_as(b))
        };
        match (&self.kind, &other.kind) {
            (ExprKind::Literal(a), ExprKind::Literal(b)) => a == b,
            (ExprKind::Op(a, left), ExprKind::Op(b, right)) => a == b && self.ty == other.ty && are_alike(left, right),
            (ExprKind::Call(a, left), ExprKind::Call(b, right)) => a == b && are_alike(left, right),
            _ => self.var().is_some() && self.var() == other.var(),
        }
    }
}
