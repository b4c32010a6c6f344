//! Resources, and the hosts whose agents are kept from them.

mod barred_hosts;

use poem::web::Data;
use poem_openapi::{Object, OpenApi, param::Path, payload::Json, types::MaybeUndefined};

use self::barred_hosts::{BarredHost, BarredHostList};
use super::{
    Operator, Tag,
    payload::Body,
    problem::Answer,
    schema::{Acr, Created, Done, Time, example},
};
use crate::{
    domain::{account::Level, client::resource},
    flows::admin::apps::{
        resources,
        resources::{ResourceChanges, WithLevel},
    },
};

/// An API that access tokens are made for.
#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct Resource {
    id: String,
    /// The audience of its tokens.
    url: String,
    /// What the consent page calls it.
    name: Option<String>,
    scopes: Vec<ResourceScope>,
    /// The clients that may introspect its tokens.
    introspectors: Vec<String>,
    /// Whether clients that nobody registered may ask for it.
    dynamic_clients: bool,
    /// The lowest level of authentication that gets a token for it, as it is in force now.
    min_acr: Acr,
    /// If not, `min_acr` is the highest of the apps that serve it, and follows them.
    min_acr_is_set: bool,
    created_at: Time,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct ResourceScope {
    name: String,
    /// Its sentence on the consent page, of up to 100 characters.
    description: Option<String>,
}

#[derive(Object)]
struct ResourceList {
    items: Vec<Resource>,
}

#[derive(Object)]
#[oai(example, deny_unknown_fields, skip_serializing_if_is_none)]
struct NewResource {
    /// https, or http on loopback. It is never called, and cannot be changed.
    url: String,
    /// 1 to 50.
    scopes: Vec<ResourceScope>,
    name: Option<String>,
    /// Up to 20 ids of clients that are not public.
    introspectors: Option<Vec<String>>,
    /// Default false.
    dynamic_clients: Option<bool>,
    /// Default: the highest `min_acr` of the apps that serve it.
    min_acr: Option<Acr>,
}

example!(NewResource, {
    "url": "https://bank.example.com/api/mcp", "name": "Your ledger", "dynamic_clients": true,
    "scopes": [{ "name": "ledger:read", "description": "Read your transactions" }],
});

/// A member that is left out stays as it is. One that is null goes back to its default.
#[derive(Object)]
#[oai(example, deny_unknown_fields, nullable_all)]
struct ResourcePatch {
    scopes: MaybeUndefined<Vec<ResourceScope>>,
    name: MaybeUndefined<String>,
    introspectors: MaybeUndefined<Vec<String>>,
    dynamic_clients: MaybeUndefined<bool>,
    min_acr: MaybeUndefined<Acr>,
}

example!(ResourcePatch, { "dynamic_clients": false });

impl From<WithLevel> for Resource {
    fn from((resource::Resource { id, url, settings, created_at }, level): WithLevel) -> Self {
        let scope =
            |resource::ResourceScope { name, description }| ResourceScope { name, description };
        Self {
            id,
            url,
            name: settings.name,
            scopes: settings.scopes.into_iter().map(scope).collect(),
            introspectors: settings.introspectors.into_iter().map(|id| id.0).collect(),
            dynamic_clients: settings.dynamic_clients,
            min_acr_is_set: settings.min_acr.is_some(),
            min_acr: level.into(),
            created_at: created_at.utc(),
        }
    }
}

impl From<ResourceScope> for resource::ResourceScope {
    fn from(ResourceScope { name, description }: ResourceScope) -> Self {
        Self { name, description }
    }
}

impl From<ResourcePatch> for ResourceChanges {
    fn from(patch: ResourcePatch) -> Self {
        fn change<T: Default>(member: MaybeUndefined<T>) -> Option<T> {
            (!member.is_undefined()).then(|| member.take().unwrap_or_default())
        }
        Self {
            name: change(patch.name),
            scopes: change(patch.scopes).map(|scopes| scopes.into_iter().map(Into::into).collect()),
            introspectors: change(patch.introspectors),
            dynamic_clients: change(patch.dynamic_clients),
            min_acr: change(patch.min_acr.map_value(|acr| Some(acr.into()))),
        }
    }
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Resources")]
impl Api {
    /// List resources
    ///
    /// All of them, the oldest first. There are at most 100.
    #[oai(path = "/resources", method = "get", operation_id = "listResources")]
    async fn list(&self, by: Data<&Operator>) -> Answer<Json<ResourceList>> {
        let items =
            resources::list_with_levels(&by.app).await?.into_iter().map(Resource::from).collect();
        Ok(Json(ResourceList { items }))
    }

