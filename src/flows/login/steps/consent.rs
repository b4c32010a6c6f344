//! Recording what the user has allowed.

use super::situation::Situation;
use crate::{
    domain::{
        account::Refusal,
        base::{Fault, Timestamp, UserId},
        client::{GivenConsent, scope::Scopes},
        history::{Detail, EventKind},
        mail::Change,
        oauth::Prompt,
        sign_in::attempt::Goal,
    },
    flows::{Outcome, activity::history, delivery::notices},
    store::Tx,
};

const MAX_CONSENTS: usize = 100;

pub(in crate::flows::login) async fn give(
    situation: &mut Situation<'_>,
    ticked: Option<Scopes>,
) -> Outcome<()> {
    let user = situation.user()?.clone();
    let Situation { app, visit, tx, tracked, client: asking, .. } = situation;
    tracked.attempt.settle_prompt(Prompt::Consent);
    tracked.attempt.ticked = None;
    let Goal::Authorize(request) = &mut tracked.attempt.goal else { return Ok(()) };
    let asked = request.disclosure();
    request.keep_only(&ticked.unwrap_or_else(|| asked.all_scopes()));
    let (client, allowed) = (&request.client_id, request.disclosure());
    if asked.all_scopes().allow_something() && !allowed.all_scopes().allow_something() {
        return Err(Refusal::InvalidScopes.into());
    }

    let earlier = tx.consent(&user.id, client).await?;
    if client.is_dynamic()
        && earlier.is_none()
        && count_consents(tx, &user.id, visit.caller.now).await? >= MAX_CONSENTS
    {
        return Err(Refusal::TooMany.into());
    }
    // Either can be a stranger's.
    if client.is_dynamic() || request.is_for_device() {
        let words = app.words_for(&user);
        let what = match client.is_dynamic() {
            true => words.say("notice-agent-allowed"),
            false => words.say("notice-device-allowed"),
        };
        let permissions = words.permissions(&allowed, &tx.resources().await?);
        let name = asking.as_ref().map(|client| words.client_in_mail(client));
        let particulars =
            name.into_iter().chain(permissions.into_iter().map(|one| one.sentence)).collect();
        let change = Change { what: what.into(), particulars };
        notices::tell_of_new_access(app, tx, (&visit.caller, &user), change, None).await?;
    }
    let earlier = earlier.unwrap_or_default();
    let revised = earlier.revised(&asked, &allowed);
    // Or its tokens would keep what the account page no longer shows.
    if !revised.covers(&earlier) {
        tx.revoke_grants_to(&user.id, client).await?;
    }
    tx.put_consent(&user.id, client, &revised).await?;
    let event = visit.caller.event(EventKind::ConsentGiven).user(&user.id).client(client);
    Ok(history::record(app, tx, event.detail(Detail::Allowed(allowed.all_scopes()))).await?)
}

/// Drops those of agents whose access has ended, since no page offers to remove them.
async fn count_consents(tx: &Tx, user: &UserId, now: Timestamp) -> Result<usize, Fault> {
    let (mut count, with_tokens) = (0, tx.clients_of_user(user, now).await?);
    for GivenConsent { client, .. } in tx.consents_of(user).await? {
        match client.id.is_dynamic() && !with_tokens.contains(&client.id) {
            true => drop(tx.delete_consent(user, &client.id).await?),
            false => count += 1,
        }
    }
    Ok(count)
}
