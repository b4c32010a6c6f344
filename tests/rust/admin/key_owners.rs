//! An admin key lasts no longer than the role of whoever made it.

use crate::support::*;

async fn status(world: &World, key: &str) -> u16 {
    world.admin_as(key, "GET /users", Value::Null).await.status
}

async fn made_by(world: &World, key: &str, name: &str) -> Value {
    world.admin_as(key, "POST /admin-keys", json!({ "name": name })).await.ok()
}

#[tokio::test]
async fn keys_and_the_keys_they_made_end_for_good_with_the_role() {
    let world = World::new().await;
    world.operator("admin").await;
    for way in ["removed", "demoted", "deleted", "left"] {
        let maker = world.named_operator(way, "admin").await;
        let key = maker.make_key("parent").await;
        let child = made_by(&world, &key, "child").await;
        assert_eq!(child["owner_id"], maker.id);
        let role = format!("PUT /operators/{}", maker.id);
        match way {
            "removed" => world.order(&format!("DELETE /operators/{}", maker.id)).await,
            "demoted" => world.admin(&role, json!({ "role": "support" })).await.ok(),
            "deleted" => world.order(&format!("DELETE /users/{}", maker.id)).await,
            _ => {
                let page = maker.browser.open("/account/delete").await;
                json!(maker.browser.press(&page, &page.texts("main button.danger")[0]).await.status)
            }
        };
        assert_eq!(
            world.admin_as(&key, &role, json!({ "role": "admin" })).await.status,
            401,
            "{way}"
        );
        world.admin(&role, json!({ "role": "admin" })).await;
        for key in [&key, child["key"].as_str().unwrap()] {
            assert_eq!(status(&world, key).await, 401, "{way}");
        }
    }
    assert_eq!(world.database.count("events WHERE kind = 'admin_key.revoked'").await, 8);
}

#[tokio::test]
async fn a_key_pauses_while_its_owner_is_disabled() {
    let world = World::new().await;
    let (_, maker) = (world.operator("admin").await, world.named_operator("b", "admin").await);
    let key = maker.make_key("app").await;
    world.order(&format!("POST /users/{}/disable", maker.id)).await;
    assert_eq!(status(&world, &key).await, 401);
    assert_eq!(world.order("GET /admin-keys").await["items"][0]["paused"], true);
    world.order(&format!("POST /users/{}/enable", maker.id)).await;
    assert_eq!(status(&world, &key).await, 200);
}

#[tokio::test]
async fn another_admin_takes_a_key_over_and_its_maker_cannot_hand_it_off() {
    let world = World::new().await;
    let (heir, maker) = (world.operator("admin").await, world.named_operator("b", "admin").await);
    let viewer = world.operator("viewer").await;
    let mut keys = Vec::new();
    for name in ["a-console", "b-api", "c-command", "d-nobody", "e-kept"] {
        keys.push(maker.make_key(name).await);
    }
    let listed = world.order("GET /admin-keys").await;
    let take = |at: usize| {
        format!("POST /admin-keys/{}/take-over", listed["items"][at]["id"].as_str().unwrap())
    };
    let to_heir = json!({ "owner_id": heir.id });
    world.admin_as(&keys[4], &take(4), to_heir.clone()).await.shows(409, "for nobody else");
    assert_eq!(world.admin_as(&keys[4], &take(4), json!({})).await.ok()["owner_id"], maker.id);
    world.admin(&take(4), json!({ "owner_id": viewer.id })).await.shows(409, "must be an admin");

    let form = heir.open("/keys").await.link("Take over");
    heir.browser.fill(&form, "Take it over", &[]).await.shows(200, "Saved");
    world.admin(&take(1), to_heir).await.ok();
    world.run(&["admin-key", "take-over", "c-command", "--owner", &heir.id]).await.ok();
    world.run(&["admin-key", "take-over", "d-nobody"]).await.ok();
    heir.open(&format!("/operators/remove?id={}", maker.id))
        .await
        .shows(200, "Their admin keys end: e-kept.");

    let statuses = async || join_all(keys.iter().map(|key| status(&world, key))).await;
    world.run(&["operator", "remove", &maker.id]).await.ok();
    assert_eq!(statuses().await, [200, 200, 200, 200, 401]);
    world.run(&["operator", "remove", &heir.id]).await.ok();
    assert_eq!(statuses().await, [401, 401, 401, 200, 401]);
}

