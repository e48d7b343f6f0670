//! `craft2rs doctor`: which compilers there are, and whether each really works.

use std::process::Command;

use super::Failure;
use super::console::Console;
use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::notices;
use crate::driver::{self, Driver, Kind, Profile, Toolchain};
use crate::emit::{Options, Purpose};
use crate::lang::{Language, OnErrors};
use crate::source::Source;

const PROGRAM: &str = "cartel(\"año\", 6 * 7)";
const ITS_OUTPUT: &str = "año 42\n";

pub fn doctor(console: Console) -> Result<u8, Failure> {
    let row = |label: &str, phrase: Phrase| console.print(&format!("{label:<7}{}\n", phrase.text(console.locale)));
    let driver = Driver::new();
    let mut any_works = false;
    for kind in Kind::ALL {
        let verdict = match driver.detect(kind) {
            Err(missing) => missing,
            Ok(toolchain) => match prove(&driver, &toolchain, console)? {
                Ok(()) => {
                    any_works = true;
                    notices::works(&toolchain, toolchain.version().unwrap_or_default())
                }
                Err(trouble) => notices::does_not_work(&toolchain, trouble),
            },
        };
        row(kind.name(), verdict)?;
    }
    row("cache", driver.cache_folder().map_or_else(notices::no_cache, |folder| notices::as_it_is(folder.display())))?;
    for (command, profile) in [("run", Profile::Quick), ("build", Profile::Optimised)] {
        row(command, notices::uses(driver.choose(None, profile)?.kind.name()))?;
    }
    if any_works {
        Ok(0)
    } else {
        Err(Failure::CannotWork(notices::install_any(notices::install_c(), notices::install_rust())))
    }
}

/// Builds and runs a tiny program. The inner error says what went wrong.
fn prove(driver: &Driver, toolchain: &Toolchain, console: Console) -> Result<Result<(), Phrase>, Failure> {
    let source = Source::new("doctor.mcr".into(), PROGRAM.into());
    let program = Language::CraftCode.analyse(&source, OnErrors::Refuse).program.expect("the program is valid");
    let options = Options { source_file: &source.name, locale: console.locale, purpose: Purpose::Standalone };
    let executable =
        match driver.without_cache().build(toolchain, &toolchain.kind.target().emit(program, &options), Profile::Quick)
        {
            Ok(executable) => executable,
            Err(driver::Error::Environment(trouble) | driver::Error::Bug(trouble)) => return Ok(Err(trouble)),
            Err(interrupted) => return Err(interrupted.into()),
        };
    Ok(match Command::new(&executable.path).output() {
        Ok(done) if done.stdout == ITS_OUTPUT.as_bytes() => Ok(()),
        Ok(done) => Err(notices::wrong_output(String::from_utf8_lossy(&done.stdout).trim_end(), ITS_OUTPUT.trim_end())),
        Err(error) => Err(notices::cannot_start(error)),
    })
}
