//! The buttons on the account page.

use poem::{Response, http::header};

use super::{done, refused, resume};
use crate::{
    domain::{
        id::{ClientId, SessionId},
        section::{Action, Section},
        upstream::UpstreamAccount,
    },
    flows::{
        Outcome,
        account::{access, api_keys, overview, passkeys, profile},
    },
    http::{
        pages::{Page, page::settle, upstream::provider_in},
        reply::{Reply, redirect},
    },
};

/// `action` is what to offer again, for a button that can ask for a confirmation.
pub async fn answer<T>(
    page: &Page,
    action: Option<Action>,
    outcome: Outcome<T>,
    then: impl FnOnce(T) -> Reply,
) -> Reply {
    match settle(outcome)? {
        Ok(value) => then(value),
        Err(refusal) => {
            let section = action.map_or(Section::Home, |action| resume::section(page, action));
            refused(page, refusal, section).await
        }
    }
}

pub async fn report(
    page: &Page,
    action: Option<Action>,
    outcome: Outcome<()>,
    what: &str,
) -> Reply {
    answer(page, action, outcome, |()| Ok(done(page, what))).await
}

pub async fn rename(page: Page) -> Reply {
    report(
        &page,
        None,
        profile::rename(page.app(), &page.visit, page.params.text("name")).await,
        "renamed",
    )
    .await
}

pub async fn export(page: Page) -> Reply {
    answer(&page, Some(Action::Export), overview::export(page.app(), &page.visit).await, |data| {
        Ok(Response::builder()
            .content_type("application/json")
            .header(header::CONTENT_DISPOSITION, r#"attachment; filename="my-data.json""#)
            .body(format!("{data:#}\n")))
    })
    .await
}

pub async fn remove_password(page: Page) -> Reply {
    let outcome = profile::remove_password(page.app(), &page.visit).await;
    answer(&page, Some(Action::RemovePassword), outcome, |cookie| {
        Ok(page.with_session(done(&page, "password-removed"), Some(&cookie)))
    })
    .await
}

pub async fn end_session(page: Page) -> Reply {
    let id = SessionId(page.params.text("id").to_owned());
    report(&page, None, access::end_session(page.app(), &page.visit, &id).await, "session-ended")
        .await
}

pub async fn log_out_everywhere(page: Page) -> Reply {
    answer(&page, None, access::log_out_everywhere(page.app(), &page.visit).await, |()| {
        let text = "Every browser and app has been signed out, this one too.";
        let message =
            page.message("You’re logged out everywhere", text, ("Sign in again", "/login"))?;
        Ok(page.without_session(message))
    })
    .await
}

pub async fn revoke_consent(page: Page) -> Reply {
    let id = ClientId(page.params.text("id").to_owned());
    report(
        &page,
        None,
        access::revoke_consent(page.app(), &page.visit, &id).await,
        "consent-revoked",
    )
    .await
}

pub async fn link(page: Page) -> Reply {
    let provider = provider_in(&page.request);
    match settle(profile::link(page.app(), &page.visit, provider).await)? {
        Ok(address) => Ok(redirect(&address)),
        Err(refusal) => refused(&page, refusal, resume::about(Action::Link, provider)).await,
    }
}

pub async fn unlink(page: Page) -> Reply {
    let account = UpstreamAccount::new(provider_in(&page.request), page.params.text("id"));
    match settle(profile::unlink(page.app(), &page.visit, account.clone()).await)? {
        Ok(()) => Ok(done(&page, &format!("{}-unlinked", account.provider))),
        Err(refusal) => {
            refused(&page, refusal, resume::about(Action::Unlink, &account.to_string())).await
        }
    }
}

pub async fn rename_passkey(page: Page) -> Reply {
    let (id, name) = (page.params.text("id"), page.params.text("name"));
    report(
        &page,
        Some(Action::RenamePasskey),
        passkeys::rename(page.app(), &page.visit, id, name).await,
        "passkey-renamed",
    )
    .await
}

pub async fn remove_passkey(page: Page) -> Reply {
    report(
        &page,
        Some(Action::RemovePasskey),
        passkeys::remove(page.app(), &page.visit, page.params.text("id")).await,
        "passkey-removed",
    )
    .await
}

pub async fn revoke_api_key(page: Page) -> Reply {
    report(
        &page,
        None,
        api_keys::revoke(page.app(), &page.visit, page.params.text("id")).await,
        "key-revoked",
    )
    .await
}
