//! What a dynamic client can reach, and how that ends.

use super::*;

const VAULT: &str = "https://vault.example.test";

#[tokio::test]
async fn it_reaches_only_the_resources_that_are_open_to_it() {
    let (world, browser) = open_world(&[]).await;
    world.offer_api_keys().await;
    world.run(&["resource", "add", VAULT, "--scope", "open", "--json"]).await.json();
    let agent = world.register(json!({ "redirect_uris": [REDIRECT, LOOPBACK] })).await;
    let ask = async |resource| {
        browser.open(&agent.authorize(&[("redirect_uri", LOOPBACK), ("resource", resource)])).await
    };
    for closed in [VAULT, ISSUER] {
        assert_eq!(ask(closed).await.param("error").unwrap(), "invalid_target");
    }
    let address = agent.authorize(&[("scope", "openid email read open")]);
    let tokens = agent.finish(&browser.fill(&address, "Allow", &[]).await).await;
    let token = claims(&tokens.access);
    assert_eq!(
        [&token["aud"], &token["scope"], &claims(&tokens.id)["email"]],
        [LEDGER, "openid email read", ADA]
    );
    agent.userinfo(&tokens.access).await.is_refused(401, "invalid_token");
    for closed in [VAULT, ISSUER] {
        let form = [
            ("grant_type", "refresh_token"),
            ("refresh_token", &tokens.refresh),
            ("resource", closed),
        ];
        agent.call("token", &form).await.is_refused(400, "invalid_target");
    }

    world.run(&["resource", "update", LEDGER, "--dynamic-clients=false", "--json"]).await.json();
    assert_eq!(ask("").await.param("error").unwrap(), "invalid_target");
}

#[tokio::test]
async fn asking_for_the_scopes_in_our_metadata_asks_the_user_for_the_resources() {
    let (world, browser) = open_world(&[]).await;
    let metadata = world.front.get("/.well-known/oauth-authorization-server").await.ok();
    let listed: Vec<String> = serde_json::from_value(metadata["scopes_supported"].clone()).unwrap();
    let (all, agent) = (listed.join(" "), world.register(json!({})).await);
    let known =
        world.add_client("known", json!({ "resources": [LEDGER], "third_party": true })).await;
    for (client, scope, resource, added) in [
        (&known, "openid email", LEDGER, ""),
        (&known, &all, LEDGER, " read write"),
        (&agent, &all, LEDGER, " read write"),
        (&agent, &all, "", " read write"),
        (&agent, "openid email", LEDGER, " read write"),
        (&agent, "openid email", "", ""),
        (&agent, &format!("{all} write"), LEDGER, ""),
    ] {
        let page =
            browser.open(&client.authorize(&[("scope", scope), ("resource", resource)])).await;
        assert_eq!(page.text().contains("Read your <ledger>"), !added.is_empty(), "{scope}");
        let first = client.finish(&browser.press(&page, "Allow").await).await;
        let again = overlay(&refreshing(&first.refresh), &[("scope", scope)]);
        for tokens in [&first, &Tokens::of(&client.call("token", &again).await)] {
            let answer = world.app.introspect(&tokens.access).await;
            assert_eq!([&answer["aud"], &answer["scope"]], [LEDGER, &format!("{scope}{added}")]);
        }
    }

    let own = world.add_client("own", json!({ "resources": [LEDGER] })).await;
    let unasked = own.sign_in(&browser, ADA, &[("scope", &all), ("resource", LEDGER)]).await;
    assert_eq!(claims(&unasked.access)["scope"], all);
}

#[tokio::test]
async fn the_user_is_asked_every_time_and_told_by_mail() {
    let (world, browser) = open_world(&[]).await;
    let agent = world.register(json!({ "redirect_uris": [REDIRECT, LOOPBACK] })).await;
    let tokens = allow(&agent, &browser, "read offline_access").await;
    browser.open(&agent.authorize(&[("scope", "read")])).await.shows(200, "use your account?");
    let silent =
        agent.authorize(&[("scope", "read"), ("prompt", "none"), ("redirect_uri", LOOPBACK)]);
    assert_eq!(browser.open(&silent).await.param("error").unwrap(), "consent_required");

    let mail = world.mail.take(ADA, "An outside app was given access").await;
    assert!(mail.text.contains("It calls itself “Helper”") && !mail.subject.contains("Helper"));
    let (page, token) = (mail.link(), query_of(&mail.link(), "token").unwrap());
    world.browser().post(page.split('?').next().unwrap(), &[("token", &token)]).await;
    assert!(!world.app.is_active(&tokens.access).await);
    assert_eq!(world.database.count("consents").await, 0);
}

