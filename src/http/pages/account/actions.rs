//! The buttons on the account pages.

use poem::{Response, http::header};

use super::{Subject, done, refused, resume, resume::Action};
use crate::{
    domain::{
        account::{Sensitivity, UpstreamAccount},
        base::{ClientId, Failure, SessionId},
    },
    flows::{
        Outcome,
        account::{access, api_keys, download, email, passkeys, profile},
    },
    http::{
        pages::{
            Page,
            layout::{conclusion::Conclusion, frame::field_of, page::settle},
            login::upstream::provider_in,
        },
        reply::{Reply, redirect},
    },
};

/// Says that it was done on the page that had the button. `back` is where to come back to, if
/// the user must confirm that it is them first.
pub async fn report(page: &Page, back: &str, outcome: Outcome<()>, code: &str) -> Reply {
    match settle(outcome)? {
        Ok(()) => Ok(done(page, Subject::of(back), code)),
        Err(refusal) => refused(page, refusal, back).await,
    }
}

pub async fn rename(page: Page) -> Reply {
    let outcome = profile::rename(page.app(), &page.visit, page.params.text("name")).await;
    report(&page, Subject::Profile.path(), outcome, "renamed").await
}

pub async fn choose_language(page: Page) -> Reply {
    let tag = page.params.text("language");
    match settle(profile::choose_language(page.app(), &page.visit, tag).await)? {
        Ok(()) => Ok(page.choosing_language(done(&page, Subject::Profile, "language-saved"))),
        Err(refusal) => refused(&page, refusal, Subject::Profile.path()).await,
    }
}

pub async fn cancel_address_change(page: Page) -> Reply {
    let outcome = email::cancel_change(page.app(), &page.visit, page.params.text("id")).await;
    report(&page, Subject::Profile.path(), outcome, "address-kept").await
}

pub async fn export(page: Page) -> Reply {
    match settle(download::export(page.app(), &page.visit).await)? {
        Ok(data) => Ok(Response::builder()
            .content_type("application/json")
            .header(header::CONTENT_DISPOSITION, r#"attachment; filename="my-data.json""#)
            .body(format!("{data:#}\n"))),
        Err(refusal) => refused(&page, refusal, &resume::back_to(&page, Action::Export)).await,
    }
}

/// Leads through the passkey, and back to the approvals that were withheld.
pub async fn show_approvals(mut page: Page) -> Reply {
    // The proof is all that this button asks for.
    page.typed = None;
    page.prove_first(Some(Sensitivity::FullProof), Subject::Apps.path(), Subject::Apps.path()).await
}

pub async fn remove_password(page: Page) -> Reply {
    match settle(profile::remove_password(page.app(), &page.visit).await)? {
        Ok(cookie) => {
            Ok(page.with_session(done(&page, Subject::Security, "password-removed"), Some(&cookie)))
        }
        Err(refusal) => {
            refused(&page, refusal, &resume::back_to(&page, Action::RemovePassword)).await
        }
    }
}

pub async fn end_session(page: Page) -> Reply {
    let id = SessionId(page.params.text("id").to_owned());
    let outcome = access::end_session(page.app(), &page.visit, &id).await;
    report(&page, Subject::Devices.path(), outcome, "session-ended").await
}

pub async fn log_out_everywhere(page: Page) -> Reply {
    // The keys stay only if the form had the box, and it was unticked.
    let ends_api_keys = page.params.get("ticks").is_none() || page.params.get("api_keys").is_some();
    match settle(access::log_out_everywhere(page.app(), &page.visit, ends_api_keys).await)? {
        Ok(()) => Ok(page.without_session(page.conclude(Conclusion::LoggedOutEverywhere)?)),
        Err(refusal) => refused(&page, refusal, Subject::Devices.path()).await,
    }
}

pub async fn revoke_consent(page: Page) -> Reply {
    let id = ClientId(page.params.text("id").to_owned());
    let outcome = access::revoke_consent(page.app(), &page.visit, &id).await;
    report(&page, Subject::Apps.path(), outcome, "consent-revoked").await
}

pub async fn link(page: Page) -> Reply {
    let provider = provider_in(&page.request);
    match settle(profile::link(page.app(), &page.visit, provider).await)? {
        Ok(address) => Ok(redirect(&address)),
        Err(refusal) => refused(&page, refusal, &resume::path(Action::Link, provider)).await,
    }
}

pub async fn unlink(page: Page) -> Reply {
    let account = UpstreamAccount::new(provider_in(&page.request), page.params.text("id"));
    let back = resume::path(Action::Unlink, &account.to_string());
    let code = format!("{}-unlinked", account.provider);
    report(&page, &back, profile::unlink(page.app(), &page.visit, account).await, &code).await
}

pub async fn rename_passkey(page: Page) -> Reply {
    let (id, name) = (page.params.text("id"), page.params.text("name"));
    let outcome = passkeys::rename(page.app(), &page.visit, id, name).await;
    if let Err(Failure::Refused(refusal)) = &outcome
        && field_of(refusal) == "name"
    {
        return resume::ask(&page, Action::RenamePasskey, Some(refusal)).await;
    }
    report(&page, &resume::back_to(&page, Action::RenamePasskey), outcome, "passkey-renamed").await
}

pub async fn remove_passkey(page: Page) -> Reply {
    let outcome = passkeys::remove(page.app(), &page.visit, page.params.text("id")).await;
    report(&page, &resume::back_to(&page, Action::RemovePasskey), outcome, "passkey-removed").await
}

pub async fn revoke_api_key(page: Page) -> Reply {
    let outcome = api_keys::revoke(page.app(), &page.visit, page.params.text("id")).await;
    report(&page, Subject::Apps.path(), outcome, "key-revoked").await
}
