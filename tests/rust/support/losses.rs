//! An account with something lost, and the request that waits for it.

use super::*;

pub const NEW_ADDRESS: &str = "new@example.com";
pub const LOSSES: [&str; 3] = ["mailbox", "passkeys", "authenticator"];

/// Ada, with a password and what she is about to lose.
pub struct Loser {
    pub id: String,
    pub loss: &'static str,
    /// Signed in since before the loss.
    pub browser: Browser,
    pub passkey: Option<Passkey>,
    pub totp: Option<Totp>,
}

impl Loser {
    pub async fn of(world: &World, loss: &'static str) -> Self {
        let (id, browser, _) = world.ada().await;
        let (mut passkey, mut totp) = (None, None);
        match loss {
            "passkeys" => passkey = Some(Passkey::added_in(world, &browser).await),
            "authenticator" => totp = Some(Totp::added_in(world, &browser).await),
            _ => {}
        }
        world.wait(HOUR);
        Self { id, loss, browser, passkey, totp }
    }

    /// From a new browser, by the link on the page that asks for what is lost, up to the mailed link.
    pub async fn begin_to_ask(&self, world: &World) -> (Browser, String) {
        let browser = world.browser();
        let mut asks_for_it = browser.try_password(ADA, PASSWORD).await;
        if self.loss != "authenticator" {
            asks_for_it = browser.open("/account/email").await;
        }
        let page = browser.open(&asks_for_it.link("Lost")).await;
        let (button, to) = match self.loss {
            "mailbox" => ("Send the link", NEW_ADDRESS),
            _ => ("Ask to", ADA),
        };
        world.settled_mail().await;
        browser
            .submit(&page, button, &[("email", NEW_ADDRESS)])
            .await
            .shows(200, "Check your email");
        (browser, world.mail.take(to, "Confirm your").await.link())
    }

    pub async fn ask(&self, world: &World) -> Browser {
        let (browser, link) = self.begin_to_ask(world).await;
        browser.fill(&link, "Start the wait", &[]).await.shows(200, "Your request is waiting");
        browser
    }

    pub async fn still_has_it(&self, world: &World) -> bool {
        match self.loss {
            "mailbox" => world.order(&format!("GET /users/{}", self.id)).await["email"] == ADA,
            _ => world.factors(&self.id).await.iter().any(|factor| factor != "password"),
        }
    }
}
