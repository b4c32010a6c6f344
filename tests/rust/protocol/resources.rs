//! Plain OAuth, and tokens for a resource that has scopes of its own.

use crate::support::*;

const REPORTS: &str = "https://reports.example.test";

async fn plain_tokens(app: &App, browser: &Browser, asked: &[(&str, &str)]) -> Tokens {
    Tokens::plain(&app.redeem(&browser.open(&app.authorize(asked)).await.code(), &[]).await)
}

#[tokio::test]
async fn without_openid_or_any_scope_there_is_an_access_token_and_no_id_token() {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    world.offer_api_keys().await;
    for (scope, given) in
        [("read email", json!("read email")), ("", Value::Null), (" ", Value::Null)]
    {
        let first = plain_tokens(&world.app, &browser, &[("scope", scope)]).await;
        let tokens = Tokens::plain(&world.app.refresh(&first.refresh).await);
        let answer = world.app.introspect(&tokens.access).await;
        assert_eq!((&answer["sub"], &answer["scope"]), (&json!(ada), &given));
        world.app.userinfo(&tokens.access).await.is_refused(401, "invalid_token");
    }
}

#[tokio::test]
async fn a_resources_scopes_come_only_in_tokens_for_it() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    world.add_resource(LEDGER).await;
    let app = world.add_client("web", json!({ "resources": [LEDGER, REPORTS] })).await;
    let respelled = "HTTPS://LEDGER.example.test/mcp/";
    for (scope, resource, given) in [
        ("read", LEDGER, "read"),
        ("read", respelled, "read"),
        ("read", "", "read"),
        ("", LEDGER, "read write"),
        (" offline_access", LEDGER, "offline_access read write"),
    ] {
        let first = plain_tokens(&app, &browser, &[("scope", scope), ("resource", resource)]).await;
        let again = [
            ("grant_type", "refresh_token"),
            ("refresh_token", &first.refresh),
            ("scope", scope),
            ("resource", resource),
        ];
        for tokens in [&first, &Tokens::plain(&app.call("token", &again).await)] {
            let answer = world.app.introspect(&tokens.access).await;
            assert_eq!([&answer["aud"], &answer["scope"]], [LEDGER, given], "{scope} {resource}");
        }
    }
    for (client, asked, error) in [
        (&app, [("scope", "raed"), ("resource", LEDGER)], "invalid_scope"),
        (&app, [("scope", "read"), ("resource", REPORTS)], "invalid_scope"),
        (
            &app,
            [("scope", "read"), ("resource", "https://ledger.example.test/MCP")],
            "invalid_target",
        ),
        (&world.app, [("scope", "read"), ("resource", LEDGER)], "invalid_target"),
        (&world.app, [("scope", "read"), ("resource", "")], "invalid_scope"),
    ] {
        assert_eq!(browser.open(&client.authorize(&asked)).await.returned_error(), error);
    }
    let signed_in = app.sign_in(&browser, ADA, &[("scope", "openid"), ("resource", LEDGER)]).await;
    assert_eq!(claims(&signed_in.access)["scope"], "openid");

    let both = [("scope", "email read"), ("resource", LEDGER), ("resource", REPORTS)];
    let both = plain_tokens(&app, &browser, &both).await;
    for elsewhere in [REPORTS, ISSUER] {
        let form = [
            ("grant_type", "refresh_token"),
            ("refresh_token", &both.refresh),
            ("resource", elsewhere),
        ];
        let token = Tokens::plain(&app.call("token", &form).await).access;
        assert!(claims(&token)["scope"] == "email" && !world.app.is_active(&token).await);
    }
}

#[tokio::test]
async fn a_scope_of_two_resources_needs_one_named() {
    let world = World::new().await;
    world.add_resource(LEDGER).await;
    world.add_resource(REPORTS).await;
    let app = world.add_client("web", json!({ "resources": [LEDGER, REPORTS] })).await;
    let reply = world.browser().open(&app.authorize(&[("scope", "read")])).await;
    assert_eq!(reply.returned_error(), "invalid_target");
}

#[tokio::test]
async fn a_resources_present_scopes_and_level_hold_at_a_refresh() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    world.add_resource(LEDGER).await;
    let app = world.add_client("web", json!({ "resources": [LEDGER] })).await;
    let asked = [("scope", "read write")];
    let tokens = plain_tokens(&app, &browser, &asked).await;
    world.run(&["resource", "update", LEDGER, "--scope", "read", "--json"]).await.json();
    let tokens = Tokens::plain(&app.refresh(&tokens.refresh).await);
    assert_eq!(claims(&tokens.access)["scope"], "read");

    world.run(&["resource", "update", LEDGER, "--min-acr", "phr", "--json"]).await.json();
    app.refresh(&tokens.refresh).await.is_refused(400, "invalid_grant");
    browser.open(&app.authorize(&asked)).await.shows(200, "needs a stronger sign-in");
}
