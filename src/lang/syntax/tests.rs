//! The parser against `grammar/qsh.ebnf`, and the shapes of its trees.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_until, take_while1};
use nom::character::complete::{char, multispace1};
use nom::multi::{many0, many0_count, separated_list1};
use nom::sequence::{delimited, preceded};
use nom::{IResult, Parser};

use super::lexer::{self, KEYWORDS, Kind};
use super::{Action, Expr, Node, Operator, parse_expression, parse_program};
use crate::algebra::tests::samples::for_seeds;
use crate::formats::join;

#[derive(Debug)]
enum Rule {
    Terminal(String),
    Special(String),
    Named(String),
    Choice(Vec<Vec<Rule>>),
    /// At most this many times.
    Repeat(usize, Box<Rule>),
}

fn gap(input: &str) -> IResult<&str, usize> {
    many0_count(alt((
        multispace1,
        delimited(tag("(*"), take_until("*)"), tag("*)")),
    )))
    .parse(input)
}

fn sign<'a>(c: char) -> impl Parser<&'a str, Output = char, Error = nom::error::Error<&'a str>> {
    preceded(gap, char(c))
}

fn name(input: &str) -> IResult<&str, String> {
    preceded(gap, take_while1(|c: char| c.is_alphabetic() || c == ' '))
        .map(|name: &str| name.trim().into())
        .parse(input)
}

fn choice(input: &str) -> IResult<&str, Rule> {
    let item = alt((
        delimited(sign('"'), take_until("\""), char('"'))
            .map(|text: &str| Rule::Terminal(text.into())),
        delimited(sign('?'), take_until("?"), char('?'))
            .map(|text: &str| Rule::Special(text.trim().into())),
        delimited(sign('('), choice, sign(')')),
        delimited(sign('['), choice, sign(']')).map(|rule| Rule::Repeat(1, rule.into())),
        delimited(sign('{'), choice, sign('}')).map(|rule| Rule::Repeat(2, rule.into())),
        name.map(Rule::Named),
    ));
    separated_list1(sign('|'), separated_list1(sign(','), item))
        .map(Rule::Choice)
        .parse(input)
}

fn grammar() -> BTreeMap<String, Rule> {
    let rule = (name, delimited(sign('='), choice, sign(';')));
    nom::combinator::all_consuming((many0(rule), gap))
        .parse(include_str!("../../../grammar/qsh.ebnf"))
        .unwrap()
        .1
        .0
        .into_iter()
        .collect()
}

struct Writer<'a> {
    grammar: &'a BTreeMap<String, Rule>,
    rng: &'a mut Rng,
    text: String,
    is_glued: bool,
    /// Runs down with each choice, after which the sentence is finished as quickly as possible.
    fuel: usize,
    used: BTreeSet<String>,
}

impl Writer<'_> {
    fn word(&mut self, word: &str) {
        self.text += if std::mem::take(&mut self.is_glued) {
            ""
        } else {
            " "
        };
        self.text += word;
    }

    fn write(&mut self, rule: &Rule) {
        match rule {
            Rule::Terminal(text) => {
                self.used.insert(text.clone());
                self.word(text);
            }
            Rule::Special(kind) => match kind.as_str() {
                "glued" => self.is_glued = true,
                "space" => {}
                "line break" => self.word("\n"),
                "directive" => self.word(":vars"),
                "integer" => self.word("12"),
                "string" => self.word("\"a \\\" # b\""),
                _ => {
                    let name = self.rng.choice(["Q", "tiny?", "n_1", "_", "λ"]).unwrap();
                    self.word(name);
                }
            },
            Rule::Named(name)
                if self.fuel == 0
                    && [
                        "expression",
                        "disjunction",
                        "negation",
                        "unary",
                        "application",
                    ]
                    .contains(&name.as_str()) =>
            {
                self.word("1")
            }
            Rule::Named(name) => self.write(&self.grammar[name]),
            Rule::Choice(options) => {
                self.fuel = self.fuel.saturating_sub(1);
                options[self.rng.usize(..options.len())]
                    .iter()
                    .for_each(|rule| self.write(rule));
            }
            Rule::Repeat(most, rule) => {
                let count = if self.fuel > 0 && self.rng.usize(..=2 * most) < 2 {
                    self.rng.usize(1..=*most)
                } else {
                    0
                };
                (0..count).for_each(|_| self.write(rule));
            }
        }
    }
}

fn sentence(grammar: &BTreeMap<String, Rule>, rng: &mut Rng) -> (String, BTreeSet<String>) {
    let mut writer = Writer {
        grammar,
        fuel: rng.usize(5..200),
        rng,
        text: String::new(),
        is_glued: false,
        used: BTreeSet::new(),
    };
    writer.write(&grammar["program"]);
    (writer.text, writer.used)
}

