//! Working through the waitlist.

use std::sync::Arc;

use askama::Template;

use crate::{
    domain::{admin::Action, sign_in::admission::WaitlistEntry},
    flows::admin::users::waitlist,
    http::pages::{
        console::{Answer, Console},
        layout::frame::Frame,
    },
};

const PER_PAGE: u32 = 50;

#[derive(Template)]
#[template(path = "console/waitlist.html")]
struct WaitlistPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    entries: Vec<WaitlistEntry>,
    more: Option<String>,
}

pub async fn list(console: Arc<Console>) -> Answer {
    let (entries, next) = waitlist::page(console.app(), console.param("after"), PER_PAGE).await?;
    let more = next.map(|after| console.link_with("/users/waitlist", &[("after", &after)]));
    console.show(&WaitlistPage { frame: console.frame(), console: &console, entries, more })
}

pub async fn invite(console: Arc<Console>) -> Answer {
    waitlist::invite(console.app(), &console.caller, console.id()).await?;
    console.done("/users/waitlist", "", "mailed")
}

pub async fn remove(console: Arc<Console>) -> Answer {
    waitlist::remove(console.app(), &console.caller, console.id()).await?;
    console.done("/users/waitlist", "", "removed")
}
