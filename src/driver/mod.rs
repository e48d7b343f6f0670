//! Turns generated code into an executable, and runs it.
//!
//! The [cache] only ever saves time: whatever is missing from it, or wrong in it, is made again.

mod cache;
pub mod confine;
mod process;
mod toolchain;

use std::fs;
use std::path::Path;

use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::notices;
use crate::emit::{Generated, Purpose, Target};
pub use cache::Artifact;
use cache::{Cache, Key};
use process::Interrupts;
pub use toolchain::{Kind, Toolchain};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    /// The shortest wait for the compiler.
    Quick,
    Optimised,
    Debug,
}

impl Profile {
    /// For a program that is run at once, and not kept.
    pub fn to_run(is_release: bool) -> (Profile, Purpose<'static>) {
        if is_release { (Profile::Optimised, Purpose::Release) } else { (Profile::Quick, Purpose::Link) }
    }
}

#[derive(Debug)]
pub enum Error {
    /// Something about this machine, which the user can mend.
    Environment(Phrase),
    /// The compiler works, and refused our code.
    Bug(Phrase),
    /// By this signal.
    Interrupted(u8),
}

impl Error {
    /// An interruption has nothing to say.
    pub fn phrase(&self) -> Option<&Phrase> {
        if let Error::Environment(phrase) | Error::Bug(phrase) = self { Some(phrase) } else { None }
    }
}

pub struct Driver {
    cache: Cache,
    interrupts: Interrupts,
}

impl Driver {
    pub fn new() -> Driver {
        Driver { cache: Cache::open(), interrupts: Interrupts::catch() }
    }

    /// A driver that remembers nothing and trusts nothing, for finding out what is wrong.
    pub fn without_cache(&self) -> Driver {
        Driver { cache: Cache::none(), interrupts: self.interrupts.clone() }
    }

    /// Fails once the user has pressed Ctrl-C, which a driver holds back.
    pub fn check_interrupts(&self) -> Result<(), Error> {
        self.interrupts.check()
    }

    /// From now on, Ctrl-C ends us at once.
    pub fn release_interrupts(&self) {
        self.interrupts.release();
    }

    pub fn cache_folder(&self) -> Option<&Path> {
        self.cache.folder()
    }

    /// Looks for a compiler anew, and remembers it.
    pub fn detect(&self, kind: Kind) -> Result<Toolchain, Phrase> {
        Toolchain::detect(kind, &self.cache)
    }

    /// The best compiler present for `profile`, among those for `backend`.
    pub fn choose(&self, backend: Option<Target>, profile: Profile) -> Result<Toolchain, Error> {
        let preference = match profile {
            Profile::Quick => [Kind::Tcc, Kind::Cc, Kind::Rustc],
            Profile::Optimised => [Kind::Rustc, Kind::Cc, Kind::Tcc],
            Profile::Debug => [Kind::Cc, Kind::Rustc, Kind::Tcc],
        };
        // A compiler that the user names is never passed over in silence.
        let is_overruled = |kind: Kind| kind == Kind::Tcc && Kind::Cc.named().is_some();
        let is_wanted = |kind: &Kind| backend.is_none_or(|backend| backend == kind.target()) && !is_overruled(*kind);
        for kind in preference.into_iter().filter(is_wanted) {
            match Toolchain::recall(kind, &self.cache).map_or_else(|| self.detect(kind), Ok) {
                Ok(toolchain) => return Ok(toolchain),
                Err(trouble) if kind.named().is_some() => return Err(Error::Environment(trouble)),
                Err(_) => {}
            }
        }
        Err(Error::Environment(match backend {
            Some(Target::Rust) => notices::install_rust(),
            Some(Target::C) => notices::install_c(),
            None => notices::install_any(notices::install_c(), notices::install_rust()),
        }))
    }

