//! What one player holds, and how they answer the pages that ask for it.

use super::{
    moves::Way,
    table::{Account, Table, provider_of},
};
use crate::support::*;

pub struct Player<'a> {
    pub table: &'a Table,
    /// As it was when this turn began.
    pub account: Account,
    pub browser: Browser,
    pub earlier_browsers: Vec<Browser>,
    /// Of the last page that this player could not get past.
    pub stuck_attempt: String,
    pub mailboxes: Vec<String>,
    /// The newest is last.
    pub passwords: Vec<String>,
    pub passkeys: Vec<Passkey>,
    pub upstream: Vec<String>,
    pub first_provider: usize,
    pub totp: Option<Totp>,
    pub recovery_codes: Vec<String>,
    pub links: Vec<Mail>,
    /// Each with the factor that alone signed it in, if that is known.
    pub tokens: Vec<(Tokens, Option<String>)>,
    pub agents: Vec<(App, Tokens)>,
    pub approvals: Vec<Value>,
    pub api_keys: Vec<String>,
    pub admin_keys: Vec<String>,
    /// What `operator add` printed.
    pub enrolment_secret: Option<String>,
    /// How many ways in the page after the last reset listed.
    pub ways_shown: usize,
    /// Mail before this position is no answer to what is being done now.
    pub new_mail: usize,
    /// For the browser cookie that it goes with.
    csrf: (Option<String>, String),
}

/// The pages are read as text: parsing each would take most of a long run's time.
fn between<'a>(page: &'a Reply, start: &str, end: &str) -> &'a str {
    page.body
        .split_once(start)
        .and_then(|(_, rest)| rest.split_once(end))
        .map_or("", |(inside, _)| inside)
}

pub fn heading(page: &Reply) -> &str {
    between(page, "<h1>", "</h1>")
}

