//! An optimised build does just what a quick one does, though its loops, pointers and recursion are rewritten.

use std::fs;

use crate::support::{BACKENDS, Outcome, Sandbox, finish, project};

/// Runs a program's quick build on each input, and expects the same of both optimised ones.
fn compare(path: &str, inputs: &[String]) -> Vec<Outcome> {
    compare_in(&Sandbox::with_copy_of(&project(path)), inputs)
}

fn compare_in(sandbox: &Sandbox, inputs: &[String]) -> Vec<Outcome> {
    sandbox.craft2rs(&["build", &sandbox.program, "--debug", "-o", "plain"]).expect(0);
    for backend in BACKENDS {
        sandbox.craft2rs(&["build", &sandbox.program, "--backend", backend, "-o", backend]).expect(0);
    }
    let run = |input: &String| {
        let [plain, c, rust] =
            ["plain", "c", "rust"].map(|name| finish(&mut sandbox.command(sandbox.path(name), &[]), input.as_bytes()));
        assert_eq!([&c, &rust], [&plain, &plain], "given {input:?}");
        plain
    };
    inputs.iter().map(run).collect()
}

/// Expects each run of `count` outcomes to have one that ends well and one that faults.
fn expect_both_endings(outcomes: &[Outcome], count: usize) {
    for (shape, outcomes) in outcomes.chunks(count).enumerate() {
        let has = |status| outcomes.iter().any(|outcome| outcome.status == Some(status));
        assert!(has(0) && has(70), "shape {shape} tries too little");
    }
}

#[test]
fn an_index_is_checked_against_the_length_that_its_array_has() {
    let indices = [-1, 0, 1, 2, 3, 4, i64::MIN];
    let inputs = Vec::from_iter((0..=15).flat_map(|shape| indices.map(|k| format!("{shape}\n{k}\n"))));
    expect_both_endings(&compare("tests/tuning/lengths.mcr", &inputs), indices.len());
}

#[cfg(unix)]
#[test]
fn a_short_constant_array_is_flat() {
    let sandbox = Sandbox::with_copy_of(&project("tests/tuning/fixed_start.mcr"));
    assert!(sandbox.optimised_code("rust").contains("const INICIO: [i64; 3"));
    let outcome = compare_in(&sandbox, &[String::new()]).remove(0).expect(70);
    assert_eq!(outcome.out, "13 3 2 2 Apagado Encendido\n11 1 2 2 Apagado Encendido\n12 2 12 2 Apagado Encendido\n");
}

#[test]
fn a_flat_array_is_still_a_value() {
    let indices = [-1, 0, 1, 2, 3];
    let inputs = Vec::from_iter((0..=8).flat_map(|shape| indices.map(|k| format!("{shape}\n{k}\n"))));
    expect_both_endings(&compare("tests/tuning/flat.mcr", &inputs), indices.len());
}

#[test]
fn an_array_has_the_length_that_a_parameter_or_a_loop_gives_it() {
    let indices = [-1, 0, 1, 2, 3];
    let inputs = Vec::from_iter((0..=5).flat_map(|shape| indices.map(|k| format!("{shape}\n{k}\n"))));
    expect_both_endings(&compare("tests/tuning/sizes.mcr", &inputs), indices.len());
    let outcome = compare("tests/tuning/rows.jc", &[String::new()]).remove(0).expect(70);
    assert_eq!(outcome.out, "[[1, 2, 6], [5], [21, 22]]\n");
}

#[test]
fn a_matrix_in_one_array_has_both_its_indices_checked() {
    let sides = [(9, 12), (0, 3), (3, 0), (-1, 2), (2, -1), (-1, -2), (2, 2000), (2000, 1), (0, i64::MAX)];
    let mut inputs = Vec::new();
    for (shape, (height, width)) in (0..=6).flat_map(|shape| sides.map(|it| (shape, it))) {
        let places = [(0, 0), (8, 11), (0, 12), (0, 24), (1, -1), (9, 0), (-1, 12), (i64::MAX, 0)];
        inputs.extend(places.map(|(row, column)| format!("{shape}\n{height}\n{width}\n{row}\n{column}\n")));
    }
    expect_both_endings(&compare("tests/tuning/grids.mcr", &inputs), inputs.len() / 7);
}

