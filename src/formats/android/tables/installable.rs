//! Combinations that a device refuses, but that are too rare in real apps to have a rule. Generated
//! manifests avoid them.

use crate::diagnostic::Rule;
use crate::formats::android::rules::*;
use crate::formats::android::values::literal::TRUE;
use crate::schema::xml::ElementDecl;
use crate::schema::xml::constraint::{
    all, any, customary, exactly_one, forbid, is, present, some, unique,
};

/// A rule that only serves to select the editions in which the combinations are avoided.
static EDITIONS: &Rule = &DUPLICATE_ELEMENT;

const DISTINCT: [&str; 8] = [
    // Two requests for one permission must have the same flags.
    "uses-permission|uses-permission-sdk-23|uses-permission-sdk-m/@android:name",
    "attribution/@android:tag",
    "attribution/inherit-from/@android:tag",
    "application/processes/process/@android:process",
    "application/static-library/@android:name",
    "application/sdk-library/@android:name",
    "application/uses-static-library/@android:name",
    "application/uses-sdk-library/@android:name",
];

pub fn keep(manifest: ElementDecl) -> ElementDecl {
    // To avoid a combination, the generator undoes its first condition.
    let refused = [
        all([
            any([
                present("application/static-library"),
                present("application/sdk-library"),
            ]),
            present("@android:sharedUserId"),
        ]),
        all([
            is("application/@android:cantSaveState", TRUE),
            any([
                present("application/@android:process"),
                present("application/service"),
                present("application/receiver"),
                present("application/provider"),
            ]),
        ]),
        some(
            "overlay",
            exactly_one([
                present("@android:requiredSystemPropertyName"),
                present("@android:requiredSystemPropertyValue"),
            ]),
        ),
        // The platform's own permissions cannot be restricted in both ways.
        all([
            present("permission/@android:permissionFlags"),
            is("@package", &["android"]),
        ]),
    ];
    let manifest = DISTINCT.into_iter().fold(manifest, |decl, path| {
        decl.constraint(customary(unique(path, EDITIONS)))
    });
    refused.into_iter().fold(manifest, |decl, condition| {
        decl.constraint(customary(forbid(condition, "", EDITIONS)))
    })
}
