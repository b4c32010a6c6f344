//! What an operator does with organizations: commands, webhooks, verdicts and `user secure`.

use crate::support::*;

#[tokio::test]
async fn the_commands_run_a_firm_from_its_founding_to_its_deletion() {
    let world = World::with(&[("ORGANIZATIONS", "operators")]).await;
    let (_, bob) = (world.add_user(ADA).await, world.add_user(BOB).await);
    let org = async |line: &str| {
        world.run(&Vec::from_iter(["org"].into_iter().chain(line.split(' ')))).await
    };
    org(&format!("add acme --name Acme --owner {ADA}")).await.ok();
    org(&format!("member add acme {BOB} --role bookkeeper")).await.fails_with("no role");
    org("role add bookkeeper --permission ledger:write").await.ok();
    org(&format!("member add acme {BOB} --role bookkeeper")).await.ok();
    assert_eq!(world.roles("acme", &bob).await, json!(["bookkeeper"]));
    org("role remove bookkeeper").await.fails_with("bookkeeper");
    org(&format!("member remove acme {ADA}")).await.fails_with("needs an owner");
    org("invite acme carol@example.com").await.ok();
    org("domain add acme acme.test --verified").await.ok();
    for (line, shown) in [
        ("list", "Acme"),
        ("member list acme", BOB),
        ("invitation list acme", "carol@"),
        ("domain list acme", "acme.test"),
        ("events acme", "domain"),
    ] {
        assert!(org(line).await.ok().contains(shown), "{line}");
    }
    org("remove acme").await.ok();
    org("show acme").await.fails_with("organization");
}

#[tokio::test]
async fn a_webhook_names_the_organization_and_the_member() {
    let (world, endpoint) = (World::with(&[FIRMS]).await, Stub::answering(204).await);
    let (owner, member) = (world.firm("acme").await, world.member("acme", "member").await);
    world
        .admin("POST /webhooks", json!({ "url": endpoint.url, "events": ["membership.deleted"] }))
        .await
        .ok();
    owner.post("acme/remove", &[("id", &member.id)]).await.shows(200, "Removed");
    let event: Value = serde_json::from_str(&endpoint.receives(1).await[0].body).unwrap();
    let id = world.order("GET /organizations/acme").await["id"].take();
    assert_eq!(
        [&event["data"]["organization_id"], &event["data"]["user_id"]],
        [&id, &json!(member.id)],
        "{event}"
    );
}

#[tokio::test]
async fn the_console_says_why_someone_cannot_get_into_an_organization() {
    let world = World::with(&[FIRMS]).await;
    let (support, owner, member) = (
        world.operator("support").await,
        world.firm("acme").await,
        world.member("acme", "member").await,
    );
    let verdict = async || support.look_at(&member.id).await.texts(".verdict strong").concat();
    world.change_firm("acme", json!({ "min_acr": "mfa" })).await;
    assert_eq!(verdict().await, "acme Ltd (acme) demands a second factor and there is none");
    world.change_firm("acme", json!({ "min_acr": "pwd", "disabled": true })).await;
    assert_eq!(verdict().await, "acme Ltd (acme) is disabled");
    world.change_firm("acme", json!({ "disabled": false })).await;
    owner.post("acme/remove", &[("id", &member.id)]).await.shows(200, "Removed");
    assert!(verdict().await.starts_with("Removed from acme"));
}

#[tokio::test]
async fn securing_an_owner_undoes_what_the_intruder_and_their_accomplice_did() {
    let world = World::with(&[FIRMS]).await;
    let (owner, admin, member) = (
        world.firm("acme").await,
        world.member("acme", "admin").await,
        world.member("acme", "member").await,
    );
    world.change_firm("acme", json!({ "bar_agents": true })).await;
    admin.invite(&world, "acme", "honest@acme.test", "member").await;
    let roster = async || {
        Vec::from_iter(
            world
                .listed("acme", "members")
                .await
                .iter()
                .map(|one| json!([one["email"], one["roles"]])),
        )
    };
    let (accomplice, before) = (
        world.colleague("mallory@x.test").await,
        (roster().await, world.order("GET /organizations/acme").await),
    );
    world.wait(MINUTE);
    let since = world.time();
    world.wait(MINUTE);

    accomplice
        .browser
        .fill(&owner.invite(&world, "acme", &accomplice.email, "owner").await, "Accept", &[])
        .await;
    owner.post("acme/policy", &[("min_acr", "pwd")]).await.shows(200, "Saved");
    owner.post("acme/name", &[("name", "Mine")]).await.shows(200, "Saved");
    owner.post("acme/domains", &[("domain", "x.test")]).await.shows(200, "Saved");
    owner.post("acme/member", &[("id", &member.id), ("role", "admin")]).await.shows(200, "Saved");
    world.prove(&accomplice.browser).await;
    let (link, tokens) = (
        accomplice.invite(&world, "acme", BOB, "owner").await,
        accomplice.tokens_for(&world, "acme").await,
    );
    for victim in [&admin, &owner] {
        accomplice.post("acme/remove", &[("id", &victim.id)]).await.shows(200, "Removed");
    }

    let secure = async |dry_run| {
        let body = json!({ "since": since, "dry_run": dry_run });
        world.admin(&format!("POST /users/{}/secure", owner.id), body).await.ok()["undone_in_organizations"].take()
    };
    let taken = world.state_of("acme").await;
    let listed = secure(true).await;
    assert_eq!(
        (listed.as_array().unwrap().len(), world.state_of("acme").await),
        (9, taken),
        "{listed}"
    );
    assert!(listed.to_string().contains("honest@acme.test was ended, and has to be sent again"));
    assert_eq!(secure(false).await, listed);
    assert_eq!((roster().await, world.order("GET /organizations/acme").await), before);
    assert!(
        world.listed("acme", "domains").await.is_empty()
            && world.browser().open(&link).await.status == 400
    );
    world.app.assert_ended(&tokens).await;
    assert_eq!(secure(false).await, json!([]));
}

#[tokio::test]
async fn securing_leaves_what_colleagues_did_meanwhile() {
    let world = World::with(&[FIRMS]).await;
    let (owner, admin, member) = (
        world.firm("acme").await,
        world.member("acme", "admin").await,
        world.member("acme", "member").await,
    );
    world.wait(MINUTE);
    let since = world.time();
    world.wait(MINUTE);
    admin.post("acme/member", &[("id", &member.id), ("role", "admin")]).await.shows(200, "Saved");
    owner.post("acme/remove", &[("id", &member.id)]).await.shows(200, "Removed");
    let link = owner.invite(&world, "acme", BOB, "member").await;
    world.admin(&format!("POST /users/{}/secure", admin.id), json!({ "since": since })).await.ok();
    assert_eq!(
        (world.roles("acme", &member.id).await, world.browser().open(&link).await.status),
        (Value::Null, 200)
    );
}
