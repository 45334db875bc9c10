//! Activities that cannot be started as their filters promise. All are for `<application>`.

use super::filters::{
    self, DEFAULT, LAUNCHER, MAIN, SCHEME, VERIFY, add_filter, data, filters, has,
};
use super::links::{BROWSABLE, VIEW, relative_paths};
use super::{NAME, add, kept};
use crate::diagnostic::Fault;
use crate::dice::Dice;
use crate::formats::android::rules::*;
use crate::formats::android::values::literal::TRUE;
use crate::schema::value::Words;
use crate::schema::xml::constraint::{Offence, Search};
use crate::schema::xml::{Draft, View};

const ACTIVITIES: Words = &["activity", "activity-alias"];
const EXPORTED: &str = "android:exported";

fn is_true(view: View, attribute: &str) -> Option<bool> {
    view.value(attribute).map(|it| TRUE.contains(&it))
}

fn add_activity<'d, 'a>(
    application: &'d mut Draft<'_, 'a>,
    class: &str,
    exported: &str,
    dice: &mut Dice,
) -> Option<Draft<'d, 'a>> {
    add(
        application,
        "activity",
        &[(NAME, class), (EXPORTED, exported)],
        dice,
    )
}

/// Who is meant to start an activity that is closed to other apps.
fn shut_out(activity: View) -> Option<&'static str> {
    if is_true(activity, EXPORTED) != Some(false) {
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
    fn find(application: View) -> Vec<Offence> {
        let offence = |activity| {
            let caller = shut_out(activity)?;
            let fault = Fault::new(format!(
                "the activity is not exported, so {caller} cannot start it"
            ));
            Some(Offence::at(
                activity,
                EXPORTED,
                fault.help("set `android:exported` to `true`"),
            ))
        };
        kept(application, ACTIVITIES).filter_map(offence).collect()
    }
    let plant = |application: &mut Draft, dice: &mut Dice| {
        let mut activity = add_activity(application, ".ClosedLauncher", "false", dice)?;
        add_filter(&mut activity, MAIN, &[LAUNCHER], &[], dice)
    };
    Search::new(&NOT_EXPORTED, find, plant).cured_by(|application, _| {
        for mut child in application.reborrow().into_children() {
            if ACTIVITIES.contains(&child.row.name) && shut_out(child.view()).is_some() {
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
    fn offence(activity: View) -> Option<Offence> {
        let (data, name) =
            filters(activity).find_map(|it| demand(it).filter(|_| filters::is_launcher(it)))?;
        if filters(activity).any(|it| filters::is_launcher(it) && demand(it).is_none()) {
            return None;
        }
        let fault = Fault::new("the launcher's filter asks for data, so the activity gets no icon")
            .help("keep `MAIN` and `LAUNCHER` in a filter of their own");
        Some(Offence::at(data, name, fault))
    }
    Search::new(
        &LAUNCHER_DATA,
        |application| kept(application, ACTIVITIES).filter_map(offence).collect(),
        |application, dice| {
            let mut activity = add_activity(application, ".HiddenLauncher", "true", dice)?;
            add_filter(&mut activity, MAIN, &[LAUNCHER], &[(SCHEME, "notes")], dice)
        },
    )
}

/// A filter that asks for verification is left to `APP_LINK`, and one whose path can match
/// nothing to the rules on paths.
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
    fn find<'t>(application: View<'t>) -> Vec<Offence<'t>> {
        let offence = |filter: View<'t>| {
            let fault = Fault::new(
                "the filter lacks the category `DEFAULT`, so no link or share matches it",
            )
            .help(format!("add a `<category>` for `{DEFAULT}`"));
            Offence::new(filter, filter.span(), fault)
        };
        let filters = kept(application, ACTIVITIES).flat_map(filters);
        filters
            .filter(|&it| lacks_default(it))
            .map(offence)
            .collect()
    }
    let plant = |application: &mut Draft, dice: &mut Dice| {
        let mut activity = add_activity(application, ".UnmatchedLink", "true", dice)?;
        add_filter(
            &mut activity,
            VIEW,
            &[BROWSABLE],
            &[(SCHEME, "notes")],
            dice,
        )
    };
    Search::new(&DEFAULT_CATEGORY, find, plant).cured_by(|application, dice| {
        let children = application.reborrow().into_children();
        for mut activity in children.filter(|it| ACTIVITIES.contains(&it.row.name)) {
            for mut filter in activity.children("intent-filter") {
                if lacks_default(filter.view()) {
                    add(&mut filter, "category", &[(NAME, DEFAULT)], dice);
                }
            }
        }
    })
}
