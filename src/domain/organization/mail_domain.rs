//! A mail domain that an organization claims.

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::domain::{
    account::{Objection, ascii_domain, is_throwaway},
    base::{OrganizationId, Timestamp, UserId, names::expected},
};

pub const MAX_DOMAINS: usize = 20;
const PUBLIC: &str = include_str!("../../../assets/mail-domains/public.txt");

/// What someone with a proved address there may do.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    EnumString,
    IntoStaticStr,
    VariantArray,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase", const_into_str)]
#[strum(parse_err_ty = String, parse_err_fn = expected::<Self>)]
pub enum Joining {
    #[default]
    Off,
    Ask,
    Join,
}

/// It stands for itself alone, and not for those below it.
#[derive(Clone, Debug)]
pub struct MailDomain {
    pub organization_id: OrganizationId,
    pub name: String,
    /// No secret: it is published.
    pub token: String,
    pub verified_at: Option<Timestamp>,
    pub joining: Joining,
    pub changed_by: Option<UserId>,
    pub changed_at: Timestamp,
    /// When to look for its record again. None on the operator's word.
    pub check_at: Option<Timestamp>,
    /// How often in a row the record was not there.
    pub misses: i64,
}

impl MailDomain {
    pub fn record_name(&self) -> String {
        format!("_anteroom.{}", self.name)
    }

    pub fn record_value(&self) -> String {
        format!("anteroom-verification={}", self.token)
    }

    /// Some DNS consoles keep the quotes that were typed.
    pub fn is_proved_by(&self, records: &[String]) -> bool {
        records.iter().any(|text| text.trim().trim_matches('"') == self.record_value())
    }
}

/// Also as people paste one: with `@`, a scheme or a last slash.
pub fn parse(typed: &str) -> Result<String, Objection> {
    let bare = typed.trim().trim_start_matches("https://").trim_start_matches("http://");
    let name = ascii_domain(bare.trim_start_matches('@').trim_end_matches(['/', '.']));
    let name = name
        .filter(|name| name.contains('.') && name.len() <= 240)
        .ok_or(Objection::InvalidDomain)?;
    let is_listed = |listed: &str| match listed.strip_suffix('*') {
        // Such a provider has a domain in many countries: `yahoo.de`, `yahoo.co.uk`.
        Some(brand) => name
            .strip_prefix(brand)
            .is_some_and(|rest| rest.split('.').all(|label| label.len() <= 3)),
        None => name == listed,
    };
    match PUBLIC.lines().any(is_listed) || is_throwaway(&name) {
        true => Err(Objection::PublicDomain),
        false => Ok(name),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_firms_own_domain_can_be_claimed() {
        for typed in ["Acme.example", " @acme.example", "https://acme.example/", "acme.example."] {
            assert_eq!(parse(typed).unwrap(), "acme.example");
        }
        assert_eq!(parse("live.acme.example").unwrap(), "live.acme.example");
        for public in ["GMAIL.com", "yahoo.co.uk", "outlook.de", "eu.mailinator.com"] {
            assert_eq!(parse(public), Err(Objection::PublicDomain), "{public}");
        }
        for wrong in ["", "com", "ada@acme.example", "acme.example/x", "10.0.0.1"] {
            assert_eq!(parse(wrong), Err(Objection::InvalidDomain), "{wrong}");
        }
    }
}
