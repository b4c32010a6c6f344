//! The pages. A handler gets a `Page`, which for a POST exists only once the CSRF guard has passed.

mod account;
mod console;
pub mod dev;
pub mod layout;
mod links;
mod login;
mod organization;
mod recovery;
mod report;

use std::sync::Arc;

use poem::{Route, get, post};

use layout::page::Page;
pub use layout::{language::Wishes, message::trouble};

use super::Site;
use crate::domain::account::recovery::Loss;
use layout::{check_mail, conclusion, language};
use login::{authorize, device, logout, new_password, passkeys, reset, sign_up, upstream};

pub fn routes(routes: Route, site: &Arc<Site>) -> Route {
    let routes = routes
        .at("/", get(site.page(login::home)))
        .at(
            "/oauth/authorize",
            get(site.page(authorize::start)).post(site.handle(authorize::as_get)),
        )
        .at("/oauth/logout", get(site.page(logout::begin)).post(site.handle(authorize::as_get)))
        .at("/logout", get(site.page(logout::begin)).post(site.page(logout::confirm)))
        .at("/login", get(site.page(login::show)).post(site.page(login::submit_password)))
        .at("/login/code", post(site.page(login::submit_code)))
        .at("/login/choice", post(site.page(login::choose)))
        .at("/login/mail-link", post(site.page(login::mail_link)))
        .at("/login/unlock", post(site.page(login::mail_unlock_link)))
        .at("/login/passkey", post(site.page(passkeys::sign_in)))
        .at("/login/passkey/options", post(site.page(passkeys::sign_in_options)))
        .at("/login/google", post(site.page(upstream::depart)))
        .at("/login/google/callback", get(site.page(upstream::arrive)))
        .at("/login/with/:provider", post(site.page(upstream::depart)))
        .at(
            "/login/with/:provider/callback",
            get(site.page(upstream::arrive)).post(site.handle(upstream::as_get)),
        )
        .at(
            "/login/address",
            get(site.page(upstream::ask_for_address)).post(site.page(upstream::ask_for_address)),
        )
        .at("/back-to-app", get(site.page(authorize::post_to_app)))
        .at("/check-mail", get(site.page(check_mail::show)))
        .at("/done", get(site.page(conclusion::show)))
        .at("/not-me/done", get(site.page(report::show)))
        .at("/language", post(site.page(language::switch)))
        .at("/password/check", post(site.page(new_password::check)))
        .at("/device", get(site.page(device::show)).post(site.page(device::submit)))
        .at("/signup", get(site.page(sign_up::show)).post(site.page(sign_up::submit)))
        .at("/signup/code", post(site.page(sign_up::submit_code)))
        .at("/signup/finish", get(site.page(sign_up::show_finish)).post(site.page(sign_up::finish)))
        .at(
            "/verify-email",
            get(site.page(sign_up::show_link)).post(site.page(sign_up::submit_link)),
        )
        .at(
            "/recover/mailbox",
            get(site.page(|page| recovery::show(page, Loss::Mailbox)))
                .post(site.page(|page| recovery::ask(page, Loss::Mailbox))),
        )
        .at(
            "/recover/passkeys",
            get(site.page(|page| recovery::show(page, Loss::Passkeys)))
                .post(site.page(|page| recovery::ask(page, Loss::Passkeys))),
        )
        .at(
            "/recover/authenticator",
            get(site.page(|page| recovery::show(page, Loss::Authenticator)))
                .post(site.page(|page| recovery::ask(page, Loss::Authenticator))),
        )
        .at(
            "/recover/device",
            get(site.page(|page| recovery::show(page, Loss::Device)))
                .post(site.page(|page| recovery::ask(page, Loss::Device))),
        )
        .at("/recover/waiting", get(site.page(recovery::show_waiting)))
        .at(
            "/recover/cancel",
            get(site.page(recovery::show_cancel_link)).post(site.page(recovery::cancel_by_link)),
        )
        .at("/forgot-password", get(site.page(reset::show)).post(site.page(reset::submit)))
        .at(
            "/reset-password",
            get(site.page(reset::show_link)).post(site.page(reset::submit_link)),
        );
    let routes = account::routes(links::routes(routes, site), site);
    let routes = console::routes(organization::routes(routes, site), site);
    if site.trial.is_some() { dev::routes(routes, site) } else { routes }
}
