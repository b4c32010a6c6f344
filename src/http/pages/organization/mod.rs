//! The pages under `/organizations`: the ways into one, and each one's own.

mod access;
mod activity;
mod domains;
mod entrance;
mod firm;
mod invitation_link;
mod invitations;
mod members;
mod partings;
mod settings;

use std::sync::Arc;

use poem::{Route, get, post};

use self::partings::Parting;
use crate::http::Site;

pub fn routes(routes: Route, site: &Arc<Site>) -> Route {
    let parting = |parting| {
        get(site.page(move |page| partings::ask(page, parting)))
            .post(site.page(move |page| partings::carry_out(page, parting)))
    };
    routes
        .at(
            "/organizations/new",
            get(site.page(entrance::show_new)).post(site.page(entrance::create)),
        )
        .at(
            "/organizations/join",
            get(site.page(entrance::show_opening)).post(site.page(entrance::join)),
        )
        .at("/organizations/join/decline", post(site.page(entrance::decline)))
        .at("/organizations/enter", get(site.page(entrance::enter)))
        .at(
            "/organizations/invitation",
            get(site.page(invitation_link::show)).post(site.page(invitation_link::sign_up)),
        )
        .at("/organizations/invitation/switch", post(site.page(invitation_link::switch)))
        .at("/organizations/:slug", get(site.page(settings::show)))
        .at("/organizations/:slug/name", post(site.page(settings::rename)))
        .at("/organizations/:slug/policy", post(site.page(settings::set_policy)))
        .at("/organizations/:slug/leave", parting(Parting::Leave))
        .at("/organizations/:slug/delete", parting(Parting::Delete))
        .at("/organizations/:slug/remove", parting(Parting::Remove))
        .at("/organizations/:slug/hand-over", parting(Parting::HandOver))
        .at("/organizations/:slug/members", get(site.page(members::list)))
        .at(
            "/organizations/:slug/member",
            get(site.page(members::show)).post(site.page(members::set_roles)),
        )
        .at(
            "/organizations/:slug/invitations",
            get(site.page(invitations::show)).post(site.page(invitations::send)),
        )
        .at("/organizations/:slug/invitations/again", post(site.page(invitations::send_again)))
        .at("/organizations/:slug/invitations/revoke", post(site.page(invitations::revoke)))
        .at(
            "/organizations/:slug/requests/approve",
            post(site.page(|page| invitations::answer(page, true))),
        )
        .at(
            "/organizations/:slug/requests/decline",
            post(site.page(|page| invitations::answer(page, false))),
        )
        .at(
            "/organizations/:slug/domains",
            get(site.page(domains::show)).post(site.page(domains::add)),
        )
        .at("/organizations/:slug/domains/verify", post(site.page(domains::verify)))
        .at("/organizations/:slug/domains/joining", post(site.page(domains::set_joining)))
        .at("/organizations/:slug/domains/remove", post(site.page(domains::remove)))
        .at("/organizations/:slug/access", get(site.page(access::show)))
        .at("/organizations/:slug/access/end", post(site.page(access::end)))
        .at("/organizations/:slug/access/resume", post(site.page(access::resume)))
        .at("/organizations/:slug/activity", get(site.page(activity::show)))
        .at("/organizations/:slug/activity.csv", get(site.page(activity::download)))
}
