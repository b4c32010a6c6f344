//! Who may sign up: the waitlist and the rules on domains.

use crate::support::*;

const WAITLIST: [(&str, &str); 1] = [("SIGNUP", "waitlist")];

async fn ask_to_join(world: &World, browser: &Browser, email: &str) -> Reply {
    let sign_in = browser.open(&world.app.authorize(&[])).await;
    browser.post("/signup", &[("email", email), ("attempt", &sign_in.field("attempt"))]).await
}

#[tokio::test]
async fn someone_joins_with_their_mailbox_and_is_invited_into_the_app_in_their_language() {
    let world = World::with(&WAITLIST).await;
    let browser = world.browser().with_header("accept-language", "de");
    ask_to_join(&world, &browser, BOB).await;
    let link = world.mail.take(BOB, "Bestätigen Sie").await.link();
    browser.open(&link).await;
    assert_eq!(world.database.count("waitlist").await, 0, "opening the link is not joining");
    browser
        .fill(&link, "Adresse bestätigen", &[])
        .await
        .shows(200, "Sie stehen auf der Warteliste");
    assert_eq!(world.database.count("users").await, 0);

    let entry = world.order("GET /waitlist").await["items"][0].take();
    assert_eq!((&entry["email"], &entry["client_id"]), (&json!(BOB), &json!("bank")));
    let invite = format!("POST /waitlist/{}/invite", entry["id"].as_str().unwrap());
    let answers = join_all((0..4).map(|_| world.admin(&invite, Value::Null))).await;
    assert!(
        answers.iter().any(|one| one.status == 201) && answers.iter().all(|one| one.status < 500)
    );
    assert_eq!(
        [world.database.count("waitlist").await, world.database.count("users").await],
        [0, 1]
    );
    let (browser, link) = (world.browser(), world.mail.take(BOB, "Ihre Einladung").await.link());
    assert!(
        browser
            .skip_offer(browser.set_up_account(&link).await)
            .await
            .location()
            .starts_with(RESTART)
    );
}

#[tokio::test]
async fn the_form_answers_alike_for_a_user_someone_who_waits_and_a_stranger() {
    let world = World::with(&WAITLIST).await;
    world.add_user(ADA).await;
    let mut pages = Vec::new();
    for (email, subject) in
        [(ADA, "already"), (BOB, "Confirm your address"), (BOB, "Confirm your address")]
    {
        let browser = world.browser();
        pages.push(
            ask_to_join(&world, &browser, email)
                .await
                .shows(200, "Check your email")
                .text()
                .replace(email, ""),
        );
        let mail = world.mail.take(email, subject).await;
        if email == BOB {
            assert_eq!(mail.code(), None);
            browser
                .fill(&mail.link(), "Confirm this address", &[])
                .await
                .shows(200, "on the waitlist");
        }
    }
    assert!(pages.iter().all(|page| *page == pages[0]));
    assert_eq!(
        world.run(&["waitlist", "list", "--json"]).await.json().as_array().unwrap().len(),
        1
    );
    let search = world.operator("support").await.open(&format!("/users?q={BOB}")).await;
    search.shows(200, "On the waitlist");
    world.run(&["waitlist", "remove", "BOB@example.com"]).await.ok();
    world.run(&["waitlist", "invite", BOB]).await.fails_with("waitlist");
}

#[tokio::test]
async fn no_provider_and_no_earlier_link_leads_past_the_waitlist() {
    let (mut world, providers) = Providers::world(&[]).await;
    let earlier = world.sign_up_link(BOB).await;
    world.restart_with(&WAITLIST).await;
    world.browser().set_up_account(&earlier).await.shows(403, "invitation");

    providers
        .google
        .sign_in(&world, &world.browser(), json!({}))
        .await
        .shows(200, "on the waitlist");
    let browser = world.browser();
    providers
        .sign_in(&world, &browser, "corp", json!({ "email": ADA, "email_verified": false }))
        .await;
    assert_eq!(world.database.count("waitlist").await, 1);
    let link = world.mail.take(ADA, "Confirm your address").await.link();
    browser.fill(&link, "Continue", &[]).await.shows(200, "on the waitlist");
    assert_eq!(
        [world.database.count("waitlist").await, world.database.count("users").await],
        [2, 0]
    );

    let first = world.order("GET /waitlist?limit=1").await;
    let rest = world
        .order(&format!("GET /waitlist?cursor={}", first["next_cursor"].as_str().unwrap()))
        .await;
    assert_eq!([&first["items"][0]["email"], &rest["items"][0]["email"]], [GMAIL, ADA]);
}

#[tokio::test]
async fn a_barred_domain_is_refused_on_every_way_to_an_address_and_its_users_stay() {
    let (mut world, providers) = Providers::world(&[]).await;
    let (barred, refusal) = ("new@rival.example", "at that domain");
    world.add_user("old@rival.example").await;
    let (_, adas, _) = world.proven_ada().await;
    adas.post("/account/email", &[("email", barred)]).await;
    let moving = world.mail.take(barred, "Confirm your new").await.link();
    let signing_up = world.sign_up_link(barred).await;
    world.restart_with(&[("SIGNUP_DOMAINS", "!rival.example, !gmail.com")]).await;

    for email in [barred, "old@rival.example"] {
        world.browser().fill("/signup", "Continue", &[("email", email)]).await.shows(400, refusal);
        adas.post("/account/email", &[("email", email)]).await.shows(400, refusal);
    }
    world.browser().set_up_account(&signing_up).await.shows(400, refusal);
    adas.fill(&moving, "Confirm this address", &[]).await.shows(400, refusal);
    providers.google.sign_in(&world, &world.browser(), json!({})).await.shows(400, refusal);
    let thief = world.browser();
    thief.try_password(ADA, PASSWORD).await;
    thief.post("/recover/mailbox", &[("email", barred)]).await.shows(400, refusal);
    assert_eq!(world.database.count("users").await, 2);

    world.visit("old@rival.example").await;
    world.reset_link("old@rival.example").await;
    world.admin("POST /invitations", json!({ "email": barred })).await.ok();
    let (browser, link) = (world.browser(), world.mail.take(barred, "invited").await.link());
    browser.set_up_account(&link).await;
    assert!(browser.is_signed_in().await);
}

#[tokio::test]
async fn a_throwaway_address_is_refused_unless_the_operator_takes_them() {
    let mut world = World::new().await;
    let form = [("email", "ada@mailinator.com")];
    world.browser().fill("/signup", "Continue", &form).await.shows(400, "throwaway");
    world.restart_with(&[("THROWAWAY_MAIL", "allow")]).await;
    world.sign_up_link("ada@mailinator.com").await;
}
