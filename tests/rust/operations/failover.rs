//! Losing the primary, with a real synchronous standby.
//!
//! `ANTEROOM_TEST_LOAD=3000 cargo test failover -- --ignored --nocapture` makes that many refreshes
//! on each side of the failover, and prints how long the service was away.

use std::{
    cell::{Cell, RefCell},
    time::{Duration, Instant},
};

use crate::support::*;

const FAMILIES: usize = 6;
const SESSIONS: usize = 10;

struct Deployment {
    world: World,
    switch: Switch,
    primary: Cluster,
    standby: Cluster,
}

impl Deployment {
    async fn start() -> Self {
        let primary = Cluster::new();
        let (standby, switch) =
            (primary.add_synchronous_standby().await, Switch::to(primary.port).await);
        let url = Database::at(switch.port, "postgres").url;
        let settings = [("DATABASE_URL", &*url), ("LIMIT_SIGNUP_PER_IP", "999999/1h")];
        Self { world: World::spawned(&settings).await, switch, primary, standby }
    }

    async fn promote(&self) {
        assert_eq!(self.standby.database().value("SELECT pg_promote()").await, "t");
        self.switch.state().target = Some(self.standby.port);
    }
}

/// False for a 503, which promises nothing. Any other failure is a fault.
async fn is_acknowledged(reply: &Reply) -> bool {
    assert!(matches!(reply.status, 200 | 303 | 503), "{reply:?}");
    if reply.status == 503 {
        tokio::time::sleep(Duration::from_millis(50)).await;
    }
    reply.status != 503
}

async fn fails_over_under_load(lose_the_primary: impl Fn(&Deployment)) {
    let load = std::env::var("ANTEROOM_TEST_LOAD").map_or(200, |count| count.parse().unwrap());
    let deployment = Deployment::start().await;
    let (world, app) = (&deployment.world, &deployment.world.app);
    let (ada, browser, _) = world.ada().await;
    let csrf = browser.open("/signup").await.field("csrf");
    let (mut families, mut doomed) = (Vec::new(), Vec::new());
    for _ in 0..FAMILIES {
        families
            .push(RefCell::new((app.sign_in(&browser, ADA, &[]).await.refresh, Instant::now())));
    }
    for _ in 0..SESSIONS {
        doomed.push(world.visit(ADA).await);
    }

    let (refreshes, is_over, longest_gap) =
        (Cell::new(0), Cell::new(false), Cell::new(Duration::ZERO));
    let reach = async |count: usize| {
        while refreshes.get() < count {
            let seen = refreshes.get();
            eventually("a refresh", async || (refreshes.get() > seen).then_some(())).await;
        }
    };
    let began = Instant::now();
    let refreshing = join_all(families.iter().map(async |family| {
        while !is_over.get() {
            let (token, since) = family.borrow().clone();
            let reply = app.refresh(&token).await;
            if is_acknowledged(&reply).await {
                longest_gap.set(longest_gap.get().max(since.max(began).elapsed()));
                family.replace((Tokens::of(&reply).refresh, Instant::now()));
                refreshes.set(refreshes.get() + 1);
            }
        }
    }));
    let signing_up = async {
        let mut acknowledged = Vec::new();
        while !is_over.get() {
            let email = format!("{}@example.com", random_name());
            let request = browser.posting("/signup", &[("csrf", &csrf), ("email", &email)]);
            acknowledged.extend(is_acknowledged(&Reply::to(request).await).await.then_some(email));
        }
        acknowledged
    };
    // The last session is ended just before the primary is lost.
    let failing_over = async {
        for (at, (_, tokens)) in doomed.iter().enumerate() {
            reach(load * (at + 1) / SESSIONS).await;
            let session = claims(&tokens.id)["sid"].as_str().unwrap().to_owned();
            world.order(&format!("DELETE /users/{ada}/sessions/{session}")).await;
        }
        lose_the_primary(&deployment);
        deployment.promote().await;
        let (promoted, so_far) = (Instant::now(), refreshes.get());
        let are_all_back = || families.iter().all(|family| family.borrow().1 > promoted);
        eventually("service", async || are_all_back().then_some(())).await;
        reach(so_far + load).await;
        is_over.set(true);
    };
    let (_, signed_up, ()) = tokio::join!(refreshing, signing_up, failing_over);

    for (browser, tokens) in &doomed {
        assert!(!browser.is_signed_in().await);
        app.assert_ended(tokens).await;
    }
    let linked = world.database.rows("SELECT email FROM links").await.concat();
    assert!(!signed_up.is_empty() && signed_up.iter().all(|email| linked.contains(email)));
    let (refreshes, sign_ups, gap) = (refreshes.get(), signed_up.len(), longest_gap.get());
    println!("{refreshes} refreshes and {sign_ups} sign-ups; the longest wait was {gap:.1?}");
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn nothing_acknowledged_is_lost_when_the_primary_crashes() {
    fails_over_under_load(|deployment| deployment.primary.crash()).await;
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn nothing_acknowledged_is_lost_when_the_primary_falls_silent() {
    fails_over_under_load(|deployment| {
        deployment.switch.black_out();
        deployment.primary.crash();
    })
    .await;
}

async fn assert_no_token_is_checked(world: &World, browser: &Browser, tokens: &Tokens) {
    // Twice for each replica.
    for _ in 0..4 {
        let introspection = world.app.calling("introspect", &[("token", &tokens.access)]);
        assert_eq!(Reply::to(introspection).await.status, 503);
    }
    assert_eq!(world.app.refresh(&tokens.refresh).await.status, 503);
    assert_eq!(browser.open("/account").await.status, 503);
    assert_eq!(world.admin("GET /users", Value::Null).await.status, 503);
    assert_eq!(world.front.get("/readyz").await.status, 503);
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn neither_a_demoted_server_nor_a_standby_is_asked_about_a_token() {
    let deployment = Deployment::start().await;
    let Deployment { world, switch, primary, standby } = &deployment;
    let (_, browser, tokens) = world.ada().await;
    world.settled_mail().await;

    // As a managed service does it: the connections stay open.
    switch.state().target = Some(standby.port);
    primary.configure("default_transaction_read_only", "on").await;
    assert_no_token_is_checked(world, &browser, &tokens).await;
    let others =
        "pg_stat_activity WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()";
    eventually("no connection", async || {
        (primary.database().count(others).await == 0).then_some(())
    })
    .await;

    deployment.promote().await;
    world.app.assert_live(&tokens).await;
    world.app.refresh(&tokens.refresh).await.ok();
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn nothing_is_acknowledged_that_the_standby_lacks() {
    let Deployment { world, standby, primary: _primary, .. } = Deployment::start().await;
    let (ada, ..) = world.ada().await;
    world.settled_mail().await;
    standby.crash();
    let logout = format!("DELETE /users/{ada}/sessions");
    let (ended, ready) =
        tokio::join!(world.admin(&logout, Value::Null), world.front.get("/readyz"));
    assert_eq!([ended.status, ready.status], [503, 503]);
}
