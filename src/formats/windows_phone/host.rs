//! The manifest that carries the syntax cases.

use crate::schema::{Host, Label};

const APP: &str = concat!(
    r#"<App xmlns="" ProductID="{3f2a9c1e-7b4d-4e8a-9c06-5d1b2a7e8f90}" RuntimeType="Silverlight" "#,
    r#"Version="1.0.0.0" Genre="apps.normal" Author="Example" Description="Memos" Publisher="Example""#,
);
const SECTIONS: &str = concat!(
    r#"<IconPath>Icon.png</IconPath><Capabilities/>"#,
    r#"<Tasks><DefaultTask Name="_default" NavigationPage="MainPage.xaml"/></Tasks>"#,
    r#"<Tokens><PrimaryToken TokenID="Token" TaskName="_default">"#,
);

pub fn host(edition: &str) -> Host {
    let (start, tile, last_section) = if edition == "7.1" {
        (APP.to_owned(), "TemplateType5", "")
    } else {
        let language = r#"<DefaultLanguage xmlns="" code="en-US"/>"#;
        (
            format!(r#"{language}{APP} PublisherID="{{8d0c5b72-1e39-4f6a-b2c4-90a7e3d5f618}}""#),
            "TemplateFlip",
            r#"<ScreenResolutions><ScreenResolution Name="ID_RESOLUTION_WVGA"/></ScreenResolutions>"#,
        )
    };
    let end = format!("</{tile}></PrimaryToken></Tokens>{last_section}</App>");
    let in_tile =
        |inner: &str| format!("{start} Title=\"Notes\">{SECTIONS}<{tile}>\n    {inner}\n  {end}");
    Host {
        root: "Deployment",
        root_attributes: match edition {
            "7.1" => {
                r#"xmlns="http://schemas.microsoft.com/windowsphone/2009/deployment" AppPlatformVersion="7.1""#
            }
            "8.0" => {
                r#"xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0""#
            }
            _ => {
                r#"xmlns="http://schemas.microsoft.com/windowsphone/2014/deployment" AppPlatformVersion="8.1""#
            }
        },
        label: Label::Attribute,
        text: in_tile("<Title>{}</Title>"),
        value: format!("{start}\n    {{}}>\n  {SECTIONS}<{tile}>{end}"),
        attribute: ("App", "Title"),
        markup: in_tile("{}"),
        takes_any_markup: false,
    }
}
