//! The behaviours of the OpenID Foundation's Basic and Config plans, in tests of our own.
//! The two logout plans are in `logout`, and the refusals in `authorization` and `codes`.

use reqwest::Method;

use crate::support::*;

fn names(document: &Value) -> Vec<&str> {
    let mut names: Vec<_> = document.as_object().unwrap().keys().map(String::as_str).collect();
    names.sort_unstable();
    names
}

#[tokio::test]
async fn discovery_is_valid_and_every_endpoint_that_it_lists_answers() {
    let world = World::new().await;
    let request = world.front.request(Method::GET, "/.well-known/openid-configuration");
    let reply =
        Reply::to(request.header("host", "evil.test").header("x-forwarded-host", "evil.test"))
            .await;
    let parsed: openidconnect::core::CoreProviderMetadata =
        serde_json::from_str(&reply.body).unwrap();
    assert_eq!(parsed.issuer().as_str(), ISSUER);
    let document = reply.json();
    assert_eq!(document, world.front.get("/.well-known/oauth-authorization-server").await.ok());
    assert_eq!(document["id_token_signing_alg_values_supported"], json!(["RS256", "ES256"]));
    assert_eq!(document["code_challenge_methods_supported"], json!(["S256"]));
    for flag in [
        "authorization_response_iss_parameter_supported",
        "backchannel_logout_supported",
        "backchannel_logout_session_supported",
    ] {
        assert_eq!(document[flag], true);
    }
    let endpoints: Vec<_> = names(&document)
        .into_iter()
        .filter(|name| name.ends_with("_endpoint") || *name == "jwks_uri")
        .collect();
    assert_eq!(endpoints.len(), 10);
    for name in endpoints {
        let address = document[name].as_str().unwrap();
        assert!(
            address.starts_with(ISSUER) && world.front.get(address).await.status != 404,
            "{name}"
        );
    }
    for grant in document["grant_types_supported"].as_array().unwrap() {
        assert_ne!(
            world.app.call("token", &[("grant_type", grant.as_str().unwrap())]).await.error().1,
            "unsupported_grant_type"
        );
    }
}

#[tokio::test]
async fn discovery_leaves_out_what_is_switched_off() {
    let world = World::with(&[("PASSKEYS", "off"), ("SIGNUP", "closed")]).await;
    let document = world.front.get("/.well-known/openid-configuration").await.ok();
    assert_eq!(document["acr_values_supported"], json!(["pwd", "mfa"]));
    assert_eq!(
        document["prompt_values_supported"],
        json!(["none", "login", "consent", "select_account"])
    );
}

#[tokio::test]
async fn the_key_set_holds_public_keys_only() {
    let keys = World::new().await.front.get("/oauth/jwks").await.ok();
    let mut members: Vec<_> = keys["keys"].as_array().unwrap().iter().map(names).collect();
    members.sort();
    assert_eq!(
        members,
        [
            &["alg", "crv", "kid", "kty", "use", "x", "y"][..],
            &["alg", "e", "kid", "kty", "n", "use"]
        ]
    );
}

#[tokio::test]
async fn userinfo_takes_the_token_by_get_post_header_or_post_body() {
    let world = World::new().await;
    let (ada, _, tokens) = world.ada().await;
    let (at, form) = (
        |method| world.front.request(method, "/oauth/userinfo"),
        [("access_token", &tokens.access)],
    );
    for request in [
        at(Method::GET).bearer_auth(&tokens.access),
        at(Method::POST).bearer_auth(&tokens.access),
        at(Method::POST).form(&form),
    ] {
        assert_eq!(Reply::to(request).await.ok()["sub"], ada);
    }
    Reply::to(at(Method::POST).bearer_auth(&tokens.access).form(&form))
        .await
        .is_refused(400, "invalid_request");
    let in_address =
        world.front.get(&format!("/oauth/userinfo?access_token={}", tokens.access)).await;
    assert_eq!(
        (in_address.status, in_address.header("www-authenticate")),
        (401, Some(r#"Bearer realm="anteroom""#))
    );
}

#[tokio::test]
async fn each_scope_releases_its_claims_in_any_order() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    for (scope, released) in [
        ("openid", &["sub"][..]),
        ("openid address phone", &["sub"]),
        ("email openid", &["email", "email_verified", "sub"]),
        ("openid roles", &["roles", "sub"]),
        ("openid groups", &["groups", "sub"]),
        ("profile openid", &["name", "preferred_username", "roles", "sub", "updated_at"]),
        (
            "email profile openid",
            &[
                "email",
                "email_verified",
                "name",
                "preferred_username",
                "roles",
                "sub",
                "updated_at",
            ],
        ),
    ] {
        let tokens = world.app.sign_in(&browser, ADA, &[("scope", scope)]).await;
        assert_eq!(names(&world.app.userinfo(&tokens.access).await.ok()), released);
        for claim in ["email", "name", "roles"] {
            assert_eq!(
                claims(&tokens.id).get(claim).is_some(),
                released.contains(&claim),
                "{scope}"
            );
        }
    }
}

#[tokio::test]
async fn optional_and_unknown_parameters_do_no_harm() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    for extra in [
        ("display", "page"),
        ("display", "popup"),
        ("ui_locales", "se"),
        ("claims_locales", "se"),
        ("login_hint", ADA),
        ("acr_values", "1 2"),
        ("acr_values", "phr pwd"),
        ("response_mode", "query"),
        ("extra", "foobar"),
    ] {
        assert_eq!(claims(&world.app.sign_in(&browser, ADA, &[extra]).await.id)["acr"], "pwd");
    }
}

