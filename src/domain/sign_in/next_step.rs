//! The one function that picks what a sign-in does next.
//!
//! Password, provider, passkey, code, verification and reset each do one thing: they record a proof
//! on the attempt. Then `next_step` looks at that proof, or at the browser's session if there is
//! none, and answers with the first thing that is missing:
//!
//! 1. someone at all;
//! 2. an account that is enabled and verified;
//! 3. the second factor, if the account has one, and for a reset its passkey;
//! 4. a session (so none ever exists without 1 to 3), and a look at any recovery request that waits
//!    and, after a reset, at the other ways in;
//! 5. what `change_rule` demands, if the attempt is to change the account;
//! 6. the user that the client expects, in the organization that it wants, at a high enough level
//!    for both, and recently enough for the client and for any access that lasts;
//! 7. the terms, the offers of new recovery codes and of a passkey, and consent;
//! 8. an approval, if the client asked for one. It comes last, so that its proof is never stored
//!    without its code.
//!
//! No method knows what comes after it, so none can skip a check.

use super::attempt::{Attempt, Demands, Goal, Offer, Stage};
use crate::domain::{
    account::{
        Authentication, FEW_RECOVERY_CODES, Factors, Level, MANAGING_TIME, Part, RECENT,
        Sensitivity, SignedIn, User,
    },
    base::Timestamp,
    client::{Client, Consent},
    oauth::{
        Prompt,
        approval::{Factor, Pause},
    },
    organization::Membership,
};

/// Whom the attempt is about so far.
#[derive(Clone, Debug)]
pub struct Subject {
    pub user: User,
    pub factors: Factors,
    pub authentication: Authentication,
}

impl From<SignedIn> for Subject {
    fn from(SignedIn { session, user, factors }: SignedIn) -> Self {
        Self { user, factors, authentication: session.authentication }
    }
}

pub struct Facts<'a> {
    pub attempt: &'a Attempt,
    pub subject: Option<&'a Subject>,
    pub client: Option<&'a Client>,
    /// What the subject has already let this client do.
    pub consent: Option<&'a Consent>,
    /// Whether a recovery request waits that the user has not been shown.
    pub unseen_requests: bool,
    /// Whether this very request has proved the approval that the client asked for.
    pub is_approved: bool,
    /// When the browser's session was opened.
    pub signed_in_at: Option<Timestamp>,
    /// Loaded only if the client asked for an approval.
    pub pause: Option<Pause>,
    /// Loaded only if this sign-in has used one.
    pub recovery_codes_left: Option<i64>,
    /// The subject's, in the organization that the client named or the user chose, if that is open to
    /// the client.
    pub membership: Option<&'a Membership>,
    pub terms_version: Option<&'a str>,
    pub passkeys_enabled: bool,
    pub now: Timestamp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Ask(Ask),
    RefuseDisabled,
    VerifyEmail,
    OpenSession,
    LinkUpstream,
    /// The user signed in as someone other than the client will take.
    RefuseOtherUser,
    /// Nothing that the user could do would reach the level.
    RefuseLevel,
    RefuseLateApproval,
    /// It is too late for a code, so consent would give the app nothing.
    Close,
    Finish,
}

/// A page to put before the user.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ask {
    SignIn,
    /// Signed in, but too long ago.
    SignInAgain,
    Code,
    /// The password or a provider, from someone who is signed in.
    FirstFactor,
    /// A mailed link, where a provider has not shown that anyone is there.
    Confirmation,
    /// A mailed link, on top of the sign-in.
    Mailbox,
    Passkey,
    /// The account has nothing that reaches this level yet.
    Enrol(Level),
    /// Recovery requests that wait, or one that this sign-in has cancelled.
    ReviewRequests,
    /// What a reset has left, any of which may be an intruder's.
    ReviewWaysIn,
    Terms,
    /// With how many are left.
    OfferRecoveryCodes(i64),
    OfferPasskey,
    SelectAccount,
    /// Which one, or that there is none to be had.
    Organization,
    Consent,
    Approval(Factor),
    /// Nothing that the user has can approve until then.
    ApprovalsPaused(Timestamp),
}

impl Ask {
    pub fn is_for_proof(self) -> bool {
        use Ask::*;
        matches!(self, SignIn | SignInAgain | Code | FirstFactor | Confirmation | Mailbox | Passkey)
    }
}

