//! What is particular to Fire Link. Its programs with results are in tests/programs.

use crate::support::{Sandbox, one_error_each};

/// A whole program, from the inside of its main block. One that is whole already stays as it is.
pub fn framed(inside: &str) -> String {
    if inside.starts_with("hello") { inside.to_owned() } else { with_routines("", inside) }
}

fn with_routines(routines: &str, main: &str) -> String {
    format!("hello ashen one {routines}traveling somewhere {main} you died farewell ashen one")
}

#[test]
fn common_slips_get_one_error_and_advice() {
    let slips = [
        "n = 2",
        "n <<= 1; n <<= 2",
        "n <<= 1\nn <<= 2",
        "with orange soapstone say \"hola\"",
        "with orange soapstone say n > 1",
        "with orange soapstone say n < 1",
        "with orange soapstone say n == 1",
        "with orange sopstone say n",
        "print n",
        "Total <<= 1",
        "n <<= 1.5",
        "n <<= nn",
        "upgrading n with 1 until level 3 go back max level reached",
        "while the n covenant is active: go back covenant left",
        "trust your inventory\n  lit: traveling somewhere go back you died",
        "traveling somewhere you died",
        "go back with n",
        "with orange soapstone say f(1)",
        "with orange soapstone say n n",
        "while the n < 3 covenant is active: go back covenant left",
        "traveling somewhere with var p of type arrow to bezel { a of type sign } in your inventory p~>a <<= |a| you died",
    ]
    .map(|slip| framed(&format!("\nwith var n of type humanity in your inventory\n{slip}\n")));
    insta::assert_snapshot!("slips", one_error_each("souls", &slips.each_ref().map(String::as_str)));
}

const ADD_TWICE: &str = "spell add requesting ref a of type humanity, ref b of type humanity traveling somewhere \
    a <<= a + b \\ b <<= a + b you died ashen estus flask consumed ";
const X_AND_Y: &str = "with var x of type humanity <<= 1, var y of type humanity <<= 2 in your inventory";

#[test]
fn arguments_that_cannot_overlap_are_plain_references() {
    let program = with_routines(ADD_TWICE, &format!("{X_AND_Y} cast add offering x, y"));
    let code = Sandbox::written_in("souls", program).craft2rs(&["prog.souls"]).expect(0).out;
    assert!(code.contains("fn add(a: &mut i32, b: &mut i32) {") && code.contains("add(&mut x, &mut y);"), "{code}");
}

#[test]
fn a_write_shows_at_once_through_two_references_to_one_place() {
    let program = with_routines(ADD_TWICE, &format!("{X_AND_Y} cast add offering x, x \\ with orange soapstone say x"));
    assert_eq!(Sandbox::written_in("souls", program).run_on_both(&[], b"").expect(0).out, "4");
}

#[test]
fn a_store_checks_its_arrow_after_the_value() {
    let freeing = "invocation f requesting ref p of type arrow to humanity with skill of type humanity traveling somewhere \
        with orange soapstone say 1 \\ recover p \\ go back with 3 you died after this return to your world\n";
    for (before, target) in [("aim p \\ q <<= p", "p"), ("aim p \\ q <<= p", "q"), ("aim p", "q")] {
        let main = format!(
            "with var p of type arrow to humanity, var q of type arrow to humanity in your inventory {before} \\ \
            throw {target} <<= summon f granting p"
        );
        let outcome = Sandbox::written_in("souls", with_routines(freeing, &main)).run_on_both(&[], b"").expect(70);
        assert!(outcome.out == "1" && outcome.err.starts_with("prog.souls:2: "), "{main}: {}", outcome.err);
    }
}

#[test]
fn right_lines_are_not_blamed_when_nothing_repairs_the_end() {
    let program = "hello ashen one\ntraveling somewhere with var i of type humanity in your inventory\n\
        upgrading i with 1 souls until\nlevel 3 go back max level -- x\nreached \\ go back you died\nfarewell ashen one";
    let said = Sandbox::written_in("souls", program).craft2rs(&["check", "prog.souls", "--format=short"]).expect(1).err;
    assert!(said.starts_with("prog.souls:4:"), "{said}");
}

#[test]
fn each_type_reads_its_own_share_of_the_input() {
    let program = framed(
        "with var n of type humanity, var c of type big sign, var s of type 3-miracle, var f of type fate \
        in your inventory transpose into n \\ transpose into c \\ transpose into s \\ transpose into f \\ \
        with orange soapstone say n \\ with orange soapstone say c >-< s \\ with orange soapstone say f",
    );
    let sandbox = Sandbox::written_in("souls", program);
    assert_eq!(sandbox.run_on_both(&[], " -7\n\nñ \r\naño nuevo\r\n0".as_bytes()).expect(0).out, "-7ñañounlit");
    for bad in ["", "7x", "2147483648", "1 a\nb\nquizá"] {
        assert!(sandbox.run_on_both(&[], bad.as_bytes()).expect(70).err.starts_with("prog.souls:1: "));
    }
}

#[test]
fn a_call_inside_a_lent_place_happens_once() {
    let cell = "arrow to 2-chest of type humanity";
    let routines = format!(
        "invocation same requesting val p of type {cell} with skill of type {cell} traveling somewhere \
         with orange soapstone say 1 \\ go back with p you died after this return to your world \
         spell reset requesting ref n of type humanity traveling somewhere with var q of type {cell} in your inventory \
         aim q \\ (throw q)<$0$> <<= 2 \\ n <<= (throw q)<$0$> you died ashen estus flask consumed "
    );
    let main = format!(
        "with var p of type {cell} in your inventory aim p \\ cast reset offering (throw (summon same granting p))<$1$> \\ \
         with orange soapstone say (throw p)<$1$>"
    );
    assert_eq!(Sandbox::written_in("souls", with_routines(&routines, &main)).run_on_both(&[], b"").out, "12");
}
