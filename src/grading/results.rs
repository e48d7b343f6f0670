//! Grades for people, for a CI server and for a spreadsheet.

use std::io;

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};

use super::plan::Submission;
use super::{Grade, Verdict};
use crate::diagnostics::Locale;
use crate::diagnostics::catalogue::notices;
use crate::diagnostics::render::{printable, visible};

fn by_program(grades: &[Grade]) -> impl Iterator<Item = &[Grade]> {
    grades.chunk_by(|a, b| a.program == b.program)
}

fn count(grades: &[Grade], test: impl Fn(Verdict) -> bool) -> usize {
    grades.iter().filter(|grade| test(grade.verdict)).count()
}

pub fn as_text(grades: &[Grade], skipped: &[Submission], locale: Locale) -> String {
    let tally = |grades: &[Grade]| {
        notices::tally(count(grades, |it| it == Verdict::Passed), grades.len()).text(locale).to_owned()
    };
    let mut text = String::new();
    for own in by_program(grades) {
        // What stops a program from being built is said once.
        let is_uniform =
            own.len() == 1 || (own[0].time.is_zero() && own.iter().all(|grade| grade.detail == own[0].detail));
        let summary = if is_uniform { own[0].verdict.phrase().text(locale).to_owned() } else { tally(own) };
        text += &format!("{}: {summary}\n", printable(&own[0].program));
        for grade in
            own.iter().take(if is_uniform { 1 } else { own.len() }).filter(|grade| grade.verdict != Verdict::Passed)
        {
            if !is_uniform {
                text += &format!("  {}: {}\n", printable(&grade.case), grade.verdict.phrase().text(locale));
            }
            text.extend(grade.detail.lines().map(|line| format!("    {line}\n")));
        }
    }
    text.extend(skipped.iter().map(|it| format!("{}: {}\n", printable(&it.name), notices::skipped().text(locale))));
    format!("{text}\n{}\n", tally(grades))
}

pub fn as_junit(grades: &[Grade], locale: Locale) -> io::Result<Vec<u8>> {
    let seconds = |grades: &[Grade]| format!("{:.3}", grades.iter().map(|grade| grade.time.as_secs_f64()).sum::<f64>());
    let totals = |name: &str, grades: &[Grade]| {
        let (failures, errors) = (
            count(grades, |it| !matches!(it, Verdict::Passed | Verdict::NotTested)),
            count(grades, |it| it == Verdict::NotTested),
        );
        [
            ("name", visible(name)),
            ("tests", grades.len().to_string()),
            ("failures", failures.to_string()),
            ("errors", errors.to_string()),
            ("time", seconds(grades)),
        ]
    };
    let mut xml = Writer::new_with_indent(Vec::new(), b' ', 2);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    element(&mut xml, "testsuites", &totals("craft2rs", grades), |xml| {
        by_program(grades).try_for_each(|own| {
            element(xml, "testsuite", &totals(&own[0].program, own), |xml| {
                own.iter().try_for_each(|grade| {
                    let names = [
                        ("classname", visible(&grade.program)),
                        ("name", visible(&grade.case)),
                        ("time", seconds(std::slice::from_ref(grade))),
                    ];
                    element(xml, "testcase", &names, |xml| failure(xml, grade, locale))
                })
            })
        })
    })?;
    Ok([xml.into_inner(), b"\n".into()].concat())
}

type Xml = Writer<Vec<u8>>;

fn element(
    xml: &mut Xml,
    name: &str,
    attributes: &[(&str, String)],
    content: impl FnOnce(&mut Xml) -> io::Result<()>,
) -> io::Result<()> {
    let attributes = attributes.iter().map(|(key, value)| (*key, value.as_str()));
    xml.create_element(name).with_attributes(attributes).write_inner_content(content).map(drop)
}

fn failure(xml: &mut Xml, grade: &Grade, locale: Locale) -> io::Result<()> {
    let name = match grade.verdict {
        Verdict::Passed => return Ok(()),
        Verdict::NotTested => "error",
        _ => "failure",
    };
    let attributes =
        [("type", grade.verdict.name().to_owned()), ("message", grade.verdict.phrase().text(locale).to_owned())];
    element(xml, name, &attributes, |xml| xml.write_event(Event::Text(BytesText::new(&visible(&grade.detail)))))
}

/// It starts with a byte-order mark, without which Excel misreads accents.
pub fn as_csv(grades: &[Grade]) -> io::Result<Vec<u8>> {
    let mut table = csv::Writer::from_writer(Vec::from("\u{FEFF}"));
    table.write_record(["program", "case", "result", "seconds", "detail"])?;
    for grade in grades {
        let (program, case, seconds) =
            (printable(&grade.program), printable(&grade.case), format!("{:.3}", grade.time.as_secs_f64()));
        table.write_record([&inert(&program), &inert(&case), grade.verdict.name(), &seconds, &inert(&grade.detail)])?;
    }
    table.into_inner().map_err(|error| error.into_error())
}

/// A spreadsheet takes some cells for formulas, unless they start with an apostrophe. Where the decimal sign is a comma,
/// it also starts a cell at each `;`, and so at each line break.
fn inert(cell: &str) -> String {
    let guard = |piece: &str| {
        format!(
            "{}{piece}",
            if piece.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']) { "'" } else { "" }
        )
    };
    cell.split_inclusive([';', '\n']).map(guard).collect()
}
