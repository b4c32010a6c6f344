//! `user secure`: the administrator's one action against someone who has had full proof.

use crate::support::*;

const THIEF: &str = "thief@example.com";

async fn secure(world: &World, user: &str, since: &str) -> Reply {
    world.admin(&format!("POST /users/{user}/secure"), json!({ "since": since })).await
}

#[tokio::test]
async fn it_undoes_all_that_was_done_since_and_a_dry_run_only_lists_it() {
    let (world, google) = Google::world(&[]).await;
    world.offer_api_keys().await;
    let (ada, owner, _) = world.ada().await;
    let (totp, own) =
        (Totp::added_in(&world, &owner).await, Passkey::added_in(&world, &owner).await);
    world.wait(MINUTE);
    let (since, thief) = (world.time(), owner.stolen());
    world.wait(MINUTE);
    let planted = Passkey::added_in(&world, &thief).await;
    google
        .round_trip(&world, &thief, &thief.post("/account/google/link", &[]).await, json!({}))
        .await;
    let codes = thief.post("/account/recovery-codes", &[]).await.texts("#recovery-codes li");
    world.move_address(&thief, "first.thief@example.com").await;
    world.move_address(&thief, THIEF).await;
    let key = world.api_key(&thief).await;
    let tokens = world.app.sign_in(&thief, THIEF, &[("scope", "openid offline_access")]).await;
    let kept_link = world.reset_link(THIEF).await;
    thief.post("/recover/passkeys", &[]).await;

    // Or the server's own housekeeping might come between the two dumps.
    world.maintain().await;
    world.settled_mail().await;
    let before = world.database.dump().await;
    let dry_run = json!({ "since": since, "dry_run": true });
    let listed = world.admin(&format!("POST /users/{ada}/secure"), dry_run).await.ok();
    let misplaced = format!("POST /users/{ada}/secure?dry_run=true");
    world.admin(&misplaced, json!({ "since": since })).await.shows(400, "go in the body");
    assert_eq!(world.database.dump().await, before);
    let id = |passkey: &Passkey| format!("passkey:{}", base64url(&passkey.id));
    let expected = json!({
        "dry_run": true, "email": ADA, "replaced_email": THIEF,
        "removed_factors": ["password", id(&planted), "google:1001"], "kept_factors": ["totp", id(&own)],
        "removed_recovery_codes": 10, "ended_sessions": 1, "revoked_api_keys": 1,
        "cancelled_requests": ["passkeys"], "reset_mailed": true, "undone_roles": [], "undone_in_organizations": [],
        "revoked_admin_keys": [], "returned_admin_keys": [], "deleted_webhooks": [],
        "disabled_webhooks": [], "deleted_clients": [], "clients_to_check": [],
    });
    assert_eq!(listed, expected);
    assert_eq!(
        secure(&world, &ada, &since).await.ok(),
        merge(expected, &json!({ "dry_run": false }))
    );

    world.app.assert_ended(&tokens).await;
    assert!(!thief.is_signed_in().await && !world.app.is_active(&key).await);
    assert_eq!(thief.open(&kept_link).await.status, 400);
    assert_eq!(planted.sign_in(&thief, &thief.open("/login").await).await.status, 400);
    let mails = world.settled_mail().await;
    // The address that is left is told, as of every move, and is given no link.
    let [notice] = Vec::from_iter(mails.iter().filter(|mail| mail.to != ADA))[..] else {
        panic!("one mail goes elsewhere")
    };
    assert!(notice.to == THIEF && notice.subject.contains("address was changed"));
    assert!(!notice.raw.contains("ar_link_") && !notice.text.contains("ar_link_"));
    let reset = mails.iter().find(|mail| mail.subject.contains("Reset your")).unwrap();
    assert!(reset.text.contains("the password was removed") && !reset.text.contains("Nothing has"));
    let page = owner.choose_password(&reset.link(), NEW_PASSWORD).await;
    owner.submit(&page, "Continue", &[("code", &codes[0])]).await.shows(400, "code is wrong");
    totp.enter(&world, &owner, &page).await.shows(200, "Your account");
    assert!(world.history(&ada).await.contains(&"user.secured".into()));
}

