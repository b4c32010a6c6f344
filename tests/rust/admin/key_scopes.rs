//! A key with scopes reaches those, and nothing that leads further.

use crate::support::*;

async fn key_with(world: &World, scopes: &str) -> String {
    let made = world.run(&["admin-key", "add", scopes, "--scope", scopes, "--json"]).await.json();
    made["key"].as_str().unwrap().to_owned()
}

#[tokio::test]
async fn each_operation_is_refused_to_every_scope_but_its_own() {
    let world = World::new().await;
    let document = world.front.get("/admin/openapi.json").await.json();
    for scope in ["users:read", "users:invite", "users:metadata", "users:write", "events:read"] {
        let key = key_with(&world, scope).await;
        for (path, operations) in document["paths"].as_object().unwrap() {
            for method in operations.as_object().unwrap().keys() {
                let (path, method) =
                    (path.strip_prefix("/admin/v1").unwrap(), method.to_uppercase());
                let subject = path.split('/').nth(1).unwrap();
                let needed = match (method.as_str(), subject) {
                    _ if path.ends_with("/secure") => "",
                    ("GET", "events") => "events:read",
                    ("GET", "users" | "approvals" | "waitlist") => "users:read",
                    (_, "invitations" | "waitlist") => "users:invite",
                    (_, "users") => "users:write",
                    _ => "",
                };
                let is_allowed =
                    scope == needed || scope == "users:write" && needed.starts_with("users:");
                let email = format!("{}@example.com", random_name());
                let made = world.admin("POST /users", json!({ "email": email })).await.ok();
                let body = match (method.as_str(), path.rsplit('/').next().unwrap()) {
                    ("GET" | "DELETE", _) => Value::Null,
                    (_, "users" | "invitations") => json!({ "email": format!("x{email}") }),
                    (_, "roles") => json!({ "roles": ["admin"] }),
                    (_, "secure") => json!({ "since": world.time() }),
                    ("PATCH", _) => json!({ "name": "Eve" }),
                    _ => json!({}),
                };
                let filled = path.split('/').map(|part| match part {
                    "{id}" => made["id"].as_str().unwrap(),
                    "{factor_id}" => "password",
                    _ if part.starts_with('{') => "passkeys",
                    _ => part,
                });
                let line = format!("{method} {}", Vec::from_iter(filled).join("/"));
                let answer = world.admin_as(&key, &line, body).await;
                assert_eq!(
                    answer.status != 403,
                    is_allowed,
                    "{scope}: {method} {path}: {}",
                    answer.body
                );
            }
        }
    }
}

#[tokio::test]
async fn no_scope_leads_to_an_operators_account_or_beyond_itself() {
    let world = World::new().await;
    let admin = world.operator("admin").await.id;
    let [writes, notes, invites] = [
        key_with(&world, "users:write").await,
        key_with(&world, "users:metadata").await,
        key_with(&world, "users:invite").await,
    ];
    let (ada, plan) = (world.add_user(ADA).await, json!({ "metadata": { "plan": "pro" } }));
    for (key, line, body, status) in [
        (&writes, format!("PATCH /users/{admin}"), json!({ "password": NEW_PASSWORD }), 403),
        (&writes, format!("PATCH /users/{admin}"), json!({ "email": BOB }), 403),
        (&writes, format!("POST /users/{admin}/disable"), Value::Null, 403),
        (&notes, format!("PATCH /users/{admin}"), plan.clone(), 200),
        (&notes, format!("PATCH /users/{ada}"), merge(plan.clone(), &json!({ "email": BOB })), 403),
        (&notes, format!("PATCH /users/{ada}"), json!({}), 403),
        (
            &invites,
            "POST /invitations".to_owned(),
            json!({ "email": BOB, "roles": ["admin"] }),
            403,
        ),
        (&invites, "POST /invitations".to_owned(), merge(plan, &json!({ "email": BOB })), 403),
    ] {
        assert_eq!(world.admin_as(key, &line, body).await.status, status, "{line}");
    }
    assert_eq!(world.database.count("users").await, 2);
    for scopes in [json!([]), json!(["clients:write"])] {
        assert_eq!(
            world.admin("POST /admin-keys", json!({ "name": "k", "scopes": scopes })).await.status,
            400
        );
    }
}

#[tokio::test]
async fn the_console_makes_such_a_key_and_lists_its_scopes() {
    let world = World::new().await;
    let admin = world.operator("admin").await;
    let form = [
        ("name", "app"),
        ("expires", "never"),
        ("read_only", "on"),
        ("scopes", "users:invite, users:read"),
    ];
    let key = admin.post("/keys/new", &form).await.texts("#secret").concat();
    admin.open("/keys").await.shows(200, "users:read, users:invite");
    world.admin_as(&key, "POST /invitations", json!({ "email": ADA })).await.ok();
    assert_eq!(world.admin_as(&key, "GET /clients", Value::Null).await.status, 403);
}

#[tokio::test]
async fn inviting_again_shows_no_private_metadata_and_reaches_no_other_account() {
    let world = World::new().await;
    let key = key_with(&world, "users:invite").await;
    world.admin("POST /users", json!({ "email": ADA, "email_verified": false })).await.ok();
    let renaming = json!({ "email": ADA, "name": "Eve" });
    assert_eq!(world.admin_as(&key, "POST /invitations", renaming).await.status, 409);

    let private = json!({ "stripe_id": "cus_1" });
    world
        .admin("POST /invitations", json!({ "email": BOB, "private_metadata": private }))
        .await
        .ok();
    let again = world.admin_as(&key, "POST /invitations", json!({ "email": BOB })).await.ok();
    assert_eq!(again["private_metadata"], json!({}));
    let line = format!("GET /users/{}", again["id"].as_str().unwrap());
    assert_eq!(world.order(&line).await["private_metadata"], private);
}
