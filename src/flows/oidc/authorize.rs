//! The authorization endpoint, and requests pushed to us ahead of it (RFC 9126).

use std::{sync::Arc, time::Duration};

use derive_more::From;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::{
    Answer,
    clients::{dynamic_clients, refusals},
    count_ip,
    logout::IdTokenHint,
    tokens::dpop::Presented,
};
use crate::{
    crypto::sha256,
    domain::{
        base::{
            ClientId, Code, Failure, Fault, OAuthError, Params, address::without_loopback_port,
        },
        client::Client,
        history::Caller,
        oauth::{
            AuthorizationRequest, AuthorizationResponse, ClientAccess, Destination, Prompt,
            ReturnAddress, approval_details,
            approval_details::{Details, PARAMETER},
        },
        organization::Founders,
        sign_in::{admission::SignUp, attempt::Goal, next_step::Ask},
    },
    flows::{
        App, Outcome, Visit,
        checks::{challenges, challenges::Challenge, limits::PerIp},
        login::{Next, Progress, TrackedAttempt, advance, steps::straight_through},
    },
};

const PUSHED_PREFIX: &str = "urn:ietf:params:oauth:request_uri:";

const UNKNOWN_CLIENT: OAuthError = OAuthError {
    code: Code::InvalidClient,
    description: "client_id is missing or is not registered",
};

#[derive(Serialize, Deserialize)]
struct Pushed(AuthorizationRequest);

impl Challenge for Pushed {
    const KIND: &'static str = "pushed request";
    const LIFETIME: Duration = Duration::from_secs(90);
}

pub enum Started {
    Progress(Progress),
    SignUp {
        handle: Option<String>,
    },
    /// The client named a provider, and the user has to sign in.
    Upstream {
        provider: String,
        handle: Option<String>,
    },
    /// There is no registered address to send this to.
    Unanswerable(OAuthError),
    /// Anyone can register an address, so only the user may choose to go there (RFC 9700 §4.11.2).
    Unvouched(OAuthError, AuthorizationResponse),
}

#[derive(From)]
enum NotStarted {
    Unanswerable(OAuthError),
    Returned(ReturnAddress, OAuthError),
    #[from]
    Fault(Fault),
}

pub async fn start(app: &App, visit: &Visit, params: &Params) -> Outcome<Started> {
    let read = read_request(app, &visit.caller, params).await;
    if let Err(NotStarted::Unanswerable(error) | NotStarted::Returned(_, error)) = &read {
        refusals::note(
            app,
            params.text("client_id"),
            "/oauth/authorize",
            *error,
            params,
            visit.caller.now,
        )
        .await;
    }
    let (client, request) = match read {
        Ok(read) => read,
        Err(NotStarted::Fault(fault)) => return Err(fault.into()),
        Err(NotStarted::Unanswerable(error)) => return Ok(Started::Unanswerable(error)),
        Err(NotStarted::Returned(address, error)) => {
            let response = address.with_error(&app.settings.issuer, error);
            let is_dynamic = ClientId(params.text("client_id").to_owned()).is_dynamic();
            return Ok(match is_dynamic && without_loopback_port(address.uri()).is_none() {
                true => Started::Unvouched(error, response),
                false => Started::Progress(Progress { next: Next::Return(response), cookie: None }),
            });
        }
    };
    let provider = request.provider.clone().filter(|id| app.providers().get(id).is_some());
    let sign_up = request.prompts(Prompt::Create)
        && app.settings.sign_up != SignUp::Closed
        && provider.is_none();
    let tracked = TrackedAttempt::begin(visit, Goal::Authorize(Box::new(request)));
    if sign_up {
        let tx = app.store.begin().await?;
        tracked.save(app, &tx, visit).await?;
        tx.commit().await?;
        return Ok(Started::SignUp { handle: tracked.handle() });
    }
    if let Some(response) = straight_through::try_for_code(app, visit, &tracked, client).await? {
        return Ok(Started::Progress(Progress { next: Next::Return(response), cookie: None }));
    }
    let progress = Box::pin(advance(app, app.store.begin().await?, visit, tracked)).await?;
    Ok(match (provider, &progress.next) {
        (Some(provider), Next::Ask(question)) if question.ask == Ask::SignIn => {
            Started::Upstream { provider, handle: question.handle.clone() }
        }
        // The client has been deleted since the request was read.
        (_, Next::Page(_) | Next::Closed(None)) => Started::Unanswerable(UNKNOWN_CLIENT),
        _ => Started::Progress(progress),
    })
}

