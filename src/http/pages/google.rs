//! Leaving for Google and coming back.

use super::{Page, account, frame::with_attempt, page::settle};
use crate::{
    domain::{params::with_query, refusal::Refusal},
    flows::login::google::{self, Errand},
    http::reply::{Reply, redirect},
};

pub async fn depart(page: Page) -> Reply {
    let errand = Errand::SignIn { handle: page.attempt().map(str::to_owned) };
    match settle(google::depart(page.app(), &page.visit, errand).await)? {
        Ok(address) => Ok(redirect(&address)),
        Err(refusal) => back_to_sign_in(&page, page.attempt(), &refusal),
    }
}

pub async fn arrive(page: Page) -> Reply {
    let Some(departure) =
        google::recognise(page.app(), &page.visit, page.params.text("state")).await?
    else {
        return page.refuse(&Refusal::Stale, ("Go to sign-in", "/login"));
    };
    let errand = departure.errand.clone();
    match (settle(google::arrive(page.app(), &page.visit, departure, &page.params).await)?, errand)
    {
        (Ok(_), Errand::Link { .. }) => Ok(account::done(&page, "google-linked")),
        (Ok(progress), Errand::SignIn { .. }) => page.proceed(progress),
        (Err(refusal), Errand::Link { .. }) => {
            page.refuse(&refusal, ("Back to your account", "/account"))
        }
        (Err(refusal), Errand::SignIn { handle }) => {
            back_to_sign_in(&page, handle.as_deref(), &refusal)
        }
    }
}

/// By a redirect where it can, so that a reload does not repeat Google's reply.
fn back_to_sign_in(page: &Page, handle: Option<&str>, refusal: &Refusal) -> Reply {
    let sign_in = with_attempt("/login", handle);
    let notice = match refusal {
        Refusal::GoogleCancelled => "google-cancelled",
        Refusal::GoogleFailed => "google-failed",
        _ => return page.refuse(refusal, ("Back to sign-in", &sign_in)),
    };
    Ok(page.go_to(&with_query(&sign_in, &[("notice", notice)])))
}
