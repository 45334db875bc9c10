use crate::{Example, Frame};

const SAMPLE: &str = r#"<Deployment xmlns="http://schemas.microsoft.com/windowsphone/2012/deployment" AppPlatformVersion="8.0">
  <DefaultLanguage xmlns="" code="en-US"/>
  <App xmlns="" ProductID="{6b1f0c52-3d7e-4a19-9c44-e2a8d05b7f31}" Title="Notes" RuntimeType="Silverlight"
       Version="1.2.0.0" Genre="apps.games" Author="Example" Description="Keeps notes" Publisher="Example"
       PublisherID="{0d2c7a41-95be-4f63-8a10-37c6e4b9f502}">
    <IconPath IsRelative="true" IsResource="false">Icon.png</IconPath>
    <Capabilities><Capability Name="ID_CAP_NETWORKING"/></Capabilities>
    <Tasks><DefaultTask Name="_default" NavigationPage="MainPage.xaml"/></Tasks>
    <Tokens>
      <PrimaryToken TokenID="NotesToken" TaskName="_default">
        <TemplateFlip><Count>0</Count><Title>Notes</Title></TemplateFlip>
      </PrimaryToken>
    </Tokens>
    <Extensions>
      <Protocol Name="notes" NavUriFragment="encodedLaunchUri=%s" TaskID="_default"/>
      <FileTypeAssociation Name="Notes" TaskID="_default" NavUriFragment="fileToken=%s">
        <SupportedFileTypes><FileType>.note</FileType></SupportedFileTypes>
      </FileTypeAssociation>
    </Extensions>
    <ScreenResolutions><ScreenResolution Name="ID_RESOLUTION_WVGA"/></ScreenResolutions>
    <Requirements><Requirement Name="ID_REQ_NFC"/></Requirements>
  </App>
</Deployment>
"#;

const FILE: Frame = Frame {
    format: "windows-phone",
    edition: "8.0",
    text: SAMPLE,
};

#[rustfmt::skip]
pub const EXAMPLES: &[Example] = &[
    ("windows-phone/root-element", FILE, "<⟦deployment→Deployment⟧ "),
    ("windows-phone/namespace", FILE, "⟦https→http⟧://schemas"),
    ("windows-phone/unknown-element", FILE, "<⟦capability→Capability⟧ "),
    ("windows-phone/missing-element", FILE, "<⟦defaultTask→DefaultTask⟧ "),
    ("windows-phone/unknown-attribute", FILE, "⟦isRelative→IsRelative⟧"),
    ("windows-phone/missing-attribute", FILE, "⟦ProductId→ProductID⟧"),
    ("windows-phone/unexpected-text", FILE, "⟦\u{a0}→ ⟧<Tasks>"),
    ("windows-phone/boolean", FILE, "\"⟦True→true⟧\""),
    ("windows-phone/guid", FILE, "7f31}⟦ →⟧"),
    ("windows-phone/guid-braces", FILE, "⟦→{⟧6b1f0c52-3d7e-4a19-9c44-e2a8d05b7f31⟦→}⟧"),
    ("windows-phone/short-version", FILE, "1.2⟦→.0.0⟧"),
    ("windows-phone/runtime-type", FILE, "⟦SilverLight→Silverlight⟧"),
    ("windows-phone/genre-singular", FILE, "apps.game⟦→s⟧"),
    ("windows-phone/capability", FILE, "⟦id_cap_networking→ID_CAP_NETWORKING⟧"),
    ("windows-phone/requirement", FILE, "ID_REQ_⟦Nfc→NFC⟧"),
    ("windows-phone/language-code", FILE, "en⟦_→-⟧US"),
    ("windows-phone/screen-resolution", FILE, "ID_RESOLUTION_⟦wvga→WVGA⟧"),
    ("windows-phone/protocol-name", FILE, "Name=\"⟦Notes://→notes⟧\""),
    ("windows-phone/file-type", FILE, ">⟦→.⟧note<"),
];

#[test]
fn a_placeholder_keeps_its_spelling() {
    let text = SAMPLE
        .replace(".note<", "@EXTENSION@<")
        .replace("en-US", "__LANGUAGE_TAG__");
    let fixed = appmanifest::fix(text.as_bytes(), &FILE.options()).unwrap();
    assert_eq!(fixed.bytes, text.as_bytes());
    assert_eq!(fixed.report.diagnostics.len(), 2);
}
