//! Proving an approval, by a passkey or the authenticator's code. The proof goes into the grant that
//! the same transaction makes, and never into the session: approving one thing opens no other.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use std::borrow::Borrow;

use super::{Ceremony, code};
use crate::{
    crypto::{
        passkey::{Assertion, SignInState},
        random, signed_details,
        signed_details::Nonce,
    },
    domain::{
        account::{Authentication, Passkey, Refusal},
        base::{Fault, minutes},
        client::Client,
        history::EventKind,
        oauth::{
            Grant,
            approval::{Approval, Evidence, Factor},
            approval_details::Details,
            approval_text,
        },
        sign_in::next_step::{Ask, Step},
    },
    flows::{
        App, Outcome, Visit,
        activity::{history, waiting},
        checks::{challenges, challenges::Challenge, code_guesses, code_guesses::After, limits},
        login::{Next, Progress, TrackedAttempt, steps::situation::Situation},
    },
    store::Tx,
};

/// Its holder is the attempt, which is one browser's and whose details never change.
#[derive(Serialize, Deserialize)]
pub(in crate::flows::login) struct Approving {
    nonce: Nonce,
    state: SignInState,
}

impl Challenge for Approving {
    const KIND: &'static str = "passkey approval";
    const LIFETIME: Duration = minutes(5);
}

impl<'a> Situation<'a> {
    pub async fn resume(app: &'a App, tx: Tx, visit: &'a Visit, handle: &str) -> Outcome<Self> {
        let tracked = TrackedAttempt::resume(&tx, visit, Some(handle)).await?;
        Self::load(app, tx, visit, tracked).await
    }

    /// If another page is due now, it has to say that this press approved nothing.
    async fn advance_unapproved(self) -> Outcome<Progress> {
        let progress = self.advance().await?;
        match progress.next {
            Next::Ask(_) => Err(Refusal::NotApproved.into()),
            _ => Ok(progress),
        }
    }

    /// What is to be approved with that factor now. Another tab may have changed who is signed in
    /// since the page was shown to its `approver`.
    pub async fn due_with(
        &self,
        factor: Factor,
        approver: Option<&str>,
    ) -> Result<Option<Details>, Fault> {
        let is_due = self.next_step().await? == Step::Ask(Ask::Approval(factor))
            && approver.is_none_or(|id| self.user().is_ok_and(|user| user.id.0 == id));
        Ok(self.tracked.attempt.to_approve().filter(|_| is_due).cloned())
    }
}

pub(in crate::flows::login) async fn start_passkey(
    situation: &Situation<'_>,
    details: &Details,
) -> Outcome<Ceremony> {
    let Situation { app, visit, tx, tracked, .. } = situation;
    let (passkeys, nonce) = (app.passkeys.as_ref().ok_or(Refusal::NotFound)?, random());
    let own = tx.passkeys_of(&situation.user()?.id).await?;
    let (options, state) = signed_details::start(passkeys, &nonce, details, &own)?;
    let (holder, approving) = (tracked.attempt.handle(), Approving { nonce, state });
    let challenge = challenges::issue(app, tx, &holder, &approving, visit.caller.now).await?;
    Ok(Ceremony { challenge, options })
}

pub(in crate::flows::login) async fn by_passkey(
    mut situation: Situation<'_>,
    approving: Approving,
    answer: &str,
) -> Outcome<Progress> {
    let Some(details) = situation.due_with(Factor::Passkey, None).await? else {
        return situation.advance_unapproved().await;
    };
    situation.evidence = verify(&situation, approving, &details, answer).await?;
    if situation.evidence.is_none() {
        // The challenge is spent even so.
        situation.tx.commit().await?;
        return Err(Refusal::PasskeyRejected.into());
    }
    situation.advance().await
}

async fn verify(
    situation: &Situation<'_>,
    Approving { nonce, state }: Approving,
    details: &Details,
    answer: &str,
) -> Result<Option<Evidence>, Fault> {
    let (Situation { app, visit, tx, .. }, user) = (situation, situation.user()?);
    let (Some(passkeys), Some(assertion)) = (&app.passkeys, Assertion::parse(answer)) else {
        return Ok(None);
    };
    let own = tx.passkey(&assertion.credential_id()).await?.filter(|key| key.user_id == user.id);
    let Some(passkey) = own else { return Ok(None) };
    let (Some(credential), Some(signed)) = (
        passkeys.verify(&assertion, state, &passkey),
        signed_details::keep(&assertion, (&nonce, details), &passkey, &app.settings.issuer),
    ) else {
        return Ok(None);
    };
    let evidence = Evidence { factor_added_at: passkey.created_at, passkey: Some(signed) };
    tx.put_passkey(&Passkey { credential, last_used_at: Some(visit.caller.now), ..passkey })
        .await?;
    Ok(Some(evidence))
}

/// A recovery code will not do: it may have been copied down years ago.
pub async fn by_code(
    app: &App,
    visit: &Visit,
    (handle, approver): (&str, &str),
    typed: &str,
) -> Outcome<Progress> {
    let mut situation = Situation::resume(app, app.store.begin().await?, visit, handle).await?;
    if situation.due_with(Factor::Authenticator, Some(approver)).await?.is_none() {
        return situation.advance_unapproved().await;
    }
    let (tx, user) = (&situation.tx, situation.user()?);
    let guess = code_guesses::admit(app, tx, visit, user, After::Session).await?;
    let Some(factor_added_at) =
        code::spend_from_app(app, tx, user, typed, visit.caller.now).await?
    else {
        code::note_miss(app, tx, visit, user, &guess, situation.tracked.attempt.client_id())
            .await?;
        situation.tx.commit().await?;
        return Err(Refusal::WrongCode.into());
    };
    guess.was_right(tx).await?;
    situation.evidence = Some(Evidence { factor_added_at, passkey: None });
    situation.advance().await
}

/// Keeps the evidence, and makes `grant` the approval's.
pub(in crate::flows::login) async fn record(
    situation: &Situation<'_, impl Borrow<Tx>>,
    client: &Client,
    details: &Details,
    grant: &mut Grant,
) -> Outcome<()> {
    let (Situation { app, visit, tx, evidence, .. }, user) = (situation, situation.user()?);
    let tx = tx.borrow();
    let (caller, now) = (&visit.caller, visit.caller.now);
    let evidence =
        evidence.clone().ok_or_else(|| Fault::internal("an approval needs its proof"))?;
    limits::count_approval(app, tx, &user.id, now).await?;
    let credential = evidence.credential();
    waiting::note_use_of(&credential, app, tx, caller, user).await?;
    let approval = Approval {
        id: grant.id.clone(),
        user_id: user.id.clone(),
        client_id: client.id.clone(),
        client_name: client.name(),
        organization_id: grant.membership.as_ref().map(|tie| tie.organization_id.clone()),
        details: details.clone(),
        evidence,
        approved_at: now,
        spent_at: None,
    };
    let terms = &mut grant.terms;
    terms.authentication =
        Authentication::by(credential, now).showing_all_of(&terms.authentication);
    terms.approval = Some(Box::new(approval.claims()));
    tx.insert_approval(&approval, now + app.settings.lifetimes.approval).await?;
    let event = caller
        .event(EventKind::ApprovalGiven)
        .user(&user.id)
        .client(&client.id)
        .organization(approval.organization_id.as_ref());
    Ok(history::record(app, tx, event.text(approval_text::shown(&details.action))).await?)
}
