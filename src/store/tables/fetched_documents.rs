//! Clients' documents, as last fetched.

use serde_json::Value;
use strum::IntoStaticStr;

use crate::{
    domain::base::{ClientId, Timestamp},
    store::{
        Db, Result, Tx,
        engine::{FromRow, Json, Row, sql},
    },
};

#[derive(Clone, Copy, IntoStaticStr)]
#[strum(serialize_all = "snake_case", const_into_str)]
pub enum DocumentKind {
    Metadata,
    Keys,
}

pub struct FetchedDocument {
    pub url: String,
    pub body: Value,
    pub fetched_at: Timestamp,
    pub fresh_until: Timestamp,
}

impl FromRow for FetchedDocument {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            url: row.take()?,
            body: row.json()?,
            fetched_at: row.take()?,
            fresh_until: row.take()?,
        })
    }
}

impl Db {
    pub async fn fresh_document(
        &self,
        client: &ClientId,
        kind: DocumentKind,
        now: Timestamp,
    ) -> Result<Option<FetchedDocument>> {
        sql("SELECT url, body, fetched_at, fresh_until FROM fetched_documents
             WHERE client_id = $1 AND kind = $2 AND fresh_until > $3")
        .bind(client)
        .bind(kind.into_str())
        .bind(now)
        .optional(self)
        .await
    }
}

impl Tx {
    pub async fn put_document(
        &self,
        client: &ClientId,
        kind: DocumentKind,
        document: &FetchedDocument,
    ) -> Result<()> {
        sql("INSERT INTO fetched_documents (client_id, kind, url, body, fetched_at, fresh_until)
             VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT (client_id, kind)
             DO UPDATE SET url = $3, body = $4, fetched_at = $5, fresh_until = $6")
        .bind(client)
        .bind(kind.into_str())
        .bind(&document.url)
        .bind(Json(&document.body))
        .bind(document.fetched_at)
        .bind(document.fresh_until)
        .run(self)
        .await?;
        Ok(())
    }
}
