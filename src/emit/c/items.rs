//! The program's items, in the order that C needs: constants, types, globals, routines, `main`.

use std::collections::HashSet;

use super::code::list;
use super::ownership::Function;
use super::statements::is_enumerator;
use super::types::is_zero_by_default;
use super::{Emitter, warnings};
use crate::emit::listing::Listing;
use crate::ir::analysis::flow::reaches_end;
use crate::ir::{AliasId, Expr, ExprKind, Inlining, RoutineId, Storage, Type, Value, visit_exprs};

impl Emitter<'_> {
    pub fn items(&mut self) -> Listing {
        let routines = self.program.routines_in_source_order();
        let (blaming, others): (Vec<_>, Vec<_>) =
            routines.iter().partition(|&&id| self.program.routine(id).blames_caller);
        others.iter().for_each(|&id| self.routine(id));
        if !blaming.is_empty() {
            self.redefine_here("line");
            blaming.iter().for_each(|&id| self.routine(id));
            self.redefine_here("__LINE__");
        }
        let routines = [others, blaming].concat();
        self.main();
        let code = std::mem::take(&mut self.out.listing);

        self.out.locate(0, None);
        for warning in warnings::to_silence(self.program, self.summaries) {
            self.out.line(&format!("#pragma GCC diagnostic ignored \"-W{warning}\""));
        }
        self.out.listing.blank();
        for &id in &self.names.shared_constants {
            self.out.trivia(&self.program.vars[id].trivia);
            self.constant_item(id, "static ");
        }
        self.types();
        self.globals();
        self.prototypes(&routines);
        self.out.listing.blank();
        self.out.listing.append(code);
        std::mem::take(&mut self.out.listing)
    }

    /// Says what line the faults of the next routines are blamed on.
    fn redefine_here(&mut self, line: &str) {
        self.out.listing.blank();
        self.out.listing.push_text(&format!("#undef HERE\n#define HERE {line}"), "");
    }

    fn types(&mut self) {
        let (program, names) = (self.program, self.names);
        for ty in &names.records_in_order {
            let trivia = names.record(ty).alias.map(|alias| program.aliases[alias.0 as usize].trivia.clone());
            self.record_item(ty, &trivia.unwrap_or_default());
        }
        self.out.listing.blank();
        for (id, alias) in
            (0..).map(AliasId).zip(&program.aliases).filter(|(id, alias)| !names.is_record_name(*id, &alias.ty))
        {
            self.out.trivia(&alias.trivia);
            self.out.line(&format!("typedef {} {};", self.ty(&alias.ty), names.alias(id)));
        }
    }

    /// They are in a struct, so that none can clash with a name of the C library.
    fn globals(&mut self) {
        let mut globals = self.program.vars.iter().filter(|(_, var)| var.is_global()).peekable();
        if globals.peek().is_none() {
            return;
        }
        self.out.listing.blank();
        self.out.open("static struct");
        for (id, var) in globals {
            self.out.trivia(&var.trivia);
            self.out.line(&format!("{} {};", self.written_type(&var.ty, var.alias), self.names.var(id)));
        }
        self.out.close(" g;");
    }

    /// For the routines that are called before they are defined.
    fn prototypes(&mut self, routines: &[RoutineId]) {
        let mut declared = HashSet::new();
        self.out.listing.blank();
        for &id in routines {
            declared.insert(id);
            visit_exprs(&self.program.routine(id).body, &mut |expr| {
                if let ExprKind::Call(callee, _) = expr.kind
                    && declared.insert(callee)
                {
                    self.out.line(&format!("{};", self.signature(callee)));
                }
            });
        }
    }

    fn signature(&self, id: RoutineId) -> String {
        let (routine, vars) = (self.program.routine(id), &self.program.vars);
        let declare =
            |&param: &_| format!("{} {}", self.written_type(&vars[param].ty, vars[param].alias), self.variable(param));
        let params = list(routine.params.iter().map(declare).chain(routine.blames_caller.then(|| "int line".into())));
        let params = if params.is_empty() { "void" } else { &params };
        let hint = match routine.inlining {
            Inlining::Always => "INLINE ",
            // Only then does gcc unroll a recursion, or inline a small routine that its checks have made larger.
            _ if self.is_release || self.summaries.of(id).recursion.is_some() => "inline ",
            _ => "",
        };
        let result = self.written_type(&routine.result, routine.result_alias);
        format!("static {hint}{result} {}({params})", self.names.routine(id))
    }

    fn routine(&mut self, id: RoutineId) {
        let routine = self.program.routine(id);
        self.function = Function::default();

        self.out.listing.blank();
        self.out.locate(routine.line, None);
        self.out.trivia(&routine.trivia);
        self.out.open(&self.signature(id));
        for &param in &routine.params {
            self.keep_parameter(param);
            self.excuse_if_unread(param);
        }
        self.statements(&routine.body);
        if routine.result == Type::Nothing && reaches_end(&routine.body) {
            self.clean_up(None);
        }
        self.out.close("");
    }

    fn main(&mut self) {
        let (program, is_deep) = (self.program, self.summaries.has_recursion());
        self.function = Function::default();
        self.function.is_main = true;
        self.out.listing.blank();
        self.out.locate(program.main.first().map_or(1, |first| first.line), None);
        self.out.leave_source();
        self.out.open(if is_deep { "static int program(void)" } else { "int main(void)" });
        self.out.line("start();");
        self.initialise_globals();
        if let Some(epilogue) = program.epilogue {
            self.out.line(&format!("at_end({});", self.names.routine(epilogue)));
        }
        for id in program.routine_ids().filter(|&id| !self.summaries.of(id).is_reachable) {
            self.out.line(&format!("(void){}; /* never called */", self.names.routine(id)));
        }
        for &id in &self.names.shared_constants {
            if !matches!(&program.vars[id].storage, Storage::Constant(_, Some(value)) if is_enumerator(value)) {
                self.excuse_if_unread(id);
            }
        }

        self.out.listing.blank();
        self.statements(&program.main);
        self.out.leave_source();
        if reaches_end(&program.main) {
            self.out.listing.blank();
            self.clean_up(None);
            self.out.line("return finish();");
        }
        self.out.close("");
        if is_deep {
            self.out.listing.blank();
            self.out.open("int main(void)");
            self.out.line("return with_deep_stack(program);");
            self.out.close("");
        }
    }

    fn initialise_globals(&mut self) {
        let is_zero = |value: &Expr| match &value.kind {
            // Bits, since -0.0 is equal to 0.0.
            ExprKind::Literal(Value::Float(number)) => number.to_bits() == 0,
            ExprKind::Literal(literal) => Some(literal) == Value::default_of(&value.ty).as_ref(),
            _ => value.var().is_none() && value.operands().is_empty(),
        };
        for (id, var) in self.program.vars.iter() {
            if let Storage::Global(value) = &var.storage
                && !(is_zero_by_default(&var.ty) && is_zero(value))
            {
                let kept = self.kept(value);
                self.out.line(&format!("{} = {kept};", self.variable(id)));
            }
        }
    }
}
