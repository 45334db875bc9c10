//! The components that real apps have, for the generator. All of them fit Android of 2010 too.

use crate::formats::android::rules::*;
use crate::formats::android::values::usual;
use crate::schema::value::{Words, text};
use crate::schema::xml::{AttributeDecl, ElementDecl, attribute, element};

/// The usual activities: one that the launcher starts, and one that receives shared content.
pub fn activities() -> [ElementDecl; 2] {
    let launcher = filter(
        &["android.intent.action.MAIN"],
        &["android.intent.category.LAUNCHER"],
    );
    let data = element("data").attributes([always("android:mimeType", usual::MIME_TYPES)]);
    let share = filter(
        &["android.intent.action.SEND", "android.intent.action.VIEW"],
        &["android.intent.category.DEFAULT"],
    );
    [
        activity(
            &[
                ".MainActivity",
                ".ui.HomeActivity",
                "com.example.app.SplashActivity",
            ],
            launcher,
        ),
        activity(
            &[".ImportActivity", ".ui.ViewerActivity"],
            share.children([data.customary()]),
        ),
    ]
}

/// Adds examples to a child of `<manifest>`. The 2010 page describes none, so any content is valid.
pub fn as_in_2010(decl: ElementDecl) -> ElementDecl {
    match decl.name {
        "application" => decl
            .attributes([
                attribute(
                    "android:label",
                    text().such_as(&["@string/app_name", "Notes"]),
                )
                .usual(),
                attribute("android:icon", text().such_as(&["@drawable/icon"])).usual(),
            ])
            .examples(activities())
            .examples([
                with_name("service", usual::SERVICES),
                with_name("receiver", usual::RECEIVERS),
                with_name("provider", usual::PROVIDERS)
                    .attributes([always("android:authorities", usual::AUTHORITIES)]),
            ]),
        "uses-sdk" => decl
            .attributes([always("android:minSdkVersion", usual::SDK_LEVELS_OF_2010)])
            .usual(),
        "uses-permission" => decl
            .attributes([always("android:name", usual::OLD_PERMISSIONS)])
            .usual(),
        "permission" | "permission-group" | "permission-tree" => {
            decl.attributes([always("android:name", usual::OWN_PERMISSIONS)])
        }
        "instrumentation" => decl.attributes([
            always("android:name", &["android.test.InstrumentationTestRunner"]),
            always("android:targetPackage", &["com.example.app"]),
        ]),
        _ => decl,
    }
}

fn activity(names: Words, filter: ElementDecl) -> ElementDecl {
    with_name("activity", names)
        .attributes([
            attribute("android:label", text().such_as(usual::LABELS)),
            attribute("android:theme", text().such_as(usual::THEMES)),
            always("android:exported", &["true"]).only(LATER_AND_COMPILED),
        ])
        .children([filter])
        .customary()
}

fn filter(actions: Words, categories: Words) -> ElementDecl {
    let parts = [
        with_name("action", actions),
        with_name("category", categories),
    ];
    element("intent-filter")
        .children(parts.map(ElementDecl::customary))
        .customary()
}

fn with_name(kind: &'static str, names: Words) -> ElementDecl {
    element(kind).attributes([always("android:name", names)])
}

fn always(name: &'static str, words: Words) -> AttributeDecl {
    attribute(name, text().such_as(words)).customary()
}
