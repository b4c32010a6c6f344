//! Pushed authorization requests (RFC 9126).

use crate::support::*;

#[tokio::test]
async fn a_pushed_request_works_once_for_its_client_and_briefly() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let (app, other) = (&world.app, world.add_client("other", json!({})).await);
    let answer = app.call("par", &app.parameters(&[("state", "pushed")])).await;
    assert_eq!((answer.status, answer.json()["expires_in"].clone()), (201, json!(90)));
    browser.open(&other.pushed(&answer)).await.shows(400, "invalid_request_uri");
    let reply = browser.open(&format!("{}&state=forged&scope=openid", app.pushed(&answer))).await;
    assert_eq!(reply.param("state").unwrap(), "pushed");
    assert_eq!(claims(&app.finish(&reply).await.id)["email"], ADA);
    browser.open(&app.pushed(&answer)).await.shows(400, "invalid_request_uri");

    let late = app.call("par", &app.parameters(&[])).await;
    world.wait(91);
    browser.open(&app.pushed(&late)).await.shows(400, "invalid_request_uri");
}

#[tokio::test]
async fn a_pushed_request_is_checked_when_pushed_and_can_be_required() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let app = world.add_client("strict", json!({ "require_par": true })).await;
    for change in
        [("redirect_uri", "https://evil.test/"), ("code_challenge", ""), ("request_uri", "urn:x")]
    {
        app.call("par", &app.parameters(&[change])).await.is_refused(400, "invalid_request");
    }
    App { secret: None, ..app.clone() }
        .call("par", &app.parameters(&[]))
        .await
        .is_refused(401, "invalid_client");
    assert_eq!(browser.open(&app.authorize(&[])).await.returned_error(), "invalid_request");
    assert!(browser.open(&app.push(&[]).await).await.has_code());
}

#[tokio::test]
async fn a_request_uri_survives_a_reload_and_is_answered_once() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let (browser, address) = (world.browser(), world.app.push(&[]).await);
    world.browser().open(&address).await.shows(200, "Sign in");
    let (first, reloaded) = (browser.open(&address).await, browser.open(&address).await);
    // The user may take longer than the request_uri lasts.
    world.wait(5 * MINUTE);
    world.app.finish(&browser.enter(&reloaded, ADA, PASSWORD).await).await;
    assert!(browser.enter(&first, ADA, PASSWORD).await.location().starts_with(RESTART));

    let address = world.app.push(&[]).await;
    let loads = join_all((0..10).map(|_| browser.open(&address))).await;
    assert_eq!(loads.iter().filter(|reply| reply.has_code()).count(), 1);
}

#[tokio::test]
async fn a_refusal_spends_the_request_uri_too() {
    let world = World::new().await;
    let (browser, address) = (world.browser(), world.app.push(&[("prompt", "none")]).await);
    assert_eq!(browser.open(&address).await.returned_error(), "login_required");
    browser.open(&address).await.shows(400, "invalid_request_uri");
}
