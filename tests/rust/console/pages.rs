//! The overview, clients, events and keys.

use super::*;

#[tokio::test]
async fn the_overview_counts_each_event_once_also_after_it_has_left_the_history() {
    let world = World::new().await;
    world.wait(DAY + HOUR - world.now() % DAY);
    let viewer = world.operator("viewer").await;
    let (_, browser, _) = world.ada().await;
    Totp::added_in(&world, &browser).await;
    world.add_user(BOB).await;
    for _ in 0..4 {
        world.browser().try_password("nobody@x.test", "a wrong password").await;
    }
    let page = viewer.open("").await;
    assert_eq!(
        (page.texts(".figure"), page.texts(".share")),
        (["2", "4", "3"].map(String::from).into(), ["33%", "66%"].map(String::from).into())
    );
    page.shows(200, "breached passwords are accepted");
    world.wait(2 * MINUTE);
    join_all([world.maintain(), world.maintain()]).await;
    assert_eq!(viewer.open("").await.texts(".figure"), ["2", "4", "3"]);

    world.pass(2 * DAY).await;
    assert_eq!(world.database.count("events WHERE kind = 'session.sign_in_failed'").await, 0);
    let page = viewer.passkey.sign_in(&viewer.browser, &viewer.open("").await).await;
    assert_eq!(page.texts("[aria-label=Sign-ins] dd")[..4], ["1", "0", "2", "0"]);
    assert_eq!(page.texts(".figure"), ["3", "4", "3"]);
}

#[tokio::test]
async fn many_users_are_counted_in_the_background() {
    let world = World::new().await;
    let viewer = world.operator("viewer").await;
    let rows: String = (0..4100).map(|n| format!("u{n}@x.test\n")).collect();
    world.run(&["user", "import", &world.file("users.csv", format!("email\n{rows}"))]).await.ok();
    world.wait(HOUR);
    world.maintain().await;
    viewer
        .passkey
        .sign_in(&viewer.browser, &viewer.open("").await)
        .await
        .shows(200, "1 of 4,101 users");
}

#[tokio::test]
async fn a_clients_page_says_why_its_requests_were_refused_and_a_flood_hides_no_cause() {
    let world = World::new().await;
    let (admin, browser) = (world.operator("admin").await, world.browser());
    browser
        .open(&world.app.authorize(&[("redirect_uri", "https://app.example.test/<b>typo")]))
        .await;
    admin.open("/client?id=bank").await.shows(200, "Sent: https://app.example.test/<b>typo");
    let wrong =
        App { secret: Some("hunter2".to_owned()), id: "bank".into(), front: world.front.clone() };
    wrong.refresh("x").await.is_refused(401, "invalid_client");
    world.app.call("token", &[("grant_type", "password"), ("password", "hunter2")]).await;
    browser
        .open("/oauth/logout?client_id=bank&post_logout_redirect_uri=https://app.example.test/bye")
        .await;
    for n in 0..60 {
        world.wait(if n % 10 == 0 { 5 } else { 0 });
        let long = format!("https://evil.test/{n}/{}", "a".repeat(3000));
        browser.open(&world.app.authorize(&[("redirect_uri", &long)])).await;
        browser.open(&world.app.authorize(&[("client_id", &format!("unknown{n}"))])).await;
    }
    let page = admin.open("/client?id=bank").await;
    for cause in [
        "secret is wrong",
        "grant_type is not supported Sent: password",
        "https://app.example.test/bye",
    ] {
        page.shows(200, cause);
    }
    assert!(world.database.count("client_refusals").await <= 7 && page.body.len() < 20_000);
    assert!(!world.database.dump().await.contains("hunter2"));
    world.pass(8 * DAY).await;
    assert_eq!(world.database.count("client_refusals").await, 0);
}

#[tokio::test]
async fn a_client_is_made_from_a_preset_edited_rotated_and_deleted() {
    let world = World::new().await;
    let admin = world.operator("admin").await;
    let create = async |preset, more| {
        admin.post("/clients/new", &[("part", preset), ("client_id", preset), more]).await
    };
    let refused = create("nextjs", ("app", "http://shop.example")).await;
    assert_eq!(refused.shows(400, "must be https").field("app"), "http://shop.example");
    let env =
        create("nextjs", ("app", "https://shop.example/base")).await.texts("#secret").concat();
    assert!(
        env.contains("AUTH_URL=https://shop.example/base/api/auth")
            && env.contains("AUTH_ANTEROOM_SECRET=ar_"),
        "{env}"
    );
    admin.open("/client?id=nextjs").await.shows(200, "AUTH_ANTEROOM_ID=nextjs");
    create("public", ("redirect_uris", "com.example.app:/back")).await.shows(200, "Public");
    create("web", ("redirect_uris", "https://a.example/1\r\nhttps://a.example/2"))
        .await
        .shows(200, "OIDC_CLIENT_SECRET=ar_");
    assert_eq!(world.order("GET /clients/web").await["redirect_uris"].as_array().unwrap().len(), 2);

    let made = create("machine", ("machine_scopes", "sync")).await.texts("#secret").concat();
    let works = async |secret: &str| {
        let app = App {
            front: world.front.clone(),
            id: "machine".into(),
            secret: Some(secret.to_owned()),
        };
        app.call("token", &[("grant_type", "client_credentials")]).await.status == 200
    };
    let first = made.rsplit('=').next().unwrap();
    let rotate = async |overlap| {
        admin
            .post("/client/rotate", &[("id", "machine"), ("overlap", overlap)])
            .await
            .texts("#secret")
            .concat()
    };
    let second = rotate("1h").await;
    assert!(works(first).await && works(&second).await);
    assert!(works(&rotate("0s").await).await && !works(&second).await);

    // Saved as it is shown, the form changes nothing.
    let all = json!({
        "post_logout_redirect_uris": ["https://a.example/"], "backchannel_logout_uri": "https://a.example/out",
        "id_token_alg": "ES256", "refresh_grace": 7, "require_pkce": false, "require_par": true, "third_party": true,
        "min_acr": "mfa", "api_scopes": ["a", "b"], "machine_scopes": ["c"], "resources": ["https://r.example/"],
        "serves_resources": ["https://s.example/"], "allowed_origins": ["https://o.example"],
    });
    let before = world.admin("PATCH /clients/bank", all).await.ok();
    let form = admin.open("/client/edit?id=bank").await;
    let named = |selector: &str, values: Vec<String>| {
        form.attributes(selector, "name").into_iter().zip(values)
    };
    let inputs = ".sheet input[type=text], .sheet [checked]";
    let shown: Vec<_> = named(inputs, form.attributes(inputs, "value"))
        .chain(named("textarea", form.texts("textarea")))
        .chain(named("select", form.attributes("[selected]", "value")))
        .collect();
    let shown: Vec<_> = shown.iter().map(|(name, value)| (name.as_str(), value.as_str())).collect();
    admin.browser.submit(&form, "Save", &shown).await.shows(200, "Saved");
    assert_eq!(world.order("GET /clients/bank").await, before);
    admin.post("/client/delete", &[("id", "bank")]).await.shows(200, "Deleted");
    admin.open("/client?id=bank").await.shows(404, "There is no such client");
}

