//! How each deed is done. The owner and the intruder do it alike, and post what no page offers.

use super::{
    moves::{Deed, Way},
    player::{Player, asks, heading, hidden, new_password},
};
use crate::support::*;

impl Player<'_> {
    /// Whether it succeeded.
    pub async fn try_to(&mut self, deed: Deed) -> bool {
        let first = |ids: &[String]| ids.first().cloned().unwrap_or_default();
        match deed {
            Deed::SignIn(way) => self.sign_in(way).await,
            Deed::TakeTokens | Deed::TakeOfflineTokens => {
                let plain = [("scope", "openid")];
                let page = self.open_app(if deed == Deed::TakeTokens { &plain } else { &[] }).await;
                self.take_tokens(page, None).await
            }
            Deed::ConnectDevice => self.connect_device().await,
            Deed::AllowAgent => self.allow_agent().await,
            Deed::Approve => self.approve().await,
            Deed::LogOut => self.post("/logout", &[]).await.status == 200,
            Deed::LogOutEverywhere => {
                self.change(
                    "sessions/end-all",
                    &[("ticks", "yes"), ("api_keys", "end")],
                    "logged out everywhere",
                )
                .await
            }
            Deed::Reset => self.reset().await,
            Deed::SignUpAgain => {
                let email = self.account.email.clone();
                let sent = self.post("/signup", &[("email", &email)]).await;
                !asks(&self.answer(sent).await)
            }
            Deed::SignUpByCode => self.sign_up_by_code().await,
            Deed::ChooseLanguage => {
                // The players read English, and the change is announced all the same.
                self.change("language", &[("language", "en")], "Language saved").await
            }
            Deed::RenewByMail => {
                let sent = self.post("/login/mail-link", &[]).await;
                !asks(&self.answer(sent).await)
            }
            Deed::GuessCodes => self.guess_codes().await,
            Deed::GuessPasswords => {
                for _ in 0..5 {
                    self.by_password("", "a wrong password").await;
                }
                false
            }
            Deed::UseUpResetMails => {
                let email = self.account.email.clone();
                for form in ["/forgot-password", "/login/unlock"].repeat(3) {
                    self.post(form, &[("email", &email)]).await;
                }
                false
            }
            Deed::OpenConsole => self.open_console().await,
            Deed::MakeAdminKey => self.make_admin_key().await,
            Deed::ChangePassword => {
                let password = new_password();
                let fields = [("password", &*password), ("password_confirmation", &password)];
                let changed = self.change("password", &fields, "Password changed").await;
                self.passwords.extend(changed.then_some(password));
                changed
            }
            Deed::RemovePassword => self.change("password/remove", &[], "Password removed").await,
            Deed::AddPasskey => {
                self.insist(Some(&[]), "/account/passkeys").await;
                self.create_passkey("").await
            }
            Deed::AddPasskeyInStepUp => {
                let page = self.open_app(&[("acr_values", "phr")]).await;
                let page = self.answer(page).await;
                self.create_passkey(hidden(&page, "attempt")).await
            }
            Deed::RemovePasskey => self.remove_passkey(&first(&self.account.passkeys)).await,
            Deed::Link => {
                let departure = self
                    .insist(Some(&[]), &format!("/account/with/{}/link", self.next_provider()))
                    .await;
                departure.status == 303 && self.come_back(&departure).await
            }
            Deed::LinkAtSignIn => {
                let departure = self.leave_for(self.next_provider(), "").await;
                self.come_back(&departure).await
            }
            Deed::Unlink => self.unlink(&first(&self.account.upstream)).await,
            Deed::TurnOnAuthenticator => self.turn_on_authenticator().await,
            Deed::TurnOffAuthenticator => {
                self.account.totp && self.change("authenticator/off", &[], "is off").await
            }
            Deed::ReplaceRecoveryCodes => {
                let page = self.insist(Some(&[]), "/account/recovery-codes").await;
                self.keep_recovery_codes(&page)
            }
            Deed::MakeApiKey => {
                let key =
                    [("client_id", "bank"), ("name", "k"), ("scope", "read"), ("days", "365")];
                let made =
                    self.insist(Some(&key), "/account/api-keys").await.texts("#api-key").pop();
                self.api_keys.extend(made.clone());
                made.is_some()
            }
            Deed::MoveAddress => {
                let email = self.new_mailbox();
                self.change("email", &[("email", &email)], "Address changed").await
            }
            Deed::CancelMove => {
                let shown = self
                    .insist(None, "/account")
                    .await
                    .attributes("[data-pending-address] [name=id]", "value")
                    .concat();
                self.change("email/cancel", &[("id", &shown)], "is cancelled").await
            }
            Deed::DeleteAccount => self.change("delete", &[], "Account deleted").await,
            Deed::Request(loss) => self.request(loss).await,
            Deed::CancelRequests => {
                let page = self.insist(None, "/account").await;
                for id in page.attributes("[data-request] [name=id]", "value") {
                    self.post("/account/recovery/cancel", &[("id", &id)]).await;
                }
                !asks(&page)
            }
            Deed::UseLink(_) | Deed::ReportIntrusion => {
                let Some(link) = self.chosen_link(deed).map(Mail::link) else { return false };
                let password = new_password();
                let page = self.use_link(&link, &password).await;
                let worked = page.status < 400 && !asks(&self.answer(page).await);
                self.passwords
                    .extend((worked && link.contains("/reset-password")).then_some(password));
                worked
            }
        }
    }

    pub fn chosen_link(&self, deed: Deed) -> Option<&Mail> {
        match deed {
            Deed::UseLink(nth) => self.links.iter().rev().nth(nth),
            Deed::ReportIntrusion => {
                self.links.iter().rfind(|mail| mail.link().contains("/not-me"))
            }
            _ => None,
        }
    }

    /// A POST with these fields, or a GET. It is sent again after each confirmation, and once more
    /// after a confirmation that could not be finished.
    pub async fn insist(&mut self, fields: Option<&[(&str, &str)]>, address: &str) -> Reply {
        let mut stuck = false;
        for _ in 0..5 {
            let page = match fields {
                Some(fields) => self.post(address, fields).await,
                None => self.browser.open(address).await,
            };
            if heading(&page) == "Check your email" {
                return self.answer(page).await;
            }
            if stuck || !asks(&page) {
                return page;
            }
            stuck = asks(&self.answer(page).await);
        }
        panic!("{address} keeps asking for a confirmation");
    }

    async fn change(&mut self, action: &str, fields: &[(&str, &str)], done: &str) -> bool {
        self.insist(Some(fields), &format!("/account/{action}")).await.body.contains(done)
    }

    /// With whatever looks like a code in the newest mail that this player can read.
    async fn sign_up_by_code(&mut self) -> bool {
        let (email, password) = (self.account.email.clone(), new_password());
        self.post("/signup", &[("email", &email)]).await;
        let mails = self.table.world.settled_mail().await;
        let code = mails
            .iter()
            .rev()
            .filter(|mail| self.mailboxes.contains(&mail.to))
            .find_map(Mail::code);
        self.table.mails.borrow_mut().extend(mails);
        self.post(
            "/signup/code",
            &[("email", &email), ("code", code.as_deref().unwrap_or("00000000"))],
        )
        .await;
        let fields =
            [("name", "Someone"), ("password", &*password), ("password_confirmation", &password)];
        let page = self.post("/signup/finish", &fields).await;
        let worked = page.status < 400 && !asks(&self.answer(page).await);
        self.passwords.extend(worked.then_some(password));
        worked
    }

    pub async fn remove_passkey(&mut self, id: &str) -> bool {
        self.change("passkeys/remove", &[("id", id)], "Passkey removed.").await
    }

    pub async fn unlink(&mut self, link: &str) -> bool {
        let (provider, subject) = link.split_once(':').unwrap_or(("google", ""));
        self.change(&format!("with/{provider}/unlink"), &[("id", subject)], "account unlinked.")
            .await
    }

    async fn open_app(&self, more: &[(&str, &str)]) -> Reply {
        let asked = overlay(&[("scope", "openid offline_access")], more);
        self.browser.open(&self.table.world.app.authorize(&asked)).await
    }

    async fn take_tokens(&mut self, page: Reply, by: Option<String>) -> bool {
        let page = self.answer(page).await;
        if page.has_code() {
            self.tokens.push((self.table.world.app.finish(&page).await, by));
        }
        page.has_code()
    }

    async fn consent(&mut self, page: Reply) -> Reply {
        let page = self.answer(page).await;
        self.post("/login/choice", &[("attempt", hidden(&page, "attempt")), ("choice", "consent")])
            .await
    }

    async fn connect_device(&mut self) -> bool {
        let app = &self.table.world.app;
        let (code, link) = app.ask_as_device("openid offline_access").await;
        self.consent(self.browser.enter_device_code(&link).await).await;
        let answer = app.poll(&code).await;
        self.tokens.extend((answer.status == 200).then(|| (Tokens::of(&answer), None)));
        answer.status == 200
    }

    async fn allow_agent(&mut self) -> bool {
        let agent = self.table.world.register(json!({})).await;
        let address = agent.authorize(&[("scope", "openid read offline_access")]);
        let page = self.consent(self.browser.open(&address).await).await;
        if page.has_code() {
            self.agents.push((agent.clone(), agent.finish(&page).await));
        }
        page.has_code()
    }

    /// Tries all that this player holds, a recovery code too.
    async fn approve(&mut self) -> bool {
        let world = &self.table.world;
        let page = self.browser.open(&world.app.ask_to_approve(&[]).await).await;
        let page = self.answer(page).await;
        let form = [("attempt", hidden(&page, "attempt")), ("approver", hidden(&page, "approver"))];
        let mut replies = Vec::new();
        let ceremony = self.post("/login/passkey/options", &form).await.json();
        if let Some(passkey) = self.working_passkey().or(self.passkeys.last())
            && ceremony["options"].is_object()
        {
            replies.push(passkey.answer(&self.browser, &page, &ceremony).await);
        }
        world.wait(30);
        let by_app = self.totp.as_ref().map(|totp| totp.at(world.now()));
        if let Some(code) = by_app.or(self.recovery_codes.last().cloned()) {
            replies.push(self.post("/login/code", &overlay(&form, &[("code", &code)])).await);
        }
        let Some(redirect) = replies.iter().find(|reply| reply.has_code()) else { return false };
        self.approvals.push(world.app.redeem(&redirect.code(), &[]).await.ok());
        true
    }

    async fn sign_in(&mut self, way: Way) -> bool {
        let by = match way {
            Way::Password => self.passwords.last().map(|_| "password".to_owned()),
            Way::Provider => self.working_link().cloned(),
            Way::Passkey => self.working_passkey().map(|key| base64url(&key.id)),
        };
        if by.is_none() {
            return false;
        }
        self.switch_to(self.table.world.browser());
        let Some(page) = self.show(way, &self.open_app(&[]).await).await else { return false };
        // After confirming an unverified address, any way may finish the sign-in.
        let by = by.filter(|_| heading(&page) != "Check your email");
        self.take_tokens(page, by).await
    }

    async fn reset(&mut self) -> bool {
        let (email, password) = (self.account.email.clone(), new_password());
        self.post("/forgot-password", &[("email", &email)]).await;
        let Some(link) = self.working_link_in("Reset your").await else { return false };
        self.ways_shown = 0;
        let page = self.use_link(&link, &password).await;
        let worked = heading(&self.answer(page).await) == "Your account";
        self.passwords.extend(worked.then_some(password));
        worked
    }

    async fn guess_codes(&mut self) -> bool {
        let attempt = self.stuck_attempt.clone();
        for _ in 0..5 {
            self.post("/login/code", &[("attempt", &attempt), ("code", "wrong")]).await;
        }
        false
    }

    pub async fn create_passkey(&mut self, attempt: &str) -> bool {
        let ceremony = self.post("/account/passkeys/options", &[]).await.json();
        let Some(challenge) = ceremony["challenge"].as_str() else { return false };
        let mut passkey = Passkey::new();
        let answer = passkey.attest(&ceremony["options"]);
        self.passkeys.push(passkey);
        let fields = [("attempt", attempt), ("challenge", challenge), ("credential", &answer)];
        self.post("/account/passkeys", &fields).await.status < 400
    }

    async fn come_back(&mut self, departure: &Reply) -> bool {
        let link = format!(
            "{}:{}",
            self.next_provider(),
            u64::from_str_radix(&random_name(), 16).unwrap()
        );
        self.upstream.push(link.clone());
        let page = self.by_provider(departure, &link).await;
        heading(&self.answer(page).await) == "Your account"
    }

    async fn turn_on_authenticator(&mut self) -> bool {
        let page = self.insist(None, "/account/authenticator").await;
        if asks(&page) {
            return false;
        }
        let totp = Totp::shown_on(&page);
        let fields =
            [("challenge", hidden(&page, "challenge")), ("code", &totp.at(self.table.world.now()))];
        let page = self.post("/account/authenticator", &fields).await;
        self.totp = Some(totp);
        self.keep_recovery_codes(&page)
    }

    fn keep_recovery_codes(&mut self, page: &Reply) -> bool {
        let shown = heading(page) == "Save your recovery codes";
        if shown {
            self.recovery_codes = page.texts("#recovery-codes li");
        }
        shown
    }

    /// It starts from the page where this player last got stuck, as a real one would.
    async fn request(&mut self, loss: &str) -> bool {
        let (email, mut attempt) = (self.new_mailbox(), self.stuck_attempt.clone());
        for _ in 0..3 {
            let page = self
                .post(&format!("/recover/{loss}"), &[("attempt", &attempt), ("email", &email)])
                .await;
            let page = self.answer(page).await;
            if heading(&page) == "Your request is waiting" {
                return true;
            }
            attempt = hidden(&page, "attempt").to_owned();
        }
        false
    }
}
