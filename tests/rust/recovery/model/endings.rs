//! The owner's two ways back: from an intruder, and from a loss.

use super::{
    moves::{Deed, Thing, Way},
    player::{Player, heading},
    referee::{FIRST_PASSKEY, Game, Intrusion, require, wait_for},
    table::Account,
};
use crate::support::*;

impl Game<'_> {
    pub async fn recover(&mut self, reports_first: bool) -> Ruling {
        // Only someone who has passed a first step can lock the codes, and for a day at most.
        if self.intrusion.has_guessed_codes {
            self.pass(DAY).await?;
        }
        let Some(since) = self.intrusion.since.clone() else { return Ok(()) };
        self.intruder.mailboxes.retain(|mailbox| !self.owner.mailboxes.contains(mailbox));
        let needs_help =
            self.intrusion.had_full_proof || !self.owner.mailboxes.contains(&self.account.email);
        if needs_help {
            self.secure(&since).await?;
            self.require_nothing_works(true).await?;
        } else if reports_first {
            self.owners_turn(Deed::ReportIntrusion).await?;
        }
        require!(self.owners_turn(Deed::Reset).await?, "the owner cannot reset");
        self.give_up_what_was_stolen().await?;
        if !needs_help {
            self.require_nothing_works(false).await?;
        }
        (self.intruder, self.intrusion) =
            (Player::new(self.table, self.account.clone()), Intrusion::default());
        Ok(())
    }

    /// The command lists the older factors, for the administrator to remove those that were stolen.
    async fn secure(&mut self, since: &str) -> Ruling {
        let (world, user) = (&self.table.world, &self.user);
        let done = world
            .admin(&format!("POST /users/{user}/secure"), json!({ "since": since }))
            .await
            .ok();
        let passkeys = self
            .intruder
            .passkeys
            .iter()
            .filter(|key| self.owner.passkeys.iter().any(|own| own.id == key.id));
        let links = self.intruder.upstream.iter().filter(|link| self.owner.upstream.contains(link));
        let stolen: Vec<_> = (passkeys.map(|key| format!("passkey:{}", base64url(&key.id))))
            .chain(links.cloned())
            .collect();
        for kept in done["kept_factors"].as_array().unwrap().iter().filter_map(Value::as_str) {
            if stolen.iter().any(|factor| factor == kept) {
                world.order(&format!("DELETE /users/{user}/factors/{kept}")).await;
            }
        }
        self.look().await?;
        require!(
            self.owner.mailboxes.contains(&self.account.email),
            "the address is not the owner's"
        );
        Ok(())
    }

    async fn give_up_what_was_stolen(&mut self) -> Ruling {
        if self.intrusion.has_code && self.account.totp {
            require!(
                self.owners_turn(Deed::ReplaceRecoveryCodes).await?,
                "the owner cannot replace the codes"
            );
        }
        while let Some(link) = self.intruder.working_link().cloned() {
            require!(self.owner.unlink(&link).await, "the owner cannot unlink a provider");
            self.look().await?;
        }
        while let Some(id) = self.intruder.working_passkey().map(|key| base64url(&key.id)) {
            require!(self.owner.remove_passkey(&id).await, "the owner cannot remove a passkey");
            self.look().await?;
        }
        Ok(())
    }

    pub async fn require_signed_out(&self) -> Ruling {
        for browser in self.intruder.earlier_browsers.iter().chain([&self.intruder.browser]) {
            require!(!browser.is_signed_in().await, "the intruder is still signed in");
        }
        Ok(())
    }

    pub async fn require_tokens_ended(&self, by: impl Fn(&Option<String>) -> bool) -> Ruling {
        let app = &self.table.world.app;
        for (tokens, _) in self.intruder.tokens.iter().filter(|(_, factor)| by(factor)) {
            let lives = app.is_active(&tokens.access).await || app.is_active(&tokens.refresh).await;
            require!(!lives, "a token of the intruder's still works");
        }
        for (agent, tokens) in self.intruder.agents.iter().filter(|_| by(&None)) {
            let lives = app.is_active(&tokens.access).await
                || agent.refresh(&tokens.refresh).await.status == 200;
            require!(!lives, "an agent of the intruder's still has access");
        }
        for approval in self.intruder.approvals.iter().filter(|_| by(&None)) {
            require!(
                app.spend(approval, &[]).await.status == 400,
                "the intruder's approval was spent"
            );
        }
        Ok(())
    }

    pub async fn require_access_ended(&self) -> Ruling {
        self.require_signed_out().await?;
        self.require_tokens_ended(|_| true).await?;
        for key in &self.intruder.api_keys {
            require!(!self.table.world.app.is_active(key).await, "an API key still works");
        }
        Ok(())
    }

    pub async fn require_links_dead(&self, which: impl Fn(&Mail) -> bool) -> Ruling {
        for mail in self.intruder.links.iter().filter(|mail| which(mail)) {
            let page = self.intruder.browser.open(&mail.link()).await;
            require!(
                page.status == 400 && heading(&page) != "This is another browser",
                "a link still works: {}",
                mail.subject
            );
        }
        Ok(())
    }

    pub async fn require_nothing_works(&mut self, was_secured: bool) -> Ruling {
        self.require_access_ended().await?;
        let has_first_passkey = !was_secured && self.account.has("passkeys");
        self.require_links_dead(|mail| !(has_first_passkey && mail.text.contains(FIRST_PASSKEY)))
            .await?;
        let Self { intruder, account, table, .. } = self;
        require!(account.requests.is_empty(), "a request still waits");
        for key in &intruder.admin_keys {
            let status = table.world.admin_as(key, "GET /operators", Value::Null).await.status;
            require!(status == 401, "an admin key still works");
        }
        for password in std::mem::take(&mut intruder.passwords) {
            require!(
                intruder.by_password("", &password).await.status >= 400,
                "a password still works"
            );
        }
        for passkey in std::mem::take(&mut intruder.passkeys) {
            require!(
                intruder.by_passkey("", &passkey).await.status >= 400,
                "a passkey still works"
            );
        }
        for link in std::mem::take(&mut intruder.upstream) {
            let departure = intruder.leave_for(&link, "").await;
            let page = intruder.by_provider(&departure, &link).await;
            require!(heading(&page).starts_with("Sign in to"), "an upstream account still works");
        }
        Ok(())
    }

    /// In a new browser, by a reset if nothing else works.
    async fn get_in(&mut self) -> Ruling {
        for deed in [
            Deed::SignIn(Way::Passkey),
            Deed::SignIn(Way::Provider),
            Deed::SignIn(Way::Password),
            Deed::Reset,
        ] {
            if self.owners_turn(deed).await? {
                return Ok(());
            }
        }
        Err("the owner cannot get in".to_owned())
    }

    pub async fn lose(&mut self, thing: Thing) -> Ruling {
        let Account { password, totp, .. } = self.account;
        if thing == Thing::Device && (password || !totp || !self.account.has("passkeys")) {
            // Then each of the two has a way back that needs only what is left.
            Box::pin(self.lose(Thing::Authenticator)).await?;
            return Box::pin(self.lose(Thing::Passkeys)).await;
        }
        self.get_in().await?;
        self.owners_turn(Deed::CancelRequests).await?;
        // The device goes too, and with it the session.
        let Self { owner, account, .. } = self;
        owner.switch_to(self.table.world.browser());
        let (lost_address, has_passkey) = (account.email.clone(), account.has("passkeys"));
        let remedy = match thing {
            Thing::Password => {
                owner.passwords.clear();
                None
            }
            Thing::Provider => {
                owner.upstream.clear();
                None
            }
            Thing::Mailbox => {
                owner.mailboxes.retain(|mailbox| *mailbox != lost_address);
                Some(if has_passkey { Deed::MoveAddress } else { Deed::Request("mailbox") })
            }
            Thing::Passkeys => {
                owner.passkeys.clear();
                // With no other way in, the reset stops at the passkey and offers the wait.
                self.get_in()
                    .await
                    .or_else(|cause| if has_passkey { Ok(()) } else { Err(cause) })?;
                has_passkey.then_some(Deed::Request("passkeys"))
            }
            Thing::Device => {
                (owner.passkeys, owner.totp, owner.recovery_codes) = (Vec::new(), None, Vec::new());
                require!(!self.owners_turn(Deed::Reset).await?, "a reset passed the code");
                Some(Deed::Request("device"))
            }
            Thing::Authenticator => {
                (owner.totp, owner.recovery_codes) = (None, Vec::new());
                let remedy = if has_passkey {
                    Deed::TurnOffAuthenticator
                } else {
                    Deed::Request("authenticator")
                };
                account.totp.then_some(remedy)
            }
        };
        if let Some(deed) = remedy {
            require!(self.owners_turn(deed).await?, "the owner cannot do {deed:?}");
            if let Deed::Request(loss) = deed {
                self.pass(wait_for(loss)).await?;
            }
        }
        self.get_in().await?;
        require!(self.owners_turn(Deed::MakeApiKey).await?, "the owner has no full proof");
        require!(
            self.owner.mailboxes.contains(&self.account.email),
            "the address is still the lost one"
        );
        Ok(())
    }
}
