//! The files of one import: whose they are, and their records one after another.

mod side_tables;

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use serde_json::Value;

use self::side_tables::SideTables;
use super::{
    Field, Options, Record, Unreadable, cells,
    cells::Cells,
    mapping::Mapping,
    systems,
    systems::{PLAIN, Sign, System, organization_rows::Kind},
    text::{OnRead, RawRow, TextFile},
};
use std::{cell::RefCell, collections::BTreeSet};

/// Keycloak writes one for every 50 users.
const MAX_FILES: usize = 50_000;
const ROWS_TO_RECOGNISE_BY: usize = 100;

/// Where a row starts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Place {
    file: u16,
    pub line: u32,
}

pub struct Source<'a> {
    pub(super) options: &'a Options,
    pub(super) mapping: Mapping<'a>,
    pub(super) side_tables: SideTables,
    files: Vec<(PathBuf, TextFile)>,
    /// Those in which a pass has met a row about organizations.
    files_with_organizations: RefCell<BTreeSet<u16>>,
}

pub(super) type Records<'a> = Box<dyn Iterator<Item = Result<(Place, RawRow), Unreadable>> + 'a>;

impl<'a> Source<'a> {
    pub fn open(paths: &[PathBuf], options: &'a Options) -> Result<Self, Unreadable> {
        if paths.len() > MAX_FILES {
            return Err(Unreadable(format!("an import takes at most {MAX_FILES} files")));
        }
        let mapping = Mapping { named: &options.named, system: options.system.unwrap_or(&PLAIN) };
        let mut source = Self {
            options,
            mapping,
            side_tables: SideTables::default(),
            files: Vec::new(),
            files_with_organizations: RefCell::default(),
        };
        for path in paths {
            let file = TextFile::inspect(path, options.encoding);
            source
                .files
                .push((path.clone(), file.map_err(|error| within(path, paths.len(), error))?));
        }
        if options.system.is_none() {
            source.mapping.system = source.recognise()?;
        }
        source.side_tables = SideTables::read(&source)?;
        Ok(source)
    }

    pub fn system(&self) -> &'static System {
        self.mapping.system
    }

    /// The file of a place, if there are several.
    pub fn file_of(&self, place: Place) -> Option<&Path> {
        (self.files.len() > 1).then(|| self.files[usize::from(place.file)].0.as_path())
    }

    pub fn describe(&self, place: Place) -> String {
        let file = self.file_of(place).map(|path| format!("{}, ", path.display()));
        format!("{}line {}", file.unwrap_or_default(), place.line)
    }

    pub(super) fn stop_at(&self, place: Place, cause: &str) -> Unreadable {
        Unreadable(format!("{}: {cause}", self.describe(place)))
    }

    /// As a failed export leaves them.
    pub(super) fn files_without_rows(&self) -> impl Iterator<Item = &Path> {
        let is_empty = |file: &usize| self.all_records_of(*file, Arc::new(|_| {})).next().is_none();
        (0..self.files.len()).filter(is_empty).map(|file| self.files[file].0.as_path())
    }

    pub(super) fn file_count(&self) -> usize {
        self.files.len()
    }

    /// The columns of a file as a row of blanks, or None for JSON.
    pub(super) fn header_of(&self, file: usize) -> Result<Option<Record>, Unreadable> {
        let names = self.files[file].1.header(&self.mapping)?;
        Ok(names.map(|names| names.into_iter().map(|name| (name, Value::Null)).collect()))
    }

    fn recognise(&self) -> Result<&'static System, Unreadable> {
        let mut signs = Vec::new();
        for (at, (path, _)) in self.files.iter().enumerate() {
            let (mut best, mut users) = ((Sign::None, &PLAIN), 0);
            for row in self.records_of(at, Arc::new(|_| {})) {
                let (_, RawRow { record, other_list, .. }) = row?;
                let sign = record.map_or(best, |record| systems::likeliest(Cells(&record)));
                best = if sign.0 > best.0 { sign } else { best };
                users += usize::from(other_list.is_none());
                if users == ROWS_TO_RECOGNISE_BY {
                    break;
                }
            }
            signs.push((best.0, best.1, path.display()));
        }
        let Some((_, system, path)) = signs.iter().max_by_key(|(sign, ..)| *sign) else {
            return Ok(&PLAIN);
        };
        match signs.iter().find(|(sign, other, _)| *sign == Sign::Sure && other.key != system.key) {
            Some((_, other, its_path)) => Err(Unreadable(format!(
                "{path} is from {} but {its_path} is from {}; import them one after the other",
                system.title, other.title
            ))),
            None => Ok(system),
        }
    }

    /// Without those about organizations.
    pub(super) fn records_of(&self, file: usize, on_read: OnRead) -> Records<'_> {
        Box::new(self.all_records_of(file, on_read).filter(|row| match row {
            Ok((place, RawRow { record: Ok(record), .. })) if Kind::of(Cells(record)).is_some() => {
                self.files_with_organizations.borrow_mut().insert(place.file);
                false
            }
            _ => true,
        }))
    }

    pub(super) fn organization_rows(
        &self,
    ) -> impl Iterator<Item = Result<(Place, Kind, Record), Unreadable>> {
        let files = self.files_with_organizations.borrow().clone();
        let rows =
            files.into_iter().flat_map(|file| self.all_records_of(file.into(), Arc::new(|_| {})));
        let with_kind = |(place, row): (Place, RawRow)| {
            let record = row.record.ok()?;
            Some((place, Kind::of(Cells(&record))?, record))
        };
        rows.filter_map(move |row| row.map(with_kind).transpose())
    }

    fn all_records_of(&self, file: usize, on_read: OnRead) -> Records<'_> {
        let (path, text) = &self.files[file];
        let rows = text.rows(&self.mapping, on_read);
        let rows = rows.unwrap_or_else(|error| Box::new(std::iter::once(Err(error))));
        Box::new(rows.map(move |row| {
            let mut row = row.map_err(|error| within(path, self.files.len(), error))?;
            if let Ok(record) = &mut row.record {
                self.tidy(record);
            }
            let line = row.line.try_into().unwrap_or(u32::MAX);
            Ok((Place { file: file.try_into().unwrap_or(u16::MAX), line }, row))
        }))
    }

    fn tidy(&self, record: &mut Record) {
        (self.system().tidy)(record);
        for (name, value) in record.iter_mut() {
            let looks_folded = value.as_str().is_some_and(|text| text.starts_with(['{', '[']));
            if looks_folded
                && !matches!(
                    self.mapping.field_of(name),
                    Some(Field::Name | Field::GivenName | Field::FamilyName | Field::Password)
                )
            {
                cells::unfold(value);
            }
        }
    }
}

fn within(path: &Path, files: usize, error: Unreadable) -> Unreadable {
    match files {
        1 => error,
        _ => Unreadable(format!("{}: {error}", path.display())),
    }
}
