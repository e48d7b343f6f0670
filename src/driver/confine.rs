//! Starts a program so that it cannot outlive us or fill the disk.
//!
//! Those limits must be set between `fork` and `exec`, which safe Rust cannot do. So we start ourselves with a hidden
//! command, which sets them and then becomes the program.

use std::path::Path;
use std::process::Command;

pub const HIDDEN_COMMAND: &str = "__confined";

/// On Linux the program ends with the thread that starts it.
pub fn confined(executable: &Path) -> Command {
    match std::env::current_exe() {
        Ok(ourselves) if cfg!(unix) && ourselves.is_file() => {
            let mut command = Command::new(ourselves);
            command.arg(HIDDEN_COMMAND).arg(executable);
            command
        }
        _ => Command::new(executable),
    }
}

/// It returns only if the program cannot be started.
#[cfg(unix)]
pub fn become_confined(executable: &Path) -> std::io::Error {
    use rustix::process::{Resource, Rlimit, setrlimit};
    use std::os::unix::process::CommandExt;

    const LARGEST_FILE: u64 = 256 << 20;

    // A limit that cannot be set is already lower.
    for (resource, limit) in [(Resource::Fsize, LARGEST_FILE), (Resource::Core, 0)] {
        let _ = setrlimit(resource, Rlimit { current: Some(limit), maximum: Some(limit) });
    }
    #[cfg(target_os = "linux")]
    let _ = rustix::process::set_parent_process_death_signal(Some(rustix::process::Signal::KILL));
    Command::new(executable).exec()
}

#[cfg(not(unix))]
pub fn become_confined(_: &Path) -> std::io::Error {
    std::io::ErrorKind::Unsupported.into()
}
