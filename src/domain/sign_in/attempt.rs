//! One tab's way from "who are you?" to wherever it is going.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::domain::{
    account::{
        Authentication, Level, PasswordHash, ProviderUser, Sensitivity, User, recovery::Loss,
    },
    base::{AttemptId, ClientId, Digest, SessionId, Timestamp, UserId, hours, language, minutes},
    client::scope::Scopes,
    oauth::{AuthorizationRequest, Prompt, WantedOrganization, approval_details::Details},
};

/// Auth.js forgets its PKCE verifier after 15 minutes; a code issued later ends on its error page.
const REQUEST_LIFETIME: Duration = minutes(14);
/// How long a first factor waits for the second.
const PROOF_LIFETIME: Duration = minutes(15);
/// In its id, so that a page knows what an attempt was for when it is gone.
const APPROVAL_MARK: &str = "approval-";
/// The same for an agent's or a device's request, which nothing can start again for the user.
const ONE_TIME_MARK: &str = "once-";
/// Before each of the app's `ui_locales`. They ride in the id, so that no page needs a lookup.
const LANGUAGE_MARK: char = '~';
pub const RETENTION: Duration = hours(1);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    pub id: AttemptId,
    /// Only the browser that began an attempt can resume it.
    pub browser: Digest,
    pub started_at: Timestamp,
    pub goal: Goal,
    pub stage: Stage,
    /// An upstream account to link once there is full proof of the account with its address.
    pub linking: Option<PendingLink>,
    pub offer_passkey: bool,
    /// The loss whose request this sign-in has cancelled, until the user has been told.
    #[serde(default)]
    pub disproved: Option<Loss>,
    /// Whether the user has seen the requests that wait.
    #[serde(default)]
    pub saw_requests: bool,
    /// After a reset, until the user has seen what else gets in.
    #[serde(default)]
    pub review_ways_in: bool,
    #[serde(default)]
    pub used_recovery_code: bool,
    /// The offer that the user pressed, until they have the proof for it.
    pub accepted: Option<Offer>,
    /// What the user left ticked on the consent page, in case it has to be shown again.
    pub ticked: Option<Scopes>,
}

