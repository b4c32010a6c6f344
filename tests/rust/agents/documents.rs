//! Client ID metadata documents and `jwks_uri`, from a stand-in on loopback.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex},
};

use super::*;

/// Status, header lines and body.
type Published = (u16, &'static str, String);

/// A client's web site. A path that was not published hangs.
struct Site {
    stub: Stub,
    pages: Arc<Mutex<HashMap<String, Published>>>,
}

impl Site {
    /// With a real process that trusts it, and whose issuer is on loopback too.
    async fn with_world(settings: &[(&str, &str)]) -> (Self, World) {
        let pages: Arc<Mutex<HashMap<_, Published>>> = Arc::default();
        let served = pages.clone();
        let (stub, certificate) = Stub::with_tls(move |request| {
            let page = served.lock().unwrap().get(&request.path).cloned();
            page.map_or(Answer::Hang, |(status, headers, body)| Answer::With(status, headers, body))
        })
        .await;
        let mut world =
            World::unstarted(&overlay(&[ON, ("ISSUER", "http://localhost:1")], settings)).await;
        world.variables.insert("SSL_CERT_FILE".to_owned(), world.file("roots.pem", certificate));
        world.spawn().await;
        let world = world.furnish().await;
        world.add_resource(LEDGER).await;
        (Self { stub, pages }, world)
    }

    fn answer(&self, path: &str, status: u16, headers: &'static str, body: impl ToString) {
        self.pages.lock().unwrap().insert(path.to_owned(), (status, headers, body.to_string()));
    }

    fn document(&self, path: &str, changes: Value) -> Value {
        let usual = json!({
            "client_id": format!("{}{path}", self.stub.url), "client_name": "Helper",
            "redirect_uris": [REDIRECT, "http://localhost/callback"],
        });
        merge(usual, &changes)
    }

    fn publish(&self, path: &str, changes: Value) {
        self.answer(path, 200, "cache-control: max-age=600\r\n", self.document(path, changes));
    }

    fn client(&self, world: &World, path: &str) -> App {
        App { front: world.front.clone(), id: format!("{}{path}", self.stub.url), secret: None }
    }

    fn fetches(&self) -> usize {
        self.stub.received().len()
    }
}

/// A real process keeps the real time, so what it has kept is made older instead.
async fn age(world: &World, seconds: u64) {
    let by = seconds * 1000;
    let older = format!("fetched_at = fetched_at - {by}, fresh_until = fresh_until - {by}");
    world.database.execute(&format!("UPDATE fetched_documents SET {older}")).await;
}

#[tokio::test]
async fn a_document_is_the_clients_record_for_as_long_as_it_may_be_kept() {
    let (site, world) = Site::with_world(&[]).await;
    world.add_user(ADA).await;
    let (agent, browser) = (site.client(&world, "/client.json"), world.browser());
    site.publish("/client.json", json!({}));
    let address = agent.authorize(&[("redirect_uri", LOOPBACK), ("scope", "read")]);
    let page = browser.enter(&browser.open(&address).await, ADA, PASSWORD).await;
    page.shows(200, "Let Helper (localhost) use your account?").shows(200, "has checked this app");
    assert_eq!(page.texts("dd")[0], "localhost");
    let code = browser.press(&page, "Allow").await.code();
    let tokens = Tokens::plain(&agent.redeem(&code, &[("redirect_uri", LOOPBACK)]).await);
    assert_eq!(world.app.introspect(&tokens.access).await["client_id"], agent.id);
    let path = format!("GET /clients/{}", &encode(&[("", &agent.id)])[1..]);
    assert_eq!(world.order(&path).await["name"], "Helper");

    site.publish("/client.json", json!({ "redirect_uris": [REDIRECT] }));
    age(&world, 5 * MINUTE).await;
    browser.open(&address).await.shows(200, "use your account?");
    assert_eq!(site.fetches(), 1);
    age(&world, 5 * MINUTE).await;
    browser.open(&address).await.shows(400, "redirect_uri");

    site.answer("/client.json", 503, "", "");
    age(&world, HOUR).await;
    browser.open(&agent.authorize(&[])).await.shows(400, "client_id did not give JSON");
    agent.refresh(&tokens.refresh).await.ok();
    site.publish("/client.json", json!({}));
    agent.call("par", &agent.parameters(&[])).await.ok();
    assert_eq!(site.fetches(), 4);
}

#[tokio::test]
async fn a_bad_document_gets_a_page_and_is_never_kept() {
    let (site, world) = Site::with_world(&[]).await;
    site.publish("/good", json!({}));
    site.answer("/moved", 302, "location: /good\r\n", site.document("/moved", json!({})));
    site.answer("/created", 201, "", site.document("/created", json!({})));
    site.answer("/page", 200, "", "<html>");
    site.publish("/large", json!({ "padding": "x".repeat(5200) }));
    site.answer("/copy", 200, "", site.document("/good", json!({})));
    site.publish("/ours", json!({ "client_id": "bank" }));
    site.publish("/secret", json!({ "token_endpoint_auth_method": "client_secret_basic" }));
    site.publish("/nowhere", json!({ "redirect_uris": [] }));
    let refused = [
        ("/moved /created /page /large /hangs", "did not give JSON"),
        ("/copy /ours", "not its own address"),
        ("/secret", "cannot have a secret"),
        ("/nowhere", "redirect_uris must be"),
        (" / /a/../good /good#x", "a plain https address"),
    ];
    for (paths, cause) in refused {
        for path in paths.split(' ') {
            world.browser().open(&site.client(&world, path).authorize(&[])).await.shows(400, cause);
        }
    }
    site.client(&world, "/good").refresh("x").await.is_refused(401, "invalid_client");
    assert!(site.stub.received().iter().all(|request| request.path != "/good"));
    assert_eq!((site.fetches(), world.database.count("clients").await), (9, 1));
}

#[tokio::test]
async fn nothing_is_fetched_while_it_is_off_or_for_a_caller_past_the_limit() {
    for (setting, fetches, cause) in [
        (("DYNAMIC_CLIENTS", "off"), 0, "not registered"),
        (("LIMIT_STARTS_PER_IP", "2/1h"), 2, "Too many"),
    ] {
        let (site, world) = Site::with_world(&[setting]).await;
        site.answer("/gone", 404, "", "");
        let (address, browser) = (site.client(&world, "/gone").authorize(&[]), world.browser());
        join_all((0..4).map(|_| browser.open(&address))).await;
        assert!(browser.open(&address).await.text().contains(cause));
        assert_eq!(site.fetches(), fetches);
    }
}

#[tokio::test]
async fn keys_come_from_a_jwks_uri_and_follow_a_rotation() {
    let (site, world) = Site::with_world(&[]).await;
    let jwks_uri = format!("{}/keys", site.stub.url);
    site.publish(
        "/chat",
        json!({ "token_endpoint_auth_method": "private_key_jwt", "jwks_uri": jwks_uri }),
    );
    let registered = world.add_client("signer", json!({ "jwks_uri": jwks_uri })).await;
    assert_eq!(registered.secret, None);
    let (old, new) = (Signer::rsa("old"), Signer::p256("new"));
    for client in [site.client(&world, "/chat"), registered] {
        let is_accepted = async |key: &Signer| {
            let claims = json!({
                "iss": client.id, "sub": client.id, "jti": random_name(), "exp": world.now() + MINUTE,
                "aud": format!("{}/oauth/token", world.front.issuer),
            });
            let kind = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
            let form = [
                ("token", "none"),
                ("client_assertion_type", kind),
                ("client_assertion", &key.sign(&claims)),
            ];
            client.call("revoke", &form).await.status == 200
        };
        site.answer("/keys", 200, "", json!({ "keys": [{ "kty": "OKP" }, old.jwk()] }));
        assert!(is_accepted(&old).await);
        client.call("revoke", &[("token", "none")]).await.is_refused(401, "invalid_client");
        let fetches = site.fetches();
        site.answer("/keys", 200, "", json!({ "keys": [new.jwk()] }));
        assert!(is_accepted(&old).await && !is_accepted(&new).await);
        assert_eq!(site.fetches(), fetches);
        age(&world, MINUTE).await;
        assert!(is_accepted(&new).await && !is_accepted(&old).await);
        site.answer("/keys", 500, "", "");
        age(&world, HOUR).await;
        assert!(!is_accepted(&new).await);
    }
}

#[tokio::test]
async fn a_barred_hosts_document_is_not_fetched_and_no_document_may_redirect_to_one() {
    let (site, world) = Site::with_world(&[]).await;
    let (agent, browser) = (site.client(&world, "/client.json"), world.ada().await.1);
    site.publish("/client.json", json!({ "redirect_uris": [REDIRECT] }));
    let tokens = allow(&agent, &browser, "read").await;
    for (host, fetches) in [("localhost", 1), ("example.test", 2)] {
        world.order(&format!("PUT /barred-hosts/{host}")).await;
        browser.open(&agent.authorize(&[])).await.shows(400, "barred");
        assert_eq!(site.fetches(), fetches);
        world.order(&format!("DELETE /barred-hosts/{host}")).await;
    }
    browser.open(&agent.authorize(&[])).await.shows(200, "use your account?");
    assert!(!world.app.is_active(&tokens.access).await);
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn a_client_that_is_removed_while_its_keys_are_fetched_is_refused() {
    let (site, world) = Site::with_world(&[]).await;
    let client = FapiClient::new(&world, "signer");
    site.answer("/keys", 200, "", json!({ "keys": [client.key.jwk()] }));
    world.add_client("signer", json!({ "jwks_uri": format!("{}/keys", site.stub.url) })).await;
    let call = Reply::to(client.calling("revoke", &[("token", "none")]));
    let reply =
        world.database.deleting_during("DELETE FROM clients WHERE id = 'signer'", call).await;
    reply.is_refused(401, "invalid_client");
}
