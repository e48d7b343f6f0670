use std::cell::RefCell;

use std::fmt::Display;

use std::io;

thread_local! {
    static OUTPUT: RefCell<io::BufWriter<io::Stdout>> = RefCell::new(io::BufWriter::with_capacity(1 << 16, io::stdout()));
}

thread_local! {
    static IS_WATCHED: Cell<bool> = Cell::new(io::IsTerminal::is_terminal(&io::stdout()));
}

pub fn show_at_once() {
    IS_WATCHED.set(true);
}

/// Like `println!`, but buffered unless someone is watching.
#[macro_export]
macro_rules! say {
    () => { runtime::print(format_args!("\n")) };
    ($($format:tt)+) => { runtime::print(format_args!("{}\n", format_args!($($format)+))) };
}

/// The same, with no line break.
#[macro_export]
macro_rules! put {
    ($($format:tt)+) => { runtime::print(format_args!($($format)+)) };
}

pub fn print(text: std::fmt::Arguments) {
    after_printing(OUTPUT.with_borrow_mut(|output| io::Write::write_fmt(output, text)));
}

fn after_printing(written: io::Result<()>) {
    let flushed = if IS_WATCHED.get() { flush() } else { Ok(()) };
    written.and(flushed).unwrap_or_else(|error| output_failed(error));
}

fn flush() -> io::Result<()> {
    OUTPUT.with_borrow_mut(io::Write::flush)
}

/// A closed pipe ends the program quietly, with the status that its signal would give.
fn output_failed(error: io::Error) -> ! {
    if error.kind() == io::ErrorKind::BrokenPipe {
        std::process::exit(141);
    }
    eprintln!("the output cannot be written: {error}");
    std::process::exit(70)
}

/// Shows `prompt`, and returns the next line of the input without its ending.
#[track_caller]
pub fn read_line(prompt: impl Display) -> Text {
    print(format_args!("{prompt}"));
    flush().unwrap_or_else(|error| output_failed(error));
    let mut bytes = Vec::new();
    if io::BufRead::read_until(&mut io::stdin().lock(), b'\n', &mut bytes).unwrap_or(0) == 0 {
        fault("there is no more input to read".to_string());
    }
    let line = bytes.strip_suffix(b"\n").unwrap_or(&bytes);
    Text::from(&decode(line.strip_suffix(b"\r").unwrap_or(line)))
}

/// Reads UTF-8 with or without a byte-order mark, or else Windows-1252.
fn decode(bytes: &[u8]) -> String {
    let bytes = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
    let from_0x80 = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    let windows = |&byte: &u8| {
        byte.checked_sub(0x80)
            .and_then(|n| from_0x80.chars().nth(n.into()))
            .unwrap_or(byte.into())
    };
    String::from_utf8(bytes.to_vec()).unwrap_or_else(|_| bytes.iter().map(windows).collect())
}
