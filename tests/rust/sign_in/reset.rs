//! Password reset.

use crate::support::*;

#[tokio::test]
async fn a_reset_ends_everything_clears_the_lock_and_sends_a_notice() {
    let world = World::new().await;
    let (ada, old_browser, tokens) = world.ada().await;
    for _ in 0..5 {
        world.browser().try_password(ADA, "a wrong password").await;
    }
    let browser = world.browser();
    let sign_in = browser.open(&world.app.authorize(&[])).await;
    browser.fill(&sign_in.link("Forgot"), "Send the link", &[("email", ADA)]).await;
    let mail = world.mail.take(ADA, "Reset your").await;
    assert!(mail.text.contains("lasts 1 hour"));
    world.app.assert_live(&tokens).await;

    let redirect =
        browser.skip_offer(browser.choose_password(&mail.link(), NEW_PASSWORD).await).await;
    world.app.assert_live(&world.app.finish(&redirect).await).await;
    world.app.assert_ended(&tokens).await;
    assert!(!old_browser.is_signed_in().await);
    world.mail.take(ADA, "Your password was reset").await;
    assert_eq!(world.browser().try_password(ADA, PASSWORD).await.status, 400);
    world.browser().try_password(ADA, NEW_PASSWORD).await.shows(200, "Your account");
    assert!(world.history(&ada).await.contains(&"password.reset".into()));
}

#[tokio::test]
async fn a_reset_in_the_signed_in_browser_ends_that_session_too() {
    let world = World::new().await;
    let (_, browser, tokens) = world.ada().await;
    let copy = browser.stolen();
    browser.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
    world.app.assert_ended(&tokens).await;
    assert!(browser.is_signed_in().await && !copy.is_signed_in().await);
}

#[tokio::test]
async fn a_used_replaced_expired_or_forged_link_gets_400_and_an_offer() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let (replaced, used) = (world.reset_link(ADA).await, world.reset_link(ADA).await);
    let assert_dead = async |link: &str| {
        let token = query_of(link, "token").unwrap();
        let form = [
            ("token", token.as_str()),
            ("password", PASSWORD),
            ("password_confirmation", PASSWORD),
        ];
        for reply in
            [world.browser().open(link).await, world.browser().post("/reset-password", &form).await]
        {
            assert_eq!(
                reply.shows(400, "no longer works").link("Get a new link"),
                "/forgot-password"
            );
        }
    };
    assert_dead(&replaced).await;
    world.wait(55 * MINUTE);
    assert_eq!(world.browser().choose_password(&used, NEW_PASSWORD).await.status, 200);
    assert_dead(&used).await;
    let expired = world.reset_link(ADA).await;
    world.wait(HOUR);
    assert_dead(&expired).await;
    assert_dead(&format!("{ISSUER}/reset-password?token=ar_link_{}", base64url([7; 32]))).await;
}

#[tokio::test]
async fn a_refused_password_leaves_the_link_usable() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let (browser, link) = (world.browser(), world.reset_link(ADA).await);
    let token = query_of(&link, "token").unwrap();
    assert_eq!(from_base64url(token.strip_prefix("ar_link_").unwrap()).len(), 32);
    browser.choose_password(&link, "short").await.shows(400, "at least 10");
    browser
        .fill(
            &link,
            "Save password",
            &[("password", NEW_PASSWORD), ("password_confirmation", PASSWORD)],
        )
        .await
        .shows(400, "don’t match");
    browser
        .skip_offer(browser.choose_password(&link, NEW_PASSWORD).await)
        .await
        .shows(200, "Your account");
}

#[tokio::test]
async fn of_two_racing_submissions_one_wins() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let (link, passwords) =
        (world.reset_link(ADA).await, ["the first new password", "the second new password"]);
    let mut requests = Vec::new();
    for password in passwords {
        let browser = world.browser();
        requests.push(browser.pressing(
            &browser.open(&link).await,
            "Save password",
            &[("password", password), ("password_confirmation", password)],
        ));
    }
    let statuses: Vec<_> = join_all(requests.into_iter().map(Reply::to))
        .await
        .iter()
        .map(|reply| reply.status)
        .collect();
    assert!(statuses == [303, 400] || statuses == [400, 303], "{statuses:?}");
    for (password, status) in passwords.into_iter().zip(statuses) {
        assert_eq!(world.browser().try_password(ADA, password).await.status == 200, status == 303);
    }
}

#[tokio::test]
async fn a_sign_in_that_races_a_reset_does_not_survive_it() {
    let world = World::with(&DEFAULT_COST).await;
    world.add_user(ADA).await;
    let (owner, link) = (world.browser(), world.reset_link(ADA).await);
    let thieves: Vec<_> = (0..4).map(|_| world.browser()).collect();
    let guessing = join_all(
        thieves
            .iter()
            .map(async |thief| while thief.try_password(ADA, PASSWORD).await.status == 200 {}),
    );
    tokio::join!(guessing, owner.choose_password(&link, NEW_PASSWORD));
    for thief in thieves {
        assert!(!thief.is_signed_in().await);
    }
    assert_eq!(world.database.count("sessions").await, 1);
}

#[tokio::test]
async fn a_reset_never_revives_a_disabled_account_and_strangers_get_no_mail() {
    let world = World::new().await;
    let ada = world.add_user(ADA).await;
    let (browser, link) = (world.browser(), world.reset_link(ADA).await);
    let page = browser.open(&link).await;
    // Straight in the database, so that the link is still there to be refused.
    world.database.execute("UPDATE users SET disabled = TRUE").await;
    let form = [("password", NEW_PASSWORD), ("password_confirmation", NEW_PASSWORD)];
    assert_eq!(browser.submit(&page, "Save password", &form).await.status, 400);
    for email in [ADA, BOB] {
        browser
            .fill("/forgot-password", "Send the link", &[("email", email)])
            .await
            .shows(200, "Check your email");
    }
    assert!(world.settled_mail().await.is_empty());
    assert_eq!(world.order(&format!("GET /users/{ada}")).await["disabled"], true);
}
