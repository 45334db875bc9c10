//! Shrinks a tree, and writes each candidate in the canonical style.

use super::parts::{Part, visit};
use super::{BadChar, Shrinker, cuts};
use crate::check::Tree;
use crate::syntax::{xml, yaml};

/// Replacements to try for a longer text, before it is cut down bit by bit.
const PLAINEST: [&str; 3] = ["a", "1", "a.a"];

/// Returns `false`, and changes nothing, if rewriting in the canonical style loses the behaviour.
pub fn shrink(mut tree: Tree, shrinker: &mut Shrinker) -> bool {
    if !shrinker.offer_bytes(write(&tree)) {
        return false;
    }
    while prune(&mut tree, shrinker) {}
    shrinker.bad_char = BadChar::of(&shrinker.best);
    // Try the cheap replacements first, so that one text cannot use up all the attempts.
    shorten(&mut tree, shrinker, plainest);
    while shorten(&mut tree, shrinker, plainer) | prune(&mut tree, shrinker) {}
    true
}

/// Removes elements, attributes, keys, items and comments, the outermost first.
fn prune(tree: &mut Tree, shrinker: &mut Shrinker) -> bool {
    let (mut index, mut progress) = (0, false);
    while let Some(length) = with_list(tree, index, |list| list.length()) {
        let is_cut = cuts(length).any(|range| {
            attempt(tree, shrinker, |it| {
                _ = with_list(it, index, |list| list.cut(range.clone()))
            })
        });
        if is_cut {
            progress = true;
        } else if shrinker.is_spent() {
            break;
        } else {
            index += 1;
        }
    }
    progress
}

/// Shortens values and names. Equal texts change together, so that references still resolve.
fn shorten<I: Iterator<Item = String>>(
    tree: &mut Tree,
    shrinker: &mut Shrinker,
    plainer: impl Fn(&str) -> I,
) -> bool {
    let (mut texts, mut progress) = (Vec::new(), false);
    visit(tree, &mut |part| {
        if let Part::Text(text) = part {
            texts.push(text.to_string());
        }
    });
    for mut text in texts {
        while let Some(new) =
            plainer(&text).find(|new| attempt(tree, shrinker, |it| replace(it, &text, new)))
        {
            (text, progress) = (new, true);
        }
    }
    progress
}

fn plainest(text: &str) -> impl Iterator<Item = String> + use<> {
    let length = text.chars().count();
    PLAINEST
        .into_iter()
        .filter(move |it| it.len() < length)
        .map(str::to_owned)
}

/// Simpler versions of `text`: first with letters replaced by `a`, then shorter. In that order, all
/// cuts of one width give the same text, which is tried only once.
fn plainer(text: &str) -> impl Iterator<Item = String> + use<> {
    let chars: Vec<char> = text.chars().collect();
    let level = |&c: &char| {
        if c.is_alphabetic() || !c.is_ascii() {
            'a'
        } else {
            c
        }
    };
    let length = chars.len();
    let edits = [true, false]
        .into_iter()
        .flat_map(move |stays| cuts(length).map(move |cut| (cut, stays)));
    edits.filter_map(move |(cut, stays)| {
        let middle: Vec<char> = chars[cut.clone()]
            .iter()
            .filter(|_| stays)
            .map(level)
            .collect();
        let edited = || {
            [&chars[..cut.start], &middle, &chars[cut.end..]]
                .concat()
                .into_iter()
                .collect()
        };
        (middle != chars[cut.clone()]).then(edited)
    })
}

fn attempt<'a>(
    tree: &mut Tree<'a>,
    shrinker: &mut Shrinker,
    edit: impl FnOnce(&mut Tree<'a>),
) -> bool {
    if shrinker.is_spent() {
        return false;
    }
    let mut candidate = tree.clone();
    edit(&mut candidate);
    let is_kept = !candidate.is_equivalent(tree) && shrinker.offer_bytes(write(&candidate));
    if is_kept {
        *tree = candidate;
    }
    is_kept
}

fn with_list<T>(
    tree: &mut Tree,
    index: usize,
    mut action: impl FnMut(&mut dyn super::parts::List) -> T,
) -> Option<T> {
    let (mut indices, mut result) = (0.., None);
    visit(tree, &mut |part| match part {
        Part::List(list) if indices.next() == Some(index) => result = Some(action(list)),
        _ => {}
    });
    result
}

fn replace(tree: &mut Tree, old: &str, new: &str) {
    visit(tree, &mut |part| match part {
        Part::Text(text) if text == old => *text = new.to_owned().into(),
        _ => {}
    });
}

pub fn write(tree: &Tree) -> Vec<u8> {
    match tree {
        Tree::Xml(document) => xml::write(document, &xml::Style::canonical()),
        Tree::Yaml(documents) => yaml::write(documents, &yaml::Style::canonical()),
    }
}
