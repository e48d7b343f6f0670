//! Loops, and the jumps that leave them.

use super::Emitter;
use super::expressions::checked;
use crate::ir::analysis::faults::fault_line;
use crate::ir::{Block, Count, Expr, Label, Loop, Op, Stmt, StmtKind, Vars};

#[derive(Clone, Copy, PartialEq)]
pub enum ExitKind {
    Loop,
    Switch,
    /// Only `goto` leaves it.
    Scope,
}

/// A statement that a jump may leave, or that is in a jump's way.
pub struct Exit {
    kind: ExitKind,
    label: Option<Label>,
    /// How many variables owned memory outside it.
    owners: usize,
    /// The label after it, once a `goto` needs one.
    goto: Option<String>,
}

pub enum Form<'a> {
    While,
    For,
    /// With the condition that ends it.
    DoWhile(&'a Expr),
}

/// The C loop that can hold the `init` and `step` of `repeat`, if one can.
pub fn form<'a>(repeat: &'a Loop, vars: &Vars) -> Option<Form<'a>> {
    let fits_head = |stmt: &Stmt| match stmt.kind {
        StmtKind::Let(var, _) => vars[var].ty.is_plain() && vars[var].constant().is_none(),
        StmtKind::Assign(..) | StmtKind::Modify(..) | StmtKind::Eval(_) => true,
        _ => false,
    };
    match (&repeat.init[..], &repeat.test, &repeat.step[..]) {
        ([], _, []) => Some(Form::While),
        ([], None, [Stmt { kind: StmtKind::If(branches, _), .. }]) => {
            let is_break = matches!(branches[0].body[..], [Stmt { kind: StmtKind::Break(_), .. }]);
            is_break.then_some(Form::DoWhile(&branches[0].condition))
        }
        (init @ ([] | [_]), test, step @ ([] | [_])) => {
            // The head is one line, so it can fault on only one.
            let mut lines =
                init.iter().chain(step).filter_map(|stmt| stmt.fault_line(vars)).chain(fault_line(test, vars));
            let is_one_line = lines.next().is_none_or(|first| lines.all(|line| line == first));
            let declares_in_step = step.iter().any(|stmt| matches!(stmt.kind, StmtKind::Let(..)));
            (is_one_line && !declares_in_step && init.iter().chain(step).all(fits_head)).then_some(Form::For)
        }
        _ => None,
    }
}

impl Emitter<'_> {
    pub fn repeat(&mut self, stmt: &Stmt, repeat: &Loop) {
        let vars = &self.program.vars;
        let test = repeat.test.as_ref().map(|test| self.expr(test).to_string());
        let form = form(repeat, vars).unwrap_or(Form::While);
        let head = match (&form, test) {
            (Form::DoWhile(_), _) => "do".to_owned(),
            (Form::While, Some(test)) => format!("while ({test})"),
            (_, test) => {
                self.out.locate(
                    stmt.line,
                    repeat.init.iter().chain(&repeat.step).chain([stmt]).find_map(|part| part.fault_line(vars)),
                );
                let [init, step] = [&repeat.init, &repeat.step].map(|part| part.first().map(|part| self.simple(part)));
                let [test, step] = [test, step].map(|part| part.map(|part| format!(" {part}")).unwrap_or_default());
                format!("for ({};{test};{step})", init.unwrap_or_default())
            }
        };
        self.out.open(&head);
        if let Some(&Stmt { kind: StmtKind::Let(var, _), .. }) = repeat.init.first() {
            self.excuse_if_unread(var);
        }
        let goto = self.with_exit(ExitKind::Loop, Some(repeat.label), |this| this.scope(&repeat.body));
        match form {
            Form::DoWhile(end) => {
                let test = self.expr(&end.clone().negated());
                self.out.locate(end.line, fault_line([end], vars));
                self.out.close(&format!(" while ({test});"));
            }
            _ => self.out.close(""),
        }
        self.land(goto);
    }

    pub fn count(&mut self, count: &Count) {
        let (name, from) = (self.names.var(count.var), self.expr(&count.from));
        let to = self.expr(&count.to);
        let test = format!("{}{}", if count.step > 0 { "<" } else { ">" }, if count.includes_end { "=" } else { "" });
        let step = match count.step {
            1 if count.may_overflow => format!("{name} = {}({name}, 1)", checked(&Op::Add, &count.from.ty)),
            1 => format!("{name}++"),
            -1 => format!("{name}--"),
            step => format!("{name} {}= {}", if step > 0 { '+' } else { '-' }, step.abs()),
        };
        self.out.open(&format!("for ({} {name} = {from}; {name} {test} {to}; {step})", self.ty(&count.from.ty)));
        let goto = self.with_exit(ExitKind::Loop, Some(count.label), |this| this.scope(&count.body));
        self.out.close("");
        self.land(goto);
    }

    pub fn labelled_scope(&mut self, label: Label, body: &Block) {
        let is_switch = matches!(body[..], [Stmt { kind: StmtKind::Switch(_), .. }]);
        if !is_switch {
            self.out.open("");
        }
        // A switch's own `break` does what leaving the scope around it does.
        let goto = self.with_exit(if is_switch { ExitKind::Switch } else { ExitKind::Scope }, Some(label), |this| {
            this.scope(body)
        });
        if !is_switch {
            self.out.close("");
        }
        self.land(goto);
    }

    /// Gives the label that must follow what `write` writes, if any.
    pub fn with_exit(&mut self, kind: ExitKind, label: Option<Label>, write: impl FnOnce(&mut Self)) -> Option<String> {
        self.function.exits.push(Exit { kind, label, owners: self.function.owner_count(), goto: None });
        write(self);
        self.function.exits.pop().and_then(|exit| exit.goto)
    }

    fn land(&mut self, goto: Option<String>) {
        if let Some(label) = goto {
            self.out.line(&format!("{label}:;"));
        }
    }

    pub fn jump(&mut self, label: Label, is_break: bool) {
        let exits = &self.function.exits;
        let depth = exits.iter().rposition(|exit| exit.label == Some(label)).expect("a jump is inside its target");
        let (kind, owners) = (exits[depth].kind, exits[depth].owners);
        let in_the_way = exits[depth + 1..].iter().filter(|exit| exit.kind != ExitKind::Scope).count();
        self.drop_since(owners, None);
        if !is_break {
            return self.out.line("continue;");
        }
        if matches!((kind, in_the_way), (ExitKind::Loop, 0) | (ExitKind::Switch, 1)) {
            return self.out.line("break;");
        }
        let function = &mut self.function;
        let goto = function.exits[depth].goto.get_or_insert_with(|| {
            function.labels += 1;
            if function.labels == 1 { "done".to_owned() } else { format!("done_{}", function.labels) }
        });
        self.out.line(&format!("goto {goto};"));
    }
}
