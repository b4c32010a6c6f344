//! What befalls a deployment during a game: an import, a mail outage and a restore.

use super::{
    moves::Deed,
    player::{Player, new_password},
    referee::{Game, require},
};
use crate::support::*;

const SEED: &str = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";

impl Game<'_> {
    /// The game goes on with this account, which has a password, an authenticator and a link.
    pub async fn import(&mut self, is_verified: bool) -> Ruling {
        let world = &self.table.world;
        let (id, email, password) = (random_name(), self.owner.new_mailbox(), new_password());
        let subject = u64::from_str_radix(&id, 16).unwrap().to_string();
        let row = json!({
        "id": id, "email": email, "emailVerified": is_verified, "otp": SEED,
        "password": bcrypt::hash(&password, 4).unwrap(),
        "accounts": [{ "provider": "google", "providerAccountId": subject }],
        });
        let file = world.file(format!("{id}.json"), row.to_string());
        world.run(&["user", "import", &file, "--totp-field=otp"]).await.ok();
        self.user = id;
        self.look().await?;

        let maker = if is_verified { &mut self.owner } else { &mut self.intruder };
        maker.passwords = vec![password];
        maker.totp = Some(Totp { key: SEED.to_owned(), recovery_codes: Vec::new() });
        maker.upstream.push(format!("google:{subject}"));
        if !is_verified {
            require!(self.owners_turn(Deed::Reset).await?, "the owner cannot claim the account");
            require!(!self.account.totp, "a stranger's authenticator is still on");
            self.require_nothing_works(true).await?;
            self.intruder = Player::new(self.table, self.account.clone());
        }
        Ok(())
    }

    /// `look` then demands a notice, and the whole wait from it.
    pub async fn start_recovery_in_outage(&mut self, loss: &str, days: u64) -> Ruling {
        let world = &self.table.world;
        world.mail.state().down = true;
        world
            .admin(&format!("POST /users/{}/recovery-requests/{loss}", self.user), Value::Null)
            .await;
        world.pass(days * DAY).await;
        world.mail.state().down = false;
        // The longest pause between two tries.
        self.pass(5 * MINUTE).await
    }

    pub async fn restore(&mut self) -> Ruling {
        let (backup, mut expected) = (self.table.world.back_up().await, self.account.clone());
        self.owners_turn(Deed::LogOutEverywhere).await?;
        self.table.world.restore(&backup).await;
        // The owner's turn may have moved nothing but requests, and those end.
        self.account = expected.clone();
        self.look().await?;
        expected.requests.clear();
        require!(expected == self.account, "{expected:?} was restored as {:?}", self.account);
        require!(!self.owner.browser.is_signed_in().await, "the owner is still signed in");
        self.require_access_ended().await?;
        self.require_links_dead(|_| true).await
    }
}
