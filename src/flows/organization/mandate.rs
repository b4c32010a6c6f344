//! How everything in an organization begins and ends: lock, ask `Deed`, act, record.
//!
//! The locks are taken in one order: the user who acts, authority, the organization.

use crate::{
    crypto::random_id,
    domain::{
        account::{Level, Objection, Refusal, Sensitivity, User},
        admin::Action,
        base::{Actor, Fault, Timestamp, UserId},
        history::{Caller, Event, EventKind},
        mail::{Change as News, MailTemplate},
        organization::{
            Deed, Membership, Organization,
            change::{Change, NotedChange},
        },
    },
    flows::{
        App, Visit,
        account::Owner,
        activity::history,
        admin::{AdminOutcome, AdminRefusal, permit::Permit},
        delivery::mail,
    },
    store::{Db, Tx},
};

pub(super) const NO_ORGANIZATION: AdminRefusal = AdminRefusal::NotFound("organization");

#[derive(Clone, Copy)]
pub enum By<'a> {
    /// Whoever is signed in, who may be no member at all.
    Member(&'a Visit),
    Operator(&'a Caller),
}

/// Leave to look at one organization.
pub struct Mandate {
    pub organization: Organization,
    /// None for an operator.
    member: Option<(Owner, Membership)>,
}

impl Mandate {
    /// An operator's leave to look is the gate's, as for any other list.
    pub async fn to_look(app: &App, by: By<'_>, name: &str, deed: Deed) -> AdminOutcome<Self> {
        match by {
            By::Member(visit) => {
                let owner = Owner::find(app, visit, None).await?;
                Self::of_member(&app.store, owner, name, deed, visit.caller.now).await
            }
            By::Operator(_) => {
                Ok(Self::of_operator(app.store.organization(name).await?.ok_or(NO_ORGANIZATION)?))
            }
        }
    }

    fn of_operator(organization: Organization) -> Self {
        Self { organization, member: None }
    }

    async fn of_member(
        db: &Db,
        owner: Owner,
        name: &str,
        deed: Deed,
        now: Timestamp,
    ) -> AdminOutcome<Self> {
        let membership = db.membership(&owner.user.id, name).await?.ok_or(Objection::Unknown)?;
        let mandate = Self {
            organization: membership.organization.clone(),
            member: Some((owner, membership)),
        };
        mandate.check(deed, now)?;
        Ok(mandate)
    }

    pub(super) fn check(&self, deed: Deed, now: Timestamp) -> Result<(), Refusal> {
        let Some((owner, membership)) = &self.member else { return Ok(()) };
        deed.is_open_to(membership)?;
        deed.proofs(self.organization.policy)
            .into_iter()
            .try_for_each(|need| owner.check(need, now))
    }

    pub fn check_level(&self, level: Level, now: Timestamp) -> Result<(), Refusal> {
        self.member
            .as_ref()
            .map_or(Ok(()), |(owner, _)| owner.check(Sensitivity::Policy(level), now))
    }

    /// Once any proof has been given, for offering only what can be done.
    pub fn may(&self, deed: Deed) -> bool {
        self.membership().is_none_or(|own| deed.is_open_to(own).is_ok())
    }

    pub fn membership(&self) -> Option<&Membership> {
        self.member.as_ref().map(|(_, membership)| membership)
    }

    pub fn owner(&self) -> Option<&Owner> {
        self.member.as_ref().map(|(owner, _)| owner)
    }
}

/// Leave to change one organization. It holds until its transaction ends.
pub(in crate::flows) struct Edit<'a> {
    pub app: &'a App,
    pub caller: &'a Caller,
    pub mandate: Mandate,
    /// The user who acts, unless an operator or the server does.
    pub actor: Option<User>,
    /// An undoing leaves nothing to be undone.
    pub is_undoing: bool,
}

