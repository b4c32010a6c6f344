//! Making a request that waits. It needs no session, which a lost authenticator would not give.

use crate::{
    crypto::random_id,
    domain::{
        account::{
            Authentication, Credential, Email, Factors, Part, Refusal, Sensitivity, SignedIn, User,
            recovery::{Loss, RecoveryRequest, Remedy},
        },
        base::{Fault, UserId},
        history::Caller,
        mail::{MailTemplate, Mailing, RecoveryNews, link, link::Purpose},
        sign_in::attempt::Proof,
    },
    flows::{
        App, Outcome, Visit,
        account::email::mail_new_address,
        activity::{sessions, waiting},
        checks::{limits, limits::in_even_time},
        delivery::links,
        login::TrackedAttempt,
    },
    store::Tx,
};

/// How far this browser is from making the request.
pub enum Readiness {
    /// It has yet to sign in, or to do so again.
    Unconfirmed,
    Ready,
    NothingToWaitFor,
    /// It can make the change at once.
    HasFullProof,
    Waiting {
        request: Box<RecoveryRequest>,
        can_cancel: bool,
    },
}

pub enum Asked {
    CheckMail(Mailing),
    Waiting,
}

/// Whoever the attempt or the session has shown themselves to be so far.
struct Claimant {
    user: User,
    factors: Factors,
    shown: Authentication,
    is_resetting: bool,
}

impl Claimant {
    async fn lock(
        app: &App,
        tx: &Tx,
        visit: &Visit,
        handle: Option<&str>,
    ) -> Result<Option<Self>, Fault> {
        let tracked = TrackedAttempt::resume(tx, visit, handle).await?;
        let mut found = tracked.proof_so_far(app, tx, visit).await?;
        // The user may have signed in since the attempt's own proof, in order to come back here.
        match (&mut found, sessions::lock_current(app, tx, visit).await?) {
            (Some((proof, user)), Some(own)) if own.user.id == user.id => {
                proof.authentication =
                    proof.authentication.clone().showing_all_of(&own.session.authentication);
            }
            (None, Some(SignedIn { session, user, .. })) => {
                found = Some((Proof::new(&user, session.authentication, visit.caller.now), user))
            }
            _ => {}
        }
        let Some((proof, user)) = found.filter(|(_, user)| user.in_good_standing()) else {
            return Ok(None);
        };
        let (factors, is_resetting) = (app.factors(tx, &user).await?, proof.reset.is_some());
        Ok(Some(Self { factors, user, shown: proof.authentication, is_resetting }))
    }

    fn missing(&self, loss: Loss, caller: &Caller) -> Option<Part> {
        Sensitivity::Recovery(loss).missing(&self.user, self.factors, &self.shown, caller.now)
    }

    fn has_full_proof(&self, caller: &Caller) -> bool {
        Sensitivity::FullProof.missing(&self.user, self.factors, &self.shown, caller.now).is_none()
    }

    async fn request_for(&self, loss: Loss, tx: &Tx) -> Result<Option<RecoveryRequest>, Fault> {
        let requests = tx.recovery_requests_of(&self.user.id).await?;
        Ok(requests.into_iter().find(|request| request.loss() == loss))
    }
}

pub async fn readiness(
    app: &App,
    visit: &Visit,
    handle: Option<&str>,
    loss: Loss,
) -> Result<Readiness, Fault> {
    let tx = app.store.begin().await?;
    let Some(claimant) = Claimant::lock(app, &tx, visit, handle).await? else {
        return Ok(Readiness::Unconfirmed);
    };
    let own = sessions::lock_current(app, &tx, visit).await?;
    let has_session = own.is_some_and(|own| own.user.id == claimant.user.id);
    // Half a sign-in learns only of the half that it lacks.
    let is_lacked = match loss {
        Loss::Authenticator | Loss::Device => true,
        Loss::Passkeys => claimant.is_resetting,
        Loss::Mailbox => false,
    };
    if !has_session && !is_lacked {
        return Ok(Readiness::Unconfirmed);
    }
    Ok(match (claimant.request_for(loss, &tx).await?, claimant.missing(loss, &visit.caller)) {
        (Some(request), _) => {
            Readiness::Waiting { request: Box::new(request), can_cancel: has_session }
        }
        _ if !loss.needs_a_wait(claimant.factors) => Readiness::NothingToWaitFor,
        _ if has_session && claimant.has_full_proof(&visit.caller) => Readiness::HasFullProof,
        (None, None | Some(Part::Mailbox)) => Readiness::Ready,
        (None, Some(_)) => Readiness::Unconfirmed,
    })
}

/// Whether the passkeys and the authenticator can go together. Each alone would ask for the other.
pub async fn may_have_lost_device(
    app: &App,
    visit: &Visit,
    handle: Option<&str>,
) -> Result<bool, Fault> {
    let claimant = Claimant::lock(app, &app.store.begin().await?, visit, handle).await?;
    Ok(claimant.is_some_and(|claimant| Loss::Device.needs_a_wait(claimant.factors)))
}

