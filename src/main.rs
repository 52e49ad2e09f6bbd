//! The `paretoscope` command.

fn main() -> std::process::ExitCode {
    paretoscope::cli::main()
}
