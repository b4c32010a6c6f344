//! A stand-in for Google, which signs whatever a test asks it to.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex},
};

use super::*;

/// `base` with the members of `changes`. A null one is removed.
pub fn merge(mut base: Value, changes: &Value) -> Value {
    let members = base.as_object_mut().unwrap();
    members.extend(changes.as_object().unwrap().clone());
    members.retain(|_, value| !value.is_null());
    base
}

#[derive(Default)]
pub struct GoogleState {
    pub published: Vec<Value>,
    pub down: bool,
    pub hanging: bool,
    /// For each code, its PKCE challenge and its ID token.
    codes: HashMap<String, (String, String)>,
}

pub struct Google {
    pub stub: Stub,
    pub state: Arc<Mutex<GoogleState>>,
    pub key: Signer,
}

pub const GMAIL: &str = "ada@gmail.com";

impl Google {
    pub async fn start() -> Self {
        let key = Signer::rsa("first");
        let state =
            Arc::new(Mutex::new(GoogleState { published: vec![key.jwk()], ..Default::default() }));
        let shared = state.clone();
        Self {
            stub: Stub::start(move |request| answer(&mut shared.lock().unwrap(), request)).await,
            state,
            key,
        }
    }

    pub fn settings(&self) -> [(&str, &str); 3] {
        [
            ("GOOGLE_ISSUER", &self.stub.url),
            ("GOOGLE_CLIENT_ID", "our-id"),
            ("GOOGLE_CLIENT_SECRET", "our-google-secret"),
        ]
    }

    pub async fn world(settings: &[(&str, &str)]) -> (World, Self) {
        let google = Self::start().await;
        (World::with(&[&google.settings(), settings].concat()).await, google)
    }

    /// The address that Google sends the browser back to, after `departure` has sent it there.
    pub fn approve(
        &self,
        world: &World,
        departure: &Reply,
        changes: &Value,
        sign: impl Fn(&Value) -> String,
    ) -> String {
        assert!(departure.location().starts_with(&format!("{}/authorize?", self.stub.url)));
        let asked = |name| departure.param(name).unwrap();
        assert_eq!(asked("code_challenge_method"), "S256");
        let usual = json!({
            "iss": self.stub.url, "aud": asked("client_id"), "nonce": asked("nonce"), "iat": world.now(),
            "exp": world.now() + HOUR, "sub": "1001", "email": GMAIL, "email_verified": true, "name": "Ada G",
        });
        let code = random_name();
        self.state
            .lock()
            .unwrap()
            .codes
            .insert(code.clone(), (asked("code_challenge"), sign(&merge(usual, changes))));
        format!(
            "{}?{}",
            asked("redirect_uri"),
            encode(&[("code", &code), ("state", &asked("state"))])
        )
    }

    pub async fn round_trip(
        &self,
        world: &World,
        browser: &Browser,
        departure: &Reply,
        changes: Value,
    ) -> Reply {
        browser
            .open(&self.approve(world, departure, &changes, |claims| self.key.sign(claims)))
            .await
    }

    /// From the app's request, through Google and back.
    pub async fn sign_in(&self, world: &World, browser: &Browser, changes: Value) -> Reply {
        let departure = browser.fill(&world.app.authorize(&[]), "Continue with Google", &[]).await;
        self.round_trip(world, browser, &departure, changes).await
    }
}

fn answer(state: &mut GoogleState, request: &Received) -> Answer {
    let origin = format!(
        "http://{}",
        request.head.lines().find_map(|line| line.strip_prefix("host: ")).unwrap()
    );
    let body = match request.path.as_str() {
        _ if state.hanging => return Answer::Hang,
        _ if state.down => return Answer::With(503, "", String::new()),
        "/keys" => json!({ "keys": state.published }),
        "/token" => match state.codes.remove(&request.field("code")) {
            Some((challenge, token))
                if challenge == base64url(sha256(request.field("code_verifier")))
                    && request.field("client_secret") == "our-google-secret" =>
            {
                json!({ "access_token": "unused", "token_type": "Bearer", "id_token": token })
            }
            _ => return Answer::With(400, "", json!({ "error": "invalid_grant" }).to_string()),
        },
        _ => json!({
            "issuer": origin, "authorization_endpoint": format!("{origin}/authorize"),
            "token_endpoint": format!("{origin}/token"), "jwks_uri": format!("{origin}/keys"),
            "response_types_supported": ["code"], "subject_types_supported": ["public"],
            "id_token_signing_alg_values_supported": ["RS256"],
        }),
    };
    Answer::With(
        200,
        "content-type: application/json\r\ncache-control: public, max-age=600\r\n",
        body.to_string(),
    )
}
