//! The console in a game: an owner who is an admin, and an intruder who was one.

use super::{
    moves::Abuse,
    player::{Player, heading},
    referee::{Game, require},
};
use crate::support::*;

impl Player<'_> {
    /// Enrols a passkey, and types the secret, where the console asks for them.
    pub async fn open_console(&mut self) -> bool {
        for _ in 0..3 {
            let page = self.insist(None, "/admin/console/keys").await;
            match (heading(&page), self.enrolment_secret.clone()) {
                ("Keys", _) => return true,
                ("Protect your account first", _) => drop(self.create_passkey("").await),
                ("Enter your enrolment secret", secret) => {
                    self.post("/admin/console/enrol", &[("secret", &secret.unwrap_or_default())])
                        .await;
                }
                _ => break,
            }
        }
        false
    }

    pub async fn make_admin_key(&mut self) -> bool {
        self.open_console().await;
        let fields = [("name", &*random_name()), ("expires", "never")];
        let made = self.insist(Some(&fields), "/admin/console/keys/new").await.texts("pre").pop();
        self.admin_keys.extend(made.clone());
        made.is_some()
    }
}

impl Game<'_> {
    pub async fn make_owner_admin(&mut self) -> Ruling {
        let give = format!("PUT /operators/{}", self.user);
        let was_operator = self
            .table
            .world
            .admin(&format!("GET /operators/{}", self.user), Value::Null)
            .await
            .status
            == 200;
        let given = self.table.world.admin(&give, json!({ "role": "admin" })).await;
        // An unverified address gets no role.
        if given.status == 200 {
            self.owner.enrolment_secret =
                given.json()["enrolment_secret"].as_str().map(str::to_owned);
            let has_own_factor =
                self.intruder.working_passkey().is_some() || self.intruder.totp.is_some();
            self.intrusion.has_console_factor |= has_own_factor && !was_operator;
        }
        self.look().await.map(drop)
    }

    /// What they do is mailed to the owner, and nothing of theirs works once their role is gone.
    pub async fn play_insider(&mut self, abuse: Abuse) -> Ruling {
        let (world, insider) = (&self.table.world, &self.table.insider);
        let role = format!("/operators/{}", insider.id);
        world.admin(&format!("PUT {role}"), json!({ "role": "admin" })).await.ok();
        insider.browser.post("/logout", &[]).await;
        insider.passkey.sign_in(&insider.browser, &insider.browser.open("/login").await).await;
        let made =
            insider.post("/keys/new", &[("name", &*random_name()), ("expires", "never")]).await;
        let key = made.texts("pre").concat();
        self.begin_intrusion();

        let (user, email) = (format!("/users/{}", self.user), self.account.email.clone());
        let changes = match abuse {
            Abuse::MoveAddressAndBack => {
                let moves = [self.intruder.new_mailbox(), email.clone()];
                moves.map(|to| (format!("PATCH {user}"), json!({ "email": to }))).into()
            }
            Abuse::SetPassword => {
                self.intruder.passwords.push(super::player::new_password());
                vec![(
                    format!("PATCH {user}"),
                    json!({ "password": self.intruder.passwords.last() }),
                )]
            }
            Abuse::RemoveFactor => {
                let last = world.factors(&self.user).await.pop();
                Vec::from_iter(last.map(|id| (format!("DELETE {user}/factors/{id}"), Value::Null)))
            }
        };
        self.intrusion.had_full_proof |= abuse != Abuse::MoveAddressAndBack;
        for (line, body) in changes {
            let told_up_to = self.table.mails.borrow().len();
            world.admin_as(&key, &line, body).await.ok();
            self.look().await?;
            let is_told =
                self.table.mails.borrow()[told_up_to..].iter().any(|mail| mail.to == email);
            require!(is_told, "the owner was not told of {line}");
            // A reset link, while the address is theirs.
            let address = self.account.email.clone();
            self.intruder.post("/forgot-password", &[("email", &address)]).await;
            self.look().await?;
        }

        world.order(&format!("DELETE {role}")).await;
        let back = world.admin_as(&key, &format!("PUT {role}"), json!({ "role": "admin" })).await;
        require!(back.status == 401, "a former admin's key answered {}", back.status);
        require!(insider.open("").await.status == 403, "a former admin opens the console");
        Ok(())
    }
}
