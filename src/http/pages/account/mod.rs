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
mod subjects;

use std::sync::Arc;

use poem::{Route, get, post};

pub use self::{notice::done, subjects::Subject};
use super::{Page, page::settle, recovery};
use crate::{
    domain::{change_rule::Sensitivity, refusal::Refusal, section::Section},
    flows::login::confirm,
    http::{Site, reply::Reply},
};

pub fn routes(routes: Route, site: &Arc<Site>) -> Route {
    let subject = |subject| get(site.page(move |page| subjects::show(page, subject)));
    routes
        .at("/account", subject(Subject::Profile))
        .at("/account/security", subject(Subject::Security))
        .at("/account/devices", subject(Subject::Devices))
        .at("/account/apps", subject(Subject::Apps))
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

/// Where a user lands once they have confirmed that it is them.
pub fn section_path(section: &Section) -> String {
    let path = match section {
        Section::Home => "/account",
        Section::Security => "/account/security",
        Section::Devices => "/account/devices",
        Section::Apps => "/account/apps",
        Section::Activity => "/account/activity",
        Section::Email => "/account/email",
        Section::Password => "/account/password",
        Section::Authenticator => "/account/authenticator",
        Section::ApiKeys => "/account/api-keys",
        Section::Delete => "/account/delete",
        Section::Console(path) => path,
        Section::Recovery(loss) => return recovery::path(*loss),
        Section::Action(action, id) => return resume::path(*action, id),
    };
    path.to_owned()
}

/// Leads to the sign-in if that is what is missing, and else shows the refusal on the page from
/// which `section` is reached.
pub async fn refused(page: &Page, refusal: Refusal, section: Section) -> Reply {
    let subject = Subject::of(&section);
    let need = match refusal {
        Refusal::Unconfirmed(need) => need,
        // A link to a page, as from a password manager, still leads there after the sign-in.
        Refusal::SignedOut if !page.has_acted() && section != Section::Home => Sensitivity::Recent,
        Refusal::SignedOut => return Ok(page.go_to("/login")),
        _ => return subjects::render(page, subject, Some(&refusal)).await,
    };
    match settle(confirm::begin(page.app(), &page.visit, need, section).await)? {
        Ok(progress) => page.proceed(progress).await,
        Err(later) if refusal == Refusal::SignedOut => {
            page.refuse(&later, (page.say("sign-in"), "/login"))
        }
        Err(later) => subjects::render(page, subject, Some(&later)).await,
    }
}

fn needs_sign_in(refusal: &Refusal) -> bool {
    matches!(refusal, Refusal::SignedOut | Refusal::Unconfirmed(_))
}
