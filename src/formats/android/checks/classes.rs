//! Rules on classes that cannot be what they are declared as. All apply to `<manifest>`.

use super::components::relative;
use super::{NAME, add, kept};
use crate::diagnostic::{Message, quoted};
use crate::formats::android::rules::*;
use crate::rng::Rng;
use crate::schema::value::Words;
use crate::schema::xml::constraint::{Hit, Search};
use crate::schema::xml::{Editor, View};

pub fn removed_from_flutter() -> Search {
    const APPLICATIONS: Words = &[
        "io.flutter.app.FlutterApplication",
        "io.flutter.app.FlutterPlayStoreSplitApplication",
    ];
    const ACTIVITIES: Words = &[
        "io.flutter.app.FlutterActivity",
        "io.flutter.app.FlutterFragmentActivity",
    ];
    fn hit<'t>(element: View<'t>, classes: Words, help: &str) -> Option<Hit<'t>> {
        let class = &*element.attribute(NAME)?.value.text;
        if !classes.contains(&class) || element.is_partial() {
            return None;
        }
        let message = Message::new(format!(
            "{} belongs to Flutter's first embedding, which is removed",
            quoted(class)
        ));
        Some(Hit::at(element, NAME, message.help(help)))
    }
    fn find(manifest: View) -> Vec<Hit> {
        let mut hits = Vec::new();
        for application in manifest.children("application") {
            hits.extend(hit(application, APPLICATIONS, "write `${applicationName}`"));
            let help = "use the class of that name in `io.flutter.embedding.android`";
            hits.extend(
                application
                    .children("activity")
                    .filter_map(|it| hit(it, ACTIVITIES, help)),
            );
        }
        hits
    }
    Search::new(&REMOVED_FLUTTER_CLASS, find, |manifest, rng| {
        manifest
            .ensure("application", rng)?
            .set(NAME, rng.pick([APPLICATIONS[0], APPLICATIONS[1]]));
        Some(())
    })
}

pub fn application_class() -> Search {
    fn hit(manifest: View) -> Option<Hit> {
        let application = kept(manifest, &["application"]).next()?;
        let written = &*application.attribute(NAME)?.value.text;
        // Comparing the simple names first rules out nearly every component.
        let simple = written.rsplit('.').next()?;
        let is_same = |component: &View| {
            let full = |it: View<'_>| {
                Some(relative(manifest.value("package"), it.value(NAME)?).into_owned())
            };
            component
                .attribute(NAME)
                .is_some_and(|it| it.value.text.ends_with(simple))
                && full(*component).is_some_and(|it| Some(it) == full(application))
        };
        let component = kept(
            application,
            &["activity", "service", "receiver", "provider"],
        )
        .find(is_same)?;
        let kind = component.decl.name;
        let message = Message::new(format!("{} cannot be the class of both the application and this {kind}", quoted(written)))
            .help("`android:name` on `<application>` takes a subclass of `Application`, and may be left out")
            .also_at(application.attribute(NAME)?.value.span, "the application's class");
        Some(Hit::at(component, NAME, message))
    }
    let inject = |manifest: &mut Editor, rng: &mut Rng| {
        let mut application = manifest.ensure("application", rng)?;
        application.set(NAME, ".TwoRoles");
        add(&mut application, "activity", &[(NAME, ".TwoRoles")], rng).map(drop)
    };
    Search::new(
        &APPLICATION_CLASS,
        |manifest| Vec::from_iter(hit(manifest)),
        inject,
    )
    .repaired_by(|manifest, _| {
        manifest
            .children("application")
            .for_each(|mut it| it.remove(NAME))
    })
}
