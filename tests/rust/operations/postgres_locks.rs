//! Locks that nobody will give back, or that two wait for. `tests/run` runs these through PgBouncer too.

use sqlx::{Executor, PgConnection};

use crate::support::*;

const IDLE: &str = "state = 'idle in transaction' AND backend_xid IS NOT NULL";
const WAITING: &str = "wait_event_type = 'Lock'";

async fn backends(world: &World, which: &str) -> usize {
    let these = format!("pg_stat_activity WHERE datname = current_database() AND {which}");
    world.database.count(&these).await
}

/// One more replica, which reaches the database through the switch.
async fn doomed_replica(world: &World) -> (Process, Front, Switch) {
    let url = url::Url::parse(&world.database.url).unwrap();
    let (switch, port) = (Switch::to(url.port().unwrap()).await, free_port());
    let mut serve = command(world.folder.path(), &world.variables, &["serve"]);
    serve.env("ANTEROOM_DATABASE_URL", Database::at(switch.port, &url.path()[1..]).url);
    serve.env("ANTEROOM_LISTEN", format!("127.0.0.1:{port}"));
    let (process, front) = (Process::spawn(serve), Front::new(ISSUER));
    process.prints("listening").await;
    front.ports.lock().unwrap().push(port);
    (process, front, switch)
}

async fn holding(world: &World, lock: &'static str) -> PgConnection {
    let mut holder = world.database.postgres_connection().await.unwrap();
    holder.execute("BEGIN").await.unwrap();
    holder.execute(lock).await.unwrap();
    holder
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn a_replica_that_vanishes_in_a_transaction_loses_its_locks() {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    world.settled_mail().await;
    let (_process, front, switch) = doomed_replica(&world).await;
    let elsewhere = Browser::new(&front);
    elsewhere.jar.lock().unwrap().clone_from(&browser.jar.lock().unwrap());
    let csrf = browser.open("/account").await.field("csrf");

    switch.state().blackout_at = Some("UPDATE users");
    let lost = Reply::to(elsewhere.posting("/account/name", &[("csrf", &csrf), ("name", "Lost")]));
    let kept = async {
        eventually("the blackout", async || (switch.state().blackouts == 1).then_some(())).await;
        assert_eq!(backends(&world, IDLE).await, 1);
        browser.post("/account/name", &[("name", "Kept")]).await.shows(200, "Name saved");
    };
    assert_eq!(tokio::join!(lost, kept).0.status, 503);
    assert_eq!(backends(&world, IDLE).await, 0);
    assert_eq!(world.order(&format!("GET /users/{ada}")).await["name"], "Kept");
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn readiness_waits_for_no_other_replica() {
    let world = World::new().await;
    let _holder = holding(&world, "UPDATE deployment SET probed_at = 1").await;
    let (_process, front, switch) = doomed_replica(&world).await;
    switch.state().blackout_at = Some("DELETE FROM counters WHERE subject");
    let others = async {
        eventually("the blackout", async || (switch.state().blackouts == 1).then_some(())).await;
        assert_eq!(world.front.get("/readyz").await.status, 200);
        // The holder and the vanished replica are both still there.
        assert_eq!(backends(&world, IDLE).await, 2);
    };
    tokio::select! {
        reply = front.get("/readyz") => panic!("{reply:?}"),
        () = others => {}
    }
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn the_server_itself_ends_a_wait_for_a_lock() {
    let world = World::new().await;
    let (_, browser, tokens) = world.ada().await;
    let csrf = browser.open("/account").await.field("csrf");
    let holder = holding(&world, "LOCK TABLE users").await;
    let write = Reply::to(browser.posting("/account/name", &[("csrf", &csrf), ("name", "Eve")]));
    let read = Reply::to(world.app.calling("introspect", &[("token", &tokens.access)]));
    let (write, read) = tokio::join!(write, read);
    assert_eq!([write.status, read.status], [503, 503]);
    assert_eq!(backends(&world, WAITING).await, 0);
    drop(holder);
    world.app.assert_live(&tokens).await;
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn rivals_for_one_address_do_not_deadlock() {
    let world = World::new().await;
    let mut requests = Vec::new();
    for _ in 0..2 {
        let browser = world.browser();
        let page = browser.open(&world.sign_up_link(ADA).await).await;
        let fields = [("name", "Ada"), ("password", PASSWORD)];
        requests.push(Reply::to(browser.pressing(&page, "Create account", &fields)));
    }
    // Both get as far as taking the address before either has it.
    let holder = holding(&world, "LOCK TABLE users IN SHARE MODE").await;
    let release = async {
        eventually("both rivals", async || (backends(&world, WAITING).await == 2).then_some(()))
            .await;
        drop(holder);
    };
    let (replies, ()) = tokio::join!(join_all(requests), release);
    let mut statuses = Vec::from_iter(replies.iter().map(|reply| reply.status));
    statuses.sort_unstable();
    assert_eq!((statuses, world.database.count("users").await), (vec![303, 400], 1));
}
