//! [tree-sitter](https://tree-sitter.github.io) grammars for the languages of craft2rs.
//!
//! ```
//! let mut parser = tree_sitter::Parser::new();
//! parser.set_language(&tree_sitter_craft::LANGUAGE_CRAFTCODE.into()).unwrap();
//! let tree = parser.parse("cartel(\"Hola\")", None).unwrap();
//! assert!(!tree.root_node().has_error());
//! ```

use tree_sitter_language::LanguageFn;

unsafe extern "C" {
    fn tree_sitter_craftcode() -> *const ();
    fn tree_sitter_javacraft() -> *const ();
    fn tree_sitter_enderlang() -> *const ();
    fn tree_sitter_librescript() -> *const ();
    fn tree_sitter_firelink() -> *const ();
}

/// The grammar of CraftCode (`.mcr`).
// SAFETY: the function is the one that `tree-sitter generate` wrote for this grammar.
pub const LANGUAGE_CRAFTCODE: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_craftcode) };

/// The grammar of JavaCraft (`.jc`).
// SAFETY: as above.
pub const LANGUAGE_JAVACRAFT: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_javacraft) };

/// The grammar of EnderLang (`.edlg`).
// SAFETY: as above.
pub const LANGUAGE_ENDERLANG: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_enderlang) };

/// The grammar of LibreScript (`.ls`).
// SAFETY: as above.
pub const LANGUAGE_LIBRESCRIPT: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_librescript) };

/// The grammar of Fire Link (`.souls`).
// SAFETY: as above.
pub const LANGUAGE_FIRELINK: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_firelink) };

/// A grammar's queries, with the capture names that the tree-sitter CLI and Neovim use.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Queries {
    pub highlights: &'static str,
    pub locals: &'static str,
    pub folds: &'static str,
    pub indents: &'static str,
    pub tags: &'static str,
}

macro_rules! queries {
    ($grammar:literal) => {
        Queries {
            highlights: include_str!(concat!("../../", $grammar, "/queries/highlights.scm")),
            locals: include_str!(concat!("../../", $grammar, "/queries/locals.scm")),
            folds: include_str!(concat!("../../", $grammar, "/queries/folds.scm")),
            indents: include_str!(concat!("../../", $grammar, "/queries/indents.scm")),
            tags: include_str!(concat!("../../", $grammar, "/queries/tags.scm")),
        }
    };
}

/// The queries of [`LANGUAGE_CRAFTCODE`].
pub const QUERIES_CRAFTCODE: Queries = queries!("craftcode");
/// The queries of [`LANGUAGE_JAVACRAFT`].
pub const QUERIES_JAVACRAFT: Queries = queries!("javacraft");
/// The queries of [`LANGUAGE_ENDERLANG`].
pub const QUERIES_ENDERLANG: Queries = queries!("enderlang");
/// The queries of [`LANGUAGE_LIBRESCRIPT`].
pub const QUERIES_LIBRESCRIPT: Queries = queries!("librescript");
/// The queries of [`LANGUAGE_FIRELINK`].
pub const QUERIES_FIRELINK: Queries = queries!("firelink");

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_query_fits_its_grammar() {
        let grammars = [
            (LANGUAGE_CRAFTCODE, QUERIES_CRAFTCODE),
            (LANGUAGE_JAVACRAFT, QUERIES_JAVACRAFT),
            (LANGUAGE_ENDERLANG, QUERIES_ENDERLANG),
            (LANGUAGE_LIBRESCRIPT, QUERIES_LIBRESCRIPT),
            (LANGUAGE_FIRELINK, QUERIES_FIRELINK),
        ];
        for (language, Queries { highlights, locals, folds, indents, tags }) in grammars {
            for query in [highlights, locals, folds, indents, tags] {
                assert!(tree_sitter::Query::new(&language.into(), query).unwrap().pattern_count() > 0);
            }
        }
    }
}
