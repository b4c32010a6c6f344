//! Someone with an account of their own, who fills in one form.

use std::cell::RefCell;

use super::{Case, Effect};
use crate::support::*;

pub struct Person {
    pub id: String,
    pub email: String,
    pub browser: Browser,
    pub passkey: Option<Passkey>,
    pub has_password: bool,
    pub totp: Option<Totp>,
    pub recovery_codes: RefCell<Vec<String>>,
}

impl Person {
    pub async fn signed_out(world: &World) -> Self {
        let email = format!("{}@example.com", random_name());
        let (id, browser) = (world.add_user(&email).await, world.browser());
        Self {
            id,
            email,
            browser,
            passkey: None,
            has_password: true,
            totp: None,
            recovery_codes: RefCell::default(),
        }
    }

    pub async fn signed_in(world: &World) -> Self {
        let person = Self::signed_out(world).await;
        person.browser.try_password(&person.email, PASSWORD).await;
        person
    }

    pub async fn proved(world: &World) -> Self {
        let person = Self::signed_in(world).await;
        world.prove(&person.browser).await;
        person
    }

    pub async fn with_passkey(world: &World) -> Self {
        let person = Self::signed_in(world).await;
        Self { passkey: Some(Passkey::added_in(world, &person.browser).await), ..person }
    }

    pub async fn and_authenticator(self, world: &World) -> Self {
        let totp = Totp::added_in(world, &self.browser).await;
        Self { recovery_codes: totp.recovery_codes.clone().into(), totp: Some(totp), ..self }
    }

    pub fn in_new_browser(self, world: &World) -> Self {
        Self { browser: world.browser(), ..self }
    }

    pub fn fills(self, page: Reply, fields: &[(&'static str, &str)], effect: Effect) -> Case {
        let fields = fields.iter().map(|(name, value)| (*name, (*value).to_owned())).collect();
        Case { person: self, page, fields, effect }
    }

    pub async fn opens(
        self,
        address: &str,
        fields: &[(&'static str, &str)],
        effect: Effect,
    ) -> Case {
        let page = self.browser.open(address).await;
        self.fills(page, fields, effect)
    }

    pub fn form_on(page: &Reply, form: &str) -> Option<Form> {
        let mut words = form.split(' ');
        let (action, value) = (words.next(), words.next().filter(|word| !word.starts_with('(')));
        let has_value =
            |one: &Form| value.is_none_or(|value| one.hidden.iter().any(|(_, own)| own == value));
        page.forms().into_iter().find(|one| Some(one.action.as_str()) == action && has_value(one))
    }

    /// As the page's script would. A field whose value is `app` takes the authenticator's code.
    pub async fn send(
        &self,
        world: &World,
        form: &str,
        page: &Reply,
        typed: &[(&str, String)],
    ) -> Reply {
        let Form { action, hidden, .. } = Self::form_on(page, form).unwrap();
        let hidden =
            Vec::from_iter(hidden.iter().map(|(name, value)| (name.as_str(), value.as_str())));
        let mut typed = typed.to_vec();
        for (_, value) in typed.iter_mut().filter(|(_, value)| value == "app") {
            // One step ahead, which is allowed and has not been spent.
            *value = self.totp.as_ref().unwrap().at(world.now() + 30);
        }
        if ["/account/passkeys", "/login/passkey"].contains(&action.as_str()) {
            let is_approval = hidden.iter().any(|(name, _)| *name == "approver");
            let sent = hidden
                .iter()
                .filter(|(name, _)| is_approval || ["csrf", "signed_in_as"].contains(name));
            let request =
                self.browser.posting(&format!("{action}/options"), &Vec::from_iter(sent.copied()));
            let answer = self.browser.send(request).await;
            let ceremony = answer.json();
            if let Some(challenge) = ceremony["challenge"].as_str() {
                let credential = match action.as_str() {
                    "/login/passkey" => self.passkey.as_ref().unwrap().assert(&ceremony["options"]),
                    _ => Passkey::new().attest(&ceremony["options"]),
                };
                typed.extend([("challenge", challenge.to_owned()), ("credential", credential)]);
            } else if ceremony["signInFirst"] != true {
                return answer;
            }
        }
        let typed = Vec::from_iter(typed.iter().map(|(name, value)| (*name, value.as_str())));
        let request = self.browser.posting(&action, &overlay(&hidden, &typed));
        self.browser.follow(self.browser.send(request).await).await
    }

    /// Gives whatever proof the pages ask for.
    pub async fn prove(&self, world: &World, mut page: Reply) -> Reply {
        while page.status == 200 && page.text().contains("you’ll come back to it") {
            let offers = |form| Self::form_on(&page, form).is_some();
            page = if self.passkey.is_some() && offers("/login/passkey") {
                self.send(world, "/login/passkey", &page, &[]).await
            } else if !self.has_password {
                self.browser
                    .fill(&page.link("Forgot"), "Send the link", &[("email", &self.email)])
                    .await;
                let link = world.mail.take(&self.email, "Reset your").await.link();
                self.browser.choose_password(&link, NEW_PASSWORD).await
            } else if offers("/login") {
                self.browser.enter(&page, &self.email, PASSWORD).await
            } else if offers("/login/code") {
                let code = self.recovery_codes.borrow_mut().pop().unwrap();
                self.browser.submit(&page, "Continue", &[("code", &code)]).await
            } else {
                world.confirm_by_mail(&self.browser, &page).await
            };
            if page.texts("h1") == ["A change to your account is waiting"] {
                page = self.browser.press(&page, "Continue").await;
            }
        }
        page
    }
}
