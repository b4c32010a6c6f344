//! Everything lasting that is sealed under the secret, for when the secret changes.

use std::sync::atomic::Ordering::Relaxed;

use strum::IntoStaticStr;

use crate::{
    domain::base::Fault,
    store::{
        Db, Result, Tx,
        engine::{postgres::Lock, sql},
    },
};

#[derive(Clone, Copy, IntoStaticStr)]
#[strum(serialize_all = "snake_case", const_into_str)]
pub enum SealedTable {
    SigningKeys,
    TotpSeeds,
    Outbox,
    Webhooks,
    Providers,
}

impl Db {
    pub(in crate::store) async fn count_secret_changes(&self) -> Result<i64> {
        sql("SELECT secret_changes FROM deployment WHERE id = 1").one(self).await
    }
}

impl Tx {
    /// Before a write to any `SealedTable`. What a process with the old secret sealed, nobody
    /// could open.
    pub(super) async fn check_may_seal(&self) -> Result<()> {
        if self.may_seal.load(Relaxed) {
            return Ok(());
        }
        // It does not wait: the change may itself be waiting for a row that this one holds.
        let share = sql("SELECT pg_try_advisory_xact_lock_shared($1)").bind(Lock::Seal as i64);
        let is_changing = self.is_postgres() && !share.one::<bool>(self).await?;
        if is_changing || self.count_secret_changes().await? != self.secret_changes {
            let cause = "`change-secret` has run; restart with the new ANTEROOM_SECRET";
            return Err(Fault::Unfit(cause.to_owned()));
        }
        self.may_seal.store(true, Relaxed);
        Ok(())
    }

    /// Waits for whoever is sealing, and shuts out every process that is running now.
    pub async fn begin_change_of_secret(&self) -> Result<()> {
        if self.is_postgres() {
            sql("SELECT pg_advisory_xact_lock($1)").bind(Lock::Seal as i64).run(self).await?;
        }
        self.check_may_seal().await?;
        let raise = sql("UPDATE deployment SET secret_changes = secret_changes + 1 WHERE id = 1");
        raise.run(self).await.map(drop)
    }

    /// The next ids with their sealed values.
    pub async fn sealed_after(
        &self,
        table: SealedTable,
        id: &str,
    ) -> Result<Vec<(String, Vec<u8>)>> {
        let query = sql("SELECT id, sealed FROM ").push(table.into_str());
        query.push(" WHERE id > $1 ORDER BY id LIMIT 500").bind(id).all(self).await
    }

    pub async fn replace_sealed(
        &self,
        table: SealedTable,
        id: &str,
        sealed: Vec<u8>,
    ) -> Result<()> {
        let query = sql("UPDATE ").push(table.into_str()).push(" SET sealed = $2 WHERE id = $1");
        query.bind(id).bind(sealed).run(self).await?;
        Ok(())
    }
}
