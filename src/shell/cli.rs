//! Arguments and the exit status.

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::rc::Rc;

use clap::{ColorChoice, Parser};

use super::screen::Screen;
use super::{budget, interrupt, prompt};
use crate::formats::decode;
use crate::lang::eval::Source;
use crate::lang::failure::Failure;
use crate::lang::syntax::lexer::{self, Kind};
use crate::limits::{MEMORY_MIB, STACK_BYTES};
use crate::present::driver::{Driver, Halt};

/// A computer-algebra shell for finite quandles.
///
/// With no script, qsh opens its shell, or runs standard input if that is not a terminal.
#[derive(Debug, Parser)]
#[command(
    name = "qsh",
    version,
    after_help = "Exit status: 0; 1 for an error or a failed assert; 2 for wrong usage; 130 when interrupted."
)]
struct Arguments {
    /// A script to run; `-` is standard input
    #[arg(value_name = "FILE.qsh", conflicts_with = "eval")]
    file: Option<PathBuf>,
    /// Run CODE as a script
    #[arg(short, long, value_name = "CODE", allow_hyphen_values = true)]
    eval: Vec<String>,
    /// Open the shell after the script
    #[arg(short, long)]
    interactive: bool,
    /// Set a variable before anything runs
    #[arg(short = 'D', long = "define", value_name = "name=expr", value_parser = definition)]
    definitions: Vec<(String, String)>,
    /// Print each value as one line of JSON
    #[arg(long)]
    json: bool,
    /// When to use colour; auto means on a terminal, unless NO_COLOR is set
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    color: ColorChoice,
    /// Threads for searches [default: all cores]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// Stop a computation that needs more memory than this
    #[arg(long, value_name = "MiB", default_value_t = MEMORY_MIB.max)]
    memory: usize,
}

fn definition(text: &str) -> Result<(String, String), &'static str> {
    let is_name = |name: &str| {
        lexer::tokens(name, false)
            .map(|token| token.kind)
            .eq([Kind::Name])
    };
    let (name, expr) = text
        .split_once('=')
        .filter(|(name, _)| is_name(name))
        .ok_or("write it as name=expr, such as n=8")?;
    Ok((name.trim().into(), expr.into()))
}

/// Runs the `qsh` command.
pub fn main() -> ExitCode {
    let arguments = Arguments::parse();
    if let Err(too_low) = budget::apply(arguments.memory, arguments.threads.map(usize::from)) {
        return cannot_start(&too_low.to_string());
    }
    // The main thread's stack is too small for the limit on recursion.
    let worker = std::thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(move || run(&arguments));
    match worker.map(std::thread::JoinHandle::join) {
        Ok(Ok(status)) => ExitCode::from(status),
        Ok(Err(panic)) => std::panic::resume_unwind(panic),
        Err(error) => cannot_start(&decode::describe(&error)),
    }
}

fn cannot_start(reason: &str) -> ExitCode {
    _ = writeln!(io::stderr(), "error: cannot start: {reason}");
    ExitCode::FAILURE
}

fn standard_input() -> Result<Source, Failure> {
    let input = interrupt::while_reading_script(|| decode::read_stream(io::stdin().lock(), 0));
    Ok(Source::typed(
        "<stdin>",
        input
            .map_err(|error| Failure::new(format!("cannot read standard input: {error}")))?
            .text,
    ))
}

fn scripts(driver: &mut Driver, arguments: &Arguments, is_piped: bool) -> Result<(), Halt> {
    arguments
        .definitions
        .iter()
        .try_for_each(|(name, expr)| driver.define(name, expr))?;
    match &arguments.file {
        Some(path) if path.as_os_str() != "-" => driver.run(|| Source::file(path))?,
        Some(_) => driver.run(standard_input)?,
        None => arguments
            .eval
            .iter()
            .try_for_each(|code| driver.run(|| Ok(Source::typed("<-e>", code))))?,
    }
    if is_piped {
        driver.run(standard_input)
    } else {
        Ok(())
    }
}

fn run(arguments: &Arguments) -> u8 {
    let has_script = arguments.file.is_some() || !arguments.eval.is_empty();
    let has_prompt = arguments.interactive || (!has_script && io::stdin().is_terminal());
    interrupt::listen(has_prompt);
    let screen = Rc::new(Screen::new(arguments.color));
    let mut driver = Driver::new(screen.clone(), arguments.json);
    driver.session.control = interrupt::CONTROL.clone();
    let status = match scripts(&mut driver, arguments, !has_script && !has_prompt) {
        Err(Halt::Quit) => 0,
        _ if has_prompt => prompt::converse(&mut driver, &screen, !has_script),
        Ok(()) => 0,
        Err(Halt::Failed) => 1,
        Err(Halt::Interrupted) => interrupt::end_process(),
    };
    if interrupt::has_stopped_script() {
        interrupt::end_process();
    }
    // The process is ending, and freeing a large session takes time.
    std::mem::forget(driver);
    status
}
