//! What every template is given, and where on the page a refusal belongs.

use askama::Template;
use derive_more::Deref;
use poem::{Response, http::StatusCode};

use crate::{
    config::{Brand, Logo},
    domain::{
        account::{
            BadPassword, Objection, Refusal,
            recovery::{Loss, RecoveryRequest},
        },
        base::{Fault, Params, UserId, with_query},
        client::Client,
        organization::Founders,
        sign_in::{admission::SignUp, attempt::Goal},
    },
    flows::{
        activity::{device::Device, waiting},
        providers::Providers,
    },
    http::{
        Site,
        reply::{LeadsAway, Reply},
    },
    language::{Languages, Words},
};

#[derive(Deref)]
pub struct Frame<'a> {
    pub site: &'a Site,
    #[deref]
    pub words: Words,
    pub providers: Providers,
    pub csrf: String,
    pub attempt: Option<String>,
    pub signed_in_as: Option<UserId>,
    /// The app that is being signed in to, or else this service.
    pub destination: String,
    pub client_logo: Option<&'a Logo>,
    pub refusal: Option<Refusal>,
    /// Above everything else: that what the user pressed has not been carried out.
    pub notice: Option<String>,
    /// See `Page::typed`.
    pub typed: Option<&'a Params>,
    pub last_way: Option<String>,
    /// See `Page::here`.
    pub here: Option<String>,
    /// See `signals`.
    pub signals: Option<String>,
    pub is_post: bool,
    pub is_translated: bool,
    /// A mailed link named the language, and the page's form passes it on.
    pub is_language_of_link: bool,
    /// A new password waits for this page's proof.
    pub is_resetting: bool,
}

/// So that a template says `frame.say(…)`.
impl<'a> Frame<'a> {
    pub fn new(site: &'a Site, words: Words) -> Self {
        let destination = site.app.settings.brand.name.clone();
        Self {
            providers: site.app.providers(),
            site,
            words,
            csrf: String::new(),
            attempt: None,
            signed_in_as: None,
            destination,
            refusal: None,
            notice: None,
            typed: None,
            last_way: None,
            client_logo: None,
            here: None,
            signals: None,
            is_post: false,
            is_translated: true,
            is_language_of_link: false,
            is_resetting: false,
        }
    }

    /// No stranger's words stand above a password field.
    pub fn for_client(self, client: Option<&Client>) -> Self {
        let known = client.filter(|client| !client.id.is_dynamic());
        let client_logo = known.and_then(|client| self.brand().client_logos.get(&client.id.0));
        Self { client_logo, destination: known.map_or(self.destination, Client::name), ..self }
    }

    pub fn for_goal(self, goal: &Goal) -> Self {
        match goal.is_console() {
            true => Self { destination: format!("{} Console", self.service()), ..self },
            false => self,
        }
    }

    pub fn refusing(self, refusal: Option<&Refusal>) -> Self {
        Self { refusal: refusal.cloned(), ..self }
    }

    pub fn service(&self) -> &str {
        &self.site.app.settings.brand.name
    }

