//! The `classwatch` binary.

fn main() -> std::process::ExitCode {
    classwatch::binary_main()
}