pub fn next_step(facts: &Facts) -> Step {
    let Facts { attempt, now, .. } = *facts;
    let Some(subject) = facts.subject else { return Step::Ask(Ask::SignIn) };
    let request = attempt.request();
    let prompts = |prompt| request.is_some_and(|request| request.prompts(prompt));
    let inherited = attempt.stage == Stage::Start;

    if inherited && (attempt.linking.is_some() || prompts(Prompt::OtherAccount)) {
        return Step::Ask(Ask::SignIn);
    }
    if subject.user.disabled {
        return Step::RefuseDisabled;
    }
    if !subject.user.email_verified {
        return Step::VerifyEmail;
    }
    if let Stage::Proved(proof) = &attempt.stage {
        return match proof.reset {
            _ if subject.owes_code() => Step::Ask(Ask::Code),
            Some(_) if subject.owes_passkey() => Step::Ask(Ask::Passkey),
            _ => Step::OpenSession,
        };
    }
    if facts.unseen_requests || attempt.disproved.is_some() {
        return Step::Ask(Ask::ReviewRequests);
    }
    if attempt.review_ways_in {
        return Step::Ask(Ask::ReviewWaysIn);
    }
    if attempt.linking.is_some() {
        return subject.lacks(Sensitivity::FullProof, now).map_or(Step::LinkUpstream, Step::Ask);
    }
    if request.and_then(|request| request.subject.as_ref()).is_some_and(|id| *id != subject.user.id)
    {
        return if inherited { Step::Ask(Ask::SignIn) } else { Step::RefuseOtherUser };
    }
    if inherited && prompts(Prompt::SelectAccount) {
        return Step::Ask(Ask::SelectAccount);
    }

    let mut demands = attempt.demands();
    if let (Some(client), Some(_)) = (facts.client, request) {
        demands.level = demands.level.max(client.settings.min_acr);
    }
    if request.is_some_and(|request| request.organization.is_some()) {
        let Some(membership) = facts.membership else { return Step::Ask(Ask::Organization) };
        demands.level = demands.level.max(membership.organization.policy.min_acr);
    }
    if let Goal::Confirm { sensitivity: Some(need), .. } = attempt.goal
        && let Sensitivity::Policy(level) | Sensitivity::Managing(level) = need
    {
        let is_too_old = need != Sensitivity::Policy(level)
            && now.since(subject.authentication.at) >= MANAGING_TIME;
        demands = Demands { level, not_before: is_too_old.then_some(now) };
    }
    if demands.level == Level::Phr && !facts.passkeys_enabled {
        return Step::RefuseLevel;
    }
    let is_approval = attempt.to_approve().is_some();
    if is_approval && attempt.is_overdue(now) {
        return Step::RefuseLateApproval;
    }
    let asks_consent = facts.asks_consent();
    // A device has a limit of its own, and an app with such an address asks again by itself.
    let is_beyond_help = request.is_some_and(|request| !request.is_for_device())
        && facts.client.is_some_and(|client| client.settings.initiate_login_uri.is_none());
    if asks_consent && is_beyond_help && attempt.is_overdue(now) {
        return Step::Close;
    }
    // A sign-in that has just opened the session will do, even one by a provider alone.
    if attempt.gives_lasting_access() && facts.signed_in_at.is_none_or(|at| at < now - RECENT) {
        demands.not_before = demands.not_before.max(Some(now - RECENT));
    }
    if let Some(pause) = facts.pause
        && !(pause.spares_authenticator && demands.level <= Level::Mfa)
    {
        return Step::Ask(Ask::ApprovalsPaused(pause.until));
    }
    let approves_by = match subject.factors.passkeys {
        1.. if facts.pause.is_none() => Factor::Passkey,
        _ => Factor::Authenticator,
    };
    let lacking = match attempt.goal {
        Goal::Confirm { sensitivity: Some(Sensitivity::Console), .. }
            if let Some(level) = subject.factors.lacking_for_console(facts.passkeys_enabled) =>
        {
            Some(subject.way_to_enrol(level, now))
        }
        Goal::Confirm {
            sensitivity: Some(Sensitivity::Policy(_) | Sensitivity::Managing(_)),
            ..
        } => subject.shortfall(&demands, now),
        Goal::Confirm { sensitivity: Some(need), .. } => subject.lacks(need, now),
        _ if is_approval => subject.lacks_to_approve(approves_by, &demands, now),
        _ => subject.shortfall(&demands, now),
    };
    match lacking {
        Some(Ask::SignInAgain) => return Step::Ask(subject.way_to_renew(inherited)),
        Some(ask) => return Step::Ask(ask),
        None => {}
    }

    if facts.asks_for_terms(subject) {
        return Step::Ask(Ask::Terms);
    }
    if let Some((offer, ask)) = facts.offer(subject) {
        let proof = subject.lacks(Sensitivity::FullProof, now);
        return Step::Ask(proof.filter(|_| attempt.accepted == Some(offer)).unwrap_or(ask));
    }
    if asks_consent {
        return Step::Ask(Ask::Consent);
    }
    if is_approval && !facts.is_approved {
        return Step::Ask(Ask::Approval(approves_by));
    }
    Step::Finish
}