    pub fn build(&self, toolchain: &Toolchain, generated: &Generated, profile: Profile) -> Result<Artifact, Error> {
        match self.try_build(toolchain, generated, profile)? {
            Ok(executable) => Ok(executable),
            Err(_) if let Some(plain) = toolchain.without_shortcuts(profile) => self.build(&plain, generated, profile),
            Err(_) if self.cache.folder().is_some() => self.without_cache().build(toolchain, generated, profile),
            Err(refusal) => {
                let empty = Generated { code: toolchain.empty_program().into(), ..Generated::default() };
                Err(match self.try_build(toolchain, &empty, profile)? {
                    Ok(_) => Error::Bug(notices::output_refused(toolchain, refusal)),
                    Err(trouble) => Error::Environment(notices::toolchain_broken(toolchain, trouble)),
                })
            }
        }
    }

    /// The inner error is what the compiler said.
    fn try_build(
        &self,
        toolchain: &Toolchain,
        generated: &Generated,
        profile: Profile,
    ) -> Result<Result<Artifact, String>, Error> {
        let runtime_key = Key::of(&[&toolchain.identity(), generated.runtime.as_deref().unwrap_or_default()]);
        let key = runtime_key.and(&[&format!("{profile:?}"), &generated.code]);
        if let Some(executable) = self.cache.get(&key) {
            return Ok(Ok(executable));
        }
        let mut runtime = generated.runtime.as_ref().and_then(|_| self.cache.get(&runtime_key));
        if let (Some(code), None) = (&generated.runtime, &runtime) {
            let command = |source: &Path, output: &Path| toolchain.compile_runtime(source, output);
            match self.compile(toolchain, code, toolchain.runtime_file(), &runtime_key, command)? {
                Ok(compiled) => runtime = Some(compiled),
                refused => return Ok(refused),
            }
        }
        let runtime = runtime.as_ref().map(|runtime| runtime.path.as_path());
        let command =
            |source: &Path, output: &Path| toolchain.compile_program(source, output, runtime, profile, generated);
        self.compile(toolchain, &generated.code, &format!("prog{}", std::env::consts::EXE_SUFFIX), &key, command)
    }

    fn compile(
        &self,
        toolchain: &Toolchain,
        code: &str,
        file_name: &str,
        key: &Key,
        command: impl Fn(&Path, &Path) -> std::process::Command,
    ) -> Result<Result<Artifact, String>, Error> {
        let no_room = |error| Error::Environment(notices::no_scratch_folder(error));
        let scratch = self.cache.scratch().map_err(no_room)?;
        let source = scratch.path().join("prog").with_extension(toolchain.kind.target().extension());
        let output = scratch.path().join(file_name);
        if let Err(error) = fs::write(&source, code) {
            // The cache's disk may be full when another is not.
            return if self.cache.folder().is_some() { Ok(Err(error.to_string())) } else { Err(no_room(error)) };
        }
        // The compiler's own temporary files go with ours, however it ends.
        let done = command(&source, &output).env("TMPDIR", scratch.path()).stdin(std::process::Stdio::null()).output();
        self.interrupts.check()?;
        let done = done.map_err(|error| Error::Environment(notices::toolchain_broken(toolchain, error)))?;
        if !done.status.success() || !output.is_file() {
            return Ok(Err(String::from_utf8_lossy(&done.stderr).into_owned()));
        }
        Ok(Ok(self.cache.put(key, scratch, file_name)))
    }

    /// Builds and runs a program on our own standard streams. Where it can, it becomes the program and never returns.
    pub fn run(&self, toolchain: &Toolchain, generated: &Generated, profile: Profile) -> Result<u8, Error> {
        let executable = self.build(toolchain, generated, profile)?;
        self.interrupts.check()?;
        match process::run(executable, &self.interrupts) {
            Ok(status) => Ok(status),
            // It may have just been evicted, or be on a disk that nothing may be run from.
            Err(_) if self.cache.folder().is_some() => self.without_cache().run(toolchain, generated, profile),
            Err(error) => Err(Error::Environment(notices::cannot_start(error))),
        }
    }
}
