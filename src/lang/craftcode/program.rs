//! The top level: the title, the sections, and what is visible from everywhere.

use std::collections::HashSet;

use super::declarations::{Placement, declared_names};
use super::lowering::Lowering;
use super::{NOTATION, literals};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::analysis::flow;
use crate::ir::{Block, Program, Trivia};
use crate::syntax::Node;

impl<'t> Lowering<'_, 't> {
    pub fn program(mut self) -> (Program, Vec<Diagnostic>) {
        let items = placed_items(self.input.tree.root());
        self.declare_top_level_types(items.iter().map(|item| item.node));
        self.declare_routines(items.iter().map(|item| item.node));
        let mut seen = HashSet::new();
        for item in &items {
            for name in declared_names(item.node) {
                let is_first = seen.insert(name.text());
                let only_assigns = item.node.kind() == "assignment" && !is_first;
                if item.placement.is_global && !only_assigns {
                    self.declare_global(item.node, name);
                }
            }
        }

        let (mut title, mut preamble, mut main) = (None, Trivia::default(), Block::new());
        for (position, Item { node, section, placement }) in items.into_iter().enumerate() {
            self.check_section(node, section);
            match node.kind() {
                "title" if position > 0 => self.report(errors::title_not_first().at(node.span())),
                "title" => {
                    title = literals::title(node.field("name"));
                    preamble = self.input.comments.around(&mut self.frame.comments, node.span());
                }
                "routine" => self.routine(node),
                "section" | "end" => {}
                _ => self.placed_statement(node, placement, &mut main),
            }
        }
        main.extend(self.input.comments.closing(&mut self.frame.comments, self.input.source.text.len() as u32));
        self.prune(&mut main);
        let uninstantiated = self.uncalled_routines();
        self.describe_declarations();

        let Lowering { naming, aliases, vars, routines, diagnostics, .. } = self;
        (
            Program {
                title,
                preamble,
                naming,
                aliases,
                vars,
                routines,
                uninstantiated,
                main,
                ..Program::new(&NOTATION)
            },
            diagnostics,
        )
    }

    /// Drops the code that can never run, with a warning. Says whether the end of `body` can be reached.
    pub fn prune(&mut self, body: &mut Block) -> bool {
        let flow = flow::prune(body);
        flow.unreachable.into_iter().for_each(|span| self.report(errors::unreachable().at(span)));
        flow.reaches_end
    }

    fn check_section(&mut self, node: Node, section: Option<&str>) {
        let home = match node.kind() {
            "title" | "section" | "end" | "empty_statement" => return,
            "routine" if node.optional("body").is_some() => "armadura",
            "routine" => "soporte",
            "type_declaration" => "mobs",
            "declaration" if node.starts_with("obsidiana") => "casa",
            "declaration" => "aldea",
            _ => "madera",
        };
        let fits = |section| {
            section == home
                || (section == "madera" && node.kind() == "declaration")
                || (section == "aldea" && !declared_names(node).is_empty() && node.kind() == "assignment")
        };
        if let Some(section) = section.filter(|&section| !fits(section)) {
            self.report(errors::wrong_section(section).at(node.span()).with_help(hints::belongs_in(home)));
        }
    }
}

struct Item<'t> {
    node: Node<'t>,
    section: Option<&'t str>,
    placement: Placement,
}

fn placed_items(root: Node) -> Vec<Item> {
    let (mut section, mut after_main) = (None, false);
    let mut items = Vec::new();
    for node in root.children() {
        if node.kind() == "section" {
            section = Some(node.text());
            after_main |= node.text() == "madera";
        }
        let in_data_section = matches!(section, Some("casa" | "aldea"));
        let placement = Placement { is_top_level: true, is_global: !after_main || in_data_section, in_data_section };
        items.push(Item { node, section, placement });
    }
    items
}