#[tokio::test]
async fn prompt_none_answers_without_a_page() {
    let world = World::new().await;
    let address = world.app.authorize(&[("prompt", "none")]);
    assert_eq!(world.browser().open(&address).await.returned_error(), "login_required");
    let (_, browser, first) = world.ada().await;
    world.wait(MINUTE);
    let second = world.app.finish(&browser.open(&address).await).await;
    assert_eq!(claims(&first.id)["auth_time"], claims(&second.id)["auth_time"]);
    let too_old = world.app.authorize(&[("prompt", "none"), ("max_age", "1")]);
    assert_eq!(browser.open(&too_old).await.returned_error(), "login_required");
}

#[tokio::test]
async fn prompt_login_and_a_short_max_age_ask_again_and_a_long_one_does_not() {
    let world = World::new().await;
    let (_, browser, first) = world.ada().await;
    let mut last = claims(&first.id)["auth_time"].as_u64();
    for demand in [("prompt", "login"), ("max_age", "1"), ("max_age", "0")] {
        world.wait(5);
        let page = browser.open(&world.app.authorize(&[demand])).await;
        let id = claims(&world.app.finish(&browser.enter(&page, ADA, PASSWORD).await).await.id);
        assert!(id["auth_time"].as_u64() > last && id["sid"] == claims(&first.id)["sid"]);
        last = id["auth_time"].as_u64();
    }
    for age in ["10000", "18446744073709551615"] {
        let tokens =
            world.app.finish(&browser.open(&world.app.authorize(&[("max_age", age)])).await).await;
        assert_eq!(claims(&tokens.id)["auth_time"].as_u64(), last);
    }
}

#[tokio::test]
async fn an_id_token_hint_or_a_sub_claim_admits_that_user_only() {
    let world = World::new().await;
    let (ada, browser, tokens) = world.ada().await;
    world.add_user(BOB).await;
    world.wait(HOUR);
    let by_claim = json!({ "id_token": { "sub": { "value": ada } } }).to_string();
    for only_ada in [("id_token_hint", tokens.id.as_str()), ("claims", &by_claim)] {
        let silently = world.app.authorize(&[only_ada, ("prompt", "none")]);
        assert!(browser.open(&silently).await.has_code());
        let (bobs, _) = world.visit(BOB).await;
        assert_eq!(bobs.open(&silently).await.returned_error(), "login_required");
        let page = bobs.open(&world.app.authorize(&[only_ada])).await;
        assert_eq!(bobs.enter(&page, BOB, PASSWORD).await.returned_error(), "login_required");
    }
}

#[tokio::test]
async fn a_code_reused_at_once_or_after_thirty_seconds_ends_the_first_tokens() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    for pause in [0, 30, 120] {
        let redirect = browser.open(&world.app.authorize(&[])).await;
        let tokens = world.app.finish(&redirect).await;
        world.wait(pause);
        world.maintain().await;
        world.app.redeem(&redirect.code(), &[]).await.is_refused(400, "invalid_grant");
        world.app.assert_ended(&tokens).await;
    }
}

#[tokio::test]
async fn authorization_by_post_from_another_site_finds_the_session() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    // As a browser sends it: without our Lax cookies.
    let request = world
        .front
        .request(Method::POST, "/oauth/authorize")
        .header("origin", "https://app.example.test");
    let reply = Reply::to(request.form(&world.app.parameters(&[("state", "s")]))).await;
    assert_eq!(reply.header("set-cookie"), None);
    let redirect = browser.follow(reply).await;
    assert!(redirect.has_code() && redirect.param("state").unwrap() == "s");
}

#[tokio::test]
async fn the_claims_parameter_releases_what_it_names_where_it_names_it() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let asked = json!({ "userinfo": { "name": { "essential": true }, "shoe_size": null }, "id_token": { "email": null } });
    let tokens = world
        .app
        .sign_in(&browser, ADA, &[("scope", "openid"), ("claims", &asked.to_string())])
        .await;
    assert_eq!(names(&world.app.userinfo(&tokens.access).await.ok()), ["name", "sub"]);
    assert!(claims(&tokens.id)["email"] == ADA && claims(&tokens.id).get("name").is_none());

    for acr in ["gold", "mfa"] {
        let asked =
            json!({ "id_token": { "acr": { "essential": true, "values": [acr] } } }).to_string();
        let reply =
            browser.open(&world.app.authorize(&[("claims", &asked), ("prompt", "none")])).await;
        assert_eq!(reply.returned_error(), "unmet_authentication_requirements");
    }
}
