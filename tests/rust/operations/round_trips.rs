//! What each flow asks of PostgreSQL, counted on the wire. docs/performance.md gives these counts.

use std::collections::BTreeMap;

use crate::support::*;

async fn reach_through_a_switch(world: &mut World) -> Switch {
    let url = url::Url::parse(&world.database.url).unwrap();
    let switch = Switch::to(url.port().unwrap()).await;
    world.stop().await;
    world.set("DATABASE_URL", &Database::at(switch.port, &url.path()[1..]).url);
    switch
}

/// The fewest that each flow has needed. A first use and the background work only ever add some.
struct Tally {
    switch: Switch,
    fewest: BTreeMap<&'static str, usize>,
}

impl Tally {
    async fn of<T>(&mut self, flow: &'static str, work: impl Future<Output = T>) -> T {
        let before = self.switch.state().answers;
        let outcome = work.await;
        let count = self.switch.state().answers - before;
        let fewest = self.fewest.entry(flow).or_insert(count);
        *fewest = count.min(*fewest);
        outcome
    }
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn no_main_flow_gains_a_query_unnoticed() {
    let mut world = World::with(&[FIRMS]).await;
    let (ada, browser, _) = world.ada().await;
    world.add_firm("acme", &ada).await;
    let mut tally =
        Tally { switch: reach_through_a_switch(&mut world).await, fewest: BTreeMap::new() };
    world.start().await;
    let app = &world.app;
    for _ in 0..30 {
        // Each time past the minute within which a use of a session is not recorded again.
        world.wait(61);
        let code = tally.of("authorize", browser.open(&app.authorize(&[]))).await.code();
        let first = Tokens::of(&tally.of("redeem", app.redeem(&code, &[])).await);
        world.wait(61);
        let tokens = Tokens::of(&tally.of("refresh", app.refresh(&first.refresh)).await);
        tally.of("userinfo", app.userinfo(&tokens.access)).await.ok();
        assert!(tally.of("introspect an access token", app.is_active(&tokens.access)).await);
        assert!(tally.of("introspect a refresh token", app.is_active(&tokens.refresh)).await);
        let naming = [("token", tokens.refresh.as_str()), ("organization", "acme")];
        let told = tally.of("name an organization", app.call("introspect", &naming)).await;
        assert_eq!(told.ok()["org_slug"], "acme");
    }
    let expected = [
        ("authorize", 7),
        ("redeem", 7),
        ("refresh", 7),
        ("userinfo", 2),
        ("introspect an access token", 3),
        ("introspect a refresh token", 2),
        ("name an organization", 2),
    ];
    assert_eq!(tally.fewest, BTreeMap::from(expected));
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn a_command_connects_once() {
    let mut world = World::new().await;
    let switch = reach_through_a_switch(&mut world).await;
    world.run(&["client", "list"]).await.ok();
    assert_eq!(switch.state().connections, 1);
}
