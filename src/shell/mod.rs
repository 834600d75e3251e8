//! The terminal: arguments, the prompt, and the painting of documents.

mod allocator;
mod budget;
mod cli;
mod editing;
mod interrupt;
mod progress;
mod prompt;
mod screen;
mod style;

pub use allocator::Metered;
pub use cli::main;
