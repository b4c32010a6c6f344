//! What must hold across all flows together, read from the log of a real process.

use std::collections::BTreeSet;

use crate::support::*;

/// Returns every secret that was used, and what the database held at several moments.
async fn run_every_flow(world: &World, google: &Google) -> (Vec<String>, String) {
    let listener = Stub::answering(500).await;
    world
        .admin(
            "PATCH /clients/bank",
            json!({ "api_scopes": ["read"], "device_grant": true, "backchannel_logout_uri": listener.url }),
        )
        .await
        .ok();
    let endpoint = Stub::answering(500).await;
    let webhook =
        world.admin("POST /webhooks", json!({ "url": endpoint.url, "events": ["*"] })).await.ok();
    let (browser, mut stored) = (world.browser(), String::new());
    let mut secrets: Vec<String> =
        [PASSWORD, NEW_PASSWORD, "mistyped@password.test", SECRET, "our-google-secret", VERIFIER]
            .map(Into::into)
            .into();

    let verify = world.sign_up_link(ADA).await;
    stored += &world.database.dump().await;
    browser.set_up_account(&verify).await;
    browser.try_password("mistyped@password.test", NEW_PASSWORD).await;
    let pushed =
        world.app.call("par", &world.app.parameters(&[])).await.ok()["request_uri"].to_string();
    let redirect = browser.open(&world.app.authorize(&[])).await;
    stored += &world.database.dump().await;
    let first = world.app.finish(&redirect).await;
    let second = Tokens::of(&world.app.refresh(&first.refresh).await);
    world.app.assert_live(&second).await;
    google
        .round_trip(world, &browser, &browser.post("/account/google/link", &[]).await, json!({}))
        .await;
    secrets.extend(connect_a_device_and_an_agent(world, &browser).await);
    stored += &world.database.dump().await;
    let key = [("client_id", "bank"), ("name", "k"), ("scope", "read"), ("days", "7")];
    secrets.push(browser.post("/account/api-keys", &key).await.texts("#api-key").concat());
    let passkey = Passkey::added_in(world, &browser).await;
    passkey.sign_in(&browser, &world.browser().open("/login").await).await;
    secrets.extend(approve_and_bind(world, &browser, &passkey).await);
    let totp = Totp::added_in(world, &browser).await;
    secrets.extend(
        browser.jar.lock().unwrap().values().filter(|value| value.starts_with("ar_")).cloned(),
    );
    let reset = world.reset_link(ADA).await;
    let page = browser.choose_password(&reset, NEW_PASSWORD).await;
    world.mail.state().down = true;
    world.browser().fill("/signup", "Continue", &[("email", BOB)]).await;
    stored += &world.database.dump().await;
    browser
        .submit(&page, "Continue", &[("code", &totp.recovery_codes[0])])
        .await
        .shows(200, "Your account");
    browser.post("/recover/passkeys", &[]).await.shows(200, "Your request is waiting");
    stored += &world.database.dump().await;
    browser.choose_password("/account/password", PASSWORD).await.shows(200, "Password changed");
    browser.open(&format!("/oauth/logout?id_token_hint={}", second.id)).await;
    secrets.push(listener.receives(1).await[0].field("logout_token"));
    world.app.redeem(&redirect.code(), &[]).await;
    stored += &world.database.dump().await;

    secrets.extend([&verify, &reset].map(|link| query_of(link, "token").unwrap()));
    secrets.extend(
        [first, second].into_iter().flat_map(|tokens| [tokens.access, tokens.refresh, tokens.id]),
    );
    secrets.extend([
        redirect.code(),
        totp.key,
        webhook["secret"].as_str().unwrap().to_owned(),
        pushed,
        world.admin_key.clone(),
        world.app.secret.clone().unwrap(),
    ]);
    secrets
        .extend(totp.recovery_codes.iter().flat_map(|code| [code.clone(), code.replace('-', "")]));
    // Any bearer secret at all, also those that this test never saw.
    secrets.extend(["ar_link_", "ar_challenge_", "ar_session_", "ar_browser_"].map(Into::into));
    (secrets, stored)
}

async fn approve_and_bind(world: &World, browser: &Browser, passkey: &Passkey) -> [String; 2] {
    let approval = world.app.approved(browser, passkey).await;
    world.app.spend(&approval, &[]).await.ok();
    let spa = world.add_client("spa", json!({ "public": true })).await;
    let (code, proof) =
        (browser.open(&spa.authorize(&[])).await.code(), Signer::p256("k").proof(world, "token"));
    spa.call_with_proof("token", &redeeming(&code), &proof).await.ok();
    [approval["access_token"].as_str().unwrap().to_owned(), proof]
}

