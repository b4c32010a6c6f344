//! What the pages of one organization share: who may see each, and how a button's outcome is told.

use crate::{
    domain::{
        account::{Objection, Refusal},
        base::{Failure, Fault, with_query},
        organization::{Deed, MemberRole, Organization, parse_slug},
    },
    flows::{
        account::overview,
        admin::{AdminOutcome, AdminRefusal, apps::clients},
        organization::{By, Mandate, Window, roles},
    },
    http::{
        pages::layout::{frame::Frame, page::Page},
        reply::Reply,
    },
    language::Words,
};

const PER_PAGE: u32 = 50;

/// A page, by the end of its address, and what it takes to see it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Place(pub &'static str, pub Deed);

pub const SETTINGS: Place = Place("", Deed::See);
pub const MEMBERS: Place = Place("/members", Deed::Oversee);
pub const INVITATIONS: Place = Place("/invitations", Deed::Oversee);
pub const DOMAINS: Place = Place("/domains", Deed::SeeDomains);
pub const ACCESS: Place = Place("/access", Deed::Oversee);
pub const ACTIVITY: Place = Place("/activity", Deed::Oversee);

pub struct Firm {
    pub mandate: Mandate,
    /// That of the navigation which the page belongs to.
    section: Place,
    pub notice: Option<String>,
    /// The apps that the member is signed in to, each with its name and the way into it.
    pub ways_back: Vec<(String, String)>,
}

impl Firm {
    pub fn organization(&self) -> &Organization {
        &self.mandate.organization
    }

    pub fn may(&self, deed: impl std::borrow::Borrow<Deed>) -> bool {
        self.mandate.may(*deed.borrow())
    }

    pub fn at(&self, rest: &str) -> String {
        format!("/organizations/{}{rest}", self.organization().slug)
    }

    pub fn about(&self, rest: &str, id: impl std::fmt::Display) -> String {
        with_query(&self.at(rest), &[("id", &id.to_string())])
    }

    pub fn navigation(&self, frame: &Frame) -> Vec<(String, String, &'static str, bool)> {
        let sections = [
            (SETTINGS, frame.say("org-settings"), "building"),
            (MEMBERS, frame.say("org-members"), "person"),
            (INVITATIONS, frame.say("org-invitations"), "mail"),
            (DOMAINS, frame.say("org-domains"), "globe"),
            (ACCESS, frame.say("apps-and-keys"), "app"),
            (ACTIVITY, frame.say("activity"), "clock"),
        ];
        let open = sections.into_iter().filter(|(place, ..)| self.mandate.may(place.1));
        let own = open.map(|(place, label, icon)| {
            (label.into(), self.at(place.0), icon, place == self.section)
        });
        own.chain([(frame.say("org-yours").into(), "/organizations".to_owned(), "list", false)])
            .collect()
    }

    /// Those that the member can give or that are `held`, each with whether it is ticked.
    pub async fn role_boxes(
        &self,
        page: &Page,
        held: &[String],
        usual: &[String],
    ) -> Result<Vec<(String, bool)>, Fault> {
        let may_give = |role: &MemberRole| {
            self.mandate.membership().is_some_and(|own| own.roles.may_give(role))
        };
        let typed = page.typed.as_ref().filter(|typed| typed.get("role").is_some());
        let is_ticked = |name: &String| {
            typed.map_or(usual.contains(name), |typed| typed.all("role").any(|one| one == name))
        };
        let offered = roles::list(page.app())
            .await?
            .into_iter()
            .filter(|role| held.contains(&role.name) || may_give(role));
        Ok(offered.map(|role| (role.name.clone(), is_ticked(&role.name))).collect())
    }
}

/// As `settle`, for the flows that members share with operators.
pub fn settled<T>(outcome: AdminOutcome<T>) -> Result<Result<T, Refusal>, Fault> {
    match outcome {
        Ok(value) => Ok(Ok(value)),
        Err(Failure::Fault(fault)) => Err(fault),
        Err(Failure::Refused(AdminRefusal::Rule(refusal))) => Ok(Err(refusal)),
        Err(Failure::Refused(AdminRefusal::NotFound(_))) => Ok(Err(Refusal::NotFound)),
        Err(Failure::Refused(_)) => Ok(Err(Refusal::PageOutdated)),
    }
}

