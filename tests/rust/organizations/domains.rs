//! Proving a domain, and coming in by an address there.

use crate::support::*;

const PAGE: &str = "/organizations/acme/domains";

async fn acme() -> (World, Dns, Colleague) {
    let dns = Dns::start().await;
    let world = World::with(&[FIRMS, ("DNS_SERVER", &dns.address)]).await;
    let owner = world.firm("acme").await;
    (world, dns, owner)
}

/// The name and the value of the record that it is asked for.
async fn claim(owner: &Colleague, slug: &str, typed: &str) -> [String; 2] {
    let page = owner.post(&format!("{slug}/domains"), &[("domain", typed)]).await;
    ["[data-record-name]", "[data-record-value]"]
        .map(|part| page.shows(200, "Not proved").texts(part).concat())
}

async fn join(world: &World, person: &Colleague) -> Reply {
    let page = person.post("join", &[("id", "acme")]).await;
    if page.text().contains("Email me a link") {
        assert_eq!(world.roles("acme", &person.id).await, Value::Null);
        world.confirm_by_mail(&person.browser, &page).await;
        return person.post("join", &[("id", "acme")]).await;
    }
    page
}

#[tokio::test]
async fn only_its_own_record_proves_a_domain_and_only_for_one_organization() {
    let (world, dns, owner) = acme().await;
    let rival = world.firm("birch").await;
    let ([name, value], [_, rivals]) =
        (claim(&owner, "acme", " @ACME.test. ").await, claim(&rival, "birch", "acme.test").await);
    let check = async || owner.browser.fill(PAGE, "Check the record", &[]).await;
    assert!(check().await.text().contains("doesn’t show the record"));
    dns.publish(&name, &[&rivals]);
    assert!(check().await.text().contains("doesn’t show the record"));
    assert!(
        owner
            .post("acme/domains/joining", &[("id", "acme.test"), ("joining", "join")])
            .await
            .status
            >= 400
    );
    // Some zone editors split a value.
    dns.publish(&name, &[&value[..9], &value[9..]]);
    check().await.shows(200, "Proved");
    assert!(
        rival
            .post("birch/domains/verify", &[("id", "acme.test")])
            .await
            .text()
            .contains("Another organization has proved")
    );
}

#[tokio::test]
async fn a_domain_that_anyone_can_have_an_address_at_cannot_be_claimed() {
    let (world, _, owner) = acme().await;
    for domain in ["gmail.com", "Outlook.com", "mailinator.com", "com", "127.0.0.1", "acme test"] {
        assert_eq!(owner.post("acme/domains", &[("domain", domain)]).await.status, 400, "{domain}");
        let vouched = world
            .admin(
                "POST /organizations/acme/domains",
                json!({ "domain": domain, "verified": true }),
            )
            .await;
        assert_eq!(vouched.status, 400, "{domain}");
    }
}

#[tokio::test]
async fn a_domain_lapses_after_three_days_without_its_record() {
    let (world, dns, owner) = acme().await;
    let [name, value] = claim(&owner, "acme", "acme.test").await;
    dns.publish(&name, &[&value]);
    let page = owner.browser.fill(PAGE, "Check the record", &[]).await;
    owner.browser.submit(&page, "Save", &[("joining", "join")]).await.shows(200, "Saved");
    for (is_there, is_proved) in
        [(false, true), (false, true), (true, true), (false, true), (false, true), (false, false)]
    {
        dns.records.lock().unwrap().clear();
        if is_there {
            dns.publish(&name, &[&value]);
        }
        world.wait(DAY + MINUTE);
        world.maintain().await;
        assert_eq!(world.listed("acme", "domains").await[0]["verified"], is_proved);
    }
    assert!(
        world
            .settled_mail()
            .await
            .iter()
            .any(|mail| mail.to == owner.email && mail.text.contains("no longer proved"))
    );
    assert!(join(&world, &world.colleague("late@acme.test").await).await.status >= 400);
}

#[tokio::test]
async fn joining_shows_the_mailbox_afresh_and_is_for_that_very_domain() {
    let (world, ..) = acme().await;
    let ada = world.colleague("ada@acme.test").await;
    world.open_domain("acme", "acme.test", "off").await;
    assert!(join(&world, &ada).await.status >= 400);
    world.open_domain("acme", "acme.test", "join").await;
    for near in ["a@sub.acme.test", "a@notacme.test", "acme.test@x.test"] {
        assert!(join(&world, &world.colleague(near).await).await.status >= 400, "{near}");
    }
    ada.post("join", &[("id", "acme")]).await.shows(200, "Email me a link");
    join(&world, &ada).await;
    assert_eq!(world.roles("acme", &ada.id).await, json!(["member"]));
}

#[tokio::test]
async fn a_removal_bars_every_way_back_until_a_new_invitation() {
    let (world, _, owner) = acme().await;
    world.open_domain("acme", "acme.test", "join").await;
    let member = world.member("acme", "member").await;
    owner.post("acme/remove", &[("id", &member.id)]).await.shows(200, "Removed");
    assert!(join(&world, &member).await.status >= 400);
    world.order(&format!("DELETE /users/{}", member.id)).await;
    let (again, tagged) =
        (world.colleague(&member.email).await, world.colleague("member+2@acme.test").await);
    assert!(join(&world, &again).await.status >= 400 && join(&world, &tagged).await.status >= 400);
    again
        .browser
        .fill(&owner.invite(&world, "acme", &again.email, "member").await, "Accept", &[])
        .await;
    assert_eq!(world.roles("acme", &again.id).await, json!(["member"]));
}

#[tokio::test]
async fn someone_who_asks_waits_for_an_admin_and_does_not_ask_twice() {
    let (world, _, owner) = acme().await;
    world.open_domain("acme", "acme.test", "ask").await;
    for (name, answer, roles) in
        [("ada", "Approve", json!(["member"])), ("bob", "Decline", Value::Null)]
    {
        let asker = world.colleague(&format!("{name}@acme.test")).await;
        join(&world, &asker).await.shows(200, "You’ve asked to join");
        assert!(!asker.ask_for(&world.app, "acme").await.has_code());
        owner
            .browser
            .fill("/organizations/acme/invitations", answer, &[])
            .await
            .shows(200, "Saved");
        join(&world, &asker).await;
        assert_eq!(
            (world.roles("acme", &asker.id).await, world.listed("acme", "requests").await),
            (roles, vec![])
        );
    }
}
