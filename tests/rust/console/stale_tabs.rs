//! The console destroys nothing that it did not mention, and reports what really happened.

use super::*;

#[tokio::test]
async fn an_older_tab_undoes_nobodys_change_and_keeps_its_own() {
    let world = World::new().await;
    let admin = world.operator("admin").await;
    let form = admin.open("/client/edit?id=bank").await;
    world.admin("PATCH /clients/bank", json!({ "min_acr": "phr" })).await.ok();
    let typed = [("name", "New name"), ("min_acr", "pwd"), ("redirect_uris", REDIRECT)];
    let again = admin.browser.submit(&form, "Save", &typed).await;
    assert_eq!(again.shows(409, "Nothing was saved").field("name"), "New name");
    assert_eq!(again.attributes("#min_acr [selected]", "value"), ["phr"]);
    assert_eq!(world.order("GET /clients/bank").await["min_acr"], "phr");
    form.shows(200, "Ticking this deletes the secret");
}

#[tokio::test]
async fn rotating_twice_keeps_the_deployed_secret_until_the_form_has_said_that_it_ends() {
    let world = World::new().await;
    let (admin, endpoint) = (world.operator("admin").await, Stub::answering(204).await);
    let webhook = world
        .admin("POST /webhooks", json!({ "url": endpoint.url, "events": ["user.deleted"] }))
        .await
        .ok();
    for path in [
        "/client/rotate?id=bank".to_owned(),
        format!("/webhook/rotate?id={}", webhook["id"].as_str().unwrap()),
    ] {
        let form = admin.open(&path).await;
        let rotate =
            async || admin.browser.submit(&form, "Make a new", &[("overlap", "24h")]).await;
        let (one, two) = tokio::join!(rotate(), rotate());
        assert_eq!([one.status.min(two.status), one.status.max(two.status)], [200, 409]);
        rotate().await.shows(409, "It ends at once");
    }
    assert_eq!(world.app.call("introspect", &[("token", "x")]).await.status, 200);
}

#[tokio::test]
async fn adding_an_operator_demotes_nobody_and_new_keys_that_wait_are_not_called_saved() {
    let world = World::new().await;
    let (admin, other) = (world.operator("admin").await, world.named_operator("cy", "admin").await);
    admin
        .post("/operators/set", &[("user", &other.id), ("role", "viewer")])
        .await
        .shows(409, "role admin already");
    assert_eq!(world.database.count("operators WHERE role = 'admin'").await, 2);

    let page = admin.post("/keys/rotate", &[]).await;
    assert!(page.shows(200, "Saved").texts("[href$='/keys/rotate']").is_empty());
    admin.post("/keys/rotate", &[]).await.shows(409, "already waiting");
}

#[tokio::test]
async fn commas_part_addresses_in_the_console_and_are_refused_elsewhere() {
    let world = World::new().await;
    let (admin, both) =
        (world.operator("admin").await, ["https://a.example/1", "https://a.example/2?x=1,2"]);
    for (id, comma) in [("one", ", "), ("two", ",")] {
        admin
            .post(
                "/clients/new",
                &[("part", "web"), ("client_id", id), ("redirect_uris", &both.join(comma))],
            )
            .await;
        assert_eq!(world.order(&format!("GET /clients/{id}")).await["redirect_uris"], json!(both));
    }
    let refused =
        world.admin("PATCH /clients/one", json!({ "redirect_uris": [both.join(",")] })).await;
    assert!(refused.status >= 400 && refused.body.contains("must be one address"));
}