/// `new_email` counts for a lost mailbox, and the answer is the same whether or not it has an account.
pub async fn ask(
    app: &App,
    visit: &Visit,
    handle: Option<&str>,
    loss: Loss,
    new_email: &str,
) -> Outcome<Asked> {
    let (caller, unconfirmed) = (&visit.caller, Refusal::Unconfirmed(Sensitivity::Recovery(loss)));
    in_even_time(async {
        let tx = app.store.begin().await?;
        let claimant = Claimant::lock(app, &tx, visit, handle).await?.ok_or(unconfirmed.clone())?;
        let missing = claimant.missing(loss, caller);
        if missing.is_some_and(|part| part != Part::Mailbox) {
            return Err(unconfirmed.into());
        }
        if !loss.needs_a_wait(claimant.factors) {
            return Err(Refusal::NothingToWaitFor.into());
        }
        if claimant.request_for(loss, &tx).await?.is_some() {
            return Err(Refusal::AlreadyWaiting.into());
        }
        let Claimant { user, shown, .. } = claimant;
        let remedy = remedy_for(loss, &user, new_email)?;
        remedy.new_email().map_or(Ok(()), |email| app.settings.domains.check(email))?;
        limits::count_mail_of(app, &tx, &user.id, caller.now).await?;
        let purpose = Purpose::Recover {
            remedy: remedy.clone(),
            shown,
            browser: visit.browser.digest(),
            attempt: TrackedAttempt::resume(&tx, visit, handle).await?.handle(),
        };
        let template = MailTemplate::ConfirmRecovery(loss);
        let asked = match (remedy, missing) {
            (Remedy::MoveTo(email), _) => Asked::CheckMail(
                mail_new_address(app, &tx, caller, &user, &email, purpose, template).await?,
            ),
            (_, Some(_)) => {
                links::mail(app, &tx, caller, (&user).into(), purpose, template).await?;
                Asked::CheckMail(user.email.into())
            }
            (remedy, None) => {
                start(app, &tx, caller, &user, remedy).await.map(|_| Asked::Waiting)?
            }
        };
        tx.commit().await?;
        Ok(asked)
    })
    .await
}

pub async fn find(app: &App, user: &UserId, id: &str) -> Result<Option<RecoveryRequest>, Fault> {
    Ok(app.store.recovery_requests_of(user).await?.into_iter().find(|request| request.id == id))
}

fn remedy_for(loss: Loss, user: &User, new_email: &str) -> Result<Remedy, Refusal> {
    if let Some(removal) = loss.removal() {
        return Ok(removal);
    }
    match Email::parse(new_email)? {
        email if email == user.email => Err(Refusal::EmailUnchanged),
        email => Ok(Remedy::MoveTo(email)),
    }
}

/// The mailed link. The rule is asked again, since the account may have changed meanwhile.
pub async fn confirm(app: &App, visit: &Visit, token: &str) -> Outcome<RecoveryRequest> {
    let caller = &visit.caller;
    let tx = app.store.begin().await?;
    let link = links::find(&tx, visit, link::LinkKind::Recover, token).await?;
    let user = links::lock_owner(&tx, &link).await?;
    links::spend(&tx, &link, caller).await?;
    let Purpose::Recover { remedy, shown, .. } = link.purpose else {
        return Err(Refusal::LinkExpired.into());
    };
    let (mailbox, loss) = (Credential::Mailbox(link.email), remedy.loss());
    let (shown, factors) =
        (shown.showing(mailbox.clone(), caller.now), app.factors(&tx, &user).await?);
    let missing = Sensitivity::Recovery(loss).missing(&user, factors, &shown, link.created_at);
    if missing.is_some() || !loss.needs_a_wait(factors) || !user.in_good_standing() {
        return Err(Refusal::LinkExpired.into());
    }
    match remedy.new_email() {
        Some(email) if tx.user_by_email(email).await?.is_some() => {
            return Err(Refusal::EmailTaken.into());
        }
        Some(email) => app.settings.domains.check(email)?,
        None => drop(waiting::note_use_of(&mailbox, app, &tx, caller, &user).await?),
    }
    let request = start(app, &tx, caller, &user, remedy).await?;
    tx.commit().await?;
    Ok(request)
}

pub(in crate::flows) async fn start(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    remedy: Remedy,
) -> Outcome<RecoveryRequest> {
    enter(app, tx, caller, user, draft(app, caller, user, remedy)).await
}

pub(super) fn draft(app: &App, caller: &Caller, user: &User, remedy: Remedy) -> RecoveryRequest {
    RecoveryRequest {
        id: random_id(),
        user_id: user.id.clone(),
        due_at: caller.now + remedy.loss().wait(app.settings.waits),
        remedy,
        ip: caller.ip.filter(|_| !caller.is_operator()).map(|ip| ip.to_string()),
        user_agent: caller.user_agent.clone().filter(|_| !caller.is_operator()),
        created_at: caller.now,
        by_report: false,
    }
}

pub(super) async fn enter(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    request: RecoveryRequest,
) -> Outcome<RecoveryRequest> {
    if !tx.insert_recovery_request(&request).await? {
        return Err(Refusal::AlreadyWaiting.into());
    }
    // Or a link from before would start the wait anew once the owner has cancelled it.
    tx.delete_links_of(&user.id, &[link::LinkKind::Recover]).await?;
    waiting::tell(app, tx, caller, user, &request, RecoveryNews::Requested).await?;
    Ok(request)
}
