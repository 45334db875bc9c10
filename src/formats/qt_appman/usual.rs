//! What real manifests have, for the generator.

use crate::schema::value::{Pattern, Words};

pub static IDS: Pattern = Pattern::samples(
    r"(com\.example|org\.example|io\.qt)\.(radio|music|navigation|phone|climate|settings|browser)",
);
pub static ALIAS_IDS: Pattern =
    Pattern::samples(r"(com\.example|org\.example)\.(radio|tuner)@(am|fm|dab|web)");
pub static VERSIONS: Pattern = Pattern::samples(r"[1-3]\.[0-9](\.[0-9])?");

pub const ICONS: Words = &[
    "icon.png",
    "icon.png",
    "icon.png",
    "app-icon.png",
    "icon.svg",
];

/// With a QML runtime, `.qml` is added.
pub const CODE: Words = &["main", "main", "main", "Main", "app"];

pub const RUNTIMES: Words = &["qml", "qml", "qml", "native"];

pub const NAMES: Words = &[
    "Radio",
    "Music",
    "Navigation",
    "Phone",
    "Climate",
    "Settings",
];

pub const DESCRIPTIONS: Words = &["Plays FM and AM stations", "Finds the way", "Makes calls"];

pub const LANGUAGES: Words = &["de", "fr", "cs", "ja", "ko", "zh", "en_US"];

pub const CATEGORIES: Words = &["media", "navigation", "app", "widget", "system"];

pub const CAPABILITIES: Words = &[
    "cameraAccess",
    "locationAccess",
    "networkAccess",
    "call-out",
];

pub const MIME_TYPES: Words = &[
    "audio/mpeg",
    "text/plain",
    "image/png",
    "video/mp4",
    "x-scheme-handler/http",
    "x-scheme-handler/x-radio",
];

pub const URLS: Words = &[
    "x-radio://fm",
    "https://example.com/",
    "file:///home/user/a.mp3",
];

pub const FOLDERS: Words = &["imports", "plugins", "../shared", "qrc:/qml"];

pub const RESOURCES: Words = &["assets.rcc", "libresources.so"];

pub const ARGUMENTS: Words = &["--verbose", "--fullscreen", "-platform", "wayland"];

pub const VARIABLES: Words = &["QT_LOGGING_RULES", "QT_SCALE_FACTOR", "LANG", "MEDIA_DIR"];

pub const INTENT_IDS: Words = &["activate-app", "setFrequency", "open-url", "share", "call"];

pub const PROPERTIES: Words = &["theme", "autostart", "priority", "mimeType", "server"];
