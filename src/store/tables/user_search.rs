//! Finding users by the start of their address or name. Each query reads one stretch of an index.

use serde::{Deserialize, Serialize};

use super::users::user_columns;
use crate::{
    domain::user::User,
    store::{Db, Result, engine::sql},
};

const SELECT: &str = concat!("SELECT ", user_columns!(), " FROM users u");

/// Matches by address come first, in its order, and then the other matches by name.
#[derive(Clone, Serialize, Deserialize)]
pub enum SearchPosition {
    Email(String),
    Name(String, String),
}

impl Db {
    /// `prefix` is in lower case. An empty one lists everybody.
    pub async fn search_users(
        &self,
        prefix: &str,
        after: Option<SearchPosition>,
        limit: usize,
    ) -> Result<Vec<(User, SearchPosition)>> {
        let end = format!("{prefix}{}", char::MAX);
        let rows = |wanted: usize| i64::try_from(wanted).unwrap_or(i64::MAX);
        let mut found = Vec::new();
        let (name, id) = match after.unwrap_or(SearchPosition::Email(String::new())) {
            SearchPosition::Name(name, id) => (name.max(prefix.to_owned()), id),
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
                (prefix.to_owned(), String::new())
            }
        };
        if found.len() < limit && !prefix.is_empty() {
            let users: Vec<User> = sql(SELECT)
                .push(
                    " WHERE (name_key, id) > ($1, $2) AND name_key < $4
                      AND NOT (email >= $3 AND email < $4) ORDER BY name_key, id LIMIT $5",
                )
                .bind(name.as_str())
                .bind(id.as_str())
                .bind(prefix)
                .bind(end.as_str())
                .bind(rows(limit - found.len()))
                .all(self)
                .await?;
            found.extend(users.into_iter().map(|user| {
                let position =
                    SearchPosition::Name(user.name.as_str().to_lowercase(), user.id.to_string());
                (user, position)
            }));
        }
        Ok(found)
    }
}
