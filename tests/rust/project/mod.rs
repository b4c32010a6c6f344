//! The repository itself: its docs and its structure.

mod docs;
mod manual;
mod messages;
mod structure;

use std::path::{Path, PathBuf};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn read(path: impl AsRef<Path>) -> String {
    std::fs::read_to_string(Path::new(ROOT).join(path)).unwrap()
}

/// What lies directly in a folder, as paths from the repository's root.
fn entries(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(Path::new(ROOT).join(&folder)).unwrap();
    entries.map(|entry| folder.as_ref().join(entry.unwrap().file_name())).collect()
}

fn rust_files(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let below = |path: PathBuf| match path.extension() {
        Some(extension) if extension == "rs" => vec![path],
        None if Path::new(ROOT).join(&path).is_dir() => rust_files(path),
        _ => Vec::new(),
    };
    entries(folder).into_iter().flat_map(below).collect()
}
