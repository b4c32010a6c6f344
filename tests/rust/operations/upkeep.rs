//! Backups, moves, upgrades, the secret, logs, metrics and the doctor.

use crate::support::*;

/// A user with every kind of factor, signed in.
struct Ada {
    browser: Browser,
    tokens: Tokens,
    totp: Totp,
    passkey: Passkey,
    firm: String,
}

impl Ada {
    async fn new(world: &World) -> Self {
        let (id, browser, _) = world.ada().await;
        let (totp, passkey) =
            (Totp::added_in(world, &browser).await, Passkey::added_in(world, &browser).await);
        world.furnish_firm("acme", &id, &Dns::start().await).await;
        let tokens = world.app.sign_in(&browser, "", &[("organization", "acme")]).await;
        Self { browser, tokens, totp, passkey, firm: world.state_of("acme").await }
    }

    async fn assert_nothing_is_lost(&self, world: &World) {
        assert_eq!(world.state_of("acme").await, self.firm);
        assert!(self.browser.is_signed_in().await);
        world.app.assert_live(&self.tokens).await;
        world.app.refresh(&self.tokens.refresh).await.ok();
        let (first, second) = (world.browser(), world.browser());
        self.totp
            .enter(world, &first, &first.try_password(ADA, PASSWORD).await)
            .await
            .shows(200, "Your account");
        self.passkey
            .sign_in(&second, &second.open("/login").await)
            .await
            .shows(200, "Your account");
    }
}

async fn on_sqlite() -> (tempfile::TempDir, World) {
    let folder = tempfile::tempdir().unwrap();
    let world =
        World::with(&[FIRMS, ("DATABASE_URL", &Database::sqlite(&folder.path().join("a.db")).url)])
            .await;
    (folder, world)
}