async fn connect_a_device_and_an_agent(world: &World, browser: &Browser) -> [String; 2] {
    let (code, link) = world.app.ask_as_device("openid").await;
    world.app.poll(&code).await;
    browser.press(&browser.enter_device_code(&link).await, "Allow").await;
    world.app.poll(&code).await.ok();
    world.add_resource(LEDGER).await;
    let agent = world.register(json!({ "token_endpoint_auth_method": null })).await;
    let tokens = agent.finish(&browser.fill(&agent.authorize(&[]), "Allow", &[]).await).await;
    assert!(world.app.is_active(&tokens.access).await);
    [code, agent.secret.unwrap()]
}

#[tokio::test]
async fn no_secret_reaches_the_log_or_the_database_in_the_clear() {
    let google = Google::start().await;
    let world = World::spawned(
        &[&google.settings()[..], &[("LOG", "trace"), ("DYNAMIC_CLIENTS", "on")]].concat(),
    )
    .await;
    let (secrets, stored) = run_every_flow(&world, &google).await;
    let log = world.log();
    assert!(log.contains("/reset-password") && stored.contains(ADA));
    log.lines().for_each(|line| assert!(serde_json::from_str::<Value>(line).is_ok(), "{line}"));
    for secret in secrets {
        assert!(
            !log.contains(&secret)
                && !stored.contains(&secret)
                && !stored.contains(&hex::encode(&secret)),
            "{secret}"
        );
    }
}

#[tokio::test]
async fn no_request_search_or_sweep_scans_a_table_that_grows() {
    let (google, folder) = (Google::start().await, tempfile::tempdir().unwrap());
    let database = Database::sqlite(&folder.path().join("a.db"));
    let world = World::spawned(
        &[
            &google.settings()[..],
            &[("LOG", "trace"), ("DYNAMIC_CLIENTS", "on"), ("DATABASE_URL", &database.url)],
        ]
        .concat(),
    )
    .await;
    run_every_flow(&world, &google).await;
    let user = world.order("GET /users?q=a").await["items"][0]["id"].as_str().unwrap().to_owned();
    world.mail.state().down = false;
    let admin = world.operator("admin").await;
    let webhook = world.database.value("SELECT id FROM webhooks").await;
    world.order(&format!("POST /users/{user}/recovery-requests/authenticator")).await;
    for page in [
        "",
        "/users?q=a+b",
        "/users?q=a@b.test",
        "/users?filter=disabled",
        "/users?filter=unverified",
        "/users?filter=locked",
        "/users?filter=waiting",
        "/user?id=ID",
        "/clients",
        "/client?id=bank",
        "/events?client=bank&kind=user.created",
        "/events.csv",
        "/operators",
        &format!("/webhook?id={webhook}"),
    ] {
        assert_eq!(admin.open(&page.replace("ID", &user)).await.status, 200, "{page}");
    }
    world
        .admin(&format!("POST /users/{user}/secure"), json!({ "since": "2020-01-01T00:00:00Z" }))
        .await
        .ok();
    for line in [
        "GET /events",
        "GET /events?kind=user.created",
        "GET /events?client_id=bank",
        "GET /events?user_id=ID&kind=user.created",
        "GET /events/feed",
        "GET /users/ID/factors",
        "GET /users/ID/approvals?cursor=ImYi",
        "POST /users/ID/unlock",
        "POST /users/ID/disable",
        "DELETE /users/ID",
        "DELETE /clients/bank",
    ] {
        world.order(&line.replace("ID", &user)).await;
    }
    let log = world.processes[0].prints("DELETE FROM clients WHERE expires_at").await;
    let statement =
        |line: &str| Some(serde_json::from_str::<Value>(line).ok()?["sql"].as_str()?.to_owned());
    let statements: BTreeSet<_> = log.lines().filter_map(statement).collect();
    assert!(statements.len() > 80, "{}", statements.len());
    let small = [
        "signing_keys",
        "admin_keys",
        "operators",
        "webhooks",
        "providers",
        "resources",
        "deployment",
        "sqlite_master",
        "CONSTANT",
        "costs",
        "fresh",
        "given",
        "32-ROW VALUES",
        "oldest",
        "(subquery",
    ];
    let full_batches: Vec<_> =
        statements.iter().filter_map(|one| with_32_given_rows(one)).collect();
    assert!(full_batches.len() >= 2);
    for statement in statements.into_iter().chain(full_batches) {
        let unbound =
            (1..=20).rev().fold(statement.clone(), |text, n| text.replace(&format!("${n}"), "?"));
        for step in
            database.rows(&format!("PRAGMA foreign_keys = ON; EXPLAIN QUERY PLAN {unbound}")).await
        {
            let scanned = step[3].strip_prefix("SCAN ");
            assert!(
                scanned.is_none_or(|table| small.iter().any(|name| table.starts_with(name))),
                "{}: {statement}",
                step[3]
            );
        }
    }
}

fn with_32_given_rows(update: &str) -> Option<String> {
    let (row, _) = update.split_once("FROM (VALUES ")?.1.split_once(") AS given")?;
    Some(update.replace(row, &[row; 32].join(", ")))
}
