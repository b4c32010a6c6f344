//! The client credentials grant (RFC 6749 §4.4). Its token has no user, session or grant.

use super::issuing::{TokenRequest, Tokens, audience, check_organization};
use crate::{
    domain::{
        base::Code,
        client::scope::Scopes,
        oauth::ClientAccess,
        organization::{HeldRoles, OrganizationClaims},
    },
    flows::{
        App,
        oidc::{
            Answer,
            tokens::{access_token::AccessClaims, dpop},
        },
        organization::access::open_to_machine,
    },
};

pub async fn issue(app: &App, request: TokenRequest<'_>) -> Answer<Tokens> {
    let (TokenRequest { client, params, proof, .. }, now) = (request, request.caller.now);
    let allowed: Scopes = client.settings.machine_scopes.iter().collect();
    if allowed.is_empty() {
        return Err(Code::UnauthorizedClient.because("this client has no machine scopes").into());
    }
    let scopes = params.get("scope").map_or_else(|| allowed.clone(), Scopes::parse);
    if scopes.is_empty() || !allowed.covers(&scopes) {
        return Err(Code::InvalidScope
            .because("scope is not among the client's machine scopes")
            .into());
    }
    let audience = audience(app, client, &client.settings.resources, params)?;
    let organization = open_to_machine(&app.store, client).await?;
    if organization.is_none() && client.settings.machine_organization.is_some() {
        return Err(Code::UnauthorizedClient
            .because("the client's organization is gone, disabled or has stopped it")
            .into());
    }
    check_organization(organization.as_ref(), params)?;
    dpop::spend(app, proof).await?;
    let client_access = ClientAccess { client, resources: &app.resources_for(client).await? };
    let claims = AccessClaims {
        organization: organization.map(|one| OrganizationClaims::of(&one, &HeldRoles::default())),
        rid: client_access.openings_among(&audience),
        ..AccessClaims::new(app, client, client.id.as_subject(), &scopes, audience, now)
    };
    Ok(Tokens::for_access(&*app.keys().await?, client, claims.bound_by(proof), now)?)
}
