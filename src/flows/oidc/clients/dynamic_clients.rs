//! How a client that nobody registered becomes known: by registering itself (RFC 7591), or by
//! naming its metadata document as its id.

use std::sync::Arc;

use serde_json::{Value, json};

use super::fetch::fetch;
use crate::{
    crypto::{bearer::ClientSecret, client_keys, random_id},
    domain::{
        base::{ClientId, Code},
        client::{
            Client,
            client_metadata::{ClientMetadata, KEPT_UNUSED, check_document_address},
        },
        history::Caller,
        oauth::claims::object,
    },
    flows::{
        App,
        checks::limits::PerIp,
        oidc::{Answer, count_ip},
    },
    store::{DocumentKind::Metadata, Tx},
};

const MAX_REGISTRATION_BYTES: usize = 10 * 1024;
/// Beyond it the oldest go. Refusing the newest would let a flood shut everyone out.
const MAX_NEVER_USED: i64 = 10_000;
const BARRED: &str = "the operator has barred a host of this client";

/// Returns the answer of RFC 7591 §3.2.1.
pub async fn register(app: &App, caller: &Caller, body: &[u8]) -> Answer<Value> {
    if body.len() > MAX_REGISTRATION_BYTES {
        return Err(Code::InvalidClientMetadata
            .because("the metadata is larger than 10 KiB")
            .into());
    }
    let metadata =
        ClientMetadata::of_registration(&serde_json::from_slice(body).unwrap_or_default())?;
    let mut client = described_by(app, caller, ClientId::dynamic(&random_id()), &metadata).await?;
    let secret = client.settings.uses_secret().then(ClientSecret::generate);
    client.secret = secret.as_ref().map(ClientSecret::digest);
    let tx = lock_unless_barred(app, &client).await?;
    make_room(app, &tx, caller).await?;
    tx.put_dynamic_client(&client, caller.now + KEPT_UNUSED).await?;
    tx.commit().await?;
    let Client { id, settings, created_at, .. } = client;
    Ok(Value::Object(object(json!({
        "client_id": id,
        "client_id_issued_at": created_at.seconds(),
        "client_secret": secret.as_ref().map(ClientSecret::expose),
        "client_secret_expires_at": secret.as_ref().map(|_| 0),
        "client_name": settings.name,
        "redirect_uris": settings.redirect_uris,
        "token_endpoint_auth_method": metadata.auth_method(),
        "grant_types": ["authorization_code", "refresh_token"],
        "response_types": ["code"],
        "id_token_signed_response_alg": settings.id_token_alg,
        "dpop_bound_access_tokens": settings.require_dpop.then_some(true),
        "jwks": settings.jwks,
        "jwks_uri": settings.jwks_uri,
    }))))
}

/// Any client. One with a metadata document is as that says now, so it is fetched if need be.
pub(in crate::flows::oidc) async fn current(
    app: &App,
    caller: &Caller,
    id: ClientId,
) -> Answer<Option<Arc<Client>>> {
    if id.is_document() && app.settings.dynamic_clients {
        Box::pin(read_document(app, caller, &id)).await?;
    }
    Ok(app.client(id).await?)
}

async fn read_document(app: &App, caller: &Caller, id: &ClientId) -> Answer<()> {
    check_document_address(id)?;
    if app.store.fresh_document(id, Metadata, caller.now).await?.is_some() {
        return Ok(());
    }
    if app.store.barred_hosts().await?.iter().any(|barred| barred.host.covers(&id.0)) {
        return Err(Code::InvalidClient.because(BARRED).into());
    }
    let document = fetch(app, caller, Metadata, &id.0).await?;
    let metadata = ClientMetadata::of_document(&document.body, id)?;
    let client = described_by(app, caller, id.clone(), &metadata).await?;
    let tx = lock_unless_barred(app, &client).await?;
    if tx.client(id).await?.is_none() {
        make_room(app, &tx, caller).await?;
    }
    tx.put_dynamic_client(&client, caller.now + KEPT_UNUSED).await?;
    tx.put_document(id, Metadata, &document).await?;
    Ok(tx.commit().await?)
}

async fn described_by(
    app: &App,
    caller: &Caller,
    id: ClientId,
    metadata: &ClientMetadata,
) -> Answer<Client> {
    let clients = app.store.clients().await?;
    let own = clients.iter().filter(|client| !client.settings.third_party).map(Client::name);
    let settings =
        metadata.settings(&Vec::from_iter(own.chain([app.settings.brand.name.clone()])))?;
    if let Some(jwks) = &settings.jwks {
        client_keys::check(jwks).map_err(|problem| Code::InvalidClientMetadata.because(problem))?;
    }
    Ok(Client::new(id, settings, caller.now))
}

/// A bar deletes the agents that it finds, so only one that is being saved has to be checked.
async fn lock_unless_barred(app: &App, client: &Client) -> Answer<Tx> {
    let tx = app.store.begin().await?;
    tx.lock_deployment().await?;
    if tx.barred_hosts().await?.iter().any(|barred| barred.host.has_agent(client)) {
        return Err(Code::InvalidClientMetadata.because(BARRED).into());
    }
    Ok(tx)
}

async fn make_room(app: &App, tx: &Tx, caller: &Caller) -> Answer<()> {
    count_ip(app, tx, PerIp::Registration, caller).await?;
    Ok(tx.delete_spare_dynamic_clients(MAX_NEVER_USED - 1).await?)
}
