//! Who gets into the console, and what each role may do there.

use std::collections::BTreeSet;

use super::*;

const ROLES: [&str; 3] = ["viewer", "support", "admin"];

/// The least role of an action and whether it needs a fresh proof, from the table of actions.
fn rule(action: &str) -> (&'static str, bool) {
    let table =
        include_str!("../../../src/domain/admin/action.rs").split_once("\nactions! {").unwrap().1;
    let mut rows = table.lines().map(|line| Vec::from_iter(line.split_whitespace()));
    let row = rows.find(|row| row.first() == Some(&action)).expect(action);
    (ROLES.into_iter().find(|role| role.eq_ignore_ascii_case(row[1])).unwrap(), row[2] == "Fresh")
}

/// Each route's least role, method, whether it needs a fresh proof, and address.
fn routes() -> impl Iterator<Item = (&'static str, &'static str, bool, &'static str)> {
    let source = include_str!("../../../src/http/pages/console/mod.rs");
    let quick = anteroom::testing::QUICK_ACTIONS.iter().map(|quick| {
        let (least, is_final) = rule(&format!("{:?}", quick.action));
        (least, "POST", is_final, quick.path)
    });
    let listed = source.lines().filter(|line| line.contains('"')).flat_map(|line| {
        let [shape, path, rest] = line.trim().split('"').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let action = rest.split(',').nth(1).unwrap().trim();
        let (methods, (least, is_final)) = match shape {
            ".page(" => ("GET", rule("Look")),
            ".button(" => ("POST", rule(action)),
            ".form(" => ("GET POST", rule(action)),
            _ => panic!("{line}"),
        };
        methods.split(' ').map(move |method| (least, method, is_final, path))
    });
    listed.chain(quick)
}

/// The other tests hold the console to the table. This one makes loosening the table a decision.
#[test]
fn the_table_gives_little_to_support_and_little_without_a_fresh_proof() {
    let changes = || routes().filter(|(_, method, ..)| *method == "POST");
    let paths = |text: &'static str| BTreeSet::from_iter(text.split_whitespace());
    let everyday = paths(
        "/doctor /users/invite /user/unlock /user/reset /user/invite /user/end-session /user/logout
         /user/revoke-consent /user/cancel-recovery /users/waitlist/invite /users/waitlist/remove",
    );
    assert!(changes().all(|(least, ..)| least != "viewer") && changes().count() >= 34);
    assert_eq!(
        BTreeSet::from_iter(changes().filter(|route| route.0 == "support").map(|route| route.3)),
        &everyday | &paths("/user/start-recovery /user/enable /user/disable /user/revoke-api-key")
    );
    assert_eq!(
        BTreeSet::from_iter(changes().filter(|route| !route.2).map(|route| route.3)),
        &everyday | &paths("/webhook/test /webhook/replay")
    );
}

async fn try_route(browser: &Browser, method: &str, path: &str, id: &str) -> Reply {
    match method {
        "GET" => browser.open(&format!("/admin/console{path}?id={id}")).await,
        _ => browser.post(&format!("/admin/console{path}"), &[("id", id)]).await,
    }
}

fn is_inside(page: &Reply) -> bool {
    page.body.contains("aria-label=\"Console\"") || page.header("content-disposition").is_some()
}

#[tokio::test]
async fn every_route_admits_its_roles_and_nobody_else() {
    let world = World::new().await;
    let (ada, user, _) = world.proven_ada().await;
    world.admin(&format!("PUT /users/{ada}/roles"), json!({ "roles": ROLES })).await.ok();
    Passkey::added_in(&world, &user).await;
    for (_, method, _, path) in routes() {
        assert_eq!(try_route(&user, method, path, &ada).await.status, 404, "{method} {path}");
    }

    let mut staff = Vec::new();
    for role in ROLES {
        staff.push(world.operator(role).await);
    }
    let by_password = world.visit("admin@staff.example.com").await.0;
    let events = world.database.count("events").await;
    for (_, method, _, path) in routes() {
        let stranger = try_route(&world.browser(), method, path, &ada).await;
        assert_eq!(heading(&stranger), "Sign in to Anteroom Console", "{method} {path}");
        try_route(&user, method, path, &ada).await.shows(403, "This is for operators");
        try_route(&by_password, method, path, &ada).await.shows(200, "Use your passkey");
    }
    assert_eq!(world.database.count("events").await, events);

    for (least, method, _, path) in routes() {
        for (rank, operator) in staff.iter().enumerate() {
            // It would call the issuer's name. The browser tests, whose issuer is loopback, press it.
            if path == "/doctor" && rank > 0 {
                continue;
            }
            let events = world.database.count("events").await;
            let page = try_route(&operator.browser, method, path, "nobody").await;
            if ROLES[..=rank].contains(&least) {
                assert!(
                    is_inside(&page) && ![403, 500].contains(&page.status),
                    "{method} {path}: {page:?}"
                );
            } else {
                page.shows(403, "Your role can’t do that");
                assert_eq!(world.database.count("events").await, events);
            }
        }
        if method == "POST" {
            let admin = &staff[2].browser;
            let forged =
                admin.send(admin.posting(&format!("/admin/console{path}"), &[("id", &ada)])).await;
            forged.shows(403, "couldn’t tell that this form came from us");
        }
    }

    world.wait(6 * MINUTE);
    for (_, method, is_final, path) in routes() {
        let page = try_route(&staff[2].browser, method, path, "nobody").await;
        assert_eq!(heading(&page) == "Use your passkey", is_final, "{method} {path}");
    }
}

