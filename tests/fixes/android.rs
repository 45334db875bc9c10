use crate::{Example, Frame};

pub const ROOT: Frame = Frame {
    format: "android",
    edition: "source",
    text: r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:tools="http://schemas.android.com/tools" {}
</manifest>
"#,
};

pub const APPLICATION: Frame = Frame {
    text: r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:tools="http://schemas.android.com/tools">
    <uses-sdk android:targetSdkVersion="33"/>
    <application>
        {}
    </application>
</manifest>
"#,
    ..ROOT
};

pub const ACTIVITY: Frame = Frame {
    text: r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:tools="http://schemas.android.com/tools">
    <application>
        <activity android:name=".Main" {}/>
    </application>
</manifest>
"#,
    ..ROOT
};

const FILTER: Frame = Frame {
    text: r#"<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <receiver android:name=".Sync" android:exported="false">
            <intent-filter>
                <action android:name="com.example.SYNC"/>
                {}
            </intent-filter>
        </receiver>
    </application>
</manifest>
"#,
    ..ROOT
};

pub const FILE: Frame = ROOT.whole();

#[rustfmt::skip]
pub const EXAMPLES: &[Example] = &[
    ("android/root-element", FILE, "<⟦Manifest→manifest⟧>\n<application/>\n</⟦Manifest→manifest⟧>"),
    ("android/namespace", FILE, r#"<manifest xmlns:android="⟦https→http⟧://schemas.android.com/apk/res/android"/>"#),
    ("android/missing-namespace", FILE.edition("2010"),
        r#"<manifest⟦→ xmlns:android="http://schemas.android.com/apk/res/android"⟧ package="a.b"><application/></manifest>"#),
    ("android/encoding", FILE, r#"<?xml version="1.0" encoding="⟦utf8→UTF-8⟧"?><manifest/>"#),
    ("android/unknown-element", APPLICATION,
        "<⟦Activity→activity⟧ android:name=\".A\">\n<!-- </Activity> --><meta-data android:name='k' android:value='>'/></⟦Activity→activity⟧ >"),
    ("android/unknown-element", ROOT.edition("merged"), r#"package="a.b"><⟦Application→application⟧/>"#),
    ("android/unexpected-text", APPLICATION, "⟦\u{a0}\u{a0}→  ⟧<activity android:name=\".A\"/>\n⟦\u{a0}→ ⟧"),
    ("android/unknown-attribute", ACTIVITY, r#"android:⟦launchmode→launchMode⟧="singleTop""#),
    ("android/newer-attribute", ROOT,
        r#"><uses-sdk android:targetSdkVersion="99"/><application android:⟦allowbackup→allowBackup⟧="false"/>"#),
    ("android/missing-prefix", ACTIVITY, r#"⟦→android:⟧label="Main" tools:ignore="Label""#),
    ("android/missing-prefix", ACTIVITY, r#"⟦Label→android:label⟧="Main""#),
    ("android/missing-prefix", FILE,
        r#"<manifest xmlns:a="http://schemas.android.com/apk/res/android"><application ⟦→a:⟧label="Notes"/></manifest>"#),
    ("android/missing-prefix", FILE,
        r#"<manifest⟦→ xmlns:android="http://schemas.android.com/apk/res/android"⟧><application ⟦→android:⟧label="Notes" ⟦→android:⟧name=".App"/></manifest>"#),
    ("android/missing-attribute", APPLICATION, r#"<activity ⟦→android:⟧name=".A"/>"#),
    ("android/unknown-attribute", APPLICATION, r#"<activity android:⟦Name→name⟧=".A"/>"#),
    ("android/missing-exported", APPLICATION,
        r#"<service android:name=".S" ⟦→android:⟧exported="false"><intent-filter><action android:name="a.B"/></intent-filter></service>"#),
    ("android/missing-value", APPLICATION, r#"<meta-data android:name="key" ⟦→android:⟧value="v"/>"#),
    ("android/provider-authorities", APPLICATION, r#"<provider android:name=".P" ⟦→android:⟧authorities="a.b"/>"#),
    ("android/package-syntax", ROOT, r#"package="⟦ →⟧com.example.notes⟦ →⟧">"#),
    ("android/version-code", ROOT, r#"android:versionCode="12⟦ →⟧">"#),
    ("android/install-location", ROOT, r#"android:installLocation="⟦InternalOnly→internalOnly⟧">"#),
    ("android/boolean", ACTIVITY, r#"android:enabled=" ⟦tRue→true⟧ ""#),
    ("android/boolean", ACTIVITY, r#"android:enabled="⟦“false”→false⟧""#),
    ("android/dimension", APPLICATION, r#"<activity android:name=".A"><layout android:minWidth="⟦300DP→300dp⟧"/></activity>"#),
    ("android/keyword", ACTIVITY, r#"android:screenOrientation="⟦Portrait→portrait⟧""#),
    ("android/flags", ACTIVITY, "android:configChanges=\"⟦Orientation→orientation⟧ |\n mcc|⟦screensize→screenSize⟧\""),
    ("android/reference", ACTIVITY, r#"android:icon="@⟦Drawable→drawable⟧/Main_icon""#),
    ("android/reference-typo", ACTIVITY, r#"android:label="@⟦String→string⟧/main""#),
    ("android/resource-extension", ACTIVITY, r#"android:icon="@drawable/main⟦.png→⟧""#),
    ("android/class-name", APPLICATION, "<activity android:name=\".Main⟦ \u{a0}→⟧\"/>"),
    ("android/process-name", ACTIVITY, r#"android:process="⟦ →⟧:remote""#),
    ("android/uri-part", FILTER, r#"<data android:scheme="https⟦://→⟧" android:host="example.com⟦/→⟧"/>"#),
    ("android/data-case", FILTER,
        r#"<data android:scheme="⟦HTTPS→https⟧" android:host="⟦Example→example⟧.com" android:mimeType="image/⟦PNG→png⟧"/>"#),
    ("android/permission-typo", ROOT, r#"><uses-permission android:name="android.permission.⟦internet→INTERNET⟧"/>"#),
    ("android/permission-typo", ROOT, r#"><uses-permission android:name="android.permission.INTERNET⟦ →⟧"/>"#),
    ("android/feature-typo", ROOT, r#"><uses-feature android:name="android.hardware.⟦Camera→camera⟧"/>"#),
    ("android/intent-typo", FILTER, r#"<category android:name="android.intent.category.⟦default→DEFAULT⟧"/>"#),
    ("android/metadata-typo", APPLICATION,
        r#"<meta-data android:name="com.google.android.geo.⟦api_key→API_KEY⟧" android:value="k"/>"#),
    ("android/placeholder-syntax", APPLICATION,
        r#"<provider android:name=".P" android:authorities="⟦→$⟧{applicationId}.files"/>"#),
    ("android/tools-attribute", ACTIVITY, r#"tools:⟦Node→node⟧="replace""#),
    ("android/tools-node", ACTIVITY, r#"tools:node="⟦REPLACE→replace⟧""#),
];

#[test]
fn nothing_is_chosen_or_guessed() {
    let filter = r#"<intent-filter><action android:name="a.B"/></intent-filter>"#;
    APPLICATION.leaves(
        "android/missing-exported",
        &format!(r#"<service android:name=".S">{filter}</service>"#),
    );
    APPLICATION.leaves("android/unknown-element", r#"<activty android:name=".A"/>"#);
    ACTIVITY.leaves("android/unknown-attribute", r#"android:lable="Main""#);
    ACTIVITY.leaves("android/boolean", r#"android:enabled="yes""#);
    ACTIVITY.leaves("android/keyword", r#"android:screenOrientation="portait""#);
    ACTIVITY.leaves("android/reference-typo", r#"android:label="@strings/main""#);
    ROOT.leaves(
        "android/permission-typo",
        r#"><uses-permission android:name="android.permission.INTERNT"/>"#,
    );
    FILE.leaves(
        "android/namespace",
        r#"<manifest xmlns:android="http://schemas.android.com/apk/res-auto"/>"#,
    );
}

#[test]
fn a_name_that_other_code_must_match_keeps_its_case() {
    FILTER.leaves("android/data-case", r#"<data android:scheme="myApp"/>"#);
    FILTER.leaves(
        "android/data-case",
        r#"<data android:mimeType="application/vnd.example.Note"/>"#,
    );
}

#[test]
fn a_placeholder_keeps_its_spelling() {
    for host in ["@HOST@.com", "$HOST.com", "YOUR_HOST", "HOST"] {
        FILTER.leaves(
            "android/data-case",
            &format!(r#"<data android:scheme="a" android:host="{host}"/>"#),
        );
    }
    FILTER.leaves(
        "android/data-case",
        r#"<data android:mimeType="text/%TYPE%"/>"#,
    );
}

#[test]
fn no_fix_makes_a_duplicate() {
    ACTIVITY.leaves(
        "android/missing-prefix",
        r#"android:label="One" label="Two""#,
    );
    ACTIVITY.leaves("android/missing-prefix", r#"Label="One" label="Two""#);
    ROOT.leaves("android/unknown-element", "><application/><Application/>");
    APPLICATION.leaves(
        "android/unknown-element",
        r#"<activity android:name=".A"/><Activity android:name=".A"/>"#,
    );
}
