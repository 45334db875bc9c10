//! The cross-field rules that the tables cannot state.

mod repeats;
mod sizes;

pub use repeats::no_repeated_declaration;
pub use sizes::WearableSizes;

use super::rules::*;
use crate::diagnostic::{Change, Findings, Message, Respelling, Rule};
use crate::rng::Rng;
use crate::schema::xml::constraint::{Constraint, Hit, Search, customary};
use crate::schema::xml::{Editor, View};

/// An element that must be empty holds no white space. Other text has a rule of its own.
pub struct NoSpace;

fn holds_only_space(view: View) -> bool {
    let mut texts = view.element.texts().peekable();
    texts.peek().is_some() && texts.all(|it| it.text.trim_ascii().is_empty())
}

impl Constraint for NoSpace {
    fn rule(&self) -> &'static Rule {
        &SPACE_IN_EMPTY_ELEMENT
    }

    fn check(&self, view: View, findings: &mut Findings) {
        if holds_only_space(view) {
            findings.report(self.rule(), view.span(), || {
                let name = view.decl.name;
                Message::new(format!(
                    "`<{name}>` holds white space; expected nothing at all"
                ))
                .help(format!("write it as `<{name} …/>`"))
                .fix(
                    view.element
                        .texts()
                        .map(|it| Change::Text(Respelling::new(it.span, &it.text, ""))),
                )
            });
        }
    }

    fn repair(&self, editor: &mut Editor, _: &mut Rng) -> bool {
        let is_broken = holds_only_space(editor.view());
        if is_broken {
            editor.set_text("");
        }
        is_broken
    }

    fn violate(&self, editor: &mut Editor, rng: &mut Rng) -> bool {
        editor.set_text(rng.pick([" ", "\n", "\n    ", "\t"]));
        true
    }
}

/// At most one component of an application is the main one.
pub fn one_main_component() -> Search {
    fn is_main(component: View) -> bool {
        component.value("main") == Some("true")
    }
    fn find(application: View) -> Vec<Hit> {
        let message = "`main` is `true` on an earlier component too; expected one main component";
        let mains = application.all_children().filter(|&it| is_main(it));
        mains
            .skip(1)
            .map(|it| Hit::at(it, "main", Message::new(message)))
            .collect()
    }
    let inject = |application: &mut Editor, _: &mut Rng| {
        let children = application.reborrow().into_children();
        let mut components = children.filter(|it| it.decl.attribute("main").is_some());
        for _ in 0..2 {
            components.next()?.set("main", "true");
        }
        Some(())
    };
    Search::new(&SEVERAL_MAIN_COMPONENTS, find, inject)
        .prepared_by(|application, rng| {
            application.ensure("frame-component", rng);
            application.add(rng.pick(["frame-component", "service-component"]), rng);
        })
        .repaired_by(|application, _| {
            let children = application.reborrow().into_children();
            let surplus = children.filter(|it| is_main(it.view())).skip(1);
            surplus.for_each(|mut it| it.set("main", "false"));
        })
}

/// Each attribute for an effect image, with the orientation that it serves.
const EFFECT_IMAGES: [(&str, &str); 2] = [
    ("portrait-effectimage", "portrait"),
    ("landscape-effectimage", "landscape"),
];

/// The effect images of a UI application whose orientation has a splash screen too.
fn doubled_effect_images(application: View) -> impl Iterator<Item = (&'static str, &'static str)> {
    EFFECT_IMAGES
        .into_iter()
        .filter(move |&(name, orientation)| {
            let lists = application.children("splash-screens");
            let mut screens = lists.flat_map(|list| list.children("splash-screen"));
            application.value(name).is_some_and(|it| !it.is_empty())
                && screens.any(|it| it.value("orientation") == Some(orientation))
        })
}

pub fn no_effect_image_beside_splash_screen() -> Search {
    fn find(application: View) -> Vec<Hit> {
        let hit = |(name, orientation)| {
            let message = format!("`{name}` stands beside a {orientation} `<splash-screen>`");
            let help = "keep one of them: the installer of 2016 refuses a package with both";
            Hit::at(application, name, Message::new(message).help(help))
        };
        doubled_effect_images(application).map(hit).collect()
    }
    let inject = |application: &mut Editor, _: &mut Rng| {
        let list = application.view().child("splash-screens")?;
        let orientation = list.child("splash-screen")?.value("orientation")?;
        let (name, _) = EFFECT_IMAGES.into_iter().find(|it| it.1 == orientation)?;
        application.set(name, "effect.png");
        Some(())
    };
    Search::new(&EFFECT_IMAGE, find, inject)
        .prepared_by(|application, rng| {
            if let Some(mut list) = application.ensure("splash-screens", rng) {
                list.ensure("splash-screen", rng);
            }
        })
        .repaired_by(|application, _| {
            for (name, _) in Vec::from_iter(doubled_effect_images(application.view())) {
                application.remove(name);
            }
        })
}

/// Removing a repeated splash screen can leave its list empty, which edition `5.5` forbids.
pub fn no_empty_splash_screens() -> impl Constraint {
    fn find(application: View) -> Vec<Hit> {
        let lists = application.children("splash-screens");
        let empty = lists.filter(|list| list.child("splash-screen").is_none());
        let hit = |list| Hit::new(list, list.span(), Message::new("the list is empty"));
        empty.map(hit).collect()
    }
    customary(Search::new(&MISSING_ELEMENT, find, |_, _| None))
}
