//! The .NET project around a manifest.

use std::sync::Arc;

use super::rules::CURRENT;
use crate::diagnostic::{Findings, Message, quoted, rules};
use crate::formats::msbuild::DotNetProject;
use crate::schema::project::{Project, ProjectInfo, ProjectKind, ProjectRules};
use crate::schema::xml::View;
use crate::surroundings::Location;

rules! {
    /// A .NET app is compiled against the API of its target framework. With a lower `api-version`,
    /// it installs on devices that lack that API, and fails when it first calls it.
    ///
    /// A name like `tizen80` counts API levels, not versions of the platform: `tizen60` and
    /// `tizen70` need Tizen 5.5, `tizen80` needs 6.0, `tizen90` 6.5 and `tizen10.0` 7.0. A name like
    /// `net6.0-tizen8.0` has the version of the platform.
    API_VERSION {
        id: "project/api-version",
        summary: "`api-version` is not below that of the project's target framework",
        source: "TizenFX, README.md, the table of API levels",
        warning: CURRENT,
    }
}

pub const RULES: ProjectRules = ProjectRules {
    rules: ALL,
    find,
    is_output: |_| false,
};

const PLATFORMS: [(&str, &str); 7] = [
    ("tizen40", "4.0"),
    ("tizen50", "5.0"),
    ("tizen60", "5.5"),
    ("tizen70", "5.5"),
    ("tizen80", "6.0"),
    ("tizen90", "6.5"),
    ("tizen10.0", "7.0"),
];

struct TizenProject {
    location: Location,
    build: Arc<DotNetProject>,
}

fn find(location: &Location, _: View) -> Option<Box<dyn Project>> {
    let build = DotNetProject::at(&location.repository, location.folder()).or_else(|| {
        let folder = location.folder().strip_suffix("Platforms/Tizen")?;
        DotNetProject::at(&location.repository, folder.trim_end_matches('/'))
    })?;
    Some(Box::new(TizenProject {
        location: location.clone(),
        build,
    }))
}

fn major_and_minor(version: &str) -> Option<(u32, u32)> {
    let mut parts = version.trim().split('.').map(|it| it.parse().ok());
    Some((parts.next()??, parts.next().unwrap_or(Some(0))?))
}

impl Project for TizenProject {
    fn info(&self) -> ProjectInfo {
        ProjectInfo {
            kind: Some(ProjectKind::Application),
            target_framework: self.build.framework("tizen").map(|it| it.0.to_owned()),
            build_file: self.location.way_to(&self.build.path),
            ..ProjectInfo::default()
        }
    }

    fn check(&self, manifest: View, findings: &mut Findings) {
        let (Some((framework, place)), Some(written)) = (
            self.build.framework("tizen"),
            manifest.attribute("api-version"),
        ) else {
            return;
        };
        // Such a project declares that it also runs on older devices.
        if self.build.is_set("SupportedOSPlatformVersion") {
            return;
        }
        let listed = PLATFORMS.iter().find(|it| it.0 == framework).map(|it| it.1);
        let needed = listed
            .or_else(|| Some(framework.split_once("-tizen")?.1))
            .unwrap_or_default();
        let stated = manifest.value("api-version").and_then(major_and_minor);
        if stated.is_some() && stated < major_and_minor(needed) {
            findings.report(&API_VERSION, written.value.span, || {
                let (stated, framework) = (quoted(&written.value.text), quoted(framework));
                let message = Message::new(format!(
                    "`api-version` is {stated}, but {framework} needs Tizen {needed}"
                ));
                let message = message.help(format!(
                    "set it to `{needed}`, or choose an older target framework"
                ));
                self.location
                    .show(message, place, "the target framework is set here")
            });
        }
    }
}
