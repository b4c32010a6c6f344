//! What the FAPI 2.0 Security Profile asks of a server, tried on a client that has `fapi2` on.
//! tests/README.md names the test of each rule.

use reqwest::Method;

use crate::support::*;

async fn status_with(client: &FapiClient<'_>, assertion: &str) -> u16 {
    client.call("revoke", &[("token", "none"), ("client_assertion", assertion)]).await.status
}

async fn status_for(client: &FapiClient<'_>, changes: Value) -> u16 {
    status_with(client, &client.key.sign(&client.assertion_claims(changes))).await
}

#[tokio::test]
async fn both_documents_are_served_and_there_is_no_password_grant() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let metadata = world.front.get("/.well-known/oauth-authorization-server").await.ok();
    assert_eq!(metadata, world.front.get("/.well-known/openid-configuration").await.ok());
    let grant = [("grant_type", "password"), ("username", ADA), ("password", PASSWORD)];
    FapiClient::added_to(&world)
        .await
        .call("token", &grant)
        .await
        .is_refused(400, "unsupported_grant_type");
}

#[tokio::test]
async fn only_a_signed_assertion_authenticates() {
    let world = World::new().await;
    let client = FapiClient::added_to(&world).await;
    for secret in [None, world.app.secret.clone()] {
        let unsigned = App { secret, ..client.app.clone() };
        for endpoint in ["par", "token"] {
            unsigned
                .call(endpoint, &unsigned.parameters(&[]))
                .await
                .is_refused(401, "invalid_client");
        }
    }
    assert_eq!(client.push(&[]).await.status, 201);
}

#[tokio::test]
async fn every_access_token_is_bound() {
    let world = World::new().await;
    let ((_, browser, _), client) = (world.ada().await, FapiClient::added_to(&world).await);
    world.admin("PATCH /clients/fapi", json!({ "machine_scopes": ["m"] })).await.ok();
    let refresh = client.sign_in(&browser, &[]).await.refresh;
    let code = client.authorize(&browser, &[]).await.code();
    for grant in
        [&redeeming(&code)[..], &refreshing(&refresh), &[("grant_type", "client_credentials")]]
    {
        Reply::to(client.calling("token", grant)).await.is_refused(400, "invalid_dpop_proof");
        let answer = client.call("token", grant).await.ok();
        assert_eq!(
            claims(answer["access_token"].as_str().unwrap())["cnf"]["jkt"],
            client.dpop_key.thumbprint()
        );
    }
}

#[tokio::test]
async fn a_push_needs_a_registered_redirect_address() {
    let world = World::new().await;
    let client = FapiClient::added_to(&world).await;
    for address in ["", "https://evil.test/"] {
        client.push(&[("redirect_uri", address)]).await.is_refused(400, "invalid_request");
        let page = world.browser().open(&client.app.authorize(&[("redirect_uri", address)])).await;
        assert_eq!((page.status, page.header("location")), (400, None));
    }
}

#[tokio::test]
async fn an_assertions_audience_is_the_issuer_as_a_string() {
    let world = World::new().await;
    let client = FapiClient::added_to(&world).await;
    assert_eq!(status_for(&client, json!({})).await, 200);
    let endpoints =
        ["/", "/oauth/token", "/oauth/revoke"].map(|path| json!(format!("{ISSUER}{path}")));
    for audience in endpoints.into_iter().chain([json!([ISSUER])]) {
        assert_eq!(status_for(&client, json!({ "aud": audience })).await, 401, "{audience}");
    }
}

#[tokio::test]
async fn a_refresh_token_is_not_rotated_and_its_use_still_keeps_it_alive() {
    let world = World::new().await;
    let ((_, browser, _), client) = (world.ada().await, FapiClient::added_to(&world).await);
    let token = client.sign_in(&browser, &[("scope", "openid offline_access")]).await.refresh;
    let fields = refreshing(&token);
    for _ in 0..6 {
        for reply in join_all((0..4).map(|_| client.call("token", &fields))).await {
            assert_eq!(Tokens::of(&reply).refresh, token);
        }
        world.wait(20 * DAY);
    }
    client.call("revoke", &[("token", &token)]).await.ok();
    client.call("token", &fields).await.is_refused(400, "invalid_grant");
}

