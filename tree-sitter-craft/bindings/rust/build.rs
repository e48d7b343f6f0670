//! Compiles each grammar's generated parser and its scanner, if it has one.

use std::path::Path;

const GRAMMARS: &[&str] = &["craftcode", "javacraft", "enderlang", "librescript", "firelink"];

fn main() {
    println!("cargo:rerun-if-changed=common/scanner.h");
    for grammar in GRAMMARS {
        let sources = Path::new(grammar).join("src");
        cc::Build::new()
            .std("c11")
            .flag_if_supported("-utf-8")
            .include(&sources)
            .file(sources.join("parser.c"))
            .files(Some(sources.join("scanner.c")).filter(|scanner| scanner.exists()))
            .compile(&format!("tree-sitter-{grammar}"));
        println!("cargo:rerun-if-changed={}", sources.display());
    }
}
