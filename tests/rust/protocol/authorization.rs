//! The authorization endpoint: what it takes, what it refuses, and where it says so.

use crate::support::*;

#[tokio::test]
async fn an_unknown_client_or_address_gets_a_page_and_never_a_redirect() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let near_misses = [
        "https://app.example.test/callback/",
        "https://app.example.test/callback?x=1",
        "https://APP.example.test/callback",
        "https://app.example.test:443/callback",
        "http://app.example.test/callback",
        "https://app.example.test/callback#x",
        "https://app.example.test/a/../callback",
        "https://app.example.test.evil.test/callback",
    ];
    let mut addresses: Vec<_> =
        near_misses.iter().map(|uri| world.app.authorize(&[("redirect_uri", uri)])).collect();
    addresses.extend(
        ["nobody", "BANK", "bank\0", ""].map(|id| world.app.authorize(&[("client_id", id)])),
    );
    addresses.extend(
        ["client_id=bank", &encode(&[("redirect_uri", REDIRECT)])]
            .map(|again| format!("{}&{again}", world.app.authorize(&[]))),
    );
    for address in addresses {
        let reply = browser.open(&address).await;
        assert_eq!((reply.status, reply.header("location")), (400, None), "{address}");
        reply.shows(400, "This request isn’t valid");
    }
}

#[tokio::test]
async fn a_bad_request_returns_the_specs_error_with_state_and_iss() {
    let world = World::new().await;
    let long = "n".repeat(2049);
    let cases = [
        (("response_type", ""), "invalid_request"),
        (("response_type", "token"), "unsupported_response_type"),
        (("response_type", "code id_token"), "unsupported_response_type"),
        (("response_mode", "fragment"), "invalid_request"),
        (("scope", "unheard-of"), "invalid_scope"),
        (("code_challenge", ""), "invalid_request"),
        (("code_challenge", "short"), "invalid_request"),
        (("code_challenge_method", "plain"), "invalid_request"),
        (("code_challenge_method", ""), "invalid_request"),
        (("prompt", "none login"), "invalid_request"),
        (("prompt", "sing"), "invalid_request"),
        (("max_age", "-1"), "invalid_request"),
        (("claims", "[]"), "invalid_request"),
        (("nonce", long.as_str()), "invalid_request"),
        (("id_token_hint", "a.b.c"), "invalid_request"),
        (("resource", "https://api.example.test"), "invalid_target"),
        (("request", "eyJhbGciOiJub25lIn0.e30."), "request_not_supported"),
        (("request_uri", "https://app.example.test/request"), "request_uri_not_supported"),
    ];
    for (change, error) in cases {
        let reply = world.browser().open(&world.app.authorize(&[change, ("state", "s")])).await;
        assert_eq!(reply.returned_error(), error, "{change:?}");
        assert_eq!(
            (reply.param("state").unwrap(), reply.param("iss").unwrap()),
            ("s".into(), ISSUER.into())
        );
    }
    let repeated =
        world.browser().open(&format!("{}&scope=openid", world.app.authorize(&[]))).await;
    assert_eq!(repeated.returned_error(), "invalid_request");
    let without_pkce =
        world.app.authorize(&[("code_challenge", ""), ("code_challenge_method", "")]);
    assert_eq!(world.browser().open(&without_pkce).await.returned_error(), "invalid_request");
}

#[tokio::test]
async fn state_and_nonce_are_optional_and_come_back_unchanged() {
    let world = World::new().await;
    let (_, browser, plain) = world.ada().await;
    assert!(claims(&plain.id).get("nonce").is_none());
    assert_eq!(browser.open(&world.app.authorize(&[])).await.param("state"), None);

    let odd = format!(" a+b&c=d%20\"<é>\r\n#{}", "x".repeat(500));
    let other = world.browser();
    let reply = other
        .enter(
            &other.open(&world.app.authorize(&[("state", &odd), ("nonce", &odd)])).await,
            ADA,
            PASSWORD,
        )
        .await;
    assert_eq!(
        (reply.status, reply.param("state").unwrap(), reply.param("iss").unwrap()),
        (303, odd.clone(), ISSUER.into())
    );
    assert_eq!(claims(&world.app.finish(&reply).await.id)["nonce"], odd);
}

#[tokio::test]
async fn a_brokers_long_state_comes_back_whole_up_to_its_limit() {
    let world = World::new().await;
    world.add_user(ADA).await;
    for length in [2400, 4096] {
        let (browser, state) = (world.browser(), "s".repeat(length));
        let page = browser.open(&world.app.authorize(&[("state", &state)])).await;
        let reply = browser.enter(&page, ADA, PASSWORD).await;
        assert!(reply.has_code() && reply.param("state") == Some(state));
    }
    let reply = world.browser().open(&world.app.authorize(&[("state", &"s".repeat(4097))])).await;
    assert_eq!(reply.returned_error(), "invalid_request");
    assert_eq!(reply.param("error_description").unwrap(), "state is at most 4096 bytes");
}

