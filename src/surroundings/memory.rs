//! Files that are held in memory, as those of a conformance case are.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io::{self, ErrorKind};

use super::{Files, join};

impl Files for BTreeMap<String, Cow<'static, [u8]>> {
    fn list(&self, folder: &str) -> Vec<String> {
        let prefix = join(folder, "");
        let below = self
            .range(prefix.clone()..)
            .map_while(|(path, _)| path.strip_prefix(&prefix));
        let names = below
            .filter_map(|rest| rest.split('/').next())
            .filter(|it| !it.is_empty());
        let mut names = Vec::from_iter(names.map(str::to_owned));
        names.sort_unstable();
        names.dedup();
        names
    }

    fn read(&self, path: &str, max_bytes: usize) -> io::Result<Cow<'_, [u8]>> {
        match self.get(path) {
            Some(bytes) if bytes.len() > max_bytes => Err(ErrorKind::FileTooLarge.into()),
            Some(bytes) => Ok(Cow::Borrowed(bytes)),
            None => Err(ErrorKind::NotFound.into()),
        }
    }
}
