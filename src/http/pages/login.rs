//! `/login`: it always shows whatever its attempt needs next, so Back and reload are safe.

pub(super) mod approval;
pub(super) mod authorize;
pub(super) mod consent;
pub(super) mod device;
pub(super) mod logout;
pub(super) mod new_password;
mod organization;
pub(super) mod passkeys;
pub(super) mod questions;
pub(super) mod reset;
pub(super) mod sign_up;
pub(super) mod upstream;
pub(super) mod ways_in;
mod work;

use super::{
    Page,
    layout::{
        check_mail::Reason,
        conclusion::{AppLink, Conclusion},
        page::settle,
    },
};
use crate::{
    domain::{account::Refusal, base::with_query, client::Client},
    flows::{
        Outcome, login,
        login::{
            Next, Progress,
            methods::{
                approve, code, confirm, password,
                way_back::{self, WayBack},
            },
            steps::{choices, choices::Choice},
        },
    },
    http::reply::{Reply, redirect},
};
use upstream::ADDRESS_PATH;

pub async fn home(page: Page) -> Reply {
    Ok(page.go_to("/account"))
}

pub async fn show(page: Page) -> Reply {
    let refusal = match page.provider_notice(page.params.text("notice")) {
        Some((name, "cancelled")) => Some(Refusal::UpstreamCancelled(name.to_owned())),
        Some((name, "denied")) => Some(Refusal::UpstreamDenied(name.to_owned())),
        Some((name, "failed")) => Some(Refusal::UpstreamFailed(name.to_owned())),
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
    let outcome =
        password::sign_in(page.app(), &page.visit, page.attempt(), email, &password).await;
    match outcome {
        Ok(progress) => page.noting_way("password", page.proceed(progress).await),
        refused => page.step(refused, true).await,
    }
}

pub async fn submit_code(page: Page) -> Reply {
    if let Some(refused) = reset::refuse_if_lapsed(&page).await? {
        return refused;
    }

    let (app, typed) = (page.app(), page.params.text("code"));
    // Only the approval page names an approver, so no page that hid the details can approve them.
    let outcome = match page.attempt().zip(page.params.get("approver")) {
        Some(shown) => approve::by_code(app, &page.visit, shown, typed).await,
        None => code::submit(app, &page.visit, page.attempt(), typed).await,
    };
    page.step(outcome, false).await
}

pub async fn choose(page: Page) -> Reply {
    let choice = match page.params.text("choice") {
        "accept" => Choice::KeepAccount,
        "consent" => Choice::Consent(page.ticked()),
        "terms" => Choice::AcceptTerms(page.params.text("version").to_owned()),
        "organization" => Choice::Organization(page.params.text("id").to_owned()),
        "decline" => Choice::Decline,
        "start-over" => Choice::StartOver,
        _ => Choice::DropOffer,
    };
    let shown_to = page.params.get("user");
    page.step(
        choices::choose(page.app(), &page.visit, page.attempt(), choice, shown_to).await,
        false,
    )
    .await
}

pub async fn mail_link(page: Page) -> Reply {
    match settle(confirm::mail_link(page.app(), &page.visit, page.attempt()).await)? {
        Ok(email) => page.check_mail(email.into(), Reason::SignIn),
        Err(refusal) => page.show_step(page.attempt(), Some(&refusal)).await,
    }
}

pub async fn mail_unlock_link(page: Page) -> Reply {
    let email = page.params.text("email");
    match settle(
        way_back::request(page.app(), &page.visit, page.attempt(), email, WayBack::Unlock).await,
    )? {
        Ok(mailing) => page.check_mail(mailing, Reason::Unlock),
        Err(Refusal::WorkNeeded(challenge, wait)) => page.ask_for_work(&challenge, wait),
        Err(refusal) => page.show_password_form(&refusal).await,
    }
}

impl Page {
    /// Goes on after a step, or shows it again with the refusal.
    pub async fn step(&self, outcome: Outcome<Progress>, is_password_form: bool) -> Reply {
        match settle(outcome)? {
            Ok(progress) => self.proceed(progress).await,
            Err(Refusal::DeviceCodeGone) => self.device_code_gone(),
            Err(refusal) if is_password_form => self.show_password_form(&refusal).await,
            Err(refusal) => self.show_step(self.attempt(), Some(&refusal)).await,
        }
    }

    /// For a button of the account that a sign-in has offered.
    pub async fn answer_offer(&self, choice: Choice) -> Reply {
        self.step(
            choices::choose(self.app(), &self.visit, self.attempt(), choice, None).await,
            false,
        )
        .await
    }

    pub async fn proceed(&self, Progress { next, cookie }: Progress) -> Reply {
        if let Some(closed) = self.closed_approval(&next) {
            return Ok(self.with_session(closed?, cookie.as_ref()));
        }
        let response = match next {
            Next::Ask(question) => self.go_to_step("/login", question.handle.as_deref()),
            Next::Return(response) => self.return_to_app(response).await?,
            Next::DeviceAnswered { is_allowed } => {
                self.conclude(Conclusion::DeviceAnswered { is_allowed })?
            }
            Next::Page(path) => self.go_to(&path),
            Next::CheckMail(mailing) => self.check_mail(mailing, Reason::SignIn)?,
            Next::Waitlisted(email) => self.conclude(Conclusion::Waitlisted(email))?,
            Next::AskForAddress(token) => {
                self.go_to(&with_query(ADDRESS_PATH, &[("arrival", token.expose())]))
            }
            Next::AlreadySignedIn(client) => self.signed_in(&client)?,
            Next::Closed(client) => {
                self.conclude(Conclusion::Closed(client.map(|client| self.link_to(&client))))?
            }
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
            (Ok(progress), None) => self.proceed(progress).await,
            (Ok(progress), Some(refusal)) => {
                self.closed_approval(&progress.next).unwrap_or_else(|| {
                    self.refuse(refusal, (self.say("continue"), &self.frame().link("/login")))
                })
            }
            (Err(refusal), _) => self.refuse(&refusal, (self.say("go-to-sign-in"), "/login")),
        }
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
        self.conclude(Conclusion::SignedIn(self.link_to(client)))
    }

    fn link_to(&self, client: &Client) -> AppLink {
        let address = self.restart_address(client).or_else(|| client.home());
        AppLink { name: self.words.client_name(client), address }
    }
}
