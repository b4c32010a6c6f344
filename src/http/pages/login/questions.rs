//! The page for each thing that a sign-in can ask.

use askama::Template;

use crate::{
    domain::{
        account::{
            Email, Identity, Level, Refusal, Sensitivity, WayIn,
            recovery::{Loss, RecoveryRequest},
        },
        base::with_query,
        sign_in::{
            attempt::{Attempt, Goal, Stage},
            next_step::{Ask, Subject},
        },
    },
    flows::{login, login::Question},
    http::{
        pages::{
            Page,
            layout::frame::{Frame, leading_away},
            recovery,
        },
        reply::Reply,
    },
    outbound::upstream::Upstream,
};

#[derive(Template)]
#[template(path = "login/sign_in.html")]
struct SignIn<'a> {
    frame: Frame<'a>,
    email: &'a str,
    /// The signed-in user, who is asked again.
    again: Option<&'a Subject>,
    /// The name of the provider whose account is waiting to be linked.
    linking: Option<&'a str>,
    /// One of `links` will do here, and a mailed link will not.
    first_factor: bool,
    links: &'a [Identity],
}

impl SignIn<'_> {
    fn offers_passkey(&self) -> bool {
        self.frame.offers_passkeys()
            && self.again.is_none_or(|subject| subject.factors.passkeys > 0)
    }

    fn providers(&self) -> Vec<&Upstream> {
        let is_offered = |upstream: &&Upstream| match self.again {
            Some(_) => self.links.iter().any(|link| link.provider == upstream.provider.id),
            None => self.linking != Some(&upstream.provider.name),
        };
        self.frame.providers.iter().filter(is_offered).collect()
    }

    /// The script keeps it up with what is typed.
    fn to_reset(&self) -> String {
        let email = Email::parse(self.email).ok();
        let query = email.as_ref().map(|email| ("email", email.as_str()));
        with_query(&self.frame.link("/forgot-password"), query.as_slice())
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
    /// The provider's name and the address of an account that is waiting to be linked.
    linking: Option<(&'a str, &'a str)>,
    /// Whether a client or the console asked for this, and not the account page.
    for_client: bool,
    requests: &'a [RecoveryRequest],
    ways_in: &'a [WayIn],
    disproved: Option<Loss>,
}

impl Page {
    /// Without advancing the attempt: a wrong password must not be carried on by a session that
    /// another tab has opened meanwhile.
    pub async fn show_password_form(&self, refusal: &Refusal) -> Reply {
        let (attempt, client) = login::look(self.app(), &self.visit, self.attempt()).await?;
        let frame = self
            .frame()
            .for_client(client.as_ref())
            .for_goal(&attempt.goal)
            .refusing(Some(refusal));
        let (email, linking) =
            (self.params.text("email"), self.linking(&attempt).map(|(name, _)| name));
        leading_away(self.render(
            &SignIn { frame, email, again: None, linking, first_factor: false, links: &[] },
            Some(refusal),
        ))
    }

    fn linking<'a>(&'a self, attempt: &'a Attempt) -> Option<(&'a str, &'a str)> {
        let arrival = &attempt.linking.as_ref()?.arrival;
        Some((self.providers.name_of(&arrival.provider), arrival.email.as_ref()?.as_str()))
    }

    pub fn ask(&self, question: &Question, refusal: Option<&Refusal>) -> Reply {
        let Question { ask, handle, attempt, client, subject, has_session, requests, .. } =
            question;
        if let Some(loss) = asks_for_what_is_lost(question) {
            return Ok(self.go_to_step(&recovery::path(loss), handle.as_deref()));
        }
        let mut frame = self
            .frame_in(handle.as_deref())
            .for_client(client.as_ref())
            .for_goal(&attempt.goal)
            .refusing(refusal);
        // It is the organization that demands more, and not the app.
        if let (Ask::Enrol(level), Some(organization)) = (ask, &question.organization)
            && organization.policy.min_acr >= *level
        {
            frame.destination = organization.name.to_string();
        }
        frame.is_resetting = attempt.is_resetting();
        frame.notice = match ask {
            Ask::OfferPasskey | Ask::OfferRecoveryCodes(_) | Ask::Enrol(_)
                if attempt.accepted.is_some() =>
            {
                Some(frame.say("press-again").into())
            }
            Ask::Consent if attempt.ticked.is_some() && refusal.is_none() => {
                Some(frame.say("press-again").into())
            }
            // An earlier press may have done it, and ended the session by that.
            Ask::SignIn if attempt.holds_form() => Some(frame.say("signed-out-first").into()),
            _ if ask.is_for_proof() && attempt.holds_form() => Some(frame.say("not-yet").into()),
            _ => None,
        };
        leading_away(match (ask, subject) {
            (Ask::SignIn, _) | (_, None) => {
                let (linking, linked) = self.linking(attempt).unzip();
                let hinted = attempt.request().and_then(|request| request.login_hint.as_deref());
                let email = linked.or(hinted).unwrap_or_default();
                self.render(
                    &SignIn { frame, email, again: None, linking, first_factor: false, links: &[] },
                    refusal,
                )
            }
            (Ask::SignInAgain | Ask::FirstFactor, Some(subject)) => {
                let first_factor = *ask == Ask::FirstFactor;
                let email = &subject.user.email.shown();
                self.render(
                    &SignIn {
                        frame,
                        email,
                        again: Some(subject),
                        linking: None,
                        first_factor,
                        links: &question.links,
                    },
                    refusal,
                )
            }
            (Ask::Organization, Some(subject)) => {
                self.ask_for_organization(frame, question, &subject.user, refusal)
            }
            (Ask::Consent, Some(_)) => self.ask_for_consent(frame, question, refusal),
            (Ask::Approval(factor), Some(_)) => {
                self.ask_to_approve(frame, question, *factor, refusal)
            }
            (_, Some(subject)) => {
                let half_proved = matches!(attempt.stage, Stage::Proved(_));
                let (ask, has_session, for_client) = (
                    *ask,
                    *has_session,
                    attempt.accepted.is_none() && (client.is_some() || attempt.goal.is_console()),
                );
                let linking = self.linking(attempt);
                self.render(
                    &StepPage {
                        frame,
                        ask,
                        subject,
                        half_proved,

                        has_session,
                        linking,
                        for_client,
                        requests,
                        ways_in: &question.ways_in,
                        disproved: attempt.disproved,
                    },
                    refusal,
                )
            }
        })
    }
}

/// Someone who is signing in to report a loss is not asked for that very thing.
fn asks_for_what_is_lost(Question { ask, attempt, .. }: &Question) -> Option<Loss> {
    let Goal::Confirm { sensitivity: Some(Sensitivity::Recovery(loss)), .. } = attempt.goal else {
        return None;
    };
    let is_asked = match (ask, loss) {
        (Ask::Code, Loss::Authenticator) => !attempt.is_resetting(),
        (Ask::Code, Loss::Device) => true,
        (Ask::Passkey, Loss::Passkeys) => attempt.is_resetting(),
        _ => false,
    };
    (is_asked && matches!(attempt.stage, Stage::Proved(_))).then_some(loss)
}
