//! Programs of any length in each language, made by repeating a few ordinary statements.

struct Pattern {
    /// `#` stands for a number that makes its names unique.
    statements: &'static str,
    /// `@@` stands for the statements.
    routine: &'static str,
    call: &'static str,
    /// `@@` stands for the routines, and `%%` for the calls.
    frame: &'static str,
}

fn pattern(extension: &str) -> Pattern {
    match extension {
        "mcr" => Pattern {
            statements: "coord a# = n * 3 + #;\npalanca a# % 2 == 0 antorcha_redstone puerta\n  n = n + a# // 4;\nmuro\n\
                         repetidor (coord i = 0; i < 3; i++) puerta\n  n -= i;\nmuro\ncartel(\"paso\", a#);\n",
            routine: "encantar coord f#(coord n) puerta\n@@crafteo n;\nmuro\n",
            call: "cartel(f#(1));\n",
            frame: "@@%%",
        },
        "jc" => Pattern {
            statements: "var a#: int = n * 3 + #;\nif (a# % 2 == 0) {\n  n = n + a#;\n}\n\
                         for (var i: int = 0; i < 3; i++) {\n  n = n - i;\n}\nprintln(\"paso \" + a#);\n",
            routine: "int f#(int n) {\n@@return n;\n}\n",
            call: "println(f#(1));\n",
            frame: "@@%%",
        },
        "edlg" => Pattern {
            statements: "emerald a# = n * 3 + #;\ntarget (a# % 2 == 0) hit {\n  n = n + a# / 4;\n}\n\
                         note_block (emerald i = 0; i < 3; i++) {\n  n -= i;\n}\nvillager_offer(\"paso \" + a#);\n",
            routine: "enchantment_table emerald f#(emerald n) {\n@@totem_undying(n);\n}\n",
            call: "villager_offer(f#(1));\n",
            frame: "redstone_circuit {\n@@}\nspawn {\n%%}\n",
        },
        "ls" => Pattern {
            statements: "$a#: numero = $n * 3 + #;\nsi ($a# % 2 == 0) {\n  $n = $n + $a# / 4;\n}\n\
                         para ($i = 0; $i < 3; $i++) {\n  $n -= $i;\n}\nimprimir(\"paso\", $a#);\n",
            routine: "funcion f#($n: numero): numero {\n@@devolver $n;\n}\n",
            call: "imprimir(f#(1));\n",
            frame: "@@%%",
        },
        _ => Pattern {
            statements: "a <<= n * 3 + # \\\ntrust your inventory a % 2 eq 0:\n  traveling somewhere n <<= n + a / 4 you died\n\
                         inventory closed \\\nupgrading i with 1 soul until level 3\n  n <<= n - i\nmax level reached \\\n\
                         with orange soapstone say a \\\n",
            routine: "invocation f# requesting val n of type humanity with skill of type humanity\n\
                      traveling somewhere with var a of type humanity, var i of type humanity in your inventory\n\
                      @@go back with n you died after this return to your world\n",
            call: "with orange soapstone say summon f# granting 1 \\\n",
            frame: "hello ashen one\n@@traveling somewhere\n%%you died farewell ashen one\n",
        },
    }
}

/// About `lines` lines, in routines of 20 or all in one.
pub fn program(extension: &str, lines: usize, is_one_routine: bool) -> String {
    let Pattern { statements, routine, call, frame } = pattern(extension);
    let (routines, groups) = if is_one_routine { (1, lines / 8) } else { (lines / 20, 2) };
    let repeated =
        |text: &str, count| String::from_iter((0..count).map(|at: usize| text.replace('#', &at.to_string())));
    let routine = routine.replace("@@", &repeated(statements, groups));
    frame.replace("%%", &repeated(call, routines)).replace("@@", &repeated(&routine, routines))
}
