//! Makes up a well-typed program, heavy on what is hard to compile: effects inside expressions, globals, aliased
//! arguments, nested collections, early exits, edge numbers and awkward names.

use std::rc::Rc;

use super::dialects::{Dialect, Form, Passing};
use super::model::{Action, ELEMENTS, Expr, Op, Program, Record, Routine, Stmt, Type, Var};
use crate::random::Random;

/// Words of Rust, of C and of our runtimes, and names that come out alike.
const NAMES: &str = "self Self crate super impl loop match mut move dyn async gen main g this Some None Ok Vec Box Text \
    String std int long auto register errno stdin NULL EOF free exit abs y0 at keep drop add say value index copy step \
    Globals globals runtime descend año ano Año miValor mi_valor MI_VALOR x x_ x2 x_2 _x i j k n u8 i64 usize left whole";
const TEXTS: [&str; 7] = ["abc", "año", "😀ñ€", "%n%s", "{}{0}", "*/??/", "abd"];
const FLOATS: [f64; 12] = [0.1, -0.0, 0.5, 2.5, -1.5, 3.0, 1e7, 1e-7, 1e21, 1e300, 5e-324, 9007199254740993.0];

pub fn generate(random: &mut Random, dialect: &Dialect) -> Program {
    let names = NAMES.split_whitespace().filter(|name| (dialect.accepts_name)(name)).collect();
    let (program, scope, counters) = Default::default();
    let mut it = Generator {
        random,
        dialect,
        program,
        names,
        scope,
        counters,
        favourite: None,
        result: None,
        loops: 0,
        next_id: 0,
    };
    it.declare_types();
    if dialect.has_globals {
        it.program.globals = Vec::from_iter((0..4).map(|_| it.declaration(0, true)));
    }
    (0..5).for_each(|number| it.routine(number == 0));
    let mut main = Vec::from_iter((0..4).map(|_| it.declaration(1, true)));
    main.extend((0..12).map(|_| it.statement(2)));
    for var in it.scope.clone() {
        it.print_all(&var.ty.clone(), Expr::Var(var), &mut main);
    }
    Program { main, ..it.program }
}

struct Generator<'a> {
    random: &'a mut Random,
    dialect: &'a Dialect,
    program: Program,
    /// Those that no routine has.
    names: Vec<&'static str>,
    scope: Vec<Var>,
    /// The ids of the loops' counters and of the recursive routines' depths, which are never changed.
    counters: Vec<usize>,
    /// The variable that the statement stores into, which its value is apt to mention.
    favourite: Option<usize>,
    /// What the routine being made returns, and whether that is an index. The first one's is.
    result: Option<(Option<Type>, bool)>,
    loops: usize,
    next_id: usize,
}

