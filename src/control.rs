//! The one mechanism by which long computations are stopped, watched and shared among threads.
//!
//! Algorithms call [`checkpoint`] in their outer loops. After [`request_stop`], the next checkpoint on every thread
//! unwinds to the enclosing [`stoppable`]. Unwinding keeps `Result` out of signatures that cannot otherwise fail, and
//! leaves lazy caches empty rather than half filled. The price: shared state may change only between checkpoints.

use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicU8, AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::limits::WORKER_STACK_BYTES;

/// Why a computation was stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    Interrupt = 1,
    Memory = 2,
}

static REQUEST: AtomicU8 = AtomicU8::new(0);
/// How many calls of [`stoppable`] are under way.
static CATCHERS: AtomicUsize = AtomicUsize::new(0);
static THREADS: AtomicUsize = AtomicUsize::new(0);
static TASKS: Mutex<Vec<Progress>> = Mutex::new(Vec::new());

/// Safe to call from a signal handler or an allocator.
pub(crate) fn request_stop(why: Stop) {
    REQUEST.store(why as u8, Ordering::Relaxed);
}

pub(crate) fn forget_request() {
    REQUEST.store(0, Ordering::Relaxed);
}

#[inline]
pub(crate) fn checkpoint() {
    #[cold]
    fn unwind(request: u8) {
        // A request that comes late, as from a second Ctrl-C, finds nothing to stop.
        if CATCHERS.load(Ordering::Relaxed) > 0 {
            panic::resume_unwind(Box::new(if request == Stop::Memory as u8 {
                Stop::Memory
            } else {
                Stop::Interrupt
            }));
        }
    }
    match REQUEST.load(Ordering::Relaxed) {
        0 => {}
        request => unwind(request),
    }
}

pub(crate) fn stoppable<T>(work: impl FnOnce() -> T) -> Result<T, Stop> {
    CATCHERS.fetch_add(1, Ordering::Relaxed);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    CATCHERS.fetch_sub(1, Ordering::Relaxed);
    outcome.map_err(|payload| match payload.downcast::<Stop>() {
        Ok(stop) => {
            forget_request();
            *stop
        }
        Err(other) => panic::resume_unwind(other),
    })
}

/// The number of worker threads, or 0 for one a core. It has no effect after the first call of [`in_parallel`].
pub(crate) fn set_threads(count: usize) {
    THREADS.store(count, Ordering::Relaxed);
}

/// Maps the items on the worker threads, keeping their order. The threads start on first use, and if the system
/// refuses them, this one does the work.
pub(crate) fn in_parallel<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    static POOL: OnceLock<Option<ThreadPool>> = OnceLock::new();
    if items.len() > 1
        && let Some(pool) = POOL.get_or_init(start_workers)
    {
        // Without the fuse, a stop would start every remaining item only to unwind from it.
        return pool.install(|| {
            items
                .par_iter()
                .with_max_len(4)
                .map(&work)
                .panic_fuse()
                .collect()
        });
    }
    items.iter().map(work).collect()
}

fn start_workers() -> Option<ThreadPool> {
    let count = THREADS.load(Ordering::Relaxed);
    ThreadPoolBuilder::new()
        .num_threads(count)
        .stack_size(WORKER_STACK_BYTES)
        .build()
        .ok()
}

/// How far a task has come.
#[derive(Clone, Debug)]
pub(crate) struct Progress {
    pub(crate) label: String,
    pub(crate) done: u64,
    pub(crate) total: u64,
}

fn tasks() -> MutexGuard<'static, Vec<Progress>> {
    TASKS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The outermost task under way.
pub(crate) fn progress() -> Option<Progress> {
    tasks().first().cloned()
}

/// Announces work of a known amount for as long as it lives.
#[derive(Debug)]
pub(crate) struct Task {
    label: String,
}

impl Task {
    pub(crate) fn start(label: String, total: usize) -> Task {
        tasks().push(Progress {
            label: label.clone(),
            done: 0,
            total: total as u64,
        });
        Task { label }
    }

    pub(crate) fn reach(&self, done: usize) {
        checkpoint();
        if let Some(progress) = tasks()
            .iter_mut()
            .rfind(|progress| progress.label == self.label)
        {
            progress.done = done as u64;
        }
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        let mut tasks = tasks();
        if let Some(index) = tasks
            .iter()
            .rposition(|progress| progress.label == self.label)
        {
            tasks.remove(index);
        }
    }
}

#[test]
fn a_stop_leaves_the_remaining_items_unstarted() {
    let items = vec![(); 100_000];
    let started = AtomicUsize::new(0);
    let stop = |(): &()| {
        started.fetch_add(1, Ordering::Relaxed);
        panic::resume_unwind(Box::new(Stop::Interrupt))
    };
    assert_eq!(
        stoppable(|| in_parallel::<(), ()>(&items, stop)),
        Err(Stop::Interrupt)
    );
    assert!(started.into_inner() < 1_000);
}
