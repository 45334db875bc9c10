//! Paths from an element to values inside it.

use std::borrow::Cow;

use crate::diagnostic::Span;
use crate::rng::Rng;
use crate::schema::Value;
use crate::schema::xml::{Editor, ElementDecl, View};

/// Written as `Tasks/DefaultTask|ExtendedTask/@Name`: steps to elements, each with one or more
/// names, and then an attribute. Without one, the path leads to the text. `.` is the element
/// itself.
#[derive(Clone)]
pub struct Path {
    pub steps: Vec<Vec<&'static str>>,
    pub field: Field,
}

/// A value of one element.
#[derive(Clone, Copy)]
pub enum Field {
    Attribute(&'static str),
    Text,
}

/// What a path leads to in one manifest.
#[derive(Default)]
pub struct Ends<'t> {
    /// The elements at the end of the steps.
    pub elements: Vec<View<'t>>,
    /// Whether a required element along the path is missing.
    pub has_gap: bool,
}

impl Path {
    pub fn new(written: &'static str) -> Self {
        let (steps, field) = match written.split_once('@') {
            Some((steps, name)) => (steps, Field::Attribute(name)),
            None => (written, Field::Text),
        };
        let steps = steps.split('/').filter(|step| !matches!(*step, "" | "."));
        let steps = steps.map(|step| step.split('|').collect()).collect();
        Self { steps, field }
    }

    pub fn follow<'t>(&self, view: View<'t>) -> Ends<'t> {
        let mut ends = Ends::default();
        follow(&self.steps, view, &mut ends);
        ends
    }

    /// Calls `keep` on each element that `follow` gives, with its index. Removes it on `false`.
    pub fn edit(&self, editor: &mut Editor, mut keep: impl FnMut(usize, &mut Editor) -> bool) {
        let mut numbers = 0..;
        edit(&self.steps, editor, &mut |end| {
            numbers.next().is_some_and(|n| keep(n, end))
        });
    }

    /// Adds one more element at the end of the path, with a valid value, if there is room.
    pub fn add(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        add(&self.steps, self.field, editor, rng)
    }
}

fn follow<'t>(steps: &[Vec<&str>], view: View<'t>, ends: &mut Ends<'t>) {
    let Some((names, rest)) = steps.split_first() else {
        return ends.elements.push(view);
    };
    ends.has_gap |= view.lacks_required(names);
    let children = view.children_among(names);
    for child in children.filter(|child| !child.is_partial()) {
        follow(rest, child, ends);
    }
}

fn edit(
    steps: &[Vec<&str>],
    editor: &mut Editor,
    keep: &mut dyn FnMut(&mut Editor) -> bool,
) -> bool {
    let Some((names, rest)) = steps.split_first() else {
        return keep(editor);
    };
    editor.retain_children(|child| {
        !names.contains(&child.decl.name) || child.view().is_partial() || edit(rest, child, keep)
    });
    true
}

fn add(steps: &[Vec<&'static str>], field: Field, editor: &mut Editor, rng: &mut Rng) -> bool {
    let Some((names, rest)) = steps.split_first() else {
        return field.set_sample(editor, rng);
    };
    let mut names = names.clone();
    rng.shuffle(&mut names);
    names.into_iter().any(|name| {
        (!rest.is_empty()
            && editor
                .children(name)
                .any(|mut child| add(rest, field, &mut child, rng)))
            || editor
                .add(name, rng)
                .is_some_and(|mut child| add(rest, field, &mut child, rng))
    })
}

impl Field {
    pub fn value(self, decl: &ElementDecl) -> Option<&Value> {
        match self {
            Self::Attribute(name) => decl.attribute(name).map(|decl| &*decl.value),
            Self::Text => decl.text.as_deref(),
        }
    }

    /// The text as it is written, unless it is in error or refers to something outside the file.
    pub fn known(self, view: View<'_>) -> Option<Cow<'_, str>> {
        match self {
            Self::Attribute(name) => {
                let decl = view.decl.attribute(name)?;
                decl.value
                    .known(&decl.find_in(view.element)?.value.text)
                    .map(Cow::Borrowed)
            }
            Self::Text => view.text(),
        }
    }

    /// Whether the field is absent, and that is no error.
    pub fn is_left_out(self, view: View) -> bool {
        let Self::Attribute(name) = self else {
            return false;
        };
        view.decl
            .attribute(name)
            .is_none_or(|decl| !decl.is_indispensable() && decl.find_in(view.element).is_none())
    }

    pub fn span(self, view: View) -> Span {
        match self {
            Self::Attribute(name) => view.attribute(name).map_or(view.span(), |it| it.value.span),
            Self::Text => view.text_span(),
        }
    }

    /// The field's name for a message: "`name`" or "`<label>`".
    pub fn describe(self, view: View) -> String {
        match self {
            Self::Attribute(name) => format!("`{name}`"),
            Self::Text => format!("`<{}>`", view.decl.name),
        }
    }

    /// Sets the field, and says whether the element has such a field in this edition.
    pub fn set(self, editor: &mut Editor, text: String) -> bool {
        match self {
            Self::Attribute(name) => {
                editor.set(name, text);
                editor.decl.attribute(name).is_some()
            }
            Self::Text => {
                editor.set_text(text);
                true
            }
        }
    }

    pub fn set_sample(self, editor: &mut Editor, rng: &mut Rng) -> bool {
        let sample = self.value(editor.decl).map(|value| value.plain_sample(rng));
        sample.is_some_and(|text| self.set(editor, text))
    }

    /// Removes the field if that causes no finding, and says whether it could.
    pub fn remove(self, editor: &mut Editor) -> bool {
        let Self::Attribute(name) = self else {
            return false;
        };
        let is_optional = editor
            .decl
            .attribute(name)
            .is_none_or(|it| it.required.is_none());
        if is_optional {
            editor.remove(name);
        }
        is_optional
    }
}