    pub fn brand(&self) -> &'a Brand {
        &self.site.app.settings.brand
    }

    pub fn languages(&self) -> &'a Languages {
        &self.site.app.settings.languages
    }

    pub fn offers_languages(&self) -> bool {
        self.is_translated && self.here.is_some()
    }

    /// The script puts it in the history, so that Back and reload post nothing again.
    pub fn in_place_of_post(&self) -> Option<&str> {
        self.here.as_deref().filter(|_| self.is_post || self.typed.is_some())
    }

    /// What was typed into that field, or else `usual`.
    pub fn typed_or<'b>(&'b self, field: &str, usual: &'b str) -> &'b str {
        self.typed.and_then(|typed| typed.get(field)).unwrap_or(usual)
    }

    /// Whether the refusal is one that only support can fix.
    pub fn is_shut_out(&self) -> bool {
        self.refusal == Some(Refusal::AccountDisabled)
    }

    pub fn is_locked(&self) -> bool {
        matches!(self.refusal, Some(Refusal::Locked(_)))
    }

    pub fn asset(&self, name: &str) -> &str {
        self.site.assets.path(name)
    }

    /// A link that keeps the attempt.
    pub fn link(&self, path: &str) -> String {
        with_attempt(path, self.attempt.as_deref())
    }

    /// Back to the attempt if there is one, and else to `path`.
    pub fn link_or(&self, path: &str) -> String {
        self.attempt.as_ref().map_or_else(|| path.to_owned(), |_| self.link("/login"))
    }

    pub fn was_last_way(&self, way: &str) -> bool {
        self.last_way.as_deref() == Some(way)
    }

    pub fn offers_passkeys(&self) -> bool {
        self.site.app.passkeys.is_some()
    }

    pub fn offers_sign_up(&self) -> bool {
        self.site.app.settings.sign_up != SignUp::Closed
    }

    pub fn has_waitlist(&self) -> bool {
        self.site.app.settings.sign_up == SignUp::Waitlist
    }

    pub fn offers_founding(&self) -> bool {
        self.site.app.settings.founders == Founders::Users
    }

    pub fn wait_for(&self, loss: &Loss) -> String {
        self.duration(loss.wait(self.site.app.settings.waits)).into()
    }

    pub fn asked_from(&self, request: &RecoveryRequest) -> String {
        waiting::asked_from(&self.site.app, self, request)
    }

    /// "Firefox on Linux at 203.0.113.7".
    pub fn device(&self, user_agent: &Option<String>, ip: &Option<String>) -> String {
        let device = Device::of(user_agent.as_deref());
        ip.as_ref().map_or_else(|| device.name(self), |ip| device.at(ip, &self.site.app, self))
    }

    /// The message for this field; with an empty name, the one for the page as a whole.
    pub fn error(&self, field: &str) -> Option<String> {
        let refusal = self.refusal.as_ref().filter(|refusal| field_of(refusal) == field)?;
        Some(self.words.refusal(refusal).into())
    }
}

pub fn field_of(refusal: &Refusal) -> &'static str {
    use Refusal::*;
    match refusal {
        InvalidEmail | EmailUnchanged | DomainBarred | ThrowawayDomain => "email",
        InvalidName => "name",
        Password(BadPassword::Mismatch) => "password_confirmation",
        Password(_) | WrongCredentials => "password",
        WrongCode | WrongMailedCode => "code",
        WrongDeviceCode => "user_code",
        InvalidScopes => "scope",
        Organization(
            Objection::NoAddress(_) | Objection::AddressBarred(_) | Objection::AddressCount,
        ) => "emails",
        Organization(Objection::InvalidDomain | Objection::PublicDomain) => "domain",
        _ => "",
    }
}

pub fn status_of(refusal: &Refusal) -> StatusCode {
    use Refusal::*;
    match refusal {
        Locked(_) | CodesLocked(_) | RateLimited(_) | WorkNeeded(..) => {
            StatusCode::TOO_MANY_REQUESTS
        }
        AccountDisabled | SignUpClosed | LevelTooLow => StatusCode::FORBIDDEN,
        EmailTaken | UpstreamTaken(_) | LastWayIn | LastAdmin | AnotherUser | TooMany
        | NothingToWaitFor | AlreadyWaiting => StatusCode::CONFLICT,
        NotFound | Organization(Objection::Unknown | Objection::NoOpening) => StatusCode::NOT_FOUND,
        Organization(Objection::Disabled | Objection::RoleTooLow | Objection::RoleNotYours) => {
            StatusCode::FORBIDDEN
        }
        Organization(
            Objection::LastOwner
            | Objection::LastOwnerOf(_)
            | Objection::Full
            | Objection::DomainTaken
            | Objection::RecordMissing
            | Objection::DnsUnavailable,
        ) => StatusCode::CONFLICT,
        _ => StatusCode::BAD_REQUEST,
    }
}

/// The same in the admin API and the console.
pub fn status_for_operators(refusal: &Refusal) -> StatusCode {
    match refusal {
        Refusal::RateLimited(_) | Refusal::Organization(_) => status_of(refusal),
        _ => StatusCode::BAD_REQUEST,
    }
}

pub fn html(status: StatusCode, template: &impl Template) -> Reply {
    let body = template.render().map_err(Fault::internal)?;
    Ok(Response::builder().status(status).content_type("text/html; charset=utf-8").body(body))
}

/// For a page with a form that can end at an app or at a provider.
pub fn leading_away(reply: Reply) -> Reply {
    let mut response = reply?;
    response.extensions_mut().insert(LeadsAway);
    Ok(response)
}

pub fn with_attempt(path: &str, handle: Option<&str>) -> String {
    with_query(path, handle.map(|handle| ("attempt", handle)).as_slice())
}