#[tokio::test]
async fn it_is_no_open_redirect_and_logs_nobody_out() {
    let (world, browser) = open_world(&[]).await;
    let agent = world.register(json!({})).await;
    for change in [("response_type", "token"), ("prompt", "none"), ("resource", VAULT)] {
        let page = browser.open(&agent.authorize(&[change])).await;
        assert!(
            page.shows(400, "isn’t valid").link("Go back to app.example.test").contains("?error=")
        );
    }
    assert_eq!(
        browser.fill(&agent.authorize(&[]), "Deny", &[]).await.returned_error(),
        "access_denied"
    );

    let tokens = agent.finish(&browser.fill(&agent.authorize(&[]), "Allow", &[]).await).await;
    let logout = format!("/oauth/logout?id_token_hint={}", tokens.id);
    world.browser().open(&logout).await;
    browser.open(&logout).await.shows(200, "Log out of Anteroom?");
    assert!(browser.is_signed_in().await);
}

#[tokio::test]
async fn each_way_of_taking_access_back_works_at_the_next_call() {
    let (world, browser) = open_world(&[]).await;
    let update = async |flags: &[&str]| {
        world.run(&[&["resource", "update", LEDGER, "--json"], flags].concat()).await.json()
    };
    for way in ["owner", "agent", "client", "scope", "level", "closed", "removed"] {
        let agent = world.register(json!({})).await;
        let tokens = allow(&agent, &browser, "read offline_access").await;
        assert!(world.app.is_active(&tokens.access).await, "{way}");
        match way {
            "owner" => {
                drop(browser.fill("/account/apps", "Remove access: Helper (unverified)", &[]).await)
            }
            "agent" => drop(agent.call("revoke", &[("token", &tokens.refresh)]).await.ok()),
            "client" => drop(world.run(&["client", "remove", &agent.id, "--json"]).await.json()),
            "scope" => drop(update(&["--scope", "write"]).await),
            "level" => drop(update(&["--min-acr", "mfa"]).await),
            "closed" => drop(update(&["--dynamic-clients=false"]).await),
            _ => drop(world.run(&["resource", "remove", LEDGER, "--json"]).await.json()),
        }
        assert!(!world.app.is_active(&tokens.access).await, "{way}");
        assert_ne!(agent.refresh(&tokens.refresh).await.status, 200, "{way}");
        if way != "removed" {
            update(&["--scope", "read", "--min-acr", "pwd", "--dynamic-clients"]).await;
        }
    }
}

#[tokio::test]
async fn operators_see_the_agents_in_use() {
    let (world, browser) = open_world(&[]).await;
    world.register(json!({ "client_name": "Never used" })).await;
    let agent = world.register(json!({ "client_name": "<b>Helper" })).await;
    allow(&agent, &browser, "read").await;
    browser.open("/account/apps").await.shows(200, "Connects through app.example.test");
    let admin = world.operator("admin").await;
    let page = admin.open("/clients").await;
    let row = page.texts("[aria-labelledby=agents] td");
    assert!(
        row.len() == 3 && row[0] == "<b>Helper (unverified)" && row[2].contains("UTC"),
        "{row:?}"
    );
    admin.browser.open(&page.link("Helper")).await.shows(200, "Registered itself");
    admin.open("/events?kind=consent.given").await.shows(200, "<b>Helper (unverified)");
    let by_command = world.run(&["client", "list", "--dynamic", "--json"]).await.json();
    let by_api = world.order("GET /clients?dynamic=true").await;
    assert!(
        by_command[0]["client_id"] == agent.id && by_api["items"][0]["last_used_at"].is_string()
    );
}

#[tokio::test]
async fn an_account_holds_a_hundred_agents() {
    let (world, browser) = open_world(&[]).await;
    let first = world.register(json!({})).await;
    allow(&first, &browser, "read").await;
    let digest = if world.database.is_postgres() {
        "CAST(clients.id AS BYTEA)"
    } else {
        "CAST(clients.id AS BLOB)"
    };
    world.database.execute(&format!(
        "WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 99)
         INSERT INTO clients (id, settings, created_at, expires_at) SELECT 'dyn~' || i, '{{}}', 0, 4102444800000 FROM n;
         INSERT INTO consents (user_id, client_id, scopes) SELECT users.id, clients.id, '' FROM users, clients
         WHERE clients.created_at = 0;
         INSERT INTO grants (id, client_id, user_id, session_id, terms, offline, revoked, code_digest, expires_at)
         SELECT clients.id, clients.id, user_id, session_id, terms, offline, FALSE, {digest}, grants.expires_at
         FROM (SELECT * FROM grants LIMIT 1) AS grants, clients WHERE clients.created_at = 0",
    )).await;
    let another = world.register(json!({})).await;
    browser.fill(&another.authorize(&[]), "Allow", &[]).await.shows(409, "Remove one first");
    allow(&first, &browser, "read write").await;

    // One whose access has ended is on no page, so it makes room by itself.
    world.database.execute("UPDATE grants SET revoked = TRUE WHERE client_id = 'dyn~1'").await;
    browser.fill(&another.authorize(&[]), "Allow", &[]).await.code();
    assert_eq!(world.database.count("consents").await, 100);
}
