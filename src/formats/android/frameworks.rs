//! What the frameworks that build Android apps write, or need, in a source manifest.

use crate::schema::xml::View;
use crate::syntax::xml::has_byte;

const NAME: &str = "android:name";

/// Whether the text has a mark such as `%%INSERT_APP_NAME%%`, which Qt's androiddeployqt fills in.
pub fn has_qt_placeholder(text: &str) -> bool {
    let is_name = |name: &str| {
        !name.is_empty()
            && name
                .bytes()
                .all(|it| matches!(it, b'A'..=b'Z' | b'0'..=b'9' | b'_'))
    };
    has_byte(text, b'%')
        && text
            .split_once("%%")
            .and_then(|(_, rest)| rest.split_once("%%"))
            .is_some_and(|(name, _)| is_name(name))
}

/// Whether it is the player's own activity, which Unity completes when it builds the manifest.
pub fn is_unity_activity(component: View) -> bool {
    let class = component.value(NAME);
    class.is_some_and(|it| it.starts_with("com.unity3d.player.Unity"))
}

/// Whether Expo's prebuild wrote the manifest.
pub fn is_expo(manifest: View) -> bool {
    let mut entries = manifest
        .children("application")
        .flat_map(|it| it.children("meta-data"));
    entries.any(|it| {
        it.value(NAME)
            .is_some_and(|name| name.starts_with("expo.modules."))
    })
}

/// No ordinary app is granted this, but the battery API of MAUI and of Xamarin.Essentials throws
/// unless the manifest requests it.
pub const PERMISSION_FOR_MAUI: &str = "android.permission.BATTERY_STATS";
