//! What real apps send and expect, beyond the usual request.

use crate::support::*;

#[tokio::test]
async fn a_client_with_a_secret_may_have_an_app_address_which_needs_pkce() {
    const PHONE: &str = "app.photos:///back";
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let settings = json!({ "redirect_uris": [REDIRECT, PHONE], "require_pkce": false });
    let app = world.add_client("photos", settings).await;
    let reply = browser.open(&app.authorize(&[("redirect_uri", PHONE)])).await;
    assert!(reply.location().starts_with("app.photos:///back?code="));
    app.redeem(&reply.code(), &[("redirect_uri", PHONE)]).await.ok();

    let without_pkce = async |to| {
        let bare = [("redirect_uri", to), ("code_challenge", ""), ("code_challenge_method", "")];
        browser.open(&app.authorize(&bare)).await
    };
    assert!(without_pkce(REDIRECT).await.has_code());
    assert_eq!(without_pkce(PHONE).await.param("error").unwrap(), "invalid_request");
    for (address, public) in [
        ("http://photos.example.test/back", false),
        ("photos://back", false),
        ("javascript://host/%0Aalert(1)", true),
        ("file://host/back", true),
        ("ms-msdt://host/back", true),
        ("data:text/html,x", true),
    ] {
        let client = json!({ "id": "other", "public": public, "redirect_uris": [address] });
        assert_eq!(world.admin("POST /clients", client).await.status, 400, "{address}");
    }
}

#[tokio::test]
async fn form_post_carries_codes_and_errors_in_a_form() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let (browser, state) = (world.browser(), "\"><b>&é");
    let asked = [("response_mode", "form_post"), ("state", state)];
    let sent = |page: &Reply| {
        let form = page.forms().remove(0);
        assert_eq!((page.status, &*form.action, &*form.button), (200, REDIRECT, "Continue"));
        assert_eq!([page.field("state"), page.field("iss")], [state, ISSUER]);
        assert_eq!(page.header("cache-control"), Some("no-store"));
        assert!(!page.header("content-security-policy").unwrap().contains("form-action"));
        Vec::from_iter(form.hidden.into_iter().map(|(name, _)| name))
    };
    for (change, error) in [
        (("prompt", "none"), "login_required"),
        (("response_type", "id_token"), "unsupported_response_type"),
    ] {
        let page = browser.open(&world.app.authorize(&overlay(&asked, &[change]))).await;
        assert_eq!(sent(&page), ["error", "error_description", "state", "iss"]);
        assert_eq!(page.field("error"), error);
    }
    let page =
        browser.enter(&browser.open(&world.app.authorize(&asked)).await, ADA, PASSWORD).await;
    assert_eq!(sent(&page), ["code", "state", "iss"]);
    world.app.redeem(&page.field("code"), &[]).await.ok();
    assert!(browser.is_signed_in().await);
}

#[tokio::test]
async fn stray_slashes_around_an_endpoint_are_overlooked() {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    for path in ["/.well-known/openid-configuration/", "//.well-known/oauth-authorization-server"] {
        assert_eq!(world.front.get(path).await.ok()["issuer"], ISSUER);
    }
    let code = browser.open(&world.app.authorize(&[]).replacen('?', "/?", 1)).await.code();
    let form = [
        ("grant_type", "authorization_code"),
        ("code", &code),
        ("redirect_uri", REDIRECT),
        ("code_verifier", VERIFIER),
    ];
    let tokens = Tokens::of(&world.app.call("token/", &form).await);
    assert_eq!(world.app.call("introspect/", &[("token", &tokens.access)]).await.ok()["sub"], ada);
    world.front.get("/oauth/authorize/").await.shows(400, "This request isn’t valid");
    assert_eq!(world.front.get("/oauth/jwks/more").await.status, 404);
}

