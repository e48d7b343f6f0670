//! Finding compilers, the cache, and interruptions. The stand-in compilers here are shell scripts.
#![cfg(unix)]

use std::fs::{self, Permissions};
use std::io::Read;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use rustix::process::{Pid, Signal, kill_process_group};

use crate::support::{Sandbox, finish};

/// A sandbox whose `cc` script runs `before` and then the real one.
fn with_compiler(before: &str) -> Sandbox {
    let sandbox = Sandbox::with("cartel(42)");
    // Written by a child process: while we held it open, a child of another test could keep it from running.
    let script = format!("#!/bin/sh\ncase \"$*\" in *prog.c*) {before};; esac\nexec cc \"$@\"\n");
    finish(&mut sandbox.command("sh", &["-c", "mkdir tmp; cat > my-cc; chmod +x my-cc"]), script.as_bytes()).expect(0);
    sandbox
}

fn run(sandbox: &Sandbox) -> Command {
    let mut command = sandbox.prepare(&["run", "prog.mcr"]);
    command
        .env("CC", sandbox.path("my-cc"))
        .env("CRAFT2RS_CACHE", sandbox.path("cache"))
        .env("TMPDIR", sandbox.path("tmp"));
    command
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let children = folder.read_dir().into_iter().flatten().map(|entry| entry.unwrap().path());
    children.flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] }).collect()
}

#[track_caller]
fn assert_runs(sandbox: &Sandbox) {
    assert_eq!(finish(&mut run(sandbox), b"").expect(0).out, "42\n");
    assert_eq!(sandbox.path("tmp").read_dir().unwrap().count(), 0);
}

#[test]
fn only_what_changed_is_compiled() {
    let sandbox = with_compiler("echo >> calls");
    let calls_after_run = || {
        assert_runs(&sandbox);
        sandbox.read("calls").len()
    };
    assert_eq!([calls_after_run(), calls_after_run()], [2, 2], "the runtime and the program, once");
    sandbox.write("prog.mcr", "cartel(6 * 7)");
    assert_eq!(calls_after_run(), 3);
    sandbox.tool("touch", &["-t", "200001010000", "my-cc"]).expect(0);
    assert_eq!(calls_after_run(), 5, "another compiler");
    assert_eq!(fs::metadata(sandbox.path("cache/builds")).unwrap().permissions().mode() & 0o777, 0o700);
}

#[test]
fn a_corrupt_cache_is_mended() {
    let sandbox = with_compiler("echo >> calls");
    assert_runs(&sandbox);
    for kind in ["prog", "runtime.o", "command", "receipt"] {
        let spoiled: Vec<PathBuf> =
            files_in(&sandbox.path("cache")).into_iter().filter(|file| file.ends_with(kind)).collect();
        assert!(!spoiled.is_empty());
        spoiled.iter().for_each(|file| fs::write(file, "#!/bin/sh\necho wrong").unwrap());
        assert_runs(&sandbox);
    }
    let calls = sandbox.read("calls");
    assert_runs(&sandbox);
    assert_eq!(sandbox.read("calls"), calls);
}

#[test]
fn a_cache_that_cannot_be_written_or_trusted_is_done_without() {
    let sandbox = with_compiler(":");
    sandbox.write("cache", "a file");
    assert_runs(&sandbox);

    fs::remove_file(sandbox.path("cache")).unwrap();
    fs::create_dir_all(sandbox.path("cache/builds")).unwrap();
    fs::set_permissions(sandbox.path("cache/builds"), Permissions::from_mode(0o777)).unwrap();
    assert_runs(&sandbox);
    assert_eq!(files_in(&sandbox.path("cache")), [] as [PathBuf; 0]);

    // Only a user other than root is stopped by this.
    fs::set_permissions(sandbox.path("cache/builds"), Permissions::from_mode(0o500)).unwrap();
    assert_runs(&sandbox);
}

#[test]
fn a_compiler_that_refuses_the_quick_linker_uses_its_own() {
    assert_runs(&with_compiler("case \"$*\" in *-fuse-ld=*) exit 1;; esac"));
}

#[test]
fn runs_may_race() {
    let sandbox = with_compiler(":");
    let children: Vec<_> = (0..4).map(|_| run(&sandbox).spawn().unwrap()).collect();
    for child in children {
        assert_eq!(child.wait_with_output().unwrap().stdout, b"42\n");
    }
    assert_eq!(files_in(&sandbox.path("cache/builds/scratch")), [] as [PathBuf; 0]);
}

#[test]
fn a_run_killed_while_it_compiles_spoils_nothing() {
    let sandbox = with_compiler("if mkdir once; then kill -KILL $PPID; exit 1; fi");
    assert_eq!(finish(&mut run(&sandbox), b"").status, None);
    assert_runs(&sandbox);
}

#[test]
fn ctrl_c_while_compiling_leaves_nothing() {
    let sandbox = with_compiler("touch \"$TMPDIR/litter\"; kill -INT 0; exit 1");
    finish(run(&sandbox).process_group(0), b"").expect(130);
    assert_eq!(
        [files_in(&sandbox.path("tmp")), files_in(&sandbox.path("cache/builds/scratch"))].concat(),
        [] as [PathBuf; 0]
    );
}

#[test]
fn ctrl_c_ends_the_program_and_leaves_nothing() {
    let sandbox = with_compiler(":");
    sandbox.write("prog.mcr", "nether (Encendido) cartel(1)");
    for cache in ["cache", "prog.mcr"] {
        let mut child = run(&sandbox).env("CRAFT2RS_CACHE", sandbox.path(cache)).process_group(0).spawn().unwrap();
        child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
        kill_process_group(Pid::from_child(&child), Signal::INT).unwrap();
        // The pipe closes only when the program has ended too.
        assert!(!child.wait_with_output().unwrap().status.success());
        assert_eq!(files_in(&sandbox.path("tmp")), [] as [PathBuf; 0]);
    }
}

#[test]
fn a_refusal_is_our_bug_unless_the_compiler_is_broken() {
    let picky = with_compiler("if grep -qs say_all \"$TMPDIR/prog.c\"; then echo no >&2; exit 1; fi");
    assert!(finish(&mut run(&picky), b"").expect(101).err.contains("bug in craft2rs"));
    let broken = with_compiler("echo sin enlazador >&2; exit 1");
    assert!(finish(&mut run(&broken), b"").expect(2).err.contains("sin enlazador"));
}

#[test]
fn a_missing_compiler_says_what_to_install() {
    let sandbox = Sandbox::with("cartel(1)");
    let without_tools = |arguments: &[&str]| {
        finish(sandbox.prepare(arguments).env("PATH", "").env_remove("RUSTC").env_remove("CC"), b"")
    };
    let message = without_tools(&["run", "prog.mcr"]).expect(2).err;
    assert!(message.contains("install gcc") && message.contains("rustup.rs"));
    without_tools(&["doctor"]).expect(2);
    without_tools(&["prog.mcr"]).expect(0);
    for (variable, backend) in [("CC", "c"), ("RUSTC", "rust")] {
        let outcome = finish(sandbox.prepare(&["run", "prog.mcr", "--backend", backend]).env(variable, "no-such"), b"");
        assert!(outcome.expect(2).err.contains(&format!("`no-such`, which `{variable}` names")));
    }
}

#[test]
fn doctor_proves_each_compiler() {
    let sandbox = with_compiler("echo sin enlazador >&2; exit 1");
    let report = finish(sandbox.prepare(&["doctor"]).env("CC", sandbox.path("my-cc")), b"").expect(0).out;
    assert!(report.contains("cc     does not work") && report.contains("rustc  works"), "{report}");
}
