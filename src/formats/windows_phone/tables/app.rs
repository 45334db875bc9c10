//! `<App>` and its tasks.

use super::{extensions, image, list, required, servers, single, tiles};
use crate::formats::windows_phone::checks::RequirementsPlace;
use crate::formats::windows_phone::platform::Platform;
use crate::formats::windows_phone::rules::*;
use crate::formats::windows_phone::values::{self, boolean, guid, keyword, name};
use crate::schema::value::{SIGNED, integer, one_of, text};
use crate::schema::xml::constraint::{is, present, reference, require, unique};
use crate::schema::xml::{AttributeDecl, ElementDecl, attribute, element};

const TASK_NAMES: &str = "Tasks/DefaultTask|ExtendedTask/@Name";

pub fn app(platform: &Platform) -> ElementDecl {
    let task_reference = |from| reference(from, TASK_NAMES, "task", &TASK_REFERENCE);
    let entry_point = |runtime, path, message| {
        require(present(path), message, &ENTRY_POINT)
            .when(is("@RuntimeType", runtime))
            .at("Tasks/DefaultTask")
    };
    single("App")
        .attributes(attributes(platform))
        .children(sections(platform))
        .in_order(&ELEMENT_ORDER)
        .constraint(RequirementsPlace)
        .constraint(
            require(
                present("@Publisher"),
                "{} asks for `ID_CAP_PUSH_NOTIFICATION`, but lacks the attribute `Publisher`",
                &PUSH_PUBLISHER,
            )
            .when(is(
                "Capabilities/Capability/@Name",
                &["ID_CAP_PUSH_NOTIFICATION"],
            )),
        )
        .constraint(entry_point(
            &["Silverlight"],
            "Tasks/DefaultTask/@NavigationPage",
            "`<DefaultTask>` lacks the `NavigationPage` at which a Silverlight app starts",
        ))
        .constraint(entry_point(
            &["Modern Native"],
            "Tasks/DefaultTask/@ImagePath",
            "`<DefaultTask>` lacks the `ImagePath` at which a native app starts",
        ))
        .constraint(task_reference("Tokens/PrimaryToken/@TaskName"))
        .constraint(task_reference(
            "Extensions/Extension|Protocol|FileTypeAssociation/@TaskID",
        ))
}

fn attributes(platform: &Platform) -> impl IntoIterator<Item = AttributeDecl> {
    let expected = |name, value| attribute(name, value).required(&EXPECTED_ATTRIBUTE);
    [
        required("ProductID", guid()),
        required("Title", values::title()),
        required("RuntimeType", values::runtime_type(platform)),
        required("Version", values::version()),
        expected("Genre", values::genre()),
        expected("Author", values::company()),
        expected(
            "Description",
            text().usually(&["Sample description", "Takes notes"]),
        ),
        attribute("Publisher", values::company()).usual(),
        expected("PublisherID", guid()).only(EIGHT),
        attribute("BitsPerPixel", values::bits_per_pixel()),
        attribute("HasSettings", boolean()),
        attribute(
            "HubType",
            integer(&SIGNED, &HUB_TYPE).trimmed().usually(&["1"]),
        ),
        attribute("IsBeta", boolean()),
        attribute("SingleInstanceHost", boolean()),
        attribute("SDOptOut", boolean()).only(EIGHT_ONE),
        attribute("BackUpOptOut", boolean()).only(EIGHT_ONE),
        attribute("NotificationService", keyword(&["WNS", "MPN"])).only(EIGHT_ONE),
    ]
}

fn sections(platform: &Platform) -> impl IntoIterator<Item = ElementDecl> {
    [
        image("IconPath").required(&EXPECTED_ELEMENT),
        list(
            "Capabilities",
            "Capability/@Name",
            values::capability(platform),
        )
        .required(&EXPECTED_ELEMENT),
        tasks(platform).required(&MISSING_ELEMENT),
        tiles::tokens().required(&EXPECTED_ELEMENT),
        extensions::extensions(),
        servers::activatable_classes().only(EIGHT),
        screen_resolutions().required(&MISSING_ELEMENT).only(EIGHT),
        list(
            "Requirements",
            "Requirement/@Name",
            values::requirement(platform),
        )
        .but_in(SEVEN, ElementDecl::anywhere),
        list(
            "FunctionalCapabilities",
            "FunctionalCapability/@Name",
            keyword(&["ID_FUNCCAP_EXTEND_MEM"]),
        )
        .with_previous()
        .only(EIGHT),
    ]
}

fn tasks(platform: &Platform) -> ElementDecl {
    let default_task = single("DefaultTask")
        .attributes([
            required("Name", values::default_task()),
            attribute("NavigationPage", values::page()).usual(),
        ])
        .attributes([
            attribute("ActivationPolicy", keyword(&["Resume", "Replace"])).only(EIGHT),
            attribute("ImagePath", values::binary()).only(EIGHT),
            attribute("ImageParams", text().usually(&[""])).only(EIGHT),
        ])
        .children([list(
            "BackgroundExecution",
            "ExecutionType/@Name",
            keyword(&["LocationTracking"]),
        )
        .only(EIGHT)]);
    let agent = element("BackgroundServiceAgent").attributes([
        required("Specifier", values::agent_specifier(platform)),
        required("Name", name().usually(&["NotesAgent", "PlaybackAgent"])),
        required("Source", name().usually(&["Notes.Agents", "Player.Agents"])),
        required("Type", values::class_name()),
    ]);
    single("Tasks")
        .children([
            default_task.required(&MISSING_ELEMENT),
            element("ExtendedTask")
                .attributes([
                    required("Name", name().usually(&["BackgroundTask"])),
                    attribute("NavigationPage", values::page()),
                ])
                .children([agent.required(&EXPECTED_ELEMENT)]),
        ])
        .in_order(&ELEMENT_ORDER)
        .constraint(unique("DefaultTask|ExtendedTask/@Name", &DUPLICATE_ENTRY))
}

fn screen_resolutions() -> ElementDecl {
    let names = &[
        "ID_RESOLUTION_WVGA",
        "ID_RESOLUTION_WXGA",
        "ID_RESOLUTION_HD720P",
    ];
    single("ScreenResolutions")
        .children([element("ScreenResolution")
            .attributes([required("Name", one_of(names, &SCREEN_RESOLUTION))])
            .required(&MISSING_ELEMENT)
            .usual()])
        .constraint(unique("ScreenResolution/@Name", &DUPLICATE_ENTRY))
}
