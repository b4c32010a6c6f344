//! What users have let third-party clients see.

use crate::{
    domain::{
        id::{ClientId, UserId},
        scope::Scopes,
    },
    store::{Db, Result, Tx, engine::sql},
};

impl Db {
    pub async fn consents_of(&self, user: &UserId) -> Result<Vec<(ClientId, Scopes)>> {
        let query = sql("SELECT client_id, scopes FROM consents WHERE user_id = $1 ORDER BY 1");
        query.bind(user).all(self).await
    }

    pub async fn consent(&self, user: &UserId, client: &ClientId) -> Result<Scopes> {
        let query = sql("SELECT scopes FROM consents WHERE user_id = $1 AND client_id = $2");
        Ok(query.bind(user).bind(client).optional(self).await?.unwrap_or_default())
    }
}

impl Tx {
    pub async fn put_consent(&self, user: &UserId, client: &ClientId, to: &Scopes) -> Result<()> {
        sql("INSERT INTO consents (user_id, client_id, scopes) VALUES ($1, $2, $3)
             ON CONFLICT (user_id, client_id) DO UPDATE SET scopes = $3")
        .bind(user)
        .bind(client)
        .bind(to)
        .run(self)
        .await?;
        Ok(())
    }

    pub async fn delete_consent(&self, user: &UserId, client: &ClientId) -> Result<bool> {
        let query = sql("DELETE FROM consents WHERE user_id = $1 AND client_id = $2");
        query.bind(user).bind(client).changes(self).await
    }
}
