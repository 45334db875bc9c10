//! The `package/…` rules that hold for more than one format.

use crate::diagnostic::{EVERY_EDITION, Rule, rules};

/// The rules that any archive can break.
pub static OF_ARCHIVES: &[&Rule] = &[
    &TRUNCATED,
    &CORRUPT,
    &NO_MANIFEST,
    &TOO_MANY_ENTRIES,
    &TOO_LARGE,
];
/// The rules that only a zip archive can break.
pub static OF_ZIP: &[&Rule] = &[&CHECKSUM, &COMPRESSION, &ENCRYPTED];

rules! {
    /// A zip archive lists its entries at its end, and a gzip stream marks its end. An interrupted
    /// download or copy loses that part, and no installer reads such a package.
    TRUNCATED {
        id: "package/truncated",
        summary: "the archive is complete",
        source: "ZIP APPNOTE 6.3, section 4.3.6; RFC 1952, section 2.3",
        error: &[EVERY_EDITION],
    }

    /// The directory of a zip archive and the headers of a tar archive must be readable, and a
    /// manifest must inflate to the size that is listed for it. The entries of a zip archive that
    /// checking has no need of are not read.
    CORRUPT {
        id: "package/corrupt",
        summary: "the archive and its manifests can be read",
        source: "ZIP APPNOTE 6.3, section 4.3; RFC 1951; POSIX.1-2017, ustar Interchange Format",
        error: &[EVERY_EDITION],
    }

    /// A manifest whose CRC-32 differs from the one in the zip directory was damaged after it was
    /// packed. An APK is exempt, because a device does not compare the two.
    CHECKSUM {
        id: "package/checksum",
        summary: "a manifest has the checksum that is listed for it",
        source: "ZIP APPNOTE 6.3, section 4.4.7",
        error: &[EVERY_EDITION],
        not_binding: &[EVERY_EDITION],
    }

    /// Installers read entries that are stored or deflated. Some archivers choose bzip2, LZMA or
    /// Zstandard when they are asked for their best compression.
    COMPRESSION {
        id: "package/compression",
        summary: "a manifest is stored or deflated",
        source: "ZIP APPNOTE 6.3, section 4.4.5; Android, ZipAssetsProvider",
        error: &[EVERY_EDITION],
    }

    /// A manifest that is protected by a password cannot be read. Nor can a XAP that was downloaded
    /// from the Windows Phone Store, which encrypted the whole file with PlayReady.
    ENCRYPTED {
        id: "package/encrypted",
        summary: "the package is not encrypted",
        source: "ZIP APPNOTE 6.3, section 4.4.4",
        error: &[EVERY_EDITION],
        not_binding: &[EVERY_EDITION],
    }

    /// Each platform looks for its manifest at a fixed path. The usual mistakes are to pack the
    /// project's folder rather than its content, and to change the letter case of the name. A web
    /// widget has only a `config.xml`, which is another format.
    NO_MANIFEST {
        id: "package/no-manifest",
        summary: "the package has a manifest where its platform looks for one",
        source: "the installers of Android, Tizen and Qt Application Manager; MSDN hh184844",
        error: &[EVERY_EDITION],
    }

    /// A package may have 500,000 entries, those of the archives inside it included, and 10,000
    /// manifests. The largest real apps have about 200,000 entries.
    TOO_MANY_ENTRIES {
        id: "package/too-many-entries",
        summary: "a package has at most 500,000 entries",
        source: "a limit of appmanifest",
        error: &[EVERY_EDITION],
        not_binding: &[EVERY_EDITION],
    }

    /// A zip archive may have any size, since little of it is read. The content of a tar archive is
    /// limited to 8 GiB, and so are the APKs of a set together. Past 512 MiB, a gzip stream may grow
    /// at most a hundredfold. The manifests of a package may take 64 MiB together, and so may the
    /// names of its entries. The deflated resource tables of a set may take 512 MiB.
    TOO_LARGE {
        id: "package/too-large",
        summary: "a package inflates to at most 8 GiB",
        source: "a limit of appmanifest",
        error: &[EVERY_EDITION],
        not_binding: &[EVERY_EDITION],
    }

    /// The manifest names an executable or an image that is not in the package. The package may
    /// still install, but the app then does not start, or shows a blank icon. An absolute path is
    /// not judged, and neither is a manifest that has errors.
    ///
    /// In an APK, these are the files of the application's icon, and `classes.dex` once the APK is
    /// signed. A device installs no APK that lacks its code, but system apps may come without it.
    MISSING_FILE {
        id: "package/missing-file",
        summary: "the files that the manifest names are in the package",
        source: "Android, assertCodePolicy; Tizen, tpk-backend; MSDN hh184844; Qt Application Manager, packagingjob.cpp",
        warning: &[EVERY_EDITION],
    }

    /// Qt's installer shows the package's icon before it installs, and refuses a package without
    /// that file or with one of more than 256 KiB. Tizen's copies the first icon of a native
    /// application if its name has a folder, and fails if there is nothing to copy.
    REQUIRED_ICON {
        id: "package/required-icon",
        summary: "the icon that the installer needs is in the package",
        source: "Qt Application Manager, installationtask.cpp; Tizen, step_tpk_patch_icons.cc",
        error: &[EVERY_EDITION],
    }

    /// The references of a compiled manifest get their names and values from `resources.arsc`, or
    /// from `resources.pb` in a bundle. If that is damaged, or takes more than 96 MiB, they stay
    /// numbers, and a label or a version that is a reference is unknown. A device refuses an APK
    /// for some such damage and reads past other, so this is no error.
    RESOURCE_TABLE {
        id: "package/resource-table",
        summary: "the resource table can be read",
        source: "Android, LoadedArsc.cpp",
        warning: &[EVERY_EDITION],
    }
}
