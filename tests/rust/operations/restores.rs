//! A restore revives no access.

use crate::support::*;

async fn on_sqlite() -> (tempfile::TempDir, World) {
    let folder = tempfile::tempdir().unwrap();
    let url = Database::sqlite(&folder.path().join("a.db")).url;
    (folder, World::with(&[("DATABASE_URL", &url)]).await)
}

async fn restores(world: &World) -> usize {
    world.database.count("events WHERE kind = 'database.restored'").await
}

async fn machine_token(app: &App) -> String {
    let answer = app.call("token", &[("grant_type", "client_credentials")]).await.ok();
    answer["access_token"].as_str().unwrap().to_owned()
}

#[tokio::test]
async fn a_restore_revives_no_session_token_or_api_key() {
    let world = World::new().await;
    let (_, browser, tokens) = world.ada().await;
    world.offer_api_keys().await;
    let key = world.api_key(&browser).await;
    let offline = world.app.sign_in(&browser, ADA, &[("scope", "openid offline_access")]).await;
    let code = browser.open(&world.app.authorize(&[])).await.code();
    let job = world.add_client("job", json!({ "machine_scopes": ["read"] })).await;
    let before = machine_token(&job).await;
    let backup = world.back_up().await;
    let after = machine_token(&job).await;
    for token in [&before, &after] {
        assert!(job.is_active(token).await);
        job.call("revoke", &[("token", token)]).await.ok();
    }
    assert!(world.app.is_active(&key).await && browser.is_signed_in().await);
    world.add_user(BOB).await;

    world.restore(&backup).await;
    assert!(!browser.is_signed_in().await && !world.app.is_active(&key).await);
    world.app.assert_ended(&tokens).await;
    world.app.assert_ended(&offline).await;
    world.app.redeem(&code, &[]).await.is_refused(400, "invalid_grant");
    assert!(!job.is_active(&before).await && !job.is_active(&after).await);
    assert_eq!((world.database.count("users").await, restores(&world).await), (1, 1));

    let mut world = world;
    let ((browser, tokens), token) = (world.visit(ADA).await, machine_token(&job).await);
    world.restart_with(&[]).await;
    world.app.assert_live(&tokens).await;
    assert!(browser.is_signed_in().await && job.is_active(&token).await);
    assert_eq!(restores(&world).await, 1);
}

#[tokio::test]
async fn an_approval_is_not_spent_twice_and_its_evidence_stays() {
    let world = World::new().await;
    let (ada, browser, passkey) = world.approver().await;
    let approval = world.app.approved(&browser, &passkey).await;
    let backup = world.back_up().await;
    world.app.spend(&approval, &[]).await.ok();
    world.restore(&backup).await;
    world.app.spend(&approval, &[]).await.is_refused(400, "invalid_grant");
    let kept = world.order(&format!("GET /users/{ada}/approvals")).await;
    assert_eq!(kept["items"][0]["id"], approval["approval_id"]);
}

#[tokio::test]
async fn mailed_links_waiting_requests_and_queued_mail_with_a_link_end() {
    let world = World::new().await;
    let ada = Loser::of(&world, "passkeys").await;
    ada.ask(&world).await;
    let link = world.reset_link(ADA).await;
    world.add_user(BOB).await;
    let bob = world.visit(BOB).await.0;
    world.prove(&bob).await;
    world.settled_mail().await;
    world.mail.state().down = true;
    world
        .browser()
        .fill("/signup", "Continue", &[("email", NEW_ADDRESS)])
        .await
        .shows(200, "Check your");
    bob.fill("/account/delete", "Delete", &[]).await;
    assert_eq!(world.browser().open(&link).await.status, 200);
    let backup: Backup = world.back_up().await;

    world.restore(&backup).await;
    world.mail.state().down = false;
    world.wait(MINUTE);
    assert_eq!(Vec::from_iter(world.settled_mail().await.iter().map(|mail| &mail.to)), [BOB]);
    assert_eq!(world.database.count("mail_records WHERE state = 'waiting'").await, 0);
    assert_eq!(world.browser().open(&link).await.status, 400);
    for _ in 0..4 {
        world.pass(10 * DAY).await;
    }
    assert!(ada.still_has_it(&world).await);
}

