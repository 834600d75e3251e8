//! The directives that a user can type.

#[derive(Debug)]
pub(super) struct Directive {
    /// With its colon.
    pub(super) name: &'static str,
    /// With its argument.
    pub(super) usage: &'static str,
    pub(super) about: &'static str,
}

pub(super) const DIRECTIVES: &[Directive] = &[
    Directive {
        name: ":vars",
        usage: ":vars",
        about: "list the variables",
    },
    Directive {
        name: ":time",
        usage: ":time [CODE]",
        about: "time the last statement, or CODE",
    },
    Directive {
        name: ":save",
        usage: ":save FILE.qsh",
        about: "write the session as a script",
    },
    Directive {
        name: ":reset",
        usage: ":reset",
        about: "forget every variable",
    },
    Directive {
        name: ":quit",
        usage: ":quit",
        about: "leave (or Ctrl-D)",
    },
];