#[test]
fn a_change_to_a_text_is_not_seen_in_its_copies() {
    let outcome = compare("tests/tuning/copies.mcr", &[String::new()]).remove(0).expect(0);
    assert!(outcome.out.ends_with("\n9223372036854775807 €-9223372036854775808\n"));
}

#[test]
fn a_store_is_not_seen_through_another_name() {
    let outcomes = compare("tests/tuning/sole.mcr", &Vec::from_iter((0..=12).map(|shape| format!("{shape}\n2\n"))));
    outcomes.into_iter().for_each(|outcome| assert_eq!(outcome.expect(0).out.matches('9').count(), 1));
}

#[test]
fn a_scan_of_a_text_gives_the_same_letters_and_faults() {
    let mut inputs = Vec::new();
    for (shape, text) in (0..=2).flat_map(|shape| ["doce letras.", "año de € y ñ", ""].map(|text| (shape, text))) {
        let ranges = [(0, 6), (0, 11), (0, 12), (0, 13), (-1, 8), (5, 5)];
        inputs.extend(ranges.map(|(low, high)| format!("{shape}\n{low}\n{high}\n{text}\n")));
    }
    expect_both_endings(&compare("tests/tuning/letters.mcr", &inputs), inputs.len() / 3);
}

#[test]
fn loops_give_the_same_results_and_faults() {
    let ranges = [(0, 20), (0, 39), (0, 40), (0, 41), (-1, 20), (3, 5), (9, 2), (0, i64::MAX), (i64::MIN, 12)];
    let mut inputs = Vec::new();
    for (shape, (low, high)) in (0..=14).flat_map(|shape| ranges.map(|range| (shape, range))) {
        inputs.extend([0, 1, -1, 2, 19, 39, 1 << 32, i64::MAX].map(|k| format!("{shape}\n{low}\n{high}\n{k}\n")));
    }
    let outcomes = compare("tests/tuning/loops.mcr", &inputs);
    // The last shape has no index.
    let count = inputs.len() / 15;
    expect_both_endings(&outcomes[..14 * count], count);
}

#[test]
fn an_element_is_carried_to_the_next_round_only_if_nothing_else_changes_it() {
    let ranges = [(1, 12), (0, 12), (1, 13), (3, 9)];
    let inputs =
        Vec::from_iter((0..=8).flat_map(|shape| ranges.map(|(low, high)| format!("{shape}\n{low}\n{high}\n"))));
    expect_both_endings(&compare("tests/tuning/neighbours.mcr", &inputs), ranges.len());
    let outcome = compare("tests/tuning/neighbours.jc", &[String::new()]).remove(0).expect(0);
    assert_eq!(outcome.out, "[1, 2, 3, 4, 5, 6]\n[1, 2, 4, 8, 16, 32]\n[1, 10, 20, 30, 40, 50]\n");
}

#[test]
fn a_value_is_taken_only_where_it_is_not_missed() {
    let positions = [(0, 0), (1, 1), (0, 2), (2, 1), (1, 3), (3, 1)];
    let inputs = Vec::from_iter((0..=6).flat_map(|shape| positions.map(|(i, j)| format!("{shape}\n{i}\n{j}\n"))));
    expect_both_endings(&compare("tests/tuning/swaps.mcr", &inputs), positions.len());
}

#[test]
fn of_two_records_that_are_one_the_second_is_kept() {
    let outcome = compare("tests/tuning/pairs.edlg", &[String::new()]).remove(0).expect(70);
    assert_eq!(outcome.out.lines().count(), 3);
}

#[test]
fn a_variable_that_never_changes_still_starts_with_its_default() {
    let sandbox = Sandbox::written_in("mcr", "cofre a = [1]\ncartel(a[1])\ncoord b = 5");
    for backend in BACKENDS {
        let outcome = sandbox.craft2rs(&["run", &sandbox.program, "--release", "--vars", "--backend", backend]);
        assert!(outcome.expect(70).err.ends_with("b = 0\n"));
    }
}

#[test]
fn an_index_of_32_bits_still_overflows() {
    let outcome = compare("tests/tuning/loops.jc", &[String::new()]).remove(0).expect(70);
    assert!(outcome.out.starts_with("[1, 2, 3, ") && outcome.out.ends_with("\n820\n"), "{}", outcome.out);
    assert!(outcome.err.starts_with("prog.jc:16: the result of `+`"), "{}", outcome.err);
}

