//! Wrong codes slow the guesser and leave the owner a way in.

use crate::support::*;

/// How many wrong codes are taken on that page before it says 429.
async fn guess_until_refused(browser: &Browser, page: &Reply) -> usize {
    let guess = [("attempt", &*page.field("attempt")), ("code", "wrong")];
    for taken in 0..10 {
        if browser.post("/login/code", &guess).await.status == 429 {
            return taken;
        }
    }
    panic!("the guesses were never refused");
}

async fn signs_in(world: &World, browser: &Browser, totp: &Totp) -> bool {
    totp.enter(world, browser, &browser.try_password(ADA, PASSWORD).await).await.status == 200
}

#[tokio::test]
async fn a_browser_from_before_the_authenticator_uses_up_none_of_the_owners_guesses() {
    let world = World::new().await;
    let (_, thief, _) = world.ada().await;
    let (owner, _) = world.visit(ADA).await;
    let totp = Totp::added_in(&world, &owner).await;
    assert_eq!(guess_until_refused(&thief, &thief.try_password(ADA, PASSWORD).await).await, 5);
    assert!(signs_in(&world, &owner, &totp).await);
}

#[tokio::test]
async fn a_copy_of_the_owners_cookies_uses_up_none_of_their_guesses() {
    let world = World::new().await;
    let (_, owner, _) = world.ada().await;
    let totp = Totp::added_in(&world, &owner).await;
    let copy = owner.stolen();
    assert_eq!(guess_until_refused(&copy, &copy.open("/account").await).await, 5);
    assert!(signs_in(&world, &owner, &totp).await);
}

#[tokio::test]
async fn known_browsers_count_apart_under_a_cap_that_leaves_the_owner_a_try() {
    let world = World::new().await;
    let (ada, owner, _) = world.ada().await;
    let totp = Totp::added_in(&world, &owner).await;
    let browsers: Vec<_> = (0..6).map(|_| world.browser()).collect();
    for browser in &browsers {
        assert!(signs_in(&world, browser, &totp).await);
    }
    let mut taken = Vec::new();
    for browser in &browsers {
        taken.push(guess_until_refused(browser, &browser.try_password(ADA, PASSWORD).await).await);
    }
    assert_eq!(taken, [5, 5, 5, 5, 1, 1]);
    assert!(signs_in(&world, &owner, &totp).await && !signs_in(&world, &browsers[5], &totp).await);
    world.order(&format!("POST /users/{ada}/unlock")).await;
    assert!(signs_in(&world, &browsers[5], &totp).await);
}

#[tokio::test]
async fn guessing_under_the_limit_warns_at_the_tenth_and_then_slows_down() {
    let world = World::new().await;
    let (_, owner, _) = world.ada().await;
    let totp = Totp::added_in(&world, &owner).await;
    let guess = async || {
        let thief = world.browser();
        let page = thief.try_password(ADA, PASSWORD).await;
        thief.submit(&page, "Continue", &[("code", "wrong")]).await.status
    };
    for miss in 1..=10 {
        world.settled_mail().await;
        assert_eq!(guess().await, 400);
        let warned =
            world.settled_mail().await.iter().any(|mail| mail.subject.contains("wrong codes"));
        assert_eq!(warned, miss == 10, "{miss}");
        world.wait(if miss % 4 == 0 { 31 * MINUTE } else { 0 });
    }
    for pause in [30, 60, 120, 240, 480, 960, 1440, 1440] {
        world.wait((pause - 1) * MINUTE);
        assert_eq!(guess().await, 429, "{pause}");
        world.wait(MINUTE);
        assert_eq!(guess().await, 400, "{pause}");
    }

    totp.enter(&world, &owner, &owner.try_password(ADA, PASSWORD).await)
        .await
        .shows(200, "Your account");
    let (abroad, link) = (world.browser(), world.reset_link(ADA).await);
    totp.enter(&world, &abroad, &abroad.choose_password(&link, NEW_PASSWORD).await).await;
    let another = world.browser();
    totp.enter(&world, &another, &another.try_password(ADA, NEW_PASSWORD).await)
        .await
        .shows(200, "Your account");
}
