//! Who is in which organization, with which roles.

use super::{against_deletion, organization_roles::held_roles, users::user_columns};
use crate::{
    domain::{
        account::User,
        base::{MembershipId, OrganizationId, Timestamp, UserId},
        organization::{HeldRoles, Member, Membership, MembershipTie, search_key_of},
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Row, ToValue, sql},
    },
};

/// They come last in a row, since `read_if_any` reads no further than a null id.
macro_rules! membership_columns {
    () => {
        concat!(
            "m.id, ",
            super::organizations::organization_columns!(),
            ", ",
            super::organization_roles::held_roles!()
        )
    };
}
pub(super) use membership_columns;

const OF_USER: &str = concat!(
    "SELECT ",
    membership_columns!(),
    " FROM memberships m JOIN organizations o ON o.id = m.organization_id WHERE m.user_id = $1"
);

const MEMBERS: &str = concat!(
    "SELECT u.id, u.email, u.name, ",
    held_roles!(),
    ", EXISTS (SELECT 1 FROM totp_seeds WHERE id = u.id)
       OR EXISTS (SELECT 1 FROM passkeys WHERE user_id = u.id), m.created_at, m.search_key
     FROM memberships m JOIN users u ON u.id = m.user_id WHERE m.organization_id = $1"
);

pub(super) fn read_if_any(row: &mut Row) -> Result<Option<Membership>> {
    let Some(id) = row.take()? else { return Ok(None) };
    Ok(Some(Membership { id, organization: row.take()?, roles: row.take()? }))
}

pub(super) fn read_tie(row: &mut Row) -> Result<Option<MembershipTie>> {
    let (organization_id, id): (Option<_>, Option<_>) = row.take()?;
    Ok(organization_id.zip(id).map(|(organization_id, id)| MembershipTie { organization_id, id }))
}

impl FromRow for Membership {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self { id: row.take()?, organization: row.take()?, roles: row.take()? })
    }
}

impl FromRow for Member {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            user_id: row.take()?,
            email: row.take()?,
            name: row.take()?,
            roles: row.take::<HeldRoles>()?.names(),
            has_second_factor: row.take()?,
            joined_at: row.take()?,
            search_key: row.take()?,
        })
    }
}

impl Db {
    pub async fn membership(&self, user: &UserId, id_or_slug: &str) -> Result<Option<Membership>> {
        let named = " AND m.organization_id = (SELECT organization_id FROM organization_names WHERE name = $2)";
        sql(OF_USER).push(named).bind(user).bind(id_or_slug).optional(self).await
    }

    /// By the organizations' ids, which is the order to lock them in.
    pub async fn memberships_of(&self, user: &UserId) -> Result<Vec<Membership>> {
        sql(OF_USER).push(" ORDER BY m.organization_id").bind(user).all(self).await
    }

    pub async fn count_memberships_of(&self, user: &UserId) -> Result<i64> {
        sql("SELECT count(*) FROM memberships WHERE user_id = $1").bind(user).one(self).await
    }

    pub async fn member(
        &self,
        organization: &OrganizationId,
        user: &UserId,
    ) -> Result<Option<Member>> {
        sql(MEMBERS).push(" AND m.user_id = $2").bind(organization).bind(user).optional(self).await
    }

    /// Those whose search key is past `after` and holds all of the words.
    pub async fn members_after(
        &self,
        organization: &OrganizationId,
        after: &str,
        words: &[String],
        limit: i64,
    ) -> Result<Vec<Member>> {
        let query = sql(MEMBERS).push(" AND m.search_key > $2").bind(organization).bind(after);
        let query = query.push_containing("m.search_key", words);
        query.push(" ORDER BY m.search_key LIMIT ").push_bind(limit).all(self).await
    }

    pub async fn owners(&self, organization: &OrganizationId) -> Result<Vec<User>> {
        sql(concat!(
            "SELECT ", user_columns!(),
            " FROM member_roles h JOIN memberships m ON m.id = h.membership_id JOIN users u ON u.id = m.user_id
             WHERE h.role = 'owner' AND h.organization_id = $1"
        ))
        .bind(organization)
        .all(self)
        .await
    }
}

impl Tx {
    pub async fn insert_membership(
        &self,
        tie: &MembershipTie,
        user: &User,
        at: Timestamp,
    ) -> Result<()> {
        sql("INSERT INTO memberships (id, organization_id, user_id, created_at, search_key)
             VALUES ($1, $2, $3, $4, $5)")
        .bind(&tie.id)
        .bind(&tie.organization_id)
        .bind(&user.id)
        .bind(at)
        .bind(search_key_of(user))
        .run(self)
        .await
        .map(drop)
    }

    /// False if one of the roles does not exist.
    pub async fn set_member_roles(&self, tie: &MembershipTie, roles: &[String]) -> Result<bool> {
        sql("DELETE FROM member_roles WHERE membership_id = $1").bind(&tie.id).run(self).await?;
        let insert = sql("INSERT INTO member_roles (membership_id, organization_id, role)
             SELECT $1, $2, name FROM organization_roles WHERE name");
        let insert = insert
            .bind(&tie.id)
            .bind(&tie.organization_id)
            .push_in(roles.iter().map(ToValue::to_value));
        Ok(insert.push(against_deletion(self)).run(self).await? == roles.len() as u64)
    }

    /// With the API keys and the grants that were for it.
    pub async fn delete_membership(&self, user: &UserId, id: &MembershipId) -> Result<()> {
        for statement in [
            "UPDATE grants SET revoked = TRUE WHERE user_id = $1 AND membership_id = $2",
            "DELETE FROM api_keys WHERE user_id = $1 AND membership_id = $2",
            "DELETE FROM memberships WHERE user_id = $1 AND id = $2",
        ] {
            sql(statement).bind(user).bind(id).run(self).await?;
        }
        Ok(())
    }

    pub(super) async fn renew_search_keys_of(&self, user: &User) -> Result<()> {
        let update =
            sql("UPDATE memberships SET search_key = $2 WHERE user_id = $1 AND search_key <> $2");
        update.bind(&user.id).bind(search_key_of(user)).run(self).await.map(drop)
    }
}
