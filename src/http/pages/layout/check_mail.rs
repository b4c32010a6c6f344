//! `/check-mail`, where every form that sends a mail leads.

use std::time::Duration;

use askama::Template;
use serde::{Deserialize, Serialize};

use super::frame::{Frame, with_attempt};
use crate::{
    domain::{
        account::{Email, Refusal, recovery::Loss},
        base::with_query,
        mail::Mailing,
    },
    flows::{login, receipts},
    http::{cookies, pages::Page, reply::Reply},
};

#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Reason {
    /// The page takes the mail's code.
    SignUp,
    /// The mail is sent only if the address has an account.
    Reset,
    /// Likewise.
    Unlock,
    Waitlist,
    SignIn,
    NewAddress,
    Recovery(Loss),
}

#[derive(Template)]
#[template(path = "check_mail.html")]
struct CheckMail<'a> {
    frame: Frame<'a>,
    email: &'a Email,
    /// How long until the address can get another, if it has had its share.
    wait: Option<Duration>,
    reason: Reason,
}

/// Tabs of one browser can wait for different mails.
const MAX_AWAITED: usize = 4;

/// What a tab waits for. It is in a cookie, so that the URL is the same whatever was typed.
#[derive(Serialize, Deserialize)]
struct Awaited {
    attempt: Option<String>,
    mailing: Mailing,
    reason: Reason,
}

impl Reason {
    fn name(&self) -> &'static str {
        match self {
            Self::SignUp => "sign-up",
            Self::Reset => "reset",
            Self::Unlock => "unlock",
            Self::Waitlist => "waitlist",
            Self::SignIn => "sign-in",
            Self::NewAddress => "address",
            Self::Recovery(_) => "recovery",
        }
    }
}

impl Awaited {
    fn is_for(&self, page: &Page, reason: &str) -> bool {
        self.attempt.as_deref() == page.attempt() && self.reason.name() == reason
    }
}

fn awaited(page: &Page) -> Vec<Awaited> {
    let sealed = cookies::read(&page.request, &page.app().settings.issuer, cookies::MAILED);
    sealed.and_then(|sealed| receipts::open(page.app(), &page.visit, &sealed)).unwrap_or_default()
}

pub async fn show(page: Page) -> Reply {
    match awaited(&page).into_iter().find(|one| one.is_for(&page, page.params.text("page"))) {
        Some(Awaited { mailing, reason, .. }) => page.show_check_mail(&mailing, reason, None).await,
        None => Ok(page.go_to_step("/login", page.attempt())),
    }
}

impl Page {
    pub fn check_mail(&self, mailing: Mailing, reason: Reason) -> Reply {
        let (name, mut all) = (reason.name(), awaited(self));
        all.retain(|one| !one.is_for(self, name));
        all.insert(0, Awaited { attempt: self.attempt().map(str::to_owned), mailing, reason });
        all.truncate(MAX_AWAITED);
        let sealed = receipts::seal(self.app(), &self.visit, &all)?;
        let address = with_query(&with_attempt("/check-mail", self.attempt()), &[("page", name)]);
        let (mut response, issuer) = (self.go_to(&address), &self.app().settings.issuer);
        cookies::set(&mut response, issuer, cookies::MAILED, &sealed, receipts::LIFETIME);
        Ok(response)
    }

    pub async fn show_check_mail(
        &self,
        mailing: &Mailing,
        reason: Reason,
        refusal: Option<&Refusal>,
    ) -> Reply {
        let (_, client) = login::look(self.app(), &self.visit, self.attempt()).await?;
        let frame = self.frame().for_client(client.as_ref()).refusing(refusal);
        let now = self.visit.caller.now;
        let wait = mailing.limited_until.filter(|until| now < *until).map(|until| until.since(now));
        self.render(&CheckMail { frame, email: &mailing.to, wait, reason }, refusal)
    }
}
