//! Signing keys and admin keys.

use poem::web::Data;
use poem_openapi::{
    Object, OpenApi,
    param::{Path, Query},
    payload::Json,
};

use super::{
    Operator, Tag,
    payload::Body,
    problem::{Answer, invalid},
    schema::{Created, Done, Time, example, paginate},
};
use crate::{
    domain::{
        admin::admin_key,
        base::{Timestamp, UserId},
    },
    flows::admin::{admin_keys, system::signing_keys},
};

/// A key that signs tokens. Its private half never leaves the server.
#[derive(Object)]
#[oai(example, skip_serializing_if_is_none)]
struct SigningKey {
    /// The `kid`.
    id: String,
    algorithm: String,
    /// `published` (not yet signing), `signing`, or `retired` (kept for what it signed).
    state: String,
    created_at: Time,
    signs_from: Time,
    /// When it leaves the key set, once it has a successor.
    removed_at: Option<Time>,
}

example!(SigningKey, {
    "id": "9f86d081884c7d65", "algorithm": "RS256", "state": "signing",
    "created_at": "2026-01-05T09:30:00Z", "signs_from": "2026-01-05T10:30:00Z",
});

#[derive(Object)]
struct SigningKeyList {
    items: Vec<SigningKey>,
}

/// A key to this API.
#[derive(Object)]
#[oai(example, skip_serializing_if_is_none)]
struct AdminKey {
    id: String,
    name: String,
    read_only: bool,
    /// Left out for a key to everything.
    scopes: Option<Vec<String>>,
    created_at: Time,
    expires_at: Option<Time>,
    /// The admin who made it or took it over. It ends with their role.
    owner_id: Option<String>,
    /// It does not work just now, because its owner cannot act as an admin.
    paused: bool,
    /// Only in the response that made it. It cannot be read again.
    key: Option<String>,
}

example!(AdminKey, {
    "id": "5d41402abc4b2a76b9719d911017c592", "name": "reporting", "read_only": true,
    "paused": false, "created_at": "2026-01-05T09:30:00Z",
});

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct AdminKeyPage {
    items: Vec<AdminKey>,
    next_cursor: Option<String>,
}

#[derive(Object)]
#[oai(example, deny_unknown_fields, skip_serializing_if_is_none)]
struct NewAdminKey {
    /// The history names the key by it.
    name: String,
    /// False, if left out.
    read_only: Option<bool>,
    /// Any of `users:read`, `users:invite`, `users:metadata`, `users:write` and `events:read`. If
    /// left out, the key can do all that an admin can.
    scopes: Option<Vec<String>>,
    /// Never, if left out.
    expires_at: Option<Time>,
}

example!(NewAdminKey, { "name": "reporting", "read_only": true });

#[derive(Object)]
#[oai(example, deny_unknown_fields, skip_serializing_if_is_none)]
struct NewOwner {
    /// An admin's user id. Only a key that has no owner may name someone.
    owner_id: Option<String>,
}

example!(NewOwner, { "owner_id": "665f1c2e8b3a4d0012ab34cd" });

impl From<admin_key::AdminKey> for AdminKey {
    fn from(key: admin_key::AdminKey) -> Self {
        Self {
            id: key.id,
            name: key.name.to_string(),
            read_only: key.read_only,
            scopes: key
                .scopes
                .map(|all| all.iter().map(|scope| scope.into_str().to_owned()).collect()),
            created_at: key.created_at.utc(),
            expires_at: key.expires_at.map(Timestamp::utc),
            owner_id: key.owner.map(|id| id.0),
            paused: false,
            key: None,
        }
    }
}

