//! Packages as input, and `--packages`.

use std::fs::File;
use std::io::{Seek, SeekFrom, Write};
use std::process::Command;

use appmanifest::{Options, Package, suite};
use serde_json::json;

use crate::sandbox::*;
use crate::schemas::assert_valid;

fn case(id: &str) -> Vec<u8> {
    static CASES: std::sync::LazyLock<Vec<suite::Case>> =
        std::sync::LazyLock::new(|| suite::all_cases().collect());
    let mut cases = CASES.iter().filter(|case| case.id == id);
    let packaged = cases.find_map(suite::Case::packaged);
    packaged.unwrap().bytes().into_owned()
}

/// Runs Python, whose `zipfile` and `tarfile` share no code with ours.
fn python(sandbox: &Sandbox, script: &str) -> String {
    let mut command = Command::new(if cfg!(windows) { "python" } else { "python3" });
    let output = command.args(["-c", script]).current_dir(sandbox.path(""));
    Run::from(output.output().unwrap()).exits(0).stdout
}

const LABELLED_APK: &str = "package/resource-table/pass-label";

#[test]
fn a_package_is_told_by_its_content_in_a_file_and_on_stdin() {
    let sandbox = Sandbox::new();
    for (id, format, member) in [
        (LABELLED_APK, "android", "AndroidManifest.xml"),
        (
            "package/no-manifest/pass-aar",
            "android",
            "AndroidManifest.xml",
        ),
        (
            "package/no-manifest/pass-aab",
            "android",
            "base/manifest/AndroidManifest.xml",
        ),
        (
            "package/no-manifest/pass-apkm",
            "android",
            "base.apk!/AndroidManifest.xml",
        ),
        (
            "package/no-manifest/pass-hybrid-wgt",
            "tizen",
            "tizen-manifest.xml",
        ),
        (
            "package/no-manifest/pass-xap",
            "windows-phone",
            "WMAppManifest.xml",
        ),
        ("package/order/pass-plain-tar", "qt-appman", "info.yaml"),
        ("package/truncated/pass-ampkg", "qt-appman", "info.yaml"),
    ] {
        sandbox.write("download", case(id));
        let mut piped = sandbox.command("check - --output json").spawn().unwrap();
        piped.stdin.take().unwrap().write_all(&case(id)).unwrap();
        let mut redirected = sandbox.command("check - --output json");
        redirected.stdin(File::open(sandbox.path("download")).unwrap());
        for run in [
            sandbox.run("check download --output json"),
            piped.wait_with_output().unwrap().into(),
            redirected.output().unwrap().into(),
        ] {
            let json = run.exits(0).json();
            assert_eq!(column(&json["files"], "format"), [format], "{id}");
            assert_eq!(column(&json["files"], "member"), [member], "{id}");
        }
    }
}

#[test]
fn a_set_gives_its_base_first_and_each_split_its_own_verdict() {
    let sandbox = Sandbox::new();
    sandbox.write("good", case(LABELLED_APK));
    sandbox.write("bad", case("package/duplicate-entry/fail-asset"));
    python(
        &sandbox,
        "import zipfile\n\
         with zipfile.ZipFile('app.apks', 'w', zipfile.ZIP_DEFLATED) as z:\n \
         z.write('bad', 'splits/a\\x1b[2J.apk'); z.write('good', 'splits/base-master.apk'); z.writestr('toc.pb', '')",
    );
    let json = sandbox.run("facts app.apks --output json").exits(1).json();
    let members = ["splits/base-master.apk", "splits/a\u{1b}[2J.apk"];
    assert_eq!(
        column(&json["files"], "member"),
        members.map(|it| format!("{it}!/{ANDROID}"))
    );
    assert!(json["files"][0]["facts"]["label"].is_string());
    assert_eq!(json["files"][1]["valid"], false);
    assert_valid("facts", [json]);
    assert_valid(
        "check",
        [sandbox.run("check app.apks --output json").json()],
    );
    for output in ["text", "json", "sarif", "github"] {
        let run = sandbox.run(&format!("check app.apks --output {output}"));
        assert!(!run.exits(1).prints("splits/a\\").stdout.contains('\u{1b}'));
    }
    assert!(!sandbox.run("facts app.apks").stdout.contains('\u{1b}'));
    sandbox
        .run("print app.apks")
        .exits(0)
        .prints("@string/name");
    sandbox
        .run("parse app.apks")
        .exits(0)
        .prints("org.example.notes");

    let (bytes, options) = (sandbox.read("app.apks"), Options::new());
    let package = Package::open(sandbox.path("app.apks"), &options).unwrap();
    assert!(package.main().report.is_valid() && !package.is_valid());
    let first_invalid = appmanifest::check(&bytes, &options).unwrap();
    assert_eq!(first_invalid.member, package.members()[1].report.member);
    assert!(Package::from_bytes(VALID.as_bytes(), &options).is_err());
}

