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
