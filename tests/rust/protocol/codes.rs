//! Authorization codes, and the tokens that they give.

use openidconnect::{
    AccessToken, AccessTokenHash, ClientId, IssuerUrl, Nonce,
    core::{CoreIdToken, CoreIdTokenVerifier, CoreJwsSigningAlgorithm},
};

use crate::support::*;

#[tokio::test]
async fn an_independent_library_verifies_the_id_token() {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    let keys = world.front.get("/oauth/jwks").await.body;
    for (alg, expected) in [
        ("RS256", CoreJwsSigningAlgorithm::RsaSsaPkcs1V15Sha256),
        ("ES256", CoreJwsSigningAlgorithm::EcdsaP256Sha256),
    ] {
        let app = world.add_client(alg, json!({ "id_token_alg": alg })).await;
        let tokens = app.sign_in(&browser, ADA, &[("nonce", "n")]).await;
        let (client, issuer) = (ClientId::new(alg.into()), IssuerUrl::new(ISSUER.into()).unwrap());
        let verifier = CoreIdTokenVerifier::new_public_client(
            client,
            issuer,
            serde_json::from_str(&keys).unwrap(),
        );
        let verifier = verifier.set_allowed_algs([expected.clone()]);
        let token: CoreIdToken = tokens.id.parse().unwrap();
        let verified = token.claims(&verifier, &Nonce::new("n".into())).unwrap();
        assert_eq!(verified.subject().as_str(), ada);
        let hash = AccessTokenHash::from_token(
            &AccessToken::new(tokens.access),
            &expected,
            token.signing_key(&verifier).unwrap(),
        );
        assert_eq!(verified.access_token_hash(), Some(&hash.unwrap()));
    }
}

#[tokio::test]
async fn tokens_have_the_promised_shape_and_no_null_member() {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    let reply = world.app.redeem(&browser.open(&world.app.authorize(&[])).await.code(), &[]).await;
    let tokens = Tokens::of(&reply);
    assert_eq!(
        (reply.header("cache-control"), reply.json()["expires_in"].as_u64()),
        (Some("no-store"), Some(900))
    );
    let (header, access, id) =
        (jwt_part(&tokens.access, 0), claims(&tokens.access), claims(&tokens.id));
    assert_eq!(
        [&header["alg"], &header["typ"], &jwt_part(&tokens.id, 0)["alg"]],
        ["ES256", "at+jwt", "RS256"]
    );
    assert_eq!(
        [&access["iss"], &access["aud"], &access["sub"], &access["client_id"]],
        [ISSUER, ISSUER, &ada, "bank"]
    );
    assert!(access["sid"].is_string() && access["sid"] == id["sid"] && id.get("nbf").is_none());
    for document in [reply.json(), access, id, world.app.userinfo(&tokens.access).await.ok()] {
        assert!(document.as_object().unwrap().values().all(|value| !value.is_null()), "{document}");
    }
}

#[tokio::test]
async fn a_code_is_bound_to_its_client_address_and_verifier() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let other = world.add_client("other", json!({})).await;
    let code = browser.open(&world.app.authorize(&[])).await.code();
    other.redeem(&code, &[]).await.is_refused(400, "invalid_grant");
    let wrong_verifier = "w".repeat(43);
    for change in [
        ("redirect_uri", AFTER_LOGOUT),
        ("code_verifier", &wrong_verifier),
        ("code_verifier", CHALLENGE),
        ("code_verifier", ""),
    ] {
        world.app.redeem(&code, &[change]).await.is_refused(400, "invalid_grant");
    }
    let tokens = Tokens::of(&world.app.redeem(&code, &[]).await);
    world
        .app
        .redeem(&code, &[("code_verifier", &wrong_verifier)])
        .await
        .is_refused(400, "invalid_grant");
    world.app.assert_live(&tokens).await;
}

#[tokio::test]
async fn a_code_lasts_sixty_seconds_and_no_longer_than_its_session() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let code = async |scope| browser.open(&world.app.authorize(&[("scope", scope)])).await.code();
    let (early, late) = (code("openid").await, code("openid").await);
    world.wait(40);
    world.app.redeem(&early, &[]).await.ok();
    world.wait(21);
    world.app.redeem(&late, &[]).await.is_refused(400, "invalid_grant");

    let offline = code("openid offline_access").await;
    browser.fill("/logout", "Log out", &[]).await;
    world.app.redeem(&offline, &[]).await.is_refused(400, "invalid_grant");
}

#[tokio::test]
async fn of_twenty_racing_redemptions_one_wins_and_the_reuse_ends_its_tokens() {
    let world = World::new().await;
    let (ada, browser, earlier) = world.ada().await;
    let code = browser.open(&world.app.authorize(&[])).await.code();
    let replies = join_all((0..20).map(|_| world.app.redeem(&code, &[]))).await;
    let (won, lost): (Vec<_>, Vec<_>) = replies.iter().partition(|reply| reply.status == 200);
    assert_eq!(won.len(), 1);
    lost.iter().for_each(|reply| reply.is_refused(400, "invalid_grant"));
    world.app.assert_ended(&Tokens::of(won[0])).await;
    world.app.assert_live(&earlier).await;
    assert_eq!(
        world.history(&ada).await.iter().filter(|kind| *kind == "token.code_reused").count(),
        1
    );
}

