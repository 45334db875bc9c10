//! The `package/…` rules of Qt Application Manager.

use crate::diagnostic::{EVERY_EDITION, rules};

rules! {
    /// `--PACKAGE-HEADER--` holds two YAML documents. The first has `formatType: am-package-header`
    /// and `formatVersion` 1 or 2. The second has a `diskSpaceUsed` above 0, and the id of the
    /// manifest: as `applicationId` in version 1, and as `packageId` in version 2. Release 5.11
    /// reads only version 1.
    HEADER {
        id: "package/header",
        summary: "a Qt package has a header with the manifest's id",
        source: "Qt Application Manager, packageextractor.cpp and installationtask.cpp",
        error: &[EVERY_EDITION],
        not_binding: &["5.11"],
    }

    /// The header comes first, then `info.yaml`, then the icon, then all other entries, each after
    /// its folder, and last one or more footers. The packages of release 5.11 have `info.yaml` and
    /// `icon.png` in either order.
    ORDER {
        id: "package/order",
        summary: "the entries of a Qt package are in order",
        source: "Qt Application Manager, packageextractor.cpp and installationtask.cpp",
        error: &[EVERY_EDITION],
    }

    /// The footer has a SHA-256 `digest` of the content, size and path of every entry, and of the
    /// header's `extraSigned`. A package that was changed after `appman-packager` made it is refused.
    /// Signatures are not verified. Nor is the digest, if `extraSigned` has a value that is no text.
    DIGEST {
        id: "package/digest",
        summary: "the footer of a Qt package has the digest of its content",
        source: "Qt Application Manager, packageextractor.cpp and packageutilities.cpp",
        error: &[EVERY_EDITION],
    }

    /// Qt extracts only files and folders, and each folder only once. A path may not lead out of
    /// the package, and only the header and the footers may start with `--`.
    FORBIDDEN_ENTRY {
        id: "package/forbidden-entry",
        summary: "a Qt package has only plain files and folders",
        source: "Qt Application Manager, packageextractor.cpp",
        error: &[EVERY_EDITION],
    }
}