async fn read_request(
    app: &App,
    caller: &Caller,
    params: &Params,
) -> Result<(Arc<Client>, AuthorizationRequest), NotStarted> {
    let id = ClientId(params.text("client_id").to_owned());
    let client =
        dynamic_clients::current(app, caller, id).await.map_err(|failure| match failure {
            Failure::Refused(error) => NotStarted::Unanswerable(error),
            Failure::Fault(fault) => fault.into(),
        })?;
    let client = client.filter(|_| !params.is_repeated("client_id"));
    let client = client.ok_or(NotStarted::Unanswerable(UNKNOWN_CLIENT))?;

    if let Some(token) = params.text("request_uri").strip_prefix(PUSHED_PREFIX) {
        let spent = Code::InvalidRequestUri.because("request_uri has expired or has been used");
        let pushed = read_pushed(app, caller, &client, token).await?;
        let pushed = pushed.ok_or(NotStarted::Unanswerable(spent))?;
        // Some clients repeat in the address what they pushed.
        let is_repeat =
            |text| pushed.approval.is_some() && Details::parse(text).ok() == pushed.approval;
        return match (approval_details::refuse_unpushed(params), &pushed.return_to) {
            (Err(error), Destination::Redirect(address)) if !is_repeat(params.text(PARAMETER)) => {
                Err(NotStarted::Returned(address.clone(), error))
            }
            _ => Ok((client, pushed)),
        };
    }
    let address = ReturnAddress::verify(&client, params).map_err(NotStarted::Unanswerable)?;
    if client.settings.require_par {
        let unpushed = Code::InvalidRequest.because("this client must push its requests");
        let error = approval_details::refuse_unpushed(params).err().unwrap_or(unpushed);
        return Err(NotStarted::Returned(address, error));
    }
    match check(app, &client, address.clone(), params).await {
        Ok(request) => Ok((client, request)),
        Err(Failure::Refused(error)) => Err(NotStarted::Returned(address, error)),
        Err(Failure::Fault(fault)) => Err(fault.into()),
    }
}

/// Reading spends nothing, so that a reload or a link preview does no harm (RFC 9126 §4).
async fn read_pushed(
    app: &App,
    caller: &Caller,
    client: &Client,
    token: &str,
) -> Result<Option<AuthorizationRequest>, Fault> {
    let name = sha256(format!("pushed request {token}"));
    match challenges::read(app, &app.store, &client.id.0, token, caller.now).await? {
        Some(Pushed(request)) if !app.store.is_spent(name).await? => {
            let stands =
                app.resources_for(client).await?.has_openings(&client.id, &request.openings);
            Ok(stands.then_some(AuthorizationRequest { pushed: Some(name), ..request }))
        }
        _ => Ok(None),
    }
}

async fn check(
    app: &App,
    client: &Client,
    address: ReturnAddress,
    params: &Params,
) -> Answer<AuthorizationRequest> {
    let client_access = ClientAccess { client, resources: &app.resources_for(client).await? };
    let mut request =
        AuthorizationRequest::check(client_access, Destination::Redirect(address), params)?;
    request.read_organization(client, params, app.settings.founders != Founders::Nobody)?;
    if let Some(token) = params.get("id_token_hint") {
        let hint = IdTokenHint::verify(app, token).await?.filter(|hint| {
            hint.aud == client.id && request.subject.as_ref().is_none_or(|sub| *sub == hint.sub)
        });
        let foreign = Code::InvalidRequest.because("id_token_hint is not this client's ID token");
        request.subject = Some(hint.ok_or(foreign)?.sub);
    }
    Ok(request)
}

pub async fn push(
    app: &App,
    caller: &Caller,
    client: &Client,
    params: &Params,
    dpop: Option<Presented<'_>>,
) -> Answer<Value> {
    if params.get("request_uri").is_some() {
        return Err(Code::InvalidRequest.because("request_uri cannot be pushed").into());
    }
    let address = ReturnAddress::verify(client, params)?;
    let mut request = check(app, client, address, &params.without(&[PARAMETER])).await?;
    if let Some(details) = params.get(PARAMETER) {
        request.ask_to_approve(client, details)?;
    }
    let proof = dpop.map(|presented| presented.read(client, None, caller.now)).transpose()?;
    // RFC 9449 §10.1.
    if let Some(proof) = &proof
        && *request.dpop_jkt.get_or_insert_with(|| proof.key.clone()) != proof.key
    {
        return Err(Code::InvalidDpopProof.because("dpop_jkt is not the DPoP proof's key").into());
    }
    let tx = app.store.begin().await?;
    // Anyone can be a dynamic client, or pose as a public one.
    if client.settings.public || client.id.is_dynamic() {
        count_ip(app, &tx, PerIp::Start, caller).await?;
    }
    if let Some(proof) = &proof {
        proof.spend_in(&tx).await?;
    }
    let token = challenges::issue(app, &tx, &client.id.0, &Pushed(request), caller.now).await?;
    tx.commit().await?;
    Ok(json!({
        "request_uri": format!("{PUSHED_PREFIX}{}", token.expose()),
        "expires_in": Pushed::LIFETIME.as_secs(),
    }))
}
