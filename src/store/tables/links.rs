//! Mailed links.

use crate::{
    domain::{
        account::Email,
        base::{Digest, Timestamp, UserId},
        mail::link::{Link, LinkKind, Purpose},
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Json, Row, sql},
    },
};

impl FromRow for Link {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            digest: row.take()?,
            email: row.take()?,
            user_id: row.take()?,
            purpose: row.json()?,
            created_at: row.take()?,
            expires_at: row.take()?,
        })
    }
}

impl Db {
    pub async fn link(
        &self,
        kind: LinkKind,
        digest: Digest,
        now: Timestamp,
    ) -> Result<Option<Link>> {
        sql("SELECT digest, email, user_id, purpose, created_at, expires_at FROM links
             WHERE digest = $1 AND kind = $2 AND expires_at > $3")
        .bind(digest)
        .bind(kind.path())
        .bind(now)
        .optional(self)
        .await
    }

    /// Where the account will move if the link that was sent there is used.
    pub async fn pending_address(&self, user: &UserId, now: Timestamp) -> Result<Option<Email>> {
        let query =
            sql("SELECT email FROM links WHERE user_id = $1 AND kind = $2 AND expires_at + 0 > $3");
        query.bind(user).bind(LinkKind::ChangeEmail.path()).bind(now).optional(self).await
    }
}

impl Tx {
    pub async fn insert_link(&self, link: &Link) -> Result<()> {
        sql("INSERT INTO links (digest, kind, email, user_id, purpose, created_at, expires_at)
             VALUES ($1, $2, $3, $4, $5, $6, $7)")
        .bind(link.digest)
        .bind(link.purpose.kind().path())
        .bind(&link.email)
        .bind(&link.user_id)
        .bind(Json(&link.purpose))
        .bind(link.created_at)
        .bind(link.expires_at)
        .run(self)
        .await?;
        Ok(())
    }

    /// True for the one caller that uses it.
    pub async fn spend_link(&self, digest: Digest, now: Timestamp) -> Result<bool> {
        let query = sql("DELETE FROM links WHERE digest = $1 AND expires_at > $2");
        query.bind(digest).bind(now).changes(self).await
    }

    pub async fn extend_links_of(
        &self,
        user: &UserId,
        kind: LinkKind,
        until: Timestamp,
    ) -> Result<()> {
        let query = sql("UPDATE links SET expires_at = $3
             WHERE user_id = $1 AND kind = $2 AND expires_at + 0 < $3");
        query.bind(user).bind(kind.path()).bind(until).run(self).await?;
        Ok(())
    }

    pub async fn delete_links_to(&self, email: &Email, kind: LinkKind) -> Result<()> {
        let query = sql("DELETE FROM links WHERE email = $1 AND kind = $2");
        query.bind(email).bind(kind.path()).run(self).await?;
        Ok(())
    }

    pub async fn delete_links_of(&self, user: &UserId, kinds: &[LinkKind]) -> Result<()> {
        for kind in kinds {
            let query = sql("DELETE FROM links WHERE user_id = $1 AND kind = $2");
            query.bind(user).bind(kind.path()).run(self).await?;
        }
        Ok(())
    }

    pub async fn delete_every_link_of(&self, user: &UserId) -> Result<()> {
        sql("DELETE FROM links WHERE user_id = $1").bind(user).run(self).await?;
        Ok(())
    }

    pub async fn delete_links_for(&self, user: &UserId, purpose: &Purpose) -> Result<()> {
        let query = sql("DELETE FROM links WHERE user_id = $1 AND purpose = $2");
        query.bind(user).bind(Json(purpose)).run(self).await?;
        Ok(())
    }

    /// The others of its kind.
    pub async fn delete_links_but(&self, user: &UserId, kept: &Purpose) -> Result<()> {
        let query = sql("DELETE FROM links WHERE user_id = $1 AND kind = $2 AND purpose <> $3");
        query.bind(user).bind(kept.kind().path()).bind(Json(kept)).run(self).await?;
        Ok(())
    }
}
