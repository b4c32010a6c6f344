//! `/login`: it always shows whatever its attempt needs next, so Back and reload are safe.

use askama::Template;

use super::{
    Page,
    account::section_path,
    frame::{Frame, leading_away},
    page::settle,
    recovery,
};
use crate::{
    domain::{
        attempt::{Goal, Stage},
        authentication::Level,
        client::Client,
        email::Email,
        next_step::{Ask, Subject},
        params::with_query,
        recovery::{Loss, RecoveryRequest},
        refusal::Refusal,
        section::Section,
    },
    flows::{
        Outcome,
        login::{
            self, Next, Progress, Question,
            choices::{self, Choice},
            code, confirm, password,
        },
    },
    http::reply::{Reply, redirect},
};

#[derive(Template)]
#[template(path = "login/sign_in.html")]
struct SignIn<'a> {
    frame: Frame<'a>,
    email: &'a str,
    /// The signed-in user, who is asked again.
    again: Option<&'a Subject>,
    /// A Google account is waiting to be linked.
    linking: bool,
    /// Google will do here, and a mailed link will not.
    first_factor: bool,
}

impl SignIn<'_> {
    fn offers_passkey(&self) -> bool {
        self.frame.offers_passkeys()
            && self.again.is_none_or(|subject| subject.factors.passkeys > 0)
    }

    fn offers_google(&self) -> bool {
        match self.again {
            Some(subject) => self.first_factor && subject.factors.identities > 0,
            None => self.frame.offers_google() && !self.linking,
        }
    }

    fn is_passwordless(&self) -> bool {
        self.again.is_some_and(|subject| !subject.factors.password)
    }
}

#[derive(Template)]
#[template(path = "login/step.html")]
struct StepPage<'a> {
    frame: Frame<'a>,
    ask: Ask,
    subject: &'a Subject,
    /// A first factor is waiting for the second.
    half_proved: bool,
    has_session: bool,
    /// The address of the Google account that is waiting to be linked.
    linking: Option<&'a Email>,
    /// Whether a client asked for this, and not the account page.
    for_client: bool,
    permissions: Vec<String>,
    requests: &'a [RecoveryRequest],
    disproved: Option<Loss>,
}

pub async fn home(page: Page) -> Reply {
    Ok(page.go_to("/account"))
}

pub async fn show(page: Page) -> Reply {
    let refusal = match page.params.get("notice") {
        Some("google-cancelled") => Some(Refusal::GoogleCancelled),
        Some("google-failed") => Some(Refusal::GoogleFailed),
        _ => None,
    };
    let mut reply = page.show_step(page.attempt(), refusal.as_ref()).await;
    // The notice is old news by now: this request itself has succeeded.
    if let (Ok(response), Some(_)) = (&mut reply, refusal)
        && response.status().is_client_error()
    {
        response.set_status(poem::http::StatusCode::OK);
    }
    reply
}

pub async fn submit_password(page: Page) -> Reply {
    let (email, password) = (page.params.text("email"), page.password("password"));
    page.step(
        password::sign_in(page.app(), &page.visit, page.attempt(), email, &password).await,
        true,
    )
    .await
}

pub async fn submit_code(page: Page) -> Reply {
    let outcome =
        code::submit(page.app(), &page.visit, page.attempt(), page.params.text("code")).await;
    page.step(outcome, false).await
}

pub async fn choose(page: Page) -> Reply {
    let choice = match page.params.text("choice") {
        "accept" => Choice::KeepAccount,
        "consent" => Choice::Consent,
        "decline" => Choice::Decline,
        "start-over" => Choice::StartOver,
        _ => Choice::DropOffer,
    };
    page.step(choices::choose(page.app(), &page.visit, page.attempt(), choice).await, false).await
}

pub async fn mail_link(page: Page) -> Reply {
    match settle(confirm::mail_link(page.app(), &page.visit, page.attempt()).await)? {
        Ok(email) => page.check_mail(&email, false, None),
        Err(refusal) => page.show_step(page.attempt(), Some(&refusal)).await,
    }
}

impl Page {
    /// Goes on after a step, or shows it again with the refusal.
    pub async fn step(&self, outcome: Outcome<Progress>, is_password_form: bool) -> Reply {
        match settle(outcome)? {
            Ok(progress) => self.proceed(progress),
            Err(refusal) if is_password_form => self.show_password_form(&refusal).await,
            Err(refusal) => self.show_step(self.attempt(), Some(&refusal)).await,
        }
    }

    pub fn proceed(&self, Progress { next, cookie }: Progress) -> Reply {
        let response = match next {
            Next::Ask(question) => self.go_to_step("/login", question.handle.as_deref()),
            Next::Return(address) => redirect(&address),
            Next::Account(section) => self.go_to(&section_path(&section)),
            Next::CheckMail(email) => self.check_mail(&email, false, None)?,
            Next::AlreadySignedIn(client) => self.signed_in(&client)?,
            Next::Restart(client) => match self.restart_address(&client) {
                Some(address) => redirect(&address),
                None => self.signed_in(&client)?,
            },
        };
        Ok(self.with_session(response, cookie.as_ref()))
    }

