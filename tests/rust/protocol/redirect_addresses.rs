//! Which addresses an app may register, and when it may leave its address or its port open.

use crate::support::*;

#[tokio::test]
async fn an_apps_scheme_may_have_a_hyphen_or_no_host_but_is_never_the_systems() {
    let world = World::with(&[("DYNAMIC_CLIENTS", "on")]).await;
    let (_, browser, _) = world.ada().await;
    let good =
        ["vscode-insiders://vscode.auth/back", "notes:/back", "my-notes:///back", "notes://"];
    let app = world.add_client("editor", json!({ "public": true, "redirect_uris": good })).await;
    world.try_to_register(json!({ "redirect_uris": good })).await.ok();
    for address in good {
        let reply = browser.open(&app.authorize(&[("redirect_uri", address)])).await;
        assert!(reply.location().starts_with(&format!("{address}?code=")));
        app.redeem(&reply.code(), &[("redirect_uri", address)]).await.ok();
    }
    for address in [
        "javascript:/alert(1)",
        "JavaScript://host/%0Aalert(1)",
        "data:/text/html,x",
        "file:///etc/passwd",
        "blob:https://app.example.test/x",
        "view-source://app.example.test",
        "ms-msdt:/id",
        "search-ms://query",
        "microsoft-edge://app.example.test",
        "x-safari-https://app.example.test",
        "itms-services://host",
        "chrome-extension://abcdef/back",
        "web+notes://back",
        "c:/windows",
        "localhost:3000/back",
        "urn:ietf:wg:oauth:2.0:oob",
    ] {
        let change = json!({ "redirect_uris": [address] });
        let reply = world.admin("PATCH /clients/editor", change.clone()).await;
        assert!(reply.status == 400 && reply.body.contains("must be an https"), "{address}");
        world.try_to_register(change).await.is_refused(400, "invalid_redirect_uri");
    }
    let with_secret = world.admin("PATCH /clients/bank", json!({ "redirect_uris": good })).await;
    assert!(with_secret.status == 400 && with_secret.body.contains("only a public client"));
}

#[tokio::test]
async fn a_desktop_app_with_a_secret_may_use_any_loopback_port_with_pkce() {
    let world = World::with(&[("DYNAMIC_CLIENTS", "on")]).await;
    let (_, browser, _) = world.ada().await;
    let own = ["http://127.0.0.1", "http://[::1]:8080/back", "http://localhost/back", REDIRECT];
    let app =
        world.add_client("sync", json!({ "redirect_uris": own, "require_pkce": false })).await;
    let without_pkce = async |to| {
        let bare = [("redirect_uri", to), ("code_challenge", ""), ("code_challenge_method", "")];
        browser.open(&app.authorize(&bare)).await
    };
    for address in
        ["http://127.0.0.1:51234", "http://[::1]:51234/back", "http://localhost:51234/back"]
    {
        let reply = browser.open(&app.authorize(&[("redirect_uri", address)])).await;
        assert!(reply.location().starts_with(&format!("{address}?code=")));
        let other_port = address.replace("51234", "51235");
        app.redeem(&reply.code(), &[("redirect_uri", &other_port)])
            .await
            .is_refused(400, "invalid_grant");
        app.redeem(&reply.code(), &[("redirect_uri", address)]).await.ok();
        assert_eq!(without_pkce(address).await.param("error").unwrap(), "invalid_request");
    }
    assert!(without_pkce(own[1]).await.has_code());
    for address in [
        "http://127.0.0.1:5/back",
        "http://127.0.0.1:5@evil.test",
        "http://127.0.0.1.evil.test:5",
        "https://app.example.test:5/callback",
    ] {
        assert_eq!(browser.open(&app.authorize(&[("redirect_uri", address)])).await.status, 400);
    }

    world.add_resource(LEDGER).await;
    let with_secret =
        json!({ "redirect_uris": ["http://localhost:1/back"], "token_endpoint_auth_method": null });
    let moved =
        world.register(with_secret).await.authorize(&[("redirect_uri", "http://localhost:2/back")]);
    browser.open(&moved).await.shows(200, "use your account?");
}

const NO_ADDRESS: (&str, &str) = ("redirect_uri", "");

#[tokio::test]
async fn a_request_may_leave_out_the_only_address_and_no_other() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    for start in [world.app.authorize(&[NO_ADDRESS]), world.app.push(&[NO_ADDRESS]).await] {
        let reply = browser.open(&start).await;
        assert!(reply.location().starts_with(&format!("{REDIRECT}?code=")));
        let elsewhere = [("redirect_uri", AFTER_LOGOUT)];
        world.app.redeem(&reply.code(), &elsewhere).await.is_refused(400, "invalid_grant");
        world.app.finish(&reply).await;
    }
    for (id, addresses) in [("two", json!([REDIRECT, RESTART])), ("none", json!([]))] {
        let app =
            world.add_client(id, json!({ "redirect_uris": addresses, "device_grant": true })).await;
        browser.open(&app.authorize(&[NO_ADDRESS])).await.shows(400, "redirect_uri is missing");
        app.call("par", &app.parameters(&[NO_ADDRESS])).await.is_refused(400, "invalid_request");
    }
}

#[tokio::test]
async fn a_redemption_may_leave_out_the_address_with_pkce_or_if_the_request_did() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let app = world.add_client("old", json!({ "require_pkce": false })).await;
    let code = async |changes: &[(&str, &str)]| browser.open(&app.authorize(changes)).await.code();
    let bare = [NO_ADDRESS, ("code_verifier", "")];

    let with_pkce = code(&[]).await;
    app.redeem(&with_pkce, &bare).await.is_refused(400, "invalid_grant");
    app.redeem(&with_pkce, &[NO_ADDRESS]).await.ok();

    let no_pkce = [("code_challenge", ""), ("code_challenge_method", "")];
    let named = code(&no_pkce).await;
    for changes in [&bare[..], &[NO_ADDRESS]] {
        app.redeem(&named, changes).await.is_refused(400, "invalid_grant");
    }
    let implied = code(&[no_pkce[0], no_pkce[1], NO_ADDRESS]).await;
    app.redeem(&implied, &bare).await.ok();

    let fapi = FapiClient::added_to(&world).await;
    let code = fapi.authorize(&browser, &[]).await.code();
    let unnamed = overlay(&redeeming(&code), &[NO_ADDRESS]);
    fapi.call("token", &unnamed).await.is_refused(400, "invalid_grant");
    fapi.call("token", &redeeming(&code)).await.ok();
}
