//! Leaving for Google and coming back.

use super::{Page, account, frame::with_attempt, page::settle};
use crate::{
    domain::{params::with_query, refusal::Refusal},
    flows::login::google::{self, TripPurpose},
    http::reply::{Reply, redirect},
};

pub async fn depart(page: Page) -> Reply {
    let purpose = TripPurpose::SignIn { handle: page.attempt().map(str::to_owned) };
    match settle(google::depart(page.app(), &page.visit, purpose).await)? {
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
    let purpose = departure.purpose.clone();
    match (settle(google::arrive(page.app(), &page.visit, departure, &page.params).await)?, purpose)
    {
        (Ok(_), TripPurpose::Link { .. }) => Ok(account::done(&page, "google-linked")),
        (Ok(progress), TripPurpose::SignIn { .. }) => page.proceed(progress),
        (Err(refusal), TripPurpose::Link { .. }) => {
            page.refuse(&refusal, ("Back to your account", "/account"))
        }
        (Err(refusal), TripPurpose::SignIn { handle }) => {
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
