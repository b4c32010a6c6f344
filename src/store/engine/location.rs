//! Where the database is.

use std::{
    path::{Path, PathBuf},
    str::FromStr,
};

use percent_encoding::percent_decode_str;
use sqlx::postgres::PgConnectOptions;

use super::postgres::address;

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
    type Err = String;
    fn from_str(url: &str) -> Result<Self, String> {
        match url.split_once("://") {
            Some(("sqlite", path)) if !path.is_empty() && !path.contains(":memory:") => {
                sqlite_file(path).map(Self::Sqlite)
            }
            Some(("postgres" | "postgresql", _)) => Ok(Self::Postgres(address::parse(url)?.into())),
            _ => Err("expected sqlite://PATH or postgres://USER:PASSWORD@HOST/DATABASE".to_owned()),
        }
    }
}

/// Other programs put parameters in such an address. Those that ask for what we do anyway pass.
fn sqlite_file(address: &str) -> Result<PathBuf, String> {
    let (path, parameters) = address.split_once('?').unwrap_or((address, ""));
    let passing = ["", "mode=rw", "mode=rwc", "cache=private", "cache=shared"];
    if let Some(other) = parameters.split('&').find(|parameter| !passing.contains(parameter)) {
        let name = other.split('=').next().unwrap_or_default();
        return Err(format!("the parameter {name} would have no effect; remove it"));
    }
    if path.starts_with("~/") {
        return Err("~ is not read as the home folder here; write the whole path".to_owned());
    }
    let path = percent_decode_str(path).decode_utf8().map_err(|_| "the path is not UTF-8")?;
    Ok(path.into_owned().into())
}
