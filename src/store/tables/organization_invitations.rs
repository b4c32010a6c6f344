//! Invitations to organizations. Their secrets are stored as digests.

use crate::{
    domain::{
        account::Email,
        base::{Digest, OrganizationId, Timestamp, UserId},
        organization::Invitation,
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, Json, Row, sql},
    },
};

/// Of those that have not expired by `$1`.
const SELECT: &str =
    "SELECT id, organization_id, email, roles, inviter_id, is_by_operator, client_id,
    created_at, sent_at, expires_at FROM organization_invitations WHERE expires_at + 0 > $1";

impl FromRow for Invitation {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            id: row.take()?,
            organization_id: row.take()?,
            email: row.take()?,
            roles: row.json()?,
            inviter: row.take()?,
            is_by_operator: row.take()?,
            client_id: row.take()?,
            created_at: row.take()?,
            sent_at: row.take()?,
            expires_at: row.take()?,
        })
    }
}

impl Db {
    pub async fn invitation_by_secret(
        &self,
        digest: Digest,
        now: Timestamp,
    ) -> Result<Option<Invitation>> {
        sql(SELECT).push(" AND digest = $2").bind(now).bind(digest).optional(self).await
    }

    pub async fn invitation(
        &self,
        organization: &OrganizationId,
        id: &str,
        now: Timestamp,
    ) -> Result<Option<Invitation>> {
        let query = sql(SELECT).push(" AND organization_id || '' = $2 AND id = $3");
        query.bind(now).bind(organization).bind(id).optional(self).await
    }

    pub async fn invitation_to(
        &self,
        organization: &OrganizationId,
        email: &Email,
        now: Timestamp,
    ) -> Result<Option<Invitation>> {
        let query = sql(SELECT).push(" AND organization_id = $2 AND email = $3");
        query.bind(now).bind(organization).bind(email).optional(self).await
    }

    /// From any organization, the newest first.
    pub async fn invitations_to(
        &self,
        email: &Email,
        limit: i64,
        now: Timestamp,
    ) -> Result<Vec<Invitation>> {
        let query = sql(SELECT).push(" AND email = $2 ORDER BY sent_at DESC LIMIT $3");
        query.bind(now).bind(email).bind(limit).all(self).await
    }

    /// Those of them that an operator sent, or whose organization the operator has allowed.
    pub async fn allowed_invitations_to(
        &self,
        email: &Email,
        limit: i64,
        now: Timestamp,
    ) -> Result<Vec<Invitation>> {
        let query = sql(SELECT).push(
            " AND email = $2 AND (is_by_operator
             OR (SELECT is_allowed FROM organizations o WHERE o.id = organization_id)) LIMIT $3",
        );
        query.bind(now).bind(email).bind(limit).all(self).await
    }

    pub async fn invitations_after(
        &self,
        organization: &OrganizationId,
        email: &str,
        limit: i64,
        now: Timestamp,
    ) -> Result<Vec<Invitation>> {
        let query =
            sql(SELECT).push(" AND organization_id = $2 AND email > $3 ORDER BY email LIMIT $4");
        query.bind(now).bind(organization).bind(email).bind(limit).all(self).await
    }

    /// For any organization.
    pub async fn invitations_by(
        &self,
        inviter: &UserId,
        now: Timestamp,
    ) -> Result<Vec<Invitation>> {
        sql(SELECT).push(" AND inviter_id = $2").bind(now).bind(inviter).all(self).await
    }
}

impl Tx {
    /// In place of any earlier one to that address.
    pub async fn put_invitation(&self, invitation: &Invitation, digest: Digest) -> Result<()> {
        self.delete_invitation_to(&invitation.organization_id, &invitation.email).await?;
        sql("INSERT INTO organization_invitations (id, organization_id, email, roles, inviter_id,
               is_by_operator, client_id, created_at, sent_at, expires_at, digest)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)")
        .bind(&invitation.id)
        .bind(&invitation.organization_id)
        .bind(&invitation.email)
        .bind(Json(&invitation.roles))
        .bind(&invitation.inviter)
        .bind(invitation.is_by_operator)
        .bind(&invitation.client_id)
        .bind(invitation.created_at)
        .bind(invitation.sent_at)
        .bind(invitation.expires_at)
        .bind(digest)
        .run(self)
        .await
        .map(drop)
    }

    pub async fn delete_invitation_to(
        &self,
        organization: &OrganizationId,
        email: &Email,
    ) -> Result<bool> {
        let delete =
            sql("DELETE FROM organization_invitations WHERE organization_id = $1 AND email = $2");
        delete.bind(organization).bind(email).changes(self).await
    }

    pub async fn delete_invitations_by(&self, inviter: &UserId) -> Result<()> {
        sql("DELETE FROM organization_invitations WHERE inviter_id = $1")
            .bind(inviter)
            .run(self)
            .await
            .map(drop)
    }
}
