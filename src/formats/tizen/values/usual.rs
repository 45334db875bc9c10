//! What real manifests have, for the generator.

use crate::schema::value::{Pattern, Words};

pub static PACKAGE_IDS: Pattern = Pattern::samples(
    r"(org\.example|com\.example|org\.tizen)\.(notes|radio|gallery|weather|steps)",
);
pub static APPLICATION_IDS: Pattern = Pattern::samples(
    r"(org\.example|com\.example|org\.tizen)\.(notes|radio|gallery|weather|steps)(\.(main|editor|sync|tile|face))?",
);
pub static VERSIONS: Pattern = Pattern::samples(r"[0-3]\.[0-9]\.[0-9]");
pub static EXECUTABLES: Pattern =
    Pattern::samples(r"notes|radio|gallery|weather|steps|(Notes|Radio|Runner)\.dll");
pub static ICONS: Pattern =
    Pattern::samples(r"(icon|notes|radio|gallery|appicon)(_small|_large)?\.png");
pub static SPLASH_SCREENS: Pattern = Pattern::samples(r"(splash|launch)(_tall|_wide)?\.(png|jpg)");

pub const LABELS: Words = &["Notes", "Radio", "Gallery", "Weather", "Step Counter"];

pub const LANGUAGES: Words = &[
    "en-us", "en-gb", "ko-kr", "de-de", "fr-fr", "es-es", "ja-jp", "zh-cn", "pt-br",
];

pub const COMPONENT_IDS: Words = &["editor", "viewer", "indexer", "small", "large"];

/// Public privileges, which any certificate may ask for.
pub const PRIVILEGES: Words = &[
    "http://tizen.org/privilege/internet",
    "http://tizen.org/privilege/network.get",
    "http://tizen.org/privilege/network.set",
    "http://tizen.org/privilege/network.profile",
    "http://tizen.org/privilege/mediastorage",
    "http://tizen.org/privilege/externalstorage",
    "http://tizen.org/privilege/appmanager.launch",
    "http://tizen.org/privilege/camera",
    "http://tizen.org/privilege/recorder",
    "http://tizen.org/privilege/location",
    "http://tizen.org/privilege/display",
    "http://tizen.org/privilege/haptic",
    "http://tizen.org/privilege/notification",
    "http://tizen.org/privilege/push",
    "http://tizen.org/privilege/alarm.get",
    "http://tizen.org/privilege/alarm.set",
    "http://tizen.org/privilege/account.read",
    "http://tizen.org/privilege/account.write",
    "http://tizen.org/privilege/calendar.read",
    "http://tizen.org/privilege/contact.read",
    "http://tizen.org/privilege/contact.write",
    "http://tizen.org/privilege/content.write",
    "http://tizen.org/privilege/datasharing",
    "http://tizen.org/privilege/bluetooth",
    "http://tizen.org/privilege/nfc",
    "http://tizen.org/privilege/healthinfo",
    "http://tizen.org/privilege/download",
    "http://tizen.org/privilege/telephony",
    "http://tizen.org/privilege/volume.set",
    "http://tizen.org/privilege/packagemanager.info",
    "http://tizen.org/privilege/widget.viewer",
    "http://tizen.org/privilege/shortcut",
];

pub const FEATURES: Words = &[
    "http://tizen.org/feature/screen.size.all",
    "http://tizen.org/feature/screen.size.normal",
    "http://tizen.org/feature/screen.shape.circle",
    "http://tizen.org/feature/camera",
    "http://tizen.org/feature/fmradio",
    "http://tizen.org/feature/location",
    "http://tizen.org/feature/location.gps",
    "http://tizen.org/feature/network.wifi",
    "http://tizen.org/feature/sensor.barometer",
    "http://tizen.org/feature/sensor.heart_rate_monitor",
    "http://tizen.org/feature/usb.host",
    "http://tizen.org/feature/watch_app",
];

pub const OPERATIONS: Words = &[
    "http://tizen.org/appcontrol/operation/view",
    "http://tizen.org/appcontrol/operation/pick",
    "http://tizen.org/appcontrol/operation/edit",
    "http://tizen.org/appcontrol/operation/add",
    "http://tizen.org/appcontrol/operation/share",
    "http://tizen.org/appcontrol/operation/share_text",
    "http://tizen.org/appcontrol/operation/multi_share",
    "http://tizen.org/appcontrol/operation/compose",
    "http://tizen.org/appcontrol/operation/dial",
];

pub const URIS: Words = &["file", "http", "https", "mailto", "tel", "geo"];

pub const MIME_TYPES: Words = &[
    "text/plain",
    "text/html",
    "text/vcard",
    "image/png",
    "image/*",
    "audio/mpeg",
    "video/mp4",
    "application/pdf",
    "application/vnd.tizen.contact",
    "*/*",
];

pub const METADATA_KEYS: Words = &[
    "http://tizen.org/metadata/prefer_dotnet_aot",
    "http://tizen.org/metadata/prefer_nuget_cache",
    "theme",
    "build-type",
];

pub const CATEGORIES: Words = &[
    "http://tizen.org/category/homeapp",
    "http://tizen.org/category/ime",
    "http://tizen.org/category/wearable_clock",
];

pub const PROVIDERS: Words = &[
    "http://example.org/datacontrol/provider/notes",
    "http://example.org/datacontrol/provider/radio",
    "http://example.org/datacontrol/provider/gallery",
];

pub const CAPABILITIES: Words = &[
    "http://tizen.org/account/capability/calendar",
    "http://tizen.org/account/capability/contact",
    "http://tizen.org/account/capability/email",
    "http://tizen.org/account/capability/photo",
];
