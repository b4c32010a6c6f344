//! Token, userinfo, introspection, revocation, pushed requests, device requests and registration.

use std::sync::Arc;

use poem::{
    Request, Response,
    http::{HeaderValue, Method, StatusCode, header},
};

use super::{cors, refuse};
use crate::{
    domain::{
        client::Client,
        event::Caller,
        failure::{Failure, Fault},
        oauth_error::Code,
        params::Params,
    },
    flows::{
        App,
        oidc::{
            Answer, authorize, client_auth, device, dynamic_clients, introspect, refusals, revoke,
            token, userinfo,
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
}

impl Call {
    fn app(&self) -> &App {
        &self.site.app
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
    let call = Call { site: site.clone(), caller, client: client.clone(), params: params.clone() };
    let answer = act(call).await;
    if let Err(Failure::Refused(error)) = &answer {
        refusals::note(&site.app, &client.id.0, path, *error, &params, now).await;
    }
    let response = answer.or_else(refuse)?;
    cors::allow(&site, &request, Some(&client), response).await
}

pub async fn token(site: Arc<Site>, request: Request) -> Reply {
    from_client(site, request, |call| async move {
        let tokens = token::issue(call.app(), &call.caller, &call.client, &call.params).await?;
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

pub async fn push(site: Arc<Site>, request: Request) -> Reply {
    from_client(site, request, |call| async move {
        let pushed = authorize::push(call.app(), &call.caller, &call.client, &call.params).await?;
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

/// The token comes in the header or a form body, never the address (RFC 6750 §2, RFC 9700 §4.3.2).
pub async fn userinfo(site: Arc<Site>, mut request: Request) -> Reply {
    let form = match request.method() == Method::POST && body::is_form(&request) {
        true => body::form(&mut request).await?,
        false => Params::default(),
    };
    let in_header = crate::http::bearer_token(&request);
    let response = match (in_header, form.get("access_token")) {
        (Some(token), None) | (None, Some(token)) if !form.is_repeated("access_token") => {
            let claims = userinfo::claims(&site.app, token, site.clock.now()).await;
            claims.map(|claims| json(StatusCode::OK, &claims)).or_else(refuse)?
        }
        (None, None) => Response::builder()
            .status(StatusCode::UNAUTHORIZED)
            .header(header::WWW_AUTHENTICATE, r#"Bearer realm="anteroom""#)
            .finish(),
        _ => refuse(Code::InvalidRequest.because("send the access token once").into())?,
    };
    cors::allow(&site, &request, None, response).await
}
