//! The systems whose exports are known. Each says only how it differs from a plain file.

pub mod anteroom;
mod asp_net;
mod auth0;
mod auth_js;
mod better_auth;
mod clerk;
mod django;
pub mod firebase;
mod keycloak;
mod laravel;
pub mod organization_rows;
mod supabase;

use serde_json::Value;

use super::{
    Field, Options, Record,
    cells::{Cells, is_among, same_name},
    factors::{Factors, Link},
    hashes::Hash,
    status::{Bar, FOR_GOOD, Gap},
    values,
};
use crate::domain::account::AcceptedTerms;

pub use django::unread_model;
pub use firebase::implied_header;

/// Where two give the same sign, the earlier one is taken.
static SYSTEMS: [&System; 12] = [
    &PLAIN,
    &anteroom::SYSTEM,
    &django::SYSTEM,
    &keycloak::SYSTEM,
    &firebase::SYSTEM,
    &clerk::SYSTEM,
    &supabase::SYSTEM,
    &asp_net::SYSTEM,
    &auth0::SYSTEM,
    &laravel::SYSTEM,
    &better_auth::SYSTEM,
    &auth_js::SYSTEM,
];

pub struct System {
    /// For `--from`.
    pub key: &'static str,
    pub(super) title: &'static str,
    /// How sure it is that the system wrote this row, of any of its tables.
    pub(super) sign: fn(Cells) -> Sign,
    /// Undoes the system's wrapping of a row, before anything else reads it.
    pub(super) tidy: fn(&mut Record),
    pub(super) is_user: fn(Cells) -> bool,
    /// Its names for fields, on top of the usual ones.
    pub(super) names: &'static [(Field, &'static str)],
    /// The paths that `read` sees to.
    pub(super) own: &'static str,
    /// The rest of its ordinary export, which keeps nobody out.
    pub(super) harmless: &'static str,
    pub(super) read: fn(Cells, &Options) -> Facts,
    /// Reads a row if it is from a table beside the users'.
    pub(super) side: Option<fn(Cells) -> Option<Side>>,
    pub(super) blank_is_unverified: bool,
    pub(super) gaps: &'static [Gap],
    /// Whether its users in JSON lack what is not set, so that a gap there may mean "nobody".
    pub(super) omits_unset: bool,
    /// Whether this row, a user's or not, says that the whole realm is switched off.
    pub(super) is_realm_disabled: fn(Cells) -> bool,
}

pub const PLAIN: System = System {
    key: "plain",
    title: "a plain file",
    sign: |_| Sign::None,
    tidy: |_| {},
    is_user: |_| true,
    names: &[],
    own: "",
    harmless: "",
    read: |_, _| Ok(Vec::new()),
    side: None,
    blank_is_unverified: false,
    gaps: &[],
    omits_unset: false,
    is_realm_disabled: |_| false,
};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sign {
    None,
    /// Other apps' tables look the same.
    Likely,
    Sure,
}

/// Something that a system knows of a user and that no single field says.
#[derive(Clone)]
pub enum Fact {
    /// In place of the field, which is only part of it.
    Id(String),
    Email(String),
    Name(String),
    GivenName(String),
    FamilyName(String),
    /// Shown if there is no name of any kind.
    Username(String),
    Password(Hash),
    Roles(Value),
    Unverified,
    /// The user is verified only if their address is in one of these lists.
    VerifiedAddresses(Vec<String>),
    OnceVerified,
    Barred(Bar),
    /// Of any kind.
    SecondFactor,
    /// An authenticator's secret in base32, for SHA-1, six digits and thirty seconds.
    Totp(String),
    Link(Link),
    Factors(Box<Factors>),
    Terms(Vec<AcceptedTerms>),
    /// A row of a table that is not understood, to be read as part of the user under this name.
    Related(String, Record),
    /// Users of two tenants must not end up in one deployment.
    Tenant(String),
    NoPerson,
}

type Facts = Result<Vec<Fact>, String>;

/// A row of a side table.
pub struct Side {
    /// The id of its user.
    pub user: Option<String>,
    pub facts: Facts,
}

impl System {
    pub fn named(name: &str) -> Result<&'static Self, String> {
        let name = name.replace('.', "");
        let is_it = |system: &&&Self| {
            same_name(system.key, &name) || same_name(&system.title.replace('.', ""), &name)
        };
        let keys = || SYSTEMS.map(|system| system.key).join(", ");
        SYSTEMS.iter().find(is_it).copied().ok_or_else(|| format!("expected one of {}", keys()))
    }

    pub fn description(&self) -> String {
        match self.key == PLAIN.key {
            true => self.title.to_owned(),
            false => format!("an export from {}", self.title),
        }
    }

    pub(super) fn owns(&self, path: &str) -> bool {
        is_among(self.own, path)
    }
}

pub fn likeliest(row: Cells) -> (Sign, &'static System) {
    let signs = SYSTEMS.iter().rev().map(|system| ((system.sign)(row), *system));
    signs.max_by_key(|(sign, _)| *sign).unwrap_or((Sign::None, &PLAIN))
}

/// Whether some system has a table with these columns.
pub fn is_a_header(names: &[String]) -> bool {
    let row = names.iter().map(|name| (name.clone(), Value::Null)).collect();
    likeliest(Cells(&row)).0 == Sign::Sure || organization_rows::Kind::of(Cells(&row)).is_some()
}

fn sure_if(is_sure: bool) -> Sign {
    if is_sure { Sign::Sure } else { Sign::None }
}

fn link(row: Cells, provider: &str, subject: &str) -> Option<Fact> {
    let (provider, subject) = (row.text(provider)?, row.text(subject)?);
    Some(Fact::Link(Link { provider, subject, email: row.text("email") }))
}

/// A ban that ends at the date under this name, or never if there is none.
fn barred_until(user: Cells, name: &str, options: &Options) -> Result<Fact, String> {
    let end = |value| {
        values::latest(value, options)
            .ok_or_else(|| format!("{name} is {value}, which is not a date"))
    };
    Ok(Fact::Barred(user.get(name).map_or(Ok(FOR_GOOD), end)?))
}
