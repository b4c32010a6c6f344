//! What shows from this machine: the settings and the database.

use std::{collections::HashSet, time::Duration};

use super::finding::Finding;
use crate::{
    clock::Clock,
    config::Settings,
    crypto::random_id,
    domain::{
        base::{
            Fault, Timestamp, days,
            limit::{Limit, is_private},
            minutes,
        },
        history::EventKind,
    },
    flows::{admin::system::database::open_existing, app::clock_check::ClockCheck},
    language::Words,
    store::{EventFilter, Queue, Store},
};

const LATE: Duration = minutes(5);

const SIGN_INS_TO_LOOK_AT: i64 = 100;
/// Fewer may well be one household.
const USERS_TO_JUDGE_BY: usize = 5;

pub(super) fn risky_settings(settings: &Settings) -> Vec<Finding> {
    let https = settings.issuer.is_https();
    let risks = [
        (
            !https,
            "the issuer is http, which only works on this machine",
            "Set ANTEROOM_ISSUER to the public https origin.",
        ),
        (
            https
                && settings.network.trusted_proxies.is_empty()
                && settings.network.client_ip_header.is_none(),
            "no proxy is trusted, so all users share the proxy's rate limits",
            "Set ANTEROOM_TRUSTED_PROXIES to the proxy's address. On Fly, Railway or Render, set ANTEROOM_CLIENT_IP_HEADER.",
        ),
        (
            settings.breach_check.is_none(),
            "breached passwords are accepted",
            "Unset ANTEROOM_BREACH_CHECK.",
        ),
        (
            settings.waits.factor.min(settings.waits.address) < days(1),
            "a recovery waits less than a day, so its owner may not notice a thief's",
            "Unset ANTEROOM_FACTOR_WAIT and ANTEROOM_ADDRESS_WAIT.",
        ),
        (
            settings.network.csp_report_only,
            "the content security policy is not enforced",
            "Unset ANTEROOM_CSP.",
        ),
        (
            settings.passkeys && settings.issuer.url().domain().is_none(),
            "passkeys are off, because the issuer is an IP address",
            "Give ANTEROOM_ISSUER a host name.",
        ),
    ];
    risks
        .into_iter()
        .filter(|(holds, ..)| *holds)
        .map(|(_, risk, fix)| Finding::warning("settings", risk, fix))
        .collect()
}

/// Returns the ids of the signing keys.
pub(super) async fn database(
    settings: &Settings,
    clock: &Clock,
    findings: &mut Vec<Finding>,
) -> Vec<String> {
    let Settings { storage, declared_providers, .. } = settings;
    let examined = async {
        let Some(store) = open_existing(storage).await? else {
            let fix = "Start `anteroom serve` once, or correct ANTEROOM_DATABASE_URL.";
            findings.push(Finding::warning("database", "it has not been set up yet", fix));
            return Ok(Vec::new());
        };
        let now = ClockCheck::default().compare(clock, &store).await?.now;
        store.check_whole(&storage.location).await?;
        // A backup stays as it is, to the byte, and nothing in its outbox is late.
        if let Some(mark) = store.backup_mark().await? {
            let detail = format!(
                "opens with the secret, and is a backup of {} whose sessions and tokens will not work",
                mark.taken_at.rfc3339()
            );
            let fix = "To restore it, start the server. For a planned move, run `anteroom after-move` first.";
            findings.push(Finding::warning("database", &detail, fix));
        } else {
            store.check_writable(&random_id(), now).await?;
            findings.push(Finding::of(
                "database",
                Ok("opens with the secret, reads whole and takes writes"),
                "",
            ));
            findings.extend(traffic(settings, &store, now).await?);
            // Before an upgrade there is no such table.
            if let Ok(stored) = store.providers().await
                && !stored
                    .iter()
                    .map(|(one, _)| one)
                    .eq(declared_providers.iter().map(|one| &one.provider))
            {
                let detail = "those in use are not the ones that these settings declare";
                let fix = "Start the server with these settings. The one that started last sets the providers of all.";
                findings.push(Finding::warning("providers", detail, fix));
            }
        }
        Ok::<_, Fault>(store.signing_keys().await?.into_iter().map(|key| key.id).collect())
    };
    let fix = "Check ANTEROOM_DATABASE_URL and ANTEROOM_SECRET, and that the database is up, is not read-only and has room. If it is damaged, restore a backup.";
    examined.await.unwrap_or_else(|fault| {
        findings.push(Finding::of("database", Err(fault.to_string()), fix));
        Vec::new()
    })
}

