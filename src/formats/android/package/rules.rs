//! The `package/…` rules of Android. They hold for APKs, which a device reads in place.

use crate::diagnostic::{EVERY_EDITION, rules};

rules! {
    /// An APK starts with the header of an entry, and ends with the zip end record and its comment.
    /// Other zip readers allow bytes before and after them, but a device does not.
    EXTRA_BYTES {
        id: "package/extra-bytes",
        summary: "an APK has no bytes before or after its archive",
        source: "Android, libziparchive, ParseZipArchive and FindCentralDirectoryInfo",
        error: &[EVERY_EDITION],
    }

    /// A device refuses an APK in which any two entries have the same name, since its signature
    /// might cover one and its installer read the other.
    DUPLICATE_ENTRY {
        id: "package/duplicate-entry",
        summary: "no two entries of an APK have the same name",
        source: "Android, libziparchive, ParseZipArchive",
        error: &[EVERY_EDITION],
    }

    /// A device refuses an APK if the name of any entry has a zero byte or is not shaped like
    /// UTF-8. Some Windows archivers write names in the system's code page.
    ENTRY_NAME {
        id: "package/entry-name",
        summary: "the names in an APK are UTF-8",
        source: "Android, libziparchive, IsValidEntryName",
        error: &[EVERY_EDITION],
    }

    /// A zip archive describes an entry twice: before its content, and in the directory. A device
    /// compares the names and, unless a data descriptor follows, the sizes and the CRC-32. This is
    /// checked for the manifest and the resource table.
    LOCAL_HEADER {
        id: "package/local-header",
        summary: "the local headers of an APK agree with its directory",
        source: "Android, libziparchive, FindEntry",
        error: &[EVERY_EDITION],
    }

    /// An app that targets API 30 or later installs only if `resources.arsc` is stored without
    /// compression, at a multiple of 4 bytes. Packing an APK again with a plain archiver breaks
    /// this. Store the table, and run `zipalign 4` before signing.
    TABLE_STORAGE {
        id: "package/table-storage",
        summary: "from API 30, `resources.arsc` is stored and aligned",
        source: "Android, ParsingPackageUtils.parseBaseApk",
        error: &[EVERY_EDITION],
    }
}
