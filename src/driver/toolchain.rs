//! Finding the compilers, and the commands that drive them.

use std::ffi::OsStr;
use std::fmt::{self, Display};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use super::Profile;
use super::cache::{Cache, Key};
use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::notices;
use crate::emit::{Generated, Target};

/// What the search for a compiler depends on.
const ENVIRONMENT: [&str; 6] = ["PATH", "CC", "CFLAGS", "RUSTC", "RUSTUP_HOME", "RUSTUP_TOOLCHAIN"];

/// A float operation must round once, as it does in Rust, and not be fused with the next.
const EXACT_FLOATS: &str = "-ffp-contract=off";

const C_TUNING: [&str; 5] = [
    // Checks make a small loop mostly branches, and gcc only unrolls when asked.
    "-funroll-loops",
    // In a larger one that gains nothing, and the copies of a branch, as in a bubble sort, are harder to predict.
    "--param=max-unrolled-insns=36",
    // A small loop that crosses a cache line may take half as long again.
    "-falign-loops=64",
    // Swapping two neighbours as one vector stalls the next round's loads.
    "-fno-tree-slp-vectorize",
    // The runtime checks the results itself.
    "-fno-math-errno",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Tcc,
    /// gcc, clang, or what takes their options.
    Cc,
    Rustc,
}

impl Kind {
    pub const ALL: [Kind; 3] = [Kind::Tcc, Kind::Cc, Kind::Rustc];

    pub fn name(self) -> &'static str {
        match self {
            Kind::Tcc => "tcc",
            Kind::Cc => "cc",
            Kind::Rustc => "rustc",
        }
    }

    pub fn target(self) -> Target {
        if self == Kind::Rustc { Target::Rust } else { Target::C }
    }

    /// The variable in which the user names this compiler, and its value, if it is set.
    pub fn named(self) -> Option<(&'static str, String)> {
        let variable = match self {
            Kind::Tcc => return None,
            Kind::Cc => "CC",
            Kind::Rustc => "RUSTC",
        };
        std::env::var(variable).ok().filter(|value| !value.trim().is_empty()).map(|value| (variable, value))
    }
}

pub struct Toolchain {
    pub kind: Kind,
    /// The program's full path, then the arguments that always go with it.
    command: Vec<String>,
    /// More arguments, for programs that only ever run here.
    shortcuts: Vec<String>,
}

impl Toolchain {
    pub(super) fn recall(kind: Kind, cache: &Cache) -> Option<Toolchain> {
        let remembered = std::fs::read_to_string(cache.get(&memory_key(kind))?.path).ok()?;
        let [command, shortcuts]: [Vec<String>; 2] = serde_json::from_str(&remembered).ok()?;
        Path::new(command.first()?).is_file().then_some(Toolchain { kind, command, shortcuts })
    }

    pub(super) fn detect(kind: Kind, cache: &Cache) -> Result<Toolchain, Phrase> {
        let found = match (kind, kind.named()) {
            (Kind::Tcc, _) => located(Command::new("tcc")),
            (Kind::Cc, _) => find_cc().and_then(located),
            (Kind::Rustc, Some((_, named))) => located(Command::new(named)),
            (Kind::Rustc, None) => behind_rustup().and_then(located).or_else(|| located(Command::new("rustc"))),
        };
        let Some(command) = found else {
            return Err(kind.named().map_or_else(notices::not_found, |(variable, value)| {
                notices::named_compiler_missing(value, variable)
            }));
        };
        let shortcuts = match kind {
            Kind::Rustc => link_std_dynamically(&command[0]).unwrap_or_default(),
            Kind::Cc => link_with_gold(),
            Kind::Tcc => Vec::new(),
        };
        if cache.folder().is_some()
            && let Ok(scratch) = cache.scratch()
            && std::fs::write(scratch.path().join("command"), serde_json::json!([command, shortcuts]).to_string())
                .is_ok()
        {
            cache.forget(&memory_key(kind));
            cache.put(&memory_key(kind), scratch, "command");
        }
        Ok(Toolchain { kind, command, shortcuts })
    }

    /// The same compiler driven in the usual way, if that differs.
    pub(super) fn without_shortcuts(&self, profile: Profile) -> Option<Toolchain> {
        (profile == Profile::Quick && !self.shortcuts.is_empty()).then(|| Toolchain {
            kind: self.kind,
            command: self.command.clone(),
            shortcuts: Vec::new(),
        })
    }

    /// It changes when the compiler is upgraded, or when we would drive it differently.
    pub(super) fn identity(&self) -> String {
        let file = std::fs::metadata(&self.command[0]).ok().map(|file| (file.len(), file.modified().ok()));
        let any = Path::new("");
        let profiles = [Profile::Quick, Profile::Optimised, Profile::Debug];
        let commands = profiles.map(|profile| self.compile_program(any, any, None, profile, &Generated::default()));
        format!("{file:?} {commands:?} {:?}", self.compile_runtime(any, any))
    }

    pub fn version(&self) -> Option<String> {
        let said = self.command().arg(if self.kind == Kind::Tcc { "-v" } else { "--version" }).output().ok()?;
        String::from_utf8_lossy(&said.stdout).lines().next().map(str::to_owned)
    }

    fn command(&self) -> Command {
        let mut command = Command::new(&self.command[0]);
        command.args(&self.command[1..]);
        command
    }