#[test]
fn a_list_with_several_names_is_seen_to_change_through_any() {
    let program = fs::read_to_string(project("tests/tuning/shared.jc")).unwrap();
    for (shape, k, status) in [(0, 0, 0), (0, 1, 70), (1, -1, 70), (2, 1, 70), (3, 1, 70)] {
        let program = program.replace("FORMA: int = 0", &format!("FORMA: int = {shape}"));
        let sandbox = Sandbox::written_in("jc", program.replace("K: int = 0", &format!("K: int = {k}")));
        compare_in(&sandbox, &[String::new()]).remove(0).expect(status);
    }
}

#[test]
fn a_tally_adds_and_overflows_only_when_its_test_holds() {
    let outcome = compare("tests/tuning/tallies.jc", &[String::new()]).remove(0).expect(70);
    assert_eq!(outcome.out, "17\n903\n2147483643\n");
    assert!(outcome.err.starts_with("prog.jc:15: the result of `+`"), "{}", outcome.err);
}

#[test]
fn a_counter_that_may_start_high_still_overflows() {
    let inputs = Vec::from_iter((0..=4).flat_map(|shape| [7, i64::MAX].map(|start| format!("{shape}\n{start}\n"))));
    expect_both_endings(&compare("tests/tuning/counts.mcr", &inputs), 2);
}

#[test]
fn an_absolute_value_still_overflows() {
    let values = [0, 7, -7, i64::MAX, -i64::MAX, i64::MIN];
    let inputs = Vec::from_iter((0..=3).flat_map(|shape| values.map(|n| format!("{shape}\n{n}\n"))));
    expect_both_endings(&compare("tests/tuning/magnitudes.mcr", &inputs), values.len());
    let outcome = compare("tests/tuning/magnitudes.jc", &[String::new()]).remove(0).expect(70);
    assert_eq!(outcome.out, "2147483647 7\n");
    assert!(outcome.err.starts_with("prog.jc:4: the result of `-`"), "{}", outcome.err);
}

#[test]
fn a_recursive_sum_overflows_just_where_it_did() {
    let terms = [0, 1, -1, i64::MAX / 4, i64::MIN / 4, i64::MAX, i64::MIN];
    let mut inputs = Vec::new();
    for (shape, one) in (0..=3).flat_map(|shape| terms.map(|term| (shape, term))) {
        inputs.extend(terms.iter().flat_map(|other| terms.map(|last| format!("{shape}\n{one}\n{other}\n{last}\n"))));
    }
    expect_both_endings(&compare("tests/tuning/sums.mcr", &inputs), inputs.len() / 4);
    let outcome = compare("tests/tuning/sums.jc", &[String::new()]).remove(0).expect(70);
    assert_eq!(outcome.out, "2147483647\n-2147483641\n");
    assert!(outcome.err.starts_with("prog.jc:3: the result of `+`"), "{}", outcome.err);
}

#[test]
fn a_base_case_that_is_inlined_ends_and_faults_as_it_did() {
    let starts = [-1, 0, 1, 3, 4, 6, 7, 9, 21, 10_000_000];
    let inputs = Vec::from_iter((0..=6).flat_map(|shape| starts.map(|k| format!("{shape}\n{k}\n"))));
    let outcomes = compare("tests/tuning/entrances.mcr", &inputs);
    expect_both_endings(&outcomes, starts.len());
    assert_eq!([1, 14, 33, 57, 64].map(|at| &outcomes[at].out), ["2 1\n", "24\n", "-3\n", "101\n", "3\n1\nfin\n"]);
}

#[test]
fn flat_arrays_are_equal_just_if_their_elements_are() {
    let outcomes = compare("tests/tuning/equality.mcr", &[0, 1, 2, 3].map(|k| format!("{k}\n")));
    expect_both_endings(&outcomes, 4);
    let expected =
        "Encendido Apagado\nApagado Encendido 99 1 Apagado Encendido\nEncendido Encendido Encendido\nApagado 2 2\n";
    assert_eq!(outcomes[1].out, expected);
}

#[test]
fn a_constant_is_made_once_only_if_nothing_can_change_it() {
    let inputs = [0, 1, 2, 3].map(|k| format!("{k}\n"));
    let values = compare("tests/tuning/constants.mcr", &inputs);
    expect_both_endings(&values, inputs.len());
    assert_eq!(values[1].out, "3 dos 4 dos! dos! 12 -2\n");
    let shared = compare("tests/tuning/constants.jc", &[String::new()]).remove(0).expect(70);
    assert_eq!(shared.out, "dos uno! uno! c? c?\n");
}

