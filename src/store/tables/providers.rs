//! The providers that users can sign in with.

use crate::{
    domain::account::Provider,
    store::{
        Db, Result, Tx,
        engine::{Json, sql},
    },
};

/// With its sealed secret.
pub type StoredProvider = (Provider, Vec<u8>);

impl Db {
    /// In the order of their buttons.
    pub async fn providers(&self) -> Result<Vec<StoredProvider>> {
        let query = sql("SELECT settings, sealed FROM providers ORDER BY position");
        let rows: Vec<(Json<Provider>, Vec<u8>)> = query.all(self).await?;
        Ok(rows.into_iter().map(|(Json(provider), sealed)| (provider, sealed)).collect())
    }
}

impl Tx {
    /// The deployment must be locked.
    pub async fn replace_providers(&self, providers: &[StoredProvider]) -> Result<()> {
        self.check_may_seal().await?;
        sql("DELETE FROM providers").run(self).await?;
        for (position, (provider, sealed)) in (0_i64..).zip(providers) {
            sql("INSERT INTO providers (id, position, settings, sealed) VALUES ($1, $2, $3, $4)")
                .bind(&provider.id)
                .bind(position)
                .bind(Json(provider))
                .bind(sealed)
                .run(self)
                .await?;
        }
        Ok(())
    }
}
