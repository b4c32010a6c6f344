//! Carrying out what `next_step` decides.

use super::{
    finish::Finished,
    open_session::open_session,
    organizations::Choices,
    progress::{Next, Progress, Question},
    situation::Situation,
};
use crate::{
    domain::{
        account::Refusal,
        base::{Code, Fault, OAuthError},
        oauth::{Destination, Prompt, device::DeviceState},
        sign_in::{
            attempt::{Goal, Stage},
            next_step::{Ask, Step},
        },
    },
    flows::{
        App, Outcome, Visit,
        activity::{upstream_links, ways_in},
        login::{TrackedAttempt, provider::upstream_link, sign_up::registration},
    },
    store::Tx,
};

/// Takes the attempt as far as it can go and commits.
pub async fn advance(
    app: &App,
    tx: Tx,
    visit: &Visit,
    tracked: TrackedAttempt,
) -> Outcome<Progress> {
    Situation::load(app, tx, visit, tracked).await?.advance().await
}

impl Situation<'_> {
    pub async fn advance(mut self) -> Outcome<Progress> {
        let mut cookie = None;
        let next = loop {
            break match self.next_step().await? {
                Step::OpenSession => {
                    cookie = Some(open_session(&mut self).await?);
                    continue;
                }
                Step::LinkUpstream => {
                    self.link_upstream().await?;
                    continue;
                }
                Step::Ask(ask) => self.ask(ask).await?,
                Step::VerifyEmail => self.ask_to_verify().await?,
                Step::RefuseDisabled => return Err(Refusal::AccountDisabled.into()),
                Step::RefuseOtherUser => {
                    self.refuse(Code::LoginRequired.because("another user is signed in")).await?
                }
                Step::RefuseLevel => self.refuse(UNMET).await?,
                Step::RefuseLateApproval => {
                    self.refuse(Code::AccessDenied.because("the user did not answer in time"))
                        .await?
                }
                Step::Close => {
                    self.tracked.finish(&self.tx, self.visit.caller.now).await?;
                    self.closed()
                }
                Step::Finish => {
                    let mut finished = Finished::default();
                    let next = self.finish(&mut finished).await?;
                    finished.save(&self.tx).await?;
                    next
                }
            };
        };
        self.tx.commit().await?;
        Ok(Progress { next, cookie })
    }

    async fn ask(&mut self, ask: Ask) -> Outcome<Next> {
        let organization = self.membership().await?.map(|held| held.organization);
        // The answer counts for the one that the page names, whatever happens to the others.
        if let (Ask::Consent | Ask::Approval(_), Some(shown)) = (ask, &organization) {
            self.tracked.attempt.choose_organization(shown.id.0.clone());
        }
        let attempt = &self.tracked.attempt;
        if attempt.request().is_some_and(|request| request.prompts(Prompt::None)) {
            return Ok(self.refuse(silent_refusal(ask)).await?);
        }
        self.tracked.save(self.app, &self.tx, self.visit).await?;
        let requests = match ask {
            Ask::ReviewRequests | Ask::Code => self.recovery_requests().await?,
            _ => Vec::new(),
        };
        let links = match ask {
            Ask::FirstFactor => {
                upstream_links::working(self.app, &self.tx, &self.user()?.id).await?
            }
            _ => Vec::new(),
        };
        let ways_in = match ask {
            Ask::ReviewWaysIn => ways_in::of(self.app, &self.tx, &self.user()?.id).await?,
            _ => Vec::new(),
        };
        let choices = match (ask, attempt.request()) {
            (Ask::Organization, Some(request)) => {
                Choices::load(&self.tx, self.user()?, request, self.visit.caller.now).await?
            }
            _ => Choices::default(),
        };
        Ok(Next::Ask(Box::new(Question {
            links,
            ways_in,
            choices,
            organization,
            requests,
            resources: if ask == Ask::Consent { self.tx.resources().await? } else { Vec::new() },
            ask,
            handle: self.tracked.handle(),
            attempt: attempt.clone(),
            client: self.client.clone(),
            subject: self.subject.clone(),
            has_session: self.session.is_some(),
        })))
    }

    async fn link_upstream(&mut self) -> Outcome<()> {
        let Some(pending) = self.tracked.attempt.linking.take() else { return Ok(()) };
        upstream_link::link(self.app, &self.tx, &self.visit.caller, self.user()?, &pending.arrival)
            .await
    }

    async fn ask_to_verify(&mut self) -> Outcome<Next> {
        let email = self.user()?.email.clone();
        self.tracked.attempt.stage = Stage::Start;
        self.tracked.save(self.app, &self.tx, self.visit).await?;
        let handle = self.tracked.handle();
        let (_, mailing) =
            registration::mail_owner(self.app, &self.tx, &self.visit.caller, &email, handle, None)
                .await?;
        Ok(Next::CheckMail(mailing))
    }

    /// Ends the attempt with an error for the client.
    pub async fn refuse(&self, error: OAuthError) -> Result<Next, Fault> {
        let is_first = self.tracked.finish(&self.tx, self.visit.caller.now).await?;
        // Another tab may have approved, and the client must not be told otherwise.
        if let (false, Some(_), Some(client)) =
            (is_first, self.tracked.attempt.to_approve(), &self.client)
        {
            return Ok(Next::Restart(Box::new(client.clone())));
        }
        Ok(match self.tracked.attempt.request().map(|request| &request.return_to) {
            Some(Destination::Redirect(address)) => {
                Next::Return(address.with_error(&self.app.settings.issuer, error))
            }
            Some(Destination::Device(waiting)) => {
                self.tx
                    .answer_device(waiting.digest, DeviceState::Denied, self.visit.caller.now)
                    .await?;
                // The user may have allowed it in another tab, and thought again.
                if let Some(session) = &self.session {
                    self.tx.revoke_grant_of_code(&session.user_id, waiting.digest).await?;
                }
                Next::DeviceAnswered { is_allowed: false }
            }

            None => match &self.tracked.attempt.goal {
                Goal::Confirm { way_out, .. } => Next::Page(way_out.clone()),
                _ => Next::account(),
            },
        })
    }
}

