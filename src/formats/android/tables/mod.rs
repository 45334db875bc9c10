//! The element tree, with the attributes of each element.

mod activity;
mod api_37;
mod application;
mod common;
mod component;
mod examples;
mod installable;
mod intent;
mod manifest;
mod mistakes;
mod permission;
mod requirements;
mod system;

use super::rules::*;
use super::{checks, lint, merger, platform, values};
use crate::rng::Rng;
use crate::schema::xml::{
    Editor, Prefix, Schema, Target, Unknown, UnknownPolicies, UnknownPolicy, View,
};
use common::*;

pub fn schema(edition: &'static str) -> Schema {
    let android = Prefix {
        rebound_rule: Some(&NAMESPACE),
        undeclared_rule: Some(&MISSING_NAMESPACE),
        ..Prefix::new("android", platform::NAMESPACE_NAME)
    };
    let merger_attributes = merger::attributes(edition).into_iter();
    // A device matches elements by their local names.
    let is_text = TEXT.contains(&edition);
    let foreign = if is_text {
        Unknown::Foreign
    } else {
        Unknown::ForeignName
    };
    Schema {
        namespace_rule: is_text.then_some(&ROOT_ELEMENT),
        text_rule: Some(&UNEXPECTED_TEXT),
        prefixes: vec![android.into(), Prefix::new("tools", merger::TOOLS).into()],
        unknown_elements: UnknownPolicies::from_iter([
            foreign.allowed(),
            Unknown::Elsewhere.breaks(&UNKNOWN_ELEMENT),
            Unknown::Any.breaks(&UNKNOWN_ELEMENT),
        ]),
        unknown_attributes: merger_attributes
            .chain(api_37::attributes(edition))
            .chain(other_attributes(is_text))
            .collect(),
        target: Some(Target {
            read: read_target,
            write: write_target,
            newest: platform::NEWEST_API,
            names_newer,
        }),
        linter: LATER.contains(&edition).then_some(&lint::LINT),
        is_foreign: Some(is_of_asset_pack_task),
        is_partial: SOURCE.contains(&edition).then_some(merger::is_removal),
        ..Schema::new(manifest::manifest(edition), &ROOT_ELEMENT)
    }
}

/// Gradle writes such a file for each asset pack, and fills in the package in a later step.
fn is_of_asset_pack_task(root: Option<View>, _: &str) -> bool {
    root.is_some_and(|it| {
        it.element.value("package") == Some("basePackage")
            && it.element.elements_named("module").next().is_some()
    })
}

fn other_attributes(is_text: bool) -> [UnknownPolicy; 6] {
    // A build declares its feature flags to aapt2, so none can be made up as an example.
    let is_unread = |name: &str| name == "android:featureFlag" || name.starts_with("xml:");
    let is_of_platform = |name: &str| {
        name.strip_prefix("android:")
            .is_some_and(|name| platform::ATTRIBUTES.contains(name))
    };
    let unknown = if is_text {
        Unknown::Prefixed("android")
            .breaks(&UNKNOWN_ATTRIBUTE)
            .if_newer(&NEWER_ATTRIBUTE)
    } else {
        // The manifest was compiled against a later framework than the tables know.
        Unknown::Where(|name| name.starts_with("android:"), &[]).allowed()
    };
    let booleans = &["android:clickable", "android:exported", "android:largeHeap"];
    [
        Unknown::Foreign.allowed(),
        Unknown::Where(is_unread, &[]).allowed(),
        Unknown::Where(is_of_platform, booleans)
            .breaks(&MISPLACED_ATTRIBUTE)
            .valued(values::of_misplaced),
        unknown,
        Unknown::MissingPrefix.breaks(&MISSING_PREFIX),
        Unknown::Any.breaks(&MISSING_PREFIX),
    ]
}

/// Without a target, a device uses the minimum.
fn read_target(manifest: View) -> Option<u32> {
    let sdk = manifest.child("uses-sdk")?;
    let mut names = ["android:targetSdkVersion", "android:minSdkVersion"].into_iter();
    let stated = names.find(|name| sdk.attribute(name).is_some())?;
    checks::number(sdk, stated)?.try_into().ok()
}

/// A code name means a preview, which could be that of any version.
fn names_newer(manifest: View) -> bool {
    let is_preview = |sdk: View| {
        let names = ["android:targetSdkVersion", "android:minSdkVersion"];
        let mut stated = names.into_iter().filter_map(|name| sdk.attribute(name));
        stated.any(|it| values::is_code_name(it.value.text.trim_ascii()))
    };
    let compiled_against = checks::number(manifest, "android:compileSdkVersion");
    compiled_against > Some(platform::NEWEST_API.into())
        || manifest.project.and_then(|it| it.info().compile_sdk) > Some(platform::NEWEST_API)
        || manifest.child("uses-sdk").is_some_and(is_preview)
}

fn write_target(manifest: &mut Editor, target: u32, rng: &mut Rng) {
    if let Some(mut sdk) = manifest.ensure("uses-sdk", rng) {
        sdk.set("android:targetSdkVersion", target.to_string());
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use crate::formats::android::platform::Declared;
    use crate::formats::android::values::keywords::PROTECTION_LEVELS;

    #[test]
    fn a_target_that_the_caller_gives_decides_on_an_unknown_attribute() {
        let text = r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android">
            <application android:yetToCome="true"/></manifest>"#;
        let rule = |target| {
            let options = crate::Options::new().target_sdk(target);
            crate::check(text.as_bytes(), &options).unwrap().diagnostics[0]
                .rule
                .id()
        };
        assert_eq!(rule(36), "android/unknown-attribute");
        assert_eq!(rule(37), "android/newer-attribute");
    }

    /// A text of each type that no other type takes.
    const PROBES: [(&str, &str); 3] = [
        ("boolean", "true"),
        ("dimension", "3dp"),
        ("fraction", "3%"),
    ];

    #[test]
    fn rows_have_the_types_and_words_that_the_platform_declares() {
        let schema = super::schema("merged").for_edition("merged");
        for decl in schema.root.descendants().flat_map(|it| &it.attributes) {
            let Some(name) = decl.name.strip_prefix("android:") else {
                continue;
            };
            let declared = Declared::named(name).expect(name);
            let types: Vec<_> = declared.types.split('|').collect();
            let words = match name {
                // Most of its flags are not valid alone, so the declaration does not offer them.
                "protectionLevel" => PROTECTION_LEVELS.to_vec(),
                _ => decl.value.words(),
            };
            assert_eq!(
                BTreeSet::from_iter(words),
                declared.words().map(|it| it.0).collect(),
                "{name}"
            );
            // aapt2 overwrites this one before it looks at its type.
            if !declared.takes("string") && name != "compileSdkVersion" {
                for (kind, probe) in PROBES {
                    assert_eq!(
                        decl.value.accepts(probe),
                        types.contains(&kind),
                        "{name}={probe}"
                    );
                }
                let takes_number = types.contains(&"integer") || types.contains(&"float");
                assert_eq!(decl.value.accepts("3"), takes_number, "{name}");
            }
        }
    }
}
