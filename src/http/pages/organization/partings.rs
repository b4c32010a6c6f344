//! What cannot be taken back, and so asks first.

use askama::Template;

use super::firm::{Firm, MEMBERS, Place, SETTINGS, settled};
use crate::{
    domain::{
        account::Refusal,
        base::UserId,
        organization::{Deed, Member},
    },
    flows::organization::{lifecycle, members},
    http::{
        pages::layout::{frame::Frame, page::Page},
        reply::Reply,
    },
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Parting {
    Leave,
    Delete,
    Remove,
    HandOver,
}

impl Parting {
    /// Its own page, and the one that leads to it.
    fn places(self) -> (Place, Place) {
        match self {
            Self::Leave => (Place("/leave", Deed::Leave), SETTINGS),
            Self::Delete => (Place("/delete", Deed::Delete), SETTINGS),
            Self::Remove => (Place("/remove", Deed::EndAccess), MEMBERS),
            Self::HandOver => (Place("/hand-over", Deed::ChangeOwners), MEMBERS),
        }
    }
}

#[derive(Template)]
#[template(path = "organization/parting.html")]
struct Question<'a> {
    frame: Frame<'a>,
    firm: Firm,
    member: Option<Member>,
    action: String,
    back: String,
    label: String,
    lead: String,
}

pub async fn ask(page: Page, parting: Parting) -> Reply {
    render(&page, parting, None).await
}

async fn render(page: &Page, parting: Parting, refusal: Option<&Refusal>) -> Reply {
    let (place, section) = parting.places();
    page.in_firm((place, section), refusal, async |frame, firm| {
        let id = UserId(page.params.text("id").to_owned());
        let member = match section == MEMBERS {
            true => settled(members::get(page.app(), &firm.mandate, &id).await)?.map(Some),
            false => Ok(None),
        };
        let member = match member {
            Ok(member) => member,
            Err(refusal) => return page.turn_away((place, section), &refusal).await,
        };
        let (label, lead) = match parting {
            Parting::Leave => (page.say("org-leave"), page.say("org-leave-lead")),
            Parting::Delete => (page.say("org-delete"), page.say("org-delete-lead")),
            Parting::Remove => (page.say("org-remove-member"), page.say("org-remove-lead")),
            Parting::HandOver => (page.say("org-hand-over"), page.say("org-hand-over-lead")),
        };
        let (action, back) = (page.address_of(place), page.address_of(section));
        page.render(
            &Question { frame, firm, member, action, back, label: label.into(), lead: lead.into() },
            refusal,
        )
    })
    .await
}

pub async fn carry_out(page: Page, parting: Parting) -> Reply {
    let (app, by, slug, id) =
        (page.app(), page.by(), page.slug(), UserId(page.params.text("id").to_owned()));
    let outcome = match parting {
        Parting::Leave => members::leave(app, by, slug).await,
        Parting::Delete => lifecycle::delete(app, by, slug).await,
        Parting::Remove => members::remove(app, by, slug, &id).await,
        Parting::HandOver => members::hand_over(app, by, slug, &id).await,
    };
    match (settled(outcome)?, parting) {
        (Err(refusal), _) => render(&page, parting, Some(&refusal)).await,
        (Ok(()), Parting::Delete) => Ok(page.go_to("/organizations?done=organization-deleted")),
        (Ok(()), Parting::Remove) if page.frame().signed_in_as != Some(id) => {
            page.done(MEMBERS, "removed")
        }
        (Ok(()), Parting::Leave | Parting::Remove) => Ok(page.go_to("/organizations?done=left")),
        (Ok(()), Parting::HandOver) => page.done(MEMBERS, "saved"),
    }
}
