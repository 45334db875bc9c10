//! The values that the platform lists by name.

use std::sync::OnceLock;

use crate::diagnostic::Rule;
use crate::formats::windows_phone::platform::Platform;
use crate::formats::windows_phone::rules::*;
use crate::schema::Value;
use crate::schema::value::{Pattern, Words, matching, one_of, text};

/// A list of values that Windows Phone 8 extended.
struct List {
    seven: Words,
    since_eight: Words,
    rule: &'static Rule,
    joined: OnceLock<Vec<&'static str>>,
}

impl List {
    const fn new(seven: Words, since_eight: Words, rule: &'static Rule) -> Self {
        Self {
            seven,
            since_eight,
            rule,
            joined: OnceLock::new(),
        }
    }

    fn value(&'static self, platform: &Platform) -> Value {
        if platform.is_eight() {
            let join = || [self.seven, self.since_eight].concat();
            return one_of(self.joined.get_or_init(join), self.rule);
        }
        text()
            .avoiding(self.since_eight, "came with Windows Phone 8", self.rule)
            .one_of(self.seven, self.rule)
    }
}

#[rustfmt::skip]
static CAPABILITIES: List = List::new(
    &[
        "ID_CAP_APPOINTMENTS", "ID_CAP_CONTACTS", "ID_CAP_GAMERSERVICES", "ID_CAP_IDENTITY_DEVICE",
        "ID_CAP_IDENTITY_USER", "ID_CAP_ISV_CAMERA", "ID_CAP_LOCATION", "ID_CAP_MICROPHONE",
        "ID_CAP_NETWORKING", "ID_CAP_PHONEDIALER", "ID_CAP_PUSH_NOTIFICATION", "ID_CAP_SENSORS",
        "ID_CAP_WEBBROWSERCOMPONENT",
        // Obsolete or restricted ones come last, because a message shows only the start of the
        // list.
        "ID_CAP_MEDIALIB", "ID_HW_FRONTCAMERA", "ID_CAP_CAMERA", "ID_CAP_INTEROPSERVICES",
        "ID_CAP_NETWORKING_ADMIN", "ID_CAP_RINGTONE_ADD",
    ],
    &[
        "ID_CAP_MAP", "ID_CAP_MEDIALIB_AUDIO", "ID_CAP_MEDIALIB_PHOTO",
        "ID_CAP_MEDIALIB_PHOTO_FULL", "ID_CAP_MEDIALIB_PLAYBACK", "ID_CAP_MEDIALIB_VIDEO",
        "ID_CAP_PROXIMITY", "ID_CAP_REMOVABLE_STORAGE", "ID_CAP_SPEECH_RECOGNITION", "ID_CAP_VOIP",
        "ID_CAP_WALLET", "ID_CAP_WALLET_PAYMENTINSTRUMENTS", "ID_CAP_WALLET_SECUREELEMENT",
    ],
    &CAPABILITY,
);

static REQUIREMENTS: List = List::new(
    &["ID_REQ_MEMORY_90"],
    &[
        "ID_REQ_MEMORY_300",
        "ID_REQ_FRONTCAMERA",
        "ID_REQ_REARCAMERA",
        "ID_REQ_NFC",
        "ID_REQ_MAGNETOMETER",
        "ID_REQ_GYROSCOPE",
    ],
    &REQUIREMENT,
);

static AGENTS: List = List::new(
    &[
        "AudioPlayerAgent",
        "AudioStreamingAgent",
        "ScheduledTaskAgent",
    ],
    &["VoIPCallInProgressAgent", "VoIPForegroundLifetimeAgent"],
    &AGENT_SPECIFIER,
);

static RUNTIMES: List = List::new(&["Silverlight", "XNA"], &["Modern Native"], &RUNTIME_TYPE);

const BUILT_IN_FILE_TYPES: Words = &[
    ".aac", ".aetx", ".asf", ".bmp", ".cer", ".dotm", ".dotx", ".gif", ".hdp", ".htm", ".html",
    ".ico", ".icon", ".jpeg", ".jxr", ".m4a", ".m4r", ".m4v", ".mov", ".mp3", ".mp4", ".one",
    ".onetoc2", ".p7b", ".pem", ".png", ".pptm", ".pptx", ".qcp", ".rtf", ".tif", ".tiff", ".txt",
    ".url", ".vcf", ".wav", ".wdp", ".wmv", ".xap", ".xht", ".xhtml", ".xltm", ".xltx", ".xml",
    ".xsl", ".zip",
];

static DOTTED_EXTENSION: Pattern = Pattern::new(
    r"(\.[^.,;*/\\ \t\r\n]+)+",
    "a dot and one extension, such as `.gpx`",
)
.wrong(&["", ".", "gpx", "*.gpx", ".gpx, .kml"]);

pub fn capability(platform: &Platform) -> Value {
    CAPABILITIES
        .value(platform)
        .avoiding(
            &["ID_CAP_CAMERA"],
            "is for operators and manufacturers; other apps ask for `ID_CAP_ISV_CAMERA`",
            &RESTRICTED_CAPABILITY,
        )
        .avoiding(
            &[
                "ID_CAP_INTEROPSERVICES",
                "ID_CAP_NETWORKING_ADMIN",
                "ID_CAP_RINGTONE_ADD",
            ],
            "is not open to every developer",
            &RESTRICTED_CAPABILITY,
        )
        .avoiding(
            &["ID_CAP_MEDIALIB"],
            "Windows Phone 8 split into `ID_CAP_MEDIALIB_AUDIO`, `_PHOTO` and `_PLAYBACK`",
            &OBSOLETE,
        )
        .avoiding(
            &["ID_HW_FRONTCAMERA"],
            "Windows Phone 8 replaced with the requirement `ID_REQ_FRONTCAMERA`",
            &OBSOLETE,
        )
}

pub fn requirement(platform: &Platform) -> Value {
    REQUIREMENTS.value(platform)
}

pub fn agent_specifier(platform: &Platform) -> Value {
    AGENTS.value(platform)
}

pub fn runtime_type(platform: &Platform) -> Value {
    let runtimes = RUNTIMES.value(platform).usually(&["Silverlight"]);
    runtimes.avoiding(&["XNA"], "ended with 7.1", &OBSOLETE)
}

pub fn file_type() -> Value {
    // No reserved type starts like these.
    static UNRESERVED: Pattern = Pattern::samples(r"\.[n7][a-zA-Z0-9]*");
    matching(&DOTTED_EXTENSION, &FILE_TYPE)
        .fixed_by(|found| Some(format!(".{}", found.trim_start_matches(['*', '.']))))
        .like(&UNRESERVED)
        .usually(&[".gpx", ".epub", ".note"])
        .trimmed()
        .satisfying(
            |found| {
                !BUILT_IN_FILE_TYPES
                    .iter()
                    .any(|it| it.eq_ignore_ascii_case(found))
            },
            "the phone keeps that type for a built-in app, and ignores this entry",
            BUILT_IN_FILE_TYPES,
            &RESERVED_FILE_TYPE,
        )
}