#[test]
fn a_routine_can_still_end_the_program() {
    let program = "redstone salir() puerta cartel(1); barrera; muro\nsalir();\ncartel(2);";
    assert_eq!(compare_in(&Sandbox::written_in("mcr", program), &[String::new()]).remove(0).expect(0).out, "1\n");
}

#[cfg(target_os = "linux")]
#[test]
fn a_program_that_cannot_fault_still_reports_lost_output() {
    let sandbox = Sandbox::written_in("mcr", "cartel(\"hola\")");
    for backend in BACKENDS {
        sandbox.craft2rs(&["build", &sandbox.program, "--backend", backend, "-o", backend]).expect(0);
        let outcome = sandbox.tool("sh", &["-c", &format!("./{backend} > /dev/full")]).expect(70);
        assert!(outcome.err.contains("the output cannot be written"), "{}", outcome.err);
    }
}

#[test]
fn a_walk_keeps_its_cells_alive() {
    compare("tests/programs/librescript/walks.ls", &[String::new()]).remove(0).expect(70);
}

#[cfg(target_os = "linux")]
#[test]
fn cycles_are_freed_once_nothing_reaches_them() {
    for (path, out) in [("tests/tuning/cycles.ls", "1842128 centro 59 79\n"), ("tests/tuning/cycles.souls", "1500500")]
    {
        let sandbox = Sandbox::with_copy_of(&project(path));
        assert_eq!(compare_in(&sandbox, &[String::new()]).remove(0).expect(0).out, out);
        let fits = |name| sandbox.tool("sh", &["-c", &format!("ulimit -d 20000; ./{name}")]).status == Some(0);
        assert_eq!(["plain", "c", "rust"].map(fits), [false, true, true], "{path}");
    }
}

#[test]
fn an_instance_keeps_its_cell_wherever_that_could_show() {
    let outcome = compare("tests/tuning/values.ls", &[String::new()]).remove(0).expect(70);
    assert_eq!(outcome.out, "199 19 180 18\n2 falso [object Object] 4 nulo\n");
}

#[test]
fn a_field_is_a_character_only_if_it_never_holds_more() {
    let outcome = compare("tests/tuning/signs.ls", &[String::new()]).remove(0).expect(70);
    assert_eq!(outcome.out, "+ñ€ verdadero 1 menos\nab c- +,xy\nlargo +\n");
}

#[test]
fn a_table_stays_one_wherever_that_could_show() {
    let outcome = compare("tests/tuning/shapes.ls", &[String::new()]).remove(0).expect(70);
    assert_eq!(
        outcome.out,
        "24 1 a! 1,dos nulo verdadero\n12 falso verdadero\nuno 1uno 2\n2 nulo 3 nulo nulo [object Object]\n\
         3 nulo verdadero 3 7 verdadero\n5 1\n"
    );
}

#[test]
fn the_rounds_at_the_ends_of_a_loop_run_once_and_in_order() {
    let ranges = [(0, 11), (0, 12), (0, 13), (1, 12), (-1, 11), (2, 7), (2, 8), (3, 4), (4, 4), (0, i64::MAX)];
    let mut inputs = Vec::new();
    for (shape, (low, high)) in (0..=4).flat_map(|shape| ranges.map(|range| (shape, range))) {
        // With k = 0, shape 1 indexes nothing, and would go through every integer.
        let offsets = [0, 1, 11, 12].into_iter().map(|k| if high == i64::MAX { 1 } else { k });
        inputs.extend(offsets.map(|k| format!("{shape}\n{low}\n{high}\n{k}\n")));
    }
    expect_both_endings(&compare("tests/tuning/edges.mcr", &inputs), inputs.len() / 5);
}

#[test]
fn texts_are_in_order_wherever_they_first_differ() {
    let mut texts = vec![String::new()];
    for common in (0..35).map(|length| "m".repeat(length)) {
        texts.extend(["a", "ñ", "€", "m", "maz"].map(|end| common.clone() + end));
    }
    let row = |mine: &String| {
        String::from_iter(texts.iter().map(|other| ['<', '=', '>'][(mine.cmp(other) as i8 + 1) as usize]))
    };
    let outcome = compare("tests/tuning/order.ls", &[String::new()]).remove(0).expect(0);
    assert_eq!(Vec::from_iter(outcome.out.lines()), Vec::from_iter(texts.iter().map(row)));
}

