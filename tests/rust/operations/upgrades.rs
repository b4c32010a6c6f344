//! What a release stored opens whole in every later one.
//!
//! `tests/fixtures` holds a populated database of each released schema and of today's, for both
//! databases, with the secrets that its user had. A released one is never edited. To add one, run
//! `ANTEROOM_TEST_FIXTURE=tests/fixtures/schema-N cargo test todays_schema`, once on each database.

mod migrations;

use std::{path::Path, process::Command};

use crate::support::*;

/// The year 2100. The clock only moves forward, so what is stored here never expires.
const WHEN: u64 = 4_102_444_800;

async fn world_in_2100() -> World {
    let world = World::unstarted(&[("DYNAMIC_CLIENTS", "on")]).await;
    world.wait(WHEN - world.now());
    world
}

/// Leaves a row in every table that holds something lasting, and returns what its user knows.
async fn leave_a_firm(world: &World, owner: &str, browser: &Browser) -> Value {
    world.furnish_firm("acme", owner, &Dns::start().await).await;
    world.change_firm("acme", json!({ "bar_agents": true, "metadata": { "plan": "pro" } })).await;
    let start = world.app.authorize(&[("organization", "acme")]);
    let tokens = world.app.finish(&browser.fill(&start, "Allow", &[]).await).await;
    let link = world.mail.take("guest@acme.test", INVITED).await.link();
    json!({ "access": tokens.access, "link": link })
}

async fn assert_firm_is_whole(world: &World, app: &App, firm: &Value) {
    let told = app.introspect(firm["access"].as_str().unwrap()).await;
    assert_eq!(
        json!([told["org_roles"], world.order("GET /organizations/acme").await["metadata"]]),
        json!([["owner"], { "plan": "pro" }])
    );
    world.browser().open(firm["link"].as_str().unwrap()).await.shows(200, "acme Ltd");
    let lengths = join_all(
        ["members", "requests", "domains", "access"]
            .map(async |list| world.listed("acme", list).await.len()),
    )
    .await;
    assert_eq!(lengths, [2, 1, 2, 3]);
}

async fn populate(world: &mut World) -> Value {
    world
        .admin("PATCH /clients/bank", json!({ "api_scopes": ["read"], "third_party": true }))
        .await
        .ok();
    let (ada, browser) = (world.add_user(ADA).await, world.browser());
    world.admin(&format!("PUT /users/{ada}/roles"), json!({ "roles": ["teller"] })).await.ok();
    browser.try_password(ADA, PASSWORD).await;

    let api_key = world.api_key(&browser).await;
    browser.post("/account/language", &[("language", "en")]).await.shows(200, "Language saved");
    let (totp, passkey) =
        (Totp::added_in(world, &browser).await, Passkey::added_in(world, &browser).await);
    let first =
        world.app.finish(&browser.fill(&world.app.authorize(&[]), "Allow", &[]).await).await;
    let tokens = Tokens::of(&world.app.refresh(&first.refresh).await);
    let identity = format!("'https://accounts.google.com', '1001', '{ada}', '{GMAIL}', 0");
    world.database.execute(&format!("INSERT INTO identities (issuer, subject, user_id, email, created_at) VALUES ({identity})")).await;
    world
        .database
        .execute(&format!("INSERT INTO kept_identities VALUES ('github', '7', '{ada}', 0)"))
        .await;
    let at_corp = format!("'https://corp.example', '8', '{ada}', NULL, 0, 'corp'");
    let more = "INSERT INTO kept_providers VALUES ('github', 'github', 'https://github.com')";
    world.database.execute(&format!("INSERT INTO identities VALUES ({at_corp}); {more}")).await;
    world.admin(&format!("PUT /operators/{ada}"), json!({ "role": "support" })).await.ok();
    world
        .admin(
            &format!("PATCH /users/{ada}"),
            json!({ "name": "Ada King-Noel", "given_name": "Ada" }),
        )
        .await
        .ok();
    let webhook = leave_a_delivery_waiting(world).await;
    let outsiders = leave_an_agent_and_a_device(world, &browser).await;
    let bound = leave_an_approval_and_a_bound_token(world, &browser, &passkey).await;
    let reset = world.reset_link(ADA).await;
    let held = format!("'{ada}', '{ADA}', 'Something was held', 2, 0, 0, 'Sent once.'");
    let recovery = leave_a_request_waiting(world).await;
    let metadata =
        json!({ "metadata": { "plan": "pro" }, "private_metadata": { "stripe": "cus_1" } });
    world.admin(&format!("PATCH /users/{ada}"), metadata).await.ok();
    world.restart_with(&[("SIGNUP", "waitlist"), TERMS[0], TERMS[1]]).await;
    browser.fill(&world.app.authorize(&[]), "Accept", &[]).await;
    world
        .browser()
        .fill(&world.sign_up_link("dan@example.com").await, "Confirm this address", &[])
        .await;
    world.restart_with(&[("SIGNUP", "open"), ("TERMS_VERSION", ""), FIRMS]).await;
    let firm = leave_a_firm(world, &ada, &browser).await;
    world.order("GET /events/feed").await;
    world.settled_mail().await;
    world.mail.state().down = true;
    world.browser().post("/signup", &[("email", BOB)]).await;
    world.stop().await;
    world.database.execute(&format!("INSERT INTO held_notices VALUES ({held})")).await;
    let cookies = browser.jar.lock().unwrap().clone();
    json!({
        "given_name": "Ada", "terms": "1", "plan": "pro", "stripe": "cus_1", "waiting": "dan@example.com",
        "user": ada, "cookies": cookies, "access": tokens.access, "refresh": tokens.refresh, "id": tokens.id,
        "api_key": api_key, "totp": totp.key, "recovery_code": totp.recovery_codes[0], "passkey": passkey.to_json(),
        "reset": reset, "recovery": recovery, "held": "Something was held, 2 times", "kept": "kept:github:7",
        "webhook": webhook, "outsiders": outsiders, "bound": bound, "firm": firm, "link": "corp:8", "language": "en",
        "admin_key": world.admin_key, "client_secret": world.app.secret,
    })
}

