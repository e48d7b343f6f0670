//! Runs the unit tests of runtime-c.

use crate::support::{Sandbox, project};

#[test]
fn the_unit_tests_of_the_c_runtime_pass() {
    let (sandbox, source) = (Sandbox::new(), project("runtime-c/tests/runtime_test.c"));
    let warnings = ["-std=c11", "-Wall", "-Wextra", "-pedantic", "-Werror"];
    sandbox.tool("cc", &[&warnings[..], &[source.to_str().unwrap(), "-lm", "-o", "test"]].concat()).expect(0);
    assert!(sandbox.tool(sandbox.path("test"), &[]).expect(0).out.ends_with(" checks, 0 failed\n"));
}
