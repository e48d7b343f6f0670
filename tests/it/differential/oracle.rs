//! Works out what a program prints, in the plainest way and with none of the compiler's code.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use super::dialects::{Dialect, NonFinite, Passing};
use super::model::{Action, Expr, Op, Program, Stmt, Type, Var};

const MOST_STEPS: usize = 3000;
/// Of a text or an array. A miracle holds no more.
const LONGEST: usize = 200;

pub struct Expected {
    pub output: String,
    /// The number of the statement.
    pub fault: Option<usize>,
    pub steps: usize,
}

/// Gives nothing for a program that runs too long or grows too large.
pub fn run(program: &Program, dialect: &Dialect) -> Option<Expected> {
    let mut machine = Machine { program, dialect, vars: HashMap::new(), output: String::new(), at: 0, steps: 0 };
    let fault = match machine.block(&program.globals).and_then(|()| machine.block(&program.main)) {
        Err(Stop::TooLarge) => return None,
        Err(Stop::Fault) => Some(machine.at),
        _ => None,
    };
    Some(Expected { output: machine.output, fault, steps: machine.steps })
}

/// Cloning one is storing it.
#[derive(Clone, PartialEq, PartialOrd)]
enum Value {
    Int(i64),
    Float(f64),
    Bool(bool),
    Text(String),
    Set(BTreeSet<i64>),
    /// An array or a record.
    Parts(Vec<Value>),
    Handle(Rc<RefCell<Value>>),
}

impl Value {
    fn part(&self, path: &[i64]) -> Run<Value> {
        self.clone().change(path, |found| found.clone())
    }

    fn change<T>(&mut self, path: &[i64], action: impl FnOnce(&mut Value) -> T) -> Run<T> {
        match (self, path) {
            (whole, []) => Ok(action(whole)),
            (Value::Handle(cell), _) => cell.borrow_mut().change(path, action),
            (Value::Parts(parts), [at, rest @ ..]) => {
                parts.get_mut(*at as usize).ok_or(Stop::Fault)?.change(rest, action)
            }
            _ => unreachable!(),
        }
    }

    fn opened(self) -> Value {
        if let Value::Handle(cell) = self { cell.borrow().clone() } else { self }
    }

    /// One that is not whole is outside every array.
    fn as_index(&self) -> i64 {
        match *self {
            Value::Int(whole) => whole,
            Value::Float(real) if real.fract() == 0.0 => real as i64,
            _ => -1,
        }
    }
}

#[derive(Clone)]
struct Place(Rc<RefCell<Value>>, Vec<i64>);

impl Place {
    fn new(value: Value) -> Place {
        Place(Rc::new(RefCell::new(value)), Vec::new())
    }

    fn read(&self) -> Run<Value> {
        self.0.borrow().part(&self.1)
    }

    fn write(&self, value: Value) -> Run<()> {
        self.0.borrow_mut().change(&self.1, |old| *old = value)
    }
}

enum Stop {
    Fault,
    TooLarge,
    Break,
    Continue,
    Return(Option<Value>),
}

type Run<T> = Result<T, Stop>;

struct Machine<'a> {
    program: &'a Program,
    dialect: &'a Dialect,
    vars: HashMap<usize, Place>,
    output: String,
    at: usize,
    steps: usize,
}

