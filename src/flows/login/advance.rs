//! Carrying out what `next_step` decides.

use super::{Journey, open_session::open_session, sign_up};
use crate::{
    crypto::{
        bearer::{AuthorizationCode, SessionCookie},
        ordered_id,
    },
    domain::{
        attempt::{Attempt, Goal, Section, Stage},
        authorization::{AuthorizationRequest, Prompt},
        client::Client,
        email::Email,
        failure::Fault,
        grant::{Grant, GrantState, Terms},
        id::GrantId,
        next_step::{Ask, Facts, Step, Subject, next_step},
        oauth_error::{Code, OAuthError},
        refusal::Refusal,
        scope::Scopes,
        session::{Session, SignedIn},
        time::Timestamp,
        user::User,
    },
    flows::{App, Outcome, Visit, activity::sessions},
    store::Tx,
};

pub struct Progress {
    pub next: Next,
    /// Set when a session was opened or renewed.
    pub cookie: Option<SessionCookie>,
}

pub enum Next {
    Ask(Box<Question>),
    /// To the client's redirect address, with a code or an error.
    Return(String),
    /// The user is signed in, but the client has to ask again.
    Restart(Box<Client>),
    AlreadySignedIn(Box<Client>),
    Account(Section),
    CheckMail(Email),
}

pub struct Question {
    pub ask: Ask,
    pub handle: Option<String>,
    pub attempt: Attempt,
    pub client: Option<Client>,
    pub subject: Option<Subject>,
    /// Whether the browser is signed in, whatever this attempt has proved.
    pub has_session: bool,
}

/// An attempt with what it is about, loaded under the transaction's locks.
pub(super) struct Situation<'a> {
    pub app: &'a App,
    pub visit: &'a Visit,
    pub tx: Tx,
    pub journey: Journey,
    pub client: Option<Client>,
    pub session: Option<Session>,
    pub subject: Option<Subject>,
}

/// Takes the attempt as far as it can go and commits.
pub async fn advance(app: &App, tx: Tx, visit: &Visit, journey: Journey) -> Outcome<Progress> {
    Situation::load(app, tx, visit, journey).await?.advance().await
}

impl<'a> Situation<'a> {
    pub async fn load(
        app: &'a App,
        tx: Tx,
        visit: &'a Visit,
        mut journey: Journey,
    ) -> Outcome<Self> {
        let attempt = &mut journey.attempt;
        let client = current_client(&tx, attempt).await?;
        let own = sessions::lock_current(app, &tx, visit).await?;
        let proven = match &attempt.stage {
            Stage::Proved(proof) => {
                let user = tx.lock_user(&proof.user_id).await?;
                let user = user.filter(|user| proof.holds_for(user, visit.caller.now));
                user.map(|user| (user, proof.authentication.clone()))
            }
            Stage::Start | Stage::SignedIn(_) => None,
        };
        let session = own.as_ref().map(|own| own.session.clone());
        let still_signed_in =
            session.as_ref().is_some_and(|own| attempt.stage == Stage::SignedIn(own.id.clone()));
        if proven.is_none() && !still_signed_in {
            attempt.stage = Stage::Start;
            attempt.offer_passkey = false;
        }
        let subject = match proven {
            Some((user, authentication)) => {
                Some(Subject { factors: app.factors(&tx, &user).await?, user, authentication })
            }
            None => own.map(|SignedIn { session, user, factors }| Subject {
                user,
                factors,
                authentication: session.authentication,
            }),
        };
        Ok(Self { app, visit, tx, journey, client, session, subject })
    }

    pub async fn next_step(&self) -> Result<Step, Fault> {
        let third_party = self.client.as_ref().filter(|client| client.settings.third_party);
        let consented = match third_party.zip(self.subject.as_ref()) {
            Some((client, subject)) => self.tx.consent(&subject.user.id, &client.id).await?,
            None => Scopes::default(),
        };
        Ok(next_step(&Facts {
            attempt: &self.journey.attempt,
            subject: self.subject.as_ref(),
            client: self.client.as_ref(),
            consented: &consented,
            passkeys_enabled: self.app.passkeys.is_some(),
            now: self.visit.caller.now,
        }))
    }

    pub async fn advance(mut self) -> Outcome<Progress> {
        let mut cookie = None;
        let next = loop {
            break match self.next_step().await? {
                Step::OpenSession => {
                    cookie = Some(open_session(&mut self).await?);
                    continue;
                }
                Step::Ask(ask) => self.ask(ask).await?,
                Step::VerifyEmail => self.ask_to_verify().await?,
                Step::RefuseDisabled => return Err(Refusal::AccountDisabled.into()),
                Step::RefuseOtherUser => {
                    self.refuse(Code::LoginRequired.because("another user is signed in")).await?
                }
                Step::RefuseLevel => self.refuse(UNMET).await?,
                Step::Finish => self.finish().await?,
            };
        };
        self.tx.commit().await?;
        Ok(Progress { next, cookie })
    }

