//! `given_name` and `family_name`: where they come from, who gets them, and when they go.

use crate::support::*;

fn names(user: &Value) -> Value {
    json!([user["name"], user["given_name"], user["family_name"]])
}

async fn ada_king(world: &World) -> String {
    let user =
        json!({ "email": ADA, "given_name": "Ada", "family_name": "King", "password": PASSWORD });
    world.admin("POST /users", user).await.ok()["id"].as_str().unwrap().to_owned()
}

#[tokio::test]
async fn apps_get_them_with_the_profile_and_the_owner_and_the_export_have_them() {
    let world = World::new().await;
    ada_king(&world).await;
    let (browser, tokens) = world.visit(ADA).await;
    let download = browser.post("/account/export", &[]).await.ok();
    for user in [claims(&tokens.id), world.app.userinfo(&tokens.access).await.ok(), download] {
        assert_eq!(names(&user), json!(["Ada King", "Ada", "King"]));
    }
    let by_name = [("scope", "openid email"), ("claims", r#"{"id_token":{"given_name":null}}"#)];
    let narrow = world.app.sign_in(&browser, ADA, &by_name).await;
    assert_eq!(names(&claims(&narrow.id)), json!([null, "Ada", null]));
    assert_eq!(names(&world.app.userinfo(&narrow.access).await.ok()), json!([null, null, null]));

    world.run(&["user", "export", "users.ndjson"]).await.ok();
    let line = std::fs::read(world.folder.path().join("users.ndjson")).unwrap();
    let exported: Value = serde_json::from_slice(&line).unwrap();
    assert_eq!([&exported["givenName"], &exported["familyName"]], ["Ada", "King"]);
}

#[tokio::test]
async fn a_new_name_takes_the_old_parts_with_it_and_is_never_split() {
    let world = World::new().await;
    ada_king(&world).await;
    let (browser, tokens) = world.visit(ADA).await;
    let after = async |name| {
        browser.post("/account/name", &[("name", name)]).await.shows(200, "Name saved");
        world.app.userinfo(&tokens.access).await.ok()
    };
    assert_eq!(names(&after(" Ada King").await), json!(["Ada King", "Ada", "King"]));
    let renamed = after("Ada Byron").await;
    assert_eq!(renamed["name"], "Ada Byron");
    assert_eq!([renamed.get("given_name"), renamed.get("family_name")], [None, None]);
}

#[tokio::test]
async fn an_operator_sets_and_clears_them() {
    let world = World::new().await;
    let change = format!("PATCH /users/{}", ada_king(&world).await);
    for (patch, expected) in [
        (json!({ "name": "Ada King", "email": BOB }), json!(["Ada King", "Ada", "King"])),
        (json!({ "given_name": null }), json!(["Ada King", null, "King"])),
        (json!({ "name": "Bob B", "given_name": "Bob" }), json!(["Bob B", "Bob", null])),
    ] {
        assert_eq!(names(&world.admin(&change, patch).await.ok()), expected);
    }
    for wrong in ["", "two\nlines", &"x".repeat(101)] {
        let reply = world.admin(&change, json!({ "name": "Lost", "family_name": wrong })).await;
        assert!(reply.status == 400 && reply.body.contains("family name must be 1 to 100"));
    }
    for (command, expected) in [
        (vec!["update", BOB, "--family-name", "Babbage"], json!(["Bob B", "Bob", "Babbage"])),
        (vec!["update", BOB, "--given-name", ""], json!(["Bob B", null, "Babbage"])),
        (vec!["add", ADA, "--name", "Ada King"], json!(["Ada King", null, null])),
        (
            vec!["add", "li@example.com", "--name", "李明", "--family-name", "李"],
            json!(["李明", null, "李"]),
        ),
        (
            vec!["invite", "grace@example.com", "--given-name", "Grace"],
            json!(["Grace", "Grace", null]),
        ),
    ] {
        let user = world.run(&[&["user"], &command[..], &["--json"]].concat()).await.json();
        assert_eq!(names(&user), expected);
    }
}

#[tokio::test]
async fn an_invited_user_keeps_them_only_with_their_name() {
    let world = World::new().await;
    // The form is filled in with "Ada".
    for (email, name, kept) in [(ADA, "Ada", json!("King")), (BOB, "Bob", Value::Null)] {
        let invitation = json!({ "email": email, "name": name, "family_name": "King" });
        let invited = world.admin("POST /invitations", invitation).await.ok();
        world.browser().set_up_account(&world.mail.take(email, "").await.link()).await;
        let user = world.order(&format!("GET /users/{}", invited["id"].as_str().unwrap())).await;
        assert_eq!(
            (names(&user), &user["email_verified"]),
            (json!(["Ada", null, kept]), &json!(true))
        );
    }
}

#[tokio::test]
async fn a_provider_gives_them_at_sign_up_and_not_later() {
    let (world, providers) = Providers::world(&[]).await;
    let arrive = async |id, changes| {
        let browser = world.browser();
        let page = browser.skip_offer(providers.sign_in(&world, &browser, id, changes).await).await;
        names(&claims(&world.app.finish(&page).await.id))
    };
    for id in ["google", "corp", "microsoft"] {
        let user = json!({ "email": format!("{id}@example.com"), "given_name": "Ada", "family_name": "U\u{202e}" });
        assert_eq!(arrive(id, user.clone()).await, json!(["Ada U", "Ada", "U"]), "{id}");
        let later = merge(user, &json!({ "given_name": "Eve" }));
        assert_eq!(arrive(id, later).await, json!(["Ada U", "Ada", "U"]), "{id}");
    }
    assert_eq!(arrive("github", json!({})).await, json!(["Ada U", null, null]));

    let invitation = json!({ "email": BOB, "given_name": "Robert", "family_name": "Old" });
    world.admin("POST /invitations", invitation).await.ok();
    let only_at_userinfo = json!({
        "sub": "2", "email": BOB, "name": null, "in_token": {}, "userinfo": { "given_name": "Bob" },
    });
    assert_eq!(arrive("corp", only_at_userinfo).await, json!(["Bob", "Bob", null]));
}

#[tokio::test]
async fn an_import_brings_them_and_so_does_an_import_of_our_export() {
    let (first, second) = (World::new().await, World::new().await);
    let table = first.file("users.csv", format!("id,email,First Name,Last Name\n7,{ADA},Ada,King"));
    first.run(&["user", "import", &table]).await.ok();
    let export = second.file("users.jsonl", first.run(&["user", "export"]).await.ok());
    second.run(&["user", "import", &export]).await.ok();
    for world in [first, second] {
        let user = world.order("GET /users/7").await;
        assert_eq!(
            [&user["name"], &user["given_name"], &user["family_name"]],
            ["Ada King", "Ada", "King"]
        );
    }
}
