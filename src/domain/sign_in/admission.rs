//! Who may make an account, and at which domains. Operators' invitations and imports pass all of it.

use std::str::FromStr;

use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::domain::{
    account::{Email, Refusal, ascii_domain, is_throwaway, is_within},
    base::{ClientId, Timestamp, language::Preference, names::expected},
};

const MAX_RULES: usize = 10_000;

#[derive(Clone, Copy, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
#[strum(parse_err_ty = String, parse_err_fn = expected::<Self>)]
pub enum SignUp {
    Open,
    Waitlist,
    Closed,
}

/// Someone who has shown their mailbox, and waits for an invitation.
pub struct WaitlistEntry {
    pub id: String,
    pub email: Email,
    /// The app that they came from.
    pub client_id: Option<ClientId>,
    pub language: Option<Preference>,
    pub created_at: Timestamp,
}

/// Each domain stands for those below it too, and the longest that fits decides.
pub struct DomainRules {
    /// With whether it is allowed.
    listed: Vec<(String, bool)>,
    allows_others: bool,
    pub allows_throwaways: bool,
}

impl DomainRules {
    /// It looks at no account, so a refusal reveals none.
    pub fn check(&self, email: &Email) -> Result<(), Refusal> {
        let domain = email.domain();
        let fitting = self.listed.iter().filter(|(parent, _)| is_within(domain, parent));
        match fitting.max_by_key(|(parent, _)| parent.len()) {
            Some((_, true)) => Ok(()),
            None if self.allows_others => {
                let is_refused = !self.allows_throwaways && is_throwaway(domain);
                if is_refused { Err(Refusal::ThrowawayDomain) } else { Ok(()) }
            }
            _ => Err(Refusal::DomainBarred),
        }
    }
}

/// `example.com` allows, `!example.com` bars, and `*` allows the rest beside an allowed one.
impl FromStr for DomainRules {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let items =
            text.split(|c: char| c == ',' || c.is_whitespace()).filter(|item| !item.is_empty());
        let (stars, items): (Vec<_>, Vec<_>) = items.partition(|item| *item == "*");
        if items.len() > MAX_RULES || items.is_empty() && stars.is_empty() {
            return Err(format!("expected 1 to {MAX_RULES} domains"));
        }
        let rule = |item: &str| {
            let name = item
                .strip_prefix('!')
                .unwrap_or(item)
                .trim_start_matches("*.")
                .trim_start_matches('@');
            let domain = ascii_domain(name).ok_or_else(|| {
                format!("{item:?} is not a domain like example.com, or !example.com to bar it")
            })?;
            Ok((domain, !item.starts_with('!')))
        };
        let mut listed: Vec<_> = items.into_iter().map(rule).collect::<Result<_, String>>()?;
        listed.sort();
        listed.dedup();
        if let Some(pair) = listed.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(format!("{} is both allowed and barred", pair[0].0));
        }
        let allows_others = !stars.is_empty() || listed.iter().all(|(_, is_allowed)| !is_allowed);
        Ok(Self { listed, allows_others, allows_throwaways: false })
    }
}

#[cfg(test)]
mod tests {
    use super::{Refusal::*, *};

    #[test]
    fn the_longest_rule_decides_and_then_the_list_of_throwaways() {
        for (rules, address, verdict) in [
            ("*", "a@example.com", Ok(())),
            ("*", "a@MAILINATOR.com", Err(ThrowawayDomain)),
            ("*", "a@eu.mailinator.com", Err(ThrowawayDomain)),
            ("*, mailinator.com", "a@mailinator.com", Ok(())),
            ("!rival.com", "a@mail.rival.com", Err(DomainBarred)),
            ("!rival.com", "a@arrival.com", Ok(())),
            ("@Firm.com !guests.firm.com", "a@hr.firm.com", Ok(())),
            ("firm.com !guests.firm.com", "a@guests.firm.com", Err(DomainBarred)),
            ("firm.com", "a@firm.com.example.org", Err(DomainBarred)),
            ("firm.com", "a@notfirm.com", Err(DomainBarred)),
            ("müller.de", "a@xn--mller-kva.de", Ok(())),
        ] {
            let rules: DomainRules = rules.parse().unwrap();
            assert_eq!(rules.check(&Email::parse(address).unwrap()), verdict, "{address}");
        }
        for wrong in [",", "-rival.com", "https://firm.com", "firm.com !firm.com", "a@firm.com"] {
            assert!(wrong.parse::<DomainRules>().is_err(), "{wrong}");
        }
    }
}
