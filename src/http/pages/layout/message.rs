//! Pages that only say something, and lead on.

use std::fmt::Display;

use askama::Template;
use poem::{Response, http::StatusCode};

use super::{
    frame::{Frame, html},
    opening::NOT_OUR_FORM,
};
use crate::{
    domain::{
        account::{Objection, Refusal},
        base::OAuthError,
        mail::link::LinkKind,
    },
    http::{
        Site,
        pages::{Page, Wishes},
        reply::{Reply, Trouble},
    },
};

#[derive(Template)]
#[template(path = "message.html")]
pub struct Message<'a> {
    pub frame: Frame<'a>,
    heading: String,
    text: String,
    /// In English, for whoever has to look into it.
    detail: Option<String>,
    /// Label and address.
    onward: (String, String),
    /// A second way on.
    other: Option<(String, String)>,
    /// It then names the way to help.
    is_dead_end: bool,
}

impl<'a> Message<'a> {
    pub fn new(
        frame: Frame<'a>,
        heading: impl Display,
        text: impl Display,
        (label, address): (impl Display, &str),
    ) -> Self {
        let (heading, text) = (heading.to_string(), text.to_string());
        let onward = (label.to_string(), address.to_owned());
        Self { frame, heading, text, detail: None, onward, other: None, is_dead_end: false }
    }

    pub fn dead_end(self, detail: Option<String>) -> Self {
        Self { detail, is_dead_end: true, ..self }
    }
}

impl Page {
    pub fn dead_end(
        &self,
        heading: impl Display,
        text: impl Display,
        onward: (impl Display, &str),
    ) -> Reply {
        self.render(&Message::new(self.frame(), heading, text, onward).dead_end(None), None)
    }

    /// A refusal that has no form to go back to.
    pub fn refuse(&self, refusal: &Refusal, onward: (impl Display, &str)) -> Reply {
        self.render(&self.refusal(refusal, onward), Some(refusal))
    }

    fn refusal(&self, refusal: &Refusal, onward: (impl Display, &str)) -> Message<'_> {
        let heading = match refusal {
            Refusal::LinkExpired => self.say("link-expired"),
            Refusal::WrongBrowser => self.say("wrong-browser"),
            Refusal::AnotherAccount => self.say("sign-in-first"),
            Refusal::NoLongerWaiting => self.say("nothing-to-cancel"),
            Refusal::Organization(Objection::Unknown) => self.say("org-no-access"),
            Refusal::SignUpClosed => self.say("sign-up-closed"),
            _ => self.say("did-not-work"),
        };
        Message::new(self.frame(), heading, self.words.refusal(refusal), onward).dead_end(None)
    }

    pub fn refuse_link(&self, kind: LinkKind, refusal: &Refusal) -> Reply {
        use Refusal::{EmailTaken, LinkExpired, ResetLapsed};
        let (anew, frame) = (self.say("get-new-link"), self.frame());
        let (label, path) = match (refusal, kind) {
            (LinkExpired, LinkKind::Verify | LinkKind::Waitlist) if frame.offers_sign_up() => {
                (anew, "/signup")
            }
            (LinkExpired | ResetLapsed, LinkKind::Verify | LinkKind::Reset) => {
                (anew, "/forgot-password")
            }
            (_, LinkKind::NotMe | LinkKind::CancelRecovery) => {
                (self.say("reset-your-password"), "/forgot-password")
            }
            (LinkExpired | EmailTaken, LinkKind::ChangeEmail) => (anew, "/account/email"),
            _ => (self.say("go-to-sign-in"), "/login"),
        };
        let mut message = self.refusal(refusal, (label, &frame.link(path)));
        // Most often the link has done its work already.
        if matches!(kind, LinkKind::Verify | LinkKind::Reset) && path != "/login" {
            message.other = Some((self.say("sign-in").into(), frame.link("/login")));
        }
        self.render(&message, Some(refusal))
    }

    /// An app's request that cannot be answered to the app.
    pub fn refuse_request(&self, error: OAuthError, onward: (impl Display, &str)) -> Reply {
        // Under `anteroom dev` the reader is the app's developer.
        let text = if self.site.trial.is_some() && error.description.contains("not registered") {
            "The app’s client id and addresses must be registered. For a Next.js app, run \
             “anteroom dev --nextjs APP_URL” with the app’s address, and put the lines that it \
             prints into .env.local."
                .to_owned()
        } else {
            self.say("bad-request-lead").into()
        };
        let message = Message::new(self.frame(), self.say("bad-request"), text, onward);
        let detail = format!("{}: {}", error.code.into_str(), error.description);
        html(StatusCode::BAD_REQUEST, &message.dead_end(Some(detail)))
    }
}

pub fn trouble(site: &Site, wishes: &Wishes, trouble: &Trouble) -> Response {
    let (status, words) = (trouble.status, wishes.words(site, None));
    let request_id = || Some(format!("Request id: {}", trouble.request_id));
    let (text, detail) = match status {
        StatusCode::NOT_FOUND => (words.say("trouble-not-found"), None),
        StatusCode::INTERNAL_SERVER_ERROR => (words.say("trouble-ours"), request_id()),
        StatusCode::SERVICE_UNAVAILABLE => (words.say("trouble-busy"), request_id()),
        _ if trouble.message == NOT_OUR_FORM => (words.say("trouble-forged"), None),
        _ => (words.say("trouble-unreadable"), Some(trouble.message.to_owned())),
    };
    let heading = match status {
        StatusCode::NOT_FOUND => words.say("not-found"),
        _ => words.say("did-not-work"),
    };
    let onward = (words.say("go-to-sign-in"), "/login");
    let frame = Frame {
        here: Some("/login".to_owned()),
        is_post: trouble.is_post,
        is_translated: false,
        ..Frame::new(site, words)
    };
    let message = Message::new(frame, heading, text, onward).dead_end(detail);
    html(status, &message).unwrap_or_else(|_| status.into())
}
