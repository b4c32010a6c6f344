//! The console: every address, and the action that it is for. `gate` is the only way in.

mod client_forms;
mod clients;
mod enrolment;
mod events;
mod form;
mod gate;
mod keys;
mod operators;
mod organizations;
mod overview;
mod request;
mod secret;
mod users;
mod webhooks;

use std::sync::Arc;

use poem::Route;

use self::{
    organizations::{forms, roles, steps},
    users::waitlist,
};
use crate::{
    domain::admin::Action::*, flows::admin::users::quick_actions::QUICK_ACTIONS, http::Site,
};
use gate::Routes;
use request::{Answer, Console};
use users::{secure, user, user_actions, user_forms};

/// A `page` is a GET, a `button` a POST, and a `form` both. The table of actions says who gets
/// through.
pub fn routes(routes: Route, site: &Arc<Site>) -> Route {
    let routes = Routes { routes: enrolment::routes(routes, site), site };
    QUICK_ACTIONS
        .iter()
        .fold(routes, Routes::quick)
        .page("", overview::show)
        .button("/doctor", RunDoctor, overview::run_doctor)
        .page("/doctor/findings", overview::show_findings)
        .page("/secret", secret::show)
        .page("/users", users::list)
        .form("/users/invite", Invite, user_forms::invite)
        .page("/users/waitlist", waitlist::list)
        .button("/users/waitlist/invite", Invite, waitlist::invite)
        .button("/users/waitlist/remove", RemoveFromWaitlist, waitlist::remove)
        .page("/user", user::show)
        .button("/user/invite", Invite, user_actions::invite_again)
        .button("/user/end-session", EndSession, user_actions::end_session)
        .button("/user/revoke-consent", RevokeConsent, user_actions::revoke_consent)
        .button("/user/cancel-recovery", CancelRecovery, user_actions::cancel_recovery)
        .form("/user/start-recovery", StartRecovery, user_forms::start_recovery)
        .form("/user/enable", Enable, user_forms::enable)
        .form("/user/disable", Disable, user_forms::disable)
        .form("/user/revoke-api-key", RevokeApiKey, user_forms::revoke_api_key)
        .form("/user/remove-factor", RemoveFactor, user_forms::remove_factor)
        .form("/user/address", ChangeAddress, user_forms::change_address)
        .form("/user/secure", Secure, secure::secure)
        .form("/user/delete", DeleteUser, user_forms::delete)
        .page("/organizations", organizations::list)
        .form("/organizations/new", CreateOrganization, forms::create)
        .page("/organizations/roles", roles::list)
        .form("/organizations/roles/set", SaveMemberRole, roles::set)
        .form("/organizations/roles/delete", DeleteMemberRole, roles::delete)
        .page("/organization", organizations::show)
        .form("/organization/edit", ManageOrganization, forms::edit)
        .form("/organization/member", ManageOrganization, forms::put_member)
        .form("/organization/invite", ManageOrganization, forms::invite)
        .form("/organization/domain", ManageOrganization, forms::put_domain)
        .form("/organization/act", ManageOrganization, steps::confirm)
        .form("/organization/delete", ManageOrganization, forms::delete)
        .page("/clients", clients::list)
        .form("/clients/new", CreateClient, client_forms::create)
        .page("/client", clients::show)
        .form("/client/edit", UpdateClient, client_forms::edit)
        .form("/client/rotate", RotateClientSecret, client_forms::rotate)
        .form("/client/delete", DeleteClient, client_forms::delete)
        .page("/events", events::list)
        .page("/events.csv", events::download)
        .page("/keys", keys::list)
        .form("/keys/rotate", RotateSigningKeys, keys::rotate)
        .form("/keys/revoke", RevokeSigningKeys, keys::revoke)
        .form("/keys/new", CreateAdminKey, keys::create_admin_key)
        .form("/keys/take-over", TakeOverAdminKey, keys::take_over_admin_key)
        .form("/keys/remove", RevokeAdminKey, keys::revoke_admin_key)
        .page("/webhooks", webhooks::list)
        .form("/webhooks/new", CreateWebhook, webhooks::create)
        .page("/webhook", webhooks::show)
        .button("/webhook/test", TestWebhook, webhooks::send_test)
        .button("/webhook/replay", ReplayWebhook, webhooks::replay)
        .form("/webhook/edit", UpdateWebhook, webhooks::edit)
        .form("/webhook/rotate", RotateWebhookSecret, webhooks::rotate)
        .form("/webhook/delete", DeleteWebhook, webhooks::delete)
        .page("/operators", operators::list)
        .form("/operators/set", MakeAdmin, operators::set)
        .form("/operators/remove", RemoveRole, operators::remove)
        .routes
}
