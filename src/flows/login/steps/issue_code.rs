//! The one place where an authorization code is made.

use std::borrow::Borrow;

use super::situation::Situation;
use crate::{
    crypto::{bearer::AuthorizationCode, ordered_id},
    domain::{
        account::{Objection, Refusal, Session},
        base::{Digest, GrantId},
        client::{Client, fapi2, scope::Scopes},
        history::EventKind,
        oauth::{
            AuthorizationRequest, Destination, Grant, GrantState, Terms, device,
            device::DeviceState,
        },
    },
    flows::{
        Outcome,
        activity::history,
        delivery::notices,
        login::{Next, methods::approve},
    },
    store::Tx,
};

pub(in crate::flows::login) async fn issue_code(
    situation: &Situation<'_, impl Borrow<Tx>>,
    client: &Client,
    request: &AuthorizationRequest,
    session: &Session,
    grants: &mut Vec<(Grant, Digest)>,
) -> Outcome<Next> {
    let (settings, tx, now) =
        (&situation.app.settings, situation.tx.borrow(), situation.visit.caller.now);
    let (code, lasts, redirect_uri, next) = match &request.return_to {
        Destination::Redirect(address) => {
            let code = AuthorizationCode::generate();
            let next = Next::Return(address.with_code(&settings.issuer, code.expose()));
            let lasts = match client.settings.fapi2 {
                true => settings.lifetimes.code.min(fapi2::MAX_CODE_LIFETIME),
                false => settings.lifetimes.code,
            };
            (code.digest(), lasts, address.uri(), next)
        }
        // It has its code already, which works from now on.
        Destination::Device(waiting) => {
            if !tx.answer_device(waiting.digest, DeviceState::Allowed, now).await? {
                return Err(Refusal::DeviceCodeGone.into());
            }
            (waiting.digest, device::LIFETIME, "", Next::DeviceAnswered { is_allowed: true })
        }
    };
    let membership = situation.membership().await?.map(|held| held.tie());
    // On PostgreSQL a removal can commit between two reads.
    if membership.is_none() && request.organization.is_some() {
        return Err(Objection::Unknown.into());
    }
    let mut grant = Grant {
        id: GrantId(ordered_id(now)),
        client_id: request.client_id.clone(),
        user_id: session.user_id.clone(),
        session_id: session.id.clone(),
        terms: Terms {
            scopes: request.scopes.clone(),
            asked: if request.asked == request.scopes {
                Scopes::default()
            } else {
                request.asked.clone()
            },
            authentication: session.authentication.clone(),
            claims: request.claims.clone(),
            resources: request.resources.clone(),
            redirect_uri: redirect_uri.to_owned(),
            is_redirect_implied: request.return_to.is_implied(),
            code_challenge: request.code_challenge.clone(),
            dpop_jkt: request.dpop_jkt.clone(),
            nonce: request.nonce.clone(),
            approval: None,
        },
        state: GrantState::AwaitingRedemption,
        key_binding: None,
        expires_at: now + lasts,
        membership,
    };
    if let Some(details) = &request.approval {
        Box::pin(approve::record(situation, client, details, &mut grant)).await?;
    }
    // Whoever was at the browser holds a public app's tokens. Consent tells of agents and devices.
    if grant.is_offline()
        && client.settings.public
        && !grant.is_for_device()
        && !client.id.is_dynamic()
    {
        let (app, user) = (situation.app, situation.user()?);
        let what =
            app.words_for(user).say("notice-app-allowed").with("app", client.name()).to_string();
        Box::pin(notices::tell_of_new_access(
            app,
            tx,
            (&situation.visit.caller, user),
            what.into(),
            None,
        ))
        .await?;
    }
    if let Some(tie) =
        grant.membership.as_ref().filter(|_| grant.is_for_device() || !client.is_first_party())
    {
        let event = situation
            .visit
            .caller
            .event(EventKind::AccessGiven)
            .user(&grant.user_id)
            .client(&client.id);
        Box::pin(history::record(
            situation.app,
            tx,
            event.organization(Some(&tie.organization_id)),
        ))
        .await?;
    }
    grants.push((grant, code));
    Ok(next)
}
