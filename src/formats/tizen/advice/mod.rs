//! The `advice/` checks, for what is a mistake only in some apps.

pub mod rules;

use super::platform::privilege_level;
use crate::diagnostic::{Findings, Message, quoted};
use crate::schema::xml::View;
use rules::*;

pub fn check(manifest: View, findings: &mut Findings) {
    for privilege in manifest
        .children("privileges")
        .flat_map(|it| it.children("privilege"))
    {
        if let Some(name) = privilege.text()
            && let Some(level) = privilege_level(name.trim_ascii())
        {
            findings.report(&PRIVILEGE_LEVEL, privilege.text_span(), || {
                let name = quoted(name.trim_ascii());
                Message::new(format!("{name} needs a {level} certificate"))
                    .help("with a lower one, the device refuses the package")
            });
        }
    }
    for service in manifest.children("service-application") {
        let mut flags = ["on-boot", "auto-restart"].into_iter();
        if let Some(flag) = flags.find(|&flag| service.value(flag) == Some("true"))
            && let Some(attribute) = service.attribute(flag)
        {
            findings.report(&AUTOSTART_CERTIFICATE, attribute.value.span, || {
                format!("`{flag}` counts only with a partner or platform certificate")
            });
        }
    }
}
