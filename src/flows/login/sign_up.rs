//! Email-first sign-up: an address now, the account only once its owner follows the link or
//! types the code.

pub mod invited;
pub(super) mod registration;
pub mod sign_up_code;
pub mod verify_again;
pub mod waitlist;

use super::{Progress, TrackedAttempt, advance};
use crate::{
    domain::{
        account::{Authentication, Credential, Email, Name, NameParts, Password, Refusal},
        mail::{Mailing, link},
        sign_in::admission::SignUp,
    },
    flows::{
        App, Outcome, Visit,
        checks::{
            limits,
            limits::{PerIp, in_even_time},
            new_password,
            new_password::Means,
            surge::{self, Asking},
        },
        delivery::links,
    },
};

/// Answers the same for every address. Asking again is how a link is sent again.
pub async fn request(
    app: &App,
    visit: &Visit,
    handle: Option<&str>,
    email: &str,
) -> Outcome<Mailing> {
    if app.settings.sign_up == SignUp::Closed {
        return Err(Refusal::SignUpClosed.into());
    }
    let email = Email::parse(email)?;
    app.settings.domains.check(&email)?;
    in_even_time(async {
        let tx = app.store.begin().await?;
        limits::count_ip(app, &tx, PerIp::SignUp, &visit.caller).await?;
        let handle = TrackedAttempt::resume(&tx, visit, handle).await?.handle();
        let mailing = sign_up_code::mail(app, &tx, visit, &email, handle).await?;
        surge::admit(app, &tx, visit, Asking::SignUp).await?;
        tx.commit().await?;
        Ok(mailing)
    })
    .await
}

/// How the mailbox was shown, with the token of the mail's link.
#[derive(Clone, Copy)]
pub enum Proof<'a> {
    Link(&'a str),
    Code(&'a str),
}

pub async fn complete(
    app: &App,
    visit: &Visit,
    proof: Proof<'_>,
    name: &str,
    password: &Password,
) -> Outcome<Progress> {
    let (caller, now) = (&visit.caller, visit.caller.now);
    let (Proof::Link(token) | Proof::Code(token)) = proof;
    let link = links::find(&app.store, visit, link::LinkKind::Verify, token).await?;
    let name = Name::parse(name)?;
    let hash =
        new_password::accept(app, caller, Means::Link(link.digest), password, &link.email).await?;

    let tx = app.store.begin().await?;
    let existing = tx.lock_user_by_email(&link.email).await?;
    // Read, not spent: whoever gets the address voids every link to it. Holding this one while
    // waiting for the address would deadlock with them.
    links::find(&tx, visit, link::LinkKind::Verify, token).await?;
    let user = match existing {
        None => {
            let names = (name, NameParts::default());
            registration::register(app, &tx, caller, link.email.clone(), names, Some(hash)).await?
        }
        Some(_) if matches!(proof, Proof::Code(_)) => return Err(Refusal::LinkExpired.into()),
        Some(user) if user.disabled || !tx.was_never_verified(&user).await? => {
            return Err(Refusal::LinkExpired.into());
        }
        Some(mut user) => {
            user.rename(name);
            registration::claim(app, &tx, caller, user, Some(hash)).await?
        }
    };
    let mut tracked = TrackedAttempt::resume(&tx, visit, link.purpose.attempt()).await?;
    tracked.attempt.offer_passkey = true;
    let authentication =
        Authentication::by(Credential::Mailbox(link.email), now).and(Credential::Password, now);
    advance(app, tx, visit, tracked.proved(&user, authentication, now)).await
}