/// What shows in the outbox and the history. It writes nothing and calls nobody.
pub(super) async fn traffic(
    settings: &Settings,
    store: &Store,
    now: Timestamp,
) -> Result<Vec<Finding>, Fault> {
    let mut findings = Vec::new();
    for (queue, check, fix) in [
        (
            Queue::Mail,
            "mail outbox",
            "See that the server runs, and look for \"delivery failed\" in its log. If there is none, the mail server is slow to answer.",
        ),
        (
            Queue::Logout,
            "logout outbox",
            "See that each client's back-channel logout address answers 200.",
        ),
        (
            Queue::Webhook,
            "webhook outbox",
            "`anteroom webhook deliveries ID` says why an endpoint does not take them.",
        ),
    ] {
        let waiting = match store.backlog(queue).await? {
            (count, Some(oldest)) if now.since(oldest) > LATE => {
                let waited = Words::for_operators().duration(now.since(oldest));
                Err(format!("{count} waiting, the oldest for {waited}"))
            }
            _ => Ok("nothing is late"),
        };
        findings.push(Finding::of(check, waiting, fix));
    }
    for webhook in store.webhooks().await?.iter().filter(|webhook| !webhook.enabled) {
        let fix = "Mend the endpoint, run `anteroom webhook update ID --enabled` and replay what it missed, or remove it.";
        findings.push(Finding::warning(
            "webhooks",
            &format!("{} is switched off", webhook.origin()),
            fix,
        ));
    }
    findings.push(sender(store, now).await?);
    findings.extend(one_address(settings, store).await?);
    Ok(findings)
}

/// Most providers refuse a sender only once they have the message, which the login check never sends.
async fn sender(store: &Store, now: Timestamp) -> Result<Finding, Fault> {
    let refusal = match store.mail_of_refused_sender(now).await? {
        (count, Some(reply)) => Err(format!("refused, with {count} waiting: {reply}")),
        _ => Ok("no refusal of it holds mail back"),
    };
    let fix = "Verify ANTEROOM_MAIL_FROM with the provider, and check the account's quota and any ANTEROOM_MAIL_API_KEY. Waiting mail then goes out by itself.";
    Ok(Finding::of("mail sender", refusal, fix))
}

async fn one_address(settings: &Settings, store: &Store) -> Result<Option<Finding>, Fault> {
    let filter = EventFilter { kind: Some(EventKind::SignedIn), ..EventFilter::default() };
    let sign_ins = store.events(&filter, None, SIGN_INS_TO_LOOK_AT).await?;
    let (users, addresses): (HashSet<_>, HashSet<_>) =
        sign_ins.into_iter().filter_map(|stored| stored.event.user_id.zip(stored.event.ip)).unzip();
    let Some(address) = addresses.iter().next().filter(|_| addresses.len() == 1) else {
        return Ok(None);
    };
    let risk = if users.len() >= USERS_TO_JUDGE_BY {
        format!("the last {} users all came from {address}", users.len())
    } else if settings.issuer.is_https() && address.parse().is_ok_and(is_private) {
        format!("every sign-in came from the private address {address}")
    } else {
        return Ok(None);
    };
    let Limit { count, window } = settings.limits.reset_per_ip;
    let window = Words::for_operators().duration(window);
    let risk =
        format!("{risk}, so all users share its rate limits, such as {count} resets in {window}");
    let fix = "If that is a proxy, list it in ANTEROOM_TRUSTED_PROXIES and have it pass X-Forwarded-For on. On Fly, Railway or Render, set ANTEROOM_CLIENT_IP_HEADER.";
    Ok(Some(Finding::warning("addresses", &risk, fix)))
}
