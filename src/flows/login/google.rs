//! Signing in with Google, and deciding which account a Google identity belongs to.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Next, Progress, TrackedAttempt, advance, google_link, registration};
use crate::{
    domain::{
        attempt::{PendingLink, Stage},
        authentication::Authentication,
        change_rule::Sensitivity::FullProof,
        credential::Credential,
        event::Kind,
        factor::GoogleProfile,
        failure::{Failure, Fault},
        id::SessionId,
        link::Purpose,
        mail_template::MailTemplate,
        params::Params,
        refusal::Refusal,
        section::Section,
        session::SignedIn,
        time::minutes,
        user::User,
    },
    flows::{
        App, Outcome, Visit,
        activity::{history, sessions},
        checks::{
            challenges::{self, Challenge},
            limits::{self, PerAddress, PerIp},
        },
        delivery::{links, mail::Recipient},
    },
    outbound::google::Trip,
    store::Tx,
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
    trip: Trip,
    #[serde(rename = "errand")]
    pub purpose: TripPurpose,
}

impl Challenge for Departure {
    const KIND: &'static str = "google";
    const LIFETIME: Duration = minutes(10);
}

fn failed(cause: String) -> Failure<Refusal> {
    tracing::warn!(cause, "Google sign-in failed");
    Refusal::GoogleFailed.into()
}

/// The address at Google. Its `state` is a challenge that only this browser can answer.
pub async fn depart(app: &App, visit: &Visit, purpose: TripPurpose) -> Outcome<String> {
    let (google, now) = (app.google.as_ref().ok_or(Refusal::NotFound)?, visit.caller.now);
    let departure = Departure { trip: Trip::new(), purpose };
    let tx = app.store.begin().await?;
    limits::count_ip(app, &tx, PerIp::Start, &visit.caller).await?;
    let state = challenges::issue(app, &tx, visit.browser.expose(), &departure, now).await?;
    tx.commit().await?;
    google.authorization_url(&app.web, &departure.trip, state.expose(), now).await.map_err(failed)
}

/// The departure that `state` stands for, once.
pub async fn recognise(app: &App, visit: &Visit, state: &str) -> Result<Option<Departure>, Fault> {
    let tx = app.store.begin().await?;
    let departure =
        challenges::take(app, &tx, visit.browser.expose(), state, visit.caller.now).await?;
    tx.commit().await?;
    Ok(departure)
}

pub async fn arrive(
    app: &App,
    visit: &Visit,
    departure: Departure,
    reply: &Params,
) -> Outcome<Progress> {
    let (google, now) = (app.google.as_ref().ok_or(Refusal::NotFound)?, visit.caller.now);
    let code = match (reply.get("error"), reply.get("code")) {
        (None, Some(code)) => code,
        (Some("access_denied"), _) => return Err(Refusal::GoogleCancelled.into()),
        _ => return Err(failed("the reply has no code".to_owned())),
    };
    let profile = google.redeem(&app.web, &departure.trip, code, now).await.map_err(failed)?;
    let tx = app.store.begin().await?;
    match departure.purpose {
        TripPurpose::SignIn { handle } => sign_in(app, tx, visit, handle.as_deref(), profile).await,
        TripPurpose::Link { session } => {
            let own = sessions::lock_current(app, &tx, visit)
                .await?
                .filter(|own| own.session.id == session);
            let SignedIn { user, factors, session } = own.ok_or(Refusal::SignedOut)?;
            let departed = now - Departure::LIFETIME;
            if FullProof.missing(&user, factors, &session.authentication, departed).is_some() {
                return Err(Refusal::Unconfirmed(FullProof).into());
            }
            google_link::link(app, &tx, &visit.caller, &user, &profile).await?;
            tx.commit().await?;
            Ok(Progress { next: Next::Account(Section::Home), cookie: None })
        }
    }
}

async fn sign_in(
    app: &App,
    tx: Tx,
    visit: &Visit,
    handle: Option<&str>,
    profile: GoogleProfile,
) -> Outcome<Progress> {
    let (caller, now) = (&visit.caller, visit.caller.now);
    let tracked = TrackedAttempt::resume(&tx, visit, handle).await?;
    let by_google = Authentication::by(Credential::Google(profile.subject.clone()), now);
    // An import can link an account that was never verified. If the address is Google's too, the
    // account is taken over as it would be without the link, and nobody needs a password for it.
    if let Some(user) = lock_linked_user(&tx, &profile).await?
        && !(user.email == profile.email
            && !user.email_verified
            && tx.was_never_verified(&user).await?)
    {
        return advance(app, tx, visit, tracked.proved(&user, by_google, now)).await;
    }
    if profile.vouched {
        return adopt(app, tx, visit, tracked, profile, by_google).await;
    }
    // No account is looked at, so the page cannot reveal one.
    limits::count_ip(app, &tx, PerIp::SignUp, caller).await?;
    let email = profile.email.clone();
    if limits::may_mail(app, &tx, PerAddress::SignUp, &email, now).await? {
        let (attempt, browser) = (tracked.attempt.handle(), visit.browser.digest());
        let purpose = Purpose::ConfirmGoogle { attempt, browser, profile };
        let to = Recipient { email: &email, user_id: None };
        links::mail(app, &tx, caller, to, purpose, MailTemplate::ConfirmGoogle).await?;
    }
    tx.commit().await?;
    Ok(Progress { next: Next::CheckMail(email), cookie: None })
}

async fn lock_linked_user(tx: &Tx, profile: &GoogleProfile) -> Result<Option<User>, Fault> {
    let identity = || tx.identity(&profile.issuer, &profile.subject);
    let Some(unlocked) = identity().await? else { return Ok(None) };
    let user = tx.lock_user(&unlocked.user_id).await?;
    // Read again under the lock: it may just have been unlinked.
    let still_linked = identity().await?.is_some_and(|now| now.user_id == unlocked.user_id);
    Ok(user.filter(|_| still_linked))
}

/// Finds or makes the account for a new identity whose address is known to be its holder's.
pub(super) async fn adopt(
    app: &App,
    tx: Tx,
    visit: &Visit,
    mut tracked: TrackedAttempt,
    profile: GoogleProfile,
    mut authentication: Authentication,
) -> Outcome<Progress> {
    let caller = &visit.caller;
    let user = match tx.lock_user_by_email(&profile.email).await? {
        Some(user) if user.disabled => return Err(Refusal::AccountDisabled.into()),
        Some(user) if !tx.was_never_verified(&user).await? => {
            authentication.forget(&Credential::Google(profile.subject.clone()));
            tracked.attempt.stage = Stage::Start;
            tracked.attempt.google =
                Some(PendingLink { user_id: user.id, profile, shown: Some(authentication) });
            return advance(app, tx, visit, tracked).await;
        }
        Some(user) => {
            registration::claim(app, &tx, caller, User { name: profile.name.clone(), ..user }, None)
                .await?
        }
        None => {
            let (email, name) = (profile.email.clone(), profile.name.clone());
            registration::register(app, &tx, caller, email, name, None).await?
        }
    };
    google_link::attach(&tx, caller, &user, &profile).await?;
    history::record(app, &tx, caller.event(Kind::GoogleLinked).user(&user.id)).await?;
    tracked.attempt.offer_passkey = true;
    // Google's word for a mailbox counts only here, where the account has nothing to lose.
    let authentication = authentication.showing(Credential::Mailbox(profile.email), caller.now);
    advance(app, tx, visit, tracked.proved(&user, authentication, caller.now)).await
}
