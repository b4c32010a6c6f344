//! Accounts.

use super::against_deletion;
use crate::{
    domain::{
        account::{Email, NameParts, PasswordHash, User, name_key},
        base::{Metadata, UserId, language::Preference},
    },
    store::{
        Db, MAX_KEYS, Result, Tx,
        engine::{FromRow, Json, Query, ROWS_PER_STATEMENT, Row, ToValue, Value, sql},
    },
};

macro_rules! user_columns {
    () => {
        "u.id, u.email, u.name, u.given_name, u.family_name, u.password_hash,
         u.password_normalized, u.email_verified, u.disabled, u.roles, u.language,
         u.language_chosen, u.epoch, u.created_at, u.updated_at, u.metadata, u.private_metadata,
         u.accepted_terms"
    };
}
pub(super) use user_columns;

impl FromRow for User {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            email: row.take()?,
            name: row.take()?,
            name_parts: NameParts { given: row.take()?, family: row.take()? },
            password: {
                let (encoded, normalized): (Option<String>, bool) = row.take()?;
                encoded.map(|encoded| PasswordHash { encoded, normalized })
            },
            email_verified: row.take()?,
            disabled: row.take()?,
            roles: row.json()?,
            language: {
                let (tag, is_chosen): (Option<String>, bool) = row.take()?;
                tag.map(|tag| Preference { tag, is_chosen })
            },
            epoch: row.take()?,
            created_at: row.take()?,
            updated_at: row.take()?,
            metadata: Metadata(row.take()?),
            private_metadata: Metadata(row.take()?),
            accepted_terms: row.take::<Option<Json<_>>>()?.map_or_else(Vec::new, |Json(all)| all),
        })
    }
}

const BY_ID: &str = concat!("SELECT ", user_columns!(), " FROM users u WHERE u.id = $1");
const BY_EMAIL: &str = concat!("SELECT ", user_columns!(), " FROM users u WHERE u.email = $1");

impl Db {
    pub async fn user(&self, id: &UserId) -> Result<Option<User>> {
        sql(BY_ID).bind(id).optional(self).await
    }

    pub async fn user_by_email(&self, email: &Email) -> Result<Option<User>> {
        sql(BY_EMAIL).bind(email).optional(self).await
    }

    /// Whether nobody has ever shown that the address is theirs.
    pub async fn was_never_verified(&self, user: &User) -> Result<bool> {
        let query = sql("SELECT NOT (email_verified OR once_verified) FROM users WHERE id = $1");
        Ok(query.bind(&user.id).optional(self).await?.unwrap_or(false))
    }

    /// It says something only of a user who is disabled.
    pub async fn is_disabled_in_console(&self, id: &UserId) -> Result<bool> {
        let query = sql("SELECT disabled_in_console FROM users WHERE id = $1");
        Ok(query.bind(id).optional(self).await?.unwrap_or(false))
    }

    pub async fn users_after(&self, id: &UserId, limit: i64) -> Result<Vec<User>> {
        let query = sql(concat!(
            "SELECT ",
            user_columns!(),
            " FROM users u WHERE id > $1 ORDER BY id LIMIT $2"
        ));
        query.bind(id).bind(limit).all(self).await
    }

    pub async fn users_among(&self, ids: &[&UserId]) -> Result<Vec<User>> {
        let mut users = Vec::new();
        for chunk in ids.chunks(MAX_KEYS) {
            let query = sql(concat!("SELECT ", user_columns!(), " FROM users u WHERE id"));
            users.extend(
                query.push_in(chunk.iter().map(ToValue::to_value)).all::<User>(self).await?,
            );
        }
        Ok(users)
    }

    /// The unverified users from `first` to `last` who have been verified before.
    pub async fn once_verified_between(
        &self,
        first: &UserId,
        last: &UserId,
    ) -> Result<Vec<UserId>> {
        let query = sql(
            "SELECT id FROM users WHERE id BETWEEN $1 AND $2 AND once_verified AND NOT email_verified",
        );
        query.bind(first).bind(last).all(self).await
    }

    /// The users who have any of these ids or addresses.
    pub async fn ids_and_addresses_among(
        &self,
        keys: &[(Option<&UserId>, &Email)],
    ) -> Result<Vec<(UserId, Email)>> {
        if keys.is_empty() {
            return Ok(Vec::new());
        }
        sql("SELECT id, email FROM users WHERE id IN ")
            .push_rows([keys.iter().map(|(id, _)| id.to_value()).collect()])
            .push(" UNION ALL SELECT id, email FROM users WHERE email IN ")
            .push_rows([keys.iter().map(|(_, email)| email.to_value()).collect()])
            .all(self)
            .await
    }

    /// Every kind and cost of hash that some account has, by one index seek each.
    pub async fn password_costs(&self) -> Result<Vec<String>> {
        sql("WITH RECURSIVE costs (cost) AS (
               SELECT min(password_cost) FROM users
               UNION ALL
               SELECT (SELECT min(password_cost) FROM users WHERE password_cost > cost)
               FROM costs WHERE cost IS NOT NULL)
             SELECT cost FROM costs WHERE cost IS NOT NULL")
        .all(self)
        .await
    }
}

impl Tx {
    pub async fn lock_user(&self, id: &UserId) -> Result<Option<User>> {
        sql(BY_ID).for_update(self).bind(id).optional(self).await
    }

    /// The lock without the row. SQLite's one writer needs neither.
    pub async fn hold_user(&self, id: &UserId) -> Result<()> {
        if self.is_postgres() {
            sql("SELECT 1 FROM users WHERE id = $1").for_update(self).bind(id).run(self).await?;
        }
        Ok(())
    }

