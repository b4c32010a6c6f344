//! Working through the waitlist.

use super::invitations::{self, Invitation};
use crate::{
    domain::{
        account::{Email, User},
        admin::Action,
        base::Fault,
        history::Caller,
        sign_in::admission::WaitlistEntry,
    },
    flows::{
        App,
        admin::{AdminOutcome, AdminRefusal, permit::Permit},
    },
};

const NO_ENTRY: AdminRefusal = AdminRefusal::NotFound("entry on the waitlist");

/// With the id after which the next page begins, if there is one.
pub async fn page(
    app: &App,
    after: &str,
    size: u32,
) -> Result<(Vec<WaitlistEntry>, Option<String>), Fault> {
    let mut entries = app.store.waitlist_after(after, i64::from(size) + 1).await?;
    let has_more = entries.len() > size as usize;
    entries.truncate(size as usize);
    let next = entries.last().filter(|_| has_more).map(|last| last.id.clone());
    Ok((entries, next))
}

pub async fn find(app: &App, email_or_id: &str) -> AdminOutcome<WaitlistEntry> {
    let entry = match Email::parse(email_or_id) {
        Ok(email) => app.store.waitlist_entry_of(&email).await?,
        Err(_) => app.store.waitlist_entry(email_or_id).await?,
    };
    Ok(entry.ok_or(NO_ENTRY)?)
}

/// In their language, and to the app that they came from.
pub async fn invite(app: &App, caller: &Caller, email_or_id: &str) -> AdminOutcome<User> {
    let email = find(app, email_or_id).await?.email.to_string();
    let invitation = Invitation { email, ..Invitation::default() };
    invitations::invite(app, caller, invitation).await
}

pub async fn remove(app: &App, caller: &Caller, email_or_id: &str) -> AdminOutcome<()> {
    let entry = find(app, email_or_id).await?;
    let (tx, permit) = Permit::begin(app, caller, Action::RemoveFromWaitlist).await?;
    if !tx.delete_waitlist_entry(&entry.email).await? {
        return Err(NO_ENTRY.into());
    }
    Ok(permit.finish(tx, |event| event).await?)
}
