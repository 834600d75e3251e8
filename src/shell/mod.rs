//! The terminal: arguments, the prompt, and everything that is shown.

mod allocator;
mod budget;
mod cli;
mod diagnostics;
mod driver;
mod editing;
mod help;
mod interrupt;
mod paths;
mod progress;
mod prompt;
mod render;
mod screen;
mod style;
mod tables;

pub use allocator::Metered;
pub use cli::main;
