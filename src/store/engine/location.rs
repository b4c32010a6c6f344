//! Where the database is.

use std::{
    path::{Path, PathBuf},
    str::FromStr,
};

use percent_encoding::percent_decode_str;
use sqlx::postgres::{PgConnectOptions, PgSslMode};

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
                sqlite_file(path).map(Self::Sqlite).ok_or(EXPECTED)
            }
            Some(("postgres" | "postgresql", _)) => {
                let options = url.parse().map_err(|_| EXPECTED)?;
                Ok(Self::Postgres(Box::new(with_system_roots(options, url)?)))
            }
            _ => Err(EXPECTED),
        }
    }
}

/// The parameters that other programs put in such an address are passed over.
fn sqlite_file(address: &str) -> Option<PathBuf> {
    let (path, parameters) = address.split_once('?').unwrap_or((address, ""));
    let is_usual = url::form_urlencoded::parse(parameters.as_bytes())
        .all(|(name, _)| ["mode", "cache", "immutable", "vfs"].contains(&&*name));
    let path = percent_decode_str(path).decode_utf8().ok().filter(|_| is_usual)?;
    Some(path.into_owned().into())
}

/// sqlx always trusts the system's roots, but takes libpq's `sslrootcert=system` for a file name.
/// As in libpq, it implies `verify-full`: anybody can get a certificate from those roots.
fn with_system_roots(
    options: PgConnectOptions,
    url: &str,
) -> Result<PgConnectOptions, &'static str> {
    let query = url.split_once('?').unwrap_or_default().1;
    let given = |name| url::form_urlencoded::parse(query.as_bytes()).find(|(key, _)| key == name);
    if given("sslrootcert").is_none_or(|(_, roots)| roots != "system") {
        return Ok(options);
    }
    if given("sslmode").is_some_and(|(_, mode)| mode != "verify-full") {
        return Err("sslrootcert=system needs sslmode=verify-full");
    }
    Ok(options.ssl_root_cert_from_pem(Vec::new()).ssl_mode(PgSslMode::VerifyFull))
}
