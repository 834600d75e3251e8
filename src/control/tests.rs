use std::sync::Barrier;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::{Control, Stop, Task, checkpoint, in_parallel, stop_here};

#[test]
fn a_stop_reaches_the_workers_and_leaves_the_remaining_items_unstarted() {
    let control = Control::new();
    let items = vec![(); 100_000];
    let started = AtomicUsize::new(0);
    let stop = |(): &()| {
        started.fetch_add(1, Ordering::Relaxed);
        control.stop();
        checkpoint();
    };
    let outcome = control.run(|| in_parallel(&items, stop));
    assert_eq!(outcome, Err(Stop::Interrupt));
    assert!(started.into_inner() < 1_000);
}

#[test]
fn a_stop_under_way_spares_other_work() {
    let stopped = Control::new();
    let barrier = Barrier::new(2);
    let other_work = || in_parallel(&[(); 100], |()| checkpoint()).len();
    std::thread::scope(|threads| {
        let victim = threads.spawn(|| {
            stopped.run(|| {
                stopped.stop();
                barrier.wait();
                barrier.wait();
                checkpoint();
            })
        });
        barrier.wait();
        let outcomes = (other_work(), Control::new().run(other_work));
        barrier.wait();
        assert_eq!(outcomes, (100, Ok(100)));
        assert_eq!(victim.join().unwrap(), Err(Stop::Interrupt));
    });
}

#[test]
fn a_stop_ends_the_run_of_its_own_control() {
    let (outer, inner) = (Control::new(), Control::new());
    let stop_inside = |control: &Control| {
        outer.run(|| {
            inner.run(|| {
                control.stop();
                checkpoint();
            })
        })
    };
    assert_eq!(stop_inside(&inner), Ok(Err(Stop::Interrupt)));
    inner.reset();
    assert_eq!(stop_inside(&outer), Err(Stop::Interrupt));
    assert_eq!(inner.run(|| stop_here(Stop::Memory)), Err(Stop::Memory));
}

#[test]
fn only_its_own_controls_see_a_task() {
    let (control, other) = (Control::new(), Control::new());
    let seen = control.run(|| {
        let task = Task::start("outer".into(), 5);
        let _part = Task::start("inner".into(), 9);
        task.reach(2);
        assert_eq!(other.progress(), None);
        control.progress().map(|seen| (seen.done, seen.total))
    });
    assert_eq!(seen, Ok(Some((2, 5))));
    assert_eq!(control.progress(), None);
}

#[test]
fn a_panic_is_not_taken_for_a_stop() {
    let run = || Control::new().run(|| std::panic::resume_unwind(Box::new("a fault")));
    assert!(std::panic::catch_unwind::<_, Result<(), Stop>>(run).is_err());
}
