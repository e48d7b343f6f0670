//! The limits of docs/errors.md: what is within them runs, and what is past them is refused in little memory.

use crate::firelink::framed;
use crate::support::{LANGUAGES, Sandbox};

/// `X` is a variable that holds 1. `@` stands for what goes inside, and `#` for a number.
struct Forms {
    frame: &'static str,
    print: &'static str,
    /// The start of a chain, an arm, what is between arms, and the end.
    chain: [&'static str; 4],
    block: [&'static str; 2],
    /// Declares `v`, and prints its last element, which is at `#`.
    array: &'static str,
}

fn forms(extension: &str) -> Forms {
    match extension {
        "mcr" => Forms {
            frame: "coord X = 1\n@",
            print: "cartel(@)\n",
            chain: ["", "palanca X == # antorcha_redstone @", "trampa ", ""],
            block: ["palanca X > 0 antorcha_redstone puerta\n", "muro\n"],
            array: "cofre v = [@]\ncartel(v[#])",
        },
        "jc" => Forms {
            frame: "var X: int = 1;\n@",
            print: "println(@);\n",
            chain: ["", "if (X == #) { @}", " else ", ""],
            block: ["if (X > 0) {\n", "}\n"],
            array: "var v: int[] = [@];\nprintln(v[#]);",
        },
        "edlg" => Forms {
            frame: "spawn { emerald X = 1;\n@}",
            print: "villager_offer(@);\n",
            chain: ["", "target (X == #) hit { @}", " miss ", ""],
            block: ["target (X > 0) hit {\n", "}\n"],
            array: "bundle[# + 1] v = [@];\nvillager_offer(v[#]);",
        },
        "ls" => Forms {
            frame: "$X: numero = 1;\n@",
            print: "imprimir(@);\n",
            chain: ["", "si (X == #) { @}", " siNo ", ""],
            block: ["si (X > 0) {\n", "}\n"],
            array: "$v: numero[] = [@];\nimprimir($v[#]);",
        },
        _ => Forms {
            frame: "hello ashen one traveling somewhere with var X of type humanity <<= 1 in your inventory\n\
                    @ you died farewell ashen one",
            print: "with orange soapstone say @\n",
            chain: ["trust your inventory ", "X eq #: traveling somewhere @ you died", " ", " inventory closed"],
            block: ["trust your inventory X gt 0: traveling somewhere\n", "you died inventory closed\n"],
            array: "traveling somewhere with var v of type <# + 1>-chest of type humanity <<= <$@$> in your inventory\n\
                    with orange soapstone say v<$#$> you died",
        },
    }
}

impl Forms {
    fn program(&self, inside: &str) -> String {
        self.frame.replace('@', inside).replace('X', "x")
    }

    fn printing(&self, value: &str) -> String {
        self.print.replace('@', value)
    }

    // Each of these prints `size`.

    fn sum(&self, size: usize) -> String {
        self.program(&self.printing(&vec!["X"; size].join(" + ")))
    }

    fn chain(&self, size: usize) -> String {
        let [start, arm, between, end] = self.chain;
        let arm = |n: usize| arm.replace('#', &(size + 1 - n).to_string()).replace('@', &self.printing(&n.to_string()));
        self.program(&format!("{start}{}{end}", Vec::from_iter((1..=size).map(arm)).join(between)))
    }

    fn blocks(&self, size: usize) -> String {
        let [open, close] = self.block.map(|line| line.repeat(size));
        self.program(&format!("{open}{}{close}", self.printing(&size.to_string())))
    }

    fn literal(&self, size: usize) -> String {
        let elements = Vec::from_iter((1..=size).map(|n| n.to_string())).join(", ");
        self.program(&self.array.replace('#', &(size - 1).to_string()).replace('@', &elements))
    }
}

fn run_large_programs(extension: &str, sizes: [usize; 4]) {
    for (make, size) in [Forms::sum, Forms::chain, Forms::blocks, Forms::literal].into_iter().zip(sizes) {
        println!("{extension}, {size}");
        let outcome = Sandbox::written_in(extension, make(&forms(extension), size)).run_on_both(&[], b"");
        assert_eq!(outcome.expect(0).out.trim_end(), size.to_string());
    }
}

#[cfg(target_os = "linux")]
fn within_a_gigabyte(sandbox: &Sandbox, arguments: &[&str]) -> std::process::Command {
    let mut command =
        sandbox.command("sh", &["-c", "ulimit -v 1048576; exec \"$0\" \"$@\"", env!("CARGO_BIN_EXE_craft2rs")]);
    command.args(arguments);
    command
}

#[test]
fn long_and_deep_programs_run() {
    run_large_programs("mcr", [3000, 300, 200, 5000]);
}

#[test]
#[ignore = "it takes most of a minute; CI runs it"]
fn the_promised_sizes_run_in_every_language() {
    LANGUAGES.iter().for_each(|(_, extension)| run_large_programs(extension, [10_000, 1000, 200, 100_000]));
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "it takes most of a minute; CI runs it"]
fn past_a_limit_comes_a_refusal_within_a_gigabyte() {
    use crate::ide::Server;
    use crate::language_server::Editor;
    use serde_json::json;

    let sandbox = Sandbox::new();
    let capped = |arguments: &[&str]| within_a_gigabyte(&sandbox, arguments);
    let server = Server::start(&sandbox, capped(Server::ARGUMENTS));
    for (_, extension) in LANGUAGES {
        let (forms, name) = (forms(extension), format!("prog.{extension}"));
        let mut editor = Editor::new(capped(&["lsp"]), extension);
        let brackets =
            |closed| forms.program(&forms.printing(&format!("{}1{}", "(".repeat(50_000), ")".repeat(closed))));
        for program in [forms.sum(20_000), forms.blocks(501), forms.blocks(20_000), brackets(50_000), brackets(0)] {
            sandbox.write(&name, &program);
            let said = crate::support::finish(&mut capped(&["check", &name]), b"").expect(1).err;
            assert!(said.contains("[S08]") && said.len() < 2000, "{name}: {said}");
            assert_eq!(editor.write(&program)[0]["code"], "S08");
            let asking = json!({ "name": name, "text": program, "locale": "en", "panel": "rust" });
            assert!(said.contains(server.ask("POST", "study", asking).1["problems"][0]["message"].as_str().unwrap()));
        }
        let endless = forms.program(&forms.printing(&"(".repeat(4_000_000)));
        sandbox.write(&name, &endless);
        assert!(crate::support::finish(&mut capped(&["check", &name]), b"").expect(1).err.contains("[S17]"));
        assert_eq!(editor.write(&endless)[0]["code"], "S17");
    }
    let large = " ".repeat((16 << 20) + 1);
    sandbox.write("prog.mcr", &large);
    assert!(crate::support::finish(&mut capped(&["check", "prog.mcr"]), b"").expect(2).err.contains("16 MB"));
    assert!(Editor::new(capped(&["lsp"]), "mcr").write(&large).to_string().contains("16 MB"));
}

#[test]
#[cfg(target_os = "linux")]
fn a_step_of_a_step_of_a_step_is_refused_in_little_memory() {
    for extension in ["mcr", "jc", "edlg", "ls"] {
        let forms = forms(extension);
        let sandbox = Sandbox::written_in(extension, forms.program(&forms.printing(&format!("X{}", "--".repeat(40)))));
        let mut check = within_a_gigabyte(&sandbox, &["check", &sandbox.program]);
        assert!(crate::support::finish(&mut check, b"").expect(1).err.starts_with("error["));
    }
}

#[test]
fn an_absurd_array_is_a_fault() {
    let programs = [
        ("mcr", "cofre a = [1.5] * 1000000000000".to_owned()),
        ("mcr", "cofre a = [[\"a\"] * 1000000] * 1000000000000".to_owned()),
        ("mcr", "cofre a = [[0] * 1000000] * 1000000".to_owned()),
        ("edlg", "spawn { bundle[9000000000000000000] a; }".to_owned()),
        ("edlg", "spawn { emerald n = 1000000; bundle[n] bundle[n] bundle[n] emerald a; }".to_owned()),
        (
            "souls",
            framed("with var c of type 2000000000-chest of type 100000-chest of type hollow in your inventory go back"),
        ),
    ];
    for (extension, program) in programs {
        let said = Sandbox::written_in(extension, &program).run_on_both(&[], b"").expect(70).err;
        assert!(said.contains(&format!("prog.{extension}:1: ")) && said.contains("memory"), "{program}\n{said}");
    }
}
