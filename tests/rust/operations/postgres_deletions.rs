//! A client or a user that is deleted just as a request writes a row for it.

use crate::support::*;

async fn without(world: &World, app: &App, request: impl Future<Output = Reply>) -> Reply {
    let deletion = format!("DELETE FROM clients WHERE id = '{}'", app.id);
    world.database.deleting_during(&deletion, request).await
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn a_request_for_a_code_finds_its_client_unregistered() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    for is_pushed in [false, true] {
        let app = world.add_client("doomed", json!({})).await;
        let start = if is_pushed { app.push(&[]).await } else { app.authorize(&[]) };
        without(&world, &app, browser.open(&start)).await.shows(400, "is not registered");
    }
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn a_sign_in_or_a_consent_ends_on_the_account_page() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let (browser, app) = (world.browser(), world.add_client("first", json!({})).await);
    let page = browser.open(&app.authorize(&[])).await;
    without(&world, &app, browser.enter(&page, ADA, PASSWORD)).await.shows(200, "Your account");

    let app = world.add_client("second", json!({ "third_party": true })).await;
    let page = browser.open(&app.authorize(&[])).await;
    without(&world, &app, browser.press(&page, "Allow")).await.shows(200, "Your account");
    assert_eq!(world.database.count("grants").await + world.database.count("consents").await, 0);
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn a_device_code_and_an_api_key_are_refused() {
    let world = World::new().await;
    let tv = world.add_client("tv", json!({ "device_grant": true })).await;
    without(&world, &tv, tv.call("device", &[])).await.is_refused(401, "invalid_client");

    let (_, browser, _) = world.proven_ada().await;
    let api = world.add_client("api", json!({ "api_scopes": ["read"] })).await;
    let key = [("client_id", "api"), ("name", "k"), ("scope", "read"), ("days", "90")];
    assert_eq!(without(&world, &api, browser.post("/account/api-keys", &key)).await.status, 404);
}

#[ignore = "needs PostgreSQL; tests/run runs it"]
#[tokio::test]
async fn a_sign_up_and_a_wrong_password_are_for_an_unknown_address() {
    let world = World::new().await;
    let browser = world.browser();
    world.admin("POST /users", json!({ "email": BOB, "email_verified": false })).await.ok();
    let sign_up = browser.fill("/signup", "Continue", &[("email", BOB)]);
    world
        .database
        .deleting_during("DELETE FROM users", sign_up)
        .await
        .shows(200, "Check your email");
    world.mail.take(BOB, "Confirm your address").await;

    let ada = world.add_user(ADA).await;
    let unknown = browser.try_password("nobody@example.com", NEW_PASSWORD).await;
    let guess = browser.try_password(ADA, NEW_PASSWORD);
    let reply = world.database.deleting_during("DELETE FROM users", guess).await;
    assert_eq!((reply.status, reply.text()), (unknown.status, unknown.text()));
    assert_eq!(world.history(&ada).await, ["user.created"]);
}
