//! The endpoints that a client posts a form to, and registration.

use std::sync::Arc;

use poem::{
    Request, Response,
    http::{HeaderValue, StatusCode, header},
};

use super::{cors, dpop::ProofHeader, refuse};
use crate::{
    domain::{
        base::{Failure, Fault, Params},
        client::Client,
        history::Caller,
    },
    flows::{
        App,
        oidc::{
            Answer, authorize,
            clients::{client_auth, dynamic_clients, refusals},
            grants::{device, token},
            tokens::{dpop::Presented, introspect, revoke, spend_approval},
        },
    },
    http::{
        Site, body,
        reply::{Reply, json},
    },
};

/// A form from a client that has authenticated.
struct Call {
    site: Arc<Site>,
    caller: Caller,
    client: Arc<Client>,
    params: Arc<Params>,
    proof: Option<ProofHeader>,
}

impl Call {
    fn app(&self) -> &App {
        &self.site.app
    }

    fn dpop(&self) -> Option<Presented<'_>> {
        self.proof.as_ref().map(ProofHeader::presented)
    }
}

async fn from_client<F>(site: Arc<Site>, mut request: Request, act: impl FnOnce(Call) -> F) -> Reply
where
    F: Future<Output = Answer<Response>>,
{
    let params = body::form(&mut request).await?;
    let caller = site.caller(&request);
    let (authorization, path) = (request.header("authorization"), request.uri().path());
    let client =
        match client_auth::authenticate(&site.app, authorization, &params, path, &caller).await {
            Ok(client) => client,
            Err(failure) => return cors::allow(&site, &request, None, refuse(failure)?).await,
        };
    let (params, now) = (Arc::new(params), caller.now);
    let proof = ProofHeader::of(&request, &site.app.settings.issuer);
    let call =
        Call { site: site.clone(), caller, client: client.clone(), params: params.clone(), proof };
    let answer = act(call).await;
    if let Err(Failure::Refused(error)) = &answer {
        refusals::note(&site.app, &client.id.0, path, *error, &params, now).await;
    }
    let response = answer.or_else(refuse)?;
    cors::allow(&site, &request, Some(&client), response).await
}

pub async fn token(site: Arc<Site>, request: Request) -> Reply {
    from_client(site, request, |call| async move {
        let tokens =
            token::issue(call.app(), &call.caller, &call.client, &call.params, call.dpop()).await?;
        let mut response = json(StatusCode::OK, &tokens);
        response.headers_mut().insert(header::PRAGMA, HeaderValue::from_static("no-cache"));
        Ok(response)
    })
    .await
}

pub async fn introspect(site: Arc<Site>, request: Request) -> Reply {
    from_client(site, request, |call| async move {
        let answer =
            introspect::introspect(call.app(), &call.client, &call.params, call.caller.now).await?;
        Ok(json(StatusCode::OK, &answer))
    })
    .await
}

pub async fn revoke(site: Arc<Site>, request: Request) -> Reply {
    from_client(site, request, |call| async move {
        revoke::revoke(call.app(), &call.caller, &call.client, &call.params).await?;
        Ok(StatusCode::OK.into())
    })
    .await
}

pub async fn spend_approval(site: Arc<Site>, request: Request) -> Reply {
    from_client(site, request, |call| async move {
        let spent =
            spend_approval::spend(call.app(), &call.client, &call.params, call.caller.now).await?;
        Ok(json(StatusCode::OK, &spent))
    })
    .await
}

pub async fn push(site: Arc<Site>, request: Request) -> Reply {
    from_client(site, request, |call| async move {
        let pushed =
            authorize::push(call.app(), &call.caller, &call.client, &call.params, call.dpop())
                .await?;
        Ok(json(StatusCode::CREATED, &pushed))
    })
    .await
}

pub async fn device(site: Arc<Site>, request: Request) -> Reply {
    from_client(site, request, |call| async move {
        let codes = device::start(call.app(), &call.caller, &call.client, &call.params).await?;
        Ok(json(StatusCode::OK, &codes))
    })
    .await
}

pub async fn register(site: Arc<Site>, mut request: Request) -> Reply {
    let body = request.take_body().into_bytes().await.map_err(Fault::internal)?;
    let made = dynamic_clients::register(&site.app, &site.caller(&request), &body).await;
    made.map(|client| json(StatusCode::CREATED, &client)).or_else(refuse).map(cors::for_all)
}
