//! What every template is given, and where on the page a refusal belongs.

use askama::Template;
use poem::{Response, http::StatusCode};

use crate::{
    domain::{
        attempt::Goal,
        client::Client,
        failure::Fault,
        params::with_query,
        recovery::{Loss, RecoveryRequest},
        refusal::Refusal,
        time::in_words,
    },
    flows::activity::{device::browser_name, waiting},
    http::{
        Site,
        reply::{LeadsAway, Reply},
    },
    outbound::upstream::Upstream,
};

pub struct Frame<'a> {
    pub site: &'a Site,
    pub csrf: String,
    pub attempt: Option<String>,
    /// The app that is being signed in to, or else this service.
    pub destination: String,
    pub refusal: Option<Refusal>,
    pub last_way: Option<String>,
}

impl<'a> Frame<'a> {
    pub fn new(site: &'a Site) -> Self {
        let destination = site.app.settings.brand.name.clone();
        Self {
            site,
            csrf: String::new(),
            attempt: None,
            destination,
            refusal: None,
            last_way: None,
        }
    }

    /// No stranger's words stand above a password field.
    pub fn for_client(self, client: Option<&Client>) -> Self {
        let known = client.filter(|client| !client.id.is_dynamic());
        Self { destination: known.map_or(self.destination, Client::name), ..self }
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

    pub fn asset(&self, name: &str) -> &str {
        self.site.assets.path(name)
    }

    /// A link that keeps the attempt.
    pub fn link(&self, path: &str) -> String {
        with_attempt(path, self.attempt.as_deref())
    }

    pub fn providers(&self) -> &'a [Upstream] {
        &self.site.app.settings.providers
    }

    pub fn was_last_way(&self, way: &str) -> bool {
        self.last_way.as_deref() == Some(way)
    }

    pub fn offers_passkeys(&self) -> bool {
        self.site.app.passkeys.is_some()
    }

    pub fn offers_sign_up(&self) -> bool {
        self.site.app.settings.sign_up_open
    }

    pub fn wait_for(&self, loss: &Loss) -> String {
        in_words(loss.wait(self.site.app.settings.waits))
    }

    pub fn asked_from(&self, request: &RecoveryRequest) -> String {
        waiting::asked_from(&self.site.app, request)
    }

    /// "Firefox on Linux at 203.0.113.7".
    pub fn device(&self, user_agent: &Option<String>, ip: &Option<String>) -> String {
        let at = ip.as_ref().map(|ip| format!(" at {}", self.site.app.places.describe(ip)));
        browser_name(user_agent.as_deref()) + &at.unwrap_or_default()
    }

    /// The message for this field; with an empty name, the one for the page as a whole.
    pub fn error(&self, field: &str) -> Option<String> {
        self.refusal.as_ref().filter(|refusal| field_of(refusal) == field).map(Refusal::to_string)
    }
}

fn field_of(refusal: &Refusal) -> &'static str {
    use Refusal::*;
    match refusal {
        InvalidEmail | EmailUnchanged => "email",
        InvalidName => "name",
        PasswordTooShort(_) | PasswordTooLong(_) | PasswordGuessable | PasswordCommon
        | PasswordBreached | WrongCredentials => "password",
        PasswordMismatch => "password_confirmation",
        WrongCode => "code",
        WrongDeviceCode => "user_code",
        InvalidScopes => "scope",
        _ => "",
    }
}

pub fn status_of(refusal: &Refusal) -> StatusCode {
    use Refusal::*;
    match refusal {
        Locked(_) | RateLimited(_) => StatusCode::TOO_MANY_REQUESTS,
        AccountDisabled | SignUpClosed | LevelTooLow => StatusCode::FORBIDDEN,
        EmailTaken | UpstreamTaken(_) | LastWayIn | TooMany | NothingToWaitFor | AlreadyWaiting => {
            StatusCode::CONFLICT
        }
        NotFound => StatusCode::NOT_FOUND,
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