#[tokio::test]
async fn nobody_below_admin_acts_on_an_operator() {
    let world = World::new().await;
    let (viewer, support, admin) = (
        world.operator("viewer").await,
        world.operator("support").await,
        world.operator("admin").await,
    );
    for target in [&viewer, &support, &admin] {
        for (_, method, _, path) in
            routes().filter(|(least, .., path)| *least == "support" && path.starts_with("/user/"))
        {
            try_route(&support.browser, method, path, &target.id)
                .await
                .shows(403, "Only an admin acts on an operator");
        }
        assert!(support.look_at(&target.id).await.texts("main button").is_empty());
    }
    world
        .admin(&format!("PATCH /users/{}", viewer.id), json!({ "email_verified": false }))
        .await
        .ok();
    support
        .post("/users/invite", &[("email", " Viewer@staff.example.com")])
        .await
        .shows(403, "Only an admin");
    admin.post("/user/unlock", &[("id", &support.id)]).await.shows(200, "Unlocked");
    for path in [
        "/user/disable",
        "/user/delete",
        "/user/remove-factor",
        "/operators/remove",
        "/operators/set",
    ] {
        admin.post(path, &[("id", &admin.id), ("role", "viewer")]).await.shows(403, "to yourself");
    }
}

#[tokio::test]
async fn it_ends_after_thirty_idle_minutes_whatever_else_the_session_does() {
    let world = World::new().await;
    let admin = world.operator("admin").await;
    for _ in 0..3 {
        world.wait(29 * MINUTE);
        assert_eq!(heading(&admin.open("").await), "Overview");
    }
    for _ in 0..2 {
        world.wait(15 * MINUTE);
        assert!(admin.browser.open(&world.app.authorize(&[])).await.has_code());
    }
    let asked = admin.open("/users?q=staff%20%26&filter=locked").await;
    admin.browser.try_password("admin@staff.example.com", PASSWORD).await;
    admin.open("").await.shows(200, "Use your passkey");
    let back = admin.passkey.sign_in(&admin.browser, &asked).await;
    assert_eq!((heading(&back), back.field("q")), ("Users".to_owned(), "staff &".to_owned()));
}

#[tokio::test]
async fn a_form_that_outlasts_its_proof_comes_back_filled_in_and_no_link_fills_one() {
    let world = World::new().await;
    let (admin, ada) = (world.operator("admin").await, world.add_user(ADA).await);
    let form = admin.open(&format!("/user/address?id={ada}&email=thief@x.test&typed=x")).await;
    assert_eq!(form.field("email"), "");
    world.wait(6 * MINUTE);
    let asked = admin.browser.submit(&form, "Change the address", &[("email", NEW_ADDRESS)]).await;
    let again = admin.passkey.sign_in(&admin.browser, &asked).await;
    assert_eq!(again.field("email"), NEW_ADDRESS);
    assert_eq!(world.order(&format!("GET /users/{ada}")).await["email"], ADA);
}

#[tokio::test]
async fn a_first_passkey_takes_full_proof_and_a_lost_one_takes_the_wait() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let given = world.run(&["operator", "add", ADA, "--role", "admin", "--json"]).await.json();
    let page = browser.open("/admin/console/keys").await;
    assert_ne!(browser.post("/account/passkeys/options", &[]).await.status, 200);
    let page = world.confirm_by_mail(&browser, &page).await;
    let page =
        Passkey::new().create(&browser, page.shows(200, "Anteroom Console needs a passkey")).await;
    let secret = [("secret", given["enrolment_secret"].as_str().unwrap())];
    let inside = browser.submit(&page, "Enrol this passkey", &secret).await;
    assert_eq!(heading(&inside), "Keys");

    // A thief with the mailbox gets no further than the reset.
    let thief = world.browser();
    let page = thief.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
    assert!(page.shows(200, "Use your passkey").text().contains("Lost your passkeys?"));
    assert_ne!(thief.post("/account/passkeys/options", &[]).await.status, 200);
}

