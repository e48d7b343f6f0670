//! Writes a program in a dialect.

use super::dialects::{Dialect, Form, plain_layout};
use super::model::{Action, Expr, Program, Record, Routine, Stmt, Type, Var};

pub fn spell(program: &Program, dialect: &Dialect) -> String {
    let speller = Speller { program, dialect };
    let (mut types, mut routines) = (String::new(), String::new());
    for ty in &program.types {
        match ty {
            Type::Record(record) => {
                types += &speller.record(Form::RecordType, record);
                routines += &speller.record(Form::RecordMaker, record);
            }
            Type::Array(element) => {
                routines +=
                    &speller.line(Form::ArrayMaker, &[&speller.maker(ty), &speller.ty(ty), &speller.ty(element)])
            }
            _ => {}
        }
    }
    routines.extend(program.routines.iter().filter(|it| !it.is_method).map(|it| speller.routine(it)));
    speller.fill(Form::Program, &[&types, &speller.block(&program.globals), &routines, &speller.block(&program.main)])
}

/// The line on which the statement of this number starts.
pub fn line_of(text: &str, number: usize) -> usize {
    text.lines().position(|line| line.ends_with(&format!(" paso {number}"))).unwrap() + 2
}

struct Speller<'a> {
    program: &'a Program,
    dialect: &'a Dialect,
}

fn joined<T>(items: &[T], separator: &str, spell: impl Fn(&T) -> String) -> String {
    Vec::from_iter(items.iter().map(spell)).join(separator)
}

