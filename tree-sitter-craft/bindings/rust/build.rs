//! Compiles each grammar's generated parser and its scanner, if it has one.

use std::path::Path;

const GRAMMARS: &[&str] = &["craftcode", "javacraft", "enderlang", "librescript", "firelink"];

fn main() {
    println!("cargo:rerun-if-changed=common/scanner.h");
    for grammar in GRAMMARS {
        let sources = Path::new(grammar).join("src");
        let mut build = cc::Build::new();
        if build.get_compiler().is_like_msvc() {
            build.flag("-utf-8");
        }
        build
            .std("c11")
            .include(&sources)
            .file(sources.join("parser.c"))
            .files(Some(sources.join("scanner.c")).filter(|scanner| scanner.exists()))
            .compile(&format!("tree-sitter-{grammar}"));
        println!("cargo:rerun-if-changed={}", sources.display());
    }
}
