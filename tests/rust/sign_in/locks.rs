//! What a guesser can do to an owner, and what the owner is told.

use crate::support::*;

const MANY: [(&str, &str); 1] = [("LIMIT_RESET_PER_IP", "99/1h")];

async fn guess(world: &World, email: &str, times: usize) {
    for _ in 0..times {
        assert_eq!(world.browser().try_password(email, "a wrong password").await.status, 400);
    }
}

#[tokio::test]
async fn a_strangers_lock_gives_way_to_the_password_and_the_mailbox() {
    let world = World::with(&MANY).await;
    world.approver().await;
    guess(&world, ADA, 5).await;
    // The stranger uses up the address's mails too.
    let stranger = world.browser();
    for _ in 0..4 {
        stranger.post("/login/unlock", &[("email", ADA)]).await;
    }

    let owner = world.browser();
    let page = owner.enter(&owner.open(&world.app.authorize(&[])).await, ADA, PASSWORD).await;
    owner
        .press(page.shows(429, "Too many wrong passwords"), "Email me a link")
        .await
        .shows(200, "Check your email");
    let link = world.mail.take(ADA, "Unlock your sign-in").await.link();
    let page = owner.fill(&link, "Continue", &[]).await;
    assert!(!owner.is_signed_in().await);
    owner.enter(&page, ADA, PASSWORD).await.shows(200, "Your account");
    assert_eq!(stranger.try_password(ADA, PASSWORD).await.status, 429);
    assert_eq!(stranger.open(&link).await.status, 400);
}

#[tokio::test]
async fn an_unlock_link_gives_five_guesses_at_its_own_address_and_skips_no_code() {
    let world = World::with(&MANY).await;
    let (_, owner, _) = world.ada().await;
    Totp::added_in(&world, &owner).await;
    world.add_user(BOB).await;
    guess(&world, ADA, 5).await;
    guess(&world, BOB, 5).await;
    let browser = world.browser();
    browser.post("/login/unlock", &[("email", ADA)]).await;
    browser.fill(&world.mail.take(ADA, "Unlock").await.link(), "Continue", &[]).await;
    assert_eq!(browser.try_password(BOB, PASSWORD).await.status, 429);
    browser.try_password(ADA, PASSWORD).await.shows(200, "Enter your code");
    for status in [400, 400, 400, 400, 400, 429] {
        assert_eq!(browser.try_password(ADA, "a wrong password").await.status, status);
    }
}

#[tokio::test]
async fn asking_for_an_unlock_link_reveals_no_account() {
    let world = World::with(&MANY).await;
    world.add_user(ADA).await;
    let ask = async |email| {
        world.browser().post("/login/unlock", &[("email", email)]).await.text().replace(email, "")
    };
    assert_eq!(ask(ADA).await, ask(BOB).await);
    assert_eq!(Vec::from_iter(world.settled_mail().await.into_iter().map(|mail| mail.to)), [ADA]);
}

#[tokio::test]
async fn whatever_voids_the_reset_links_lets_the_owner_ask_again_at_once() {
    for voider in ["password", "administrator", "reset", "restore", "time"] {
        let world = World::with(&[MANY[0], ("RESET_LINK_LIFETIME", "15m")]).await;
        let (ada, thief, _) = world.ada().await;
        let mut link = String::new();
        for _ in 0..3 {
            link = world.reset_link(ADA).await;
        }
        match voider {
            "password" => drop(thief.choose_password("/account/password", NEW_PASSWORD).await),
            "reset" => drop(thief.choose_password(&link, NEW_PASSWORD).await),
            "restore" => world.restore(&world.back_up().await).await,
            "time" => world.wait(15 * MINUTE),
            _ => drop(
                world
                    .admin(&format!("PATCH /users/{ada}"), json!({ "password": NEW_PASSWORD }))
                    .await,
            ),
        }
        assert_eq!(thief.open(&link).await.status, 400, "{voider}");
        let owner = world.browser();
        owner.choose_password(&world.reset_link(ADA).await, PASSWORD).await;
        assert!(owner.is_signed_in().await, "{voider}");
    }
}

#[tokio::test]
async fn steady_guessing_under_the_lock_warns_the_owner_ever_less_often() {
    let world = World::new().await;
    let ada = world.add_user(ADA).await;
    let mut warned_at = Vec::new();
    for round in 1..=20 {
        guess(&world, ADA, 2).await;
        for mail in world.settled_mail().await {
            assert!(
                mail.subject.contains("wrong passwords") && mail.text.contains("/account/security")
            );
            warned_at.push(round * 2);
        }
        world.wait(HOUR);
    }
    assert_eq!(warned_at, [10, 20, 40]);
    assert!(world.history(&ada).await.contains(&"session.passwords_guessed".to_owned()));
}

#[tokio::test]
async fn a_browser_whose_session_the_owner_ended_is_new_again_and_no_other_is() {
    let world = World::new().await;
    let (_, owner, _) = world.ada().await;
    let ((thief, stolen), (tablet, _)) = (world.visit(ADA).await, world.visit(ADA).await);
    let session = claims(&stolen.id)["sid"].as_str().unwrap().to_owned();
    owner.post("/account/sessions/end", &[("id", &session)]).await.shows(200, "Session ended");
    world.settled_mail().await;
    tablet.try_password(ADA, PASSWORD).await;
    assert!(world.settled_mail().await.is_empty());
    thief.try_password(ADA, PASSWORD).await;
    world.mail.take(ADA, "New sign-in").await;
}
