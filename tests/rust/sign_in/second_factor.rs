//! The authenticator app and recovery codes.

use crate::support::*;

/// Ada with the second factor on.
async fn protected() -> (World, String, Browser, Totp) {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    let totp = Totp::added_in(&world, &browser).await;
    (world, ada, browser, totp)
}

async fn at_code_page(world: &World) -> (Browser, Reply) {
    let browser = world.browser();
    let page = browser.enter(&browser.open(&world.app.authorize(&[])).await, ADA, PASSWORD).await;
    page.shows(200, "Enter your code");
    (browser, page)
}

async fn try_code(world: &World, code: &str) -> u16 {
    let (browser, page) = at_code_page(world).await;
    browser.submit(&page, "Continue", &[("code", code)]).await.status
}

#[tokio::test]
async fn it_counts_only_once_a_code_has_confirmed_it() {
    let world = World::new().await;
    let (ada, browser, _) = world.proven_ada().await;
    let page = browser.open("/account/authenticator").await;
    let totp = Totp::shown_on(&page);
    assert_eq!(
        page.link("Open it in the app"),
        format!("otpauth://totp/Anteroom:ada%40example%2Ecom?secret={}&issuer=Anteroom", totp.key)
    );
    assert_eq!(page.texts("svg.qr path").len(), 1);
    let again = browser.submit(&page, "Turn on", &[("code", &totp.at(0))]).await;
    assert_eq!(Totp::shown_on(again.shows(400, "That code is wrong")).key, totp.key);
    world.visit(ADA).await;

    let codes = browser
        .submit(&again, "Turn on", &[("code", &totp.at(world.now()))])
        .await
        .texts("#recovery-codes li");
    assert_eq!(codes.len(), 10);
    let (other, page) = at_code_page(&world).await;
    assert!(!other.is_signed_in().await);
    let id = claims(&world.app.finish(&totp.enter(&world, &other, &page).await).await.id);
    assert_eq!((&id["acr"], &id["amr"]), (&json!("mfa"), &json!(["pwd", "otp", "mfa"])));
    world.mail.take(ADA, "Two-step verification was turned on").await;
    assert!(world.history(&ada).await.contains(&"totp.enabled".into()));
}

#[tokio::test]
async fn one_step_of_drift_is_allowed_and_a_code_works_once() {
    let (world, _, _, totp) = protected().await;
    for (drift, status) in [(-2, 400), (2, 400), (-1, 303), (1, 303)] {
        let (browser, page) = at_code_page(&world).await;
        // To the start of a later step, so that the step does not change under the test.
        world.wait(150 - world.now() % 30);
        let code = totp.at(world.now().saturating_add_signed(drift * 30));
        assert_eq!(
            browser.submit(&page, "Continue", &[("code", &code)]).await.status,
            status,
            "{drift}"
        );
    }
    world.wait(120);
    let code = totp.at(world.now());
    let mut statuses = join_all((0..3).map(|_| try_code(&world, &code))).await;
    statuses.sort_unstable();
    assert_eq!(statuses, [303, 400, 400]);
}

#[tokio::test]
async fn codes_are_taken_as_typed_and_each_recovery_code_works_once() {
    let (world, _, browser, totp) = protected().await;
    world.wait(30);
    let (code, recovery) = (totp.at(world.now()), &totp.recovery_codes);
    for typed in [
        format!(" {}-{} ", &code[..3], &code[3..]),
        recovery[0].to_uppercase(),
        recovery[1].replace('-', " "),
        recovery[2].replace('-', ""),
    ] {
        assert_eq!(
            [try_code(&world, &typed).await, try_code(&world, &typed).await],
            [303, 400],
            "{typed}"
        );
    }
    world.mail.take(ADA, "A recovery code was used").await;
    browser.open("/account/security").await.shows(200, "7 recovery codes left");
    let fresh = browser
        .remove("New recovery codes", "New recovery codes")
        .await
        .texts("#recovery-codes li");
    assert_eq!(
        [try_code(&world, &recovery[3]).await, try_code(&world, &fresh[0]).await],
        [400, 303]
    );
    browser.remove("Turn off", "Turn off").await.shows(200, "Two-step verification is off");
    // By now her notices are merged.
    world.pass(5 * MINUTE).await;
    assert!(world.mail.take(ADA, "More has happened").await.text.contains("was turned off"));
    world.visit(ADA).await;
}

