//! Rules on activities that cannot be started as their filters say. All apply to `<application>`.

use super::filters::{
    self, DEFAULT, LAUNCHER, MAIN, SCHEME, VERIFY, add_filter, data, filters, has,
};
use super::links::{BROWSABLE, VIEW, relative_paths};
use super::{NAME, add, kept};
use crate::diagnostic::Message;
use crate::formats::android::rules::*;
use crate::formats::android::values::literal::TRUE;
use crate::rng::Rng;
use crate::schema::value::Words;
use crate::schema::xml::constraint::{Hit, Search};
use crate::schema::xml::{Editor, View};

const ACTIVITIES: Words = &["activity", "activity-alias"];
const EXPORTED: &str = "android:exported";

fn is_true(view: View, attribute: &str) -> Option<bool> {
    view.value(attribute).map(|it| TRUE.contains(&it))
}

fn add_activity<'d, 'a>(
    application: &'d mut Editor<'_, 'a>,
    class: &str,
    exported: &str,
    rng: &mut Rng,
) -> Option<Editor<'d, 'a>> {
    add(
        application,
        "activity",
        &[(NAME, class), (EXPORTED, exported)],
        rng,
    )
}

/// For an activity that is not exported, who its filters expect to start it.
fn shut_out(activity: View) -> Option<&'static str> {
    if activity.element.children.is_empty() || is_true(activity, EXPORTED) != Some(false) {
        None
    } else if filters(activity).any(filters::is_launcher) {
        Some("the launcher")
    } else if filters(activity).any(filters::is_link) {
        Some("a link")
    } else {
        None
    }
}

pub fn not_exported() -> Search {
    fn find(application: View) -> Vec<Hit> {
        let hit = |activity| {
            let caller = shut_out(activity)?;
            let message = Message::new(format!(
                "the activity is not exported, so {caller} cannot start it"
            ));
            Some(Hit::at(
                activity,
                EXPORTED,
                message.help("set `android:exported` to `true`"),
            ))
        };
        kept(application, ACTIVITIES).filter_map(hit).collect()
    }
    let inject = |application: &mut Editor, rng: &mut Rng| {
        let mut activity = add_activity(application, ".ClosedLauncher", "false", rng)?;
        add_filter(&mut activity, MAIN, &[LAUNCHER], &[], rng)
    };
    Search::new(&NOT_EXPORTED, find, inject).repaired_by(|application, _| {
        for mut child in application.reborrow().into_children() {
            if ACTIVITIES.contains(&child.decl.name) && shut_out(child.view()).is_some() {
                child.set(EXPORTED, "true");
            }
        }
    })
}

pub fn launcher_data() -> Search {
    fn demand(filter: View<'_>) -> Option<(View<'_>, &'static str)> {
        data(filter).find_map(|data| {
            let mut names = [SCHEME, "android:mimeType"].into_iter();
            Some((data, names.find(|name| data.attribute(name).is_some())?))
        })
    }
    fn hit(activity: View) -> Option<Hit> {
        let (data, name) =
            filters(activity).find_map(|it| demand(it).filter(|_| filters::is_launcher(it)))?;
        if filters(activity).any(|it| filters::is_launcher(it) && demand(it).is_none()) {
            return None;
        }
        let message =
            Message::new("the launcher's filter asks for data, so the activity gets no icon")
                .help("keep `MAIN` and `LAUNCHER` in a filter of their own");
        Some(Hit::at(data, name, message))
    }
    Search::new(
        &LAUNCHER_DATA,
        |application| kept(application, ACTIVITIES).filter_map(hit).collect(),
        |application, rng| {
            let mut activity = add_activity(application, ".HiddenLauncher", "true", rng)?;
            add_filter(&mut activity, MAIN, &[LAUNCHER], &[(SCHEME, "notes")], rng)
        },
    )
}

/// Whether the filter needs `DEFAULT` and lacks it. One with `autoVerify` is left to `APP_LINK`,
/// and one whose path can match nothing is left to the rules on paths.
fn lacks_default(filter: View) -> bool {
    const SHARES: Words = &[
        "android.intent.action.SEND",
        "android.intent.action.SEND_MULTIPLE",
    ];
    data(filter).next().is_some()
        && !has(filter, "category", DEFAULT)
        && (filters::is_link(filter) || SHARES.iter().any(|it| has(filter, "action", it)))
        && !has(filter, "action", MAIN)
        && is_true(filter, VERIFY) != Some(true)
        && kept(filter, &["category"]).all(|it| it.value(NAME) == Some(BROWSABLE))
        && data(filter).flat_map(relative_paths).next().is_none()
}

pub fn default_category() -> Search {
    fn find<'t>(application: View<'t>) -> Vec<Hit<'t>> {
        let hit = |filter: View<'t>| {
            let message = Message::new(
                "the filter lacks the category `DEFAULT`, so no link or share matches it",
            )
            .help(format!("add a `<category>` for `{DEFAULT}`"));
            Hit::new(filter, filter.span(), message)
        };
        let filters = kept(application, ACTIVITIES).flat_map(filters);
        filters.filter(|&it| lacks_default(it)).map(hit).collect()
    }
    let inject = |application: &mut Editor, rng: &mut Rng| {
        let mut activity = add_activity(application, ".UnmatchedLink", "true", rng)?;
        add_filter(&mut activity, VIEW, &[BROWSABLE], &[(SCHEME, "notes")], rng)
    };
    Search::new(&DEFAULT_CATEGORY, find, inject).repaired_by(|application, rng| {
        let children = application.reborrow().into_children();
        for mut activity in children.filter(|it| ACTIVITIES.contains(&it.decl.name)) {
            for mut filter in activity.children("intent-filter") {
                if lacks_default(filter.view()) {
                    add(&mut filter, "category", &[(NAME, DEFAULT)], rng);
                }
            }
        }
    })
}
