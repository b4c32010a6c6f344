//! Clocks that are wrong.

use anteroom::testing::{Clock, Server};

use crate::support::*;

const YEAR: i64 = 365 * DAY as i64;

async fn replica(world: &World, clock: &Clock) -> anyhow::Result<(Server, u16)> {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let port = listener.local_addr().unwrap().port();
    Ok((Server::start_for_test(world.variables.clone(), listener, clock.clone()).await?, port))
}

async fn counts(world: &World) -> Vec<usize> {
    let tables = ["sessions", "grants", "events", "signing_keys", "outbox"];
    join_all(tables.map(|table| world.database.count(table))).await
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn a_replica_that_disagrees_with_the_database_is_not_ready_and_does_nothing_lasting() {
    let (world, clock) = (World::new().await, Clock::default());
    let (_, browser, tokens) = world.ada().await;
    world.settled_mail().await;
    let (server, port) = replica(&world, &clock).await.unwrap();
    let code = browser.open(&world.app.authorize(&[])).await.code();
    *world.front.ports.lock().unwrap() = vec![port];
    let before = counts(&world).await;
    for seconds in [YEAR, 180, -180] {
        clock.set_wrong_by(seconds);
        assert_eq!(world.app.refresh(&tokens.refresh).await.status, 503);
        assert_eq!(world.app.redeem(&code, &[]).await.status, 503);
        assert_eq!(world.front.get("/readyz").await.status, 503);
        assert_eq!(world.front.get("/healthz").await.status, 200);
        let housekeeping = server.maintain().await.unwrap_err();
        let start = replica(&world, &clock).await.err().unwrap();
        for refusal in [housekeeping, start] {
            assert!(refusal.to_string().contains("this machine's clock says"), "{refusal}");
        }
        assert_eq!(counts(&world).await, before);
    }

    clock.set_wrong_by(3);
    assert_eq!(world.front.get("/readyz").await.status, 200);
    world.app.redeem(&code, &[]).await.ok();
    world.app.refresh(&tokens.refresh).await.ok();
    server.stop().await;
}

/// With no other clock to ask, and with a mail that waits.
async fn on_sqlite(folder: &tempfile::TempDir) -> (World, Browser) {
    let database = Database::sqlite(&folder.path().join("a.db"));
    let world = World::with(&[("DATABASE_URL", &database.url)]).await;
    let (_, browser, _) = world.ada().await;
    world.settled_mail().await;
    world.mail.state().down = true;
    world.browser().fill("/signup", "Continue", &[("email", BOB)]).await;
    (world, browser)
}

#[tokio::test]
async fn a_jump_that_is_taken_back_loses_nothing_even_across_a_restart() {
    let folder = tempfile::tempdir().unwrap();
    let (mut world, browser) = on_sqlite(&folder).await;
    let before = counts(&world).await;
    world.clock().set_wrong_by(YEAR);
    world.maintain().await;
    let put_off = format!("outbox WHERE due_at > {}", world.now() * 1000);
    eventually("a try", async || (world.database.count(&put_off).await == 1).then_some(())).await;
    world.restart_with(&[]).await;
    world.maintain().await;
    assert_eq!(counts(&world).await, before);

    world.stop().await;
    world.clock().set_wrong_by(0);
    world.mail.state().down = false;
    world.start().await;
    world.maintain().await;
    assert!(browser.is_signed_in().await);
    world.mail.take(BOB, "Confirm").await;
}

#[tokio::test]
async fn a_jump_that_lasts_a_day_is_believed() {
    let folder = tempfile::tempdir().unwrap();
    let (world, _) = on_sqlite(&folder).await;
    for (seconds, sessions) in [(0, 1), (DAY - MINUTE, 1), (DAY + MINUTE, 0)] {
        world.clock().set_wrong_by(YEAR + seconds as i64);
        world.maintain().await;
        assert_eq!(world.database.count("sessions").await, sessions, "{seconds}");
    }
}

#[tokio::test]
async fn a_rotation_replaces_keys_that_a_wrong_clock_dated() {
    let world = World::new().await;
    let ahead = format!("UPDATE signing_keys SET signs_from = signs_from + {}", YEAR * 1000);
    let (_, _, mut tokens) = world.ada().await;
    // First the keys that sign, then the ones that wait.
    for misdate in [
        ahead.clone(),
        format!("{ahead} WHERE signs_from > {}", (world.now() + 90 * MINUTE) * 1000),
    ] {
        world.database.execute(&misdate).await;
        world.order("POST /signing-keys/rotate").await;
        world.app.assert_live(&tokens).await;
        world.wait(61 * MINUTE);
        let next = Tokens::of(&world.app.refresh(&tokens.refresh).await);
        assert_ne!(jwt_part(&next.id, 0)["kid"], jwt_part(&tokens.id, 0)["kid"]);
        tokens = next;
        world.order("POST /signing-keys/rotate").await;
    }
    let far = format!("signing_keys WHERE signs_from > {}", (world.now() + DAY) * 1000);
    assert_eq!(world.database.count(&far).await, 0);
}
