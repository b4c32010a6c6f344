//! The admin API.

use crate::support::*;

/// "METHOD /path" for every operation in the document, with the path's parameters filled.
async fn operations(world: &World) -> Vec<String> {
    let document = world.front.get("/admin/openapi.json").await.ok();
    let paths = document["paths"].as_object().unwrap().iter();
    let lines = paths.flat_map(|(path, item)| {
        let path = path.strip_prefix("/admin/v1").unwrap().replace(['{', '}'], "");
        item.as_object()
            .unwrap()
            .keys()
            .map(move |method| format!("{} {path}", method.to_uppercase()))
    });
    lines.collect()
}

#[track_caller]
fn assert_problem(reply: &Reply, status: u16) {
    assert_eq!(
        (reply.status, reply.header("content-type")),
        (status, Some("application/problem+json")),
        "{}",
        reply.body
    );
    assert!(
        reply.json()["status"] == status
            && reply.json()["title"].is_string()
            && reply.json()["detail"].is_string()
    );
}

/// Every item of a list, fetched two at a time.
async fn walk(world: &World, list: &str, member: &str) -> Vec<String> {
    let (mut found, mut cursor) = (Vec::new(), String::new());
    loop {
        let page = world.order(&format!("GET {list}&limit=2{cursor}")).await;
        found.extend(
            page["items"]
                .as_array()
                .unwrap()
                .iter()
                .map(|item| item[member].as_str().unwrap().to_owned()),
        );
        let Some(next) = page["next_cursor"].as_str() else { return found };
        cursor = format!("&cursor={next}");
    }
}

#[tokio::test]
async fn every_operation_refuses_no_key_a_users_token_and_writes_by_a_read_only_key() {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    world.admin(&format!("PUT /users/{ada}/roles"), json!({ "roles": ["admin"] })).await.ok();
    let tokens = world.app.sign_in(&browser, ADA, &[]).await;
    let reader =
        world.admin("POST /admin-keys", json!({ "name": "reader", "read_only": true })).await.ok();
    let operations = operations(&world).await;
    assert!(operations.len() >= 30);
    for line in operations.iter().map(String::as_str).chain(["POST /no-such-thing"]) {
        // A body that no operation could parse: authorisation has to come first.
        for key in ["", &tokens.access, &tokens.id, world.app.secret.as_ref().unwrap()] {
            assert_problem(&world.admin_as(key, line, json!("nonsense")).await, 401);
        }
        let line = &line.replace("GET /mail", "GET /mail?email=ada@example.com");
        let reply = world.admin_as(reader["key"].as_str().unwrap(), line, json!("nonsense")).await;
        match line.starts_with("GET") {
            true => assert!([200, 404].contains(&reply.status), "{line}"),
            false => assert_problem(&reply, 403),
        }
    }
    assert_problem(&browser.open("/admin/v1/users").await, 401);
}

#[tokio::test]
async fn an_admin_key_expires_and_can_be_revoked() {
    let world = World::new().await;
    let tomorrow = chrono::DateTime::from_timestamp((world.now() + DAY) as i64, 0).unwrap();
    let expiring =
        world.admin("POST /admin-keys", json!({ "name": "a", "expires_at": tomorrow })).await.ok();
    let revoked = world.admin("POST /admin-keys", json!({ "name": "b" })).await.ok();
    let status = async |key: &Value| {
        world.admin_as(key["key"].as_str().unwrap(), "GET /users", Value::Null).await.status
    };
    assert_eq!([status(&expiring).await, status(&revoked).await], [200, 200]);
    assert_eq!(walk(&world, "/admin-keys?", "name").await, ["a", "b", "tests"]);
    assert!(!world.order("GET /admin-keys").await.to_string().contains("ar_admin"));
    world.order(&format!("DELETE /admin-keys/{}", revoked["id"].as_str().unwrap())).await;
    world.wait(DAY + 1);
    assert_eq!([status(&expiring).await, status(&revoked).await], [401, 401]);
}

