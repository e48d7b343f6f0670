//! Fuzzes the language whose extension is in `EXTENSION`. `fuzz/run` sets that, and gathers the seeds.

#![no_main]

use std::ops::Range;
use std::sync::LazyLock;

use libfuzzer_sys::{fuzz_mutator, fuzz_target, fuzzer_mutate};

static EXTENSION: LazyLock<String> = LazyLock::new(|| std::env::var("EXTENSION").expect("EXTENSION is set"));

/// As much as a debug build of the compiler gives itself.
const STACK_BYTES: usize = 512 << 20;

fuzz_target!(|bytes: &[u8]| {
    std::thread::scope(|scope| {
        let worker = std::thread::Builder::new().stack_size(STACK_BYTES);
        worker.spawn_scoped(scope, || craft2rs::fuzzing::exercise(&EXTENSION, bytes)).expect("a thread");
    });
});

// Changed bytes seldom get past the parser, so most mutations put one word or line in the place of another.
fuzz_mutator!(|bytes: &mut [u8], size: usize, most: usize, seed: u32| {
    let is_inside: fn(&u8) -> bool = match seed % 4 {
        _ if size == 0 => return fuzzer_mutate(bytes, size, most),
        0 => return fuzzer_mutate(bytes, size, most),
        1 => |&byte| byte != b'\n',
        _ => |&byte| byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii(),
    };
    let mut text = bytes[..size].to_vec();
    let [from, to] = [seed >> 2, seed >> 17].map(|at| run_around(&text, at as usize % size, is_inside));
    text.splice(to, bytes[from].to_vec());
    text.truncate(most);
    bytes[..text.len()].copy_from_slice(&text);
    text.len()
});

/// The first run of bytes, from `at` on, that are all inside a word or a line.
fn run_around(text: &[u8], at: usize, is_inside: fn(&u8) -> bool) -> Range<usize> {
    let at = at + text[at..].iter().take_while(|byte| !is_inside(byte)).count();
    at - text[..at].iter().rev().take_while(|byte| is_inside(byte)).count()
        ..at + text[at..].iter().take_while(|byte| is_inside(byte)).count()
}