    /// Create a resource
    ///
    /// A registered client may ask for it once its address is among the client's `resources`.
    #[oai(path = "/resources", method = "post", operation_id = "createResource")]
    async fn create(
        &self,
        by: Data<&Operator>,
        body: Body<NewResource>,
    ) -> Answer<Created<Resource>> {
        let NewResource { url, scopes, name, introspectors, dynamic_clients, min_acr } = body.0;
        let scopes = Some(scopes.into_iter().map(Into::into).collect());
        let settings = ResourceChanges {
            name,
            scopes,
            introspectors,
            dynamic_clients,
            min_acr: Some(min_acr.map(Level::from)),
        };
        let made = resources::create(&by.app, &by.caller, &url, settings).await?;
        Ok(Created::New(Json(made.into())))
    }

    /// Read a resource
    ///
    /// With its scopes.
    #[oai(path = "/resources/:id", method = "get", operation_id = "getResource")]
    async fn get(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Json<Resource>> {
        Ok(Json(resources::get(&by.app, &id).await?.into()))
    }

    /// Change a resource
    ///
    /// Closing it to dynamic clients ends their tokens and consents for good. A higher level holds
    /// at once. A dynamic client loses a scope at once, and another at its next refresh.
    #[oai(path = "/resources/:id", method = "patch", operation_id = "updateResource")]
    async fn update(
        &self,
        by: Data<&Operator>,
        id: Path<String>,
        body: Body<ResourcePatch>,
    ) -> Answer<Json<Resource>> {
        Ok(Json(resources::update(&by.app, &by.caller, &id, body.0.into()).await?.into()))
    }

    /// Delete a resource
    ///
    /// Its tokens and the consents to it end at once, and do not come back if it is created again.
    #[oai(path = "/resources/:id", method = "delete", operation_id = "deleteResource")]
    async fn delete(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Done> {
        resources::delete(&by.app, &by.caller, &id).await?;
        Ok(Done::Done)
    }

    /// List barred hosts
    ///
    /// All of them. There are at most 1,000.
    #[oai(path = "/barred-hosts", method = "get", operation_id = "listBarredHosts")]
    async fn list_barred(&self, by: Data<&Operator>) -> Answer<Json<BarredHostList>> {
        let all = resources::barred_hosts::list(&by.app).await?;
        Ok(Json(BarredHostList { items: all.into_iter().map(Into::into).collect() }))
    }

    /// Bar a host
    ///
    /// Deletes each dynamic client whose metadata document or redirect address is at the host or a
    /// subdomain, with its tokens and consents, and refuses such clients from then on.
    #[oai(path = "/barred-hosts/:host", method = "put", operation_id = "barHost")]
    async fn bar(&self, by: Data<&Operator>, host: Path<String>) -> Answer<Json<BarredHost>> {
        let (barred, deleted) = resources::barred_hosts::add(&by.app, &by.caller, &host).await?;
        Ok(Json(BarredHost { agents_deleted: Some(deleted), ..barred.into() }))
    }

    /// Read a barred host
    ///
    /// Only the very host that was barred, not a subdomain of it.
    #[oai(path = "/barred-hosts/:host", method = "get", operation_id = "getBarredHost")]
    async fn get_barred(
        &self,
        by: Data<&Operator>,
        host: Path<String>,
    ) -> Answer<Json<BarredHost>> {
        Ok(Json(resources::barred_hosts::get(&by.app, &host).await?.into()))
    }

    /// Let a host in again
    ///
    /// No token comes back: users have to allow its agents anew.
    #[oai(path = "/barred-hosts/:host", method = "delete", operation_id = "unbarHost")]
    async fn unbar(&self, by: Data<&Operator>, host: Path<String>) -> Answer<Done> {
        resources::barred_hosts::remove(&by.app, &by.caller, &host).await?;
        Ok(Done::Done)
    }
}
