//! Where the database is.

use std::{
    path::{Path, PathBuf},
    str::FromStr,
};

use sqlx::{postgres::PgConnectOptions, sqlite::SqliteConnectOptions};

#[derive(Clone)]
pub enum Location {
    Sqlite(PathBuf),
    Postgres(Box<PgConnectOptions>),
}

impl Location {
    /// The SQLite file, if it is not there yet.
    pub fn missing_file(&self) -> Option<&Path> {
        match self {
            Self::Sqlite(path) if !path.exists() => Some(path),
            _ => None,
        }
    }
}

impl FromStr for Location {
    type Err = &'static str;
    fn from_str(url: &str) -> std::result::Result<Self, Self::Err> {
        const EXPECTED: &str = "expected sqlite://PATH or postgres://USER:PASSWORD@HOST/DATABASE";
        match url.split_once("://") {
            Some(("sqlite", path)) if !path.is_empty() && !path.contains(":memory:") => {
                let options = SqliteConnectOptions::from_str(url).map_err(|_| EXPECTED)?;
                Ok(Self::Sqlite(options.get_filename().to_owned()))
            }
            Some(("postgres" | "postgresql", _)) => {
                Ok(Self::Postgres(Box::new(url.parse().map_err(|_| EXPECTED)?)))
            }
            _ => Err(EXPECTED),
        }
    }
}