#[tokio::test]
async fn what_was_half_done_or_remembered_is_forgotten() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let shop = world.add_client("shop", json!({ "third_party": true })).await;
    browser.fill(&shop.authorize(&[]), "Allow", &[]).await.code();
    let tv = world.add_client("tv", json!({ "public": true, "device_grant": true })).await;
    let (device, _) = tv.ask_as_device("openid").await;
    let pushed = world.app.push(&[]).await;
    let (totp, halfway) = (Totp::added_in(&world, &browser).await, world.browser());
    let asks_for_code = halfway.try_password(ADA, PASSWORD).await;
    world.settled_mail().await;

    world.restore(&world.back_up().await).await;
    totp.enter(&world, &halfway, &asks_for_code).await;
    assert!(!halfway.is_signed_in().await);
    tv.poll(&device).await.is_refused(400, "invalid_grant");
    browser.open(&pushed).await.shows(400, "request_uri has expired");
    assert_eq!(world.database.count("known_browsers").await, 0);
    let page = browser.enter(&browser.open(&shop.authorize(&[])).await, ADA, PASSWORD).await;
    let page = browser.skip_offer(totp.enter(&world, &browser, &page).await).await;
    page.shows(200, "use your account?");
}

#[tokio::test]
async fn apps_are_told_that_the_sessions_ended() {
    let (world, endpoint) = (World::new().await, Stub::answering(200).await);
    world
        .admin("PATCH /clients/bank", json!({ "backchannel_logout_uri": endpoint.url }))
        .await
        .ok();
    let (_, _, tokens) = world.ada().await;
    world.restore(&world.back_up().await).await;
    let notice = endpoint.receives(1).await[0].field("logout_token");
    assert_eq!(claims(&notice)["sid"], claims(&tokens.id)["sid"]);
}

#[tokio::test]
async fn one_command_ends_the_access_in_a_copy_with_no_mark_and_lists_what_to_check() {
    let mut world = World::new().await;
    let admin = world.operator("admin").await;
    let hook = json!({ "url": "https://hooks.example.test/private", "events": ["user.deleted"] });
    world.admin("POST /webhooks", hook).await.ok();
    world.stop().await;
    // More than go in one statement.
    world.database.execute(
        "WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 10001)
         INSERT INTO attempts (id, attempt, expires_at) SELECT 'a' || i, '{}', 4102444800000 FROM n",
    ).await;
    let report = world.run(&["after-restore", "--json"]).await.json();
    assert_eq!(
        report["operators"],
        json!([{ "email": "admin@staff.example.com", "role": "admin", "user_id": admin.id }])
    );
    assert_eq!(report["admin_keys"][0]["name"], "tests");
    assert_eq!(report["webhooks"][0]["origin"], "https://hooks.example.test");
    assert!(report["notice"].as_str().unwrap().contains("Credentials are as of the backup:"));
    assert!(report["ended"]["sessions"] == 1 && world.database.count("attempts").await == 0);
    world.start().await;
    assert!(!admin.browser.is_signed_in().await && restores(&world).await == 1);
}

/// A new table fails this until someone has decided what a restore does with it.
#[tokio::test]
async fn every_table_is_ended_by_a_restore_or_known_to_hold_no_access() {
    let kept = "admin_keys approval_pauses approvals backup_mark barred_hosts client_refusals clients counters \
        daily_counts deployment events fetched_documents held_notices identities kept_identities \
        kept_providers lasting_changes mail_records member_roles memberships name_words operators \
        organization_bars organization_changes organization_domains organization_names \
        organization_requests organization_roles organizations outbox passkeys past_addresses \
        providers recovery_codes resources schema_versions signing_keys spent_tokens tombstones totp_seeds users \
        waitlist webhook_deliveries webhooks";
    let world = World::new().await;
    let ended = world.run(&["after-restore", "--json"]).await.json()["ended"].take();
    let mut undecided = world.database.tables().await;
    undecided
        .retain(|table| ended.get(table).is_none() && !kept.split(' ').any(|one| one == table));
    assert_eq!(undecided, [""; 0], "add it to ACCESS in store/tables/restore.rs, or to `kept`");
}

