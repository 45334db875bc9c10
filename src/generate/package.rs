//! Puts a manifest in its format's package, which is valid or breaks one rule.
#![cfg_attr(not(feature = "cli"), allow(dead_code))]

use super::draw::{Error, entropy, valid};
use super::manifest::{File, Manifest};
use crate::check::{Options, Reading};
use crate::diagnostic::Rule;
use crate::formats::Edition;
use crate::package::Container;
use crate::package::limits::MAX_ENTRIES;
use crate::package::rules::{
    CHECKSUM, COMPRESSION, CORRUPT, MISSING_FILE, NO_MANIFEST, TOO_MANY_ENTRIES, TRUNCATED,
};
use crate::package::write::{ArchiveQuirk, Edit, EntryQuirk, NewEntry, Plan};
use crate::schema::PackageFiles;
use crate::schema::packaging::{Form, NamedFile, Packaging, Packed};

/// Without a given rule, one mutant in this many breaks a rule on the package.
const PACKAGE_RULE_ONCE_IN: u64 = 8;
const BZIP2: u16 = 12;

/// What goes into a package.
pub struct Contents {
    pub edition: Edition,
    pub manifest: File,
    /// The resource table of a compiled manifest, and the files that it names.
    pub resources: PackageFiles,
}

impl Contents {
    /// The package, with a stub for each file that the manifest names. It is `None` if no package
    /// can hold the manifest without breaking a `package/` rule.
    pub fn plan(&self) -> Option<Plan> {
        self.plan_with(|files| Some(files)).map(|(plan, _)| plan)
    }

    /// The package, edited so that it breaks `rule`. `choice` picks one of the ways.
    pub fn mutant(&self, rule: &'static Rule, choice: u64) -> Option<Plan> {
        if *rule == MISSING_FILE {
            return self.without_a_file(choice);
        }
        let mut plan = self.plan()?;
        let own = self.packaging()?.mutations.iter().filter(|it| it.0 == rule);
        let mut edits = Vec::from_iter(own.map(|(_, edit)| edit(&plan)));
        let common = common_mutations(self.edition)
            .into_iter()
            .filter(|it| it.0 == rule);
        edits.extend(common.map(|(_, edit)| edit));
        let edit = edits.swap_remove(choice.checked_rem(edits.len() as u64)? as usize);
        plan.apply(edit).ok().map(|()| plan)
    }

    fn without_a_file(&self, choice: u64) -> Option<Plan> {
        let (plan, files) = self.plan_with(|mut files| {
            files.remove(choice.checked_rem(files.len() as u64)? as usize);
            Some(files)
        })?;
        // The file may exist anyway, or a more severe rule may require it.
        let has = |path: &String| {
            plan.entries
                .iter()
                .any(|it| it.name.to_lowercase() == path.to_lowercase())
        };
        let mut missing = files
            .iter()
            .filter(|it| !it.paths.iter().any(has))
            .peekable();
        missing.peek()?;
        let breaks_no_other = missing.all(|it| *it.rule == MISSING_FILE);
        breaks_no_other.then_some(plan)
    }

    /// `choose` picks the named files that get a stub. All named files are returned with the plan.
    fn plan_with(
        &self,
        choose: impl FnOnce(Vec<&NamedFile>) -> Option<Vec<&NamedFile>>,
    ) -> Option<(Plan, Vec<NamedFile>)> {
        let (format, packaging) = (self.edition.format(), self.packaging()?);
        let File { name, bytes } = &self.manifest;
        let is_compiled = self.edition.is_compiled();
        if name != format.file_name() {
            return None;
        }
        let mut entries = vec![NewEntry::deflated(name, &**bytes)];
        entries
            .extend((self.resources.iter()).map(|(name, bytes)| NewEntry::stored(name, &**bytes)));
        // A compiled manifest names files only through its resources.
        let text = if is_compiled { &[] } else { &**bytes };
        Reading::of(text, &Options::new().edition(self.edition), |reading| {
            let packed = Packed {
                form: if is_compiled {
                    Form::Installed
                } else {
                    Form::Text
                },
                edition: self.edition.name(),
                root: reading.root(),
                compiled: None,
                is_valid: false,
            };
            let files = packed.root.map(packaging.named_files).unwrap_or_default();
            let chosen = choose(files.iter().collect())?;
            let stubs = Vec::from_iter(chosen.iter().map(|file| &*file.paths[0]));
            Some(((packaging.plan)(entries, &packed, &stubs)?, files))
        })
    }

    fn packaging(&self) -> Option<&'static Packaging> {
        self.edition.format().packaging()
    }
}

/// The edits that break a rule in the package of any format.
fn common_mutations(edition: Edition) -> Vec<(&'static Rule, Edit)> {
    let name = || edition.format().file_name().to_owned();
    let manifest = |has| Edit::Entry { name: name(), has };
    let in_folder = Edit::Rename {
        name: name(),
        to: format!("app/{}", name()),
    };
    let mut edits = vec![
        (&TRUNCATED, Edit::Archive(ArchiveQuirk::Cut(1))),
        (&TRUNCATED, Edit::Archive(ArchiveQuirk::Cut(100))),
        (&CORRUPT, manifest(EntryQuirk::Garbage)),
        (&NO_MANIFEST, Edit::Remove(name())),
        (&NO_MANIFEST, in_folder),
    ];
    if edition
        .format()
        .packaging()
        .is_some_and(|it| it.container == Container::Zip)
    {
        let too_many = ArchiveQuirk::ListedEntries(MAX_ENTRIES + 1);
        edits.extend([
            (&CORRUPT, manifest(EntryQuirk::ListedSize(1))),
            (&COMPRESSION, manifest(EntryQuirk::ListedMethod(BZIP2))),
            (&TOO_MANY_ENTRIES, Edit::Archive(too_many)),
        ]);
        if !edition.is_compiled() {
            edits.push((&CHECKSUM, manifest(EntryQuirk::WrongCrc)));
        }
    }
    edits
}

/// The `package/` rules that one edit can break in `edition`.
pub fn breakable(edition: Edition) -> Vec<&'static Rule> {
    let own = edition
        .format()
        .packaging()
        .into_iter()
        .flat_map(|it| it.mutations);
    let common = common_mutations(edition).into_iter().map(|it| it.0);
    let mut edited = Vec::from_iter(own.map(|it| it.0).chain(common));
    if !edition.is_compiled() {
        edited.push(&MISSING_FILE);
    }
    let rules = edition.format().package_rules();
    rules.filter(|rule| edited.contains(rule)).collect()
}

/// The mutant of `seed` that is to be packaged. For a rule on the package, it is a valid manifest
/// with that rule as its `broken_rule`.
pub fn mutant(edition: Edition, rule: Option<&'static Rule>, seed: u64) -> Result<Manifest, Error> {
    let rule = match rule {
        Some(rule) if breakable(edition).contains(&rule) => rule,
        Some(rule) if edition.format().package_rules().any(|it| it == rule) => {
            return Err(Error::NoPlace(rule));
        }
        None if seed % PACKAGE_RULE_ONCE_IN == PACKAGE_RULE_ONCE_IN - 1 => {
            let rules = breakable(edition);
            rules[(seed / PACKAGE_RULE_ONCE_IN) as usize % rules.len()]
        }
        _ => return super::mutant(edition, rule, &entropy(seed)),
    };
    Ok(Manifest {
        broken_rule: Some(rule),
        ..valid(edition, &entropy(seed))
    })
}
