//! Running the binary, and comparing text with a stored copy.
#![allow(dead_code, reason = "each test program uses a part of this")]

use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub const QSH: &str = env!("CARGO_BIN_EXE_qsh");

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn files_in(folder: &str, extension: &str) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(project(folder))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let mut paths: Vec<PathBuf> = paths
        .filter(|path| path.extension().is_some_and(|found| found == extension))
        .collect();
    paths.sort();
    assert!(!paths.is_empty());
    paths
}

/// With QSH_BLESS set, the file is rewritten instead.
pub fn assert_stored(path: &Path, text: &str) {
    if std::env::var_os("QSH_BLESS").is_some() {
        std::fs::write(path, text).unwrap();
    }
    let stored = std::fs::read_to_string(path).unwrap();
    let difference = stored
        .lines()
        .zip(text.lines())
        .find(|(old, new)| old != new);
    assert!(
        stored == text,
        "{} differs at {difference:?}; QSH_BLESS=1 accepts the change",
        path.display()
    );
}

#[derive(Debug)]
pub struct Run {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

/// A folder that is both the working directory and the home of the programs run in it.
pub struct Sandbox(tempfile::TempDir);

impl Sandbox {
    pub fn new() -> Sandbox {
        Sandbox(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, program: &str) -> Command {
        let paths = std::env::var_os("PATH").unwrap_or_default();
        let paths = [Path::new(QSH).parent().unwrap().into()]
            .into_iter()
            .chain(std::env::split_paths(&paths));
        let mut command = Command::new(program);
        command
            .current_dir(self.0.path())
            .env("HOME", self.0.path())
            .env("PATH", std::env::join_paths(paths).unwrap());
        command
            .env("TERM", "xterm")
            .env_remove("XDG_DATA_HOME")
            .env_remove("NO_COLOR");
        // Tests that are run as a background job would pass on their shield against Ctrl-C.
        #[cfg(unix)]
        // SAFETY: `signal` may be called between `fork` and `exec`.
        unsafe {
            std::os::unix::process::CommandExt::pre_exec(&mut command, || {
                libc::signal(libc::SIGINT, libc::SIG_DFL);
                Ok(())
            });
        }
        command
    }

    fn run(&self, program: &str, arguments: &[&str]) -> Run {
        let output = self.command(program).args(arguments).output().unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(!err.contains("panicked"), "{err}");
        Run {
            status: output.status.code(),
            out,
            err,
        }
    }

    pub fn qsh(&self, arguments: &[&str]) -> Run {
        self.run(QSH, arguments)
    }

    pub fn shell(&self, line: &str) -> Run {
        self.run("sh", &["-c", line])
    }

    /// Types into the shell, and gives what each input printed on either stream.
    pub fn converse(&self, inputs: &[String]) -> Vec<String> {
        // The separator is a directive, so that it leaves no trace in the session.
        const MARK: &str = ":help shell";
        let separator = self.qsh(&["-e", MARK]).out;
        let (mut reader, writer) = std::io::pipe().unwrap();
        let mut child = {
            let mut command = self.command(QSH);
            command
                .args(["-i", "-e", ""])
                .stdin(Stdio::piped())
                .stdout(writer.try_clone().unwrap())
                .stderr(writer)
                .spawn()
                .unwrap()
        };
        let script: String = inputs
            .iter()
            .map(|input| format!("{input}\n{MARK}\n"))
            .collect();
        child
            .stdin
            .take()
            .unwrap()
            .write_all(script.as_bytes())
            .unwrap();
        let mut output = String::new();
        reader.read_to_string(&mut output).unwrap();
        assert!(child.wait().unwrap().success());
        output
            .split_terminator(&separator)
            .map(String::from)
            .collect()
    }
}
