//! Names as small numbers, so that looking one up is an index.

use std::cell::RefCell;
use std::fmt::{self, Display};
use std::rc::Rc;

use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Symbol(u32);

#[derive(Default)]
struct Interner {
    names: Vec<Rc<str>>,
    symbols: FxHashMap<Rc<str>, Symbol>,
}

thread_local! {
    static INTERNER: RefCell<Interner> = RefCell::default();
}

impl Symbol {
    pub(crate) fn new(name: &str) -> Symbol {
        INTERNER.with_borrow_mut(|Interner { names, symbols }| {
            symbols.get(name).copied().unwrap_or_else(|| {
                let (name, symbol) = (Rc::<str>::from(name), Symbol(names.len() as u32));
                names.push(name.clone());
                symbols.insert(name, symbol);
                symbol
            })
        })
    }

    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }

    pub(crate) fn name(self) -> Rc<str> {
        INTERNER.with_borrow(|interner| interner.names[self.index()].clone())
    }
}

impl Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.name())
    }
}
