//! Stand-ins for one provider of each kind, with its habits, beside the one for Google.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex},
};

use aws_lc_rs::signature::{ECDSA_P256_SHA256_FIXED, UnparsedPublicKey};
use base64::{Engine, prelude::BASE64_STANDARD};
use rcgen::{KeyPair, PublicKeyData};
use reqwest::Method;
use tempfile::TempDir;

use super::*;

/// The ids, of which `corp` is of the general kind.
pub const PROVIDERS: [&str; 5] = ["google", "corp", "microsoft", "apple", "github"];
pub const TENANT: &str = "11111111-2222-3333-4444-555555555555";
const SECRET: &str = "our upstream+secret";
/// What Apple's usual addresses add to its issuer.
const APPLES_FOLDER: &str = "/auth";

#[derive(Default)]
pub struct ProviderState {
    pub published: Vec<Value>,
    /// Paths that start so never answer.
    pub hanging: Option<&'static str>,
    /// The status and the document that discovery gives in place of the right ones.
    pub discovery: Option<(u16, Value)>,
    /// What the token endpoints say to every code.
    pub refusal: Option<Value>,
    /// For each code, its PKCE challenge and what is said of its user.
    codes: HashMap<String, (String, Value)>,
    apple_key: Vec<u8>,
}

pub struct Providers {
    pub stub: Stub,
    pub google: Google,
    pub state: Arc<Mutex<ProviderState>>,
    pub key: Signer,
    folder: TempDir,
}

impl Providers {
    /// All trust `example.com`.
    pub async fn world(settings: &[(&str, &str)]) -> (World, Self) {
        let providers = Self::start().await;
        let file = providers.file(|text| text);
        let all =
            [&providers.google.settings()[..], &[("PROVIDERS_FILE", &file)], settings].concat();
        (World::with(&all).await, providers)
    }

