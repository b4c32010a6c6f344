//! What not even an admin may do: to themselves, to the last admin, or unseen.

use super::*;

async fn acting_admins(world: &World) -> usize {
    let admins = "operators, users WHERE id = user_id AND role = 'admin' AND NOT disabled";
    world.database.count(admins).await
}

#[tokio::test]
async fn two_admins_who_put_each_other_out_at_once_leave_one() {
    let world = World::new().await;
    // With a third, only the loser's lost standing can stop them.
    for with_third in [false, true] {
        if with_third {
            world.operator("admin").await;
        }
        for (round, path) in
            ["/operators/remove", "/operators/set", "/user/disable", "/user/delete"]
                .repeat(2)
                .into_iter()
                .enumerate()
        {
            let one = world.named_operator(&format!("one{round}{with_third}"), "admin").await;
            let two = world.named_operator(&format!("two{round}{with_third}"), "admin").await;
            let [against_one, against_two] =
                [&one, &two].map(|admin| [("id", &*admin.id), ("role", "viewer")]);
            let answers = tokio::join!(one.post(path, &against_two), two.post(path, &against_one));
            let statuses = (answers.0.status, answers.1.status);
            assert!(statuses.0 < 500 && statuses.1 < 500, "{path}: {statuses:?}");
            assert_eq!(acting_admins(&world).await, 1 + usize::from(with_third), "{path}");
            let both =
                format!("DELETE FROM operators WHERE user_id IN ('{}', '{}')", one.id, two.id);
            world.database.execute(&both).await;
        }
    }
}

#[tokio::test]
async fn the_last_admin_cannot_delete_her_account_even_in_a_race() {
    let world = World::with(&[("TRUSTED_PROXIES", "127.0.0.1")]).await;
    let form = async |browser: &Browser| browser.open("/account/delete").await;
    let delete = async |browser: &Browser, form: Reply| {
        browser.press(&form, &form.texts("main button.danger")[0]).await
    };
    let mut last = world.operator("admin").await;
    form(&last.browser).await.shows(409, "last admin");
    last.browser.post("/account/delete", &[]).await.shows(409, "last admin");
    for round in 0..10 {
        let other = world.named_operator(&format!("other{round}"), "admin").await;
        // From one address, they would take turns at its counter.
        let elsewhere = other.browser.clone().with_header("x-forwarded-for", "203.0.113.7");
        let forms = (form(&last.browser).await, form(&other.browser).await);
        let (one, two) = tokio::join!(delete(&last.browser, forms.0), delete(&elsewhere, forms.1));
        assert_eq!([one.status.min(two.status), one.status.max(two.status)], [200, 409]);
        assert_eq!(acting_admins(&world).await, 1);
        last = if one.status == 409 { last } else { other };
    }
}

#[tokio::test]
async fn only_the_command_line_puts_the_last_admin_out() {
    let world = World::new().await;
    let (admin, disabled) =
        (world.operator("admin").await, world.named_operator("b", "admin").await);
    world.order(&format!("POST /users/{}/disable", disabled.id)).await;
    for (line, body) in [
        ("DELETE /operators/ID", Value::Null),
        ("PUT /operators/ID", json!({ "role": "support" })),
        ("POST /users/ID/disable", Value::Null),
        ("PATCH /users/ID", json!({ "email_verified": false })),
        ("DELETE /users/ID", Value::Null),
    ] {
        world.admin(&line.replace("ID", &admin.id), body).await.shows(409, "last admin");
    }
    world.run(&["user", "remove", &admin.id]).await.ok();
    assert_eq!(acting_admins(&world).await, 0);
}

#[tokio::test]
async fn an_admin_does_nothing_to_her_own_ways_in_nor_does_her_key() {
    let world = World::new().await;
    let (admin, _) = (world.operator("admin").await, world.named_operator("b", "admin").await);
    let (key, factors) = (admin.make_key("own").await, world.factors(&admin.id).await);
    let form = [
        ("id", &*admin.id),
        ("since", "2020-01-01T00:00"),
        ("confirmed", "on"),
        ("email", BOB),
        ("part", "passkeys"),
    ];
    let own_page = admin.look_at(&admin.id).await;
    for path in [
        "/user/secure",
        "/user/address",
        "/user/start-recovery",
        "/user/remove-factor",
        "/user/delete",
    ] {
        admin.post(path, &form).await.shows(403, "to yourself");
        assert!(!own_page.body.contains(path), "{path}");
    }
    for (line, body) in [
        ("POST /users/ID/secure", json!({ "since": "2020-01-01T00:00:00Z" })),
        ("PATCH /users/ID", json!({ "email": BOB })),
        ("PATCH /users/ID", json!({ "password": NEW_PASSWORD })),
        ("DELETE /users/ID/factors/password", Value::Null),
        ("POST /users/ID/disable", Value::Null),
        ("DELETE /users/ID", Value::Null),
        ("PUT /operators/ID", json!({ "role": "admin" })),
        ("DELETE /operators/ID", Value::Null),
    ] {
        world.admin_as(&key, &line.replace("ID", &admin.id), body).await.shows(403, "to yourself");
    }
    assert_eq!(world.factors(&admin.id).await, factors);
}