#[tokio::test]
async fn where_passkeys_are_off_it_takes_the_authenticator() {
    let world = World::with(&[("PASSKEYS", "off")]).await;
    let (_, browser, _) = world.proven_ada().await;
    let given = world.run(&["operator", "add", ADA, "--role", "viewer", "--json"]).await.json();
    browser.open("/admin/console").await.shows(200, "Set up an authenticator app");
    let totp = Totp::added_in(&world, &browser).await;
    let secret = [("secret", given["enrolment_secret"].as_str().unwrap())];
    let inside = browser.fill("/admin/console", "Enrol this authenticator", &secret).await;
    assert_eq!(heading(&inside), "Overview");
    world.wait(30 * MINUTE);
    let page = browser.open("/admin/console").await;
    assert_eq!(heading(&totp.enter(&world, &browser, &page).await), "Overview");
    browser.post("/account/authenticator/off", &[]).await;
    world
        .order(&format!(
            "DELETE /users/{}/factors/totp",
            world.database.value("SELECT id FROM users").await
        ))
        .await;
    assert!(!is_inside(&world.visit(ADA).await.0.open("/admin/console").await));
}

#[tokio::test]
async fn a_change_of_role_or_standing_counts_from_the_next_request() {
    let world = World::new().await;
    let (admin, other) = (world.operator("admin").await, world.operator("support").await);
    admin
        .post("/operators/set", &[("id", &other.id), ("role", "viewer")])
        .await
        .shows(200, "Saved");
    other.open("/users/invite").await.shows(403, "Your role");
    admin.post("/operators/remove", &[("id", &other.id)]).await.shows(200, "Removed");
    other.open("").await.shows(403, "This is for operators");
    admin
        .post("/operators/set", &[("user", "support@staff.example.com"), ("role", "admin")])
        .await
        .shows(200, "Saved");
    assert_eq!(world.run(&["operator", "show", &other.id, "--json"]).await.json()["role"], "admin");
    admin.post("/user/disable", &[("id", &other.id)]).await.shows(200, "Disabled");
    assert!(!is_inside(&other.open("").await));

    world.admin("POST /invitations", json!({ "email": BOB })).await.ok();
    world.run(&["operator", "add", BOB, "--role", "admin"]).await.fails_with("yet to confirm");
    world
        .run(&["operator", "add", BOB, "--role", "root"])
        .await
        .fails_with("viewer, support or admin");
    for operator in [&admin, &other] {
        world.run(&["operator", "remove", &operator.id]).await.ok();
    }
    assert_eq!(admin.open("").await.status, 404);
}

#[tokio::test]
async fn every_action_and_every_look_is_an_event_that_names_the_operator() {
    let world = World::new().await;
    world.offer_api_keys().await;
    let admin = world.operator("admin").await;
    let (ada, browser, tokens) = world.proven_ada().await;
    world.api_key(&browser).await;
    Totp::added_in(&world, &browser).await;
    let key = world.database.value("SELECT id FROM api_keys").await;
    let session = claims(&tokens.id)["sid"].as_str().unwrap().to_owned();
    let by_id = format!("operator {}", admin.id);
    let newest = async |kind: &str| {
        let event = world.order("GET /events?limit=1").await["items"][0].clone();
        assert!(event["kind"] == kind && event["operator"] == by_id, "{kind}: {event}");
    };
    for (path, kind) in [
        ("/user?id=ID", "user.viewed"),
        ("/users?q=ada@ex", "users.searched"),
        ("/user/delete?id=ID", "user.viewed"),
        ("/events", "events.viewed"),
        ("/events?user=ID", "user.viewed"),
        ("/events.csv", "events.exported"),
        ("/events.csv?user=ID", "events.exported"),
    ] {
        admin.open(&path.replace("ID", &ada)).await;
        newest(kind).await;
    }
    // The owner's page is not buried under looks, and their download has them without the operator's IP.

    let history = browser.open("/account/activity").await.text();
    assert!(!history.contains("Looked at") && !history.contains("Events"), "{history}");
    let download = browser.post("/account/export", &[]).await.ok();
    let look =
        download["history"].as_array().unwrap().iter().find(|event| event["kind"] == "user.viewed");
    assert!(look.unwrap()["ip"].is_null());

    for (path, field, kind) in [
        ("/user/unlock", ("", ""), "user.unlocked"),
        ("/user/reset", ("", ""), "password.reset_requested"),
        ("/user/revoke-api-key", ("part", &*key), "api_key.revoked"),
        ("/user/end-session", ("part", &session), "session.ended"),
        ("/user/logout", ("", ""), "session.signed_out_everywhere"),
        ("/user/start-recovery", ("part", "authenticator"), "recovery.requested"),
        ("/user/cancel-recovery", ("part", "authenticator"), "recovery.cancelled"),
        ("/user/remove-factor", ("part", "totp"), "totp.disabled"),
        ("/user/address", ("email", NEW_ADDRESS), "user.email_changed"),
        ("/user/disable", ("", ""), "user.disabled"),
        ("/user/enable", ("", ""), "user.enabled"),
        ("/user/delete", ("", ""), "user.deleted"),
    ] {
        assert_eq!(admin.post(path, &[("id", &ada), field]).await.status, 200, "{path}");
        let events = world.order(&format!("GET /events?limit=1&kind={kind}&user_id={ada}")).await;
        assert_eq!(events["items"][0]["operator"], by_id, "{path}");
    }
    assert!(
        !world
            .database
            .rows("SELECT detail FROM events")
            .await
            .concat()
            .concat()
            .contains("ada@ex")
    );
}
