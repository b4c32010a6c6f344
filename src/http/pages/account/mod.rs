//! `/account` and the pages under it.

mod actions;
mod api_keys;
mod authenticator;
mod forms;
mod not_me;
mod notice;
mod passkeys;
mod recovery_codes;
pub mod resume;
mod secret;
mod subjects;

use std::sync::Arc;

use poem::{Route, get, post};

pub use self::subjects::{Subject, done};
use super::{Page, recovery};
use crate::{
    domain::account::Refusal,
    http::{Site, reply::Reply},
};

pub fn routes(routes: Route, site: &Arc<Site>) -> Route {
    let subject = |subject| get(site.page(move |page| subjects::show(page, subject)));
    routes
        .at("/account", subject(Subject::Profile))
        .at("/account/security", subject(Subject::Security))
        .at("/account/devices", subject(Subject::Devices))
        .at("/account/apps", subject(Subject::Apps))
        .at("/organizations", subject(Subject::Organizations))
        .at("/account/activity", subject(Subject::Activity))
        .at("/account/not-me", get(site.page(not_me::show)))
        .at("/account/continue", get(site.page(resume::show)))
        .at("/account/name", post(site.page(actions::rename)))
        .at("/account/language", post(site.page(actions::choose_language)))
        .at("/account/export", post(site.page(actions::export)))
        .at(
            "/account/email",
            get(site.page(forms::show_email)).post(site.page(forms::change_email)),
        )
        .at(
            "/account/password",
            get(site.page(forms::show_password)).post(site.page(forms::change_password)),
        )
        .at("/account/email/cancel", post(site.page(actions::cancel_address_change)))
        .at("/account/password/remove", post(site.page(actions::remove_password)))
        .at("/account/delete", get(site.page(forms::show_deletion)).post(site.page(forms::delete)))
        .at("/account/recovery/cancel", post(site.page(recovery::cancel_in_session)))
        .at("/account/sessions/end", post(site.page(actions::end_session)))
        .at("/account/sessions/end-all", post(site.page(actions::log_out_everywhere)))
        .at("/account/approvals", post(site.page(actions::show_approvals)))
        .at("/account/consents/revoke", post(site.page(actions::revoke_consent)))
        .at("/account/google/link", post(site.page(actions::link)))
        .at("/account/google/unlink", post(site.page(actions::unlink)))
        .at("/account/with/:provider/link", post(site.page(actions::link)))
        .at("/account/with/:provider/unlink", post(site.page(actions::unlink)))
        .at("/account/passkeys", post(site.page(passkeys::add)))
        .at("/account/passkeys/options", post(site.page(passkeys::add_options)))
        .at("/account/passkeys/rename", post(site.page(actions::rename_passkey)))
        .at("/account/passkeys/remove", post(site.page(actions::remove_passkey)))
        .at(
            "/account/authenticator",
            get(site.page(authenticator::start)).post(site.page(authenticator::confirm)),
        )
        .at("/account/authenticator/off", post(site.page(authenticator::turn_off)))
        .at(
            "/account/recovery-codes",
            get(site.page(recovery_codes::show)).post(site.page(recovery_codes::replace)),
        )
        .at("/account/api-keys", get(site.page(api_keys::show)).post(site.page(api_keys::create)))
        .at("/account/api-keys/made", get(site.page(api_keys::show_made)))
        .at("/account/api-keys/revoke", post(site.page(actions::revoke_api_key)))
}

/// Leads through the proof that is missing and then `back`, or else shows the refusal on the page
/// from which `back` is reached.
pub async fn refused(page: &Page, refusal: Refusal, back: &str) -> Reply {
    let subject = Subject::of(back);
    match refusal {
        Refusal::Unconfirmed(need) => page.prove_first(Some(need), back, subject.path()).await,
        // Every sign-in ends there, so nothing has to be stored.
        Refusal::SignedOut if back == "/account" && page.typed.is_none() => {
            Ok(page.go_to("/login"))
        }
        Refusal::SignedOut => page.prove_first(None, back, subject.path()).await,
        _ => subjects::render(page, subject, Some(&refusal)).await,
    }
}

fn needs_sign_in(refusal: &Refusal) -> bool {
    matches!(refusal, Refusal::SignedOut | Refusal::Unconfirmed(_))
}
