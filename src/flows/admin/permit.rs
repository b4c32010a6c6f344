//! How every change by an operator begins and ends: lock, ask `permission::decide`, act, record.
//!
//! The locks are taken in one order: the user, then authority, then any other.

use super::{AdminOutcome, AdminRefusal, NO_USER};
use crate::{
    crypto::ordered_id,
    domain::{
        account::User,
        admin::{
            Action, Notice,
            lasting_change::{Change, LastingChange},
            permission::{Authority, Target, decide},
        },
        base::{Actor, Fault, UserId},
        history::{Caller, Detail, Event, EventKind},
        mail::MailTemplate,
    },
    flows::{App, activity::history, admin::authority, delivery::mail},
    store::Tx,
};

/// Leave to do one action. It holds until its transaction ends.
pub(in crate::flows) struct Permit<'a> {
    pub app: &'a App,
    pub caller: &'a Caller,
    pub authority: Authority,
    action: Action,
}

impl<'a> Permit<'a> {
    /// For an action that is done to no user.
    pub async fn begin(
        app: &'a App,
        caller: &'a Caller,
        action: Action,
    ) -> AdminOutcome<(Tx, Self)> {
        Self::within(app.store.begin().await?, app, caller, action).await
    }

    /// The same in a transaction that has locked nothing yet, such as a long one.
    pub async fn within(
        tx: Tx,
        app: &'a App,
        caller: &'a Caller,
        action: Action,
    ) -> AdminOutcome<(Tx, Self)> {
        tx.lock_authority(action.changes_authority()).await?;
        let permit = Self::ask(app, &tx, caller, action, None).await?;
        Ok((tx, permit))
    }

    pub async fn lock_user(
        app: &'a App,
        caller: &'a Caller,
        action: Action,
        id: &UserId,
    ) -> AdminOutcome<(Tx, Self, User)> {
        let tx = app.store.begin().await?;
        let user = tx.lock_user(id).await?.ok_or(NO_USER)?;
        tx.lock_authority(action.changes_authority() || tx.operator(id).await?.is_some()).await?;
        let target = authority::over(&tx, &user).await?;
        let permit = Self::ask(app, &tx, caller, action, Some(&target)).await?;
        Ok((tx, permit, user))
    }

    /// For a further action on the locked user, in the same transaction.
    pub async fn also(&self, tx: &Tx, action: Action, user: &User) -> AdminOutcome<Self> {
        let target = authority::over(tx, user).await?;
        decide(&self.authority, action, Some(&target)).map_err(AdminRefusal::Denied)?;
        Ok(Self { action, authority: self.authority.clone(), ..*self })
    }

    async fn ask(
        app: &'a App,
        tx: &Tx,
        caller: &'a Caller,
        action: Action,
        target: Option<&Target>,
    ) -> AdminOutcome<Self> {
        let authority = authority::of(app, tx, caller).await?;
        decide(&authority, action, target).map_err(AdminRefusal::Denied)?;
        Ok(Self { app, caller, authority, action })
    }

    /// Records the action's event, which `describe` completes.
    pub async fn record(
        &self,
        tx: &Tx,
        describe: impl FnOnce(Event) -> Event,
    ) -> Result<(), Fault> {
        let Some(kind) = self.action.rule().event else { return Ok(()) };
        history::record(self.app, tx, describe(self.caller.event(kind))).await
    }

    /// Records the action's event in the user's history, and mails its notice.
    pub async fn record_for(
        &self,
        tx: &Tx,
        user: &User,
        detail: Option<&str>,
    ) -> Result<(), Fault> {
        let detail = detail.map(|text| Detail::Text(text.to_owned()));
        self.record(tx, |event| Event { detail, ..event.user(&user.id) }).await?;
        self.notify(tx, user).await
    }

    /// Mails the action's notice, if the table gives it one of its own.
    pub async fn notify(&self, tx: &Tx, user: &User) -> Result<(), Fault> {
        let rule = self.action.rule();
        match rule.event.filter(|_| rule.notice == Notice::OfEvent) {
            Some(kind) => tell(self.app, tx, self.caller, user, kind).await,
            None => Ok(()),
        }
    }

    /// Records the action's event, and commits.
    pub async fn finish(self, tx: Tx, describe: impl FnOnce(Event) -> Event) -> Result<(), Fault> {
        self.record(&tx, describe).await?;
        tx.commit().await
    }

    /// The same for a user, who is saved.
    pub async fn finish_for(self, tx: Tx, user: User) -> AdminOutcome<User> {
        tx.save_user(&user).await?;
        self.record_for(&tx, &user, None).await?;
        tx.commit().await?;
        Ok(user)
    }

    /// Notes what `secure` must undo if the actor turns out to have been an intruder.
    pub async fn note_lasting(
        &self,
        tx: &Tx,
        change: Change,
        subject: &str,
        previous: Option<&str>,
    ) -> Result<(), Fault> {
        let by_key = match &self.caller.actor {
            Actor::Key { id, .. } => Some(id.clone()),
            _ => None,
        };
        let lasting = LastingChange {
            id: ordered_id(self.caller.now),
            at: self.caller.now,
            by_user: self.authority.user().cloned(),
            by_key,
            change,
            subject: subject.to_owned(),
            previous: previous.map(str::to_owned),
        };
        tx.insert_lasting_change(&lasting).await
    }
}

/// Mails the user that an administrator caused an event of this kind.
pub(super) async fn tell(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    kind: EventKind,
) -> Result<(), Fault> {
    let template = MailTemplate::ByAdministrator(app.words_for(user).event(&kind).into());
    mail::send(app, tx, caller, user.into(), template, None).await
}
