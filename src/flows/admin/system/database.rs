//! Work on the database as a whole: a backup and its restore, the move to PostgreSQL, a new secret.

pub mod restore;

use std::path::Path;

use secrecy::{ExposeSecret, SecretString};

use crate::{
    config::Storage,
    crypto::vault::{Sealed, Vault},
    domain::{
        base::{Fault, Timestamp},
        history::{Caller, EventKind},
    },
    flows::{
        App,
        activity::history,
        admin::{AdminOutcome, AdminRefusal},
        app::keyring::check_secret,
    },
    private_files::Draft,
    store,
    store::{Location, SealedTable, Store},
};

fn invalid(problem: &str) -> AdminRefusal {
    AdminRefusal::Invalid(problem.to_owned())
}

#[derive(Clone, Copy)]
pub enum Purpose {
    /// The copy is marked with this time, and whoever opens it ends the access that it holds.
    Backup(Timestamp),
    /// The copy takes over from the original, so users stay signed in.
    Move,
}

/// It neither creates nor migrates the database, so it is safe to run before an upgrade.
pub async fn back_up(location: &Location, to: &Path, purpose: Purpose) -> AdminOutcome<()> {
    let Location::Sqlite(database) = location else {
        return Err(invalid(
            "this command copies SQLite databases; back PostgreSQL up with pg_dump",
        )
        .into());
    };
    if !database.exists() {
        return Err(invalid(&format!("there is no database at {}", database.display())).into());
    }
    if let Purpose::Move = purpose {
        check_unused(location).await?;
    }
    let cannot = |error| invalid(&format!("cannot create {}: {error}", to.display()));
    let draft = Draft::of(to).map_err(cannot)?;
    store::back_up(database, draft.file.path()).await.map_err(|fault| match fault {
        Fault::Unavailable(cause) => Fault::Internal(format!("the copy was not written: {cause}")),
        other => other,
    })?;
    if let Purpose::Backup(now) = purpose {
        store::mark_as_backup(draft.file.path(), now).await?;
    }
    Ok(draft.finish().map_err(cannot)?)
}

/// Before a move: what a running server wrote after the copy would be left behind.
pub async fn check_unused(location: &Location) -> AdminOutcome<()> {
    match location {
        Location::Sqlite(path) if path.exists() && store::is_in_use(path).await? => {
            let problem = "another process has the database open; stop the server first";
            Err(AdminRefusal::Conflict(problem.to_owned()).into())
        }
        _ => Ok(()),
    }
}

/// A backup's mark goes along, so the first start on the target ends the access.
pub async fn move_to_postgres(app: &App, target: &Location) -> AdminOutcome<Vec<(String, u64)>> {
    let (Location::Sqlite(_), Location::Postgres(_)) = (&app.settings.storage.location, target)
    else {
        return Err(
            invalid("ANTEROOM_DATABASE_URL must be SQLite, and the target PostgreSQL").into()
        );
    };
    let postgres = Store::open(target, 2).await?;
    if postgres.holds_accounts_or_clients().await? {
        return Err(
            AdminRefusal::Conflict("the target has users or clients already".to_owned()).into()
        );
    }
    let counts = app.store.copy_into(&postgres).await;
    postgres.close().await;
    Ok(counts?)
}

/// Seals everything again in one transaction, so that exactly one of the two secrets works.
pub async fn change_secret(app: &App, caller: &Caller, secret: &SecretString) -> AdminOutcome<()> {
    if secret.expose_secret() == app.settings.storage.secret.expose_secret() {
        return Err(invalid("the new secret is the same as the old one").into());
    }
    let vault = Vault::new(secret);
    let tx = app.store.begin_long().await?;
    tx.begin_change_of_secret().await?;
    // First, since it queues sealed messages for the webhooks.
    history::record(app, &tx, caller.event(EventKind::SecretChanged)).await?;
    for (table, purpose) in [
        (SealedTable::SigningKeys, Sealed::SigningKey),
        (SealedTable::TotpSeeds, Sealed::TotpSeed),
        (SealedTable::Outbox, Sealed::Outbox),
        (SealedTable::Webhooks, Sealed::WebhookSecret),
        (SealedTable::Providers, Sealed::ProviderSecret),
    ] {
        let mut after = String::new();
        loop {
            let rows = tx.sealed_after(table, &after).await?;
            let Some((last, _)) = rows.last() else { break };
            after.clone_from(last);
            for (id, sealed) in rows {
                let plain = app.vault.open(purpose, &id, &sealed);
                let plain = plain.ok_or_else(|| {
                    Fault::Internal(format!("the old secret does not open {purpose:?} {id}"))
                })?;
                tx.replace_sealed(table, &id, vault.seal(purpose, &id, &plain)).await?;
            }
        }
    }
    Ok(tx.commit().await?)
}

/// The store, or None where there is no database or no schema yet. It creates neither.
pub async fn open_existing(storage: &Storage) -> Result<Option<Store>, Fault> {
    if storage.location.missing_file().is_some() {
        return Ok(None);
    }
    let store = Store::connect(&storage.location, 2).await?;
    if store.schema_version().await? == 0 {
        return Ok(None);
    }
    check_secret(&store, &storage.secret).await?;
    Ok(Some(store))
}
