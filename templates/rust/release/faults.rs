/// Makes a fault end the program once it is reported, for a build that cannot unwind.
pub fn exit_at_fault(runtime: Runtime) -> Runtime {
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |fault| {
        report(fault);
        std::process::exit(STATUS.get());
    }));
    runtime
}