#[tokio::test]
async fn a_code_goes_only_to_the_key_that_was_pushed() {
    let world = World::new().await;
    let ((_, browser, _), mut client) = (world.ada().await, FapiClient::added_to(&world).await);
    let code =
        client.authorize(&browser, &[("dpop_jkt", &client.dpop_key.thumbprint())]).await.code();
    let pushed_key = std::mem::replace(&mut client.dpop_key, Signer::p256("d"));
    client.call("token", &redeeming(&code)).await.is_refused(400, "invalid_grant");
    client.dpop_key = pushed_key;
    client.call("token", &redeeming(&code)).await.ok();
}

#[tokio::test]
async fn a_code_lasts_a_minute_whatever_the_deployment_allows() {
    let world = World::with(&[("CODE_LIFETIME", "5m")]).await;
    let ((_, browser, _), client) = (world.ada().await, FapiClient::added_to(&world).await);
    let code = client.authorize(&browser, &[]).await.code();
    let others = browser.open(&world.app.authorize(&[])).await;
    world.wait(61);
    client.call("token", &redeeming(&code)).await.is_refused(400, "invalid_grant");
    world.app.finish(&others).await;
}

#[tokio::test]
async fn a_time_ten_seconds_ahead_passes_and_one_over_a_minute_fails() {
    let world = World::new().await;
    let client = FapiClient::added_to(&world).await;
    for (ahead, of_assertion, of_proof) in [(10, 200, 201), (70, 401, 400)] {
        for claim in ["iat", "nbf"] {
            assert_eq!(
                status_for(&client, json!({ claim: world.now() + ahead })).await,
                of_assertion
            );
        }
        let proof = client.dpop_key.proof_with(
            &world,
            "par",
            json!({}),
            json!({ "iat": world.now() + ahead }),
        );
        let push = client.calling("par", &client.app.parameters(&[])).header("dpop", proof);
        assert_eq!(Reply::to(push).await.status, of_proof);
    }
}

#[tokio::test]
async fn a_token_has_only_the_scopes_and_audiences_that_the_client_may_have() {
    let world = World::new().await;
    let ((_, browser, _), client) = (world.ada().await, FapiClient::added_to(&world).await);
    world.add_resource(LEDGER).await;
    client.push(&[("resource", LEDGER)]).await.is_refused(400, "invalid_target");
    let access = claims(&client.sign_in(&browser, &[("scope", "openid write")]).await.access);
    assert_eq!([&access["scope"], &access["aud"]], ["openid", ISSUER]);
}

#[tokio::test]
async fn only_a_pushed_code_request_with_s256_is_taken() {
    let world = World::new().await;
    let ((_, browser, _), client) = (world.ada().await, FapiClient::added_to(&world).await);
    assert_eq!(browser.open(&client.app.authorize(&[])).await.returned_error(), "invalid_request");
    for kind in ["token", "code id_token"] {
        client.push(&[("response_type", kind)]).await.is_refused(400, "unsupported_response_type");
    }
    let no_pkce = [("code_challenge", ""), ("code_challenge_method", "")];
    for change in [&no_pkce[..], &[("code_challenge_method", "plain")]] {
        client.push(change).await.is_refused(400, "invalid_request");
    }
    client.call("device", &[]).await.is_refused(400, "unauthorized_client");
}

#[tokio::test]
async fn the_answer_is_a_303_with_the_issuer_and_a_code_that_works_once() {
    let world = World::new().await;
    let ((_, browser, _), client) = (world.ada().await, FapiClient::added_to(&world).await);
    let redirect = client.authorize(&browser, &[]).await;
    assert_eq!((redirect.status, redirect.param("iss")), (303, Some(ISSUER.into())));
    client.call("token", &redeeming(&redirect.code())).await.ok();
    client.call("token", &redeeming(&redirect.code())).await.is_refused(400, "invalid_grant");
}

#[tokio::test]
async fn a_request_uri_is_brief_and_is_spent_by_the_answer_and_not_by_a_load() {
    let world = World::new().await;
    let ((_, browser, _), client) = (world.ada().await, FapiClient::added_to(&world).await);
    let [address, late] =
        [client.push(&[]).await, client.push(&[]).await].map(|one| client.app.pushed(&one));
    browser.open(&address).await;
    assert!(browser.fill(&address, "Allow", &[]).await.has_code());
    browser.open(&address).await.shows(400, "invalid_request_uri");
    world.wait(91);
    browser.open(&late).await.shows(400, "invalid_request_uri");
}

