//! Crashes, outages, hangs and floods, against real processes.

use std::cell::{Cell, RefCell};

use reqwest::Method;
use sqlx::{Connection, Executor, SqliteConnection};
use tokio::io::{AsyncReadExt, AsyncWriteExt};

use crate::support::*;

const UNLIMITED: [(&str, &str); 2] =
    [("LIMIT_SIGNUP_PER_IP", "9999/1h"), ("LIMIT_SIGNIN_PER_IP", "9999/1h")];

#[tokio::test]
async fn replicas_that_start_together_migrate_once_and_agree_on_keys() {
    let world = World::unstarted(&[]).await;
    let ports = [free_port(), free_port(), free_port()];
    let replicas = ports.map(|port| {
        let mut serve = command(world.folder.path(), &world.variables, &["serve"]);
        serve.env("ANTEROOM_LISTEN", format!("127.0.0.1:{port}"));
        Process::spawn(serve)
    });
    join_all(replicas.iter().map(|replica| replica.prints("listening"))).await;
    *world.front.ports.lock().unwrap() = ports.into();
    let keys = join_all(ports.map(|_| world.front.get("/oauth/jwks"))).await;
    assert!(
        keys.iter().all(|reply| reply.body == keys[0].body)
            && world.database.count("signing_keys").await == 2
    );
    let world = world.furnish().await;
    world.app.assert_live(&world.ada().await.2).await;
}

#[tokio::test]
async fn nothing_acknowledged_is_lost_to_kill_9_and_every_client_can_still_refresh() {
    let mut world = World::spawned(&UNLIMITED).await;
    let (_, browser, _) = world.ada().await;
    let (app, csrf) = (world.app.clone(), browser.open("/signup").await.field("csrf"));
    let families =
        join_all((0..6).map(async |_| RefCell::new(app.sign_in(&browser, ADA, &[]).await.refresh)))
            .await;
    let (acknowledged, refreshes) = (RefCell::new(Vec::new()), Cell::new(0));
    for round in 1..=3 {
        let refreshing = join_all(families.iter().map(async |held| {
            for _ in 0..100_000 {
                let token = held.borrow().clone();
                let request = app.calling(
                    "token",
                    &[("grant_type", "refresh_token"), ("refresh_token", &token)],
                );
                let Ok(reply) = Reply::try_to(request).await else { break };
                held.replace(Tokens::of(&reply).refresh);
                refreshes.set(refreshes.get() + 1);
            }
        }));
        let signing_up = async {
            for _ in 0..5000 {
                let email = format!("{}@example.com", random_name());
                let Ok(reply) = Reply::try_to(
                    browser.posting("/signup", &[("csrf", &csrf), ("email", &email)]),
                )
                .await
                else {
                    break;
                };
                assert_eq!(reply.location(), format!("{ISSUER}/check-mail?page=sign-up"));
                acknowledged.borrow_mut().push(email);
            }
        };
        let killing = async {
            eventually("some load", async || {
                (refreshes.get() > 60 * round && acknowledged.borrow().len() > 3 * round)
                    .then_some(())
            })
            .await;
            world.stop().await;
        };
        tokio::join!(refreshing, signing_up, killing);
        world.spawn().await;
    }
    for held in families {
        app.refresh(&held.into_inner()).await.ok();
    }
    // Mail that a killed worker had claimed is due again when its lease ends.
    world.restart_with(&[]).await;
    world.wait(MINUTE);
    for email in acknowledged.into_inner() {
        browser
            .open(&world.mail.take(&email, "Confirm").await.link())
            .await
            .shows(200, "Set up your account");
    }
}

