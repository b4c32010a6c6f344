//! Asking for an approval, giving it and spending it.

use super::*;

pub fn payment(amount: &str) -> String {
    let fields =
        json!([{ "label": "Amount", "value": amount }, { "label": "To", "value": "<b>Bob</b>" }]);
    json!([{ "type": "approval", "action": "Send money", "fields": fields }]).to_string()
}

impl App {
    /// The address that asks for a payment of €12.00.
    pub async fn ask_to_approve(&self, changes: &[(&str, &str)]) -> String {
        self.push(&overlay(&[("authorization_details", &payment("€12.00"))], changes)).await
    }

    /// The token response for a payment of €12.00.
    pub async fn approved(&self, browser: &Browser, passkey: &Passkey) -> Value {
        let page = browser.open(&self.ask_to_approve(&[]).await).await;
        self.redeem(&passkey.approve(browser, &page).await.code(), &[]).await.ok()
    }

    pub async fn spend(&self, approval: &Value, changes: &[(&str, &str)]) -> Reply {
        let (token, details) =
            (claims(approval["access_token"].as_str().unwrap()), payment("€12.00"));
        let usual = [
            ("approval_id", approval["approval_id"].as_str().unwrap()),
            ("sub", token["sub"].as_str().unwrap()),
            ("authorization_details", &details),
        ];
        self.call("spend-approval", &overlay(&usual, changes)).await
    }
}

impl Browser {
    /// What the script of an approval page fetches.
    pub async fn approval_options(&self, page: &Reply) -> Reply {
        let fields = [("attempt", &*page.field("attempt")), ("approver", &page.field("approver"))];
        self.post("/login/passkey/options", &fields).await
    }
}

impl Passkey {
    pub async fn approve(&self, browser: &Browser, page: &Reply) -> Reply {
        self.answer(browser, page, &browser.approval_options(page).await.ok()).await
    }

    /// Posts this ceremony's answer from that page, whichever page it began on.
    pub async fn answer(&self, browser: &Browser, page: &Reply, ceremony: &Value) -> Reply {
        let fields = [
            ("attempt", &*page.field("attempt")),
            ("challenge", ceremony["challenge"].as_str().unwrap()),
            ("credential", &self.assert(&ceremony["options"])),
        ];
        browser.post("/login/passkey", &fields).await
    }
}

impl Totp {
    pub async fn approve(&self, world: &World, browser: &Browser, page: &Reply) -> Reply {
        world.wait(30);
        browser.submit(page, "Approve", &[("code", &self.at(world.now()))]).await
    }
}

impl World {
    /// Ada, signed in, with a passkey.
    pub async fn approver(&self) -> (String, Browser, Passkey) {
        let (id, browser, _) = self.ada().await;
        let passkey = Passkey::added_in(self, &browser).await;
        (id, browser, passkey)
    }
}
