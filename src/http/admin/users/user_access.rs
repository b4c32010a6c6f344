//! A user's factors, sessions and personal API keys. A user has few, so these lists are whole.

use poem::web::Data;
use poem_openapi::{Object, OpenApi, param::Path, payload::Json};

use crate::{
    domain::base::{SessionId, Timestamp, UserId},
    flows::admin::users::{quick_actions, user_access},
    http::admin::{
        Operator, Tag,
        problem::Answer,
        schema::{Done, Time, example},
    },
};

/// A way in, or the second factor.
#[derive(Object)]
#[oai(example, skip_serializing_if_is_none)]
struct Factor {
    id: String,
    /// `password`, `totp`, `passkey`, `google`, another provider's id, or `kept`: an imported link
    /// that has not been used yet.
    kind: String,
    /// A passkey's name, or a linked account's address.
    label: Option<String>,
    created_at: Option<Time>,
    last_used_at: Option<Time>,
}

example!(Factor, {
    "id": "passkey:q83vEjRWeJA", "kind": "passkey", "label": "Work laptop", "created_at": "2026-01-05T09:30:00Z",
});

/// A signed-in browser.
#[derive(Object)]
#[oai(example, skip_serializing_if_is_none)]
struct Session {
    /// The `sid` claim.
    id: String,
    acr: String,
    amr: Vec<String>,
    ip: Option<String>,
    user_agent: Option<String>,
    created_at: Time,
    last_used_at: Time,
    expires_at: Time,
}

example!(Session, {
    "id": "0f8e6c1d2b3a49588776655443322110", "acr": "pwd", "amr": ["pwd"], "ip": "203.0.113.7",
    "created_at": "2026-01-05T09:30:00Z", "last_used_at": "2026-01-05T09:45:00Z",
    "expires_at": "2026-01-12T09:45:00Z",
});

/// A personal API key, without its secret.
#[derive(Object)]
#[oai(example, skip_serializing_if_is_none)]
struct ApiKey {
    id: String,
    client_id: String,
    name: String,
    scopes: Vec<String>,
    created_at: Time,
    expires_at: Time,
    last_used_at: Option<Time>,
}

example!(ApiKey, {
    "id": "a1b2c3d4e5f60718293a4b5c6d7e8f90", "client_id": "bank", "name": "Budget script",
    "scopes": ["accounts:read"], "created_at": "2026-01-05T09:30:00Z", "expires_at": "2026-02-04T09:30:00Z",
});

#[derive(Object)]
struct FactorList {
    items: Vec<Factor>,
}

#[derive(Object)]
struct SessionList {
    items: Vec<Session>,
}

#[derive(Object)]
struct ApiKeyList {
    items: Vec<ApiKey>,
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Users")]
impl Api {
    /// Unlock a user
    ///
    /// Clears the locks that wrong passwords and wrong codes have caused.
    #[oai(path = "/users/:id/unlock", method = "post", operation_id = "unlockUser")]
    async fn unlock(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Done> {
        quick_actions::unlock(&by.app, &by.caller, &UserId(id.0)).await?;
        Ok(Done::Done)
    }

    /// Send a password reset
    ///
    /// Mails the user a reset link. The link is never returned.
    #[oai(path = "/users/:id/password-reset", method = "post", operation_id = "sendPasswordReset")]
    async fn send_reset(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Done> {
        quick_actions::send_reset(&by.app, &by.caller, &UserId(id.0)).await?;
        Ok(Done::Done)
    }

    /// List a user's factors
    ///
    /// The password, the authenticator app, passkeys, and links to Google or other providers.
    #[oai(path = "/users/:id/factors", method = "get", operation_id = "listUserFactors")]
    async fn factors(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Json<FactorList>> {
        let (factors, _) = user_access::holdings(&by.app, &UserId(id.0), by.caller.now).await?;
        let items = factors.into_iter().map(|factor| Factor {
            kind: factor.id.kind().to_owned(),
            id: factor.id.to_string(),
            label: factor.label,
            created_at: factor.created_at.map(Timestamp::utc),
            last_used_at: factor.last_used_at.map(Timestamp::utc),
        });
        Ok(Json(FactorList { items: items.collect() }))
    }

    /// Remove a factor
    ///
    /// The user is told by mail and their sessions end, with the API keys that came of the factor.
    /// With no way in left, they get in by a reset.
    #[oai(
        path = "/users/:id/factors/:factor_id",
        method = "delete",
        operation_id = "removeUserFactor"
    )]
    async fn remove_factor(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        factor_id: Path<String>,
    ) -> Answer<Done> {
        user_access::remove_factor(&by.app, &by.caller, &UserId(id.0), &factor_id).await?;
        Ok(Done::Done)
    }

    /// List a user's sessions
    ///
    /// The most recently used comes first.
    #[oai(path = "/users/:id/sessions", method = "get", operation_id = "listUserSessions")]
    async fn sessions(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Json<SessionList>> {
        let (_, held) = user_access::holdings(&by.app, &UserId(id.0), by.caller.now).await?;
        let items = held.sessions.into_iter().map(|session| Session {
            id: session.id.0,
            acr: session.authentication.level().into_str().to_owned(),
            amr: session.authentication.amr().into_iter().map(str::to_owned).collect(),
            ip: session.ip,
            user_agent: session.user_agent,
            created_at: session.times.created_at.utc(),
            last_used_at: session.times.last_used_at.utc(),
            expires_at: session.times.expires_at.utc(),
        });
        Ok(Json(SessionList { items: items.collect() }))
    }

    /// End all of a user's sessions
    ///
    /// Every refresh token ends too, also those with `offline_access`.
    #[oai(path = "/users/:id/sessions", method = "delete", operation_id = "endUserSessions")]
    async fn end_sessions(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Done> {
        quick_actions::end_all_sessions(&by.app, &by.caller, &UserId(id.0)).await?;
        Ok(Done::Done)
    }

    /// End one session
    ///
    /// The tokens that came of it end too.
    #[oai(
        path = "/users/:id/sessions/:session_id",
        method = "delete",
        operation_id = "endUserSession"
    )]
    async fn end_session(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        session_id: Path<String>,
    ) -> Answer<Done> {
        user_access::end_session(&by.app, &by.caller, &UserId(id.0), &SessionId(session_id.0))
            .await?;
        Ok(Done::Done)
    }

    /// List a user's API keys
    ///
    /// Those that have not expired.
    #[oai(path = "/users/:id/api-keys", method = "get", operation_id = "listUserApiKeys")]
    async fn api_keys(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Json<ApiKeyList>> {
        let (_, held) = user_access::holdings(&by.app, &UserId(id.0), by.caller.now).await?;
        let items = held.api_keys.into_iter().map(|key| ApiKey {
            id: key.id,
            client_id: key.client_id.0,
            name: key.name.to_string(),
            scopes: key.scopes.iter().map(str::to_owned).collect(),
            created_at: key.created_at.utc(),
            expires_at: key.expires_at.utc(),
            last_used_at: key.last_used_at.map(Timestamp::utc),
        });
        Ok(Json(ApiKeyList { items: items.collect() }))
    }

    /// Revoke a user's API key
    ///
    /// It is inactive at once.
    #[oai(
        path = "/users/:id/api-keys/:key_id",
        method = "delete",
        operation_id = "revokeUserApiKey"
    )]
    async fn revoke_api_key(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        key_id: Path<String>,
    ) -> Answer<Done> {
        user_access::revoke_api_key(&by.app, &by.caller, &UserId(id.0), &key_id).await?;
        Ok(Done::Done)
    }
}
