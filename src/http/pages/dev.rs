//! The pages of `anteroom dev`: a small relying party, the mail that was sent, and a way into the console.

mod for_tests;

use std::{sync::Arc, time::Duration};

use askama::Template;
use poem::{Request, Route, get, http::StatusCode, post};
use secrecy::{ExposeSecret, SecretString};

use super::{Page, layout::frame::Frame};
use crate::{
    crypto::{base64url, random, sha256},
    domain::{
        account::User,
        admin::{Action, Role},
        base::{Actor, Failure, hours, is_loopback, with_query},
        history::Caller,
    },
    flows::{
        activity::sessions,
        admin::operators,
        console::{access, access::Admission, enrolment},
    },
    http::{
        Site, cookies,
        reply::{Reply, Stop},
    },
    outbound::{mail::Mail, mailer::Inbox, trial_client},
};

const MAILS_SHOWN: usize = 50;
const VERIFIER_COOKIE: &str = "anteroom_dev_verifier";

pub struct Trial {
    pub inbox: Inbox,
    pub client_secret: SecretString,
    /// Where this process can be reached, whatever `localhost` resolves to.
    pub address: std::net::SocketAddr,
}

impl Trial {
    pub const CLIENT_ID: &str = "dev-page";
}

#[derive(Template)]
#[template(path = "dev/home.html")]
struct Home<'a> {
    frame: Frame<'a>,
    /// The ID token's claims and userinfo, or what went wrong.
    result: Option<Result<[String; 2], String>>,
}

#[derive(Template)]
#[template(path = "dev/mail.html")]
struct MailList<'a> {
    frame: Frame<'a>,
    mails: Vec<(Mail, Option<String>)>,
}

#[derive(Template)]
#[template(path = "dev/console.html")]
struct ConsoleOffer<'a> {
    frame: Frame<'a>,
    user: &'a User,
}

pub fn routes(routes: Route, site: &Arc<Site>) -> Route {
    routes
        .at("/dev", get(site.page(home)))
        .at("/dev/login", get(site.page(login)))
        .at("/dev/callback", get(site.page(callback)))
        .at("/dev/mail", get(site.page(mail)))
        .at("/dev/last-mail", get(site.handle(for_tests::last_mail)))
        .at("/dev/sign-in", post(site.handle(for_tests::sign_in)))
        .at("/dev/console", get(site.page(offer_console)).post(site.page(open_console)))
}

/// A foreign name that resolves to loopback must not be able to read the mail.
fn trial_for<'a>(site: &'a Site, request: &Request) -> Result<&'a Trial, Stop> {
    let host =
        request.header("host").and_then(|host| url::Url::parse(&format!("http://{host}")).ok());
    let local = host.is_some_and(|url| url.host_str().is_some_and(is_loopback));
    site.trial
        .as_ref()
        .filter(|_| local)
        .ok_or(Stop::Status(StatusCode::FORBIDDEN, "Open this page on localhost."))
}

fn trial(page: &Page) -> Result<&Trial, Stop> {
    trial_for(&page.site, &page.request)
}

fn link_in(mail: &Mail, site: &Site) -> Option<String> {
    mail.text
        .lines()
        .find(|line| line.starts_with(site.app.settings.issuer.as_str()))
        .map(str::to_owned)
}

async fn home(page: Page) -> Reply {
    trial(&page)?;
    page.render(&Home { frame: page.frame(), result: None }, None)
}

async fn login(page: Page) -> Reply {
    trial(&page)?;
    let issuer = &page.app().settings.issuer;
    let verifier = base64url(random::<32>());
    let mut response = page.go_to(&with_query(
        "/oauth/authorize",
        &[
            ("client_id", Trial::CLIENT_ID),
            ("redirect_uri", &issuer.at("/dev/callback")),
            ("response_type", "code"),
            ("scope", "openid profile email"),
            ("code_challenge", &base64url(sha256(&verifier).0)),
            ("code_challenge_method", "S256"),
        ],
    ));
    cookies::set(&mut response, issuer, VERIFIER_COOKIE, &verifier, hours(1));
    Ok(response)
}

async fn callback(page: Page) -> Reply {
    let (trial, issuer) = (trial(&page)?, &page.app().settings.issuer);
    let Some(verifier) = cookies::read(&page.request, issuer, VERIFIER_COOKIE) else {
        return Ok(page.go_to("/dev"));
    };
    let form = [
        ("grant_type", "authorization_code"),
        ("code", page.params.text("code")),
        ("code_verifier", &verifier),
        ("redirect_uri", &issuer.at("/dev/callback")),
        ("client_id", Trial::CLIENT_ID),
        ("client_secret", trial.client_secret.expose_secret()),
    ];
    let result = match page.params.get("error") {
        Some(error) => Err(error.to_owned()),
        None => trial_client::redeem(trial.address, &form).await,
    };
    let result = Some(result.map(|documents| documents.map(|document| format!("{document:#}"))));
    let mut response = page.render(&Home { frame: page.frame(), result }, None)?;
    cookies::set(&mut response, issuer, VERIFIER_COOKIE, "", Duration::ZERO);
    Ok(response)
}

async fn mail(page: Page) -> Reply {
    let with_link = |mail: Mail| {
        let link = link_in(&mail, &page.site);
        (mail, link)
    };
    let mails =
        trial(&page)?.inbox.newest_first().into_iter().take(MAILS_SHOWN).map(with_link).collect();
    page.render(&MailList { frame: page.frame(), mails }, None)
}

async fn offer_console(page: Page) -> Reply {
    trial(&page)?;
    let Some(own) = sessions::current(page.app(), &page.visit).await? else {
        return page.prove_first(None, "/dev/console", "/dev").await;
    };
    match access::admit(page.app(), &page.visit, Action::Look).await? {
        Admission::NoConsole | Admission::NotAnOperator | Admission::Suspended => {
            page.render(&ConsoleOffer { frame: page.frame(), user: &own.user }, None)
        }
        Admission::MustShow(need) => page.prove_first(Some(need), "/dev/console", "/dev").await,
        Admission::MustEnrol => {
            let role = operators::of_user(page.app(), &own.user.id).await?.map(|one| one.role);
            give_role(&page, &own.user, role.unwrap_or(Role::Admin), "/admin/console").await
        }
        Admission::Admitted(..) | Admission::Denied(_) => Ok(page.go_to("/admin/console")),
    }
}

async fn open_console(page: Page) -> Reply {
    trial(&page)?;
    match sessions::current(page.app(), &page.visit).await? {
        Some(own) => give_role(&page, &own.user, Role::Admin, "/dev/console").await,
        None => Ok(page.go_to("/dev/console")),
    }
}

/// It enters the enrolment secret too. Whoever can reach this page can read all mail, and so has
/// every account anyway.
async fn give_role(page: &Page, user: &User, role: Role, onward: &str) -> Reply {
    let actor = Actor::Host("anteroom dev".to_owned());
    let caller = Caller { actor, ..page.visit.caller.clone() };
    match operators::add(page.app(), &caller, &user.id, role).await {
        Ok((_, secret)) => {
            if let Some(secret) = secret {
                enrolment::enrol(page.app(), &page.visit, secret.expose()).await?;
            }
            Ok(page.go_to(onward))
        }
        Err(Failure::Refused(cause)) => page.dead_end("That didn’t work", cause, ("Back", "/dev")),
        Err(Failure::Fault(fault)) => Err(fault.into()),
    }
}
