//! What a format learns from the build files around a manifest.

use std::any::Any;

use serde::Serialize;

use super::xml::View;
use crate::diagnostic::{Findings, Message, Rule};
use crate::surroundings::Location;

/// The `project/` rules of an XML format. They stand outside the tables, and have no mutants.
pub struct ProjectRules {
    pub rules: &'static [&'static Rule],
    /// Finds the project, given the root. Only called in editions where one of the rules applies.
    pub find: fn(&Location, View) -> Option<Box<dyn Project>>,
    /// Whether a manifest at this path of a repository was written by a build, and is not a source
    /// file.
    pub is_output: fn(&str) -> bool,
}

impl ProjectRules {
    pub fn apply_in(&self, edition: &str) -> bool {
        self.rules.iter().any(|it| it.level(edition).is_some())
    }
}

/// The project of one manifest. The format's own rules downcast it to its concrete type.
pub trait Project: Any {
    fn info(&self) -> ProjectInfo;

    /// The platform version to check the manifest for. It overrides the manifest's own.
    fn target(&self) -> Option<u32> {
        None
    }

    /// Adds to `message` the places in the build files that set the target.
    fn show_target(&self, message: Message) -> Message {
        message
    }

    /// The format's rules that, in this project, apply only when advice is asked for.
    fn advisory_rules(&self) -> Vec<&'static Rule> {
        Vec::new()
    }

    /// Applies the `project/` rules. Takes the root.
    fn check(&self, manifest: View, findings: &mut Findings);
}

/// What the build says about a manifest. `None` is a value that is not known for certain.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ProjectInfo {
    /// What the module builds.
    pub kind: Option<ProjectKind>,
    /// The target SDK that the module's own build sets.
    pub target_sdk: Option<u32>,
    /// The minimum SDK.
    pub min_sdk: Option<u32>,
    /// The SDK that it is compiled against.
    pub compile_sdk: Option<u32>,
    /// The package that relative class names start from.
    pub namespace: Option<String>,
    /// The version of Gradle's Android plugin.
    pub plugin_version: Option<String>,
    /// The Gradle source set of the manifest, such as `main` or `debug`.
    pub source_set: Option<String>,
    /// The target framework of a .NET project, such as `net9.0-android`.
    pub target_framework: Option<String>,
    /// The module's build file, relative to the manifest's folder.
    pub build_file: String,
}

/// What a module builds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ProjectKind {
    /// An app that can be installed.
    Application,
    /// Code and a manifest for apps to merge into theirs.
    Library,
}
