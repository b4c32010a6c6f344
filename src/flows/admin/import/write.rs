//! The second pass: writing the rows that the plan wants.

use std::time::Duration;

use super::{Imported, Plan};
use crate::{
    crypto::random_id,
    domain::{
        event::{Caller, Kind},
        failure::Fault,
        id::UserId,
        time::Timestamp,
        user::User,
    },
    flows::{App, activity::history},
    user_file::{ImportedUser, Unreadable, UserFile, Verified},
};

const ROWS_PER_COMMIT: usize = 50_000;

/// After each batch. A server that waits for SQLite's lock looks every tenth of a second.
const PAUSE: Duration = Duration::from_millis(120);

/// How many users were written: fewer than planned if some signed up in the meantime.
pub async fn carry_out(
    app: &App,
    caller: &Caller,
    mut file: UserFile<'_>,
    plan: &Plan,
) -> Imported<u64> {
    let (mut batch, mut written) = (Vec::new(), 0);
    for wanted in plan.wanted.chunks(ROWS_PER_COMMIT) {
        // The next batch is read while the database takes the last one.
        let writing = write(app, caller, batch);
        let (count, next) = tokio::join!(writing, read_batch(&mut file, wanted, plan, caller.now));
        written += count?;
        batch = next?;
    }
    Ok(written + write(app, caller, batch).await?)
}

async fn read_batch(
    file: &mut UserFile<'_>,
    wanted: &[bool],
    plan: &Plan,
    now: Timestamp,
) -> Result<Vec<User>, Unreadable> {
    let mut batch = Vec::new();
    for (at, wanted) in wanted.iter().enumerate() {
        match file.next_row()?.map(|row| row.user) {
            Some(_) if !wanted => {}
            Some(Ok(user)) => batch.push(account_for(user, plan, now)),
            _ => {
                return Err(Unreadable(
                    "the file changed while it was read; run the import again".to_owned(),
                ));
            }
        }
        if at % 8 == 0 {
            tokio::task::yield_now().await;
        }
    }
    Ok(batch)
}

fn account_for(row: ImportedUser, plan: &Plan, now: Timestamp) -> User {
    let id = row.id.unwrap_or_else(|| UserId(random_id()));
    User {
        password: row.password,
        roles: row.roles,
        email_verified: match row.verified {
            Verified::Yes | Verified::OnADate => true,
            Verified::No => false,
            Verified::Blank => !plan.blank_is_unverified,
        },
        disabled: row.disabled,
        created_at: row.created_at.unwrap_or(now),
        ..User::new(id, row.email, row.name, now)
    }
}

async fn write(app: &App, caller: &Caller, users: Vec<User>) -> Result<u64, Fault> {
    if users.is_empty() {
        return Ok(0);
    }
    let tx = app.store.begin_long().await?;
    tx.expect_many_users().await?;
    let written = tx.insert_users(&users).await?;
    history::record(app, &tx, caller.event(Kind::UsersImported).detail(format!("{written} users")))
        .await?;
    tx.commit().await?;
    tokio::time::sleep(PAUSE).await;
    Ok(written)
}