#[tokio::test]
async fn the_user_is_shown_the_client_and_its_scopes() {
    let world = World::new().await;
    let ((_, browser, _), client) = (world.ada().await, FapiClient::added_to(&world).await);
    let page = browser.open(&client.app.pushed(&client.push(&[]).await)).await;
    page.shows(200, "Let Budget Planner use your account?").shows(200, "See your email address");
    assert_eq!(browser.press(&page, "Deny").await.returned_error(), "access_denied");
}

#[tokio::test]
async fn a_long_nonce_and_a_long_state_come_back_whole() {
    let world = World::new().await;
    let ((_, browser, _), client) = (world.ada().await, FapiClient::added_to(&world).await);
    let (nonce, state) = ("n".repeat(64), "s".repeat(1500));
    let redirect = client.authorize(&browser, &[("nonce", &nonce), ("state", &state)]).await;
    assert_eq!(redirect.param("state"), Some(state));
    let tokens = Tokens::of(&client.call("token", &redeeming(&redirect.code())).await);
    assert_eq!(claims(&tokens.id)["nonce"], nonce);
}

#[tokio::test]
async fn no_jwt_in_either_direction_is_rs256() {
    let world = World::new().await;
    let ((_, browser, _), mut client) = (world.ada().await, FapiClient::added_to(&world).await);
    client.dpop_key = Signer::rsa("r");
    let (rsa, rs256) = (&client.dpop_key, json!({ "alg": "RS256" }));
    let keys = json!({ "jwks": { "keys": [client.key.jwk(), rsa.jwk()] } });
    world.admin("PATCH /clients/fapi", keys).await.ok();
    for (alg, status) in [("PS256", 200), ("RS256", 401)] {
        let assertion = rsa.sign_with(&json!({ "alg": alg }), &client.assertion_claims(json!({})));
        assert_eq!(status_with(&client, &assertion).await, status);
    }
    let tokens = client.sign_in(&browser, &[]).await;
    for token in [&tokens.id, &tokens.access] {
        assert_eq!(jwt_part(token, 0)["alg"], "ES256");
    }
    let proof = rsa.proof_with(&world, "token", rs256.clone(), json!({}));
    let refresh = client.calling("token", &refreshing(&tokens.refresh)).header("dpop", proof);
    Reply::to(refresh).await.is_refused(400, "invalid_dpop_proof");
    for (header, status) in [(json!({}), 200), (rs256, 401)] {
        let proof = rsa.proof_with(
            &world,
            "userinfo",
            header,
            json!({ "ath": base64url(sha256(&tokens.access)) }),
        );
        let request = world.front.request(Method::POST, "/oauth/userinfo").header("dpop", proof);
        let reply =
            Reply::to(request.header("authorization", format!("DPoP {}", tokens.access))).await;
        assert_eq!(reply.status, status);
    }
}

#[tokio::test]
async fn short_keys_are_refused_and_secrets_are_long() {
    let world = World::new().await;
    let ((_, browser, _), client) = (world.ada().await, FapiClient::added_to(&world).await);
    let coordinate = base64url([7; 24]);
    for key in [
        json!({ "kty": "RSA", "n": base64url([0xff; 128]), "e": "AQAB" }),
        json!({ "kty": "EC", "crv": "P-192", "x": coordinate, "y": coordinate }),
    ] {
        let reply = world.admin("PATCH /clients/fapi", json!({ "jwks": { "keys": [key] } })).await;
        assert!(reply.body.contains("at least 2048 bits"), "{}", reply.body);
    }
    let uri = client.push(&[]).await.ok()["request_uri"].as_str().unwrap().to_owned();
    let (code, refresh) =
        (client.authorize(&browser, &[]).await.code(), client.sign_in(&browser, &[]).await.refresh);
    for (secret, prefix) in [(uri, "ar_challenge_"), (code, "ar_code_"), (refresh, "ar_refresh_")] {
        assert!(from_base64url(secret.split_once(prefix).unwrap().1).len() >= 32);
    }
}

#[tokio::test]
async fn the_authorization_endpoint_has_hsts_and_no_cors() {
    let world = World::new().await;
    let client = FapiClient::added_to(&world).await;
    let request = world.front.request(Method::GET, &client.app.pushed(&client.push(&[]).await));
    let reply = Reply::to(request.header("origin", "https://app.example.test")).await;
    assert!(reply.header("strict-transport-security").unwrap().starts_with("max-age="));
    assert_eq!(reply.header("access-control-allow-origin"), None);
}