#[tokio::test]
async fn a_command_that_opens_the_copy_first_ends_the_access_and_the_start_keeps_its_work() {
    let (_folder, mut world) = on_sqlite().await;
    let admin = world.operator("admin").await;
    world.put_back(&world.back_up().await).await;
    let taken_at: u64 =
        world.database.value("SELECT taken_at FROM backup_mark").await.parse().unwrap();
    assert!(world.now().abs_diff(taken_at / 1000) < 10 * MINUTE);
    world.database.execute("UPDATE backup_mark SET taken_at = 1700000000000").await;

    let invited = world.run(&["user", "invite", BOB, "--json"]).await;
    invited.json();
    assert_eq!(world.database.count("sessions").await, 0);
    assert_eq!(world.run(&["user", "list"]).await.err, "");
    world.run(&["after-move"]).await.fails_with("ended its sessions");
    world.spawn().await;
    for said in [invited.err, world.log()] {
        for part in ["as of the backup of 2023-11-14T22:13:20Z", "admin@staff.example.com", "tests"]
        {
            assert!(said.contains(part), "{part}: {said}");
        }
    }
    assert!(!admin.browser.is_signed_in().await && restores(&world).await == 1);
    assert_eq!(
        world.browser().open(&world.mail.take(BOB, "invited").await.link()).await.status,
        200
    );
}

#[tokio::test]
async fn the_doctor_leaves_a_backup_as_it_is_and_a_planned_move_keeps_users_signed_in() {
    let (folder, mut world) = on_sqlite().await;
    let (_, browser, tokens) = world.ada().await;
    world.put_back(&world.back_up().await).await;
    let bytes = || std::fs::read(folder.path().join("a.db")).unwrap();
    let before = bytes();
    assert!(world.doctor().await.contains("is a backup of"));
    world.run(&["backup", "again.db"]).await.ok();
    assert!(before == bytes());
    let (again, time) = (
        Database::sqlite(&world.folder.path().join("again.db")),
        "SELECT taken_at FROM backup_mark",
    );
    assert_eq!(again.value(time).await, world.database.value(time).await);

    assert!(world.run(&["after-move"]).await.ok().contains("stay signed in"));
    assert!(world.run(&["after-move"]).await.ok().contains("not marked"));
    world.start().await;
    world.app.assert_live(&tokens).await;
    assert!(browser.is_signed_in().await && restores(&world).await == 0);
}

#[tokio::test]
async fn a_backup_of_an_older_schema_is_marked_and_not_migrated() {
    let folder = tempfile::tempdir().unwrap();
    let (old, file) =
        (Database::sqlite(&folder.path().join("old.db")), folder.path().join("copy.db"));
    old.migrate_to(1).await;
    old.execute(
        "INSERT INTO users VALUES ('u', 'u@x.test', 'U', NULL, TRUE, TRUE, FALSE, '[]', 0, 0, 0, 'u', NULL);
         INSERT INTO sessions VALUES ('s', x'00', 'u', '{}', NULL, NULL, 0, 0, 4102444800000)",
    ).await;
    let (before, mut world) =
        (old.dump().await, World::unstarted(&[("DATABASE_URL", &old.url)]).await);
    world.run(&["backup", file.to_str().unwrap()]).await.ok();
    world.database = Database::sqlite(&file);
    assert_eq!(old.dump().await, before);
    assert_eq!(world.database.count("schema_versions").await, 1);
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 2);

    world.restart_with(&[("DATABASE_URL", &world.database.url.clone())]).await;
    assert_eq!((world.database.count("sessions").await, restores(&world).await), (0, 1));
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn the_mark_goes_along_to_postgres_where_two_replicas_end_the_access_once() {
    let (_folder, mut world) = on_sqlite().await;
    let (_, browser, tokens) = world.ada().await;
    world.put_back(&world.back_up().await).await;
    let (before, target) =
        (world.database.dump().await, Database::on(&postgres_server().unwrap()).await);
    world.set("NEW_DATABASE_URL", &target.url);
    world.run(&["move-to-postgres"]).await.ok();
    assert_eq!(world.database.dump().await, before);

    world.set("DATABASE_URL", &target.url);
    world.database = target;
    world.spawn().await;
    world.app.assert_ended(&tokens).await;
    assert!(!browser.is_signed_in().await && restores(&world).await == 1);
}

#[tokio::test]
async fn an_enrolment_secret_that_was_spent_since_does_not_work_again() {
    let world = World::new().await;
    let (ada, ..) = world.ada().await;
    let given =
        world.admin(&format!("PUT /operators/{ada}"), json!({ "role": "admin" })).await.ok();
    world.restore(&world.back_up().await).await;
    let (browser, _) = world.visit(ADA).await;
    Passkey::added_in(&world, &browser).await;
    let secret = [("secret", given["enrolment_secret"].as_str().unwrap())];
    browser.post("/admin/console/enrol", &secret).await.shows(400, "That secret is wrong");
}
