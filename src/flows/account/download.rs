//! Everything that we hold about a user, as one file.

use serde_json::{Value, json};

use super::{
    Owner,
    clearance::Clearance,
    event_names::EventNames,
    overview::{about, history, holdings},
};
use crate::{
    domain::{
        account::{
            Refusal,
            Sensitivity::{FullProof, Recent},
        },
        base::Timestamp,
        client::Client,
        history::EventKind,
        organization::Membership,
    },
    flows::{App, Outcome, Visit, activity::history},
};

const HISTORY_IN_EXPORT: i64 = 10_000;
const APPROVALS_IN_EXPORT: i64 = 1000;

/// No hash, seed or digest is in it.
pub async fn export(app: &App, visit: &Visit) -> Outcome<Value> {
    let (tx, Owner { user, factors, session }) = Owner::lock(app, visit, Some(Recent)).await?;
    let clearance = Clearance::of(&tx, &session).await?;
    let mut approvals = tx.approvals_of(&user.id, None, APPROVALS_IN_EXPORT).await?;
    let withheld = clearance.withhold(&mut approvals);
    if withheld > 0 && factors.passkeys > 0 {
        return Err(Refusal::Unconfirmed(FullProof).into());
    }
    history::record(app, &tx, visit.caller.event(EventKind::DataDownloaded).user(&user.id)).await?;
    tx.commit().await?;
    let held = holdings(app, &user.id, visit.caller.now).await?;
    let history = history(app, about(&user.id), None, HISTORY_IN_EXPORT, visit.caller.now).await?;
    let history = Vec::from_iter(history.into_iter().map(|stored| clearance.censor(stored.event)));
    let (names, words) = (EventNames::load(app, &history).await?, app.words_for(&user));
    let (clients, resources) = (app.store.clients().await?, app.store.resources().await?);
    let past_addresses = app.store.past_addresses_of(&user.id).await?;

    let identities = app.store.identities_of(&user.id).await?;
    let kept = app.store.kept_identities_of(&user.id).await?;
    let mut mail = app.store.mail_records(Some(&user.id), &user.email, HISTORY_IN_EXPORT).await?;
    // The address may have been someone else's.
    mail.retain(|record| record.user_id.as_ref() == Some(&user.id));
    Ok(json!({
        "id": user.id,
        "email": user.email,
        "pending_address": held.pending_address,
        "past_addresses": each(&past_addresses, |(email, left_at)| json!({
            "email": email, "left_at": left_at.rfc3339(),
        })),
        "name": user.name,
        "given_name": user.name_parts.given,
        "family_name": user.name_parts.family,
        "language": user.language.as_ref().map(|language| &language.tag),
        "roles": user.roles,
        "metadata": user.metadata,
        "accepted_terms": user.accepted_terms,
        "console_role": app.store.operator(&user.id).await?.map(|operator| operator.role.into_str()),
        "organizations": each(&held.memberships, |Membership { organization, roles, .. }| json!({
            "id": organization.id, "slug": organization.slug, "name": organization.name, "roles": roles.names(),
        })),
        "created_at": user.created_at.rfc3339(),
        "has_password": factors.password,
        "two_step_verification": factors.totp,
        "passkeys": each(&held.passkeys, |key| json!({
            "name": key.name,
            "created_at": key.created_at.rfc3339(),
            "last_used_at": key.last_used_at.map(Timestamp::rfc3339),
        })),
        "linked_accounts": each(&identities, |linked| json!({
            "provider": linked.provider,
            "issuer": linked.issuer, "subject": linked.subject, "email": linked.email,
        })),
        "imported_links": each(&kept, |link| json!({ "provider": link.provider, "subject": link.subject })),
        "sessions": each(&held.sessions, |session| json!({
            "ip": session.ip,
            "user_agent": session.user_agent,
            "created_at": session.times.created_at.rfc3339(),
            "last_used_at": session.times.last_used_at.rfc3339(),
        })),
        "api_keys": each(&held.api_keys, |key| json!({
            "name": key.name,
            "app": key.client_id,
            "app_name": clients.iter().find(|client| client.id == key.client_id).map(Client::name),
            "scopes": key.scopes,
            "organization_id": key.membership.as_ref().map(|tie| &tie.organization_id),
            "expires_at": key.expires_at.rfc3339(),
            "last_used_at": key.last_used_at.map(Timestamp::rfc3339),
        })),
        "consents": each(&held.consents, |given| json!({
            "app": given.client.id,
            "app_name": words.client_name(&given.client),
            "permissions": each(&words.permissions(&given.consent, &resources), |one| json!(one.sentence)),
            "scopes": given.consent.all_scopes(),
            "resources": given.consent.resources,
            "last_used_at": given.last_used_at.map(Timestamp::rfc3339),
        })),
        "recovery_requests": each(&held.recovery_requests, |request| json!({
            "lost": request.loss(),
            "new_email": request.remedy.new_email(),
            "ip": request.ip,
            "user_agent": request.user_agent,
            "created_at": request.created_at.rfc3339(),
            "due_at": request.due_at.rfc3339(),
        })),
        "approvals": each(&approvals, |approval| approval.document().into()),
        "approvals_withheld": withheld,
        "mail": each(&mail, |record| json!({
            "at": record.created_at.rfc3339(),
            "to": record.to,
            "subject": record.subject,
            "state": record.state_at(visit.caller.now).into_str(),
        })),
        "history": each(&history, |event| json!({
            "at": event.at.rfc3339(),
            "kind": event.kind.as_str(),
            "what": words.event(&event.kind),
            "particulars": names.particulars(&words, event),
            "app": event.client_id,
            "app_name": names.app(&words, event),
            // An operator's are not the user's data.
            "ip": event.ip.as_ref().filter(|_| event.operator.is_none()),
            "user_agent": event.user_agent.as_ref().filter(|_| event.operator.is_none()),
            "detail": event.detail.as_ref().map(ToString::to_string),
        })),
    }))
}

fn each<T>(items: &[T], describe: impl Fn(&T) -> Value) -> Value {
    items.iter().map(describe).collect()
}
