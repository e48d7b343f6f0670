//! The top level: the sections, and what is visible from all of them.

use std::rc::Rc;

use super::NOTATION;
use super::lowering::{Level, Lowering};
use super::routines::Signature;
use crate::check::walk::FrontEnd;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::catalogue::{errors, hints, terms};
use crate::ir::{Block, Program};
use crate::source::Span;
use crate::syntax::Node;

pub const SECTIONS: [&str; 7] =
    ["bedrock", "shulker_box", "chest", "crafting_table", "redstone_circuit", "spawn", "the_end"];

impl<'t> Lowering<'_, 't> {
    pub fn program(mut self) -> (Program, Vec<Diagnostic>) {
        let mut sections = Vec::from_iter(self.walk.tree.root().children());
        let is_in_order = self.check_order(&sections);
        let (preamble, mut main) = (self.walk.preamble(), Block::new());
        // The order is one mistake, and should not also make names unknown.
        sections.sort_by_key(|section| if is_in_order { 0 } else { rank(*section) });
        self.collect_anvils();
        let routines = self.declare_routines(&sections);

        let mut routines = routines.iter();
        for section in sections {
            match section.kind() {
                "constants" | "globals" => section.children().for_each(|item| self.statement(item, &mut main)),
                "prototypes" => {
                    section.children().for_each(|header| self.prototype(header));
                    self.walk.comments_around(section);
                }
                "routines" => section
                    .children()
                    .zip(&mut routines)
                    .for_each(|(node, signature)| self.routine_body(node, signature)),
                "main" => self.in_scope(|this| {
                    this.level = Level::Main;
                    main.append(&mut this.block_in_place(section.field("body")));
                }),
                _ => {}
            }
        }
        self.walk.finish(&NOTATION, preamble, main)
    }

    fn check_order(&mut self, sections: &[Node]) -> bool {
        let misplaced = sections.windows(2).find(|pair| rank(pair[1]) <= rank(pair[0]));
        if let Some(&[earlier, section]) = misplaced {
            let error = errors::section_order(SECTIONS[rank(section)], SECTIONS[rank(earlier)]);
            let (keyword, help) =
                (section.tokens().next().unwrap_or(section), hints::section_order(SECTIONS[..6].join(", ")));
            self.walk.report_misplaced(error.at(keyword.span()).with_help(help));
        }
        if !sections.iter().any(|section| section.kind() == "main") {
            let end = self.walk.source.text.trim_end().len();
            let (found, span) = match sections.iter().find(|section| section.kind() == "end") {
                Some(word) => (terms::quoted(word.text()), word.span()),
                None => (terms::end_of_file(), Span::new(end..end)),
            };
            self.walk.report_misplaced(
                errors::expected(terms::quoted("spawn"), found).at(span).with_help(hints::inside_spawn()),
            );
        }
        misplaced.is_none()
    }

    /// A global's value may call any routine, whose header may name any global structure.
    fn declare_routines(&mut self, sections: &[Node<'t>]) -> Vec<Rc<Signature<'t>>> {
        let items =
            |kind| sections.iter().filter(move |section| section.kind() == kind).flat_map(|section| section.children());
        let signatures: Vec<_> = self.in_scope(|this| {
            let is_structure = |node: &Node| matches!(node.kind(), "structure_definition" | "structure_type");
            for ty in items("globals").flat_map(Node::descendants).filter(is_structure) {
                let name = ty.field("name");
                if this.structures.get(name.text()).is_none() {
                    this.structures.declare(name.text(), (ty.id(), name));
                }
            }
            items("routines").map(|routine| this.signature(routine.field("header"))).collect()
        });
        signatures.iter().for_each(|signature| self.declare_routine(signature));
        signatures
    }
}

fn rank(section: Node) -> usize {
    let keyword = section.tokens().next().map_or("the_end", Node::kind);
    SECTIONS.iter().position(|word| *word == keyword).unwrap_or_default()
}
