//! `/account/activity`: the history, by day.

use askama::Template;

use super::Account;
use crate::{
    domain::{
        base::Fault,
        history::{Event, EventKind},
    },
    flows::{
        account::{event_names::EventNames, overview, overview::HistoryPage},
        activity::device::Device,
    },
    http::pages::{Page, layout::frame::Frame},
};

#[derive(Template)]
#[template(path = "account/activity.html")]
pub(super) struct Activity<'a> {
    frame: Frame<'a>,
    account: Account,
    history: HistoryPage,
    names: EventNames,
    is_newest: bool,
}

impl<'a> Activity<'a> {
    pub async fn load(page: &Page, frame: Frame<'a>, account: Account) -> Result<Self, Fault> {
        let before = page.params.text("before").parse().ok();
        let history =
            overview::history_page(page.app(), &account.owner, before, account.now).await?;
        let names = EventNames::load(page.app(), &history.events).await?;
        Ok(Self { frame, account, history, names, is_newest: before.is_none() })
    }

    fn days(&self) -> Vec<(String, &[Event])> {
        let day = |event: &Event| self.frame.day(event.at, self.account.now).to_string();
        let days = self.history.events.chunk_by(|one, next| day(one) == day(next));
        days.map(|events| (day(&events[0]), events)).collect()
    }

    /// What an intruder would leave behind. An administrator's doing is labelled as that instead.
    fn deserves_a_look(&self, event: &Event) -> bool {
        use EventKind::*;
        event.operator.is_none()
            && match event.kind {
                SignInFailed | PasswordsGuessed | CodeFailed | CodesLocked | CodesGuessed
                | ResetRequested | RecoveryRequested | RecoveryCompleted | RecoveryCodeUsed
                | CodeReused | RefreshTokenReused | EmailChanged | PasswordReset
                | PasswordChanged | PasswordRemoved | PasskeyRemoved | TotpDisabled => true,
                SignedIn
                | PasskeyAdded
                | ProviderLinked
                | ProviderUnlinked
                | TotpEnabled
                | RecoveryCodesReplaced
                | ApiKeyCreated
                | ConsentGiven
                | ApprovalGiven
                | DataDownloaded => !self.came_from_here(event),
                _ => false,
            }
    }

    fn came_from_here(&self, event: &Event) -> bool {
        let here = &self.account.owner.session;
        let name = |agent: &Option<String>| Device::of(agent.as_deref()).name(&self.frame);
        event.ip == here.ip && name(&event.user_agent) == name(&here.user_agent)
    }
}
