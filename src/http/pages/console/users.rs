//! Searching users.

pub(super) mod secure;
pub(super) mod user;
pub(super) mod user_actions;
pub(super) mod user_forms;
pub(super) mod waitlist;

use std::sync::Arc;

use askama::Template;
use strum::VariantArray;

use super::{Answer, Console, request::invalid};
use crate::{
    crypto::{base64url, from_base64url},
    domain::{
        account::{Email, User},
        admin::Action,
        base::Failure,
        history::EventKind,
        mail::{MailRecord, MailState},
        sign_in::admission::WaitlistEntry,
    },
    flows::{
        admin,
        admin::users::{
            mail_records,
            user_search::{Search, UserFilter},
        },
        console::record_look,
    },
    http::pages::layout::frame::Frame,
};

const PER_PAGE: usize = 25;

#[derive(Template)]
#[template(path = "console/users.html")]
struct UsersPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    /// Label, address, and whether it is on.
    filters: Vec<(&'static str, String, bool)>,
    users: Vec<User>,
    more: Option<String>,
    /// To the address that was searched for, if it has no account.
    mail_to_nobody: Vec<MailRecord>,
    waiting: Option<WaitlistEntry>,
}

pub async fn list(console: Arc<Console>) -> Answer {
    let (app, query, chosen) = (console.app(), console.param("q"), console.param("filter"));
    let filter =
        console.optional("filter").map(|name| name.parse()).transpose().map_err(invalid)?;
    let position = |cursor: String| serde_json::from_slice(&from_base64url(&cursor)?).ok();
    let after = console.optional("after").map(|cursor| {
        position(cursor).ok_or_else(|| invalid("this link to a further page is damaged"))
    });
    // Without the query: an address in it would outlive its user.
    record_look(app, console.caller.event(EventKind::UsersSearched)).await?;
    let (users, next) = Search::new(query, filter, console.caller.now)
        .page(app, after.transpose()?, PER_PAGE)
        .await?;

    let link = |filter, after: &str| {
        console.link_with("/users", &[("q", query), ("filter", filter), ("after", after)])
    };
    let names = std::iter::once("").chain(UserFilter::VARIANTS.iter().map(UserFilter::into_str));
    let filters = names
        .map(|name| (if name.is_empty() { "all" } else { name }, link(name, ""), name == chosen))
        .collect();
    let more = next
        .and_then(|next| serde_json::to_vec(&next).ok())
        .map(|next| link(chosen, &base64url(next)));
    let mail = match Email::parse(query) {
        Ok(email) if users.iter().all(|user| user.email != email) && filter.is_none() => {
            mail_records::of_address(app, query, console.caller.now).await?
        }
        _ => Vec::new(),
    };
    let mail_to_nobody = mail.into_iter().filter(|mail| mail.user_id.is_none()).collect();
    let waiting = match admin::users::waitlist::find(app, query).await {
        Err(Failure::Fault(fault)) => return Err(fault.into()),
        found => found.ok(),
    };
    console.show(&UsersPage {
        frame: console.frame(),
        console: &console,
        filters,
        users,
        more,
        mail_to_nobody,
        waiting,
    })
}
