//! The limit on memory, for the computations that no other limit foresees.
//!
//! Rust cannot recover from an allocation that fails, so a computation must stop before one does. Small blocks are
//! only counted, and passing the limit stops the computation at its next checkpoint. A block that may be large is
//! announced with [`require`] or one of its kin, which stop the computation before the block is asked for.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::sync::atomic::{AtomicBool, AtomicIsize, Ordering};

use crate::control::{Stop, checkpoint, request_stop};

/// Threads report their use in steps of this size, so that they rarely touch shared state.
const STEP: isize = 1 << 20;

static USED: AtomicIsize = AtomicIsize::new(0);
static LIMIT: AtomicIsize = AtomicIsize::new(isize::MAX);
static IS_REFUSED_BY_SYSTEM: AtomicBool = AtomicBool::new(false);

thread_local! {
    static UNREPORTED: Cell<isize> = const { Cell::new(0) };
}

fn signed(bytes: usize) -> isize {
    isize::try_from(bytes).unwrap_or(isize::MAX)
}

pub(crate) fn set_limit(bytes: usize) {
    LIMIT.store(signed(bytes), Ordering::Relaxed);
}

/// In bytes.
pub(crate) fn limit() -> usize {
    LIMIT.load(Ordering::Relaxed).unsigned_abs()
}

/// Counts bytes that were taken or given back. The allocator calls this, so it must neither allocate nor unwind.
#[inline]
pub(crate) fn record(change: isize) {
    let pending = UNREPORTED.get().saturating_add(change);
    if pending.abs() < STEP {
        UNREPORTED.set(pending);
        return;
    }
    UNREPORTED.set(0);
    let before = USED.fetch_add(pending, Ordering::Relaxed);
    let is_growing = pending > 0;
    if is_growing && before.saturating_add(pending) > LIMIT.load(Ordering::Relaxed) {
        IS_REFUSED_BY_SYSTEM.store(false, Ordering::Relaxed);
        request_stop(Stop::Memory);
    }
}

/// Whether the last stop for memory came from the system, before the limit was met.
pub(crate) fn is_refused_by_system() -> bool {
    IS_REFUSED_BY_SYSTEM.load(Ordering::Relaxed)
}

#[inline]
fn is_large(bytes: usize) -> bool {
    signed(bytes) >= STEP
}

fn is_within_limit(bytes: usize) -> bool {
    USED.load(Ordering::Relaxed).saturating_add(signed(bytes)) <= LIMIT.load(Ordering::Relaxed)
}

/// Asks for a block and gives it back. Under a cap, the gaps that earlier work left may all be too small for it.
fn system_has_room(bytes: usize) -> bool {
    let Ok(layout) = Layout::array::<u8>(bytes.max(1)) else {
        return false;
    };
    // SAFETY: the size is not zero. Without `black_box` the compiler would drop a block that nothing uses.
    let block = std::hint::black_box(unsafe { System.alloc(layout) });
    if block.is_null() {
        return false;
    }
    // SAFETY: the block has just been allocated with this layout.
    unsafe { System.dealloc(block, layout) };
    true
}

#[cold]
fn refuse(by_system: bool) {
    IS_REFUSED_BY_SYSTEM.store(by_system, Ordering::Relaxed);
    request_stop(Stop::Memory);
    checkpoint();
}

/// Stops the computation here unless there is room for `count` more values of type `T`.
#[inline]
pub(crate) fn require<T>(count: usize) {
    let bytes = count.saturating_mul(size_of::<T>());
    if !is_large(bytes) {
        return;
    }
    if !is_within_limit(bytes) {
        refuse(false);
    } else if !system_has_room(bytes) {
        refuse(true);
    }
}

/// Stops the computation here unless `items` can take `count` more. A vector that is full doubles its size.
#[inline]
pub(crate) fn require_growth<T>(items: &Vec<T>, count: usize) {
    let spare = items.capacity() - items.len();
    if count > spare {
        require::<T>(items.capacity().max(count - spare));
    }
}

/// Stops the computation here unless a text that is being built could be copied, as it will be when it is finished.
#[inline]
pub(crate) fn require_copy(text: &str) {
    // Text that is appended to the copy doubles it.
    let bytes = 2 * text.len();
    if is_large(bytes) && !is_within_limit(bytes) {
        refuse(false);
    }
}

/// Like `collect`, for a list that may be long: it can be stopped, and is stopped before it outgrows the limit.
pub(crate) fn try_collect<T, E>(items: impl Iterator<Item = Result<T, E>>) -> Result<Vec<T>, E> {
    let mut list = Vec::new();
    for item in items {
        checkpoint();
        require_growth(&list, 1);
        list.push(item?);
    }
    // The list may be kept for long, and spare room counts towards the limit.
    list.shrink_to_fit();
    Ok(list)
}
