//! What an event says beyond its kind. It is stored as JSON, and shown to operators in English.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::domain::{
    account::{Authentication, Email, Method, Name, recovery::Loss},
    client::scope::Scopes,
    organization::{Policy, mail_domain::Joining},
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Detail {
    /// A name, or a note for operators. It is shown as it is, and nothing is read out of it.
    Text(String),
    SignedInBy(Vec<Step>),
    /// Of a failed sign-in whose password was not at fault.
    RightButDisabled,
    Moved {
        from: Email,
        to: Email,
    },
    Providers {
        from: Vec<String>,
        to: Vec<String>,
    },
    EarlierName(Name),
    InvitedBy(Name),
    Lost(Loss),
    Allowed(Scopes),
    Policy(Policy),
    Joining(String, Joining),
    /// A place in an organization, with the address that its user had then.
    Seat {
        slug: String,
        email: Email,
        roles: Vec<String>,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Step {
    Password,
    MailedLink,
    Code,
    Passkey,
    /// By the name that it had then.
    Provider(String),
}

impl Detail {
    pub fn of_sign_in(by: &Authentication, provider_name: impl Fn(&str) -> String) -> Self {
        let steps = by.methods.iter().map(|method| match method {
            Method::Password => Step::Password,
            Method::Email => Step::MailedLink,
            Method::Code => Step::Code,
            Method::Passkey => Step::Passkey,
            Method::Upstream => {
                Step::Provider(provider_name(by.provider().unwrap_or("a provider")))
            }
        });
        Self::SignedInBy(steps.collect())
    }
}

impl fmt::Display for Detail {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => text.fmt(f),
            Self::Providers { from, to } => {
                write!(f, "[{}] to [{}]", from.join(", "), to.join(", "))
            }
            Self::SignedInBy(steps) => {
                let words = steps.iter().map(|step| match step {
                    Step::Password => "password",
                    Step::MailedLink => "mailed link",
                    Step::Code => "code",
                    Step::Passkey => "passkey",
                    Step::Provider(name) => name,
                });
                Vec::from_iter(words).join(" and ").fmt(f)
            }
            Self::RightButDisabled => "the password was right, but the account was disabled".fmt(f),
            Self::Moved { from, to } => write!(f, "from {from} to {to}"),
            Self::EarlierName(name) | Self::InvitedBy(name) => name.fmt(f),
            Self::Lost(loss) => write!(f, "lost {}", loss.into_str()),
            Self::Allowed(scopes) => scopes.fmt(f),
            Self::Policy(Policy { min_acr, bars_agents }) => {
                write!(
                    f,
                    "{}, agents {}",
                    min_acr.into_str(),
                    if *bars_agents { "barred" } else { "allowed" }
                )
            }
            Self::Seat { slug, roles, .. } if roles.is_empty() => slug.fmt(f),
            Self::Seat { slug, roles, .. } => write!(f, "{slug}: {}", roles.join(", ")),
            Self::Joining(domain, joining) => write!(f, "{domain}: {}", joining.into_str()),
        }
    }
}
