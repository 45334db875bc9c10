//! The cross-field rules for manifests that build and install, but do not work.

use crate::formats::android::checks::{
    activities, classes, declarations, metadata, providers, system,
};
use crate::schema::xml::ElementDecl;

pub fn of_manifest(manifest: ElementDecl) -> ElementDecl {
    manifest
        .constraint(declarations::reserved())
        .constraint(declarations::own_typo())
        .constraint(classes::removed_from_flutter())
        .constraint(classes::application_class())
}

pub fn of_application(application: ElementDecl) -> ElementDecl {
    application
        .constraint(activities::not_exported())
        .constraint(activities::launcher_data())
        .constraint(activities::default_category())
        .constraint(system::bind_permission())
        .constraint(system::device_admin())
        .constraint(system::undelivered_broadcast())
        .constraint(providers::file_provider())
        .constraint(providers::duplicate_authority())
        .constraint(metadata::misplaced())
        .constraint(metadata::admob_id())
}
