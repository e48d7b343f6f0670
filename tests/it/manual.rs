//! The programs in the documentation do what it says.

use crate::support::{LANGUAGES, Sandbox, project};

#[test]
fn each_program_prints_what_its_comments_say() {
    for (language, extension) in LANGUAGES {
        let pages = ["README.md".into(), format!("docs/{language}.md")]
            .map(|page| std::fs::read_to_string(project(&page)).unwrap())
            .concat();
        let fence = format!("```{language}\n");
        let programs: Vec<&str> = pages.split(&fence).skip(1).map(|rest| rest.split("```").next().unwrap()).collect();
        assert!(programs.len() >= 3);
        for program in programs {
            let outcome = Sandbox::written_in(extension, program).run_on_both(&[], b"Alex\n").expect(0);
            let promised = program.split(" prints: ").nth(1).unwrap_or("¿Cómo te llamas? Hola, Alex\n");
            assert_eq!((outcome.out.lines().next(), outcome.err.as_str()), (promised.lines().next(), ""));
        }
    }
}
