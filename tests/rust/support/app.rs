//! A relying party.

use reqwest::{Method, RequestBuilder};

use super::*;

pub const REDIRECT: &str = "https://app.example.test/callback";
pub const RESTART: &str = "https://app.example.test/restart";
pub const AFTER_LOGOUT: &str = "https://app.example.test/goodbye";
pub const LEDGER: &str = "https://ledger.example.test/mcp";
/// The example of RFC 7636, appendix B.
pub const VERIFIER: &str = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
pub const CHALLENGE: &str = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";

#[derive(Clone)]
pub struct App {
    pub front: Front,
    pub id: String,
    pub secret: Option<String>,
}

#[derive(Clone, Debug)]
pub struct Tokens {
    pub access: String,
    pub refresh: String,
    pub id: String,
}

impl Tokens {
    #[track_caller]
    pub fn of(reply: &Reply) -> Self {
        let body = reply.ok();
        let text = |name: &str| body[name].as_str().unwrap().to_owned();
        Self { access: text("access_token"), refresh: text("refresh_token"), id: text("id_token") }
    }

    /// From plain OAuth, which has no ID token.
    #[track_caller]
    pub fn plain(reply: &Reply) -> Self {
        let body = reply.ok();
        let text = |name: &str| body[name].as_str().unwrap().to_owned();
        assert_eq!(body.get("id_token"), None);
        Self { access: text("access_token"), refresh: text("refresh_token"), id: String::new() }
    }
}

pub fn jwt_part(token: &str, index: usize) -> Value {
    serde_json::from_slice(&from_base64url(token.split('.').nth(index).unwrap())).unwrap()
}

pub fn claims(token: &str) -> Value {
    jwt_part(token, 1)
}

pub fn redeeming(code: &str) -> [(&str, &str); 4] {
    [
        ("grant_type", "authorization_code"),
        ("code", code),
        ("redirect_uri", REDIRECT),
        ("code_verifier", VERIFIER),
    ]
}

pub fn refreshing(token: &str) -> [(&str, &str); 2] {
    [("grant_type", "refresh_token"), ("refresh_token", token)]
}

impl App {
    pub fn parameters<'a>(&'a self, changes: &[(&'a str, &'a str)]) -> Vec<(&'a str, &'a str)> {
        let usual = [
            ("client_id", self.id.as_str()),
            ("redirect_uri", REDIRECT),
            ("response_type", "code"),
            ("scope", "openid profile email"),
            ("code_challenge", CHALLENGE),
            ("code_challenge_method", "S256"),
        ];
        overlay(&usual, changes)
    }

    pub fn authorize(&self, changes: &[(&str, &str)]) -> String {
        format!("/oauth/authorize?{}", encode(&self.parameters(changes)))
    }

    /// Where the browser goes with the answer to a pushed request.
    #[track_caller]
    pub fn pushed(&self, answer: &Reply) -> String {
        let uri = answer.ok()["request_uri"].as_str().unwrap().to_owned();
        format!("/oauth/authorize?{}", encode(&[("client_id", &self.id), ("request_uri", &uri)]))
    }

    pub async fn push(&self, changes: &[(&str, &str)]) -> String {
        self.pushed(&self.call("par", &self.parameters(changes)).await)
    }

    pub fn calling(&self, endpoint: &str, fields: &[(&str, &str)]) -> RequestBuilder {
        let request = self.front.request(Method::POST, &format!("/oauth/{endpoint}"));
        match &self.secret {
            Some(secret) => request.basic_auth(&self.id, Some(secret)).form(fields),
            None => request.form(&overlay(&[("client_id", &self.id)], fields)),
        }
    }

    pub async fn call(&self, endpoint: &str, fields: &[(&str, &str)]) -> Reply {
        Reply::to(self.calling(endpoint, fields)).await
    }

    pub async fn call_with_proof(
        &self,
        endpoint: &str,
        fields: &[(&str, &str)],
        proof: &str,
    ) -> Reply {
        Reply::to(self.calling(endpoint, fields).header("dpop", proof)).await
    }

    pub async fn redeem(&self, code: &str, changes: &[(&str, &str)]) -> Reply {
        self.call("token", &overlay(&redeeming(code), changes)).await
    }

    /// The tokens for the code that a redirect carries.
    pub async fn finish(&self, redirect: &Reply) -> Tokens {
        Tokens::of(&self.redeem(&redirect.code(), &[]).await)
    }

    /// A whole sign-in, with the usual password if one is asked for.
    pub async fn sign_in(
        &self,
        browser: &Browser,
        email: &str,
        changes: &[(&str, &str)],
    ) -> Tokens {
        let page = browser.open(&self.authorize(changes)).await;
        self.finish(&if page.has_code() {
            page
        } else {
            browser.enter(&page, email, PASSWORD).await
        })
        .await
    }

    /// A device's request: the code that it polls with, and the link for its user.
    pub async fn ask_as_device(&self, scope: &str) -> (String, String) {
        let codes = self.call("device", &[("scope", scope)]).await.ok();
        let text = |name: &str| codes[name].as_str().unwrap().to_owned();
        (text("device_code"), text("verification_uri_complete"))
    }

    pub async fn poll(&self, device_code: &str) -> Reply {
        let grant = "urn:ietf:params:oauth:grant-type:device_code";
        self.call("token", &[("grant_type", grant), ("device_code", device_code)]).await
    }

    pub async fn refresh(&self, token: &str) -> Reply {
        self.call("token", &refreshing(token)).await
    }

    pub async fn introspect(&self, token: &str) -> Value {
        self.call("introspect", &[("token", token)]).await.ok()
    }

    pub async fn is_active(&self, token: &str) -> bool {
        let answer = self.introspect(token).await;
        assert!(answer["active"] == true || answer == json!({ "active": false }), "{answer}");
        answer["active"] == true
    }

    pub async fn userinfo(&self, token: &str) -> Reply {
        Reply::to(self.front.request(Method::GET, "/oauth/userinfo").bearer_auth(token)).await
    }

    pub async fn assert_live(&self, tokens: &Tokens) {
        assert_eq!(self.userinfo(&tokens.access).await.status, 200);
        assert!(self.is_active(&tokens.access).await && self.is_active(&tokens.refresh).await);
    }

    pub async fn assert_ended(&self, tokens: &Tokens) {
        self.userinfo(&tokens.access).await.is_refused(401, "invalid_token");
        assert!(!self.is_active(&tokens.access).await && !self.is_active(&tokens.refresh).await);
        self.refresh(&tokens.refresh).await.is_refused(400, "invalid_grant");
    }
}