#[tokio::test]
async fn an_upgrade_finds_the_makers_of_keys_and_who_was_disabled_in_the_console() {
    let mut world = World::unstarted(&[]).await;
    let (name, wrap) = match world.database.is_postgres() {
        true => ("postgres", ["", "RESET search_path"]),
        false => ("sqlite", ["PRAGMA foreign_keys = OFF;", ""]),
    };
    let fixture = format!("{}/tests/fixtures/schema-10/{name}.sql", env!("CARGO_MANIFEST_DIR"));
    let stored = std::fs::read_to_string(fixture).unwrap();
    world.database.execute(&format!("{}{stored}{}", wrap[0], wrap[1])).await;

    // Mallory had Grace's address from 200 to 300, while Grace was moved aside. Otto's role is gone.
    let mut script = String::new();
    for (id, disabled) in
        [("grace", false), ("mallory", false), ("otto", false), ("here", true), ("there", true)]
    {
        script += &format!(
            "INSERT INTO users (id, email, name, name_key, password_normalized, email_verified, disabled,
               roles, epoch, created_at, updated_at)
             VALUES ('{id}', '{id}@x.test', '{id}', '{id}', TRUE, TRUE, {disabled}, '[]', 0, 1, 1);"
        );
    }
    script += "INSERT INTO operators VALUES ('grace', 'admin', 1), ('mallory', 'admin', 1);
        INSERT INTO past_addresses VALUES ('grace', 199, 'grace@x.test', 9e15), ('grace', 301, 'aside@x.test', 9e15),
          ('mallory', 200, 'mallory@x.test', 9e15), ('mallory', 300, 'grace@x.test', 9e15);";
    let event = |at, kind, user, by: &str, detail: &str| {
        format!(
            "INSERT INTO events (at, kind, user_id, operator, detail, expires_at)
             VALUES ({at}, '{kind}', {user}, '{by}', '{detail}', 9e15);"
        )
    };
    let digest = |byte: usize| match world.database.is_postgres() {
        true => format!("'\\x{}'", format!("{byte:02x}").repeat(32)),
        false => format!("X'{}'", format!("{byte:02x}").repeat(32)),
    };
    let keys = [
        ("own", 100, "operator grace@x.test", "grace"),
        ("child", 110, "admin key own (own)", "grace"),
        ("borrowed", 250, "operator grace@x.test", "mallory"),
        ("former", 400, "operator otto@x.test", "otto"),
        ("unknown", 410, "operator gone@x.test", "none"),
        ("host", 420, "command line", "none"),
    ];
    for (byte, (id, at, by, _)) in keys.into_iter().enumerate() {
        script += &format!(
            "INSERT INTO admin_keys VALUES ('{id}', '{id}', {}, FALSE, {at}, NULL);",
            digest(byte)
        );
        script += &event(at, "admin_key.created", "NULL", by, &format!("admin key {id} ({id})"));
    }
    script += &event(500, "operator.removed", "'otto'", "command line", "");
    script += &event(500, "user.disabled", "'here'", "operator grace@x.test", "");
    script += &event(500, "user.disabled", "'there'", "operator grace@x.test", "");
    script += &event(600, "user.disabled", "'there'", "command line", "");
    world.database.execute(&script.replace("9e15", "9000000000000000")).await;
    world.start().await;

    let listed = world.run(&["admin-key", "list", "--json"]).await.json();
    for (id, .., owner) in keys {
        let key = listed.as_array().unwrap().iter().find(|key| key["id"] == id).unwrap();
        assert_eq!(key["owner_id"].as_str().unwrap_or("none"), owner, "{key}");
        assert_eq!(key["paused"], id == "former", "{key}");
    }
    assert_eq!(
        world.database.rows("SELECT id FROM users WHERE disabled_in_console").await,
        [["here"]]
    );
    let secure =
        ["user", "secure", "grace", "--since", "1970-01-01T00:00:00.050Z", "--dry-run", "--json"];
    assert_eq!(world.run(&secure).await.json()["revoked_admin_keys"], json!(["child", "own"]));
    world.run(&["operator", "add", "otto", "--role", "admin"]).await.ok();
    assert_eq!(world.database.count("admin_keys WHERE id = 'former'").await, 0);
}
