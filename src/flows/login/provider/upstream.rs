//! Leaving for an upstream provider, and coming back.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{upstream_account, upstream_link};
use crate::{
    domain::{
        account::{Provider, Refusal, Sensitivity::FullProof, SignedIn},
        base::{Failure, Fault, Params, SessionId, minutes},
    },
    flows::{
        App, Outcome, Visit,
        activity::{sessions, upstream_links},
        checks::{challenges, challenges::Challenge, limits, limits::PerIp},
        login::{Next, Progress},
    },
    outbound::upstream::{Trip, Upstream, errors},
};

#[derive(Clone, Serialize, Deserialize)]
pub enum TripPurpose {
    SignIn {
        handle: Option<String>,
    },
    /// From the account page, by a session that had full proof.
    Link {
        session: SessionId,
    },
}

#[derive(Serialize, Deserialize)]
pub struct Departure {
    provider: String,
    trip: Trip,
    #[serde(rename = "errand")]
    pub purpose: TripPurpose,
}

impl Challenge for Departure {
    /// As it is stored, whichever the provider.
    const KIND: &'static str = "google";
    const LIFETIME: Duration = minutes(10);
}

fn failed(provider: &Provider, cause: String) -> Failure<Refusal> {
    tracing::warn!(provider = provider.id, cause, "a sign-in with a provider failed");
    Refusal::UpstreamFailed(provider.name.clone()).into()
}

fn turned_back(upstream: &Upstream, error: &str, cause: String) -> Failure<Refusal> {
    let provider = &upstream.provider;
    if upstream.kind.cancellation() == Some(error) {
        tracing::info!(provider = provider.id, cause, "a sign-in with a provider was cancelled");
        Refusal::UpstreamCancelled(provider.name.clone()).into()
    } else if error == "access_denied" {
        tracing::warn!(provider = provider.id, cause, "a provider denied a sign-in");
        Refusal::UpstreamDenied(provider.name.clone()).into()
    } else {
        failed(provider, cause)
    }
}

/// The address at the provider. Its `state` is a challenge that only this browser can answer.
pub async fn depart(
    app: &App,
    visit: &Visit,
    provider: &str,
    purpose: TripPurpose,
) -> Outcome<String> {
    let providers = app.read_providers().await?;
    let (upstream, now) = (providers.get(provider).ok_or(Refusal::NotFound)?, visit.caller.now);
    let departure = Departure { provider: provider.to_owned(), trip: Trip::new(), purpose };
    let tx = app.store.begin().await?;
    limits::count_ip(app, &tx, PerIp::Start, &visit.caller).await?;
    let state = challenges::issue(app, &tx, visit.browser.expose(), &departure, now).await?;
    tx.commit().await?;
    let request = (&app.settings.issuer, &departure.trip, state.expose());
    upstream
        .authorization_url(&app.web, request, now)
        .await
        .map_err(|cause| failed(&upstream.provider, cause))
}

/// The departure that `state` stands for, once, and only at the callback of its own provider.
pub async fn recognise(
    app: &App,
    visit: &Visit,
    provider: &str,
    state: &str,
) -> Result<Option<Departure>, Fault> {
    let tx = app.store.begin().await?;
    let departure: Option<Departure> =
        challenges::take(app, &tx, visit.browser.expose(), state, visit.caller.now).await?;
    tx.commit().await?;
    Ok(departure.filter(|departure| departure.provider == provider))
}

pub async fn arrive(
    app: &App,
    visit: &Visit,
    departure: Departure,
    answer: &Params,
) -> Outcome<Progress> {
    let providers = app.read_providers().await?;
    let (upstream, now) =
        (providers.get(&departure.provider).ok_or(Refusal::NotFound)?, visit.caller.now);
    let provider = &upstream.provider;
    if let Some(error) = answer.get("error") {
        return Err(turned_back(upstream, error, errors::in_answer(answer)));
    }
    let arrival =
        upstream.redeem(&app.web, (&app.settings.issuer, &departure.trip, answer), now).await;
    let arrival = arrival.map_err(|cause| failed(provider, cause))?;
    upstream_links::take_up_kept(app, provider, &arrival).await?;
    let tx = app.store.begin().await?;
    match departure.purpose {
        TripPurpose::SignIn { handle } => {
            upstream_account::sign_in(app, tx, visit, handle, arrival).await
        }
        TripPurpose::Link { session } => {
            let own = sessions::lock_current(app, &tx, visit)
                .await?
                .filter(|own| own.session.id == session);
            let SignedIn { user, factors, session } = own.ok_or(Refusal::SignedOut)?;
            // Anyone may have come to a provider's page that was left open.
            if FullProof.missing(&user, factors, &session.authentication, now).is_some() {
                return Err(Refusal::Unconfirmed(FullProof).into());
            }
            upstream_link::link(app, &tx, &visit.caller, &user, &arrival).await?;
            tx.commit().await?;
            Ok(Progress { next: Next::account(), cookie: None })
        }
    }
}
