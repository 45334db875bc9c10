//! Intent filters and queries.

use super::{booleans, each, integers, named, needed, shown, texts};
use crate::formats::android::checks::filters;
use crate::formats::android::checks::links::{self, BROWSABLE, VIEW};
use crate::formats::android::rules::*;
use crate::formats::android::values::literal::TRUE;
use crate::formats::android::values::*;
use crate::schema::shared;
use crate::schema::xml::constraint::{all, any, forbid, is, present, require};
use crate::schema::xml::{AttributeDecl, ElementDecl, Unknown, attribute, element};

pub fn intent_filter() -> ElementDecl {
    shared!(ElementDecl = filter("intent-filter"))
}

pub fn filter(kind: &'static str) -> ElementDecl {
    let web_link = all([
        is("action/@android:name", &[VIEW]),
        is("category/@android:name", &[BROWSABLE]),
        is(
            "category/@android:name",
            &["android.intent.category.DEFAULT"],
        ),
        is("data/@android:scheme", &["https", "http"]),
        present("data/@android:host"),
    ]);
    with_intent_parts(shown(kind))
        .attributes(integers(["android:priority", "android:order"]))
        .attributes(booleans(["android:autoVerify"]))
        // Expo marks the filters that it writes.
        .unknown_attributes([Unknown::Where(|name| name == "data-generated", &[]).allowed()])
        .constraint(require(
            present("action"),
            "{} has no `<action>`, so it has no effect",
            &FILTER_ACTION,
        ))
        .constraint(
            require(
                web_link,
                "{} asks for verification, but is no complete web link",
                &APP_LINK,
            )
            .when(is("@android:autoVerify", TRUE))
            .unless(filters::is_plain_launcher)
            .help(
                "it needs `VIEW`, `BROWSABLE`, `DEFAULT`, the scheme `https` or `http`, and a host",
            ),
        )
        .constraint(filters::mixed_schemes())
        .constraint(links::incomplete_uri())
        .constraint(links::relative_path())
}

pub fn queries() -> ElementDecl {
    let something = any([
        present("action"),
        present("data/@android:scheme"),
        present("data/@android:mimeType"),
    ]);
    element("queries").children([
        element("package")
            .attributes([named(installable::filled(dotted_name()))])
            .at_most(1000, &TOO_MANY_ELEMENTS),
        with_intent_parts(element("intent"))
            .constraint(require(
                something,
                "{} has no action, scheme or MIME type; expected one",
                &QUERY_INTENT,
            ))
            .constraint(links::single_intent()),
        element("provider")
            .attributes([needed("android:authorities", authorities())])
            .attributes(texts(["android:name"])),
    ])
}

fn with_intent_parts(parent: ElementDecl) -> ElementDecl {
    let with_name = |kind, name| {
        let decl = element(kind).attributes([named(name)]);
        decl.but_in(COMPILED, |decl| {
            let message = "the `android:name` of {} is empty; from API 30 it needs a value";
            decl.constraint(
                forbid(is("@android:name", &[""]), message, &EMPTY_VALUE)
                    .at("@android:name")
                    .since_target(30),
            )
        })
    };
    parent
        .children([
            with_name("action", action_name()),
            with_name("category", category_name()),
        ])
        .children(shared!(
            [ElementDecl; 2] = [data(), relative_filter_group()]
        ))
        .constraint(links::deep_link_path())
}

fn data() -> ElementDecl {
    element("data")
        .attributes([
            attribute("android:scheme", scheme()),
            attribute("android:host", host()),
            attribute("android:port", port()),
            attribute("android:mimeType", mime_type()),
            attribute(
                "android:sspAdvancedPattern",
                installable::advanced_pattern(),
            ),
        ])
        .attributes(paths())
        .attributes(texts([
            "android:mimeGroup",
            "android:ssp",
            "android:sspPrefix",
            "android:sspPattern",
            "android:sspSuffix",
        ]))
}

fn relative_filter_group() -> ElementDecl {
    let data = element("data")
        .attributes(paths())
        .attributes(texts([
            "android:query",
            "android:queryPrefix",
            "android:queryPattern",
            "android:querySuffix",
            "android:fragment",
            "android:fragmentPrefix",
            "android:fragmentPattern",
            "android:fragmentSuffix",
        ]))
        .attributes(each(
            installable::advanced_pattern(),
            [
                "android:queryAdvancedPattern",
                "android:fragmentAdvancedPattern",
            ],
        ));
    element("uri-relative-filter-group")
        .attributes(booleans(["android:allow"]))
        .children([data])
}

pub fn paths() -> impl Iterator<Item = AttributeDecl> {
    each(
        path(),
        [
            "android:path",
            "android:pathPrefix",
            "android:pathPattern",
            "android:pathAdvancedPattern",
            "android:pathSuffix",
        ],
    )
}