#[tokio::test]
async fn securing_keeps_or_undoes_an_admins_address_as_it_is_told_and_brings_the_name_back() {
    let world = World::new().await;
    let (admin, (ada, thief, _)) = (world.operator("admin").await, world.ada().await);
    let (since, secure) = (world.time(), format!("POST /users/{ada}/secure"));
    for name in ["Mallory", "Call 555"] {
        thief.post("/account/name", &[("name", name)]).await;
    }
    admin.post("/user/address", &[("id", &ada), ("email", NEW_ADDRESS)]).await;
    let unsaid = world.admin(&secure, json!({ "since": since })).await;
    assert!(unsaid.status == 409 && unsaid.body.contains("keep_address"));
    let undone = world
        .run(&[
            "user",
            "secure",
            &ada,
            "--since",
            "1h",
            "--keep-address=false",
            "--dry-run",
            "--json",
        ])
        .await
        .json();
    assert_eq!(undone["email"], ADA);

    let moving = format!("PATCH /users/{ada}");
    let form = admin.open(&format!("/user/secure?id={ada}")).await;
    assert_eq!(form.attributes("[selected]", "value"), ["keep"]);
    let plan = admin
        .browser
        .submit(&form, "See what", &[("since", &form.field("since")), ("address", "keep")])
        .await;
    let moved = |email| world.admin(&moving, json!({ "email": email }));
    moved("thief@example.org").await.ok();
    admin.browser.press(&plan, "Secure").await.shows(409, "Nothing was saved");
    moved(NEW_ADDRESS).await.ok();
    world.settled_mail().await;
    admin
        .browser
        .press(plan.shows(200, "The name goes back to Ada"), "Secure")
        .await
        .shows(200, "Secured");
    let user = world.order(&format!("GET /users/{ada}")).await;
    assert!(user["email"] == NEW_ADDRESS && user["name"] == "Ada");
    assert!(world.settled_mail().await.iter().all(|mail| mail.to == NEW_ADDRESS));
    admin.open(&format!("/users?q={ADA}")).await.shows(200, NEW_ADDRESS);
    assert!(world.run(&["events", "--user", ADA]).await.ok().contains("user.secured"));
}

#[tokio::test]
async fn a_disabled_users_right_password_is_not_blamed_and_leaves_no_lock() {
    let world = World::new().await;
    let (support, ada) = (world.operator("support").await, world.add_user(ADA).await);
    support.post("/user/disable", &[("id", &ada)]).await;
    for _ in 0..6 {
        world.browser().try_password(ADA, PASSWORD).await;
    }
    let page = support.look_at(&ada).await;
    assert_eq!(page.shows(200, "the password was right").texts(".verdict strong").len(), 1);
    support
        .post("/user/enable", &[("id", &ada)])
        .await
        .shows(200, "Nothing here stands in the way");
    world.browser().try_password(ADA, PASSWORD).await.shows(200, "Your account");
}

#[tokio::test]
async fn a_new_address_hides_no_other_cause_and_events_are_found_by_the_old_one_and_the_client() {
    let world = World::new().await;
    let (viewer, (ada, browser, _)) = (world.operator("viewer").await, world.ada().await);
    world.move_address(&browser, NEW_ADDRESS).await;
    let other = world.browser();
    other
        .enter(&other.open(&world.app.authorize(&[])).await, NEW_ADDRESS, "a wrong password")
        .await;
    viewer
        .look_at(&ada)
        .await
        .shows(200, "The address was changed")
        .shows(200, "The password was wrong");
    let page =
        viewer.open(&format!("/events?user={ADA}&client=bank&kind=session.sign_in_failed")).await;
    assert_eq!(page.texts("tbody tr").len(), 1);
    assert_eq!(viewer.open("/events?before=3").await.link("Download"), "/admin/console/events.csv");
}

#[tokio::test]
async fn a_sign_up_that_was_never_confirmed_is_found_with_what_became_of_its_mail() {
    let world = World::new().await;
    let viewer = world.operator("viewer").await;
    world.settled_mail().await;
    world.mail.state().refusing = Some(("RCPT", "550 5.1.1 no such mailbox"));
    world.browser().post("/signup", &[("email", BOB)]).await;
    world.settled_mail().await;
    let page = viewer.open(&format!("/users?q={BOB}")).await;
    page.shows(200, "which has no account")
        .shows(200, "Confirm your address")
        .shows(200, "Refused");
}
