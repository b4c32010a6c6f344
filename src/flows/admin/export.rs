//! Moving users out to a file.

use std::io::Write;

use crate::{
    domain::{
        event::{Caller, Kind},
        failure::Fault,
        id::UserId,
    },
    flows::{App, activity::history},
    user_file::export_line,
};

/// Writes every user as one line of JSON, and returns how many.
pub async fn export(app: &App, caller: &Caller, mut to: impl Write) -> Result<u64, Fault> {
    let tx = app.store.begin().await?;
    history::record(app, &tx, caller.event(Kind::UsersExported)).await?;
    tx.commit().await?;
    let (mut after, mut count) = (UserId(String::new()), 0);
    loop {
        let users = app.store.users_after(&after, 1000).await?;
        let Some(last) = users.last() else { break };
        after = last.id.clone();
        count += users.len() as u64;
        users
            .iter()
            .try_for_each(|user| writeln!(to, "{}", export_line(user)))
            .map_err(Fault::internal)?;
    }
    to.flush().map_err(Fault::internal)?;
    Ok(count)
}