#[test]
fn a_finding_in_a_member_names_it_in_every_output() {
    let sandbox = Sandbox::new();
    sandbox.write("app.tpk", case("package/missing-file/warn-icon"));
    sandbox
        .run("check app.tpk")
        .prints("app.tpk!/tizen-manifest.xml:3:15");
    let github = "file=app.tpk,title=package/missing-file::tizen-manifest.xml:3:15: the icon";
    sandbox.run("check app.tpk --output github").prints(github);
    let sarif = sandbox.run("check app.tpk --output sarif").json();
    let place = &sarif["runs"][0]["results"][0]["locations"][0];
    assert_eq!(
        place["physicalLocation"]["artifactLocation"]["uri"],
        "app.tpk"
    );
    assert_eq!(
        place["properties"],
        json!({"member": "tizen-manifest.xml", "line": 3, "column": 15})
    );
}

#[test]
fn bad_input_is_told_its_cause_and_cannot_be_ignored() {
    let sandbox = Sandbox::new();
    for (id, cause) in [
        ("truncated/fail-apk", "cut short"),
        ("truncated/fail-ampkg", "cut short"),
        ("corrupt/fail-deflate", "is corrupt"),
        ("no-manifest/fail-in-a-folder", "`notes/tizen-manifest.xml`"),
        ("no-manifest/fail-web-widget", "a web widget"),
        ("no-manifest/fail-set-in-a-set", "only two levels"),
        ("encrypted/fail-store-xap", "PlayReady"),
    ] {
        sandbox.write("file", case(&format!("package/{id}")));
        let (rule, _) = id.split_once('/').unwrap();
        sandbox
            .run(&format!("check file --ignore package/{rule}"))
            .exits(1)
            .prints(cause);
        sandbox.run("facts file").exits(1).prints(cause);
        sandbox.run("print file").exits(1).complains(cause);
    }
}

#[test]
fn an_archive_in_the_place_of_a_manifest_is_binary_input() {
    let sandbox = Sandbox::new();
    sandbox.write(ANDROID, case(LABELLED_APK));
    sandbox.write("app.apk", case(LABELLED_APK));
    for arguments in ["check AndroidManifest.xml", "check app.apk --format tizen"] {
        sandbox.run(arguments).exits(1).prints("input/binary");
    }
    let mutant = sandbox.run_with_stdin("check - --format tizen", "PK\x03\x04\x14\0<manifest/>");
    mutant.exits(1).prints("input/binary");
}

#[test]
fn a_walk_opens_packages_only_on_request() {
    let sandbox = Sandbox::with(&[(ANDROID, VALID)]);
    sandbox.write("out/APP.APK", case(LABELLED_APK));
    sandbox.write("out/app.tpk", case("package/no-manifest/pass-tpk"));
    sandbox.write("out/web.wgt", case("package/no-manifest/fail-web-widget"));
    let paths = |arguments: &str| {
        sandbox
            .run(&format!("{arguments} --output json"))
            .exits(0)
            .paths()
    };
    assert_eq!(paths("check"), [ANDROID]);
    assert_eq!(
        paths("facts --packages"),
        [ANDROID, "out/APP.APK", "out/app.tpk"]
    );
    assert_eq!(paths("check --packages --format tizen"), ["out/app.tpk"]);
    sandbox.run("check out").exits(2).complains("`--packages`");
}