impl<'a> Edit<'a> {
    pub async fn begin(
        app: &'a App,
        by: By<'a>,
        name: &str,
        deed: Deed,
    ) -> AdminOutcome<(Tx, Self)> {
        let visit = match by {
            By::Member(visit) => visit,
            By::Operator(caller) => {
                let (tx, _) = Permit::begin(app, caller, Action::ManageOrganization).await?;
                let organization = tx.lock_organization(name).await?.ok_or(NO_ORGANIZATION)?;
                return Ok((tx, Self::of_locked(app, caller, organization, None)));
            }
        };
        let (tx, owner) = match deed {
            Deed::EndAccess | Deed::Leave => Owner::lock_uncounted(app, visit, None).await?,
            _ => Owner::lock(app, visit, None).await?,
        };
        // An outsider gets to hold nobody's lock.
        tx.membership(&owner.user.id, name).await?.ok_or(Objection::Unknown)?;
        tx.lock_organization(name).await?;
        let actor = Some(owner.user.clone());
        let mandate = Mandate::of_member(&tx, owner, name, deed, visit.caller.now).await?;
        Ok((tx, Self { app, caller: &visit.caller, mandate, actor, is_undoing: false }))
    }

    /// For a flow that has decided for itself who may.
    pub fn of_locked(
        app: &'a App,
        caller: &'a Caller,
        organization: Organization,
        actor: Option<&User>,
    ) -> Self {
        Self {
            app,
            caller,
            mandate: Mandate::of_operator(organization),
            actor: actor.cloned(),
            is_undoing: false,
        }
    }

    pub fn organization(&self) -> &Organization {
        &self.mandate.organization
    }

    pub fn also(&self, deed: Deed) -> Result<(), Refusal> {
        self.mandate.check(deed, self.caller.now)
    }

    /// The person whose account, if it is secured, takes this change back. A key is no person.
    pub fn answerable(&self) -> Option<UserId> {
        match &self.caller.actor {
            Actor::Operator { id, .. } => Some(id.clone()),
            _ => self.actor.as_ref().map(|user| user.id.clone()),
        }
    }

    pub async fn note(&self, tx: &Tx, change: Change) -> Result<(), Fault> {
        self.note_as_decided(tx, change, (self.answerable(), self.caller.now)).await
    }

    pub async fn note_as_decided(
        &self,
        tx: &Tx,
        change: Change,
        (by, decided_at): (Option<UserId>, Timestamp),
    ) -> Result<(), Fault> {
        if self.is_undoing {
            return Ok(());
        }
        let (noted, now) =
            (NotedChange { id: random_id(), by, decided_at, change }, self.caller.now);
        let until = now + self.app.settings.lifetimes.history;
        tx.insert_organization_change(&self.organization().id, &noted, now, until).await
    }

    pub async fn record(
        &self,
        tx: &Tx,
        kind: EventKind,
        describe: impl FnOnce(Event) -> Event,
    ) -> Result<(), Fault> {
        let mut event =
            describe(self.caller.event(kind).organization(Some(&self.organization().id)));
        // The user whom it is about reads it too, and is not to learn where a colleague is.
        if let Some(actor) =
            self.actor.as_ref().filter(|actor| event.user_id.as_ref() != Some(&actor.id))
        {
            event = Event { actor_id: Some(actor.id.clone()), ip: None, user_agent: None, ..event };
        }
        history::record(self.app, tx, event).await
    }

    /// For mail that someone else reads.
    pub fn unplaced_caller(&self) -> Caller {
        Caller { ip: None, user_agent: None, ..self.caller.clone() }
    }

    pub async fn tell_owners(
        &self,
        tx: &Tx,
        kind: EventKind,
        about: Option<&str>,
    ) -> Result<(), Fault> {
        for owner in tx.owners(&self.organization().id).await? {
            self.tell(tx, &owner, kind, about).await?;
        }
        Ok(())
    }

    pub async fn tell(
        &self,
        tx: &Tx,
        user: &User,
        kind: EventKind,
        about: Option<&str>,
    ) -> Result<(), Fault> {
        let (words, Organization { name, slug, .. }) =
            (self.app.words_for(user), self.organization());
        let by = self
            .actor
            .as_ref()
            .map(|actor| words.say("org-by").with("email", actor.email.shown()).into());
        let particulars = about.map(str::to_owned).into_iter().chain(by).collect();
        let has_page = kind != EventKind::OrganizationDeleted
            && tx.membership(&user.id, slug).await?.is_some();
        let template = MailTemplate::OrganizationNotice {
            organization: name.clone(),
            change: News { what: words.event(&kind), particulars },
            page: has_page.then(|| self.app.settings.issuer.at(&format!("/organizations/{slug}"))),
        };
        mail::send(self.app, tx, &self.unplaced_caller(), user.into(), template, None).await
    }
}
