//! The manifest that carries the syntax cases.

use crate::schema::{Host, Label};

const APPLICATION: &str = r#"<ui-application appid="org.example.notes" exec="notes" type="capp">"#;

pub fn host(edition: &str) -> Host {
    let with_label = format!("{APPLICATION}<label>Notes</label>");
    Host {
        root: "manifest",
        root_attributes: r#"xmlns="http://tizen.org/ns/packages" api-version="5.5" package="org.example.notes" version="1.0.0""#,
        label: Label::Text,
        text: format!("{APPLICATION}\n    <label>{{}}</label>\n  </ui-application>"),
        value: format!("{with_label}\n    <metadata key=\"note\" {{}}/>\n  </ui-application>"),
        attribute: ("metadata", "value"),
        // The installer leaves this element to a plug-in. The guide for 5.5 has no such element.
        markup: format!("{with_label}<eventsystem>\n    {{}}\n  </eventsystem></ui-application>"),
        takes_any_markup: edition == "current",
    }
}
