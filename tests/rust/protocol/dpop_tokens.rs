//! Codes and tokens that are bound to a key (RFC 9449), in the hands of their owner and of a thief.

use reqwest::Method;

use crate::support::*;

struct Holder<'a> {
    world: &'a World,
    app: App,
    key: Signer,
}

impl<'a> Holder<'a> {
    fn new(world: &'a World, app: &App) -> Self {
        Self { world, app: app.clone(), key: Signer::p256("k") }
    }

    async fn call(&self, endpoint: &str, fields: &[(&str, &str)]) -> Reply {
        self.app.call_with_proof(endpoint, fields, &self.key.proof(self.world, endpoint)).await
    }

    async fn sign_in(&self, browser: &Browser) -> Tokens {
        let code = browser.open(&self.app.authorize(&[])).await.code();
        Tokens::of(&self.call("token", &redeeming(&code)).await)
    }

    async fn refresh(&self, token: &str) -> Reply {
        self.call("token", &refreshing(token)).await
    }
}

async fn userinfo(world: &World, scheme: &str, token: &str, proof: Option<&str>) -> Reply {
    let request = world.front.request(Method::POST, "/oauth/userinfo");
    let request = request.header("authorization", format!("{scheme} {token}"));
    Reply::to(proof.into_iter().fold(request, |request, proof| request.header("dpop", proof))).await
}

async fn public_app(world: &World) -> (String, Browser, App) {
    let (id, browser, _) = world.ada().await;
    (id, browser, world.add_client("spa", json!({ "public": true })).await)
}

