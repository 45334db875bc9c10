//! Which files `check` finds in a folder, and in what order.

use crate::sandbox::*;

#[test]
fn names_match_in_any_letter_case_and_in_hidden_folders() {
    let sandbox = Sandbox::with(&[
        (".hidden/AndroidManifest.xml", VALID),
        (".git/AndroidManifest.xml", INVALID),
        ("日本語/androidmanifest.XML", VALID),
        ("other.xml", INVALID),
    ]);
    let run = sandbox.run("check --output json").exits(0);
    assert_eq!(
        run.paths(),
        [".hidden/AndroidManifest.xml", "日本語/androidmanifest.XML"]
    );
}

#[test]
fn gitignore_hides_a_file_unless_it_is_named() {
    let sandbox = Sandbox::with(&[
        (".gitignore", "build/\n"),
        (ANDROID, VALID),
        ("build/AndroidManifest.xml", INVALID),
    ]);
    sandbox.run("check").exits(0);
    sandbox.run("check build").exits(1);
    sandbox.run("check build/AndroidManifest.xml").exits(1);
}

#[test]
fn a_gitignore_above_counts_only_within_the_repository() {
    let sandbox = Sandbox::with(&[
        (".gitignore", "*\n"),
        ("repo/.git/HEAD", ""),
        ("repo/.gitignore", "build/\n"),
        ("repo/app/AndroidManifest.xml", VALID),
        ("repo/app/build/AndroidManifest.xml", INVALID),
    ]);
    let run = sandbox.run("check repo/app --output json").exits(0);
    assert_eq!(run.paths(), ["repo/app/AndroidManifest.xml"]);
}

#[test]
fn a_file_of_another_tool_is_skipped_unless_it_is_named() {
    let sandbox = Sandbox::with(&[
        (ANDROID, VALID),
        ("info.yaml", FOREIGN_YAML),
        ("Manifest.xml", "<package/>"),
    ]);
    sandbox.run("check").exits(0).prints("skipped 2 files");
    for named in ["info.yaml", "Manifest.xml", ". info.yaml"] {
        sandbox.run(&format!("check {named}")).exits(1);
    }
    sandbox
        .run("check --skip-foreign info.yaml Manifest.xml")
        .exits(0);
}

#[test]
fn a_broken_manifest_is_never_skipped() {
    let cut = &QT_APPLICATION[..30];
    for file in [
        ("info.yaml", cut),
        ("info.yaml", ""),
        ("Manifest.xml", "<manifest"),
        (ANDROID, "<package/>"),
    ] {
        Sandbox::with(&[file]).run("check --skip-foreign").exits(1);
    }
}

#[test]
fn a_manifest_xml_without_a_sign_of_alp_is_skipped() {
    for foreign in [
        r#"<manifest><remote name="aosp" fetch=".."/><project name="a.b" path="a"/></manifest>"#,
        "<manifest><!-- no local projects --></manifest>",
        r#"<manifest version="1.0" type="device"><hal><name>a.b</name></hal></manifest>"#,
        r#"<manifest version="1.0" type="framework"/>"#,
        r#"<manifest version="1"><sepolicy><version>25.0</version></sepolicy></manifest>"#,
        r#"<package><depend package="roscpp"/><export><cpp cflags="-I."/></export></package>"#,
        r#"<manifest><attribute name="Bundle-Name" value="a"/></manifest>"#,
        r#"<manifest name="assets" version="1.2"><file path="a.png"/></manifest>"#,
        r#"<Manifest><Application Id="1"/></Manifest>"#,
        r#"<m:manifest xmlns:m="urn:m"><m:file-entry/></m:manifest>"#,
        "<manifest><remote name=aosp></manifest>",
        "<package><x:depend/></package>",
    ] {
        let sandbox = Sandbox::with(&[(ANDROID, VALID), ("manifest.xml", foreign)]);
        for paths in [".", "--skip-foreign AndroidManifest.xml manifest.xml"] {
            let run = sandbox.run(&format!("check --strict {paths}"));
            assert!(run.stdout.contains("skipped 1 file"), "{foreign}");
            run.exits(0);
        }
        sandbox.run("check --strict manifest.xml").exits(1);
    }
}

#[test]
fn one_sign_of_alp_is_enough_for_a_report() {
    for broken in [
        "<manifest><application><name>Memo</name></application></manifest>",
        r#"<manifest nmae="a"><export><library>a.so</library></export></manifest>"#,
        r#"<manifets name="a"><reference><to>b</to></reference></manifets>"#,
        r#"<manifest Name="memo"><own><key/></own></manifest>"#,
        r#"<manifest name="com.a.b" verson="1"><addon name="a"/></manifest>"#,
        r#"<manifest version="1"/>"#,
        r#"<manifests name="memo"/>"#,
        r#"<manifest name!="memo"/>"#,
        "<?xml version='1.0'?>\n<manifest\n version='1' name=memo><own></manifest>",
        "<manifest><application><name>A & B</name></application></manifest",
    ] {
        let run = Sandbox::with(&[("Manifest.xml", broken)]).run("check --strict");
        assert_eq!(run.status, Some(1), "{broken}");
    }
}

