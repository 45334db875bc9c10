//! The manifest that carries the syntax cases.

use crate::schema::{Host, Label};

pub fn host(_edition: &str) -> Host {
    // Android's own elements have no text, and it leaves those of other namespaces alone.
    let foreign = |inner: &str| {
        format!(
            "<application android:label=\"Notes\"><notes xmlns=\"urn:example:notes\">\n    \
             {inner}\n  </notes></application>"
        )
    };
    Host {
        root: "manifest",
        root_attributes: r#"xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.notes""#,
        label: Label::Attribute,
        text: foreign("<text>{}</text>"),
        value: "<application\n    {}>\n  </application>".into(),
        attribute: ("application", "android:label"),
        markup: foreign("{}"),
        takes_any_markup: true,
    }
}
