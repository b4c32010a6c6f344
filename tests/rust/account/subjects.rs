//! The pages of the account's navigation.

use crate::support::*;

const WINDOWS: &str = "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36";

#[tokio::test]
async fn security_opens_with_the_next_step_as_each_is_taken() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let next = async || browser.open("/account/security").await.texts("#next").concat();
    assert_eq!(next().await, "Protect your account with a passkey");
    Passkey::added_in(&world, &browser).await;
    assert_eq!(next().await, "Turn on two-step verification");
    Totp::added_in(&world, &browser).await;
    assert_eq!(next().await, "Add a spare passkey");
    Passkey::added_in(&world, &browser).await;
    assert_eq!(next().await, "Your account is well protected");
    world.database.execute("DELETE FROM recovery_codes").await;
    assert_eq!(next().await, "Your recovery codes are running out");
}

#[tokio::test]
async fn what_cannot_be_undone_asks_first_and_says_what_follows() {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    Passkey::added_in(&world, &browser).await;
    Totp::added_in(&world, &browser).await;
    let (page, history) = (browser.open("/account/security").await, world.history(&ada).await);
    assert_eq!(page.attributes("main form", "action"), ["/account/passkeys"]);
    for (link, action, consequence) in [
        ("Remove: ", "passkeys/remove", "will no longer sign you in"),
        ("Remove password", "password/remove", "Your other sessions will end"),
        ("Turn off", "authenticator/off", "will no longer need a code"),
        ("New recovery codes", "recovery-codes", "will stop working"),
    ] {
        let question = browser.open(&page.link(link)).await;
        assert_eq!(
            question.shows(200, consequence).attributes("main form", "action"),
            [format!("/account/{action}")]
        );
    }
    assert_eq!(world.history(&ada).await, history);
    browser.open("/account?done=passkey-added").await.shows(200, "Passkey added.");
}

#[tokio::test]
async fn devices_have_true_names_and_relative_times() {
    let world = World::new().await;
    world.add_user(ADA).await;
    world.browser().with_header("user-agent", WINDOWS).try_password(ADA, PASSWORD).await;
    world.wait(5 * 60);
    let rows = world.visit(ADA).await.0.open("/account/devices").await.texts("[data-session] p");
    assert_eq!(
        rows,
        [
            "Firefox on Linux This browser 127.0.0.1 · Last used: just now",
            "Chrome on Windows 127.0.0.1 · Last used: 5 minutes ago"
        ]
    );
}

#[tokio::test]
async fn times_are_in_the_zone_that_the_browser_names() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let mut times = Vec::new();
    for zone in ["UTC", "Asia/Kolkata", "Mars/<b>"] {
        browser.post("/account/name", &[("name", "Ada"), ("zone", zone)]).await;
        times
            .push(browser.open("/account/activity").await.texts(".events p > span").pop().unwrap());
    }
    assert!(times[0] != times[1] && times[1] == times[2], "{times:?}");
}

#[tokio::test]
async fn activity_is_by_day_pages_back_and_marks_what_a_stranger_did() {
    let world = World::new().await;
    world.add_user(ADA).await;
    world.browser().with_header("user-agent", WINDOWS).try_password(ADA, PASSWORD).await;
    world.browser().try_password(ADA, "a wrong password").await;
    world.wait(DAY);
    let (browser, _) = world.visit(ADA).await;
    for n in 0..28 {
        browser.post("/account/name", &[("name", &format!("Ada {n}"))]).await;
    }
    let newest = browser.open("/account/activity").await;
    assert_eq!(newest.texts("h2"), ["Today", "Yesterday"]);
    assert_eq!(newest.texts(".events li").len(), 30);
    assert_eq!(newest.texts(".notable strong"), ["Failed sign-in"]);
    let older = browser.open(&newest.link("Older activity")).await;
    assert_eq!(older.texts(".events strong"), ["Signed in (password)", "Account created"]);
    assert_eq!(older.texts(".notable strong"), ["Signed in (password)"]);
    assert!(!older.text().contains("Older activity"));
    browser.open(&older.link("This wasn’t me")).await.shows(200, "Secure your account");

    world.add_user(BOB).await;
    let of_bob = world.visit(BOB).await.0.open(&newest.link("Older activity")).await;
    assert!(of_bob.texts(".events li").is_empty());
}

#[tokio::test]
async fn a_refused_name_for_a_passkey_shows_the_form_again_with_the_reason() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    Passkey::added_in(&world, &browser).await;
    let form = browser.open("/account/security").await.link("Rename");
    browser
        .fill(&form, "Save", &[("name", " ")])
        .await
        .shows(400, "Rename your passkey")
        .shows(400, "Enter a name");
}
