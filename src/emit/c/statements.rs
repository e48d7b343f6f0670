//! Statements, other than loops and jumps.

use super::Emitter;
use super::code::{Code, Precedence, string};
use super::early_drops::early_drops;
use super::expressions::literal;
use super::loops::ExitKind;
use super::unsharing::is_one_loop;
use crate::ir::analysis::constants::evaluate;
use crate::ir::analysis::faults::fault_line;
use crate::ir::analysis::flow::reaches_end;
use crate::ir::{Block, Branch, Change, Expr, ExprKind, Op, Stmt, StmtKind, Switch, Type, Value, VarId};

impl Emitter<'_> {
    pub fn statements(&mut self, block: &[Stmt]) {
        let mut drops = early_drops(block, self.summaries, &self.program.vars);
        for (position, stmt) in block.iter().enumerate() {
            self.out.trivia(&stmt.comments());
            self.out.locate(stmt.line, stmt.fault_line(&self.program.vars));
            self.statement(stmt);
            drops.remove(&position).into_iter().flatten().for_each(|var| self.drop_early(var));
        }
    }

    fn statement(&mut self, stmt: &Stmt) {
        match &stmt.kind {
            StmtKind::Nothing => {}
            StmtKind::Let(var, _) if self.program.vars[*var].constant().is_some() => self.constant_item(*var, ""),
            StmtKind::Let(var, _) => {
                let declaration = self.simple(stmt);
                self.out.line(&format!("{declaration};"));
                self.take_ownership(*var);
                self.excuse_if_unread(*var);
            }
            StmtKind::Assign(..) | StmtKind::Modify(..) | StmtKind::Eval(_) => {
                let action = self.simple(stmt);
                self.out.line(&format!("{action};"));
            }
            StmtKind::If(branches, otherwise) if is_one_loop(branches, otherwise) => {
                self.with_unshared(&otherwise[0], |this| this.if_chain(branches, otherwise))
            }
            StmtKind::If(branches, otherwise) => self.if_chain(branches, otherwise),
            StmtKind::Switch(switch) => self.switch(switch),
            StmtKind::Loop(repeat) => self.with_unshared(stmt, |this| this.repeat(stmt, repeat)),
            StmtKind::Descend => self.descend(),
            StmtKind::Count(count) => self.with_unshared(stmt, |this| this.count(count)),
            StmtKind::Scope(Some(label), body) => self.labelled_scope(*label, body),
            StmtKind::Scope(None, body) => {
                self.out.open("");
                self.scope(body);
                self.out.close("");
            }
            StmtKind::Break(label) => self.jump(*label, true),
            StmtKind::Continue(label) => self.jump(*label, false),
            StmtKind::Return(Some(value)) => self.return_value(value),
            StmtKind::Fail(failure) => {
                let (function, name) = failure.call();
                self.out.line(&format!("{function}({});", string(name)));
            }
            StmtKind::Halt if !self.function.is_main => self.out.line("halt();"),
            StmtKind::Return(None) | StmtKind::Halt => {
                self.clean_up(None);
                self.out.line(if self.function.is_main { "return finish();" } else { "return;" });
            }
        }
    }

    /// A declaration, a store or an evaluation, without its `;`.
    pub fn simple(&mut self, stmt: &Stmt) -> String {
        match &stmt.kind {
            StmtKind::Let(id, value) => {
                let var = &self.program.vars[*id];
                let value =
                    value.as_ref().map(|it| if var.lender.is_some() { self.borrowed(it) } else { self.kept(it) });
                let value = value.map(|value| format!(" = {value}"));
                format!("{} {}{}", self.written_type(&var.ty, var.alias), self.variable(*id), value.unwrap_or_default())
            }
            StmtKind::Assign(place, value) => self.assignment(place, value),
            StmtKind::Modify(place, change, value) => self.modification(place, *change, value).to_string(),
            StmtKind::Eval(Expr { kind: ExprKind::Op(Op::Store(fields), operands), .. }) => {
                self.assignment(&shared_part(fields, operands), &operands[2])
            }
            StmtKind::Eval(Expr { kind: ExprKind::Op(Op::AppendAt(fields), operands), .. }) => {
                self.modification(&shared_part(fields, operands), Change::Append, &operands[2]).to_string()
            }
            StmtKind::Eval(value) => self.discarded(value).to_string(),
            _ => unreachable!("only a simple statement fits in a line"),
        }
    }

    /// Compilers warn of a variable that is never read, unless told that it is meant.
    pub fn excuse_if_unread(&mut self, var: VarId) {
        if !self.read.contains(&var) {
            self.out.line(&format!("(void){};", self.names.var(var)));
        }
    }

    /// A place to store into. Each array along it is first made the variable's own.
    pub fn place(&mut self, place: &Expr) -> Code {
        match (place.op(), place.operands()) {
            (Some(Op::Field(position)), [record]) => self.place(record).field(&self.field_name(&record.ty, *position)),
            (Some(Op::Index), [array, index]) if array.ty.is_flat() => self.place(array).item(self.expr(index)),
            (Some(Op::Index), [array, _]) if self.is_unshared(array) => self.expr(place),
            (Some(Op::Index), [array, index]) if !array.ty.is_shared() => {
                let (ty, address, position) =
                    (Code::atom(self.ty(&place.ty)), self.place(array).address(), self.expr(index));
                if index.is_proven() {
                    return Code::call("proven_at", [ty, Code::call("unshare", [address]), position]);
                }
                Code::call("slot", [ty, address, position])
            }
            (Some(Op::CharAt), [text, index]) => {
                Code::call("char_slot", [self.place(text).address(), self.expr(index)])
            }
            (Some(Op::Content(member)), [holder, _]) => {
                let own = Code::call("unshare", [self.place(holder).address()]);
                self.content(&place.ty, own, member.as_deref())
            }
            (Some(Op::Part(builtin)), [whole, index @ ..]) => {
                let arguments = Vec::from_iter(
                    [self.place(whole).address()].into_iter().chain(index.iter().map(|index| self.expr(index))),
                );
                Code::call(builtin.name, arguments).prefixed("*")
            }
            _ => self.expr(place),
        }
    }

    fn assignment(&mut self, place: &Expr, value: &Expr) -> String {
        let target = self.place(place);
        if !place.ty.is_plain() && place.var().is_none_or(|var| self.program.vars[var].lender.is_none()) {
            return self.replacement(place, target.address(), value).to_string();
        }
        match (self.native_operator(value), value.operands()) {
            (Some((sign, Precedence::Sum | Precedence::Product)), [old, more]) if old.same_as(place) => {
                format!("{target} {sign}= {}", self.expr(more))
            }
            _ => format!("{target} = {}", self.expr(value)),
        }
    }

    fn modification(&mut self, place: &Expr, change: Change, value: &Expr) -> Code {
        if let Some(letter) = value.shown_char().filter(|_| change == Change::Prepend) {
            return Code::call("prepend_char", [self.place(place).address(), self.expr(&letter)]);
        }
        if let Some(piece) = self.bare_piece(value).filter(|_| change == Change::Append) {
            return Code::call(&format!("add_{}", piece.kind()), [self.place(place).address(), self.piece(piece)]);
        }
        let arguments = [self.place(place).address(), self.expr(value)];
        let function = match change {
            Change::Extend if matches!(place.ty, Type::Set(_)) => return Code::call("insert_all", arguments),
            Change::Append | Change::Extend => return Code::call("append", arguments),
            Change::RemoveAll => return Code::call("erase_all", arguments),
            Change::Prepend => return Code::call("prepend", arguments),
            Change::Push => "push",
            Change::PushFront => "push_front",
            Change::Reserve => "reserve",
            Change::Insert => "insert",
            Change::Gather => "gather",
            Change::Remove => "erase",
        };
        let item = place.ty.element().filter(|_| change == Change::Reserve).unwrap_or(&value.ty);
        Code::call(function, [self.described(item)].into_iter().chain(arguments))
    }

    fn if_chain(&mut self, branches: &[Branch], otherwise: &Block) {
        for (position, Branch { condition, body }) in branches.iter().enumerate() {
            let head = format!("if ({})", self.expr(condition));
            if position == 0 {
                self.out.open(&head);
            } else {
                self.out.locate(condition.line, fault_line([condition], &self.program.vars));
                self.out.reopen(&format!("else {head}"), Some(condition.line));
            }
            self.scope(body);
        }
        if !otherwise.is_empty() {
            self.out.reopen("else", None);
            self.scope(otherwise);
        }
        self.out.close("");
    }

    pub fn switch(&mut self, switch: &Switch) {
        let subject = self.expr(&switch.subject);
        // Compilers warn if a constant is of a narrower type than a label, or has nowhere to go.
        let is_constant = evaluate(&switch.subject, &self.program.vars).is_some();
        self.out.open(&format!("switch ({})", if is_constant { subject.prefixed("(int64_t)") } else { subject }));
        self.with_exit(ExitKind::Switch, None, |this| {
            for case in &switch.cases {
                let labels: Vec<String> =
                    case.labels.iter().map(|label| format!("case {}:", this.case_label(label))).collect();
                this.case(&labels, &case.body);
            }
            if is_constant || !switch.otherwise.is_empty() {
                this.case(&["default:".to_owned()], &switch.otherwise);
            }
        });
        self.out.close("");
    }

    fn case_label(&mut self, label: &Expr) -> Code {
        match evaluate(label, &self.program.vars) {
            Some(value) if !is_enumerator(&value) => literal(&value),
            _ => self.expr(label),
        }
    }

    fn case(&mut self, labels: &[String], body: &Block) {
        // A label cannot stand before a declaration.
        let may_declare = |stmt: &Stmt| match &stmt.kind {
            StmtKind::Return(Some(value)) => self.function.has_clean_up() && value.literal().is_none(),
            kind => matches!(kind, StmtKind::Let(..) | StmtKind::Descend),
        };
        let has_braces = body.iter().any(may_declare);
        for (position, label) in labels.iter().enumerate() {
            self.out.line(&format!("{label}{}", if has_braces && position + 1 == labels.len() { " {" } else { "" }));
        }
        self.out.indent();
        self.scope(body);
        if reaches_end(body) {
            self.out.line("break;");
        }
        if has_braces { self.out.close("") } else { self.out.outdent() }
    }

    /// `storage` is `static ` outside a function.
    pub fn constant_item(&mut self, id: VarId, storage: &str) {
        let (var, name) = (&self.program.vars[id], self.names.var(id));
        let value = var
            .constant()
            .and_then(|value| evaluate(value, &self.program.vars))
            .expect("C's constants are single values");
        if is_enumerator(&value) {
            return self.out.line(&format!("enum {{ {name} = {} }};", literal(&value)));
        }
        self.out.line(&format!(
            "{storage}const {} {name} = {};",
            self.written_type(&var.ty, var.alias),
            literal(&value)
        ));
        if storage.is_empty() {
            self.excuse_if_unread(id);
        }
    }
}

/// Whether a constant fits an `enum`, the one kind that C takes as a `case`.
pub fn is_enumerator(value: &Value) -> bool {
    matches!(value, Value::Char(_)) || matches!(value, &Value::Int(whole) if i32::try_from(whole).is_ok())
}

/// What an [`Op::Store`] with these fields and operands stores into.
fn shared_part(fields: &[usize], operands: &[Expr]) -> Expr {
    let [array, index, value] = operands else { unreachable!("a store has three operands") };
    let element = array.ty.element().unwrap_or(&value.ty).clone();
    let element = array.with(ExprKind::Op(Op::Index, vec![array.clone(), index.clone()]), element);
    fields.iter().fold(element, |record, &position| record.field(position))
}
