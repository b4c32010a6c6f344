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
