//! An import never gives an account more than it had.

use super::*;

#[tokio::test]
async fn unverified_users_choose_a_new_password_and_those_without_one_reset() {
    let world = World::new().await;
    import(
        &world,
        lines(&[json!({ "id": "1", "email": ADA, "password": HORSE })]),
        &["--unverified"],
    )
    .await
    .ok();
    import(&world, lines(&[json!({ "id": "2", "email": BOB })]), &[]).await.ok();
    let browser = world.browser();
    browser.try_password(ADA, "correct horse").await.shows(200, "Check your email");
    browser.set_up_account(&world.mail.take(ADA, "Confirm your address").await.link()).await;
    assert!(!signs_in(&world, ADA, "correct horse").await);
    world.browser().choose_password(&world.reset_link(BOB).await, PASSWORD).await;
    assert_eq!(
        [
            &claims(&world.visit(ADA).await.1.id)["sub"],
            &claims(&world.visit(BOB).await.1.id)["sub"]
        ],
        ["1", "2"]
    );
}

#[tokio::test]
async fn other_ways_to_say_unverified_or_disabled_are_understood() {
    let world = World::unstarted(&[]).await;
    let row = |id: &str, extra: Value| {
        json!({ "id": id, "email": format!("{id}@x.test") })
            .to_string()
            .replace('}', &format!(",{}", &extra.to_string()[1..]))
    };
    let rows = [
        row("a", json!({ "emailVerified": null })),
        row(
            "b",
            json!({ "emailVerified": "2024-01-31T09:30:00.000+0000", "role": "{x,y}", "name": "NULL" }),
        ),
        row("c", json!({ "isVerified": false, "isActive": false })),
        row("d", json!({ "banned": true })),
    ];
    import(&world, format!("{{\"count\":4,\"users\":[\n{}\n]}}", rows.join(",\n")), &[]).await.ok();
    import(&world, row("e", json!({ "emailVerified": null })), &[]).await.ok();
    let exported = world.run(&["user", "export"]).await;
    let users: Vec<Value> =
        exported.ok().lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let states: Vec<_> = users
        .iter()
        .map(|user| (user["emailVerified"] == true, user["disabled"] == true))
        .collect();
    assert_eq!(states, [(false, false), (true, false), (false, true), (true, true), (true, false)]);
    assert_eq!((&users[1]["roles"], &users[1]["name"]), (&json!(["x", "y"]), &json!("b")));
    for (extra, problem) in [
        (json!({ "local": { "password": HORSE } }), "\"local.password\" holds a password hash"),
        (json!({ "name": "Jos├⌐" }), "did not survive its encoding"),
        (json!({ "createdAt": 20_240_131_093_000_u64 }), "is not a date"),
    ] {
        import(&world, row("f", extra), &[]).await.fails_with(problem);
    }
}