pub fn hidden<'a>(page: &'a Reply, name: &str) -> &'a str {
    between(page, &format!(r#"name="{name}" value=""#), "\"")
}

pub fn new_password() -> String {
    format!("a phrase with {}", random_name())
}

fn accepted(page: Reply) -> Option<Reply> {
    (page.status < 400).then_some(page)
}

impl<'a> Player<'a> {
    pub fn new(table: &'a Table, account: Account) -> Self {
        Self {
            table,
            account,
            browser: table.world.browser(),
            earlier_browsers: Vec::new(),
            stuck_attempt: String::new(),
            mailboxes: Vec::new(),
            passwords: Vec::new(),
            passkeys: Vec::new(),
            upstream: Vec::new(),
            first_provider: 0,
            totp: None,
            recovery_codes: Vec::new(),
            links: Vec::new(),
            tokens: Vec::new(),
            agents: Vec::new(),
            approvals: Vec::new(),
            api_keys: Vec::new(),
            admin_keys: Vec::new(),
            enrolment_secret: None,
            ways_shown: 0,
            new_mail: 0,
            csrf: Default::default(),
        }
    }

    pub fn switch_to(&mut self, browser: Browser) {
        self.earlier_browsers.push(std::mem::replace(&mut self.browser, browser));
    }

    pub fn new_mailbox(&mut self) -> String {
        self.mailboxes.push(format!("{}@example.com", random_name()));
        self.mailboxes[self.mailboxes.len() - 1].clone()
    }

    pub fn working_passkey(&self) -> Option<&Passkey> {
        self.passkeys.iter().find(|key| self.account.passkeys.contains(&base64url(&key.id)))
    }

    pub fn working_link(&self) -> Option<&String> {
        self.upstream.iter().find(|subject| self.account.upstream.contains(subject))
    }

    pub async fn post(&mut self, action: &str, fields: &[(&str, &str)]) -> Reply {
        let cookie = |browser: &Browser| browser.jar.lock().unwrap().values().next().cloned();
        if self.csrf.0.is_none() || self.csrf.0 != cookie(&self.browser) {
            let token = hidden(&self.browser.open("/forgot-password").await, "csrf").to_owned();
            self.csrf = (cookie(&self.browser), token);
        }
        let request = self.browser.posting(action, &overlay(&[("csrf", &self.csrf.1)], fields));
        let reply = self.browser.follow(self.browser.send(request).await).await;
        assert!(reply.status < 500, "{action}: {}", reply.status);
        reply
    }

    /// Keeps every link that is in a mailbox of this player's.
    pub fn read_mail(&mut self) {
        for mail in self.table.mails.borrow().iter() {
            let is_new = !self.links.iter().any(|kept| kept.text == mail.text);
            if self.mailboxes.contains(&mail.to) && mail.text.contains("token=") && is_new {
                self.links.push(mail.clone());
            }
        }
    }

    /// Sends all that any link's page could ask for.
    pub async fn use_link(&mut self, link: &str, password: &str) -> Reply {
        let (page, token) = (link.split('?').next().unwrap(), query_of(link, "token").unwrap());
        let fields = [
            ("token", token.as_str()),
            ("name", "Ada"),
            ("password", password),
            ("password_confirmation", password),
        ];
        self.post(page, &fields).await
    }

    /// The link that this turn has just asked for, if this player can read it.
    pub async fn awaited_link(&mut self) -> Option<String> {
        self.table.deliver_mail().await;
        let mails = self.table.mails.borrow();
        let is_awaited = |mail: &&Mail| mail.subject.contains("Confirm");
        let mail =
            mails[std::mem::replace(&mut self.new_mail, mails.len())..].iter().rfind(is_awaited);
        mail.filter(|mail| self.mailboxes.contains(&mail.to)).map(Mail::link)
    }

    /// The newest such link that works. Once the address has had its share, no new one comes.
    pub async fn working_link_in(&mut self, subject: &str) -> Option<String> {
        self.table.deliver_mail().await;
        self.read_mail();
        let is_such =
            |mail: &&Mail| mail.subject.contains(subject) && mail.to == self.account.email;
        for mail in self.links.iter().rev().filter(is_such).take(4) {
            if self.browser.open(&mail.link()).await.status == 200 {
                return Some(mail.link());
            }
        }
        None
    }

    /// Each link that a player makes is to another kind of provider.
    pub fn next_provider(&self) -> &'static str {
        PROVIDERS[(self.first_provider + self.upstream.len()) % PROVIDERS.len()]
    }

    pub async fn by_provider(&mut self, departure: &Reply, link: &str) -> Reply {
        // The provider vouches for the account's address, which must not be enough.
        let claims = json!({ "sub": link.split_once(':').unwrap().1, "email": self.account.email });
        self.table.providers.round_trip(&self.table.world, &self.browser, departure, claims).await
    }

    pub async fn leave_for(&mut self, link: &str, attempt: &str) -> Reply {
        self.post(&format!("/login/with/{}", provider_of(link)), &[("attempt", attempt)]).await
    }

    pub async fn by_passkey(&mut self, attempt: &str, passkey: &Passkey) -> Reply {
        let ceremony = self.post("/login/passkey/options", &[]).await.ok();
        let answer = passkey.assert(&ceremony["options"]);
        let fields = [
            ("attempt", attempt),
            ("challenge", ceremony["challenge"].as_str().unwrap()),
            ("credential", &answer),
        ];
        self.post("/login/passkey", &fields).await
    }

    pub async fn by_password(&mut self, attempt: &str, password: &str) -> Reply {
        let email = self.account.email.clone();
        self.post("/login", &[("attempt", attempt), ("email", &email), ("password", password)])
            .await
    }

    /// None if this player lacks it, or the page does not offer it, or it is refused.
    pub async fn show(&mut self, way: Way, page: &Reply) -> Option<Reply> {
        let offers = |action: &str| page.body.contains(&format!(r#"action="{action}""#));
        let attempt = hidden(page, "attempt");
        accepted(match way {
            Way::Password if offers("/login") => {
                let password = self.passwords.last()?.clone();
                match self.by_password(attempt, &password).await {
                    locked if locked.status == 429 => {
                        let email = self.account.email.clone();
                        self.post("/login/unlock", &[("email", &email)]).await;
                        let link = self.working_link_in("Unlock").await?;
                        self.use_link(&link, "").await;
                        self.by_password(attempt, &password).await
                    }
                    page => page,
                }
            }
            Way::Provider if page.body.contains("Continue with") => {
                let link = self.working_link()?.clone();
                let departure = self.leave_for(&link, attempt).await;
                self.by_provider(&departure, &link).await
            }
            Way::Passkey if offers("/login/passkey") => {
                self.by_passkey(attempt, &self.working_passkey()?.copy()).await
            }
            _ => return None,
        })
    }

    async fn type_code(&mut self, attempt: &str) -> Option<Reply> {
        self.table.world.wait(30);
        let by_app = self.totp.as_ref().map(|totp| totp.at(self.table.world.now()));
        let code = by_app.or_else(|| self.recovery_codes.pop())?;
        accepted(self.post("/login/code", &[("attempt", attempt), ("code", &code)]).await)
    }

    async fn answer_one(&mut self, page: &Reply) -> Option<Reply> {
        let attempt = hidden(page, "attempt");
        match heading(page) {
            "Enter your code" => match self.type_code(attempt).await {
                None => self.show(Way::Passkey, page).await,
                next => next,
            },
            "Check your email" => {
                let link = self.awaited_link().await?;
                accepted(self.use_link(&link, &new_password()).await)
            }
            "Accept the terms" => {
                let fields = ["attempt", "user", "version"].map(|name| (name, hidden(page, name)));
                accepted(
                    self.post("/login/choice", &[&fields[..], &[("choice", "terms")]].concat())
                        .await,
                )
            }
            "Address confirmed" => Some(self.browser.open(&page.link("Sign in")).await),
            _ if page.body.contains(r#"value="skip""#) => {
                self.ways_shown += page.body.matches("data-way-in").count();
                Some(self.post("/login/choice", &[("attempt", attempt), ("choice", "skip")]).await)
            }
            _ => {
                for way in [Way::Password, Way::Provider, Way::Passkey] {
                    if let Some(next) = self.show(way, page).await {
                        return Some(next);
                    }
                }
                page.body.contains("/login/mail-link").then_some(())?;
                accepted(self.post("/login/mail-link", &[("attempt", attempt)]).await)
            }
        }
    }

    /// Goes on until a page asks for nothing, or for something that this player lacks.
    pub async fn answer(&mut self, mut page: Reply) -> Reply {
        for _ in 0..16 {
            if !asks(&page) {
                return page;
            }
            let Some(next) = self.answer_one(&page).await else {
                self.stuck_attempt = hidden(&page, "attempt").to_owned();
                return page;
            };
            page = next;
        }
        panic!("the pages go round in a circle at {:?}", heading(&page));
    }
}

pub fn asks(page: &Reply) -> bool {
    let headings = [
        "Sign in",
        "Confirm that",
        "Enter your code",
        "Use your passkey",
        "Check your email",
        "Address confirmed",
        "Accept the terms",
        "A change to your account",
        "A request was cancelled",
        "Are these all yours?",
        "Your recovery codes are running out",
    ];
    headings.iter().any(|start| heading(page).starts_with(start))
}