#[test]
fn every_sentence_of_the_grammar_parses_and_the_grammar_has_every_word() {
    let (grammar, used) = (grammar(), std::cell::RefCell::new(BTreeSet::new()));
    for_seeds(6000, |rng| {
        let (text, words) = sentence(&grammar, rng);
        used.borrow_mut().extend(words);
        match parse_program(0, &text) {
            // The one rule that is not a matter of syntax.
            Err(failure) => assert!(
                failure.message.contains("named twice"),
                "{failure:?}\n{text}"
            ),
            Ok(_) => assert!(!lexer::is_open(&text), "{text}"),
        }
    });
    for word in KEYWORDS.iter().copied().chain(
        Operator::SPELLINGS
            .iter()
            .flat_map(|entry| entry.0.split(' ')),
    ) {
        assert!(used.borrow().contains(word), "the grammar lacks `{word}`");
    }
}

#[test]
fn mangled_sentences_fail_at_a_place_in_the_text() {
    let grammar = grammar();
    for_seeds(6000, |rng| {
        let mut text = sentence(&grammar, rng).0;
        let start = text.floor_char_boundary(rng.usize(..=text.len()));
        let end = text.floor_char_boundary(start + rng.usize(..4));
        text.replace_range(
            start..end,
            rng.choice([
                "", "(", "]", "\"", "\n", ":", "é", "Z_", "₂", "\\", "“", "end",
            ])
            .unwrap(),
        );
        if let Err(failure) = parse_program(0, &text) {
            assert!(
                text.get(failure.span.unwrap().range()).is_some(),
                "{failure:?}\n{text}"
            );
        }
    });
}

fn bracketed(text: &str, expr: &Expr) -> String {
    let show = |expr: &Expr| bracketed(text, expr);
    match &expr.node {
        Node::Chain(first, links) => links.iter().fold(show(first), |left, (operator, right)| {
            format!("({left} {} {})", operator.spelling(), show(right))
        }),
        Node::Call {
            callee, arguments, ..
        } => format!(
            "{}({})",
            show(callee),
            join(arguments.iter().map(show), ", ")
        ),
        Node::Negate(inner) => format!("(-{})", show(inner)),
        Node::Not(inner) => format!("(not {})", show(inner)),
        Node::Grouped(inner) => show(inner),
        _ => text[expr.span.range()].into(),
    }
}

#[test]
fn operators_bind_as_documented() {
    for (text, expected) in [
        ("order dis Q", "order(dis(Q))"),
        ("order Q + 1 == 8", "((order(Q) + 1) == 8)"),
        ("Q / cayley_kernel Q", "(Q / cayley_kernel(Q))"),
        (
            "tiny? Q and not medial? Q or c",
            "((tiny?(Q) and (not medial?(Q))) or c)",
        ),
        ("tiny? Q / P", "(tiny?(Q) / P)"),
        ("x - 1", "(x - 1)"),
        ("x -1", "(x - 1)"),
        ("-2^2^3", "(-(2 ^ (2 ^ 3)))"),
        ("order Z_2^3 x Z_4", "(order((Z_2 ^ 3)) * Z_4)"),
        ("A x B", "(A * B)"),
        ("order x", "order(x)"),
        ("order x[0]", "order(x[0])"),
        ("len [x]", "len([x])"),
        ("Z_2xZ_4", "(Z_2 * Z_4)"),
        ("a in 1..n + 1", "(a in (1 .. (n + 1)))"),
        ("p * q^-1 \\ r", "((p * (q ^ (-1))) \\ r)"),
        ("iso? Q / P, dual R", "iso?((Q / P), dual(R))"),
        ("ℤ_8 × ℤ₂ − 1", "((ℤ_8 * ℤ₂) - 1)"),
    ] {
        assert_eq!(
            bracketed(text, &parse_expression(0, text).unwrap()),
            expected
        );
    }
}

#[test]
fn a_statement_continues_only_while_something_is_open() {
    let statements = parse_program(
        0,
        "#!/usr/bin/env qsh\nf(x) = [x,\n  2] # a list\nfor a in b do\n  c; d\nend\n-1",
    )
    .unwrap();
    assert!(
        matches!(&statements[..], [define, each, _] if matches!((&define.action, &each.action), (Action::Define(..), Action::For(_, _, body)) if body.len() == 2))
    );
    assert!(parse_program(0, "1 +\n2").is_err());
    assert!(
        lexer::is_open("f([1, \"]\"")
            && lexer::is_open("for x in y do")
            && !lexer::is_open("(]")
            && !lexer::is_open("x # (")
    );
    assert!(
        lexer::tokens("x[1, 2, 3, 4, 5] + [1, 2, 3, 4, 5]", true)
            .filter(|token| token.kind == Kind::Numbers)
            .count()
            == 1
    );
}
