//! The choice of an organization, or the word that there is no access to the one that the app named.

use askama::Template;
use poem::http::StatusCode;

use crate::{
    domain::{
        account::{Refusal, User},
        oauth::WantedOrganization,
        organization::Way,
    },
    flows::login::{Question, steps::organizations::Choices},
    http::{
        pages::layout::{
            frame::{Frame, html},
            page::Page,
        },
        reply::Reply,
    },
};

#[derive(Template)]
#[template(path = "login/organization.html")]
struct Chooser<'a> {
    frame: Frame<'a>,
    user: &'a User,
    choices: &'a Choices,
    is_named: bool,
}

impl Page {
    pub fn ask_for_organization(
        &self,
        frame: Frame,
        question: &Question,
        user: &User,
        refusal: Option<&Refusal>,
    ) -> Reply {
        let wanted = question.attempt.request().and_then(|request| request.organization.as_ref());
        let is_named = matches!(wanted, Some(WantedOrganization::Named(_)));
        let chooser = Chooser { frame, user, choices: &question.choices, is_named };
        match is_named && question.choices.openings.is_empty() {
            true => html(StatusCode::FORBIDDEN, &chooser),
            false => self.render(&chooser, refusal),
        }
    }
}
