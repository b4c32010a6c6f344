//! Clients.

use std::time::Duration;

use poem::web::Data;
use poem_openapi::{
    Enum, Object, OpenApi,
    param::{Path, Query},
    payload::Json,
    types::{MaybeUndefined, ParseFromJSON, ToJSON},
};
use serde_json::{Value, json};

use super::{
    Operator, Tag,
    payload::Body,
    problem::Answer,
    schema::{Acr, Created, Done, Time, example, paginate},
};
use crate::{
    domain::{
        base::failure::Fault,
        client::{ClientSettings, fapi2},
        oauth::claims::object,
    },
    flows::admin::apps::{clients, clients::WithSecret},
};

#[derive(Enum)]
#[oai(rename_all = "UPPERCASE")]
enum SigningAlgorithm {
    Rs256,
    Es256,
}

type Always<T> = T;
type JsonObject = std::collections::BTreeMap<String, Value>;

/// Lists the settings once for the three shapes that hold them. `$set` wraps those that always
/// have a value, and `$optional` those that may have none.
macro_rules! with_settings {
    ($(#[$meta:meta])* $name:ident<$set:ident, $optional:ident> { $($own:tt)* }) => {
        #[derive(Object)]
        $(#[$meta])*
        struct $name {
            $($own)*
            /// What the pages call the app.
            name: $optional<String>,
            /// Matched exactly.
            redirect_uris: $set<Vec<String>>,
            post_logout_redirect_uris: $set<Vec<String>>,
            /// Gets a logout token whenever a session that the client used ends.
            backchannel_logout_uri: $optional<String>,
            /// Where a browser is sent when the app has to start its sign-in again.
            initiate_login_uri: $optional<String>,
            /// A browser or native app, which cannot keep a secret. Default false.
            public: $set<bool>,
            /// Default RS256.
            id_token_alg: $set<SigningAlgorithm>,
            /// Signs access tokens: ES256, or RS256 for a gateway that takes only RSA. Default ES256.
            access_token_alg: $set<SigningAlgorithm>,
            /// Leaves an empty `roles` out of access tokens, as Authlib needs. Default false.
            omit_empty_roles: $set<bool>,
            /// For how many seconds, up to 300, a rotated refresh token yields its successor
            /// again. Default 30.
            refresh_grace: $set<u32>,
            /// Default true. Only a confidential client may do without.
            require_pkce: $set<bool>,
            /// Takes only pushed authorization requests. Default false.
            require_par: $set<bool>,
            /// Gets tokens only with a DPoP proof. Default false.
            require_dpop: $set<bool>,
            /// Is held to the FAPI 2.0 Security Profile. Default false.
            fapi2: $set<bool>,
            /// May use the device grant, as a command line or a TV does. Default false.
            device_grant: $set<bool>,
            /// Users are asked for consent. Default false.
            third_party: $set<bool>,
            /// The lowest level of authentication that the client gets a code for. Default pwd.
            min_acr: $set<Acr>,
            /// The scopes of the app's own API, for personal API keys and access tokens.
            api_scopes: $set<Vec<String>>,
            /// What the client credentials grant may give.
            machine_scopes: $set<Vec<String>>,
            /// The audiences that the client may ask for.
            resources: $set<Vec<String>>,
            /// The audiences whose tokens the client may introspect.
            serves_resources: $set<Vec<String>>,
            /// Origins for CORS, beyond those of a public client's redirect addresses.
            allowed_origins: $set<Vec<String>>,
            /// A set of public keys. With one, the client uses `private_key_jwt` and has no secret.
            jwks: $optional<JsonObject>,
            /// An https address that gives its keys, in place of `jwks`.
            jwks_uri: $optional<String>,
        }
    };
}

with_settings! {
    /// An app that signs users in, or a program with tokens of its own.
    #[oai(skip_serializing_if_is_none)]
    Client<Always, Option> {
        id: String,
        /// Only in the response that made it. It cannot be read again.
        client_secret: Option<String>,
        /// Until when the secret before the last rotation works.
        previous_secret_expires_at: Option<Time>,
        created_at: Time,
        /// Only for a dynamic client.
        last_used_at: Option<Time>,
    }
}

with_settings! {
    #[oai(example, deny_unknown_fields, skip_serializing_if_is_none)]
    NewClient<Option, Option> {
        /// Up to 64 letters, digits, dots, dashes and underscores.
        id: String,
    }
}

example!(NewClient, {
    "id": "bank", "name": "Example Bank",
    "redirect_uris": ["https://bank.example.com/api/auth/callback/anteroom"],
});

with_settings! {
    /// A member that is left out stays as it is. One that is null goes back to its default.
    #[oai(example, deny_unknown_fields, nullable_all)]
    ClientPatch<MaybeUndefined, MaybeUndefined> {}
}

example!(ClientPatch, { "refresh_grace": 10, "api_scopes": ["accounts:read"] });

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct ClientPage {
    items: Vec<Client>,
    next_cursor: Option<String>,
}

#[derive(Object)]
#[oai(example, deny_unknown_fields, skip_serializing_if_is_none)]
struct SecretRotation {
    /// For how long the old secret still works. A day, if left out; 0 ends it at once.
    #[oai(validator(maximum(value = "2592000")))]
    overlap_seconds: Option<u32>,
}

example!(SecretRotation, { "overlap_seconds": 3600 });

fn present((client, secret): WithSecret) -> Answer<Client> {
    let mut members = json!(client.settings);
    members["id"] = json!(client.id);
    members["client_secret"] = json!(secret.as_ref().map(|secret| secret.expose()));
    members["previous_secret_expires_at"] =
        json!(client.previous_secret.map(|(_, until)| until.utc()));
    members["created_at"] = json!(client.created_at.utc());
    members["last_used_at"] = json!(client.last_used_at.map(|at| at.utc()));
    Ok(Client::parse_from_json(Some(members)).map_err(|error| Fault::internal(error.message()))?)
}

/// A JSON merge patch (RFC 7396), one level deep. The members are named as the settings are.
fn merged(settings: &ClientSettings, patch: &Value) -> Result<ClientSettings, Fault> {
    let mut members = object(match patch["fapi2"] == true {
        true => json!(fapi2::switched_on(settings.clone())),
        false => json!(settings),
    });
    members.extend(patch.as_object().cloned().unwrap_or_default());
    members.retain(|name, value| name != "id" && !value.is_null());
    serde_json::from_value(Value::Object(members)).map_err(Fault::internal)
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Clients")]
impl Api {
    /// List clients
    ///
    /// In the order of their ids.
    #[oai(path = "/clients", method = "get", operation_id = "listClients")]
    async fn list(
        &self,
        by: Data<&Operator>,
        /// The `next_cursor` of the page before.
        cursor: Query<Option<String>>,
        /// 50, if left out.
        #[oai(validator(minimum(value = "1"), maximum(value = "200")))]
        limit: Query<Option<u32>>,
        /// The 1,000 dynamic clients that were used last, in place of your own.
        dynamic: Query<Option<bool>>,
    ) -> Answer<Json<ClientPage>> {
        let mut all = match dynamic.0 {
            Some(true) => clients::agents(&by.app, 1000).await?,
            _ => clients::list(&by.app).await?,
        };
        all.sort_unstable_by(|one, other| one.id.0.cmp(&other.id.0));
        let (page, next_cursor) = paginate(all, |client| &client.id.0, cursor.as_deref(), limit.0)?;
        let items =
            page.into_iter().map(|client| present((client, None))).collect::<Answer<_>>()?;
        Ok(Json(ClientPage { items, next_cursor }))
    }

    /// Create a client
    ///
    /// The response holds the client's secret, this once.
    #[oai(path = "/clients", method = "post", operation_id = "createClient")]
    async fn create(&self, by: Data<&Operator>, body: Body<NewClient>) -> Answer<Created<Client>> {
        let settings = merged(&ClientSettings::default(), &body.0.to_json().unwrap_or_default())?;
        Ok(Created::New(Json(present(
            clients::create(&by.app, &by.caller, &body.id, settings).await?,
        )?)))
    }

    /// Read a client
    ///
    /// With all of its settings, and no secret.
    #[oai(path = "/clients/:id", method = "get", operation_id = "getClient")]
    async fn get(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Json<Client>> {
        Ok(Json(present((clients::get(&by.app, &id).await?, None))?))
    }

    /// Change a client
    ///
    /// If the change makes the client need a secret, the response holds a new one.
    #[oai(path = "/clients/:id", method = "patch", operation_id = "updateClient")]
    async fn update(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        body: Body<ClientPatch>,
    ) -> Answer<Json<Client>> {
        let patch = body.0.to_json().unwrap_or_default();
        let changed =
            clients::update(&by.app, &by.caller, &id, None, |settings| merged(&settings, &patch))
                .await?;
        Ok(Json(present(changed)?))
    }

    /// Delete a client
    ///
    /// Its tokens, consents and personal API keys end at once.
    #[oai(path = "/clients/:id", method = "delete", operation_id = "deleteClient")]
    async fn delete(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Done> {
        clients::delete(&by.app, &by.caller, &id).await?;
        Ok(Done::Done)
    }

    /// Rotate a client's secret
    ///
    /// The response holds the new secret, this once. The old one works for the overlap.
    #[oai(
        path = "/clients/:id/rotate-secret",
        method = "post",
        operation_id = "rotateClientSecret"
    )]
    async fn rotate(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        body: Body<SecretRotation>,
    ) -> Answer<Json<Client>> {
        let overlap = Duration::from_secs(body.overlap_seconds.unwrap_or(86_400).into());
        Ok(Json(present(clients::rotate_secret(&by.app, &by.caller, &id, None, overlap).await?)?))
    }
}
