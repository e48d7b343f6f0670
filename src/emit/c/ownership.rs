//! The program's share of managing memory: a variable keeps its value, and drops it on every way out of its scope.

use super::Emitter;
use super::code::Code;
use super::loops::Exit;
use super::types::is_struct;
use crate::ir::analysis::flow::reaches_end;
use crate::ir::{Expr, ExprKind, Op, Stmt, Storage, Type, VarId};

/// The state of the function being written.
#[derive(Default)]
pub struct Function {
    /// What must be undone on leaving the scopes that are open, the oldest first.
    owners: Vec<Duty>,
    /// The arrays that are known to have no other owner.
    pub unshared: Vec<Expr>,
    pub exits: Vec<Exit>,
    pub labels: usize,
    pub is_main: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Duty {
    Drop(VarId),
    Ascend,
}

impl Function {
    pub fn has_clean_up(&self) -> bool {
        !self.owners.is_empty()
    }

    /// Marks the start of a scope.
    pub fn owner_count(&self) -> usize {
        self.owners.len()
    }
}

impl Emitter<'_> {
    /// Moving a pointer only spares counting it, which is not worth the clutter in a file that people read.
    pub fn is_worth_moving(&self, ty: &Type) -> bool {
        ty.can_grow() || (self.is_release && ty.cell().is_some())
    }

    /// `keep`, `drop`, `assign`, `let_go` or `move`, in the form for `ty`.
    pub fn manage(&mut self, action: &str, ty: &Type, arguments: impl IntoIterator<Item = Code>) -> Code {
        if is_struct(ty) {
            return Code::call(&format!("{action}_record"), [self.described(ty)].into_iter().chain(arguments));
        }
        Code::call(action, arguments)
    }

    /// A value to store, which may move one variable. A moved value is not counted until it is taken,
    /// so nothing else may run meanwhile that could free it: another move, or a call that changes what it may share with.
    fn moving(&mut self, value: &Expr, may_move_whole: bool) -> Code {
        let writes = |operand: &Expr| {
            !operand.is_repeatable() && !self.summaries.of_expr(operand, &self.program.vars).writes.is_empty()
        };
        self.may_move = !value.operands().iter().any(writes);
        let code = if may_move_whole { self.handed_on(value) } else { self.expr(value) };
        self.may_move = false;
        code
    }

    /// A value for a variable that holds nothing yet.
    pub fn kept(&mut self, value: &Expr) -> Code {
        let code = self.moving(value, true);
        let is_empty = matches!(value.op(), Some(Op::Array | Op::Set)) && value.operands().is_empty();
        if value.ty.is_plain() || is_empty || value.is_null() { code } else { self.manage("keep", &value.ty, [code]) }
    }

    pub fn take_ownership(&mut self, var: VarId) {
        let declared = &self.program.vars[var];
        if !declared.ty.is_plain() && matches!(declared.storage, Storage::Local) {
            self.function.owners.push(Duty::Drop(var));
        }
    }

    pub fn descend(&mut self) {
        self.out.line("descend();");
        self.function.owners.push(Duty::Ascend);
    }

    pub fn keep_parameter(&mut self, param: VarId) {
        self.take_ownership(param);
        if self.function.owners.last() == Some(&Duty::Drop(param)) {
            let (ty, name) = (&self.program.vars[param].ty, self.variable(param));
            let kept = self.manage("keep", ty, [name]);
            self.out.line(&format!("{}{kept};", if is_struct(ty) { "(void)" } else { "" }));
        }
    }

    /// Replaces what `place` holds, given its address.
    pub fn replacement(&mut self, place: &Expr, address: Code, value: &Expr) -> Code {
        // A variable may hold the array that it is stored in, which must then be seen to be shared.
        let is_pointer = |index: &&Expr| index.var().is_some() && index.ty.cell().is_some();
        let code = self.moving(value, place.indices().iter().all(is_pointer));
        self.manage("assign", &value.ty, [address, code])
    }

    /// Evaluates `value` for its effects alone.
    pub fn discarded(&mut self, value: &Expr) -> Code {
        if !value.ty.is_plain() && value.op() != Some(&Op::Checked) && !value.is_place() {
            let kept = self.kept(value);
            return self.manage("drop", &value.ty, [kept]);
        }
        let code = self.expr(value);
        if value.ty == Type::Nothing || matches!(value.kind, ExprKind::Call(..)) {
            code
        } else {
            code.prefixed("(void)")
        }
    }

    /// Drops the owners declared since there were `count`, but for `spared`.
    pub fn drop_since(&mut self, count: usize, spared: Option<VarId>) {
        for position in (count..self.function.owners.len()).rev() {
            match self.function.owners[position] {
                Duty::Ascend => self.out.line("ascend();"),
                Duty::Drop(var) if Some(var) == spared => {}
                Duty::Drop(var) => self.drop_variable(var),
            }
        }
    }

    /// For an owner of the innermost scope that is not used again.
    pub fn drop_early(&mut self, var: VarId) {
        if let Some(position) = self.function.owners.iter().rposition(|&duty| duty == Duty::Drop(var)) {
            self.function.owners.remove(position);
            self.drop_variable(var);
        }
    }

    fn drop_variable(&mut self, var: VarId) {
        let dropped = self.manage("drop", &self.program.vars[var].ty, [self.variable(var)]);
        self.out.line(&format!("{dropped};"));
    }

    /// The statements of a block, and the drops at its end.
    pub fn scope(&mut self, block: &[Stmt]) {
        let count = self.function.owner_count();
        self.statements(block);
        self.out.leave_source();
        if reaches_end(block) {
            self.drop_since(count, None);
        }
        self.function.owners.truncate(count);
    }

    /// All that a function does last, short of returning.
    pub fn clean_up(&mut self, spared: Option<VarId>) {
        self.drop_since(0, spared);
    }

    pub fn return_value(&mut self, value: &Expr) {
        let owner = value.var().filter(|&var| self.function.owners.contains(&Duty::Drop(var)));
        let is_callers = value.var().is_some_and(|var| self.program.vars[var].lender.is_none()) && owner.is_none();
        let outlasts_it = value.literal().is_some() || is_callers;
        let result = if !self.function.has_clean_up() || outlasts_it {
            self.clean_up(None);
            self.expr(value)
        } else {
            let name = owner.map_or_else(|| Code::atom("result"), |var| self.variable(var));
            if owner.is_none() {
                let kept = self.kept(value);
                self.out.line(&format!("{} result = {kept};", self.ty(&value.ty)));
            }
            self.clean_up(owner);
            if value.ty.is_plain() { name } else { self.manage("let_go", &value.ty, [name]) }
        };
        self.out.line(&format!("return {result};"));
    }
}
