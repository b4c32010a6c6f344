//! Ending all access to a resource. Rows name it inside their JSON, as their client spells it, so
//! those that name any resource are read, a page at a time.

use crate::{
    domain::{
        base::{ClientId, Digest, GrantId, UserId},
        client::{
            Consent,
            resource::{Withdrawal, is_same},
        },
        oauth::{AuthorizationRequest, Terms},
        sign_in::attempt::Attempt,
    },
    store::{
        MAX_KEYS, Result, Tx,
        engine::{Json, Query, ToValue, sql},
    },
};

const NAMES_A_RESOURCE: &str = r#" LIKE '%"resources":["%'"#;

/// Spares the reading of every other client's rows.
fn of_its_clients(query: Query, withdrawal: Withdrawal) -> Query {
    match withdrawal.from_agents_only {
        true => query.push(" AND client_id IN (SELECT id FROM clients WHERE expires_at > 0)"),
        false => query,
    }
}

impl Tx {
    /// In the order in which one leads to the next, so that a sign-in which finishes meanwhile is
    /// met again further on.
    pub async fn end_access_to(&self, withdrawal: Withdrawal<'_>) -> Result<()> {
        self.delete_device_requests_for(withdrawal).await?;
        self.delete_attempts_for(withdrawal).await?;
        self.take_out_of_consents(withdrawal).await?;
        self.revoke_grants_for(withdrawal).await
    }

    async fn delete_device_requests_for(&self, withdrawal: Withdrawal<'_>) -> Result<()> {
        let mut after = Digest([0; 32]);
        loop {
            let query =
                sql("SELECT digest, request FROM device_requests WHERE digest > $1 AND request");
            let query = query.push(NAMES_A_RESOURCE).push(" ORDER BY digest LIMIT 1000");
            let page: Vec<(Digest, Json<AuthorizationRequest>)> =
                query.bind(after).all(self).await?;
            let Some((last, _)) = page.last() else { return Ok(()) };
            after = *last;
            for (digest, Json(request)) in page {
                if withdrawal.ends(&request.client_id, &request.resources) {
                    sql("DELETE FROM device_requests WHERE digest = $1")
                        .bind(digest)
                        .run(self)
                        .await?;
                }
            }
        }
    }

    async fn delete_attempts_for(&self, withdrawal: Withdrawal<'_>) -> Result<()> {
        let mut after = String::new();
        loop {
            let query = sql("SELECT id, attempt FROM attempts WHERE id > $1 AND attempt");
            let query = query.push(NAMES_A_RESOURCE).push(" ORDER BY id LIMIT 1000");
            let page: Vec<(String, String)> = query.bind(&after).all(self).await?;
            let Some((last, _)) = page.last() else { return Ok(()) };
            after.clone_from(last);
            // One in another version's shape cannot be resumed anyway.
            for attempt in page.iter().flat_map(|(_, text)| serde_json::from_str::<Attempt>(text)) {
                if attempt.request().is_some_and(|it| withdrawal.ends(&it.client_id, &it.resources))
                {
                    self.finish_attempt(&attempt.id).await?;
                }
            }
        }
    }

    async fn take_out_of_consents(&self, withdrawal: Withdrawal<'_>) -> Result<()> {
        let mut after = (UserId(String::new()), ClientId(String::new()));
        loop {
            let query = sql("SELECT user_id, client_id, scopes, resources FROM consents
                 WHERE (user_id, client_id) > ($1, $2) AND resources <> '{}'");
            let query = of_its_clients(query, withdrawal).push(" ORDER BY 1, 2 LIMIT 1000");
            let page: Vec<((UserId, ClientId), Consent)> =
                query.for_update(self).bind(&after.0).bind(&after.1).all(self).await?;
            let Some((last, _)) = page.last() else { return Ok(()) };
            after.clone_from(last);
            for ((user, client), mut consent) in page {
                if !withdrawal.ends(&client, consent.resources.keys()) {
                    continue;
                }
                consent.resources.retain(|url, _| !is_same(url, withdrawal.url));
                // An agent gets nothing without a resource.
                if consent.resources.is_empty()
                    && (client.is_dynamic() || consent.scopes.is_empty())
                {
                    self.delete_consent(&user, &client).await?;
                } else {
                    self.put_consent(&user, &client, &consent).await?;
                }
            }
        }
    }

    async fn revoke_grants_for(&self, withdrawal: Withdrawal<'_>) -> Result<()> {
        let mut after = GrantId(String::new());
        loop {
            let query = sql(
                "SELECT id, client_id, terms FROM grants WHERE id > $1 AND NOT revoked AND terms",
            );
            let query = of_its_clients(query.push(NAMES_A_RESOURCE), withdrawal);
            let mut page: Vec<(GrantId, (ClientId, Json<Terms>))> =
                query.push(" ORDER BY id LIMIT 1000").bind(&after).all(self).await?;
            let Some((last, _)) = page.last() else { return Ok(()) };
            after.clone_from(last);
            page.retain(|(_, (client, Json(terms)))| withdrawal.ends(client, &terms.resources));
            for some in page.chunks(MAX_KEYS) {
                let ids = some.iter().map(|(id, _)| id.to_value());
                sql("UPDATE grants SET revoked = TRUE WHERE id").push_in(ids).run(self).await?;
            }
        }
    }
}