const UNMET: OAuthError = OAuthError {
    code: Code::UnmetAuthenticationRequirements,
    description: "the requested authentication level was not reached",
};

/// What `prompt=none` gets instead of each page (Core §3.1.2.6).
fn silent_refusal(ask: Ask) -> OAuthError {
    match ask {
        Ask::Passkey | Ask::Mailbox | Ask::Enrol(_) => UNMET,
        Ask::Consent => Code::ConsentRequired.because("the user has not consented"),
        Ask::Approval(_) | Ask::ApprovalsPaused(_) => {
            Code::ConsentRequired.because("the user has to approve")
        }
        Ask::Terms => Code::InteractionRequired.because("the user has to accept the terms"),
        Ask::Organization => Code::InteractionRequired
            .because("the user has to choose an organization, or has no access"),
        Ask::SelectAccount => Code::AccountSelectionRequired.because("the user must choose"),
        Ask::SignIn
        | Ask::SignInAgain
        | Ask::FirstFactor
        | Ask::Code
        | Ask::Confirmation
        | Ask::ReviewRequests
        | Ask::ReviewWaysIn
        | Ask::OfferRecoveryCodes(_)
        | Ask::OfferPasskey => Code::LoginRequired.because("the user must sign in"),
    }
}

/// Opening the sign-in page: shows whatever the attempt needs next.
pub async fn carry_on(app: &App, visit: &Visit, handle: Option<&str>) -> Outcome<Progress> {
    let tx = app.store.begin().await?;
    let tracked = TrackedAttempt::resume(&tx, visit, handle).await?;
    let finished_before = !tracked.is_stored();
    let mut progress = advance(app, tx, visit, tracked).await?;
    // This is the Back button. Going on by ourselves would trap it, and issue another code.
    if let (Next::Restart(client), true) = (&progress.next, finished_before) {
        progress.next = Next::AlreadySignedIn(client.clone());
    }
    Ok(progress)
}
