//! Writes a file so that it appears whole or not at all.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Seek, Write};
use std::path::{Path, PathBuf};

use tempfile::{Builder, NamedTempFile};

/// Like [`fs::write`], but after a full disk or a kill the file has its earlier content. An
/// existing file keeps its permissions, and a symbolic link stays one.
pub fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let earlier = match fs::metadata(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
        // A device or a pipe must not be replaced.
        Ok(earlier) if !earlier.is_file() => return fs::write(path, bytes),
        Ok(earlier) => Some(earlier),
    };
    let target = follow_links(path);
    let mut temporary = temporary_beside(&target)?;
    let file = temporary.as_file_mut();
    if let Some(earlier) = &earlier {
        // A rename alone would replace a read-only file.
        File::options().write(true).open(&target)?;
        copy_access(earlier, file)?;
    }
    file.write_all(bytes)?;
    if earlier.is_some() {
        // The new content must be on the disk before the earlier one is replaced.
        file.sync_all()?;
    }
    temporary.persist(target)?;
    Ok(())
}

/// Like [`write`], for a user's own file that holds `earlier`. A read-only one is refused, even to
/// root, and hard links stay.
pub fn replace(path: &Path, earlier: &[u8], bytes: &[u8]) -> io::Result<()> {
    let metadata = fs::metadata(path)?;
    if metadata.permissions().readonly() {
        return Err(io::Error::new(
            ErrorKind::PermissionDenied,
            "the file is read-only",
        ));
    }
    if hard_links(path)? <= 1 {
        return write(path, bytes);
    }

    // A rename would break the hard links, so write in place, with a copy to fall back on.
    let mut file = File::options().write(true).open(path)?;
    let mut copy = temporary_beside(&follow_links(path))?;
    copy_access(&metadata, copy.as_file())?;
    overwrite(copy.as_file_mut(), earlier)?;
    let Err(error) = overwrite(&mut file, bytes) else {
        return Ok(());
    };
    if overwrite(&mut file, earlier).is_ok() {
        return Err(error);
    }
    let (_, kept) = copy.keep()?;
    let message = format!("{error}; its earlier content is in {}", kept.display());
    Err(io::Error::new(error.kind(), message))
}

#[cfg(unix)]
fn hard_links(path: &Path) -> io::Result<u64> {
    Ok(std::os::unix::fs::MetadataExt::nlink(&fs::metadata(path)?))
}

#[cfg(windows)]
fn hard_links(path: &Path) -> io::Result<u64> {
    Ok(winapi_util::file::information(File::open(path)?)?.number_of_links())
}

#[cfg(not(any(unix, windows)))]
fn hard_links(_: &Path) -> io::Result<u64> {
    Ok(1)
}

fn overwrite(file: &mut File, bytes: &[u8]) -> io::Result<()> {
    file.rewind()?;
    file.write_all(bytes)?;
    file.set_len(bytes.len() as u64)?;
    file.sync_all()
}

/// Unlike [`fs::canonicalize`], this follows a link to a file that does not exist yet.
fn follow_links(path: &Path) -> PathBuf {
    const MAX_LINKS: usize = 40;
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        let Ok(target) = fs::read_link(&path) else {
            break;
        };
        path.pop();
        path.push(target);
    }
    path
}

/// Its name is hidden and random, so one left behind by a killed process does no harm.
fn temporary_beside(path: &Path) -> io::Result<NamedTempFile> {
    let folder = path.parent().unwrap_or(path);
    // `tempfile`'s default mode would make a new file unreadable to other users.
    Builder::new()
        .prefix(".appmanifest-")
        .suffix(".tmp")
        .make_in(folder, |path| File::create_new(path))
}

fn copy_access(earlier: &Metadata, file: &File) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only root can set the owner. For anyone else this fails, and the file becomes theirs.
        let _ = fchown(file, Some(earlier.uid()), Some(earlier.gid()));
    }
    file.set_permissions(earlier.permissions())
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::fs::{PermissionsExt, symlink};

    use tempfile::TempDir;

    use super::*;

    fn mode(path: &Path) -> u32 {
        fs::metadata(path).unwrap().permissions().mode() & 0o777
    }

    #[test]
    fn a_new_file_has_the_usual_mode_and_an_old_one_keeps_its_own() {
        let folder = TempDir::new().unwrap();
        let [usual, path] = ["usual", "file"].map(|name| folder.path().join(name));
        fs::write(&usual, "").unwrap();
        write(&path, b"first").unwrap();
        assert_eq!(mode(&path), mode(&usual));

        fs::set_permissions(&path, PermissionsExt::from_mode(0o750)).unwrap();
        write(&path, b"new").unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"new");
        assert_eq!(mode(&path), 0o750);
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
    }

    #[test]
    fn links_are_followed_whether_or_not_the_file_exists() {
        let folder = TempDir::new().unwrap();
        let [outer, inner, file] = ["outer", "inner", "file"].map(|it| folder.path().join(it));
        symlink(&inner, &outer).unwrap();
        symlink("file", &inner).unwrap();
        for content in [b"one", b"two"] {
            write(&outer, content).unwrap();
            assert_eq!(fs::read(&file).unwrap(), content);
            assert!(outer.is_symlink() && inner.is_symlink());
        }
    }
}
