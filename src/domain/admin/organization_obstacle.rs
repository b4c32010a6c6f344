//! Why someone who can sign in still cannot get into an organization.

use crate::domain::{
    account::{Factors, Level},
    base::{Timestamp, days},
    history::{Event, EventKind},
    organization::Membership,
};

const MAX_NAMED: usize = 5;

/// Each is a verdict with its advice. `history` is newest first.
pub fn all(
    memberships: &[Membership],
    factors: Factors,
    history: &[Event],
    now: Timestamp,
) -> Vec<(String, &'static str)> {
    let shut = memberships.iter().filter_map(|membership| shut_out(membership, factors));
    let is_over = |event: &&Event| {
        let is_theirs =
            |one: &Membership| Some(&one.organization.id) == event.organization_id.as_ref();
        matches!(event.kind, EventKind::MemberRemoved | EventKind::JoinDeclined)
            && now.since(event.at) < days(30)
            && (event.actor_id.is_some() || event.operator.is_some())
            && !memberships.iter().any(is_theirs)
    };
    let removed = history.iter().filter(is_over).map(|event| {
        let what =
            if event.kind == EventKind::MemberRemoved { "Removed from" } else { "Turned down by" };
        let slug = event.detail.as_ref().map_or("an organization".to_owned(), ToString::to_string);
        (
            format!("{what} {slug} on {}", event.at),
            "Only a new invitation from one of its admins lets them in again.",
        )
    });
    shut.chain(removed).take(MAX_NAMED).collect()
}

fn shut_out(
    Membership { organization, .. }: &Membership,
    factors: Factors,
) -> Option<(String, &'static str)> {
    let name = format!("{} ({})", organization.name, organization.slug);
    let lacking = match organization.policy.min_acr {
        _ if organization.disabled => {
            return Some((
                format!("{name} is disabled"),
                "None of its members gets into it until an admin enables it.",
            ));
        }
        _ if factors.passkeys > 0 => return None,
        Level::Phr => "a passkey",
        Level::Mfa if !factors.totp => "a second factor",
        Level::Mfa | Level::Pwd => return None,
    };
    let advice = "They are asked to set one up on their way into it. The rest of their account is not affected.";
    Some((format!("{name} demands {lacking} and there is none"), advice))
}