async fn signing_key_list(by: &Operator) -> Answer<Json<SigningKeyList>> {
    let items =
        signing_keys::list(&by.app, by.caller.now).await?.into_iter().map(|status| SigningKey {
            id: status.key.id,
            algorithm: status.key.algorithm.into_str().to_owned(),
            state: status.state.into_str().to_owned(),
            created_at: status.key.created_at.utc(),
            signs_from: status.key.signs_from.utc(),
            removed_at: status.removed_at.map(Timestamp::utc),
        });
    Ok(Json(SigningKeyList { items: items.collect() }))
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Keys")]
impl Api {
    /// List signing keys
    ///
    /// All that the key set publishes.
    #[oai(path = "/signing-keys", method = "get", operation_id = "listSigningKeys")]
    async fn signing_keys(&self, by: Data<&Operator>) -> Answer<Json<SigningKeyList>> {
        signing_key_list(&by).await
    }

    /// Rotate the signing keys
    ///
    /// Publishes new keys, which start to sign an hour later. While some wait, it changes nothing.
    #[oai(path = "/signing-keys/rotate", method = "post", operation_id = "rotateSigningKeys")]
    async fn rotate(&self, by: Data<&Operator>) -> Answer<Json<SigningKeyList>> {
        signing_keys::rotate(&by.app, &by.caller).await?;
        signing_key_list(&by).await
    }

    /// Revoke every signing key
    ///
    /// For a leak. New keys sign at once, and whatever the old ones signed is refused. Sessions and
    /// refresh tokens go on.
    #[oai(path = "/signing-keys/revoke", method = "post", operation_id = "revokeSigningKeys")]
    async fn revoke(&self, by: Data<&Operator>) -> Answer<Json<SigningKeyList>> {
        signing_keys::revoke_all(&by.app, &by.caller).await?;
        signing_key_list(&by).await
    }

    /// List admin keys
    ///
    /// In the order of their names.
    #[oai(path = "/admin-keys", method = "get", operation_id = "listAdminKeys")]
    async fn admin_keys(
        &self,
        by: Data<&Operator>,
        /// The `next_cursor` of the page before.
        cursor: Query<Option<String>>,
        /// 50, if left out.
        #[oai(validator(minimum(value = "1"), maximum(value = "200")))]
        limit: Query<Option<u32>>,
    ) -> Answer<Json<AdminKeyPage>> {
        let all = admin_keys::list_with_owners(&by.app).await?;
        let (page, next_cursor) =
            paginate(all, |listed| listed.key.name.as_str(), cursor.as_deref(), limit.0)?;
        Ok(Json(AdminKeyPage {
            items: page
                .into_iter()
                .map(|listed| AdminKey { paused: listed.is_paused, ..listed.key.into() })
                .collect(),
            next_cursor,
        }))
    }

    /// Create an admin key
    ///
    /// The response holds the key, this once. It has the same owner as the key that asks.
    #[oai(path = "/admin-keys", method = "post", operation_id = "createAdminKey")]
    async fn create(
        &self,
        by: Data<&Operator>,
        body: Body<NewAdminKey>,
    ) -> Answer<Created<AdminKey>> {
        let expires_at = body.expires_at.map(|time| Timestamp(time.timestamp_millis()));
        let read_only = body.read_only.unwrap_or(false);
        let scopes =
            body.scopes.as_ref().map(|names| names.iter().map(|name| name.parse()).collect());
        let scopes =
            scopes.transpose().map_err(|cause: String| invalid(&format!("scopes: {cause}")))?;
        let (key, secret) =
            admin_keys::create(&by.app, &by.caller, &body.name, read_only, scopes, expires_at)
                .await?;
        Ok(Created::New(Json(AdminKey { key: Some(secret.expose().to_owned()), ..key.into() })))
    }

    /// Take an admin key over
    ///
    /// So that it outlasts its owner's role. It passes to the owner of the key that asks. If that
    /// key has none, it passes to the admin who is named, or else to nobody. Its secret stays.
    #[oai(path = "/admin-keys/:id/take-over", method = "post", operation_id = "takeOverAdminKey")]
    async fn take_over(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        body: Body<NewOwner>,
    ) -> Answer<Json<AdminKey>> {
        let named = body.owner_id.clone().map(UserId);
        Ok(Json(admin_keys::take_over(&by.app, &by.caller, &id, named).await?.into()))
    }

    /// Revoke an admin key
    ///
    /// It stops working at once.
    #[oai(path = "/admin-keys/:id", method = "delete", operation_id = "revokeAdminKey")]
    async fn revoke_admin_key(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Done> {
        admin_keys::revoke(&by.app, &by.caller, &id).await?;
        Ok(Done::Done)
    }
}
