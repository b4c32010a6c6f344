//! Finding users by their address, name or state. Each query reads one stretch of an index.

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

use super::users::user_columns;
use crate::{
    domain::{
        account::{User, name_key},
        base::{Timestamp, names::expected},
    },
    store::{Db, Result, engine::sql},
};

const SELECT: &str = concat!("SELECT ", user_columns!(), " FROM users u");

/// Matches by address come first, in its order, and then the other matches by name.
#[derive(Clone, Serialize, Deserialize)]
pub enum SearchPosition {
    /// How many have been given of those with that very id or past address.
    Exact(usize),
    Email(String),
    Name(String, String),
    /// Which word of the query is being looked up, the word of the name, and the id.
    Word(usize, String, String),
    /// In the list of one `UserFilter`.
    Listed(String),
}

#[derive(Clone, Copy, PartialEq, Eq, IntoStaticStr, EnumString, VariantArray)]
#[strum(serialize_all = "snake_case", const_into_str)]
#[strum(parse_err_ty = String, parse_err_fn = expected::<Self>)]
pub enum UserFilter {
    Disabled,
    Locked,
    Unverified,
    /// With a recovery request that waits.
    Waiting,
}

impl Db {
    /// By the start of an address in lower case, or of a name's key. Empty ones list everybody.
    pub async fn search_users(
        &self,
        (prefix, name_start): (&str, &str),
        after: &SearchPosition,
        limit: usize,
    ) -> Result<Vec<(User, SearchPosition)>> {
        let end = format!("{prefix}{}", char::MAX);
        let rows = |wanted: usize| i64::try_from(wanted).unwrap_or(i64::MAX);
        let mut found = Vec::new();
        let (name, id) = match after.clone() {
            SearchPosition::Exact(_) | SearchPosition::Word(..) | SearchPosition::Listed(_) => {
                return Ok(found);
            }
            SearchPosition::Name(name, id) => (name.max(name_start.to_owned()), id),
            SearchPosition::Email(after) => {
                let users: Vec<User> = sql(SELECT)
                    .push(
                        " WHERE email >= $1 AND email < $2 AND email <> $3 ORDER BY email LIMIT $4",
                    )
                    .bind(after.as_str().max(prefix))
                    .bind(end.as_str())
                    .bind(after.as_str())
                    .bind(rows(limit))
                    .all(self)
                    .await?;
                found.extend(users.into_iter().map(|user| {
                    let position = SearchPosition::Email(user.email.to_string());
                    (user, position)
                }));
                (name_start.to_owned(), String::new())
            }
        };
        if found.len() < limit && !prefix.is_empty() {
            let users: Vec<User> = sql(SELECT)
                .push(
                    " WHERE (name_key, id) > ($1, $2) AND name_key < $6
                      AND NOT (email >= $3 AND email < $4) ORDER BY name_key, id LIMIT $5",
                )
                .bind(name.as_str())
                .bind(id.as_str())
                .bind(prefix)
                .bind(end.as_str())
                .bind(rows(limit - found.len()))
                .bind(format!("{name_start}{}", char::MAX))
                .all(self)
                .await?;
            found.extend(users.into_iter().map(|user| {
                let position =
                    SearchPosition::Name(name_key::key(user.name.as_str()), user.id.to_string());
                (user, position)
            }));
        }
        Ok(found)
    }

    /// A few of those who have had this address, as far back as the history goes.
    pub async fn users_who_left(&self, email: &str) -> Result<Vec<User>> {
        let query = sql(SELECT).push(" WHERE id IN (SELECT user_id FROM past_addresses WHERE email = $1) ORDER BY id LIMIT 20");
        query.bind(email).all(self).await
    }

    /// Each with the later word of their name that starts so, from after that word and id.
    pub async fn users_by_word(
        &self,
        prefix: &str,
        after: (&str, &str),
        limit: usize,
    ) -> Result<Vec<(User, String)>> {
        let (word, id) = after.max((prefix, ""));
        sql(concat!(
            "SELECT ",
            user_columns!(),
            ", word FROM name_words CROSS JOIN users u
             WHERE u.id = user_id AND (word, user_id) > ($1, $2) AND word < $3
             ORDER BY word, user_id LIMIT $4"
        ))
        .bind(word)
        .bind(id)
        .bind(format!("{prefix}{}", char::MAX))
        .bind(i64::try_from(limit).unwrap_or(i64::MAX))
        .all(self)
        .await
    }

    /// Each with the value that the list goes on after.
    pub async fn users_who_are(
        &self,
        filter: UserFilter,
        after: &str,
        limit: usize,
        now: Timestamp,
    ) -> Result<Vec<(User, String)>> {
        let query = sql(concat!("SELECT ", user_columns!()))
            .bind(after)
            .bind(i64::try_from(limit).unwrap_or(i64::MAX));
        let query = match filter {
            UserFilter::Disabled => query.push(", email FROM users u WHERE disabled AND email > $1 ORDER BY email LIMIT $2"),
            UserFilter::Unverified => {
                query.push(", email FROM users u WHERE NOT email_verified AND email > $1 ORDER BY email LIMIT $2")
            }
            UserFilter::Locked => query.bind(now).push(
                ", id FROM users u WHERE id IN (SELECT locked_user FROM counters
                   WHERE locked_user > $1 AND locked_until > $3
                     AND EXISTS (SELECT 1 FROM users WHERE id = locked_user)
                   GROUP BY locked_user ORDER BY locked_user LIMIT $2) ORDER BY id",
            ),
            UserFilter::Waiting => query.push(
                ", id FROM users u WHERE id IN (SELECT DISTINCT user_id FROM recovery_requests
                   WHERE user_id > $1 ORDER BY user_id LIMIT $2) ORDER BY id",
            ),
        };
        query.all(self).await
    }
}
