//! The `qsh` binary.

use std::process::ExitCode;

#[global_allocator]
static ALLOCATOR: qsh::Metered = qsh::Metered;

fn main() -> ExitCode {
    qsh::main()
}
