//! The list of members, and one member's roles.

use askama::Template;

use super::firm::{Firm, MEMBERS, Place, SETTINGS, settled};
use crate::{
    domain::{
        account::Refusal,
        base::UserId,
        organization::{Deed, Member, includes_owner},
    },
    flows::organization::members,
    http::{
        pages::layout::{frame::Frame, page::Page},
        reply::Reply,
    },
};

const MEMBER: Place = Place("/member", Deed::ManageMembers);

#[derive(Template)]
#[template(path = "organization/members.html")]
struct List<'a> {
    frame: Frame<'a>,
    firm: Firm,
    query: &'a str,
    members: Vec<Member>,
    more: Option<String>,
}

impl List<'_> {
    fn may_change(&self, member: &Member) -> bool {
        self.firm.may(Deed::ChangeOwners) || !includes_owner(&member.roles)
    }
}

#[derive(Template)]
#[template(path = "organization/member.html")]
struct One<'a> {
    frame: Frame<'a>,
    firm: Firm,
    member: Member,
    roles: Vec<(String, bool)>,
}

impl One<'_> {
    fn is_oneself(&self) -> bool {
        self.frame.signed_in_as.as_ref() == Some(&self.member.user_id)
    }
}

pub async fn list(page: Page) -> Reply {
    page.in_firm((MEMBERS, MEMBERS), None, async |frame, firm| {
        let query = page.params.text("q");
        let found = members::list(page.app(), &firm.mandate, query, page.window()).await?;
        page.render(
            &List {
                frame,
                firm,
                query,
                members: found.items,
                more: page.further(MEMBERS, found.next),
            },
            None,
        )
    })
    .await
}

pub async fn show(page: Page) -> Reply {
    render(&page, None).await
}

async fn render(page: &Page, refusal: Option<&Refusal>) -> Reply {
    page.in_firm((MEMBER, MEMBERS), refusal, async |frame, firm| {
        let id = UserId(page.params.text("id").to_owned());
        let member = match settled(members::get(page.app(), &firm.mandate, &id).await)? {
            Ok(member) => member,
            Err(refusal) => return page.turn_away((MEMBER, MEMBERS), &refusal).await,
        };
        let roles = firm.role_boxes(page, &member.roles, &member.roles).await?;
        page.render(&One { frame, firm, member, roles }, refusal)
    })
    .await
}

pub async fn set_roles(page: Page) -> Reply {
    let (id, roles) = (
        UserId(page.params.text("id").to_owned()),
        Vec::from_iter(page.params.all("role").map(str::to_owned)),
    );
    let seen =
        page.params.get("seen").map(|seen| Vec::from_iter(seen.split(' ').map(str::to_owned)));
    let outcome =
        members::set_roles(page.app(), page.by(), page.slug(), &id, &roles, seen.as_deref()).await;
    match settled(outcome)? {
        // They may just have given up the right to see the list.
        Ok(()) if page.frame().signed_in_as == Some(id) => page.done(SETTINGS, "saved"),
        Ok(()) => page.done(MEMBERS, "saved"),
        Err(refusal) => render(&page, Some(&refusal)).await,
    }
}