#[tokio::test]
async fn one_kind_of_token_is_never_accepted_as_another() {
    let world = World::new().await;
    world.add_user(ADA).await;
    // With ES256 the ID token is signed by the very key that signs access tokens.
    let (app, browser) =
        (world.add_client("es", json!({ "id_token_alg": "ES256" })).await, world.browser());
    let tokens = app.sign_in(&browser, ADA, &[]).await;
    let code = browser.open(&app.authorize(&[])).await.code();
    let cookie = browser.jar.lock().unwrap()["__Host-anteroom_session"].clone();
    let reset = query_of(&world.reset_link(ADA).await, "token").unwrap();
    let verify = query_of(&world.sign_up_link(BOB).await, "token").unwrap();
    for token in [
        &tokens.access,
        &tokens.refresh,
        &tokens.id,
        &code,
        &cookie,
        &reset,
        &verify,
        &world.admin_key,
    ] {
        let thief = world.browser();
        thief.jar.lock().unwrap().insert("__Host-anteroom_session".into(), token.clone());
        assert_eq!(thief.is_signed_in().await, *token == cookie);
        assert_eq!(app.userinfo(token).await.status == 200, *token == tokens.access);
        assert_eq!(app.is_active(token).await, [&tokens.access, &tokens.refresh].contains(&token));
        assert_eq!(app.refresh(token).await.status == 200, *token == tokens.refresh);
        assert_eq!(app.redeem(token, &[]).await.status == 200, *token == code);
        assert_eq!(
            thief.open(&format!("/reset-password?token={token}")).await.status == 200,
            *token == reset
        );
        assert_eq!(
            thief.open(&format!("/verify-email?token={token}")).await.status == 200,
            *token == verify
        );
        assert_eq!(
            browser.open(&app.authorize(&[("id_token_hint", token)])).await.has_code(),
            *token == tokens.id
        );
        assert_eq!(
            world.admin_as(token, "GET /users", Value::Null).await.status == 200,
            *token == world.admin_key
        );
    }
}

#[tokio::test]
async fn a_forged_altered_or_expired_access_token_is_refused() {
    let world = World::new().await;
    let (_, _, tokens) = world.ada().await;
    world.app.assert_live(&tokens).await;
    let (header, payload, parts) = (
        jwt_part(&tokens.access, 0),
        claims(&tokens.access),
        tokens.access.split('.').collect::<Vec<_>>(),
    );
    let unsigned = base64url(merge(header.clone(), &json!({ "alg": "none" })).to_string());
    let longer =
        base64url(merge(payload.clone(), &json!({ "exp": 9_999_999_999_u64 })).to_string());
    for forged in [
        format!("{unsigned}.{}.", parts[1]),
        format!("{}.{longer}.{}", parts[0], parts[2]),
        Signer::p256("other").sign_with(&header, &payload),
        format!("{}x", tokens.access),
    ] {
        world.app.userinfo(&forged).await.is_refused(401, "invalid_token");
    }
    world.wait(15 * MINUTE);
    let expired = world.app.userinfo(&tokens.access).await;
    assert!(expired.header("www-authenticate").unwrap().contains(r#"error="invalid_token""#));
    assert!(!world.app.is_active(&tokens.access).await);
}

#[tokio::test]
async fn pkce_can_be_optional_but_a_verifier_without_a_challenge_is_refused() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let app = world.add_client("old", json!({ "require_pkce": false })).await;
    let plain = browser
        .open(&app.authorize(&[("code_challenge", ""), ("code_challenge_method", "")]))
        .await
        .code();
    app.redeem(&plain, &[]).await.is_refused(400, "invalid_grant");
    app.redeem(&plain, &[("code_verifier", "")]).await.ok();
    let challenged = browser.open(&app.authorize(&[])).await.code();
    app.redeem(&challenged, &[("code_verifier", "")]).await.is_refused(400, "invalid_grant");
    assert_eq!(world.admin("PATCH /clients/old", json!({ "public": true })).await.status, 400);
}

#[tokio::test]
async fn the_token_endpoint_refuses_other_grants_and_malformed_requests() {
    let world = World::new().await;
    let app = &world.app;
    let password = [("grant_type", "password"), ("username", ADA), ("password", PASSWORD)];
    app.call("token", &password).await.is_refused(400, "unsupported_grant_type");
    app.call("token", &[]).await.is_refused(400, "invalid_request");
    app.redeem("", &[("code", "")]).await.is_refused(400, "invalid_request");
    app.redeem("a", &[("code", "a"), ("code", "b")]).await.is_refused(400, "invalid_request");
    let as_json = world
        .front
        .request(reqwest::Method::POST, "/oauth/token")
        .json(&json!({ "grant_type": "refresh_token" }));
    Reply::to(as_json).await.is_refused(400, "invalid_request");
    world.front.get("/oauth/token").await.is_refused(405, "invalid_request");
}

#[tokio::test]
async fn a_code_follows_the_clients_present_settings() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    world.admin("PATCH /clients/bank", json!({ "api_scopes": ["read"] })).await.ok();
    let address = world.app.authorize(&[("scope", "openid read")]);
    let (first, second) =
        (browser.open(&address).await.code(), browser.open(&address).await.code());
    world.admin("PATCH /clients/bank", json!({ "api_scopes": [] })).await.ok();
    assert_eq!(world.app.redeem(&first, &[]).await.ok()["scope"], "openid");
    world.admin("PATCH /clients/bank", json!({ "min_acr": "mfa" })).await.ok();
    world.app.redeem(&second, &[]).await.is_refused(400, "invalid_grant");
}
