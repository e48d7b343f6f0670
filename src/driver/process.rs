//! Starting a program, and being interrupted without leaving files behind.

use std::io;
use std::process::{Command, ExitStatus};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

use super::{Artifact, Error};

/// Holds Ctrl-C back until we have cleaned up. The terminal sends it to the compiler too, so that is soon.
#[derive(Clone, Default)]
pub struct Interrupts {
    signal: Arc<AtomicUsize>,
    is_released: Arc<AtomicBool>,
}

impl Interrupts {
    pub fn catch() -> Interrupts {
        let interrupts = Interrupts::default();
        for signal in [SIGINT, SIGTERM] {
            // Without a handler the signal just ends us, which is no reason not to build.
            let _ = flag::register_conditional_default(signal, Arc::clone(&interrupts.is_released));
            let _ = flag::register_usize(signal, Arc::clone(&interrupts.signal), signal as usize);
        }
        interrupts
    }

    pub fn release(&self) {
        self.is_released.store(true, Ordering::SeqCst);
    }

    pub fn check(&self) -> Result<(), Error> {
        match self.signal.load(Ordering::SeqCst) {
            0 => Ok(()),
            signal => Err(Error::Interrupted(signal as u8)),
        }
    }
}

/// Gives the program's status as a shell would.
#[cfg(unix)]
pub fn run(executable: Artifact, interrupts: &Interrupts) -> io::Result<u8> {
    use std::os::unix::process::{CommandExt, ExitStatusExt};

    let mut command = Command::new(&executable.path);
    if !executable.is_temporary() {
        return Err(command.exec());
    }
    let mut child = command.spawn()?;
    // A running program does not need its file.
    drop(executable);
    interrupts.release();
    let status = child.wait()?;
    Ok(status.signal().map_or(exit_code(status), |signal| 128 + signal as u8))
}

#[cfg(not(unix))]
pub fn run(executable: Artifact, _: &Interrupts) -> io::Result<u8> {
    Command::new(&executable.path).status().map(exit_code)
}

fn exit_code(status: ExitStatus) -> u8 {
    status.code().map_or(1, |code| code as u8)
}