/// While `set_outage(true)` holds nothing is refused for good and nobody gets in; afterwards all works.
async fn survives_an_outage(world: &World, set_outage: impl AsyncFn(bool)) {
    let (_, browser, tokens) = world.ada().await;
    let (stranger, code) = (world.browser(), browser.open(&world.app.authorize(&[])).await.code());
    let page = stranger.open(&world.app.authorize(&[])).await;
    world.settled_mail().await;
    set_outage(true).await;
    let replies = tokio::join!(
        world.app.refresh(&tokens.refresh),
        world.app.redeem(&code, &[]),
        stranger.enter(&page, ADA, PASSWORD),
        world.front.get("/readyz"),
    );
    for reply in <[Reply; 4]>::from(replies) {
        assert!(
            reply.status == 503
                && reply.header("retry-after").is_some()
                && reply.header("set-cookie").is_none(),
            "{reply:?}"
        );
    }
    assert_eq!(world.front.get("/healthz").await.status, 200);
    set_outage(false).await;
    eventually("readiness", async || {
        (world.front.get("/readyz").await.status == 200).then_some(())
    })
    .await;
    world.app.refresh(&tokens.refresh).await.ok();
    world.app.redeem(&code, &[]).await.ok();
    assert!(stranger.enter(&page, ADA, PASSWORD).await.has_code());
}

#[tokio::test]
async fn a_command_says_that_another_program_has_sqlite_locked() {
    let folder = tempfile::tempdir().unwrap();
    let database = Database::sqlite(&folder.path().join("a.db"));
    let world = World::unstarted(&[("DATABASE_URL", &database.url)]).await;
    world.run(&["client", "list"]).await.ok();
    let mut other = SqliteConnection::connect(&database.url).await.unwrap();
    other.execute("BEGIN IMMEDIATE").await.unwrap();
    world.run(&["admin-key", "add", "first"]).await.fails_with(" locked");
    other.execute("ROLLBACK").await.unwrap();
    world.run(&["admin-key", "add", "first"]).await.ok();
}

