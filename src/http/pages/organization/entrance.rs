//! The ways into an organization: making one, joining one, and going on to its app.

use askama::Template;

use super::firm::{entrance_to, settled};
use crate::{
    domain::{
        account::{Objection, Refusal, User},
        base::with_query,
        client::Client,
        organization::{Deed, MAX_SLUG_BYTES, Opening, Way},
    },
    flows::{
        account::Owner,
        admin::apps::clients,
        login::steps::choices::Choice,
        organization::{Mandate, joining, lifecycle},
    },
    http::{
        pages::layout::{
            frame::{Frame, leading_away},
            page::{Page, settle},
        },
        reply::{Reply, redirect},
    },
};

#[derive(Template)]
#[template(path = "organization/new.html")]
struct New<'a> {
    frame: Frame<'a>,
}

#[derive(Template)]
#[template(path = "organization/join.html")]
struct Join<'a> {
    frame: Frame<'a>,
    user: &'a User,
    opening: Opening,
}

/// The slug that the page is about, unless it is too long to be one.
fn named(page: &Page) -> &str {
    page.params.get("id").filter(|id| id.len() <= MAX_SLUG_BYTES).unwrap_or_default()
}

/// `path` is the page to come back to after a proof.
async fn refused(page: &Page, refusal: &Refusal, path: &str) -> Reply {
    let carried = ["id", "client_id", "attempt"]
        .into_iter()
        .filter_map(|name| Some((name, page.params.get(name).filter(|value| value.len() <= 255)?)));
    let (back, way_out) =
        (with_query(path, &Vec::from_iter(carried)), page.frame().link_or("/organizations"));
    match refusal {
        Refusal::SignedOut => page.prove_first(None, &back, &way_out).await,
        Refusal::Unconfirmed(need) => page.prove_first(Some(*need), &back, &way_out).await,
        _ if page.attempt().is_some() => page.refuse(refusal, (page.say("continue"), &way_out)),
        _ => page.refuse(refusal, (page.say("org-yours"), &way_out)),
    }
}

/// On with the sign-in that asked for an organization, if there is one.
async fn go_in(page: &Page, slug: &str, client: Option<&str>) -> Reply {
    match page.attempt() {
        Some(_) => page.answer_offer(Choice::Organization(slug.to_owned())).await,
        None => Ok(page.go_to(&entrance_to(slug, client))),
    }
}

pub async fn show_new(page: Page) -> Reply {
    match settle(Owner::find(page.app(), &page.visit, None).await)? {
        _ if !page.frame().offers_founding() => refused(&page, &Refusal::NotFound, "").await,
        Ok(_) => leading_away(page.render(&New { frame: page.frame() }, None)),
        Err(refusal) => refused(&page, &refusal, "/organizations/new").await,
    }
}

pub async fn create(page: Page) -> Reply {
    match settled(lifecycle::found(page.app(), &page.visit, page.params.text("name")).await)? {
        Ok(organization) => go_in(&page, &organization.slug, None).await,
        Err(refusal @ (Refusal::SignedOut | Refusal::NotFound)) => {
            refused(&page, &refusal, "/organizations/new").await
        }
        Err(refusal) => leading_away(
            page.render(&New { frame: page.frame().refusing(Some(&refusal)) }, Some(&refusal)),
        ),
    }
}

pub async fn show_opening(page: Page) -> Reply {
    let user = match settle(Owner::find(page.app(), &page.visit, None).await)? {
        Ok(owner) => owner.user,
        Err(refusal) => return refused(&page, &refusal, "/organizations/join").await,
    };
    match joining::opening_of(page.app(), &user, named(&page), page.visit.caller.now).await? {
        Some(opening) => {
            leading_away(page.render(&Join { frame: page.frame(), user: &user, opening }, None))
        }
        // Back, after joining.
        None if settled(
            Mandate::to_look(page.app(), page.by(), named(&page), Deed::See).await,
        )?
        .is_ok() =>
        {
            Ok(page.go_to(&page.frame().link_or(&format!("/organizations/{}", named(&page)))))
        }
        None => refused(&page, &Objection::NoOpening.into(), "").await,
    }
}

pub async fn join(page: Page) -> Reply {
    let slug = named(&page);
    match settle(joining::take(page.app(), &page.visit, slug).await)?
        .map(|taken| taken.map(|opening| opening.way))
    {
        Ok(Some(Way::MayAsk | Way::HasAsked)) => {
            Ok(page.go_to(&page.frame().link_or("/organizations?done=asked")))
        }
        Ok(Some(Way::Invited(invitation))) => {
            go_in(&page, slug, invitation.client_id.as_ref().map(|id| id.0.as_str())).await
        }
        Ok(_) => go_in(&page, slug, None).await,
        Err(refusal) => refused(&page, &refusal, "/organizations/join").await,
    }
}

pub async fn decline(page: Page) -> Reply {
    match settle(joining::decline(page.app(), &page.visit, named(&page)).await)? {
        Ok(()) => Ok(page.go_to(&page.frame().link_or("/organizations?done=declined"))),
        Err(refusal) => refused(&page, &refusal, "/organizations/join").await,
    }
}

/// The policy is met here, so that the app need not send a new member back for it.
pub async fn enter(page: Page) -> Reply {
    let mandate =
        match settled(Mandate::to_look(page.app(), page.by(), named(&page), Deed::See).await)? {
            Ok(mandate) => mandate,
            Err(refusal) => return refused(&page, &refusal, "/organizations/enter").await,
        };
    let (organization, apps) = (&mandate.organization, clients::list(page.app()).await?);
    let is_named =
        |client: &Client| client.takes_members() && client.id.0 == page.params.text("client_id");
    let start =
        apps.into_iter().find(is_named).and_then(|client| client.settings.initiate_login_uri);
    let Some(start) = start.filter(|_| !organization.disabled) else {
        return Ok(page.go_to(&format!("/organizations/{}", organization.slug)));
    };
    if let Err(refusal) = mandate.check_level(organization.policy.min_acr, page.visit.caller.now) {
        return refused(&page, &refusal, "/organizations/enter").await;
    }
    Ok(redirect(&with_query(
        &start,
        &[("iss", page.app().settings.issuer.as_str()), ("organization", &organization.slug)],
    )))
}
