//! The index that finds a user by a later word of their name.

use super::users::user_columns;
use crate::{
    domain::account::{
        User,
        name_key::{key, starts},
    },
    store::{
        Db, Result, Tx,
        engine::{ROWS_PER_STATEMENT, ToValue, sql},
    },
};

impl Db {
    pub(in crate::store) async fn has_names_without_key(&self) -> Result<bool> {
        sql("SELECT EXISTS (SELECT 1 FROM users WHERE name_key = '')").one(self).await
    }
}

impl Tx {
    /// For users who are stored under these names.
    pub(super) async fn insert_name_words(&self, users: &[&User]) -> Result<()> {
        let mut rows = Vec::new();
        for user in users {
            let name = key(user.name.as_str());
            rows.extend(
                starts(&name)
                    .skip(1)
                    .filter(|word| !word.is_empty())
                    .map(|word| (word.to_owned(), &user.id.0)),
            );
        }
        // In order, they touch each page of the index once.
        rows.sort_unstable();
        for chunk in rows.chunks(4 * ROWS_PER_STATEMENT) {
            let values = chunk.iter().map(|(word, id)| vec![word.to_value(), id.to_value()]);
            let insert = sql(if self.is_postgres() { "INSERT" } else { "INSERT OR IGNORE" });
            let insert = insert.push(" INTO name_words (word, user_id) VALUES ").push_rows(values);
            insert.push(" ON CONFLICT DO NOTHING").run(self).await?;
        }
        Ok(())
    }

    pub(super) async fn replace_name_words(&self, user: &User) -> Result<()> {
        sql("DELETE FROM name_words WHERE user_id = $1").bind(&user.id).run(self).await?;
        self.insert_name_words(&[user]).await
    }

    /// Does some of the names that a migration has left without a key.
    pub(in crate::store) async fn index_names_without_key(&self) -> Result<()> {
        let query = sql(concat!(
            "SELECT ",
            user_columns!(),
            " FROM users u WHERE name_key = '' ORDER BY id LIMIT 500"
        ));
        let users: Vec<User> = query.for_update(self).all(self).await?;
        for user in &users {
            let update = sql("UPDATE users SET name_key = $2 WHERE id = $1");
            update.bind(&user.id).bind(key(user.name.as_str())).run(self).await?;
            self.replace_name_words(user).await?;
        }
        Ok(())
    }

    pub(super) async fn is_stored_under_name(&self, user: &User) -> Result<bool> {
        let query = sql("SELECT EXISTS (SELECT 1 FROM users WHERE id = $1 AND name = $2)");
        query.bind(&user.id).bind(&user.name).one(self).await
    }
}