#[tokio::test]
async fn every_change_is_an_event_that_names_the_key_and_no_secret_comes_back() {
    let world = World::new().await;
    let (ada, _, tokens) = world.ada().await;
    let (user, session) =
        (format!("/users/{ada}"), claims(&tokens.id)["sid"].as_str().unwrap().to_owned());
    for (line, body, kind) in [
        (format!("DELETE {user}/sessions/{session}"), Value::Null, "session.ended"),
        (format!("DELETE {user}/sessions"), Value::Null, "session.signed_out_everywhere"),
        (format!("PATCH {user}"), json!({ "name": "A" }), "user.updated"),
        (format!("PATCH {user}"), json!({ "metadata": { "a": 1 } }), "user.metadata_changed"),
        (format!("PUT {user}/roles"), json!({ "roles": ["a"] }), "user.roles_changed"),
        (format!("POST {user}/unlock"), Value::Null, "user.unlocked"),
        (format!("POST {user}/password-reset"), Value::Null, "password.reset_requested"),
        (format!("POST {user}/disable"), Value::Null, "user.disabled"),
        (format!("POST {user}/enable"), Value::Null, "user.enabled"),
        (format!("DELETE {user}/factors/password"), Value::Null, "password.removed"),
        (
            format!("POST {user}/secure"),
            json!({ "since": "2020-01-01T00:00:00Z" }),
            "password.reset_requested",
        ),
        (format!("DELETE {user}"), Value::Null, "user.deleted"),
        ("POST /users".into(), json!({ "email": ADA, "password": PASSWORD }), "user.created"),
        ("POST /invitations".into(), json!({ "email": BOB }), "user.invited"),
        (
            "POST /resources".into(),
            json!({ "url": REDIRECT, "scopes": [{ "name": "a" }] }),
            "resource.created",
        ),
        ("PATCH /clients/bank".into(), json!({ "name": "B" }), "client.updated"),
        ("DELETE /clients/bank".into(), Value::Null, "client.deleted"),
        ("POST /signing-keys/rotate".into(), Value::Null, "signing_key.rotated"),
        ("POST /signing-keys/revoke".into(), Value::Null, "signing_key.revoked"),
    ] {
        let answer = world.admin(&line, body).await.ok().to_string();
        assert!(
            !answer.contains("argon2") && !answer.contains("\"ar_") && !answer.contains("digest"),
            "{answer}"
        );
        let event = &world.order("GET /events?limit=1").await["items"][0];
        assert!(
            event["kind"] == kind
                && event["operator"].as_str().unwrap().starts_with("admin key tests"),
            "{line}: {event}"
        );
    }
}

#[tokio::test]
async fn disabling_ends_access_at_once_and_enabling_does_not_bring_it_back() {
    let world = World::new().await;
    let (ada, browser, tokens) = world.ada().await;
    let code = browser.open(&world.app.authorize(&[])).await.code();
    for action in ["disable", "enable"] {
        world.order(&format!("POST /users/{ada}/{action}")).await;
        world.app.assert_ended(&tokens).await;
        assert!(!browser.is_signed_in().await && world.app.redeem(&code, &[]).await.status == 400);
    }
    world.visit(ADA).await;
}

#[tokio::test]
async fn patch_tells_absent_from_null() {
    let world = World::new().await;
    let (ada, _, tokens) = world.ada().await;
    let patch = async |body| world.admin(&format!("PATCH /users/{ada}"), body).await;
    let renamed = patch(json!({ "name": "A" })).await.ok();
    assert!(renamed["email"] == ADA && renamed["has_password"] == true);
    world.app.assert_live(&tokens).await;
    assert_problem(&patch(json!({ "name": null })).await, 400);
    assert_eq!(patch(json!({ "password": null })).await.ok()["has_password"], false);
    world.app.assert_ended(&tokens).await;

    let client = world
        .admin("PATCH /clients/bank", json!({ "refresh_grace": 5, "initiate_login_uri": null }))
        .await
        .ok();
    assert!(
        client["name"] == "Example Bank"
            && client["refresh_grace"] == 5
            && client.get("initiate_login_uri").is_none()
    );
    assert_eq!(
        world.admin("PATCH /clients/bank", json!({ "refresh_grace": null })).await.ok()["refresh_grace"],
        30
    );
}

#[tokio::test]
async fn every_error_is_a_problem() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let bob = world.add_user(BOB).await;
    let client = |uri: &str| json!({ "id": "new", "redirect_uris": [uri] });
    for (line, body, status) in [
        ("GET /users/nobody", Value::Null, 404),
        ("GET /users/%00", Value::Null, 404),
        ("GET /nothing", Value::Null, 404),
        ("PUT /users", Value::Null, 405),
        ("GET /users?limit=0", Value::Null, 400),
        ("GET /users?cursor=x", Value::Null, 400),
        ("GET /events?kind=x", Value::Null, 400),
        ("POST /users", Value::Null, 415),
        ("POST /users", json!({ "email": "x" }), 400),
        ("POST /users", json!({ "email": "c@example.com", "roles": [false] }), 400),
        ("POST /users", json!({ "email": "c@example.com", "email_verified": "true" }), 400),
        ("POST /users", json!({ "email": "c@example.com", "name": null }), 400),
        ("POST /users", json!({ "email": "c@example.com", "role": "typo" }), 400),
        ("POST /users", json!({ "email": "ADA@example.com" }), 409),
        (&format!("PATCH /users/{bob}"), json!({ "email": ADA }), 409),
        ("POST /clients", json!({ "id": "bank", "redirect_uris": [REDIRECT] }), 409),
        ("POST /clients", client("http://app.example.test/cb"), 400),
        ("POST /clients", client("https://*.example.test/cb"), 400),
        ("POST /clients", client("https://app.example.test/cb#x"), 400),
        ("POST /clients", client("javascript:alert(1)"), 400),
    ] {
        assert_problem(&world.admin(line, body).await, status);
    }
}

