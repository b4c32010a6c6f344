//! Accepting the terms.

use crate::support::*;

#[tokio::test]
async fn they_are_accepted_at_sign_up_and_again_when_they_change_and_the_record_travels() {
    let mut world = World::with(&TERMS).await;
    let browser = world.browser();
    let page = browser.set_up_account(&world.sign_up_link(ADA).await).await;
    browser.skip_offer(browser.press(page.shows(200, "Accept the terms"), "Accept").await).await;
    let tokens = world.app.finish(&browser.open(&world.app.authorize(&[])).await).await;

    world.restart_with(&[("TERMS_VERSION", "2")]).await;
    let stale = browser.open(&world.app.authorize(&[])).await;
    world.restart_with(&[("TERMS_VERSION", "3")]).await;
    let again = browser.press(stale.shows(200, "The terms have changed"), "Accept").await;
    assert!(browser.press(again.shows(400, "The terms have changed"), "Accept").await.has_code());
    browser.press(&again, "Accept").await;

    let id = claims(&tokens.id)["sub"].as_str().unwrap().to_owned();
    let record = world.order(&format!("GET /users/{id}")).await["accepted_terms"].take();
    let versions = |record: &Value| {
        Vec::from_iter(record.as_array().unwrap().iter().map(|one| one["version"].clone()))
    };
    assert_eq!(versions(&record), ["1", "3"]);
    assert_eq!(
        versions(&browser.post("/account/export", &[]).await.json()["accepted_terms"]),
        ["1", "3"]
    );
    let (moved, file) =
        (World::new().await, world.folder.path().join("out.ndjson").display().to_string());
    world.run(&["user", "export", &file]).await.ok();
    moved.run(&["user", "import", &file]).await.ok();
    assert_eq!(moved.order(&format!("GET /users/{id}")).await["accepted_terms"], record);
}

#[tokio::test]
async fn whoever_has_not_accepted_gets_no_code_and_no_key_and_keeps_their_account() {
    let mut world = World::new().await;
    let (_, browser, _) = world.proven_ada().await;
    world.offer_api_keys().await;
    world.admin("PATCH /clients/bank", json!({ "device_grant": true })).await.ok();
    world.restart_with(&TERMS).await;

    let silent = browser.open(&world.app.authorize(&[("prompt", "none")])).await;
    assert_eq!(silent.returned_error(), "interaction_required");
    let page = browser.open(&world.app.authorize(&[])).await;
    for choice in ["skip", "accept", "consent", "terms"] {
        let pressed = browser
            .post("/login/choice", &[("attempt", &page.field("attempt")), ("choice", choice)])
            .await;
        assert!(pressed.text().contains("Accept the terms"), "{choice}");
    }
    assert_eq!(browser.press(&page, "Cancel").await.returned_error(), "access_denied");
    let (_, link) = world.app.ask_as_device("openid").await;
    browser.enter_device_code(&link).await.shows(200, "Accept the terms");
    let key = [("client_id", "bank"), ("name", "k"), ("scope", "read"), ("days", "90")];
    let terms = browser.post("/account/api-keys", &key).await;
    browser.open("/account/api-keys").await.shows(200, "Accept the terms");
    assert_eq!(world.database.count("api_keys").await, 0);
    assert_eq!(browser.post("/account/export", &[]).await.json()["accepted_terms"], json!([]));
    browser.press(terms.shows(200, "Accept the terms"), "Accept").await;
    browser.post("/account/api-keys", &key).await;
    assert_eq!(world.database.count("api_keys").await, 1);
}

#[tokio::test]
async fn one_users_page_accepts_nothing_for_another() {
    let world = World::with(&TERMS).await;
    let browser = world.browser();
    world.add_user(ADA).await;
    world.add_user(BOB).await;
    let adas = browser.enter(&browser.open(&world.app.authorize(&[])).await, ADA, PASSWORD).await;
    browser.post("/login", &[("email", BOB), ("password", PASSWORD)]).await;
    browser.press(&adas, "Accept").await.shows(200, BOB);
    assert_eq!(world.database.count("users WHERE accepted_terms IS NOT NULL").await, 0);
}
