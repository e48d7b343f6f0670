//! Records the platform, which the cc crate must be told when it looks for a C compiler at run time.

fn main() {
    println!("cargo:rustc-env=CRAFT2RS_PLATFORM={}", std::env::var("TARGET").expect("cargo sets TARGET"));
    println!("cargo:rerun-if-changed=build.rs");
}