#[tokio::test]
async fn users_are_found_by_the_start_of_address_or_name_page_by_page() {
    let world = World::new().await;
    for (email, name) in [
        ("anna@x.test", "Anna"),
        ("andy@x.test", "Zed"),
        ("b@x.test", "ANTON"),
        ("c@x.test", "anton"),
        ("d@x.test", "Ann"),
        ("e@x.test", "100%"),
    ] {
        world.admin("POST /users", json!({ "email": email, "name": name })).await.ok();
    }
    let mut found = walk(&world, "/users?q=An", "email").await;
    found[3..].sort();
    assert_eq!(found, ["andy@x.test", "anna@x.test", "d@x.test", "b@x.test", "c@x.test"]);
    assert_eq!(walk(&world, "/users?", "email").await.len(), 6);
    assert_eq!(walk(&world, "/users?q=B@X.test", "email").await, ["b@x.test"]);
    assert!(walk(&world, "/users?q=%25", "email").await.is_empty());
}

#[tokio::test]
async fn factors_and_sessions_are_listed_and_removed() {
    let world = World::new().await;
    let (ada, browser, tokens) = world.ada().await;
    let passkey = format!("passkey:{}", base64url(Passkey::added_in(&world, &browser).await.id));
    Totp::added_in(&world, &browser).await;
    assert_eq!(
        walk(&world, &format!("/users/{ada}/factors?"), "id").await,
        ["password", "totp", &passkey]
    );
    assert_eq!(
        walk(&world, &format!("/users/{ada}/sessions?"), "id").await,
        [claims(&tokens.id)["sid"].as_str().unwrap()]
    );
    for factor in ["totp", &passkey] {
        world.order(&format!("DELETE /users/{ada}/factors/{factor}")).await;
        assert_problem(
            &world.admin(&format!("DELETE /users/{ada}/factors/{factor}"), Value::Null).await,
            404,
        );
    }
    world.app.assert_ended(&tokens).await;
    world.visit(ADA).await;
    assert_eq!(
        walk(&world, "/events?kind=session.signed_in&client_id=bank", "user_id").await,
        [ada.clone(), ada]
    );
}

#[tokio::test]
async fn the_feed_gives_every_event_once_while_writers_race() {
    let world = World::new().await;
    let (mut seen, mut cursor) = (Vec::new(), String::new());
    let writers = join_all((0..40).map(async |n| {
        world.admin("POST /users", json!({ "email": format!("u{n}@x.test") })).await.ok()
    }));
    let reader = eventually("all events", async || {
        let page = world.order(&format!("GET /events/feed?limit=7{cursor}")).await;
        seen.extend(
            page["items"].as_array().unwrap().iter().map(|event| event["id"].as_u64().unwrap()),
        );
        cursor = format!("&cursor={}", page["next_cursor"].as_str().unwrap());
        (seen.len() >= 42).then_some(())
    });
    tokio::join!(writers, reader);
    seen.sort_unstable();
    assert_eq!(seen, (1..=42).collect::<Vec<_>>());

    // As on PostgreSQL, where a lower id can commit after a higher one has been read.
    world.database.execute("INSERT INTO events (id, at, kind, expires_at) VALUES (0, 0, 'user.deleted', 9999999999999)").await;
    assert_eq!(world.order(&format!("GET /events/feed?{cursor}")).await["items"][0]["id"], 0);
}

#[tokio::test]
async fn the_document_is_current_and_complete_and_its_page_is_self_contained() {
    let world = World::new().await;
    let stored: Value = serde_json::from_str(include_str!("../../../openapi/admin.json")).unwrap();
    assert!(
        world.run(&["openapi"]).await.json() == stored,
        "run `cargo run -- openapi > openapi/admin.json`"
    );
    let page = world.front.get("/admin/docs").await;
    for operation in stored["paths"]
        .as_object()
        .unwrap()
        .values()
        .flat_map(|item| item.as_object().unwrap().values())
    {
        assert!(
            operation["operationId"].is_string() && operation["description"].is_string(),
            "{operation}"
        );
        page.shows(200, operation["summary"].as_str().unwrap());
    }
    let addresses = [page.attributes("[href]", "href"), page.attributes("[src]", "src")].concat();
    assert!(addresses.iter().all(|address| address.starts_with('/') && !address.starts_with("//")));
}
