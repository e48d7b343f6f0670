//! Writing to the user, in their language, and in colour where that is wanted.

use std::io::{ErrorKind, IsTerminal, Write};

use super::{CANNOT_WORK, Failure, OUR_BUG, SOURCE_ERRORS};
use crate::diagnostics::catalogue::notices;
use crate::diagnostics::render::printable;
use crate::diagnostics::{Locale, Phrase};

#[derive(Clone, Copy)]
pub struct Console {
    pub locale: Locale,
    /// On standard error.
    pub color: bool,
    /// Whether the user has not asked to do without colour.
    pub may_color: bool,
}

impl Console {
    pub fn new(locale: Option<Locale>) -> Console {
        let set = |name: &str| std::env::var_os(name).filter(|value| !value.is_empty());
        let tag = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().find_map(set).unwrap_or_default();
        let is_dumb = set("TERM").is_some_and(|terminal| terminal == "dumb");
        Console {
            locale: locale.unwrap_or(Locale::from_tag(&tag.to_string_lossy())),
            color: std::io::stderr().is_terminal() && set("NO_COLOR").is_none() && !is_dumb,
            may_color: set("NO_COLOR").is_none(),
        }
    }

    /// Writes to standard output. A reader that has had enough is no failure.
    pub fn print(self, text: &str) -> Result<(), Failure> {
        let mut stdout = std::io::stdout().lock();
        match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                Err(Failure::CannotWork(notices::unwritable("stdout", error)))
            }
            _ => Ok(()),
        }
    }

    /// Writes to standard error. If that fails, there is nowhere left to say so.
    pub fn tell(self, text: &str) {
        let _ = std::io::stderr().write_all(text.as_bytes());
    }

    pub fn error(self, phrase: &Phrase) {
        self.labelled(&notices::error(), phrase);
    }

    pub fn note(self, phrase: &Phrase) {
        self.labelled(&notices::note(), phrase);
    }

    fn labelled(self, label: &Phrase, phrase: &Phrase) {
        let lines: Vec<String> = phrase.text(self.locale).lines().map(printable).collect();
        self.tell(&format!("{}: {}\n", label.text(self.locale), lines.join("\n")));
    }

    /// Reports `failure`, and gives its exit status.
    pub fn fail(self, failure: Failure) -> u8 {
        let (phrase, status) = match failure {
            Failure::SourceErrors => return SOURCE_ERRORS,
            Failure::Interrupted(signal) => return 128 + signal,
            Failure::CannotWork(phrase) => (phrase, CANNOT_WORK),
            Failure::Bug(phrase) => (phrase, OUR_BUG),
        };
        self.error(&phrase);
        status
    }
}
