//! Reads the properties of a .NET project, for the formats that have such projects.

mod condition;

use std::sync::Arc;

use foldhash::HashMap;

use crate::diagnostic::Findings;
use crate::surroundings::{Place, Repository, TextFile, ancestors, join};
use crate::syntax::xml;
use condition::{UNDECIDED, both, holds_for, opposite};

const MAX_VALUE: usize = 1000;
/// Replaces an unknown property when a value is expanded.
const UNKNOWN: &str = "\0";

pub struct DotNetProject {
    pub path: String,
    /// The properties by their lower-case names, each with all its possible values, whatever the
    /// conditions.
    properties: HashMap<String, Vec<Property>>,
}

struct Property {
    value: String,
    condition: String,
    place: Place,
}

impl DotNetProject {
    /// The project in `folder`, if there is exactly one.
    pub fn at(repository: &Repository, folder: &str) -> Option<Arc<Self>> {
        let read = || {
            let names = repository.list(folder);
            let mut projects = names
                .iter()
                .filter(|it| it.ends_with(".csproj") || it.ends_with(".fsproj"));
            let path = join(
                folder,
                projects.next().filter(|_| projects.next().is_none())?,
            );
            let mut project = Self {
                path,
                properties: HashMap::default(),
            };
            // Outside a repository, search upwards only as far as the solution file.
            let has_solution = |it: &&str| {
                repository
                    .list(it)
                    .iter()
                    .any(|it| it.ends_with(".sln") || it.ends_with(".slnx"))
            };
            let top = if repository.is_bounded {
                ""
            } else {
                ancestors(folder).find(has_solution).unwrap_or(folder)
            };
            let above = ancestors(folder).take_while(|it| it.len() >= top.len());
            let shared = above
                .map(|it| join(it, "Directory.Build.props"))
                .find(|it| repository.has(it));
            for path in shared.into_iter().chain([project.path.clone()]) {
                let groups = repository.once(&path, || {
                    repository.text(&path).and_then(|it| read_properties(&it))
                });
                match &*groups {
                    Some(properties) => properties
                        .iter()
                        .for_each(|(name, it)| project.add(name, it)),
                    None => project.properties.clear(),
                }
            }
            Some(Arc::new(project))
        };
        Option::clone(&repository.once(folder, read))
    }

    fn add(&mut self, name: &str, written: &Property) {
        let value = self.expand(&written.value, name);
        let known = self.properties.entry(name.to_owned()).or_default();
        let extends = written.value.to_lowercase().contains(&format!("$({name})"));
        if written.condition.is_empty() && !extends {
            known.clear();
        }
        known.push(Property {
            value,
            condition: written.condition.clone(),
            place: written.place.clone(),
        });
    }

    /// Fills in each `$(Name)`. A list that extends itself keeps only what is new.
    fn expand(&self, text: &str, own_name: &str) -> String {
        let mut parts = text.split("$(");
        let mut expanded = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let (name, rest) = part.split_once(')').unwrap_or((part, ""));
            if !name.eq_ignore_ascii_case(own_name) {
                expanded += self.value(name).map_or(UNKNOWN, |it| it.0);
            }
            expanded += rest;
            if expanded.len() > MAX_VALUE {
                return UNKNOWN.to_owned();
            }
        }
        expanded
    }

    fn all(&self, name: &str) -> &[Property] {
        self.properties
            .get(&name.to_lowercase())
            .map_or(&[], |it| it)
    }

    pub fn is_set(&self, name: &str) -> bool {
        !self.all(name).is_empty()
    }

    /// The value of a property that depends on no condition.
    pub fn value(&self, name: &str) -> Option<(&str, &Place)> {
        match self.all(name) {
            [only] if only.condition.is_empty() && !only.value.contains(UNKNOWN) => {
                Some((&only.value, &only.place))
            }
            _ => None,
        }
    }

    /// The last value of a property that a build for `platform` may get.
    fn last_for(&self, name: &str, platform: &str) -> Option<&Property> {
        let may_apply = |it: &&Property| holds_for(&it.condition, platform) != Some(false);
        self.all(name).iter().rfind(may_apply)
    }

    pub fn may_be_set_for(&self, name: &str, platform: &str) -> bool {
        self.last_for(name, platform).is_some()
    }

    /// The value of a property in a build for `platform`, if nothing else decides it.
    pub fn value_for(&self, name: &str, platform: &str) -> Option<(&str, &Place)> {
        let last = self.last_for(name, platform)?;
        holds_for(&last.condition, platform)?;
        Some((&*last.value, &last.place)).filter(|it| !it.0.contains(UNKNOWN))
    }

    /// The one target framework that has `platform` in its name.
    pub fn framework(&self, platform: &str) -> Option<(&str, &Place)> {
        let lists = self
            .all("TargetFramework")
            .iter()
            .chain(self.all("TargetFrameworks"));
        let all = lists.flat_map(|list| list.value.split(';').map(|it| (it.trim(), &list.place)));
        let mut found = all.filter(|it| it.0.to_lowercase().contains(platform) || it.0 == UNKNOWN);
        let first = found.next().filter(|it| !it.0.contains(UNKNOWN))?;
        found.all(|it| it.0 == first.0).then_some(first)
    }
}

fn read_properties(file: &Arc<TextFile>) -> Option<Vec<(String, Property)>> {
    fn collect(
        parent: &xml::Element,
        outer: &str,
        file: &Arc<TextFile>,
        found: &mut Vec<(String, Property)>,
    ) {
        for element in parent.elements() {
            let name = element.name.local();
            let mut condition = both(outer, &condition_of(element, parent));
            if condition.len() > MAX_VALUE {
                condition = UNDECIDED.to_owned();
            }
            if parent.name.local() == "PropertyGroup" {
                let span = element
                    .texts()
                    .next()
                    .map_or(element.name.span, |it| it.span);
                let (value, place) = (
                    element.text().trim().to_owned(),
                    Place {
                        file: file.clone(),
                        span,
                    },
                );
                found.push((
                    name.to_lowercase(),
                    Property {
                        value,
                        condition,
                        place,
                    },
                ));
            } else if matches!(name, "PropertyGroup" | "Choose" | "When" | "Otherwise") {
                collect(element, &condition, file, found);
            }
        }
    }
    let mut findings = Findings::default();
    let document = xml::read(&file.text, &mut findings).filter(|_| findings.errors == 0)?;
    let mut found = Vec::new();
    collect(&document.root, "", file, &mut found);
    Some(found)
}

/// In lower case. That of `<Otherwise>` is known only after a single `<When>`.
fn condition_of(element: &xml::Element, parent: &xml::Element) -> String {
    let written = |it: &xml::Element| it.value("Condition").unwrap_or_default().to_lowercase();
    if element.name.local() != "Otherwise" {
        return written(element);
    }
    match Vec::from_iter(parent.elements().take(3))[..] {
        [when, _] => opposite(&written(when)),
        _ => UNDECIDED.to_owned(),
    }
}
