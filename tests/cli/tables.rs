//! The resource tables that aapt2 writes. `tests/tables/README.md` says how they were made.

use std::fs;

use crate::sandbox::*;

#[test]
fn references_are_resolved_in_each_form_of_table() {
    let sandbox = Sandbox::new();
    for form in ["sparse", "compact", "protobuf"] {
        sandbox.write(
            "app.apk",
            fs::read(format!("tests/tables/{form}.apk")).unwrap(),
        );
        let reply = sandbox.run("facts app.apk --output json").exits(0).json();
        let facts = &reply["files"][0]["facts"];
        assert_eq!(facts["label"], "Café notes", "{form}");
        assert_eq!(facts["version_name"], "2.50", "{form}");
        assert_eq!(facts["components"][0]["exported"], true, "{form}");
        sandbox
            .run("print app.apk")
            .exits(0)
            .prints("android:label=\"@string/title\"");
    }
}