    pub fn user(&self) -> Result<&User, Fault> {
        let subject =
            self.subject.as_ref().ok_or_else(|| Fault::internal("a step needs a user"))?;
        Ok(&subject.user)
    }

    async fn ask(&self, ask: Ask) -> Outcome<Next> {
        let attempt = &self.journey.attempt;
        if attempt.request().is_some_and(|request| request.prompts(Prompt::None)) {
            return Ok(self.refuse(silent_refusal(ask)).await?);
        }
        self.journey.save(self.app, &self.tx, self.visit).await?;
        Ok(Next::Ask(Box::new(Question {
            ask,
            handle: self.journey.handle(),
            attempt: attempt.clone(),
            client: self.client.clone(),
            subject: self.subject.clone(),
            has_session: self.session.is_some(),
        })))
    }

    async fn ask_to_verify(&mut self) -> Outcome<Next> {
        let email = self.user()?.email.clone();
        self.journey.attempt.stage = Stage::Start;
        self.journey.save(self.app, &self.tx, self.visit).await?;
        let handle = self.journey.handle();
        sign_up::mail_owner(self.app, &self.tx, &self.visit.caller, &email, handle).await?;
        Ok(Next::CheckMail(email))
    }

    /// Ends the attempt with an error for the client.
    pub async fn refuse(&self, error: OAuthError) -> Result<Next, Fault> {
        self.journey.finish(&self.tx).await?;
        Ok(match self.journey.attempt.request() {
            Some(request) => {
                Next::Return(request.return_to.with_error(&self.app.settings.issuer, error))
            }
            None => Next::Account(Section::Home),
        })
    }

    async fn finish(&self) -> Result<Next, Fault> {
        let (attempt, now) = (&self.journey.attempt, self.visit.caller.now);
        let session =
            self.session.as_ref().ok_or_else(|| Fault::internal("no session to finish"))?;
        let first = self.journey.finish(&self.tx).await?;
        sessions::note_use(self.app, &self.tx, session, now).await?;
        Ok(match (&attempt.goal, &self.client) {
            (Goal::Authorize(request), _) if first && !attempt.is_overdue(now) => {
                Next::Return(self.issue_code(request, session, now).await?)
            }
            (Goal::Confirm { section, .. }, _) => Next::Account(*section),
            (_, Some(client)) => Next::Restart(Box::new(client.clone())),
            (_, None) => Next::Account(Section::Home),
        })
    }

    async fn issue_code(
        &self,
        request: &AuthorizationRequest,
        session: &Session,
        now: Timestamp,
    ) -> Result<String, Fault> {
        let settings = &self.app.settings;
        let code = AuthorizationCode::generate();
        let grant = Grant {
            id: GrantId(ordered_id(now)),
            client_id: request.client_id.clone(),
            user_id: session.user_id.clone(),
            session_id: session.id.clone(),
            terms: Terms {
                scopes: request.scopes.clone(),
                authentication: session.authentication.clone(),
                claims: request.claims.clone(),
                resources: request.resources.clone(),
                redirect_uri: request.return_to.uri().to_owned(),
                code_challenge: request.code_challenge.clone(),
                nonce: request.nonce.clone(),
            },
            state: GrantState::AwaitingRedemption,
            expires_at: now + settings.lifetimes.code,
        };
        self.tx.insert_grant(&grant, code.digest(), self.visit.caller.ip).await?;
        Ok(request.return_to.with_code(&settings.issuer, code.expose()))
    }
}

/// The client as it is now. It may have been changed or removed since the attempt began.
async fn current_client(tx: &Tx, attempt: &mut Attempt) -> Result<Option<Client>, Fault> {
    let Some(id) = attempt.client_id() else { return Ok(None) };
    let client = tx.client(id).await?;
    match (&client, attempt.request()) {
        (None, _) => attempt.goal = Goal::Account,
        (Some(client), Some(request)) if !client.redirects_to(request.return_to.uri()) => {
            attempt.goal = Goal::Restart(client.id.clone());
        }
        _ => {}
    }
    Ok(client)
}

const UNMET: OAuthError = OAuthError {
    code: Code::UnmetAuthenticationRequirements,
    description: "the requested authentication level was not reached",
};

/// What `prompt=none` gets instead of each page (Core §3.1.2.6).
fn silent_refusal(ask: Ask) -> OAuthError {
    match ask {
        Ask::Passkey | Ask::Enrol(_) => UNMET,
        Ask::Consent => Code::ConsentRequired.because("the user has not consented"),
        Ask::SelectAccount => Code::AccountSelectionRequired.because("the user must choose"),
        Ask::SignIn | Ask::SignInAgain | Ask::Code | Ask::Confirmation | Ask::OfferPasskey => {
            Code::LoginRequired.because("the user must sign in")
        }
    }
}
