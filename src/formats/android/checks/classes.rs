//! Classes that cannot be what they are declared as. All are for `<manifest>`.

use super::components::relative;
use super::{NAME, add, kept};
use crate::diagnostic::{Fault, quoted};
use crate::dice::Dice;
use crate::formats::android::rules::*;
use crate::schema::value::Words;
use crate::schema::xml::constraint::{Offence, Search};
use crate::schema::xml::{Draft, View};

pub fn removed_from_flutter() -> Search {
    const APPLICATIONS: Words = &[
        "io.flutter.app.FlutterApplication",
        "io.flutter.app.FlutterPlayStoreSplitApplication",
    ];
    const ACTIVITIES: Words = &[
        "io.flutter.app.FlutterActivity",
        "io.flutter.app.FlutterFragmentActivity",
    ];
    fn offence<'t>(element: View<'t>, classes: Words, help: &str) -> Option<Offence<'t>> {
        let class = &*element.attribute(NAME)?.value.text;
        if !classes.contains(&class) || element.is_partial() {
            return None;
        }
        let fault = Fault::new(format!(
            "{} belongs to Flutter's first embedding, which is removed",
            quoted(class)
        ));
        Some(Offence::at(element, NAME, fault.help(help)))
    }
    fn find(manifest: View) -> Vec<Offence> {
        let mut offences = Vec::new();
        for application in manifest.children("application") {
            offences.extend(offence(
                application,
                APPLICATIONS,
                "write `${applicationName}`",
            ));
            let help = "use the class of that name in `io.flutter.embedding.android`";
            offences.extend(
                application
                    .children("activity")
                    .filter_map(|it| offence(it, ACTIVITIES, help)),
            );
        }
        offences
    }
    Search::new(&REMOVED_FLUTTER_CLASS, find, |manifest, dice| {
        manifest
            .ensure("application", dice)?
            .set(NAME, dice.pick([APPLICATIONS[0], APPLICATIONS[1]]));
        Some(())
    })
}

pub fn application_class() -> Search {
    fn offence(manifest: View) -> Option<Offence> {
        let application = kept(manifest, &["application"]).next()?;
        let written = &*application.attribute(NAME)?.value.text;
        // Comparing the ends rules out nearly every component at once.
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
        let kind = component.row.name;
        let fault = Fault::new(format!("{} cannot be the class of both the application and this {kind}", quoted(written)))
            .help("`android:name` on `<application>` takes a subclass of `Application`, and may be left out")
            .also_at(application.attribute(NAME)?.value.span, "the application's class");
        Some(Offence::at(component, NAME, fault))
    }
    let plant = |manifest: &mut Draft, dice: &mut Dice| {
        let mut application = manifest.ensure("application", dice)?;
        application.set(NAME, ".TwoRoles");
        add(&mut application, "activity", &[(NAME, ".TwoRoles")], dice).map(drop)
    };
    Search::new(
        &APPLICATION_CLASS,
        |manifest| Vec::from_iter(offence(manifest)),
        plant,
    )
    .cured_by(|manifest, _| {
        manifest
            .children("application")
            .for_each(|mut it| it.remove(NAME))
    })
}
