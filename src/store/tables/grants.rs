//! Grants: codes and refresh families. Each change of state is one conditional write.

use std::sync::Arc;

use super::{
    memberships::{self, membership_columns},
    users::user_columns,
};
use crate::{
    domain::{
        account::{Credential, SessionTimes},
        base::{ClientId, Digest, GrantId, SessionId, Timestamp, UserId},
        oauth::{Grant, GrantSnapshot, GrantState, LastRotation, Rotation, Terms},
    },
    store::{
        Db, MAX_KEYS, Result, Tx,
        engine::{FromRow, Json, Row, ToValue, sql},
    },
};

#[derive(Clone, PartialEq, Eq)]
pub enum GrantKey {
    Id(GrantId),
    Code(Digest),
    Family(Digest),
}

/// A grant, and perhaps an organization to read its user's membership of, by id or slug.
pub type SnapshotKey = (GrantKey, Option<String>);

const SNAPSHOT: &str = concat!(
    ", g.id, g.client_id, g.user_id, g.session_id, g.terms, g.revoked, g.refresh_digest,
     g.replaced_digest, g.rotation_salt, g.rotated_at, g.key_binding, g.expires_at,
     g.organization_id, g.membership_id, ",
    user_columns!(),
    ", s.created_at, s.last_used_at, s.expires_at, ",
    membership_columns!()
);
const JOINS: &str = " JOIN users u ON u.id = g.user_id LEFT JOIN sessions s ON s.id = g.session_id
    LEFT JOIN organizations o ON o.id = ";
const OWN_OR_NAMED: &str = "coalesce(g.organization_id,
    (SELECT organization_id FROM organization_names WHERE name = given.column2))";
/// Given `=`, PostgreSQL may take the index by organization, and walk all of a large one's members.
const MEMBERSHIP: &str = " LEFT JOIN memberships m ON m.user_id = g.user_id
    AND m.organization_id BETWEEN o.id AND o.id AND m.id = coalesce(g.membership_id, m.id) WHERE ";

impl FromRow for GrantState {
    fn read(row: &mut Row) -> Result<Self> {
        let (revoked, current): (bool, Option<Digest>) = row.take()?;
        let last = match (row.take()?, row.take()?, row.take()?) {
            (Some(replaced), Some(salt), Some(at)) => Some(LastRotation { replaced, salt, at }),
            _ => None,
        };
        Ok(match current {
            _ if revoked => Self::Revoked,
            Some(current) => Self::Active(Rotation { current, last }),
            None => Self::AwaitingRedemption,
        })
    }
}

impl FromRow for GrantSnapshot {
    fn read(row: &mut Row) -> Result<Self> {
        let grant = Grant {
            id: row.take()?,
            client_id: row.take()?,
            user_id: row.take()?,
            session_id: row.take()?,
            terms: row.json()?,
            state: row.take()?,
            key_binding: row.take::<Option<Json<_>>>()?.map(|Json(binding)| binding),
            expires_at: row.take()?,
            membership: memberships::read_tie(row)?,
        };
        let user = row.take()?;
        let session = match (row.take()?, row.take()?, row.take()?) {
            (Some(created_at), Some(last_used_at), Some(expires_at)) => {
                Some(SessionTimes { created_at, last_used_at, expires_at })
            }
            _ => None,
        };
        Ok(Self { grant, user, session, membership: memberships::read_if_any(row)?.map(Box::new) })
    }
}

impl Db {
    /// The keys must all be of one kind, and all name an organization or none.
    pub async fn grant_snapshots(
        &self,
        keys: Vec<SnapshotKey>,
    ) -> Result<Vec<(SnapshotKey, Arc<GrantSnapshot>)>> {
        let Some((first, named)) = keys.first() else { return Ok(Vec::new()) };
        let (column, read_key): (_, fn(&mut Row) -> Result<GrantKey>) = match first {
            GrantKey::Id(_) => ("g.id", |row| row.take().map(GrantKey::Id)),
            GrantKey::Code(_) => ("g.code_digest", |row| row.take().map(GrantKey::Code)),
            GrantKey::Family(_) => ("g.family_digest", |row| row.take().map(GrantKey::Family)),
        };
        let value = |key: &GrantKey| match key {
            GrantKey::Id(id) => id.to_value(),
            GrantKey::Code(digest) | GrantKey::Family(digest) => digest.to_value(),
        };
        let select = sql("SELECT ").push(column);
        let query = if named.is_some() {
            let given = keys.iter().map(|(key, name)| vec![value(key), name.to_value()]).collect();
            let from =
                select.push(", given.column2").push(SNAPSHOT).push(" FROM ").push_given(given);
            // With a plain JOIN, SQLite walks every grant.
            let grants = from.push(" CROSS JOIN grants g").push(JOINS).push(OWN_OR_NAMED);
            grants.push(MEMBERSHIP).push("given.column1 = ").push(column)
        } else {
            let from = select.push(", CAST(NULL AS TEXT)").push(SNAPSHOT).push(" FROM grants g");
            let joined = from.push(JOINS).push("g.organization_id").push(MEMBERSHIP);
            joined.push(column).push_in(keys.iter().map(|(key, _)| value(key)))
        };
        let read = |row: &mut Row| Ok(((read_key(row)?, row.take()?), Arc::new(row.take()?)));
        query.rows(self).await?.iter_mut().map(read).collect()
    }

