//! Dynamic registration (RFC 7591).

use reqwest::Method;

use super::*;

#[tokio::test]
async fn it_is_off_until_turned_on_and_off_again_at_once() {
    let (mut world, browser) = open_world(&[]).await;
    let announced = async |world: &World| {
        let metadata = world.front.get("/.well-known/oauth-authorization-server").await.ok();
        [
            metadata["registration_endpoint"].is_string(),
            metadata["client_id_metadata_document_supported"] == true,
        ]
    };
    assert_eq!(announced(&world).await, [true, true]);
    let agent = world.register(json!({})).await;
    let tokens = allow(&agent, &browser, "read").await;

    world.restart_with(&[("DYNAMIC_CLIENTS", "")]).await;
    assert_eq!(announced(&world).await, [false, false]);
    assert_eq!(world.try_to_register(json!({})).await.status, 404);
    assert!(!world.app.is_active(&tokens.access).await);
    agent.refresh(&tokens.refresh).await.is_refused(401, "invalid_client");
    browser.open(&agent.authorize(&[])).await.shows(400, "is not registered");
}

#[tokio::test]
async fn editors_and_command_lines_register_as_they_are() {
    let (world, browser) = open_world(&[]).await;
    let cursor = "cursor://anysphere.cursor-mcp/oauth/callback";
    let editor = world.register(json!({
        "redirect_uris": [cursor, REDIRECT, "http://localhost:33418/callback"],
        "grant_types": ["authorization_code", "refresh_token", "urn:ietf:params:oauth:grant-type:device_code"],
        "application_type": "native", "client_uri": "", "scope": "read unheard-of",
    })).await;
    for (to, place) in [
        (cursor, "the app on this device that opens “cursor:” links"),
        (LOOPBACK, "a program on this device (localhost)"),
        (REDIRECT, "app.example.test"),
    ] {
        let page = browser.open(&editor.authorize(&[("redirect_uri", to), ("scope", "")])).await;
        assert_eq!(page.texts("dd"), [ADA, LEDGER, place]);
        let code = browser.press(&page, "Allow").await.code();
        assert_eq!(editor.redeem(&code, &[("redirect_uri", to)]).await.ok()["scope"], "read write");
    }

    let reply = world.try_to_register(json!({ "token_endpoint_auth_method": null })).await;
    let made = reply.json();
    assert_eq!((reply.status, reply.header("access-control-allow-origin")), (201, Some("*")));
    assert!(
        made["token_endpoint_auth_method"] == "client_secret_basic"
            && made["client_secret_expires_at"] == 0
    );
    let server =
        world.register(json!({ "token_endpoint_auth_method": "client_secret_post" })).await;
    let tokens = allow(&server, &browser, "read").await;
    App { secret: None, ..server.clone() }
        .refresh(&tokens.refresh)
        .await
        .is_refused(401, "invalid_client");
    server.refresh(&tokens.refresh).await.ok();
}

#[tokio::test]
async fn bad_metadata_is_refused_and_nothing_is_kept() {
    let (world, _) = open_world(&[]).await;
    let many = Value::from_iter((0..11).map(|n| format!("{REDIRECT}{n}")));
    for addresses in [
        json!([]),
        many,
        json!(["http://app.example.test/cb"]),
        json!([REDIRECT, "javascript://a/%0Aalert(1)"]),
        json!(["https://a.test/#x"]),
    ] {
        world
            .try_to_register(json!({ "redirect_uris": addresses }))
            .await
            .is_refused(400, "invalid_redirect_uri");
    }
    for change in [
        json!({ "redirect_uris": REDIRECT }),
        json!({ "client_name": "two\nlines" }),
        json!({ "client_name": "a\u{202e}b" }),
        json!({ "grant_types": ["client_credentials"] }),
        json!({ "id_token_signed_response_alg": "HS256" }),
        json!({ "response_types": ["token"] }),
        json!({ "token_endpoint_auth_method": "tls_client_auth" }),
        json!({ "token_endpoint_auth_method": "private_key_jwt" }),
        json!({ "token_endpoint_auth_method": "private_key_jwt", "jwks": { "keys": [] } }),
        json!({ "token_endpoint_auth_method": "private_key_jwt", "jwks_uri": "http://localhost/keys" }),
        json!({ "padding": "x".repeat(11_000) }),
    ] {
        world.try_to_register(change).await.is_refused(400, "invalid_client_metadata");
    }
    for body in ["", "[]", "{", "client_name=x"] {
        Reply::to(world.front.request(Method::POST, "/oauth/register").body(body))
            .await
            .is_refused(400, "invalid_client_metadata");
    }
    assert_eq!(world.database.count("clients").await, 1);
}

