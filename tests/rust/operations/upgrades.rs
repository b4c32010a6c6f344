//! What a release stored opens whole in every later one.
//!
//! Each folder in `tests/fixtures` holds a populated database of one schema version, for both
//! databases, with the secrets that its user had. None is ever edited. To add one, run
//! `ANTEROOM_TEST_FIXTURE=tests/fixtures/schema-N cargo test todays_schema`, once on each database.

use std::{path::Path, process::Command};

use crate::support::*;

/// The year 2100. The clock only moves forward, so what is stored here never expires.
const WHEN: u64 = 4_102_444_800;

async fn world_in_2100() -> World {
    let world = World::unstarted(&[]).await;
    world.wait(WHEN - world.now());
    world
}

/// Leaves a row in every table that holds something lasting, and returns what its user knows.
async fn populate(world: &mut World) -> Value {
    world
        .admin("PATCH /clients/bank", json!({ "api_scopes": ["read"], "third_party": true }))
        .await
        .ok();
    let (ada, browser) = (world.add_user(ADA).await, world.browser());
    world.admin(&format!("PUT /users/{ada}/roles"), json!({ "roles": ["teller"] })).await.ok();
    browser.try_password(ADA, PASSWORD).await;
    let first =
        world.app.finish(&browser.fill(&world.app.authorize(&[]), "Allow", &[]).await).await;
    let tokens = Tokens::of(&world.app.refresh(&first.refresh).await);
    let api_key = world.api_key(&browser).await;
    let (totp, passkey) =
        (Totp::added_in(world, &browser).await, Passkey::added_in(world, &browser).await);
    let identity = format!("'https://accounts.google.com', '1001', '{ada}', '{GMAIL}', 0");
    world.database.execute(&format!("INSERT INTO identities (issuer, subject, user_id, email, created_at) VALUES ({identity})")).await;
    let reset = world.reset_link(ADA).await;
    world.order("GET /events/feed").await;
    world.settled_mail().await;
    world.mail.state().down = true;
    world.browser().post("/signup", &[("email", BOB)]).await;
    world.stop().await;
    let cookies = browser.jar.lock().unwrap().clone();
    json!({
        "user": ada, "cookies": cookies, "access": tokens.access, "refresh": tokens.refresh, "id": tokens.id,
        "api_key": api_key, "totp": totp.key, "recovery_code": totp.recovery_codes[0], "passkey": passkey.to_json(),
        "reset": reset, "admin_key": world.admin_key, "client_secret": world.app.secret,
    })
}

async fn assert_whole(mut world: World, known: &Value) {
    let text = |name: &str| known[name].as_str().unwrap().to_owned();
    world.wait(5 * MINUTE);
    world.mail.state().down = false;
    world.start().await;
    world.admin_key = text("admin_key");
    let app =
        App { front: world.front.clone(), id: "bank".into(), secret: Some(text("client_secret")) };
    app.assert_live(&Tokens { access: text("access"), refresh: text("refresh"), id: text("id") })
        .await;
    let id = claims(&Tokens::of(&app.refresh(&text("refresh")).await).id);
    assert!(
        id["sub"] == known["user"]
            && id["roles"] == json!(["teller"])
            && app.is_active(&text("api_key")).await
    );

    let kept = world.browser();
    *kept.jar.lock().unwrap() = serde_json::from_value(known["cookies"].clone()).unwrap();
    assert!(kept.open(&app.authorize(&[])).await.has_code());
    kept.open("/account").await.shows(200, "Account created");
    let (first, second, third) = (world.browser(), world.browser(), world.browser());
    let totp = Totp { key: text("totp"), recovery_codes: Vec::new() };
    totp.enter(&world, &first, &first.try_password(ADA, PASSWORD).await)
        .await
        .shows(200, "Your account");
    Passkey::from_json(&known["passkey"])
        .sign_in(&second, &second.open("/login").await)
        .await
        .shows(200, "Your account");
    let page = third.choose_password(&text("reset"), NEW_PASSWORD).await;
    third
        .submit(&page, "Continue", &[("code", &text("recovery_code"))])
        .await
        .shows(200, "Your account");
    assert!(
        world
            .order(&format!("GET /users/{}/factors", text("user")))
            .await
            .to_string()
            .contains("google:1001")
    );
    assert_eq!(world.order("GET /events/feed").await["items"][0]["kind"], "admin_key.created");
    world
        .browser()
        .open(&world.mail.take(BOB, "Confirm").await.link())
        .await
        .shows(200, "Set up your account");
}

fn kind(database: &Database) -> &str {
    if database.is_postgres() { "postgres" } else { "sqlite" }
}

fn as_sql(database: &Database) -> String {
    const ITERDUMP: &str =
        "import sqlite3, sys; print(*sqlite3.connect(sys.argv[1]).iterdump(), sep='\\n')";
    let output = match database.url.strip_prefix("sqlite://") {
        Some(file) => Command::new("python3").args(["-c", ITERDUMP, file]).output(),
        None => Command::new("pg_dump").args(["--inserts", "--no-owner", &database.url]).output(),
    };
    let dump = String::from_utf8(output.unwrap().stdout).unwrap();
    let is_noise = |line: &&str| {
        line.is_empty() || ["--", "\\", "SET "].iter().any(|start| line.starts_with(start))
    };
    dump.lines().filter(|line| !is_noise(line)).flat_map(|line| [line, "\n"]).collect()
}

#[tokio::test]
async fn todays_schema_keeps_everything_across_a_restart() {
    let mut world = world_in_2100().await;
    world.start().await;
    let mut world = world.furnish().await;
    let known = populate(&mut world).await;
    if let Ok(folder) = std::env::var("ANTEROOM_TEST_FIXTURE") {
        let path = Path::new(&folder).join(kind(&world.database));
        std::fs::create_dir_all(&folder).unwrap();
        std::fs::write(path.with_extension("sql"), as_sql(&world.database)).unwrap();
        std::fs::write(path.with_extension("json"), format!("{known:#}\n")).unwrap();
    }
    assert_whole(world, &known).await;
}

/// An unstarted world with that version's database, and what its user knows.
async fn restored(version: usize) -> (World, Value) {
    let world = world_in_2100().await;
    let folder = format!("{}/tests/fixtures/schema-{version}", env!("CARGO_MANIFEST_DIR"));
    let path = Path::new(&folder).join(kind(&world.database));
    let read = |extension| std::fs::read_to_string(path.with_extension(extension)).unwrap();
    // The dump lists tables by name, not in the order of their references.
    let prelude = if world.database.is_postgres() { "" } else { "PRAGMA foreign_keys = OFF;" };
    world.database.execute(&format!("{prelude}{}", read("sql"))).await;
    (world, serde_json::from_str(&read("json")).unwrap())
}

#[tokio::test]
async fn a_database_of_every_schema_version_opens_whole() {
    let migrations = Path::new(env!("CARGO_MANIFEST_DIR")).join("migrations/sqlite");
    for version in 1..=std::fs::read_dir(migrations).unwrap().count() {
        let (world, known) = restored(version).await;
        assert_whole(world, &known).await;
    }
}

#[tokio::test]
async fn an_api_key_of_schema_1_takes_its_clients_level() {
    let (mut world, _) = restored(1).await;
    let raised = r#"replace(settings, '"min_acr":"pwd"', '"min_acr":"mfa"')"#;
    world.database.execute(&format!("UPDATE clients SET settings = {raised}")).await;
    world.start().await;
    assert_eq!(world.database.value("SELECT level FROM api_keys").await, "mfa");
}
