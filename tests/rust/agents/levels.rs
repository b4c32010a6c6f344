//! A token for an API is no weaker than the apps that serve it.

use super::*;

const STRONGER: &str = "needs a stronger sign-in";

async fn level(world: &World) -> (Value, Value) {
    let by_command = world.run(&["resource", "show", LEDGER, "--json"]).await.json();
    let by_api = world.order("GET /resources").await["items"][0].take();
    let told = |shown: &Value| (shown["min_acr"].clone(), shown["min_acr_is_set"].clone());
    assert_eq!(told(&by_command), told(&by_api));
    told(&by_api)
}

#[tokio::test]
async fn an_agent_needs_the_level_of_the_app_that_serves_the_resource_unless_one_is_set() {
    let (world, browser) = open_world(&[]).await;
    let agent = world.register(json!({})).await;
    let weak = allow(&agent, &browser, "read offline_access").await;
    assert!(world.app.is_active(&weak.access).await);
    assert_eq!(level(&world).await, (json!("pwd"), json!(false)));

    world.admin("PATCH /clients/bank", json!({ "min_acr": "mfa" })).await.ok();
    assert_eq!(level(&world).await, (json!("mfa"), json!(false)));
    assert!(!world.app.is_active(&weak.access).await);
    agent.refresh(&weak.refresh).await.is_refused(400, "invalid_grant");
    browser.open(&agent.authorize(&[("scope", "read")])).await.shows(200, STRONGER);

    world.run(&["resource", "update", LEDGER, "--min-acr", "pwd"]).await.ok();
    assert_eq!(level(&world).await, (json!("pwd"), json!(true)));
    assert!(world.app.is_active(&allow(&agent, &browser, "read").await.access).await);
    world.run(&["resource", "update", LEDGER, "--min-acr", ""]).await.ok();
    assert_eq!(level(&world).await, (json!("mfa"), json!(false)));
    world
        .run(&["resource", "update", LEDGER, "--min-acr", "high"])
        .await
        .fails_with("expected pwd");

    let passkey = Passkey::added_in(&world, &browser).await;
    let other = world.browser();
    passkey.sign_in(&other, &other.open("/login").await).await;
    assert!(world.app.is_active(&allow(&agent, &other, "read").await.access).await);
}

#[tokio::test]
async fn the_highest_of_its_apps_counts_and_a_third_party_that_only_calls_it_does_not() {
    let (world, _) = open_world(&[]).await;
    let respelled = "HTTPS://LEDGER.example.test/mcp/";
    for (id, settings, expected) in [
        ("partner", json!({ "resources": [LEDGER], "third_party": true, "min_acr": "phr" }), "pwd"),
        ("other", json!({ "resources": ["https://else.example.test"], "min_acr": "phr" }), "pwd"),
        ("web", json!({ "resources": [respelled], "min_acr": "mfa" }), "mfa"),
        ("api", json!({ "serves_resources": [LEDGER], "min_acr": "phr" }), "phr"),
    ] {
        world.add_client(id, settings).await;
        assert_eq!(level(&world).await.0, expected, "{id}");
    }
    world.order("DELETE /clients/api").await;
    assert_eq!(level(&world).await.0, "mfa");
}

#[tokio::test]
async fn a_device_and_a_registered_client_need_it_too_also_at_an_audience_that_is_no_resource() {
    for is_a_resource in [true, false] {
        let world = World::new().await;
        let (_, browser, _) = world.ada().await;
        if is_a_resource {
            world.add_resource(LEDGER).await;
        }
        let api = world.add_client("api", json!({ "serves_resources": [LEDGER] })).await;
        let tv =
            world.add_client("tv", json!({ "resources": [LEDGER], "device_grant": true })).await;
        let asked = [("scope", "openid"), ("resource", LEDGER)];
        let weak = tv.sign_in(&browser, ADA, &asked).await;
        assert!(api.is_active(&weak.access).await);

        world.admin("PATCH /clients/api", json!({ "min_acr": "mfa" })).await.ok();
        // An app on the Next.js package also takes its own tokens at its API.
        assert!(!api.is_active(&weak.access).await && !tv.is_active(&weak.access).await);
        browser.open(&tv.authorize(&asked)).await.shows(200, STRONGER);
        let link = tv.call("device", &asked).await.ok()["verification_uri_complete"].take();
        browser.enter_device_code(link.as_str().unwrap()).await.shows(200, STRONGER);
        tv.assert_live(&tv.sign_in(&browser, ADA, &[]).await).await;
    }
}

#[tokio::test]
async fn an_api_that_takes_tokens_for_the_issuer_gets_none_below_its_own_level() {
    let world = World::new().await;
    let (_, _, tokens) = world.ada().await;
    let api = world.add_client("api", json!({ "serves_resources": [ISSUER] })).await;
    assert!(api.is_active(&tokens.access).await);
    world.admin("PATCH /clients/api", json!({ "min_acr": "mfa" })).await.ok();
    assert!(!api.is_active(&tokens.access).await);
    world.app.assert_live(&tokens).await;
}

#[tokio::test]
async fn the_upgrade_unsets_the_old_default_and_keeps_a_higher_level() {
    let world = World::unstarted(&[]).await;
    world.database.migrate_to(10).await;
    for level in ["mfa", "pwd"] {
        let settings = format!(
            r#"{{"name":null,"scopes":[],"introspectors":[],"dynamic_clients":true,"min_acr":"{level}"}}"#
        );
        let row = format!("'{level}', 'https://{level}.example.test', '{settings}', 0");
        world.database.execute(&format!("INSERT INTO resources VALUES ({row})")).await;
    }
    let all = world.run(&["resource", "list", "--json"]).await.json();
    assert!(all[0]["min_acr"] == "mfa" && all[0]["min_acr_is_set"] == true);
    assert!(all[1]["min_acr_is_set"] == false && all[1]["dynamic_clients"] == true);
}