async fn leave_an_agent_and_a_device(world: &World, browser: &Browser) -> Value {
    world.add_resource(LEDGER).await;
    let agent = world.register(json!({})).await;
    let tokens = agent
        .finish(&browser.fill(&agent.authorize(&[("scope", "openid read")]), "Allow", &[]).await)
        .await;
    let tv = world.add_client("tv", json!({ "public": true, "device_grant": true })).await;
    json!({ "agent": agent.id, "refresh": tokens.refresh, "device": tv.ask_as_device("openid").await })
}

async fn assert_outsiders_get_in(world: &World, browser: &Browser, known: &Value) {
    let public = |id: &str| App { front: world.front.clone(), id: id.to_owned(), secret: None };
    let refreshed =
        public(known["agent"].as_str().unwrap()).refresh(known["refresh"].as_str().unwrap()).await;
    assert_eq!(refreshed.ok()["scope"], "openid read");
    browser.open("/account/apps").await.shows(200, "Read your <ledger>");
    let [code, link] = [0, 1].map(|at| known["device"][at].as_str().unwrap());
    browser.press(&browser.enter_device_code(link).await, "Allow").await;
    public("tv").poll(code).await.ok();
}

/// Returns the refresh token.
async fn leave_an_approval_and_a_bound_token(
    world: &World,
    browser: &Browser,
    passkey: &Passkey,
) -> String {
    world.app.approved(browser, passkey).await;
    let spa = world.add_client("spa", json!({ "public": true })).await;
    let (code, proof) =
        (browser.open(&spa.authorize(&[])).await.code(), Signer::p256("k").proof(world, "token"));
    Tokens::of(&spa.call_with_proof("token", &redeeming(&code), &proof).await).refresh
}

async fn leave_a_delivery_waiting(world: &World) -> Value {
    let endpoint = Stub::start(|_| Answer::With(503, "retry-after: 120\r\n", String::new())).await;
    let webhook = world
        .admin("POST /webhooks", json!({ "url": endpoint.url, "events": ["secret.changed"] }))
        .await
        .ok();
    world.order(&format!("POST /webhooks/{}/test", webhook["id"].as_str().unwrap())).await;
    endpoint.receives(1).await;
    webhook["secret"].clone()
}

async fn assert_delivered(endpoint: &Stub, secret: &str) {
    let request = endpoint.receives(1).await.remove(0);
    let header = |name: &str| request.headers[name].to_str().unwrap();
    let (signer, seconds) = (
        standardwebhooks::Webhook::new(secret).unwrap(),
        header("webhook-timestamp").parse().unwrap(),
    );
    assert_eq!(
        signer.sign(header("webhook-id"), seconds, request.body.as_bytes()).unwrap(),
        header("webhook-signature")
    );
}

/// Carol has moved once, and waits to move again.
async fn leave_a_request_waiting(world: &World) -> Value {
    let carol = world.add_user("carol@example.com").await;
    let (browser, since) = (world.browser(), world.time());
    browser.try_password("carol@example.com", PASSWORD).await;
    world.move_address(&browser, "carol@example.org").await;
    browser.post("/recover/mailbox", &[("email", NEW_ADDRESS)]).await;
    browser
        .fill(&world.mail.take(NEW_ADDRESS, "Confirm").await.link(), "Start the wait", &[])
        .await;
    json!({ "user": carol, "since": since, "cancel": world.mail.take(NEW_ADDRESS, "is waiting").await.link() })
}

