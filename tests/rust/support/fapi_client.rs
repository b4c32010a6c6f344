//! A client that signs its calls and sends a DPoP proof with each, as FAPI 2.0 asks.

use super::*;

pub struct FapiClient<'a> {
    world: &'a World,
    pub app: App,
    pub key: Signer,
    pub dpop_key: Signer,
}

impl<'a> FapiClient<'a> {
    pub fn new(world: &'a World, id: &str) -> Self {
        let app = App { front: world.front.clone(), id: id.to_owned(), secret: None };
        Self { world, app, key: Signer::p256("k"), dpop_key: Signer::p256("d") }
    }

    pub async fn added_to(world: &'a World) -> Self {
        let client = Self::new(world, "fapi");
        world.add_client("fapi", client.settings()).await;
        client
    }

    pub fn settings(&self) -> Value {
        json!({ "fapi2": true, "name": "Budget Planner", "jwks": { "keys": [self.key.jwk()] } })
    }

    pub fn assertion_claims(&self, changes: Value) -> Value {
        let (id, exp) = (&self.app.id, self.world.now() + 5 * MINUTE);
        merge(
            json!({ "iss": id, "sub": id, "aud": ISSUER, "jti": random_name(), "exp": exp }),
            &changes,
        )
    }

    /// With no proof. `fields` may hold another assertion.
    pub fn calling(&self, endpoint: &str, fields: &[(&str, &str)]) -> reqwest::RequestBuilder {
        let assertion = self.key.sign(&self.assertion_claims(json!({})));
        let kind = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
        let signed = [("client_assertion_type", kind), ("client_assertion", &assertion)];
        self.app.calling(endpoint, &overlay(&signed, fields))
    }

    pub async fn call(&self, endpoint: &str, fields: &[(&str, &str)]) -> Reply {
        let proof = self.dpop_key.proof(self.world, endpoint);
        Reply::to(self.calling(endpoint, fields).header("dpop", proof)).await
    }

    pub async fn push(&self, changes: &[(&str, &str)]) -> Reply {
        self.call("par", &self.app.parameters(changes)).await
    }

    /// The redirect for a browser that is signed in.
    pub async fn authorize(&self, browser: &Browser, changes: &[(&str, &str)]) -> Reply {
        let page = browser.open(&self.app.pushed(&self.push(changes).await)).await;
        if page.has_code() { page } else { browser.press(&page, "Allow").await }
    }

    pub async fn sign_in(&self, browser: &Browser, changes: &[(&str, &str)]) -> Tokens {
        let code = self.authorize(browser, changes).await.code();
        Tokens::of(&self.call("token", &redeeming(&code)).await)
    }
}
