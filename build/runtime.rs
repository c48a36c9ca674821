//! Builds the static runtime library that `tpdc` hands to the linker.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::{Result, is_for_clippy, write_if_changed};

/// What the outer build was told about compiling `tpdc`, and must not reach the code that goes into every program.
const OUTER_SETTINGS: &[&str] =
    &["RUSTC_WRAPPER", "RUSTC_WORKSPACE_WRAPPER", "RUSTFLAGS", "CARGO_BUILD_BUILD_DIR", "CARGO_PROFILE_"];

pub fn prepare(out: &Path) -> Result {
    let archive = out.join("runtime.a");
    if is_for_clippy() {
        return Ok(fs::write(archive, [])?);
    }
    let wrapper = out.join("runtime");
    write_wrapper(&wrapper)?;
    fs::copy(build_wrapper(&wrapper)?, &archive)?;
    shrink(&archive);
    Ok(())
}

/// Writes a crate that is nothing but the runtime as a static library. Cargo has no stable way to depend on one.
fn write_wrapper(wrapper: &Path) -> Result {
    let (base, runtime) = (folder_of("DEP_TPD_BASE_FOLDER")?, folder_of("DEP_TPD_RUNTIME_FOLDER")?);
    // A packaged runtime asks a registry for `tpd-base`. The patch gives it the copy that `tpdc` itself is built with.
    let manifest = format!(
        r#"
        package = {{ name = "embedded", edition = "2024" }}
        lib = {{ path = "lib.rs", crate-type = ["staticlib"] }}
        dependencies.tpd-runtime.path = "{runtime}"
        patch.crates-io.tpd-base.path = "{base}"
        profile.release = {{ lto = true, codegen-units = 1, panic = "abort" }}
        workspace = {{}}
        "#
    );
    fs::create_dir_all(wrapper)?;
    write_if_changed(&wrapper.join("Cargo.toml"), &manifest)?;
    write_if_changed(&wrapper.join("lib.rs"), "extern crate tpd_runtime;\n")
}

/// Where a dependency's sources are, escaped for a TOML string. A change in them builds the library again.
fn folder_of(variable: &str) -> Result<String> {
    let folder = env::var(variable)?;
    println!("cargo::rerun-if-changed={folder}/src");
    println!("cargo::rerun-if-changed={folder}/Cargo.toml");
    Ok(folder.replace('\\', r"\\").replace('"', r#"\""#))
}

fn build_wrapper(wrapper: &Path) -> Result<PathBuf> {
    let target = env::var("TARGET")?;
    let cargo = |arguments: &[&str]| -> Result {
        let mut command = Command::new(env::var("CARGO")?);
        for (name, _) in env::vars_os() {
            if OUTER_SETTINGS.iter().any(|setting| name.to_string_lossy().starts_with(setting)) {
                command.env_remove(name);
            }
        }
        // Empty flags also override those of a configuration file, such as `target-cpu=native`.
        command.env("CARGO_ENCODED_RUSTFLAGS", "").current_dir(wrapper).args(arguments).args(["--target", &target]);
        let output = command.output()?;
        if !output.status.success() {
            eprintln!("{}", String::from_utf8_lossy(&output.stderr));
            return Err("the runtime could not be built as a static library".into());
        }
        Ok(())
    };

    // The versions of our lock file come first. An install without `--locked` may have downloaded others instead.
    let lock = wrapper.join("Cargo.lock");
    println!("cargo::rerun-if-changed=Cargo.lock");
    if fs::copy("Cargo.lock", &lock).is_err() || cargo(&["fetch", "--offline"]).is_err() {
        fs::write(&lock, "version = 4\n")?;
        cargo(&["fetch", "--offline"]).or_else(|_| cargo(&["fetch"]))?;
    }
    cargo(&["build", "--release", "--offline", "--target-dir", "target"])?;
    Ok(wrapper.join("target").join(target).join("release/libembedded.a"))
}

/// Drops the standard library's debug information and bitcode, which every link would write out and read again.
fn shrink(archive: &Path) {
    let arguments = ["--strip-debug", "--remove-section=.llvmbc", "--remove-section=.llvmcmd"];
    if !Command::new("objcopy").args(arguments).arg(archive).output().is_ok_and(|output| output.status.success()) {
        println!("cargo::warning=objcopy is missing or failed, so tpdc will be larger and will link more slowly");
    }
}