#[tokio::test]
async fn events_are_filtered_by_the_address_and_no_text_becomes_markup_or_a_formula() {
    let world = World::new().await;
    let (viewer, (ada, ..)) = (world.operator("viewer").await, world.ada().await);
    for (name, cell) in [
        ("=HYPERLINK(\"x\")", "'=HYPERLINK(\"x\")"),
        ("+1;-2; @3", "'+1;'-2;' @3"),
        ("＝1", "'＝1"),
        ("<i>Ada-Marie</i>", "<i>Ada-Marie</i>"),
    ] {
        world.admin(&format!("PATCH /users/{ada}"), json!({ "name": name })).await.ok();
        let page =
            viewer.open(&format!("/events?user={ADA}&client=bank&kind=session.signed_in")).await;
        assert_eq!(page.texts(".list .name"), [name]);
        assert_eq!(heading(&viewer.look_at(&ada).await), name);
        let file = viewer.browser.open(&page.link("Download")).await.body;
        let rows: Vec<_> =
            csv::Reader::from_reader(file.as_bytes()).into_records().map(Result::unwrap).collect();
        assert_eq!((rows.len(), &rows[0][5], &rows[0][6]), (1, cell, "Example Bank"));
    }
    assert_eq!(
        viewer.open("/events?client=bank&kind=session.signed_in").await.texts(".list .name").len(),
        2
    );
    for bad in ["/events?kind=x", "/events?before=x", "/users?filter=x", "/users?after=x"] {
        assert_eq!(viewer.open(bad).await.status, 400, "{bad}");
    }

    for _ in 0..60 {
        world.order(&format!("POST /users/{ada}/unlock")).await;
    }
    world.order(&format!("DELETE /users/{ada}")).await;
    let first = viewer.open(&format!("/events?user={ada}&kind=user.unlocked")).await;
    let second =
        viewer.browser.open(&first.shows(200, "A deleted user").link("Older events")).await;
    assert_eq!([first.texts("tbody tr").len(), second.texts("tbody tr").len()], [50, 10]);
}

#[tokio::test]
async fn keys_and_webhooks_are_managed_from_their_pages() {
    let world = World::new().await;
    let (admin, endpoint) = (world.operator("admin").await, Stub::answering(204).await);
    let made = admin
        .post("/keys/new", &[("name", "reports"), ("expires", "7d"), ("read_only", "on")])
        .await;
    let key = made.texts("#secret").concat();
    let status = async |line| world.admin_as(&key, line, Value::Null).await.status;
    assert_eq!([status("GET /users").await, status("POST /signing-keys/rotate").await], [200, 403]);
    admin.browser.fill(&admin.open("/keys").await.link("Revoke: reports"), "Revoke", &[]).await;
    assert_eq!(status("GET /users").await, 401);
    admin.post("/keys/rotate", &[]).await.shows(200, "Next");

    let made = admin
        .post("/webhooks/new", &[("url", &endpoint.url), ("events", "user.deleted\r\nclient.*")])
        .await;
    let (secret, page) =
        (made.texts("#secret").concat(), admin.browser.open(&made.link("Done")).await);
    let queued = admin.browser.press(&page, "Send a test").await;
    endpoint.receives(1).await;
    let page = admin.browser.press(&queued, "Replay").await;
    endpoint.receives(2).await;
    assert!(secret.starts_with("whsec_") && !page.body.contains(&secret));
    let with_token = format!("{}/?token=hunter2", endpoint.url);
    let fields = [("url", &*with_token), ("events", "user.*")];
    admin.browser.fill(&page.link("Edit"), "Save", &fields).await.shows(200, "Switched off");
    let viewer = world.operator("viewer").await;
    viewer.open("").await.shows(200, "is switched off");
    for path in ["/admin/console/webhooks", "/admin/console/events", &made.link("Done")] {
        assert!(
            !viewer.browser.open(path).await.shows(200, &endpoint.url).body.contains("hunter2")
        );
    }
    admin.browser.fill(&page.link("Delete"), "Delete", &[]).await.shows(200, "No app is told");
}
