//! Asking for a mailed link that leads back into an account.

use super::reset;
use crate::{
    domain::{
        account::Email,
        mail::{MailTemplate, Mailing, link::Purpose},
    },
    flows::{
        App, Outcome, Visit,
        checks::{
            limits::{self, PerAddress, PerIp, in_even_time},
            surge::{self, Asking},
        },
        delivery::links,
        login::TrackedAttempt,
    },
};

#[derive(Clone, Copy)]
pub enum WayBack {
    Reset,
    /// No link replaces another, so a stranger who uses up the address's mails has left the owner
    /// that many links.
    Unlock,
}

/// Answers the same for every address.
pub async fn request(
    app: &App,
    visit: &Visit,
    handle: Option<&str>,
    email: &str,
    way: WayBack,
) -> Outcome<Mailing> {
    let (caller, email) = (&visit.caller, Email::parse(email)?);
    let limit = match way {
        WayBack::Reset => PerAddress::Reset,
        WayBack::Unlock => PerAddress::Unlock,
    };
    in_even_time(async {
        let tx = app.store.begin().await?;
        limits::count_ip(app, &tx, PerIp::Reset, caller).await?;
        let (allowed, mailing) = limits::may_mail(app, &tx, limit, &email, caller.now).await?;
        let attempt = TrackedAttempt::resume(&tx, visit, handle).await?.handle();
        let user = tx.lock_user_by_email(&email).await?;
        match (user.filter(|user| allowed && !user.disabled), way) {
            (None, _) => {}
            (Some(user), WayBack::Reset) => {
                reset::mail_link(app, &tx, caller, &user, attempt, MailTemplate::Reset).await?;
            }
            (Some(user), WayBack::Unlock) => {
                let purpose = Purpose::Unlock { attempt };
                links::mail(app, &tx, caller, (&user).into(), purpose, MailTemplate::Unlock)
                    .await?;
            }
        }
        surge::admit(app, &tx, visit, Asking::Reset).await?;
        tx.commit().await?;
        Ok(mailing)
    })
    .await
}
