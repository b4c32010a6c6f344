//! After a restore. The copy cannot know what was spent or withdrawn since it was made, so all the
//! access that it holds is ended.

use super::invalid;
use crate::{
    crypto::{
        bearer::{BearerKind as _, Link},
        vault::Sealed,
    },
    domain::{
        admin::{Action, admin_key::AdminKey, operator::Operator, webhook::Webhook},
        base::{Fault, Timestamp},
        client::signing_key::SigningKey,
        history::{Caller, Detail, Event},
    },
    flows::{
        App,
        activity::{sessions, sessions::Ending},
        admin::{AdminOutcome, permit::Permit},
        app::keyring,
        checks::limits,
    },
    store::{SealedTable, Tx},
};

/// What is left for a person to check.
pub struct Restored {
    /// Known only of a copy that `backup` made.
    pub backup_at: Option<Timestamp>,
    /// How many of each thing. Empty if a command had ended them before.
    pub ended: Vec<(&'static str, i64)>,
    pub operators: Vec<Operator>,
    pub admin_keys: Vec<AdminKey>,
    pub webhooks: Vec<Webhook>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Opener {
    /// It ends the access, so that what it mails or changes is not undone by the first start. It
    /// leaves the mark, so that the first start still says what to check.
    Command,
    Server,
}

/// For whoever opens the database, before anything else. None unless there is news of a restore.
pub async fn notice(app: &App, caller: &Caller, opener: Opener) -> AdminOutcome<Option<Restored>> {
    match app.store.backup_mark().await? {
        Some(mark) if !mark.access_ended || opener == Opener::Server => {}
        _ => return Ok(None),
    }
    let (tx, permit, keys) = lock(app, caller).await?;
    // Another replica may have been first.
    let Some(mark) = tx.backup_mark().await? else { return Ok(None) };
    let ended = match mark.access_ended {
        true => Vec::new(),
        false => end_access(&tx, &permit, &keys, Some(mark.taken_at)).await?,
    };
    if opener == Opener::Server {
        tx.delete_backup_mark().await?;
    }
    Ok(Some(finish(tx, Some(mark.taken_at), ended).await?))
}

/// For a restore that left no mark.
pub async fn declare(app: &App, caller: &Caller) -> AdminOutcome<Restored> {
    let (tx, permit, keys) = lock(app, caller).await?;
    let backup_at = tx.backup_mark().await?.map(|mark| mark.taken_at);
    let ended = end_access(&tx, &permit, &keys, backup_at).await?;
    Ok(finish(tx, backup_at, ended).await?)
}

/// For a copy that nothing has happened since. False if it has no mark.
pub async fn take_as_move(app: &App) -> AdminOutcome<bool> {
    let tx = app.store.begin().await?;
    tx.lock_deployment().await?;
    let Some(mark) = tx.backup_mark().await? else { return Ok(false) };
    if mark.access_ended {
        let late = "another command has opened this copy and ended its sessions; take a new copy";
        return Err(invalid(late).into());
    }
    tx.delete_backup_mark().await?;
    tx.commit().await?;
    Ok(true)
}

/// With new signing keys, which are too slow to make under the lock.
async fn lock<'a>(
    app: &'a App,
    caller: &'a Caller,
) -> AdminOutcome<(Tx, Permit<'a>, Vec<SigningKey>)> {
    let keys = keyring::generate(&app.settings.storage.secret, caller.now, caller.now).await?;
    let (tx, permit) =
        Permit::within(app.store.begin_long().await?, app, caller, Action::EndRestoredAccess)
            .await?;
    tx.lock_deployment().await?;
    Ok((tx, permit, keys))
}

async fn end_access(
    tx: &Tx,
    permit: &Permit<'_>,
    new_keys: &[SigningKey],
    backup_at: Option<Timestamp>,
) -> Result<Vec<(&'static str, i64)>, Fault> {
    let Permit { app, caller, .. } = *permit;
    let mut ended = tx.count_all_access().await?;
    ended.push(("queued_mail", give_up_mail_with_links(app, tx).await?));
    end_sessions_that_apps_hear_of(app, tx, caller.now).await?;
    tx.delete_all_access().await?;
    limits::forget_all_mail(tx).await?;
    for operator in tx.operators().await? {
        tx.cancel_enrolment(&operator.user.id).await?;
    }
    // A machine token has no row, and a key may have been revoked for a leak since the backup.
    for old in tx.signing_keys().await? {
        tx.delete_signing_key(&old.id).await?;
    }
    for key in new_keys {
        tx.insert_signing_key(key).await?;
    }
    tx.note_access_ended().await?;
    let detail = backup_at.map(|at| Detail::Text(format!("backup of {}", at.rfc3339())));
    permit.record(tx, |event| Event { detail, ..event }).await?;
    Ok(ended)
}

async fn give_up_mail_with_links(app: &App, tx: &Tx) -> Result<i64, Fault> {
    let (mut after, mut count) = (String::new(), 0);
    loop {
        let jobs = tx.sealed_after(SealedTable::Outbox, &after).await?;
        let Some((last, _)) = jobs.last() else { return Ok(count) };
        after.clone_from(last);
        for (id, sealed) in jobs {
            let plain = app.vault.open(Sealed::Outbox, &id, &sealed).unwrap_or_default();
            if String::from_utf8_lossy(&plain).contains(Link::PREFIX) {
                tx.give_up_mail(&id, "a restore of the database ended its link").await?;
                count += 1;
            }
        }
    }
}

/// One by one, for their logout notices. The others can go in bulk.
async fn end_sessions_that_apps_hear_of(app: &App, tx: &Tx, now: Timestamp) -> Result<(), Fault> {
    let clients = tx.clients().await?;
    for client in clients.iter().filter(|client| client.settings.backchannel_logout_uri.is_some()) {
        for (user, session) in tx.sessions_known_to(&client.id).await? {
            sessions::end(app, tx, (&user, &session), Ending::Ordinary, now).await?;
        }
    }
    Ok(())
}

async fn finish(
    tx: Tx,
    backup_at: Option<Timestamp>,
    ended: Vec<(&'static str, i64)>,
) -> Result<Restored, Fault> {
    let restored = Restored {
        backup_at,
        ended,
        operators: tx.operators().await?,
        admin_keys: tx.admin_keys().await?,
        webhooks: tx.webhooks().await?,
    };
    tx.commit().await?;
    Ok(restored)
}