#[tokio::test]
async fn every_change_of_an_address_a_way_in_or_a_role_is_mailed_and_is_the_users_own_event() {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    Totp::added_in(&world, &browser).await;
    let columns = "kept_identities (provider, subject, user_id, created_at)";
    let kept = format!("('github', '7', '{ada}', 1), ('github', '8', '{ada}', {})", i64::MAX / 2);
    world.database.execute(&format!("INSERT INTO {columns} VALUES {kept}")).await;
    for (line, body, kind) in [
        ("DELETE /users/ID/factors/kept:github:7", Value::Null, "provider.unlinked"),
        ("DELETE /users/ID/factors/totp", Value::Null, "totp.disabled"),
        ("PATCH /users/ID", json!({ "email_verified": false }), "user.email_unverified"),
        ("PATCH /users/ID", json!({ "email_verified": true }), "user.email_verified"),
        ("PATCH /users/ID", json!({ "password": NEW_PASSWORD }), "password.changed"),
        ("DELETE /users/ID/factors/password", Value::Null, "password.removed"),
        ("PUT /operators/ID", json!({ "role": "viewer" }), "operator.added"),
        ("DELETE /operators/ID", Value::Null, "operator.removed"),
        ("POST /users/ID/secure", json!({ "since": world.time() }), "provider.unlinked"),
        ("PATCH /users/ID", json!({ "email": BOB }), "user.email_changed"),
        ("PATCH /users/ID", json!({ "email": ADA }), "user.email_changed"),
    ] {
        world.settled_mail().await;
        let seen = world.history(&ada).await.len();
        world.admin(&line.replace("ID", &ada), body).await.ok();
        assert!(world.history(&ada).await[seen..].contains(&kind.to_owned()), "{line}: {kind}");
        let mail = world.settled_mail().await;
        assert!(
            mail.iter().any(|mail| mail.to == ADA && mail.text.contains("administrator")),
            "{line}: {kind}"
        );
    }

    world
        .admin(&format!("PATCH /users/{ada}"), json!({ "email": BOB, "password": PASSWORD }))
        .await
        .ok();
    for address in [ADA, BOB] {
        world.mail.take(address, "Your password was changed").await;
    }
}

#[tokio::test]
async fn a_borrowed_address_puts_nothing_in_anothers_name() {
    let world = World::new().await;
    let (admin, ada) = (world.operator("admin").await, world.add_user(ADA).await);
    admin.post("/user/unlock", &[("id", &ada)]).await.shows(200, "Unlocked");
    world
        .admin(&format!("PATCH /users/{}", admin.id), json!({ "email": BOB, "name": "Mallory" }))
        .await
        .ok();
    world.add_user("admin@staff.example.com").await;
    let page = admin.open("/events?kind=user.unlocked").await;
    assert_eq!(page.texts("td.muted"), [format!("Mallory {BOB}")]);
    assert!(page.link("Mallory").ends_with(&admin.id));
}

#[tokio::test]
async fn whom_support_may_enable_does_not_depend_on_the_history() {
    let world = World::new().await;
    let (support, ada) = (world.operator("support").await, world.add_user(ADA).await);
    let id = [("id", &*ada)];
    support.post("/user/disable", &id).await.shows(200, "Disabled");
    world.database.execute("DELETE FROM events").await;
    support.post("/user/enable", &id).await.shows(200, "Enabled");

    support.post("/user/disable", &id).await.shows(200, "Disabled");
    world.order(&format!("POST /users/{ada}/disable")).await;
    world
        .database
        .execute(&format!("UPDATE events SET operator = 'operator {}'", support.id))
        .await;
    support.post("/user/enable", &id).await.shows(403, "Only an admin enables");
}

#[tokio::test]
async fn an_admin_who_cannot_open_the_console_yet_is_no_successor() {
    let world = World::new().await;
    let (admin, bob) = (world.operator("admin").await, world.add_user(BOB).await);
    world.admin(&format!("PUT /operators/{bob}"), json!({ "role": "admin" })).await.ok();
    admin.browser.post("/account/delete", &[]).await.shows(409, "last admin");
}