#[tokio::test]
async fn it_cannot_pose_as_one_of_ours_or_claim_a_power() {
    let (world, _) = open_world(&[]).await;
    for name in [
        "Example Bank",
        "ｅｘａｍｐｌｅ-BÄNK",
        "Anteroom",
        "\u{410}nter\u{43e}om",
        "Anter00m",
        "ExampIe Bank",
        "Official Anteroom Support",
        "(Example Bank)",
    ] {
        assert_eq!(
            world.try_to_register(json!({ "client_name": name })).await.ok().get("client_name"),
            None
        );
    }
    let agent = world.register(json!({
        "client_id": "bank", "client_name": "Your bank (bank.example)", "token_endpoint_auth_method": "client_secret_basic",
        "third_party": false, "machine_scopes": ["read"], "serves_resources": [LEDGER], "device_grant": true,
        "grant_types": ["authorization_code", "client_credentials"], "require_pkce": false,
        "backchannel_logout_uri": "http://127.0.0.1:1/", "post_logout_redirect_uris": [AFTER_LOGOUT],
    })).await;
    let stored = world.order(&format!("GET /clients/{}", agent.id)).await;
    assert!(agent.id != "bank" && stored["third_party"] == true && stored["require_pkce"] == true);
    for member in ["machine_scopes", "serves_resources", "post_logout_redirect_uris"] {
        assert_eq!(stored[member], json!([]));
    }
    assert!(stored.get("backchannel_logout_uri").is_none() && stored["device_grant"] != true);
    agent
        .call("token", &[("grant_type", "client_credentials")])
        .await
        .is_refused(400, "unauthorized_client");
    let trusted = json!({ "third_party": false });
    assert_eq!(world.admin(&format!("PATCH /clients/{}", agent.id), trusted).await.status, 409);

    let browser = world.browser();
    let page = browser.open(&agent.authorize(&[("scope", "read")])).await;
    assert!(!page.shows(200, "Sign in to Anteroom").body.contains("Your bank"));
    let page = browser.enter(&page, ADA, PASSWORD).await;
    page.shows(200, "Let Your bank (unverified) use")
        .shows(200, "Nobody at Anteroom has checked this app");
}

#[tokio::test]
async fn registrations_are_limited_for_each_caller_and_the_oldest_unused_give_way() {
    let (world, browser) = open_world(&[("LIMIT_REGISTRATIONS_PER_IP", "4/1h")]).await;
    let (used, unused) = (world.register(json!({})).await, world.register(json!({})).await);
    let tokens = allow(&used, &browser, "read").await;
    let later = (world.now() + DAY + 1) * 1000;
    world.database.execute(&format!(
        "WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 9999)
         INSERT INTO clients (id, settings, created_at, expires_at) SELECT 'dyn~' || i, '{{}}', 0, {later} FROM n"
    )).await;
    world.wait(2);
    let newest = world.register(json!({})).await;
    assert_eq!(world.database.count("clients").await, 10_002);
    browser.open(&unused.authorize(&[])).await.shows(400, "is not registered");
    browser.open(&newest.authorize(&[])).await.shows(200, "use your account?");
    used.refresh(&tokens.refresh).await.ok();
    assert_eq!(world.order("GET /clients").await["items"].as_array().unwrap().len(), 1);

    let replies = join_all((0..4).map(|_| world.try_to_register(json!({})))).await;
    let refused = Vec::from_iter(replies.iter().filter(|reply| reply.status != 201));
    assert_eq!(refused.len(), 3);
    assert!(
        refused.iter().all(|reply| reply.status == 429 && reply.header("retry-after").is_some())
    );
}

#[tokio::test]
async fn the_unused_are_swept_after_a_day_and_the_idle_once_their_tokens_are_gone() {
    let (world, browser) = open_world(&[("OFFLINE_TOKEN_LIFETIME", "100d")]).await;
    world.register(json!({})).await;
    allow(&world.register(json!({})).await, &browser, "read").await;
    allow(&world.register(json!({})).await, &browser, "read offline_access").await;
    for (wait, left) in [(23 * HOUR, 3), (2 * HOUR, 2), (88 * DAY, 2), (2 * DAY, 1), (10 * DAY, 0)]
    {
        world.pass(wait).await;
        assert_eq!(world.database.count("clients WHERE id <> 'bank'").await, left);
    }
    assert_eq!(
        (world.database.count("clients").await, world.database.count("consents").await),
        (1, 0)
    );
}
