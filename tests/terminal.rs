//! The prompt, through a pseudo-terminal.
#![cfg(all(unix, feature = "shell"))]

mod common;

use common::{QSH, Sandbox};
use rexpect::session::PtySession;

struct Terminal(PtySession);

impl Terminal {
    fn open(sandbox: &Sandbox, colour: &str) -> Terminal {
        let mut command = sandbox.command(QSH);
        command.args(["--color", colour]);
        let mut terminal =
            Terminal(rexpect::session::spawn_command(command, Some(30_000)).unwrap());
        terminal.sees("qsh> ");
        terminal
    }

    fn types(&mut self, keys: &str) -> &mut Terminal {
        self.0.send(keys).unwrap();
        self.0.flush().unwrap();
        self
    }

    fn sees(&mut self, text: &str) -> &mut Terminal {
        self.0.exp_string(text).unwrap();
        self
    }

    /// Waits for the answer, and then for the next prompt.
    fn answers(&mut self, text: &str) -> &mut Terminal {
        self.sees(text).sees("qsh> ")
    }

    fn leaves_on(&mut self, keys: &str) {
        self.types(keys).0.exp_eof().unwrap();
        assert!(format!("{:?}", self.0.process().wait().unwrap()).ends_with(", 0)"));
    }
}

#[test]
fn tab_completes_commands_variables_and_paths() {
    let sandbox = Sandbox::new();
    sandbox.write("tables/three.txt", "1 3 2\n3 2 1\n2 1 3");
    let mut terminal = Terminal::open(&sandbox, "never");
    terminal
        .types("favourite = Dihe\t(6)\r")
        .answers("favourite: affine quandle of order 6");
    terminal.types("len cayl\t fav\t * 111\r").answers("333");
    terminal
        .types("R = load(\"tab\tth\t\")\r")
        .answers("R: quandle of order 3");
    terminal
        .types("Aff(")
        .sees("Aff(A, f)")
        .types("\x03")
        .sees("\n")
        .sees("qsh> ");
    terminal.leaves_on(":qu\t\r");
}

#[test]
fn a_completed_path_means_the_file() {
    let sandbox = Sandbox::new();
    let names = [
        "my dir/cost$1 (2).txt",
        "quote\"d/back\\new.txt",
        "tab\there/curly”\r.txt",
    ];
    names
        .iter()
        .for_each(|name| sandbox.write(name, "1 3 2\n3 2 1\n2 1 3"));
    let mut terminal = Terminal::open(&sandbox, "never");
    for keys in [
        "\"my\t\t\"",
        "\"~/my d\tcost$\t\"",
        "\"quo\t\t\"",
        "“tab\t\t”",
    ] {
        terminal
            .types(&format!("R = load({keys})\r"))
            .answers("R: quandle of order 3");
    }
    terminal
        .types(":save my\tfirst.qsh\r")
        .answers("to my dir/first.qsh");
    terminal
        .types(":save \"quo\tsecond.qsh\"\r")
        .answers("to quote\"d/second.qsh");
    assert!(
        sandbox.path("my dir/first.qsh").exists() && sandbox.path("quote\"d/second.qsh").exists()
    );
    terminal.leaves_on("\x04");
}

#[test]
fn statements_continue_and_pastes_work() {
    let sandbox = Sandbox::new();
    let mut terminal = Terminal::open(&sandbox, "never");
    terminal
        .types("M = mesh([Z_2, Z_1], 0, [[0, 0],\r")
        .sees("is open")
        .types("[1, 0]])\r")
        .answers("M: mesh with 2 fibres");
    terminal
        .types("for n in 11..12 do\r")
        .types("n * n\r")
        .types("end\r")
        .sees("121")
        .answers("144");
    terminal
        .types("\x1b[200~A = ℤ_8 × ℤ_2\n\torder A − 1000\x1b[201~\r")
        .answers("-984");
    // A terminal without bracketed paste sends the lines as if they were typed ahead.
    terminal
        .types("a = 1000\rb = a + 1\rb * b\r")
        .answers("1002001");
    terminal.leaves_on("\x04");
}

#[test]
fn errors_and_interruptions_keep_the_session() {
    let sandbox = Sandbox::new();
    let mut terminal = Terminal::open(&sandbox, "never");
    terminal.types("n = 6 * 7\r").answers("n: 42");
    terminal
        .types("n = tiny Dihedral(3)\r")
        .answers("did you mean `tiny?`");
    terminal
        .types("n = count(q for q in quandles(11))\r")
        .sees("Ctrl-C stops")
        .types("\x03")
        .answers("interrupted");
    terminal
        .types("for i in 1..10^15 do n = i end\r")
        .sees("Ctrl-C stops")
        .types("\x03")
        .answers("interrupted");
    terminal
        .types("while true do n = 1 end\r")
        .sees("Ctrl-C stops")
        .types("\x03")
        .answers("interrupted");
    terminal.types("n + len quandles(7)\r").answers("340");
    terminal.leaves_on("\x04");
}

#[test]
fn history_outlives_the_session_and_can_be_searched() {
    let sandbox = Sandbox::new();
    Terminal::open(&sandbox, "never")
        .types("12345 + 1\r")
        .answers("12346")
        .types("20 + 20\r")
        .answers("40\r")
        .leaves_on("\x04");
    Terminal::open(&sandbox, "never")
        .types("\x12123\r")
        .answers("12346")
        .leaves_on("\x04");
}

#[test]
fn long_output_is_cut_with_a_notice_and_input_is_coloured() {
    let sandbox = Sandbox::new();
    let mut terminal = Terminal::open(&sandbox, "auto");
    terminal
        .types("table")
        .sees("\x1b[38;5;33mtable")
        .types(" Dihedral(200)\r")
        .answers("of 200; `print _` shows it all");
    terminal
        .types("list(1..5000)\r")
        .answers("5000 items in all");
    terminal.types("print _\r").answers("4999, 5000]");
    terminal.leaves_on("\x04");
}

#[test]
#[cfg(target_os = "linux")]
fn waiting_for_a_pipe_can_be_interrupted() {
    let sandbox = Sandbox::new();
    sandbox.shell("mkfifo pipe");
    let mut terminal = Terminal::open(&sandbox, "never");
    terminal
        .types("x = 111; print 2 * x; load(\"pipe\")\r")
        .sees("222")
        .types("\x03")
        .answers("interrupted");
    terminal.types("3 * x\r").answers("333");
    terminal.leaves_on("\x04");
}
