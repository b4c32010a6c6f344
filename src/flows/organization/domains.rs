//! Claiming a mail domain, proving it, and looking at its proof again.

use std::time::Duration;

use futures_util::future::join_all;

use super::mandate::{By, Edit, Mandate};
use crate::{
    crypto::random_id,
    domain::{
        account::Objection,
        base::{Fault, Timestamp, days},
        history::{Caller, Detail, EventKind},
        organization::{
            Deed,
            change::Change,
            mail_domain::{self, Joining, MAX_DOMAINS, MailDomain},
        },
    },
    flows::{
        App,
        admin::{AdminOutcome, AdminRefusal},
    },
    outbound::dns,
    store::Tx,
};

const BETWEEN_CHECKS: Duration = days(1);
/// A zone that is being moved loses nothing.
const MISSES_TO_LAPSE: i64 = 3;
const CHECKS_AT_A_TIME: i64 = 50;

pub async fn list(app: &App, mandate: &Mandate) -> Result<Vec<MailDomain>, Fault> {
    app.store.domains_of(&mandate.organization.id).await
}

/// Anyone can claim one, so a claim says nothing of other organizations. Only an operator's word
/// stands for the record.
pub async fn add(
    app: &App,
    by: By<'_>,
    name: &str,
    typed: &str,
    is_vouched_for: bool,
) -> AdminOutcome<MailDomain> {
    let (tx, edit) = Edit::begin(app, by, name, Deed::ManageDomains).await?;
    let (name, claimed) =
        (mail_domain::parse(typed)?, tx.domains_of(&edit.organization().id).await?);
    let domain = match claimed.iter().find(|domain| domain.name == name) {
        Some(earlier) => earlier.clone(),
        None if claimed.len() >= MAX_DOMAINS => return Err(Objection::Full.into()),
        None => {
            let new = MailDomain {
                organization_id: edit.organization().id.clone(),
                name,
                token: random_id(),
                verified_at: None,
                joining: Joining::Off,
                changed_by: None,
                changed_at: edit.caller.now,
                check_at: None,
                misses: 0,
            };
            edit.save_domain(&tx, new, None, EventKind::DomainAdded).await?
        }
    };
    let domain = match is_vouched_for && edit.caller.is_operator() {
        true => edit.mark_proved(&tx, domain, None).await?,
        false => domain,
    };
    tx.commit().await?;
    Ok(domain)
}

pub async fn verify(app: &App, by: By<'_>, name: &str, typed: &str) -> AdminOutcome<MailDomain> {
    // No lock is held during the lookup, which counts as a change whatever it finds.
    let (tx, edit) = Edit::begin(app, by, name, Deed::ManageDomains).await?;
    let domain = edit.domain(&tx, typed).await?;
    tx.commit().await?;
    if domain.verified_at.is_some() {
        return Ok(domain);
    }
    let records = look_up(app, &domain).await.ok_or(Objection::DnsUnavailable)?;
    let (tx, edit) = Edit::begin(app, by, name, Deed::ManageDomains).await?;
    let domain = edit.domain(&tx, typed).await?;
    if !domain.is_proved_by(&records) {
        return Err(Objection::RecordMissing.into());
    }
    let domain = edit.mark_proved(&tx, domain, Some(edit.caller.now + BETWEEN_CHECKS)).await?;
    tx.commit().await?;
    Ok(domain)
}

pub async fn set_joining(
    app: &App,
    by: By<'_>,
    name: &str,
    typed: &str,
    joining: Joining,
) -> AdminOutcome<MailDomain> {
    let (tx, edit) = Edit::begin(app, by, name, Deed::ManageDomains).await?;
    let domain = edit.domain(&tx, typed).await?;
    if domain.joining == joining {
        return Ok(domain);
    }
    if domain.verified_at.is_none() {
        return Err(Objection::RecordMissing.into());
    }
    let before = Some(domain.joining);
    let domain = edit
        .save_domain(&tx, MailDomain { joining, ..domain }, before, EventKind::DomainUpdated)
        .await?;
    tx.commit().await?;
    Ok(domain)
}

pub async fn remove(app: &App, by: By<'_>, name: &str, typed: &str) -> AdminOutcome<()> {
    let (tx, edit) = Edit::begin(app, by, name, Deed::ManageDomains).await?;
    edit.remove_domain(&tx, &edit.domain(&tx, typed).await?).await?;
    Ok(tx.commit().await?)
}

