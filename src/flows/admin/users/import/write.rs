//! The second pass: writing the rows that the plan wants.

use std::{fmt::Display, pin::pin, time::Duration};

use super::{Imported, Plan, factors};
use crate::{
    crypto::random_id,
    domain::{
        account::{FactorRows, User},
        base::{Timestamp, UserId},
        history::{Caller, EventKind},
    },
    flows::{App, activity::history},
    store::Tx,
    user_file::{ImportedUser, Unreadable, Users},
};

const ROWS_PER_COMMIT: usize = 50_000;

/// After each batch, so that a server that waits for SQLite's lock gets it.
const PAUSE: Duration = Duration::from_millis(50);

#[derive(Default)]
struct Batch {
    users: Vec<User>,
    factors: FactorRows,
    once_verified: Vec<UserId>,
    /// Disabled for the second factor that they lose.
    held: Vec<UserId>,
}

/// How many users were written: fewer than planned if some signed up in the meantime. When `stop`
/// is ready, the batch under way is given up.
pub async fn carry_out(
    app: &App,
    caller: &Caller,
    users: Users<'_>,
    plan: &Plan,
    stop: impl Future<Output = ()>,
) -> Imported<u64> {
    if plan.summary.with_second_factor > 0 {
        // This fails with another secret than the deployment's, under which no seed may be sealed.
        app.keys().await?;
    }
    let (mut batch, mut written, mut rest) = (Batch::default(), 0, plan.wanted.as_slice());
    let (mut users, mut stop) = (users.knowing(&plan.silence), pin!(stop));
    while !(rest.is_empty() && batch.users.is_empty()) {
        // The next batch is read while the database takes the last one.
        let writing = write(app, caller, batch, &mut stop);
        let (count, next) =
            tokio::join!(writing, read_batch(app, &mut users, &mut rest, plan, caller.now));
        written += count.map_err(|cause| stopped(cause, written, plan))?;
        batch = next.map_err(|cause| stopped(cause, written, plan))?;
    }
    Ok(written)
}

fn stopped(cause: impl Display, written: u64, plan: &Plan) -> Unreadable {
    Unreadable(format!(
        "{cause}.\n{written} of {} new users are in. Running the import again finishes it",
        plan.summary.new
    ))
}

/// Reads as many of the `rest` as make a batch, and takes them off.
async fn read_batch(
    app: &App,
    users: &mut Users<'_>,
    rest: &mut &[bool],
    plan: &Plan,
    now: Timestamp,
) -> Result<Batch, Unreadable> {
    let (mut batch, mut rows) = (Batch::default(), 0);
    while rows + batch.extra_rows() < ROWS_PER_COMMIT
        && let Some(wanted) = rest.split_off_first()
    {
        match users.next_row()?.map(|row| row.user) {
            Some(_) if !wanted => {}
            Some(Ok(user)) => batch.add(app, user, plan, now),
            _ => {
                return Err(Unreadable("the file changed while it was read".to_owned()));
            }
        }
        rows += 1;
        if rows % 8 == 0 {
            tokio::task::yield_now().await;
        }
    }
    Ok(batch)
}

impl Batch {
    fn add(&mut self, app: &App, row: ImportedUser, plan: &Plan, now: Timestamp) {
        let is_held = plan.choices.holds(&row);
        let id = row.id.unwrap_or_else(|| UserId(random_id()));
        let user = User {
            name_parts: row.name_parts,
            password: row.password,
            roles: row.roles,
            accepted_terms: row.accepted_terms,
            metadata: row.metadata,
            private_metadata: row.private_metadata,
            email_verified: row.verified,
            disabled: row.bar.is_some() || is_held,
            created_at: row.created_at.unwrap_or(now),
            ..User::new(id, row.email, row.name, now)
        };
        self.once_verified
            .extend((row.once_verified && !user.email_verified).then(|| user.id.clone()));
        self.held.extend(is_held.then(|| user.id.clone()));
        factors::add(&mut self.factors, app, &user, row.factors, now);
        self.users.push(user);
    }

    /// Beside the users' own. A statement for one row takes as long as one for ten.
    fn extra_rows(&self) -> usize {
        self.factors.count() as usize + 10 * (self.once_verified.len() + self.held.len())
    }
}

async fn write(
    app: &App,
    caller: &Caller,
    batch: Batch,
    stop: impl Future<Output = ()>,
) -> Imported<u64> {
    if batch.users.is_empty() {
        return Ok(0);
    }
    let (tx, written) = tokio::select! {
        biased;
        () = stop => return Err(Unreadable("the import was interrupted".to_owned()).into()),
        inserted = insert(app, caller, &batch) => inserted?,
    };
    // A commit is never given up, or the count would be in doubt.
    tx.commit().await?;
    tokio::time::sleep(PAUSE).await;
    Ok(written)
}

async fn insert(app: &App, caller: &Caller, batch: &Batch) -> Imported<(Tx, u64)> {
    let tx = app.store.begin_long().await?;
    tx.expect_many_users().await?;
    let written = tx.insert_users(&batch.users).await?;
    // No factor may end up on an account that someone else has made under the same id.
    let is_mixed = written < batch.users.len() as u64 && batch.extra_rows() > 0;
    if is_mixed || !tx.insert_factors(&batch.factors).await? {
        let cause = "an address, an id or a link was taken during the import";
        return Err(Unreadable(cause.to_owned()).into());
    }
    for (name, tie) in &batch.factors.ties {
        tx.insert_tie(name, tie).await?;
        if tx.tie(name).await?.as_ref() != Some(tie) {
            let cause = format!(
                "the file's links named {name:?} are tied to {:?}, and those here to another provider or issuer",
                tie.issuer
            );
            return Err(Unreadable(cause).into());
        }
    }
    for id in &batch.once_verified {
        tx.mark_once_verified(id).await?;
    }
    for id in &batch.held {
        let event = caller.event(EventKind::UserDisabled).user(id);
        history::record(app, &tx, event.text("the import could not bring their second factor"))
            .await?;
    }
    history::record(
        app,
        &tx,
        caller.event(EventKind::UsersImported).text(format!("{written} users")),
    )
    .await?;
    Ok((tx, written))
}
