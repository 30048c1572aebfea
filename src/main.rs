//! The `path-discovery` program.

fn main() -> std::process::ExitCode {
    path_discovery::main()
}
