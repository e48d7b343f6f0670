//! Measures "one mistake gives one error", by making one mistake at a time in every valid test program.
//! `MUTANTS=45 cargo test mutation -- --nocapture` prints the figures, and with `SHOW_MUTANTS=1` the misses.
//! `KEEP_MUTANTS=folder` writes them all there.

use std::path::Path;

use super::{Analysis, Language, OnErrors};
use crate::diagnostics::Locale;
use crate::emit::{Options, Purpose, Target};
use crate::source::{Line, Source, Span};
use crate::syntax;
use random::Random;

#[path = "../../tests/it/random.rs"]
mod random;

/// The text with one token deleted, inserted or swapped with the next, and the lines of the change.
fn mutate(source: &Source, tokens: &[Span], kind: usize, random: &mut Random) -> (String, [Line; 2]) {
    let position = random.below(tokens.len() - 1);
    let (token, next) = (tokens[position], tokens[position + 1]);
    let (changed, text) = match kind {
        0 => (token, String::new()),
        1 => (token, format!("{} {}", source.slice(tokens[random.below(tokens.len())]), source.slice(token))),
        _ => {
            let between = source.slice(Span { start: token.end, end: next.start });
            (token.through(next), format!("{} {between} {}", source.slice(next), source.slice(token)))
        }
    };
    let mut mutant = source.text.clone();
    mutant.replace_range(changed.range(), &format!(" {text} "));
    (mutant, [source.line(changed.start), source.line(changed.end)])
}

fn measure(language: Language) {
    let folders = [format!("tests/programs/{}", language.name()), "examples".into()];
    let entries =
        folders.iter().flat_map(|folder| Path::new(env!("CARGO_MANIFEST_DIR")).join(folder).read_dir().unwrap());
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| Language::from_extension(path) == Some(language));
    paths.sort();

    let mut random = Random(std::env::var("MUTATION_SEED").map_or(1, |seed| seed.parse().unwrap()));
    let per_program = std::env::var("MUTANTS").map_or(9, |count| count.parse().unwrap());
    let (mut refused, mut near, mut few) = (0, 0, 0);
    for path in &paths {
        let source = Source::new(String::new(), std::fs::read_to_string(path).unwrap());
        let tree = syntax::parse(&source, &language.grammar()).0.unwrap();
        let tokens: Vec<Span> =
            tree.nodes().filter(|node| node.tokens().next().is_none()).map(|node| node.span()).collect();
        for number in 0..per_program {
            let (text, [first, last]) = mutate(&source, &tokens, number % 3, &mut random);
            let mutant = Source::new(String::new(), text);
            if let Some(folder) = std::env::var_os("KEEP_MUTANTS") {
                std::fs::write(
                    Path::new(&folder).join(format!("{number}-{}", path.file_name().unwrap().display())),
                    &mutant.text,
                )
                .unwrap();
            }
            let Analysis { program, diagnostics: mut errors } = language.analyse(&mutant, OnErrors::KeepGoing);
            // Whatever is left of it must be fit for a back end.
            let options = Options { source_file: "", locale: Locale::English, purpose: Purpose::Link };
            program.map(|program| Target::ALL[number % 2].emit(program, &options));
            errors.retain(|diagnostic| diagnostic.is_error());
            let Some(error) = errors.first() else { continue };
            let is_near = (first - 1..=last + 1).contains(&mutant.line(error.span.start));
            (refused, near, few) = (refused + 1, near + usize::from(is_near), few + usize::from(errors.len() <= 2));
            if std::env::var_os("SHOW_MUTANTS").is_some() && !(is_near && errors.len() <= 2) {
                let found = errors
                    .iter()
                    .take(4)
                    .map(|error| format!("{}:{}", mutant.line(error.span.start), error.message.code));
                println!(
                    "{}:{first} {:?} {}",
                    path.file_name().unwrap().display(),
                    Vec::from_iter(found),
                    mutant.slice(mutant.line_span(first)).trim()
                );
            }
        }
    }
    let percent = |count: usize| 100.0 * count as f64 / refused as f64;
    let (mutants, near, few) = (paths.len() * per_program, percent(near), percent(few));
    println!(
        "{language:?}: {mutants} mutants, {refused} refused; first error near: {near:.1}%; at most two errors: {few:.1}%"
    );
    assert!(refused > mutants / 2 && near >= 90.0 && few >= 85.0);
}

#[test]
fn one_mistake_gives_one_error_nearby_in_craftcode() {
    measure(Language::CraftCode);
}

#[test]
fn one_mistake_gives_one_error_nearby_in_javacraft() {
    measure(Language::JavaCraft);
}

#[test]
fn one_mistake_gives_one_error_nearby_in_enderlang() {
    measure(Language::EnderLang);
}

#[test]
fn one_mistake_gives_one_error_nearby_in_librescript() {
    measure(Language::LibreScript);
}

#[test]
fn one_mistake_gives_one_error_nearby_in_firelink() {
    measure(Language::FireLink);
}
