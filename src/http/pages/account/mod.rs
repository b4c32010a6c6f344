//! `/account` and the pages under it.

mod actions;
mod api_keys;
mod authenticator;
mod forms;
mod overview;
mod passkeys;
mod resume;

use std::sync::Arc;

use poem::{Response, Route, get, post};

use super::{Page, page::settle, recovery};
use crate::{
    domain::{refusal::Refusal, section::Section},
    flows::login::confirm,
    http::{Site, reply::Reply},
};

pub fn routes(routes: Route, site: &Arc<Site>) -> Route {
    routes
        .at("/account", get(site.page(overview::show)))
        .at("/account/continue", get(site.page(resume::show)))
        .at("/account/name", post(site.page(actions::rename)))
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
        .at("/account/recovery-codes", post(site.page(authenticator::replace_codes)))
        .at("/account/api-keys", get(site.page(api_keys::show)).post(site.page(api_keys::create)))
        .at("/account/api-keys/revoke", post(site.page(actions::revoke_api_key)))
}

/// Where a user lands once they have confirmed that it is them.
pub fn section_path(section: &Section) -> String {
    let path = match section {
        Section::Home => "/account",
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

/// Back to the overview, which says what was done.
pub fn done(page: &Page, what: &str) -> Response {
    page.go_to(&format!("/account?done={what}"))
}

/// Leads to the sign-in if that is what is missing, and else shows the refusal on the overview.
pub async fn refused(page: &Page, refusal: Refusal, section: Section) -> Reply {
    match refusal {
        Refusal::SignedOut => Ok(page.go_to("/login")),
        Refusal::Unconfirmed(need) => {
            match settle(confirm::begin(page.app(), &page.visit, need, section).await)? {
                Ok(progress) => page.proceed(progress),
                Err(refusal) => overview::render(page, Some(&refusal)).await,
            }
        }
        _ => overview::render(page, Some(&refusal)).await,
    }
}

fn needs_sign_in(refusal: &Refusal) -> bool {
    matches!(refusal, Refusal::SignedOut | Refusal::Unconfirmed(_))
}
