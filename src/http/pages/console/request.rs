//! One admitted request: who is asking, and the ways to answer them.

use std::fmt::Display;

use askama::Template;
use poem::{Response, http::StatusCode};

use crate::{
    domain::{
        event::Caller,
        failure::{Failure, Fault},
        id::UserId,
        operator::{Operator, Role},
        params::with_query,
        user::User,
    },
    flows::{
        App,
        admin::{Rejection, users},
        console::access,
    },
    http::{
        pages::{
            Page,
            frame::{Frame, html},
        },
        reply::{Reply, Stop},
    },
};

pub const ROOT: &str = "/admin/console";

/// Each with its address, its icon, and how the addresses of its pages start.
const SECTIONS: [(&str, &str, &str, &str); 7] = [
    ("Overview", "", "chart", "/doctor"),
    ("Users", "/users", "person", "/user"),
    ("Clients", "/clients", "app", "/client"),
    ("Events", "/events", "clock", "/events"),
    ("Keys", "/keys", "key", "/keys"),
    ("Webhooks", "/webhooks", "send", "/webhook"),
    ("Operators", "/operators", "shield", "/operators"),
];

/// What `?done=` can say. A link cannot put other words on the page.
const NOTICES: [(&str, &str); 12] = [
    ("unlocked", "Unlocked. They can try again now."),
    ("mailed", "The mail is on its way."),
    ("ended", "Signed out."),
    ("enabled", "Enabled."),
    ("disabled", "Disabled. Their sessions and API keys have ended."),
    ("started", "The wait has begun, and the owner has been told."),
    ("cancelled", "Cancelled, and the owner has been told."),
    ("removed", "Removed."),
    ("saved", "Saved."),
    ("secured", "Secured. The owner has been mailed."),
    ("deleted", "Deleted."),
    ("queued", "Queued. Reload to see what became of it."),
];

pub struct Console {
    pub page: Page,
    pub operator: Operator,
    /// It names the operator.
    pub caller: Caller,
}

pub type Answer = Result<Response, Halt>;

pub enum Halt {
    Stop(Stop),
    Refused(StatusCode, String),
}

impl From<Stop> for Halt {
    fn from(stop: Stop) -> Self {
        Self::Stop(stop)
    }
}

impl From<Fault> for Halt {
    fn from(fault: Fault) -> Self {
        Self::Stop(fault.into())
    }
}

impl From<Failure<Rejection>> for Halt {
    fn from(failure: Failure<Rejection>) -> Self {
        match failure {
            Failure::Fault(fault) => fault.into(),
            Failure::Refused(rejection) => rejection.into(),
        }
    }
}

impl From<Rejection> for Halt {
    fn from(rejection: Rejection) -> Self {
        let status = match rejection {
            Rejection::NotFound(_) => StatusCode::NOT_FOUND,
            Rejection::Conflict(_) => StatusCode::CONFLICT,
            Rejection::Invalid(_) => StatusCode::BAD_REQUEST,
        };
        // The flows word these for a terminal.
        let cause = rejection.to_string();
        let (first, rest) = cause.split_at_checked(1).unwrap_or(("", &cause));
        Self::Refused(status, format!("{}{}.", first.to_uppercase(), rest.trim_end_matches('.')))
    }
}

pub fn invalid(cause: impl Display) -> Halt {
    Rejection::Invalid(cause.to_string()).into()
}

pub fn forbidden(cause: &str) -> Halt {
    Halt::Refused(StatusCode::FORBIDDEN, cause.to_owned())
}

#[derive(Template)]
#[template(path = "console/refused.html")]
struct Refused<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    cause: &'a str,
}

impl Console {
    pub fn new(page: Page, operator: Operator) -> Self {
        let caller = Caller { operator: Some(operator.as_operator()), ..page.visit.caller.clone() };
        Self { page, operator, caller }
    }

    pub fn app(&self) -> &App {
        self.page.app()
    }

    pub fn frame(&self) -> Frame<'_> {
        Frame { attempt: None, ..self.page.frame() }
    }

    /// Without the spaces that come with pasting.
    pub fn param(&self, name: &str) -> &str {
        self.page.params.text(name).trim()
    }

    /// Of what the page is about. It is in the query because an imported id may hold any character.
    pub fn id(&self) -> &str {
        self.param("id")
    }

    pub fn is_admin(&self) -> bool {
        self.operator.role == Role::Admin
    }

    pub fn can_help(&self) -> bool {
        self.operator.role >= Role::Support
    }

    /// The user whom an action is for.
    pub async fn target(&self) -> Result<User, Halt> {
        self.may_act_on(users::get(self.app(), &UserId(self.id().to_owned())).await?).await
    }

    pub async fn may_act_on(&self, user: User) -> Result<User, Halt> {
        match access::may_act_on(self.app(), self.operator.role, &user.id).await? {
            true => Ok(user),
            false => Err(forbidden("Only an admin acts on an operator.")),
        }
    }

    /// So that the last admin cannot shut everybody out by a slip.
    pub fn spare_oneself(&self, user: &UserId) -> Result<(), Halt> {
        match *user == self.operator.user.id {
            true => Err(forbidden("You can’t do that to yourself here. Ask another admin.")),
            false => Ok(()),
        }
    }

    pub fn link(&self, path: &str, id: impl Display) -> String {
        self.link_with(path, &[("id", &id.to_string())])
    }

    pub fn link_to_part(&self, path: &str, id: impl Display, part: impl Display) -> String {
        self.link_with(path, &[("id", &id.to_string()), ("part", &part.to_string())])
    }

    /// Empty values are left out.
    pub fn link_with(&self, path: &str, query: &[(&str, &str)]) -> String {
        let query: Vec<_> = query.iter().copied().filter(|(_, value)| !value.is_empty()).collect();
        with_query(&format!("{ROOT}{path}"), &query)
    }

    /// Label, address, icon, and whether this page is in it.
    pub fn sections(&self) -> Vec<(&'static str, String, &'static str, bool)> {
        let here = self.page.request.uri().path().strip_prefix(ROOT).unwrap_or_default();
        let section = |(label, path, icon, start)| {
            (label, format!("{ROOT}{path}"), icon, here == path || here.starts_with(start))
        };
        SECTIONS.map(section).into()
    }

    pub fn notice(&self) -> Option<&'static str> {
        NOTICES.iter().find(|(name, _)| *name == self.param("done")).map(|(_, notice)| *notice)
    }

    pub fn show(&self, template: &impl Template) -> Answer {
        Ok(html(StatusCode::OK, template)?)
    }

    /// To a page that says what was done.
    pub fn done(&self, path: &str, id: impl Display, what: &str) -> Answer {
        Ok(self.page.go_to(&self.link_with(path, &[("id", &id.to_string()), ("done", what)])))
    }

    pub fn refuse(&self, status: StatusCode, cause: &str) -> Reply {
        html(status, &Refused { frame: self.frame(), console: self, cause })
    }
}
