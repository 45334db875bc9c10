//! Tells a manifest of this format from other files, and chooses its edition.

use super::platform::{PLATFORMS, Platform};
use crate::syntax::xml::Element;

/// Silverlight's `AppManifest.xaml` has a root named `Deployment` too, so the name is not enough.
pub fn recognises(root: &Element) -> bool {
    PLATFORMS
        .iter()
        .any(|it| it.namespace == root.name.namespace)
        || (root.name.local() == "Deployment" && version_of(root).is_some())
}

/// Where the version and the namespace disagree, the content shows which of them is the mistake.
pub fn choose_edition(root: &Element) -> &'static str {
    let version = version_of(root).unwrap_or_default();
    let by_version = PLATFORMS.iter().find(|it| it.versions.contains(&version));
    let by_namespace = PLATFORMS
        .iter()
        .find(|it| it.namespace == root.name.namespace);
    let has_language = root
        .elements()
        .any(|it| it.name.local() == "DefaultLanguage");
    let fits = |platform: &&Platform| platform.is_eight() == has_language;
    let mut claimed = by_version.into_iter().chain(by_namespace);
    let chosen = claimed.clone().find(fits).or_else(|| claimed.next());
    chosen
        .unwrap_or(&PLATFORMS[usize::from(has_language)])
        .edition
}

fn version_of<'e>(root: &'e Element) -> Option<&'e str> {
    Some(&root.attribute("", "AppPlatformVersion")?.value.text)
}

#[cfg(test)]
mod tests {
    use crate::{Options, check};

    fn edition(year: u32, version: &str, content: &str) -> &'static str {
        let text = format!(
            r#"<Deployment xmlns="http://schemas.microsoft.com/windowsphone/{year}/deployment"
                AppPlatformVersion="{version}">{content}</Deployment>"#
        );
        let report = check(text.as_bytes(), &Options::new()).unwrap();
        report.edition.unwrap().name()
    }

    const LANGUAGE: &str = r#"<DefaultLanguage xmlns="" code="en"/>"#;

    #[test]
    fn a_version_and_its_namespace_decide_whatever_the_content() {
        assert_eq!(edition(2009, "7.0", LANGUAGE), "7.1");
        assert_eq!(edition(2012, "8.0", ""), "8.0");
        assert_eq!(edition(2014, "8.1", LANGUAGE), "8.1");
    }

    #[test]
    fn either_one_decides_when_the_other_is_unknown() {
        assert_eq!(edition(2014, "8", ""), "8.1");
        assert_eq!(edition(2013, "8.1", ""), "8.1");
    }

    #[test]
    fn the_content_settles_a_disagreement() {
        assert_eq!(edition(2012, "7.1", LANGUAGE), "8.0");
        assert_eq!(edition(2012, "7.1", ""), "7.1");
        assert_eq!(edition(2009, "8.0", ""), "7.1");
        assert_eq!(edition(2012, "8.1", LANGUAGE), "8.1");
        assert_eq!(edition(2013, "9", LANGUAGE), "8.0");
    }
}