#[tokio::test]
async fn the_username_comes_from_the_id_whatever_the_user_changes() {
    let world = World::new().await;
    let (ada, browser, tokens) = world.ada().await;
    assert_eq!(claims(&tokens.id)["preferred_username"], ada);
    browser.post("/account/name", &[("name", "admin")]).await;
    world.move_address(&browser, "admin@example.com").await;
    assert_eq!(world.app.userinfo(&tokens.access).await.ok()["preferred_username"], ada);
    let bare = world.app.sign_in(&browser, ADA, &[("scope", "openid email")]).await;
    assert!(claims(&bare.id).get("preferred_username").is_none());

    for (id, username) in [("auth0|5f", "auth0.7c5f"), ("auth0.7c5f", "auth0.2e7c5f")] {
        let email = format!("{username}@example.com");
        let hash = "$2b$04$abcdefghijklmnopqrstuujydOTSfIH/d5oUHpsygqV5X9xJLQc6e";
        let row =
            json!({ "id": id, "email": email, "password_hash": hash, "email_verified": true });
        world
            .run(&["user", "import", &world.file("users.json", row.to_string()), "--json"])
            .await
            .json();
        let browser = world.browser();
        let page = browser.open(&world.app.authorize(&[])).await;
        let tokens = world.app.finish(&browser.enter(&page, &email, "correct horse").await).await;
        assert_eq!(claims(&tokens.id)["preferred_username"], username);
    }
}

#[tokio::test]
async fn groups_are_the_roles_under_a_scope_of_their_own() {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    // As a client of the last release may have it.
    let app = world.add_client("wiki", json!({ "api_scopes": ["groups"] })).await;
    let groups = async |app: &App, scope| {
        let tokens = app.sign_in(&browser, ADA, &[("scope", scope)]).await;
        let userinfo = app.userinfo(&tokens.access).await.ok();
        [claims(&tokens.id), userinfo, claims(&tokens.access)].map(|all| all.get("groups").cloned())
    };
    assert_eq!(groups(&app, "openid groups").await, [Some(json!([])), Some(json!([])), None]);
    world.run(&["user", "set-roles", &ada, "editor", "--json"]).await.json();
    assert_eq!(
        groups(&world.app, "openid groups").await,
        [(); 3].map(|()| Some(json!(["editor"])))
    );
    assert_eq!(groups(&world.app, "openid profile roles").await, [None, None, None]);
}

#[tokio::test]
async fn a_client_may_choose_rsa_and_no_empty_roles_for_its_access_tokens() {
    let world = World::new().await;
    let (ada, browser, usual) = world.ada().await;
    let shape =
        |token: &str| (jwt_part(token, 0)["alg"].clone(), claims(token).get("roles").cloned());
    assert_eq!(shape(&usual.access), (json!("ES256"), Some(json!([]))));

    let flags = ["--access-token-alg", "RS256", "--omit-empty-roles", "--machine-scope", "jobs"];
    world.run(&[&["client", "update", "bank", "--json"], &flags[..]].concat()).await.json();
    let tokens = world.app.sign_in(&browser, ADA, &[]).await;
    assert_eq!(shape(&tokens.access), (json!("RS256"), None));
    assert_eq!(claims(&tokens.id)["roles"], json!([]));
    world.app.assert_live(&tokens).await;
    // Now that both have the same signature, only their type tells them apart.
    world.app.userinfo(&tokens.id).await.is_refused(401, "invalid_token");

    world.run(&["user", "set-roles", &ada, "editor", "--json"]).await.json();
    let later = Tokens::of(&world.app.refresh(&tokens.refresh).await);
    assert_eq!(shape(&later.access), (json!("RS256"), Some(json!(["editor"]))));
    let own = world.app.call("token", &[("grant_type", "client_credentials")]).await.ok();
    assert_eq!(shape(own["access_token"].as_str().unwrap()).0, "RS256");
}

#[tokio::test]
async fn a_refresh_may_repeat_scopes_that_were_ignored() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let asked = "openid phone email later";
    let mut refresh = world.app.sign_in(&browser, ADA, &[("scope", asked)]).await.refresh;
    world.admin("PATCH /clients/bank", json!({ "api_scopes": ["later"] })).await.ok();
    for (scope, given) in [
        (asked, Some("openid email")),
        ("later openid", Some("openid")),
        ("openid address", Some("openid")),
        ("phone", None),
        ("openid phone profile", None),
    ] {
        let form = [("grant_type", "refresh_token"), ("refresh_token", &refresh), ("scope", scope)];
        let answer = world.app.call("token", &form).await.json();
        assert_eq!(answer["scope"].as_str(), given, "{scope}");
        match answer["refresh_token"].as_str() {
            Some(next) => refresh = next.to_owned(),
            None => assert_eq!(answer["error"], "invalid_scope"),
        }
    }
}
