//! With no password, the passkeys and the authenticator on one lost phone.

use crate::support::*;

/// Ada, who has both, at the page that the code page of her reset leads to.
async fn stuck(world: &World, has_password: bool) -> (String, Passkey, Totp, Browser, Reply) {
    let (id, phone, passkey) = world.approver().await;
    let totp = Totp::added_in(world, &phone).await;
    if !has_password {
        phone.post("/account/password/remove", &[]).await.shows(200, "Password removed");
    }
    world.wait(HOUR);
    let browser = world.browser();
    let code = browser.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
    let page = browser.open(&code.link("Lost your phone")).await;
    (id, passkey, totp, browser, page)
}

#[tokio::test]
async fn the_mailbox_and_a_longer_wait_get_the_owner_in() {
    let world = World::new().await;
    let (id, _, _, browser, page) = stuck(&world, false).await;
    browser
        .fill(&page.link("lost both"), "Ask to", &[])
        .await
        .shows(200, "Your request is waiting");
    world.pass(7 * DAY - HOUR).await;
    assert_eq!(world.factors(&id).await.len(), 2);
    world.pass(2 * HOUR).await;
    assert!(world.factors(&id).await.is_empty());
    let page = browser.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
    browser.skip_offer(page).await.shows(200, "Your account");
}

#[tokio::test]
async fn either_of_the_two_cancels_it() {
    for by_passkey in [true, false] {
        let world = World::new().await;
        let (_, passkey, totp, browser, page) = stuck(&world, false).await;
        browser.fill(&page.link("lost both"), "Ask to", &[]).await;
        assert_eq!(world.database.count("recovery_requests").await, 1);
        let owner = world.browser();
        match by_passkey {
            true => passkey.sign_in(&owner, &owner.open("/login").await).await,
            false => {
                totp.enter(
                    &world,
                    &owner,
                    &owner.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await,
                )
                .await
            }
        };
        assert_eq!(world.database.count("recovery_requests").await, 0);
    }
}

#[tokio::test]
async fn with_a_password_the_mailbox_alone_starts_nothing() {
    let world = World::new().await;
    let (id, _, _, browser, page) = stuck(&world, true).await;
    assert!(!page.text().contains("lost both"));
    browser.post("/recover/device", &[("attempt", &page.field("attempt"))]).await;
    let by_support =
        world.admin(&format!("POST /users/{id}/recovery-requests/device"), Value::Null).await;
    assert_eq!((by_support.status, world.database.count("recovery_requests").await), (409, 0));
}

#[tokio::test]
async fn it_outlasts_a_shorter_wait_for_the_passkeys_alone() {
    let world = World::new().await;
    let (id, _, _, browser, page) = stuck(&world, false).await;
    browser.fill(&page.link("lost both"), "Ask to", &[]).await;
    world.order(&format!("POST /users/{id}/recovery-requests/passkeys")).await;
    world.pass(4 * DAY).await;
    assert_eq!(world.factors(&id).await, ["totp"]);
    world.pass(3 * DAY + HOUR).await;
    assert!(world.factors(&id).await.is_empty());
}