#[tokio::test]
async fn a_registered_query_is_kept() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let address = format!("{REDIRECT}?tenant=a%20b");
    let app = world.add_client("tenant", json!({ "redirect_uris": [address] })).await;
    let reply = browser.open(&app.authorize(&[("redirect_uri", &address)])).await;
    assert!(reply.location().starts_with(&format!("{address}&code=")));
}

#[tokio::test]
async fn prompt_create_opens_sign_up_and_login_hint_fills_the_address() {
    let world = World::new().await;
    let hint = "\"><script>@example.com";
    let page = world
        .browser()
        .open(&world.app.authorize(&[("prompt", "create"), ("login_hint", hint)]))
        .await;
    assert_eq!(page.shows(200, "Sign up for Example Bank").field("email"), hint);
    let page = world.browser().open(&world.app.authorize(&[("login_hint", hint)])).await;
    assert_eq!(page.shows(200, "Sign in to Example Bank").field("email"), hint);
}

#[tokio::test]
async fn prompt_login_cannot_be_passed_by_reloading_or_by_another_button() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    world.wait(2);
    let page = browser.open(&world.app.authorize(&[("prompt", "login")])).await;
    let attempt = page.field("attempt");
    browser.open(&format!("/login?attempt={attempt}")).await.shows(200, "Confirm that it’s you");
    for choice in ["accept", "consent", "skip", "start-over"] {
        browser
            .post("/login/choice", &[("attempt", &attempt), ("choice", choice)])
            .await
            .shows(200, "Confirm that it’s you");
    }
    assert!(browser.enter(&page, ADA, PASSWORD).await.has_code());
}

#[tokio::test]
async fn select_account_offers_the_current_account_or_another() {
    let world = World::new().await;
    let (ada, browser, first) = world.ada().await;
    let bob = world.add_user(BOB).await;
    let address = world.app.authorize(&[("prompt", "select_account")]);
    let kept = browser.fill(&address, "Continue with this account", &[]).await;
    assert_eq!(claims(&world.app.finish(&kept).await.id)["sub"], ada);

    let page = browser.fill(&address, "Use another account", &[]).await;
    assert_eq!(
        claims(&world.app.finish(&browser.enter(&page, BOB, PASSWORD).await).await.id)["sub"],
        bob
    );
    world.app.assert_ended(&first).await;
}

#[tokio::test]
async fn a_native_app_may_use_any_loopback_port_and_nothing_else() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let registered = json!([
        "http://127.0.0.1/cb",
        "http://[::1]:1/cb",
        "http://localhost/cb",
        "com.example.app:/cb",
        "cursor://anysphere.cursor-mcp/cb"
    ]);
    let native =
        world.add_client("native", json!({ "public": true, "redirect_uris": registered })).await;
    let server =
        world.add_client("server", json!({ "redirect_uris": ["http://localhost:3000/cb"] })).await;
    for uri in [
        "http://127.0.0.1:51234/cb",
        "http://[::1]:51234/cb",
        "http://localhost:51234/cb",
        "com.example.app:/cb",
        "cursor://anysphere.cursor-mcp/cb",
    ] {
        let reply = browser.open(&native.authorize(&[("redirect_uri", uri)])).await;
        assert!(reply.location().starts_with(uri));
        native.redeem(&reply.code(), &[("redirect_uri", uri)]).await.ok();
    }
    for uri in [
        "http://127.0.0.1:5/other",
        "http://localhost:5/other",
        "http://localhost.evil.test:5/cb",
        "http://evil.localhost:5/cb",
        "https://localhost:5/cb",
        "http://127.0.0.2:5/cb",
        "http://127.0.0.1:5@evil.test/cb",
    ] {
        assert_eq!(
            browser.open(&native.authorize(&[("redirect_uri", uri)])).await.status,
            400,
            "{uri}"
        );
    }
    for uri in ["http://127.0.0.1:3000/cb", "http://localhost:5/cb"] {
        assert_eq!(browser.open(&server.authorize(&[("redirect_uri", uri)])).await.status, 400);
    }
}

#[tokio::test]
async fn an_address_that_is_unregistered_during_a_sign_in_gets_no_code() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let browser = world.browser();
    let page = browser.open(&world.app.authorize(&[])).await;
    world
        .admin("PATCH /clients/bank", json!({ "redirect_uris": ["https://new.example.test/cb"] }))
        .await
        .ok();
    assert!(browser.enter(&page, ADA, PASSWORD).await.location().starts_with(RESTART));
}