#[test]
fn a_record_that_is_null_faults_as_a_table_would() {
    let inputs = Vec::from_iter((0..=8).flat_map(|shape| [2, 9].map(|wanted| format!("{shape}\n{wanted}\n"))));
    let outcomes = compare("tests/tuning/nulls.ls", &inputs);
    expect_both_endings(&outcomes, 2);
    assert_eq!(outcomes[0].out, "falso verdadero falso Bea\nAna\n");
}

#[test]
fn arrays_in_tables_and_tables_in_their_own_kind_are_still_values() {
    let indices = ["1", "3", "0.5"];
    let inputs = Vec::from_iter((0..=8).flat_map(|shape| indices.map(|k| format!("{shape}\n{k}\n"))));
    let outcomes = compare("tests/tuning/boxes.ls", &inputs);
    expect_both_endings(&outcomes, indices.len());
    assert_eq!(outcomes[0].out, "2 5 8 | 2 3 5 9  7,4 8,4,10 1,2,3,2 15\n2 a añ 4\n4\n");
}

#[test]
fn a_place_is_checked_after_its_indices_and_its_value() {
    let inputs = Vec::from_iter((0..=8).map(|shape| format!("{shape}\n")));
    let sandbox = Sandbox::with_copy_of(&project("tests/tuning/store_order.ls"));
    for (input, outcome) in inputs.iter().zip(compare_in(&sandbox, &inputs)) {
        assert_eq!(outcome.expect(70).out, "dicho\n", "given {input:?}");
    }
}

#[test]
fn a_loop_that_appends_to_what_is_no_array_faults_only_then() {
    let program = "$c: Objeto = []; si (leer() == \"a\") { $c = 5; } \
        para ($i = 0; $i < 2; $i++) { imprimir($i); $c.agregar($i * 2); } imprimir($c);";
    let mut outcomes = compare_in(&Sandbox::written_in("ls", program), &["a\n".into(), "b\n".into()]);
    assert_eq!(outcomes.remove(0).expect(70).out, "0\n");
    assert_eq!(outcomes.remove(0).expect(0).out, "0\n1\n0,2\n");
}

#[test]
fn words_are_split_looked_up_and_spelled_backward() {
    let long = "abcdefghijklmnopqrstuvwxyz".repeat(3);
    let outcomes =
        compare("tests/tuning/words.ls", &["sol ñu sol €uro  ñu sol\n".into(), format!("a {long} {long}€ i\n")]);
    assert_eq!(outcomes[0].out, "los 1\nuñ 1\nlos 2\noru€ 1\n 1\nuñ 2\nlos 3\n3 32 7\n");
    assert!(outcomes[1].out.contains(&format!("€{} 1", String::from_iter(long.chars().rev()))));
}

#[test]
fn sets_of_any_two_sizes_combine() {
    let outcome = compare("tests/tuning/sets.mcr", &[String::new()]).remove(0).expect(0);
    assert_eq!(outcome.out.lines().count(), 99);
}

#[test]
fn a_new_set_is_counted_before_use_and_listed_again_once_changed() {
    let outcome = compare("tests/tuning/gathering.mcr", &[String::new()]).remove(0).expect(0);
    let rest = "2 3 {: 'a', 'b', 'c' :} 4\n[{: 1, 2, 3 :}, {: 70 :}] {: 1, 3, 7 :} Encendido Apagado Apagado\n\
        b a [1]\na a [1, 2]\nb a [1, 2, 3]\n";
    assert_eq!(outcome.out, "5000 2 0\n".repeat(18) + rest);
}

/// The standard set of a quick Rust build is the judge of all the others.
#[test]
fn a_set_is_the_same_in_any_form() {
    for (path, lines) in [("tests/tuning/set_forms.mcr", 61), ("tests/tuning/text_sets.mcr", 6)] {
        let outcome = compare(path, &[String::new()]).remove(0).expect(0);
        let sandbox = Sandbox::with_copy_of(&project(path));
        assert_eq!(outcome.out, sandbox.craft2rs(&["run", &sandbox.program, "--backend", "rust"]).expect(0).out);
        assert_eq!(outcome.out.lines().count(), lines);
    }
}