impl Generator<'_> {
    fn pick<T: Clone>(&mut self, options: &[T]) -> Option<T> {
        (!options.is_empty()).then(|| self.random.pick(options))
    }

    fn any_type(&mut self) -> Type {
        self.pick(&self.program.types.clone()).unwrap()
    }

    fn numbered(&mut self, action: Action) -> Stmt {
        self.next_id += 1;
        Stmt(self.next_id, action)
    }

    fn declare_types(&mut self) {
        let array_of = |element| Type::Array(Rc::new(element));
        let scalar = self.pick(&[Type::Text, Type::Float, array_of(Type::Int)]).unwrap();
        self.program.types = vec![Type::Int, Type::Int, Type::Float, Type::Bool, Type::Text, array_of(Type::Int)];
        self.program.types.push(array_of(scalar));
        self.program.types.extend(self.dialect.has(Form::Op(Op::Set)).then_some(Type::Set));
        for number in 0..2 {
            let first = self.random.below(self.names.len() - 3);
            let fields = Vec::from_iter((first..first + 3).map(|at| (self.names[at], self.any_type())));
            if self.dialect.has(Form::Method) {
                self.names.drain(first..first + 3);
            }
            let record = Type::Record(Rc::new(Record { name: format!("registro{number}"), fields }));
            self.program.types.push(record.clone());
            self.program.types.extend((number == 0).then(|| array_of(record)));
        }
    }

    fn variable(&mut self, ty: Type, is_new_name: bool) -> Var {
        let free = self.names.iter().filter(|name| is_new_name == self.scope.iter().all(|var| var.name != **name));
        let name = self.pick(&Vec::from_iter(free.copied())).unwrap();
        self.next_id += 1;
        Var { id: self.next_id, name, ty, is_shared: false }
    }

    fn declaration(&mut self, depth: usize, is_new_name: bool) -> Stmt {
        let ty = self.any_type();
        let (value, var) =
            (if depth == 0 { self.literal(&ty, 0) } else { self.stored(&ty, depth) }, self.variable(ty, is_new_name));
        self.scope.retain(|hidden| hidden.name != var.name);
        self.scope.push(var.clone());
        self.numbered(Action::Let(var, value))
    }

    fn routine(&mut self, gives_index: bool) {
        let name = self.variable(Type::Int, true).name;
        self.names.retain(|other| *other != name);
        let result = if gives_index { Some(Type::Int) } else { (!self.random.one_in(3)).then(|| self.any_type()) };
        let (outer, mut params) = (self.scope.clone(), Vec::<Var>::new());
        let is_method = !gives_index && self.dialect.has(Form::Method) && self.random.one_in(2);
        for position in 0..1 + self.random.below(3) {
            let alike =
                params.last().map(|param| param.ty.clone()).or(result.clone()).filter(|_| self.random.one_in(2));
            let ty = alike.unwrap_or_else(|| self.any_type());
            let mut param = self.variable(ty, true);
            param.is_shared = match self.dialect.passing {
                Passing::ByValue => false,
                Passing::CopiedBack => param.ty.is_aggregate() || (result.is_none() && self.random.one_in(2)),
                Passing::ByReference => !self.random.one_in(3),
            };
            if is_method && position == 0 {
                param = Var { name: "este", ty: self.program.types.last().unwrap().clone(), ..param };
            }
            params.push(param.clone());
            self.scope.push(param);
        }
        self.result = Some((result.clone(), gives_index));
        let mut body = Vec::from_iter((0..1 + self.random.below(4)).map(|_| self.statement(1)));
        if self.random.one_in(3) {
            let position = self.random.below(body.len());
            let recursion = self.recursion(&mut params);
            body.insert(
                if body.iter().any(|stmt| matches!(stmt.1, Action::Let(..))) { 0 } else { position },
                recursion,
            );
        }
        self.use_last_variable(&mut body);
        if result.is_some() {
            body.push(self.leave());
        }
        (self.scope, self.result) = (outer, None);
        self.program.routines.push(Routine { name, params, result, is_method, body });
    }

    /// A call of the routine being made, with its own parameters and one more that counts down.
    fn recursion(&mut self, params: &mut Vec<Var>) -> Stmt {
        let depth = Var { name: "fondo", ..self.variable(Type::Int, true) };
        self.counters.push(depth.id);
        let left = Expr::Op(Op::Subtract, vec![Expr::Var(depth.clone()), Expr::Int(1)]);
        let arguments = params.iter().cloned().map(Expr::Var).chain([left]).collect();
        params.push(depth.clone());
        let call = self.numbered(Action::Call(Expr::Call(self.program.routines.len(), arguments)));
        let bottom = self.numbered(Action::Print(Expr::Text("fondo")));
        self.numbered(Action::If(Expr::Op(Op::Less, vec![Expr::Int(0), Expr::Var(depth)]), vec![call], vec![bottom]))
    }

    fn leave(&mut self) -> Stmt {
        let value = match self.result.clone().unwrap() {
            (_, true) => Some(Expr::Int(self.random.below(ELEMENTS) as i64)),
            (result, _) => result.map(|ty| self.stored(&ty, 2)),
        };
        self.numbered(Action::Return(value))
    }

    fn block(&mut self, depth: usize) -> Vec<Stmt> {
        let outer = self.scope.clone();
        let may_hide = self.scope.iter().any(|var| var.name != "este") && self.random.one_in(6);
        let mut block = Vec::from_iter(may_hide.then(|| self.declaration(2, false)));
        block.extend((0..1 + self.random.below(2)).map(|_| self.statement(depth)));
        self.use_last_variable(&mut block);
        self.scope = outer;
        block
    }

    /// In Fire Link a declaration opens a block, which may not be empty.
    fn use_last_variable(&mut self, block: &mut Vec<Stmt>) {
        if let Some(Stmt(_, Action::Let(var, _))) = block.last() {
            self.print_all(&var.ty.clone(), Expr::Var(var.clone()), block);
        }
    }

    fn statement(&mut self, depth: usize) -> Stmt {
        let (ty, choice) = (self.any_type(), self.random.below(if depth == 0 { 12 } else { 18 }));
        let action = match choice {
            0 if self.scope.len() < 18 => return self.declaration(2, true),
            1..=6 => self.store(&ty),
            7 | 8 => self.call(None, 2).map(Action::Call),
            9 if self.loops > 0 && self.dialect.has(Form::Break) => {
                let exit = if self.random.one_in(2) { Action::Break } else { Action::Continue };
                let exit = self.numbered(exit);
                Some(self.guarded(exit))
            }
            10 if self.result.is_some() => {
                let exit = self.leave();
                Some(self.guarded(exit))
            }
            12 | 13 => Some(Action::If(self.expr(&Type::Bool, 2), self.block(depth - 1), self.block(depth - 1))),
            14 => Some(Action::Switch(self.index(2), [(); 3].map(|()| self.block(depth - 1)))),
            15.. => Some(self.counted_loop(depth - 1)),
            _ => None,
        };
        let printed = if ty.is_aggregate() { Type::Int } else { ty };
        let action = action.unwrap_or_else(|| Action::Print(self.expr(&printed, 3)));
        self.numbered(action)
    }

    fn guarded(&mut self, exit: Stmt) -> Action {
        Action::If(self.expr(&Type::Bool, 1), vec![exit], self.block(0))
    }

    fn counted_loop(&mut self, depth: usize) -> Action {
        let array = self.place(&Type::Array(Rc::new(Type::Int)), 0).filter(|_| self.random.one_in(2));
        let bound = array.map_or_else(|| Expr::Int(ELEMENTS as i64), |array| Expr::Op(Op::Length, vec![array]));
        let counter = self.variable(Type::Int, true);
        self.counters.push(counter.id);
        self.scope.push(counter.clone());
        self.loops += 1;
        let body = self.block(depth);
        self.loops -= 1;
        self.scope.pop();
        Action::Loop(counter, bound, body)
    }

    fn store(&mut self, ty: &Type) -> Option<Action> {
        let place = self.writable(ty, 2)?;
        self.favourite = place.root().map(|var| var.id);
        let action = match ty {
            Type::Int | Type::Float if self.dialect.has(Form::AddTo) && self.random.one_in(3) => {
                Action::AddTo(place, self.expr(ty, 2))
            }
            Type::Array(element) if self.dialect.has(Form::Push) && self.random.one_in(2) => {
                Action::Push(place, self.stored(element, 2))
            }
            _ => Action::Assign(place, self.stored(ty, 3)),
        };
        self.favourite = None;
        Some(action)
    }

    fn print_all(&mut self, ty: &Type, whole: Expr, out: &mut Vec<Stmt>) {
        match ty {
            Type::Array(element) if !prints_whole(ty) => {
                let at = Expr::Int(self.random.below(ELEMENTS) as i64);
                self.print_all(element, Expr::Index(whole.into(), at.into()), out);
            }
            Type::Record(record) => {
                for (at, (_, ty)) in record.fields.iter().enumerate() {
                    self.print_all(ty, Expr::Field(whole.clone().into(), record.clone(), at), out);
                }
            }
            _ => out.push(self.numbered(Action::Print(whole))),
        }
    }

    fn place(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        let holders = Vec::from_iter(self.scope.iter().filter(|var| holds(&var.ty, ty)).cloned());
        let favourite = holders.iter().find(|var| Some(var.id) == self.favourite).cloned();
        let var = favourite.filter(|_| !self.random.one_in(3)).or_else(|| self.pick(&holders))?;
        Some(self.part_of(&var.ty.clone(), Expr::Var(var), ty, depth))
    }

    fn writable(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        let place = self.changeable(ty, depth)?;
        self.program.written.extend(place.root().map(|var| var.id));
        Some(place)
    }

    fn changeable(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        let place = self.place(ty, depth)?;
        (!matches!(&place, Expr::Var(var) if var.name == "este" || self.counters.contains(&var.id))).then_some(place)
    }

    /// Something of the type `wanted` inside `whole`.
    fn part_of(&mut self, ty: &Type, whole: Expr, wanted: &Type, depth: usize) -> Expr {
        match ty {
            _ if ty == wanted => whole,
            Type::Array(element) => {
                let part = Expr::Index(whole.into(), self.index(depth).into());
                self.part_of(element, part, wanted, depth)
            }
            Type::Record(record) => {
                let at = self.pick(&Vec::from_iter((0..3).filter(|&at| holds(&record.fields[at].1, wanted)))).unwrap();
                self.part_of(&record.fields[at].1, Expr::Field(whole.into(), record.clone(), at), wanted, depth)
            }
            _ => unreachable!(),
        }
    }

    /// Nearly always in range.
    fn index(&mut self, depth: usize) -> Expr {
        let counters = Vec::from_iter(self.scope.iter().filter(|var| self.counters.contains(&var.id)).cloned());
        let found = match self.random.below(60) {
            0 if depth > 0 => Some(self.expr(&Type::Int, depth - 1)),
            1..20 if depth > 0 && !self.program.routines.is_empty() => Some(self.call_of(0, depth - 1)),
            20..45 => self.pick(&counters).map(Expr::Var),
            _ => None,
        };
        found.unwrap_or_else(|| Expr::Int(self.random.below(ELEMENTS) as i64))
    }

    /// With a `wanted` type, it may be a part of the result.
    fn call(&mut self, wanted: Option<&Type>, depth: usize) -> Option<Expr> {
        let results = Vec::from_iter(self.program.routines.iter().map(|routine| routine.result.clone()).enumerate());
        let fits = |(_, result): &(usize, Option<Type>)| {
            wanted.is_none_or(|ty| result.as_ref().is_some_and(|it| holds(it, ty)))
        };
        let (callee, result) = self.pick(&Vec::from_iter(results.into_iter().filter(fits)))?;
        let call = self.call_of(callee, depth);
        Some(match wanted.zip(result) {
            Some((wanted, result)) => self.part_of(&result, call, wanted, depth),
            None => call,
        })
    }

    fn call_of(&mut self, callee: usize, depth: usize) -> Expr {
        let (outer, mut arguments) = (self.favourite, Vec::new());
        for param in self.program.routines[callee].params.clone() {
            let argument = match param {
                _ if self.counters.contains(&param.id) => Some(Expr::Int(self.random.below(3) as i64)),
                Var { is_shared: true, .. } if self.random.one_in(6) => None,
                Var { is_shared: true, id, .. } if self.program.written.contains(&id) => {
                    self.writable(&param.ty, depth)
                }
                Var { is_shared: true, .. } => self.changeable(&param.ty, depth),
                _ => Some(self.stored(&param.ty, depth)),
            };
            let argument = argument.unwrap_or_else(|| self.literal(&param.ty, depth));
            self.favourite = argument.root().map(|var| var.id).or(self.favourite);
            arguments.push(argument);
        }
        self.favourite = outer;
        Expr::Call(callee, arguments)
    }

    fn literal(&mut self, ty: &Type, depth: usize) -> Expr {
        let mut part = |ty: &Type| if depth == 0 { self.literal(ty, 0) } else { self.stored(ty, depth - 1) };
        match ty {
            Type::Set => Expr::Op(Op::Set, vec![part(&Type::Int), part(&Type::Int)]),
            Type::Array(element) => Expr::Build(ty.clone(), (0..ELEMENTS).map(|_| part(element)).collect()),
            Type::Record(record) => Expr::Build(ty.clone(), record.fields.iter().map(|(_, ty)| part(ty)).collect()),
            Type::Bool => Expr::Bool(self.random.one_in(2)),
            Type::Text => Expr::Text(self.pick(&TEXTS).unwrap()),
            Type::Float => Expr::Float(self.pick(&FLOATS).unwrap()),
            Type::Int => {
                let most = i64::MAX >> (64 - self.dialect.bits.unwrap_or(54));
                let edge =
                    self.pick(&[most, most - 1, -most - 1, most / 2, 46341, -1, 0]).filter(|_| self.random.one_in(12));
                Expr::Int(edge.unwrap_or_else(|| self.pick(&[1, 2, 3, 5, 7, 10, -2, -7]).unwrap()))
            }
        }
    }

    /// For a destination, from which a literal may take its type.
    fn stored(&mut self, ty: &Type, depth: usize) -> Expr {
        match ty {
            Type::Array(element) if depth > 0 && self.dialect.has(Form::Op(Op::Join)) && self.random.one_in(3) => {
                Expr::Op(Op::Join, vec![self.stored(ty, depth - 1), self.stored(element, depth - 1)])
            }
            _ if ty.is_aggregate() => {
                let found = if self.random.one_in(5) { None } else { self.operand(ty, depth) };
                found.unwrap_or_else(|| self.literal(ty, depth))
            }
            _ => self.expr(ty, depth),
        }
    }

    fn operand(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        let call = if depth > 0 && self.random.one_in(2) { self.call(Some(ty), depth - 1) } else { None };
        call.or_else(|| self.place(ty, depth))
    }

    /// Of a type that is no aggregate.
    fn expr(&mut self, ty: &Type, depth: usize) -> Expr {
        let found = match self.random.below(8) {
            0 => None,
            1..5 if depth > 0 => self.operation(ty, depth - 1),
            5 if depth > 0 && *ty == Type::Int && self.dialect.has(Form::Increment) => {
                self.writable(ty, depth - 1).map(|place| Expr::Increment(place.into()))
            }
            _ => self.operand(ty, depth),
        };
        found.unwrap_or_else(|| self.literal(ty, depth))
    }

    fn operation(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        let options: &[Op] = match ty {
            Type::Int => &[
                Op::Add,
                Op::Add,
                Op::Subtract,
                Op::Multiply,
                Op::Quotient,
                Op::Remainder,
                Op::Negate,
                Op::Length,
                Op::ToInt,
            ],
            Type::Float => &[Op::Add, Op::Subtract, Op::Multiply, Op::Divide, Op::Negate, Op::ToFloat],
            Type::Bool => &[Op::Less, Op::AtLeast, Op::Equal, Op::Unequal, Op::And, Op::Or, Op::Not],
            Type::Text => &[Op::Concat, Op::Concat, Op::ConcatShown, Op::Letter],
            _ => &[Op::Union, Op::Intersection, Op::Difference],
        };
        let op = self.pick(options).filter(|&op| self.dialect.has(Form::Op(op)))?;
        let compared = self.pick(&[Type::Int, Type::Int, Type::Float, Type::Text])?;
        let operands = match op {
            Op::Length => {
                let measured =
                    Some(self.any_type()).filter(|it| matches!(it, Type::Text | Type::Set | Type::Array(_)))?;
                vec![self.operand(&measured, depth)?]
            }
            Op::Letter => vec![self.operand(ty, depth)?, Expr::Int(i64::from(self.random.one_in(4)))],
            Op::ToInt => vec![self.expr(&Type::Float, depth)],
            Op::ToFloat => vec![self.expr(&Type::Int, depth)],
            Op::Negate | Op::Not => vec![self.expr(ty, depth)],
            Op::ConcatShown => vec![self.expr(ty, depth), self.expr(&Type::Int, depth)],
            Op::Less | Op::AtLeast | Op::Equal | Op::Unequal => {
                vec![self.expr(&compared, depth), self.expr(&compared, depth)]
            }
            Op::Quotient | Op::Remainder | Op::Divide if !self.random.one_in(4) => {
                vec![self.expr(ty, depth), self.literal(ty, 0)]
            }
            _ => vec![self.expr(ty, depth), self.expr(ty, depth)],
        };
        Some(Expr::Op(op, operands))
    }
}

fn holds(whole: &Type, part: &Type) -> bool {
    match whole {
        _ if whole == part => true,
        Type::Array(element) => holds(element, part),
        Type::Record(record) => record.fields.iter().any(|(_, ty)| holds(ty, part)),
        _ => false,
    }
}

/// Inside a collection, each language has its own way with texts and records.
fn prints_whole(ty: &Type) -> bool {
    match ty {
        Type::Array(element) => **element != Type::Text && prints_whole(element),
        _ => !matches!(ty, Type::Record(_)),
    }
}