impl Facts<'_> {
    fn offer(&self, subject: &Subject) -> Option<(Offer, Ask)> {
        let Attempt { offer_passkey, accepted, .. } = *self.attempt;
        // One that was pressed stands, even if another browser has seen to it meanwhile.
        let is_due = |offer, is_needed: bool| is_needed || accepted == Some(offer);
        match self.recovery_codes_left {
            Some(left)
                if subject.factors.totp
                    && is_due(Offer::RecoveryCodes, left <= FEW_RECOVERY_CODES) =>
            {
                Some((Offer::RecoveryCodes, Ask::OfferRecoveryCodes(left)))
            }
            _ if self.passkeys_enabled
                && is_due(Offer::Passkey, offer_passkey && subject.factors.passkeys == 0) =>
            {
                Some((Offer::Passkey, Ask::OfferPasskey))
            }
            _ => None,
        }
    }

    /// Someone who declines them can still secure, download or delete their account.
    fn asks_for_terms(&self, subject: &Subject) -> bool {
        let Attempt { goal, stage, .. } = self.attempt;
        let has_just_signed_in = *goal == Goal::Account && *stage != Stage::Start;
        (self.attempt.client_id().is_some() || has_just_signed_in || goal.is_api_key())
            && subject.user.owes_terms(self.terms_version)
    }

    fn asks_consent(&self) -> bool {
        let Some(request) = self.attempt.request() else { return false };
        let needs_consent = self.client.is_some_and(Client::needs_consent);
        let is_undisclosed =
            || self.consent.is_none_or(|given| !given.covers(&request.disclosure()));
        (needs_consent && is_undisclosed())
            || ((needs_consent || request.is_for_device()) && request.prompts(Prompt::Consent))
    }
}

impl Subject {
    fn owes_code(&self) -> bool {
        self.factors.totp && self.authentication.level() < Level::Mfa
    }

    fn owes_passkey(&self) -> bool {
        self.factors.passkeys > 0 && self.authentication.level() < Level::Phr
    }

    fn lacks(&self, need: Sensitivity, now: Timestamp) -> Option<Ask> {
        Some(match need.missing(&self.user, self.factors, &self.authentication, now)? {
            Part::Presence | Part::Password => Ask::SignInAgain,
            Part::FirstFactor => Ask::FirstFactor,
            Part::Code => Ask::Code,
            Part::Mailbox => Ask::Mailbox,
            Part::Passkey => Ask::Passkey,
        })
    }

    /// What this authentication lacks for a client.
    fn shortfall(&self, demands: &Demands, now: Timestamp) -> Option<Ask> {
        let Self { authentication, factors, .. } = self;
        let below_level = authentication.level() < demands.level;
        let code_would_do = factors.totp && demands.level <= Level::Mfa;

        // A passkey is fresh and of the highest level at once, so nothing is asked before it.
        if below_level && factors.passkeys > 0 && !code_would_do {
            return Some(Ask::Passkey);
        }
        if self.is_stale(demands) {
            return Some(Ask::SignInAgain);
        }
        if self.owes_code() {
            return Some(Ask::Code);
        }
        below_level.then(|| self.way_to_enrol(demands.level, now))
    }

    /// The approval's own proof reaches the level, so no step-up comes before it.
    fn lacks_to_approve(&self, by: Factor, demands: &Demands, now: Timestamp) -> Option<Ask> {
        if by == Factor::Passkey {
            None
        } else if self.factors.totp && demands.level <= Level::Mfa {
            self.is_stale(demands).then_some(Ask::SignInAgain)
        } else {
            Some(self.way_to_enrol(demands.level.max(Level::Mfa), now))
        }
    }

    fn is_stale(&self, demands: &Demands) -> bool {
        let authentication = &self.authentication;
        // With no method left, the passkey that opened the session has been removed.
        authentication.methods.is_empty()
            || demands
                .not_before
                .is_some_and(|limit| authentication.at < limit || !authentication.shows_presence())
    }

    /// Without a password, or after a provider has not shown that anyone is there, it takes the
    /// passkey. Only an account that has none can use a mailed link.
    fn way_to_renew(&self, inherited: bool) -> Ask {
        let came_by_provider = !inherited && !self.authentication.shows_presence();
        match self.factors.passkeys {
            1.. if came_by_provider || !self.factors.password => Ask::Passkey,
            0 if came_by_provider => Ask::Confirmation,
            _ => Ask::SignInAgain,
        }
    }

    fn way_to_enrol(&self, level: Level, now: Timestamp) -> Ask {
        self.lacks(Sensitivity::FullProof, now).unwrap_or(Ask::Enrol(level))
    }
}
