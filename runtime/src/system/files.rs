//! Who owns a file, who may use it, and whether two names are one file.

use std::fs::{self, DirBuilder, File, Metadata, Permissions};
use std::io;
use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt, fchown};
use std::path::Path;

/// What a new file allows, before the user's umask takes its part away.
#[derive(Clone, Copy)]
pub enum Access {
    Private,
    Ordinary,
    Executable,
}

impl Access {
    pub fn permissions(self) -> Permissions {
        Permissions::from_mode(match self {
            Self::Private => 0o600,
            Self::Ordinary => 0o666,
            Self::Executable => 0o777,
        })
    }
}

/// Whether nobody but the file's owner may use it.
pub fn is_private(file: &Metadata) -> bool {
    file.mode() & 0o077 == 0
}

/// Makes the folders of `path` that are missing, for this user alone.
pub fn create_private_folders(path: &Path) -> io::Result<()> {
    DirBuilder::new().recursive(true).mode(0o700).create(path)
}

/// Gives `file` the owner, the group and the permissions of `model`, as far as that is possible.
pub fn copy_access(model: &Metadata, file: &File) {
    // Only an administrator may give a file away, and only a member may give it to a group.
    let _ = fchown(file, Some(model.uid()), Some(model.gid())).or_else(|_| fchown(file, None, Some(model.gid())));
    // The file system of a memory stick may have no permissions to set.
    let _ = file.set_permissions(model.permissions());
}

/// Whether both paths lead to one plain file, through whatever links.
pub fn is_same_file(first: &Path, second: &Path) -> bool {
    let identity = |path| fs::metadata(path).ok().filter(Metadata::is_file).map(|file| (file.dev(), file.ino()));
    identity(first).is_some_and(|first| Some(first) == identity(second))
}
