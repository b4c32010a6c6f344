//! Signing in as browsers really do it: tabs, Back, double clicks and long pauses.

use crate::support::*;

#[tokio::test]
async fn a_wrong_password_keeps_the_address_and_says_so_by_the_field() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let browser = world.browser();
    let page = browser
        .enter(
            &browser.open(&world.app.authorize(&[])).await,
            " ADA@example.com ",
            "not the password",
        )
        .await;
    assert_eq!(page.shows(400, "Sign in to Example Bank").field("email"), " ADA@example.com ");
    assert!(!page.body.contains("not the password"));
    assert_eq!(page.attributes("#password", "aria-describedby"), ["password-error"]);
    assert_eq!(
        page.texts("#password-error[role=alert]"),
        ["That email address and password don’t match."]
    );
    assert!(browser.enter(&page, " ADA@example.com ", PASSWORD).await.has_code());
}

#[tokio::test]
async fn two_tabs_both_finish_each_with_its_own_request() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let (browser, other) = (world.browser(), world.add_client("other", json!({})).await);
    let first = browser.open(&world.app.authorize(&[("state", "1"), ("nonce", "1")])).await;
    let second = browser.open(&other.authorize(&[("state", "2"), ("nonce", "2")])).await;
    let mut finished = Vec::new();
    for (app, page, mark) in [(&other, second, "2"), (&world.app, first, "1")] {
        let redirect = browser.enter(&page, ADA, PASSWORD).await;
        let tokens = app.finish(&redirect).await;
        assert!(redirect.param("state").unwrap() == mark && claims(&tokens.id)["nonce"] == mark);
        finished.push((app, tokens));
    }
    for (app, tokens) in finished {
        app.assert_live(&tokens).await;
    }
}

#[tokio::test]
async fn back_after_a_sign_in_issues_no_second_code() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let browser = world.browser();
    let page = browser.open(&world.app.authorize(&[])).await;
    assert!(browser.enter(&page, ADA, PASSWORD).await.has_code());
    let back = browser.open(&format!("/login?attempt={}", page.field("attempt"))).await;
    assert!(
        back.shows(200, "You’re signed in").link("Continue to Example Bank").starts_with(RESTART)
    );
    assert!(browser.enter(&page, ADA, PASSWORD).await.location().starts_with(RESTART));
    assert_eq!(world.database.count("grants").await, 1);
}

#[tokio::test]
async fn a_double_click_issues_one_code() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let browser = world.browser();
    let page = browser.open(&world.app.authorize(&[])).await;
    let replies = join_all((0..4).map(|_| browser.enter(&page, ADA, PASSWORD))).await;
    assert_eq!(replies.iter().filter(|reply| reply.has_code()).count(), 1);
    assert_eq!(replies.iter().filter(|reply| reply.location().starts_with(RESTART)).count(), 3);
}

#[tokio::test]
async fn an_attempt_older_than_fourteen_minutes_restarts_at_the_app() {
    let world = World::new().await;
    world.add_user(ADA).await;
    for (pause, in_time) in [(13 * MINUTE, true), (14 * MINUTE + 1, false), (3 * DAY, false)] {
        let browser = world.browser();
        let page = browser.open(&world.app.authorize(&[])).await;
        world.wait(pause);
        world.maintain().await;
        let reply = browser.enter(&page, ADA, PASSWORD).await;
        assert_eq!((reply.has_code(), reply.location().starts_with(RESTART)), (in_time, !in_time));
        assert!(browser.open(&world.app.authorize(&[])).await.has_code());
    }
}

#[tokio::test]
async fn without_a_restart_address_a_late_user_gets_a_link_to_the_app() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let browser = world.browser();
    let page = browser.open(&world.add_client("plain", json!({})).await.authorize(&[])).await;
    world.wait(15 * MINUTE);
    assert_eq!(
        browser.enter(&page, ADA, PASSWORD).await.link("Continue to plain"),
        "https://app.example.test"
    );
}

#[tokio::test]
async fn another_browsers_attempt_never_yields_a_code() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let (stranger, owner) = (world.browser(), world.browser());
    let address = format!(
        "/login?attempt={}",
        stranger.open(&world.app.authorize(&[])).await.field("attempt")
    );
    assert!(
        owner
            .enter(&owner.open(&address).await, ADA, PASSWORD)
            .await
            .location()
            .starts_with(RESTART)
    );
    stranger.open(&address).await.shows(200, "Sign in to Example Bank");
    assert_eq!(world.database.count("grants").await, 0);
}

#[tokio::test]
async fn a_signed_in_user_who_opens_login_goes_on_to_the_account() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let reply =
        browser.send(browser.request(reqwest::Method::GET, "/login?next=https://evil.test")).await;
    assert_eq!(reply.location(), format!("{ISSUER}/account"));
    world.browser().open("/account").await.shows(200, "Sign in to Anteroom");
}

#[tokio::test]
async fn signing_in_again_replaces_the_session_cookie() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let copy = browser.stolen();
    browser.try_password(ADA, PASSWORD).await;
    assert!(browser.is_signed_in().await && !copy.is_signed_in().await);
}
