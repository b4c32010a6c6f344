//! `/account/devices`: where the user is signed in.

use std::cmp::Reverse;

use askama::Template;

use super::Account;
use crate::{
    domain::account::Session,
    flows::activity::device::{Device, Shape},
    http::pages::layout::frame::Frame,
};

#[derive(Template)]
#[template(path = "account/devices.html")]
pub(super) struct Devices<'a> {
    pub frame: Frame<'a>,
    pub account: Account,
}

struct Row<'a> {
    session: &'a Session,
    is_this: bool,
    name: String,
    icon: &'static str,
    place: Option<String>,
}

impl Devices<'_> {
    fn were_keys_spared(&self) -> bool {
        self.frame
            .typed
            .is_some_and(|form| form.get("ticks").is_some() && form.get("api_keys").is_none())
    }

    /// This browser, then the one that was used last.
    fn rows(&self) -> Vec<Row<'_>> {
        let mut rows = Vec::from_iter(self.account.held.sessions.iter().map(|one| self.row(one)));
        rows.sort_by_key(|row| Reverse((row.is_this, row.session.times.last_used_at)));
        rows
    }

    fn row<'a>(&self, session: &'a Session) -> Row<'a> {
        let device = Device::of(session.user_agent.as_deref());
        Row {
            session,
            is_this: session.id == self.account.owner.session.id,
            name: device.name(&self.frame),
            icon: match device.shape {
                Shape::Phone => "phone",
                Shape::Tablet => "tablet",
                Shape::Computer => "screen",
                Shape::Unknown => "globe",
            },
            place: session
                .ip
                .as_ref()
                .map(|ip| self.frame.site.app.places.describe(ip, &self.frame)),
        }
    }
}
