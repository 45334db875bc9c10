//! How a manifest of this format is told from others.

use memchr::memmem;

use crate::diagnostic::Fault;
use crate::syntax::xml::Element;

pub fn recognises(root: &Element) -> bool {
    let is_declared = root
        .bindings
        .iter()
        .any(|it| it.prefix == "android" || it.namespace.text.contains("schemas.android.com"));
    let has_package = root.name.namespace.is_empty() && root.attribute("", "package").is_some();
    is_declared || (root.name.local() == "manifest" && has_package)
}

pub fn compiled_form(bytes: &[u8]) -> Option<Fault> {
    let (what, tool) = match bytes {
        [3, 0, 8, 0, ..] => (
            "compiled binary Android XML",
            "apkanalyzer manifest print APK",
        ),
        // An `XmlNode` of aapt2's `Resources.proto`, whose element has the name `manifest`.
        [b'\n', ..]
            if memmem::find(&bytes[..bytes.len().min(256)], b"\x1a\x08manifest").is_some() =>
        {
            (
                "the compiled Android XML of an app bundle",
                "bundletool dump manifest",
            )
        }
        _ => return None,
    };
    let fault = Fault::new(format!("the file is {what}, not a manifest in text form"));
    Some(fault.help(format!(
        "check the source manifest, or convert this one to text with `{tool}`"
    )))
}

#[cfg(test)]
mod tests {
    use crate::{Options, check};

    #[test]
    fn a_compiled_manifest_is_told_its_cause_and_its_cure() {
        let forms: [(&[u8], _, _); 2] = [
            (b"\x03\0\x08\0\x10\x04", "binary Android XML", "apkanalyzer"),
            (b"\n\x90\x01\x1a\x08manifest", "app bundle", "bundletool"),
        ];
        for (bytes, cause, cure) in forms {
            let found = &check(bytes, &Options::new()).unwrap().diagnostics[0];
            assert!(found.message.contains(cause), "{found:?}");
            assert!(found.help.as_ref().unwrap().contains(cure), "{found:?}");
        }
    }
}
