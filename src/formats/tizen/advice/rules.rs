//! Tizen's `advice/…` rules.

use crate::diagnostic::rules;
use crate::formats::tizen::rules::{CURRENT, EVERY};

rules! {
    /// A privilege is public, for partners or for the platform. A device refuses a package whose
    /// distributor certificate is of a lower level than one of its privileges, and a television
    /// calls that a signature error. The default certificate is a public one.
    PRIVILEGE_LEVEL {
        id: "advice/privilege-level",
        summary: "a privilege needs no partner or platform certificate",
        source: "Tizen guide, Security and API Privileges; Samsung Product API references",
        warning: EVERY,
    }

    /// A device honours `on-boot` and `auto-restart` only in a package that is signed with a
    /// partner or platform certificate. In edition `5.5`, `tizen/service-autostart` reports them.
    AUTOSTART_CERTIFICATE {
        id: "advice/autostart-certificate",
        summary: "a service does not rely on starting by itself, which needs a partner certificate",
        source: "Tizen guide, Service Applications",
        warning: CURRENT,
    }
}
