//! Spending an approval, which no standard covers. The caller says whom it acts for and what it is
//! about to do, so it cannot forget to compare them.

use serde::Serialize;

use super::introspect::serves;
use crate::{
    domain::{
        base::{ClientId, Code, GrantId, OAuthError, Params, Timestamp, UserId},
        client::{Client, resource::is_same},
        oauth::{
            ClientAccess, GrantSnapshot, GrantState, approval::ApprovalClaims, approval_details,
            approval_details::Details,
        },
        organization::{Membership, OrganizationClaims},
    },
    flows::{App, oidc::Answer},
    store::GrantKey,
};

const INVALID: OAuthError = OAuthError {
    code: Code::InvalidGrant,
    description: "the approval is unknown, spent, expired, another client's or another user's",
};

#[derive(Serialize)]
pub struct Spent {
    sub: UserId,
    client_id: ClientId,
    #[serde(flatten)]
    approval: Box<ApprovalClaims>,
    #[serde(flatten)]
    organization: Option<Box<OrganizationClaims>>,
}

/// A refusal spends nothing.
pub async fn spend(app: &App, caller: &Client, params: &Params, now: Timestamp) -> Answer<Spent> {
    if caller.settings.public {
        return Err(Code::InvalidClient.because("a public client cannot spend an approval").into());
    }
    let [Some(id), Some(user), Some(details)] =
        ["approval_id", "sub", approval_details::PARAMETER].map(|name| params.get(name))
    else {
        return Err(Code::InvalidRequest
            .because("approval_id, sub and authorization_details are needed")
            .into());
    };
    let details = Details::parse(details)?;
    let snapshot =
        app.grant_snapshot(GrantKey::Id(GrantId(id.to_owned()))).await?.ok_or(INVALID)?;
    let grant = &snapshot.grant;
    let approval = grant.terms.approval.clone().ok_or(INVALID)?;
    if grant.user_id.0 != user || !may_spend(app, caller, &snapshot, now).await? {
        return Err(INVALID.into());
    }
    // Naming none counts too, or one firm's approval could be spent for its user or for another firm.
    let is_for_that_one = match (snapshot.organization(), params.get("organization")) {
        (Some(own), Some(name)) => own.goes_by(name),
        (own, name) => own.is_none() && name.is_none(),
    };
    if !is_for_that_one {
        return Err(Code::InvalidGrant.because("organization is not the approval's").into());
    }
    if approval.authorization_details != [details] {
        return Err(approval_details::invalid("the user approved something else").into());
    }
    let tx = app.store.begin().await?;
    // Locks in the order of a deletion.
    tx.hold_user(&grant.user_id).await?;
    if !tx.revoke_grant(&grant.id).await? {
        return Err(INVALID.into());
    }
    tx.note_approval_spent(&grant.id, now).await?;
    tx.commit().await?;
    let organization = snapshot.own_membership().map(Membership::claims);
    Ok(Spent {
        sub: grant.user_id.clone(),
        client_id: grant.client_id.clone(),
        approval,
        organization,
    })
}

/// By the client's present settings: it may have raised its level since.
async fn may_spend(
    app: &App,
    caller: &Client,
    snapshot: &GrantSnapshot,
    now: Timestamp,
) -> Answer<bool> {
    let grant = &snapshot.grant;
    let client = app.client(grant.client_id.clone()).await?.ok_or(INVALID)?;
    let client_access =
        ClientAccess { client: &client, resources: &app.resources_for(&client).await? };
    let (_, audiences) = grant.terms.still_within(client_access).ok_or(INVALID)?;
    let is_meant = |address: &str| audiences.iter().any(|one| is_same(one, address));
    Ok(matches!(grant.state, GrantState::Active(_))
        && snapshot.is_good(now)
        && (caller.id == client.id
            || serves(app, caller, Some(client_access.resources), is_meant).await?))
}
