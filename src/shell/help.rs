//! `help`, made from the commands' own definitions.

use super::driver::DIRECTIVES;
use super::render::wrap;
use super::style::{Palette, Role};
use crate::formats::join;
use crate::lang::commands::{self, Command, TOPICS, Topic};
use crate::lang::syntax::Operator;
use crate::lang::syntax::lexer::KEYWORDS;
use crate::lang::{Failure, Result, hints};

const SYNTAX: &str = "\
Q = Aff(Z_8, 5)             assign; f(x, y) = x * y defines a function
order dis Q                 `name arg` is name(arg); write tiny?(Q / P)
Q[1] * Q[2], Q[1] \\ Q[6]    elements by their labels
Q / {{1, 3}, {5, 7}}        a quotient; Q * R is a product
Z_8, Z_n, Z_2 x Z_4, Z_2^3  abelian groups
(0, 1), [1, 2], {1, 3}      a tuple, a list, a set; indices start at 0
1..8                        a range, with both ends
[e for x in xs if c]        a list; {e for …} is a set
first(e for x in xs if c)   lazy, as are count, any, all, sum, min, max
if c then a else b          and, or, not, ==, !=, <, <=, in, mod, ^
for x in xs do … end        a loop; `_` is the last value
assert c; print a, b        include \"file.qsh\" runs a script";

fn overview(width: usize, palette: Palette) -> String {
    let topic = |topic: &Topic| {
        let line = format!(
            "{:<12}{}",
            topic.name,
            join(topic.commands.iter().map(Command::name), " ")
        );
        wrap(&line, width, 12).join("\n").replacen(
            topic.name,
            &palette.paint(topic.name, Role::Strong),
            1,
        )
    };
    let directives = join(
        DIRECTIVES
            .iter()
            .map(|directive| format!(":{}{}", directive.0, directive.1)),
        "  ",
    );
    let more = "More: `help tiny?` for a command, `help Covers` for a topic, `help syntax`.";
    format!(
        "{}\n{}       {directives}\n\n{more}",
        join(TOPICS.iter().map(topic), "\n"),
        palette.paint("Shell", Role::Strong)
    )
}

fn entry(command: &Command, width: usize, palette: Palette) -> String {
    let usage = join(
        command
            .usage
            .iter()
            .map(|usage| palette.paint(usage, Role::Strong)),
        "\n",
    );
    format!(
        "{usage}\n{}",
        wrap(&format!("  {}", command.about), width, 2).join("\n")
    )
}

fn example(command: &Command, indent: &str) -> String {
    let (code, result) = command.example;
    format!(
        "{}{indent}{result}",
        join(
            code.lines().map(|line| format!("{indent}qsh> {line}\n")),
            ""
        )
    )
}

pub(super) fn page(subject: Option<&str>, width: usize, palette: Palette) -> Result<String> {
    let Some(subject) = subject else {
        return Ok(overview(width, palette));
    };
    let is_called = |topic: &&Topic| {
        topic
            .name
            .replace(' ', "")
            .eq_ignore_ascii_case(&subject.replace(' ', ""))
    };
    if let Some(command) =
        commands::named(subject).or_else(|| commands::named(&format!("{subject}?")))
    {
        Ok(format!(
            "{}\n\n{}",
            entry(command, width, palette),
            example(command, "  ")
        ))
    } else if let Some(topic) = TOPICS.iter().find(is_called) {
        Ok(join(
            topic
                .commands
                .iter()
                .map(|command| entry(command, width, palette)),
            "\n",
        ))
    } else if subject == "syntax"
        || KEYWORDS.contains(&subject)
        || Operator::SPELLINGS.iter().any(|entry| entry.0 == subject)
    {
        Ok(SYNTAX.into())
    } else if subject.eq_ignore_ascii_case("shell") || subject.starts_with(':') {
        Ok(join(
            DIRECTIVES.iter().map(|(name, argument, about)| {
                format!("{:<18}{about}", format!(":{name}{argument}"))
            }),
            "\n",
        ))
    } else {
        let known = commands::all()
            .map(Command::name)
            .chain(TOPICS.iter().map(|topic| topic.name))
            .chain(["syntax"]);
        Err(Failure::new(format!("there is no help on `{subject}`"))
            .maybe_help(hints::for_name(subject, known))
            .help("`help` lists the commands"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reference() -> String {
        let mut page = String::from(
            "# Commands\n\n<!-- Generated from src/lang/commands. To refresh it: QSH_BLESS=1 cargo test reference -->\n\n\
             Theorems and algorithms are numbered as in Jedlička and Stanovský, *Homomorphic images of affine quandles*.\n\
             Each example ends with its value as `string` gives it.\n\n| Topic | Commands |\n| --- | --- |\n",
        );
        for topic in TOPICS {
            let names = join(
                topic
                    .commands
                    .iter()
                    .map(|command| format!("`{}`", command.name())),
                " ",
            );
            page += &format!(
                "| [{}](#{}) | {names} |\n",
                topic.name,
                topic.name.to_lowercase().replace(' ', "-")
            );
        }
        for topic in TOPICS {
            page += &format!("\n## {}\n", topic.name);
            for command in topic.commands {
                let usage = join(command.usage.iter().map(|usage| format!("`{usage}`")), ", ");
                page += &format!(
                    "\n### {usage}\n\n{}\n\n```text\n{}\n```\n",
                    command.about,
                    example(command, "")
                );
            }
        }
        page
    }

    #[test]
    fn the_reference_page_is_current() {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/commands.md");
        if std::env::var_os("QSH_BLESS").is_some() {
            std::fs::write(path, reference()).unwrap();
        }
        assert!(
            std::fs::read_to_string(path).unwrap() == reference(),
            "run QSH_BLESS=1 cargo test reference"
        );
    }

    #[test]
    fn the_overview_is_one_screen() {
        let text = overview(80, Palette(false));
        assert!(
            text.lines().count() <= 23 && text.lines().all(|line| line.chars().count() <= 80),
            "{text}"
        );
    }
}
