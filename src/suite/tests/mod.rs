//! Tests of the suite itself, and of how it is loaded.

mod coverage;
mod loading;
mod registry;
mod shared;

/// Fails with all of `complaints`, so that one run shows everything there is to fix.
fn assert_none(complaints: impl IntoIterator<Item = String>) {
    let complaints: Vec<String> = complaints.into_iter().collect();
    assert!(complaints.is_empty(), "\n{}", complaints.join("\n"));
}