impl Speller<'_> {
    fn fill(&self, form: Form, parts: &[&str]) -> String {
        let mut pieces = self.dialect.template(form).split('#');
        let mut text = pieces.next().unwrap().to_owned();
        for piece in pieces {
            match piece.chars().next().and_then(|first| first.to_digit(10)) {
                Some(part) => text.extend([parts[part as usize], &piece[1..]]),
                None => text.extend(["#", piece]),
            }
        }
        text
    }

    fn line(&self, form: Form, parts: &[&str]) -> String {
        self.fill(form, parts) + if self.dialect.has(form) { "\n" } else { "" }
    }

    fn ty(&self, ty: &Type) -> String {
        let position = match ty {
            Type::Array(element) => return self.fill(Form::ArrayType, &[&self.ty(element)]),
            Type::Record(record) => return self.fill(Form::RecordName, &[&record.name]),
            _ => [Type::Int, Type::Float, Type::Bool, Type::Text, Type::Set].iter().position(|it| it == ty),
        };
        self.dialect.type_names[position.unwrap()].to_owned()
    }

    fn maker(&self, ty: &Type) -> String {
        format!("list{}", self.program.types.iter().position(|it| it == ty).unwrap())
    }

    fn record(&self, form: Form, record: &Record) -> String {
        let each =
            |form, separator| joined(&record.fields, separator, |(name, ty)| self.fill(form, &[name, &self.ty(ty)]));
        let is_its = |it: &&Routine| it.is_method && matches!(&it.params[0].ty, Type::Record(its) if **its == *record);
        let methods = String::from_iter(self.program.routines.iter().filter(is_its).map(|it| self.routine(it)));
        let fields = each(Form::FieldType, self.dialect.field_separator);
        self.line(form, &[&record.name, &fields, &methods, &each(Form::Param, ", "), &each(Form::FieldStore, " ")])
    }

    fn routine(&self, routine: &Routine) -> String {
        let param = |var: &Var| {
            self.fill(if var.is_shared { Form::SharedParam } else { Form::Param }, &[var.name, &self.ty(&var.ty)])
        };
        let form = match (routine.is_method, &routine.result) {
            (false, Some(_)) => Form::Function,
            (false, None) => Form::Procedure,
            (true, Some(_)) => Form::Method,
            (true, None) => Form::VoidMethod,
        };
        let params = joined(&routine.params[usize::from(routine.is_method)..], ", ", param);
        let result = routine.result.as_ref().map(|ty| self.ty(ty)).unwrap_or_default();
        self.line(form, &[routine.name, &params, &self.block(&routine.body), &result])
    }

    fn block(&self, block: &[Stmt]) -> String {
        let Some((Stmt(number, action), rest)) = block.split_first() else { return String::new() };
        let (comment, rest) = (self.line(Form::Comment, &[&format!("paso {number}")]), self.block(rest));
        let (expr, block) = (|it| self.expr(it), |it: &Vec<Stmt>| self.block(it));
        let (form, parts) = match action {
            Action::Let(var, value) => {
                return comment + &self.fill(Form::Let, &[var.name, &self.ty(&var.ty), &expr(value), &rest]);
            }
            Action::Assign(place, value) => (Form::Assign, vec![expr(place), expr(value)]),
            Action::AddTo(place, value) => (Form::AddTo, vec![expr(place), expr(value)]),
            Action::Push(place, value) => (Form::Push, vec![expr(place), expr(value)]),
            Action::Call(call) => {
                let Expr::Call(callee, arguments) = call else { unreachable!() };
                (Form::Do, vec![expr(call), self.program.routines[*callee].name.into(), self.list(arguments)])
            }
            Action::Print(value) => (Form::Print, vec![expr(value)]),
            Action::If(condition, yes, no) => (Form::If, vec![expr(condition), block(yes), block(no)]),
            Action::Switch(subject, arms) => {
                (Form::Switch, [expr(subject)].into_iter().chain(arms.iter().map(block)).collect())
            }
            Action::Loop(counter, bound, body) => {
                let is_fixed = matches!(bound, Expr::Int(_)) && self.dialect.has(Form::FixedLoop);
                (
                    if is_fixed { Form::FixedLoop } else { Form::Loop },
                    vec![counter.name.into(), expr(bound), block(body)],
                )
            }
            Action::Break => (Form::Break, Vec::new()),
            Action::Continue => (Form::Continue, Vec::new()),
            Action::Return(Some(value)) => (Form::Return, vec![expr(value)]),
            Action::Return(None) => (Form::Leave, Vec::new()),
        };
        comment + &self.line(form, &Vec::from_iter(parts.iter().map(String::as_str))) + &rest
    }

    fn list(&self, values: &[Expr]) -> String {
        joined(values, ", ", |value| self.expr(value))
    }

    fn expr(&self, expr: &Expr) -> String {
        match expr {
            Expr::Int(i64::MIN) => format!("({} - 1)", -i64::MAX),
            Expr::Int(whole @ ..0) => format!("({whole})"),
            Expr::Int(whole) => whole.to_string(),
            Expr::Float(real) if real.is_sign_negative() => format!("({})", plain_layout(*real)),
            Expr::Float(real) => plain_layout(*real),
            Expr::Bool(truth) => self.dialect.truths[usize::from(*truth)].to_owned(),
            Expr::Text(text) => self.fill(Form::Text, &[text]),
            Expr::Build(Type::Record(record), values) => {
                let fields = Vec::from_iter(record.fields.iter().zip(values));
                let named =
                    joined(&fields, ", ", |((name, _), value)| self.fill(Form::FieldValue, &[name, &self.expr(value)]));
                self.fill(Form::Record, &[&named, &record.name, &self.list(values)])
            }
            Expr::Build(ty, values) => self.fill(Form::Array, &[&self.list(values), &self.maker(ty)]),
            Expr::Var(Var { name: "este", .. }) => "este".to_owned(),
            Expr::Var(var) => self.fill(Form::Var, &[var.name]),
            Expr::Index(array, index) => self.fill(Form::Index, &[&self.expr(array), &self.expr(index)]),
            Expr::Field(whole, record, at) => self.fill(Form::Field, &[&self.expr(whole), record.fields[*at].0]),
            Expr::Op(op, operands) => {
                let parts = Vec::from_iter(operands.iter().map(|operand| self.expr(operand)));
                self.fill(Form::Op(*op), &Vec::from_iter(parts.iter().map(String::as_str)))
            }
            Expr::Increment(place) => self.fill(Form::Increment, &[&self.expr(place)]),
            Expr::Call(callee, arguments) => match &self.program.routines[*callee] {
                Routine { is_method: true, name, .. } => {
                    format!("{}.{name}({})", self.expr(&arguments[0]), self.list(&arguments[1..]))
                }
                Routine { name, .. } => self.fill(Form::Call, &[name, &self.list(arguments)]),
            },
        }
    }
}
