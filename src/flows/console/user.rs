//! All that bears on whether one user can sign in.

use super::{access, events, events::NamedEvent, record_look};
use crate::{
    domain::{
        account::{Factors, User},
        admin::{
            obstacle::{Evidence, Lock, MILESTONES, Obstacle},
            operator::Operator,
            permission::Target,
        },
        base::{Fault, Timestamp, UserId},
        client::Client,
        history::{Caller, EventKind},
        mail::MailRecord,
    },
    flows::{
        App,
        account::overview::Holdings,
        admin::{
            AdminOutcome, users,
            users::{mail_records, user_access, user_access::Factor},
        },
        checks::{code_guesses, limits},
    },
    store::EventFilter,
};

const EVENTS_TO_JUDGE_BY: usize = 200;

pub struct UserReport {
    pub user: User,
    pub operator: Option<Operator>,
    pub obstacles: Vec<Obstacle>,
    pub hints: Vec<String>,
    pub target: Target,
    pub has: Factors,
    pub factors: Vec<Factor>,
    pub holdings: Holdings,
    /// Those that hold a token and need no consent.
    pub apps: Vec<Client>,
    pub mail: Vec<MailRecord>,
    pub history: Vec<NamedEvent>,
}

pub async fn look_at(app: &App, caller: &Caller, id: &UserId) -> AdminOutcome<UserReport> {
    let (user, now) = (users::get(app, id).await?, caller.now);
    record_look(app, caller.event(EventKind::UserViewed).user(id)).await?;
    let (factors, holdings) = user_access::holdings(app, id, now).await?;
    let (has, mail) =
        (app.factors(&app.store, &user).await?, mail_records::of_user(app, id, now).await?);
    let filter =
        EventFilter { user: Some(id.clone()), without_looks: true, ..EventFilter::default() };
    let (history, _) = events::page(app, filter, None, EVENTS_TO_JUDGE_BY).await?;
    let milestones = app.store.latest_of_each(id, &MILESTONES).await?;
    let mut clients = app.store.clients().await?;
    let disabled_by = events::last_disabling(app, id).await?.and_then(|named| named.by());
    let evidence = Evidence {
        user: &user,
        factors: has,
        links: &holdings.links,
        locks: &locks_on(app, &user, now).await?,
        wrong_passwords_allowed: app.settings.limits.wrong_passwords.count,
        requests: &holdings.recovery_requests,
        mail: &mail,
        history: &history.iter().map(|named| named.event.clone()).collect::<Vec<_>>(),
        milestones: &milestones,
        disabled_by: disabled_by.as_deref(),
        passkeys_enabled: app.passkeys.is_some(),
        clients: &clients,
        memberships: &holdings.memberships,
        now,
    };
    let (obstacles, hints) = (evidence.obstacles(), evidence.hints());
    let with_tokens = app.store.clients_of_user(id, now).await?;
    clients.retain(|client| {
        with_tokens.contains(&client.id)
            && holdings.consents.iter().all(|given| given.client.id != client.id)
    });
    Ok(UserReport {
        operator: app.store.operator(id).await?,
        target: access::target(app, &user).await?,
        apps: clients,
        user,
        obstacles,
        hints,
        has,
        factors,
        holdings,
        mail,
        history,
    })
}

async fn locks_on(app: &App, user: &User, now: Timestamp) -> Result<Vec<Lock>, Fault> {
    let on_passwords =
        app.store.locked_buckets(&limits::password_guesses(app, &user.email, None), now).await?;
    let lock = |(bucket, until): (String, _)| Lock {
        is_of_codes: false,
        is_for_new_browsers: bucket.is_empty(),
        until,
    };
    Ok(on_passwords
        .into_iter()
        .map(lock)
        .chain(code_guesses::locks_on(app, &user.id, now).await?)
        .collect())
}
