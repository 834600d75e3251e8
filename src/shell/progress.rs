//! A progress bar on standard error, for a statement that runs for more than a second on a terminal.

use std::io::{self, IsTerminal};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use super::interrupt::CONTROL;

const PATIENCE: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);

#[derive(Default)]
pub(super) struct State {
    /// When the running statement began, and when it last wrote something.
    running: Option<(Instant, Instant)>,
    bar: Option<ProgressBar>,
}

impl State {
    fn clear(&mut self) {
        if let Some(bar) = self.bar.take() {
            bar.finish_and_clear();
        }
    }

    fn draw(&mut self) {
        let Some((start, _)) = self
            .running
            .filter(|(_, written)| written.elapsed() > PATIENCE)
        else {
            return;
        };
        let task = CONTROL.progress();
        let template = match task {
            Some(_) => "[{bar:10}] {percent}% {wide_msg}",
            None => "{spinner} {wide_msg}",
        };
        let bar = self.bar.get_or_insert_with(ProgressBar::new_spinner);
        bar.set_style(
            ProgressStyle::with_template(template)
                .expect("the templates are valid")
                .progress_chars("=> "),
        );
        let label = task.as_ref().map_or("working", |task| &task.label);
        bar.set_message(format!(
            "{label}, {} s (Ctrl-C stops)",
            start.elapsed().as_secs()
        ));
        if let Some(task) = task {
            bar.update(|state| {
                state.set_len(task.total);
                state.set_pos(task.done);
            });
        }
        bar.tick();
    }
}

#[derive(Clone, Default)]
pub(super) struct Progress(Arc<Mutex<State>>);

impl Progress {
    pub(super) fn new() -> Progress {
        let progress = Progress::default();
        if io::stderr().is_terminal() {
            let watched = progress.clone();
            // Without the thread there is only no bar.
            _ = std::thread::Builder::new().spawn(move || {
                loop {
                    std::thread::sleep(TICK);
                    watched.state().draw();
                }
            });
        }
        progress
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn begin(&self) {
        self.state().running = Some((Instant::now(), Instant::now()));
    }

    pub(super) fn end(&self) {
        self.hide().running = None;
    }

    /// Keeps the bar off the screen while the guard lives, and for a second more.
    pub(super) fn hide(&self) -> MutexGuard<'_, State> {
        let mut state = self.state();
        state.clear();
        state.running = state.running.map(|(start, _)| (start, Instant::now()));
        state
    }
}
