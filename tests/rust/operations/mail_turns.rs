//! Whose mail goes first, and how much one user can cause.

use crate::support::*;

async fn replace_codes(browser: &Browser, times: usize) {
    for _ in 0..times {
        browser.post("/account/recovery-codes", &[]).await.shows(200, "Save your recovery codes");
    }
}

/// Ada with the authenticator on, who has had two notices.
async fn ada_with_codes(world: &World) -> Browser {
    let (_, browser, _) = world.ada().await;
    Totp::added_in(world, &browser).await;
    world.settled_mail().await;
    browser
}

#[tokio::test]
async fn notices_beyond_the_limit_come_as_one_mail_with_nothing_left_out() {
    let world = World::new().await;
    let browser = ada_with_codes(&world).await;
    replace_codes(&browser, 30).await;
    browser.post("/account/authenticator/off", &[]).await.shows(200, "is off");
    world.visit(ADA).await;
    world.pass(4 * MINUTE).await;
    assert_eq!(world.settled_mail().await.len(), 8);
    assert!(world.run(&["user", "mail", ADA]).await.ok().contains("(held to be merged: 22)"));

    world.pass(MINUTE).await;
    let [merged] = &world.settled_mail().await[..] else { panic!("not one mail") };
    for what in
        ["New recovery codes were made, 22 times", "was turned off. From", "on a new browser"]
    {
        assert!(
            merged.text.contains(what) && merged.html.contains(what),
            "{what}: {}",
            merged.text
        );
    }
    world.browser().fill(&merged.link(), "Secure my account", &[]).await;
    assert!(!browser.is_signed_in().await);
}

#[tokio::test]
async fn held_notices_outlive_a_move_and_a_deletion_but_give_no_power_then() {
    let world = World::with(&[("LIMIT_NOTICES_PER_USER", "2/1h")]).await;
    let browser = ada_with_codes(&world).await;
    replace_codes(&browser, 1).await;
    world.move_address(&browser, BOB).await;
    world.prove(&browser).await;
    replace_codes(&browser, 2).await;
    browser.post("/account/delete", &[]).await.shows(200, "Account deleted");
    for (to, what) in [(ADA, "were made. From"), (BOB, "were made, 2 times")] {
        let text = world.mail.take(to, "More has happened").await.text;
        assert!(text.contains(what) && !text.contains("token="), "{text}");
    }
    assert_eq!(world.database.count("mail_records").await, 0);
}

#[tokio::test]
async fn a_first_passkey_is_always_announced_and_so_is_limited() {
    let limits = [("LIMIT_NOTICES_PER_USER", "1/1h"), ("LIMIT_MAIL_PER_USER", "2/1h")];
    let world = World::with(&limits).await;
    let (_, browser, _) = world.ada().await;
    for _ in 0..2 {
        let passkey = Passkey::added_in(&world, &browser).await;
        world.mail.take(ADA, "A passkey was added").await;
        browser.post("/account/passkeys/remove", &[("id", &base64url(&passkey.id))]).await;
    }
    let ceremony = browser.post("/account/passkeys/options", &[]).await.ok();
    let answer = Passkey::new().attest(&ceremony["options"]);
    let fields = [("challenge", ceremony["challenge"].as_str().unwrap()), ("credential", &answer)];
    assert_eq!(browser.post("/account/passkeys", &fields).await.status, 429);
    assert_eq!(world.database.count("passkeys").await, 0);
}

#[tokio::test]
async fn one_recipients_slow_notices_hold_up_nobody_and_not_their_own_link() {
    let world = World::with(&[("LIMIT_NOTICES_PER_USER", "99/1h")]).await;
    let browser = ada_with_codes(&world).await;
    world.mail.state().stalling = Some("recovery codes");
    replace_codes(&browser, 20).await;
    world.add_user(BOB).await;
    world.visit(BOB).await;
    world.mail.take(BOB, "New sign-in").await;
    world.reset_link(ADA).await;
    let under_way = world.mail.take_all().len();
    assert!((1..=world.front.ports.lock().unwrap().len()).contains(&under_way), "{under_way}");
    world.mail.state().stalling = None;
    assert_eq!(world.settled_mail().await.len() + under_way, 20);
}

#[tokio::test]
async fn a_link_overtakes_everybodys_notices() {
    let world = World::new().await;
    world.add_user(ADA).await;
    world.mail.state().stalling = Some("invited");
    for n in 0..20 {
        world
            .admin("POST /invitations", json!({ "email": format!("u{n}@example.com") }))
            .await
            .ok();
    }
    world.reset_link(ADA).await;
    assert!(world.mail.state().mails.len() <= 4 * world.front.ports.lock().unwrap().len());
    world.mail.state().stalling = None;
    assert_eq!(world.settled_mail().await.len(), 20);
}

#[tokio::test]
async fn one_caller_with_many_slow_recipients_holds_up_nobody_elses_link() {
    let world = World::with(&[("TRUSTED_PROXIES", "127.0.0.1")]).await;
    world.add_user(ADA).await;
    world.mail.state().stalling = Some("slow+");
    let greedy = world.browser().with_header("x-forwarded-for", "203.0.113.7");
    for n in 0..20 {
        greedy.post("/signup", &[("email", &format!("slow+{n}@example.com"))]).await;
    }
    world.reset_link(ADA).await;
    world.mail.state().stalling = None;
    assert_eq!(world.settled_mail().await.len(), 20);
}

#[tokio::test]
async fn a_server_that_is_slow_after_data_keeps_the_lease_and_gets_no_duplicate() {
    let world = World::new().await;
    world.mail.state().stalling = Some(ADA);
    world.sign_up_link(ADA).await;
    for _ in 0..4 {
        world.wait(15);
        let renewed = format!("outbox WHERE tries = 1 AND due_at > {}", (world.now() + 25) * 1000);
        eventually("a renewal", async || (world.database.count(&renewed).await == 1).then_some(()))
            .await;
    }
    world.mail.state().stalling = None;
    assert!(world.settled_mail().await.is_empty());
    assert_eq!(world.mail.state().connections, 1);
}

#[tokio::test]
async fn one_deaf_client_holds_up_no_other_clients_logout_notice() {
    let (deaf, listening) = (Stub::start(|_| Answer::Hang).await, Stub::answering(200).await);
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    let passkey = Passkey::added_in(&world, &browser).await;
    world.admin("PATCH /clients/bank", json!({ "backchannel_logout_uri": deaf.url })).await.ok();
    let other = world.add_client("other", json!({ "backchannel_logout_uri": listening.url })).await;
    for _ in 0..70 {
        let browser = world.browser();
        let page = browser.open(&world.app.authorize(&[])).await;
        world.app.finish(&passkey.sign_in(&browser, &page).await).await;
    }
    let (bob, last) = (world.add_user(BOB).await, world.browser());
    other.sign_in(&last, BOB, &[]).await;
    for user in [ada, bob] {
        world.order(&format!("DELETE /users/{user}/sessions")).await;
    }
    listening.receives(1).await;
    assert!(world.database.count("outbox WHERE lane = 'logout' AND tries = 0").await > 30);
}