async fn look_up(app: &App, domain: &MailDomain) -> Option<Vec<String>> {
    let found = dns::txt_records(app.settings.network.dns_server, &domain.record_name()).await;
    found.inspect_err(|cause| tracing::info!(domain = domain.name, cause, "a lookup failed")).ok()
}

/// A firm can be sold, and a domain can expire. A zone that does not answer counts as a miss, since
/// that is how an expired one looks.
pub(in crate::flows) async fn check_those_due(app: &App, now: Timestamp) -> Result<(), Fault> {
    let (due, caller) =
        (app.store.domains_to_check(now, CHECKS_AT_A_TIME).await?, Caller::system(now));
    let answers = join_all(due.iter().map(|domain| look_up(app, domain))).await;
    for (seen, records) in due.into_iter().zip(answers) {
        let tx = app.store.begin().await?;
        let Some(organization) = tx.lock_organization(&seen.organization_id.0).await? else {
            continue;
        };
        // Another replica may have looked meanwhile.
        let is_as_seen =
            |domain: &MailDomain| domain.token == seen.token && domain.check_at == seen.check_at;
        let Some(domain) = tx.domains_of(&organization.id).await?.into_iter().find(is_as_seen)
        else {
            continue;
        };
        let misses =
            if domain.is_proved_by(&records.unwrap_or_default()) { 0 } else { domain.misses + 1 };
        if misses < MISSES_TO_LAPSE {
            tx.put_domain(&MailDomain { misses, check_at: Some(now + BETWEEN_CHECKS), ..domain })
                .await?;
        } else {
            let lapsed = MailDomain {
                verified_at: None,
                joining: Joining::Off,
                check_at: None,
                misses: 0,
                ..domain
            };
            tx.put_domain(&lapsed).await?;
            Edit::of_locked(app, &caller, organization, None)
                .announce(&tx, &lapsed, EventKind::DomainLapsed)
                .await?;
        }
        tx.commit().await?;
    }
    Ok(())
}

impl Edit<'_> {
    pub(super) async fn domain(&self, tx: &Tx, typed: &str) -> AdminOutcome<MailDomain> {
        let name = mail_domain::parse(typed).unwrap_or_else(|_| typed.to_owned());
        let claimed = tx.domains_of(&self.organization().id).await?;
        Ok(claimed
            .into_iter()
            .find(|domain| domain.name == name)
            .ok_or(AdminRefusal::NotFound("domain"))?)
    }

    async fn mark_proved(
        &self,
        tx: &Tx,
        domain: MailDomain,
        check_at: Option<Timestamp>,
    ) -> AdminOutcome<MailDomain> {
        let before = Some(domain.joining);
        let proved =
            MailDomain { verified_at: Some(self.caller.now), check_at, misses: 0, ..domain };
        self.save_domain(tx, proved, before, EventKind::DomainVerified).await
    }

    pub(super) async fn save_domain(
        &self,
        tx: &Tx,
        domain: MailDomain,
        before: Option<Joining>,
        kind: EventKind,
    ) -> AdminOutcome<MailDomain> {
        let domain =
            MailDomain { changed_by: self.answerable(), changed_at: self.caller.now, ..domain };
        if !tx.put_domain(&domain).await? {
            return Err(Objection::DomainTaken.into());
        }
        self.note(tx, Change::Domain { name: domain.name.clone(), before }).await?;
        self.announce(tx, &domain, kind).await?;
        Ok(domain)
    }

    pub(super) async fn remove_domain(&self, tx: &Tx, domain: &MailDomain) -> Result<(), Fault> {
        tx.delete_domain(&domain.organization_id, &domain.name).await?;
        self.note(tx, Change::Domain { name: domain.name.clone(), before: Some(domain.joining) })
            .await?;
        self.announce(tx, domain, EventKind::DomainRemoved).await
    }

    async fn announce(
        &self,
        tx: &Tx,
        MailDomain { name, joining, .. }: &MailDomain,
        kind: EventKind,
    ) -> Result<(), Fault> {
        let detail = match kind {
            EventKind::DomainUpdated => Detail::Joining(name.clone(), *joining),
            _ => Detail::Text(name.clone()),
        };
        self.record(tx, kind, |event| event.detail(detail)).await?;
        self.tell_owners(tx, kind, Some(name)).await
    }
}
