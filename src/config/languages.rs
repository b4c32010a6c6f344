//! The operator's folder of messages, and the language for those who name none of ours.

use std::path::{Path, PathBuf};

use super::{reader::Reader, text_file};
use crate::language::Languages;

const MAX_FILES: usize = 100;
const MAX_FILE_BYTES: u64 = 512 * 1024;
const MAX_MISTAKES_SHOWN: usize = 20;

pub fn read(env: &Reader) -> Languages {
    let mut languages =
        env.optional("ANTEROOM_LANGUAGES_DIR", folder).unwrap_or_else(Languages::built_in);
    let default = env.optional("ANTEROOM_DEFAULT_LANGUAGE", |tag| {
        let tags: Vec<_> = languages.iter().map(|language| language.tag.as_str()).collect();
        languages.get(tag).cloned().ok_or_else(|| format!("expected one of {}", tags.join(", ")))
    });
    languages.default = default.unwrap_or(languages.default);
    languages
}

fn folder(path: &str) -> Result<Languages, String> {
    let (mut files, mut mistakes) = (Vec::<(String, String)>::new(), Vec::new());
    for file in visible_files(path, MAX_FILES)? {
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        match messages(&file) {
            Ok((tag, _)) if files.iter().any(|(other, _)| *other == tag) => {
                mistakes.push(format!("{name}: another file is for {tag} too"));
            }
            Ok((tag, text)) => {
                mistakes.extend(Languages::mistakes_in(&tag, &text).into_iter().map(|mistake| {
                    let line = text_file::line_at(&text, mistake.at);
                    format!("{name}, line {line}: {}", mistake.what)
                }));
                files.push((tag, text));
            }
            Err(problem) => mistakes.push(format!("{name}: {problem}")),
        }
    }
    if let more @ 1.. = mistakes.len().saturating_sub(MAX_MISTAKES_SHOWN) {
        mistakes.truncate(MAX_MISTAKES_SHOWN);
        mistakes.push(format!("and {more} more"));
    }
    if mistakes.is_empty() { Ok(Languages::with(files)) } else { Err(mistakes.join("\n    ")) }
}

/// Editors, file managers and mounted volumes leave hidden entries of their own.
pub(super) fn visible_files(folder: &str, most: usize) -> Result<Vec<PathBuf>, String> {
    let entries =
        std::fs::read_dir(folder).map_err(|error| format!("cannot read {folder}: {error}"))?;
    let is_hidden = |name: &str| name.starts_with('.') || name.ends_with('~');
    let visible =
        entries.flatten().filter(|entry| !is_hidden(&entry.file_name().to_string_lossy()));
    let mut files: Vec<_> = visible.map(|entry| entry.path()).take(most + 1).collect();
    files.sort();
    if files.len() > most { Err(format!("it may hold at most {most} files")) } else { Ok(files) }
}

/// The tag and the text.
fn messages(file: &Path) -> Result<(String, String), String> {
    let is_fluent = file.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("ftl"));
    let tag = file.file_stem().and_then(|stem| Languages::parse_tag(stem.to_str()?));
    let tag = tag
        .filter(|_| is_fluent)
        .ok_or("expected a file named for its language, like it.ftl or de-CH.ftl")?;
    if file.metadata().is_ok_and(|metadata| metadata.len() > MAX_FILE_BYTES) {
        return Err("a file must be at most 512 KiB".to_owned());
    }
    Ok((tag, text_file::read_lines(file)?))
}