async fn assert_request_waits(world: &World, known: &Value) {
    world.browser().open(known["cancel"].as_str().unwrap()).await.shows(200, NEW_ADDRESS);
    world.pass(7 * DAY).await;
    let dry_run = json!({ "since": known["since"], "dry_run": true });
    let listed = world
        .admin(&format!("POST /users/{}/secure", known["user"].as_str().unwrap()), dry_run)
        .await
        .ok();
    assert_eq!([&listed["replaced_email"], &listed["email"]], [NEW_ADDRESS, "carol@example.com"]);
}

async fn assert_whole(mut world: World, known: &Value) {
    let text = |name: &str| known[name].as_str().unwrap().to_owned();
    world.wait(5 * MINUTE);
    world.mail.state().down = false;
    let endpoint = Stub::answering(200).await;
    if known.get("webhook").is_some() {
        world.database.execute(&format!("UPDATE webhooks SET url = '{}'", endpoint.url)).await;
    }
    world.start().await;
    world.admin_key = text("admin_key");
    let app =
        App { front: world.front.clone(), id: "bank".into(), secret: Some(text("client_secret")) };
    if let Some(firm) = known.get("firm") {
        assert_firm_is_whole(&world, &app, firm).await;
    }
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
    kept.open("/account/activity").await.shows(200, "Account created");
    let in_french = kept.stolen().with_header("accept-language", "fr");
    in_french.jar.lock().unwrap().retain(|name, _| !name.ends_with("language"));
    let language = known["language"].as_str().unwrap_or("fr");
    assert_eq!(in_french.open("/account").await.attributes("html", "lang"), [language]);

    if known.get("bound").is_some() {
        let spa = App { id: "spa".into(), secret: None, ..app.clone() };
        assert!(spa.refresh(&text("bound")).await.body.contains("needs a DPoP proof"));
        kept.open("/account/apps").await.shows(200, "With your passkey");
    }
    let (first, second, third) = (world.browser(), world.browser(), world.browser());
    let totp = Totp { key: text("totp"), recovery_codes: Vec::new() };
    totp.enter(&world, &first, &first.try_password(ADA, PASSWORD).await)
        .await
        .shows(200, "Your account");
    Passkey::from_json(&known["passkey"])
        .sign_in(&second, &second.open("/login").await)
        .await
        .shows(200, "Your account");
    if let Some(outsiders) = known.get("outsiders") {
        assert_outsiders_get_in(&world, &second, outsiders).await;
    }
    if known.get("webhook").is_some() {
        assert_delivered(&endpoint, &text("webhook")).await;
        second.open("/admin/console/users?q=noel").await.shows(200, "Ada King-Noel");
    }
    let page = third.choose_password(&text("reset"), NEW_PASSWORD).await;
    let page = third.submit(&page, "Continue", &[("code", &text("recovery_code"))]).await;
    Passkey::from_json(&known["passkey"])
        .sign_in(&third, &page)
        .await
        .shows(200, "Your new password is saved");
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
    if let Some(recovery) = known.get("recovery") {
        assert_request_waits(&world, recovery).await;
    }
    let user = world.order(&format!("GET /users/{}", text("user"))).await;
    assert_eq!(user["given_name"], known["given_name"]);
    assert_eq!(
        [&user["metadata"]["plan"], &user["private_metadata"]["stripe"]],
        [&known["plan"], &known["stripe"]]
    );
    assert_eq!(world.order("GET /waitlist").await["items"][0]["email"], known["waiting"]);
    assert_eq!(user["accepted_terms"][0]["version"], known["terms"]);
    for factor in ["kept", "link"].into_iter().filter(|name| known.get(name).is_some()) {
        assert!(world.factors(&text("user")).await.contains(&text(factor)));
    }
    if known.get("held").is_some() {
        assert!(world.mail.take(ADA, "More has happened").await.text.contains(&text("held")));
        let mail = world.order(&format!("GET /users/{}/mail", text("user"))).await;
        assert!(mail.to_string().contains("An API key was created"));
    }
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
        // The one real date, which would make the fixture age.
        world.database.execute("UPDATE deployment SET believed_time = NULL").await;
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
    // pg_dump's setting would stay on a pooler's connection. SQLite's dump lists tables by name,
    // not in the order of their references.
    let script = match world.database.is_postgres() {
        true => format!("{} RESET search_path", read("sql")),
        false => format!("PRAGMA foreign_keys = OFF; {}", read("sql")),
    };
    world.database.execute(&script).await;
    (world, serde_json::from_str(&read("json")).unwrap())
}

#[tokio::test]
async fn the_database_of_every_release_and_of_today_opens_whole() {
    let migrations = Path::new(env!("CARGO_MANIFEST_DIR")).join("migrations/sqlite");
    for version in [1, 2, 10, std::fs::read_dir(migrations).unwrap().count()] {
        let (world, known) = restored(version).await;
        assert_whole(world, &known).await;
    }
}