    /// The clients that hold a live token of this user.
    pub async fn clients_of_user(&self, user: &UserId, now: Timestamp) -> Result<Vec<ClientId>> {
        sql("SELECT DISTINCT client_id || '' FROM grants
             WHERE user_id = $1 AND NOT revoked AND expires_at + 0 > $2")
        .bind(user)
        .bind(now)
        .all(self)
        .await
    }

    /// Each live one's client, terms and last refresh.
    pub async fn offline_grants_of(
        &self,
        user: &UserId,
        now: Timestamp,
    ) -> Result<Vec<(ClientId, Terms, Option<Timestamp>)>> {
        let query = sql("SELECT client_id, terms, rotated_at FROM grants
             WHERE user_id = $1 AND offline AND NOT revoked AND expires_at + 0 > $2");
        let read = |row: &mut Row| Ok((row.take()?, row.json()?, row.take()?));
        query.bind(user).bind(now).rows(self).await?.iter_mut().map(read).collect()
    }

    /// The clients that were given tokens in this session.
    pub async fn clients_of_session(
        &self,
        user: &UserId,
        session: &SessionId,
    ) -> Result<Vec<ClientId>> {
        sql("SELECT DISTINCT client_id FROM grants
             WHERE user_id = $1 AND session_id = $2 AND refresh_digest IS NOT NULL")
        .bind(user)
        .bind(session)
        .all(self)
        .await
    }
}

impl Tx {
    /// Each with the digest of its code.
    pub async fn insert_grants(&self, grants: &[(Grant, Digest)]) -> Result<()> {
        let row = |(grant, code): &(Grant, Digest)| {
            vec![
                grant.id.to_value(),
                grant.client_id.to_value(),
                grant.user_id.to_value(),
                grant.session_id.to_value(),
                Json(&grant.terms).to_value(),
                grant.is_offline().to_value(),
                false.to_value(),
                code.to_value(),
                grant.expires_at.to_value(),
                grant.membership.as_ref().map(|tie| &tie.organization_id).to_value(),
                grant.membership.as_ref().map(|tie| &tie.id).to_value(),
            ]
        };
        for some in grants.chunks(MAX_KEYS / 2) {
            let insert = sql("INSERT INTO grants (id, client_id, user_id, session_id, terms,
                   offline, revoked, code_digest, expires_at, organization_id, membership_id) VALUES ");
            insert.push_rows(some.iter().map(row)).run(self).await?;
        }
        Ok(())
    }

    /// The row stays, so that the client still hears when the session ends.
    pub async fn revoke_grant(&self, id: &GrantId) -> Result<bool> {
        let query = sql("UPDATE grants SET revoked = TRUE WHERE id = $1 AND NOT revoked");
        query.bind(id).changes(self).await
    }

    pub async fn revoke_grant_of_code(&self, user: &UserId, code: Digest) -> Result<()> {
        let query = sql("UPDATE grants SET revoked = TRUE WHERE code_digest = $1 AND user_id = $2");
        query.bind(code).bind(user).run(self).await?;
        Ok(())
    }

    /// The `|| ''` keeps the plan on the user's few grants instead of the client's many.
    pub async fn revoke_grants_to(&self, user: &UserId, client: &ClientId) -> Result<()> {
        let query =
            sql("UPDATE grants SET revoked = TRUE WHERE user_id = $1 AND client_id || '' = $2");
        query.bind(user).bind(client).run(self).await?;
        Ok(())
    }

    /// The `spared` client keeps those that end with their session.
    pub async fn revoke_grants_of(&self, user: &UserId, spared: Option<&ClientId>) -> Result<()> {
        let query = sql("UPDATE grants SET revoked = TRUE
             WHERE user_id = $1 AND (offline OR client_id || '' <> coalesce($2, ''))");
        query.bind(user).bind(spared).run(self).await?;
        Ok(())
    }

    pub async fn revoke_grants_that_came_of(
        &self,
        user: &UserId,
        credential: &Credential,
    ) -> Result<()> {
        let standing = sql("SELECT id, terms FROM grants WHERE user_id = $1 AND NOT revoked");
        let mut grants: Vec<(GrantId, Json<Terms>)> = standing.bind(user).all(self).await?;
        grants.retain(|(_, Json(terms))| terms.authentication.came_of(credential));
        for some in grants.chunks(MAX_KEYS) {
            let ids = some.iter().map(|(id, _)| id.to_value());
            sql("UPDATE grants SET revoked = TRUE WHERE id").push_in(ids).run(self).await?;
        }
        Ok(())
    }

    /// Keeps those that last longest.
    pub async fn delete_spare_grants_of(&self, user: &UserId, kept: i64) -> Result<()> {
        sql("DELETE FROM grants WHERE id IN (SELECT id FROM grants WHERE user_id = $1
               ORDER BY expires_at DESC, id DESC LIMIT 500 OFFSET $2)")
        .bind(user)
        .bind(kept)
        .run(self)
        .await?;
        Ok(())
    }

    pub async fn delete_grants_of_session(
        &self,
        user: &UserId,
        session: &SessionId,
        offline_too: bool,
    ) -> Result<()> {
        sql("DELETE FROM grants WHERE user_id = $1 AND session_id = $2 AND ($3 OR NOT offline)")
            .bind(user)
            .bind(session)
            .bind(offline_too)
            .run(self)
            .await?;
        Ok(())
    }

    pub async fn delete_grants_of(&self, user: &UserId, except: Option<&SessionId>) -> Result<()> {
        sql("DELETE FROM grants WHERE user_id = $1 AND session_id <> coalesce($2, '')")
            .bind(user)
            .bind(except)
            .run(self)
            .await?;
        Ok(())
    }
}
