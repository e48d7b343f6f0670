use std::cell::Cell;

use std::panic;

thread_local! {
    /// The status to exit with.
    static STATUS: Cell<i32> = const { Cell::new(0) };
}

/// While one exists, a panic is reported as a fault of the source program.
pub struct Runtime;

// needs: Drop for Runtime
pub fn report_faults(source_file: &'static str, lines: &'static [(u32, u32)]) -> Runtime {
    panic::set_hook(Box::new(move |panic| {
        let payload = panic.payload();
        let owned = payload.downcast_ref::<String>().map(String::as_str);
        let message = explain(owned.or(payload.downcast_ref().copied()).unwrap_or(""));
        let rust_line = panic.location().map_or(0, |location| location.line());
        let entry = lines.iter().take_while(|entry| entry.0 <= rust_line).last();
        let _ = flush();
        eprintln!("{source_file}:{}: {message}", entry.map_or(1, |entry| entry.1));
        STATUS.set(70);
    }));
    Runtime
}

impl Drop for Runtime {
    fn drop(&mut self) {
        if let (Err(error), false) = (flush(), STATUS.get() == 70) {
            output_failed(error);
        }
        std::process::exit(STATUS.get());
    }
}

/// Puts Rust's own checks in the words of the source program.
fn explain(panic: &str) -> String {
    let bounds = panic.strip_prefix("index out of bounds: the len is ");
    if let Some((length, index)) = bounds.and_then(|rest| rest.split_once(" but the index is "))
    {
        let index = index.parse::<usize>().unwrap_or(0) as isize;
        return format!("index {index} is outside an array of {length}");
    }
    let sign = match panic {
        "attempt to add with overflow" => '+',
        "attempt to subtract with overflow" | "attempt to negate with overflow" => '-',
        "attempt to multiply with overflow" => '*',
        _ => return panic.to_string(),
    };
    format!("the result of `{sign}` is too large for an integer")
}

/// Stops the program because of what the caller tried to do.
#[cold]
#[track_caller]
fn fault(message: String) -> ! {
    panic::panic_any(message)
}

#[track_caller]
pub fn no_result(function: &str) -> ! {
    fault(format!("`{function}` reached its end without giving a value"))
}

#[track_caller]
pub fn left_out(name: &str) -> ! {
    fault(format!("`{name}` is needed, but was left out because of the error on this line"))
}

pub fn set_status(status: i64) {
    STATUS.set((status & 0xFF) as i32);
}

/// Ends the program from inside a routine, by unwinding back to `main`.
pub fn halt() -> ! {
    panic::resume_unwind(Box::new(()))
}

/// How many calls of recursive routines may be under way at once.
const MAX_DEPTH: usize = 250_000;

thread_local! {
    static DEPTH: Cell<usize> = const { Cell::new(0) };
}

thread_local! {
    /// The lowest address that the stack may grow down to.
    static STACK_LIMIT: Cell<usize> = const { Cell::new(0) };
}

/// Runs `program` on a stack with room for deep recursion, or on the largest that the system grants.
pub fn with_deep_stack(program: fn()) {
    for megabytes in [1024, 256, 64, 8] {
        // The extra is for `deeper`, which seldom looks.
        let bytes = (megabytes + megabytes / 16) << 20;
        let thread = std::thread::Builder::new().stack_size(bytes).spawn(move || {
            let top = &megabytes as *const usize as usize;
            STACK_LIMIT.set(top.saturating_sub((megabytes - 2) << 20));
            program();
        });
        if let Ok(thread) = thread {
            return drop(thread.join());
        }
    }
    program();
}

/// One call of a recursive routine, and how many were under way before it.
pub struct Depth(usize);

/// Counts a call until its `Depth` is dropped, so that endless recursion is a fault and not a crash.
// needs: Drop for Depth
#[inline]
#[track_caller]
pub fn descend() -> Depth {
    let depth = DEPTH.get();
    let here = 0_u8;
    if depth == MAX_DEPTH {
        too_deep(depth);
    }
    if (&here as *const u8 as usize) < STACK_LIMIT.get() {
        too_deep(depth);
    }
    DEPTH.set(depth.wrapping_add(1));
    Depth(depth)
}

/// The same, where the depth is a parameter. It looks only at one depth in 256.
#[inline]
#[track_caller]
pub fn deeper(depth: i32) -> i32 {
    if depth as u8 == MAX_DEPTH as u8 && is_too_deep(depth as usize, STACK_LIMIT.get()) {
        too_deep(depth as usize);
    }
    depth.wrapping_add(1)
}

/// It touches no memory, so a recursion that has become a loop keeps its variables in registers.
#[cold]
#[inline(never)]
fn is_too_deep(depth: usize, stack_limit: usize) -> bool {
    depth == MAX_DEPTH || (&depth as *const usize as usize) < stack_limit
}

#[cold]
#[track_caller]
fn too_deep(depth: usize) -> ! {
    fault(format!("the recursion is too deep ({depth} calls); it may never end"))
}

impl Drop for Depth {
    fn drop(&mut self) {
        DEPTH.set(self.0);
    }
}
