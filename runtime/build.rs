//! Tells the build script of `tpdc` where this crate is, so that it can build it once more as a static library.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::metadata=folder={}", std::env::var("CARGO_MANIFEST_DIR").expect("Cargo sets this variable"));
}