#[cfg(target_os = "linux")]
#[tokio::test]
async fn while_sqlite_cannot_write_it_answers_503_and_then_recovers() {
    let folder = tempfile::tempdir().unwrap();
    let world =
        World::spawned(&[("DATABASE_URL", &Database::sqlite(&folder.path().join("a.db")).url)])
            .await;
    survives_an_outage(&world, async |full| {
        let limit = if full { "--fsize=1:" } else { "--fsize=unlimited:" };
        let process = format!("--pid={}", world.processes[0].id());
        assert!(
            std::process::Command::new("prlimit")
                .args([&process, limit])
                .status()
                .unwrap()
                .success()
        );
    })
    .await;
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn while_postgres_restarts_it_answers_503_and_then_recovers() {
    let cluster = Cluster::new();
    let world = World::spawned(&[("DATABASE_URL", &cluster.database().url)]).await;
    survives_an_outage(&world, async |down| if down { cluster.crash() } else { cluster.start() })
        .await;
}

#[tokio::test]
async fn while_every_other_service_hangs_the_rest_goes_on() {
    let (breach, deaf, listening) = (
        Stub::start(|_| Answer::Hang).await,
        Stub::start(|_| Answer::Hang).await,
        Stub::answering(200).await,
    );
    let (mut world, google) =
        Google::world(&[("HASH_WORKERS", "1"), ("DATABASE_CONNECTIONS", "2")]).await;
    world.add_user(ADA).await;
    let link = world.sign_up_link(BOB).await;
    world.restart_with(&[("BREACH_CHECK", &breach.url)]).await;
    world.admin("PATCH /clients/bank", json!({ "backchannel_logout_uri": deaf.url })).await.ok();
    let other = world.add_client("other", json!({ "backchannel_logout_uri": listening.url })).await;
    (world.mail.state().hanging, google.state.lock().unwrap().hanging) = (true, true);
    world.visit(ADA).await.0.fill("/logout", "Log out", &[]).await;

    // Each caller hangs again and again, so that some are stuck for as long as the rest runs.
    let (finished, browser) = (Cell::new(false), world.browser());
    let form = browser.open(&link).await;
    let stuck = join_all((0..8).map(async |n| {
        while !finished.get() {
            match n % 2 {
                0 => drop(browser.post("/login/google", &[]).await),
                _ => drop(
                    world
                        .browser()
                        .post(
                            "/verify-email",
                            &[
                                ("token", &form.field("token")),
                                ("name", "B"),
                                ("password", PASSWORD),
                            ],
                        )
                        .await,
                ),
            }
            tokio::time::sleep(std::time::Duration::from_millis(200)).await;
        }
    }));
    let the_rest = async {
        tokio::join!(deaf.receives(1), breach.receives(4), google.stub.receives(4));
        let browser = world.browser();
        let tokens = other.sign_in(&browser, ADA, &[]).await;
        other.refresh(&tokens.refresh).await.ok();
        browser.fill("/logout", "Log out", &[]).await;
        listening.receives(1).await;
        finished.set(true);
    };
    tokio::join!(stuck, the_rest);
    assert!(world.mail.take_all().is_empty());
}

#[tokio::test]
async fn a_flood_of_passwords_is_shed_in_bounded_memory_while_tokens_are_answered() {
    let world =
        World::spawned(&[UNLIMITED[1], ("HASH_WORKERS", "1"), DEFAULT_COST[0], DEFAULT_COST[1]])
            .await;
    world.front.ports.lock().unwrap().truncate(1);
    let (_, browser, mut tokens) = world.ada().await;
    let (csrf, flooding) = (browser.open("/signup").await.field("csrf"), Cell::new(true));
    let flood = async {
        let guess = |n| {
            browser.posting(
                "/login",
                &[("csrf", &csrf), ("email", &format!("u{n}@example.com")), ("password", PASSWORD)],
            )
        };
        let replies = join_all((0..500).map(guess).map(Reply::to)).await;
        flooding.set(false);
        replies
    };
    let refreshing = async {
        let mut answered = 0;
        while flooding.get() {
            tokens = Tokens::of(&world.app.refresh(&tokens.refresh).await);
            answered += 1;
        }
        answered
    };
    let (replies, answered) = tokio::join!(flood, refreshing);
    let (shed, checked): (Vec<_>, Vec<_>) = replies.iter().partition(|reply| reply.status == 503);
    assert!(!shed.is_empty() && shed.iter().all(|reply| reply.header("retry-after").is_some()));
    assert!(!checked.is_empty() && checked.iter().all(|reply| reply.status == 400) && answered > 1);
    if cfg!(target_os = "linux") {
        let status =
            std::fs::read_to_string(format!("/proc/{}/status", world.processes[0].id())).unwrap();
        let peak: u64 = status
            .lines()
            .find_map(|line| line.strip_prefix("VmHWM:"))
            .unwrap()
            .trim_matches([' ', '\t', 'k', 'B'])
            .parse()
            .unwrap();
        assert!(peak < 200 * 1024, "{peak} kB");
    }
}

#[tokio::test]
async fn sigterm_finishes_what_is_in_flight() {
    let mut world = World::spawned(&[]).await;
    let (_, _, tokens) = world.ada().await;
    let port = world.front.ports.lock().unwrap()[0];
    let secret = world.app.secret.clone().unwrap();
    let body = encode(&[
        ("grant_type", "refresh_token"),
        ("refresh_token", &tokens.refresh),
        ("client_id", "bank"),
        ("client_secret", &secret),
    ]);
    let mut stream = tokio::net::TcpStream::connect(("127.0.0.1", port)).await.unwrap();
    let head = "POST /oauth/token HTTP/1.1\r\nexpect: 100-continue\r\ncontent-type: application/x-www-form-urlencoded";
    stream
        .write_all(format!("{head}\r\ncontent-length: {}\r\n\r\n", body.len()).as_bytes())
        .await
        .unwrap();
    stream.read_exact(&mut [0; "HTTP/1.1 100 Continue\r\n\r\n".len()]).await.unwrap();

    world.processes[0].terminate();
    *world.front.ports.lock().unwrap() = vec![port];
    eventually("the port to close", async || {
        Reply::try_to(world.front.request(Method::GET, "/healthz")).await.err()
    })
    .await;
    let mut answer = String::new();
    stream.write_all(body.as_bytes()).await.unwrap();
    stream.read_to_string(&mut answer).await.unwrap();
    assert!(answer.starts_with("HTTP/1.1 200") && answer.contains("access_token"), "{answer}");
    assert!(world.processes[0].exits_well().await);
}
