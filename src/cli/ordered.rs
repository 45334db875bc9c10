//! Works on items in parallel, and takes the results in order while the work goes on.

use std::collections::VecDeque;
use std::sync::mpsc;

/// Larger jobs would leave threads idle at the end, and smaller ones wake the taker too often.
const MAX_ITEMS_OF_JOB: usize = 64;
/// How far the work may run ahead of the taker, which bounds the memory.
const JOBS_FOR_THREAD: usize = 4;

/// Calls `take` on this thread with each item and what `work` made of it, until it fails.
pub fn for_each<I: Sync, T: Send, E>(
    items: &[I],
    work: impl Fn(&I) -> T + Sync,
    mut take: impl FnMut(&I, T) -> Result<(), E>,
) -> Result<(), E> {
    // Starting the threads would take longer than one item does.
    if let [only] = items {
        return take(only, work(only));
    }
    let window = JOBS_FOR_THREAD * rayon::current_num_threads();
    let mut jobs = items.chunks((items.len() / window).clamp(1, MAX_ITEMS_OF_JOB));
    let work = &work;
    rayon::in_place_scope(|scope| {
        let mut started = VecDeque::new();
        loop {
            for job in jobs.by_ref().take(window - started.len()) {
                let (sender, results) = mpsc::sync_channel(1);
                scope.spawn(move |_| _ = sender.send(Vec::from_iter(job.iter().map(work))));
                started.push_back((job, results));
            }
            let Some((job, results)) = started.pop_front() else {
                return Ok(());
            };
            // A job that panicked has sent nothing, and the scope passes its panic on.
            for (item, result) in job.iter().zip(results.recv().unwrap_or_default()) {
                take(item, result)?;
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering};

    use super::*;

    #[test]
    fn every_result_is_taken_in_order() {
        for count in [0, 1, 2, 31, 1000, 5000] {
            let (items, mut taken) = (Vec::from_iter(0..count), Vec::new());
            let take = |&item: &usize, result| {
                taken.push((item, result));
                Ok::<(), ()>(())
            };
            for_each(&items, |it| 2 * it, take).unwrap();
            assert_eq!(taken, Vec::from_iter((0..count).map(|it| (it, 2 * it))));
        }
    }

    #[test]
    fn a_failure_to_take_ends_the_work() {
        let ahead = MAX_ITEMS_OF_JOB * JOBS_FOR_THREAD * rayon::current_num_threads();
        let (items, done) = (vec![(); 10 * ahead], AtomicUsize::new(0));
        let work = |_: &()| done.fetch_add(1, Ordering::Relaxed);
        assert_eq!(for_each(&items, work, |_, _| Err("full")), Err("full"));
        assert!(done.into_inner() <= ahead);
    }
}
