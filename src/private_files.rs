//! Files and folders that only their owner can read.

use std::{
    fs::{DirBuilder, File, OpenOptions},
    io,
    io::Write,
    path::{Path, PathBuf},
};

use tempfile::{NamedTempFile, TempDir};

/// A new file that gets its name only once it is whole. Dropped before that, it leaves nothing.
pub struct Draft {
    pub file: NamedTempFile,
    /// It also takes the journal that SQLite writes beside a file.
    folder: TempDir,
    name: PathBuf,
}

impl Draft {
    /// Fails if the file exists.
    pub fn of(name: &Path) -> io::Result<Self> {
        if name.symlink_metadata().is_ok() {
            return Err(io::Error::new(io::ErrorKind::AlreadyExists, "it exists already"));
        }
        let name = std::path::absolute(name)?;
        let beside = name.parent().ok_or(io::ErrorKind::InvalidInput)?;
        // The library's message would name the draft.
        let folder =
            TempDir::with_prefix_in(".unfinished-", beside).map_err(|error| error.kind())?;
        Ok(Self { file: NamedTempFile::new_in(&folder)?, folder, name })
    }

    pub fn finish(self) -> io::Result<()> {
        self.file.as_file().sync_all()?;
        self.file.persist_noclobber(&self.name)?;
        self.folder.close()?;
        self.name.parent().map_or(Ok(()), |beside| File::open(beside)?.sync_all())
    }
}

/// Fails if the file exists.
pub fn write_new(path: &Path, text: &str) -> io::Result<()> {
    let mut draft = Draft::of(path)?;
    draft.file.write_all(text.as_bytes())?;
    draft.finish()
}

pub fn create_folder(path: &Path) -> io::Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path)
}

/// Fails if the file exists.
pub fn create_new(path: &Path) -> io::Result<File> {
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create_new(true).open(path)
}