/// Each `.gitignore`, with the folders whose manifest `git check-ignore` 2.47 says that it hides.
const GITIGNORES: &[(&[u8], &[&str])] = &[
    (b"obj\\\n", &[]),
    (b"{app,zz}/\n", &["{app,zz}"]),
    (b"{app\n}\n[\n!\n/\n\xff\nzz", &["zz"]),
    (b"[z-a]z\n", &["zz"]),
    (b"[[:nosuch:]a]pp\n", &[]),
    (b"[[:alpha:]][\\]z]\n", &["zz"]),
    (b"sub/app[!a]deep\n", &[]),
    (b"app\\/\n", &[]),
    (b"\xef\xbb\xbfzz  \r\n#app\r\n", &["zz"]),
    (b"/app\nsub/*/deep\n", &["app/deep"]),
    (b"sub/app/**\n!*.xml\n", &["app/deep"]),
    (b"**/app/**/AndroidManifest.xml\n", &["app", "app/deep"]),
    (b"AndroidManifest.xml/\n", &[]),
];

#[test]
fn a_gitignore_means_what_it_means_to_git() {
    let folders = ["app", "app/deep", "zz", "{app,zz}"];
    let path = |folder: &&str| format!("sub/{folder}/{ANDROID}");
    let sandbox = Sandbox::with(&[(".git/HEAD", "")]);
    folders
        .iter()
        .for_each(|it| sandbox.write(&path(it), VALID));
    for (gitignore, hidden) in GITIGNORES {
        sandbox.write(".gitignore", gitignore);
        let shown = Vec::from_iter(folders.iter().filter(|it| !hidden.contains(it)).map(path));
        for start in [".", "sub"] {
            let run = sandbox.run(&format!("check {start} --output json"));
            assert_eq!(run.exits(0).paths(), shown, "{}", gitignore.escape_ascii());
        }
    }
}

#[test]
fn an_inner_gitignore_or_repository_outranks_an_outer_one() {
    let sandbox = Sandbox::with(&[
        (".git/HEAD", ""),
        (".gitignore", "*.xml\n"),
        (ANDROID, INVALID),
        ("a/.gitignore", "!/*.xml\n"),
        ("a/AndroidManifest.xml", VALID),
        ("b/.git", "gitdir: elsewhere"),
        ("b/AndroidManifest.xml", VALID),
    ]);
    let run = sandbox.run("check --output json").exits(0);
    assert_eq!(
        run.paths(),
        ["a/AndroidManifest.xml", "b/AndroidManifest.xml"]
    );
}

#[test]
fn a_format_narrows_the_walk() {
    let sandbox = Sandbox::with(&[(ANDROID, INVALID), ("info.yaml", QT_APPLICATION)]);
    let run = sandbox
        .run("check --format qt-appman --output json")
        .exits(0);
    assert_eq!(run.paths(), ["info.yaml"]);
}

#[test]
fn finding_nothing_is_trouble() {
    Sandbox::new()
        .run("check")
        .exits(2)
        .complains("no manifest found");
    let sandbox = Sandbox::with(&[("info.yaml", FOREIGN_YAML)]);
    sandbox.run("check").exits(2).complains("other tools");
}

#[test]
fn arguments_keep_their_order_and_a_walk_is_sorted() {
    let sandbox = Sandbox::with(&[("z.xml", VALID), ("a.xml", VALID)]);
    let found = Vec::from_iter((0..600).map(|number| format!("many/{number:03}/{ANDROID}")));
    found
        .iter()
        .rev()
        .for_each(|path| sandbox.write(path, VALID));
    let paths = sandbox
        .run("check z.xml many a.xml many ./z.xml --output json")
        .exits(0)
        .paths();
    assert_eq!(
        paths,
        [&["z.xml".into()], &*found, &["a.xml".into()]].concat()
    );
}

#[test]
#[cfg(unix)]
fn loops_pipes_and_dangling_links_end_nothing() {
    use std::os::unix::fs::symlink;

    let sandbox = Sandbox::with(&[("z/real.xml", INVALID)]);
    symlink("real.xml", sandbox.path("z/AndroidManifest.xml")).unwrap();
    symlink("..", sandbox.path("z/up")).unwrap();
    symlink("absent", sandbox.path("tizen-manifest.xml")).unwrap();
    symlink("Manifest.xml", sandbox.path("Manifest.xml")).unwrap();
    make_pipe(&sandbox, ANDROID);
    make_pipe(&sandbox, "unrelated");
    let run = sandbox.run("check --output json").exits(2);
    assert_eq!(run.paths(), ["z/AndroidManifest.xml"]);
    assert_eq!(run.stderr.lines().count(), 3);
    run.complains("AndroidManifest.xml: not a regular file");
}

#[test]
#[cfg(unix)]
fn a_gitignore_that_is_a_pipe_costs_only_its_folder() {
    let sandbox = Sandbox::with(&[(ANDROID, VALID), ("a/AndroidManifest.xml", VALID)]);
    make_pipe(&sandbox, "a/.gitignore");
    let run = sandbox.run("check --output json").exits(2);
    assert_eq!(run.complains("a/.gitignore").paths(), [ANDROID]);
    sandbox.run("check a").exits(2).complains("a/.gitignore");
}

#[cfg(unix)]
fn make_pipe(sandbox: &Sandbox, path: &str) {
    let status = std::process::Command::new("mkfifo")
        .arg(sandbox.path(path))
        .status();
    assert!(status.unwrap().success());
}
