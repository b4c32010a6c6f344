//! Where the link of an invitation leads. Someone who has an account accepts it as they would
//! from their list.

use askama::Template;
use poem::http::StatusCode;

use super::firm::entrance_to;
use crate::{
    domain::{
        account::Refusal,
        base::with_query,
        organization::{Invitation, Organization},
        sign_in::attempt::Goal,
    },
    flows::{
        login::sign_up::invited::{self, Holder},
        oidc::logout,
    },
    http::{
        pages::layout::{
            frame::{Frame, leading_away},
            page::{Page, settle},
        },
        reply::Reply,
    },
};

#[derive(Template)]
#[template(path = "organization/invitation.html")]
struct LinkPage<'a> {
    frame: Frame<'a>,
    token: &'a str,
    invitation: Invitation,
    organization: Organization,
    holder: Holder,
}

async fn with_invitation(
    page: &Page,
    act: impl AsyncFnOnce(Invitation, Organization, Holder) -> Reply,
) -> Reply {
    match settle(invited::inspect(page.app(), &page.visit, page.params.text("token")).await)? {
        Ok((invitation, organization, holder)) => act(invitation, organization, holder).await,
        Err(_) => {
            let mut response = page.dead_end(
                page.say("link-expired"),
                page.say("org-invitation-over"),
                (page.say("org-yours"), "/organizations"),
            )?;
            response.set_status(StatusCode::BAD_REQUEST);
            Ok(response)
        }
    }
}

fn to_accept(organization: &Organization) -> String {
    with_query("/organizations/join", &[("id", &organization.slug)])
}

pub async fn show(page: Page) -> Reply {
    render(&page, None).await
}

async fn render(page: &Page, refusal: Option<&Refusal>) -> Reply {
    with_invitation(page, async |invitation, organization, holder| {
        if matches!(holder, Holder::SignedIn) && refusal.is_none() {
            return Ok(page.go_to(&to_accept(&organization)));
        }
        let (frame, token) = (page.frame().refusing(refusal), page.params.text("token"));
        leading_away(
            page.render(&LinkPage { frame, token, invitation, organization, holder }, refusal),
        )
    })
    .await
}

pub async fn sign_up(page: Page) -> Reply {
    with_invitation(&page, async |invitation, organization, _| {
        let back =
            entrance_to(&organization.slug, invitation.client_id.as_ref().map(|id| id.0.as_str()));
        let goal = Goal::Confirm {
            sensitivity: None,
            back,
            way_out: "/organizations".to_owned(),
            holds_form: false,
        };
        let typed = (page.params.text("name"), &page.password("password"));
        match settle(
            invited::complete(page.app(), &page.visit, page.params.text("token"), typed, goal)
                .await,
        )? {
            Ok(progress) => page.proceed(progress).await,
            Err(refusal) => render(&page, Some(&refusal)).await,
        }
    })
    .await
}

pub async fn switch(page: Page) -> Reply {
    with_invitation(&page, async |_, _, holder| {
        let again = page.go_to(&with_query(
            "/organizations/invitation",
            &[("token", page.params.text("token"))],
        ));
        let Holder::SignedInAsAnother(_) = holder else { return Ok(again) };
        logout::confirm(page.app(), &page.visit).await?;
        Ok(page.without_session(again))
    })
    .await
}
