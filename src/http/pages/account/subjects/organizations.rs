//! `/organizations`: the user's own, and those that are open to them.

use askama::Template;

use super::Account;
use crate::{
    domain::{
        base::Fault,
        organization::{Opening, Way},
    },
    flows::organization::joining,
    http::pages::layout::frame::Frame,
};

#[derive(Template)]
#[template(path = "account/organizations.html")]
pub(super) struct Organizations<'a> {
    frame: Frame<'a>,
    account: Account,
    openings: Vec<Opening>,
}

impl<'a> Organizations<'a> {
    pub async fn load(frame: Frame<'a>, account: Account) -> Result<Self, Fault> {
        let openings =
            joining::openings_of(&frame.site.app, &account.owner.user, account.now).await?;
        Ok(Self { frame, account, openings })
    }
}
