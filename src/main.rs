fn main() -> std::process::ExitCode {
    craft2rs::main()
}