    pub async fn show_step(&self, handle: Option<&str>, refusal: Option<&Refusal>) -> Reply {
        match (settle(login::carry_on(self.app(), &self.visit, handle).await)?, refusal) {
            (Ok(Progress { next: Next::Ask(question), cookie }), _) => {
                Ok(self.with_session(self.ask(&question, refusal)?, cookie.as_ref()))
            }
            (Ok(progress), None) => self.proceed(progress),
            (Ok(_), Some(refusal)) => {
                self.refuse(refusal, ("Continue", &self.frame().link("/login")))
            }
            (Err(refusal), _) => self.refuse(&refusal, ("Go to sign-in", "/login")),
        }
    }

    /// Without advancing the attempt: a wrong password must not be carried on by a session that
    /// another tab has opened meanwhile.
    async fn show_password_form(&self, refusal: &Refusal) -> Reply {
        let (attempt, client) = login::look(self.app(), &self.visit, self.attempt()).await?;
        let frame = self.frame().for_client(client.as_ref()).refusing(Some(refusal));
        let (email, linking) = (self.params.text("email"), attempt.google.is_some());
        leading_away(self.render(
            &SignIn { frame, email, again: None, linking, first_factor: false },
            Some(refusal),
        ))
    }

    fn ask(&self, question: &Question, refusal: Option<&Refusal>) -> Reply {
        let Question { ask, handle, attempt, client, subject, has_session, requests } = question;
        if skips_the_code(question) {
            return Ok(self.go_to_step(&recovery::path(Loss::Authenticator), handle.as_deref()));
        }
        let frame = Frame { attempt: handle.clone(), ..self.frame() }
            .for_client(client.as_ref())
            .refusing(refusal);
        leading_away(match (ask, subject) {
            (Ask::SignIn, _) | (_, None) => {
                let linked = attempt.google.as_ref().map(|pending| pending.profile.email.as_str());
                let hinted = attempt.request().and_then(|request| request.login_hint.as_deref());
                let email = linked.or(hinted).unwrap_or_default();
                self.render(
                    &SignIn {
                        frame,
                        email,
                        again: None,
                        linking: linked.is_some(),
                        first_factor: false,
                    },
                    refusal,
                )
            }
            (Ask::SignInAgain | Ask::FirstFactor, Some(subject)) => {
                let first_factor = *ask == Ask::FirstFactor;
                let email = subject.user.email.as_str();
                self.render(
                    &SignIn { frame, email, again: Some(subject), linking: false, first_factor },
                    refusal,
                )
            }
            (_, Some(subject)) => {
                let asked =
                    attempt.request().map(|request| request.disclosure()).unwrap_or_default();
                let permissions = asked.iter().map(permission).collect();
                let half_proved = matches!(attempt.stage, Stage::Proved(_));
                let (ask, has_session, for_client) = (*ask, *has_session, client.is_some());
                let linking = attempt.google.as_ref().map(|pending| &pending.profile.email);
                self.render(
                    &StepPage {
                        frame,
                        ask,
                        subject,
                        half_proved,
                        has_session,
                        linking,
                        for_client,
                        permissions,
                        requests,
                        disproved: attempt.disproved,
                    },
                    refusal,
                )
            }
        })
    }

    /// OpenID Connect Core §4.
    fn restart_address(&self, client: &Client) -> Option<String> {
        let issuer = self.app().settings.issuer.as_str();
        client
            .settings
            .initiate_login_uri
            .as_ref()
            .map(|address| with_query(address, &[("iss", issuer)]))
    }

    fn signed_in(&self, client: &Client) -> Reply {
        let address = self.restart_address(client).or_else(|| client.home());
        let label = format!("Continue to {}", client.name());
        let onward =
            address.as_deref().map_or(("Go to your account", "/account"), |to| (&label, to));
        self.message(
            "You’re signed in",
            &format!("You can go back to {} now.", client.name()),
            onward,
        )
    }
}

/// Someone who signed in to report a lost authenticator is not asked for its code.
fn skips_the_code(Question { ask, attempt, .. }: &Question) -> bool {
    *ask == Ask::Code
        && matches!(
            attempt.goal,
            Goal::Confirm { section: Section::Recovery(Loss::Authenticator), .. }
        )
        && matches!(&attempt.stage, Stage::Proved(proof) if proof.reset.is_none())
}

pub fn permission(scope: &str) -> String {
    match scope {
        "openid" => "Know who you are".to_owned(),
        "profile" => "See your name and roles".to_owned(),
        "email" => "See your email address".to_owned(),
        "roles" => "See your roles".to_owned(),
        "offline_access" => "Keep this access after you log out".to_owned(),
        own => format!("Use the permission “{own}”"),
    }
}
