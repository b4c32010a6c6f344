//! Spending the codes and refresh tokens of several grants at once.

use crate::{
    domain::{
        base::{Digest, GrantId},
        oauth::{LastRotation, Redemption, Renewal},
    },
    store::{
        Result, Tx,
        engine::{Json, ToValue, sql},
    },
};

impl Tx {
    /// Locks those that PostgreSQL can lock at once, with the user of a code or the session of a
    /// refresh token.
    pub(in crate::store) async fn hold_free_grants(
        &self,
        ids: Vec<&GrantId>,
    ) -> Result<Vec<GrantId>> {
        sql("SELECT id FROM grants g WHERE CASE WHEN refresh_digest IS NULL
               THEN EXISTS (SELECT FROM users WHERE id = g.user_id FOR NO KEY UPDATE SKIP LOCKED)
               ELSE EXISTS (SELECT FROM sessions WHERE id = g.session_id
                 FOR NO KEY UPDATE SKIP LOCKED)
               OR (SELECT id FROM sessions WHERE id = g.session_id) IS NULL END
             AND id")
        .push_in(ids.iter().map(ToValue::to_value))
        .push(" FOR NO KEY UPDATE SKIP LOCKED")
        .all(self)
        .await
    }

    /// Returns the successors that were stored.
    pub(in crate::store) async fn redeem_grants(
        &self,
        redemptions: &[&Redemption],
    ) -> Result<Vec<Digest>> {
        let row = |Redemption { grant, family, successor, until, key_binding, .. }: &Redemption| {
            vec![
                grant.to_value(),
                family.to_value(),
                successor.to_value(),
                until.to_value(),
                key_binding.as_ref().map(Json).to_value(),
            ]
        };
        sql("UPDATE grants SET family_digest = given.column2, refresh_digest = given.column3,
               expires_at = given.column4, key_binding = given.column5")
        .for_each_given(
            redemptions.iter().copied().map(row).collect(),
            "id = given.column1 AND refresh_digest IS NULL AND NOT revoked RETURNING refresh_digest",
            self,
        )
        .await
    }

    /// Returns the successors that were stored.
    pub(in crate::store) async fn rotate_grants(
        &self,
        renewals: &[&Renewal],
    ) -> Result<Vec<Digest>> {
        let row = |Renewal { grant, rotation, successor, key_binding, until, .. }: &&Renewal| {
            let LastRotation { replaced, salt, at } = rotation;
            vec![
                grant.to_value(),
                successor.to_value(),
                replaced.to_value(),
                salt.to_value(),
                at.to_value(),
                key_binding.as_ref().map(Json).to_value(),
                until.to_value(),
            ]
        };
        let (extended, others): (Vec<&Renewal>, _) =
            renewals.iter().partition(|renewal| renewal.until.is_some());
        let mut stored = Vec::new();
        // SQLite rewrites the index of every column that is set, changed or not.
        for (some, expiry) in [(others, ""), (extended, ", expires_at = given.column7")] {
            let update = sql("UPDATE grants SET refresh_digest = given.column2,
                   replaced_digest = given.column3, rotation_salt = given.column4,
                   rotated_at = given.column5, key_binding = coalesce(given.column6, key_binding)");
            let condition = "id = given.column1 AND refresh_digest = given.column3 AND NOT revoked
                 RETURNING refresh_digest";
            let rows = some.iter().map(row).collect();
            stored
                .extend(update.push(expiry).for_each_given::<Digest>(rows, condition, self).await?);
        }
        Ok(stored)
    }
}
