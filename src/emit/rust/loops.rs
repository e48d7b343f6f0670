//! `for` loops, and the labels that `break` and `continue` need.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

use super::Emitter;
use super::code::Code;
use super::statements::Position;
use super::typing::is_bare_integer;
use crate::ir::analysis::constants::integer;
use crate::ir::{Count, Expr, Label, Op, Stmt, StmtKind, Value, VarId};

/// A loop or a labelled block that is being written.
pub struct Exit {
    label: Label,
    is_loop: bool,
    /// Whether a jump needs it to have a label.
    is_named: bool,
}

impl Emitter<'_> {
    pub fn count(&mut self, count: &Count) -> TokenStream {
        if let Some((item, items)) = self.runs_over(count) {
            let items = match items.ty.element() {
                None => self.runtime_method(items, ".each", Vec::new()),
                Some(_) if self.program.vars[item].lender.is_some() => self.receiver(items).method("iter", []),
                Some(element) => self
                    .receiver(items)
                    .method("iter", [])
                    .method(if element.is_plain() { "copied" } else { "cloned" }, []),
            };
            let (item, (label, body)) = (self.binding(item), self.labelled(count.label, true, &count.body[1..]));
            return quote!(#label for #item in #items { #body });
        }
        let range = self.range(count).grouped();
        let counter = if self.mentioned.contains(&count.var) { self.binding(count.var) } else { quote!(_) };
        let (label, body) = self.labelled(count.label, true, &count.body);
        quote!(#label for #counter in #range { #body })
    }

    /// The variable that takes each element of an array or a text, and that collection, if the counter is for nothing else.
    fn runs_over<'c>(&self, count: &'c Count) -> Option<(VarId, &'c Expr)> {
        let (vars, (first, rest)) = (&self.program.vars, count.body.split_first()?);
        let StmtKind::Let(item, Some(element)) = &first.kind else { return None };
        let ([items, index], [measured]) = (element.operands(), count.to.operands()) else { return None };
        let is_whole = count.from.literal() == Some(&Value::Int(0))
            && count.to.op() == Some(&Op::Length)
            && measured.same_as(items);
        let is_element = matches!(element.op(), Some(Op::Index | Op::CharAt)) && index.var() == Some(count.var);
        let root = items
            .root()
            .filter(|&root| is_whole && is_element && vars[count.var].is_temporary && !vars[root].is_global())?;
        let effects = self.summaries.of_block(rest, vars);
        (!effects.touches(count.var) && !effects.writes.contains(root) && items.indices().is_empty())
            .then_some((*item, items))
    }

    fn range(&mut self, count: &Count) -> Code {
        let vars = &self.program.vars;
        let needs_suffix = self.counters.needs_suffix(count, vars);
        let (mut low, mut high, mut includes_high) = (count.from.clone(), &count.to, count.includes_end);
        if count.step < 0 {
            (low, high, includes_high) = (count.to.clone(), &count.from, true);
            if let Some(end) = integer(&low, vars).filter(|_| !count.includes_end) {
                low = low.with_value(Value::Int(end.saturating_add(1)));
            }
        }
        // `0..=len - 1` is `0..len`, and a length is too large to overflow downward.
        if let (Some(Op::Subtract), [length, one]) = (high.op(), high.operands())
            && includes_high
            && length.op() == Some(&Op::Length)
            && one.literal() == Some(&Value::Int(1))
        {
            (high, includes_high) = (length, false);
        }
        // LLVM does worse with `..=`. Counting upward without a check never gets to the largest integer.
        let is_past_high = self.is_release && includes_high && count.step > 0 && !count.may_overflow;
        let (low, high) = match (needs_suffix, is_bare_integer(&low), is_bare_integer(high)) {
            (false, ..) => (self.value(&low), self.value(high)),
            (true, true, _) => (self.receiver(&low), self.value(high)),
            (true, false, true) => (self.value(&low), self.receiver(high)),
            (true, false, false) => (self.value(&low).cast(quote!(i64)), self.value(high)),
        };
        if count.may_overflow {
            return Code::call(self.runtime("through"), [low, high]);
        }
        let mut range = if is_past_high {
            let ty = self.ty(&count.to.ty);
            Code::range(low, Code::call(quote!(#ty::saturating_add), [high, Code::number("1")]), false)
        } else {
            Code::range(low, high, includes_high)
        };
        if count.step < 0 {
            range = range.method("rev", []);
        }
        if count.step.abs() > 1 {
            range =
                range.method("step_by", [Code::atom(Literal::i64_unsuffixed(count.step.abs()).into_token_stream())]);
        }
        range
    }

    /// The label for a loop or a block, if any jump turns out to need one, and its body.
    pub fn labelled(&mut self, label: Label, is_loop: bool, body: &[Stmt]) -> (Option<TokenStream>, TokenStream) {
        self.exits.push(Exit { label, is_loop, is_named: false });
        let body = self.block(body, Position::Inner);
        let name = self.label_name(self.exits.len() - 1);
        (self.exits.pop().filter(|exit| exit.is_named).map(|_| quote!(#name:)), body)
    }

    pub fn jump(&mut self, keyword: TokenStream, label: Label) -> TokenStream {
        let depth = self.exits.iter().rposition(|exit| exit.label == label).expect("a jump is inside its target");
        if depth + 1 == self.exits.len() && self.exits[depth].is_loop {
            return keyword;
        }
        self.exits[depth].is_named = true;
        let name = self.label_name(depth);
        quote!(#keyword #name)
    }

    fn label_name(&self, depth: usize) -> TokenStream {
        let is_loop = self.exits[depth].is_loop;
        let word = if is_loop { "round" } else { "choice" };
        let name = match self.exits[..depth].iter().filter(|outer| outer.is_loop == is_loop).count() {
            0 => format!("'{word}"),
            outer => format!("'{word}_{}", outer + 1),
        };
        name.parse().unwrap_or_default()
    }
}
