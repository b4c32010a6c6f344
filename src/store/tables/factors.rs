//! Passkeys, TOTP seeds and recovery codes.

use crate::{
    domain::{
        account::{Factors, Name, Passkey, User},
        base::{Digest, Timestamp, UserId},
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, sql},
    },
};

pub(super) const PASSKEYS: &str =
    "SELECT id, user_id, name, credential, created_at, last_used_at FROM passkeys";

impl FromRow for Passkey {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            user_id: row.take()?,
            name: row.take()?,
            credential: row.take()?,
            created_at: row.take()?,
            last_used_at: row.take()?,
        })
    }
}

/// Of the user `u`.
macro_rules! factor_columns {
    () => {
        "u.password_hash IS NOT NULL, (SELECT count(*) FROM passkeys WHERE user_id = u.id),
         EXISTS (SELECT 1 FROM totp_seeds WHERE id = u.id)"
    };
}
pub(super) use factor_columns;

impl FromRow for Factors {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self { password: row.take()?, passkeys: row.take()?, totp: row.take()? })
    }
}

impl Db {
    /// The password counts as `user` has it, saved or not.
    pub async fn factors(&self, user: &User) -> Result<Factors> {
        let query = sql(concat!("SELECT ", factor_columns!(), " FROM users u WHERE u.id = $1"));
        let stored = query.bind(&user.id).optional(self).await?.unwrap_or_default();
        Ok(Factors { password: user.password.is_some(), ..stored })
    }

    pub async fn passkey(&self, id: &str) -> Result<Option<Passkey>> {
        sql(PASSKEYS).push(" WHERE id = $1").bind(id).optional(self).await
    }

    pub async fn passkeys_of(&self, user: &UserId) -> Result<Vec<Passkey>> {
        sql(PASSKEYS).push(" WHERE user_id = $1 ORDER BY created_at").bind(user).all(self).await
    }

    /// With the time when it was set up.
    pub async fn sealed_totp_seed(&self, user: &UserId) -> Result<Option<(Vec<u8>, Timestamp)>> {
        sql("SELECT sealed, created_at FROM totp_seeds WHERE id = $1")
            .bind(user)
            .optional(self)
            .await
    }

    pub async fn recovery_codes_made_at(&self, user: &UserId) -> Result<Option<Timestamp>> {
        let query = sql("SELECT max(created_at) FROM recovery_codes WHERE user_id = $1");
        query.bind(user).one(self).await
    }

    pub async fn has_recovery_code(&self, user: &UserId, digest: Digest) -> Result<bool> {
        let query =
            sql("SELECT EXISTS (SELECT 1 FROM recovery_codes WHERE user_id = $1 AND digest = $2)");
        query.bind(user).bind(digest).one(self).await
    }

    pub async fn recovery_codes_left(&self, user: &UserId) -> Result<i64> {
        sql("SELECT count(*) FROM recovery_codes WHERE user_id = $1").bind(user).one(self).await
    }
}

impl Tx {
    /// False if the credential id belongs to someone else.
    pub async fn put_passkey(&self, passkey: &Passkey) -> Result<bool> {
        sql("INSERT INTO passkeys (id, user_id, name, credential, created_at, last_used_at)
             VALUES ($1, $2, $3, $4, $5, $6)
             ON CONFLICT (id) DO UPDATE SET name = $3, credential = $4, last_used_at = $6
             WHERE passkeys.user_id = $2")
        .bind(&passkey.id)
        .bind(&passkey.user_id)
        .bind(&passkey.name)
        .bind(&passkey.credential)
        .bind(passkey.created_at)
        .bind(passkey.last_used_at)
        .changes(self)
        .await
    }

    pub async fn delete_passkey(&self, user: &UserId, id: &str) -> Result<Option<Name>> {
        let query = sql("DELETE FROM passkeys WHERE user_id = $1 AND id = $2 RETURNING name");
        query.bind(user).bind(id).optional(self).await
    }

    pub async fn delete_passkeys_since(
        &self,
        user: &UserId,
        since: Timestamp,
    ) -> Result<Vec<(String, Name)>> {
        let query =
            sql("DELETE FROM passkeys WHERE user_id = $1 AND created_at >= $2 RETURNING id, name");
        query.bind(user).bind(since).all(self).await
    }

    pub async fn put_totp_seed(
        &self,
        user: &UserId,
        sealed: Vec<u8>,
        step: i64,
        now: Timestamp,
    ) -> Result<()> {
        self.check_may_seal().await?;
        sql("INSERT INTO totp_seeds (id, sealed, last_step, created_at) VALUES ($1, $2, $3, $4)
             ON CONFLICT (id) DO UPDATE SET sealed = $2, last_step = $3, created_at = $4")
        .bind(user)
        .bind(sealed)
        .bind(step)
        .bind(now)
        .run(self)
        .await?;
        Ok(())
    }

    /// True once for each step, and never for one before the last that was used.
    pub async fn spend_totp_step(&self, user: &UserId, step: i64) -> Result<bool> {
        let query = sql("UPDATE totp_seeds SET last_step = $2 WHERE id = $1 AND last_step < $2");
        query.bind(user).bind(step).changes(self).await
    }

    pub async fn delete_totp(&self, user: &UserId) -> Result<bool> {
        self.delete_totp_since(user, Timestamp::EARLIEST).await
    }

    /// Recovery codes made since then go too, even those of an older seed.
    pub async fn delete_totp_since(&self, user: &UserId, since: Timestamp) -> Result<bool> {
        self.delete_recovery_codes_since(user, since).await?;
        let query = sql("DELETE FROM totp_seeds WHERE id = $1 AND created_at >= $2");
        query.bind(user).bind(since).changes(self).await
    }

    async fn delete_recovery_codes_since(&self, user: &UserId, since: Timestamp) -> Result<()> {
        let query = sql("DELETE FROM recovery_codes WHERE user_id = $1 AND created_at >= $2");
        query.bind(user).bind(since).run(self).await?;
        Ok(())
    }

    pub async fn replace_recovery_codes(
        &self,
        user: &UserId,
        codes: &[Digest],
        now: Timestamp,
    ) -> Result<()> {
        self.delete_recovery_codes_since(user, Timestamp::EARLIEST).await?;
        for code in codes {
            let insert =
                sql("INSERT INTO recovery_codes (user_id, digest, created_at) VALUES ($1, $2, $3)");
            insert.bind(user).bind(code).bind(now).run(self).await?;
        }
        Ok(())
    }

    pub async fn spend_recovery_code(&self, user: &UserId, code: Digest) -> Result<bool> {
        let query = sql("DELETE FROM recovery_codes WHERE user_id = $1 AND digest = $2");
        query.bind(user).bind(code).changes(self).await
    }
}