/// What a sign-in suggests on its way, and the user may pass over.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Offer {
    Passkey,
    RecoveryCodes,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Goal {
    Authorize(Box<AuthorizationRequest>),
    /// The client's request is gone or belongs to another browser; the client must ask again.
    Restart(ClientId),
    /// The same for an agent or a device, where the user has to start again.
    Closed,
    Account,
    /// A sign-in and whatever else a page needs, then back to it.
    Confirm {
        sensitivity: Option<Sensitivity>,
        /// A path and query, which only our own code writes.
        back: String,
        /// The same, for Cancel.
        way_out: String,
        /// Whether a form was sent that is waiting for this.
        holds_form: bool,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Stage {
    Start,
    /// Something is proved, but there is no session for it yet.
    Proved(Proof),
    SignedIn(SessionId),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proof {
    pub user_id: UserId,
    epoch: i64,
    expires_at: Timestamp,
    pub authentication: Authentication,
    /// A new password that takes effect only once the proof is complete.
    pub reset: Option<PendingReset>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PendingReset {
    pub link: Digest,
    pub password: PasswordHash,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PendingLink {
    pub user_id: UserId,
    pub arrival: ProviderUser,
    /// What was shown on the way here, which may spare the owner a second mail.
    #[serde(default)]
    pub shown: Option<Authentication>,
    /// The user's at that time. What was shown counts only while it is the same.
    #[serde(default)]
    pub epoch: i64,
}

impl Goal {
    /// For an attempt whose request or client is gone.
    pub fn in_place_of(id: &AttemptId, client: Option<ClientId>) -> Self {
        let without_client =
            if id.0.starts_with(ONE_TIME_MARK) { Self::Closed } else { Self::Account };
        client.map_or(without_client, Self::Restart)
    }

    pub fn is_api_key(&self) -> bool {
        matches!(self, Self::Confirm { back, .. } if back.starts_with("/account/api-keys"))
    }

    pub fn is_console(&self) -> bool {
        matches!(self, Self::Confirm { back, .. } if back.starts_with("/admin/console"))
    }
}

impl Proof {
    /// `user` must be the row that the credential was checked against.
    pub fn new(user: &User, authentication: Authentication, now: Timestamp) -> Self {
        Self {
            user_id: user.id.clone(),
            epoch: user.epoch,
            expires_at: now + PROOF_LIFETIME,
            authentication,
            reset: None,
        }
    }

    pub fn holds_for(&self, user: &User, now: Timestamp) -> bool {
        self.user_id == user.id && self.epoch == user.epoch && now < self.expires_at
    }
}

/// What a client asks of the authentication.
#[derive(Clone, Debug, Default)]
pub struct Demands {
    pub level: Level,
    pub not_before: Option<Timestamp>,
}

impl Attempt {
    pub fn new(random: &str, browser: Digest, goal: Goal, now: Timestamp) -> Self {
        let stage = Stage::Start;
        let mark = match &goal {
            Goal::Authorize(request) if request.approval.is_some() => APPROVAL_MARK,
            Goal::Authorize(request) if request.is_one_time() => ONE_TIME_MARK,
            Goal::Closed => ONE_TIME_MARK,
            _ => "",
        };
        let id = format!("{mark}{random}");
        let languages =
            if let Goal::Authorize(request) = &goal { &request.ui_locales[..] } else { &[] };
        Self {
            id: with_languages(id, languages),
            browser,
            started_at: now,
            goal,
            stage,
            linking: None,
            offer_passkey: false,
            disproved: None,
            saw_requests: false,
            review_ways_in: false,
            used_recovery_code: false,
            accepted: None,
            ticked: None,
        }
    }

    pub fn request(&self) -> Option<&AuthorizationRequest> {
        match &self.goal {
            Goal::Authorize(request) => Some(request),
            _ => None,
        }
    }

    /// Whether it ends in access that someone else can carry away, or that outlasts the session.
    pub fn gives_lasting_access(&self) -> bool {
        self.request()
            .is_some_and(|request| request.scopes.has("offline_access") || request.is_one_time())
    }

    /// Whether something that the user pressed is waiting for a proof.
    pub fn holds_form(&self) -> bool {
        self.accepted.is_some()
            || self.ticked.is_some()
            || matches!(self.goal, Goal::Confirm { holds_form: true, .. })
    }

    pub fn is_resetting(&self) -> bool {
        matches!(&self.stage, Stage::Proved(proof) if proof.reset.is_some())
    }

    pub fn to_approve(&self) -> Option<&Details> {
        self.request()?.approval.as_ref()
    }

    pub fn client_id(&self) -> Option<&ClientId> {
        match &self.goal {
            Goal::Authorize(request) => Some(&request.client_id),
            Goal::Restart(client_id) => Some(client_id),
            Goal::Closed | Goal::Account | Goal::Confirm { .. } => None,
        }
    }

    pub fn is_overdue(&self, now: Timestamp) -> bool {
        now.since(self.started_at) > REQUEST_LIFETIME
    }

    pub fn demands(&self) -> Demands {
        let Some(request) = self.request() else { return Demands::default() };
        let login = request.prompts(Prompt::Login).then_some(Duration::ZERO);
        let not_before = login.or(request.max_age).map(|age| self.started_at - age);
        Demands { level: request.level, not_before }
    }

    /// Whether the user is yet to see, at this sign-in, any requests that wait.
    pub fn would_show_requests(&self) -> bool {
        matches!(self.stage, Stage::SignedIn(_)) && !self.saw_requests
    }

    /// It counts only where the client left the choice to the user.
    pub fn choose_organization(&mut self, id: String) {
        if let Goal::Authorize(request) = &mut self.goal
            && let Some(WantedOrganization::Any(chosen)) = &mut request.organization
        {
            *chosen = Some(id);
        }
    }

    pub fn settle_prompt(&mut self, prompt: Prompt) {
        if let Goal::Authorize(request) = &mut self.goal {
            request.prompts.retain(|open| *open != prompt);
        }
    }

    /// Names the attempt in addresses and mail. It carries the client, so that the way back to
    /// the app outlives the stored attempt. An agent or a device has no such way.
    pub fn handle(&self) -> String {
        match self.client_id().filter(|id| {
            !id.is_dynamic() && !self.request().is_some_and(AuthorizationRequest::is_for_device)
        }) {
            Some(client_id) => handle_for(&self.id.0, client_id),
            None => self.id.to_string(),
        }
    }
}

/// If no attempt has the id, the handle still leads to the client.
pub fn handle_for(id: &str, client: &ClientId) -> String {
    format!("{id}.{client}")
}

pub fn parse_handle(handle: &str) -> (AttemptId, Option<ClientId>) {
    let (id, client) = handle.split_once('.').unwrap_or((handle, ""));
    (AttemptId(id.to_owned()), ClientId::parse(client).ok())
}

pub fn with_languages(id: String, tags: &[String]) -> AttemptId {
    AttemptId(tags.iter().fold(id, |id, tag| format!("{id}{LANGUAGE_MARK}{tag}")))
}

pub fn languages_in(handle: &str) -> Vec<String> {
    let id = handle.split('.').next().unwrap_or_default();
    language::tags_among(id.split(LANGUAGE_MARK).skip(1))
}

pub fn is_handle_of_approval(handle: &str) -> bool {
    handle.starts_with(APPROVAL_MARK)
}