#[test]
fn a_float_becomes_an_integer_just_if_it_fits() {
    let wide = "spawn { gold_nugget x; villager_request(x); villager_offer(diamond(x)); }";
    let inputs = ["-2.9", "-9223372036854775808.0", "9223372036854775808.0"].map(|number| format!("{number}\n"));
    let outcomes = compare_in(&Sandbox::written_in("edlg", wide), &inputs);
    assert_eq!(Vec::from_iter(outcomes.iter().map(|it| it.out.trim_end())), ["-2", "-9223372036854775808", ""]);
    assert_eq!(outcomes[2].status, Some(70));
    for (last, sign) in [("2147483647", ""), ("2147483648", "-")] {
        let narrow = format!("var x: double = {last}.9; while (true) {{ println((int) {sign}x); x = x + 0.1; }}");
        let outcome = compare_in(&Sandbox::written_in("jc", &narrow), &[String::new()]).remove(0).expect(70);
        assert_eq!(outcome.out, format!("{sign}{last}\n"));
    }
}

#[cfg(unix)]
#[test]
fn long_rows_stay_shared_in_c_if_their_matrix_is_copied() {
    for (copy, is_flat) in [("", true), ("cofre otra = m; otra[1][1] = 2; cartel(otra[1][1]);", false)] {
        let sandbox = Sandbox::written_in("mcr", format!("cofre m = [[0] * 100] * 100; {copy} cartel(m[1][1]);"));
        assert_eq!(sandbox.optimised_code("c").contains("int64_t items[100];"), is_flat);
    }
}

#[cfg(unix)]
#[test]
fn gcc_is_not_made_to_inline_the_runtime_into_a_long_routine() {
    for (rounds, is_crowded) in [(5, false), (50, true)] {
        let round = "$a = { n: $a.t + 1, t: \"b\" }; $l.agregar($a); imprimir($l[0].n + $a.t);\n";
        let start = "$a: Objeto = { n: \"\", t: \"a\" }; $l: Objeto[] = [];";
        let sandbox = Sandbox::written_in("ls", format!("{start}{}", round.repeat(rounds)));
        assert_eq!(sandbox.optimised_code("c").contains("#undef INLINE"), is_crowded);
        assert_eq!(
            sandbox.craft2rs(&["run", &sandbox.program, "--release", "--backend", "c"]).expect(0).out,
            "a1b\n".repeat(rounds)
        );
    }
}

