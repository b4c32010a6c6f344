//! A user's factors and links, as an import brings them and as `user export` writes them.

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};

use super::values;
use crate::{
    crypto::{passkey, totp},
    domain::account::{Email, FactorKey, GOOGLE, MAX_PASSKEYS, Name, Tie, UpstreamAccount},
};

const MAX_LINKS: usize = 100;
const MAX_RECOVERY_CODES: usize = 100;

/// What an account's table calls the ways in that are no link to anywhere.
const NO_PROVIDERS: [&str; 8] =
    ["credential", "credentials", "password", "email", "phone", "sms", "auth0", "anonymous"];

/// A time that is missing is the time that the user was created.
type Since = Option<DateTime<Utc>>;

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
pub struct Factors {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub totp: Option<Totp>,
    pub recovery_codes: Vec<RecoveryCode>,
    pub passkeys: Vec<Passkey>,
    pub identities: Vec<Identity>,
    pub kept_identities: Vec<KeptIdentity>,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Totp {
    /// In base32.
    pub secret: String,
    /// The last time step whose code was used.
    pub last_step: i64,
    pub created_at: Since,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct RecoveryCode {
    #[serde(with = "hex")]
    pub digest: [u8; 32],
    pub created_at: Since,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Passkey {
    pub id: String,
    pub name: String,
    pub credential: String,
    pub created_at: Since,
    pub last_used_at: Option<DateTime<Utc>>,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Identity {
    #[serde(default = "google")]
    pub provider: String,
    pub issuer: String,
    pub subject: String,
    pub email: Option<String>,
    pub created_at: Since,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct KeptIdentity {
    pub provider: String,
    pub subject: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tied_to: Option<Tie>,
    pub created_at: Since,
}

/// An account at a provider, as another system names it.
#[derive(Clone)]
pub struct Link {
    pub provider: String,
    pub subject: String,
    pub email: Option<String>,
}

impl Totp {
    /// None if the secret is not base32, which is how an encrypted one looks.
    pub fn new(secret: &str) -> Option<Self> {
        let secret = totp::base32(&totp::seed_from_base32(secret)?);
        Some(Self { secret, last_step: 0, created_at: None })
    }
}

impl Factors {
    pub fn add_link(&mut self, link: Link, own: &Email, google_issuer: &str) -> Result<(), String> {
        let provider = link.provider.to_lowercase().replace([':', ' '], "-");
        let provider = provider.strip_suffix(".com").unwrap_or(&provider).to_owned();
        if NO_PROVIDERS.contains(&provider.as_str()) || self.keys().count() > MAX_LINKS {
            return Ok(());
        }
        let subject = values::id(&link.subject)?.to_owned();
        // Some systems know a Google account by its address, which can pass to someone else.
        if ["google", "google-oauth2"].contains(&provider.as_str()) && !subject.contains('@') {
            if !self.identities.iter().any(|known| known.subject == subject) {
                let email = link.email.and_then(|email| Email::parse(&email).ok());
                let email = email.as_ref().unwrap_or(own).to_string();
                let issuer = google_issuer.to_owned();
                self.identities.push(Identity {
                    provider: GOOGLE.to_owned(),
                    issuer,
                    subject,
                    email: Some(email),
                    created_at: None,
                });
            }
        } else if !self
            .kept_identities
            .iter()
            .any(|known| known.provider == provider && known.subject == subject)
        {
            self.kept_identities.push(KeptIdentity {
                provider,
                subject,
                tied_to: None,
                created_at: None,
            });
        }
        Ok(())
    }

    /// What no other user may have.
    pub fn keys(&self) -> impl Iterator<Item = FactorKey> {
        let passkeys = self.passkeys.iter().map(|it| FactorKey::Passkey(it.id.clone()));
        let linked = self.identities.iter().map(|it| {
            FactorKey::Identity(it.issuer.clone(), UpstreamAccount::new(&it.provider, &it.subject))
        });
        let kept = self
            .kept_identities
            .iter()
            .map(|it| FactorKey::Kept(it.provider.clone(), it.subject.clone()));
        passkeys.chain(linked).chain(kept)
    }

    /// The database must take all of it, and a sign-in must be able to use it.
    pub fn check(&self) -> Result<(), String> {
        if self.keys().count() > MAX_LINKS
            || self.passkeys.len() as i64 > MAX_PASSKEYS
            || self.recovery_codes.len() > MAX_RECOVERY_CODES
        {
            return Err(format!(
                "a user has at most {MAX_LINKS} links and passkeys, {MAX_PASSKEYS} of them passkeys, and {MAX_RECOVERY_CODES} recovery codes"
            ));
        }
        let is_text =
            |text: &str| (1..=255).contains(&text.len()) && !text.contains(char::is_control);
        let is_link = |provider: &str, subject: &str| {
            is_text(provider) && !provider.contains(':') && is_text(subject)
        };
        let is_identity = |it: &Identity| {
            is_link(&it.provider, &it.subject)
                && is_text(&it.issuer)
                && it.email.iter().all(|email| Email::parse(email).is_ok())
        };
        let is_kept = |it: &KeptIdentity| {
            is_link(&it.provider, &it.subject)
                && it.tied_to.iter().all(|tie| is_link(&tie.provider, &tie.issuer))
        };
        if !(self.identities.iter().all(is_identity) && self.kept_identities.iter().all(is_kept)) {
            return Err("a link needs a provider and an id, each of 1 to 255 bytes".to_owned());
        }
        let is_passkey = |it: &Passkey| {
            Name::parse(&it.name).is_ok() && passkey::id_of(&it.credential).as_ref() == Some(&it.id)
        };
        let mut codes: Vec<_> = self.recovery_codes.iter().map(|code| code.digest).collect();
        codes.sort_unstable();
        let is_whole = self.passkeys.iter().all(is_passkey)
            && codes.windows(2).all(|pair| pair[0] != pair[1])
            && self.totp.as_ref().is_none_or(|it| totp::seed_from_base32(&it.secret).is_some());
        if is_whole { Ok(()) } else { Err("the factors are damaged".to_owned()) }
    }
}

/// The exports of schema 2 knew no other provider.
fn google() -> String {
    GOOGLE.to_owned()
}
