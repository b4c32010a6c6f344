//! The buttons that prove nothing: consent, skipping an offer, giving up, starting over.

use super::{consent, situation::Situation};
use crate::{
    domain::{
        account::{AcceptedTerms, Refusal},
        base::Code,
        client::scope::Scopes,
        history::EventKind,
        oauth::Prompt,
        organization::MAX_SLUG_BYTES,
        sign_in::{
            attempt::{Goal, Offer, Stage},
            next_step::{Ask, Step},
        },
    },
    flows::{
        App, Outcome, Visit,
        activity::history,
        login::{Progress, TrackedAttempt, advance},
    },
};

/// By these words an app tells a user who cancelled from a level that cannot be reached.
const DECLINED: &str = "the user declined";

pub enum Choice {
    KeepAccount,
    /// With the scopes that are ticked, if the form had ticks.
    Consent(Option<Scopes>),
    /// With the version that the page showed.
    AcceptTerms(String),
    /// By id.
    Organization(String),
    Decline,
    /// Go on, past a notice or an offer if that is what is due.
    DropOffer,
    /// It was pressed when its proof had lapsed. Ask for that, and offer it again.
    Accept(Offer),
    /// Forget what was proved so far and sign in afresh.
    StartOver,
}

/// A choice counts only for the page that is due, whatever page it was sent from. If that page was
/// `shown_to` a user, it counts only for them: another tab may have changed who is signed in.
pub async fn choose(
    app: &App,
    visit: &Visit,
    handle: Option<&str>,
    choice: Choice,
    shown_to: Option<&str>,
) -> Outcome<Progress> {
    let tx = app.store.begin().await?;
    let mut tracked = TrackedAttempt::resume(&tx, visit, handle).await?;
    let (attempt, mut accepted) = (&mut tracked.attempt, None);
    match &choice {
        Choice::StartOver => start_over(&mut tracked, visit),
        Choice::Accept(offer) => {
            attempt.accepted = Some(*offer);
            return advance(app, tx, visit, tracked).await;
        }
        Choice::Consent(Some(ticked)) => {
            let asked = attempt.request().map(|request| request.disclosure().all_scopes());
            attempt.ticked =
                asked.map(|asked| asked.iter().filter(|scope| ticked.has(scope)).collect());
        }
        // That takes back an offer whose proof is being asked for.
        Choice::Decline | Choice::DropOffer => accepted = attempt.accepted.take(),
        // Even if no choice is left to make, so that nobody ends in one that they did not press.
        Choice::Organization(id) => {
            attempt.choose_organization(id.chars().take(MAX_SLUG_BYTES).collect())
        }
        Choice::Consent(None) | Choice::KeepAccount | Choice::AcceptTerms(_) => {}
    }
    let mut situation = Situation::load(app, tx, visit, tracked).await?;
    let step = situation.next_step().await?;
    let is_gone = matches!(situation.tracked.attempt.goal, Goal::Restart(_) | Goal::Closed);
    if is_gone && accepted.is_none() && matches!(choice, Choice::Consent(_) | Choice::Decline) {
        return Ok(Progress { next: situation.closed(), cookie: None });
    }
    let Step::Ask(ask) = step else { return situation.advance().await };
    if shown_to.is_some_and(|id| situation.subject.as_ref().is_none_or(|now| now.user.id.0 != id)) {
        return situation.advance().await;
    }
    let attempt = &mut situation.tracked.attempt;
    match (ask, choice) {
        (Ask::ReviewRequests, _) => {
            (attempt.saw_requests, attempt.disproved) = (true, None);
            if let Some(session) = &mut situation.session {
                session.has_unseen_request = false;
                situation.tx.note_requests_seen(&session.id, visit.caller.now).await?;
            }
        }
        (Ask::ReviewWaysIn, _) => attempt.review_ways_in = false,
        (Ask::OfferPasskey, _) => attempt.offer_passkey = false,
        (Ask::OfferRecoveryCodes(_), _) => attempt.used_recovery_code = false,
        (Ask::SelectAccount, Choice::KeepAccount) => attempt.settle_prompt(Prompt::SelectAccount),
        (Ask::Consent, Choice::Consent(ticked)) => consent::give(&mut situation, ticked).await?,
        (Ask::Terms, Choice::AcceptTerms(version)) => accept_terms(&mut situation, version).await?,
        (_, Choice::Decline) => {
            let code = match ask {
                _ if attempt.to_approve().is_some() => Code::AccessDenied,
                Ask::Passkey | Ask::Enrol(_) | Ask::Code | Ask::Confirmation | Ask::Mailbox => {
                    Code::UnmetAuthenticationRequirements
                }
                _ => Code::AccessDenied,
            };
            let next = situation.refuse(code.because(DECLINED)).await?;
            situation.tx.commit().await?;
            return Ok(Progress { next, cookie: None });
        }
        _ => {}
    }
    situation.advance().await
}

async fn accept_terms(situation: &mut Situation<'_>, version: String) -> Outcome<()> {
    let Situation { app, visit, tx, subject, .. } = situation;
    let is_current = app.settings.brand.terms_version.as_ref() == Some(&version);
    let user = &mut subject.as_mut().filter(|_| is_current).ok_or(Refusal::PageOutdated)?.user;
    let event = visit.caller.event(EventKind::TermsAccepted).user(&user.id).text(&version);
    user.accepted_terms.push(AcceptedTerms { version, accepted_at: visit.caller.now.utc() });
    tx.save_user(user).await?;
    Ok(history::record(app, tx, event).await?)
}

fn start_over(tracked: &mut TrackedAttempt, visit: &Visit) {
    let attempt = &mut tracked.attempt;
    attempt.stage = Stage::Start;
    attempt.linking = None;
    // "Use another account": the session at hand must not answer for the user.
    if let Goal::Authorize(request) = &mut attempt.goal
        && (request.prompts(Prompt::SelectAccount) || request.organization.is_some())
        && visit.session.is_some()
    {
        request.prompts.push(Prompt::OtherAccount);
        attempt.settle_prompt(Prompt::SelectAccount);
    }
}