#[tokio::test]
async fn userinfo_takes_a_bound_token_only_with_a_new_proof_by_its_key() {
    let world = World::new().await;
    let (_, browser, plain) = world.ada().await;
    let owner = Holder::new(&world, &world.app);
    let token = owner.sign_in(&browser).await.access;
    let proof = || owner.key.proof_of(&world, "userinfo", &token);
    let used = proof();
    assert_eq!(userinfo(&world, "dpop", &token, Some(&used)).await.ok()["email"], ADA);

    for (scheme, token, proof, error) in [
        ("Bearer", &token, None, "invalid_token"),
        ("Bearer", &token, Some(proof()), "invalid_token"),
        ("DPoP", &token, None, "invalid_dpop_proof"),
        ("DPoP", &token, Some(used), "invalid_dpop_proof"),
        ("DPoP", &token, Some(owner.key.proof(&world, "userinfo")), "invalid_dpop_proof"),
        (
            "DPoP",
            &token,
            Some(owner.key.proof_of(&world, "userinfo", "another")),
            "invalid_dpop_proof",
        ),
        (
            "DPoP",
            &token,
            Some(Signer::p256("k").proof_of(&world, "userinfo", &token)),
            "invalid_token",
        ),
        (
            "DPoP",
            &plain.access,
            Some(owner.key.proof_of(&world, "userinfo", &plain.access)),
            "invalid_token",
        ),
    ] {
        let reply = userinfo(&world, scheme, token, proof.as_deref()).await;
        reply.is_refused(401, error);
        let challenge = format!(r#"DPoP error="{error}", algs="RS256 PS256 ES256""#);
        assert_eq!(reply.header("www-authenticate"), Some(&*challenge));
    }
    let in_the_body =
        world.front.request(Method::POST, "/oauth/userinfo").form(&[("access_token", &token)]);
    Reply::to(in_the_body.header("dpop", proof())).await.is_refused(401, "invalid_token");
}

#[tokio::test]
async fn introspection_names_the_key_and_checks_a_proof_that_an_api_passes_on() {
    let world = World::new().await;
    let (_, browser, plain) = world.ada().await;
    let owner = Holder::new(&world, &world.app);
    let token = owner.sign_in(&browser).await.access;
    let described = world.app.introspect(&token).await;
    assert_eq!(described["token_type"], "DPoP");
    assert_eq!(described["cnf"]["jkt"], owner.key.thumbprint());

    let proof = |key: &Signer, token: &str| {
        let claims = json!({ "htm": "GET", "htu": LEDGER, "ath": base64url(sha256(token)) });
        key.proof_with(&world, "", json!({}), claims)
    };
    let pass_on = async |token: &str, proof: &str, method: &str| {
        let fields = [("token", token), ("dpop_proof", proof), ("htm", method), ("htu", LEDGER)];
        world.app.call("introspect", &fields).await
    };
    let good = proof(&owner.key, &token);
    pass_on(&token, &good, "").await.is_refused(400, "invalid_request");
    pass_on(&token, &good, "POST").await.is_refused(400, "invalid_dpop_proof");
    assert_eq!(pass_on(&token, &good, "GET").await.ok(), described);
    pass_on(&token, &good, "GET").await.is_refused(400, "invalid_dpop_proof");
    for (key, token) in [(&Signer::p256("k"), &token), (&owner.key, &plain.access)] {
        assert_eq!(
            pass_on(token, &proof(key, token), "GET").await.ok(),
            json!({ "active": false })
        );
    }
}

#[tokio::test]
async fn a_code_is_bound_by_dpop_jkt_or_by_a_proof_on_the_push() {
    let world = World::new().await;
    let (_, browser, app) = public_app(&world).await;
    let (owner, thief) = (Holder::new(&world, &app), Holder::new(&world, &app));
    let key = owner.key.thumbprint();
    let named = [("dpop_jkt", key.as_str())];
    for address in [
        app.authorize(&named),
        app.push(&named).await,
        app.pushed(&owner.call("par", &app.parameters(&[])).await),
        app.pushed(&owner.call("par", &app.parameters(&named)).await),
    ] {
        let code = browser.open(&address).await.code();
        app.redeem(&code, &[]).await.is_refused(400, "invalid_grant");
        thief.call("token", &redeeming(&code)).await.is_refused(400, "invalid_grant");
        let tokens = Tokens::of(&owner.call("token", &redeeming(&code)).await);
        // Without the key, a spent code ends nothing.
        thief.call("token", &redeeming(&code)).await.is_refused(400, "invalid_grant");
        owner.refresh(&tokens.refresh).await.ok();
    }
    thief.call("par", &app.parameters(&named)).await.is_refused(400, "invalid_dpop_proof");
    let proof = owner.key.proof(&world, "par");
    app.call_with_proof("par", &app.parameters(&[]), &proof).await.ok();
    app.call_with_proof("par", &app.parameters(&[]), &proof)
        .await
        .is_refused(400, "invalid_dpop_proof");
    let malformed = browser.open(&app.authorize(&[("dpop_jkt", "short")])).await;
    assert_eq!(malformed.returned_error(), "invalid_request");
}

#[tokio::test]
async fn without_its_key_a_refresh_token_gets_no_grace_and_raises_no_alarm() {
    let world = World::new().await;
    let (ada, browser, app) = public_app(&world).await;
    let (owner, thief) = (Holder::new(&world, &app), Holder::new(&world, &app));
    let first = owner.sign_in(&browser).await.refresh;
    let fails_to_steal = async || {
        app.refresh(&first).await.is_refused(400, "invalid_grant");
        thief.refresh(&first).await.is_refused(400, "invalid_grant");
    };
    fails_to_steal().await;
    let overheard = owner.key.proof(&world, "token");
    let replay = async || app.call_with_proof("token", &refreshing(&first), &overheard).await;
    let second = Tokens::of(&replay().await).refresh;
    fails_to_steal().await;
    replay().await.is_refused(400, "invalid_dpop_proof");
    assert_eq!(Tokens::of(&owner.refresh(&first).await).refresh, second);

    world.wait(31);
    fails_to_steal().await;
    replay().await.is_refused(400, "invalid_dpop_proof");
    let third = Tokens::of(&owner.refresh(&second).await).refresh;
    assert!(!world.history(&ada).await.contains(&"token.refresh_reused".into()));

    owner.refresh(&first).await.is_refused(400, "invalid_grant");
    owner.refresh(&third).await.is_refused(400, "invalid_grant");
}

#[tokio::test]
async fn a_thief_who_binds_a_stolen_token_is_still_found_out() {
    let world = World::new().await;
    let (_, browser, app) = public_app(&world).await;
    let thief = Holder::new(&world, &app);
    for pause in [0, MINUTE] {
        let stolen = app.sign_in(&browser, ADA, &[]).await.refresh;
        let bound = Tokens::of(&thief.refresh(&stolen).await).refresh;
        app.refresh(&bound).await.is_refused(400, "invalid_grant");
        let bound = Tokens::of(&thief.refresh(&bound).await).refresh;
        world.wait(pause);
        app.refresh(&stolen).await.is_refused(400, "invalid_grant");
        thief.refresh(&bound).await.is_refused(400, "invalid_grant");
    }
    let unbound = app.sign_in(&browser, ADA, &[]).await.refresh;
    world.admin("PATCH /clients/spa", json!({ "require_dpop": true })).await.ok();
    thief.refresh(&unbound).await.is_refused(400, "invalid_grant");
}

#[tokio::test]
async fn a_confidential_client_may_change_its_key() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let (old, new) = (Holder::new(&world, &world.app), Holder::new(&world, &world.app));
    let tokens = Tokens::of(&new.refresh(&old.sign_in(&browser).await.refresh).await);
    assert_eq!(claims(&tokens.access)["cnf"]["jkt"], new.key.thumbprint());
}

#[tokio::test]
async fn a_device_gets_bound_tokens() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let tv = world.add_client("tv", json!({ "public": true, "device_grant": true })).await;
    let (owner, (code, link)) = (Holder::new(&world, &tv), tv.ask_as_device("openid").await);
    browser.press(&browser.enter_device_code(&link).await, "Allow").await;
    let poll =
        [("grant_type", "urn:ietf:params:oauth:grant-type:device_code"), ("device_code", &code)];
    let tokens = Tokens::of(&owner.call("token", &poll).await);
    tv.refresh(&tokens.refresh).await.is_refused(400, "invalid_grant");
    assert_eq!(owner.refresh(&tokens.refresh).await.ok()["token_type"], "DPoP");
}