#[cfg(unix)]
#[test]
fn the_rewrites_are_in_optimised_builds_alone() {
    for (path, sign) in [
        ("tests/tuning/loops.mcr", "proven_at(int64_t, proven_at(Array, m, position_3), c)"),
        ("tests/tuning/loops.mcr", "assign(&g.a, repeat(array_of(int64_t, k)"),
        ("tests/tuning/loops.jc", "proven_at(int32_t, g.a, (int64_t)j + 1)"),
        ("tests/tuning/loops.mcr", "proven_at(int64_t, g.a, (int64_t)i - k)"),
        ("tests/tuning/shared.jc", "proven_at(int32_t, items_of(proven_at(Shared, items_of(tabla), 0))"),
        ("tests/tuning/tallies.jc", "add32(cuenta, (int64_t)holds_2 * paso)"),
        ("tests/tuning/counts.mcr", "vueltas = (int64_t)vueltas + 1"),
        ("tests/tuning/signs.ls", "Char signo;"),
        ("tests/tuning/grids.mcr", "proven_at(Set, tabla, "),
        ("tests/tuning/gathering.mcr", "erase(int64_t, &resto, 9);"),
        ("tests/tuning/gathering.mcr", "insert(int64_t, &digitos, item_2);"),
        ("tests/tuning/set_forms.mcr", "!sets_meet(este, otro)"),
        ("tests/tuning/text_sets.mcr", "reserve(Text, &palabras, "),
        ("tests/tuning/text_sets.mcr", "settled(antes("),
        ("tests/tuning/gathering.mcr", "count_gathered(&vistos); return"),
        ("tests/tuning/gathering.mcr", "assign(&fijos, to_array(copia));"),
        ("tests/tuning/set_forms.mcr", "is_member(int64_t, "),
        ("tests/tuning/set_forms.mcr", "intersection_size(otro, este)"),
        ("tests/tuning/copies.mcr", "add_ascii(&"),
        ("tests/tuning/magnitudes.mcr", "(x > 0) * x, "),
        ("tests/tuning/magnitudes.jc", "return sub32((int64_t)("),
        ("tests/tuning/entrances.mcr", "return buscar_int(desde, hasta, depth, medio);"),
        ("tests/tuning/entrances.mcr", "if (n % 2 == 0) { contar_int(n, depth, mitad); } else"),
        ("tests/tuning/entrances.mcr", "static INLINE int64_t leer(void)"),
        ("tests/tuning/entrances.mcr", "return binario_2(n, "),
        ("tests/tuning/entrances.mcr", "} else { bajar_2(n, depth); }"),
        ("tests/tuning/equality.mcr", "same_bytes(&"),
        ("tests/tuning/copies.mcr", "plus_ascii("),
        ("tests/tuning/constants.mcr", "is_member(Char, g.constant, "),
        ("tests/tuning/constants.mcr", "g.nombres = keep(array_of(Text, "),
        ("tests/tuning/constants.jc", "g.nombres = keep(array_of(Text, "),
        ("tests/tuning/cycles.ls", "collect_cycles();"),
        ("tests/programs/librescript/walks.ls", "? function(&type_of_"),
        ("tests/tuning/lengths.mcr", "within_array(g.k, 3))"),
        ("tests/tuning/lengths.mcr", "table_at(int64_t, within_array(i, 3), 31, 28, 31), 3)"),
        ("tests/tuning/lengths.mcr", "table_at(Char, within_text(g.k, 3), 'a', L'ñ', L'€')"),
        ("tests/tuning/flat.mcr", "int64_t items[3];"),
        ("tests/tuning/flat.mcr", "p.ejes.items[within_array("),
        ("tests/tuning/flat.mcr", "pesar(Punto *p)"),
        ("tests/tuning/sizes.mcr", "keep(zeroed(int64_t, 3))"),
        ("tests/tuning/sizes.mcr", "int64_t items[2];"),
        ("tests/tuning/grids.mcr", "(int64_t)within_array(g.f, height) * width + within_array(g.c, width)"),
        ("tests/tuning/sums.mcr", "return antes(sub(n, 1), depth_2, (int64_t)pending + term)"),
        ("tests/tuning/neighbours.mcr", "add(carried, "),
        ("tests/tuning/neighbours.jc", "add32(carried, "),
        ("tests/tuning/sole.mcr", "at(int64_t, at(Array, at(Array, solo, 1), 0), 1) = 9"),
        ("tests/tuning/letters.mcr", "proven_char(frase, position)"),
        ("tests/tuning/loops.mcr", "proven_at(int64_t, g.a, (int64_t)39 - floor_div(position"),
        ("tests/tuning/swaps.mcr", "Array fila = keep(move(&"),
        ("tests/tuning/pairs.edlg", "if (i != j) {"),
        ("tests/tuning/shapes.ls", "p.entry3 += paso"),
        ("tests/tuning/shapes.ls", "assign(&otra.entry2, otra.entry1)"),
        ("tests/tuning/edges.mcr", "for (int64_t j = from_2; j <= from_2; j++)"),
        ("tests/tuning/nulls.ls", "unshare(&g.elegido)"),
        ("tests/tuning/boxes.ls", "push(double, &boxed_items(unshare(&alumna."),
        ("tests/tuning/boxes.ls", "move(&in_box("),
        ("tests/tuning/words.ls", "clear_text(&palabra)"),
        ("tests/tuning/words.ls", "mayor = i; keep_jump();"),
        ("tests/tuning/values.ls", "push(Par, "),
        ("tests/programs/librescript/walks.ls", "Ref reached = keep("),
        ("tests/programs/craftcode/recursion.mcr", "= deeper(depth)"),
    ] {
        let sandbox = Sandbox::with_copy_of(&project(path));
        let has_sign = |code: String| Vec::from_iter(code.split_whitespace()).join(" ").contains(sign);
        assert!(has_sign(sandbox.optimised_code("c")), "no {sign} for {path}");
        assert!(!has_sign(sandbox.craft2rs(&[&sandbox.program, "--emit", "c"]).expect(0).out));
    }
}
