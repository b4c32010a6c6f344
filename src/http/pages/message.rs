//! Pages that only say something, and lead on.

use askama::Template;
use poem::{Response, http::StatusCode};

use super::{
    Page,
    frame::{Frame, html},
};
use crate::{
    domain::{email::Email, link::Kind, oauth_error::OAuthError, refusal::Refusal},
    http::{
        Site,
        reply::{Reply, Trouble},
    },
};

#[derive(Template)]
#[template(path = "message.html")]
pub struct Message<'a> {
    pub frame: Frame<'a>,
    pub heading: &'a str,
    pub text: &'a str,
    /// For whoever has to look into it.
    pub detail: Option<String>,
    /// Label and address.
    pub onward: (&'a str, &'a str),
}

#[derive(Template)]
#[template(path = "check_mail.html")]
pub struct CheckMail<'a> {
    pub frame: Frame<'a>,
    pub email: &'a Email,
    /// Whether the mail is sent only if the address has an account.
    pub conditional: bool,
    /// Where the address is posted to have the mail sent again.
    pub resend: Option<&'a str>,
    pub back: (&'a str, String),
}

impl Page {
    pub fn message(&self, heading: &str, text: &str, onward: (&str, &str)) -> Reply {
        self.render(&Message { frame: self.frame(), heading, text, detail: None, onward }, None)
    }

    pub fn check_mail(&self, email: &Email, conditional: bool, resend: Option<&str>) -> Reply {
        let frame = self.frame();
        let back = ("Back to sign-in", frame.link("/login"));
        self.render(&CheckMail { frame, email, conditional, resend, back }, None)
    }

    /// A refusal that has no form to go back to.
    pub fn refuse(&self, refusal: &Refusal, onward: (&str, &str)) -> Reply {
        let heading = match refusal {
            Refusal::LinkExpired => "This link no longer works",
            Refusal::WrongBrowser => "This is another browser",
            Refusal::AnotherAccount => "Sign in first",
            Refusal::NoLongerWaiting => "Nothing to cancel",
            Refusal::SignUpClosed => "Sign-up is closed",
            _ => "That didn’t work",
        };
        let text = &refusal.to_string();
        self.render(
            &Message { frame: self.frame(), heading, text, detail: None, onward },
            Some(refusal),
        )
    }

    pub fn refuse_link(&self, kind: Kind, refusal: &Refusal) -> Reply {
        let onward = match (refusal, kind) {
            (Refusal::LinkExpired, Kind::Verify) if self.app().settings.sign_up_open => {
                ("Get a new link", "/signup")
            }
            (Refusal::LinkExpired, Kind::Verify | Kind::Reset) => {
                ("Get a new link", "/forgot-password")
            }
            (_, Kind::NotMe | Kind::UndoEmailChange | Kind::CancelRecovery) => {
                ("Reset your password", "/forgot-password")
            }
            (Refusal::LinkExpired | Refusal::EmailTaken, Kind::ChangeEmail) => {
                ("Get a new link", "/account/email")
            }
            _ => ("Go to sign-in", "/login"),
        };
        self.refuse(refusal, onward)
    }

    /// An app's request that cannot be answered to the app.
    pub fn refuse_request(&self, error: OAuthError, onward: (&str, &str)) -> Reply {
        // Under `anteroom dev` the reader is the app's developer.
        let text = if self.site.trial.is_some() && error.description.contains("not registered") {
            "The app’s client id and addresses must be registered. For a Next.js app, run \
             “anteroom dev --nextjs APP_URL” with the app’s address, and put the lines that it \
             prints into .env.local."
        } else {
            "The app that sent you here asked for something that we can’t do. Go back to the app \
             and try again. If it happens again, tell its support."
        };
        let message = Message {
            frame: self.frame(),
            heading: "This request isn’t valid",
            text,
            detail: Some(format!("{}: {}", error.code.as_str(), error.description)),
            onward,
        };
        html(StatusCode::BAD_REQUEST, &message)
    }
}

pub fn trouble(site: &Site, trouble: &Trouble) -> Response {
    let status = trouble.status;
    let message = Message {
        frame: Frame::new(site),
        heading: if status == StatusCode::NOT_FOUND {
            "Page not found"
        } else {
            "That didn’t work"
        },
        text: trouble.message,
        detail: status.is_server_error().then(|| format!("Request id: {}", trouble.request_id)),
        onward: ("Go to sign-in", "/login"),
    };
    html(status, &message).unwrap_or_else(|_| status.into())
}
