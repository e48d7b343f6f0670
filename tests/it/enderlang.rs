//! What is particular to EnderLang. Its programs with results are in tests/programs.

use crate::support::{Sandbox, one_error_each};

fn with(program: &str) -> Sandbox {
    Sandbox::written_in("edlg", program)
}

fn in_spawn(statements: &str) -> Sandbox {
    with(&format!("spawn {{ {statements} }}"))
}

#[test]
fn common_slips_get_one_error_and_advice() {
    let slips = [
        "",
        "villager_offer(1);",
        "spawn {\n  target (1 > 0) { villager_offer(1); }\n}",
        "spawn {\n  if (1 > 0) hit { }\n}",
        "spawn {\n  emerald x;\n  target (x = 1) hit { }\n}",
        "spawn {\n  target (true) hit villager_offer(1);\n}",
        "spawn {\n  int x = 1;\n  villager_offer(x);\n}",
        "spawn {\n  emerald x = 1\n  villager_offer(x);\n}",
        "spawn {\n  emerald x = 2.5;\n}",
        "spawn {\n  emerald v[3];\n}",
        "spawn {\n  beacon N = 1;\n}",
        "spawn {\n  villager_ofer(1);\n}",
        "spawn {\n  villager_offer(\"x\", 1);\n}",
        "spawn {\n  villager_offer('a'.upper());\n}",
        "spawn {\n  repeater (true) {\n    piston;\n  villager_offer(1);\n} the_end",
        "shulker_box { structure Punto { emerald x; } }\nspawn {\n  bundle[5] Punto puntos;\n}",
        "shulker_box { structure Punto { emerald x; } }\nspawn {\n  grindstone f(Punto p) { }\n}",
        "shulker_box { structure punto_2d { emerald x; } }\nspawn {\n  grindstone f(emerald n, punto_2d p) { }\n}",
        "shulker_box { structure Punto { emerald x; } }\nspawn {\n  enchantment_table Punto f() { end_portal; }\n}",
    ];
    insta::assert_snapshot!("slips", one_error_each("edlg", &slips));
}

#[test]
fn open_types_are_decided_in_the_order_of_the_rules() {
    let programs = [
        ("item_frame a, b; a = b; b = 2.5; villager_offer(a);", "0.0"),
        ("item_frame a, b; b = a + 0.5; villager_offer(a + \" \" + b);", "0 0.5"),
        ("item_frame a; villager_request(a); villager_offer(a + 1);", "71"),
        ("item_frame a; villager_request(a); villager_offer(a / 2);", "3"),
        ("item_frame a; villager_request(a); villager_offer(a / 2 + cauldron(a));", "10.5"),
        ("bundle[1] a; bundle[1] book b = a; villager_offer(a);", "[ ]"),
        ("bundle[1] a; grindstone f(bundle[1] v) { v[0] = true; } f(a); villager_offer(a);", "[true]"),
    ];
    for (statements, printed) in programs {
        assert_eq!(in_spawn(statements).run_on_both(&[], b"7\n").out, format!("{printed}\n"), "{statements}");
    }
    assert_eq!(in_spawn("structure N { bundle[1] hijos; } n;\nn.hijos[0] = n;").errors(), ["2 E27"]);
    assert_eq!(in_spawn("item_frame a;\na = nada;\na = a + a * \"x\";").errors(), ["2 E01"]);
}

#[test]
fn constants_are_worked_out_before_the_run() {
    let program = "bedrock {\nbeacon V = [1, 2]; beacon R = {n: V[1]};\nbeacon A = V[5];\nbeacon B = (compass) \"x\";\nbeacon C = (spidereye) (1.0 + 1);\n}\n\
           spawn { structure S { bundle[R.n] v; }\njukebox (2) { disc R.n: { } disc 2: { } } }";
    assert_eq!(with(program).errors(), ["3 E42", "4 E42", "5 E42", "8 E24"]);
}

#[test]
fn an_error_after_an_unclosed_text_is_found() {
    assert_eq!(
        in_spawn("\nvillager_offer(\"abc);\nemerald x = 1 # 2;\nvillager_offer(3);\n").errors(),
        ["2 L02", "3 L01"]
    );
}

#[test]
fn wrappers_leave_no_trace() {
    let code = |statements| in_spawn(statements).craft2rs(&["prog.edlg"]).expect(0).out;
    assert_eq!(
        code(
            "bundle[2] v; hopper(v[diamond(0)]) = sword(1 + 2) sword(* 3); villager_offer(fishing_rod(sign(\"v\") + v));"
        ),
        code("bundle[2] v; v[0] = (1 + 2) * 3; villager_offer(\"v\" + v);")
    );
}

#[test]
fn only_a_program_that_mixes_types_in_sets_has_tags() {
    for (set, ty) in
        [("{oro, \"sal\"}", "BTreeSet<Text>"), ("{1, 2}", "BTreeSet<i64>"), ("{1, oro}", "BTreeSet<Mixed>")]
    {
        let code = in_spawn(&format!("banner_pattern s = {set};")).craft2rs(&["prog.edlg"]).expect(0).out;
        assert!(code.contains(ty) && code.contains("Mixed") == ty.contains("Mixed"), "{code}");
    }
}

#[test]
fn the_program_may_choose_its_status() {
    in_spawn("grindstone f() { end_portal(-253); } f();").run_on_both(&[], b"").expect(3);
    assert_eq!(in_spawn("end_portal(2.5);").run_on_both(&[], b"").expect(0).out, "2.5\n");
    in_spawn("nada();\nend_portal(3);").run_on_both(&["--keep-going"], b"").expect(1);
}

#[test]
fn a_fault_in_a_conversion_is_at_its_own_line() {
    let program = "pumpkin a = smithing_table(\"1.0\");\nsign s = \"x\";\npumpkin b = smithing_table(s);";
    assert!(in_spawn(program).run_on_both(&["--vars"], b"").expect(70).err.starts_with("prog.edlg:3: "));
}