impl Page {
    /// Empty for one that no organization could have.
    pub(super) fn slug(&self) -> &str {
        let given = self.request.raw_path_param("slug").unwrap_or_default();
        if parse_slug(given).is_ok_and(|slug| slug == given) { given } else { "" }
    }

    pub(super) fn by(&self) -> By<'_> {
        By::Member(&self.visit)
    }

    pub(super) fn window(&self) -> Window<'_> {
        Window { after: self.params.text("after"), size: PER_PAGE }
    }

    /// The next page of the list on this one.
    pub(super) fn further(&self, place: Place, next: Option<String>) -> Option<String> {
        let search = self.params.get("q").map(|query| ("q", query));
        Some(with_query(
            &self.address_of(place),
            &Vec::from_iter([("after", next?.as_str())].into_iter().chain(search)),
        ))
    }

    pub(super) fn address_of(&self, Place(rest, _): Place) -> String {
        format!("/organizations/{}{rest}", self.slug())
    }

    /// Shows `place` within `section`, or leads through the proof that it or a refused button needs.
    pub(super) async fn in_firm(
        &self,
        (place, section): (Place, Place),
        refusal: Option<&Refusal>,
        show: impl AsyncFnOnce(Frame<'_>, Firm) -> Reply,
    ) -> Reply {
        let mandate = match refusal {
            Some(need @ (Refusal::SignedOut | Refusal::Unconfirmed(_))) => Err(need.clone()),
            _ => settled(Mandate::to_look(self.app(), self.by(), self.slug(), place.1).await)?,
        };
        let mandate = match mandate {
            Ok(mandate) => mandate,
            Err(refusal) => return Box::pin(self.turn_away((place, section), &refusal)).await,
        };
        let ways_back = self.ways_back(&mandate).await?;
        let notice = notice(&self.words, self.params.text("done"));
        show(self.frame().refusing(refusal), Firm { mandate, section, notice, ways_back }).await
    }

    async fn ways_back(&self, mandate: &Mandate) -> Result<Vec<(String, String)>, Fault> {
        let Some(owner) = mandate.owner() else { return Ok(Vec::new()) };
        let (all, in_use) =
            (clients::list(self.app()).await?, overview::apps_in_use(self.app(), owner).await?);
        let own = all.iter().filter(|client| client.takes_members() && in_use.contains(&client.id));
        Ok(own
            .map(|client| {
                (client.name(), entrance_to(&mandate.organization.slug, Some(&client.id.0)))
            })
            .collect())
    }

    pub(super) async fn turn_away(
        &self,
        (place, section): (Place, Place),
        refusal: &Refusal,
    ) -> Reply {
        let id = self
            .params
            .get("id")
            .filter(|id| place != section && id.len() <= 255)
            .map(|id| ("id", id));
        let (back, settings) =
            (with_query(&self.address_of(place), id.as_slice()), self.address_of(SETTINGS));
        match refusal {
            Refusal::SignedOut => self.prove_first(None, &back, "/organizations").await,
            Refusal::Unconfirmed(need) => self.prove_first(Some(*need), &back, &settings).await,
            Refusal::Organization(Objection::Unknown) => {
                self.refuse(refusal, (self.say("org-yours"), "/organizations"))
            }
            Refusal::NotFound => {
                self.refuse(refusal, (self.say("back"), &self.address_of(section)))
            }
            _ => self.refuse(refusal, (self.say("back"), &settings)),
        }
    }

    /// To a page that says what was done.
    pub(super) fn done(&self, place: Place, what: &str) -> Reply {
        Ok(self.go_to(&with_query(&self.address_of(place), &[("done", what)])))
    }
}

/// Where someone goes who has just come in: through the policy, and on to the app.
pub fn entrance_to(slug: &str, client: Option<&str>) -> String {
    with_query(
        "/organizations/enter",
        &Vec::from_iter([("id", slug)].into_iter().chain(client.map(|id| ("client_id", id)))),
    )
}

/// By a code, so that no link can put words on the page.
fn notice(words: &Words, code: &str) -> Option<String> {
    let notice = match code {
        "saved" => words.say("org-done-saved"),
        "removed" => words.say("org-done-removed"),
        "sent" => words.say("org-done-sent"),
        "members" => words.say("org-done-members"),
        "proved" => words.say("event-domain-verified"),
        _ => return None,
    };
    Some(notice.into())
}
