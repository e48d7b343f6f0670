//! Runs a program in a folder of its own, and ends it when it passes a limit.

use std::io::{self, Read};
use std::path::Path;
use std::process::{ExitStatus, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use sysinfo::{Pid, ProcessRefreshKind, ProcessesToUpdate, System};

use super::Verdict;
use crate::driver::confine::confined;

/// Memory is looked at this often. A limit on addresses would not do, since a recursive program reserves a large stack.
const LONGEST_PAUSE: Duration = Duration::from_millis(10);

#[derive(Clone, Copy)]
pub struct Limits {
    pub time: Duration,
    /// In bytes, as is `output`.
    pub memory: u64,
    pub output: usize,
}

pub struct Ran {
    pub status: ExitStatus,
    pub exceeded: Option<Verdict>,
    pub output: Vec<u8>,
    pub complaint: Vec<u8>,
    pub time: Duration,
}

pub fn run(executable: &Path, input: Stdio, limits: Limits, is_cancelled: &impl Fn() -> bool) -> io::Result<Ran> {
    let mut system = System::new().map_err(|error| io::Error::other(error.to_string()))?;
    let (scratch, start) = (tempfile::Builder::new().prefix("craft2rs-").tempdir()?, Instant::now());
    let mut child = confined(executable)
        .current_dir(&scratch)
        .stdin(input)
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()?;
    // Closing the pipe is what ends a program that writes too much.
    let collect = |pipe: Option<Box<dyn Read + Send>>| {
        thread::spawn(move || {
            let mut bytes = Vec::new();
            pipe.map(|pipe| pipe.take(limits.output as u64 + 1).read_to_end(&mut bytes));
            bytes
        })
    };
    let readers =
        [child.stdout.take().map(|pipe| Box::new(pipe) as _), child.stderr.take().map(|pipe| Box::new(pipe) as _)]
            .map(collect);

    let (pid, mut exceeded) = (Pid::from_u32(child.id()), None);
    let status = loop {
        if let Some(status) = child.try_wait()? {
            break status;
        }
        // It fails when the program has just ended.
        let _ = system.refresh_processes_specifics(
            ProcessesToUpdate::Some(&[pid]),
            false,
            ProcessRefreshKind::nothing().without_tasks().with_memory(),
        );
        let is_too_large = system.process(pid).is_some_and(|process| process.memory() > limits.memory);
        exceeded = is_too_large.then_some(Verdict::Memory).or((start.elapsed() > limits.time).then_some(Verdict::Time));
        if exceeded.is_some() || is_cancelled() {
            child.kill()?;
            break child.wait()?;
        }
        thread::sleep((start.elapsed() / 4).min(LONGEST_PAUSE));
    };
    let time = start.elapsed();
    let [output, complaint] = readers.map(|reader| reader.join().unwrap_or_default());
    let exceeded = (output.len() > limits.output).then_some(Verdict::Output).or(exceeded);
    Ok(Ran { status, exceeded, output, complaint, time })
}
