//! Bounds on one package, with all the archives inside it. They are far above any real app.

use std::cell::Cell;

use super::rules::{TOO_LARGE, TOO_MANY_ENTRIES};
use super::{Error, Result};
use crate::syntax::limits::MAX_BYTES;

const MIB: u64 = 1024 * 1024;

pub const MAX_ENTRIES: u64 = 500_000;
/// The names of all entries together.
pub const MAX_NAME_BYTES: u64 = 64 * MIB;
pub const MAX_MANIFESTS: usize = 10_000;
/// All manifests together.
pub const MAX_MANIFEST_BYTES: u64 = 64 * MIB;
/// The content of a tar archive, or the archives inside a zip.
pub const MAX_INFLATED_BYTES: u64 = 8 * 1024 * MIB;
/// The other files of one archive that are held in memory, such as resource tables.
pub const MAX_HELD_BYTES: u64 = 96 * MIB;
/// The deflated ones among those files, over all the archives inside a package.
const MAX_TABLE_BYTES: u64 = 512 * MIB;
/// Beyond this size, a gzip stream may inflate to at most `MAX_RATIO` times its size.
pub const RATIO_FREE_BYTES: u64 = 512 * MIB;
pub const MAX_RATIO: u64 = 100;

/// How much of each limit a package has used.
#[derive(Default)]
pub struct Usage {
    entries: Cell<u64>,
    name_bytes: Cell<u64>,
    manifest_bytes: Cell<u64>,
    inflated_bytes: Cell<u64>,
    table_bytes: Cell<u64>,
}

impl Usage {
    /// Refuses a count that an archive announces, before its entries are read.
    pub(super) fn expect_entries(&self, count: u64) -> Result<()> {
        if self.entries.get().saturating_add(count) > MAX_ENTRIES {
            let message = format!("the package has more than {MAX_ENTRIES} entries");
            return Err(Error::broken(&TOO_MANY_ENTRIES, message));
        }
        Ok(())
    }

    pub(super) fn add_entry(&self, name: &[u8]) -> Result<()> {
        self.expect_entries(1)?;
        self.entries.update(|count| count + 1);
        let what = "the names in the package take";
        add(&self.name_bytes, name.len() as u64, MAX_NAME_BYTES, what)
    }

    pub fn add_manifest(&self, size: u64) -> Result<()> {
        let what = "the manifests in the package take";
        // An oversized manifest is not read past its own limit, and has its own rule.
        let size = size.min(MAX_BYTES as u64 + 1);
        add(&self.manifest_bytes, size, MAX_MANIFEST_BYTES, what)
    }

    pub fn add_tables(&self, size: u64) -> Result<()> {
        let what = "the resource tables in the package inflate to";
        add(&self.table_bytes, size, MAX_TABLE_BYTES, what)
    }

    pub fn add_inflated(&self, size: u64) -> Result<()> {
        let what = "the package inflates to";
        add(&self.inflated_bytes, size, MAX_INFLATED_BYTES, what)
    }
}

fn add(used: &Cell<u64>, bytes: u64, limit: u64, what: &str) -> Result<()> {
    used.update(|used| used.saturating_add(bytes));
    if used.get() > limit {
        let message = format!("{what} more than {} MiB", limit / MIB);
        return Err(Error::broken(&TOO_LARGE, message));
    }
    Ok(())
}
