//! The order of properties. A pair may repeat, so `in_order` cannot describe it.

use super::{is_ignored, is_ignored_file_type};
use crate::diagnostic::{Findings, Message, Rule};
use crate::formats::alp::rules::EXTRACTOR_FILE_TYPES;
use crate::formats::alp::tables::FILE_TYPES;
use crate::rng::Rng;
use crate::schema::value::Words;
use crate::schema::xml::constraint::Constraint;
use crate::schema::xml::{Editor, View};

/// No follower comes before the first leader.
pub struct ComesFirst {
    leader: &'static str,
    followers: Words,
    rule: &'static Rule,
}

/// A file type comes somewhere after each `<extractor>`.
pub struct FileTypeFollows;

/// The children that have one of `names`, each with its position among the nodes.
fn positions<'t>(
    view: View<'t>,
    names: &[&str],
) -> impl DoubleEndedIterator<Item = (usize, View<'t>)> {
    view.placed_children()
        .filter(|(_, child)| names.contains(&child.decl.name))
}

impl ComesFirst {
    pub fn new(leader: &'static str, followers: Words, rule: &'static Rule) -> Self {
        Self {
            leader,
            followers,
            rule,
        }
    }

    fn first_leader_and_follower<'t>(&self, view: View<'t>) -> Option<[(usize, View<'t>); 2]> {
        let leader = positions(view, &[self.leader]).find(|it| !is_ignored(it.1))?;
        let follower = positions(view, self.followers).find(|it| !is_ignored_file_type(it.1))?;
        Some([leader, follower])
    }
}

impl Constraint for ComesFirst {
    fn rule(&self) -> &'static Rule {
        self.rule
    }

    fn check(&self, view: View, findings: &mut Findings) {
        if let Some([(leader_at, leader), (follower_at, follower)]) =
            self.first_leader_and_follower(view)
            && follower_at < leader_at
        {
            findings.report(self.rule, leader.span(), || {
                let (leader, follower) = (self.leader, follower.decl.name);
                format!("`<{leader}>` comes after `<{follower}>`; expected it before")
            });
        }
    }

    fn repair(&self, editor: &mut Editor, _: &mut Rng) -> bool {
        match self.first_leader_and_follower(editor.view()) {
            Some([(leader, _), (follower, _)]) if follower < leader => {
                editor.element.children[follower..=leader].rotate_right(1);
                true
            }
            _ => false,
        }
    }

    fn prepare(&self, editor: &mut Editor, rng: &mut Rng) {
        editor.ensure(self.leader, rng);
        if let Some(follower) = rng.choose(self.followers) {
            editor.add(follower, rng);
        }
    }

    fn violate(&self, editor: &mut Editor, _: &mut Rng) -> bool {
        match self.first_leader_and_follower(editor.view()) {
            Some([(leader, _), (follower, _)]) if leader < follower => {
                editor.element.children[leader..=follower].rotate_right(1);
                true
            }
            _ => false,
        }
    }
}

impl FileTypeFollows {
    /// The extractors with no file type after them. If the file types come before the first one,
    /// that is reported as wrong order instead. An empty file type counts, since it must not make
    /// the bundle invalid.
    fn unfollowed(view: View<'_>) -> impl Iterator<Item = View<'_>> {
        let last_file_type = positions(view, &FILE_TYPES).next_back().map(|(at, _)| at);
        let extractors = positions(view, &["extractor"]).filter(|it| !is_ignored(it.1));
        extractors
            .skip(last_file_type.iter().len())
            .filter(move |&(at, _)| Some(at) > last_file_type)
            .map(|(_, extractor)| extractor)
    }
}

impl Constraint for FileTypeFollows {
    fn rule(&self) -> &'static Rule {
        &EXTRACTOR_FILE_TYPES
    }

    fn check(&self, view: View, findings: &mut Findings) {
        for extractor in Self::unfollowed(view) {
            findings.report(self.rule(), extractor.span(), || {
                Message::new("no file type follows `<extractor>`")
                    .help("add an `<extractor_for>`, `<supplemental_for>` or `<thumbnailer_for>`")
            });
        }
    }

    fn repair(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        let is_broken = Self::unfollowed(editor.view()).next().is_some();
        if is_broken {
            editor.add(rng.pick(FILE_TYPES), rng);
        }
        is_broken
    }

    fn prepare(&self, editor: &mut Editor, rng: &mut Rng) {
        editor.add("extractor", rng);
    }

    /// Removes the file types that follow the last extractor.
    fn violate(&self, editor: &mut Editor, _: &mut Rng) -> bool {
        let mut extractors_left = editor.view().children("extractor").count();
        editor.retain_children(|child| {
            extractors_left -= usize::from(child.decl.name == "extractor");
            extractors_left > 0 || !FILE_TYPES.contains(&child.decl.name)
        });
        Self::unfollowed(editor.view()).next().is_some()
    }
}