    pub async fn start() -> Self {
        let (key, apple_key, folder) = (
            Signer::p256("first"),
            KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256).unwrap(),
            TempDir::new().unwrap(),
        );
        std::fs::write(folder.path().join("apple.p8"), apple_key.serialize_pem()).unwrap();
        std::fs::write(folder.path().join("secret"), SECRET).unwrap();
        let state = ProviderState {
            published: vec![key.jwk()],
            apple_key: apple_key.der_bytes().to_vec(),
            ..Default::default()
        };
        let state = Arc::new(Mutex::new(state));
        let shared = state.clone();
        let stub = Stub::start(move |request| answer(&mut shared.lock().unwrap(), request)).await;
        Self { stub, google: Google::start().await, state, key, folder }
    }

    /// Writes the providers file, as `edit` leaves it, and returns its path.
    pub fn file(&self, edit: impl FnOnce(String) -> String) -> String {
        let table = |id: &str, kind: &str, path: &str, more: &str| {
            let issuer = format!("issuer = '{}{path}'", self.stub.url);
            format!(
                "[providers.{id}]\nkind = '{kind}'\n{issuer}\nclient_id = 'our-id'\ntrusted_domains = ['Example.com']\n{more}\n"
            )
        };
        let tables = [
            table("corp", "oidc", "/corp", "secret_file = 'secret'\nname = 'Corp <ID>'"),
            table("microsoft", "microsoft", "/common/v2.0", "secret_file = 'secret'"),
            table(
                "apple",
                "apple",
                "/apple",
                "secret_file = 'apple.p8'\nteam_id = 'TEAM'\nkey_id = 'KEY'",
            ),
            table("github", "github", "/github", "secret_file = 'secret'"),
        ];
        let path = self.folder.path().join("providers.toml");
        std::fs::write(&path, edit(tables.concat())).unwrap();
        path.display().to_string()
    }

    pub fn issuer_of_tenant(&self, tenant: &str) -> String {
        format!("{}/{tenant}/v2.0", self.stub.url)
    }

    /// What the provider answers once `departure` has sent the browser there. `changes` go over the
    /// claims about Ada, whose address it has checked.
    pub fn approve(
        &self,
        world: &World,
        departure: &Reply,
        changes: Value,
    ) -> Vec<(&'static str, String)> {
        let asked = |name| departure.param(name).unwrap();
        let (issuer, _) = departure.location().split_once("/authorize?").unwrap();
        let issuer = issuer.trim_end_matches(APPLES_FOLDER);
        let usual = json!({
            "iss": issuer, "aud": asked("client_id"), "nonce": asked("nonce"), "iat": world.now(),
            "exp": world.now() + HOUR, "sub": "1001", "email": ADA, "email_verified": true, "name": "Ada U",
        });
        let habits = match issuer {
            _ if issuer.ends_with("/v2.0") => {
                json!({ "iss": self.issuer_of_tenant(TENANT), "tid": TENANT, "email_verified": null, "xms_edov": true })
            }
            _ if issuer.ends_with("/apple") => json!({ "email_verified": "true", "name": null }),
            _ => json!({}),
        };
        let mut user = merge(merge(usual, &habits), &changes);
        // The general one keeps the profile for userinfo, unless `in_token` says what to change.
        let hidden = if issuer.contains("/corp") {
            user.get("in_token").cloned().unwrap_or(json!({ "email": null, "name": null }))
        } else {
            json!({})
        };
        user["id_token"] = json!(self.key.sign(&merge(user.clone(), &hidden)));
        let code = random_name();
        self.state.lock().unwrap().codes.insert(code.clone(), (asked("code_challenge"), user));
        let named = (issuer.contains("/corp") || issuer.contains("/github"))
            .then(|| ("iss", issuer.to_owned()));
        [("code", code), ("state", asked("state"))].into_iter().chain(named).collect()
    }

    /// Apple's answer is a POST from its own site, which comes without our cookies.
    pub async fn come_back(
        &self,
        world: &World,
        browser: &Browser,
        departure: &Reply,
        answer: &[(&str, String)],
    ) -> Reply {
        let callback = departure.param("redirect_uri").unwrap();
        let fields = Vec::from_iter(answer.iter().map(|(name, value)| (*name, value.as_str())));
        if departure.param("response_mode").is_none() {
            return browser.open(&format!("{callback}?{}", encode(&fields))).await;
        }
        let post =
            world.front.request(Method::POST, &callback).header("sec-fetch-site", "cross-site");
        browser
            .follow(browser.send(post.header("origin", &self.stub.url).form(&fields)).await)
            .await
    }

    pub async fn round_trip(
        &self,
        world: &World,
        browser: &Browser,
        departure: &Reply,
        changes: Value,
    ) -> Reply {
        if departure.location().starts_with(&format!("{}/", self.google.stub.url)) {
            let workspace = json!({ "email": ADA, "hd": "example.com", "name": "Ada U" });
            return self
                .google
                .round_trip(world, browser, departure, merge(workspace, &changes))
                .await;
        }
        self.come_back(world, browser, departure, &self.approve(world, departure, changes)).await
    }

    pub async fn depart(&self, world: &World, browser: &Browser, id: &str) -> Reply {
        let attempt = browser.open(&world.app.authorize(&[])).await.field("attempt");
        browser.post(&format!("/login/with/{id}"), &[("attempt", &attempt)]).await
    }

    /// From the app's request, through that provider and back.
    pub async fn sign_in(
        &self,
        world: &World,
        browser: &Browser,
        id: &str,
        changes: Value,
    ) -> Reply {
        self.round_trip(world, browser, &self.depart(world, browser, id).await, changes).await
    }

    /// From the account page, by a browser that has full proof.
    pub async fn link(&self, world: &World, browser: &Browser, id: &str, changes: Value) -> Reply {
        let departure = browser.post(&format!("/account/with/{id}/link"), &[]).await;
        self.round_trip(world, browser, &departure, changes).await
    }
}

