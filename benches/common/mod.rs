//! Running the binary.

use std::path::Path;
use std::process::Command;

/// What the code prints, as JSON. It must succeed.
pub fn qsh(folder: &Path, code: &str) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_qsh"))
        .args(["--json", "-e", code])
        .current_dir(folder)
        .output()
        .unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8_lossy(&output.stdout).trim().into()
}