    pub(super) fn empty_program(&self) -> &'static str {
        if self.kind == Kind::Rustc { "fn main() {}\n" } else { "#include <stdio.h>\nint main(void) { return 0; }\n" }
    }

    pub(super) fn runtime_file(&self) -> &'static str {
        if self.kind == Kind::Rustc { "libcraft_runtime.rlib" } else { "runtime.o" }
    }

    pub(super) fn compile_runtime(&self, source: &Path, output: &Path) -> Command {
        let mut command = self.compile(source, output);
        command.args::<&[&str], _>(match self.kind {
            Kind::Rustc => &["--crate-type=rlib", "--crate-name=craft_runtime", "-Copt-level=1", "-Cembed-bitcode=no"],
            Kind::Cc | Kind::Tcc => &["-c", "-O1"],
        });
        command
    }

    pub(super) fn compile_program(
        &self,
        source: &Path,
        output: &Path,
        runtime: Option<&Path>,
        profile: Profile,
        generated: &Generated,
    ) -> Command {
        let mut command = self.compile(source, output);
        command.args(self.shortcuts.iter().filter(|_| profile == Profile::Quick));
        if self.kind == Kind::Rustc {
            command.args::<&[&str], _>(match profile {
                Profile::Quick => &["-Ccodegen-units=1", "-Cstrip=debuginfo", "-Cdebug-assertions=off"],
                Profile::Optimised => {
                    &["-Ccodegen-units=1", "-Cstrip=debuginfo", "-Copt-level=3", "-Cllvm-args=-align-loops=64"]
                }
                Profile::Debug => &["-g"],
            });
            command.args(generated.never_unwinds.then_some("-Cpanic=abort"));
            command.args(
                runtime
                    .map(|runtime| [OsStr::new("--extern=craft_runtime="), runtime.as_os_str()].join(OsStr::new(""))),
            );
        } else {
            command.arg(match profile {
                Profile::Quick => "-O0",
                Profile::Optimised => "-O3",
                Profile::Debug => "-g",
            });
            command.args(C_TUNING.iter().filter(|_| profile == Profile::Optimised && self.kind == Kind::Cc));
            command.args(runtime).args(generated.uses_maths.then_some("-lm")).args(cfg!(unix).then_some("-pthread"));
        }
        command
    }

    fn compile(&self, source: &Path, output: &Path) -> Command {
        let mut command = self.command();
        command.args::<&[&str], _>(match self.kind {
            Kind::Rustc => &["--edition=2021", "--cap-lints=allow", "-Coverflow-checks"],
            Kind::Cc => &["-w", "-pipe", EXACT_FLOATS],
            Kind::Tcc => &["-w"],
        });
        command.arg("-o").arg(output).arg(source);
        command
    }
}

impl Display for Toolchain {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.command.join(" "))
    }
}

fn memory_key(kind: Kind) -> Key {
    Key::of(&[kind.name(), &format!("{:?}", ENVIRONMENT.map(std::env::var_os))])
}

/// `command` as words, the first a full path, if its program exists.
fn located(command: Command) -> Option<Vec<String>> {
    let program = std::path::absolute(which::which(command.get_program()).ok()?).ok()?;
    [program.as_os_str()].into_iter().chain(command.get_args()).map(|word| word.to_str().map(str::to_owned)).collect()
}

/// The cc crate knows each platform's compiler, and reads `CC` and `CFLAGS`.
fn find_cc() -> Option<Command> {
    let platform = env!("CRAFT2RS_PLATFORM");
    let mut build = cc::Build::new();
    build.target(platform).host(platform).opt_level(0).debug(false).no_default_flags(true).warnings(false);
    let tool = build.cargo_metadata(false).cargo_warnings(false).try_get_compiler().ok();
    // It takes tcc for MSVC. The real one has other options, so on Windows gcc or clang is used.
    let usable = tool.filter(|tool| !(cfg!(windows) && tool.is_like_msvc())).map(|tool| {
        let mut command = Command::new(tool.to_command().get_program());
        command.args(tool.to_command().get_args().filter(|word| *word != "-nologo"));
        command
    });
    let others = ["gcc", "clang"].into_iter().filter(|_| Kind::Cc.named().is_none()).map(Command::new);
    usable.into_iter().chain(others).find(|command| which::which(command.get_program()).is_ok())
}

/// The real rustc. rustup's stand-in takes a while to find it, and stays the same file when it is upgraded.
fn behind_rustup() -> Option<Command> {
    Some(Command::new(ask_rustc("rustc", "sysroot")?.join("bin").join("rustc")))
}

/// Linking Rust's standard library into a program is a sixth of a quick build.
fn link_std_dynamically(rustc: &str) -> Option<Vec<String>> {
    let folder = ask_rustc(rustc, "target-libdir").filter(|_| cfg!(target_os = "linux"))?;
    let folder = folder.to_str().filter(|folder| !folder.contains([',', ':']))?;
    Some(vec!["-Cprefer-dynamic".into(), format!("-Clink-arg=-Wl,-rpath,{folder}")])
}

/// gold comes with many systems' binutils, and takes a fifth off a quick build.
fn link_with_gold() -> Vec<String> {
    Vec::from_iter((cfg!(target_os = "linux") && which::which("ld.gold").is_ok()).then(|| "-fuse-ld=gold".into()))
}

fn ask_rustc(rustc: &str, path: &str) -> Option<PathBuf> {
    let said = Command::new(rustc).args(["--print", path]).stdin(Stdio::null()).output().ok()?;
    Some(String::from_utf8(said.stdout).ok().filter(|_| said.status.success())?.trim_end().into())
}
