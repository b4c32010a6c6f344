//! A server with nothing to do leaves its database alone, and still sends at once.

use std::time::Duration;

use crate::support::*;

#[tokio::test]
async fn an_idle_server_does_not_look_at_the_outbox_and_a_command_wakes_it() {
    let world = World::spawned(&[("LOG", "trace")]).await;
    let looks = || world.log().matches("FROM outbox").count();
    // A server that polls looks several times in each of these pauses.
    let comes_to_rest = async || {
        for _ in 0..30 {
            let before = looks();
            tokio::time::sleep(Duration::from_millis(1500)).await;
            if looks() == before {
                return assert!(before > 0);
            }
        }
        panic!("the outbox is still being polled");
    };
    for email in [ADA, BOB] {
        comes_to_rest().await;
        world.run(&["user", "invite", email]).await.ok();
        world.mail.take(email, "invited").await;
    }
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn after_its_connections_are_dropped_a_request_makes_it_listen_again() {
    let world = World::new().await;
    let listeners = "pg_stat_activity WHERE datname = current_database() AND query LIKE 'LISTEN%'";
    let both_listen = async || (world.database.count(listeners).await == 2).then_some(());
    eventually("two listeners", both_listen).await;
    world
        .database
        .execute(&format!("SELECT pg_terminate_backend(pid)::text FROM {listeners}"))
        .await;
    eventually("two new listeners", async || {
        world.order("GET /users").await;
        both_listen().await
    })
    .await;
    world.run(&["user", "invite", ADA]).await.ok();
    world.mail.take(ADA, "invited").await;
}
