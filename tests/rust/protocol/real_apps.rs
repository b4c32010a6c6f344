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