#[tokio::test]
async fn the_command_takes_a_time_a_date_or_an_age_and_removes_an_intruders_authenticator() {
    let world = World::new().await;
    let (ada, thief, _) = world.ada().await;
    Totp::added_in(&world, &thief).await;
    world.move_address(&thief, THIEF).await;
    for since in ["2020-01-01T09:30:00+02:00", "2020-01-01", "36h"] {
        let listed = world
            .run(&["user", "secure", THIEF, "--since", since, "--dry-run", "--json"])
            .await
            .json();
        assert!(
            listed["email"] == ADA && listed["removed_factors"] == json!(["password", "totp"]),
            "{since}"
        );
    }
    for (since, complaint) in [
        ("yesterday", "--since takes"),
        ("01/02/2020", "--since takes"),
        ("2400-01-01", "in the future"),
    ] {
        world.run(&["user", "secure", THIEF, "--since", since]).await.fails_with(complaint);
    }
    assert!(thief.is_signed_in().await);
    world.run(&["user", "secure", THIEF, "--since", "1h", "--json"]).await.json();
    assert!(world.factors(&ada).await.is_empty() && !thief.is_signed_in().await);
    world.mail.take(ADA, "Reset your").await;
}

#[tokio::test]
async fn it_changes_nothing_while_another_user_has_the_address() {
    let world = World::new().await;
    let (ada, thief, _) = world.ada().await;
    let since = world.time();
    world.move_address(&thief, THIEF).await;
    let other = world.add_user(ADA).await;
    let refused = secure(&world, &ada, &since).await;
    assert!(refused.status == 409 && refused.body.contains(&other) && thief.is_signed_in().await);
}

#[tokio::test]
async fn securing_again_from_a_later_time_does_not_bring_the_intruders_address_back() {
    let world = World::new().await;
    let (ada, thief, _) = world.ada().await;
    let first = world.time();
    world.move_address(&thief, THIEF).await;
    world.wait(HOUR);
    let later = world.time();
    world.wait(HOUR);
    world.order(&format!("POST /users/{ada}/disable")).await;
    for since in [first, later] {
        let done = secure(&world, &ada, &since).await.ok();
        assert!(done["email"] == ADA && done["reset_mailed"] == false);
    }
}

async fn role_of(world: &World, user: &str) -> Value {
    world.admin(&format!("GET /operators/{user}"), Value::Null).await.json()["role"].clone()
}

