//! What users do in many tests, each as one call.

use super::*;

pub struct Staff {
    pub id: String,
    pub browser: Browser,
    pub passkey: Passkey,
}

impl Staff {
    /// `path` is under `/admin/console`.
    pub async fn open(&self, path: &str) -> Reply {
        self.browser.open(&format!("/admin/console{path}")).await
    }

    pub async fn post(&self, path: &str, fields: &[(&str, &str)]) -> Reply {
        self.browser.post(&format!("/admin/console{path}"), fields).await
    }

    /// An admin key that can write.
    pub async fn make_key(&self, name: &str) -> String {
        let made = self.post("/keys/new", &[("name", name), ("expires", "never")]).await;
        made.shows(200, "The new admin key").texts("#secret").concat()
    }

    pub async fn look_at(&self, user: &str) -> Reply {
        self.open(&format!("/user?{}", encode(&[("id", user)]))).await
    }
}

impl World {
    /// A new browser, signed in to the app.
    pub async fn visit(&self, email: &str) -> (Browser, Tokens) {
        let browser = self.browser();
        let tokens = self.app.sign_in(&browser, email, &[]).await;
        (browser, tokens)
    }

    /// Ada's account, and a browser in which she is signed in.
    pub async fn ada(&self) -> (String, Browser, Tokens) {
        let id = self.add_user(ADA).await;
        let (browser, tokens) = self.visit(ADA).await;
        (id, browser, tokens)
    }

    /// The same, with full proof for the next five minutes.
    pub async fn proven_ada(&self) -> (String, Browser, Tokens) {
        let ada = self.ada().await;
        self.prove(&ada.1).await;
        ada
    }

    /// From a page that offers to mail a link, through the link.
    pub async fn confirm_by_mail(&self, browser: &Browser, page: &Reply) -> Reply {
        let sent = browser.press(page, "Email me a link").await;
        let to = sent.shows(200, "Check your email").texts("main strong").concat();
        browser
            .fill(&self.mail.take(&to, "Confirm that it’s you").await.link(), "Continue", &[])
            .await
    }

    /// Gives full proof to a browser that has just signed in with all its factors.
    pub async fn prove(&self, browser: &Browser) {
        let mut page = browser.open("/account/email").await;
        if page.text().contains("Email me a link") {
            page = self.confirm_by_mail(browser, &page).await;
        }
        page.shows(200, "Change your address");
    }

    /// An operator with a fresh passkey, in a browser of their own.
    pub async fn operator(&self, role: &str) -> Staff {
        self.named_operator(role, role).await
    }

    /// The same, at `name@staff.example.com`.
    pub async fn named_operator(&self, name: &str, role: &str) -> Staff {
        let email = format!("{name}@staff.example.com");
        let (id, (browser, _)) = (self.add_user(&email).await, self.visit(&email).await);
        let passkey = Passkey::added_in(self, &browser).await;
        self.admin(&format!("PUT /operators/{id}"), json!({ "role": role })).await.ok();
        Staff { passkey, id, browser }
    }

    pub async fn move_address(&self, browser: &Browser, to: &str) {
        self.prove(browser).await;
        browser.fill("/account/email", "Send the link", &[("email", to)]).await;
        let link = self.mail.take(to, "Confirm your new address").await.link();
        browser.fill(&link, "Confirm this address", &[]).await.shows(200, "Address changed");
    }

    /// A resource with two scopes, open to dynamic clients, whose tokens the app may introspect.
    pub async fn add_resource(&self, url: &str) {
        let scopes =
            json!([{ "name": "read", "description": "Read your <ledger>" }, { "name": "write" }]);
        let resource = json!({
            "url": url, "scopes": scopes, "introspectors": ["bank"], "dynamic_clients": true,
        });
        self.admin("POST /resources", resource).await.ok();
    }

    /// What a program that nobody knows sends to register, with `changes` over the usual.
    pub async fn try_to_register(&self, changes: Value) -> Reply {
        let usual = json!({ "client_name": "Helper", "redirect_uris": [REDIRECT], "token_endpoint_auth_method": "none" });
        let request = self.front.request(reqwest::Method::POST, "/oauth/register");
        Reply::to(request.json(&merge(usual, &changes))).await
    }

    pub async fn register(&self, changes: Value) -> App {
        let made = self.try_to_register(changes).await.ok();
        let text = |name: &str| made[name].as_str().map(str::to_owned);
        App {
            front: self.front.clone(),
            id: text("client_id").unwrap(),
            secret: text("client_secret"),
        }
    }

    /// Lets users make personal API keys for the app.
    pub async fn offer_api_keys(&self) {
        self.admin("PATCH /clients/bank", json!({ "api_scopes": ["read"] })).await.ok();
    }

    pub async fn api_key(&self, browser: &Browser) -> String {
        self.prove(browser).await;
        let key = [("client_id", "bank"), ("name", "k"), ("scope", "read"), ("days", "90")];
        let made = browser.post("/account/api-keys", &key).await;
        made.shows(200, "Your new API key").texts("#api-key").concat()
    }

    pub async fn reset_link(&self, email: &str) -> String {
        self.browser()
            .fill("/forgot-password", "Send the link", &[("email", email)])
            .await
            .shows(200, "Check your email");
        self.mail.take(email, "Reset your").await.link()
    }

    pub async fn sign_up_link(&self, email: &str) -> String {
        self.browser()
            .fill("/signup", "Continue", &[("email", email)])
            .await
            .shows(200, "Check your email");
        self.mail.take(email, "Confirm your address").await.link()
    }
}

pub const TERMS: [(&str, &str); 2] =
    [("TERMS_URL", "https://example.com/terms"), ("TERMS_VERSION", "1")];

/// For `UPDATE users SET`.
pub const TERMS_ACCEPTED: &str =
    r#"accepted_terms = '[{"version":"1","accepted_at":"2026-01-01T00:00:00Z"}]'"#;
