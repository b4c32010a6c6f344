//! `/account/not-me`: what to do about activity that the user does not know.
//!
//! It only leads to the usual pages, which ask for the usual proof. The mailed "this wasn't me"
//! undoes more, and a session alone must not be able to: the session may be the intruder's.

use askama::Template;

use super::{Subject, refused};
use crate::{
    flows::account::Owner,
    http::{
        pages::{
            Page,
            layout::{frame::Frame, page::settle},
        },
        reply::Reply,
    },
};

#[derive(Template)]
#[template(path = "account/not_me.html")]
struct NotMe<'a> {
    frame: Frame<'a>,
    has_password: bool,
}

pub async fn show(page: Page) -> Reply {
    match settle(Owner::find(page.app(), &page.visit, None).await)? {
        Ok(owner) => {
            page.render(&NotMe { frame: page.frame(), has_password: owner.factors.password }, None)
        }
        Err(refusal) => refused(&page, refusal, Subject::Activity.path()).await,
    }
}