#[test]
fn the_assets_of_an_apk_are_not_read() {
    // A hole of 3 GiB before the directory stands for them.
    const HOLE: u32 = 3 << 30;
    let (sandbox, mut apk) = (Sandbox::new(), case(LABELLED_APK));
    let field = apk.len() - 6;
    let directory = u32::from_le_bytes(apk[field..field + 4].try_into().unwrap());
    apk[field..field + 4].copy_from_slice(&(directory + HOLE).to_le_bytes());
    let mut file = File::create(sandbox.path("app.apk")).unwrap();
    file.write_all(&apk[..directory as usize]).unwrap();
    file.seek(SeekFrom::Current(HOLE.into())).unwrap();
    file.write_all(&apk[directory as usize..]).unwrap();
    sandbox
        .run("facts app.apk")
        .exits(0)
        .prints("org.example.notes");
}

#[test]
fn the_limits_hold_for_what_is_really_there() {
    let sandbox = Sandbox::new();
    python(
        &sandbox,
        "import zipfile\n\
         with zipfile.ZipFile('many.apkm', 'w') as z: [z.writestr(f'{n}.apk', '') for n in range(10001)]\n\
         with zipfile.ZipFile('large.tpk', 'w', zipfile.ZIP_DEFLATED) as z: z.writestr('tizen-manifest.xml', ' ' * 17_000_000)",
    );
    sandbox
        .run("check many.apkm")
        .exits(1)
        .prints("more than 10000 manifests");
    sandbox
        .run("check large.tpk")
        .exits(1)
        .prints("input/too-large");
}

#[test]
fn python_opens_generated_packages_and_a_seed_gives_the_same_bytes() {
    let sandbox = Sandbox::new();
    for format in ["android", "tizen", "windows-phone", "qt-appman"] {
        for out in ["one", "two"] {
            let arguments =
                format!("generate --format {format} --packages --seed 1 --count 10 --out {out}");
            sandbox.run(&arguments).exits(0);
        }
    }
    assert_eq!(
        sandbox.json("one/index.json"),
        sandbox.json("two/index.json")
    );
    let opened = python(
        &sandbox,
        "import json, tarfile, zipfile\n\
         for case in json.load(open('one/index.json'))['cases']:\n \
         path = 'one/' + case['path']\n \
         if path.endswith('.ampkg'): assert b'formatType' in tarfile.open(path).extractfile('info.yaml').read()\n \
         else: assert zipfile.ZipFile(path).testzip() is None\n \
         print(path.rsplit('.', 1)[1])",
    );
    for extension in ["apk", "tpk", "xap", "ampkg"] {
        assert!(
            opened.lines().filter(|&it| it == extension).count() >= 8,
            "{opened}"
        );
    }
    sandbox.run("test --suite one").exits(0);
}

#[test]
fn only_an_edition_that_a_package_holds_can_be_packaged() {
    let sandbox = Sandbox::new();
    let generate =
        |what: &str| sandbox.run(&format!("generate {what} --seed 1 --count 1 --out out"));
    generate("--edition merged --packages")
        .exits(0)
        .complains("the edition is `compiled`");
    generate("--edition source --packages")
        .exits(2)
        .complains("holds the edition `compiled`");
    generate("--format alp --packages")
        .exits(2)
        .complains("no package format");
    generate("--format tizen --mutate package/truncated")
        .exits(2)
        .complains("add `--packages`");
    sandbox
        .run("test --format alp --packages")
        .exits(2)
        .complains("no package format");
}

#[test]
#[cfg(unix)]
fn another_implementation_gets_packages_only_on_request() {
    let sandbox = Sandbox::with(&[("is-zip", "head -c 2 \"$1\" | grep -q PK")]);
    let run = |arguments: &str| {
        let mut command = sandbox.command(arguments);
        Run::from(command.args(["--impl", "sh is-zip {}"]).output().unwrap())
    };
    let got = |arguments: &str| {
        let mut got = column(
            &run(&format!("{arguments} --output json")).json()["cases"],
            "got",
        );
        got.dedup();
        got
    };
    assert_eq!(
        got("test --format tizen tizen/package-syntax package/truncated"),
        ["rejected"]
    );
    assert_eq!(
        got("test --format tizen tizen/package-syntax package/truncated --packages"),
        ["accepted"]
    );
    run("test package/truncated")
        .exits(2)
        .complains("add `--packages`");

    run("difftest --format tizen --packages --mutate package/truncated --seed 1 --count 2 --out found").exits(1);
    assert_eq!(got("test --suite found"), ["accepted"]);
    sandbox.run("test --suite found").exits(0);
}
