//! The `tpdc` command.

fn main() -> std::process::ExitCode {
    tpdc::main()
}
