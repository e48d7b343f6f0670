//! Compiles each grammar's generated parser and its scanner.

use std::path::Path;

const GRAMMARS: &[&str] = &["craftcode"];

fn main() {
    for grammar in GRAMMARS {
        let sources = Path::new(grammar).join("src");
        cc::Build::new()
            .std("c11")
            .flag_if_supported("-utf-8")
            .include(&sources)
            .file(sources.join("parser.c"))
            .file(sources.join("scanner.c"))
            .compile(&format!("tree-sitter-{grammar}"));
        println!("cargo:rerun-if-changed={}", sources.display());
    }
}
