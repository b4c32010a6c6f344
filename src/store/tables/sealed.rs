//! Everything lasting that is sealed under the secret, for when the secret changes.

use crate::store::{Result, Tx, engine::sql};

#[derive(Clone, Copy)]
pub enum SealedTable {
    SigningKeys,
    TotpSeeds,
    Outbox,
    Webhooks,
}

impl SealedTable {
    fn name(self) -> &'static str {
        match self {
            Self::SigningKeys => "signing_keys",
            Self::TotpSeeds => "totp_seeds",
            Self::Outbox => "outbox",
            Self::Webhooks => "webhooks",
        }
    }
}

impl Tx {
    /// The next ids with their sealed values.
    pub async fn sealed_after(
        &self,
        table: SealedTable,
        id: &str,
    ) -> Result<Vec<(String, Vec<u8>)>> {
        let query = sql("SELECT id, sealed FROM ").push(table.name());
        query.push(" WHERE id > $1 ORDER BY id LIMIT 500").bind(id).all(self).await
    }

    pub async fn replace_sealed(
        &self,
        table: SealedTable,
        id: &str,
        sealed: Vec<u8>,
    ) -> Result<()> {
        let query = sql("UPDATE ").push(table.name()).push(" SET sealed = $2 WHERE id = $1");
        query.bind(id).bind(sealed).run(self).await?;
        Ok(())
    }
}
