//! The primary tile and its templates.

use super::{image, required, single};
use crate::formats::windows_phone::checks::OneTemplate;
use crate::formats::windows_phone::rules::*;
use crate::formats::windows_phone::values;
use crate::schema::xml::ElementDecl;

/// The templates of Windows Phone 8.
pub const TEMPLATES: [&str; 3] = ["TemplateFlip", "TemplateIconic", "TemplateCycle"];

pub fn tokens() -> ElementDecl {
    let primary = single("PrimaryToken")
        .attributes([
            required(
                "TokenID",
                values::name().usually(&["NotesToken", "WeatherToken", "PhoneApp1Token"]),
            ),
            required("TaskName", values::default_task()),
        ])
        .children([flip().usual(), iconic(), cycle()].map(|decl| decl.only(EIGHT)))
        .children([type5()
            .discouraged("is the template of 7.1; use `<TemplateFlip>`", &OBSOLETE)
            .but_in(SEVEN, |decl| decl.required(&EXPECTED_ELEMENT))])
        .constraint(OneTemplate);
    single("Tokens").children([primary.required(&EXPECTED_ELEMENT)])
}

fn type5() -> ElementDecl {
    template("TemplateType5").children([
        image("BackgroundImageURI").usual(),
        count(),
        label("Title").usual(),
    ])
}

fn flip() -> ElementDecl {
    template("TemplateFlip").children([
        image("SmallImageURI").usual(),
        count(),
        image("BackgroundImageURI").usual(),
        label("Title").usual(),
        label("BackContent"),
        image("BackBackgroundImageURI"),
        label("BackTitle"),
        image("LargeBackgroundImageURI"),
        label("LargeBackContent"),
        image("LargeBackBackgroundImageURI"),
        image("DeviceLockImageURI"),
        has_large(),
    ])
}

fn iconic() -> ElementDecl {
    template("TemplateIconic").children([
        image("SmallImageURI").usual(),
        count(),
        image("IconImageURI").usual(),
        label("Title").usual(),
        label("Message"),
        single("BackgroundColor").text(values::tile_text().usually(&["#FF1BA1E2"])),
        has_large(),
        label("LargeContent1"),
        label("LargeContent2"),
        label("LargeContent3"),
        image("DeviceLockImageURI"),
    ])
}

fn cycle() -> ElementDecl {
    template("TemplateCycle").children([
        image("SmallImageURI").usual(),
        label("Title").usual(),
        image("Photo01ImageURI").usual(),
        image("Photo02ImageURI"),
        image("Photo03ImageURI"),
        image("Photo04ImageURI"),
        image("Photo05ImageURI"),
        image("Photo06ImageURI"),
        image("Photo07ImageURI"),
        image("Photo08ImageURI"),
        image("Photo09ImageURI"),
        count(),
        has_large(),
        image("DeviceLockImageURI"),
    ])
}

fn template(name: &'static str) -> ElementDecl {
    single(name).in_order(&ELEMENT_ORDER)
}

fn label(name: &'static str) -> ElementDecl {
    single(name).text(values::tile_text())
}

fn count() -> ElementDecl {
    single("Count").text(values::tile_count()).usual()
}

fn has_large() -> ElementDecl {
    single("HasLarge").text(values::has_large())
}