#[tokio::test]
async fn it_undoes_the_roles_keys_webhooks_and_clients_of_an_admins_intruder_down_the_chain() {
    let (world, endpoint) = (World::new().await, Stub::answering(204).await);
    let (victim, rescuer) =
        (world.operator("admin").await, world.named_operator("b", "admin").await);
    let (viewer, puppet, last) = (
        world.operator("viewer").await,
        world.named_operator("p", "viewer").await,
        world.add_user(BOB).await,
    );
    world.order(&format!("DELETE /operators/{}", puppet.id)).await;
    let hook = json!({ "url": endpoint.url, "events": ["secret.changed"] });
    let (old_key, others_key) = (victim.make_key("old").await, rescuer.make_key("others").await);
    let old_hook = world.admin_as(&old_key, "POST /webhooks", hook.clone()).await.ok();
    // A command reads the real clock, so for it the honest work must really be in the past.
    world.database.execute("UPDATE lasting_changes SET at = at - 86400000").await;
    world.wait(MINUTE);
    let since = world.time();
    world.wait(MINUTE);

    let key = victim.make_key("planted").await;
    let with =
        async |key: &str, line: &str, body: Value| world.admin_as(key, line, body).await.ok();
    for (user, role) in [(&viewer.id, "support"), (&viewer.id, "admin"), (&puppet.id, "admin")] {
        with(&key, &format!("PUT /operators/{user}"), json!({ "role": role })).await;
    }
    let puppets_key = puppet.make_key("puppets").await;
    with(&puppets_key, &format!("PUT /operators/{last}"), json!({ "role": "support" })).await;
    let new_hook = with(&puppets_key, "POST /webhooks", hook.clone()).await;
    let moved = json!({ "url": format!("{}/elsewhere", endpoint.url) });
    with(&key, &format!("PATCH /webhooks/{}", old_hook["id"].as_str().unwrap()), moved).await;
    with(&key, "POST /clients", json!({ "id": "rogue", "redirect_uris": [REDIRECT] })).await;
    with(&key, "PATCH /clients/bank", json!({ "name": "B" })).await;
    with(&key, "POST /admin-keys/others/take-over", json!({})).await;
    // Neither a missing link nor a new owner hides anything.
    with(&key, &format!("DELETE /users/{}", puppet.id), Value::Null).await;
    world.admin("POST /admin-keys/planted/take-over", json!({})).await.ok();
    with(&key, "POST /admin-keys", json!({ "name": "later" })).await;
    let honest = world.admin("POST /webhooks", hook).await.ok();

    let dry_run = json!({ "since": since, "dry_run": true });
    let listed = world.admin(&format!("POST /users/{}/secure", victim.id), dry_run).await.ok();
    let expected = json!({
        "undone_roles": [
            { "user_id": last, "email": BOB, "was": "support", "suspended": false },
            {
                "user_id": viewer.id, "email": "viewer@staff.example.com", "was": "admin",
                "role": "viewer", "suspended": false,
            },
        ],
        "revoked_admin_keys": ["later", "planted"], "returned_admin_keys": ["others"],
        "deleted_webhooks": [new_hook["id"]], "disabled_webhooks": [old_hook["id"]],
        "deleted_clients": ["rogue"], "clients_to_check": ["bank"],
    });
    let command = ["user", "secure", &victim.id, "--since", "1h", "--dry-run", "--json"];
    let by_command = world.run(&command).await.json();
    for (name, value) in expected.as_object().unwrap() {
        assert_eq!((&listed[name], &by_command[name]), (value, value), "{name}");
    }
    let form = [("id", &*victim.id), ("since", &since[..16])];
    let preview = rescuer.post("/user/secure", &form).await;
    for sentence in [
        "bob@example.com loses the role support.",
        "from admin to viewer.",
        "planted",
        "deleted: rogue.",
        "check: bank.",
    ] {
        preview.shows(200, sentence);
    }
    assert_eq!(role_of(&world, &viewer.id).await, "admin");

    world.settled_mail().await;
    assert_eq!(
        secure(&world, &victim.id, &since).await.ok(),
        merge(listed, &json!({ "dry_run": false }))
    );
    let roles = join_all([&victim.id, &viewer.id, &last].map(|user| role_of(&world, user))).await;
    assert_eq!(json!(roles), json!(["admin", "viewer", null]));
    world.mail.take(BOB, "Role in the console taken away").await;
    for (key, status) in [(&key, 401), (&old_key, 200), (&others_key, 200)] {
        assert_eq!(world.admin_as(key, "GET /users", Value::Null).await.status, status);
    }
    let owner = world.database.value("SELECT owner_id FROM admin_keys WHERE name = 'others'").await;
    assert_eq!(owner, rescuer.id);
    let left = world.order("GET /webhooks").await;
    let left =
        left["items"].as_array().unwrap().iter().map(|one| json!([one["id"], one["enabled"]]));
    assert_eq!(Vec::from_iter(left), [json!([old_hook["id"], false]), json!([honest["id"], true])]);
    assert_eq!(world.admin("GET /clients/rogue", Value::Null).await.status, 404);

    // What an admin gives anew is not taken a second time.
    world.admin(&format!("PUT /operators/{last}"), json!({ "role": "support" })).await.ok();
    assert_eq!(secure(&world, &victim.id, &since).await.ok()["undone_roles"], json!([]));
}

#[tokio::test]
async fn it_takes_a_role_that_the_user_gained_since_and_spares_the_admin_who_asks() {
    let world = World::new().await;
    let (ada, rescuer) = (world.add_user(ADA).await, world.operator("viewer").await);
    let set = async |key: &str, user: &str| {
        world
            .admin_as(key, &format!("PUT /operators/{user}"), json!({ "role": "admin" }))
            .await
            .ok()
    };
    set(&world.admin_key, &ada).await;
    world.wait(MINUTE);
    let since = world.time();
    world.wait(MINUTE);
    let victim = world.operator("admin").await;
    let key = victim.make_key("planted").await;
    set(&key, &rescuer.id).await;
    // Ada's role is older, but the intruder now has the secret that enrols a factor for it.
    set(&key, &ada).await;

    let own_key = rescuer.make_key("own").await;
    let line = format!("POST /users/{}/secure", victim.id);
    world.admin_as(&own_key, &line, json!({ "since": since })).await.ok();
    assert_eq!(role_of(&world, &victim.id).await, Value::Null);
    assert_eq!(role_of(&world, &rescuer.id).await, "admin");
    assert_eq!(world.order(&format!("GET /operators/{ada}")).await["state"], "suspended");
    assert_eq!(world.database.count("operators WHERE enrolment_digest IS NOT NULL").await, 0);
}
