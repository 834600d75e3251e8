//! Requests to stop. Nothing here locks, allocates or unwinds, so a signal handler or an allocator may make one.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicIsize, AtomicUsize};

/// Why a computation ended without a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Stop {
    /// [`Control::stop`](super::Control::stop) was called.
    #[error("interrupted")]
    Interrupt,
    /// There was no room for a block that the computation needed.
    #[error("the limit on memory was reached")]
    Memory,
}

/// How many controls are stopped while work still runs under them. As long as this is zero, a checkpoint need not
/// find out which controls it is under.
static STOPS_UNDER_WAY: AtomicIsize = AtomicIsize::new(0);

#[inline]
pub(super) fn is_any_stop_under_way() -> bool {
    STOPS_UNDER_WAY.load(Relaxed) != 0
}

#[derive(Clone, Copy)]
struct State {
    request: Option<Stop>,
    /// How many calls of `Control::run` have not returned.
    runs: usize,
}

impl State {
    /// The two lowest bits of a word hold the request, and the others count the runs.
    const REQUEST_BITS: u32 = 2;

    fn from_word(word: usize) -> State {
        let request = match word % (1 << State::REQUEST_BITS) {
            0 => None,
            1 => Some(Stop::Interrupt),
            _ => Some(Stop::Memory),
        };
        let runs = word >> State::REQUEST_BITS;
        State { request, runs }
    }

    fn word(self) -> usize {
        let request = match self.request {
            None => 0,
            Some(Stop::Interrupt) => 1,
            Some(Stop::Memory) => 2,
        };
        self.runs << State::REQUEST_BITS | request
    }

    fn is_stop_under_way(self) -> bool {
        self.request.is_some() && self.runs > 0
    }
}

/// Whether one control is asked to stop, and how much runs under it. The two share a word, so that whoever changes
/// either knows exactly whether a stop has thereby begun or ended.
#[derive(Debug, Default)]
pub(super) struct Request(AtomicUsize);

impl Request {
    pub(super) fn get(&self) -> Option<Stop> {
        State::from_word(self.0.load(Relaxed)).request
    }

    pub(super) fn set(&self, request: Option<Stop>) {
        self.change(|state| state.request = request);
    }

    pub(super) fn begin_run(&self) {
        self.change(|state| state.runs += 1);
    }

    pub(super) fn end_run(&self) {
        self.change(|state| state.runs -= 1);
    }

    /// Changes the state in one atomic step, and keeps [`STOPS_UNDER_WAY`] in line with it.
    fn change(&self, edit: impl Fn(&mut State)) {
        loop {
            let old = State::from_word(self.0.load(Relaxed));
            let mut new = old;
            edit(&mut new);
            let exchange = self
                .0
                .compare_exchange(old.word(), new.word(), Relaxed, Relaxed);
            if exchange.is_ok() {
                let begun = isize::from(new.is_stop_under_way());
                let ended = isize::from(old.is_stop_under_way());
                if begun != ended {
                    STOPS_UNDER_WAY.fetch_add(begun - ended, Relaxed);
                }
                return;
            }
        }
    }
}
