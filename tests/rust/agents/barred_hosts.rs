//! Barring the agents of a host.

use super::*;

#[tokio::test]
async fn barring_a_host_ends_its_agents_at_once_and_keeps_them_out_until_it_is_lifted() {
    let (world, browser) = open_world(&[]).await;
    let at = |address: &str| json!({ "redirect_uris": [REDIRECT, address] });
    let inside = ["https://bad.test/cb", "https://A.b.BAD.test.:8443/cb", "editor://Bad.Test/cb"];
    let mut barred = Vec::new();
    for address in inside {
        let agent = world.register(at(address)).await;
        barred.push((allow(&agent, &browser, "read offline_access").await, agent));
    }
    let page = browser.open(&barred[0].1.authorize(&[])).await;
    let lookalikes = [REDIRECT, "https://notbad.test/cb", "https://bad.test.example.test/bad.test"];
    let honest = world.register(json!({ "redirect_uris": lookalikes })).await;
    let kept = allow(&honest, &browser, "read").await;
    let own = world.add_client("own", at(inside[0])).await;

    let made = world.run(&["barred-host", "add", "Bad.TEST.", "--json"]).await.json();
    assert!(made["host"] == "bad.test" && made["agents_deleted"] == 3, "{made}");
    assert!(!browser.press(&page, "Allow").await.has_code());
    for ((tokens, agent), address) in barred.iter().zip(inside) {
        assert!(!world.app.is_active(&tokens.access).await);
        agent.refresh(&tokens.refresh).await.is_refused(401, "invalid_client");
        browser.open(&agent.authorize(&[])).await.shows(400, "not registered");
        world.try_to_register(at(address)).await.is_refused(400, "invalid_client_metadata");
    }
    assert!(world.app.is_active(&kept.access).await && world.database.count("consents").await == 1);
    own.sign_in(&browser, ADA, &[]).await;
    assert_eq!(world.run(&["barred-host", "list", "--json"]).await.json()[0]["host"], "bad.test");
    assert!(world.run(&["barred-host", "show", "bad.test"]).await.ok().contains("created_at"));

    world.run(&["barred-host", "remove", "BAD.test"]).await.ok();
    world.run(&["barred-host", "remove", "bad.test"]).await.fails_with("no such barred host");
    allow(&world.register(at(inside[0])).await, &browser, "read").await;
    assert!(!world.app.is_active(&barred[0].0.access).await);
}

#[tokio::test]
async fn the_api_bars_a_host_once_records_it_and_refuses_what_is_no_host() {
    let world = World::new().await;
    let path = "/barred-hosts/B%C3%BCcher.test";
    for _again in 0..2 {
        assert_eq!(world.order(&format!("PUT {path}")).await["host"], "xn--bcher-kva.test");
    }
    let shown = world.order(&format!("GET {path}")).await;
    assert_eq!(world.order("GET /barred-hosts").await["items"], json!([shown]));
    world.order(&format!("DELETE {path}")).await;
    assert_eq!(world.admin(&format!("GET {path}"), Value::Null).await.status, 404);
    let events = world.order("GET /events?limit=3").await["items"].take();
    assert_eq!(
        [&events[0]["kind"], &events[1]["kind"], &events[1]["detail"], &events[2]["kind"]],
        ["agent.unbarred", "agent.barred", "xn--bcher-kva.test", "client.created"]
    );

    for bad in
        ["https:%2F%2Fa.test", "a.test:443", "*.a.test", ".a.test", "a%20b", &"a.".repeat(128)]
    {
        let reply = world.admin(&format!("PUT /barred-hosts/{bad}"), Value::Null).await;
        assert!(reply.status == 400 && reply.body.contains("expected a host"), "{bad}");
    }
    world
        .database
        .execute(
            "WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1000)
         INSERT INTO barred_hosts SELECT 'h' || i, 0 FROM n",
        )
        .await;
    assert_eq!(world.admin("PUT /barred-hosts/more.test", Value::Null).await.status, 409);
}

#[tokio::test]
async fn an_agent_that_registers_while_its_host_is_being_barred_is_not_left_in() {
    let (world, _) = open_world(&[]).await;
    let registering = join_all((0..8).map(|_| world.try_to_register(json!({}))));
    tokio::join!(registering, world.order("PUT /barred-hosts/app.example.test"));
    assert_eq!(world.database.count("clients").await, 1);
}