#[tokio::test]
async fn a_copy_of_a_live_database_is_whole() {
    let (folder, mut world) = on_sqlite().await;
    let ada = Ada::new(&world).await;
    let (file, done) = (folder.path().join("backup.db"), std::cell::Cell::new(false));
    let writing = async {
        while !done.get() {
            world
                .admin("POST /users", json!({ "email": format!("{}@x.test", random_name()) }))
                .await
                .ok();
        }
    };
    let backing_up = async {
        world.run(&["backup", file.to_str().unwrap()]).await.ok();
        done.set(true);
    };
    tokio::join!(writing, backing_up);
    world.run(&["backup", file.to_str().unwrap()]).await.fails_with("cannot create");
    world.add_user(BOB).await;
    let mut cursor = String::new();
    while let page = world.order(&format!("GET /events/feed?limit=200{cursor}")).await
        && page["items"][0].is_object()
    {
        cursor = format!("&cursor={}", page["next_cursor"].as_str().unwrap());
    }
    let copy = Database::sqlite(&file);
    assert_eq!(copy.value("PRAGMA integrity_check").await, "ok");
    assert_eq!(copy.count("users").await, copy.count("events WHERE kind = 'user.created'").await);
    world.set("DATABASE_URL", &copy.url);
    world.run(&["after-move"]).await.ok();
    world.restart_with(&[]).await;
    ada.assert_nothing_is_lost(&world).await;
    assert_eq!(world.admin(&format!("GET /events/feed?{cursor}"), Value::Null).await.status, 409);
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn the_move_to_postgres_keeps_every_row_and_users_signed_in() {
    let (_folder, mut world) = on_sqlite().await;
    let ada = Ada::new(&world).await;
    let cursor = world.order("GET /events/feed").await["next_cursor"].as_str().unwrap().to_owned();
    let target = Database::on(&postgres_server().unwrap()).await;
    world.set("NEW_DATABASE_URL", &target.url);
    world.run(&["move-to-postgres"]).await.fails_with("stop the server first");
    assert!(target.tables().await.is_empty());
    world.stop().await;
    world.run(&["move-to-postgres"]).await.ok();
    assert_eq!(target.tables().await, world.database.tables().await);
    for table in target.tables().await {
        assert_eq!(target.count(&table).await, world.database.count(&table).await, "{table}");
    }
    world.run(&["move-to-postgres"]).await.fails_with("has users or clients already");
    world.restart_with(&[("DATABASE_URL", &target.url)]).await;
    ada.assert_nothing_is_lost(&world).await;
    assert_eq!(
        world.order(&format!("GET /events/feed?cursor={cursor}")).await["items"]
            .as_array()
            .unwrap()
            .len(),
        2
    );
}

#[tokio::test]
async fn a_new_secret_loses_no_account_factor_or_waiting_mail() {
    let mut world = World::with(&[FIRMS]).await;
    let ada = Ada::new(&world).await;
    world.settled_mail().await;
    world.mail.state().down = true;
    world.browser().fill("/signup", "Continue", &[("email", BOB)]).await;
    let new = "the new secret, also of thirty-two characters";
    world.set("NEW_SECRET", "short");
    world.run(&["change-secret"]).await.fails_with("at least 32");
    world.set("NEW_SECRET", new);
    world.run(&["change-secret"]).await.ok();
    assert_eq!(world.front.get("/readyz").await.status, 503);
    world.run(&["user", "list"]).await.fails_with("does not open this database");

    world.restart_with(&[("SECRET", new)]).await;
    world.mail.state().down = false;
    ada.assert_nothing_is_lost(&world).await;
    world.mail.take(BOB, "Confirm").await;
}

#[tokio::test]
async fn a_server_that_was_left_running_seals_nothing_under_the_old_secret() {
    let mut world = World::new().await;
    let (ada, ..) = world.ada().await;
    let hook = json!({ "url": Stub::answering(200).await.url, "events": ["user.deleted"] });
    world.admin("POST /webhooks", hook.clone()).await.ok();
    world.settled_mail().await;
    world.set("NEW_SECRET", &"another ".repeat(5));
    world.run(&["change-secret"]).await.ok();

    for (line, body) in [
        ("POST /webhooks", hook),
        ("POST /signing-keys/rotate", Value::Null),
        (&format!("DELETE /users/{ada}"), Value::Null),
    ] {
        assert_eq!(world.admin(line, body).await.status, 503, "{line}");
    }
    let sign_up = world.browser().fill("/signup", "Continue", &[("email", BOB)]).await;
    assert_eq!((sign_up.status, world.database.count("outbox").await), (503, 0));

    // The next change opens all that is sealed.
    world.set("SECRET", &"another ".repeat(5));
    world.set("NEW_SECRET", SECRET);
    world.run(&["change-secret"]).await.ok();
}

#[tokio::test]
async fn a_copy_for_a_move_is_refused_beside_a_running_server() {
    let (_folder, mut world) = on_sqlite().await;
    let (_, browser, _) = world.ada().await;
    world.run(&["backup", "moved.db", "--for-move"]).await.fails_with("stop the server first");
    world.stop().await;
    world.run(&["backup", "moved.db", "--for-move"]).await.ok();
    let moved = Database::sqlite(&world.folder.path().join("moved.db"));
    world.restart_with(&[("DATABASE_URL", &moved.url)]).await;
    assert!(browser.is_signed_in().await);
}

#[tokio::test]
async fn a_database_from_a_newer_version_is_refused_untouched() {
    let mut world = World::new().await;
    world.stop().await;
    world.database.execute("INSERT INTO schema_versions (version) VALUES (9999)").await;
    let before = world.database.dump().await;
    for arguments in [&["serve"][..], &["user", "add", ADA]] {
        world.run(arguments).await.fails_with("from a newer Anteroom");
    }
    assert_eq!(world.database.dump().await, before);
}

#[tokio::test]
async fn metrics_are_on_their_own_listener_and_name_routes_not_addresses() {
    let port = free_port();
    let world = World::spawned(&[("METRICS_LISTEN", &format!("127.0.0.1:{port}"))]).await;
    world.front.ports.lock().unwrap().truncate(1);
    world.mail.state().down = true;
    world.ada().await;
    world.front.get("/private-word").await;
    *world.front.ports.lock().unwrap() = vec![port];
    let metrics = world.front.get("/metrics").await.body;
    for line in [
        r#"anteroom_http_requests_total{route="/oauth/token",status="200"} 1"#,
        r#"anteroom_outbox_jobs{lane="mail"} 1"#,
        "anteroom_database_up 1",
    ] {
        assert!(metrics.contains(line) && !metrics.contains("private-word"), "{line}\n{metrics}");
    }
    assert_eq!(world.front.get("/login").await.status, 404);
}

async fn failed_checks(world: &World) -> Vec<String> {
    let run = world.run(&["doctor", "--json"]).await;
    let findings: Vec<Value> = serde_json::from_str(&run.out).unwrap();
    let failed: Vec<_> = findings.iter().filter(|finding| finding["health"] == "failed").collect();
    assert!(
        run.succeeded == failed.is_empty()
            && failed.iter().all(|finding| finding["fix"].is_string())
    );
    failed.iter().map(|finding| finding["check"].as_str().unwrap().to_owned()).collect()
}

#[tokio::test]
async fn the_doctor_passes_a_sound_deployment_and_names_each_fault() {
    let (google, listen) = (Google::start().await, format!("127.0.0.1:{}", free_port()));
    let issuer = format!("http://{listen}");
    let mut world = World::spawned(
        &[&google.settings()[..], &[("LISTEN", &listen), ("ISSUER", &issuer)]].concat(),
    )
    .await;
    assert!(failed_checks(&world).await.is_empty());
    world.set("VERSION", "1");
    let report = world.run(&["doctor"]).await;
    assert!(
        report.ok().contains("WARN  settings: breached passwords")
            && report.out.contains("ANTEROOM_VERSION is not a setting")
    );

    let keys = world.front.get("/oauth/jwks").await.body;
    let careless_proxy = Stub::start(move |request| {
        let host = request.head.lines().find_map(|line| line.strip_prefix("host: ")).unwrap();
        let body = if request.path == "/oauth/jwks" {
            keys.clone()
        } else {
            json!({ "issuer": format!("http://{host}") }).to_string()
        };
        Answer::With(200, "set-cookie: anteroom_browser=x; Path=/\r\n", body)
    });
    world.set("ISSUER", &careless_proxy.await.url);
    world.set("SMTP_URL", &format!("smtp://user:wrong@127.0.0.1:{}", world.mail.port));
    google.state.lock().unwrap().down = true;
    world
        .database
        .execute(
            "INSERT INTO outbox VALUES ('late', 'mail', '', 9, 0, 9999999999999, 9999999999999, TRUE, NULL, NULL)",
        )
        .await;
    assert_eq!(
        failed_checks(&world).await,
        ["mail outbox", "mail server", "provider", "headers", "cookies"]
    );

    world.set("ISSUER", &Stub::answering(502).await.url);
    world.set("SECRET", &"another ".repeat(5));
    assert_eq!(failed_checks(&world).await, ["database", "mail server", "provider", "discovery"]);
    world.set("SIGNUP", "maybe");
    assert_eq!(failed_checks(&world).await, ["settings", "settings"]);
}

#[tokio::test]
async fn the_doctor_finds_a_damaged_or_missing_table() {
    let (folder, mut world) = on_sqlite().await;
    world.add_user(ADA).await;
    world.stop().await;
    let place = "SELECT (rootpage - 1) * (SELECT * FROM pragma_page_size) FROM sqlite_master
        WHERE name = 'users'";
    let at: usize = world.database.value(place).await.parse().unwrap();
    let mut bytes = std::fs::read(folder.path().join("a.db")).unwrap();
    bytes[at..at + 64].fill(0xff);
    std::fs::write(folder.path().join("a.db"), bytes).unwrap();
    assert!(world.doctor().await.contains("it is damaged"));

    let world = World::new().await;
    assert!(world.doctor().await.contains("reads whole"));
    world.database.execute("ALTER TABLE users RENAME TO people").await;
    assert!(world.doctor().await.contains("it is damaged: the table users is missing"));
}
