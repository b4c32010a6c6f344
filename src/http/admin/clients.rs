//! Clients.

use std::time::Duration;

use poem::web::Data;
use poem_openapi::{
    Object, OpenApi,
    param::{Path, Query},
    payload::Json,
    types::{MaybeUndefined, ParseFromJSON, ToJSON},
};
use serde_json::json;

use super::{
    Operator, Tag,
    payload::Body,
    problem::Answer,
    schema::{Created, Done, Time, example, paginate},
};
use crate::{
    domain::{
        base::Fault,
        client::{
            ClientSettings,
            settings::{Patch, client_settings},
        },
    },
    flows::admin::apps::{clients, clients::WithSecret},
};

/// The type of each `Shape` of a setting, in a request.
mod sent {
    pub use super::super::schema::Acr as Level;

    pub type Text = String;
    pub type List = Vec<String>;
    pub type Switch = bool;
    pub type Seconds = u32;
    pub type KeySet = std::collections::BTreeMap<String, serde_json::Value>;

    #[derive(poem_openapi::Enum)]
    #[oai(rename = "SigningAlgorithm", rename_all = "UPPERCASE")]
    pub enum Algorithm {
        Rs256,
        Es256,
    }
}

/// The same in a response, where only these two may be absent.
mod shown {
    pub use super::sent::*;

    pub type Text = Option<String>;
    pub type KeySet = Option<super::sent::KeySet>;
}

macro_rules! objects {
    ($(#[doc = $help:tt] $name:ident: $shape:ident = $default:expr, $label:literal;)*) => {
        /// An app that signs users in, or a program with tokens of its own.
        #[derive(Object)]
        #[oai(skip_serializing_if_is_none)]
        struct Client {
            id: String,
            /// Only in the response that made it. It cannot be read again.
            client_secret: Option<String>,
            /// Until when the secret before the last rotation works.
            previous_secret_expires_at: Option<Time>,
            created_at: Time,
            /// Only for a dynamic client.
            last_used_at: Option<Time>,
            $(#[doc = $help] $name: shown::$shape),*
        }

        #[derive(Object)]
        #[oai(example, deny_unknown_fields, skip_serializing_if_is_none)]
        struct NewClient {
            /// Up to 64 letters, digits, dots, dashes and underscores.
            id: String,
            $(#[doc = $help] $name: Option<sent::$shape>),*
        }

        /// A member that is left out stays as it is. One that is null goes back to its default.
        #[derive(Object)]
        #[oai(example, deny_unknown_fields, nullable_all)]
        struct ClientPatch { $(#[doc = $help] $name: MaybeUndefined<sent::$shape>),* }
    };
}
client_settings!(objects);

example!(NewClient, {
    "id": "bank", "name": "Example Bank",
    "redirect_uris": ["https://bank.example.com/api/auth/callback/anteroom"],
});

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

fn patch_in(body: &impl ToJSON) -> Patch {
    body.to_json().and_then(|json| json.as_object().cloned()).unwrap_or_default()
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
        let mut patch = patch_in(&body.0);
        patch.remove("id");
        let settings = ClientSettings::default().patched(patch).map_err(Fault::internal)?;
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
        let patch = patch_in(&body.0);
        Ok(Json(present(clients::update(&by.app, &by.caller, &id, None, patch).await?)?))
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