impl Machine<'_> {
    fn block(&mut self, block: &[Stmt]) -> Run<()> {
        block.iter().try_for_each(|stmt| self.statement(stmt))
    }

    fn statement(&mut self, Stmt(number, action): &Stmt) -> Run<()> {
        (self.at, self.steps) = (*number, self.steps + 1);
        if self.steps > MOST_STEPS {
            return Err(Stop::TooLarge);
        }
        match action {
            Action::Let(var, value) => {
                let place = Place::new(self.value(value)?);
                self.vars.insert(var.id, place);
            }
            Action::Assign(place, value) => self.place(place)?.write(self.value(value)?)?,
            Action::AddTo(place, value) => _ = self.add_to(place, value)?,
            Action::Push(array, value) => {
                let place =
                    if self.dialect.shares_arrays { Place::new(self.value(array)?) } else { self.place(array)? };
                let (element, old) = (self.value(value)?, place.read()?);
                let longer = self.apply(Op::Join, &[old.clone(), element])?;
                if let Value::Handle(cell) = old { drop(cell.replace(longer)) } else { place.write(longer)? }
            }
            Action::Call(call) => _ = self.value(call)?,
            Action::Print(value) => {
                let value = self.value(value)?;
                self.output += &(self.shown(value)? + "\n");
            }
            Action::If(condition, yes, no) => {
                let holds = self.value(condition)? == Value::Bool(true);
                self.block(if holds { yes } else { no })?;
            }
            Action::Switch(subject, arms) => {
                let arm = (self.value(subject)?.as_index() as usize).min(2);
                match self.block(&arms[arm]) {
                    Err(Stop::Break) if self.dialect.break_leaves_switch => {}
                    done => done?,
                }
            }
            Action::Loop(counter, bound, body) => self.count(*number, counter, bound, body)?,
            Action::Break => return Err(Stop::Break),
            Action::Continue => return Err(Stop::Continue),
            Action::Return(value) => return Err(Stop::Return(value.as_ref().map(|it| self.value(it)).transpose()?)),
        }
        Ok(())
    }

    fn count(&mut self, number: usize, counter: &Var, bound: &Expr, body: &[Stmt]) -> Run<()> {
        for round in 0.. {
            self.at = number;
            let round = self.integer(round)?;
            self.vars.insert(counter.id, Place::new(round.clone()));
            if round.partial_cmp(&self.value(bound)?).is_none_or(|order| order.is_ge()) {
                break;
            }
            match self.block(body) {
                Err(Stop::Break) => break,
                Err(Stop::Continue) => {}
                done => done?,
            }
        }
        Ok(())
    }

    fn add_to(&mut self, place: &Expr, amount: &Expr) -> Run<Value> {
        let place = self.place(place)?;
        let operands = [place.read()?, self.value(amount)?];
        let sum = self.apply(Op::Add, &operands)?;
        place.write(sum.clone()).map(|()| sum)
    }

    /// Evaluates its indices, and any shared record on the way, but checks nothing else yet.
    fn place(&mut self, place: &Expr) -> Run<Place> {
        let (mut whole, step) = match place {
            Expr::Var(var) => return Ok(self.vars[&var.id].clone()),
            Expr::Field(record, _, at) if self.dialect.shares_records => (Place::new(self.value(record)?), *at as i64),
            Expr::Field(record, _, at) => (self.place(record)?, *at as i64),
            Expr::Index(array, index) => (self.place(array)?, self.value(index)?.as_index()),
            other => return Ok(Place::new(self.value(other)?)),
        };
        whole.1.push(step);
        Ok(whole)
    }

    fn values(&mut self, exprs: &[Expr]) -> Run<Vec<Value>> {
        exprs.iter().map(|expr| self.value(expr)).collect()
    }

    fn value(&mut self, expr: &Expr) -> Run<Value> {
        Ok(match expr {
            Expr::Int(whole) => self.integer((*whole).into())?,
            Expr::Float(real) => Value::Float(*real),
            Expr::Bool(truth) => Value::Bool(*truth),
            Expr::Text(text) => Value::Text(text.to_string()),
            Expr::Build(ty, parts) => {
                let value = Value::Parts(self.values(parts)?);
                let is_shared =
                    if let Type::Array(_) = ty { self.dialect.shares_arrays } else { self.dialect.shares_records };
                if is_shared { Value::Handle(Rc::new(RefCell::new(value))) } else { value }
            }
            Expr::Index(array, index) if !self.dialect.reads_variable_last => {
                self.value(array)?.part(&[self.value(index)?.as_index()])?
            }
            Expr::Field(record, _, at) if !self.dialect.reads_variable_last => {
                self.value(record)?.part(&[*at as i64])?
            }
            Expr::Var(_) | Expr::Index(..) | Expr::Field(..) => self.place(expr)?.read()?,
            Expr::Op(op @ (Op::And | Op::Or), operands) => match self.value(&operands[0])? {
                decided if decided == Value::Bool(*op == Op::Or) => decided,
                _ => self.value(&operands[1])?,
            },
            Expr::Op(op, operands) => {
                let operands = self.values(operands)?;
                self.apply(*op, &operands)?
            }
            Expr::Increment(place) => self.add_to(place, &Expr::Int(1))?,
            Expr::Call(callee, arguments) => self.call(*callee, arguments)?,
        })
    }

    fn call(&mut self, callee: usize, arguments: &[Expr]) -> Run<Value> {
        let (routine, mut bound, mut copies) = (&self.program.routines[callee], Vec::new(), Vec::new());
        for (param, argument) in routine.params.iter().zip(arguments) {
            let is_copied_back =
                self.dialect.passing == Passing::CopiedBack && self.program.written.contains(&param.id);
            let is_place = param.is_shared && (is_copied_back || self.dialect.passing == Passing::ByReference);
            let place = if is_place { self.place(argument)? } else { Place::new(self.value(argument)?) };
            let copy = Place::new(place.read()?);
            bound.push((
                param.id,
                if self.dialect.passing == Passing::ByReference { place.clone() } else { copy.clone() },
            ));
            if is_copied_back {
                copies.push((place, copy));
            }
        }
        let (outer, at) = (self.vars.clone(), self.at);
        self.vars.extend(bound);
        let result = match self.block(&routine.body) {
            Err(Stop::Return(value)) => value,
            done => done.map(|()| None)?,
        };
        (self.vars, self.at) = (outer, at);
        copies.iter().try_for_each(|(place, copy)| place.write(copy.read()?))?;
        Ok(result.unwrap_or(Value::Bool(false)))
    }

    fn integer(&self, exact: i128) -> Run<Value> {
        let Some(bits) = self.dialect.bits else { return Ok(Value::Float(exact as f64)) };
        (-1 << (bits - 1)..1 << (bits - 1)).contains(&exact).then_some(Value::Int(exact as i64)).ok_or(Stop::Fault)
    }

    fn apply(&self, op: Op, operands: &[Value]) -> Run<Value> {
        use Value::{Bool, Float, Int, Parts, Set, Text};
        let first = operands[0].clone().opened();
        let result = match (op, first, operands.get(1).cloned()) {
            (Op::Less, a, Some(b)) => Bool(a < b),
            (Op::AtLeast, a, Some(b)) => Bool(a >= b),
            (Op::Equal, a, Some(b)) => Bool(a == b),
            (Op::Unequal, a, Some(b)) => Bool(a != b),
            (Op::Not, Bool(a), _) => Bool(!a),
            (Op::Negate, Int(a), _) => self.integer(-i128::from(a))?,
            (Op::Negate, Float(a), _) => Float(-a),
            (Op::ToFloat, Int(a), _) => Float(a as f64),
            (Op::ToFloat, a, _) => a,
            (Op::ToInt, Float(a), _) if a.is_finite() => self.integer(a as i128)?,
            (Op::ToInt, ..) | (Op::Quotient | Op::Remainder | Op::Divide, _, Some(Int(0) | Float(0.0))) => {
                return Err(Stop::Fault);
            }
            (Op::Concat | Op::ConcatShown, Text(a), Some(b)) => Text(a + &self.shown(b)?),
            (Op::Letter, Text(a), Some(at)) => Text(a.chars().nth(at.as_index() as usize).ok_or(Stop::Fault)?.into()),
            (Op::Length, Text(a), _) => self.integer(a.chars().count() as i128)?,
            (Op::Length, Parts(a), _) => self.integer(a.len() as i128)?,
            (Op::Length, Set(a), _) => self.integer(a.len() as i128)?,
            (Op::Join, Parts(a), Some(b)) => Parts([a, vec![b]].concat()),
            (Op::Set, Int(a), Some(Int(b))) => Set([a, b].into()),
            (Op::Union, Set(a), Some(Set(b))) => Set(&a | &b),
            (Op::Intersection, Set(a), Some(Set(b))) => Set(&a & &b),
            (Op::Difference, Set(a), Some(Set(b))) => Set(&a - &b),
            (_, Int(a), Some(Int(b))) => {
                let (a, b) = (i128::from(a), i128::from(b));
                let quotient = || a / b - i128::from(self.dialect.floors && a % b != 0 && (a < 0) != (b < 0));
                self.integer(match op {
                    Op::Add => a + b,
                    Op::Subtract => a - b,
                    Op::Multiply => a * b,
                    Op::Quotient => quotient(),
                    _ => a - quotient() * b,
                })?
            }
            (_, Float(a), Some(Float(b))) => Float(match op {
                Op::Add => a + b,
                Op::Subtract => a - b,
                Op::Multiply => a * b,
                Op::Divide => a / b,
                _ => a % b,
            }),
            _ => unreachable!("{op:?}"),
        };
        match &result {
            Float(real) if !real.is_finite() && self.dialect.non_finite == NonFinite::Faults => Err(Stop::Fault),
            Text(text) if text.len() > LONGEST => Err(Stop::TooLarge),
            Parts(parts) if parts.len() > LONGEST => Err(Stop::TooLarge),
            _ => Ok(result),
        }
    }

    fn shown(&self, value: Value) -> Run<String> {
        let listed = |[open, separator, close]: [&str; 3], parts: Vec<Value>| {
            let parts = parts.into_iter().map(|part| self.shown(part)).collect::<Run<Vec<_>>>()?.join(separator);
            Ok(format!("{open}{parts}{}", if parts.is_empty() { close.trim() } else { close }))
        };
        match value.opened() {
            Value::Int(whole) => Ok(whole.to_string()),
            Value::Float(real) if !real.is_finite() && self.dialect.non_finite != NonFinite::Allowed => {
                Err(Stop::Fault)
            }
            Value::Float(real) => Ok((self.dialect.float_layout)(real)),
            Value::Bool(truth) => Ok(self.dialect.truths[usize::from(truth)].into()),
            Value::Text(text) => Ok(text),
            Value::Set(elements) => listed(self.dialect.notation[1], elements.into_iter().map(Value::Int).collect()),
            Value::Parts(parts) => listed(self.dialect.notation[0], parts),
            Value::Handle(_) => unreachable!(),
        }
    }
}
