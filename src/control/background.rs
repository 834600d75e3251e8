//! Work that the worker threads do ahead of the thread that will want its result.

use std::fmt;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use super::handle::{Control, checkpoint, stop_here};
use super::request::Stop;
use super::workers::several_workers;

/// How long a wait goes without a checkpoint.
const PATIENCE: Duration = Duration::from_millis(10);

/// What the work gave, unless it was stopped or it panicked.
type Outcome<T> = std::thread::Result<Result<T, Stop>>;

/// A result that is being made. The work has a control of its own, which stops it when nobody is left to want it.
pub(crate) struct Background<T> {
    work: Arc<dyn Fn() -> T + Send + Sync>,
    control: Control,
    /// There is none if the work is left to the thread that waits.
    receiver: Option<Receiver<Outcome<T>>>,
}

impl<T: Send + 'static> Background<T> {
    /// With only one worker, the user has asked for one core, and so nothing starts before the wait.
    pub(crate) fn start(work: impl Fn() -> T + Send + Sync + 'static) -> Background<T> {
        let mut background = Background {
            work: Arc::new(work),
            control: Control::new(),
            receiver: None,
        };
        if let Some(pool) = several_workers() {
            let (sender, receiver) = mpsc::channel();
            let work = background.work.clone();
            let control = background.control.clone();
            pool.spawn(move || {
                // The worker drops its copy of the work before it sends, so the waiter is then the only owner.
                let run = move || control.run(|| work());
                _ = sender.send(panic::catch_unwind(AssertUnwindSafe(run)));
            });
            background.receiver = Some(receiver);
        }
        background
    }

    /// The result. If the wait is stopped, it can be taken up again.
    pub(crate) fn wait(&mut self) -> T {
        while let Some(receiver) = &self.receiver {
            checkpoint();
            let Ok(outcome) = receiver.recv_timeout(PATIENCE) else {
                continue;
            };
            self.receiver = None;
            match outcome {
                Ok(Ok(result)) => return result,
                Ok(Err(why)) => stop_here(why),
                Err(payload) => panic::resume_unwind(payload),
            }
        }
        (self.work)()
    }
}

impl<T> Drop for Background<T> {
    fn drop(&mut self) {
        self.control.stop();
    }
}

impl<T> fmt::Debug for Background<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("Background")
    }
}
