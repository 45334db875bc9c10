//! The time for the facts of each named APK, in process, against `apk-info` for the same facts.

use std::env;
use std::hint::black_box;
use std::time::{Duration, Instant};

use apk_info::Apk;
use appmanifest::{Options, Package};

const TIME_PER_FILE: Duration = Duration::from_millis(200);

fn main() {
    let mut rows = Vec::new();
    for path in env::args().skip(1) {
        if ours(&path).is_none() || theirs(&path).is_none() {
            println!("  left out, because one of the two cannot read it: {path}");
            continue;
        }
        // The two take turns, and each counts with its best time, so that a busy machine does not.
        let (mut best, start) = ([Duration::MAX; 2], Instant::now());
        while start.elapsed() < TIME_PER_FILE {
            for (best, read) in best.iter_mut().zip([ours, theirs]) {
                let start = Instant::now();
                black_box(read(&path));
                *best = start.elapsed().min(*best);
            }
        }
        rows.push(best.map(|it| it.as_secs_f64() * 1e6));
    }
    let ratios = Vec::from_iter(rows.iter().map(|[ours, theirs]| theirs / ours));
    let [ours, theirs] = [0, 1].map(|side| median(rows.iter().map(|row| row[side]).collect()));
    let least = ratios.iter().copied().fold(f64::INFINITY, f64::min);
    println!(
        "Facts and check of {} APKs in process, as medians, against the facts from apk-info",
        rows.len()
    );
    println!(
        "  {ours:.1} µs against {theirs:.1} µs; {:.2}x as fast, and at the least {least:.2}x",
        median(ratios)
    );
}

/// Facts come with their report, so this is the time of a check too.
fn ours(path: &str) -> Option<()> {
    black_box(Package::open(path, &Options::new()).ok()?);
    Some(())
}

fn theirs(path: &str) -> Option<()> {
    let apk = Apk::new(path).ok()?;
    black_box((
        apk.get_package_name(),
        apk.get_version_name(),
        apk.get_version_code(),
    ));
    black_box((
        apk.get_application_label(),
        apk.get_min_sdk_version(),
        apk.get_target_sdk_version(),
    ));
    black_box(Vec::from_iter(
        apk.get_permissions().chain(apk.get_permissions_sdk23()),
    ));
    black_box((
        Vec::from_iter(apk.get_features()),
        Vec::from_iter(apk.get_main_activities()),
    ));
    black_box((
        Vec::from_iter(apk.get_activities()),
        Vec::from_iter(apk.get_activity_aliases()),
    ));
    black_box((
        Vec::from_iter(apk.get_services()),
        Vec::from_iter(apk.get_receivers()),
    ));
    black_box(Vec::from_iter(apk.get_providers()));
    Some(())
}

fn median(mut numbers: Vec<f64>) -> f64 {
    numbers.sort_by(f64::total_cmp);
    numbers.get(numbers.len() / 2).copied().unwrap_or(f64::NAN)
}
