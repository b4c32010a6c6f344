//! The mailbox does not outrank a passkey.

use crate::support::*;

async fn without_password(world: &World) -> (String, Browser, Passkey) {
    let (ada, owner, passkey) = world.approver().await;
    owner.post("/account/password/remove", &[]).await.shows(200, "Password removed");
    (ada, owner, passkey)
}

#[tokio::test]
async fn a_reset_changes_nothing_until_the_passkey_is_used() {
    let world = World::new().await;
    let (ada, owner, passkey) = without_password(&world).await;
    let (thief, link) = (world.browser(), world.reset_link(ADA).await);
    let page = thief.choose_password(&link, NEW_PASSWORD).await;
    page.shows(200, "saved only once you’ve used it");
    thief
        .post("/login/choice", &[("attempt", &page.field("attempt")), ("choice", "skip")])
        .await
        .shows(200, "Use your passkey");
    assert!(!thief.is_signed_in().await && owner.is_signed_in().await);
    assert!(!world.factors(&ada).await.contains(&"password".to_owned()));

    let browser = world.browser();
    let page = browser.choose_password(&link, PASSWORD).await;
    passkey.sign_in(&browser, &page).await.shows(200, "Your new password is saved");
    assert!(!owner.is_signed_in().await);
    world.browser().try_password(ADA, PASSWORD).await.shows(200, "Your account");
}

#[tokio::test]
async fn neither_the_code_nor_another_users_passkey_stands_in_for_it() {
    let world = World::new().await;
    let (_, owner, _) = world.approver().await;
    let totp = Totp::added_in(&world, &owner).await;
    world.add_user(BOB).await;
    let bobs = Passkey::added_in(&world, &world.visit(BOB).await.0).await;
    let thief = world.browser();
    let page = thief.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
    let page = totp.enter(&world, &thief, &page).await;
    page.shows(200, "Use your passkey");
    bobs.sign_in(&thief, &page).await.shows(200, BOB);
    assert_eq!(world.browser().try_password(ADA, NEW_PASSWORD).await.status, 400);
}

#[tokio::test]
async fn someone_with_no_passkey_to_hand_is_offered_the_wait() {
    let world = World::new().await;
    let (ada, ..) = without_password(&world).await;
    let browser = world.browser();
    let page = browser.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
    browser
        .fill(&page.link("Lost your passkeys?"), "Ask to remove", &[])
        .await
        .shows(200, "Your request is waiting");
    assert!(!browser.is_signed_in().await);
    world.settled_mail().await;
    world.pass(3 * DAY).await;
    assert!(world.factors(&ada).await.is_empty());
    browser.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
    assert!(browser.is_signed_in().await);
}

#[tokio::test]
async fn a_cookie_and_the_mailbox_renew_no_sign_in_and_add_no_password() {
    let world = World::new().await;
    let (ada, left_open, _) = without_password(&world).await;
    world.wait(HOUR);
    left_open.post("/login/mail-link", &[]).await;
    left_open.fill(&world.mail.take(ADA, "Confirm that").await.link(), "Continue", &[]).await;
    let fields = [("password", NEW_PASSWORD), ("password_confirmation", NEW_PASSWORD)];
    left_open.post("/account/password", &fields).await.shows(200, "Use your passkey");
    left_open
        .open(&world.app.authorize(&[("max_age", "300")]))
        .await
        .shows(200, "Use your passkey");
    assert!(!world.factors(&ada).await.contains(&"password".to_owned()));
}

#[tokio::test]
async fn a_new_password_takes_the_old_one_or_full_proof() {
    let (world, providers) = Providers::world(&[]).await;
    let (_, owner, _) = world.proven_ada().await;
    providers.link(&world, &owner, "github", json!({ "sub": "7" })).await;
    let totp = Totp::added_in(&world, &owner).await;
    let thief = world.browser();
    let page = providers.sign_in(&world, &thief, "github", json!({ "sub": "7" })).await;
    totp.enter(&world, &thief, &page).await;
    let fields = [("password", NEW_PASSWORD), ("password_confirmation", NEW_PASSWORD)];
    thief.post("/account/password", &fields).await.shows(200, "Confirm that it’s you");
    owner.post("/account/password", &fields).await.shows(200, "Password changed");
}

async fn take_back_the_first_passkey(world: &World, browser: &Browser) -> Reply {
    let link = world.mail.take(ADA, "A passkey was added").await.link();
    browser.fill(&link, "Secure my account", &[]).await;
    browser.choose_password(&world.mail.take(ADA, "Reset your").await.link(), PASSWORD).await
}

#[tokio::test]
async fn after_the_first_passkeys_mail_no_new_factor_approves_for_the_length_of_the_wait() {
    let world = World::new().await;
    world.approver().await;
    let thief = world.browser();
    take_back_the_first_passkey(&world, &thief).await;
    let ask = async || thief.open(&world.app.ask_to_approve(&[]).await).await;
    ask().await.shows(200, "You can’t approve this yet");
    let totp = Totp::added_in(&world, &thief).await;
    let passkey = Passkey::added_in(&world, &thief).await;
    world.wait(3 * DAY - HOUR);

    let page = ask().await;
    let form = [("attempt", &*page.field("attempt")), ("approver", &page.field("signed_in_as"))];
    assert_eq!(thief.post("/login/passkey/options", &form).await.status, 400);
    let code = totp.at(world.now());
    thief
        .post("/login/code", &overlay(&form, &[("code", &code)]))
        .await
        .shows(400, "You can’t approve this yet");
    assert_eq!(thief.press(&page, "Back to Example Bank").await.returned_error(), "access_denied");
    world.wait(HOUR);
    assert_eq!(world.app.spend(&world.app.approved(&thief, &passkey).await, &[]).await.status, 200);
}

#[tokio::test]
async fn an_authenticator_from_before_still_approves_meanwhile() {
    let world = World::new().await;
    let (_, owner, _) = world.ada().await;
    let totp = Totp::added_in(&world, &owner).await;
    Passkey::added_in(&world, &owner).await;
    world.wait(1);
    let page = take_back_the_first_passkey(&world, &owner).await;
    totp.enter(&world, &owner, &page).await;
    Passkey::added_in(&world, &owner).await;
    let page = owner.open(&world.app.ask_to_approve(&[]).await).await;
    assert!(totp.approve(&world, &owner, &page).await.has_code());
}
