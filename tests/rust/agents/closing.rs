//! Removing or closing a resource ends its tokens for good.

use super::*;

const REPORTS: &str = "https://reports.example.test";

async fn take_away_and_give_back(world: &World, way: &str) {
    if way == "removed" {
        world.run(&["resource", "remove", LEDGER]).await.ok();
        return world.add_resource(LEDGER).await;
    }
    for flag in ["--dynamic-clients=false", "--dynamic-clients"] {
        world.run(&["resource", "update", LEDGER, flag]).await.ok();
    }
}

#[tokio::test]
async fn an_agents_tokens_consent_code_and_open_page_do_not_come_back() {
    for way in ["closed", "removed"] {
        let (world, browser) = open_world(&[]).await;
        world.add_resource(REPORTS).await;
        let (agent, bystander) = (world.register(json!({})).await, world.register(json!({})).await);
        let (asked, other) =
            ([("scope", "read"), ("resource", LEDGER)], [("scope", "read"), ("resource", REPORTS)]);
        let tokens = allow(&agent, &browser, "read offline_access").await;
        let code = browser.fill(&agent.authorize(&asked), "Allow", &[]).await.code();
        let (page, pushed) =
            (browser.open(&agent.authorize(&asked)).await, agent.push(&asked).await);
        let elsewhere = browser.fill(&bystander.authorize(&other), "Allow", &[]).await.code();
        let elsewhere = Tokens::plain(&bystander.redeem(&elsewhere, &[]).await);
        allow(&bystander, &browser, "read").await;
        let other_page = browser.open(&bystander.authorize(&other)).await;

        take_away_and_give_back(&world, way).await;
        assert!(!world.app.is_active(&tokens.access).await, "{way}");
        agent.refresh(&tokens.refresh).await.is_refused(400, "invalid_grant");
        agent.redeem(&code, &[]).await.is_refused(400, "invalid_grant");
        assert!(!browser.press(&page, "Allow").await.has_code(), "{way}");
        browser.open(&pushed).await.shows(400, "request_uri has expired");
        let consents = world.database.rows("SELECT client_id, resources FROM consents").await;
        assert!(consents.len() == 1 && consents[0][0] == bystander.id, "{consents:?}");
        assert!(consents[0][1].contains(REPORTS) && !consents[0][1].contains(LEDGER));

        assert!(world.app.is_active(&elsewhere.access).await);
        browser.press(&other_page, "Allow").await.code();
        browser.open(&agent.push(&asked).await).await.shows(200, "use your account?");
        assert!(world.app.is_active(&allow(&agent, &browser, "read").await.access).await);
    }
}

#[tokio::test]
async fn closing_spares_registered_clients_and_removing_does_not() {
    let (world, browser) = open_world(&[]).await;
    let settings = json!({
        "resources": ["HTTPS://LEDGER.example.test/mcp/"], "third_party": true,
        "device_grant": true, "machine_scopes": ["read"],
    });
    let (shop, asked) = (world.add_client("shop", settings).await, [("scope", "read")]);
    let machine_token = async || {
        let answer = shop.call("token", &[("grant_type", "client_credentials")]).await.ok();
        answer["access_token"].as_str().unwrap().to_owned()
    };
    let plain = shop.finish(&browser.fill(&shop.authorize(&[]), "Allow", &[]).await).await;
    let (tokens, machine) = (allow(&shop, &browser, "read").await, machine_token().await);
    let (device, _) = shop.ask_as_device("read").await;

    take_away_and_give_back(&world, "closed").await;
    assert!(world.app.is_active(&tokens.access).await && world.app.is_active(&machine).await);
    shop.poll(&device).await.is_refused(400, "authorization_pending");
    browser.open(&shop.authorize(&asked)).await.code();

    take_away_and_give_back(&world, "removed").await;
    assert!(!world.app.is_active(&tokens.access).await && !world.app.is_active(&machine).await);
    shop.refresh(&tokens.refresh).await.is_refused(400, "invalid_grant");
    shop.poll(&device).await.is_refused(400, "invalid_grant");
    browser.open(&shop.authorize(&asked)).await.shows(200, "use your account?");
    shop.assert_live(&plain).await;
    browser.open(&shop.authorize(&[])).await.code();
    assert!(world.app.is_active(&machine_token().await).await);
}

#[tokio::test]
async fn closing_ends_them_at_once_and_opening_ends_what_an_older_version_only_suspended() {
    let (world, browser) = open_world(&[]).await;
    let agent = world.register(json!({})).await;
    let tokens = allow(&agent, &browser, "read").await;
    let close =
        r#"UPDATE resources SET settings = replace(settings, 'clients":true', 'clients":false')"#;
    world.database.execute(close).await;
    world.run(&["resource", "update", LEDGER, "--dynamic-clients"]).await.ok();
    assert!(!world.app.is_active(&tokens.access).await);

    allow(&agent, &browser, "read").await;
    world.run(&["resource", "update", LEDGER, "--dynamic-clients=false"]).await.ok();
    assert_eq!(world.database.count("consents").await, 0);
}
