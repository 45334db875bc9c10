//! The facts of an ALP manifest.

use crate::facts::{Fact, Facts};
use crate::schema::xml::View;

pub fn facts(manifest: View) -> Facts {
    let root = manifest.element;
    let key = |property, key| {
        let key = manifest.children(property).find_map(|it| it.child(key))?;
        Some(Fact::from(&*key.element.text()))
    };
    Facts {
        id: root.value("name").map(Fact::from),
        version_name: key("about", "version"),
        version_code: root
            .value("version")
            .and_then(|it| it.parse().ok())
            .map(Fact::Number),
        label: key("application", "name"),
        ..Facts::default()
    }
}
