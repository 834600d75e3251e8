//! The one way from the language to the screen.

use super::variables::Variables;
use crate::lang::failure::Result;
use crate::lang::value::Value;

/// Where a session's output goes. It gets the variables, to look up the names of values.
pub(crate) trait Console {
    fn show(&self, variables: &Variables, value: &Value) -> Result<()>;
    fn print(&self, variables: &Variables, values: &[Value]) -> Result<()>;
    fn help(&self, topic: Option<&str>) -> Result<()>;
    fn note(&self, text: &str);
}

/// Discards everything.
#[derive(Debug)]
pub(super) struct Silent;

impl Console for Silent {
    fn show(&self, _: &Variables, _: &Value) -> Result<()> {
        Ok(())
    }

    fn print(&self, _: &Variables, _: &[Value]) -> Result<()> {
        Ok(())
    }

    fn help(&self, _: Option<&str>) -> Result<()> {
        Ok(())
    }

    fn note(&self, _: &str) {}
}
