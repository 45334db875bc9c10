//! What real apps write, for the generator.

use crate::schema::value::{Pattern, Words};

pub static PACKAGES: Pattern =
    Pattern::samples(r"(com|org|net)\.(example|acme)\.(notes|radio|camera|weather|shop|chat)");
pub static VERSION_NAMES: Pattern = Pattern::samples(r"[1-9]\.[0-9](\.[0-9])?");
pub static VERSION_CODES: Pattern = Pattern::samples(r"[1-9][0-9]{0,2}");
pub static ACTIVITIES: Pattern = Pattern::samples(
    r"(\.|\.ui\.|com\.example\.app\.)(Main|Settings|Detail|Login|About|Share|Search)Activity",
);

pub const APPLICATIONS: Words = &[".App", ".MainApplication", "com.example.app.App"];
pub const SERVICES: Words = &[".SyncService", ".PlaybackService", ".push.MessagingService"];
pub const RECEIVERS: Words = &[".BootReceiver", ".AlarmReceiver", ".widget.WidgetProvider"];
pub const PROVIDERS: Words = &[".NotesProvider", "androidx.core.content.FileProvider"];
pub const TEST_RUNNERS: Words = &["androidx.test.runner.AndroidJUnitRunner"];

pub const LABELS: Words = &["Notes", "Radio", "Photo Viewer"];
pub const ICONS: Words = &["@mipmap/ic_launcher", "@drawable/icon"];
pub const THEMES: Words = &["@style/AppTheme", "@android:style/Theme.NoTitleBar"];

pub const MIN_SDK_LEVELS: Words = &["21", "23", "24", "26", "16", "19"];
pub const TARGET_SDK_LEVELS: Words = &["34", "35", "36", "33", "30", "28"];
pub const SDK_LEVELS_OF_2010: Words = &["8", "7", "4", "3"];

/// Those that Android had in 2010, and that ordinary apps still get.
pub const OLD_PERMISSIONS: Words = PERMISSIONS.split_at(8).0;
pub const PERMISSIONS: Words = &[
    "android.permission.INTERNET",
    "android.permission.ACCESS_NETWORK_STATE",
    "android.permission.WAKE_LOCK",
    "android.permission.VIBRATE",
    "android.permission.CAMERA",
    "android.permission.RECORD_AUDIO",
    "android.permission.RECEIVE_BOOT_COMPLETED",
    "android.permission.ACCESS_COARSE_LOCATION",
    "android.permission.POST_NOTIFICATIONS",
    "android.permission.FOREGROUND_SERVICE",
    "android.permission.BLUETOOTH_CONNECT",
];
pub const OWN_PERMISSIONS: Words = &[
    "com.example.app.permission.READ_DATA",
    "com.example.app.permission.C2D_MESSAGE",
];

pub const FEATURES: Words = &[
    "android.hardware.camera",
    "android.hardware.touchscreen",
    "android.hardware.bluetooth_le",
    "android.software.leanback",
];
pub const LIBRARIES: Words = &["org.apache.http.legacy", "com.google.android.maps"];
pub const METADATA: Words = &[
    "com.google.android.gms.version",
    "android.app.searchable",
    "android.max_aspect",
];

pub const ACTIONS: Words = &[
    "android.intent.action.VIEW",
    "android.intent.action.SEND",
    "android.intent.action.EDIT",
    "android.intent.action.SEARCH",
    "android.intent.action.BOOT_COMPLETED",
];
pub const CATEGORIES: Words = &[
    "android.intent.category.DEFAULT",
    "android.intent.category.BROWSABLE",
];
pub const MIME_TYPES: Words = &[
    "text/plain",
    "image/*",
    "image/jpeg",
    "audio/mpeg",
    "video/mp4",
    "application/pdf",
];
pub const SCHEMES: Words = &["https", "http", "content", "geo"];
pub const HOSTS: Words = &["example.com", "www.example.com", "*.example.org"];
pub const PATHS: Words = &["/notes", "/share", "/item/.*"];
pub const AUTHORITIES: Words = &["com.example.app.provider", "com.example.app.fileprovider"];
