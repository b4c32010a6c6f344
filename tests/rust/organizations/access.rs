//! Keys, agents, devices, approvals and machine clients that are for one organization.

use crate::support::*;

async fn acme() -> (World, Colleague, Colleague) {
    let world = World::with(&[FIRMS, ("DYNAMIC_CLIENTS", "on")]).await;
    world
        .admin("PATCH /clients/bank", json!({ "api_scopes": ["read"], "device_grant": true }))
        .await
        .ok();
    world.add_resource(LEDGER).await;
    let (owner, member) = (world.firm("acme").await, world.member("acme", "member").await);
    world.prove(&member.browser).await;
    (world, owner, member)
}

fn access_token(reply: &Reply) -> String {
    reply.ok()["access_token"].as_str().unwrap().to_owned()
}

async fn ask_as_agent(world: &World, member: &Colleague) -> (App, Reply) {
    let agent = world.register(json!({})).await;
    let start =
        agent.authorize(&[("scope", "read"), ("resource", LEDGER), ("organization", "acme")]);
    (agent, member.browser.open(&start).await)
}

/// A key, an agent's token and a device's.
async fn lasting_access(world: &World, member: &Colleague) -> [String; 3] {
    let (agent, page) = ask_as_agent(world, member).await;
    let allowed = member.browser.press(page.shows(200, "acme Ltd"), "Allow").await;
    let codes =
        world.app.call("device", &[("scope", "openid"), ("organization", "acme")]).await.ok();
    let page = member
        .browser
        .enter_device_code(codes["verification_uri_complete"].as_str().unwrap())
        .await;
    member.browser.press(page.shows(200, "acme Ltd"), "Allow").await;
    let tokens = [
        member.try_key_for("acme").await.unwrap(),
        access_token(&agent.redeem(&allowed.code(), &[]).await),
        access_token(&world.app.poll(codes["device_code"].as_str().unwrap()).await),
    ];
    for token in &tokens {
        assert_eq!(world.app.introspect(token).await["org_slug"], "acme");
    }
    tokens
}

async fn working(world: &World, tokens: &[String]) -> Vec<bool> {
    join_all(tokens.iter().map(|token| world.app.is_active(token))).await
}

#[tokio::test]
async fn they_end_with_the_membership_and_personal_ones_do_not() {
    let (world, _, member) = acme().await;
    let (tokens, personal) =
        (lasting_access(&world, &member).await, world.api_key(&member.browser).await);
    member.post("acme/leave", &[]).await.shows(200, "You’ve left");
    assert_eq!(member.try_key_for("acme").await, None);
    world.seat("acme", &member.id, "member").await;
    assert_eq!(working(&world, &tokens).await, [false; 3]);
    assert!(
        world.app.is_active(&personal).await && world.listed("acme", "access").await.is_empty()
    );
}

#[tokio::test]
async fn an_admin_sees_and_ends_them_and_sees_no_personal_one() {
    let (world, owner, member) = acme().await;
    let (tokens, personal) =
        (lasting_access(&world, &member).await, world.api_key(&member.browser).await);
    let mut page = owner.open("acme/access").await;
    assert_eq!(page.texts("[data-access]").len(), 3);
    assert!(["API key", "AI agent", "Device"].iter().all(|kind| page.text().contains(kind)));
    for _ in &tokens {
        page = owner.browser.press(&page, "Remove access").await;
    }
    assert_eq!(working(&world, &tokens).await, [false; 3]);
    assert!(world.app.is_active(&personal).await);
}

#[tokio::test]
async fn barring_agents_stops_those_that_are_in_and_keeps_new_ones_out() {
    let (world, owner, member) = acme().await;
    let tokens = lasting_access(&world, &member).await;
    owner
        .post("acme/policy", &[("min_acr", "pwd"), ("bar_agents", "true")])
        .await
        .shows(200, "Saved");
    assert_eq!(working(&world, &tokens).await, [true, false, true]);
    ask_as_agent(&world, &member).await.1.shows(403, "keeps AI agents out");
}

#[tokio::test]
async fn an_approval_is_spent_only_for_its_organization_and_by_a_member() {
    let (world, owner, member) = acme().await;
    world.add_firm("birch", &member.id).await;
    let passkey = Passkey::added_in(&world, &member.browser).await;
    let approve = async || {
        let page =
            member.browser.open(&world.app.ask_to_approve(&[("organization", "acme")]).await).await;
        let answer = passkey.approve(&member.browser, page.shows(200, "acme Ltd")).await;
        world.app.redeem(&answer.code(), &[]).await.ok()
    };
    let (first, second) = (approve().await, approve().await);
    for elsewhere in ["birch", ""] {
        assert_eq!(world.app.spend(&first, &[("organization", elsewhere)]).await.status, 400);
    }
    world.app.spend(&first, &[("organization", "acme")]).await.ok();
    owner.post("acme/remove", &[("id", &member.id)]).await.shows(200, "Removed");
    assert_eq!(world.app.spend(&second, &[("organization", "acme")]).await.status, 400);
}

#[tokio::test]
async fn a_machine_client_works_for_its_one_organization_until_that_stops_it() {
    let (world, owner, _) = acme().await;
    world.add_firm("birch", &owner.id).await;
    let (job, free) = (
        world.machine_of("acme", "job").await,
        world.add_client("free", json!({ "machine_scopes": ["read"] })).await,
    );
    let ask = async |app: &App, slug| {
        app.call(
            "token",
            &overlay(&[("grant_type", "client_credentials")], &[("organization", slug)]),
        )
        .await
    };
    let token = access_token(&ask(&job, "").await);
    assert_eq!(job.introspect(&token).await["org_slug"], "acme");
    assert_eq!([ask(&job, "birch").await.status, ask(&free, "acme").await.status], [400; 2]);

    let page = owner.browser.fill("/organizations/acme/access", "Remove access", &[]).await;
    assert!(!job.is_active(&token).await && ask(&job, "").await.status == 400);
    owner.browser.press(&page, "Allow").await;
    assert!(job.is_active(&access_token(&ask(&job, "acme").await)).await);
}
