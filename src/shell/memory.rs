//! The limit on memory, for the computations that no other limit foresees.
//!
//! An allocation that fails aborts the process. So the allocator only counts, and asks for a stop when the count
//! passes the limit; the computation then unwinds at its next checkpoint, and the session lives on.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::sync::atomic::{AtomicIsize, Ordering};

use crate::control::{Stop, request_stop};

/// Threads report their use in steps of this size, so that they rarely touch shared state.
const STEP: isize = 1 << 20;
/// What the system's allocator adds to each block, roughly.
const OVERHEAD: isize = 16;

static USED: AtomicIsize = AtomicIsize::new(0);
static LIMIT: AtomicIsize = AtomicIsize::new(isize::MAX);

thread_local! {
    static UNREPORTED: Cell<isize> = const { Cell::new(0) };
}

/// What `ulimit -v` allows, in bytes.
fn address_space() -> usize {
    #[cfg(target_os = "linux")]
    {
        let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
        // SAFETY: the call only writes to `limit`.
        if unsafe { libc::getrlimit(libc::RLIMIT_AS, &raw mut limit) } == 0 {
            return usize::try_from(limit.rlim_cur).unwrap_or(usize::MAX);
        }
    }
    usize::MAX
}

/// A cap on the address space lowers the limit, leaving room for stacks and for the block that passes it.
pub(super) fn set_limit(mebibytes: usize) {
    let bytes = mebibytes.saturating_mul(1 << 20).min(address_space() / 5 * 3);
    LIMIT.store(isize::try_from(bytes).unwrap_or(isize::MAX), Ordering::Relaxed);
}

pub(super) fn limit() -> isize {
    LIMIT.load(Ordering::Relaxed) >> 20
}

#[inline]
fn record(change: isize) {
    let mut pending = UNREPORTED.get() + change;
    if pending.abs() >= STEP {
        if USED.fetch_add(pending, Ordering::Relaxed) + pending > LIMIT.load(Ordering::Relaxed) && pending > 0 {
            request_stop(Stop::Memory);
        }
        pending = 0;
    }
    UNREPORTED.set(pending);
}

/// Asks for huge pages under a large block. Reading a large table otherwise spends much of its time in page faults.
#[inline]
#[cfg_attr(not(target_os = "linux"), allow(unused_variables))]
fn advised(block: *mut u8, size: usize) -> *mut u8 {
    #[cfg(target_os = "linux")]
    if size >= 8 << 20 && !block.is_null() {
        let offset = block.addr() % 4096;
        // SAFETY: the pages hold the block, and this advice changes none of their content. It is free to fail.
        unsafe { libc::madvise(block.wrapping_sub(offset).cast(), size + offset, libc::MADV_HUGEPAGE) };
    }
    block
}

/// The system's allocator, with a count of what is in use.
#[derive(Debug)]
pub struct Metered;

// SAFETY: every call goes to `System` unchanged, and `record` neither allocates nor unwinds.
unsafe impl GlobalAlloc for Metered {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        record(layout.size() as isize + OVERHEAD);
        advised(unsafe { System.alloc(layout) }, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        record(layout.size() as isize + OVERHEAD);
        advised(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        record(size as isize - layout.size() as isize);
        advised(unsafe { System.realloc(block, layout, size) }, size)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        record(-(layout.size() as isize) - OVERHEAD);
        unsafe { System.dealloc(block, layout) }
    }
}