fn answer(state: &mut ProviderState, request: &Received) -> Answer {
    let (origin, path) =
        (format!("http://{}", request.headers["host"].to_str().unwrap()), request.path.as_str());
    if state.hanging.is_some_and(|start| path.starts_with(start)) {
        return Answer::Hang;
    }
    let bearer = request
        .headers
        .get("authorization")
        .and_then(|value| value.to_str().unwrap().strip_prefix("Bearer "));
    let user: Value =
        bearer.map_or(Value::Null, |token| serde_json::from_slice(&from_base64url(token)).unwrap());
    let (folder, file) = path.rsplit_once('/').unwrap();
    let folder = folder.trim_end_matches(APPLES_FOLDER);
    let (status, body) = match file {
        "openid-configuration" => state.discovery.clone().unwrap_or_else(|| {
            (200, discovery(&format!("{origin}{}", folder.trim_end_matches("/.well-known"))))
        }),
        "keys" => (200, json!({ "keys": state.published })),
        "token" if state.refusal.is_some() => (401, json!(state.refusal)),
        "token" | "access_token" => exchange(state, request, &format!("{origin}{folder}")),
        "userinfo" if user["userinfo"] == "down" => (503, json!({})),
        "userinfo" => (200, merge(user.clone(), user.get("userinfo").unwrap_or(&json!({})))),
        "user" => (
            200,
            json!({ "id": user["sub"].as_str().and_then(|id| id.parse::<u64>().ok()), "login": "ada", "name": user["name"] }),
        ),
        "emails" => {
            let only = user.get("email").map(|email| json!({ "email": email, "primary": true, "verified": user["email_verified"] }));
            (200, user.get("emails").cloned().unwrap_or_else(|| only.into_iter().collect()))
        }
        _ => (404, json!({})),
    };
    Answer::With(status, "content-type: application/json\r\n", body.to_string())
}

fn discovery(at: &str) -> Value {
    let issuer = at.replace("/common/", "/{tenantid}/").replace("/organizations/", "/{tenantid}/");
    json!({
        "issuer": issuer, "authorization_endpoint": format!("{at}/authorize"), "token_endpoint": format!("{at}/token"),
        "userinfo_endpoint": format!("{at}/userinfo"), "jwks_uri": format!("{at}/keys"),
        "authorization_response_iss_parameter_supported": at.contains("/corp"),
    })
}

fn exchange(state: &mut ProviderState, request: &Received, issuer: &str) -> (u16, Value) {
    let (secret, is_github) = (request.field("client_secret"), issuer.contains("/github"));
    let is_ours = match issuer {
        _ if issuer.contains("/corp") => {
            request.headers["authorization"]
                == format!("Basic {}", BASE64_STANDARD.encode("our-id:our+upstream%2Bsecret"))
        }
        _ if issuer.ends_with("/apple") => is_apple_secret(&secret, &state.apple_key, issuer),
        _ => secret == SECRET && (!is_github || request.headers["accept"] == "application/json"),
    };
    match state.codes.remove(&request.field("code")) {
        Some((challenge, user))
            if is_ours && challenge == base64url(sha256(request.field("code_verifier"))) =>
        {
            let id_token = user.get("id_token").filter(|_| !is_github);
            (200, json!({ "access_token": base64url(user.to_string()), "id_token": id_token }))
        }
        _ if is_github => (200, json!({ "error": "bad_verification_code" })),
        _ => (400, json!({ "error": "invalid_grant" })),
    }
}

fn is_apple_secret(token: &str, key: &[u8], issuer: &str) -> bool {
    let (signed, signature) = token.rsplit_once('.').unwrap();
    let key = UnparsedPublicKey::new(&ECDSA_P256_SHA256_FIXED, key);
    let names = json!({ "iss": "TEAM", "sub": "our-id", "aud": issuer });
    key.verify(signed.as_bytes(), &from_base64url(signature)).is_ok()
        && jwt_part(token, 0) == json!({ "alg": "ES256", "kid": "KEY" })
        && merge(claims(token), &names) == claims(token)
}
