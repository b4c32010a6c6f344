//! One admitted request: who is asking, and the ways to answer them.

use std::{borrow::Borrow, fmt::Display};

use askama::Template;
use derive_more::From;
use poem::{Response, http::StatusCode};

use crate::{
    domain::{
        account::User,
        admin::{
            Action, Proof,
            operator::{Operator, OperatorState},
            permission::{Authority, Denial, Target, decide},
        },
        base::{Actor, Failure, Fault, UserId, with_query},
        history::Caller,
    },
    flows::{
        App,
        admin::{AdminRefusal, operators, users, users::quick_actions::QUICK_ACTIONS},
        console::access,
    },
    http::{
        pages::{
            Page,
            layout::frame::{Frame, html, status_for_operators},
        },
        reply::{Reply, Stop},
    },
};

pub const ROOT: &str = "/admin/console";

/// Each with its address, its icon, and how the addresses of its pages start.
const SECTIONS: [(&str, &str, &str, &str); 8] = [
    ("Overview", "", "chart", "/doctor"),
    ("Users", "/users", "person", "/user"),
    ("Organizations", "/organizations", "building", "/organization"),
    ("Clients", "/clients", "app", "/client"),
    ("Events", "/events", "clock", "/events"),
    ("Keys", "/keys", "key", "/keys"),
    ("Webhooks", "/webhooks", "send", "/webhook"),
    ("Operators", "/operators", "shield", "/operators"),
];

/// What `?done=` can say. A link cannot put other words on the page.
const NOTICES: [(&str, &str); 11] = [
    ("mailed", "The mail is on its way."),
    ("ended", "Signed out."),
    ("enabled", "Enabled."),
    ("disabled", "Disabled. Their sessions and API keys have ended."),
    ("started", "Started. The wait counts from when the owner’s mail goes out."),
    ("cancelled", "Cancelled. The owner’s mail is on its way."),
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
    /// What the address is for.
    action: Action,
}

pub type Answer = Result<Response, Halt>;

#[derive(From)]
pub enum Halt {
    #[from]
    Stop(Stop),
    Refused(StatusCode, String),
}

impl From<Fault> for Halt {
    fn from(fault: Fault) -> Self {
        Self::Stop(fault.into())
    }
}

impl From<Failure<AdminRefusal>> for Halt {
    fn from(failure: Failure<AdminRefusal>) -> Self {
        match failure {
            Failure::Fault(fault) => fault.into(),
            Failure::Refused(rejection) => rejection.into(),
        }
    }
}

impl From<AdminRefusal> for Halt {
    fn from(rejection: AdminRefusal) -> Self {
        let status = match rejection {
            AdminRefusal::NotFound(_) => StatusCode::NOT_FOUND,
            AdminRefusal::Conflict(_) | AdminRefusal::Denied(Denial::LastAdmin) => {
                StatusCode::CONFLICT
            }
            AdminRefusal::Invalid(_) => StatusCode::BAD_REQUEST,
            AdminRefusal::Rule(ref refusal) => status_for_operators(refusal),
            AdminRefusal::Denied(_) => StatusCode::FORBIDDEN,
        };
        Self::Refused(status, as_sentence(rejection))
    }
}

/// The flows word their rejections for a terminal.
pub fn as_sentence(cause: impl Display) -> String {
    let cause = cause.to_string();
    let (first, rest) = cause.split_at_checked(1).unwrap_or(("", &cause));
    format!("{}{}.", first.to_uppercase(), rest.trim_end_matches('.'))
}

pub fn invalid(cause: impl Display) -> Halt {
    AdminRefusal::Invalid(cause.to_string()).into()
}

#[derive(Template)]
#[template(path = "console/refused.html")]
struct Refused<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    cause: &'a str,
}

impl Console {
    pub fn new(page: Page, operator: Operator, actor: Actor, action: Action) -> Self {
        let caller = Caller { actor, ..page.visit.caller.clone() };
        Self { page, operator, caller, action }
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

    /// What the flow would say once any proof has been given, for offering only what can be done.
    pub fn foresee(&self, action: Action, target: Option<&Target>) -> Result<(), Denial> {
        let (id, role) = (self.operator.user.id.clone(), self.operator.role);
        decide(&Authority::Operator { id, role, proof: Some(Proof::Fresh) }, action, target)
    }

    pub fn may(&self, action: impl Borrow<Action>) -> bool {
        self.foresee(*action.borrow(), None).is_ok()
    }

    /// The user whom the action is for. No form is shown that the flow would refuse.
    pub async fn target(&self) -> Result<User, Halt> {
        let user = users::get(self.app(), &UserId(self.id().to_owned())).await?;
        let target = access::target(self.app(), &user).await?;
        self.foresee(self.action, Some(&target)).map_err(AdminRefusal::Denied)?;
        Ok(user)
    }

    pub fn state_of(&self, operator: &Operator) -> OperatorState {
        operators::state_of(self.app(), operator)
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
        NOTICES
            .into_iter()
            .chain(QUICK_ACTIONS.iter().map(|quick| (quick.command, quick.notice)))
            .find(|(name, _)| *name == self.param("done"))
            .map(|(_, notice)| notice)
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
