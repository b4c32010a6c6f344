//! Deciding which account an arrival from a provider belongs to.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::upstream_link;
use crate::{
    domain::{
        account::{Authentication, Credential, Email, Name, ProviderUser, Refusal, User},
        base::{Fault, minutes},
        history::EventKind,
        mail::{MailTemplate, link::Purpose},
        sign_in::{
            admission::SignUp,
            attempt::{PendingLink, Stage},
        },
    },
    flows::{
        App, Outcome, Visit,
        activity::history,
        checks::{
            challenges,
            challenges::Challenge,
            limits,
            limits::{PerAddress, PerIp},
            surge::{self, Asking},
        },
        delivery::{links, mail::Recipient},
        login::{
            Next, Progress, TrackedAttempt, advance,
            sign_up::{registration, waitlist},
        },
    },
    store::Tx,
};

/// Someone new, whose provider gave no address.
#[derive(Serialize, Deserialize)]
pub struct Addressless {
    pub arrival: ProviderUser,
    pub handle: Option<String>,
}

impl Challenge for Addressless {
    const KIND: &'static str = "arrival without an address";
    const LIFETIME: Duration = minutes(10);
}

pub(in crate::flows::login) async fn sign_in(
    app: &App,
    tx: Tx,
    visit: &Visit,
    handle: Option<String>,
    arrival: ProviderUser,
) -> Outcome<Progress> {
    let now = visit.caller.now;
    let tracked = TrackedAttempt::resume(&tx, visit, handle.as_deref()).await?;
    let by_provider = Authentication::by(Credential::Upstream(arrival.account()), now);
    // An import can link an account that was never verified. If the provider has the same address,
    // the account is taken over as it would be without the link, and nobody needs a password for it.
    if let Some(user) = lock_linked_user(&tx, &arrival).await?
        && !(Some(&user.email) == arrival.email.as_ref()
            && !user.email_verified
            && tx.was_never_verified(&user).await?)
    {
        return advance(app, tx, visit, tracked.proved(&user, by_provider, now)).await;
    }
    match arrival.email.clone() {
        Some(email) if arrival.vouched => {
            adopt(app, tx, visit, tracked, (arrival, email), by_provider).await
        }
        Some(email) => {
            let progress = confirm_by_mail(app, &tx, visit, &tracked, (arrival, email)).await?;
            tx.commit().await?;
            Ok(progress)
        }
        None => {
            let waiting = Addressless { arrival, handle };
            let token = challenges::issue(app, &tx, visit.browser.expose(), &waiting, now).await?;
            tx.commit().await?;
            Ok(Progress { next: Next::AskForAddress(token), cookie: None })
        }
    }
}

pub async fn addressless(app: &App, visit: &Visit, token: &str) -> Outcome<Addressless> {
    let found = challenges::read(app, &app.store, visit.browser.expose(), token, visit.caller.now);
    Ok(found.await?.ok_or(Refusal::Stale)?)
}

/// It can be given again, after a slip of the hand.
pub async fn give_address(
    app: &App,
    visit: &Visit,
    waiting: &Addressless,
    typed: &str,
) -> Outcome<Progress> {
    let (email, tx) = (Email::parse(typed)?, app.store.begin().await?);
    let tracked = TrackedAttempt::resume(&tx, visit, waiting.handle.as_deref()).await?;
    let progress =
        confirm_by_mail(app, &tx, visit, &tracked, (waiting.arrival.clone(), email)).await?;
    surge::admit(app, &tx, visit, Asking::SignUp).await?;
    tx.commit().await?;
    Ok(progress)
}

/// No account is looked at, so the page cannot reveal one.
async fn confirm_by_mail(
    app: &App,
    tx: &Tx,
    visit: &Visit,
    tracked: &TrackedAttempt,
    (arrival, email): (ProviderUser, Email),
) -> Outcome<Progress> {
    let caller = &visit.caller;
    limits::count_ip(app, tx, PerIp::SignUp, caller).await?;
    let (allowed, mailing) =
        limits::may_mail(app, tx, PerAddress::SignUp, &email, caller.now).await?;
    if allowed {
        let template = MailTemplate::ConfirmUpstream(app.provider_name(&arrival.provider));
        let (attempt, browser) = (tracked.attempt.handle(), visit.browser.digest());
        let purpose = Purpose::ConfirmUpstream { attempt, browser, arrival };
        links::mail(app, tx, caller, Recipient::from(&email), purpose, template).await?;
    }
    Ok(Progress { next: Next::CheckMail(mailing), cookie: None })
}

async fn lock_linked_user(tx: &Tx, arrival: &ProviderUser) -> Result<Option<User>, Fault> {
    let Some(unlocked) = tx.identity(arrival).await? else { return Ok(None) };
    let user = tx.lock_user(&unlocked.user_id).await?;
    // Read again under the lock: it may just have been unlinked.
    let still_linked =
        tx.identity(arrival).await?.is_some_and(|now| now.user_id == unlocked.user_id);
    Ok(user.filter(|_| still_linked))
}

/// Finds or makes the account for a new arrival whose address is known to be theirs.
pub(in crate::flows::login) async fn adopt(
    app: &App,
    tx: Tx,
    visit: &Visit,
    mut tracked: TrackedAttempt,
    (arrival, email): (ProviderUser, Email),
    mut authentication: Authentication,
) -> Outcome<Progress> {
    let (caller, account) = (&visit.caller, arrival.account());
    let user = match tx.lock_user_by_email(&email).await? {
        Some(user) if user.disabled => return Err(Refusal::AccountDisabled.into()),
        Some(user) if !tx.was_never_verified(&user).await? => {
            authentication.forget(&Credential::Upstream(account));
            let arrival = ProviderUser { email: Some(email), ..arrival };
            tracked.attempt.stage = Stage::Start;
            tracked.attempt.linking = Some(PendingLink {
                user_id: user.id,
                arrival,
                shown: Some(authentication),
                epoch: user.epoch,
            });
            return advance(app, tx, visit, tracked).await;
        }
        Some(mut user) => {
            arrival.give_name_to(&mut user);
            registration::claim(app, &tx, caller, user, None).await?
        }
        None if app.settings.sign_up == SignUp::Waitlist
            && !registration::is_open_to(app, &tx, &email, caller.now).await? =>
        {
            waitlist::join(app, &tx, caller, &email, tracked.attempt.client_id().cloned()).await?;
            tx.commit().await?;
            return Ok(Progress { next: Next::Waitlisted(email), cookie: None });
        }
        None => {
            let name = arrival.name.clone().unwrap_or_else(|| Name::salvage(None, &email));
            let names = (name, arrival.name_parts.clone());
            registration::register(app, &tx, caller, email.clone(), names, None).await?
        }
    };
    upstream_link::attach(app, &tx, caller, &user, &arrival).await?;
    let event = caller.event(EventKind::ProviderLinked).user(&user.id);
    history::record(app, &tx, event.text(app.provider_name(&account.provider))).await?;
    tracked.attempt.offer_passkey = true;
    // A provider's word for a mailbox counts only here, where the account has nothing to lose.
    let authentication = authentication.showing(Credential::Mailbox(email), caller.now);
    advance(app, tx, visit, tracked.proved(&user, authentication, caller.now)).await
}
