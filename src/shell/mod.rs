//! The terminal: arguments, the prompt, and everything that is shown.

mod cli;
mod diagnostics;
mod driver;
mod editing;
mod help;
mod memory;
mod paths;
mod progress;
mod prompt;
mod render;
mod screen;
mod style;
mod tables;

pub use cli::main;
pub use memory::Metered;
