//! Replaces a file all at once or not at all.

use std::fs::{self, File, Permissions};
use std::io::{self, BufWriter};
use std::path::{Path, PathBuf};

/// No system follows a longer chain of symbolic links.
const MOST_LINKS: usize = 64;
const BUFFER_BYTES: usize = 1 << 16;

/// Fills a temporary file beside `path`, and renames it only when it is complete and on disk. On an error or an
/// interruption the temporary file is removed, and the old file is untouched.
pub(crate) fn write_atomically<E: From<io::Error>>(
    path: &Path,
    fill: impl FnOnce(&mut BufWriter<&File>) -> Result<(), E>,
) -> Result<(), E> {
    let old_permissions = permissions_to_keep(path)?;
    // A link stays a link: its target is written.
    let path = follow_links(path)?;
    let temporary = tempfile::Builder::new()
        .prefix(".qsh-")
        .make_in(folder_of(&path), |name| File::create_new(name))?;
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, temporary.as_file());
    fill(&mut out)?;
    let file = out.into_inner().map_err(io::IntoInnerError::into_error)?;
    if let Some(permissions) = old_permissions {
        file.set_permissions(permissions)?;
    }
    file.sync_all()?;
    temporary.persist(&path).map_err(|failure| failure.error)?;
    Ok(())
}

/// The permissions of the file that is to be replaced, if there is one. Renaming would replace even a read-only file
/// or a device, so those are refused here.
fn permissions_to_keep(path: &Path) -> io::Result<Option<Permissions>> {
    let old = match fs::metadata(path) {
        Ok(old) => old,
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
        Err(error) => return Err(error),
    };
    if !old.is_file() || old.permissions().readonly() {
        return Err(io::Error::other("it is read-only or not an ordinary file"));
    }
    Ok(Some(old.permissions()))
}

/// The folder that holds a file, which for a bare name is the current one.
fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    }
}

/// The end of a chain of symbolic links. Unlike `fs::canonicalize`, this does not need a file to be there yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_path_buf();
    for _ in 0..MOST_LINKS {
        if !path.is_symlink() {
            return Ok(path);
        }
        let target = fs::read_link(&path)?;
        // A relative target starts from the link's own folder.
        path.pop();
        path.push(target);
    }
    Err(io::Error::other("too many levels of symbolic links"))
}
