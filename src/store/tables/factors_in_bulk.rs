//! The factors of many users at once, for import and export.

use std::collections::BTreeSet;

use super::{factors::PASSKEYS, identities::IDENTITIES, kept_identities::KEPT};
use crate::{
    domain::{
        account::{FactorKey, FactorRows, KeptIdentity, RecoveryCode, TotpSeed, UpstreamAccount},
        base::UserId,
    },
    store::{
        Db, Result, Tx,
        engine::{FromRow, ROWS_PER_STATEMENT, Row, ToValue, Value, sql},
    },
};

impl FromRow for TotpSeed {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self {
            user_id: row.take()?,
            sealed: row.take()?,
            last_step: row.take()?,
            created_at: row.take()?,
        })
    }
}

impl FromRow for RecoveryCode {
    fn read(row: &mut Row) -> Result<Self> {
        Ok(Self { user_id: row.take()?, digest: row.take()?, created_at: row.take()? })
    }
}

impl Db {
    /// Of the users from `first` to `last`.
    pub async fn seeds_between(&self, first: &UserId, last: &UserId) -> Result<Vec<TotpSeed>> {
        let query = sql(
            "SELECT id, sealed, last_step, created_at FROM totp_seeds WHERE id BETWEEN $1 AND $2",
        );
        query.bind(first).bind(last).all(self).await
    }

    pub async fn factors_between(&self, first: &UserId, last: &UserId) -> Result<FactorRows> {
        let select = |from: &'static str, order: &'static str| {
            sql(from)
                .push(" WHERE user_id BETWEEN $1 AND $2 ORDER BY user_id, ")
                .push(order)
                .bind(first)
                .bind(last)
        };
        let kept: Vec<KeptIdentity> = select(KEPT, "provider, subject").all(self).await?;
        let mut ties = BTreeSet::new();
        for name in BTreeSet::from_iter(kept.iter().map(|link| &link.provider)) {
            ties.extend(self.tie(name).await?.map(|tie| (name.clone(), tie)));
        }
        Ok(FactorRows {
            seeds: self.seeds_between(first, last).await?,
            recovery_codes: select(
                "SELECT user_id, digest, created_at FROM recovery_codes",
                "digest",
            )
            .all(self)
            .await?,
            passkeys: select(PASSKEYS, "created_at, id").all(self).await?,
            identities: select(IDENTITIES, "created_at, subject").all(self).await?,
            kept,
            ties,
        })
    }

    /// Every one of these that some user has, and perhaps a few more.
    pub async fn taken_factor_keys(&self, keys: &[FactorKey]) -> Result<Vec<FactorKey>> {
        let (mut passkeys, mut linked, mut kept, mut taken) = (vec![], vec![], vec![], vec![]);
        for key in keys {
            match key {
                FactorKey::Passkey(id) => passkeys.push(id.to_value()),
                FactorKey::Identity(issuer, account) => linked.push((issuer, &account.subject)),
                FactorKey::Kept(provider, subject) => kept.push((provider, subject)),
            }
        }
        if !passkeys.is_empty() {
            let ids = sql("SELECT id FROM passkeys WHERE id")
                .push_in(passkeys.into_iter())
                .all(self)
                .await?;
            taken.extend(ids.into_iter().map(FactorKey::Passkey));
        }
        let linked = self
            .pairs_among(
                "SELECT issuer, provider || ':' || subject FROM identities WHERE issuer",
                &linked,
            )
            .await?;
        let kept = self
            .pairs_among("SELECT provider, subject FROM kept_identities WHERE provider", &kept)
            .await?;
        taken.extend(linked.into_iter().filter_map(|(issuer, id)| {
            Some(FactorKey::Identity(issuer, UpstreamAccount::parse(&id)?))
        }));
        taken
            .extend(kept.into_iter().map(|(provider, subject)| FactorKey::Kept(provider, subject)));
        Ok(taken)
    }

    async fn pairs_among(
        &self,
        select: &'static str,
        pairs: &[(&String, &String)],
    ) -> Result<Vec<(String, String)>> {
        if pairs.is_empty() {
            return Ok(Vec::new());
        }
        let places: BTreeSet<_> = pairs.iter().map(|(place, _)| *place).collect();
        let query = sql(select).push_in(places.into_iter().map(ToValue::to_value));
        query
            .push(" AND subject")
            .push_in(pairs.iter().map(|(_, subject)| subject.to_value()))
            .all(self)
            .await
    }
}

impl Tx {
    /// False if any of them is someone else's.
    pub async fn insert_factors(&self, rows: &FactorRows) -> Result<bool> {
        let FactorRows { seeds, recovery_codes, passkeys, identities, kept, ties: _ } = rows;
        self.check_may_seal().await?;
        let mut inserted = 0;
        macro_rules! insert {
            ($rows:ident into $table:literal: $($field:ident),*) => {
                inserted += self.insert_all($table, $rows, |row| vec![$(row.$field.to_value()),*]).await?
            };
        }
        insert!(seeds into "totp_seeds (id, sealed, last_step, created_at)":
            user_id, sealed, last_step, created_at);
        insert!(recovery_codes into "recovery_codes (user_id, digest, created_at)":
            user_id, digest, created_at);
        insert!(passkeys into "passkeys (id, user_id, name, credential, created_at, last_used_at)":
            id, user_id, name, credential, created_at, last_used_at);
        insert!(identities into "identities (provider, issuer, subject, user_id, email, created_at)":
            provider, issuer, subject, user_id, email, created_at);
        insert!(kept into "kept_identities (provider, subject, user_id, created_at)":
            provider, subject, user_id, created_at);
        Ok(inserted == rows.count())
    }

    async fn insert_all<T>(
        &self,
        into: &'static str,
        rows: &[T],
        values: fn(&T) -> Vec<Value>,
    ) -> Result<u64> {
        let mut inserted = 0;
        for chunk in rows.chunks(ROWS_PER_STATEMENT) {
            let insert =
                sql("INSERT INTO ").push(into).push(" VALUES ").push_rows(chunk.iter().map(values));
            inserted += insert.push(" ON CONFLICT DO NOTHING").run(self).await?;
        }
        Ok(inserted)
    }
}