#[tokio::test]
async fn guesses_are_limited_by_account_across_attempts() {
    let (world, _, _, totp) = protected().await;
    let mut guesses = Vec::new();
    for _ in 0..8 {
        let (browser, page) = at_code_page(&world).await;
        guesses.push(browser.pressing(&page, "Continue", &[("code", "wrong")]));
    }
    let replies = join_all(guesses.into_iter().map(Reply::to)).await;
    assert_eq!(replies.iter().filter(|reply| reply.status == 400).count(), 5);
    assert_eq!(try_code(&world, &totp.recovery_codes[0]).await, 429);
    world.wait(30 * MINUTE);
    assert_eq!(try_code(&world, &totp.recovery_codes[0]).await, 303);
}

#[tokio::test]
async fn a_reset_changes_nothing_until_the_code_or_a_passkey_is_given() {
    let (world, _, owner, totp) = protected().await;
    let (browser, link) = (world.browser(), world.reset_link(ADA).await);
    let page = browser.choose_password(&link, NEW_PASSWORD).await;
    assert!(owner.is_signed_in().await && !browser.is_signed_in().await);
    assert_eq!(world.browser().try_password(ADA, NEW_PASSWORD).await.status, 400);
    totp.enter(&world, &browser, &page).await.shows(200, "Your new password is saved");
    assert!(!owner.is_signed_in().await);
    world.browser().try_password(ADA, NEW_PASSWORD).await.shows(200, "Enter your code");

    let passkey = Passkey::added_in(&world, &browser).await;
    let page = browser.choose_password(&world.reset_link(ADA).await, PASSWORD).await;
    passkey
        .sign_in(&browser, page.shows(200, "Enter your code"))
        .await
        .shows(200, "Your new password is saved");
    at_code_page(&world).await;
}

#[tokio::test]
async fn a_half_finished_sign_in_dies_with_time_or_a_new_password() {
    let (world, _, owner, totp) = protected().await;
    let (browser, page) = at_code_page(&world).await;
    owner.choose_password("/account/password", NEW_PASSWORD).await;
    totp.enter(&world, &browser, &page).await.shows(400, "start again");
    owner.choose_password("/account/password", PASSWORD).await;

    let (browser, page) = at_code_page(&world).await;
    world.wait(15 * MINUTE);
    totp.enter(&world, &browser, &page).await.shows(400, "start again");
    assert!(!browser.is_signed_in().await);
}

#[tokio::test]
async fn a_session_that_has_not_passed_it_gets_no_code_and_changes_no_factor() {
    let world = World::new().await;
    let (_, earlier, _) = world.proven_ada().await;
    let own_enrolment = earlier.open("/account/authenticator").await;
    // Schema 2 left such sessions standing.
    world.database.execute("CREATE TABLE earlier AS SELECT * FROM sessions").await;
    let totp = Totp::added_in(&world, &world.visit(ADA).await.0).await;
    world.database.execute("INSERT INTO sessions SELECT * FROM earlier").await;
    for action in [
        "authenticator/off",
        "recovery-codes",
        "passkeys",
        "passkeys/remove",
        "password",
        "password/remove",
        "google/link",
        "google/unlink",
        "email",
    ] {
        earlier.post(&format!("/account/{action}"), &[]).await.shows(200, "Enter your code");
    }
    let code = Totp::shown_on(&own_enrolment).at(world.now());
    earlier
        .submit(&own_enrolment, "Turn on", &[("code", &code)])
        .await
        .shows(200, "Enter your code");
    assert!(
        totp.enter(&world, &earlier, &earlier.open(&world.app.authorize(&[])).await)
            .await
            .has_code()
    );
}

#[tokio::test]
async fn no_mailed_link_is_a_way_around_it() {
    let (world, _, owner, _) = protected().await;
    let (browser, page) = at_code_page(&world).await;
    browser
        .post("/login/mail-link", &[("attempt", &page.field("attempt"))])
        .await
        .shows(400, "Enter your code");
    owner.fill(&world.mail.take(ADA, "New sign-in").await.link(), "Secure my account", &[]).await;
    browser
        .choose_password(&world.mail.take(ADA, "Reset your").await.link(), NEW_PASSWORD)
        .await
        .shows(200, "Enter your code");
}

#[tokio::test]
async fn guessing_codes_warns_the_owner_and_cannot_lock_them_out() {
    let (world, _, owner, totp) = protected().await;
    for _ in 0..5 {
        try_code(&world, "wrong").await;
    }
    world.mail.take(ADA, "too many wrong codes").await;
    totp.enter(&world, &owner, &owner.try_password(ADA, PASSWORD).await)
        .await
        .shows(200, "Your account");
    let browser = world.browser();
    totp.enter(
        &world,
        &browser,
        &browser.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await,
    )
    .await;
    assert!(browser.is_signed_in().await);
}
