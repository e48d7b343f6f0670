/// A third of a translation's time goes to the system's allocator otherwise. On Linux it serves tree-sitter too.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    craft2rs::main()
}
