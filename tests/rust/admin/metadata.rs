//! What apps keep on a user: who sees it, who writes it, and where it travels.

use crate::support::*;

async fn patch(world: &World, id: &str, body: Value) -> Reply {
    world.admin(&format!("PATCH /users/{id}"), body).await
}

#[tokio::test]
async fn only_a_first_party_sees_it_and_only_an_operator_the_private_part() {
    let world = World::new().await;
    let (ada, browser, before) = world.ada().await;
    let plan = json!({ "plan": "<b>pro</b>" });
    patch(&world, &ada, json!({ "metadata": plan, "private_metadata": { "stripe": "cus_42" } }))
        .await
        .ok();
    assert_eq!(world.app.introspect(&before.refresh).await["metadata"], plan);
    assert_eq!(world.app.userinfo(&before.access).await.json()["metadata"], plan);
    let renewed = Tokens::of(&world.app.refresh(&before.refresh).await);
    assert_eq!(claims(&renewed.id)["metadata"], plan);

    let partner = world.add_client("partner", json!({ "third_party": true })).await;
    let consent = browser.open(&partner.authorize(&[])).await;
    let theirs = partner.finish(&browser.press(&consent, "Allow").await).await;
    let seen_by_others = json!([
        claims(&theirs.id),
        claims(&theirs.access),
        partner.introspect(&theirs.refresh).await,
        partner.userinfo(&theirs.access).await.json(),
        claims(&renewed.access),
    ]);
    assert!(!seen_by_others.to_string().contains("metadata"));

    let download = browser.post("/account/export", &[]).await.json();
    assert_eq!(download["metadata"], plan);
    let seen_outside =
        json!([download, claims(&renewed.id), world.app.introspect(&renewed.refresh).await]);
    assert!(!seen_outside.to_string().contains("cus_42"));
    let viewer = world.operator("viewer").await;
    viewer.look_at(&ada).await.shows(200, "<b>pro</b>").shows(200, "cus_42");
}

#[tokio::test]
async fn patches_that_arrive_together_all_count() {
    let world = World::new().await;
    let ada = world.add_user(ADA).await;
    let set =
        |n: usize| patch(&world, &ada, json!({ "metadata": { "seen": { n.to_string(): n } } }));
    join_all((0..20).map(set)).await;
    let user = patch(&world, &ada, json!({ "metadata": { "seen": { "0": null } } })).await.ok();
    assert_eq!(user["metadata"]["seen"].as_object().unwrap().len(), 19);

    let events = world.history(&ada).await.len();
    set(7).await.ok();
    assert_eq!(world.history(&ada).await.len(), events, "nothing changed");
    let user = patch(&world, &ada, json!({ "name": "A", "metadata": null })).await.ok();
    assert_eq!((&user["metadata"], &user["private_metadata"]), (&json!({}), &json!({})));
}

#[tokio::test]
async fn past_its_bounds_nothing_is_changed() {
    let world = World::new().await;
    let ada = world.add_user(ADA).await;
    let full = json!({ "a": "x".repeat(2040) });
    patch(&world, &ada, json!({ "metadata": full })).await.ok();
    let deep = (0..11).fold(json!(1), |inner, _| json!({ "in": inner }));
    for (body, problem) in [
        (json!({ "name": "B", "metadata": { "b": 1 } }), "2054 bytes"),
        (json!({ "private_metadata": { "a": "x".repeat(8185) } }), "can be 8192"),
        (json!({ "private_metadata": deep }), "10 deep"),
        (json!({ "metadata": ["pro"] }), ""),
    ] {
        let refused = patch(&world, &ada, body).await;
        assert!(refused.status == 400 && refused.body.contains(problem), "{}", refused.body);
    }
    let user = world.order(&format!("GET /users/{ada}")).await;
    assert_eq!((&user["name"], &user["metadata"]), (&json!("Ada"), &full));
    world.run(&["user", "update", ADA, "--metadata", "\"pro\""]).await.fails_with("a JSON object");
}

#[tokio::test]
async fn an_export_carries_both() {
    let (world, moved) = (World::new().await, World::new().await);
    let (plan, stripe) = (r#"{"blocked":true,"plan":"pro"}"#, r#"{"stripe":["cus_42"]}"#);
    world.run(&["user", "add", ADA, "--metadata", plan, "--private-metadata", stripe]).await.ok();
    let file = world.folder.path().join("out.ndjson").display().to_string();
    world.run(&["user", "export", &file]).await.ok();
    moved.run(&["user", "import", &file]).await.ok();
    assert_eq!(
        moved.database.rows("SELECT metadata, private_metadata FROM users").await,
        [[plan, stripe]]
    );
}

#[tokio::test]
async fn another_systems_is_kept_once_the_operator_says_that_it_bars_nobody() {
    let plan = r#"{"plan":"pro"}"#;
    let quoted = r#""{""plan"":""pro""}""#;
    for (file, flags, stored) in [
        (
            format!("id,primary_email_address,verified_email_addresses,public_metadata,private_metadata,unsafe_metadata\nu,{ADA},{ADA},{quoted},{quoted},{quoted}\n"),
            &["--metadata-field=public_metadata", "--private-metadata-field=private_metadata"][..],
            [plan, plan],
        ),
        (json!({ "user_id": "auth0|1", "email": ADA, "app_metadata": { "plan": "pro" } }).to_string(), &["--private-metadata-field=app_metadata"], ["", plan]),
        (json!({ "id": "1", "email": ADA, "raw_app_meta_data": { "plan": "pro", "provider": "email" } }).to_string(), &["--metadata-field=raw_app_meta_data"], [plan, ""]),
        (json!({ "users": [{ "localId": "1", "email": ADA, "customAttributes": plan }] }).to_string(), &["--metadata-field=customAttributes"], [plan, ""]),
    ] {
        let world = World::unstarted(&[]).await;
        let file = world.file("users", file);
        let import = ["user", "import", &file, "--assume=no-bans,no-second-factors"];
        let asked = world.run(&import).await;
        for flag in flags { asked.fails_with(flag); }
        world.run(&[&import, flags].concat()).await.ok();
        assert_eq!(world.database.rows("SELECT metadata, private_metadata FROM users").await, [stored]);
    }
}