    pub async fn lock_user_by_email(&self, email: &Email) -> Result<Option<User>> {
        sql(BY_EMAIL).for_update(self).bind(email).optional(self).await
    }

    /// For writing about a user without changing them. They stay until the commit.
    pub async fn pin_user_by_email(&self, email: &Email) -> Result<Option<User>> {
        sql(BY_EMAIL).push(against_deletion(self)).bind(email).optional(self).await
    }

    /// False if the id or the address is taken. The address leaves the waitlist.
    pub async fn insert_user(&self, user: &User) -> Result<bool> {
        self.delete_waitlist_entry(&user.email).await?;
        Ok(self.insert_users(std::slice::from_ref(user)).await? == 1)
    }

    /// Gives SQLite room to hold the indexes that a large import writes all over. It lasts as long
    /// as the connection, so it is for commands and not for the server.
    pub async fn expect_many_users(&self) -> Result<()> {
        if !self.is_postgres() {
            sql("PRAGMA cache_size = -80000").run(self).await?;
        }
        Ok(())
    }

    /// How many were new.
    pub async fn insert_users(&self, users: &[User]) -> Result<u64> {
        let insert = |chunk: &[User]| {
            // `OR IGNORE` spares SQLite a journal of every page that the statement touches.
            let insert = sql(if self.is_postgres() { "INSERT" } else { "INSERT OR IGNORE" }).push(
                " INTO users (id, email, name, password_hash, password_normalized,
                   email_verified, disabled, roles, epoch, created_at, updated_at, name_key,
                   password_cost, language, language_chosen, given_name, family_name, metadata,
                   private_metadata, accepted_terms) VALUES ",
            );
            insert.push_rows(chunk.iter().map(values_of)).push(" ON CONFLICT DO NOTHING")
        };
        let (mut inserted, mut stored) = (0, Vec::new());
        let mut chunks = users.chunks(ROWS_PER_STATEMENT).map(|chunk| (chunk, insert(chunk)));
        let mut next = chunks.next();
        while let Some((chunk, query)) = next {
            // The next statement is built while the database runs this one.
            let new;
            (new, next) = tokio::join!(biased; query.run(self), async { chunks.next() });
            let new = new?;
            inserted += new;
            for user in chunk {
                if new == chunk.len() as u64 || self.is_stored_under_name(user).await? {
                    stored.push(user);
                }
            }
        }
        self.insert_name_words(&stored).await?;
        Ok(inserted)
    }

    pub async fn mark_once_verified(&self, id: &UserId) -> Result<()> {
        sql("UPDATE users SET once_verified = TRUE WHERE id = $1").bind(id).run(self).await?;
        Ok(())
    }

    pub async fn set_disabled_in_console(&self, id: &UserId, is_so: bool) -> Result<()> {
        let query = sql("UPDATE users SET disabled_in_console = $2 WHERE id = $1");
        query.bind(id).bind(is_so).run(self).await.map(drop)
    }

    /// Writes back a user that this transaction has locked. False if the address is taken.
    pub async fn save_user(&self, user: &User) -> Result<bool> {
        let update = sql(
            "UPDATE users SET email = $2, name = $3, password_hash = $4, password_normalized = $5,
               email_verified = $6, disabled = $7, roles = $8, epoch = $9, created_at = $10,
               updated_at = $11, name_key = $12, password_cost = $13, language = $14,
               language_chosen = $15, given_name = $16, family_name = $17, metadata = $18,
               private_metadata = $19, accepted_terms = $20,
               once_verified = once_verified OR (email_verified AND NOT $6)
             WHERE id = $1 AND NOT EXISTS (SELECT 1 FROM users WHERE email = $2 AND id <> $1)",
        );
        let is_renamed = !self.is_stored_under_name(user).await?;
        let is_saved =
            values_of(user).into_iter().fold(update, Query::bind_value).changes(self).await?;
        if is_saved && is_renamed {
            self.replace_name_words(user).await?;
        }
        if is_saved {
            self.renew_search_keys_of(user).await?;
        }
        Ok(is_saved)
    }

    /// Everything of theirs goes with them, by the schema's cascades.
    pub async fn delete_user(&self, id: &UserId) -> Result<()> {
        sql("DELETE FROM users WHERE id = $1").bind(id).run(self).await?;
        Ok(())
    }
}

fn values_of(user: &User) -> Vec<Value> {
    let hash = user.password.as_ref();
    vec![
        user.id.to_value(),
        user.email.to_value(),
        user.name.to_value(),
        hash.map(|hash| &hash.encoded).to_value(),
        hash.is_none_or(|hash| hash.normalized).to_value(),
        user.email_verified.to_value(),
        user.disabled.to_value(),
        Json(&user.roles).to_value(),
        user.epoch.to_value(),
        user.created_at.to_value(),
        user.updated_at.to_value(),
        name_key::key(user.name.as_str()).to_value(),
        hash.map(PasswordHash::cost).to_value(),
        user.language.as_ref().map(|language| &language.tag).to_value(),
        user.language.as_ref().is_some_and(|language| language.is_chosen).to_value(),
        user.name_parts.given.to_value(),
        user.name_parts.family.to_value(),
        user.metadata.0.to_value(),
        user.private_metadata.0.to_value(),
        (!user.accepted_terms.is_empty()).then_some(Json(&user.accepted_terms)).to_value(),
    ]
}
