//! The console: every address, and the least role that it takes. `gate` is the only way in.

mod client_forms;
mod clients;
mod events;
mod form;
mod gate;
mod keys;
mod operators;
mod overview;
mod request;
mod secret;
mod user;
mod user_actions;
mod user_forms;
mod users;
mod webhooks;

use std::sync::Arc;

use poem::Route;

use crate::{
    domain::operator::Role::{Admin, Support},
    http::Site,
};
use gate::Routes;
use request::{Answer, Console};

/// A `page` is a GET, a `button` a POST, and a `form` both. A `final_form` also takes a proof from
/// the last five minutes.
pub fn routes(routes: Route, site: &Arc<Site>) -> Route {
    Routes { routes, site }
        .page("", overview::show)
        .button("/doctor", Support, overview::run_doctor)
        .page("/doctor/findings", overview::show_findings)
        .page("/secret", secret::show)
        .page("/users", users::list)
        .form("/users/invite", Support, user_forms::invite)
        .page("/user", user::show)
        .button("/user/unlock", Support, user_actions::unlock)
        .button("/user/reset", Support, user_actions::send_reset)
        .button("/user/invite", Support, user_actions::invite_again)
        .button("/user/end-session", Support, user_actions::end_session)
        .button("/user/logout", Support, user_actions::end_all_sessions)
        .button("/user/revoke-consent", Support, user_actions::revoke_consent)
        .button("/user/cancel-recovery", Support, user_actions::cancel_recovery)
        .final_form("/user/start-recovery", Support, user_forms::start_recovery)
        .final_form("/user/enable", Support, user_forms::enable)
        .final_form("/user/disable", Support, user_forms::disable)
        .final_form("/user/revoke-api-key", Support, user_forms::revoke_api_key)
        .final_form("/user/remove-factor", Admin, user_forms::remove_factor)
        .final_form("/user/address", Admin, user_forms::change_address)
        .final_form("/user/secure", Admin, user_forms::secure)
        .final_form("/user/delete", Admin, user_forms::delete)
        .page("/clients", clients::list)
        .final_form("/clients/new", Admin, client_forms::create)
        .page("/client", clients::show)
        .final_form("/client/edit", Admin, client_forms::edit)
        .final_form("/client/rotate", Admin, client_forms::rotate)
        .final_form("/client/delete", Admin, client_forms::delete)
        .page("/events", events::list)
        .page("/events.csv", events::download)
        .page("/keys", keys::list)
        .final_form("/keys/rotate", Admin, keys::rotate)
        .final_form("/keys/revoke", Admin, keys::revoke)
        .final_form("/keys/new", Admin, keys::create_admin_key)
        .final_form("/keys/remove", Admin, keys::revoke_admin_key)
        .page("/webhooks", webhooks::list)
        .final_form("/webhooks/new", Admin, webhooks::create)
        .page("/webhook", webhooks::show)
        .button("/webhook/test", Admin, webhooks::send_test)
        .button("/webhook/replay", Admin, webhooks::replay)
        .final_form("/webhook/edit", Admin, webhooks::edit)
        .final_form("/webhook/rotate", Admin, webhooks::rotate)
        .final_form("/webhook/delete", Admin, webhooks::delete)
        .page("/operators", operators::list)
        .final_form("/operators/set", Admin, operators::set)
        .final_form("/operators/remove", Admin, operators::remove)
        .routes
}
