//! How far a sign-in has got, for a page to act on.

use super::organizations::Choices;
use crate::{
    crypto::bearer::{ChallengeToken, SessionCookie},
    domain::{
        account::{Email, Identity, WayIn, recovery::RecoveryRequest},
        client::{Client, resource::Resource},
        mail::Mailing,
        oauth::AuthorizationResponse,
        organization::Organization,
        sign_in::{
            attempt::Attempt,
            next_step::{Ask, Subject},
        },
    },
};

pub struct Progress {
    pub next: Next,
    /// Set when a session was opened or renewed.
    pub cookie: Option<SessionCookie>,
}

pub enum Next {
    Ask(Box<Question>),
    /// To the client's redirect address, with a code or an error.
    Return(AuthorizationResponse),
    DeviceAnswered {
        is_allowed: bool,
    },
    /// The user is signed in, but the client has to ask again.
    Restart(Box<Client>),
    AlreadySignedIn(Box<Client>),
    /// The request is over, and what was just pressed has given no access.
    Closed(Option<Box<Client>>),
    /// One of ours, by its path and query.
    Page(String),
    CheckMail(Mailing),
    Waitlisted(Email),
    /// A provider gave no address. The token stands for the user's arrival from it.
    AskForAddress(ChallengeToken),
}

pub struct Question {
    pub ask: Ask,
    pub handle: Option<String>,
    pub attempt: Attempt,
    pub client: Option<Client>,
    pub subject: Option<Subject>,
    /// Whether the browser is signed in, whatever this attempt has proved.
    pub has_session: bool,
    /// For the pages that show them.
    pub requests: Vec<RecoveryRequest>,
    pub resources: Vec<Resource>,
    pub links: Vec<Identity>,
    pub ways_in: Vec<WayIn>,
    pub choices: Choices,
    /// The one that the request is for, once that is settled.
    pub organization: Option<Organization>,
}

impl Next {
    pub(in crate::flows::login) fn account() -> Self {
        Self::Page("/account".to_owned())
    }
}
